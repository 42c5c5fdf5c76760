"""Structural steel grades, and their strengths by thickness."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from calcs.codes.standards import EN_1993_1_1, EN_10025
from calcs.core.formula import Formula
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, magnitude, quantity

E_a = quantity(210_000.0, "MPa")

Band = tuple[float, float, float]  # greatest thickness in mm; f_y and f_u in MPa


@dataclass(frozen=True)
class Steel:
    """A grade. `strengths` holds its bands for `product` (EN 10025) and `table` (EN 1993-1-1)."""

    name: str
    strengths: dict[str, tuple[Band, ...]]

    @property
    def nominal(self) -> int:
        return int(self.name[1:4])

    @property
    def quality(self) -> str:
        return self.name[4:]

    def at(self, t: Quantity, source: str) -> tuple[Quantity, Quantity]:
        """f_y and f_u for a thickness or an array of them; NaN beyond the last band."""
        limits, *strengths = np.array([*self.strengths[source], (np.inf, np.nan, np.nan)]).T
        band = np.searchsorted(limits, np.round(magnitude(t, "mm"), 9))
        f_y, f_u = (quantity(values[band], "MPa") for values in strengths)
        return f_y, f_u


STEELS = {
    name: Steel(
        name,
        {
            source: tuple(zip(*(row[source][key] for key in ("t", "f_y", "f_u")), strict=True))
            for source in ("product", "table")
        },
    )
    for row in tomllib.loads(Path(__file__).with_name("steels.toml").read_text("utf-8"))["steel"]
    for name in row["names"]
}

epsilon = Formula(
    "epsilon = sqrt(235*MPa / f_y)", title="Material factor", clause=EN_1993_1_1("Table 5.2")
)


def yield_strength(
    sheet: Sheet, steel: Steel, t: Quantity, given: Quantity | None = None, *,
    symbol: str = "f_y", at: str = "",
) -> Quantity:  # fmt: skip
    """f_y of a plate: the `given` value, or else the grade's at its thickness."""
    if given is not None:
        if magnitude(given, "MPa") > steel.nominal:
            sheet.warn(
                f"The given f_y is above the {steel.nominal} MPa of the EN grade {steel.name}."
            )
        return sheet.value(symbol, given, "Yield strength, as given", at=at)
    return _tabulated(sheet, steel, t, 0, symbol, at)


def tensile_strength(
    sheet: Sheet, steel: Steel, t: Quantity, given: Quantity | None = None, *, at: str = ""
) -> Quantity:
    """The same for f_u."""
    if given is not None:
        return sheet.value("f_u", given, "Tensile strength, as given", at=at)
    return _tabulated(sheet, steel, t, 1, "f_u", at)


def _tabulated(
    sheet: Sheet, steel: Steel, t: Quantity, which: int, symbol: str, at: str
) -> Quantity:
    source = sheet.national("steel_strengths")
    clause = EN_10025("parts 2 to 5") if source == "product" else EN_1993_1_1("Table 3.1")
    last = quantity(steel.strengths[source][-1][0], "mm")
    title = f"{('Yield', 'Tensile')[which]} strength of {steel.name}"
    title += "" if np.ndim(t.m) else f" at {show(t)}"
    value = sheet.value(symbol, steel.at(np.minimum(t, last), source)[which], title, clause, at=at)
    if np.any(t > last):
        reason = f"no strength is tabulated above {show(last)}" + "; give `f_y`" * (not which)
        sheet.outside(f"range.{symbol}", title, clause, reason, at=at, affects=[value])
    return value
