"""A continuous beam with cantilevers and stepped stiffness, by the force method.

x starts at the first support. Loads, deflections and settlements are positive downward, reactions
upward, moments and curvatures when sagging, and shear is dM/dx. The redundants are the moments
over the inner supports. Their influence lines are found once; every other line is that of the
hinged beam plus a sum of them. All are exact piecewise cubics.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calcs.mechanics.curves import Array, Curves

SAME_PLACE = 1e-7  # m


class Stations(NamedTuple):
    """Sections along a beam. `side` is -1 for just left of x, and +1 for just right."""

    x: Array
    side: Array


class Beam:
    """`EI` is one value, or one more than there are `breaks`, the rising places where it changes.

    `left` and `right` are cantilevers. Give a taper as a number of short steps.
    """

    def __init__(
        self, spans: ArrayLike, EI: ArrayLike = 1.0, breaks: ArrayLike = (), *,
        left: float = 0.0, right: float = 0.0,
    ) -> None:  # fmt: skip
        self.spans, self.EI, self.breaks = (_list(a) for a in (spans, EI, breaks))
        if not (self.spans.size and np.all(self.spans > 0) and left >= 0 and right >= 0):
            raise ValueError("a beam needs spans above zero, and no negative cantilever")
        if len(self.EI) != len(self.breaks) + 1 or not np.all(self.EI > 0):
            raise ValueError("EI needs one value more than there are breaks, each above zero")
        if np.any(np.diff(self.breaks) < 0):
            raise ValueError("the breaks must rise")
        self.supports: Array = np.concatenate([[0.0], np.cumsum(self.spans)])
        self.start, self.end = 0.0 - left, float(self.supports[-1] + right)
        self._joints = np.unique([self.start, *self.supports, self.end])
        self._knots = np.union1d(self._joints, self._placed(self.breaks.clip(self.start, self.end)))

    def stations(self, per_span: int = 20, also: ArrayLike = ()) -> Stations:
        """Even stations in each span and cantilever, with both sides of each support and `also`."""
        lengths = np.diff(self._joints)[:, None]
        even = (self._joints[:-1, None] + lengths * np.arange(1, per_span) / per_span).ravel()
        twice = np.union1d(self._joints, self._placed(also))
        even = even[np.abs(even[:, None] - twice).min(axis=1) > SAME_PLACE]
        x = np.concatenate([twice[1:], twice[:-1], even])
        order = np.argsort(x, kind="stable")
        return Stations(x[order], np.where(order < len(twice) - 1, -1, 1))

    def moment_lines(self, x: ArrayLike) -> Curves:
        """Influence lines of the moment, a row for each x."""
        x = self._placed(x)
        redundant = self._redundant(self._shares(x), x)
        arm = redundant.knots[:, :-1] - x[:, None]
        kinked = _linear(redundant.knots, -np.maximum(arm, 0), -1.0 * (arm >= 0))
        return redundant + self._seated(kinked, -np.maximum(self.supports - x[:, None], 0))

    def shear_lines(self, x: ArrayLike, side: ArrayLike = 1) -> Curves:
        """Influence lines of the shear. At a support `side` picks the face; an end has only one."""
        x = self._placed(x)
        beyond = self._beyond(x, side)
        redundant = self._redundant(self._slopes(beyond), x)
        slipped = _linear(redundant.knots, 1.0 * (redundant.knots[:, :-1] >= x[:, None]), 0.0)
        return redundant + self._seated(slipped, 1.0 * beyond)

    def reaction_lines(self) -> Curves:
        """Influence lines of the reactions, a row for each support."""
        redundant = self._redundant(self._unit_reactions)
        return redundant + self._chords(redundant.knots, np.eye(len(self.supports)))

    def deflection_lines(self, x: ArrayLike) -> Curves:
        """Influence lines of the deflection, which are the shapes under a unit load at each x."""
        x = self._placed(x)
        redundant = self._redundant(self._unit_shapes.at(x).T, x)
        knots, at = redundant.knots, x[:, None]
        lever = self._chords_at(x)  # the hinged beam's reactions
        moments = np.einsum("rs,rks->rk", lever, np.maximum(knots[..., None] - self.supports, 0))
        return redundant + self._bent(knots, moments - np.maximum(knots - at, 0))

    def solve(
        self, *, uniform: float = 0.0, points: ArrayLike = (), patches: ArrayLike = (),
        curvatures: ArrayLike = (), settlements: ArrayLike = 0.0,
    ) -> "Response":  # fmt: skip
        """The response to standing actions. What lies off the beam has no effect.

        `points` are rows of (x, force), `patches` of (start, end, intensity), and `curvatures`
        of (start, end, free curvature). `settlements` has one value for each support.
        """
        spread = np.vstack([np.reshape(patches, (-1, 3)), [self.start, self.end, uniform]])
        sunk = np.broadcast_to(np.asarray(settlements, float), self.supports.shape)
        return Response(
            self, np.reshape(points, (-1, 2)), spread, np.reshape(curvatures, (-1, 3)), sunk
        )

    def _placed(self, x: ArrayLike) -> Array:
        """Places on the beam; one within rounding of a support or an end is moved onto it."""
        x = _list(x)
        if not np.all((self.start - SAME_PLACE <= x) & (x <= self.end + SAME_PLACE)):
            raise ValueError(f"a station is off the beam, from {self.start:g} to {self.end:g} m")
        nearest = self._joints[np.abs(x[:, None] - self._joints).argmin(axis=1)]
        return np.where(np.abs(x - nearest) <= SAME_PLACE, nearest, x)

    def _span_of(self, x: Array) -> Array:
        """The span that each place is in or, on a cantilever, next to."""
        return np.searchsorted(self.supports[1:-1], x, side="right")

    def _beyond(self, x: Array, side: ArrayLike) -> Array:
        """Whether each support lies to the right of each section."""
        left = ((np.asarray(side) < 0) & (x > self.start)) | (x >= self.end)
        return np.where(left[:, None], self.supports >= x[:, None], self.supports > x[:, None])

    def _chords_at(self, x: Array) -> Array:
        """The lever rule: each support's share of a load at each x."""
        span, rows = self._span_of(x), np.arange(len(x))
        along = (x - self.supports[span]) / np.diff(self.supports)[span]
        shares = np.zeros((len(x), len(self.supports)))
        shares[rows, span], shares[rows, span + 1] = 1 - along, along
        return shares

    def _shares(self, x: Array) -> Array:
        """The moment at each x from each unit redundant."""
        return self._chords_at(x.clip(0, self.supports[-1]))[:, 1:-1]

    def _slopes(self, beyond: Array) -> Array:
        """The shear at each section from each unit redundant."""
        in_span = np.diff(1.0 * beyond) / self.spans
        return -np.diff(in_span)

    @cached_property
    def _unit_reactions(self) -> Array:
        """The reaction at each support from each unit redundant."""
        shears = np.diff(np.eye(len(self.supports))[:, 1:-1], axis=0) / self.spans[:, None]
        return np.diff(shears, axis=0, prepend=0, append=0)

    def _chords(self, knots: Array, heights: Array) -> Curves:
        """Straight lines between `heights` at the supports, run on along the cantilevers."""
        starts, rows = knots[:, :-1], np.arange(len(knots))[:, None]
        span = self._span_of(starts)
        slope = (np.diff(heights) / np.diff(self.supports))[rows, span]
        return _linear(knots, heights[rows, span] + slope * (starts - self.supports[span]), slope)

    def _seated(self, shape: Curves, heights: Array) -> Curves:
        """A shape with these `heights` at the supports, brought back onto them span by span."""
        return shape + self._chords(shape.knots, -heights)

    def _bent(self, knots: Array, moments: Array) -> Curves:
        """The hinged beam's deflection under moments that are straight between the knots."""
        lengths = np.diff(knots)
        EI = self.EI[np.searchsorted(self.breaks, knots[:, :-1] + lengths / 2)]
        slopes = np.diff(moments) / np.where(lengths > 0, lengths, 1)
        return self._curved(Curves(knots, np.array([moments[:, :-1], slopes]) / EI))

    def _curved(self, curvature: Curves) -> Curves:
        shape = -curvature.integral.integral
        return self._seated(shape, shape.at(self.supports))

    @cached_property
    def _unit_shapes(self) -> Curves:
        """The hinged beam's deflection under each unit redundant."""
        moments = self._shares(self._knots).T
        return self._bent(np.tile(self._knots, (len(moments), 1)), moments)

    @cached_property
    def _stiffness(self) -> Array:
        """The inverse of the redundants' flexibility matrix."""
        m, lengths = self._shares(self._knots), np.diff(self._knots)
        weight = lengths / self.EI[np.searchsorted(self.breaks, self._knots[:-1] + lengths / 2)] / 6
        a, b = m[:-1], m[1:]
        return np.linalg.inv((a.T * weight) @ (2 * a + b) + (b.T * weight) @ (a + 2 * b))

    @cached_property
    def _redundant_terms(self) -> Array:
        if len(self.spans) == 1:
            return np.zeros((4, 0, len(self._knots) - 1))
        return np.asarray(-self._stiffness @ self._unit_shapes.terms)

    def _redundant(self, weights: Array, x: Array | None = None) -> Curves:
        """A weighted sum of the redundants' influence lines for each row, with a knot at its x."""
        lines = Curves(np.tile(self._knots, (len(weights), 1)), weights @ self._redundant_terms)
        return lines if x is None else lines.split(x[:, None])


@dataclass(frozen=True, eq=False)
class Response:
    """The forces and deflections of a beam under standing actions.

    The moment of an imposed curvature is the secondary one, from the supports' restraint.
    """

    beam: Beam
    points: Array
    patches: Array
    curvatures: Array
    settlements: Array

    def moment(self, x: ArrayLike) -> Array:
        return self._total(
            lambda: self.beam.moment_lines(x), self.beam._shares(self.beam._placed(x))
        )

    def shear(self, x: ArrayLike, side: ArrayLike = 1) -> Array:
        """The shear; a point load that stands exactly at x counts as right of the section."""
        beyond = self.beam._beyond(self.beam._placed(x), side)
        return self._total(lambda: self.beam.shear_lines(x, side), self.beam._slopes(beyond))

    def deflection(self, x: ArrayLike) -> Array:
        beam, x = self.beam, self.beam._placed(x)
        free = self._free_shape.at(x)[0] + beam._chords_at(x) @ self.settlements
        bent = self._total(lambda: beam.deflection_lines(x), beam._unit_shapes.at(x).T)
        return np.asarray(free + bent)

    @cached_property
    def reactions(self) -> Array:
        return self._total(self.beam.reaction_lines, self.beam._unit_reactions)

    def _total(self, influence: Callable[[], Curves], weights: Array) -> Array:
        if not (self.patches[:, 2].any() or self.points.size):
            return np.asarray(weights @ self._restraint)
        lines = influence()
        loads = lines.under(self.patches) + lines.at(self.points[:, 0]) @ self.points[:, 1]
        return np.asarray(loads + weights @ self._restraint)

    @cached_property
    def _curvature(self) -> tuple[Array, Array]:
        """Knots, and the imposed curvature between them."""
        beam, (start, end, value) = self.beam, self.curvatures.T
        knots = np.union1d(beam._joints, self.curvatures[:, :2].clip(beam.start, beam.end))
        middle = (knots[:-1, None] + knots[1:, None]) / 2
        return knots, ((start < middle) & (middle < end)) @ value

    @cached_property
    def _free_shape(self) -> Curves:
        knots, curvature = self._curvature
        return self.beam._curved(Curves(knots[None], np.array([[curvature], [0 * curvature]])))

    @cached_property
    def _restraint(self) -> Array:
        """The redundants that close the hinges opened by curvature and settlement."""
        beam, (knots, curvature) = self.beam, self._curvature
        opened = (curvature * np.diff(knots)) @ beam._shares((knots[:-1] + knots[1:]) / 2)
        return np.asarray(-beam._stiffness @ (opened + self.settlements @ beam._unit_reactions))


def _list(values: ArrayLike) -> Array:
    return np.atleast_1d(np.asarray(values, float))


def _linear(knots: Array, value: Array, slope: ArrayLike) -> Curves:
    terms = np.zeros((4, *value.shape))
    terms[0], terms[1] = value, slope
    return Curves(knots, terms)
