"""A composite slab: its ribs in mm, and its moments (kNm) and shears (kN) along the span (m)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from matplotlib.figure import Figure

from calcs.core.numbers import show
from calcs.drawing.chart import Chart, ticks
from calcs.drawing.sketch import Sketch, View, circle
from calcs.drawing.style import ACCENT, INK, STEEL, WARM, drawing, page

HEIGHT = 56


@dataclass(frozen=True)
class Ribs:
    """`bar` is the diameter and the height of a bar in each rib."""

    h: float
    h_p: float
    l_1: float
    l_2: float
    l_3: float
    bar: tuple[float, float] | None


@drawing
def overview(
    ribs: Ribs, x: Any, M_Ed: Any, M_Rd: Any, hogging: tuple[float, float] | None
) -> Figure:
    """`hogging` is the moment and the resistance at the right-hand support."""
    sketch = Sketch(HEIGHT)
    _section(sketch, ribs)
    moments = [0, *M_Ed, *M_Rd, *(-M for M in hogging or ())]
    limits = -1.08 * max(moments), -1.08 * min(moments)  # sagging is drawn downward
    chart = Chart(sketch, (104, 10, 172, 49), (0, x[-1]), limits)
    chart.axes(ticks((0, x[-1])), {y: show(0.0 - y) for y in ticks(limits)}, "x (m)", "M (kNm)")
    chart.line([0, x[-1]], [0, 0], INK, 0.6)
    chart.line(x, -M_Ed, WARM, 1.2)
    chart.line(x, -M_Rd, ACCENT, 1.2, linestyle="--")
    if hogging:
        chart.dot(x[-1], hogging[0], WARM)
        chart.line([0.85 * x[-1], x[-1]], [hogging[1]] * 2, ACCENT, 1.2, linestyle="--")
    chart.key([("M_Ed", WARM), ("M_Rd, dashed", ACCENT)])
    return sketch.finished()


def _section(sketch: Sketch, ribs: Ribs) -> None:
    pitch, h, h_p = ribs.l_1 + ribs.l_3, ribs.h, ribs.h_p
    view = View(sketch, (-pitch, 0, pitch, h), (16, 14, 70, 48))
    rib = [(-ribs.l_1 / 2, h_p), (-ribs.l_2 / 2, 0), (ribs.l_2 / 2, 0), (ribs.l_1 / 2, h_p)]
    soffit = [(centre + x, y) for centre in (-pitch / 2, pitch / 2) for x, y in rib]
    soffit = [(-pitch, h_p), *soffit, (pitch, h_p)]
    view.shape([*soffit, (pitch, h), (-pitch, h)])
    view.lines([soffit], color=STEEL, linewidth=1.4)
    if ribs.bar and ribs.bar[0]:
        diameter, u_3 = ribs.bar
        for centre in (-pitch / 2, pitch / 2):
            view.shape(circle(centre, u_3, diameter / 2), INK, zorder=6)
        view.text(pitch / 2, u_3 + diameter / 2, f"ø{show(diameter)}", (0, 2))
    view.height(0, h, -pitch, -3, f"h = {show(h)}")
    view.height(0, h_p, pitch, 3, f"h_p = {show(h_p)}")
    view.width(-(pitch + ribs.l_2) / 2, (ribs.l_2 - pitch) / 2, 0, -6, f"l_2 = {show(ribs.l_2)}")
    view.width(-pitch / 2, pitch / 2, h, 3, f"b_s = {show(pitch)}")
    left, right = (-pitch - ribs.l_1) / 2, (ribs.l_1 - pitch) / 2
    view.width(left, right, h_p, 2, f"l_1 = {show(ribs.l_1)}")


@drawing
def shear(x: Any, V_Ed: Any, limits: Mapping[str, float]) -> Figure:
    figure = page(46)
    axes = figure.add_axes((0.07, 0.21, 0.76, 0.75))
    axes.plot(x, V_Ed, color=WARM, label="V_Ed")
    for (name, limit), style in zip(limits.items(), ("--", ":"), strict=False):
        axes.axhline(limit, color=ACCENT, linestyle=style, label=name)
    top = 1.1 * max(V_Ed.max(), *limits.values())
    axes.set(xlim=(0, x[-1]), ylim=(0, top), xlabel="x (m)", ylabel="V (kN)")
    axes.legend(loc="center left", bbox_to_anchor=(1.03, 0.5))
    return figure
