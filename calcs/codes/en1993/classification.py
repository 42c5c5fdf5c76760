"""The class of plates in compression, and of an I-section from its real stresses."""

from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993.i_section import PLATES, Girder, ISection
from calcs.codes.en1993.materials import epsilon
from calcs.codes.standards import EN_1993_1_1, EN_1994
from calcs.codes.stations import choose, within
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity
from calcs.mechanics.strips import Linear

_TABLE = EN_1993_1_1("Table 5.2")
_TRACE = 1e-6  # stands in for no compression, where a formula would divide by zero

outstand_width = Formula(
    "c_f = (b_f - t_w) / 2 - r", unit="mm", title="Flat outstand", clause=_TABLE
)
web_width = Formula("c_w = h_w - 2 * r", unit="mm", title="Flat part of the web", clause=_TABLE)
plate_ratio = Formula("r_ct = c / t", title="Width over thickness", clause=_TABLE)
outstand_rule = Formula(
    "class_f = 1 if r_ct <= 9 * epsilon else 2 if r_ct <= 10 * epsilon"
    " else 3 if r_ct <= 14 * epsilon else 4",
    title="Class of the flange",
    clause=_TABLE,
)
stress_ratio = Formula(
    "psi = max(sigma_2 / sigma_1, -3)",
    title="Elastic stress ratio; sigma_1 is the greater compression",
    clause=_TABLE,
)
class_1_limit = Formula(
    "r_1 = 396 * epsilon / (13 * alpha - 1) if alpha > 0.5 else 36 * epsilon / alpha",
    title="Limit of class 1",
    clause=_TABLE,
)
class_2_limit = Formula(
    "r_2 = 456 * epsilon / (13 * alpha - 1) if alpha > 0.5 else 41.5 * epsilon / alpha",
    title="Limit of class 2",
    clause=_TABLE,
)
class_3_limit = Formula(
    "r_3 = 42 * epsilon / (0.67 + 0.33 * psi) if psi > -1"
    " else 62 * epsilon * (1 - psi) * sqrt(-psi)",
    title="Limit of class 3",
    clause=_TABLE,
)
internal_rule = Formula(
    "class_w = 1 if r_ct <= r_1 else 2 if r_ct <= r_2 else 3 if r_ct <= r_3 else 4",
    title="Class of the web",
    clause=_TABLE,
)
section_rule = Formula(
    "class = max(class_top, class_w, class_bottom)",
    title="Class of the section",
    clause=EN_1993_1_1("5.5.2(6)"),
)
tee_class = Criterion(
    "max(h_s / t_s, (b_f - t_s) / (2 * t_f)) <= 14 * epsilon",
    kind="scope",
    title="The tee is not in class 4",
    clause=EN_1993_1_1("Table 5.2"),
)

round_class = Criterion(
    "d / t <= 90 * epsilon**2",
    kind="scope",
    title="The tube is not in class 4",
    clause=EN_1993_1_1("Table 5.2"),
)

box_class = Criterion(
    "(b - 3 * t) / t <= 42 * epsilon",
    kind="scope",
    title="The tube is not in class 4",
    clause=EN_1993_1_1("Table 5.2"),
)


class Classes(NamedTuple):
    """Plain numbers. A `slender` web is beyond the class 3 limit, whatever its plastic class."""

    top: Any
    web: Any
    bottom: Any
    section: Any
    slender: Any


def outstand_class(
    sheet: Sheet, c: Quantity, t: Quantity, f_y: Quantity, *, symbol: str = "class_f", at: str
) -> Quantity:
    """The class of an outstand in uniform compression."""
    eps = sheet.step(epsilon, at=at, f_y=f_y)
    ratio = sheet.step(plate_ratio.variant(c="c_f", t="t_f"), at=at, c_f=c, t_f=t)
    return sheet.step(outstand_rule.variant(class_f=symbol), at=at, r_ct=ratio, epsilon=eps)


def internal_class(
    sheet: Sheet, c: Quantity, t: Quantity, f_y: Quantity, alpha: Any, psi: Any, *, at: str
) -> tuple[Quantity, Any]:
    """The class of a plate held at both edges, and whether it is beyond the class 3 limit.

    `alpha` is its compressed share when plastic, and `psi` its elastic stress ratio.
    """
    eps = sheet.step(epsilon, at=at, f_y=f_y)
    ratio = sheet.step(plate_ratio.variant(c="c_w", t="t_w"), at=at, c_w=c, t_w=t)
    r_3 = sheet.step(class_3_limit, at=at, epsilon=eps, psi=psi)
    if not np.any(alpha > 0):
        title = "Class of the web, which is wholly in tension when plastic"
        return sheet.value("class_w", 1.0, title, _TABLE, at=at), ratio.m > r_3.m
    alpha = np.maximum(alpha, _TRACE)
    r_2 = sheet.step(class_2_limit, at=at, epsilon=eps, alpha=alpha)
    r_1 = sheet.step(class_1_limit, at=at, epsilon=eps, alpha=alpha)
    found = sheet.step(internal_rule, at=at, r_ct=ratio, r_1=r_1, r_2=r_2, r_3=r_3)
    return found, ratio.m > r_3.m


def free_class(girder: Girder, plate: str) -> Any:
    """The class that a flange has when it is compressed and nothing holds it."""
    shape, size = girder.shape, getattr(girder.as_cut, plate)
    ratio = outstand_width(b_f=size.b, t_w=shape.web.t, r=shape.r) / size.t
    return outstand_rule(r_ct=ratio, epsilon=epsilon(f_y=girder.f_y[plate])).m


def web_compression(shape: ISection, stress: Linear) -> tuple[Any, dict[str, Quantity]]:
    """Where the flat web has compression, and `sigma_1` and `sigma_2` with it positive.

    A station with none gets a trace of it, and so psi = -3.
    """
    foot, head = (-stress(z) for z in shape.flat_web)
    sigma_1, sigma_2 = np.maximum(foot, head), np.minimum(foot, head)
    some = sigma_1 > 0
    return some, {
        "sigma_1": from_si(np.where(some, sigma_1, _TRACE)[()], "MPa"),
        "sigma_2": from_si(np.where(some, sigma_2, -1.0)[()], "MPa"),
    }


def classify(
    sheet: Sheet, girder: Girder, sagging: Any, z_pl: Any, stress: Linear, *, held: Any = False,
    at: str = "",
) -> Classes:  # fmt: skip
    """From the plastic axis `z_pl` and the elastic `stress`. Studs may have `held` the top.

    The web takes the highest strength of the three plates, as a hybrid girder must.
    """
    shape = girder.shape
    low, high, h = shape.levels
    compressed = {
        "top": np.where(sagging, z_pl < h, z_pl > high) | (stress((high + h) / 2) < 0),
        "bottom": np.where(sagging, z_pl < low, True) | (stress(low / 2) < 0),
    }
    top = _flange(sheet, girder, "top", compressed["top"], held, at)
    web, slender = _web(sheet, girder, sagging, z_pl, stress, within(at, "web"))
    bottom = _flange(sheet, girder, "bottom", compressed["bottom"], False, at)
    whole = sheet.step(section_rule, at=at, class_top=top, class_w=web, class_bottom=bottom)
    numbers = (np.asarray(found.m)[()] for found in (top, web, bottom, whole))
    return Classes._make([*numbers, slender])


def _flange(
    sheet: Sheet, girder: Girder, plate: str, compressed: Any, held: Any, at: str
) -> Quantity:
    shape, at, free = girder.shape, within(at, plate), compressed & np.logical_not(held)
    if not np.any(free):
        why, clause = "in tension", _TABLE
        if np.any(compressed):
            why, clause = "held by the studs", EN_1994("5.5.2(1)")
        return sheet.value(f"class_{plate}", 1.0, f"{PLATES[plate]}, {why}", clause, at=at)
    size = getattr(girder.as_cut, plate)
    rule = outstand_width.variant(f"{PLATES[plate]}, in compression: flat outstand")
    c = sheet.step(rule, at=at, b_f=size.b, t_w=shape.web.t, r=shape.r)
    found = outstand_class(sheet, c, size.t, girder.f_y[plate], symbol=f"class_{plate}", at=at)
    return choose(free, found, quantity(1.0))


def _web(
    sheet: Sheet, girder: Girder, sagging: Any, z_pl: Any, stress: Linear, at: str
) -> tuple[Quantity, Any]:
    shape = girder.shape
    foot, head = shape.flat_web
    c = sheet.step(web_width, at=at, h_w=shape.web.b, r=shape.r)
    share = np.clip(np.where(sagging, head - z_pl, z_pl - foot) / (head - foot), 0, 1)
    sheet.value("alpha", share, "Share of c_w that is compressed when plastic", _TABLE, at=at)
    some, ends = web_compression(shape, stress)
    if np.any(some):
        psi = sheet.step(stress_ratio, at=at, **ends)
    else:
        psi = sheet.value("psi", -3.0, "Stress ratio, taken so with no elastic compression", at=at)
    found, slender = internal_class(sheet, c, shape.web.t, girder.f_y_max, share, psi, at=at)
    return found, slender & some
