"""Plates in a joint: gross and net sections, and block tearing."""

from calcs.codes.standards import EN_1993_1_1, EN_1993_1_8
from calcs.core.formula import Criterion, Formula

net_area = Formula(
    "A_net = (b - n_h * d_0) * t", unit="mm2", title="Net area", clause=EN_1993_1_1("6.2.2.2")
)
net_tension = Criterion(
    "F_Ed <= min(b * t * f_y / gamma_M0, 0.9 * A_net * f_u / gamma_M2)",
    unit="kN",
    title="Tension",
    clause=EN_1993_1_1("6.2.3", "6.6, 6.7"),
)
slip_free_tension = Criterion(
    "F_Ed <= A_net * min(f_y / gamma_M0, 0.9 * f_u / gamma_M2)",
    unit="kN",
    title="Net section",
    clause=EN_1993_1_1("6.2.3", "6.7, 6.8"),
)
gross_yield = Criterion(
    "F_Ed <= b * t * f_y / gamma_M0",
    unit="kN",
    title="Gross section",
    clause=EN_1993_1_1("6.2.3, 6.2.4"),
)
net_compression = Criterion(
    "F_Ed <= A_net * f_y / gamma_M0",
    unit="kN",
    title="Net section in compression",
    clause=EN_1993_1_1("6.2.4(3)"),
)
concentric_tearing = Criterion(
    "F_Ed <= f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)",
    unit="kN",
    title="Block tearing",
    clause=EN_1993_1_8("3.10.2", "3.9"),
)
eccentric_tearing = Criterion(
    "V_Ed <= 0.5 * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)",
    unit="kN",
    title="Block tearing",
    clause=EN_1993_1_8("3.10.2", "3.10"),
)
net_fracture = Criterion(
    "N_Ed <= 0.9 * (A - A_holes) * f_u / gamma_M2",
    unit="kN",
    title="Net section",
    clause=EN_1993_1_1("6.2.3", "6.7"),
)
