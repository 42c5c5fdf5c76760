"""Dimensioned sketches: shapes at one scale, annotations at a fixed size on the page."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.transforms import Affine2D

from calcs.drawing.style import CONCRETE, FAINT, FONT, INK, page

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
LETTER = 0.215 * FONT  # mm, the mean width of a character


class Sketch:
    """A page, in millimetres from its lower left corner, that holds one or more views."""

    def __init__(self, height: float) -> None:
        self.figure = page(height)
        self.transform = Affine2D().scale(1 / 25.4) + self.figure.dpi_scale_trans
        self.thin_lines: list[Sequence[Point]] = []

    def text(self, x: float, y: float, label: str, ha: str = "center", **style: Any) -> None:
        if style.keys() <= {"color", "size", "weight"} and "\n" not in label:
            self.figure.label(x, y, label, ha, **style)
            return
        style = {"va": "center", "zorder": 9, **style}
        self.figure.text(x, y, label, ha=ha, transform=self.transform, **style)

    def lines(self, lines: Iterable[Sequence[Point]], **style: Any) -> None:
        style = {"color": INK, "linewidth": 0.6, "zorder": 5, **style}
        self.figure.add_artist(LineCollection(list(lines), transform=self.transform, **style))

    def finished(self) -> Figure:
        self.lines(self.thin_lines, linewidth=0.35, zorder=8)
        return self.figure


def circle(x: float, y: float, radius: float) -> list[Point]:
    turn = np.linspace(0, 2 * np.pi, 33)
    return list(zip(x + radius * np.cos(turn), y + radius * np.sin(turn), strict=True))


def bearing(x: float, y: float) -> list[Point]:
    """The triangle of a support, under a point of the page."""
    return [(x, y), (x - 1.2, y - 2), (x + 1.2, y - 2), (x, y)]


def fitting_scale(extent: Box, frame: Box) -> float:
    """The greatest scale, in page millimetres a model unit, at which `extent` fits `frame`."""
    return min((frame[i + 2] - frame[i]) / (extent[i + 2] - extent[i]) for i in (0, 1))


class View:
    """The model's `extent`, centred in a `frame` of the page. `stretch` enlarges y only."""

    def __init__(
        self, sketch: Sketch, extent: Box, frame: Box, scale: float = 0.0, stretch: float = 1.0
    ) -> None:
        left, bottom, right, top = extent
        self.sketch = sketch
        self.scale = scale or fitting_scale((left, bottom * stretch, right, top * stretch), frame)
        self._scales = self.scale, self.scale * stretch
        self._origin = [
            (frame[i] + frame[i + 2] - self._scales[i] * (extent[i] + extent[i + 2])) / 2
            for i in (0, 1)
        ]

    def at(self, x: float, y: float) -> Point:
        """A model point on the page."""
        return self._origin[0] + self._scales[0] * x, self._origin[1] + self._scales[1] * y

    def shape(self, points: Iterable[Point], fill: str = CONCRETE, **style: Any) -> None:
        style = {"edgecolor": INK, "linewidth": 0.5, "zorder": 1, **style}
        corners = [self.at(*point) for point in points]
        patch = Polygon(corners, facecolor=fill, transform=self.sketch.transform, **style)
        self.sketch.figure.add_artist(patch)

    def box(self, box: Box, fill: str = CONCRETE, **style: Any) -> None:
        left, bottom, right, top = box
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], fill, **style)

    def lines(self, lines: Iterable[Iterable[Point]], **style: Any) -> None:
        self.sketch.lines(([self.at(*point) for point in line] for line in lines), **style)

    def centre_line(self, start: Point, end: Point) -> None:
        self.lines([[start, end]], color=FAINT, linewidth=0.5, linestyle=(0, (8, 2, 1, 2)))

    def text(self, x: float, y: float, label: str, offset: Point = (0, 0), **style: Any) -> None:
        """A label at a model point, moved by `offset` page millimetres."""
        across, up = self.at(x, y)
        self.sketch.text(across + offset[0], up + offset[1], label, **style)

    def support(self, x: float, y: float) -> None:
        self.sketch.lines([bearing(*self.at(x, y))])

    def width(
        self, x0: float, x1: float, y: float, offset: float, label: str, spill: int = 1
    ) -> None:
        """A horizontal dimension, `offset` page millimetres above model level y.

        A label that does not fit goes beyond the right end, or with `spill` -1 the left, or
        with 0 is left out.
        """
        (left, level), (right, _) = self.at(x0, y), self.at(x1, y)
        line = level + offset
        self._dimension([(left, level), (right, level)], (0, offset))
        if right - left >= LETTER * len(label):
            self.sketch.text((left + right) / 2, line + 1.9, label)
        elif spill:
            end, side = (right + 1.6, "left") if spill > 0 else (left - 1.6, "right")
            self.sketch.text(end, line, label, side)

    def height(self, y0: float, y1: float, x: float, offset: float, label: str) -> None:
        """A vertical dimension, `offset` page millimetres right of x, with its label beyond it."""
        (across, low), (_, high) = self.at(x, y0), self.at(x, y1)
        self._dimension([(across, low), (across, high)], (offset, 0))
        gap, side = (1.3, "left") if offset > 0 else (-1.3, "right")
        self.sketch.text(across + offset + gap, (low + high) / 2, label, side)

    def _dimension(self, points: list[Point], offset: Point) -> None:
        dx, dy = offset
        ux, uy = (d / (abs(dx) + abs(dy)) for d in offset)
        ends = [(x + dx, y + dy) for x, y in points]
        self.sketch.thin_lines.append(ends)
        for (x, y), (ex, ey) in zip(points, ends, strict=True):
            self.sketch.thin_lines.append([(x + 0.7 * ux, y + 0.7 * uy), (ex + ux, ey + uy)])
            self.sketch.thin_lines.append([(ex - 0.7, ey - 0.7), (ex + 0.7, ey + 0.7)])
