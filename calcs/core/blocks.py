"""The plain data that a sheet is made of."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from calcs.core.formula import Arguments, Criterion, Formula
from calcs.core.units import Quantity

Status = Literal["pass", "fail", "outside"]
Verdict = Literal["pass", "fail", "incomplete", "none"]
Cell = str | float | Quantity | None


@dataclass(frozen=True)
class Step:
    """A formula worked out."""

    key: str
    title: str
    clause: str
    formula: Formula
    arguments: Arguments
    value: Quantity


@dataclass(frozen=True)
class Value:
    """A value that is looked up, given or found by a solver."""

    key: str
    title: str
    clause: str
    value: Quantity


@dataclass(frozen=True)
class Check:
    """A demand against a resistance. `reason` says why a check is `outside`.

    On arrays of stations, `ratios` holds each one's utilisation and the rest tell of the worst.
    """

    id: str
    title: str
    clause: str
    status: Status
    utilisation: float | None = None
    reason: str = ""
    demand: Quantity | None = None
    resistance: Quantity | None = None
    criterion: Criterion | None = None
    arguments: Arguments = field(default_factory=dict)
    ratios: Any = None

    @property
    def kind(self) -> str:
        return self.criterion.kind if self.criterion else "scope"

    @property
    def severity(self) -> tuple[int, float]:
        """Orders checks from the best to the worst: by status, then by utilisation."""
        used = self.utilisation or 0.0
        return ("pass", "outside", "fail").index(self.status), 0.0 if math.isnan(used) else used


@dataclass(frozen=True)
class Table:
    """A column of quantities is shown with its unit in the header."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Figure:
    """`draw` gives SVG, and is called only when the figure is shown."""

    caption: str
    draw: Callable[[], str]


@dataclass(frozen=True)
class Note:
    text: str
    style: Literal["note", "heading"] = "note"


Block = Step | Value | Check | Table | Figure | Note


@dataclass
class Section:
    id: str
    title: str
    blocks: list[Block] = field(default_factory=list)
