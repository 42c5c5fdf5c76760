"""The working of a strip: one formula for each symbol. A check pulls in those that it needs."""

from calcs.codes.en1991 import road
from calcs.codes.en1993 import (
    beam_columns,
    bending,
    bolts,
    buckling,
    classification,
    deck_plate,
    materials,
    pins,
    shear,
    shear_lag,
    struts,
    web_limits,
    welds,
)
from calcs.codes.en1993 import box_section as box
from calcs.codes.standards import EN_1990, EN_1993_1_1, EN_1993_1_5, EN_1993_1_8, EN_1993_1_9
from calcs.core.formula import Formula

_ULS, _WELD = EN_1990("Table A2.4(B)"), EN_1993_1_8("4.5.3.3")

design_moment = Formula(
    "M_Ed = max(k_G_0 * M_Gk, k_G * M_Gk + k_Q * M_Qk)",
    unit="kNm",
    title="Design moment",
    clause=_ULS,
)
design_shear = Formula(
    "V_Ed = max(k_G_0 * V_Gk, k_G * V_Gk + k_Q * V_Qk)",
    unit="kN",
    title="Design shear",
    clause=_ULS,
)
design_torque = Formula("T_Ed = k_Q * V_Qk * e", unit="kNm", title="Design torque", clause=_ULS)
service_braking = Formula("N_k = k_s * Q_lk", unit="kN", title="Braking on one strip")
design_braking = Formula("N_Ed = k_Q * N_k", unit="kN", title="Design axial force", clause=_ULS)
wheel_load = Formula(
    "F_Q_Ed = k_Q * phi * (k_s * Q_1 + q_1 * b_Q * l_Q)",
    unit="kN",
    title="Design load on one contact area",
    clause=_ULS,
)
wheel_pressure = Formula("p_Ed = F_Q_Ed / (b_Q * l_Q)", unit="MPa", title="Its pressure")

lag_ratio = Formula(
    "kappa = max(c_i, b_t - b_m, b_b - b_m) / (2 * L)",
    title="Width ratio of the widest part of a flange",
    clause=EN_1993_1_5("Table 3.1"),
)
web_shear = Formula(
    "V_w_Ed = max(V_Ed, V_a_Ed + M_Ed * s_h / h_m)",
    unit="kN",
    title="Shear in the webs; a taper's slope s_h counts only where it adds",
)
shear_area = Formula(
    "A_v = eta * A_w", unit="mm2", title="Shear area", clause=EN_1993_1_1("6.2.6(3)")
)
stocky_shear = Formula(
    "V_T_Rd = V_pl_T_Rd if h_w / t_w <= r_V else 0",
    unit="kN",
    title="Shear resistance of webs that do not buckle",
    clause=EN_1993_1_1("6.2.6(6)"),
)
governing_shear = Formula(
    "V_T_Rd = V_pl_T_Rd if h_w / t_w <= r_V"
    " else min(V_pl_T_Rd, max(n_w * V_bw_Rd - tau_t_Ed * A_w, 0*kN))",
    unit="kN",
    title="Shear resistance of the strip",
    clause=EN_1993_1_1("6.2.6(6)"),
)
strut_stiffness = Formula("EI = E * I_min", unit="kN*m2", title="The least stiffness in the span")
squash_load = Formula(
    "N_Rk = A_min * f_y_min", unit="kN", title="The least squash load", clause=EN_1993_1_1("6.2.4")
)
braked_moment = Formula(
    "M_N_Ed = M_Ed + N_Ed * h / 2", unit="kNm", title="Moment with braking at the deck's level"
)
member_moment = Formula(
    "M_b_Rd = M_el_Rd * gamma_M0 / gamma_M1",
    unit="kNm",
    title="Moment resistance of the member",
    clause=EN_1993_1_1("6.3.3"),
)
flange_share = Formula("A_fc = b_t * t_t / n_w", unit="mm2", title="Top flange for each web")

patch_flange = Formula(
    "b_f = t_w + min(c_o, 15 * epsilon * t_t) + min(c_i / 2, 15 * epsilon * t_t)",
    unit="mm",
    title="Flange that acts with an outer web",
    clause=EN_1993_1_5("6.5(1)"),
)
end_flange = Formula(
    "b_f_e = 15 * epsilon * t_b",
    unit="mm",
    title="Flange that acts with an end plate",
    clause=EN_1993_1_5("6.5(1)"),
)
direct_use = Formula(
    "eta_1 = N_Ed * gamma_M0 / (A * f_y) + M_Ed / M_el_Rd",
    title="Use of the section by direct stress",
    clause=EN_1993_1_5("4.6"),
)
web_reaction = Formula(
    "F_s_Ed = V_Ed / n_w + T_Ed / b_m", unit="kN", title="Reaction under an outer web"
)
plate_reaction = Formula(
    "F_e_Ed = V_Ed / (n_w - 1) + 2 * T_Ed / b_m", unit="kN", title="Reaction under an end plate"
)
weld_shear = Formula(
    "tau_w = V_w_Ed * S_f / (I * n_w * a_w)",
    unit="MPa",
    title="Stress along the web welds from shear",
    clause=_WELD,
)
weld_stress = Formula(
    "tau_w_Ed = sqrt((tau_w + tau_t_Ed * t_w / a_w)**2 + (F_Q_Ed / ((l_Q + 2 * t_t) * a_w))**2)",
    unit="MPa",
    title="With torsion, and a wheel above the web",
    clause=_WELD,
)

surface_stress = Formula(
    "sigma_x_s = -M_Ed * (h - z_c) / (beta * I) - N_Ed / A",
    unit="MPa",
    title="Stress along the deck, on the surface",
)
underside_stress = Formula(
    "sigma_x_u = -M_Ed * (h - t_t - z_c) / (beta * I) - N_Ed / A",
    unit="MPa",
    title="Stress along the deck, on the underside",
)
panel_load = Formula("b_p = min(b_Q, c_i)", unit="mm", title="Loaded width between two webs")
wheel_reach = Formula(
    "a_o = max(e + (b_Q - b_m) / 2, 0*mm)", unit="mm", title="Reach of the wheels past an outer web"
)
outstand_load = Formula("b_o = min(b_Q, a_o)", unit="mm", title="Loaded width of the outstand")
_OUTSTAND = {
    "b_p": "b_o", "m_Ed": "m_o_Ed", "sigma_y": "sigma_y_o", "sigma_eq_u": "sigma_eq_u_o",
    "sigma_eq_s": "sigma_eq_s_o",
}  # fmt: skip
_PLATE = deck_plate.transverse_stress, deck_plate.underside_stress, deck_plate.surface_stress

lever_arm = Formula("z_j = h - Delta_z", unit="mm", title="Lever arm from the pin to the wedge")
comb_projection = Formula(
    "h_c = max(c_lug + d_0 / 2 + t_t / 2 - Delta_z, 0*mm)",
    unit="mm",
    title="Combs below the soffit, with the wedge at the middle of the top flange",
)
side_distance = Formula(
    "c_side = min(c_lug, z_j - t_t / 2 - d_0 / 2)",
    unit="mm",
    title="Steel beside the hole: below it, or above it up to the top flange",
)
chord_force = Formula(
    "N_j_Ed = M_Ed / z_j + N_Ed", unit="kN", title="Force in the pin and in the wedge"
)
comb_force = Formula(
    "F_b_Ed = sqrt(N_j_Ed**2 + (V_Ed + 6 * T_Ed / ((n_c + 1) * p_c))**2) / n_c",
    unit="kN",
    title="Force on the outermost comb",
)
service_chord_force = Formula(
    "N_j_ser = (M_Gk + M_Qk) / z_j + N_k", unit="kN", title="Force in the pin, in service"
)
service_comb_force = Formula(
    "F_b_Ed_ser = sqrt(N_j_ser**2 + (V_Gk + V_Qk * (1 + 6 * e / ((n_c + 1) * p_c)))**2) / n_c",
    unit="kN",
    title="Force on the outermost comb, in service",
)
comb_thickness = Formula("t = t_c + 2 * t_ch", unit="mm", title="A comb with its cheek plates")
comb_half = Formula("t_a = t / 2", unit="mm", title="The half of each neighbour that holds it")
comb_gap = Formula("c_g = p_c / 2 - t", unit="mm", title="Gap between them")
end_force = Formula(
    "F_a_Ed = max(F_b_Ed - 4 * t_ch * max(d_ch / 2 - 7 * d_0 / 6, 0*mm) * f_y_lug / gamma_M0,"
    " 0*kN)",
    unit="kN",
    title="Force on the comb plate's end, less what the cheek plates hold there",
)
side_force = Formula(
    "F_c_Ed = max(F_b_Ed - 4 * t_ch * max(min(d_ch / 2 - d_0 / 2, c_side) - d_0 / 3, 0*mm)"
    " * f_y_lug / gamma_M0, 0*kN)",
    unit="kN",
    title="Force on its sides, less what the cheek plates hold there",
)
wedge_stress = Formula(
    "sigma_j_Ed = N_j_Ed / (b_t * t_t)", unit="MPa", title="Stress in the flange behind the wedge"
)
comb_weld = Formula(
    "tau_c_Ed = F_b_Ed / (2 * beta_Lw * a_c * l_c)",
    unit="MPa",
    title="Stress in the welds of a comb",
    clause=_WELD,
)
cheek_weld = Formula(
    "tau_ch_Ed = F_b_Ed * t_ch / (t * pi * d_ch * a_ch)",
    unit="MPa",
    title="Stress in the weld round a cheek plate",
    clause=_WELD,
)

net_sag = Formula(
    "w_net = w_G + w_Q + w_s - w_0", unit="mm", title="Sag below the line of the bearings"
)
pad_pressure = Formula(
    "p_b = (R_Gk + R_Qk) / (l_b * max(b_b - 2 * e * R_Qk / (R_Gk + R_Qk), 1*mm))",
    unit="MPa",
    title="Pressure on the part of the pad that is centred on the reaction",
)
damage = Formula("D_f = n * D_1_f", title="Damage of the flange", clause=EN_1993_1_9("A.5"))

keeper_force = Formula(
    "F_t_Ed = k_lift * M_lift / (n_k * (h - Delta_z_k))",
    unit="kN",
    title="Tension in one keeper bolt",
)
bracket_shear = Formula(
    "tau_v_Ed = F_t_Ed / (a_k * l_k_v)",
    unit="MPa",
    title="Stress in the bracket's welds from shear",
    clause=_WELD,
)
bracket_uplift = Formula(
    "tau_u_Ed = F_t_Ed * e_k / (l_k * a_k * l_k_t)",
    unit="MPa",
    title="Stress in the bracket's welds from uplift",
    clause=_WELD,
)
eye_load = Formula("F_lift = G_k / 3", unit="kN", title="Load on an eye, when three of four carry")
eye_force = Formula("F_lift_Ed = k_lift * F_lift", unit="kN", title="Its design value")


def _internal(part: str, what: str, eps: str, c: str, t: str) -> list[Formula]:
    """The class of a plate that is held at both edges."""
    names = {name: f"{name}_{part}" for name in ("r_ct", "r_1", "r_2", "r_3", "alpha", "psi")}
    names |= {"epsilon": eps, "c": c, "t": t, "class_w": f"class_{part}"}
    limits = (getattr(classification, f"class_{number}_limit") for number in (1, 2, 3))
    return [
        *(rule.variant(**names) for rule in (classification.plate_ratio, *limits)),
        classification.internal_rule.variant(f"Class of {what}", **names),
    ]


bottom_outstand = box.outstand_width.variant("Outstand of the bottom flange", c_o="c_b", b_t="b_b")

_BORROWED = [
    *(rule for module in (box, pins) for rule in vars(module).values() if type(rule) is Formula),
    road.braking_force.variant("Braking, with this transport's loads in place of those of LM1"),
    materials.epsilon,
    materials.epsilon.variant("Material factor of the webs", epsilon="epsilon_w", f_y="f_yw"),
    *_internal("i", "the flange between webs", "epsilon", "c_i", "t_t"),
    *_internal("w", "the webs", "epsilon_w", "h_w", "t_w"),
    classification.plate_ratio.variant(r_ct="r_ct_o", c="c_o", t="t_t"),
    classification.outstand_rule.variant("Class of the outstand", class_f="class_o", r_ct="r_ct_o"),
    classification.section_rule.variant(
        class_top="class_i", class_bottom="class_o", **{"class": "class_box"}
    ),
    shear_lag.sagging_factor,
    shear.plastic_shear.variant(V_pl_a_Rd="V_pl_Rd"),
    shear.unstiffened_limit.variant(epsilon="epsilon_w"),
    bending.shear_reduction.variant(V_Ed="V_w_Ed", V_Rd="V_T_Rd"),
    web_limits.road_limit,
    buckling.euler_load.variant(L_cr="L"),
    buckling.relative_slenderness,
    buckling.curve_parameter.variant("Parameter of buckling curve c"),
    buckling.buckling_reduction,
    struts.strut_resistance,
    beam_columns.elastic_in_plane.variant(
        "Interaction factor, elastic", lambda_bar_y="lambda_bar", N_b_y_Rd="N_b_Rd"
    ),
    patch_flange.variant(b_f="b_f_s", c_o="c_b", t_t="t_b"),
    welds.shear_strength,
    welds.lap_factor.variant(L_j="l_c", a="a_c"),
    deck_plate.panel_moment,
    deck_plate.transverse_stress,
    deck_plate.underside_stress,
    deck_plate.over_web_stress,
    deck_plate.over_web_equivalent,
    *(rule.variant(**_OUTSTAND) for rule in (deck_plate.outstand_moment, *_PLATE)),
    pins.end_distance.variant(F_Ed="F_a_Ed", t="t_c"),
    pins.side_distance.variant(F_Ed="F_c_Ed", t="t_c"),
    damage.variant("Damage of the comb welds", D_f="D_c", D_1_f="D_1_c"),
    bolts.tension_resistance,
    bolts.punching_resistance.variant(t="t_t"),
]
outstand_yield = deck_plate.plate_yield.variant("Deck plate, outstand", **_OUTSTAND)

_OWN = [rule for rule in list(globals().values()) if type(rule) is Formula]
FORMULAS = {rule.symbol: rule for rule in (*_OWN, *_BORROWED) if rule is not stocky_shear}
