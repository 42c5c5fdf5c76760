"""A stress history: typed as a short list, or a file that is known by its path and its hash."""

import hashlib
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from calcs.codes.en1993.materials import E_a
from calcs.core import tables
from calcs.core.errors import quoted
from calcs.core.kinds import Amounts, Kind, fold
from calcs.core.tables import Row, is_number, split_heading
from calcs.core.units import magnitude, quantity
from calcs.mechanics.curves import Array

MAX_SAMPLES = 10_000_000
MAX_BYTES = 600_000_000
GREATEST = 5000.0  # MPa; beyond it a sample is a logger's mark for a gap, or in another unit

_TYPED = Amounts("MPa", -GREATEST, GREATEST)
_FILE = re.compile(r"(.*\.[A-Za-z]\w{1,4})(?:\s+sha256:(\w*))?", re.DOTALL)
_MICROSTRAIN = ("με", "μm/m", "um/m", "ue", "microstrain", "μstrain", "ustrain")
_NAMES = re.compile(r"stress|strain|sigma|σ|τ|jännitys|venymä", re.IGNORECASE)


@dataclass(frozen=True)
class History:
    """Either `typed` stresses in MPa, or a file's `path`, `digest` and content."""

    typed: tuple[float, ...] = ()
    path: str = ""
    digest: str = ""
    data: bytes = field(default=b"", compare=False, repr=False)


class Samples(NamedTuple):
    """Stresses in MPa, and where in the file they stand."""

    stresses: Array
    origin: str = ""


class HistoryKind(Kind):
    """Saved inputs hold a file's path and hash, so a rerun notices a change."""

    def read(self, raw: object) -> History:
        named = _FILE.fullmatch(str(raw).strip()) if isinstance(raw, str | Path) else None
        if not named:
            return History(tuple(_TYPED.read(raw).m.tolist()))
        path, saved = named.groups()
        try:
            data = tables.load_table(Path(path), MAX_BYTES)
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None
        digest = hashlib.sha256(data).hexdigest()
        if saved is not None and saved.lower() != digest:
            raise ValueError(
                f"{path} has changed since these inputs were saved; restore it, or give its path "
                "alone to use it as it is now"
            )
        return History(path=path, digest=digest, data=data)

    def describe(self) -> str:
        return "a list of stresses, or the path of a .csv, .tsv, .txt or .xlsx file"

    def write(self, value: History) -> str:
        if value.typed:
            return _TYPED.from_sliders(value.typed)
        return f"{value.path} sha256:{value.digest}"

    def show(self, value: History) -> str:
        if value.typed:
            return self.write(value)
        return f"{Path(value.path).name}, SHA-256 hash {value.digest[:16]}…"

    def locate(self, raw: object, folder: Path) -> object:
        """A file that has moved with its saved inputs is found beside them; the hash vouches."""
        named = _FILE.fullmatch(str(raw).strip()) if isinstance(raw, str | Path) else None
        if not named:
            return raw
        path, beside = folder / named[1], folder / re.split(r"[\\/]", named[1])[-1]
        if named[2] is None:
            return str(path.absolute())
        found = beside if not path.exists() and beside.exists() else path
        return f"{found.absolute()} sha256:{named[2]}"


def unit_size(spelling: str) -> float | None:
    """The MPa in one unit of stress, or in one microstrain of steel; None for any other unit."""
    if unicodedata.normalize("NFKC", spelling).casefold() in _MICROSTRAIN:
        return float(magnitude(E_a, "MPa") * 1e-6)
    try:
        return float(magnitude(quantity(1.0, spelling), "MPa"))
    except (ValueError, TypeError):
        return None


@lru_cache(maxsize=1)
def samples(history: History, column: str | None = None, units: str | None = None) -> Samples:
    """The stresses, or ValueError with the cause. `column` is a heading or a number from 1."""
    if history.typed:
        return Samples(np.array(history.typed))
    rows = tables.read_rows(history.data)
    head = list(islice(rows, tables.HEAD))
    if not head:
        raise ValueError("the file is empty")
    start, index, headings = _layout(head, column)
    name, stated = _name_and_unit(headings[index]) if index < len(headings) else ("", "")
    size = _size(stated, units, name or f"column {index + 1}")
    first = head[min(start, len(head) - 1)]
    width = len(headings) or max(len(row.cells) for row in head)
    if not headings and width == 1 and any("," in row.cells[0] for row in head):
        raise ValueError("the commas may part columns or mark decimals; add a header row")
    stresses = size * tables.read_column(chain(head[start:], rows), index, width, MAX_SAMPLES)
    if len(stresses) < 2:
        raise ValueError("a history needs at least two samples")
    if abs(stresses[worst := int(np.argmax(np.abs(stresses)))]) > GREATEST:
        row = next(islice(tables.read_rows(history.data), start + worst, None))
        raise ValueError(
            f"row {row.number}, column {index + 1}: {row.cell(index)} is beyond {GREATEST:g} MPa; "
            "check the unit, and remove any marks for missing samples"
        )
    heading = f" (`{name.replace('`', '')}`)" if name else ""
    origin = f"column {index + 1}{heading}, {len(stresses)} of them from row {first.number} on"
    return Samples(stresses, f"{origin}; each `{stated or units}` in the file is {size:g} MPa")


def _size(stated: str, given: str | None, column: str) -> float:
    sizes = {unit_size(spelling) for spelling in (stated, given) if spelling}
    if not sizes:
        raise ValueError(
            f"{quoted(column)} has no unit; head it as 'stress [MPa]', or give history_unit"
        )
    if len(sizes) > 1:
        raise ValueError(f"the file is in {quoted(stated)}, but history_unit is {given}")
    if (size := sizes.pop()) is None:
        raise ValueError(f"{quoted(stated)} is neither a unit of stress nor microstrain")
    return size


def _name_and_unit(heading: str) -> tuple[str, str]:
    """Beside brackets, `stress MPa`, `stress_MPa` and `stress, MPa` state a unit."""
    name, stated = split_heading(heading)
    if stated:
        return name, stated
    for gap in re.finditer(r"^|[\s,_/]+", heading):
        if unit_size(heading[gap.end() :]):
            return heading[: gap.start()], heading[gap.end() :]
    return heading, ""


def _columns(headings: Sequence[str], wanted: str | None) -> list[int]:
    parts = [_name_and_unit(heading) for heading in headings]
    if wanted and not wanted.isdecimal():
        return [i for i, h in enumerate(headings) if fold(wanted) in (fold(h), fold(parts[i][0]))]
    with_unit = [i for i, (_, stated) in enumerate(parts) if unit_size(stated)]
    return with_unit or [i for i, (name, _) in enumerate(parts) if _NAMES.search(name)]


def _is_header(cells: Sequence[str], wanted: str | None) -> bool:
    return bool(_columns(cells, wanted)) and not any(re.match(r"[-+−]?\d", c) for c in cells)


def _has_unit(headings: Sequence[str]) -> bool:
    return any(unit_size(_name_and_unit(heading)[1]) for heading in headings)


def _layout(head: list[Row], wanted: str | None) -> tuple[int, int, list[str]]:
    """How many rows precede the samples, the samples' column, and the headings."""
    start, headings = 0, list[str]()
    for position, row in enumerate(head):
        if any(map(is_number, row.cells)):
            if headings and position == start:
                break
        elif position and any(unit_size(cell.strip("[]()")) for cell in row.cells):
            names = head[position - 1]  # this row holds the units of the one above
            width = max(len(names.cells), len(row.cells))
            start = position + 1
            headings = [f"{names.cell(i)} [{row.cell(i).strip('[]()')}]" for i in range(width)]
        elif _is_header(row.cells, wanted) and _has_unit(row.cells) >= _has_unit(headings):
            start, headings = position + 1, row.cells
    if not headings and not any(map(is_number, head[0].cells)) and head[0].cells[0][:1].isalpha():
        start, headings = 1, head[0].cells
    if wanted and wanted.isdecimal():
        if int(wanted) < 1:
            raise ValueError("history_column counts from 1")
        return start, int(wanted) - 1, headings
    found = _columns(headings, wanted)
    if len(found) == 1:
        return start, found[0], headings
    if not wanted and all(len(row.cells) == 1 for row in head[max(start - 1, 0) :]):
        return start, 0, headings
    cause = f"no one column is headed {quoted(wanted)}" if wanted else "the column is not clear"
    offered = f" ({', '.join(map(quoted, headings[:12]))})" if headings else ""
    raise ValueError(f"{cause}; give its heading{offered} or its number as history_column")
