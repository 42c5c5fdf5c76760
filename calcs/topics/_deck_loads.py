"""The loads that a deck puts on one of its girders, each written on the sheet."""

import numpy as np

from calcs.codes.en1991 import permanent, road, wind
from calcs.codes.en1991.foot_traffic import FootTraffic, foot_traffic
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1991.rail_traffic import RailTraffic, rail_traffic
from calcs.codes.en1991.road_traffic import RoadTraffic, road_traffic
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.moving import Vehicle
from calcs.mechanics.transverse import CrossLine
from calcs.topics._deck import DeckInputs

Traffic = RoadTraffic | FootTraffic | RailTraffic


def deck_of(inputs: DeckInputs) -> Deck:
    return Deck(si(inputs.carriageway_width), _line(inputs), inputs.footways)


def _line(inputs: DeckInputs) -> CrossLine:
    if len(inputs.girders) > 1 and inputs.own_line is not None:
        return CrossLine(tuple(inputs.girders), tuple(inputs.own_line.m))
    method = CrossLine.hinged if inputs.distribution == "hinged" else CrossLine.rigid
    return method(inputs.girders, inputs.girder - 1)


def _method(inputs: DeckInputs) -> str:
    if len(inputs.girders) < 2:
        return "The whole deck is one beam, so its share η of every load is 1."
    if inputs.own_line is not None:
        how = "follows your own line, which is straight between the girders and beyond them"
    elif len(inputs.girders) == 2 or inputs.distribution == "hinged":
        how = "follows the lever rule"
    else:
        how = "is that of equal girders under a cross-section that stiff bracing keeps straight"
    return f"The share η that girder {inputs.girder} gets of a load {how}."


def weight_share(sheet: Sheet, inputs: DeckInputs, deck: Deck) -> Quantity:
    sheet.note(_method(inputs))
    (left, right), line = inputs.edges, deck.line
    mean = float(line.area(left, right)) / (right - left)
    return sheet.value("eta_g", mean, "Mean of η over the deck, its weight spread evenly")


def finishes(sheet: Sheet, inputs: DeckInputs, deck: Deck) -> tuple[float, float]:
    """The lower and the upper weight of the surfacing or the ballast, in SI units."""
    line = deck.line
    ballasted = inputs.traffic == "rail"
    covered = (-deck.width / 2, deck.width / 2) if ballasted else deck.edges
    area = from_si(float(line.area(*covered)), "m")
    b_s = sheet.value(
        "b_s", area, f"Area under η, over the {'ballast' if ballasted else 'surfacing'}"
    )
    if ballasted:
        eta_t = sheet.value(
            "eta_t", line.at(si(inputs.track_positions)).sum(), "Sum of η at the tracks"
        )
        g_inf, g_sup = permanent.ballast(sheet, inputs.ballast_depth, b_s, eta_t)
    else:
        g_inf, g_sup = permanent.surfacing(sheet, inputs.surfacing, b_s)
    if inputs.is_used("settlement"):
        sheet.note("Each support settles or not, whichever is worse for the station.")
    return si(g_inf), si(g_sup)


def traffic_on(sheet: Sheet, inputs: DeckInputs, deck: Deck, factor: float = 1.0) -> Traffic:
    """`factor` scales LM1."""
    dense = inputs.crowd == "yes"
    if inputs.traffic == "foot":
        supports, vehicle = np.cumsum([0, *si(inputs.spans)]), inputs.service_vehicle == "yes"
        return foot_traffic(sheet, deck, supports, vehicle=vehicle, dense=dense)
    if inputs.traffic == "road":
        special = _special(sheet, inputs)
        return road_traffic(sheet, deck, special=special, crowd=dense, factor=factor)
    tracks = si(inputs.track_positions).tolist()
    return rail_traffic(sheet, deck, inputs.spans, tracks, heavy=inputs.heavy_trains == "yes")


def _special(sheet: Sheet, inputs: DeckInputs) -> Vehicle | bool:
    if inputs.special_vehicle != "national" and sheet.national("LM3_model") != "none":
        sheet.warn("The annex's own LM3 is left out. Only the authority can waive it.")
    if not inputs.is_used("vehicle_speed"):
        return inputs.special_vehicle == "national"
    if inputs.special_vehicle == "own":
        gaps = np.empty(0) if inputs.axle_spacings is None else si(inputs.axle_spacings)
        vehicle = Vehicle.of(si(inputs.axle_loads), np.resize(gaps, len(inputs.axle_loads) - 1))
    else:
        vehicle = road.SPECIAL_VEHICLES[inputs.special_vehicle]
    total = from_si(vehicle.axles[:, 1].sum(), "kN")
    sheet.value("Q_LM3", total, f"Special vehicle of {len(vehicle.axles)} axles, in one lane")
    if inputs.vehicle_speed == "walking":
        return vehicle
    return vehicle.times(sheet.step(road.special_dynamic_factor, L=inputs.spans.min()).m)


def winds(sheet: Sheet, inputs: DeckInputs, deck: Deck, depth: Quantity) -> dict[str, float]:
    """The load on the girder, up or down, for each kind of wind; in SI units."""
    sheet.section("wind", "Wind")
    (left, right), girders = inputs.edges, inputs.girders
    q_p = wind.deck_pressure(sheet, inputs.terrain, inputs.z_e, inputs.v_b)
    b = sheet.value("b", from_si(right - left, "m"), "Width of the deck")
    w_z = sheet.step(wind.vertical, q_p=q_p, b=b)
    share = np.abs(deck.line.at(left + (right - left) * np.array([0.25, 0.75]))).max()
    eta_w = sheet.value("eta_w", share, "The girder's share of it")
    tilt = abs(np.diff(CrossLine.rigid(girders, inputs.girder - 1).at([0, 1]))[0])
    k_t = sheet.value("k_t", from_si(tilt, "1/m"), "The girder's load from a unit torque")
    parapets = 2 * inputs.solid_parapet if inputs.solid_parapet.m else None
    cases = {"wind": ("empty", "Empty deck", parapets)}
    track = quantity(0.0, "m")
    if inputs.traffic == "rail":
        rails = (inputs.ballast_depth + wind.RAIL_HEIGHT).to("m")
        track = sheet.value("h_rail", rails, "Top of the rails: the ballast and 0.2 m")
    if inputs.traffic in wind.TRAFFIC_HEIGHTS:
        height = track + quantity(wind.TRAFFIC_HEIGHTS[inputs.traffic], "m")
        cases["wind_traffic"] = "traffic", "With traffic", max(height, 2 * inputs.solid_parapet)
    found = {}
    for kind, (at, title, solid) in cases.items():
        sheet.heading(title)
        w_x, d_tot = wind.deck_forces(sheet, at, q_p, b, depth, solid, track)
        found[kind] = si(
            sheet.step(wind.on_girder, at=at, eta_w=eta_w, w_z=w_z, k_t=k_t, w_x=w_x, d_tot=d_tot)
        )
    return {"wind_traffic": found["wind"]} if inputs.traffic == "foot" else found


def draw_deck(
    sheet: Sheet, inputs: DeckInputs, deck: Deck, traffic: Traffic, depth: Quantity
) -> None:
    def draw() -> str:
        from calcs.drawing.lanes import cross_section

        lm1 = traffic.lm1 if isinstance(traffic, RoadTraffic) else None
        tracks = si(inputs.track_positions).tolist() if inputs.traffic == "rail" else []
        return cross_section(
            deck, inputs.edges, si(depth), inputs.girders, inputs.girder - 1, lm1, tracks
        )

    sheet.figure("The deck to scale, and the girder's influence line across it.", draw)
