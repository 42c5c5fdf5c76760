"""The loads on an influence line, in a table whose last column adds up to their effect."""

import numpy as np

from calcs.core.blocks import Cell
from calcs.core.sheet import Sheet
from calcs.core.units import from_si
from calcs.mechanics.curves import Curves
from calcs.mechanics.placement import Placement
from calcs.topics._combinations import amount

_MOST_ROWS = 20


def write_standing(sheet: Sheet, title: str, placement: Placement, line: Curves, unit: str) -> None:
    """`unit` is kNm for a moment's line, and kN for a force's. The least effects share a row."""
    ordinate, area = ("m", "m2") if unit == "kNm" else ("", "m")
    found: list[tuple[float, list[Cell]]] = []
    for x, force in sorted(placement.axles[0].tolist()):
        eta = line.at(x).item()
        place = from_si(round(x, 3), "m")
        found.append(
            (force * eta, ["Axle", place, None, from_si(force, "kN"), amount(eta, ordinate)])
        )
    for start, end, q in placement.covered(0):
        ends = np.clip([start, end], *line.knots[0, [0, -1]])
        A, places = np.diff(line.area_to(ends)).item(), from_si(ends.round(3), "m")
        found.append((q * A, ["Uniform", *places, from_si(q, "kN/m"), amount(A, area)]))
    found = [(effect, cells) for effect, cells in found if abs(effect) > 0.5]
    large = np.argsort([-abs(effect) for effect, _ in found], kind="stable")[:_MOST_ROWS]
    rows = [[*cells, amount(effect, unit)] for n, (effect, cells) in enumerate(found) if n in large]
    if rest := [effect for n, (effect, _) in enumerate(found) if n not in large]:
        rows.append([f"{len(rest)} smaller", None, None, None, None, amount(sum(rest), unit)])
    if rows:
        header = ["Load", "x", "To x", "Size", "Ordinate or area", "Effect"]
        kept = [n for n in range(len(header)) if any(row[n] is not None for row in rows)]
        sheet.table(title, [header[n] for n in kept], ([row[n] for n in kept] for row in rows))
