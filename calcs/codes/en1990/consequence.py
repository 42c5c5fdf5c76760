"""The consequence classes, and their factor on adverse actions."""

from calcs.codes.standards import EN_1990
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity

CONSEQUENCE_FACTORS = {"CC1": 0.9, "CC2": 1.0, "CC3": 1.1}


def consequence_factor(sheet: Sheet, consequence_class: str) -> Quantity:
    if consequence_class == "CC1" and sheet.annex.structure == "bridge":
        sheet.warn("A bridge is in CC1 only if the authority so decides.")
    factor, title = CONSEQUENCE_FACTORS[consequence_class], f"Factor for {consequence_class}"
    return sheet.value("K_FI", factor, title, EN_1990("Table B3"))
