"""Light axes for the plots that follow a slider."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from calcs.core.numbers import show
from calcs.drawing.sketch import LETTER, Box, Point, Sketch
from calcs.drawing.style import FAINT, GRID

Ticks = Mapping[float, str]


class Chart:
    """Axes drawn as lines and labels. Matplotlib's own are too slow to follow a slider."""

    def __init__(self, sketch: Sketch, frame: Box, x: Point, y: Point) -> None:
        self.sketch, self.frame, self.limits = sketch, frame, (x, y)

    def at(self, x: ArrayLike, y: ArrayLike) -> list[Point]:
        """Points on the page; those beyond the frame are held at its edge."""
        across, up = (
            np.interp(np.atleast_1d(values).astype(float), self.limits[i], self.frame[i::2])
            for i, values in enumerate((x, y))
        )
        return list(zip(across.tolist(), up.tolist(), strict=True))

    def line(self, x: ArrayLike, y: ArrayLike, colour: str, width: float, **style: Any) -> None:
        self.sketch.lines([self.at(x, y)], color=colour, linewidth=width, **style)

    def dot(self, x: float, y: float, colour: str) -> None:
        ((across, up),) = self.at(x, y)
        stroke = [(across, up), (across + 0.01, up)]
        self.sketch.lines([stroke], color=colour, linewidth=5, capstyle="round", zorder=7)

    def axes(self, xs: Ticks, ys: Ticks, x_label: str, y_label: str) -> None:
        (left, bottom, right, top), grid, sketch = self.frame, [], self.sketch
        for x, label in xs.items():
            if self.limits[0][0] <= x <= self.limits[0][1]:
                grid.append(self.at([x, x], self.limits[1]))
                sketch.text(grid[-1][0][0], bottom - 2.6, label)
        for y, label in ys.items():
            if self.limits[1][0] <= y <= self.limits[1][1]:
                grid.append(self.at(self.limits[0], [y, y]))
                sketch.text(left - 1.2, grid[-1][0][1], label, "right")
        sketch.lines(grid, color=GRID, linewidth=0.5, zorder=1)
        sketch.lines([[(left, top), (left, bottom), (right, bottom)]], color=FAINT)
        sketch.text((left + right) / 2, bottom - 6.6, x_label)
        sketch.text(left - 9, top + 3.5, y_label, "left")

    def key(self, entries: Sequence[tuple[str, str]]) -> None:
        """Names in their lines' colours, above the frame's right end."""
        end = self.frame[2]
        for name, colour in reversed(entries):
            self.sketch.text(end, self.frame[3] + 3.5, name, "right", color=colour)
            end -= LETTER * len(name) + 1.5


def ticks(limits: Point, most: int = 6) -> Ticks:
    return {x: show(round(x, 9)) for x in MaxNLocator(most, steps=[1, 2, 5]).tick_values(*limits)}
