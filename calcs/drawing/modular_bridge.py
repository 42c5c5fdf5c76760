"""A strip of pinned box modules: elevation, cross-section, joint and load chart."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from calcs.core.numbers import show, show_utilisation
from calcs.drawing.sketch import LETTER, Point, Sketch, View, circle
from calcs.drawing.style import ACCENT, FAINT, GREEN, INK, PLATE, STEEL, TINT, WARM, drawing, page
from calcs.mechanics.curves import Array

Sizes = Mapping[str, float]


class Elevation(NamedTuple):
    """In metres from the left support: both tips, the span ends and the joints, with depths."""

    places: Array
    depths: Array
    names: Sequence[str]
    span: float
    pin_height: float


@drawing
def elevation(
    strip: Elevation, axles: Array, pressure: float, x: Array, curves: Mapping[str, Array],
    now: Array, at_joints: Array,
) -> Figure:  # fmt: skip
    """`axles` are rows of (x, kN). `now` is the use of the bending resistance as they stand."""
    sketch, (places, depths, names, span, pin) = Sketch(72), strip
    margin = 0.05 * span
    left, right, top = places[0] - margin, places[-1] + margin, depths.max()
    view = View(sketch, (left, 0, right, top), (10, 50, 174, 61))
    joints = places[2:-2]
    view.shape([(places[0], 0), *zip(places, depths, strict=True), (places[-1], 0)], TINT)
    view.lines([[(at, 0), (at, h)] for at, h in zip(joints, depths[2:-2], strict=True)])
    view.lines([circle(at, pin, 0.45 / view.scale) for at in joints], color=WARM, linewidth=1)
    for name, (start, end) in zip(names, pairwise(places[1:-1]), strict=True):
        view.text((start + end) / 2, 0, name, (0, -2.4), weight="bold")
    for at in (0, span):
        view.support(at, 0)
    view.width(0, span, 0, -8, f"L = {show(span)}")

    seen = axles[(left <= axles[:, 0]) & (axles[:, 0] <= right)]
    radius = min(0.35, 2.6 / view.scale)
    wheels = [(at, np.interp(at, places, depths) + radius) for at in seen[:, 0]]
    view.lines([circle(*centre, radius) for centre in wheels], linewidth=0.9)
    level = top + 2 * radius + 0.8 / view.scale
    view.lines([[centre, (centre[0], level)] for centre in wheels], color=FAINT)
    words = [f"{show(pressure)} kN/m²"] if pressure else []
    if len(seen):
        view.lines([[(seen[:, 0].min(), level), (seen[:, 0].max(), level)]], linewidth=1.6)
    if pressure:
        view.shape([(0, top), (span, top), (span, level), (0, level)], PLATE, zorder=0, linewidth=0)
    if len(axles):
        loads = " to ".join(dict.fromkeys(show(f(axles[:, 1])) for f in (np.min, np.max)))
        on = int(np.sum((axles[:, 0] > -1e-6) & (axles[:, 0] < span + 1e-6)))
        words.insert(0, f"{len(axles)} × {loads} kN, {on} on the span")
    view.text(span / 2, level, "; ".join(words), (0, 2.4))
    _utilisation(sketch, view, x, curves, now, list(zip(joints, at_joints, strict=True)))
    return sketch.finished()


def _utilisation(
    sketch: Sketch, view: View, x: Array, curves: Mapping[str, Array], now: Array,
    joints: Sequence[Point],
) -> None:  # fmt: skip
    peak = max(*(curve.max() for curve in curves.values()), *(use for _, use in joints))
    most = min(max(1.05 * peak, 1.1), 3.0)

    def at(place: float, use: float) -> Point:
        return view.at(place, 0)[0], 8 + 29 * min(max(use, 0), most) / most

    for use in np.arange(0, most, 0.5):
        style = {"color": INK, "linewidth": 0.7} if use == 1 else {"color": "#d5d9df"}
        sketch.lines([[at(x[0], use), at(x[-1], use)]], zorder=2, **style)
        sketch.text(at(x[0], use)[0] - 1.5, at(x[0], use)[1], f"{use:.1f}", "right")
    entries = [*curves.items(), ("Moment as it stands", now)]
    styles = zip((ACCENT, GREEN, STEEL, FAINT), ("-", "--", "-.", ":"), strict=True)
    start = 14.0
    for (label, curve), (colour, dashes) in zip(entries, styles, strict=True):
        lines = [list(map(at, x, curve)), [(start, 3.0), (start + 6, 3.0)]]
        sketch.lines(lines, color=colour, linestyle=dashes, linewidth=1.1)
        sketch.text(start + 7, 3, label, "left")
        start += 11 + LETTER * len(label) * 0.9
    dots = [at(*joint) for joint in joints]
    sketch.lines([circle(*dot, 0.6) for dot in (*dots, (start + 2, 3))], color=WARM, linewidth=1.3)
    sketch.text(start + 4.5, 3, "Joints", "left")
    if len(dots) <= 12:
        for (across, up), (_, use) in zip(dots, joints, strict=True):
            box = {"facecolor": "white", "linewidth": 0, "pad": 0.4}
            sketch.text(across + 1.6, up, show_utilisation(use), "left", color=WARM, bbox=box)


@drawing
def cross_section(s: Sizes, webs: int) -> Figure:
    sketch, h, wheel = Sketch(58), s["h"], 0.07 * s["b_mod"]
    half = max(s["b_mod"] / 2, s["e"] + s["b_Q"] / 2)
    view = View(sketch, (-half, 0, half, h + wheel), (34, 14, 142, 50))
    view.box((-s["b_mod"] / 2, h - s["t_t"], s["b_mod"] / 2, h), "white", edgecolor=FAINT)
    view.box((-s["b_t"] / 2, h - s["t_t"], s["b_t"] / 2, h), STEEL)
    view.box((-s["b_b"] / 2, 0, s["b_b"] / 2, s["t_b"]), STEEL)
    for at in np.linspace(-s["b_m"] / 2, s["b_m"] / 2, webs):
        view.box((at - s["t_w"] / 2, s["t_b"], at + s["t_w"] / 2, h - s["t_t"]), STEEL)
    edges = s["e"] - s["b_Q"] / 2, s["e"] + s["b_Q"] / 2
    view.box((edges[0], h, edges[1], h + wheel), TINT)
    view.width(*edges, h + wheel, 3, f"b_Q = {show(s['b_Q'])}, offset e = {show(s['e'])}")
    view.centre_line((0, -0.2 * wheel), (0, h + wheel))
    view.width(-s["b_m"] / 2, s["b_m"] / 2, 0, -7, f"b_m = {show(s['b_m'])}")
    view.height(0, h, half, 4, f"h = {show(h)}")
    for level, label in (
        (h, f"{show(s['b_t'])} × {show(s['t_t'])}"),
        (h / 2, f"{webs} webs of {show(s['t_w'])}"),
        (0, f"{show(s['b_b'])} × {show(s['t_b'])}"),
    ):
        view.text(-half, level, label, (-3, 0), ha="right")
    return sketch.finished()


@drawing
def joint(s: Sizes, combs: int, pin: float) -> Figure:
    """The side view, and a plan of the first combs. `pin` is its height above the soffit."""
    sketch, h, nose = Sketch(66), s["h"], s["a_lug"] + s["d_0"] / 2
    reach, half = nose + s["l_c"], s["c_lug"] + s["d_0"] / 2
    side = View(sketch, (-1.15 * reach, 0, 1.15 * reach, h), (18, 12, 98, 56))
    for sign, fill in ((-1, TINT), (1, PLATE)):
        inner, outer = sign * nose, sign * 1.15 * reach
        side.box((inner, s["t_b"], outer, h - s["t_t"]), "white", edgecolor=FAINT)
        side.box((sign * s["t_t"] / 2, h - s["t_t"], outer, h), STEEL)
        side.box((inner, 0, outer, s["t_b"]), STEEL, zorder=3)
        high = min(pin + half, h - s["t_t"])
        side.box((-inner, pin - half, sign * reach, high), fill, alpha=0.75, zorder=2)
    side.box((-s["t_t"] / 2, h - s["t_t"], s["t_t"] / 2, h), WARM)
    if s["t_ch"]:
        side.shape(circle(0, pin, s["d_ch"] / 2), TINT, zorder=4)
    side.shape(circle(0, pin, s["d"] / 2), WARM, zorder=5)
    side.text(0, h, "wedge", (0, 2.5))
    side.width(s["d_0"] / 2, nose, 0, -6, f"a_lug = {show(s['a_lug'])}")
    side.height(0, h, -1.15 * reach, -3, show(h))
    side.height(pin, pin + s["z_j"], 1.15 * reach, 3, f"z_j = {show(s['z_j'])}")

    shown, pitch = min(combs, 3), s["p_c"]
    plan = View(sketch, (-reach, -pitch / 2, reach, (shown + 0.5) * pitch), (120, 16, 164, 52))
    for n in range(2 * shown + 1):
        y, sign, fill = n * pitch / 2, (-1) ** n, TINT if n % 2 else PLATE
        thick = s["t_c"] / 2 + s["t_ch"]
        plan.box((-s["d_ch"] / 2, y - thick, s["d_ch"] / 2, y + thick), fill, linewidth=0.3)
        plan.box((-sign * nose, y - s["t_c"] / 2, sign * reach, y + s["t_c"] / 2), fill)
    plan.box((-s["d"] / 2, -pitch / 2, s["d"] / 2, (shown + 0.5) * pitch), WARM, alpha=0.6)
    plan.height(0, pitch, reach, 2, show(pitch))
    plan.text(0, (shown + 0.5) * pitch, f"Plan; pin ⌀{show(s['d'])}", (0, 3))
    cheeks = f" + 2 × {show(s['t_ch'])}" * bool(s["t_ch"])
    plan.text(0, -pitch / 2, f"{combs} and {combs + 1} combs of {show(s['t_c'])}{cheeks}", (0, -4))
    return sketch.finished()


@drawing
def load_chart(
    points: Sequence[tuple[float, float, str, str]], own: Point, wanted: float
) -> Figure:
    """Each point is a span in m, an axle load in t, its modules and what limits it."""
    listing = 4.0 * len(points) + 3
    height = 62 + listing
    figure = page(height)
    axes = figure.add_axes((0.08, (listing + 11) / height, 0.89, 48 / height))
    spans, loads = [point[0] for point in points], [point[1] for point in points]
    axes.plot(spans, loads, "o-", color=ACCENT, markersize=3.5, label="By strength")
    axes.plot(*own, "D", color=WARM, markersize=4, label="This assembly, on this site")
    axes.axhline(wanted, color=FAINT, linestyle="--", linewidth=0.8, label="This transport")
    axes.set(xlabel="Span, m", ylabel="Axle load, t", ylim=(0, 1.2 * max(*loads, wanted)))
    axes.legend(loc="lower left", ncols=3)
    for row, (span, load, modules, limit) in enumerate(points):
        level = (listing - 3 - 4 * row) / height
        figure.text(0.15, level, f"{show(span)} m", ha="right")
        figure.text(0.25, level, f"{show(load)} t", ha="right", weight="bold")
        figure.text(0.29, level, f"{modules}:  {limit}")
    return figure
