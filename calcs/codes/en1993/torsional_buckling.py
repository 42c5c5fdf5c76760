"""Critical forces of open sections that twist, and the buckling length in a K-truss."""

from calcs.codes.standards import EN_1993_1_1, NCCI_4
from calcs.core.formula import Formula

polar_radius = Formula(
    "i_0 = sqrt(y_0**2 + (I_y + I_z) / A)",
    unit="mm",
    title="Polar radius of gyration about the shear centre",
    clause=NCCI_4("6.1.2.1") | EN_1993_1_1("6.3.1.4"),
)
torsional_force = Formula(
    "N_cr_T = (G * I_t + pi**2 * E * I_w / L_T**2) / i_0**2",
    unit="kN",
    title="Critical force for torsional buckling",
    clause=NCCI_4("6.1.2.1", "6.49") | EN_1993_1_1("6.3.1.4"),
)
coupling = Formula(
    "beta = 1 - (y_0 / i_0)**2",
    title="Coupling of bending and twist",
    clause=NCCI_4("6.1.2.1"),
)
torsional_flexural_force = Formula(
    "N_cr_TF = (N_cr_y + N_cr_T - sqrt((N_cr_y + N_cr_T)**2 - 4 * beta * N_cr_y * N_cr_T))"
    " / (2 * beta)",
    unit="kN",
    title="Critical force for torsional-flexural buckling; y is the axis of symmetry",
    clause=NCCI_4("6.1.2.1", "6.50, corrected"),
)
k_node_length = Formula(
    "L_cr = max(0.75 + 0.25 * S_2 / S_1, 0.5) * L",
    unit="mm",
    title="Buckling length across a K node; S_1 is the greater compression",
    clause=NCCI_4("6.2.1", "6.157, corrected"),
    valid=["S_2 / S_1 <= 1"],
)
