"""The traffic on the girder, and the section that turns its forces into stresses."""

from typing import NamedTuple

import numpy as np

from calcs.codes.en1991 import rail, road
from calcs.codes.en1991.lanes import lane_loads
from calcs.codes.en1991.road_traffic import frequent_factors
from calcs.codes.en1993.i_section import ISection, strip_table
from calcs.codes.en1994.elastic_section import Composite, Slab
from calcs.codes.en1994.fatigue import States
from calcs.codes.en1994.materials import concrete_values
from calcs.codes.en1994.modular_ratio import short_term
from calcs.codes.standards import EN_1991_2, EN_1993_2
from calcs.core.formula import Formula
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity
from calcs.mechanics.beam import Beam
from calcs.mechanics.curves import Curves
from calcs.mechanics.moving import vehicle_envelope
from calcs.mechanics.placement import Envelope
from calcs.topics._standing import write_standing
from calcs.topics.fatigue.inputs import Inputs

shear_range = Formula(
    "Delta_V = V_max - V_min", unit="kN", title="Range of shear", clause=EN_1993_2("9.4.1")
)
_UNITS = {"M": "kNm", "V": "kN"}


class Extremes(NamedTuple):
    greatest: Quantity
    least: Quantity


def model_name(inputs: Inputs) -> str:
    if inputs.traffic == "rail":
        return "LM71 or SW/0" if len(inputs.spans) > 1 else "LM71"
    return "FLM3" if inputs.method == "lambda" else inputs.method


def influence_line(inputs: Inputs, force: str) -> Curves:
    """Of the moment `M` or the shear `V`."""
    beam, x = Beam(inputs.spans.m), inputs.place.m
    side = -1 if inputs.side == "left" else 1
    return beam.moment_lines(x) if force == "M" else beam.shear_lines(x, side)


def start_loading(sheet: Sheet, inputs: Inputs) -> Quantity:
    """Open the section on loading. The result is the dynamic factor."""
    sheet.section("loading", "Traffic on the girder")
    x = sheet.value("x", inputs.place, "Place along the girder")
    if inputs.has_two_sides:
        sheet.note(f"Both sides of the support are checked for shear; the {inputs.side} governs.")
    if inputs.source != "range":
        _share(sheet, inputs)
        at_end = np.isclose([0, inputs.supports[-1]], x.m).any()
        if at_end and inputs.part != "studs" and not inputs.has_shear:
            sheet.warn("The place is an end of the girder, which has no moment to check.")
    if inputs.traffic == "rail":
        sheet.not_covered("Centrifugal force, and the dynamic analysis that fast lines need.")
        return _dynamic_factor(sheet, inputs)
    D = inputs.joint_distance
    if D is None:
        nearer = max(min(x.m, inputs.supports[-1] - x.m), 0.0)
        D = sheet.value("D_joint", quantity(nearer, "m"), "Distance to a joint at the nearer end")
    rule = road.joint_factor.variant(Delta_phi_fat="phi_2", D="D_joint")
    return sheet.step(rule, D_joint=D)


def _dynamic_factor(sheet: Sheet, inputs: Inputs) -> Quantity:
    if inputs.L_Phi is None:
        Phi = rail.dynamic_factor(sheet, inputs.spans)
    else:
        careful = sheet.national("track_maintenance") == "careful"
        Phi = sheet.step(rail.careful_track if careful else rail.standard_track, L_Phi=inputs.L_Phi)
    phi_2 = sheet.value("phi_2", Phi, "Dynamic factor", EN_1993_2("9.4.1"))
    if (
        inputs.L_Phi is None
        and inputs.critical_length is not None
        and inputs.is_used("critical_length")
    ):
        reason = "a member with its own critical length has its own `L_Phi` too; give it"
        clause = rail.determinant_length.clause
        sheet.outside("range.L_Phi", "Dynamic factor", clause, reason, affects=[phi_2])
    return phi_2


def _share(sheet: Sheet, inputs: Inputs) -> None:
    deck, eta = inputs.deck
    if len(inputs.spans) > 1:
        sheet.not_covered("Changes of stiffness along the girder: it is analysed as prismatic.")
    if inputs.girders == 1:
        sheet.note("No girder positions are given, so this one beam carries all the traffic.")
        return
    points = zip(deck.line.y, deck.line.eta, strict=True)
    sheet.note(
        "Across the deck, the girder's share of a load is the greater of the lever rule's and a "
        f"rigid deck's: {'; '.join(f'{show(share)} at {show(y)} m' for y, share in points)}, "
        "and straight between and beyond."
    )
    if inputs.method != "FLM1":
        given = inputs.y_lane is not None or inputs.traffic == "rail"
        centres = deck.centres(deck.lanes[1], road.TRACK)
        y = centres[np.argmax(deck.line.wheels(centres, road.TRACK))]
        place = "on its centre line" if given else f"in the worst lane, centred at {show(y)} m"
        sheet.value("eta", eta, f"The girder's share of a vehicle {place}")


def _trains(inputs: Inputs, trains: rail.Trains, line: Curves) -> Envelope:
    envelope = trains.lm71(line)
    if len(inputs.spans) > 1:
        envelope = envelope.either(trains.sw_0(line))
    return envelope.times(inputs.deck[1] * (1 + inputs.eta_2.m))


def extremes(sheet: Sheet, inputs: Inputs, force: str) -> Extremes:
    """The fatigue load's greatest and least `M` or `V`, each with the loads that cause it."""
    line, (deck, eta) = influence_line(inputs, force), inputs.deck
    if inputs.traffic == "rail":
        envelope, clause = _trains(inputs, rail.UNCLASSIFIED, line), EN_1991_2("6.9")
    elif inputs.method == "FLM1":
        tandems, uniform = lane_loads(sheet, deck, fatigue=True).envelopes(line)
        envelope, clause = tandems.plus(uniform), EN_1991_2("4.6.2")
    else:
        envelope, clause = vehicle_envelope(line, road.FLM3).times(eta), EN_1991_2("4.6.4")
        sheet.not_covered("A second vehicle with FLM3, where the project asks for one.")
    name, units = "moment" if force == "M" else "shear", _UNITS[force]
    tracks = " on both tracks" if inputs.traffic == "rail" and inputs.eta_2.m else ""
    for end, placed in zip(("max", "min"), envelope, strict=True):
        title = f"{model_name(inputs)}{tracks}: the girder's loads for {force}_{end}"
        write_standing(sheet, title, placed, line, units)
    return Extremes(*(
        sheet.value(f"{force}_{end}", from_si(float(placed.value[0]) + 0.0, units),
                    f"{word} {name} from {model_name(inputs)}", clause)
        for end, word, placed in zip(("max", "min"), ("Greatest", "Least"), envelope, strict=True)
    ))  # fmt: skip


def range_of_shear(sheet: Sheet, inputs: Inputs) -> Quantity:
    V_max, V_min = extremes(sheet, inputs, "V")
    return sheet.step(shear_range, V_max=V_max, V_min=V_min)


def frequent_range(sheet: Sheet, inputs: Inputs, force: str) -> Quantity:
    """The range of `M` or `V` under frequent traffic; on a railway, under the whole load."""
    line = influence_line(inputs, force)

    def size(envelope: Envelope) -> Quantity:
        return from_si(float((envelope.max.value - envelope.min.value)[0]), _UNITS[force])

    if inputs.traffic == "rail":
        envelope = _trains(inputs, rail.classified(sheet), line).times(sheet["Phi"].m)
        load = f"classified {model_name(inputs)} with Phi, not reduced"
    else:
        tandems, uniform = lane_loads(sheet, inputs.deck[0]).envelopes(line)
        psi = frequent_factors(sheet)
        envelope = tandems.times(psi[0]).plus(uniform.times(psi[1]))
        load = (
            f"frequent LM1: tandems {show(psi[0])} × {show(size(tandems))}, "
            f"uniform load {show(psi[1])} × {show(size(uniform))}"
        )
    return sheet.value(f"Delta_{force}_fre", size(envelope), f"Range under {load}")


def section_states(sheet: Sheet, inputs: Inputs) -> States:
    """Open the section on the cross-section, and give its properties in both states."""
    sheet.section("section", "Cross-section")
    _, E_cm = concrete_values(sheet, inputs.concrete, inputs.E_cm)
    slab = Slab(
        inputs.b_eff, inputs.slab_thickness, inputs.haunch, inputs.A_s_top, inputs.a_s,
        inputs.A_s_bottom, inputs.a_s,
    )  # fmt: skip
    shape = ISection(inputs.top_flange, inputs.web, inputs.bottom_flange)
    states = States(Composite(shape, slab), short_term(sheet, E_cm))
    title = "The parts, with heights from the underside and the concrete divided by n_0"
    strip_table(sheet, title, [*states.slab(cracked=False), *shape.strips()])
    sheet.table(
        "Elastic properties",
        ["State", "Area", "Height of the centroid", "I"],
        (
            [name, from_si(state.A, "mm2"), from_si(state.z, "mm"), from_si(state.I, "mm4")]
            for name, state in (("1, uncracked", states.uncracked), ("2, cracked", states.cracked))
        ),
    )
    if inputs.M_0.m >= 0 and np.any(np.isclose(inputs.supports[1:-1], inputs.place.m, atol=2)):
        sheet.warn("The place is at an inner support, but M_0 does not hog.")
    sheet.not_covered(
        "The other extreme of M_0, which must include shrinkage, settlement and 0.6 of the "
        "temperature: run the sheet with its greatest and its least value.",
        "Shear lag in the steel flanges, and plate buckling: give the effective plates.",
    )
    return states
