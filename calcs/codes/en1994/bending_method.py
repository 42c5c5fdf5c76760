"""Whether a composite section may use its plastic resistance, and why."""

from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993.bending import plastic_moment
from calcs.codes.en1993.classification import Classes
from calcs.codes.en1994.member import Member
from calcs.codes.en1994.tension_stiffening import bar_ratio
from calcs.codes.standards import EN_1994, EN_1994_2
from calcs.codes.stations import single, within
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet, scoped
from calcs.core.units import Quantity, from_si, magnitude, quantity
from calcs.mechanics.plastic import Plastic

tension_factor = Formula(
    "k_c = min(1 / (1 + h_c / (2 * z_0)) + 0.3, 1)",
    title="Factor for the stresses in the slab before it cracks",
    clause=EN_1994("7.4.2", "7.2"),
)
ductile_ratio = Formula(
    "rho_s_min = f_y / (235*MPa) * f_ctm / f_sk * sqrt(k_c)",
    title="Least ratio for a plastic resistance in hogging",
    clause=EN_1994("5.5.1", "5.8"),
)
depth_ratio = Formula(
    "xi = x_pl / h", title="Relative depth of the plastic axis", clause=EN_1994("6.2.1.2(2)")
)
high_strength_factor = Formula(
    "beta = 1 if xi <= 0.15 else 1 - 0.6 * (xi - 0.15)",
    title="Reduction for S420 and S460",
    clause=EN_1994("6.2.1.2(2)"),
)
continuity_factor = Formula(
    "k_L = 0.9 if r_L < 0.6 else 1",
    title="Limit for a span beside a support of class 3 or 4",
    clause=EN_1994_2("6.2.1.3(2)"),
)


class Method(NamedTuple):
    """`holed` is the effective class 2 web; `M_pl_Rd` includes it. `beta` is None below S420."""

    plastic: Any
    holed: Any
    M_pl_Rd: Quantity
    symbol: str
    beta: Quantity | None


def slab_tension_factor(sheet: Sheet, member: Member, at: str) -> Quantity:
    """k_c. It is written once on a sheet's scope, however many rules ask for it."""
    if (key := scoped("k_c", at)) in sheet:
        return sheet[key]
    section = member.section
    arm = abs(section.concrete.z - section.uncracked(member.n_0.m).z)
    title = "From the slab's centroid to that of the uncracked section, with n_0"
    z_0 = sheet.value("z_0", from_si(arm, "mm"), title, EN_1994("7.4.2(1)"), at=at)
    return sheet.step(tension_factor, at=at, h_c=member.slab.h_c, z_0=z_0)


def axis_depth(
    sheet: Sheet, member: Member, result: Plastic, symbol: str = "x_pl", *, at: str = ""
) -> Quantity:
    depth = from_si(member.section.concrete.top - result.z, "mm")
    title = "Plastic axis, below the top of the slab"
    return sheet.value(symbol, depth, title, EN_1994("6.2.1.2"), at=at)


def choose_method(
    sheet: Sheet, member: Member, sagging: Any, classes: Classes, x_pl: Quantity,
    M_pl_Rd: Quantity, barred: dict[str, Any], *, at: str = "",
) -> Method:  # fmt: skip
    """`barred` holds the caller's own reasons for an elastic check, each with where it applies."""
    flanges = np.maximum(classes.top, classes.bottom)
    barred = {
        "the section is in class 4": classes.section == 4,
        "a flange is in class 3": flanges == 3,
        **barred,
    }

    def allowed() -> Any:
        return ~np.any(np.broadcast_arrays(*barred.values()), axis=0)

    hogging = np.logical_not(sagging)
    if np.any(allowed() & hogging):
        barred["bars of ductility class A may break first"] = hogging & (
            not member.materials.ductile
        )
        barred["rho_s is too low for the bars to yield safely"] = hogging & _brittle(
            sheet, member, at
        )
    holed, symbol, beta = allowed() & (classes.web == 3), "M_pl_Rd", None
    if np.any(holed):
        if single(holed):
            sheet.note(
                "A class 3 web between class 1 or 2 flanges counts as class 2 if its compressed "
                "part keeps only 20 ε t_w at the flange and as much at the axis."
            )
        result, symbol = member.plastic(sagging, holed=holed), "M_pl_eff_Rd"
        title = "Plastic moment with the effective class 2 web"
        M_pl_Rd = plastic_moment(
            sheet, symbol, title, EN_1994("5.5.2(3)"), result, using=member.strengths, at=at
        )
        x_pl = axis_depth(sheet, member, result, "x_pl_eff", at=at)
    girder = member.girder
    strong = sagging & ((girder.grade >= 420) | (magnitude(girder.f_y_max, "MPa") > 355))
    if np.any(allowed() & strong):
        xi = sheet.step(depth_ratio, at=at, x_pl=x_pl, h=from_si(member.section.concrete.top, "mm"))
        barred["the plastic axis lies deeper than 0.4 h in S420 or S460"] = strong & (xi.m > 0.4)
        if np.any(counts := allowed() & strong):
            beta = sheet.step(high_strength_factor, at=at, xi=quantity(xi.m * counts))
    plastic = allowed()
    if single(plastic):
        sheet.note(_reason(classes, holed, barred))
    return Method(plastic, holed & plastic, M_pl_Rd, symbol, beta)


def _brittle(sheet: Sheet, member: Member, at: str) -> Any:
    slab, materials = member.slab, member.materials
    least = sheet.step(
        ductile_ratio, at=at, f_y=member.girder.f_y_max, f_ctm=materials.f_ctm,
        f_sk=materials.f_sk, k_c=slab_tension_factor(sheet, member, at),
    )  # fmt: skip
    sizes = {"A_s": slab.A_s, "b_eff": slab.b_eff, "h_c": slab.h_c}
    return sheet.step(bar_ratio, at=within(at, "plastic"), **sizes).m < least.m


def _reason(classes: Classes, holed: Any, barred: dict[str, Any]) -> str:
    if reasons := [reason for reason, applies in barred.items() if applies]:
        return f"The check is elastic, by the summed stresses, because {' and '.join(reasons)}."
    why = "the effective web puts it in class 2" if holed else f"it is in class {classes.section:g}"
    return f"The section is checked by its plastic resistance, because {why}."
