"""The load models of rail traffic, and their dynamic factors."""

from typing import NamedTuple

import numpy as np

from calcs.codes.standards import EN_1991_2, NCCI_1
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, quantity, si
from calcs.mechanics.curves import Curves
from calcs.mechanics.moving import Vehicle, train_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope


class Trains(NamedTuple):
    """The axle and the uniform load of LM71, and the load of SW/0, in SI units on one track."""

    axle: float = 250e3
    uniform: float = 80e3
    sw0: float = 133e3

    def lm71(self, lines: Curves) -> Envelope:
        """The extremes with every relieving axle and length dropped."""
        return train_envelope(lines, Vehicle.of([self.axle] * 4, [1.6] * 3), self.uniform, 0.8)

    def sw_0(self, lines: Curves) -> Envelope:
        return vehicle_envelope(lines, _blocks(self.sw0, 15.0, 5.3))


def _blocks(intensity: float, length: float, gap: float) -> Vehicle:
    return Vehicle.of(patches=[(x, x + length, intensity) for x in (0, length + gap)])


UNCLASSIFIED = Trains()  # alpha = 1, as fatigue takes it
GAUGE = 1.5  # m, between the rails' centres
SW_2 = _blocks(150e3, 25.0, 7.0)
# NCCI 1, B.6.3: the Finnish classes are rounded, so they are not alpha times the basic loads.
FINNISH_CLASSES = {
    1.46: Trains(370e3, 120e3, 195e3),
    1.33: Trains(330e3, 106e3, 177e3),
    1.21: Trains(300e3, 96e3, 161e3),
    1.10: Trains(275e3, 88e3, 146e3),
    0.75: Trains(188e3, 60e3, 100e3),
}

determinant_length = Formula(
    "L_Phi = max(k * L_m, L_max)",
    unit="m",
    title="Determinant length of a continuous girder",
    clause=EN_1991_2("Table 6.2"),
)
careful_track = Formula(
    "Phi = min(max(1.44 / (sqrt(L_Phi) - 0.2) + 0.82, 1.00), 1.67)",
    title="Dynamic factor Phi_2, for carefully maintained track",
    clause=EN_1991_2("6.4.5.2", "6.4"),
    assumes={"L_Phi": "m"},
)
standard_track = Formula(
    "Phi = min(max(2.16 / (sqrt(L_Phi) - 0.2) + 0.73, 1.00), 2.00)",
    title="Dynamic factor Phi_3, for track with standard maintenance",
    clause=EN_1991_2("6.4.5.2", "6.5"),
    assumes={"L_Phi": "m"},
)
first_frequency = Formula(
    "n_0 = 17.75 / sqrt(delta_0)",
    unit="Hz",
    title="First bending frequency of a simple span",
    clause=EN_1991_2("6.4.4", "6.3"),
    assumes={"delta_0": "mm"},
)
upper_frequency = Formula(
    "n_upper = 94.76 * L**-0.748",
    unit="Hz",
    title="Its upper limit",
    clause=EN_1991_2("6.4.4", "6.1"),
    assumes={"L": "m"},
    valid=["4*metre <= L <= 100*metre"],
)
lower_frequency = Formula(
    "n_lower = 80 / L if L <= 20 else 23.58 * L**-0.592",
    unit="Hz",
    title="Its lower limit",
    clause=EN_1991_2("6.4.4", "6.2"),
    assumes={"L": "m"},
)
_STATIC = EN_1991_2("Figure 6.9")
moderate_speed = Criterion(
    "V <= V_lim", unit="km/h", title="No dynamic analysis: speed", clause=_STATIC, kind="scope"
)
below_upper = Criterion(
    "n_0 <= n_upper", unit="Hz", title="No dynamic analysis: upper frequency", clause=_STATIC,
    kind="scope",
)  # fmt: skip
above_lower = Criterion(
    "n_0 >= n_lower", unit="Hz", title="No dynamic analysis: lower frequency", clause=_STATIC,
    kind="scope",
)  # fmt: skip


def classified(sheet: Sheet) -> Trains:
    """LM71 and SW/0 of the class that `alpha_rail` names."""
    alpha = float(sheet.national("alpha_rail").m)
    if sheet.national("rail_loads") == "tabulated" and alpha in FINNISH_CLASSES:
        sheet.cite(NCCI_1("B.6.3"))
        return FINNISH_CLASSES[alpha]
    return Trains(*(alpha * load for load in UNCLASSIFIED))


def dynamic_factor(sheet: Sheet, spans: Quantity, *, careful: bool | None = None) -> Quantity:
    """Phi of a main girder. The annex says how the track is kept, unless `careful` does."""
    if careful is None:
        careful = sheet.national("track_maintenance") == "careful"
    clause = determinant_length.clause
    if len(spans) == 1:
        L_Phi = sheet.value("L_Phi", spans[0], "Determinant length: the span", clause)
    else:
        factor = min(1 + len(spans) / 10, 1.5)
        k = sheet.value("k_Phi", factor, f"Factor for {len(spans)} spans", clause)
        L_m = sheet.value("L_m", np.mean(spans), "Mean span")
        rule = determinant_length.variant(k="k_Phi")
        L_Phi = sheet.step(rule, k_Phi=k, L_m=L_m, L_max=spans.max())
    return sheet.step(careful_track if careful else standard_track, L_Phi=L_Phi)


def static_analysis_serves(sheet: Sheet, spans: Quantity, V: Quantity, delta_0: Quantity) -> None:
    """Whether Phi covers the dynamics.

    `delta_0` holds a simple span's deflection under the lower and the upper permanent load.
    """
    simple = len(spans) == 1
    if not simple or si(spans[0]) < 40:
        sheet.check("speed", moderate_speed, V=V, V_lim=quantity(200, "km/h"))
    limits = ("light", upper_frequency, below_upper), ("heavy", lower_frequency, above_lower)
    for sag, (at, rule, criterion) in zip(delta_0, limits if simple else (), strict=False):
        sag = sheet.value("delta_0", sag, f"Permanent deflection, {at} deck", at=at)
        n_0, limit = sheet.step(first_frequency, at=at, delta_0=sag), sheet.step(rule, L=spans[0])
        sheet.check("frequency", criterion, at=at, n_0=n_0, **{rule.symbol: limit})
