"""RakMK B7 beside EN 1993. Each pair of curves or values has B7 first."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from calcs.core.numbers import show
from calcs.drawing.chart import Chart
from calcs.drawing.sketch import Sketch, View
from calcs.drawing.style import ACCENT, INK, STEEL, WARM, drawing, page

CODES: dict[str, dict[str, Any]] = {
    "B7": {"color": WARM, "linestyle": "--", "zorder": 6},
    "EN 1993": {"color": ACCENT, "linestyle": "-"},
}


class Curves(NamedTuple):
    """Reduction factors, and the member's slenderness to each code if it has one."""

    title: str
    old: Any
    new: Any
    own: Sequence[float]


@drawing
def member(sizes: tuple[float, ...], slenderness: Any, *plots: Curves) -> Figure:
    """`sizes` are b, t_f, h_w, t_w and the root radius, in mm."""
    sketch, (b, t_f, h_w, t_w, r) = Sketch(52), sizes
    top, turn = h_w / 2 + t_f, np.linspace(0, np.pi / 2, 7)
    view = View(sketch, (-b / 2, -top, b / 2, top), (14, 8, 38, 44))
    root = zip(t_w / 2 + r - r * np.cos(turn), h_w / 2 - r + r * np.sin(turn), strict=True)
    corner = [*root, (b / 2, h_w / 2), (b / 2, top)]
    side = [(x, -y) for x, y in corner[::-1]] + corner
    view.shape(side + [(-x, y) for x, y in side[::-1]], STEEL, linewidth=0.3)
    view.width(-b / 2, b / 2, top, 3, f"{show(b)} × {show(t_f)}")
    view.height(-top, top, -b / 2, -2.5, show(2 * top))
    view.text(t_w / 2, 0, show(t_w), (1, 0), ha="left")
    for left, curves in zip((53, 118), plots, strict=True):
        _plot(sketch, left, slenderness, curves)
    return sketch.finished()


def _plot(sketch: Sketch, left: float, x: Any, curves: Curves) -> None:
    chart = Chart(sketch, (left, 9, left + 54, 45), (0, 2.5), (0, 1))
    across = {a: show(a) * a.is_integer() for a in np.linspace(0, 2.5, 6).tolist()}
    chart.axes(across, {0.5: "0.5", 1: "1"}, "Relative slenderness", "")
    sketch.text(left + 27, 49, curves.title)
    for k, (name, style) in enumerate(CODES.items()):
        y, level, colour = (curves.old, curves.new)[k], 0.88 - 0.12 * k, style["color"]
        lines = [chart.at(x, y), chart.at([1.55, 1.8], [level] * 2)]
        sketch.lines(lines, linewidth=1.2, **style)
        sketch.text(*chart.at(1.85, level)[0], name, "left")
        if curves.own and curves.own[k] <= x[-1]:
            chart.dot(curves.own[k], float(np.interp(curves.own[k], x, y)), colour)


@drawing
def fatigue(
    old: tuple[list[float], list[float]], new: tuple[list[float], list[float]],
    cycles: list[float], ranges: list[float],
) -> Figure:  # fmt: skip
    """Each curve is its corners: cycles and ranges in MPa. It is level after the last."""
    figure = page(60)
    axes = figure.add_axes((0.08, 0.16, 0.7, 0.8), xscale="log", yscale="log")
    for (name, style), (N, stress) in zip(CODES.items(), (old, new), strict=True):
        axes.plot([*N, 1e9], [*stress, stress[-1]], label=name, **style)
    axes.plot(cycles, ranges, "o", color=INK, markersize=4, label="the spectrum")
    axes.set(xlim=(min(1e4, min(cycles) / 2), 1e9), xlabel="Cycles", ylabel="Stress range (MPa)")
    axes.set_yticks([10, 20, 50, 100, 200, 500])
    axes.set_ylim(min(10, 0.8 * min(ranges)), max(600, 1.2 * max(ranges)))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: show(value)))
        axis.set_minor_formatter(NullFormatter())
    axes.legend(loc="center left", bbox_to_anchor=(1.03, 0.5))
    return figure


@drawing
def fire(heating: Sequence[tuple[Any, Any, Any]], theta: Any, strengths: Sequence[Any]) -> Figure:
    """`heating` holds the minutes with the temperatures of the gas and the steel."""
    figure = page(56)
    left, right = (figure.add_axes((x, 0.17, 0.4, 0.79)) for x in (0.08, 0.58))
    for (name, style), (time, gas, steel), strength in zip(
        CODES.items(), heating, strengths, strict=True
    ):
        left.plot(time, gas, linewidth=0.6, **style)
        left.plot(time, steel, **style)
        right.plot(theta, strength, label=name, **style)
        right.plot(steel[-1], np.interp(steel[-1], theta, strength), "o", color=style["color"])
    left.set(xlabel="Time (min)", ylabel="Temperature (°C)")
    right.set(xlabel="Temperature of the steel (°C)", ylabel="Share of the yield strength")
    right.legend()
    return figure
