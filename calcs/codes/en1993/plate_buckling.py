"""Effective widths of slender plates without longitudinal stiffeners."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from calcs.codes.en1993.classification import (
    Classes,
    outstand_width,
    stress_ratio,
    web_compression,
    web_width,
)
from calcs.codes.en1993.i_section import PLATES, Girder, Loss, strip_table
from calcs.codes.en1993.materials import epsilon
from calcs.codes.standards import EN_1993_1_5
from calcs.codes.stations import named, only, single, within
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics.strips import Linear

_TABLE = EN_1993_1_5("Table 4.1")
_PASSES, _SETTLED = 20, 1e-5  # at most; metres
Work = Callable[..., Quantity]  # a sheet's `step`, or `silently`

buckling_factor = Formula(
    "k_sigma = 8.2 / (1.05 + psi) if psi > 0 else 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1"
    " else 5.98 * (1 - psi)**2",
    title="Buckling factor",
    clause=_TABLE,
    valid=["-3 <= psi <= 1"],
)
plate_slenderness = Formula(
    "lambda_bar_p = c / (28.4 * t * epsilon * sqrt(k_sigma))",
    title="Plate slenderness",
    clause=EN_1993_1_5("4.4(2)"),
)
internal_reduction = Formula(
    "rho = 1 if lambda_bar_p <= 0.5 + sqrt(0.085 - 0.055 * psi)"
    " else min((lambda_bar_p - 0.055 * (3 + psi)) / lambda_bar_p**2, 1)",
    title="Reduction factor",
    clause=EN_1993_1_5("4.4", "4.2"),
)
outstand_reduction = Formula(
    "rho = 1 if lambda_bar_p <= 0.748 else min((lambda_bar_p - 0.188) / lambda_bar_p**2, 1)",
    title="Reduction factor",
    clause=EN_1993_1_5("4.4", "4.3"),
)
flange_loss = Formula(
    "b_lost = 2 * (1 - rho) * c_f",
    unit="mm",
    title="Width lost at the two tips",
    clause=EN_1993_1_5("Table 4.2"),
)
compressed_width = Formula(
    "b_c = c if psi >= 0 else c / (1 - psi)", unit="mm", title="Compressed width", clause=_TABLE
)
edge_width = Formula(
    "b_e1 = 2 * rho * b_c / (5 - psi) if psi >= 0 else 0.4 * rho * b_c",
    unit="mm",
    title="Width kept at the more compressed edge",
    clause=_TABLE,
)
lost_width = Formula(
    "b_lost = (1 - rho) * b_c", unit="mm", title="Width lost next to it", clause=_TABLE
)
long_panel = Criterion(
    "a >= c * sqrt(2 / k_sigma)",
    unit="mm",
    kind="scope",
    title="The panel buckles as a plate, not as a column",
    clause=EN_1993_1_5("4.5.4"),
)


def silently(rule: Formula, **arguments: Any) -> Quantity:
    return rule(**arguments)


def internal_widths(
    work: Work, c: Quantity, t: Quantity, eps: Any, psi: Any
) -> dict[str, Quantity]:
    """k_sigma, rho, b_e1 and b_lost of a plate held at both edges."""
    k_sigma = work(buckling_factor, psi=psi)
    slenderness = work(plate_slenderness, c=c, t=t, epsilon=eps, k_sigma=k_sigma)
    rho = work(internal_reduction, lambda_bar_p=slenderness, psi=psi)
    b_c = work(compressed_width, c=c, psi=psi)
    b_e1 = work(edge_width, rho=rho, b_c=b_c, psi=psi)
    b_lost = work(lost_width, rho=rho, b_c=b_c)
    return {"k_sigma": k_sigma, "rho": rho, "b_e1": b_e1, "b_lost": b_lost}


def effective_section(
    sheet: Sheet, girder: Girder, classes: Classes, stress_with: Callable[[Loss], Linear], *,
    a: Quantity | None = None, where: Any = True, at: str = "",
) -> Loss:  # fmt: skip
    """What the slender plates lose. `a` is the spacing of the transverse stiffeners.

    The first pass, on effective flanges and the gross web, is all that 4.4(3) asks for. Further
    passes let the hole move the axis, until it settles.
    """
    top, bottom = (
        _flange(sheet, girder, plate, where & (getattr(classes, plate) == 4), within(at, plate))
        for plate in ("top", "bottom")
    )
    loss = Loss(top, bottom)
    if np.any(where & classes.slender):
        loss = _web(sheet, girder, loss, stress_with, where & classes.slender, a, at)
    strip_table(sheet, "The effective steel section", girder.shape.strips(loss))
    return loss


def _flange(sheet: Sheet, girder: Girder, plate: str, slender: Any, at: str) -> Any:
    if not np.any(slender):
        return 0.0
    shape, size = girder.shape, getattr(girder.as_cut, plate)
    c = outstand_width(b_f=size.b, t_w=shape.web.t, r=shape.r)
    slenderness = sheet.step(
        plate_slenderness.variant(f"{PLATES[plate]}: plate slenderness"), at=at, c=c, t=size.t,
        epsilon=epsilon(f_y=girder.f_y[plate]), k_sigma=0.43,
    )  # fmt: skip
    rho = sheet.step(outstand_reduction, at=at, lambda_bar_p=slenderness)
    lost = si(only(slender, sheet.step(flange_loss, at=at, rho=rho, c_f=c)))
    return np.minimum(lost, si(getattr(shape, plate).b - shape.web.t))


def _web(
    sheet: Sheet, girder: Girder, loss: Loss, stress_with: Callable[[Loss], Linear], slender: Any,
    a: Quantity | None, at: str,
) -> Loss:  # fmt: skip
    shape, (foot, head) = girder.shape, girder.shape.flat_web
    c, eps = web_width(h_w=shape.web.b, r=shape.r), epsilon(f_y=girder.f_y_max)
    rows = []
    for count in range(1, _PASSES + 1):
        stress = stress_with(loss)
        some, ends = web_compression(shape, stress)
        psi = stress_ratio(**ends)
        found = internal_widths(silently, c, shape.web.t, eps, psi)
        kept, lost = si(found["b_e1"]), si(found["b_lost"]) * (slender & some)
        start = np.where(stress.slope > 0, foot + kept, head - kept - lost)[()]
        before, loss = loss, loss._replace(hole_bottom=start, hole_top=start + lost)
        hole = from_si(loss.hole_bottom, "mm"), from_si(loss.hole_top, "mm")
        rows.append([str(count), *ends.values(), psi, found["rho"], *hole])
        moved = abs(start - before.hole_bottom) + abs(loss.hole_top - before.hole_top)
        if np.all(moved * slender < _SETTLED):
            break
    if single(start):
        header = ["Pass", "sigma_1", "sigma_2", "ψ", "ρ", "Hole from z", "To z"]
        sheet.table("The web: each pass takes its stresses with the last one's hole", header, rows)
    step = partial(sheet.step, at=within(at, "hole"))
    psi = step(stress_ratio.variant("Stress ratio of the last pass"), **ends)
    k_sigma = internal_widths(step, c, shape.web.t, eps, psi)["k_sigma"]
    if a is not None:
        rule = named(long_panel, at)
        sheet.check("long-panel", rule, at=at, a=a, c=only(slender, c), k_sigma=k_sigma)
    return loss
