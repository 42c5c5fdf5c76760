"""Influence lines and envelopes along a girder. Lengths are in metres and forces in kN."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from calcs.core.numbers import show
from calcs.drawing.sketch import LETTER, Point, Sketch, View, bearing
from calcs.drawing.style import ACCENT, FAINT, INK, STEEL, TINT, WARM, WIDTH, drawing
from calcs.mechanics.beam import Beam
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.placement import Placement

_LEFT, _RIGHT = 7.0, WIDTH - 7
_PENS = ((ACCENT, "-"), (WARM, "--"), (STEEL, ":"), (FAINT, "-."))


class Panel(NamedTuple):
    """Envelopes by name, each its greatest and least values at `x`. The first is shaded."""

    title: str
    x: Array
    bands: Mapping[str, tuple[Array, Array]]
    downward: bool


@drawing
def station(
    beam: Beam, x: float, line: Curves, loads: Placement, title: str, panel: Panel, effect: str
) -> Figure:
    """One influence line with the `loads` standing on it, above a panel of envelopes."""
    sketch = Sketch(86)
    sketch.text(0, 84, f"{title}: {effect}", "left")
    inside = line.knots[0, :-1, None] + line.lengths[0, :, None] * np.linspace(1e-7, 1 - 1e-7, 25)
    places = inside[line.lengths[0] > 0].ravel()
    eta = line.at(places)[0]
    view = _view(sketch, beam, -eta, 50, 66)
    view.shape(
        [(beam.start, 0), *zip(places, -eta, strict=True), (beam.end, 0)], TINT, edgecolor=ACCENT
    )
    peak = np.abs(eta).argmax()
    side = -1 if places[peak] > (beam.start + beam.end) / 2 else 1
    offset = (2.5 * side, -1.5 * np.sign(eta[peak]))
    view.text(
        places[peak],
        -eta[peak],
        show(round(eta[peak], 5), 3),
        offset,
        ha="left" if side > 0 else "right",
    )
    _loads(sketch, view, beam, loads, 69.5)
    _panel(sketch, beam, panel, 0, 45)
    across = view.at(x, 0)[0]
    marks = [[(across, low), (across, high)] for low, high in ((9, 38), (49, 69.5))]
    sketch.lines(marks, color=FAINT, linestyle="--", linewidth=0.5)
    return sketch.finished()


@drawing
def envelopes(beam: Beam, panels: Sequence[Panel]) -> Figure:
    sketch = Sketch(52 * len(panels))
    for n, panel in enumerate(reversed(panels)):
        _panel(sketch, beam, panel, 52 * n, 52 * n + 50)
    return sketch.finished()


def arrow(x: float, y: float, length: float) -> list[list[Point]]:
    """The lines of a load that stands on a point of the page. A negative one points up."""
    tip, back = (y, 1.5) if length > 0 else (y - length, -1.5)
    return [
        [(x, y), (x, y + abs(length))],
        [(x - 0.5, tip + back), (x, tip), (x + 0.5, tip + back)],
    ]


def _view(sketch: Sketch, beam: Beam, values: Array, bottom: float, top: float) -> View:
    """The girder on its supports, with room for `values` between two levels of the page."""
    low, high = min(values.min(), 0.0), max(values.max(), 0.0)
    scale = (_RIGHT - _LEFT) / (beam.end - beam.start)
    stretch = (top - bottom) / max(high - low, 1e-6) / scale
    view = View(
        sketch, (beam.start, low, beam.end, high), (_LEFT, bottom, _RIGHT, top), scale, stretch
    )
    supports = [bearing(*view.at(x, 0)) for x in beam.supports]
    sketch.lines([[view.at(beam.start, 0), view.at(beam.end, 0)], *supports], linewidth=0.7)
    return view


def _loads(sketch: Sketch, view: View, beam: Beam, loads: Placement, level: float) -> None:
    page = View(sketch, (beam.start, 0, beam.end, 0), (_LEFT, level, _RIGHT, level), view.scale)
    mm, patches = 1 / view.scale, loads.covered(0)
    page.lines([[(beam.start, 0), (beam.end, 0)]], color=INK)
    for start, end, q in patches:
        start, end = np.clip([start, end], beam.start, beam.end)
        page.box((start, 0, end, 3 * mm), "#f6dccf" if q > 0 else "white", edgecolor=WARM)
    axles = [(x, Q) for x, Q in loads.axles[0] if Q and beam.start <= x <= beam.end]
    greatest = max((abs(Q) for _, Q in axles), default=1.0)
    lines = [
        arrow(page.at(x, 0)[0], level + 3, np.copysign(2 + 4 * abs(Q) / greatest, Q))
        for x, Q in axles
    ]
    sketch.lines([line for pair in lines for line in pair], color=WARM, linewidth=0.9)
    labels = [
        f"{name} {'up to ' * (len(sizes) > 1)}{show(max(sizes))} {unit}"
        for name, unit, sizes in (
            ("axles", "kN", {round(abs(Q), 3) for _, Q in axles}),
            ("uniform", "kN/m", {round(abs(q), 3) for _, _, q in patches}),
        )
        if sizes
    ]
    sketch.text(WIDTH, level + 14.5, ", ".join(labels), "right", color=WARM)


def _panel(sketch: Sketch, beam: Beam, panel: Panel, bottom: float, top: float) -> None:
    way = -1 if panel.downward else 1
    view = _view(sketch, beam, way * np.array(list(panel.bands.values())), bottom + 10, top - 8)
    sketch.text(0, top - 1, panel.title, "left")
    end = WIDTH
    for n, (name, band) in reversed(list(enumerate(panel.bands.items()))):
        colour, style = _PENS[n % len(_PENS)]
        curves = [
            [view.at(*point) for point in zip(panel.x, way * side, strict=True)] for side in band
        ]
        start = end - LETTER * len(name) - 1
        sketch.text(start, top - 1, name, "left")
        sample = [(start - 7, top - 1), (start - 1, top - 1)]
        sketch.lines([*curves, sample], color=colour, linestyle=style, linewidth=1)
        end = start - 10
    greatest, least = next(iter(panel.bands.values()))
    outline = zip([*panel.x, *panel.x[::-1]], way * np.append(greatest, least[::-1]), strict=True)
    view.shape(outline, "#e8f0f8", linewidth=0, zorder=0)
    bands = np.array(list(panel.bands.values()))
    for side, sign in enumerate((1, -1)):
        _peaks(view, panel.x, bands[:, side], sign, way)
    _spans(sketch, view, beam, bottom + 1.5)


def _peaks(view: View, x: Array, curves: Array, sign: int, way: int) -> None:
    """The value at the highest station of each outermost peak, where there is room for it."""
    outer = (sign * curves).argmax(axis=0)
    values = curves[outer, np.arange(len(x))]
    sizes, taken = sign * values, list[float]()
    padded = np.pad(sizes, 1, constant_values=-np.inf)
    tops = np.flatnonzero((sizes >= padded[:-2]) & (sizes >= padded[2:]) & (sizes > 1e-3))
    for n in tops[np.argsort(-sizes[tops], kind="stable")]:
        room = all(abs(x[n] - other) * view.scale > 13 for other in taken)
        if room and sizes[n] > 0.3 * sizes.max():
            colour = _PENS[outer[n] % len(_PENS)][0]
            view.text(x[n], way * values[n], show(values[n]), (0, 2.2 * sign * way), color=colour)
            taken.append(x[n])


def _spans(sketch: Sketch, view: View, beam: Beam, level: float) -> None:
    page = View(sketch, (beam.start, 0, beam.end, 0), (_LEFT, level, _RIGHT, level), view.scale)
    for start, end in pairwise(sorted({beam.start, *beam.supports, beam.end})):
        page.width(start, end, 0, -0.5, f"{show(end - start)} m", 0)
