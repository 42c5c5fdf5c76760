"""The statics of a braced pair of girders and of its cross-frames."""

from calcs.core.formula import Criterion, Formula

flange_wind = Formula(
    "M_f = w_Ed * l**2 / 16",
    unit="kNm",
    title="Sideways moment in a flange, from half the wind between two frames",
)
flange_ratio = Formula(
    "k_f = 6 * I_y / min((h - z_a) * t_top * b_top**2, z_a * t_bot * b_bot**2)",
    title="Vertical moment that stresses a flange as much as a unit sideways moment in it",
)
equivalent_moment = Formula(
    "M_Ed = abs(M_y) + (abs(M_z) / b_g + N_x) * h + k_f * M_f",
    unit="kNm",
    title="Design moment, with the flange forces of wind and pushing",
)
flange_force = Formula("N_Ed = N_Rk * M_Ed / M_Rk", unit="kN", title="Force in the flange")
web_edge_stress = Formula(
    "sigma_x_Ed = M_Ed * (z_el - t_f) / I", unit="MPa", title="Stress along the foot of the web"
)
tip_check = Criterion(
    "w_tip <= w_lift", unit="mm", kind="detail", title="The tip can be raised onto each support"
)
pull_check = Criterion("F_pull_Ed <= F_pull_Rd", unit="kN", title="Anchorage of the pull")

frame_force = Formula(
    "H_Ed = 2 * F_Ed + w_Ed * l / 2",
    unit="kN",
    title="Force on the top of a frame: both flanges, and half the wind",
)
diagonal_length = Formula("L_d = sqrt((b_g / 2)**2 + d_tot**2)", unit="mm", title="Its length")
diagonal_force = Formula("N_Ed = H_Ed * L_d / b_g", unit="kN", title="Its compression")
chord_force = Formula(
    "S_1 = S_2 + H_Ed", unit="kN", title="Compression in the half that also takes H_Ed"
)
tee_area = Formula("A = b_f * t_f + h_s * t_s", unit="mm2", title="Area")
tee_offset = Formula(
    "y_0 = h_s * t_s * (h_s + t_f) / (2 * A)",
    unit="mm",
    title="From the shear centre, in the flange, to the centroid",
)
tee_across = Formula(
    "I_y = (t_f * b_f**3 + h_s * t_s**3) / 12",
    unit="mm4",
    title="Second moment of area about the axis of symmetry",
)
tee_plates = Formula(
    "I_0 = (b_f * t_f**3 + t_s * h_s**3) / 12", unit="mm4", title="Of the plates, the other way"
)
tee_upright = Formula(
    "I_z = I_0 + b_f * t_f * y_0 * (h_s + t_f) / 2",
    unit="mm4",
    title="Of the tee, that way",
)
tee_modulus = Formula(
    "W_z = I_z / (h_s + t_f / 2 - y_0)", unit="mm3", title="Section modulus at the stem's tip"
)
tee_torsion = Formula(
    "I_t = (b_f * t_f**3 + h_s * t_s**3) / 3", unit="mm4", title="Torsion constant"
)
tube_modulus = Formula("W_z = 2 * I_z / h", unit="mm3", title="Its least section modulus")
lowest_mode = Formula("N_cr = min(N_cr_TF, N_cr_z)", unit="kN", title="The lower critical force")
