"""The plastic resistance of a doubly symmetric filled tube, in closed form.

A circle is a rectangle whose corners meet, so one outline serves both shapes and the bars.
Triples are in the order tube, concrete, bars. Compression is positive.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from calcs.mechanics.curves import Array

Strengths = tuple[float, float, float]


@dataclass(frozen=True)
class FilledTube:
    """`h` lies in the plane of bending, `r` is the outer radius, and `levels` place the bars."""

    h: float
    b: float
    t: float
    r: float
    levels: Array
    bar_diameter: float

    def band(self, reach: Any) -> tuple[Array, Array]:
        """The areas and plastic moduli of what lies within `reach` of the centre line."""
        reach = np.asarray(reach, dtype=float)
        whole = _strip(self.b, self.h, self.r, reach)
        core = _strip(self.b - 2 * self.t, self.h - 2 * self.t, self.r - self.t, reach)
        bar = self.bar_diameter, self.bar_diameter, self.bar_diameter / 2
        upper, lower = _strip(*bar, reach[..., None] - self.levels), _strip(*bar, -self.levels)
        area, moment = upper[0] - lower[0], upper[1] - lower[1]
        bars = np.array([area.sum(-1), (moment + area * self.levels).sum(-1)])
        areas, moduli = 2 * np.stack([whole - core, core - bars, bars], axis=1)
        return areas, moduli

    def neutral_axis(self, strengths: Strengths) -> float:
        """How far the plastic neutral axis lies from the centre line in pure bending."""
        target = self.band(self.h)[0][1] * strengths[1]
        low, high = 0.0, self.h / 2
        for _ in range(4):
            reach = np.linspace(low, high, 65)
            force = 2 * _weights(strengths) @ self.band(reach)[0]
            above = int(np.clip(np.searchsorted(force, target), 1, 64))
            low, high = reach[above - 1], reach[above]
        return float(np.interp(target, force, reach))

    def interaction(self, strengths: Strengths, points: int = 60) -> tuple[Array, Array]:
        """N and M along the plastic curve, from pure tension to pure compression."""
        areas, moduli = self.band(np.linspace(0, self.h / 2, points))
        shift, lost = _weights(strengths) @ areas, _weights(strengths) @ moduli
        middle = areas[1, -1] * strengths[1] / 2
        forces = np.concatenate([middle - shift[:0:-1], middle + shift])
        return forces, lost[-1] - np.concatenate([lost[:0:-1], lost])


def _weights(strengths: Strengths) -> Array:
    """Steel reverses its stress at the neutral axis, but concrete only loses it."""
    tube, concrete, bars = strengths
    return np.array([tube, concrete / 2, bars])


def _strip(b: float, h: float, r: float, level: Array) -> Array:
    """The area of a rounded rectangle from its centre line up to `level`, and its first moment."""
    straight = h / 2 - r
    flat, u = np.minimum(np.abs(level), straight), np.clip(np.abs(level) - straight, 0, r)
    chord = np.sqrt(np.maximum(r**2 - u**2, 0))
    curved = (b - 2 * r) * u + u * chord + r**2 * np.arctan2(u, chord)
    own_moment = (b - 2 * r) * u**2 / 2 + 2 * (r**3 - chord**3) / 3
    area = np.sign(level) * (b * flat + curved)
    return np.array([area, b * flat**2 / 2 + curved * straight + own_moment])


def ring_of_bars(count: int, radius: float) -> Array:
    """Rows of (across, up), evenly round a circle, with two bars on the horizontal axis."""
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])


def frame_of_bars(count: int, across: float, up: float) -> Array:
    """Four corner bars at (±across, ±up). Further pairs go where the gaps are widest."""
    if not count:
        return np.empty((0, 2))
    gaps_across = gaps_up = 1
    for _ in range(count // 2 - 2):
        if up / gaps_up >= across / gaps_across:
            gaps_up += 1
        else:
            gaps_across += 1
    xs, ys = np.linspace(-across, across, gaps_across + 1), np.linspace(-up, up, gaps_up + 1)
    faces = [(x, y) for x in xs for y in (-up, up)]
    return np.array(faces + [(x, y) for x in (-across, across) for y in ys[1:-1]])
