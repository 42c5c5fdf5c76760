"""Flat transverse stiffeners of a web: between the supports, at a bearing, and as an end post."""

from typing import Any, NamedTuple

from calcs.codes.en1993.buckling import euler_load, reduction_factor, relative_slenderness
from calcs.codes.en1993.lateral_buckling import lateral_euler_load
from calcs.codes.en1993.materials import E_a, epsilon
from calcs.codes.en1993.struts import squash_load, strut, strut_resistance
from calcs.codes.standards import EN_1993_1_5, NCCI_4
from calcs.codes.stations import labelled
from calcs.core.formula import Criterion, Formula
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

_SECTION = EN_1993_1_5("9.1(2)")

web_share = Formula(
    "b_w = t_s + n_w * min(15 * epsilon * t_w, a / 2)",
    unit="mm",
    title="Width of web that acts with it, on n_w sides",
    clause=_SECTION,
)
area = Formula(
    "A_st = n_s * b_s * t_s + b_w * t_w", unit="mm2", title="Area, with n_s flats", clause=_SECTION
)
offset = Formula(
    "e = b_s * t_s * (b_s + t_w) / (2 * A_st) if n_s < 2 else 0",
    unit="mm",
    title="From the web's middle to the centroid",
)
inertia = Formula(
    "I_st = n_s * t_s * ((b_s + t_w / 2)**3 - (t_w / 2)**3) / 3 + b_w * t_w**3 / 12 - A_st * e**2",
    unit="mm4",
    title="Second moment of area",
)
reach = Formula("e_max = b_s + t_w / 2 - e", unit="mm", title="From the centroid to the tip")
torsional_stability = Criterion(
    "4 * t_s**2 / (4 * b_s**2 + t_s**2) >= 5.3 * f_y / E",
    kind="detail",
    title="Torsional buckling of the flat",
    clause=EN_1993_1_5("9.2.1", "9.3"),
)  # the left side is I_T / I_p
fits_flange = Criterion(
    "t_w + 2 * b_s <= b_f", unit="mm", kind="detail", title="The flats stand on the flange"
)

least_inertia = Formula(
    "I_min = 1.5 * h_w**3 * t_w**3 / a**2 if a / h_w < sqrt(2) else 0.75 * h_w * t_w**3",
    unit="mm4",
    title="What a rigid stiffener needs",
    clause=EN_1993_1_5("9.3.3", "9.6"),
)
rigidity = Criterion(
    "I_st >= I_min", unit="mm4", kind="detail", title="Rigidity", clause=EN_1993_1_5("9.3.3(3)")
)
tension_field = Formula(
    "N_st = max(V_Ed - f_yw * h_w * t_w / (lambda_bar_w**2 * sqrt(3) * gamma_M1), 0*kN)",
    unit="kN",
    title="Force from the tension field",
    clause=EN_1993_1_5("9.3.3(3)"),
)
total_force = Formula(
    "N_sum = N_st + f_yw * h_w * t_w * (2 / a) * h_w / pi**2",
    unit="kN",
    title="With the deviation force of a web that is compressed to its strength",
    clause=NCCI_4("6.1.3.10"),
)
bow = Formula(
    "w_0 = min(a, h_w) / 300", unit="mm", title="Initial bow", clause=EN_1993_1_5("9.2.1(2)")
)
eccentricity = Formula(
    "delta_m = N_st * e / (N_sum * w_0)", title="Effect of the offset", clause=NCCI_4("6.1.3.10")
)
added_bow = Criterion(
    "N_sum * (1 + 300 * w_0 * (1 + 1.25 * delta_m) / h_w) <= N_cr",
    unit="kN",
    title="Added bow within h_w / 300",
    clause=NCCI_4("6.1.3.10", "6.123"),
)  # multiplied out, so that a force beyond the critical one fails
second_order_stress = Formula(
    "sigma_st = N_st / A_st + N_sum * e_max * w_0 / I_st * (1 + 1.11 * delta_m)"
    " / (1 - N_sum / N_cr)",
    unit="MPa",
    title="Greatest stress",
    clause=NCCI_4("6.1.3.10", "6.124"),
    valid=["N_sum < N_cr"],
)
stress_limit = Criterion(
    "sigma_st <= f_y / gamma_M1", unit="MPa", title="Stress", clause=EN_1993_1_5("9.2.1(4)")
)

strut_length = Formula(
    "L_cr = 0.75 * h_w", unit="mm", title="Buckling length", clause=EN_1993_1_5("9.4(2)")
)
post_spacing = Criterion(
    "e_p >= 0.1 * h_w", unit="mm", kind="detail", title="Spacing", clause=EN_1993_1_5("9.3.1(3)")
)
post_area = Criterion(
    "2 * b_s * t_s >= 4 * h_w * t_w**2 / e_p",
    unit="mm2",
    kind="detail",
    title="Area",
    clause=EN_1993_1_5("9.3.1(3)"),
)

_critical = lateral_euler_load.variant(euler_load.title, euler_load.clause, N_z="N_cr", I_z="I_st")


class Stiffener(NamedTuple):
    """Flats with their strip of web. `f_y` is the lower of their two strengths."""

    flat: Plate
    f_y: Quantity
    A_st: Quantity
    e: Quantity
    I_st: Quantity
    e_max: Quantity


def stiffener(
    sheet: Sheet, flat: Plate, flats: int, t_w: Quantity, f_yw: Quantity, f_y: Quantity,
    a: Quantity, *, sides: Any = 2, at: str = "",
) -> Stiffener:  # fmt: skip
    """One flat, or two `flats` face to face, where the web runs on to one or both `sides`."""
    eps = sheet.step(epsilon, at=at or "stiffener", f_y=f_yw)
    b_w = sheet.step(web_share, at=at, t_s=flat.t, n_w=sides, epsilon=eps, t_w=t_w, a=a)
    sizes = {"n_s": flats, "b_s": flat.b, "t_s": flat.t, "t_w": t_w}
    A_st = sheet.step(area, at=at, b_w=b_w, **sizes)
    e = sheet.step(offset, at=at, A_st=A_st, **sizes)
    I_st = sheet.step(inertia, at=at, b_w=b_w, A_st=A_st, e=e, **sizes)
    return Stiffener(flat, f_y, A_st, e, I_st, sheet.step(reach, at=at, b_s=flat.b, t_w=t_w, e=e))


def _check(sheet: Sheet, part: str, id: str, rule: Criterion, **arguments: Any) -> None:
    title = labelled(part.capitalize(), rule.title)
    sheet.check(f"{part.replace(' ', '-')}-{id}", rule.variant(title), **arguments)


def _flat(sheet: Sheet, part: str, section: Stiffener, f_y: Quantity) -> None:
    b_s, t_s = section.flat
    _check(sheet, part, "torsion", torsional_stability, b_s=b_s, t_s=t_s, f_y=f_y, E=E_a)


def check_intermediate(
    sheet: Sheet, section: Stiffener, f_ys: Quantity, web: Plate, f_yw: Quantity, a: Quantity,
    V_Ed: Quantity, lambda_bar_w: Quantity,
) -> None:  # fmt: skip
    """Between panels of length `a`, with no load of its own. `f_ys` is the flat's strength."""
    (h_w, t_w), gamma_M1 = web, sheet.national("gamma_M1")
    _flat(sheet, "stiffener", section, f_ys)
    I_min = sheet.step(least_inertia, h_w=h_w, t_w=t_w, a=a)
    _check(sheet, "stiffener", "rigidity", rigidity, I_st=section.I_st, I_min=I_min)
    plate = {"f_yw": f_yw, "h_w": h_w, "t_w": t_w}
    N_st = sheet.step(
        tension_field, V_Ed=V_Ed, lambda_bar_w=lambda_bar_w, gamma_M1=gamma_M1, **plate
    )
    N_sum = sheet.step(total_force, N_st=N_st, a=a, **plate)
    N_cr = sheet.step(_critical.variant(L="h_w"), E=E_a, I_st=section.I_st, h_w=h_w)
    w_0 = sheet.step(bow, a=a, h_w=h_w)
    delta_m = sheet.step(eccentricity, N_st=N_st, e=section.e, N_sum=N_sum, w_0=w_0)
    state = {"N_sum": N_sum, "N_cr": N_cr, "w_0": w_0, "delta_m": delta_m}
    _check(sheet, "stiffener", "bow", added_bow, h_w=h_w, **state)
    sigma = sheet.step(
        second_order_stress, N_st=N_st, A_st=section.A_st, e_max=section.e_max,
        I_st=section.I_st, **state,
    )  # fmt: skip
    limit = {"f_y": section.f_y, "gamma_M1": gamma_M1}
    _check(sheet, "stiffener", "stress", stress_limit, sigma_st=sigma, **limit)


def check_bearing(
    sheet: Sheet, section: Stiffener, f_ys: Quantity, web: Plate, b_f: Quantity, R_Ed: Quantity
) -> None:
    """A pair of flats centred over a bearing, on a flange `b_f` wide."""
    part = "bearing stiffener"
    _flat(sheet, part, section, f_ys)
    _check(sheet, part, "width", fits_flange, t_w=web.t, b_s=section.flat.b, b_f=b_f)
    L_cr = sheet.step(strut_length, h_w=web.b)
    N_cr = sheet.step(_critical.variant(L="L_cr"), E=E_a, I_st=section.I_st, L_cr=L_cr)
    N_Rk = sheet.step(squash_load.variant(A="A_st"), A_st=section.A_st, f_y=section.f_y)
    chi = reduction_factor(sheet, sheet.step(relative_slenderness, N_Rk=N_Rk, N_cr=N_cr), "c")
    N_b_Rd = sheet.step(strut_resistance, chi=chi, N_Rk=N_Rk, gamma_M1=sheet.national("gamma_M1"))
    _check(sheet, part, "buckling", strut.variant(N_Ed="R_Ed"), R_Ed=R_Ed, N_b_Rd=N_b_Rd)


def check_end_post(sheet: Sheet, flat: Plate, web: Plate, e_p: Quantity) -> None:
    """That two pairs of flats, `e_p` apart, make a rigid end post."""
    _check(sheet, "end post", "spacing", post_spacing, e_p=e_p, h_w=web.b)
    _check(
        sheet, "end post", "area", post_area, b_s=flat.b, t_s=flat.t, h_w=web.b, t_w=web.t, e_p=e_p
    )
