"""The studs, where they stand, and the shear that they put into the slab."""

from calcs.codes.en1993.materials import epsilon
from calcs.codes.en1994 import floor_beams as rules
from calcs.codes.en1994 import slab_shear as slab
from calcs.codes.en1994 import stud_layout as layout
from calcs.codes.en1994 import studs as stud_rules
from calcs.codes.standards import EN_1994_1_1, EN_ISO_13918
from calcs.topics._scope import Scope
from calcs.topics.floor_beam.inputs import Inputs


def studs(beam: Scope, inputs: Inputs) -> bool:
    """Work N_c out, and return whether the studs hold the top flange against local buckling."""
    sheet, stud = beam.sheet, stud_rules.Stud(inputs.d, inputs.h_sc, inputs.f_u)
    sheet.section("studs", "The studs")
    beam.let(d=inputs.d, h_sc=inputs.h_sc, n=inputs.n, s_t=inputs.s_t, b_rib=inputs.b_rib)
    ribs = None
    if inputs.ribs != "none":
        ribs = stud_rules.Ribs(
            inputs.ribs, inputs.h_p, inputs.b_rib, inputs.n, inputs.sheet_thickness, inputs.welding
        )
    beam.let(**stud_rules.failure_modes(sheet, stud, beam["f_ck"], sheet["E_cm"], ribs))
    if ribs:
        solid = beam.step(stud_rules.solid_resistance)
        beam.let(P_Rd=stud_rules.resistance_in_ribs(sheet, stud, ribs, solid))
    else:
        beam.step(stud_rules.governing_resistance)

    sheet.heading("Their number, at an even pitch over the whole span")
    beam.check("ductile", rules.ductile_stud)
    if inputs.ribs == "transverse":
        beam.step(rules.rib_spacing, n_ribs=inputs.rib_step, b_s=inputs.rib_pitch)
    else:
        beam.value("s", inputs.pitch, "Pitch")
    parts, place = (3, "the first load") if inputs.secondary_beams == 2 else (2, "mid-span")
    beam.value("L_cr", inputs.span / parts, f"From a support to {place}", EN_1994_1_1("6.1.1"))
    beam.steps(rules.stud_count, rules.stud_force)
    _detailing(beam, inputs)
    return _holds_flange(beam, inputs)


def _detailing(beam: Scope, inputs: Inputs) -> None:
    sheet = beam.sheet
    sheet.section("detailing", "Detailing of the studs")
    beam.steps(layout.building_pitch, layout.outer_spacing, layout.edge_clearance)
    beam.step(layout.least_head)
    beam.let(z_b=inputs.z_b, h_h=0 * inputs.h_p)
    details = {
        "least-pitch": layout.least_pitch,
        "greatest-pitch": layout.greatest_pitch,
        "plate": layout.plate_thickness,
        "flange-edge": layout.building_edge,
        "cover": layout.flush_stud,
    }
    if inputs.n > 1:
        details["spacing"] = layout.ribbed_spacing if inputs.h_p.m else layout.solid_spacing
    if inputs.A_b.m:
        size, height = layout.standard_head(inputs.d)
        title = f"Head height of a {size} mm stud"
        beam.value("h_head", height, title, EN_ISO_13918("type SD"))
        details["head-above-bars"] = layout.head_above_bars
    if inputs.ribs != "none":
        details["projection"] = layout.projection
        details["rib-width"] = layout.rib_width
        details["slab-depth"] = layout.slab_depth
        sheet.not_covered(
            "Studs off the middle of a transverse rib, which must alternate sides; and parallel "
            "sheeting that stops at the beam unanchored, whose rib must be detailed as a haunch."
        )
    if inputs.ribs == "parallel":
        details["studs-in-rib"] = layout.studs_fit_rib
        if inputs.A_b.m:
            details["bars-above-ribs"] = layout.bars_above_ribs
    for id, rule in details.items():
        beam.check(id, rule)
    sheet.not_covered("Cover over the studs and bars for durability.")


def _holds_flange(beam: Scope, inputs: Inputs) -> bool:
    beam.step(epsilon)
    beam.step(layout.ribbed_restraint if inputs.ribs == "transverse" else layout.solid_restraint)
    held = all(r(**beam.arguments(r)) <= 1 for r in (layout.restraint, layout.edge_restraint))
    beam.sheet.note(
        "The studs hold the top flange against local buckling: s ≤ s_f and e_D ≤ 9 t_f ε."
        if held
        else "The studs do not meet both s ≤ s_f and e_D ≤ 9 t_f ε, so the top flange must reach "
        "its class unaided."
    )
    return held


def slab_shear(beam: Scope, inputs: Inputs) -> None:
    sheet = beam.sheet
    sheet.section("slab", "Longitudinal shear in the slab")
    truss = slab.truss(sheet, beam["f_ck"], sheet["f_sk"], sheet["f_sd"], "compression", "struts")
    flow = layout.connection_resistance.variant(
        "Shear flow that the studs can deliver", EN_1994_1_1("6.6.6.1(4)"), v_L_Rd="v_L"
    )
    v_L = beam.step(flow)
    sheet.heading("Surface a-a, through the slab beside the studs")
    v_f = sheet.value("v_f", v_L / 2, "Half of v_L goes to each side", at="aa", using=[v_L])
    A_b = slab.crossing_bars(sheet, inputs.A_b, inputs.z_b, inputs.h_p)
    slab.check_through(sheet, truss, v_f, beam["h_c"], inputs.A_t, A_b, inputs.A_M)
    if inputs.ribs != "none":
        sheet.note("The sheeting is not counted as transverse steel, which is on the safe side.")
    if inputs.ribs == "transverse":
        clause = sheet.cite(EN_1994_1_1("6.6.6.4(2)"))
        sheet.note(f"With k_t applied, no surface round the studs needs a check ({clause}).")
        return
    name, length = ("c-c", slab.round_studs_in_rib) if inputs.h_p.m else ("b-b", slab.round_studs)
    sheet.heading(f"Surface {name}, round the studs")
    surface = beam.inner(name.replace("-", ""), A_b=inputs.A_b)
    needed = slab.check_struts(sheet, name, truss, v_L, surface.step(length))
    surface.check("bars", slab.bars_round.variant(f"Transverse bars, {name}"), **needed)
