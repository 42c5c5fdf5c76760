"""Every check that is made along a strip, in the order of the sheet."""

from typing import NamedTuple

from calcs.codes.en1993 import (
    beam_columns,
    bending,
    bolts,
    box_section,
    deck_plate,
    fatigue,
    patch_loading,
    pins,
    shear,
    web_limits,
)
from calcs.codes.standards import EN_1993_1_1, EN_1993_1_8
from calcs.core.formula import Criterion
from calcs.topics.temporary_bridge.rules import outstand_yield


class Item(NamedTuple):
    """`where` names the stations that it covers, and `effect` the envelope that drives it.

    A part that lies at none of those stations has a `place` of its own.
    """

    id: str
    criterion: Criterion
    where: str = "span"
    effect: str = "M"
    place: str = ""


not_slender = Criterion(
    "class_box <= 3",
    kind="scope",
    title="The section is not in class 4",
    clause=EN_1993_1_1("5.5.2"),
)
on_deck = Criterion(
    "e + b_Q / 2 <= b_mod / 2", unit="mm", kind="scope", title="The wheels stay on their strip"
)
upright = Criterion(
    "e <= b_b / 2", unit="mm", kind="detail", title="The wheel line is above the pads"
)
combs_fit = Criterion(
    "n_c * p_c + t_c <= b_b", unit="mm", kind="detail", title="The combs lie within the flange"
)
weld = Criterion("tau <= f_vw_d", unit="MPa", title="Weld", clause=EN_1993_1_8("4.5.3.3"))
wedge = Criterion(
    "sigma_j_Ed <= f_y / gamma_M0",
    unit="MPa",
    title="Flange behind the wedge",
    clause=EN_1993_1_1("6.2.4"),
)
sag = Criterion("max(w_net, 0*mm) <= L / n_sag", unit="mm", title="Net sag")
clearance = Criterion(
    "max(w_net + h_c, 0*mm) + c_req <= h_gap", unit="mm", title="Clearance above the old deck"
)
pressure = Criterion("p_b <= p_adm", unit="MPa", title="Bearing pressure")
eye = Criterion("F_lift <= F_eye", unit="kN", title="Lifting eyes")

_patch, _EYES = patch_loading.patch_load, "At the lifting eyes, in the thinnest deck"
CHECKS = {
    "section": [
        Item("class", not_slender),
        Item("sideways", box_section.stable_box),
        Item("flange-induced", web_limits.flange_induced.variant(E_a="E", f_yf="f_y")),
        Item("breathing", web_limits.still_web),
    ],
    "girder": [
        Item("bending", bending.moment_check.variant(M_Rd="M_el_Rd")),
        Item(
            "shear",
            shear.shear_check.variant("Shear with torsion", V_Ed="V_w_Ed", V_Rd="V_T_Rd"),
            effect="V",
        ),
        Item(
            "bending-shear",
            beam_columns.elastic_section.variant(
                "Bending with shear and braking", N_Rd="N_V_Rd", M_Rd="M_V_Rd"
            ),
        ),
        Item(
            "buckling",
            beam_columns.in_plane.variant(
                "Buckling under braking", N_b_y_Rd="N_b_Rd", M_Ed="M_N_Ed"
            ),
        ),
        Item("web-weld", weld.variant("Web welds", tau="tau_w_Ed"), effect="V"),
    ],
    "patches": [
        Item("patch", _patch.variant("Wheel on a web", F_Ed="F_Q_Ed")),
        Item(
            "patch-bending",
            patch_loading.with_bending.variant("Wheel on a web, with bending", F_Ed="F_Q_Ed"),
        ),
        Item(
            "support",
            _patch.variant("Webs at a support", F_Ed="F_s_Ed", F_Rd="F_s_Rd"),
            "ends",
            "V",
        ),
        Item("end-plate", _patch.variant("End plates", F_Ed="F_e_Ed", F_Rd="F_e_Rd"), "ends", "V"),
    ],
    "deck": [
        Item("on-deck", on_deck),
        Item("upright", upright, "ends"),
        Item(
            "deck-panel",
            deck_plate.plate_yield.variant("Deck plate, between webs", sigma_eq_s="sigma_eq_w"),
        ),
        Item("deck-outstand", outstand_yield),
    ],
    "joints": [
        Item("pin-shear", pins.shear, "joints"),
        Item("pin-bending", pins.bending, "joints"),
        Item("pin-interaction", pins.interaction, "joints"),
        Item("pin-bearing", pins.bearing, "joints"),
        Item("pin-service-bending", pins.service_bending, "joints"),
        Item("pin-service-bearing", pins.service_bearing, "joints"),
        Item("pin-contact", pins.contact, "joints"),
        Item("lug-end", pins.lug_end, "joints"),
        Item("lug-side", pins.lug_side.variant(c_lug="c_side"), "joints"),
        Item("combs-fit", combs_fit, "joints"),
        Item("wedge", wedge, "joints"),
        Item("comb-weld", weld.variant("Comb welds", tau="tau_c_Ed"), "joints"),
        Item("cheek-weld", weld.variant("Cheek plate welds", tau="tau_ch_Ed"), "cheeks"),
    ],
    "service": [
        Item("sag", sag, "sag"),
        Item("clearance", clearance, "sag"),
        Item("bearing-pressure", pressure, "ends", "V"),
    ],
    "fatigue": [
        Item("flange-fatigue", fatigue.damage_limit.variant("Fatigue of a flange", D="D_f")),
        Item(
            "comb-fatigue", fatigue.damage_limit.variant("Fatigue of comb welds", D="D_c"), "joints"
        ),
    ],
    "lifting": [
        Item("keeper-bolts", bolts.tension.variant("Keeper bolts"), "joints"),
        Item("bracket-shear", weld.variant("Bracket welds, shear", tau="tau_v_Ed"), "joints"),
        Item("bracket-uplift", weld.variant("Bracket welds, uplift", tau="tau_u_Ed"), "joints"),
        Item("eyes", eye, place=_EYES),
        Item(
            "eye-punching",
            bolts.punching.variant("Punching at an eye", F_t_Ed="F_lift_Ed"),
            place=_EYES,
        ),
    ],
}
STRENGTH = ("girder", "patches", "deck", "joints")  # what the kit carries on any site
CROSSING = (*STRENGTH, "service", "fatigue")


def items(sections: tuple[str, ...]) -> list[Item]:
    """The checks of these sections that a load uses up."""
    return [i for name in sections for i in CHECKS[name] if i.criterion.kind == "strength"]
