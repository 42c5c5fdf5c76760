"""Writes a crossing on the sheet: each check at the station where it is most used."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np

from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, registry
from calcs.topics.temporary_bridge.checks import CHECKS, Item
from calcs.topics.temporary_bridge.crossing import UNITS, Crossing, worst
from calcs.topics.temporary_bridge.rules import FORMULAS
from calcs.topics.temporary_bridge.working import Working

# The tables of sections and forces give these, so a check does not work them out again.
FORCES = ("M_Ed", "V_Ed", "T_Ed")
TABULATED = ("h_w", "A_w", "A", "z_c", "I_w", "I", *FORCES)


class Report:
    def __init__(self, sheet: Sheet, crossing: Crossing) -> None:
        self.sheet, self.crossing, self.strip = sheet, crossing, crossing.strip
        self.sweep = crossing.sweep()
        self.general = Working(sheet, **self.strip.general, Q_1=from_si(self.sweep["Q_1"], "kN"))
        self.items = {
            item.id: item
            for group in CHECKS.values()
            for item in group
            if self.strip.where[item.where].any()
        }
        self.ratios = {id: crossing.ratios(self.sweep, item) for id, item in self.items.items()}
        self.stations = {id: worst(ratios) for id, ratios in self.ratios.items()}
        self._share_stations()
        slender, bent = self.sweep["class_box"] + 1e-3 * self.sweep["h"], self.stations["bending"]
        shown = bent if slender[bent] == slender.max() else worst(slender)
        for item in CHECKS["section"]:
            if self.ratios[item.id][shown] == self.ratios[item.id].max():
                self.stations[item.id] = shown
        sag = np.where(self.strip.where["sag"], self.sweep["w_net"], -1e3)
        self.stations |= {"sag": worst(sag), "clearance": worst(sag + self.sweep["h_c"])}
        self._open: dict[int, Working] = {}
        self._last = ""

    def _share_stations(self) -> None:
        """A check that is as much used at a later check's station is made there too."""
        for group in CHECKS.values():
            for id, other in combinations((i.id for i in group if i.id in self.items), 2):
                ratios, station = self.ratios[id], self.stations[other]
                if ratios[station] >= ratios.max() * (1 - 1e-11):
                    self.stations[id] = station

    def section(self, id: str, title: str) -> None:
        self.sheet.section(id, title)
        self._last = ""

    def value(self, symbol: str, station: int) -> Quantity:
        if symbol in self.strip.local:
            values = self.strip.local[symbol]
            return registry.Quantity(float(values.m[station]), values.units)
        number = np.broadcast_to(self.sweep[symbol], self.strip.x.shape)[station]
        return from_si(float(number), UNITS[symbol] if symbol in UNITS else FORMULAS[symbol].unit)

    def working(self, station: int, at: str = "", given: Sequence[str] = TABULATED) -> Working:
        """A fresh working at a station, which knows the general symbols and those `given`."""
        local = {name: self.value(name, station) for name in (*self.strip.local, *UNITS, *given)}
        working = Working(self.sheet, **{**self.general.known, **local})
        working.at = at
        return working

    def at(self, station: int, given: Sequence[str] = TABULATED, place: str = "") -> Working:
        """The working so far at a station, under a heading that says where it is."""
        place = place or self.place(station)
        if place != self._last:
            self.sheet.heading(place)
        if station not in self._open:
            self._open[station] = self.working(station, given=given)
        self._last = place
        return self._open[station]

    def place(self, station: int) -> str:
        strip, where = self.strip, self.strip.where
        module = int(strip.module[station])
        text = f"At x = {show(strip.x[station].round(6))} m"
        if where["joints"][station]:
            text += f", joint {module + (strip.side[station] < 0)}"
        text += ", a support" * bool(where["ends"][station])
        return f"{text}, in module {strip.assembly.names[module]}"

    def check(self, item: Item) -> None:
        working = self.at(self.stations[item.id], place=item.place)
        working.at = item.id.replace("-", "_")
        self.sheet.check(item.id, item.criterion, **working.arguments(item.criterion))

    def checks(self, section: str) -> None:
        """A section's checks, with those at one station together."""
        items = [item for item in CHECKS[section] if item.id in self.items]
        order = [self.stations[item.id] for item in items]
        for item in sorted(items, key=lambda item: order.index(self.stations[item.id])):
            self.check(item)

    def table(self, title: str, symbols: Sequence[str], stations: Any = None) -> None:
        """Symbols at some stations: by default the supports, the joints and all that govern."""
        if stations is None:
            joints = np.flatnonzero(self.strip.where["joints"] & (self.strip.side < 0))
            stations = {0, len(self.strip.x) - 1, *joints, *self.stations.values()}
        strip = self.strip
        rows = [
            [
                from_si(strip.x[i].round(6), "m"),
                strip.assembly.names[strip.module[i]],
                *(_tidy(self.value(name, i)) for name in symbols),
            ]
            for i in sorted(stations)
        ]
        self.sheet.table(title, ["x", "Module", *symbols], rows)


def _tidy(value: Quantity) -> Quantity:
    return value if abs(value.m) > 1e-7 else abs(0 * value)
