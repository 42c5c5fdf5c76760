"""From the inputs to the loads on one girder, each written on the sheet."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.codes.en1990.consequence import CONSEQUENCE_FACTORS
from calcs.codes.en1991 import horizontal, permanent, rail, road, substructure, thermal
from calcs.codes.en1991.lanes import Deck
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.beam import Beam
from calcs.mechanics.curves import Array
from calcs.mechanics.transverse import Share
from calcs.topics import _deck_loads as shared
from calcs.topics._deck_loads import Traffic
from calcs.topics.bridge_loads.inputs import Inputs


@dataclass(frozen=True)
class Loads:
    """Everything that acts on the girder, in SI units."""

    beam: Beam
    deck: Deck
    weight: float
    finishes: tuple[float, float]
    settlement: float
    traffic: Traffic
    curvatures: tuple[float, float]
    wind: dict[str, float]

    @cached_property
    def lorry(self) -> list[Share]:
        """The girder's shares of FLM3, in the worst lane."""
        return self.deck.vehicle()


def gather(sheet: Sheet, inputs: Inputs) -> Loads:
    beam, deck = _beam(inputs), shared.deck_of(inputs)
    sheet.section("permanent", "Permanent loads")
    weight, finishes = _permanent(sheet, inputs, deck)
    sheet.section("traffic", "Traffic across the deck")
    traffic = _traffic(sheet, inputs, beam, deck, weight + np.array(finishes))
    if inputs.traffic == "road":
        sheet.value("eta_FLM3", deck.vehicle()[0].down, "Share of FLM3, in the worst lane")
        title = "For local checks at an expansion joint, LM2 is raised by"
        sheet.step(road.joint_factor.variant(title), D=quantity(0, "m"))
    shared.draw_deck(sheet, inputs, deck, traffic, inputs.depth)
    sheet.section("horizontal", "Horizontal forces of traffic")
    _horizontal(sheet, inputs, deck)
    sheet.section("temperature", "Temperature")
    curvatures = _temperature(sheet, inputs)
    winds = shared.winds(sheet, inputs, deck, inputs.depth) if inputs.wind == "yes" else {}
    settlement = si(inputs.settlement) if inputs.is_used("settlement") else 0.0
    return Loads(beam, deck, weight, finishes, settlement, traffic, curvatures, winds)


def on_supports(sheet: Sheet, inputs: Inputs, R_G: Quantity) -> None:
    """The loads that act on piers and abutments, beside the greatest permanent reaction."""
    sheet.section("supports", "Loads on piers and abutments")
    R_G = sheet.value("R_G", R_G, "Greatest permanent reaction of this girder")
    sheet.step(substructure.friction_force, mu=substructure.FRICTION[inputs.bearings], R_G=R_G)
    if inputs.is_used("abutment_width") and inputs.abutment_width is not None:
        substructure.embankment(sheet, inputs.traffic, inputs.abutment_width)
    if inputs.is_used("ice") and inputs.ice != "none":
        h_ice, steep = inputs.ice_thickness, inputs.steep_shores == "yes"
        moving = None if h_ice is None else (h_ice, inputs.pier_thickness)
        substructure.ice(
            sheet, inputs.ice, inputs.spans, inputs.pier_width, steep=steep, moving=moving
        )
    K_FI = CONSEQUENCE_FACTORS[inputs.consequence_class]
    substructure.combination_values(sheet, inputs.traffic, K_FI)
    if inputs.road_below != "none":
        substructure.road_impact(sheet, inputs.road_below, inputs.clearance)
    if inputs.track_distance is not None:
        near = inputs.near_points == "yes"
        substructure.train_impact(
            sheet, inputs.track_distance, inputs.speed_below, near_points=near
        )
    if sheet.annex.name != "FI":
        sheet.note("The values that cite NCCI 1 are Finnish, whichever annex is chosen.")


def _beam(inputs: Inputs) -> Beam:
    spans, EI, breaks = si(inputs.spans), [si(inputs.EI)], np.empty(0)
    if inputs.is_used("EI_pier") and inputs.EI_pier is not None:
        piers = np.cumsum(spans)[:-1]
        breaks = np.sort([*(piers - 0.15 * spans[:-1]), *(piers + 0.15 * spans[1:])])
        EI += [si(inputs.EI_pier), si(inputs.EI)] * len(piers)
    return Beam(
        spans, EI, breaks, left=si(inputs.cantilever_left), right=si(inputs.cantilever_right)
    )


def _permanent(sheet: Sheet, inputs: Inputs, deck: Deck) -> tuple[float, tuple[float, float]]:
    eta_g = shared.weight_share(sheet, inputs, deck)
    g_1 = sheet.step(
        permanent.self_weight, eta_g=eta_g,
        gamma_c=permanent.CONCRETE, A_c=inputs.A_c, gamma_a=permanent.STEEL, A_a=inputs.A_a,
        g_other=inputs.g_other,
    )  # fmt: skip
    return si(g_1), shared.finishes(sheet, inputs, deck)


def _traffic(sheet: Sheet, inputs: Inputs, beam: Beam, deck: Deck, g: Array) -> Traffic:
    temporary = inputs.traffic == "road" and inputs.temporary == "yes"
    factor = float(sheet.national("k_temporary").m) if temporary else 1.0
    traffic = shared.traffic_on(sheet, inputs, deck, factor)
    if inputs.traffic != "rail":
        return traffic
    sag = from_si(g * beam.solve(uniform=1).deflection(beam.spans[0] / 2), "mm")
    rail.static_analysis_serves(sheet, inputs.spans, inputs.line_speed, sag)
    if beam.start < 0 or beam.end > beam.supports[-1]:
        reason = "a railway cantilever needs a dynamic factor of its own"
        sheet.outside("range.cantilever", "Dynamic factor", rail.determinant_length.clause, reason)
    return traffic


def _horizontal(sheet: Sheet, inputs: Inputs, deck: Deck) -> None:
    if inputs.traffic == "road":
        horizontal.road_forces(sheet, deck.lanes, inputs.length, inputs.radius)
    elif inputs.traffic == "foot":
        vehicle, dense = inputs.service_vehicle == "yes", inputs.crowd == "yes"
        horizontal.foot_forces(
            sheet, inputs.carriageway_width, inputs.length, vehicle=vehicle, dense=dense
        )
    else:
        horizontal.rail_forces(
            sheet, inputs.length, inputs.rails, heavy=inputs.heavy_trains == "yes"
        )
        if inputs.radius is not None:
            trains, L_f = rail.classified(sheet), inputs.spans.min()
            horizontal.rail_centrifugal(sheet, trains, inputs.line_speed, inputs.radius, L_f)
    if inputs.is_used("radius") and inputs.radius is not None and len(inputs.girders) > 1:
        reason = "the overturning by centrifugal force is not added to the girder's loads"
        sheet.outside("range.radius", "Girders in a curve", "", reason)


def _temperature(sheet: Sheet, inputs: Inputs) -> tuple[float, float]:
    kind, cover = thermal.DECK_TYPES[inputs.deck_type], inputs.surfacing
    z_T = inputs.depth * 2 / 3 if inputs.z_T is None else inputs.z_T
    found = thermal.curvatures(
        sheet, kind, None if inputs.traffic == "rail" else cover, inputs.depth, z_T
    )
    if "kappa_S.heat" in sheet:
        taken = " With no section at hand, z_T is taken as 2h/3." * (inputs.z_T is None)
        sheet.note(f"The greater curvature of each pair acts on the whole girder.{taken}")
    elif inputs.z_T is not None:
        sheet.warn("`z_T` has no part in this case, since the annex asks for no temperature step.")
    if inputs.T_max is None:
        sheet.not_covered("Uniform temperature: give `T_max` and `T_min` from the site's maps.")
    else:
        sheet.heading("Uniform change")
        thermal.uniform_change(sheet, kind, (inputs.T_max, inputs.T_min), inputs.T_0, inputs.length)
    return found
