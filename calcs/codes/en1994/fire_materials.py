"""The standard fire, and the strength and stiffness of hot steel and concrete."""

from typing import NamedTuple

import numpy as np

from calcs.codes.en1992.materials import Reinforcement
from calcs.codes.standards import EN_1991_1_2, EN_1994_1_2
from calcs.core.clause import Clause
from calcs.core.formula import Formula
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, magnitude, quantity

TEMPERATURES = (20, *range(100, 1300, 100))  # °C


class HotTable(NamedTuple):
    """A property at each of TEMPERATURES, with straight lines between."""

    meaning: str
    table: str
    values: tuple[float, ...]

    def at(self, theta: Quantity) -> Quantity:
        return quantity(np.interp(magnitude(theta, "degC"), TEMPERATURES, self.values))

    def read(
        self, sheet: Sheet, symbol: str, theta: Quantity, at: str = "", clause: Clause | None = None
    ) -> Quantity:
        """The value at a temperature, shown on the sheet. Another `clause` may give the same."""
        title, clause = f"{self.meaning} at {show(theta)}", clause or EN_1994_1_2(self.table)
        return sheet.value(symbol, self.at(theta), title, clause, at=at, using=[theta])


STEEL_STRENGTH = HotTable(
    "Strength of hot-rolled steel", "Table 3.2",
    (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0),
)  # fmt: skip
STUD_STRENGTH = HotTable(
    "Tensile strength of steel", "Table 3.2", (1.25, 1.25, 1.25, 1.25, *STEEL_STRENGTH.values[4:])
)
STEEL_STIFFNESS = HotTable(
    "Stiffness of hot-rolled steel", "Table 3.2",
    (1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0),
)  # fmt: skip
COLD_WORKED_STRENGTH = HotTable(
    "Strength of cold-worked bars", "Table 3.4",
    (1, 1, 1, 1, 0.94, 0.67, 0.4, 0.12, 0.11, 0.08, 0.05, 0.03, 0),
)  # fmt: skip
COLD_WORKED_STIFFNESS = HotTable(
    "Stiffness of cold-worked bars", "Table 3.4",
    (1, 1, 0.87, 0.72, 0.56, 0.4, 0.24, 0.08, 0.06, 0.05, 0.03, 0.02, 0),
)  # fmt: skip
CONCRETE_STRENGTH = HotTable(
    "Strength of concrete", "Table 3.3",
    (1, 1, 0.95, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.08, 0.04, 0.01, 0),
)  # fmt: skip
CONCRETE_STRAIN = HotTable(
    "Strain at the peak stress of concrete", "Table 3.3",
    (0.0025, 0.004, 0.0055, 0.007, 0.01, 0.015, *[0.025] * 7),
)  # fmt: skip

gas_temperature = Formula(
    "theta_g = 20 + 345 * log10(8 * t_fi + 1)",
    unit="degC",
    assumes={"t_fi": "min"},
    title="Temperature of the standard fire",
    clause=EN_1991_1_2("3.2.1", "3.4"),
)


def duration(fire_class: str) -> Quantity:
    """The time of a class such as R60."""
    return quantity(float(fire_class[1:]), "min")


def bar_tables(bars: Reinforcement) -> tuple[HotTable, HotTable]:
    """Strength and stiffness. Bars of ductility class A are cold-worked."""
    if bars.ductility == "A":
        return COLD_WORKED_STRENGTH, COLD_WORKED_STIFFNESS
    return STEEL_STRENGTH, STEEL_STIFFNESS
