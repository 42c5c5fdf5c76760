"""The strip's materials and shape, and the sheeting under wet concrete."""

from calcs.codes.en1990 import buildings
from calcs.codes.en1991 import buildings as actions
from calcs.codes.en1992.materials import bar_design_strength
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1994 import sheeting, slabs
from calcs.codes.en1994.materials import concrete_values
from calcs.codes.en1994.member import flange_strength
from calcs.core.numbers import show
from calcs.core.units import quantity, unit
from calcs.topics._scope import Scope
from calcs.topics.composite_slab.inputs import Inputs

_SIZES = {
    "t": "Nominal thickness",
    "h_p": "Height",
    "l_1": "Concrete rib: width at the top",
    "l_2": "Its width at the bottom",
    "l_3": "Top flange of the sheet",
    "e": "Centroid above the soffit",
    "e_p": "Plastic axis above the soffit",
    "f_yp": "Yield strength",
}
_IN_STRIP = {
    "A_p": ("Area in the strip", "mm2"),
    "A_pe": ("Effective area in the strip", "mm2"),
    "I_p": ("Second moment in the strip", "cm4"),
    "M_pa": ("Design plastic moment in the strip", "kNm"),
}


def materials(strip: Scope, inputs: Inputs) -> None:
    sheet, profile = strip.sheet, inputs.profile
    sheet.section("materials", "Materials and sheeting")
    f_ck, E_cm = concrete_values(sheet, inputs.concrete, inputs.E_cm)
    strip.let(f_ck=f_ck, E_cm=E_cm, h=inputs.slab_thickness, L=inputs.span)
    strip.national("gamma_C", "gamma_M0")
    strip.step(flange_strength.variant("Design strength of concrete"))
    strip.value("E_a", E_a, "Modulus of steel")
    if inputs.is_used("reinforcement"):
        strip.let(f_sd=bar_design_strength(sheet, inputs.reinforcement), f_sk=sheet["f_sk"])
    b = strip.value("b", quantity(1.0, "m"), "Width of the strip")
    rows = []
    for symbol, meaning in _SIZES.items():
        strip.let(**{symbol: getattr(profile, symbol)})
        rows.append([meaning, symbol, show(strip[symbol], 5)])
    for symbol, (meaning, spelling) in _IN_STRIP.items():
        strip.let(**{symbol: (getattr(profile, symbol) * b).to(unit(spelling))})
        rows.append([meaning, symbol, show(strip[symbol])])
    sheet.table(f"The sheeting: {profile.name}", ["Property", "Symbol", "Value"], rows)
    if inputs.sheeting != "own":
        sheet.warn(f"{profile.name}: {profile.origin}. Confirm them with the maker.")
    strip.step(slabs.sheet_strength)


def geometry(strip: Scope, inputs: Inputs) -> None:
    strip.sheet.section("geometry", "Shape and least sizes")
    strip.steps(sheeting.rib_pitch, sheeting.rib_width, sheeting.topping, slabs.effective_depth)
    strip.national("k_ribs", "t_sheet_min")
    strip.check("close-webs", sheeting.close_webs)
    strip.check("sheet-thickness", sheeting.least_thickness)
    h_min, h_c_min = (quantity(x, "mm") for x in slabs.LEAST_DEPTHS_MM[inputs.acts_with_beam])
    strip.check("slab-depth", slabs.least_depth, h_min=h_min)
    strip.check("topping", slabs.least_topping, h_c_min=h_c_min)
    strip.let(A_s_mesh=inputs.A_s_mesh)
    strip.check("mesh", slabs.least_mesh, A_s_min=slabs.LEAST_MESH)
    if inputs.continuity != "single":
        strip.let(phi_top=inputs.top_bar_diameter, s_top=inputs.top_bar_spacing, c=inputs.cover)
        strip.step(slabs.top_bars)
        strip.check("top-bar-spacing", slabs.greatest_bar_spacing)


def casting(strip: Scope, inputs: Inputs) -> None:
    sheet = strip.sheet
    sheet.section("casting", "Casting")
    strip.let(gamma_c=actions.REINFORCED_CONCRETE, gamma_wet=actions.WET_CONCRETE)
    strip.step(sheeting.mean_depth)
    if inputs.self_weight is None:
        strip.step(sheeting.dry_weight, gamma_a=actions.STEEL)
    else:
        strip.value("g_0", inputs.self_weight, "Weight of the slab and its sheeting, as given")
        strip.check("self-weight", slabs.full_weight, gamma_plain=actions.PLAIN_CONCRETE)
    strip.step(sheeting.wet_weight)
    strip.step(sheeting.sheet_span, n_props=inputs.props)
    how = f"continuous over {inputs.props + 1} equal spans" if inputs.props else "on a simple span"
    poured = ", all poured" * (inputs.props > 0)
    strip.value("k_sag", sheeting.SAG_FACTORS[inputs.props], f"For a sheet {how}{poured}")
    strip.steps(sheeting.first_sag, sheeting.ponding, sheeting.ponded_weight, sheeting.ponded_sag)
    strip.national("n_sheet")
    strip.check("sheet-deflection", sheeting.sag_limit)
    strip.let(**buildings.factors(sheet, inputs.consequence_class))
    strip.steps(actions.working_area_load, actions.casting_load)
    strip.value(
        "k_cast",
        slabs.CASTING_FACTORS[inputs.props],
        f"Moment factor for a sheet {how}" + ", any of them loaded" * (inputs.props > 1),
    )
    strip.step(slabs.casting_moment)
    strip.check("casting", slabs.casting_bound)
    sheet.warn(
        "As formwork the sheeting may buckle before it reaches M_pa: compare q_cast_Ed = "
        f"{show(strip['q_cast_Ed'])} on {show(strip['L_p'])} with the maker's tables."
    )
