"""A girder on its way across, its utilisations along the launch, and its cross-frame."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from calcs.core.numbers import show
from calcs.drawing.chart import Chart, ticks
from calcs.drawing.sketch import LETTER, Point, Sketch, View, bearing
from calcs.drawing.style import ACCENT, FAINT, GREEN, INK, OCHRE, STEEL, TINT, WARM, drawing
from calcs.mechanics.curves import Array

_COLOURS = (ACCENT, GREEN, OCHRE, WARM, STEEL)
_DEPTH = 4.0  # mm on the page, of the deepest section


class State(NamedTuple):
    """In metres and kilonewtons. A stretch has its ends, depth and name, and may be the nose.

    A support that the girder does not cover has a reaction of NaN.
    """

    x: Array
    w: Array
    stretches: Sequence[tuple[float, float, float, str, bool]]
    supports: Array
    names: Sequence[str]
    reactions: Array
    moment_x: Array
    moments: tuple[Array, Array]
    tips: bool


@drawing
def launched(state: State, p: Array, curves: Mapping[str, Array]) -> Figure:
    sketch, now = Sketch(90), state.x[-1]
    _elevation(sketch, state, (-p[-1], p[-1]), 76, _DEPTH)
    top = min(max(1.1, 1.05 * max(curve.max() for curve in curves.values())), 2.5)
    chart = Chart(sketch, (11, 9, 172, 40), (0, p[-1]), (0, top))
    chart.axes(ticks((0, p[-1])), ticks((0, top)), "Position p of the tip (m)", "Utilisation")
    chart.line([0, p[-1]], [1, 1], INK, 0.7)
    colours = dict(zip(curves, _COLOURS, strict=False))
    for name, curve in curves.items():
        chart.line(p, curve, colours[name], 0.9)
    chart.line([now, now], [0, top], INK, 0.7, linestyle="--")
    chart.key([(f"{name}  ", colour) for name, colour in colours.items()])
    return sketch.finished()


@drawing
def lifted(state: State) -> Figure:
    sketch = Sketch(44)
    _elevation(sketch, state, (state.x[0], state.x[-1]), 28, _DEPTH)
    return sketch.finished()


def _elevation(sketch: Sketch, state: State, limits: Point, level: float, depth: float) -> None:
    """The girder stands on `level`, above its moments."""
    view = View(sketch, (0, 0, 176, level), (0, 0, 176, level), 1.0)

    def across(x: Array | float) -> Array:
        return np.asarray(np.interp(x, limits, (11, 172)))

    tall = depth / max(stretch[2] for stretch in state.stretches)
    drop = state.w * min(2 * tall, 4 / max(float(abs(state.w).max()), 1e-9))
    for start, end, h, name, nose in state.stretches:
        on = (start - 1e-6 <= state.x) & (state.x <= end + 1e-6)
        x, foot = across(state.x[on]), level - drop[on]
        head = foot + h * tall * (np.interp(x, x[[0, -1]], (1, 0.4)) if nose else 1)
        outline = zip([*x, *x[::-1]], [*foot, *head[::-1]], strict=True)
        view.shape(outline, "white" if nose else TINT)
        if x[-1] - x[0] > LETTER * len(name):
            sketch.text(x[[0, -1]].mean(), level + depth + 2.2, name)
    last, marks = -np.inf, []
    for x, name, R in zip(across(state.supports), state.names, state.reactions, strict=True):
        if name.startswith("Sling"):
            marks.append([(x, level + depth), (x, level + depth + 5)])
        else:
            marks.append(bearing(x, level))
            marks += [[(x - 2, level - 2.6), (x + 2, level - 2.6)]] * name.startswith("Support")
        if np.isfinite(R) and x - last > 6:
            sketch.text(last := x, level - 5.2, f"{R:.0f}")
    sketch.lines(marks)
    note = "It tips over" if state.tips else f"Front end {show(round(1e3 * -state.w[-1]))} mm"
    sketch.text(172, level + depth + 7, note, "right", color=WARM if state.tips else INK)

    low, high = min(state.moments[0].min(), 0), max(state.moments[1].max(), 0)
    scale, x = 13 / (high - low), across(state.moment_x)
    axis = level - 11.5 + low * scale
    sketch.lines([[(x[0], axis), (x[-1], axis)]], color=FAINT)
    sketch.lines((list(zip(x, axis - M * scale, strict=True)) for M in state.moments), color=ACCENT)
    for M, pick, shift in zip(state.moments, (np.argmin, np.argmax), (1.8, -2), strict=True):
        n = pick(M)
        label = f"M_y = {show(round(M[n]))} kNm"
        if abs(M[n]) > 0.01 * (high - low):
            sketch.text(np.clip(x[n], 15, 160), axis - M[n] * scale + shift, label, color=ACCENT)


@drawing
def frame(top: Point, web: Point, bottom: Point, spacing: float) -> Figure:
    """Each plate is its width, or height, and its thickness."""
    sketch, h, half = Sketch(52), bottom[1] + web[0] + top[1], spacing / 2
    view = View(sketch, (-half - bottom[0], 0, half + bottom[0], h), (30, 11, 146, 46))
    for x in (-half, half):
        view.box((x - bottom[0] / 2, 0, x + bottom[0] / 2, bottom[1]), STEEL)
        view.box((x - web[1] / 2, bottom[1], x + web[1] / 2, h - top[1]), STEEL)
        view.box((x - top[0] / 2, h - top[1], x + top[0] / 2, h), STEEL)
    low, high = 0.07 * h, 0.93 * h
    members = [[(-half, high), (0, low), (half, high)], [(-half, low), (half, low)]]
    view.lines(members, color=ACCENT, linewidth=1.4)
    view.lines([[(-half, high), (half, high)]], color=FAINT, linewidth=1.4)
    view.text(-half - top[0] / 2, h, "H_Ed →", (-2, 0), ha="right", color=WARM)
    view.text(-half / 2, h / 2, "L_d", (3, 3))
    for x, name in ((-half / 1.5, "S_2"), (half / 1.5, "S_1")):
        view.text(x, low, name, (0, 2.6))
    view.width(-half, half, 0, -7, f"b_g = {show(1000 * spacing)}")
    view.height(0, h, half + max(top[0], bottom[0]) / 2, 4, f"d_tot = {show(1000 * h)}")
    return sketch.finished()
