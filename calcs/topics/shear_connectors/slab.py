"""Longitudinal shear in the slab, on the surfaces that the case in hand has."""

from calcs.codes.en1994 import slab_shear as rules
from calcs.codes.standards import EN_1994_1_1
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity
from calcs.topics.shear_connectors.inputs import Inputs


def check(sheet: Sheet, inputs: Inputs) -> None:
    sheet.section("slab", "Longitudinal shear in the slab")
    truss = rules.truss(sheet, sheet["f_ck"], sheet["f_sk"], sheet["f_sd"], inputs.slab_stress)
    if inputs.structure == "building":
        v_L = sheet.step(rules.delivered_flow, v_L_Ed=inputs.v_L_Ed, v_L_Rd=sheet["v_L_Rd"])
    else:
        v_L = sheet.value("v_L", inputs.v_L_Ed, "Design shear flow, v_L_Ed")

    sheet.heading("Surface a-a, through the slab beside the studs")
    if inputs.position == "upright":
        v_f = sheet.step(
            rules.side_flow, at="aa", v_L=v_L, b_e1=inputs.b_e1, b_e2=inputs.b_e2, b_0=sheet["b_0"]
        )
    else:
        v_f = sheet.value("v_f", v_L, "The whole shear flow", at="aa")
    A_b = inputs.A_b
    if inputs.ribs:
        A_b = rules.crossing_bars(sheet, A_b, inputs.z_b, inputs.h_p)
        h_f = sheet.step(rules.depth_above_ribs, at="aa", h=inputs.slab_thickness, h_p=inputs.h_p)
        sheet.note("The sheeting is not counted as transverse steel, which is on the safe side.")
    else:
        h_f = sheet.value("h_f", inputs.slab_thickness, "Depth of the slab", at="aa")
    rules.check_through(sheet, truss, v_f, h_f, inputs.A_t, A_b, inputs.A_M)

    if inputs.sheeting == "transverse":
        clause = sheet.cite(EN_1994_1_1("6.6.6.4(2)"))
        sheet.note(f"With k_t applied, no surface round the studs needs a check ({clause}).")
    elif inputs.position == "upright":
        _round_the_studs(sheet, inputs, truss, v_L)


def surface_name(inputs: Inputs) -> str:
    return "d-d" if inputs.haunch.m > 0 else "c-c" if inputs.ribs else "b-b"


def _round_the_studs(sheet: Sheet, inputs: Inputs, truss: rules.Truss, v_L: Quantity) -> None:
    name = surface_name(inputs)
    at, title = name.replace("-", ""), f"Transverse bars, {name}"
    sheet.heading(f"Surface {name}, round the studs")
    v_f = sheet.value("v_f", v_L, "The whole shear flow", at=at)
    studs = {"h_sc": inputs.h_sc, "b_0": sheet["b_0"], "d_head": sheet["d_head"]}
    bars = inputs.bottom_bars
    rule = rules.bars_round.variant(title, A_b=next(iter(bars)))
    if inputs.haunch.m > 0:
        h_f = sheet.step(rules.round_studs_in_haunch, at=at, l_h=_way_out(sheet, inputs), **studs)
    elif inputs.ribs:
        h_f = sheet.step(rules.round_studs_in_rib, at=at, h_p=inputs.h_p, **studs)
    else:
        h_f = sheet.step(rules.round_studs, at=at, **studs)
    sheet.check("bars", rule, at=at, **rules.check_struts(sheet, name, truss, v_f, h_f), **bars)


def _way_out(sheet: Sheet, inputs: Inputs) -> Quantity:
    b_h, b_h_top = inputs.haunch_widths
    a_h = sheet.step(rules.haunch_reach, b_h_top=b_h_top, b_0=sheet["b_0"], d_head=sheet["d_head"])
    e_h = sheet.step(rules.haunch_flare, b_h_top=b_h_top, b_h=b_h)
    side = {"a_h": a_h, "e_h": e_h, "h_h": inputs.haunch, "h_sc": inputs.h_sc}
    return sheet.step(rules.way_out, xi=sheet.step(rules.nearest_point, **side), **side)
