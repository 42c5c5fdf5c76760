"""The temperature of a thin steel section in a fire, taken as uniform. Celsius and SI."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcs.mechanics.strips import STEEL_DENSITY

_CONVECTION, _RADIATION = 25.0, 0.7 * 5.67e-8  # the emissivity is 0.7


class Protection(NamedTuple):
    """Per square metre: lambda_p / d_p, and c_p rho_p d_p."""

    conductance: float
    capacity: float = 0.0


def steel_temperatures(
    gas: Sequence[float], step: float, section_factor: float,
    specific_heat: Callable[[float], float], protection: Protection | None = None,
) -> list[float]:  # fmt: skip
    """At the times of `gas`, which are `step` apart. The steel starts as warm as the gas.

    Each step takes the gas at its end and the steel at its start, which errs on the hot side.
    """
    steel = [gas[0]]
    for before, fire in pairwise(gas):
        theta = steel[-1]
        uptake = section_factor / (specific_heat(theta) * STEEL_DENSITY)
        if protection is None:
            flux = _CONVECTION * (fire - theta)
            flux += _RADIATION * ((fire + 273) ** 4 - (theta + 273) ** 4)
            rise = uptake * flux * step
        else:
            w = protection.capacity * uptake
            rise = protection.conductance * uptake * (fire - theta) * step / (1 + w / 3)
            rise -= math.expm1(min(w / 10, 50)) * (fire - before)
        steel.append(min(theta + max(rise, 0), fire))
    return steel
