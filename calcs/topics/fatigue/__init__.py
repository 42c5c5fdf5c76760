"""Fatigue of steel details, studs and bars: from the traffic on the girder to a detail's life."""

from calcs.core.sheet import Sheet
from calcs.topics.fatigue import connection, damage, ranges
from calcs.topics.fatigue.inputs import Inputs

__all__ = ["TITLE", "Inputs", "calculate"]

TITLE = "Fatigue"


def calculate(inputs: Inputs) -> Sheet:
    return max(map(_sheet, inputs.on_each_side()), key=lambda sheet: sheet.severity)


def _sheet(inputs: Inputs) -> Sheet:
    sheet = inputs.new_sheet()
    if inputs.part == "studs":
        connection.studs(sheet, inputs)
    elif inputs.part == "bars":
        connection.bars(sheet, inputs)
    elif inputs.method in ("lambda", "FLM1"):
        ranges.check(sheet, inputs)
    else:
        damage.check(sheet, inputs)
    sheet.not_covered(
        "Other details, and other places along the girder: each needs a run of its own.",
        "Stress raisers beyond those in the category, misalignment, distortion and local bending.",
        "Orthotropic decks, corrosion, and the toughness of the steel.",
    )
    return sheet
