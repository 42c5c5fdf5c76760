"""Horizontal forces of road, foot and rail traffic, on the whole deck."""

from calcs.codes.en1991 import road
from calcs.codes.en1991.foot_traffic import crowd_pressure
from calcs.codes.en1991.rail import Trains
from calcs.codes.standards import EN_1991_2, NCCI_1
from calcs.core.formula import Formula
from calcs.core.reading import GRAVITY
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity

# The share of a longitudinal force that the track carries off the bridge, and its cap in kN.
TRACK_SHARES = {"none": (0.0, 0), "continuous": (0.5, 600), "one expansion device": (0.25, 300)}
_GRAVITY, _RAIL = quantity(GRAVITY, "m/s2"), EN_1991_2("6.5.3")

footbridge_force = Formula(
    "Q_flk = max(0.10 * q_fk * w * L, 0.60 * Q_sv)",
    unit="kN",
    title="Force along the deck",
    clause=EN_1991_2("5.4"),
)
nosing_force = Formula(
    "Q_sk = max(alpha, 1) * (100*kN)", unit="kN", title="Nosing force", clause=EN_1991_2("6.5.2")
)
traction = Formula(
    "Q_la = min(q_a * L, 1000*kN)", unit="kN", title="Traction, unclassified", clause=_RAIL
)
braking = Formula(
    "Q_lb = min(q_b * L, 6000*kN)", unit="kN", title="Braking, unclassified", clause=_RAIL
)
heavy_braking = Formula("Q_lbk = q_b * L", unit="kN", title="Braking of SW/2", clause=_RAIL)
on_bridge = Formula(
    "Q_k = alpha * (Q - min(k * Q, Q_max))",
    unit="kN",
    title="On the bridge, from one track",
    clause=NCCI_1("B.6.5"),
)
classified_force = Formula(
    "Q_k = alpha * Q", unit="kN", title="On the bridge, from one track", clause=_RAIL
)
speed_reduction = Formula(
    "f = max(1 - max(V - 120, 0) / 1000 * (814 / V + 1.75) * max(1 - sqrt(2.88 / L_f), 0), 0.35)",
    title="Reduction for speed",
    clause=EN_1991_2("6.5.1", "6.19"),
    assumes={"V": "km/h", "L_f": "m"},
)
centrifugal_share = Formula(
    "c_t = max(k_alpha * f * v**2, v_120**2) / (g * r)",
    title="Centrifugal force as a share of the classified load",
    clause=EN_1991_2("6.5.1"),
)
centrifugal_axle = Formula(
    "Q_tk = c_t * Q_vk", unit="kN", title="From each axle of LM71", clause=EN_1991_2("6.5.1")
)
centrifugal_uniform = Formula(
    "q_tk = c_t * q_vk", unit="kN/m", title="From its uniform load", clause=EN_1991_2("6.5.1")
)


def road_forces(sheet: Sheet, lanes: tuple[int, float], L: Quantity, r: Quantity | None) -> None:
    """`lanes` is their number and width, `L` the deck's length and `r` its radius."""
    axles, pressures = road.lm1_loads(sheet, lanes[0])
    Q_lk = sheet.step(
        road.braking_force, Q_1=axles[0], q_1=pressures[0], w_l=from_si(lanes[1], "m"), L=L,
        Q_lk_max=sheet.national("Q_lk_max"),
    )  # fmt: skip
    sheet.step(road.skidding_force, Q_lk=Q_lk)
    sheet.step(road.joint_braking, Q_1=axles[0])
    if r is not None:
        Q_v = sheet.value("Q_v", 2 * sum(axles), "Weight of all the tandems", EN_1991_2("4.4.2"))
        sheet.step(road.centrifugal_force, Q_v=Q_v, r=r)


def foot_forces(sheet: Sheet, w: Quantity, L: Quantity, *, vehicle: bool, dense: bool) -> None:
    if sheet.national("footbridge_braking") == "fixed":
        force, clause = quantity(96 if vehicle else 20, "kN"), NCCI_1("B.5")
        Q_flk = sheet.value("Q_flk", force, "Force along the deck", clause)
        sheet.step(
            road.skidding_force.variant("Force across it", clause, Q_lk="Q_flk"), Q_flk=Q_flk
        )
        return
    q_fk = sheet["q_fk"] if dense else sheet.step(crowd_pressure, at="deck", L=L)
    Q_sv = sheet.national("Q_sv1") + sheet.national("Q_sv2") if vehicle else quantity(0, "kN")
    sheet.step(footbridge_force, q_fk=q_fk, w=w, L=L, Q_sv=Q_sv)


def rail_forces(sheet: Sheet, L: Quantity, track: str, *, heavy: bool) -> None:
    """Nosing, traction and braking. The `track` takes its share before alpha is applied."""
    alpha, (k, cap) = sheet.national("alpha_rail"), TRACK_SHARES[track]
    sheet.step(nosing_force, alpha=alpha)
    for rule, name, q in ((traction, "q_a", 33), (braking, "q_b", 20)):
        force = {rule.symbol: sheet.step(rule, L=L, **{name: quantity(q, "kN/m")})}
        relief = {"k": k, "Q_max": quantity(cap, "kN")} if k else {}
        total = (on_bridge if k else classified_force).variant(Q=rule.symbol, Q_k=f"{rule.symbol}k")
        sheet.step(total, alpha=alpha, **force, **relief)
    if heavy:
        sheet.step(heavy_braking, at="SW2", q_b=quantity(35, "kN/m"), L=L)


def rail_centrifugal(sheet: Sheet, trains: Trains, V: Quantity, r: Quantity, L_f: Quantity) -> None:
    """The worse of a train at full speed, and of a fully loaded one at up to 120 km/h."""
    slow, V = min(V, quantity(120, "km/h")), min(V, quantity(300, "km/h"))
    kept = sheet.national("centrifugal_class") == "kept" or slow == V
    c_t = sheet.step(
        centrifugal_share, k_alpha=1 if kept else 1 / sheet.national("alpha_rail"),
        f=sheet.step(speed_reduction, V=V, L_f=L_f), v=V.to("m/s"), v_120=slow.to("m/s"),
        g=_GRAVITY, r=r,
    )  # fmt: skip
    sheet.step(centrifugal_axle, c_t=c_t, Q_vk=from_si(trains.axle, "kN"))
    sheet.step(centrifugal_uniform, c_t=c_t, q_vk=from_si(trains.uniform, "kN/m"))
    sheet.value("h_t", sheet.national("h_t"), "They act this far above the rails")
