"""A web under a transverse force, alone and with bending or shear."""

from collections.abc import Callable
from typing import Any

from calcs.codes.en1993.materials import E_a
from calcs.codes.standards import EN_1993_1_5, NCCI_4
from calcs.core.formula import Criterion, Formula
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

bearing_length = Formula(
    "s_s_eff = min(s_s, h_w)",
    unit="mm",
    title="Length of stiff bearing that may be used",
    clause=EN_1993_1_5("6.3(1)"),
)
one_flange = Formula(
    "k_F = 6 + 2 * (h_w / a)**2",
    title="Buckling factor, force through one flange",
    clause=EN_1993_1_5("Figure 6.1 (a)"),
)
both_flanges = Formula(
    "k_F = 3.5 + 2 * (h_w / a)**2",
    title="Buckling factor, force through both flanges",
    clause=EN_1993_1_5("Figure 6.1 (b)"),
)
free_end = Formula(
    "k_F = min(2 + 6 * (s_s_eff + c) / h_w, 6)",
    title="Buckling factor, force near an unstiffened end",
    clause=EN_1993_1_5("Figure 6.1 (c)"),
)
critical_force = Formula(
    "F_cr = 0.9 * k_F * E * t_w**3 / h_w",
    unit="kN",
    title="Critical transverse force",
    clause=EN_1993_1_5("6.4", "6.5"),
)
flange_parameter = Formula(
    "m_1 = f_yf * b_f / (f_yw * t_w)", title="Flange parameter", clause=EN_1993_1_5("6.5", "6.8")
)
web_parameter = Formula(
    "m_2 = 0.02 * (h_w / t_f)**2 if lambda_bar_F_0 > 0.5 else 0",
    title="Web parameter",
    clause=EN_1993_1_5("6.5", "6.9"),
)
loaded_length = Formula(
    "l_y = min(s_s_eff + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)",
    unit="mm",
    title="Effective loaded length",
    clause=EN_1993_1_5("6.5", "6.10"),
)
end_length = Formula(
    "l_e = min(k_F * E * t_w**2 / (2 * f_yw * h_w), s_s_eff + c)",
    unit="mm",
    title="Loaded length at the end",
    clause=EN_1993_1_5("6.5", "6.13"),
)
end_loaded_length = Formula(
    "l_y = min(l_e + t_f * sqrt(min(m_1 / 2 + (l_e / t_f)**2, m_1) + m_2), l_y_1)",
    unit="mm",
    title="Effective loaded length near the end",
    clause=EN_1993_1_5("6.5", "6.11, 6.12"),
)
slenderness = Formula(
    "lambda_bar_F = sqrt(l_y * t_w * f_yw / F_cr)",
    title="Slenderness under a transverse force",
    clause=EN_1993_1_5("6.4", "6.4"),
)
reduction = Formula(
    "chi_F = min(0.5 / lambda_bar_F, 1.0)",
    title="Reduction factor for a transverse force",
    clause=EN_1993_1_5("6.4", "6.3"),
)
resistance = Formula(
    "F_Rd = f_yw * chi_F * l_y * t_w / gamma_M1",
    unit="kN",
    title="Resistance to a transverse force",
    clause=EN_1993_1_5("6.2", "6.1, 6.2"),
)
patch_load = Criterion(
    "F_Ed <= F_Rd", unit="kN", title="Patch load", clause=EN_1993_1_5("6.6", "6.14")
)
with_bending = Criterion(
    "F_Ed / F_Rd + 0.8 * eta_1 <= 1.4",
    title="Patch load with bending",
    clause=EN_1993_1_5("7.2", "7.2"),
)
one_sided_share = Formula(
    "k_V = 1 - F_Ed / (2 * V_Ed) if F_Ed < 2 * V_Ed else 0",
    title="Share of the shear that the patch load does not account for",
    clause=NCCI_4("6.1.3", "6.112"),
)
with_shear = Criterion(
    "eta_3 * k_V**1.6 + F_Ed / F_Rd <= 1",
    title="Patch load with shear",
    clause=NCCI_4("6.1.3", "6.112"),
)
line_load = Formula(
    "q_Ed = F_Ed / (s_s + 2 * t_f)",
    unit="kN/m",
    title="The force on a unit length of the web's edge",
    clause=EN_1993_1_5("3.2.3"),
)
end_line_load = Formula(
    "q_Ed = F_Ed / (s_s + t_f + min(c, t_f))",
    unit="kN/m",
    title="The force on a unit length of the web's edge, which ends c from the bearing",
    clause=EN_1993_1_5("3.2.3"),
)
transverse_stress = Formula(
    "sigma_z_Ed = F_Ed / ((s_s + 2 * t_f) * t_w)",
    unit="MPa",
    title="Transverse stress at the edge of the web",
    clause=EN_1993_1_5("3.2.3"),
)
on_tension_flange = Criterion(
    "sqrt(sigma_x_Ed**2 + sigma_z_Ed**2 + sigma_x_Ed * sigma_z_Ed + 3 * tau_Ed**2)"
    " <= f_yw / gamma_M0",
    unit="MPa",
    title="Yield of the web under a force on the tension flange",
    clause=EN_1993_1_5("7.2(2)"),
)  # of magnitudes: the web is stretched along and compressed across
bending_use = Formula(
    "eta_1 = M_Ed / M_c_Rd", title="Use of the section in bending", clause=EN_1993_1_5("4.6")
)

shear_use = Formula(
    "eta_3 = V_Ed / V_Rd", title="Use of the web in shear", clause=EN_1993_1_5("5.5")
)


def patch_resistance(
    sheet: Sheet, web: Plate, flange: Plate, f_yw: Quantity, f_yf: Quantity, s_s: Quantity,
    a: Quantity, *, through: bool = False, c: Quantity | None = None, E: Quantity = E_a,
    at: str = "",
) -> Quantity:  # fmt: skip
    """F_Rd of an I-girder's web, with no help from longitudinal stiffeners.

    `a` is the panel's length. The force enters by `flange` and leaves as shear, or goes `through`
    to the other flange. `c` is the clear distance from the bearing to an unstiffened end.
    """
    (h_w, t_w), (b_f, t_f) = web, flange
    s_s_eff = sheet.step(bearing_length, at=at, s_s=s_s, h_w=h_w)
    if c is None:
        k_F = sheet.step(both_flanges if through else one_flange, at=at, h_w=h_w, a=a)
    else:
        k_F = sheet.step(free_end, at=at, s_s_eff=s_s_eff, c=c, h_w=h_w)
    panel = {"k_F": k_F, "E": E, "t_w": t_w, "h_w": h_w}
    F_cr = sheet.step(critical_force, at=at, **panel)
    m_1 = sheet.step(flange_parameter, at=at, f_yf=f_yf, b_f=b_f, f_yw=f_yw, t_w=t_w)
    if c is not None:
        l_e = sheet.step(end_length, at=at, f_yw=f_yw, s_s_eff=s_s_eff, c=c, **panel)

    def length(work: Callable[..., Quantity], m_2: Quantity) -> Quantity:
        hinges = {"t_f": t_f, "m_1": m_1, "m_2": m_2}
        rule = loaded_length if c is None else loaded_length.variant(l_y="l_y_1")
        inner = work(rule, s_s_eff=s_s_eff, a=a, **hinges)
        return inner if c is None else work(end_loaded_length, l_e=l_e, l_y_1=inner, **hinges)

    def shown(rule: Formula, **arguments: Any) -> Quantity:
        return sheet.step(rule, at=at, **arguments)

    yielding = {"t_w": t_w, "f_yw": f_yw}
    slender = web_parameter(h_w=h_w, t_f=t_f, lambda_bar_F_0=1)
    trial = slenderness(l_y=length(Formula.__call__, slender), F_cr=F_cr, **yielding)
    trial = sheet.value("lambda_bar_F_0", trial, "Trial: the steps below, with m_2 counted", at=at)
    l_y = length(shown, shown(web_parameter, h_w=h_w, t_f=t_f, lambda_bar_F_0=trial))
    chi_F = shown(reduction, lambda_bar_F=shown(slenderness, l_y=l_y, F_cr=F_cr, **yielding))
    return shown(resistance, chi_F=chi_F, l_y=l_y, gamma_M1=sheet.national("gamma_M1"), **yielding)
