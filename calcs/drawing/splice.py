"""A girder's splice in section, elevation and plan. Lengths are in mm."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from calcs.core.numbers import show
from calcs.drawing.sketch import Box, Point, Sketch, View, fitting_scale
from calcs.drawing.style import ACCENT, INK, PLATE, STEEL, TINT, WARM, drawing

Size = tuple[float, float]  # width or height, and thickness


class Cover(NamedTuple):
    """`reach` and the bolts' `rows` count from the joint, and their `lines` from the middle."""

    b: float
    t: float
    reach: float
    rows: Sequence[float] = ()
    lines: Sequence[float] = ()
    inner: Size | None = None


@drawing
def splice(plates: Sequence[Size], covers: Sequence[Cover], gap: float, d_0: float) -> Figure:
    """Plates and covers run top, web, bottom. With no covers, the joint is butt-welded."""
    sketch = Sketch(86 if covers else 60)
    top, web, bottom = plates
    high, low = web[0] / 2 + top[1], -web[0] / 2 - bottom[1]
    half = max(top[0], bottom[0], *(cover.b for cover in covers[::2])) / 2
    length = 1.15 * max((cover.reach for cover in covers), default=0.4 * web[0])
    if not covers:
        frames = [(25.0, 9.0, 75.0, 47.0), (100.0, 9.0, 160.0, 47.0)]
    else:
        frames = [(3.0, 12.0, 31.0, 70.0), (47.0, 12.0, 89.0, 70.0)]
    extents = [(-half, low, half, high), (-length, low, length, high)]
    scale = min(map(fitting_scale, extents, frames))
    across, along = (View(sketch, e, f, scale) for e, f in zip(extents, frames, strict=True))
    for view, title in ((across, "Section"), (along, "Elevation")):
        view.text(0, high, title, (0, 11), weight="bold")

    levels = [(web[0] / 2, high), (-web[0] / 2, web[0] / 2), (low, -web[0] / 2)]
    for width, (under, over) in zip((top[0], web[1], bottom[0]), levels, strict=True):
        across.box((-width / 2, under, width / 2, over), STEEL, linewidth=0.3)
        for side in (-1, 1):
            fill = PLATE if width == web[1] else STEEL
            along.box((side * gap / 2, under, side * length, over), fill, linewidth=0.3)
    across.text(0, high, _size(top), (0, 4.5))
    across.text(0, low, _size(bottom), (0, -4.5))
    across.text(0, 0, _size(web), (-3.5, 0), rotation=90)
    if not covers:
        along.lines([[(0, low), (0, high)]], color=WARM, linewidth=1.6)
        along.height(low, high, length, 3, f"h = {show(high - low)}")
        return sketch.finished()

    _web(across, along, covers[1], web[1], d_0)
    _dimensions(along, covers[1], (length, low - covers[2].t), gap, upright=True)
    size = _size((*covers[1][:2], 2 * covers[1].reach))
    along.text(0, high, f"web covers 2 × ({size}); gap {show(gap)}", (0, 6))
    for cover, face, t_f, sign in ((covers[0], high, top[1], 1), (covers[2], low, bottom[1], -1)):
        _flange_covers(across, along, cover, face, t_f, sign)
    frames = [(112.0, 52.0, 156.0, 74.0), (112.0, 9.0, 156.0, 31.0)]
    scale = fitting_scale((-length, -half, length, half), frames[0])
    for name, plate, cover, frame in zip(
        ("Top", "Bottom"), plates[::2], covers[::2], frames, strict=True
    ):
        view = View(sketch, (-length, -half, length, half), frame, scale)
        _plan(view, plate[0], cover, gap, d_0, length)
        _name(sketch, frame, name, cover)
    return sketch.finished()


def _size(size: Sequence[float]) -> str:
    return " × ".join(map(show, size))


def _name(sketch: Sketch, frame: Box, name: str, cover: Cover) -> None:
    x, y = (frame[0] + frame[2]) / 2 + 6, frame[3]
    sketch.text(x, y + 7.5, f"{name} flange, plan", weight="bold")
    inner = f"; inner 2 × ({_size(cover.inner)})" if cover.inner else ""
    sketch.text(x, y + 3.5, f"outer {_size((*cover[:2], 2 * cover.reach))}{inner}")


def _chain(points: Sequence[float]) -> str:
    """The steps between points, as `50 + 3 × 80 + 50`."""
    steps = groupby(show(round(b - a, 6)) for a, b in pairwise(points))
    counted = [(len(list(run)), step) for step, run in steps]
    return " + ".join(f"{n} × {step}" if n > 1 else step for n, step in counted)


def _face(view: View, cover: Cover, d_0: float, gap: float | None = None) -> None:
    """A cover seen flat, with its holes or its welds. Side welds stop at the `gap`."""
    x, y = cover.reach, cover.b / 2
    view.box((-x, -y, x, y), TINT, edgecolor=ACCENT, zorder=2)
    view.centre_line((0, -y), (0, y))
    if cover.rows:
        holes = [view.at(s * a, b) for s in (-1, 1) for a in cover.rows for b in cover.lines]
        marks = Line2D(
            *zip(*holes, strict=True), linestyle="", marker="o", color=INK, markeredgewidth=0,
            markersize=d_0 * view.scale * 72 / 25.4, transform=view.sketch.transform, zorder=6,
        )  # fmt: skip
        view.sketch.figure.add_artist(marks)
        return
    runs: list[list[Point]] = [[(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]]
    if gap is not None:
        runs = [[(s * gap / 2, b), (s * x, b)] for s in (-1, 1) for b in (-y, y)]
    view.lines(runs, color=WARM, linewidth=1.2)


def _dimensions(view: View, cover: Cover, corner: Point, gap: float, upright: bool = False) -> None:
    """Chains along the right half, below the `corner`, and across, beside it."""
    (right, bottom), y = corner, cover.b / 2
    view.width(gap / 2, cover.reach, bottom, -3, "", 0)
    along = _chain([gap / 2, *cover.rows, cover.reach])
    view.text((gap / 2 + cover.reach) / 2, bottom, along, (0, -6))
    view.height(-y, y, right, 3, "")
    across = _chain([-y, *cover.lines, y])
    if upright:
        view.text(right, 0, across, (5.5, 0), rotation=90)
    else:
        view.text(right, 0, across.replace(" + ", "\n"), (4.5, 0), ha="left")


def _web(across: View, along: View, cover: Cover, t_w: float, d_0: float) -> None:
    for side in (-1, 1):
        box = (side * t_w / 2, -cover.b / 2, side * (t_w / 2 + cover.t), cover.b / 2)
        across.box(box, ACCENT, linewidth=0, zorder=2)
    _face(along, cover, d_0)


def _flange_covers(
    across: View, along: View, cover: Cover, face: float, t_f: float, sign: int
) -> None:
    style = {"linewidth": 0, "zorder": 3}
    across.box((-cover.b / 2, face, cover.b / 2, face + sign * cover.t), ACCENT, **style)
    along.box((-cover.reach, face, cover.reach, face + sign * cover.t), ACCENT, **style)
    inside = face - sign * t_f
    if cover.inner:
        (b, t), n = cover.inner, len(cover.lines)
        middle, near = (cover.lines[n // 2] + cover.lines[-1]) / 2, inside
        inside -= sign * t
        for y in (-middle, middle):
            across.box((y - b / 2, near, y + b / 2, inside), ACCENT, **style)
        along.box((-cover.reach, near, cover.reach, inside), ACCENT, **style)
    ends = inside - sign * cover.t, face + 2 * sign * cover.t
    rows = [side * x for side in (-1, 1) for x in cover.rows]
    for view, places in ((across, cover.lines), (along, rows)):
        view.lines([[(x, ends[0]), (x, ends[1])] for x in places], linewidth=0.6)


def _plan(view: View, b_f: float, cover: Cover, gap: float, d_0: float, length: float) -> None:
    for side in (-1, 1):
        view.box((side * gap / 2, -b_f / 2, side * length, b_f / 2), PLATE, linewidth=0.3)
    _face(view, cover, d_0, gap)
    _dimensions(view, cover, (length, -max(b_f, cover.b) / 2), gap)
