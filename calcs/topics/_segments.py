"""The `segments` of a plate girder: its plates, grade, bars and studs along the length.

The first row describes all of the girder. Each later row changes its own cells where it says, so
one table serves any spans.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.core.errors import quoted
from calcs.core.kinds import Amount, Count, Grade, Kind, Plate, PlateSize
from calcs.core.numbers import exact, show
from calcs.core.reading import read_list
from calcs.core.rows import Column, Row, Rows
from calcs.core.units import Quantity, quantity, si

PLATES = ("top_flange", "web", "bottom_flange")
_PLACE = re.compile(
    r"(?P<all>all)|span *(?P<span>[0-9]{1,3})"
    r"|(?:(?P<group>piers|ends|midspans)|support *(?P<support>[0-9]{1,3}) *(?=±|\+-))"
    r" *(?:±|\+-)? *(?P<reach>.+)"
)


@dataclass(frozen=True)
class Place:
    """A `reach` runs to each side, in metres or in % of the span there."""

    name: str
    number: int = 0
    reach: Quantity | None = None
    between: tuple[float, float] = (0.0, 0.0)

    def __str__(self) -> str:
        if self.name == "between":
            return f"{' to '.join(map(exact, self.between))} m"
        text = f"{self.name} {self.number}" if self.number else self.name
        if self.reach is None:
            return text
        return f"{text}{' ±' * bool(self.number)} {exact(self.reach.m)} {_unit(self.reach)}"

    def fault(self, spans: Quantity) -> str:
        """Why it is not on a girder with these spans, if it is not."""
        length, count = float(si(spans).sum()), len(spans)
        if self.number > count + (self.name == "support") or self.between[1] > length + 1e-6:
            return f"{self} is not on a girder of {show(length)} m with {count + 1} supports"
        return ""

    def stretches(self, spans: Any) -> list[tuple[float, float]]:
        """From and to, in metres, on a girder with these spans in metres."""
        supports, count = np.concatenate([[0.0], np.cumsum(spans)]), len(spans)
        if self.reach is None:
            if self.name == "between":
                return [self.between]
            first, last = (self.number - 1, self.number) if self.number else (0, count)
            return [(supports[first], supports[last])]
        reach = si(self.reach) * (spans if _unit(self.reach) == "%" else np.ones(count))
        if self.name == "midspans":
            middles = supports[:-1] + spans / 2
            return list(zip(middles - reach, middles + reach, strict=True))
        chosen = {"piers": range(1, count), "ends": (0, count)}.get(self.name, [self.number - 1])
        beside = np.concatenate([[0.0], reach, [0.0]])
        return [(supports[n] - beside[n], supports[n] + beside[n + 1]) for n in chosen]


def _unit(reach: Quantity) -> str:
    return "%" if reach.dimensionless else "m"


class Where(Kind):
    def read(self, raw: object) -> Place:
        text = " ".join(str(raw).split())
        if " to " in text:
            ends = read_list(text.split(" to "), "m")
            if len(ends) != 2 or not 0 <= ends[0] < ends[1]:
                raise ValueError(f"{quoted(raw)} must run from left to right, from 0 m on")
            return Place("between", between=(ends[0], ends[1]))
        match = _PLACE.fullmatch(text.lower())
        if not match or not int(match["span"] or match["support"] or 1):
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        if not match["reach"]:
            return Place("span", int(match["span"])) if match["span"] else Place("all")
        kind = Amount("%", 0.1, 50) if "%" in text else Amount("m", 0.1, 300)
        number = int(match["support"] or 0)
        return Place(match["group"] or "support", number, kind.read(match["reach"]))

    def describe(self) -> str:
        return (
            "all, piers 15 %, ends 4 m, midspans 25 %, span 2, support 2 ± 6 m, 24 to 40 m "
            "or the like"
        )


class Spaced(NamedTuple):
    """Bars of a diameter, or a number of studs side by side, at a pitch."""

    size: Any
    pitch: Quantity


@dataclass(frozen=True)
class AtPitch(Kind):
    """`16 @ 150 mm` for bars, or `3 @ 200 mm` for studs."""

    size: Kind

    def read(self, raw: object) -> Spaced:
        size, mark, pitch = str(raw).partition("@")
        if not mark:
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        if isinstance(self.size, Amount) and size.strip()[-1:].isdigit():
            size += " mm"
        return Spaced(self.size.read(size), Amount("mm", 20, 2000).read(pitch))

    def describe(self) -> str:
        return "a size, @ and a pitch"

    def write(self, value: Spaced) -> str:
        return f"{exact(getattr(value.size, 'm', value.size))} @ {exact(value.pitch.m)} mm"


_BARS = AtPitch(Amount("mm", 6, 50))
SEGMENTS = Rows((
    Column("where", Where(), "piers 15 %"),
    Column("top_flange", PlateSize(), "600 x 30 mm"),
    Column("web", PlateSize(), "1900 x 16 mm"),
    Column("bottom_flange", PlateSize(), "900 x 40 mm"),
    Column("steel", Grade(STEELS), "S355NL"),
    Column("top_bars", _BARS, "16 @ 125 mm"),
    Column("bottom_bars", _BARS, "16 @ 125 mm"),
    Column("studs", AtPitch(Count(1, 12)), "3 @ 200 mm"),
))  # fmt: skip


@dataclass(frozen=True)
class Piece:
    """A length in metres over which nothing changes. `rows` tells which row gave each cell."""

    start: float
    end: float
    cells: Row
    rows: dict[str, int]

    @property
    def shape(self) -> ISection:
        return ISection(*(self.cells[name] for name in PLATES))

    @property
    def steel(self) -> Steel:
        return self.cells["steel"]  # type: ignore[no-any-return]

    @property
    def steel_key(self) -> tuple[object, ...]:
        """Equal for pieces with the same plates and grade, whatever their bars and studs."""
        return self.steel.name, *(size.m for name in PLATES for size in self.cells[name])


def pieces(rows: Sequence[Row], spans: Quantity) -> list[Piece]:
    """The girder from left to right, for rows that have no `segment_conflicts`."""
    lengths = si(spans)
    stretches = [
        np.round(row["where"].stretches(lengths), 6).reshape(-1, 2).clip(0, lengths.sum())
        for row in rows
    ]
    found: list[Piece] = []
    for start, end in pairwise(np.unique(np.concatenate(stretches).round(6)).tolist()):
        middle = (start + end) / 2
        acting = [
            n for n, s in enumerate(stretches) if any((s[:, 0] < middle) & (middle < s[:, 1]))
        ]
        origin = {name: n for n in acting for name in rows[n] if name != "where"}
        if found and found[-1].rows == origin:
            start = found.pop().start
        found.append(Piece(start, end, {name: rows[n][name] for name, n in origin.items()}, origin))
    return found


def idle_rows(rows: Sequence[Row], girder: Sequence[Piece]) -> list[int]:
    """The numbers of the rows that act nowhere, as one for piers does on a single span."""
    used = {n for piece in girder for n in piece.rows.values()}
    return [n + 1 for n in range(len(rows)) if n not in used]


def shape_at(girder: Sequence[Piece], index: Any) -> ISection:
    """The section of one piece or, with an array of indices, of each."""

    def plate(name: str) -> Plate:
        sizes = np.array([[size.m for size in piece.cells[name]] for piece in girder])[index]
        return Plate(quantity(sizes[..., 0][()], "mm"), quantity(sizes[..., 1][()], "mm"))

    top, web, bottom = map(plate, PLATES)
    return ISection(top, web, bottom)


def segment_conflicts(
    rows: Sequence[Row], spans: Quantity, needed: Sequence[str] = (*PLATES, "steel")
) -> Iterator[str]:
    """Why these rows describe no girder on these spans. The first must give each `needed` cell."""
    if nowhere := [n for n, row in enumerate(rows, 1) if "where" not in row]:
        yield f"row {nowhere[0]} does not say where it acts"
        return
    if rows[0]["where"].name != "all" or any(name not in rows[0] for name in needed):
        yield f"row 1 must be for all of the girder, and give {', '.join(needed)}"
        return
    for n, row in enumerate(rows, 1):
        if cause := row["where"].fault(spans):
            yield f"row {n}: {cause}"
            return
    for piece in pieces(rows, spans):
        top, web, bottom = (piece.cells[name] for name in PLATES)
        if min(top.b, bottom.b) <= web.t:
            yield f"a flange is no wider than the web from {show(piece.start)} m on"
            return
