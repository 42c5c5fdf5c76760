"""A doubly symmetric I-section as a member: its constants, its curves, and its N_b_Rd."""

from calcs.codes.en1993.buckling import reduction_factor, relative_slenderness
from calcs.codes.en1993.i_section import ISection
from calcs.codes.standards import EN_1993_1_1
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

lateral_inertia = Formula(
    "I_z = (2 * t_f * b**3 + h_w * t_w**3) / 12",
    unit="mm4",
    title="Second moment of area about the weak axis",
)
plate_torsion = Formula(
    "I_t = (2 * (b - 0.63 * t_f) * t_f**3 + h_w * t_w**3) / 3", unit="mm4", title="Torsion constant"
)
junction = Formula(
    "D_r = ((r + t_w / 2)**2 + (r + t_f)**2 - r**2) / (2 * r + t_f)",
    unit="mm",
    title="Greatest circle within the root",
)
rolled_torsion = Formula(
    "I_t = I_t_0 + 2 * min(t_w / t_f, t_f / t_w) * (0.145 + 0.1 * r / t_f) * D_r**4",
    unit="mm4",
    title="Torsion constant, with the roots",
)
warping = Formula("I_w = t_f * b**3 * (h_w + t_f)**2 / 24", unit="mm6", title="Warping constant")
squash_load = Formula(
    "N_Rk = A * f_y", unit="kN", title="Characteristic resistance", clause=EN_1993_1_1("Table 6.7")
)
strut_resistance = Formula(
    "N_b_Rd = chi * N_Rk / gamma_M1",
    unit="kN",
    title="Buckling resistance",
    clause=EN_1993_1_1("6.3.1.1", "6.47"),
)
strut = Criterion(
    "N_Ed <= N_b_Rd", unit="kN", title="Buckling", clause=EN_1993_1_1("6.3.1.1", "6.46")
)
eccentric_strut = Criterion(
    "N_Ed / N_b_Rd + gamma_M1 * N_Ed * e / (max(1 - N_Ed / N_cr, 0.01) * W_z * f_y) <= 1",
    title="Buckling",
    clause=EN_1993_1_1("5.2.2, 6.3.3"),
)


def lateral_constants(sheet: Sheet, shape: ISection, at: str = "") -> dict[str, Quantity]:
    """`I_z`, `I_t` and `I_w`."""
    (b, t_f), (h_w, t_w) = shape.top, shape.web
    sizes = {"b": b, "t_f": t_f, "h_w": h_w}
    I_z = sheet.step(lateral_inertia, at=at, t_w=t_w, **sizes)
    if shape.rolled:
        rule = plate_torsion.variant("Torsion constant of the plates", I_t="I_t_0")
        I_t_0 = sheet.step(rule, at=at, t_w=t_w, **sizes)
        root = {"r": shape.r, "t_w": t_w, "t_f": t_f}
        D_r = sheet.step(junction, at=at, **root)
        I_t = sheet.step(rolled_torsion, at=at, I_t_0=I_t_0, D_r=D_r, **root)
    else:
        I_t = sheet.step(plate_torsion, at=at, t_w=t_w, **sizes)
    return {"I_z": I_z, "I_t": I_t, "I_w": sheet.step(warping, at=at, **sizes)}


def curves(shape: ISection) -> str:
    """The curves of Table 6.2, about y and z. S460 is given no better than the other grades."""
    t_f = shape.top.t.m_as("mm")
    if not shape.rolled:
        return "bc" if t_f <= 40 else "cd"
    if t_f > 100:
        return "dd"
    return "ab" if t_f <= 40 and shape.h > 1.2 * shape.top.b else "bc"


def buckling_resistance(
    sheet: Sheet, N_Rk: Quantity, N_cr: Quantity, curve: str, at: str = ""
) -> tuple[Quantity, Quantity]:
    """The relative slenderness and N_b_Rd of any strut, in the mode that `N_cr` belongs to."""
    lambda_bar = sheet.step(relative_slenderness, at=at, N_Rk=N_Rk, N_cr=N_cr)
    chi, gamma_M1 = reduction_factor(sheet, lambda_bar, curve, at), sheet.national("gamma_M1")
    return lambda_bar, sheet.step(strut_resistance, at=at, chi=chi, N_Rk=N_Rk, gamma_M1=gamma_M1)
