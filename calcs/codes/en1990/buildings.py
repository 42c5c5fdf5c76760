"""Combinations for a building, of one permanent and one variable action, both unfavourable."""

from functools import cache
from typing import NamedTuple

from calcs.codes.en1990.consequence import consequence_factor
from calcs.codes.standards import EN_1990, EN_1991_1_2
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

CATEGORIES = ("A", "B", "C", "D", "E", "F", "G", "snow")
SERVICE_COMBINATIONS = ("characteristic", "frequent", "quasi-permanent")


class Combinations(NamedTuple):
    alone: Formula
    together: Formula
    ultimate: Formula
    fire: Formula


@cache
def combinations(E: str, G: str, Q: str, unit: str) -> Combinations:
    """The rules for one kind of load: `combinations("N", "N_Gk", "N_Qk", "kN")` gives `N_Ed`."""
    table = EN_1990("Table A1.2(B)")
    return Combinations(
        Formula(
            f"{E}_Ed_a = K_FI * gamma_G_alone * {G}",
            unit=unit, title="Permanent load alone", clause=table,
        ),
        Formula(
            f"{E}_Ed_b = K_FI * (gamma_G * {G} + gamma_Q * {Q})",
            unit=unit, title="Permanent and variable load", clause=table,
        ),
        Formula(
            f"{E}_Ed = max({E}_Ed_a, {E}_Ed_b)",
            unit=unit, title="Design load", clause=EN_1990("6.4.3.2"),
        ),
        Formula(
            f"{E}_fi_Ed = {G} + psi_fi * {Q}",
            unit=unit, title="Load in fire", clause=EN_1990("6.4.3.3", "6.11b"),
        ),
    )  # fmt: skip


def factors(sheet: Sheet, consequence_class: str) -> dict[str, Quantity]:
    """K_FI and the partial factors, by symbol."""
    K_FI = consequence_factor(sheet, consequence_class)
    found = {name: sheet.national(name) for name in ("gamma_G_alone", "gamma_G", "gamma_Q")}
    return {"K_FI": K_FI, **found}


def service_factor(sheet: Sheet, category: str, combination: str) -> Quantity | float:
    """What multiplies the variable load in one of SERVICE_COMBINATIONS."""
    index = SERVICE_COMBINATIONS.index(combination)
    return sheet.national(f"psi_{index}_{category}") if index else 1.0


def fire_factor(sheet: Sheet, category: str) -> Quantity:
    """psi_fi, on the variable load in fire."""
    combination = sheet.national("snow_in_fire") if category == "snow" else "quasi-permanent"
    psi = service_factor(sheet, category, combination)
    return sheet.value("psi_fi", psi, f"The {combination} factor", EN_1991_1_2("4.3.1"))
