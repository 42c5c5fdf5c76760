"""The load models of road traffic, and their horizontal forces. Vehicles are in newtons."""

from calcs.codes.standards import EN_1991_2
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, quantity
from calcs.mechanics.moving import Vehicle

LANE, TRACK = 3.0, 2.0  # m: a notional lane, and the distance between an axle's wheels
TANDEM = Vehicle.of([1, 1], [1.2])  # of unit axles
AXLE = Vehicle.of([1])
LM1_AXLES = (300, 200, 100)  # kN, in lanes 1 to 3
LM1_PRESSURES = (9.0, 2.5, 2.5, 2.5)  # kN/m2, in lanes 1 to 3 and elsewhere
FLM1 = (0.7, 0.3)  # of the axles and of the uniform load of LM1
FLM3 = Vehicle.of([120e3] * 4, [1.2, 6.0, 1.2])
CROWD = 5e3  # N/m2, of LM4 and on footways
CLEAR = 25.0  # m, ahead of a special vehicle and behind it
SPECIAL_VEHICLES = {
    f"{total}/{axle}": Vehicle.of([axle * 1e3] * (total // axle), [1.5] * (total // axle - 1))
    for axle, totals in ((150, (600, 900, 1200, 1500, 1800)), (200, (1200, 1800, 2400, 3000, 3600)))
    for total in totals
}

lane_count = Formula(
    "n_l = 1 if w < 5.4*metre else 2 if w < 6*metre else floor(w / (3*metre))",
    title="Number of notional lanes",
    clause=EN_1991_2("Table 4.1"),
)
lane_width = Formula(
    "w_l = min(3*metre, w / n_l)", unit="m", title="Width of a lane", clause=EN_1991_2("Table 4.1")
)
remaining_width = Formula(
    "w_r = w - n_l * w_l", unit="m", title="Remaining area", clause=EN_1991_2("Table 4.1")
)
joint_factor = Formula(
    "Delta_phi_fat = max(1.30 * (1 - D / (26*metre)), 1)",
    title="Amplification near an expansion joint",
    clause=EN_1991_2("4.6.1", "4.7"),
)
single_axle = Formula(
    "Q_ak = beta_Q * (400*kN)", unit="kN", title="Axle of LM2", clause=EN_1991_2("4.3.3")
)
special_dynamic_factor = Formula(
    "phi = max(1.40 - L / (500*metre), 1)",
    title="Dynamic factor at normal speed, for the shortest span",
    clause=EN_1991_2("A.3"),
)
braking_force = Formula(
    "Q_lk = min(max(0.6 * 2 * Q_1 + 0.10 * q_1 * w_l * L, 0.6 * Q_1), Q_lk_max)",
    unit="kN",
    title="Braking or acceleration, over the length of the deck",
    clause=EN_1991_2("4.4.1", "4.6"),
)
joint_braking = Formula(
    "Q_lk_joint = 0.6 * Q_1",
    unit="kN",
    title="The same on an expansion joint",
    clause=EN_1991_2("4.4.1"),
)
skidding_force = Formula(
    "Q_trk = 0.25 * Q_lk", unit="kN", title="Skew braking or skidding", clause=EN_1991_2("4.4.2")
)
centrifugal_force = Formula(
    "Q_tk = 0.2 * Q_v if r < 200*metre else 40*metre * Q_v / r if r <= 1500*metre else 0",
    unit="kN",
    title="Centrifugal force",
    clause=EN_1991_2("Table 4.3"),
)


def lm1_loads(
    sheet: Sheet, lanes: int = 3, *, fatigue: bool = False
) -> tuple[list[Quantity], list[Quantity]]:
    """The axle in each of up to three lanes; and the pressure in each of them, then elsewhere.

    With `fatigue`, these are the loads of FLM1.
    """
    adjusted = not fatigue or sheet.national("FLM1_loads") == "adjusted"
    k_Q, k_q = FLM1 if fatigue else (1, 1)

    def alpha(name: str) -> float:
        return float(sheet.national(f"alpha_{name}").m) if adjusted else 1.0

    numbers = range(min(lanes, 3))
    axles = [k_Q * alpha(f"Q{n + 1}") * LM1_AXLES[n] for n in numbers]
    pressures = [k_q * alpha(f"q{'123r'[n]}") * LM1_PRESSURES[n] for n in (*numbers, 3)]
    return [quantity(Q, "kN") for Q in axles], [quantity(q, "kN/m2") for q in pressures]
