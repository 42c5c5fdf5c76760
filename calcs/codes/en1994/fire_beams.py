"""Simply supported composite beams with no concrete encasement, in the standard fire."""

import numpy as np

from calcs.codes.en1994.fire_materials import STEEL_STRENGTH, TEMPERATURES, gas_temperature
from calcs.codes.standards import EN_1994_1_2
from calcs.core.formula import Criterion, Formula
from calcs.core.units import Quantity, quantity
from calcs.mechanics.strips import STEEL_DENSITY

STEP = 5.0  # s
# How far 250 °C reaches into a solid slab: the deeper of Table D.5 and a conduction model.
HOT_DEPTHS_MM = {"R15": 35, "R30": 35, "R60": 55, "R90": 80, "R120": 100}
_HEATING, _STUDS, _CRITICAL = (EN_1994_1_2(f"4.3.4.2.{part}") for part in (2, 5, 3))

open_flange = Formula(
    "S_V = 2 * (b_f + t_f) / (b_f * t_f)",
    unit="1/m",
    title="Section factor of a flange that is heated all round",
    clause=_HEATING,
)
covered_flange = Formula(
    "S_V = (b_f + 2 * t_f) / (b_f * t_f)",
    unit="1/m",
    title="Section factor of a flange that the slab covers",
    clause=_HEATING,
)
open_web = Formula("S_V = 2 / t_w", unit="1/m", title="Section factor of the web", clause=_HEATING)
boxed_section = Formula(
    "S_V = (2 * h_a + n_b * b_f) / A_a",
    unit="1/m",
    title="Section factor in a box, with n_b flanges heated",
    clause=_HEATING,
)
shadow_factor = Formula(
    "k_sh = 0.9 * (t_bot + t_top + b_bot / 2 + sqrt(h_w**2 + (b_bot - b_top)**2 / 4))"
    " / (h_w + b_bot + b_top / 2 + t_bot + t_top - t_w)",
    title="Shadow factor",
    clause=_HEATING,
)
# Beyond this limit, the step rule gives far cooler steel than heat conduction does.
stored_heat = Formula(
    "w_p = c_p * rho_p * d_p * S_V / (c_a * rho_a)",
    title="Heat held by the protection",
    clause="Heat conduction",
    valid=["c_p * rho_p * d_p * S_V / (c_a * rho_a) <= 4"],
)
MEAN_STEEL = {"c_a": quantity(600.0, "J/kg/degC"), "rho_a": quantity(STEEL_DENSITY, "kg/m3")}

load_level = Formula(
    "eta_fi_t = M_fi_Ed / M_Rd", title="Load level in fire", clause=EN_1994_1_2("4.1")
)
needed_strength = Formula(
    "k_y_cr = k_R * gamma_M_fi * eta_fi_t",
    title="Share of its strength that the steel must keep",
    clause=_CRITICAL,
)
shallow_beam = Criterion(
    "h_a <= 500*mm", unit="mm", kind="scope", title="Fire: depth of the steel", clause=_CRITICAL
)
thick_slab = Criterion(
    "h_c >= 120*mm", unit="mm", kind="scope", title="Fire: depth of the concrete", clause=_CRITICAL
)
temperature_check = Criterion(
    "theta_a <= theta_cr", unit="degC", title="Fire: steel temperature", clause=_CRITICAL
)

stud_temperature = Formula(
    "theta_v = 0.8 * theta_top", unit="degC", title="Temperature of the studs", clause=_STUDS
)
concrete_temperature = Formula(
    "theta_c = 0.4 * theta_top", unit="degC", title="The concrete round them", clause=_STUDS
)
hot_stud = Formula(
    "P_fi_Rd = k_rib * min(0.8 * k_u * P_Rd_1, k_c * P_Rd_2) * gamma_V / gamma_M_fi",
    unit="kN",
    title="Resistance of one stud; k_rib is k_t, k_l or 1",
    clause=_STUDS,
)
hot_strength = Formula(
    "f_fi = k_y * f_y / gamma_M_fi", unit="MPa", title="Its strength", clause=EN_1994_1_2("4.3.1")
)
cool_concrete = Formula(
    "f_c_fi = 0.85 * f_ck / gamma_M_fi",
    unit="MPa",
    title="Block stress of concrete below 250 °C",
    clause=EN_1994_1_2("4.3.1"),
)
cool_depth = Formula("h_c_fi = max(h_c - x_250, 0)", unit="mm", title="Depth of that concrete")
hot_shear = Formula(
    "V_fi_Rd = k_y_w * V_Rd * gamma_M0 / gamma_M_fi",
    unit="kN",
    title="Shear resistance of the hot web",
    clause=EN_1994_1_2("E.4"),
)
hot_shear_check = Criterion(
    "V_fi_Ed <= V_fi_Rd", unit="kN", title="Fire: vertical shear", clause=EN_1994_1_2("E.4")
)
hot_bending = Criterion(
    "M_fi_Ed <= M_fi_Rd", unit="kNm", title="Fire: bending", clause=EN_1994_1_2("4.3.4.2.4")
)


def fire_curve(minutes: float) -> list[float]:
    """The gas temperature in °C at every STEP from the start."""
    times = np.arange(round(60 * minutes / STEP) + 1) * STEP
    return list(gas_temperature(t_fi=quantity(times, "s")).m.tolist())


def critical_temperature(k_y_cr: Quantity) -> Quantity:
    """The highest temperature at which steel keeps this share of its strength."""
    falling = slice(None, 3, -1)
    theta = np.interp(k_y_cr.m, STEEL_STRENGTH.values[falling], TEMPERATURES[falling])
    return quantity(float(theta) if k_y_cr.m <= 1 else 0.0, "degC")
