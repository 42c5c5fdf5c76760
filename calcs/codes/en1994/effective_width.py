"""Effective width of a concrete flange along a continuous girder."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any, Literal

import numpy as np

from calcs.codes.standards import EN_1994
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, si

_FIGURE = EN_1994("Figure 5.1")

simple_span = Formula("L_e = L", unit="m", title="Equivalent span, simple span", clause=_FIGURE)
end_span = Formula("L_e = 0.85 * L", unit="m", title="Equivalent span, end span", clause=_FIGURE)
inner_span = Formula(
    "L_e = 0.70 * L", unit="m", title="Equivalent span, both ends continuous", clause=_FIGURE
)
inner_support = Formula(
    "L_e = 0.25 * (L_left + L_right)",
    unit="m",
    title="Equivalent span, inner support",
    clause=_FIGURE,
)
cantilever = Formula("L_e = 2 * L_c", unit="m", title="Equivalent span, cantilever", clause=_FIGURE)
side_width = Formula(
    "b_ei = min(L_e / 8, b_i)", unit="m", title="Width of one side", clause=EN_1994("5.4.1.2(5)")
)
total_width = Formula(
    "b_eff = b_0 + b_e1 + b_e2",
    unit="m",
    title="Effective width",
    clause=EN_1994("5.4.1.2(5)", "5.3"),
)
end_factor = Formula(
    "beta_i = min(0.55 + 0.025 * L_e / b_ei, 1.0) if b_ei > 0 else 1.0",
    title="End factor of one side",
    clause=EN_1994("5.4.1.2(6)", "5.5"),
)
end_width = Formula(
    "b_eff = b_0 + beta_1 * b_e1 + beta_2 * b_e2",
    unit="m",
    title="Effective width",
    clause=EN_1994("5.4.1.2(6)", "5.4"),
)
transition_width = Formula(
    "b_eff = b_support + (b_span - b_support) * (4 * a / L) if a < L / 4 else b_span",
    unit="m",
    title="Effective width at x",
    clause=_FIGURE,
)
greatest_width = Criterion(
    "b_eff <= L / 4 + b_f",
    unit="m",
    kind="scope",
    title="Effective width against the span",
    clause=EN_1994("5.4.1.2(5)"),
)


@dataclass(frozen=True)
class Girder:
    """Spans, and the cantilevers beyond the first and last support. x starts at support 1."""

    spans: Quantity
    left: Quantity
    right: Quantity

    @property
    def supports(self) -> list[float]:
        """x of each support, in metres."""
        return list(accumulate(si(self.spans).tolist(), initial=0.0))


@dataclass(frozen=True)
class Region:
    """A span or a support. At an `end` support, `L_e` and the sides are those of the end span."""

    key: str
    kind: Literal["span", "support", "cantilever", "end"]
    L_e: Quantity
    sides: tuple[Quantity, Quantity]  # effective, with beta_i applied
    b_eff: Quantity

    @property
    def label(self) -> str:
        return self.key.replace("_", " ").capitalize()


def effective_widths(
    sheet: Sheet, girder: Girder, b_0: Quantity, b: tuple[Quantity, Quantity],
    given: dict[str, Quantity] | None = None,
) -> list[Region]:  # fmt: skip
    """The width in each region, from left to right. `given` holds the user's own L_e by key."""
    count, regions = len(girder.spans), {}
    overhangs = {1: girder.left, count + 1: girder.right}

    def plain(key: str, kind: Any, rule: Formula, **lengths: Quantity) -> None:
        sheet.heading(key.replace("_", " ").capitalize())
        if given and key in given:
            L_e = sheet.value("L_e", given[key], "Equivalent span, as given", at=key)
        else:
            L_e = sheet.step(rule, at=key, **lengths)
        b_e1, b_e2 = (
            sheet.step(
                side_width.variant(f"Width of side {i}", b_ei=f"b_e{i}", b_i=f"b_{i}"),
                at=key,
                **{"L_e": L_e, f"b_{i}": b[i - 1]},
            )
            for i in (1, 2)
        )
        b_eff = sheet.step(total_width, at=key, b_0=b_0, b_e1=b_e1, b_e2=b_e2)
        regions[key] = Region(key, kind, L_e, (b_e1, b_e2), b_eff)

    for n, L in enumerate(girder.spans, 1):
        free_ends = sum(end in overhangs and overhangs[end].m == 0 for end in (n, n + 1))
        plain(f"span_{n}", "span", (inner_span, end_span, simple_span)[free_ends], L=L)
    for n in range(1, count + 2):
        key = f"support_{n}"
        if n not in overhangs:
            L_left, L_right = girder.spans[n - 2 : n]
            plain(key, "support", inner_support, L_left=L_left, L_right=L_right)
        elif overhangs[n].m > 0:
            plain(key, "cantilever", cantilever, L_c=overhangs[n])
        else:
            regions[key] = _end_support(sheet, key, regions[f"span_{min(n, count)}"], b_0)
    order = [f"{kind}_{n}" for n in range(1, count + 2) for kind in ("support", "span")]
    return [regions[key] for key in order[:-1]]


def _end_support(sheet: Sheet, key: str, span: Region, b_0: Quantity) -> Region:
    sheet.heading(
        f"{key.replace('_', ' ').capitalize()}, with L_e and b_ei of {span.label.lower()}"
    )
    b_e1, b_e2 = span.sides
    beta_1, beta_2 = (
        sheet.step(
            end_factor.variant(f"End factor of side {i}", beta_i=f"beta_{i}", b_ei=f"b_e{i}"),
            at=key,
            **{"L_e": span.L_e, f"b_e{i}": span.sides[i - 1]},
        )
        for i in (1, 2)
    )
    b_eff = sheet.step(
        end_width, at=key, b_0=b_0, beta_1=beta_1, b_e1=b_e1, beta_2=beta_2, b_e2=b_e2
    )
    return Region(key, "end", span.L_e, (beta_1 * b_e1, beta_2 * b_e2), b_eff)


def outline(girder: Girder, widths: list[Quantity]) -> tuple[list[float], list[float]]:
    """The corners (x, width) in metres of a width that is given for each region.

    It changes linearly over a quarter of each span, and is constant along a cantilever.
    """
    supports, b = girder.supports, [float(si(width)) for width in widths]
    corners = [(-float(si(girder.left)), b[0]), (0.0, b[0])]
    for n, (start, end) in enumerate(pairwise(supports)):
        quarter = (end - start) / 4
        corners += [(start + quarter, b[2 * n + 1]), (end - quarter, b[2 * n + 1])]
        corners += [(end, b[2 * n + 2])]
    corners += [(supports[-1] + float(si(girder.right)), b[-1])]
    return [x for x, _ in corners], [width for _, width in corners]


def width_along(girder: Girder, widths: list[Quantity], x: Quantity) -> Quantity:
    """A width that is given for each region, at one position or an array of them."""
    return from_si(np.interp(si(x), *outline(girder, widths)), "m")
