"""Rainflow counting of a history, by ASTM E1049."""

from itertools import chain
from typing import NamedTuple

import numpy as np
import rainflow
from numpy.typing import ArrayLike

from calcs.mechanics.curves import Array


class Cycles(NamedTuple):
    """Each distinct range, the greatest first, and how often it occurs."""

    ranges: Array
    counts: Array


def reversals(history: ArrayLike) -> Array:
    """The first sample, each peak and valley, and the last sample."""
    samples = np.asarray(history, dtype=float)
    if not np.all(np.isfinite(samples)):
        raise ValueError("a history must be finite")
    samples = samples[np.diff(samples, prepend=np.inf) != 0]
    rising = samples[1:] > samples[:-1]
    keep = np.ones(len(samples), dtype=bool)
    keep[1:-1] = rising[1:] != rising[:-1]
    return np.asarray(samples[keep])


def count_cycles(history: ArrayLike, *, repeated: bool = True) -> Cycles:
    """The cycles in one pass of a history, with no rounding into classes.

    A history that is `repeated` is counted from its highest peak round to the same peak, so every
    cycle closes. Otherwise what is left open counts as half cycles.
    """
    points = reversals(history)
    if repeated and len(points):
        peak = int(np.argmax(points))
        points = np.concatenate([points[peak:], points[: peak + 1]])
    # A memoryview yields Python floats one at a time, where a list would hold them all.
    found = ((cycle[0], cycle[2]) for cycle in rainflow.extract_cycles(points.data))
    pairs: Array = np.fromiter(chain.from_iterable(found), float).reshape(-1, 2)
    pairs = pairs[pairs[:, 0] > 0]
    ranges, index = np.unique(pairs[:, 0], return_inverse=True)
    counts = np.bincount(index, pairs[:, 1], len(ranges)).astype(float)
    return Cycles(ranges[::-1], counts[::-1])
