"""Pictures of fatigue: a stress history beside the S-N curve, and damage by source."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from calcs.core.numbers import show
from calcs.drawing.chart import Chart, ticks
from calcs.drawing.sketch import Box, Sketch, bearing
from calcs.drawing.style import ACCENT, FAINT, GREEN, INK, OCHRE, STEEL, TINT, WARM, drawing, page

_COLOURS = (ACCENT, WARM, STEEL, GREEN, OCHRE)
_MOST_POINTS = 1200
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Trace(NamedTuple):
    """Named lines of x and y. `supports` and `station` are marked on the x axis."""

    lines: Sequence[tuple[str, ArrayLike, ArrayLike]]
    x_label: str
    y_label: str
    supports: Sequence[float] = ()
    station: float | None = None


class Strength(NamedTuple):
    """A design S-N curve by its corners, and the demand: one point, a level, or a spectrum.

    The curve runs level after its last corner. A spectrum's cycles are cumulative.
    """

    cycles: Sequence[float]
    ranges: Sequence[float]
    demand_cycles: ArrayLike | None
    demand_ranges: ArrayLike
    label: str


@drawing
def overview(trace: Trace | None, strength: Strength) -> Figure:
    sketch = Sketch(58)
    if trace:
        _trace(sketch, (11, 9, 94, 52), trace)
    _strength(sketch, (108, 9, 173, 52) if trace else (40, 9, 140, 52), strength)
    return sketch.finished()


@drawing
def damage_shares(names: Sequence[str], damages: Sequence[float], label: str) -> Figure:
    height = 14 + 4.5 * len(names)
    figure = page(height)
    axes = figure.add_axes((0.17, 10 / height, 0.72, 1 - 12 / height))
    bars = axes.barh(range(len(names)), damages, color=TINT, edgecolor=ACCENT, linewidth=0.6)
    axes.bar_label(bars, [show(damage, 3) for damage in damages], padding=3)
    axes.set_yticks(range(len(names)), names)
    axes.set(xlabel=label, xlim=(0, 1.05 * max(damages) or 1), ylim=(len(names) - 0.4, -0.6))
    axes.grid(axis="y", visible=False)
    return figure


def _trace(sketch: Sketch, frame: Box, trace: Trace) -> None:
    lines = [_thinned(np.asarray(x), np.asarray(y)) for _, x, y in trace.lines]
    xs, ys = (np.concatenate(values) for values in zip(*lines, strict=True))
    low, high = min(ys.min(), 0), max(ys.max(), 0)
    margin = 0.07 * (high - low) if high - low > 1e-6 else 1
    along, up = (xs.min() - 0.02 * np.ptp(xs), xs.max()), (low - margin, high + margin)
    chart = Chart(sketch, frame, along, up)
    chart.axes(ticks(along), ticks(up), trace.x_label, trace.y_label)
    chart.line(along, [0, 0], FAINT, 0.6)
    colours = [_COLOURS[index % len(_COLOURS)] for index in range(len(lines))]
    for line, colour in zip(lines, colours, strict=True):
        chart.line(*line, colour, 0.9)
    feet = chart.at(trace.supports, [0] * len(trace.supports))
    sketch.lines(bearing(*foot) for foot in feet)
    if trace.station is not None:
        chart.line([trace.station] * 2, up, FAINT, 0.7, linestyle="--")
    if 1 < len(lines) <= len(_COLOURS):
        names = (name for name, _, _ in trace.lines)
        chart.key([("lorry", INK), *zip(names, colours, strict=True)])


def _thinned(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A long line as the least and the greatest value of each short stretch."""
    if len(x) <= _MOST_POINTS:
        return x, y
    starts = np.linspace(0, len(x), _MOST_POINTS // 2, endpoint=False).astype(int)
    extremes = [pick.reduceat(y, starts) for pick in (np.minimum, np.maximum)]
    return np.repeat(x[starts], 2), np.column_stack(extremes).ravel()


def _strength(sketch: Sketch, frame: Box, strength: Strength) -> None:
    cycles, ranges = np.log10(strength.cycles), np.log10(strength.ranges)
    demand = np.log10(np.maximum(np.atleast_1d(strength.demand_ranges), 1e-3))
    given = 1e6 if strength.demand_cycles is None else strength.demand_cycles
    counts = np.log10(np.maximum(np.atleast_1d(given), 1e-3))
    low = int(min(4, max(np.floor(counts[0] - 0.2), 0)))
    high = int(max(9, np.ceil(counts[-1])))
    corners = np.unique(np.clip([low, *cycles, high], low, high))
    curve = np.interp(corners, cycles, ranges)
    bottom = max(min(curve[-1] - 0.35, demand.max() - 0.15), -0.3)
    chart = Chart(sketch, frame, (low, high), (bottom, max(curve[0], demand.max()) + 0.12))
    powers = range(low, high + 1, 1 + (high - low > 7))
    chart.axes(
        {power: f"10{str(power).translate(_RAISED)}" for power in powers},
        {np.log10(size): str(size) for p in range(4) for size in np.array([1, 2, 5]) * 10**p},
        "Cycles",
        "Range (MPa)",
    )
    chart.line(corners, curve, INK, 1.2)
    if strength.demand_cycles is None:
        chart.line([low, high], [demand[0]] * 2, WARM, 1.2, linestyle="--")
    elif len(counts) == 1:
        chart.dot(counts[0], demand[0], WARM)
    else:
        shown = 2 * np.count_nonzero(demand > bottom) + 1  # the steps end at the frame's foot
        steps = [low, *np.repeat(counts, 2)[:-1]][:shown], np.repeat(demand, 2)[:shown]
        chart.line(*steps, WARM, 1.2)
    chart.key([("design strength", INK), (strength.label, WARM)])
