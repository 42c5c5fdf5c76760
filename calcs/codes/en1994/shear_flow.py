"""Longitudinal shear in a bridge: elastic, at the slab's ends, and in an inelastic length."""

from calcs.codes.standards import EN_1994_2
from calcs.core.formula import Criterion, Formula

shear_flow = Formula(
    "v_L_Ed = abs(v_V + v_end)",
    unit="kN/m",
    title="Longitudinal shear",
    clause=EN_1994_2("6.6.2.1"),
)
end_flow = Formula(
    "v_end = N_end / b_eff",
    unit="kN/m",
    title="That force, spread over a length b_eff",
    clause=EN_1994_2("6.6.2.4"),
)
inelastic_flow = Formula(
    "v_L_Ed = (N_c_d - N_c_el) / L_AB",
    unit="kN/m",
    title="Longitudinal shear between A and B",
    clause=EN_1994_2("6.6.2.2"),
)
inelastic_studs = Criterion(
    "v_L_Ed <= n_AB * P_Rd / L_AB",
    unit="kN/m",
    title="Studs in an inelastic length",
    clause=EN_1994_2("6.6.2.2"),
)
