"""The crowd and the service vehicle on one girder of a footbridge."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcs.codes.en1991 import road
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1991.shares import share_row
from calcs.codes.standards import EN_1991_2
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import from_si, si
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.moving import Vehicle, uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope, Placement
from calcs.mechanics.transverse import Share, on_girder

crowd_pressure = Formula(
    "q_fk = min(max(2.0 + 120 / (L + 30), 2.5), 5.0)",
    unit="kN/m2",
    title="Crowd on a loaded length L",
    clause=EN_1991_2("5.3.2.1", "5.1"),
    assumes={"L": "m"},
)


@dataclass(frozen=True)
class FootTraffic:
    """The crowd thins as its length grows, so the most adverse spans are loaded one by one."""

    supports: Array
    area: Share
    dense: bool
    service: Vehicle
    shares: Sequence[Share]

    def envelopes(self, lines: Curves) -> dict[str, Envelope]:
        unit = uniform_envelope(lines)
        crowd = (
            unit.times(road.CROWD)
            if self.dense
            else Envelope(*(self._thinned(lines, p) for p in unit))
        )
        service = on_girder(vehicle_envelope(lines, self.service), self.shares)
        return {"crowd": on_girder(crowd, [self.area]), "service": service}

    def _thinned(self, lines: Curves, unit: Placement) -> Placement:
        start, end, on = np.moveaxis(unit.patches, -1, 0)
        rows, span = (
            np.arange(len(lines))[:, None],
            np.searchsorted(self.supports, (start + end) / 2),
        )
        areas, lengths = np.zeros((2, len(lines), len(self.supports) + 1))
        np.add.at(areas, (rows, span), on * (lines.area_to(end) - lines.area_to(start)))
        np.add.at(lengths, (rows, span), on * (end - start))
        order = np.argsort(-np.abs(areas), kind="stable")
        q = si(crowd_pressure(L=from_si(lengths[rows, order].cumsum(axis=1), "m")))
        effects = q * areas[rows, order].cumsum(axis=1)
        last = np.abs(effects).argmax(axis=1)[:, None]
        loaded = on * (np.argsort(order)[rows, span] <= last) * q[rows, last]
        return Placement(effects[rows, last][:, 0], unit.axles, np.stack([start, end, loaded], -1))


def foot_traffic(
    sheet: Sheet, deck: Deck, supports: Array, *, vehicle: bool = True, dense: bool = False
) -> FootTraffic:
    """With a service `vehicle`, or else the point load. A `dense` crowd is 5 kN/m2 throughout."""
    area = deck.areas(*deck.edges)
    if dense:
        sheet.value("q_fk", from_si(road.CROWD, "kN/m2"), "Dense crowd", crowd_pressure.clause)
    else:
        rule = crowd_pressure.variant("Crowd, if the longest span alone is loaded")
        sheet.step(rule, L=from_si(np.diff(supports).max(), "m"))
    if vehicle:
        service = Vehicle.of([si(sheet.national(name)) for name in ("Q_sv1", "Q_sv2")], [3.0])
        shares = deck.vehicle(1.5, 1.3)  # wheels 0.2 m wide, against the edge
    else:
        service, shares = Vehicle.of([si(sheet.national("Q_fwk"))]), deck.vehicle(0.1, 0.0)
    rows = [
        share_row("Crowd: area under the line across the deck", [area], "m"),
        share_row(f"Share of the {'service vehicle' if vehicle else 'point load'}", shares, ""),
    ]
    sheet.table("Loads on the girder", ["Load", "Pressing it", "Lifting it"], rows)
    return FootTraffic(supports, area, dense, service, shares)
