"""What the searches for the lightest design share."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, Generic, TypeVar

from calcs.codes.en1993.profiles import DIMENSIONS, rolled
from calcs.core.inputs import Inputs
from calcs.core.sheet import Sheet

T = TypeVar("T", bound=Inputs)
THICKNESSES_MM = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 30, 35, 40, 45, 50, 60, 70, 80)
WIDTHS_MM = (*range(150, 1000, 50), *range(1000, 1501, 100))
PITCHES_MM = range(100, 801, 25)
Changes = dict[str, str]


@cache
def profiles_by_weight() -> tuple[str, ...]:
    return tuple(sorted(DIMENSIONS, key=lambda name: rolled(*DIMENSIONS[name]).gross.A))


def with_values(inputs: T, values: Mapping[str, Any]) -> T:
    """The inputs with other values, which are taken as they are."""
    kept = {name: getattr(inputs, name) for name in inputs.declarations()}
    return inputs.model_construct(**{**kept, **values})


def shortfall(sheet: Sheet) -> float:
    """How far a sheet is from passing: the sum of its checks' excesses over 1."""
    total = 0.0
    for check in (check for check in sheet.checks if check.status != "pass"):
        used = check.utilisation or 0.0
        total += max(used - 1, 0.001) if math.isfinite(used) else 1000.0
    return total


class Trials(Generic[T]):
    """Runs the sheet on changed inputs, and remembers the design that came nearest to passing."""

    def __init__(self, inputs: T, calculate: Callable[[T], Sheet]) -> None:
        self.inputs, self.calculate = inputs, calculate
        self.nearest: Changes = {}
        self._least = math.inf

    def run(self, changes: Changes) -> Sheet:
        declared = self.inputs.declarations()
        values = {name: declared[name].read(text) for name, text in changes.items()}
        sheet = self.calculate(with_values(self.inputs, values))
        if (distance := shortfall(sheet)) < self._least - 1e-6:
            self.nearest, self._least = changes, distance
        return sheet

    def passes(self, changes: Changes) -> bool:
        return self.run(changes).verdict == "pass"
