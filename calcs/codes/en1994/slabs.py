"""Composite slabs at the ultimate limit state, for a strip of width b."""

from calcs.codes.en1993 import i_section
from calcs.codes.standards import EN_1991_1_1, EN_1992_1_1, EN_1994_1_1
from calcs.core.formula import Criterion, Formula
from calcs.core.units import quantity

LEAST_DEPTHS_MM = {"yes": (90, 50), "no": (80, 40)}  # h and h_c, by whether it acts with a beam

LEAST_MESH = quantity(80.0, "mm2/m")

least_depth = Criterion(
    "h >= h_min", unit="mm", kind="detail", title="Slab depth", clause=EN_1994_1_1("9.2.1")
)
least_topping = least_depth.variant("Depth above the sheeting", h="h_c", h_min="h_c_min")
least_mesh = Criterion(
    "A_s_mesh >= A_s_min",
    unit="mm2/m",
    kind="detail",
    title="Mesh, each way",
    clause=EN_1994_1_1("9.2.1(4)"),
)
greatest_bar_spacing = Criterion(
    "s_top <= min(2 * h, 350*mm)",
    unit="mm",
    kind="detail",
    title="Spacing of the top bars",
    clause=EN_1994_1_1("9.2.1(5)"),
)

full_weight = Criterion(
    "g_0 >= gamma_plain * h_m",
    unit="kN/m2",
    kind="scope",
    title="Given weight, against plain concrete",
    clause=EN_1991_1_1("Table A.1"),
)
# The greatest elastic moment in q L² of a sheet that is continuous over 0, 1, 2 or 3 rows of props.
# Concrete is poured bay by bay, so any of the bays may be loaded.
CASTING_FACTORS = (1 / 8, 1 / 8, 7 / 60, 27 / 224)
casting_moment = Formula(
    "M_cast_Ed = k_cast * q_cast_Ed * b * L_p**2",
    unit="kNm",
    title="Elastic moment in the sheeting",
    clause=EN_1994_1_1("9.4.1"),
)
casting_bound = Criterion(
    "M_cast_Ed <= M_pa",
    unit="kNm",
    title="Sheeting as formwork, plastic bound only",
    clause=EN_1994_1_1("9.5"),
)

spread_width = Formula(
    "b_m = b_p + 2 * (h_c + h_f)",
    unit="mm",
    title="Width at the top of the sheeting",
    clause=EN_1994_1_1("9.4.3", "9.1"),
)
bending_width = Formula(
    "b_em = min(b_m + 2 * x_Q * (1 - x_Q / L), B)",
    unit="m",
    title="Effective width for bending",
    clause=EN_1994_1_1("9.4.3", "9.2"),
    valid=["h_p / h <= 0.6"],
)
shear_width = Formula(
    "b_ev = min(b_m + x_Q * (1 - x_Q / L), B)",
    unit="m",
    title="Effective width for vertical shear",
    clause=EN_1994_1_1("9.4.3", "9.4"),
    valid=["h_p / h <= 0.6"],
)
distribution_bars = Criterion(
    "A_s_mesh >= 0.002 * h_c",
    unit="mm2/m",
    kind="detail",
    title="Nominal distribution bars",
    clause=EN_1994_1_1("9.4.3(5)"),
    valid=["Q_k <= 7.5*kN", "q_k <= 5 * kN / metre**2"],
)

sheet_strength = i_section.design_strength.variant(
    "Design strength of the sheeting", f_yd="f_yp_d", f_y="f_yp"
)
effective_depth = Formula("d_p = h - e", unit="mm", title="Depth to the sheeting's centroid")
sheet_force = Formula("N_p = A_pe * f_yp_d", unit="kN", title="Plastic force of the sheeting")
full_force = Formula(
    "N_cf = min(N_p, 0.85 * f_cd * b * h_c)",
    unit="kN",
    title="Force in the concrete, with full connection",
    clause=EN_1994_1_1("9.7.2"),
)
block_depth = Formula(
    "x_pl = N_c / (0.85 * f_cd * b)",
    unit="mm",
    title="Depth of the stress block",
    clause=EN_1994_1_1("9.7.2"),
)
lever_arm = Formula(
    "z = h - x_pl / 2 - e_p + (e_p - e) * N_c / N_p",
    unit="mm",
    title="Lever arm",
    clause=EN_1994_1_1("9.7.3", "9.9"),
)
sheet_moment = Formula(
    "M_pr = min(1.25 * M_pa * (1 - N_c / N_p), M_pa)",
    unit="kNm",
    title="What the sheeting has left for bending",
    clause=EN_1994_1_1("9.7.2", "9.6"),
)
moment_resistance = Formula(
    "M_Rd = N_c * z + M_pr", unit="kNm", title="Sagging resistance", clause=EN_1994_1_1("9.7.2")
)
SECTION = (block_depth, lever_arm, sheet_moment, moment_resistance)
FULL_SECTION = tuple(
    rule.variant("", EN_1994_1_1("9.7.2"), N_c="N_cf", M_Rd="M_pl_Rd") for rule in SECTION
)
sagging = Criterion("M_Ed <= M_pl_Rd", unit="kNm", title="Sagging", clause=EN_1994_1_1("9.7.2"))

bond_strength = Formula(
    "tau_u_Rd = tau_u_Rk / gamma_VS",
    unit="MPa",
    title="Design shear strength of the interface",
    clause=EN_1994_1_1("9.7.3(8)"),
)
friction_force = Formula(
    "N_mu = mu_support * R_Ed",
    unit="kN",
    title="Friction over the support",
    clause=EN_1994_1_1("9.7.3(9)"),
)
end_force = Formula("N_0 = N_mu + N_a", unit="kN", title="Force anchored at the support")
full_length = Formula(
    "L_sf = max(N_cf - N_0, 0) / (tau_u_Rd * b)", unit="m", title="Length to full connection"
)
anchored_force = Formula(
    "N_c = min(N_0 + tau_u_Rd * b * min(x, L - x), N_cf)",
    unit="kN",
    title="Force that the connection has built up",
    clause=EN_1994_1_1("9.7.3", "9.8"),
)
partial_connection = Criterion(
    "M_Ed <= M_Rd",
    unit="kNm",
    title="Longitudinal shear, partial connection",
    clause=EN_1994_1_1("9.7.3(7)"),
)

weld_collar = Formula(
    "d_do = 1.1 * d", unit="mm", title="Diameter of the weld collar", clause=EN_1994_1_1("9.7.4(3)")
)
edge_factor = Formula(
    "k_phi = min(1 + a / d_do, 6.0)",
    title="Factor for the distance to the sheet's end",
    clause=EN_1994_1_1("9.7.4", "9.11"),
    valid=["a >= 1.5 * d_do"],
)
sheet_bearing = Formula(
    "P_pb_Rd = k_phi * d_do * (t - 0.04*mm) * f_yp_d",
    unit="kN",
    title="Bearing of the sheet, less its zinc",
    clause=EN_1994_1_1("9.7.4", "9.10"),
)
shared_stud = Criterion(
    "F_l <= P_Rd", unit="kN", title="Stud force from the beam", clause=EN_1994_1_1("6.6.4.3")
)
anchor_resistance = Formula(
    "P_t = min(P_Rd, P_pb_Rd) * sqrt(max(1 - (F_l / P_Rd)**2, 0))",
    unit="kN",
    title="What one stud has left for the slab",
    clause=EN_1994_1_1("6.6.4.3", "6.24"),
)
anchor_force = Formula(
    "N_a = P_t * b / b_s", unit="kN", title="One stud in each rib", clause=EN_1994_1_1("9.7.4(2)")
)

mk_resistance = Formula(
    "V_l_Rd = b * d_p / gamma_VS * (m * A_p / (b * L_s) + k)",
    unit="kN",
    title="Resistance by the m-k method",
    clause=EN_1994_1_1("9.7.3", "9.7"),
)
mk_shear = Criterion(
    "V_Ed <= V_l_Rd", unit="kN", title="Longitudinal shear, m-k", clause=EN_1994_1_1("9.7.3(4)")
)

top_bars = Formula(
    "A_s_top = pi * phi_top**2 * b / (4 * s_top)", unit="mm2", title="Top bars in the strip"
)
top_bar_depth = Formula(
    "d_s = h - c - phi_top / 2", unit="mm", title="Height of the top bars above the soffit"
)
compressed_width = Formula(
    "b_c = b * min(l_1, l_2) / b_s", unit="mm", title="Least width of the ribs in the strip"
)
hogging_block = Formula(
    "x_s = A_s_top * f_sd / (0.85 * f_cd * b_c)",
    unit="mm",
    title="Depth of the stress block",
    clause=EN_1994_1_1("9.7.2(7)"),
)
hogging_resistance = Formula(
    "M_B_Rd = A_s_top * f_sd * (d_s - x_s / 2)",
    unit="kNm",
    title="Hogging resistance, without the sheeting",
    clause=EN_1994_1_1("9.7.2(7)"),
)
hogging_ductility = Criterion(
    "x_s <= k_x * d_s",
    unit="mm",
    kind="scope",
    title="Stress block over the support",
    clause=EN_1992_1_1("5.6.3(2), 6.1"),
)
# The block is 0.8 of the neutral axis depth: 0.6 d for the bars to yield, 0.45 d to rotate. These
# are Liitto's limits: EN 1994-1-1 allows its 30 % with none, and EN 1992-1-1 (5.10a) asks more.
YIELDING_BLOCK, ROTATING_BLOCK = 0.48, 0.36
brittle_bars = Criterion(
    "r <= 0.2",
    kind="scope",
    title="Redistribution with bars of class A",
    clause=EN_1992_1_1("5.5(4)"),
)
hogging = Criterion("M_B_Ed <= M_B_Rd", unit="kNm", title="Hogging", clause=EN_1994_1_1("9.7.2(7)"))

least_shear_strength = Formula(
    "v_min = k_v_min * min(1 + sqrt(200 / d_v), 2.0)**1.5 * sqrt(f_ck)",
    unit="MPa",
    assumes={"d_v": "mm", "f_ck": "MPa"},
    title="Shear strength, with no anchored steel counted",
    clause=EN_1992_1_1("6.2.2", "6.3N"),
)
rib_shear_resistance = Formula(
    "V_v_Rd = v_min * (b_0 / b_s) * b * d_v",
    unit="kN",
    title="Shear resistance of the ribs",
    clause=EN_1992_1_1("6.2.2", "6.2b"),
)
vertical_shear = Criterion(
    "V_Ed <= V_v_Rd", unit="kN", title="Vertical shear", clause=EN_1994_1_1("9.7.5")
)
punching_perimeter = Formula(
    "c_p = 2 * pi * h_c + 2 * (b_p + a_p) + 8 * h_f + 4 * (d_p - h_c)",
    unit="mm",
    title="Critical perimeter",
    clause=EN_1994_1_1("9.7.6"),
)
punching_strength = least_shear_strength.variant("Strength in punching", v_min="v_p", d_v="h_c")
punching = Criterion(
    "Q_Ed <= v_p * c_p * h_c", unit="kN", title="Punching", clause=EN_1992_1_1("6.4.4")
)
