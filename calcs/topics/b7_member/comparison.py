"""The two codes side by side: their utilisations, and their buckling curves."""

import numpy as np

from calcs.codes.b7 import members
from calcs.codes.en1993 import buckling, lateral_buckling, struts
from calcs.core.blocks import Check
from calcs.core.numbers import show_utilisation
from calcs.core.sheet import Sheet
from calcs.core.units import quantity
from calcs.topics._scope import Scope
from calcs.topics.b7_member.inputs import Inputs

# By the start of a check's id.
_SUBJECTS = {
    "Cross-section": ("axial", "bending", "interaction", "equivalent", "plate"),
    "Shear": ("shear",),
    "Buckling as a strut": ("buckling",),
    "Lateral-torsional buckling": ("lateral",),
    "Compression with bending": ("in-plane", "out-of-plane"),
    "Point load": ("patch",),
    "Welds": ("weld",),
    "Bolt": ("bolt", "slip"),
    "Fatigue: a ratio of stresses, or in EN 1993 the damage": ("fatigue",),
    "Fire": (),
}


def show(old: Scope, new: Scope, inputs: Inputs) -> None:
    sheet = old.sheet
    caption = "The section to scale, in mm, and each code's curves. The dots are this member."
    sheet.figure(caption, lambda: _draw(sheet, new, inputs), summary=True)
    rows = [
        [subject, *(_worst(checks, code) for code in (".B7", ".EN"))]
        for subject in _SUBJECTS
        if (checks := [check for check in sheet.checks if _subject(check) == subject])
    ]
    title = "The greatest utilisation, under each code's own load factors"
    if rows:
        sheet.table(title, ["", "RakMK B7", "EN 1993"], rows, summary=True)


def _subject(check: Check) -> str | None:
    if "_fire" in check.id:
        return "Fire" if check.kind == "strength" or check.status != "pass" else None
    subjects = (name for name, starts in _SUBJECTS.items() if check.id.startswith(starts))
    return next(subjects, None) if check.kind == "strength" else None


def _worst(checks: list[Check], code: str) -> str:
    own = [check for check in checks if code in check.id]
    statuses = {check.status for check in own}
    if "outside" in statuses and "fail" not in statuses:
        return "outside"
    ratios = (check.utilisation or 0.0 for check in own if check.status != "outside")
    return show_utilisation(max(ratios, default=None))


def _draw(sheet: Sheet, new: Scope, inputs: Inputs) -> str:
    from calcs.drawing import two_codes

    shape, x, unit = inputs.shape, np.linspace(0.01, 2.5, 84), quantity(1, "MPa")
    old_curve, new_curve = members.curves(shape)[1], struts.curves(shape)[1]
    beta = members.curve_parameter(alpha=members.IMPERFECTIONS[old_curve], lambda_bar=x)
    Phi = buckling.curve_parameter(alpha=buckling.IMPERFECTION_FACTORS[new_curve], lambda_bar=x)
    scratch = sheet.scratch()
    k_c = new["k_c"] if inputs.bent else None
    chi_LT = lateral_buckling.reduction(
        scratch, quantity(x), shape.h, shape.top.b, rolled=shape.rolled, symmetric=True, k_c=k_c
    )
    n = 2.0 if shape.rolled else 1.5
    columns = two_codes.Curves(
        f"Flexural buckling, weak axis: curves {old_curve} and {new_curve}",
        members.buckling_strength(f_y=unit, beta=beta, lambda_bar=x).m,
        buckling.buckling_reduction(Phi=Phi, lambda_bar=x).m,
        [sheet[f"lambda_bar.{code}_z"].m for code in ("B7", "EN") if inputs.compressed],
    )
    beams = two_codes.Curves(
        "Lateral-torsional buckling",
        members.lateral_strength(f_y=unit, lambda_bar_l=x, n=n).m,
        chi_LT.m,
        [sheet[key].m for key in ("lambda_bar_l.B7", "lambda_bar_LT.EN") if inputs.bent],
    )
    sizes = (size.m for size in (*shape.top, *shape.web, shape.r))
    return two_codes.member(tuple(sizes), x, columns, beams)
