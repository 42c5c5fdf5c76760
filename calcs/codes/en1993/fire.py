"""A steel member of class 1 to 3 at a uniform high temperature. The partial factor is 1.0."""

from collections.abc import Callable
from functools import cache

import numpy as np

from calcs.codes.standards import EN_1993_1_2
from calcs.core.formula import Criterion, Formula
from calcs.core.units import quantity

# Table E.1: the 0.2 % proof strength over f_y, at 20 °C and each 100 °C up to 1200 °C.
PROOF_STRENGTH = (1, 1, 0.89, 0.78, 0.65, 0.53, 0.30, 0.13, 0.07, 0.05, 0.03, 0.02, 0)

specific_heat = Formula(
    "c_a = 425 + 0.773 * theta_a - 0.00169 * theta_a**2 + 0.00000222 * theta_a**3 if theta_a < 600"
    " else 666 + 13002 / (738 - theta_a) if theta_a < 735"
    " else 545 + 17820 / (theta_a - 731) if theta_a < 900 else 650",
    assumes={"theta_a": "degC"},
    title="Specific heat of the steel, in J/(kg K)",
    clause=EN_1993_1_2("3.4.1.2"),
)
imperfection = Formula(
    "alpha = 0.65 * sqrt(235*MPa / f_y)",
    title="Imperfection factor in fire",
    clause=EN_1993_1_2("4.2.3.2"),
)
hot_slenderness = Formula(
    "lambda_bar_theta = lambda_bar * sqrt(k_y_theta / k_E_theta)",
    title="Slenderness when hot",
    clause=EN_1993_1_2("4.2.3.2", "4.7"),
)
curve_parameter = Formula(
    "phi_theta = 0.5 * (1 + alpha * lambda_bar_theta + lambda_bar_theta**2)",
    title="Parameter of the buckling curve",
    clause=EN_1993_1_2("4.2.3.2, 4.2.3.3"),
)
reduction = Formula(
    "chi_fi = 1 / (phi_theta + sqrt(phi_theta**2 - lambda_bar_theta**2))",
    title="Reduction factor in fire",
    clause=EN_1993_1_2("4.2.3.2, 4.2.3.3"),
)
hot_axial = Formula(
    "N_fi_Rd = k_y_theta * N_Rk",
    unit="kN",
    title="Axial resistance of the hot section",
    clause=EN_1993_1_2("4.2.3.1"),
)
hot_moment = Formula(
    "M_fi_Rd = k_y_theta * M_Rk",
    unit="kNm",
    title="Bending resistance of the hot section",
    clause=EN_1993_1_2("4.2.3.3"),
)
moment_factor = Formula(
    "k_y = min(1 - (0.774 - 2.8 * lambda_bar_theta) * N_fi_Ed / (chi_fi * N_fi_Rd), 3)",
    title="Interaction factor, for a uniform moment",
    clause=EN_1993_1_2("4.2.3.5"),
)  # mu_y with beta_M = 1.1
in_plane = Criterion(
    "N_fi_Ed / (min(chi_y, chi_z) * N_fi_Rd) + max(k_y, 1) * M_fi_Ed / M_fi_Rd <= 1",
    title="Member, in the plane",
    clause=EN_1993_1_2("4.2.3.5", "4.21a"),
)
out_of_plane = Criterion(
    "N_fi_Ed / (chi_z * N_fi_Rd) + M_fi_Ed / (chi_LT * M_fi_Rd) <= 1",
    title="Member, out of the plane",
    clause=EN_1993_1_2("4.2.3.5", "4.21b"),
)
shear_share = Formula(
    "k_V = k_y_theta if h_w / t_w <= 0.85 * r_V else k_p_theta",
    title="Share of the shear resistance that is left; a web that buckles has its proof strength",
    clause=EN_1993_1_2("4.2.3.3, Annex E"),
)
shear = Criterion(
    "V_fi_Ed <= k_V * V_Rd",
    unit="kN",
    title="Shear",
    clause=EN_1993_1_2("4.2.3.3"),
)
low_shear = Criterion(
    "V_fi_Ed <= 0.5 * k_V * V_Rd",
    unit="kN",
    kind="scope",
    title="Shear leaves the other resistances as they are",
    clause=EN_1993_1_2("4.2.3.3"),
)
slender_section = Criterion(
    "theta_a <= 350*degC",
    unit="degC",
    kind="scope",
    title="Temperature of a class 4 section",
    clause=EN_1993_1_2("4.2.3.6"),
)
section_factor = Formula(
    "k_A = (4 * b + 2 * h - 2 * t_w) / A",
    unit="1/m",
    title="Heated surface over volume",
    clause=EN_1993_1_2("4.2.5"),
)


@cache
def by_degree(heat: Formula) -> Callable[[float], float]:
    """A rule for the specific heat as a quick function, straight between whole degrees."""
    table: list[float] = heat(theta_a=quantity(np.arange(1400.0), "degC")).m.tolist()

    def at(theta: float) -> float:
        whole = int(theta)
        return table[whole] + (theta - whole) * (table[whole + 1] - table[whole])

    return at
