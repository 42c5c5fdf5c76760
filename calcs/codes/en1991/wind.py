"""Wind on a bridge deck that needs no dynamic study."""

from calcs.codes.standards import EN_1991_1_4
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, quantity

# The roughness length and the least height of each category, in metres.
TERRAINS = {"0": (0.003, 1), "I": (0.01, 1), "II": (0.05, 2), "III": (0.3, 5), "IV": (1.0, 10)}
TRAFFIC_HEIGHTS = {"road": 2.0, "rail": 4.0}  # m, above the deck or the rails
RAIL_HEIGHT = quantity(0.2, "m")  # above the ballast; a 60E1 rail with its pad, rounded up
OPEN_PARAPETS = quantity(0.6, "m")

terrain_factor = Formula(
    "k_r = 0.19 * (z_0 / (0.05*metre))**0.07",
    title="Terrain factor",
    clause=EN_1991_1_4("4.3.2", "4.5"),
)
peak_pressure = Formula(
    "q_p = (1 + 7 / ln(z / z_0)) * 0.5 * rho * (k_r * ln(z / z_0) * v_b)**2",
    unit="kN/m2",
    title="Peak velocity pressure, on level ground",
    clause=EN_1991_1_4("4.5", "4.8"),
    valid=["z <= 200*metre"],
)
exposed_depth = Formula(
    "d_tot = d + d_add", unit="m", title="Exposed depth", clause=EN_1991_1_4("8.3.1")
)
open_coefficient = Formula(
    "c_f = min(max(2.4 - 1.1 * (b / d_tot - 0.5) / 3.5, 1.3), 2.4)",
    title="Force coefficient, with open parapets",
    clause=EN_1991_1_4("Figure 8.3"),
)
closed_coefficient = Formula(
    "c_f = min(max(2.4 - 1.4 * (b / d_tot - 0.5) / 4.5, 1.0), 2.4)",
    title="Force coefficient, with traffic or solid parapets",
    clause=EN_1991_1_4("Figure 8.3"),
)
across = Formula(
    "w_x = c_f * q_p * d_tot", unit="kN/m", title="Across the deck", clause=EN_1991_1_4("8.3.1")
)
along = Formula("w_y = 0.25 * w_x", unit="kN/m", title="Along it", clause=EN_1991_1_4("8.3.4"))
vertical = Formula(
    "w_z = 0.9 * q_p * b",
    unit="kN/m",
    title="Up or down, a quarter of the width off centre",
    clause=EN_1991_1_4("8.3.3"),
)
on_girder = Formula(
    "w_g = eta_w * w_z + k_t * w_x * d_tot / 2",
    unit="kN/m",
    title="Up or down on the girder, with the overturning about the bearings",
    clause=EN_1991_1_4("8.3.3"),
)


def deck_pressure(
    sheet: Sheet, terrain: str, z_e: Quantity, v_b: Quantity, v_min: Quantity | None = None
) -> Quantity:
    """The peak velocity pressure, with the annex's least height and velocity, or a stage's."""
    roughness, least = (quantity(length, "m") for length in TERRAINS[terrain])
    table = EN_1991_1_4("Table 4.1")
    z_0 = sheet.value("z_0", roughness, f"Roughness of terrain {terrain}", table)
    height = max(z_e, least, sheet.national("z_e_min"))
    z = sheet.value("z", height, "Reference height, not below the least", table)
    v_min = sheet.national("v_b_min") if v_min is None else v_min
    v = sheet.value("v_b", max(v_b, v_min), "Basic velocity, likewise")
    k_r = sheet.national("k_r_sea") if terrain == "0" else sheet.step(terrain_factor, z_0=z_0)
    return sheet.step(peak_pressure, z=z, z_0=z_0, k_r=k_r, v_b=v, rho=quantity(1.25, "kg/m3"))


def deck_forces(
    sheet: Sheet, at: str, q_p: Quantity, b: Quantity, d: Quantity, solid: Quantity | None,
    track: Quantity,
) -> tuple[Quantity, Quantity]:  # fmt: skip
    """The force across the deck, and its depth. `solid` is what traffic or solid parapets add."""
    d_add = max(OPEN_PARAPETS if solid is None else solid, track)
    d_tot = sheet.step(exposed_depth, at=at, d=d, d_add=d_add)
    c_f = sheet.step(
        open_coefficient if solid is None else closed_coefficient, at=at, b=b, d_tot=d_tot
    )
    w_x = sheet.step(across, at=at, c_f=c_f, q_p=q_p, d_tot=d_tot)
    sheet.step(along, at=at, w_x=w_x)
    return w_x, d_tot
