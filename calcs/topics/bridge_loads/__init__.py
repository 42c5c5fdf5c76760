"""Loads on a bridge girder: exact traffic envelopes, the combinations, and the bearings."""

import math

from calcs.codes.en1990.consequence import consequence_factor
from calcs.codes.standards import EN_1991_2
from calcs.core.sheet import Sheet
from calcs.core.units import si
from calcs.topics._combinations import factor_tables
from calcs.topics.bridge_loads import girders, loads, pictures, results
from calcs.topics.bridge_loads.analysis import MODELS, STATES
from calcs.topics.bridge_loads.inputs import Inputs

__all__ = ["TITLE", "Inputs", "calculate"]

TITLE = "Bridge loads"


def calculate(given: Inputs) -> Sheet:
    sheet = given.new_sheet()
    inputs, by_method = girders.settle_method(given)
    girder = results.analyse(sheet, inputs, loads.gather(sheet, inputs))

    sheet.section("models", "Envelopes of the load models")
    models = [name for name in MODELS if name in girder.peaks["M max"]]
    results.extremes(sheet, girder, "Characteristic extremes over the length", models)
    if inputs.traffic == "rail":
        sheet.note("These are classified, and without the dynamic factor.")
    pictures.models(sheet, girder)
    pictures.both_annexes(sheet, inputs)

    sheet.section("combinations", "Combinations")
    consequence_factor(sheet, inputs.consequence_class)
    moments = girder.effects["M"]
    variable = [name for name, action in moments.actions.items() if action.kind != "G"]
    factor_tables(sheet, girder.tables, variable, moments.traffic)

    sheet.section("envelopes", "Combined envelopes")
    if inputs.traffic == "rail" and len(inputs.spans) > 1:
        sheet.note("In a combination's name, LM71 stands for the worse of LM71 and SW/0.")
    girders.compare_methods(sheet, by_method, inputs.distribution)
    pictures.states(sheet, girder)
    rows_a_span = 10 if len(inputs.spans) <= 4 else 2
    table = results.envelope_table(girder, math.ceil(inputs.stations / rows_a_span))
    sheet.table(table.title, table.header, table.rows)
    sheet.spreadsheet = lambda: results.spreadsheet(girder)

    pictures.overview(sheet, inputs, girder, results.station(sheet, inputs, girder))
    results.extremes(sheet, girder, "Extremes over the length", list(STATES), summary=True)
    R_G = results.bearings(sheet, girder)
    girders.check_others(sheet, given, girder, inputs.distribution)
    loads.on_supports(sheet, inputs, R_G)
    _limits(sheet, inputs, "LM3" in models)
    return sheet


def _limits(sheet: Sheet, inputs: Inputs, special: bool) -> None:
    if si(inputs.length) > 200:
        scope = sheet.cite(EN_1991_2("4.1"))
        sheet.warn(
            f"The bridge is longer than 200 m, which is the reach of NCCI 1 and of the road models "
            f"({scope}). Agree the loads for the project."
        )
    if len(inputs.girders) < 2:
        sheet.not_covered(
            "Uplift of one bearing of a support: the check is on the whole line of bearings. "
            "Give `girder_positions` to check each girder."
        )
    else:
        sheet.not_covered("The forces in the other girders: run each with `girder`.")
    if inputs.traffic == "road" and not special:
        sheet.not_covered("Special vehicles: choose one with `special_vehicle`.")
    if inputs.traffic == "rail":
        sheet.not_covered("Derailment, track interaction, deformation limits and real trains.")
    if inputs.traffic == "foot":
        sheet.not_covered("Vibration under pedestrians.")
    if inputs.wind == "no":
        sheet.not_covered("Wind.")
    sheet.not_covered(
        "Any resistance, and fatigue. Local effects in the slab.",
        "The order of construction, shrinkage and creep: all weight acts on the finished girder.",
        "Skew and curved girders, torsional stiffness, and bending in plan.",
        "Horizontal forces of traffic are characteristic values. Their overturning is not in the "
        "girder's forces or in the uplift check. The loads on piers are not added together.",
        "The accidental combination holds only the loads that accompany an accident.",
        "Snow, earth and water pressure, ship impact, and wind on piers or on a slender deck.",
    )
