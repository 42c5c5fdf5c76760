"""A welded or rolled I-section and its strengths. Heights z run up from its underside."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993.materials import Steel, yield_strength
from calcs.codes.standards import EN_1993_1_1, EN_1993_1_5
from calcs.codes.stations import single
from calcs.core.formula import Criterion, Formula
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, magnitude, quantity, si
from calcs.mechanics.plastic import Block, Plastic
from calcs.mechanics.strips import Properties, Strip, fillets, properties, rectangle

PLATES = {"top": "Top flange", "web": "Web", "bottom": "Bottom flange"}
_SYMBOLS = {"top": "f_y_top", "web": "f_yw", "bottom": "f_y_bot"}

design_strength = Formula(
    "f_yd = f_y / gamma_M0", unit="MPa", title="Design strength", clause=EN_1993_1_1("6.1")
)
hybrid_limit = Criterion(
    "f_yf <= 2 * f_yw",
    unit="MPa",
    kind="scope",
    title="Strength of the flanges of a hybrid girder",
    clause=EN_1993_1_5("4.3(6)"),
)


class Loss(NamedTuple):
    """What buckling takes away, in metres: width of each flange, and a hole in the web."""

    top: Any = 0.0
    bottom: Any = 0.0
    hole_bottom: Any = 0.0
    hole_top: Any = 0.0

    @property
    def flanges(self) -> "Loss":
        return Loss(self.top, self.bottom)


GROSS = Loss()


@dataclass(frozen=True)
class ISection:
    """`web` is the clear height between the flanges, and `r` a rolled section's root radius."""

    top: Plate
    web: Plate
    bottom: Plate
    r: Quantity = quantity(0.0, "mm")  # noqa: RUF009
    name: str = ""

    @cached_property
    def rolled(self) -> bool:
        return bool(np.any(self.r.m > 0))

    @cached_property
    def h(self) -> Quantity:
        return self.bottom.t + self.web.b + self.top.t

    @cached_property
    def levels(self) -> tuple[Any, Any, Any]:
        """z of the web's two ends and of the top, in metres."""
        return si(self.bottom.t), si(self.bottom.t) + si(self.web.b), si(self.h)

    @cached_property
    def flat_web(self) -> tuple[Any, Any]:
        """z of the ends of the web's flat part, in metres."""
        return self.levels[0] + si(self.r), self.levels[1] - si(self.r)

    @cached_property
    def gross(self) -> Properties:
        return properties(self.strips())

    @cached_property
    def _widths(self) -> tuple[Any, ...]:
        return si(self.top.b), si(self.web.t), si(self.bottom.b), si(self.r)

    def parts(self, loss: Loss = GROSS) -> dict[str, list[Strip]]:
        """The strips of `top`, `web` and `bottom`, from the top. Fillets go with the web."""
        (low, high, h), (b_top, t_w, b_bottom, r) = self.levels, self._widths
        web = [rectangle("Web", low, high - low, t_w)]
        if np.any(loss.hole_top > loss.hole_bottom):
            start = np.clip(loss.hole_bottom, low, high)
            end = np.clip(loss.hole_top, start, high)
            web = [
                rectangle("Web, upper", end, high - end, t_w),
                rectangle("Web, lower", low, start - low, t_w),
            ]
        if self.rolled:
            web.insert(0, fillets("Top fillets", high, r, upward=False))
            web.append(fillets("Bottom fillets", low, r, upward=True))
        return {
            "top": [rectangle(PLATES["top"], high, h - high, b_top - loss.top)],
            "web": web,
            "bottom": [rectangle(PLATES["bottom"], 0 * low, low, b_bottom - loss.bottom)],
        }

    def strips(self, loss: Loss = GROSS) -> list[Strip]:
        return [strip for part in self.parts(loss).values() for strip in part]


@dataclass(frozen=True)
class Girder:
    """A section with f_y and f_yd by plate: `top`, `web` and `bottom`. See `girder`."""

    shape: ISection
    f_y: dict[str, Quantity]
    f_yd: dict[str, Quantity]
    grade: Any  # the highest nominal strength in MPa, such as 420
    whole: ISection | None = None  # before shear lag narrowed its flanges

    @property
    def as_cut(self) -> ISection:
        """The plates that buckle."""
        return self.whole or self.shape

    @cached_property
    def f_y_max(self) -> Quantity:
        top, web, bottom = (magnitude(self.f_y[plate], "MPa") for plate in PLATES)
        return quantity(np.maximum(np.maximum(top, web), bottom), "MPa")

    def blocks(self, loss: Loss = GROSS, web: Any = 1.0) -> list[Block]:
        """For the plastic solver. `web` is the share of the web's strength that bending has."""
        f_yd = {plate: si(self.f_yd[plate]) * (web if plate == "web" else 1) for plate in PLATES}
        parts = self.shape.parts(loss)
        return [Block(strip, f_yd[p], f_yd[p]) for p in PLATES for strip in parts[p]]


def girder(
    sheet: Sheet, shape: ISection, steel: Steel, f_y: Quantity | None = None, *,
    top: Steel | None = None, web: Steel | None = None, at: str = "",
) -> Girder:  # fmt: skip
    """Look the strengths up. `top` and `web` are other grades; `f_y` overrides `steel` only."""
    if shape.rolled:
        thickest = np.maximum(shape.top.t, shape.web.t)
        found = dict.fromkeys(PLATES, yield_strength(sheet, steel, thickest, f_y, at=at))
    else:
        found = {
            plate: yield_strength(
                sheet, own or steel, getattr(shape, plate).t, None if own else f_y,
                symbol=_SYMBOLS[plate], at=at,
            )
            for plate, own in zip(PLATES, (top, web, None), strict=True)
        }  # fmt: skip
    grade = max(own.nominal for own in (steel, top, web) if own)
    return with_strengths(sheet, shape, found, grade, at=at)


def with_strengths(
    sheet: Sheet, shape: ISection, f_y: dict[str, Quantity], grade: Any, *, at: str = ""
) -> Girder:
    """A girder whose yield strengths are known, as when grades vary along it."""
    gamma_M0 = sheet.national("gamma_M0")
    if f_y["top"] is f_y["web"] is f_y["bottom"]:
        f_yd = sheet.step(design_strength, at=at, f_y=f_y["web"], gamma_M0=gamma_M0)
        return Girder(shape, f_y, dict.fromkeys(PLATES, f_yd), grade)
    design = {}
    for plate, symbol in _SYMBOLS.items():
        title = f"Design strength, {PLATES[plate].lower()}"
        rule = design_strength.variant(title, f_y=symbol, f_yd=design_symbol(plate))
        design[plate] = sheet.step(rule, at=at, gamma_M0=gamma_M0, **{symbol: f_y[plate]})
    result = Girder(shape, f_y, design, grade)
    if np.any(result.f_y_max > f_y["web"]):
        sheet.check("hybrid", hybrid_limit, at=at, f_yf=result.f_y_max, f_yw=f_y["web"])
    return result


def design_symbol(plate: str) -> str:
    return {"top": "f_yd_top", "web": "f_ywd", "bottom": "f_yd_bot"}[plate]


def strip_table(sheet: Sheet, title: str, strips: list[Strip]) -> None:
    """The parts from which a checker can work the properties out."""
    if single(*(x for strip in strips for x in strip[1:])):
        rows = [
            [s.name, *(from_si(z, "mm") for z in (s.bottom, s.top, s.z)), from_si(s.area, "mm2")]
            for s in strips
            if s.area > 0
        ]
        sheet.table(title, ["Part", "From z", "To z", "Centroid z", "Area"], rows)


def force_table(sheet: Sheet, title: str, result: Plastic) -> None:
    """The stress blocks: their forces add up to zero, and their moments to the resistance."""
    if not single(result.z):
        return
    rows: list[list[Any]] = []
    for side in (0, 1):
        parts = zip(result.blocks, result.forces[side], result.heights[side], strict=True)
        for block, force, z in sorted(parts, key=lambda part: -part[2]):
            if abs(force) > 1:
                stress, arm = block.tension if force > 0 else -block.compression, abs(z - result.z)
                rows.append([
                    block.strip.name, from_si(force / stress, "mm2"), from_si(stress, "MPa"),
                    from_si(force, "kN"), from_si(arm, "mm"), from_si(abs(force) * arm, "kNm"),
                ])  # fmt: skip
    total = from_si(round(result.forces.sum()), "kN")
    rows.append(["Sum", "", "", total, "", from_si(result.M, "kNm")])
    sheet.table(title, ["Part", "Area", "Stress", "Force", "From the axis", "Moment"], rows)
