"""Lighter plates and studs for the rows of `segments`, with their places and web heights kept.

Every size changes the forces, so the search is local. One trial for each size tells how it moves
each check. The best step that these slopes promise is then tried on the whole bridge, until no
step is left. The result is not proven to be the lightest of all.
"""

from collections.abc import Sequence
from itertools import combinations, product
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1991.permanent import STEEL
from calcs.core.kinds import Plate
from calcs.core.numbers import TOLERANCE
from calcs.core.rows import Row
from calcs.core.units import quantity, si
from calcs.mechanics.curves import Array
from calcs.topics._segments import PLATES, SEGMENTS, Spaced, idle_rows
from calcs.topics._sizing import PITCHES_MM, THICKNESSES_MM, WIDTHS_MM
from calcs.topics.composite_bridge.checks import check_bridge
from calcs.topics.composite_bridge.inputs import Inputs

Design = tuple[int, ...]  # the place of each size in its stock
_FLANGES = (*(t for t in THICKNESSES_MM if t >= 12), 90, 100)
_WEBS = tuple(t for t in THICKNESSES_MM if 10 <= t <= 40)
_MOST_TRIALS = 200
_MOST_STEPS = 30_000  # that the slopes are asked about at a time
_MISSES = 4  # steps that may disappoint before the slopes are found anew
_PENALTY = 20  # a check that is exceeded by 1 % weighs as 20 % more steel


class Stock(NamedTuple):
    """What can be bought, in mm and rising."""

    widths: Sequence[float] = WIDTHS_MM
    flanges: Sequence[float] = _FLANGES
    webs: Sequence[float] = _WEBS
    pitches: Sequence[float] = PITCHES_MM


class Size(NamedTuple):
    """The first or the second number of one cell."""

    row: int
    column: str
    part: int
    stock: Array


class Trial(NamedTuple):
    """`used` holds each check's utilisation in each piece of the girder."""

    passes: bool
    weight: float
    used: dict[tuple[str, int], float]

    @property
    def cost(self) -> tuple[bool, float]:
        excess = sum(max(ratio - 1, 0) for ratio in self.used.values())
        return not self.passes, self.weight * (1 + _PENALTY * excess * (not self.passes))


def lightest(inputs: Inputs, stock: Stock = Stock()) -> dict[str, object]:  # noqa: B008
    search = Search(inputs, stock)
    best = search.start
    while (better := search.descend(best)) != best:
        best = better
    return {"segments": SEGMENTS.write(search.rows(best))}


class Search:
    def __init__(self, inputs: Inputs, stock: Stock) -> None:
        self.inputs, self.trials = inputs, dict[Design, Trial]()
        parts = {
            ("top_flange", 0): stock.widths, ("top_flange", 1): stock.flanges,
            ("bottom_flange", 0): stock.widths, ("bottom_flange", 1): stock.flanges,
            ("web", 1): stock.webs, ("studs", 1): stock.pitches,
        }  # fmt: skip
        idle = idle_rows(inputs.segments, inputs.pieces)
        self.sizes = [
            Size(n, column, part, np.array(sizes, float))
            for n, row in enumerate(inputs.segments)
            for (column, part), sizes in parts.items()
            if column in row and n + 1 not in idle
        ]
        self.start: Design = tuple(
            int(np.abs(s.stock - inputs.segments[s.row][s.column][s.part].m - 1e-6).argmin())
            for s in self.sizes
        )
        self.steps = _steps(len(self.sizes))

    def rows(self, design: Design) -> tuple[Row, ...]:
        rows = [dict(row) for row in self.inputs.segments]
        for (n, column, part, stock), place in zip(self.sizes, design, strict=True):
            cell: list[Any] = list(rows[n][column])
            cell[part] = quantity(float(stock[place]), "mm")
            rows[n][column] = (Plate if column in PLATES else Spaced)(*cell)
        return tuple(rows)

    def trial(self, design: Design) -> Trial:
        if design not in self.trials:
            self.trials[design] = _tried(
                self.inputs.model_copy(update={"segments": self.rows(design)})
            )
        return self.trials[design]

    def descend(self, design: Design) -> Design:
        """Find the slopes here, and follow them for as long as they lead to better designs."""
        if len(self.trials) + len(design) > _MOST_TRIALS and self.trials:
            return design
        keys, slopes = self._slopes(design)
        misses = 0
        while misses < _MISSES and len(self.trials) < _MOST_TRIALS:
            promised = self._promised(design, keys, slopes)
            if promised is None:
                break
            if self.trial(promised).cost < self.trial(design).cost:
                design = promised
            else:
                misses += 1
        return min([design, *self.trials], key=lambda one: self.trial(one).cost)

    def _logs(self, designs: Array) -> Array:
        return np.log([size.stock[designs[..., n]] for n, size in enumerate(self.sizes)]).T

    def _slopes(self, design: Design) -> tuple[list[tuple[str, int]], Array]:
        """Of the logarithms of the weight and of each utilisation, by that of each size."""
        here = self.trial(design)
        keys = [key for key, ratio in here.used.items() if ratio > 0.4]
        slopes = np.zeros((len(design), 1 + len(keys)))
        for n, size in enumerate(self.sizes):
            way = -1 if (size.column in PLATES) == here.passes else 1
            place = design[n] + (way if 0 <= design[n] + way < len(size.stock) else -way)
            if len(size.stock) > 1:
                there = self.trial((*design[:n], place, *design[n + 1 :]))
                ratios = [there.used.get(key, 0) / here.used[key] or 1 for key in keys]
                run = np.log(size.stock[place] / size.stock[design[n]])
                slopes[n] = np.log([there.weight / here.weight, *ratios]) / run
        return keys, slopes

    def _promised(
        self, design: Design, keys: list[tuple[str, int]], slopes: Array
    ) -> Design | None:
        here, designs = self.trial(design), np.array(design) + self.steps
        designs = designs[
            ((designs >= 0) & (designs < [len(s.stock) for s in self.sizes])).all(axis=1)
        ]
        factors = np.exp((self._logs(designs) - self._logs(np.array(design))) @ slopes)
        used = factors[:, 1:] * [here.used.get(key, 0) for key in keys]
        excess = np.maximum(used - 1, 0).sum(axis=1)
        costs = here.weight * factors[:, 0] * (1 + _PENALTY * excess)
        if here.passes:
            costs[excess > 0.01] = np.inf
        for n in np.argsort(costs)[: len(self.trials) + 1]:
            if costs[n] < here.cost[1] and tuple(designs[n].tolist()) not in self.trials:
                return tuple(designs[n].tolist())
        return None


def _steps(count: int) -> Array:
    """Moves of a few sizes at once, each to a neighbour in its stock; of one or two, further."""
    steps: list[Array] = []
    for changed in range(1, count + 1):
        ways = np.array(list(product((-2, -1, 1, 2) if changed < 3 else (-1, 1), repeat=changed)))
        chosen = list(combinations(range(count), changed))
        if changed > 1 and sum(map(len, steps)) + len(chosen) * len(ways) > _MOST_STEPS:
            break
        for sizes in chosen:
            steps.append(np.zeros((len(ways), count), int))
            steps[-1][:, sizes] = ways
    return np.vstack(steps)


def _tried(inputs: Inputs) -> Trial:
    stud = np.pi / 4 * si(inputs.d) ** 2 * si(inputs.h_sc)
    weight = si(STEEL) * sum(
        (piece.end - piece.start) * (piece.shape.gross.A + stud * n / si(pitch))
        for piece in inputs.pieces
        for n, pitch in [piece.cells["studs"]]
    )
    if next(inputs.conflicts(), None):
        return Trial(False, weight, {("conflict", 0): 100.0})
    bridge, used = check_bridge(inputs, writing=False), dict[tuple[str, int], float]()
    for check in bridge.sheet.checks:
        ratios = np.zeros(len(bridge.layout.pieces))
        if check.id in bridge.survey.along:
            np.maximum.at(ratios, bridge.cuts.piece, bridge.survey.along[check.id])
        else:
            ratios[0] = check.utilisation or 0
        ratios = np.nan_to_num(ratios, nan=100).clip(0, 100) / (1 + TOLERANCE)
        used |= {(check.id, n): float(ratio) for n, ratio in enumerate(ratios) if ratio}
    return Trial(bridge.sheet.verdict == "pass", weight, used)
