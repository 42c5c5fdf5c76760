"""A filled tube beside its N-M diagrams. Lengths are in mm, forces in kN and moments in kNm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from calcs.core.numbers import show
from calcs.drawing.chart import Chart, ticks
from calcs.drawing.sketch import Box, Point, Sketch, View, circle
from calcs.drawing.style import ACCENT, FAINT, INK, STEEL, WARM, WIDTH, drawing

HEIGHT = 62


@dataclass(frozen=True)
class Section:
    h: float
    b: float
    t: float
    r: float
    bars: Sequence[Point]
    bar_diameter: float


@dataclass(frozen=True)
class Diagram:
    """Points are (M, N). `limit` is the moment allowed at N_Ed; an unstable column has no M_Ed."""

    axis: str
    curve: tuple[Any, Any]
    corners: Mapping[str, Point]
    N_Ed: float
    M_Ed: float | None
    limit: float | None


@drawing
def overview(section: Section, is_round: bool, diagrams: Sequence[Diagram]) -> Figure:
    sketch = Sketch(HEIGHT)
    _section(sketch, section, is_round)
    width = (WIDTH - 74) / len(diagrams)
    for index, diagram in enumerate(diagrams):
        left = 86 + index * width
        _diagram(sketch, (left, 10, left + width - 15, HEIGHT - 6), diagram)
    return sketch.finished()


def _section(sketch: Sketch, section: Section, is_round: bool) -> None:
    h, b, t, r = section.h, section.b, section.t, section.r
    view = View(sketch, (-b / 2, -h / 2, b / 2, h / 2), (17, 14, 59, 56))
    view.shape(_outline(b, h, r), STEEL)
    view.shape(_outline(b - 2 * t, h - 2 * t, r - t), zorder=2)
    phi = section.bar_diameter
    for x, y in section.bars:
        view.shape(circle(x, y, phi / 2), INK, zorder=6)
    margin = 2 / view.scale
    view.centre_line((-b / 2, 0), (b / 2 + margin, 0))
    view.centre_line((0, -h / 2), (0, h / 2 + margin))
    view.text(b / 2, 0, "y", (3.5, 0))
    view.text(0, h / 2, "z", (0, 3.8))
    view.width(-b / 2, b / 2, -h / 2, -6, f"{'d' if is_round else 'b'} = {show(b)}")
    if not is_round:
        view.height(-h / 2, h / 2, -b / 2, -3, f"h = {show(h)}")
    bars = f",  {len(section.bars)} bars ø{show(phi)}" if section.bars else ""
    view.text(0, -h / 2, f"t = {show(t)}{bars}", (0, -10))


def _outline(b: float, h: float, r: float) -> list[Point]:
    turn = np.linspace(0, np.pi / 2, 16)
    quarter = list(zip(b / 2 - r + r * np.cos(turn), h / 2 - r + r * np.sin(turn), strict=True))
    half = quarter + [(-x, y) for x, y in quarter[::-1]]
    return half + [(-x, -y) for x, y in half]


def _diagram(sketch: Sketch, frame: Box, diagram: Diagram) -> None:
    moments = 0, 1.14 * max(diagram.corners["D"][0], diagram.M_Ed or 0)
    forces = 0, 1.1 * max(diagram.corners["A"][1], diagram.N_Ed)
    chart = Chart(sketch, frame, moments, forces)
    chart.axes(ticks(moments, 4), ticks(forces, 5), f"M_{diagram.axis} (kNm)", "N (kN)")
    chart.line(*diagram.curve, FAINT, 0.9)
    M, N = np.array(list(diagram.corners.values())).T
    chart.line(M, N, ACCENT, 1.2)
    for name, (x, y) in zip(diagram.corners, chart.at(M, N), strict=True):
        sketch.text(
            x + (-3.5 if name == "B" else 1.5), y + 2 * (name in "AB"), name, "left", color=ACCENT
        )
    if diagram.M_Ed is None:
        chart.line(moments, [diagram.N_Ed] * 2, WARM, 0.8, linestyle="--")
    else:
        chart.dot(diagram.M_Ed, diagram.N_Ed, WARM)
    if diagram.limit is not None:
        chart.line([diagram.limit] * 2, diagram.N_Ed + forces[1] * np.array([-0.03, 0.03]), INK, 1)
