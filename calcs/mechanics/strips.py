"""Cross-sections as horizontal strips, and their elastic properties.

Heights z run upward. Any number may be an array of stations. Sagging moments and tensile
stresses are positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

STEEL_DENSITY = 7850.0  # kg/m3


class Strip(NamedTuple):
    """An area spread evenly between two heights. A layer of bars has no depth."""

    name: str
    bottom: Any
    top: Any
    area: Any

    @property
    def depth(self) -> Any:
        return self.top - self.bottom

    @property
    def z(self) -> Any:
        return (self.top + self.bottom) / 2

    def upper(self, depth: Any) -> "Strip":
        """Its top part, no deeper than itself."""
        depth = np.clip(depth, 0, self.depth)
        return Strip(self.name, self.top - depth, self.top, self.area * depth / self.depth)


def rectangle(name: str, bottom: Any, depth: Any, width: Any) -> Strip:
    return Strip(name, bottom, bottom + depth, width * depth)


def fillets(name: str, face: Any, r: Any, upward: bool) -> Strip:
    """Two root fillets on a flange's face, as a strip of the same area and centroid."""
    depth = 2 * r * (10 - 3 * np.pi) / (12 - 3 * np.pi)
    bottom = face if upward else face - depth
    return Strip(name, bottom, bottom + depth, (2 - np.pi / 2) * r**2)


@dataclass(frozen=True)
class Linear:
    """A stress that varies linearly with height. Call it with z."""

    at_zero: Any = 0.0
    slope: Any = 0.0

    def __call__(self, z: Any) -> Any:
        return self.at_zero + self.slope * z

    def __add__(self, other: "Linear") -> "Linear":
        return Linear(self.at_zero + other.at_zero, self.slope + other.slope)

    def __mul__(self, factor: Any) -> "Linear":
        return Linear(self.at_zero * factor, self.slope * factor)


class Properties(NamedTuple):
    """Area, height of the centroid, and second moment of area about it."""

    A: Any
    z: Any
    I: Any  # noqa: E741

    def stress(self, M: Any, N: Any = 0.0) -> Linear:
        return Linear(N / self.A + M * self.z / self.I, -M / self.I)


def properties(strips: Sequence[Strip]) -> Properties:
    A = sum(strip.area for strip in strips)
    z = sum(strip.area * strip.z for strip in strips) / A
    return Properties(A, z, sum(s.area * ((s.z - z) ** 2 + s.depth**2 / 12) for s in strips))


def transformed(steel: Sequence[Strip], slab: Strip, n: Any, *, tension: bool = True) -> Properties:
    """Steel with a slab on top that counts 1/n. Without `tension`, only above the axis."""
    slab = slab._replace(area=slab.area / n)
    if not tension:
        A, z, _ = properties(steel)
        arm, width = slab.top - z, slab.area / slab.depth
        slab = slab.upper(2 * arm / (1 + np.sqrt(1 + 2 * width * arm / A)))
    return properties([*steel, slab])
