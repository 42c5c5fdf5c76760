"""Many piecewise polynomials at once, one a row: influence lines, and the effects of a crossing."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
NUDGE = 1e-9  # m: this far from a jump, a load is on one side of it
NOISE = 1e-11  # of a row's greatest value


@dataclass(frozen=True, eq=False)
class Curves:
    """Each row has its own rising `knots`, may jump at any of them, and is zero beyond its ends.

    `terms[p, row, piece]` multiplies the p-th power of the distance from the piece's start.
    A piece may have no length.
    """

    knots: Array
    terms: Array

    def __len__(self) -> int:
        return len(self.knots)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Curves)
            and np.array_equal(self.knots, other.knots)
            and np.array_equal(self.terms, other.terms)
        )

    def __hash__(self) -> int:
        return hash(self.knots.tobytes())

    def __getitem__(self, rows: Any) -> "Curves":
        rows = [rows] if isinstance(rows, int | np.integer) else rows
        return Curves(self.knots[rows], self.terms[:, rows])

    def __mul__(self, factor: ArrayLike) -> "Curves":
        """Scaled by one factor, or by one for each row."""
        return Curves(self.knots, self.terms * np.reshape(factor, (-1, 1)))

    def __neg__(self) -> "Curves":
        return self * -1.0

    def __add__(self, other: "Curves") -> "Curves":
        """The sum of curves of one degree on the same knots."""
        if not np.array_equal(self.knots, other.knots):
            raise ValueError("only curves on the same knots can be added")
        return Curves(self.knots, self.terms + other.terms)

    @cached_property
    def lengths(self) -> Array:
        return np.diff(self.knots)

    def at(self, x: ArrayLike) -> Array:
        """Ordinates, shaped (row, point). `x` is one list for all rows, or a list for each.

        At a jump this is the value to the right; at the far end, the last piece's.
        """
        x = self._by_row(x)
        inside = (self.knots[:, :1] <= x) & (x <= self.knots[:, -1:])
        index, distance = self._locate(x)
        return np.where(inside, horner(self._pick(index), distance), 0.0)

    def area_to(self, x: ArrayLike) -> Array:
        """The area under each row from its start to `x`."""
        x = np.clip(self._by_row(x), self.knots[:, :1], self.knots[:, -1:])
        return self.integral.at(x)

    def under(self, patches: Array) -> Array:
        """The effect on each row of loads that are given as rows of (start, end, intensity)."""
        start, end, intensity = patches.T
        return np.asarray((self.area_to(end) - self.area_to(start)) @ intensity)

    @cached_property
    def integral(self) -> "Curves":
        raised = self.terms / np.arange(1, len(self.terms) + 1)[:, None, None]
        areas = horner(raised, self.lengths) * self.lengths
        return Curves(self.knots, np.concatenate([[np.cumsum(areas, axis=1) - areas], raised]))

    def split(self, x: Array) -> "Curves":
        """The same curves with further knots, a list for each row."""
        knots = np.sort(np.concatenate([self.knots, x], axis=1))
        index, distance = self._locate(knots[:, :-1])
        return Curves(knots, shifted(self._pick(index), distance))

    @cached_property
    def parts(self) -> tuple["Curves", "Curves"]:
        """The positive and the negative part, each zero elsewhere."""
        roots = self.knots[:, :-1] + sign_changes(self.terms, self.lengths)
        roots = np.sort(np.concatenate(list(roots), axis=1))
        roots = roots[:, : np.isfinite(roots).sum(axis=1).max()]
        cut = self.split(np.where(np.isnan(roots), self.knots[:, :1], roots))
        mean = horner(cut.terms, cut.lengths / 3) + horner(cut.terms, cut.lengths / 1.5)
        noise = NOISE * np.abs(mean).max(axis=1, keepdims=True)
        above, below = (Curves(cut.knots, cut.terms * (s * mean > noise)) for s in (1, -1))
        return above, below

    @cached_property
    def jumps(self) -> Array:
        """The change of each term at each knot, the two ends included."""
        jumps = np.zeros((len(self.terms), *self.knots.shape))
        jumps[..., :-1] = self.terms
        jumps[..., 1:] -= shifted(self.terms, self.lengths)
        return jumps

    @classmethod
    def from_jumps(cls, knots: Array, jumps: Array) -> "Curves":
        """The curves that start from zero and change by `jumps` at rising `knots`."""
        lengths, terms = np.diff(knots), jumps[..., :-1].copy()
        for power in reversed(range(len(terms))):
            terms[power] = np.cumsum(terms[power], axis=1)
            carried, binomial = terms[power, :, :-1], 1.0
            for lower in reversed(range(power)):
                carried = carried * lengths[:, :-1]
                binomial *= (lower + 1) / (power - lower)
                terms[lower, :, 1:] += binomial * carried
        return cls(knots, terms)

    @cached_property
    def critical(self) -> tuple[Array, Array]:
        """Places and values, in order, of both ends and each stationary point of every piece.

        A row is monotonic between them. A slot that holds no point has the value NaN.
        """
        lengths = self.lengths
        inner = sign_changes(derivative(self.terms), lengths)
        distance = np.concatenate([[np.zeros_like(lengths)], inner, [lengths]])
        values = np.where(lengths > 4 * NUDGE, horner(self.terms, distance), np.nan)
        places = self.knots[:, :-1] + np.clip(distance, NUDGE, lengths - NUDGE)
        places, values = (np.moveaxis(a, 0, -1).reshape(len(self), -1) for a in (places, values))
        noise = NOISE * np.fmax.reduce(np.abs(values), axis=1, keepdims=True)
        return places, np.where(np.abs(values) <= noise, 0.0, values)

    def greatest(self, sign: int = 1) -> tuple[Array, Array]:
        """Place and value of each row's maximum or, with `sign` -1, its minimum."""
        places, values = self.critical
        best = np.arange(len(self)), np.argmax(np.fmax(sign * values, -np.inf), axis=1)
        return places[best], values[best]

    def peaks(self, sign: int = 1) -> tuple[Array, Array]:
        """Places and values of local maxima (or minima), and of both ends of a level one.

        Rows with fewer than the others repeat their last.
        """
        places, values = _kept(np.isfinite(self.critical[1]), *self.critical)
        noise = NOISE * np.abs(values).max(axis=1, keepdims=True)
        moved = np.diff(places, prepend=-np.inf) > 3 * NUDGE
        changed = np.abs(np.diff(values, prepend=np.inf)) > noise
        places, values = _kept(moved | changed, places, values)
        rise = np.diff(sign * values, prepend=-np.inf, append=-np.inf)
        up, down = rise[:, :-1], -rise[:, 1:]
        top = (np.minimum(up, down) >= -noise) & (np.maximum(up, down) > noise)
        return _kept(top, places, values)

    def _by_row(self, x: ArrayLike) -> Array:
        points = np.atleast_2d(np.asarray(x, float))
        return np.broadcast_to(points, (len(self), points.shape[1]))

    def _locate(self, x: Array) -> tuple[Array, Array]:
        """Each point's piece, counted through all the rows, and its distance into it."""
        rows, starts = np.arange(len(self))[:, None], self.knots[:, :-1]
        # Complex numbers sort by their real part first, so one search serves every row.
        found = np.searchsorted((rows + 1j * starts).ravel(), rows + 1j * x, side="right")
        index = np.maximum(found - 1, rows * starts.shape[1])
        return index, x - starts.ravel()[index]

    def _pick(self, index: Array) -> Array:
        return self.terms.reshape(len(self.terms), -1).take(index, axis=1)


def horner(terms: Array, x: Array) -> Array:
    total: Array = terms[-1]
    for term in terms[-2::-1]:
        total = total * x + term
    return total


def derivative(terms: Array) -> Array:
    return terms[1:] * np.arange(1, len(terms))[:, None, None]


def shifted(terms: Array, distance: Array) -> Array:
    """The same polynomials about a point `distance` further on."""
    terms = terms.copy()
    for lowest in range(len(terms) - 1):
        for power in range(len(terms) - 2, lowest - 1, -1):
            terms[power] += distance * terms[power + 1]
    return terms


def sign_changes(terms: Array, lengths: Array) -> Array:
    """Where polynomials of degree two or more cross zero within their pieces: rising, or NaN."""
    if len(terms) == 3:
        c, b, a = terms
        with np.errstate(all="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
            first, second = q / a, c / q
        roots = np.array([np.fmin(first, second), np.fmax(first, second)])
        return np.where((roots > 0) & (roots < lengths), roots, np.nan)
    turns = sign_changes(derivative(terms), lengths)
    ends = np.fmax.accumulate(np.concatenate([[np.zeros_like(lengths)], turns, [lengths]]))
    values = horner(terms, ends)
    noise = NOISE * np.abs(values).max(axis=0)
    signs = np.sign(values) * (np.abs(values) > noise)
    crossed = np.nonzero(signs[:-1] * signs[1:] < 0)
    own = terms[:, crossed[1], crossed[2]] * signs[1:][crossed]  # made to rise
    low, width = ends[:-1][crossed], np.diff(ends, axis=0)[crossed]
    for _ in range(14):
        width = width / 2
        low = low + width * (horner(own, low + width) < 0)
    below, above = horner(own, low), horner(own, low + width)
    roots = np.full(ends[1:].shape, np.nan)
    roots[crossed] = low - width * below / np.maximum(above - below, np.finfo(float).tiny)
    return roots


def _kept(keep: Array, places: Array, values: Array) -> tuple[Array, Array]:
    """The kept entries of each row, moved to its front; the last one fills the rest."""
    count = keep.sum(axis=1, keepdims=True)
    columns = np.minimum(np.arange(count.max()), count - 1)
    index = np.flatnonzero(keep)[np.cumsum(count)[:, None] - count + columns]
    return places.ravel()[index], values.ravel()[index]
