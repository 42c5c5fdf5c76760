"""Axial force with bending about the major axis of a doubly symmetric I-section."""

from calcs.codes.standards import EN_1993_1_1, EN_1993_1_5
from calcs.codes.stations import named
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

axial_resistance = Formula(
    "N_Rd = N_Rk / gamma_M0",
    unit="kN",
    title="Axial resistance",
    clause=EN_1993_1_1("6.2.3, 6.2.4"),
)
axial = Criterion(
    "N_Ed <= N_Rd", unit="kN", title="Axial force", clause=EN_1993_1_1("6.2.3, 6.2.4")
)
sheared_moment = Formula(
    "M_pl_Rd = (W_pl - rho_V * h_w**2 * t_w / 4) * f_y / gamma_M0",
    unit="kNm",
    title="Plastic moment under the shear",
    clause=EN_1993_1_1("6.2.8", "6.30"),
)
sheared_area = Formula(
    "A_V = A - rho_V * h_w * t_w",
    unit="mm2",
    title="Area that the shear leaves",
    clause=EN_1993_1_1("6.2.10(3)"),
)
web_share = Formula(
    "a_w = min((A - 2 * b * t_f) / A, 0.5)",
    title="Share of the area that is not in the flanges",
    clause=EN_1993_1_1("6.2.9.1(5)"),
)
reduced_moment = Formula(
    "M_N_Rd = M_pl_Rd * min(max(1 - n, 0) / (1 - 0.5 * a_w), 1)",
    unit="kNm",
    title="Plastic moment under the axial force",
    clause=EN_1993_1_1("6.2.9.1", "6.36"),
)
axial_ratio = Formula(
    "n = N_Ed * gamma_M0 / (A * f_y)",
    title="Share of the axial resistance",
    clause=EN_1993_1_1("6.2.9.1(5)"),
)
plastic_section = Criterion(
    "M_Ed <= M_N_Rd",
    unit="kNm",
    title="Bending with axial force",
    clause=EN_1993_1_1("6.2.9.1", "6.31"),
)
sheared_axial = Criterion("n <= 1", title="Axial force with shear", clause=EN_1993_1_1("6.2.10"))
elastic_section = Criterion(
    "N_Ed / N_Rd + M_Ed / M_Rd <= 1",
    title="Bending with axial force",
    clause=EN_1993_1_1("6.2.1(7)", "6.2"),
)

uniform_moment_factor = Formula(
    "C_m = max(0.6 + 0.4 * psi, 0.4)",
    title="Equivalent uniform moment factor",
    clause=EN_1993_1_1("Table B.3"),
)
plastic_in_plane = Formula(
    "k_yy = C_my * (1 + min(lambda_bar_y - 0.2, 0.8) * N_Ed / N_b_y_Rd)",
    title="Interaction factor in the plane, class 1 or 2",
    clause=EN_1993_1_1("Table B.1"),
)
elastic_in_plane = Formula(
    "k_yy = C_my * (1 + 0.6 * min(lambda_bar_y, 1) * N_Ed / N_b_y_Rd)",
    title="Interaction factor in the plane, class 3 or 4",
    clause=EN_1993_1_1("Table B.1"),
)
plastic_out_of_plane = Formula(
    "k_zy = 1 - 0.1 * min(lambda_bar_z, 1) * n_z / (C_mLT - 0.25) if lambda_bar_z >= 0.4"
    " else min(0.6 + lambda_bar_z, 1 - 0.1 * lambda_bar_z * n_z / (C_mLT - 0.25))",
    title="Interaction factor out of the plane, class 1 or 2",
    clause=EN_1993_1_1("Table B.2"),
)
elastic_out_of_plane = Formula(
    "k_zy = 1 - 0.05 * min(lambda_bar_z, 1) * n_z / (C_mLT - 0.25)",
    title="Interaction factor out of the plane, class 3 or 4",
    clause=EN_1993_1_1("Table B.2"),
)
lateral_ratio = Formula(
    "n_z = min(N_Ed / N_b_z_Rd, 1)",
    title="Share of the buckling resistance out of the plane",
    clause=EN_1993_1_1("Table B.2"),
)
in_plane = Criterion(
    "N_Ed / N_b_y_Rd + k_yy * M_Ed / M_b_Rd <= 1",
    title="Compression with bending, in the plane",
    clause=EN_1993_1_1("6.3.3", "6.61"),
)
out_of_plane = Criterion(
    "N_Ed / N_b_z_Rd + k_zy * M_Ed / M_b_Rd <= 1",
    title="Compression with bending, out of the plane",
    clause=EN_1993_1_1("6.3.3", "6.62"),
)
yield_moment = Formula(
    "M_Rk = W * f_y", unit="kNm", title="Characteristic moment", clause=EN_1993_1_1("Table 6.7")
)

design_moment = Formula(
    "M_Rd = M_Rk / gamma_M0", unit="kNm", title="Bending resistance", clause=EN_1993_1_1("6.2.5")
)

direct_use = Formula(
    "eta_1 = N_Ed / N_Rd + M_Ed / M_Rd",
    title="Utilisation by direct stress",
    clause=EN_1993_1_5("4.6", "4.14"),
)

axial_with_shear = Criterion(
    "eta_1 + (2 * V_Ed / V_w_Rd - 1)**2 <= 1",
    title="Direct stress with shear, taking no help from the flanges",
    clause=EN_1993_1_5("7.1(5)"),
)

Strut = tuple[Quantity, Quantity]  # the relative slenderness, and N_b_Rd


def check_member(
    sheet: Sheet, N_Ed: Quantity, M_Ed: Quantity, M_b_Rd: Quantity, y: Strut, z: Strut,
    C_my: Quantity, C_mLT: Quantity, *, plastic: bool, at: str = "",
) -> None:  # fmt: skip
    """Annex B, for a member that can twist. Forces are magnitudes."""
    rule = plastic_in_plane if plastic else elastic_in_plane
    k_yy = sheet.step(rule, at=at, C_my=C_my, lambda_bar_y=y[0], N_Ed=N_Ed, N_b_y_Rd=y[1])
    n_z = sheet.step(lateral_ratio, at=at, N_Ed=N_Ed, N_b_z_Rd=z[1])
    rule = plastic_out_of_plane if plastic else elastic_out_of_plane
    k_zy = sheet.step(rule, at=at, lambda_bar_z=z[0], n_z=n_z, C_mLT=C_mLT)
    forces = {"N_Ed": N_Ed, "M_Ed": M_Ed, "M_b_Rd": M_b_Rd}
    sheet.check("in-plane", named(in_plane, at), at=at, N_b_y_Rd=y[1], k_yy=k_yy, **forces)
    sheet.check("out-of-plane", named(out_of_plane, at), at=at, N_b_z_Rd=z[1], k_zy=k_zy, **forces)
