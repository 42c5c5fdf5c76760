"""A transport on a strip: its envelopes, every utilisation, and the greatest axle load."""

import math
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993 import fatigue
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.cycles import Cycles, count_cycles
from calcs.mechanics.moving import history, uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope, Placement
from calcs.topics.temporary_bridge.checks import Item
from calcs.topics.temporary_bridge.strip import Strip
from calcs.topics.temporary_bridge.working import Sweep

WELD_CATEGORY = quantity(80.0, "MPa")  # EN 1993-1-9 Table 8.5, fillet welds in shear
UNITS = {
    "M_Qk": "kNm", "V_Qk": "kN", "V_a_Ed": "kN", "R_Qk": "kN", "w_Q": "mm", "Q_1": "kN",
    "D_1_f": "", "D_1_c": "",
}  # fmt: skip


class Wear(NamedTuple):
    """The cycles of one crossing at one station, by their design stress ranges."""

    station: int
    ranges: Quantity
    counts: Array
    endurance: Array

    @property
    def damage(self) -> float:
        return float(np.sum(self.counts / self.endurance))


class Crossing:
    """A `scale` multiplies the axles behind the tractor. Effects are on one strip, with phi."""

    def __init__(self, strip: Strip) -> None:
        self.strip, self.transport = strip, strip.inputs.transport
        phi = self.transport.dynamic_factor
        self.factor = phi * strip.inputs.share
        self.uniform = phi * self.transport.pressure * self.transport.lane
        self.lines = {
            "M": strip.moment_lines,
            "V": strip.shear_lines,
            "R": strip.reaction_lines,
            "w": strip.deflection_lines,
        }
        self._known: dict[Any, Any] = {}

    def placement(self, effect: str, sign: int = 1, scale: float = 1.0) -> Placement:
        """The loads that give an extreme at each station."""
        lines = self.lines[effect]
        placed = Placement.nothing(len(lines))
        if self.transport.loads:
            solved, factor = self._split(scale)
            if (effect, solved) not in self._known:
                vehicle = self.transport.vehicle(solved)
                self._known[effect, solved] = vehicle_envelope(lines, vehicle)
            envelope: Envelope = self._known[effect, solved]
            placed = envelope.side(sign) * factor
        if self.uniform:
            if effect not in self._known:
                self._known[effect] = uniform_envelope(lines, self.uniform)
            placed += self._known[effect].side(sign)
        return placed

    def extreme(self, effect: str, station: int) -> Placement:
        """The loads that give the greatest magnitude at one station."""
        sides = (self.placement(effect, sign)[station] for sign in (1, -1))
        return max(sides, key=lambda placed: abs(placed.value[0]))

    def sweep(self, scale: float = 1.0) -> Sweep:
        strip, known = self.strip, self.strip.known
        up, down = (sign * self.placement("V", sign, scale).value for sign in (1, -1))
        sense = np.where(strip.slope > 0, -1, 1)  # of a shear to which the taper adds
        adding = known["k_G"] * np.maximum(sense * strip.V_G, 0)
        adding += known["k_Q"] * np.where(sense > 0, up, down)
        sweep = Sweep(
            known,
            M_Qk=self.placement("M", 1, scale).value,
            V_Qk=np.maximum(up, down),
            V_a_Ed=np.where(known["s_h"] > 0, adding, 0),
            R_Qk=strip.at_ends(self.placement("R", 1, scale).value),
            w_Q=strip.on_sag_stations(self.placement("w", 1, scale).value),
            Q_1=self.transport.vehicle(scale).axles[:, 1].max(initial=0),
        )
        for detail in ("f", "c"):
            wear = self.wear(detail, sweep, scale)
            sweep[f"D_1_{detail}"] = wear.damage * (np.arange(len(strip.x)) == wear.station)
        return sweep

    def ratios(self, sweep: Sweep, item: Item) -> Array:
        """The utilisation at each station, or -1 where the check is not made."""
        return np.where(self.strip.where[item.where], sweep.ratios(item.criterion), -1.0)

    def wear(self, detail: str, sweep: Sweep, scale: float = 1.0) -> Wear:
        """Of a flange (`f`) or the comb welds (`c`), where the range uses most of the category."""
        if detail == "f":
            stress, category = 1 / (sweep["beta"] * sweep["W_el"]), sweep["Delta_sigma_c"]
        else:
            throats = 2 * sweep["n_c"] * sweep["a_c"] * sweep["l_c"]
            stress, category = self.strip.where["joints"] / (sweep["z_j"] * throats), 1.0
        station = worst(sweep["M_Qk"] * stress / category)
        moments, counts = self._cycles(station, scale)
        ranges = from_si(sweep["gamma_Ff"] * moments * stress[station], "MPa")
        curve = self._curve(sweep["Delta_sigma_c"][station] if detail == "f" else 0)
        return Wear(station, ranges, counts, curve.rule(**curve.arguments(ranges)).m)

    def greatest_scale(self, items: list[Item], start: Sweep) -> tuple[float, Item]:
        """The scale at which the first of the checks reaches 1, and that check.

        Each check's secant proposes a root and the least is tried; halving takes over if it strays.
        """

        def use(sweep: Sweep) -> Array:
            found = np.array([self.ratios(sweep, item).max() for item in items])
            return np.where(["fatigue" in item.id for item in items], np.cbrt(found), found)

        low, high = 1e-4, math.inf
        before, old, scale, new = low, use(self.sweep(low)), 1.0, use(start)
        if not old.max() < 1:
            return 0.0, items[int(np.argmax(old))]
        for step in range(80):
            if abs(new.max() - 1) < 1e-7:
                return scale * (1 - 1e-6), items[int(np.argmax(new))]
            low, high = (scale, high) if new.max() < 1 else (low, scale)
            with np.errstate(all="ignore"):
                slopes = (new - old) / (scale - before)
                guess = np.min(np.where(slopes > 1e-12, scale + (1 - new) / slopes, np.inf))
            if step > 12 or not low < guess < high:
                guess = min((low + high) / 2, 4 * low)
            before, old, scale = scale, new, float(guess)
            new = use(self.sweep(scale))
        return low, items[int(np.argmax(new))]

    def _split(self, scale: float) -> tuple[float, float]:
        """The scale to solve for, and the factor on that. With no tractor, one solution serves."""
        return (scale, self.factor) if self.transport.towing else (1.0, self.factor * scale)

    def _cycles(self, station: int, scale: float) -> Cycles:
        """Of the moment, in the worse heading. A uniform load adds to the greatest range."""
        line: Curves = self.lines["M"][station]
        ranges, counts = np.zeros(1), np.ones(1)
        if self.transport.loads:
            solved, factor = self._split(scale)
            if (station, solved) not in self._known:
                headings = self.transport.vehicle(solved).headings()
                options = [count_cycles(history(line, h)[1].round(3)) for h in headings]
                self._known[station, solved] = max(options, key=lambda c: c.counts @ c.ranges**3)
            ranges, counts = self._known[station, solved]
            real = ranges > 1e-6 * ranges[0]
            ranges, counts = ranges[real] * factor, counts[real]
        ranges[0] += self.uniform * line.area_to(self.strip.span)[0, 0]
        return Cycles(ranges, counts)

    def _curve(self, category: float) -> fatigue.Curve:
        """The S-N curve of a category in MPa, or with 0 that of the comb welds."""
        if ("curve", category) not in self._known:
            self._known["curve", category] = curve_of(self.strip.sheet.scratch(), category)
        curve: fatigue.Curve = self._known["curve", category]
        return curve


def curve_of(sheet: Sheet, category: float) -> fatigue.Curve:
    if category:
        return fatigue.direct_curve(sheet, quantity(category, "MPa"))
    return fatigue.shear_curve(sheet, WELD_CATEGORY)


def worst(ratios: Array) -> int:
    """The first station at the peak, so that rounding does not choose between mirror images."""
    ratios = np.nan_to_num(ratios, nan=1e300, posinf=1e300)
    return int(np.argmax(ratios >= ratios.max() - 1e-11 * abs(ratios.max())))


def rounded_down(value: float) -> float:
    """To the four figures that a sheet shows, so that the printed load passes too."""
    if value <= 0:
        return 0.0
    digits = 3 - math.floor(math.log10(value))
    return round(math.floor(value * 10.0**digits) / 10.0**digits, digits)
