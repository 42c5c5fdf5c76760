"""Longitudinal shear in the slab: the surfaces of EN 1994 Figure 6.15."""

from dataclasses import dataclass

from calcs.codes.en1992 import flange_shear
from calcs.codes.en1992.materials import concrete_strength
from calcs.codes.standards import EN_1992_1_1, EN_1994, EN_1994_1_1, NCCI_4
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, quantity

_SURFACE = EN_1994("6.6.6.1(3)")

delivered_flow = Formula(
    "v_L = max(v_L_Ed, v_L_Rd)",
    unit="kN/m",
    title="Shear flow that the studs can deliver",
    clause=EN_1994_1_1("6.6.6.1(4)"),
)
side_flow = Formula(
    "v_f = v_L * max(b_e1, b_e2) / (b_0 + b_e1 + b_e2)",
    unit="kN/m",
    title="Share of the wider side",
    clause=EN_1994("6.6.6.1(5)"),
)
depth_above_ribs = Formula(
    "h_f = h - h_p", unit="mm", title="Depth above the sheeting", clause=EN_1994_1_1("6.6.6.4(1)")
)
round_studs = Formula(
    "h_f = 2 * h_sc + b_0 + d_head", unit="mm", title="Length round the studs", clause=_SURFACE
)
round_studs_in_rib = Formula(
    "h_f = 2 * max(h_sc - h_p, 0) + b_0 + d_head",
    unit="mm",
    title="Length round the studs, above the sheeting",
    clause=EN_1994_1_1("6.6.6.4(3)"),
)
haunch_reach = Formula(
    "a_h = max(b_h_top - b_0 - d_head, 0) / 2", unit="mm", title="From the head to the haunch's top"
)
haunch_flare = Formula("e_h = (b_h_top - b_h) / 2", unit="mm", title="Flare of the haunch's side")
nearest_point = Formula(
    "xi = min(max((a_h * e_h + (h_h - h_sc) * h_h) / (e_h**2 + h_h**2), 0), 1)",
    title="Nearest point of that side, from its top",
)
way_out = Formula(
    "l_h = sqrt((a_h - xi * e_h)**2 + (h_sc - (1 - xi) * h_h)**2)",
    unit="mm",
    title="Shortest way from the head to that side",
)
round_studs_in_haunch = Formula(
    "h_f = 2 * min(h_sc, l_h) + b_0 + d_head",
    unit="mm",
    title="Shortest length round the studs",
    clause=_SURFACE,
)

bars_through = Criterion(
    "max(A_sf, A_sf_min) <= A_t + A_b",
    unit="mm2/m",
    title="Transverse bars, a-a",
    clause=EN_1994("6.6.6.2, 6.6.6.3"),
)
bars_round = Criterion(
    "max(A_sf, A_sf_min) <= 2 * A_b",
    unit="mm2/m",
    title="Transverse bars, b-b",
    clause=EN_1994("6.6.6.2, 6.6.6.3"),
)
bars_with_bending = Criterion(
    "A_M + A_sf / 2 <= A_t + A_b",
    unit="mm2/m",
    title="Transverse bars with bending",
    clause=EN_1992_1_1("6.2.4(5)"),
)
top_bars_for_bending = Criterion(
    "A_M <= A_t", unit="mm2/m", title="Top bars' share", clause=EN_1992_1_1("6.2.4(5)")
)
top_bars = Criterion(
    "max(k_face * A_sf, A_M + k_face * A_sf / 2) <= A_t",
    unit="mm2/m",
    title="Top bars' share",
    clause=NCCI_4("6.4.1"),
)
bottom_bars = Criterion(
    "k_face * A_sf <= A_b", unit="mm2/m", title="Bottom bars' share", clause=NCCI_4("6.4.1")
)


@dataclass(frozen=True)
class Truss:
    """What all the surfaces of one slab share."""

    f_ck: Quantity
    f_cd: Quantity
    f_sk: Quantity
    f_sd: Quantity
    nu: Quantity
    theta_min: Quantity


def truss(
    sheet: Sheet, f_ck: Quantity, f_sk: Quantity, f_sd: Quantity, slab_stress: str, at: str = ""
) -> Truss:
    """The strengths follow EN 1992 here, so alpha_cc applies. `slab_stress` limits the angle."""
    national = sheet.national
    f_cd = sheet.step(
        concrete_strength,
        at=at,
        alpha_cc=national("alpha_cc"),
        f_ck=f_ck,
        gamma_C=national("gamma_C"),
    )
    nu = sheet.step(flange_shear.strength_reduction, k_nu=national("k_nu"), f_ck=f_ck)
    theta_min = sheet.step(flange_shear.flattest_angle, cot_max=national(f"cot_max_{slab_stress}"))
    return Truss(f_ck, f_cd, f_sk, f_sd, nu, theta_min)


def check_struts(
    sheet: Sheet, name: str, slab: Truss, v_f: Quantity, h_f: Quantity
) -> dict[str, Quantity]:
    """Check one surface for crushing; return the bars that it needs, as A_sf and A_sf_min."""
    at = name.replace("-", "")
    v_Ed = sheet.step(flange_shear.shear_stress, at=at, v_f=v_f, h_f=h_f)
    concrete = {"v_Ed": v_Ed, "nu": slab.nu, "f_cd": slab.f_cd}
    theta_f = sheet.step(flange_shear.strut_angle, at=at, theta_min=slab.theta_min, **concrete)
    crushing = flange_shear.strut_crushing.variant(f"Concrete struts, {name}")
    sheet.check("struts", crushing, at=at, theta_f=theta_f, **concrete)
    A_sf = sheet.step(
        flange_shear.tie_area, at=at, v_Ed=v_Ed, h_f=h_f, f_sd=slab.f_sd, theta_f=theta_f
    )
    A_sf_min = sheet.step(
        flange_shear.least_tie_area, at=at, k_rho=sheet.national("k_rho"), f_ck=slab.f_ck,
        f_sk=slab.f_sk, h_f=h_f,
    )  # fmt: skip
    return {"A_sf": A_sf, "A_sf_min": A_sf_min}


def crossing_bars(sheet: Sheet, A_b: Quantity, z_b: Quantity, h_p: Quantity) -> Quantity:
    """The bottom bars that cross a-a, which in a ribbed slab is the concrete above the ribs.

    z_b is their top, and a bar is taken as 8 mm thick.
    """
    if not A_b.m or z_b - h_p >= quantity(8.0, "mm"):
        return A_b
    clause = sheet.cite(EN_1994_1_1("Figure 6.16"))
    sheet.note(
        f"The bottom bars lie in the ribs, below this surface, and do not count ({clause}). "
        "They would with their top 8 mm above the ribs."
    )
    return 0 * A_b


def check_through(
    sheet: Sheet, slab: Truss, v_f: Quantity, h_f: Quantity, A_t: Quantity, A_b: Quantity,
    A_M: Quantity | None,
) -> None:  # fmt: skip
    """Surface a-a, through the slab. A_M is the top steel that transverse bending needs."""
    needed = check_struts(sheet, "a-a", slab, v_f, h_f)
    A_sf, k_face = needed["A_sf"], sheet.national("k_face")
    sheet.check("bars", bars_through, at="aa", A_t=A_t, A_b=A_b, **needed)
    if A_M is None:
        sheet.not_covered("Transverse bending of the slab with this shear: give `A_M` to add it.")
    else:
        sheet.check("bars-bending", bars_with_bending, A_M=A_M, A_sf=A_sf, A_t=A_t, A_b=A_b)
    if k_face.magnitude > 0:
        bending = 0 * A_t if A_M is None else A_M
        sheet.check("bars-top", top_bars, k_face=k_face, A_sf=A_sf, A_M=bending, A_t=A_t)
        sheet.check("bars-bottom", bottom_bars, k_face=k_face, A_sf=A_sf, A_b=A_b)
    elif A_M is not None:
        sheet.check("bars-top", top_bars_for_bending, A_M=A_M, A_t=A_t)
