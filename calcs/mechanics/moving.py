"""Exact envelopes of moving loads on influence lines.

As a vehicle crosses, its effect is a piecewise polynomial of its position, with a knot wherever an
axle meets a knot of the line. The extremes are at those knots, on either side, or at stationary
points between them. All are tried, so no result depends on a step.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import combinations_with_replacement

import numpy as np
from numpy.typing import ArrayLike

from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.placement import Envelope, Placement, stacked, worst

_BATCH = 60_000  # knots handled at a time, which bounds the memory
_SLACK = 1e-7  # m


@dataclass(frozen=True, eq=False)
class Vehicle:
    """Rows of (x, force) and of (start, end, intensity), with x from the vehicle's position."""

    axles: Array
    patches: Array

    @classmethod
    def of(
        cls, loads: ArrayLike = (), spacings: ArrayLike = (), patches: ArrayLike = ()
    ) -> "Vehicle":
        """Axles from front to back. It heads right, and its position is that of its front axle."""
        forces, gaps = np.atleast_1d(loads).astype(float), np.atleast_1d(spacings)
        if len(gaps) != max(len(forces) - 1, 0):
            raise ValueError("a vehicle needs one spacing fewer than it has axles")
        x = -np.concatenate([[0.0], np.cumsum(gaps)])[: len(forces)]
        return cls(np.column_stack([x, forces]), np.reshape(patches, (-1, 3)).astype(float))

    @property
    def ends(self) -> tuple[float, float]:
        x = np.concatenate([self.axles[:, 0], self.patches[:, :2].ravel()])
        return float(x.min()), float(x.max())

    def times(self, factor: float) -> "Vehicle":
        return Vehicle(self.axles * [1, factor], self.patches * [1, 1, factor])

    def moved(self, distance: float) -> "Vehicle":
        axles, patches = np.array([distance, 0]), np.array([distance, distance, 0])
        return Vehicle(self.axles + axles, self.patches + patches)

    def turned(self) -> "Vehicle":
        """The vehicle heading the other way."""
        return Vehicle(self.axles * [-1, 1], self.patches[:, [1, 0, 2]] * [-1, -1, 1])

    def headings(self) -> list["Vehicle"]:
        """Both headings, or one if the vehicle is the same from either end."""
        other = self.turned().moved(sum(self.ends))
        pairs = (self.axles, other.axles[::-1]), (self.patches, other.patches[::-1])
        same = all(np.abs(a - b).max(initial=0) < 1e-10 for a, b in pairs)
        return [self] if same else [self, self.turned()]

    def standing(self, position: Array, value: Array) -> Placement:
        """The vehicle at one position for each row. It is left off where it has no effect."""
        shift = position[:, None, None]
        axles, patches = self.axles + shift * [1, 0], self.patches + shift * [1, 1, 0]
        return Placement(value, axles, patches).where(value != 0)


def crossing(lines: Curves, vehicle: Vehicle) -> Curves:
    """The effect against the vehicle's position, from before it enters until it has left."""
    return _swept((lines, vehicle))


def history(line: Curves, vehicle: Vehicle) -> tuple[Array, Array]:
    """Positions and effects of one crossing of one line, with every turning point exact."""
    (places,), (values,) = crossing(line, vehicle).critical
    return places[np.isfinite(values)], values[np.isfinite(values)]


def vehicle_envelope(lines: Curves, vehicle: Vehicle) -> Envelope:
    """The extremes of a rigid vehicle, which may stand partly or wholly off the beam."""

    def one_way(part: Curves, heading: Vehicle) -> Envelope:
        effect = crossing(part, heading)
        return Envelope.of(lambda sign: heading.standing(*effect.greatest(sign)))

    def batch(part: Curves) -> Envelope:
        first, *others = (one_way(part, heading) for heading in headings)
        return first.either(*others) if others else first

    headings = vehicle.headings()
    return _in_batches(batch, lines, len(vehicle.axles) + 2 * len(vehicle.patches))


def uniform_envelope(lines: Curves, intensity: float = 1.0) -> Envelope:
    """The extremes of a downward uniform load that covers the adverse parts only."""

    def extreme(part: Curves) -> Placement:
        on = np.any(part.terms, axis=0) * intensity
        patches = np.stack([part.knots[:, :-1], part.knots[:, 1:], on], axis=-1)
        value = intensity * part.area_to(part.knots[:, -1:])[:, 0]
        return Placement(value, np.zeros((len(part), 0, 2)), patches)

    return Envelope(*map(extreme, lines.parts))


def train_envelope(lines: Curves, axles: Vehicle, intensity: float, clear: float) -> Envelope:
    """Axles, with a uniform load from `clear` beyond each end. Every relieving part is dropped."""

    def extreme(part: Curves, sign: int, heading: Vehicle) -> Placement:
        adverse, spread = part.parts[sign < 0], uniform_envelope(part, intensity).side(sign)
        gap = _gap(heading, clear, intensity)
        position, value = _swept((adverse, heading), (adverse, gap)).greatest(sign)
        placed = heading.standing(position, value)
        placed.axles[..., 1] *= adverse.at(placed.axles[..., 0]) != 0
        return placed + _cleared(spread, gap, position, value != 0)

    def batch(part: Curves) -> Envelope:
        return Envelope.of(lambda s: worst([extreme(part, s, h) for h in axles.headings()], s))

    return _in_batches(batch, lines, 2 * len(axles.axles) + 4)


def escorted_envelope(
    lines: Curves, vehicle: Vehicle, escort: Vehicle, clear: float, intensity: float = 0.0
) -> Envelope:
    """A vehicle with a second one, and a uniform load, both kept at least `clear` of its ends.

    The second vehicle is the same from either end. It and the uniform load act only if adverse.
    """

    def extreme(part: Curves, sign: int, heading: Vehicle) -> Placement:
        gap, rows = _gap(heading, clear, intensity), np.arange(len(part))
        main = (part, heading), (part.parts[sign < 0], gap)
        behind, ahead = gap.patches[0, :2] - escort.ends[::-1]
        alone = _swept(*main)
        options = [(*alone.greatest(sign), np.full(len(part), np.nan))]
        for distance in (behind, ahead):
            position, value = _swept(*main, (part, escort.moved(distance))).greatest(sign)
            options.append((position, value, position + distance))
        (first, one), (second, other) = alone.peaks(sign), crossing(part, escort).peaks(sign)
        apart = second[:, None] - first[..., None]
        totals = (one[..., None] + other[:, None]) * ((apart <= behind) | (apart >= ahead))
        i, j = np.divmod((sign * totals).reshape(len(part), -1).argmax(axis=1), second.shape[1])
        options.append((first[rows, i], totals[rows, i, j], second[rows, j]))
        table = np.array(options)
        position, value, beside = table[(sign * table[:, 1]).argmax(axis=0), :, rows].T
        follower = escort.standing(
            np.nan_to_num(beside), 1.0 * (np.isfinite(beside) & (value != 0))
        )
        spread = _cleared(uniform_envelope(part, intensity).side(sign), gap, position, value != 0)
        extra = Placement(0 * value, follower.axles, follower.patches)
        return heading.standing(position, value) + extra + spread

    def batch(part: Curves) -> Envelope:
        return Envelope.of(lambda s: worst([extreme(part, s, h) for h in vehicle.headings()], s))

    return _in_batches(batch, lines, 2 * (len(vehicle.axles) + len(escort.axles)) + 16)


def two_patch_envelope(lines: Curves, intensity: float, length: float, gap: float) -> Envelope:
    """Two patches, each from zero to `length` long, from zero to `gap` apart.

    At the optimum the edges form chains, tied by the distances that are at their limits, and each
    chain stands at a peak of its own effect. The best admissible choice among those is found.
    """

    def batch(part: Curves) -> Envelope:
        @cache
        def chain(links: tuple[float, ...]) -> Curves:
            signs = (-1.0) ** np.arange(1, len(links) + 2)
            return _from_events([_edge_events(part, np.cumsum([0, *links]), signs)])

        @cache
        def peaks(links: tuple[float, ...], sign: int) -> Array:
            return chain(links).peaks(sign)[0]

        def extreme(limits: tuple[float, ...], sign: int) -> Placement:
            places: list[list[Array]] = [[] for _ in range(len(limits) + 1)]
            for i, j in combinations_with_replacement(range(len(places)), 2):
                for edge in range(i, j + 1):
                    places[edge].append(peaks(limits[i:j], sign * (-1) ** i) + sum(limits[i:edge]))
            edges = _best_edges(part * sign, [np.hstack(p).round(8) for p in places], limits)
            start, end = edges[:, ::2], edges[:, 1::2]
            value = intensity * (part.area_to(end) - part.area_to(start)).sum(axis=1)
            patches = np.stack([start, end, np.full(start.shape, intensity)], axis=-1)
            noise = 1e-9 * intensity * np.abs(part.integral.terms[0]).max(axis=1)
            return Placement(value, np.zeros((len(part), 0, 2)), patches).where(
                sign * value > noise
            )

        shapes = (2 * length,), (length, gap, length)
        return Envelope.of(lambda sign: worst([extreme(s, sign) for s in shapes], sign))

    return _in_batches(batch, lines, 40)


def summits(
    effects: Callable[[Array], Array], x: Array, values: Array, per_span: int
) -> list[tuple[float, float]]:
    """Place and value of the greatest of some `effects`, from a row of `values` each at `x`.

    A moment peaks between stations, so the search closes in on every one that is near the top.
    """
    while True:
        x, index = np.unique(x, return_index=True)
        values = values[:, index]
        top = values.max(axis=1, keepdims=True)
        if per_span >= 1200:
            first = np.argmax(values >= top - 1e-10 * np.abs(top), axis=1)
            return [(float(x[i]), float(row[i])) for i, row in zip(first, values, strict=True)]
        best = np.argsort(-values, kind="stable")[:, :64]
        best = best[np.take_along_axis(values, best, 1) >= top - 4 / per_span**2 * np.abs(top)]
        near = np.unique(np.clip([best - 1, best], 0, len(x) - 2))
        closer = (x[near, None] + np.diff(x)[near, None] * np.arange(1, 8) / 8).ravel()
        x, values = np.append(x, closer), np.hstack([values, effects(closer)])
        per_span *= 8


def _best_edges(lines: Curves, places: list[Array], limits: tuple[float, ...]) -> Array:
    """One of its `places` for each edge, within `limits` of the last, for the greatest area."""
    score, choices, rows = -lines.area_to(places[0]), [], np.arange(len(lines))
    for n, limit in enumerate(limits):
        apart = places[n + 1][..., None] - places[n][:, None]
        reached = np.where((apart >= 0) & (apart <= limit + _SLACK), score[:, None], -np.inf)
        choices.append(reached.argmax(axis=2))
        score = reached.max(axis=2) + (-1) ** n * lines.area_to(places[n + 1])
    picked = [score.argmax(axis=1)]
    for choice in reversed(choices):
        picked.insert(0, choice[rows, picked[0]])
    return np.column_stack([p[rows, i] for p, i in zip(places, picked, strict=True)])


def _gap(vehicle: Vehicle, clear: float, intensity: float) -> Vehicle:
    """The upward patch that cancels a uniform load around a vehicle."""
    back, front = vehicle.ends
    return Vehicle.of(patches=[back - clear, front + clear, -intensity])


def _cleared(spread: Placement, gap: Vehicle, position: Array, present: Array) -> Placement:
    """The patches of `spread` less what lies in the gap. The gap's effect is counted elsewhere."""
    back, front = ((position + end)[:, None, None] for end in gap.ends)
    before, after = spread.patches.copy(), spread.patches.copy()
    before[..., :2] = np.minimum(before[..., :2], np.where(present[:, None, None], back, -1e9))
    after[..., :2] = np.maximum(after[..., :2], np.where(present[:, None, None], front, -1e9))
    return Placement(spread.value, spread.axles, np.hstack([before, after]))


def _swept(*pairs: tuple[Curves, Vehicle]) -> Curves:
    """The summed effect of vehicles that move as one, each on its own lines."""
    events = []
    for lines, vehicle in pairs:
        if len(vehicle.axles):
            events.append(_events(lines.knots, lines.jumps, *vehicle.axles.T))
        if len(vehicle.patches):
            weights = vehicle.patches[:, 2:] * [-1, 1]
            events.append(_edge_events(lines, vehicle.patches[:, :2].ravel(), weights.ravel()))
    return _from_events(events)


def _edge_events(lines: Curves, offsets: Array, weights: Array) -> tuple[Array, Array]:
    """The edge of a patch follows the line's integral as an axle follows the line."""
    raised = lines.jumps / np.arange(1, len(lines.jumps) + 1)[:, None, None]
    return _events(lines.knots, np.concatenate([0 * raised[:1], raised]), offsets, weights)


def _events(knots: Array, jumps: Array, offsets: Array, weights: Array) -> tuple[Array, Array]:
    """The positions at which a load meets a knot, and how the effect changes there."""
    positions = (knots[..., None] - offsets).reshape(len(knots), -1)
    return positions, (jumps[..., None] * weights).reshape(len(jumps), len(knots), -1)


def _from_events(events: list[tuple[Array, Array]]) -> Curves:
    positions = np.hstack([position for position, _ in events])
    outside = positions.min(axis=1, keepdims=True) - 1, positions.max(axis=1, keepdims=True) + 1
    positions, column = np.hstack([positions, *outside]), 0
    jumps = np.zeros((max(len(change) for _, change in events), *positions.shape))
    for _, change in events:
        jumps[: len(change), :, column : column + change.shape[2]] = change
        column += change.shape[2]
    order = np.argsort(positions) + positions.shape[1] * np.arange(len(positions))[:, None]
    return Curves.from_jumps(positions.take(order), jumps.reshape(len(jumps), -1).take(order, 1))


def _in_batches(envelope: Callable[[Curves], Envelope], lines: Curves, loads: int) -> Envelope:
    rows = max(1, _BATCH // (lines.knots.shape[1] * loads))
    if rows >= len(lines):
        return envelope(lines)
    parts = [envelope(lines[row : row + rows]) for row in range(0, len(lines), rows)]
    return Envelope.of(lambda sign: stacked([part.side(sign) for part in parts]))
