"""The unpropped steel beam under wet concrete."""

from calcs.codes.en1991 import buildings
from calcs.codes.en1993 import lateral_buckling as buckling
from calcs.codes.en1993.bending import check_girder
from calcs.codes.en1993.lateral_buckling import characteristic_moment
from calcs.codes.en1993.shear import Web
from calcs.codes.en1993.struts import lateral_constants
from calcs.codes.en1994.member import Member
from calcs.core.formula import Formula
from calcs.core.units import Quantity
from calcs.topics._scope import Scope
from calcs.topics.floor_beam import loads
from calcs.topics.floor_beam.inputs import Inputs

wet_weight = Formula(
    "g_wet = g_s * gamma_wet / gamma_c", unit="kN/m2", title="The floor, with its concrete wet"
)
casting_line_load = Formula(
    "p_cast_Ed = K_FI * gamma_G * g_a + b_a * q_cast_Ed",
    unit="kN/m",
    title="Design load, with that of the square taken everywhere",
)
segment_factor = Formula(
    "C_2 = 0.63 * l / L if n_sec > 0 else 0.454 * (l / L)**2",
    title="Factor for the height of the load that lies within the length",
    clause="Elastic theory",
)


def _carried_width(beam: Scope, inputs: Inputs) -> None:
    """b_a, the width of floor that rests on the bare steel."""
    props = inputs.slab_prop_spacing if inputs.is_used("slab_prop_spacing") else None
    if props is None or props >= inputs.beam_spacing:
        beam.value("b_a", inputs.beam_spacing, "Width on the bare steel: the whole spacing")
    else:
        beam.value("b_a", props, "Width on the bare steel: the slab's props take the rest")


def check(beam: Scope, inputs: Inputs, member: Member, web: Web) -> None:
    sheet = beam.sheet
    sheet.section("casting", "The bare steel during casting")
    _carried_width(beam, inputs)
    beam.let(gamma_wet=buildings.WET_CONCRETE, gamma_c=buildings.REINFORCED_CONCRETE)
    beam.step(wet_weight.variant(g_s=loads.floor_symbol(inputs)))
    beam.steps(buildings.working_area_load, buildings.casting_load, casting_line_load)
    M = loads.effect(beam, loads.moment, "M_cast_Ed", "p_cast_Ed", "Design moment", "g_a_Ed")
    V = loads.effect(beam, loads.shear, "V_cast_Ed", "p_cast_Ed", "Design shear", "g_a_Ed")
    sheet.heading("The cross-section, with both taken to act together")
    sheet.note("To the end of this section, M_Ed and V_Ed stand for M_cast_Ed and V_cast_Ed.")
    result = check_girder(sheet, member.girder, web, M, V, at="casting")
    if inputs.lateral_restraint == "continuous":
        sheet.warn(
            "The unpropped beam is taken to be held sideways all along while the slab is cast. "
            "The sheeting or formwork, and its fixings, must be shown to do so."
        )
    else:
        _buckling(beam.inner("casting", M_Ed=M), inputs, result.M_c_Rd)


def _buckling(stage: Scope, inputs: Inputs, M_c_Rd: Quantity) -> None:
    sheet, shape, at, L = stage.sheet, inputs.profile, stage.at, inputs.span
    sheet.heading("Lateral-torsional buckling, with the load on the top flange")
    spaced = inputs.lateral_restraint == "spaced" and inputs.restraint_spacing < L
    length = stage.value(
        "l", inputs.restraint_spacing if spaced else L, "Length between restraints"
    )
    if spaced or inputs.secondary_beams:
        C_1 = stage.value("C_1", 1.0, "The greatest moment is taken to act all along it")
        C_2 = stage.step(segment_factor, n_sec=inputs.secondary_beams)
    else:
        uniform = buckling.SPAN_LOADS["uniform-load"]
        C_1 = stage.value("C_1", uniform.C_1, "Factor for the moments of a uniform load")
        C_2 = stage.value("C_2", uniform.C_2, "Factor for its height")
    constants = lateral_constants(sheet, shape, at)
    M_cr = buckling.elastic_moment(
        sheet, **constants, L=length, C_1=C_1, C_2=C_2, z_g=shape.h / 2, at=at
    )
    stage.national("gamma_M0", "gamma_M1")
    stage.value("M_c_Rd", M_c_Rd, "Resistance of the section in its class, with no shear")
    stage.step(characteristic_moment)
    slenderness = stage.step(buckling.slenderness, M_cr=M_cr)
    chi_LT = buckling.reduction(
        sheet, slenderness, shape.h, shape.top.b, rolled=True, symmetric=True, at=at
    )
    stage.step(buckling.buckling_moment, chi_LT=chi_LT)
    stage.check("buckling", buckling.lateral_buckling.variant("Lateral buckling (casting)"))
    if spaced:
        sheet.not_covered("The strength and stiffness of the restraints during casting.")
