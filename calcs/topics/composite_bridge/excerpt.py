"""What to print of one station's working, so that a long report stays readable."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Any

from calcs.core.blocks import Block, Check, Note, Step, Table, Value

# Steps that decide a section's method or its stresses, and that no check names.
_BACKGROUND = {
    "class", "b_e1", "b_lost", "N_sh", "N_T", "M_Ed", "M_pl_Rd", "x_pl", "M_el_Rd", "rho_V",
    "M_pl_eff_Rd", "rho_s_min", "x_A", "x_B", "M_A", "M_B", "sigma",
}  # fmt: skip


def needed(blocks: Sequence[Block], ids: Collection[str], *, full: bool) -> list[Block]:
    """These checks, the steps that give their symbols, and the table of their stresses.

    In `full`, every table and note up to the last check is kept too, with the background.
    """
    kept: list[Block] = []
    wanted: set[str] = set()
    table = False
    for block in reversed(blocks):
        if isinstance(block, Check):
            if block.id not in ids:
                continue
            wanted, table = wanted | _symbols(block), table or _takes_stress(block)
        elif not kept:
            continue
        elif isinstance(block, Step | Value):
            symbol = block.key.partition(".")[0]
            if symbol not in wanted and not (full and symbol in _BACKGROUND):
                continue
            wanted = wanted - {symbol} | _symbols(block)
        elif isinstance(block, Table):
            stresses = block.title.endswith("stresses, tension positive")
            if not (full or (table and stresses) or block.title.startswith("The flow")):
                continue
            table = table and not stresses
        elif not full or (is_heading(block) and is_heading(kept[-1])):
            continue
        kept.append(block)
    return kept[::-1]


def _symbols(block: Block) -> set[str]:
    return {name.rstrip("_") for name in getattr(block, "arguments", ())}


def _takes_stress(check: Check) -> bool:
    return any(name.startswith(("sigma", "w_k")) for name in check.arguments)


def is_heading(block: Block) -> bool:
    return isinstance(block, Note) and block.style == "heading"


class Shown:
    """The steps, tables and notes that a section holds, so that none is printed twice."""

    def __init__(self) -> None:
        self.marks: set[tuple[Any, ...] | None] = set()
        self.told = False

    def new(self, blocks: Sequence[Block]) -> list[Block]:
        fresh = [b for b in blocks if _mark(b) is None or _mark(b) not in self.marks]
        self.marks.update(map(_mark, fresh))
        pairs = pairwise(fresh)
        kept = [a for a, b in pairs if not (is_heading(a) and is_heading(b))] + fresh[-1:]
        if len(fresh) < len(blocks) and not self.told:
            self.told = True
            return [Note("From here on, what this section has shown is not repeated."), *kept]
        return kept


def _mark(block: Block) -> tuple[Any, ...] | None:
    def plain(cell: Any) -> Any:
        return cell if isinstance(cell, str | None) else f"{getattr(cell, 'm', cell):.7g}"

    match block:
        case Step():
            return block.key.partition(".")[0], block.title, *map(plain, block.arguments.values())
        case Value():
            return block.key, block.title, plain(block.value)
        case Table():
            return block.title, *(plain(cell) for row in block.rows for cell in row)
        case Note(style="note"):
            return (block.text,)
    return None
