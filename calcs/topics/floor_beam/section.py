"""The materials, the effective width and the member."""

from calcs.codes.en1993.i_section import girder, strip_table
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1994 import effective_width, modular_ratio
from calcs.codes.en1994.elastic_section import Slab
from calcs.codes.en1994.member import Member, check_grade, slab_materials
from calcs.codes.en1994.slab_shear import depth_above_ribs
from calcs.codes.standards import EN_1994_1_1
from calcs.core.formula import Formula
from calcs.core.units import from_si
from calcs.topics._scope import Scope
from calcs.topics.floor_beam.inputs import Inputs

half_spacing = Formula("b_i = B / 2", unit="m", title="Slab on each side of the web")
both_sides = Formula(
    "b_eff = 2 * b_ei", unit="m", title="Effective width", clause=EN_1994_1_1("5.4.1.2(9)")
)


def build(beam: Scope, inputs: Inputs) -> Member:
    sheet, shape = beam.sheet, inputs.profile
    sheet.section("materials", "Materials")
    steel = girder(sheet, shape, inputs.steel, inputs.f_y)
    check_grade(sheet, steel)
    materials = slab_materials(sheet, inputs.concrete, inputs.reinforcement, inputs.E_cm)
    n_0 = modular_ratio.short_term(sheet, materials.E_cm)
    beam.let(E_a=E_a, f_y=steel.f_y["web"], f_ck=materials.f_ck, n_0=n_0)

    sheet.section("section", "The cross-section")
    beam.let(L=inputs.span, B=inputs.beam_spacing, h=inputs.slab_thickness, h_p=inputs.h_p)
    beam.step(half_spacing)
    beam.step(effective_width.side_width.variant(L_e="L"))
    b_eff = beam.step(both_sides)
    h_c = beam.step(depth_above_ribs.variant("Concrete that counts", h_f="h_c"))
    strip_table(sheet, f"The parts of {shape.name}, with z above the underside", shape.strips())
    sheet.note("Each pair of root fillets is a strip with the same area and centroid.")
    beam.let(b_f=shape.top.b, t_f=shape.top.t, h_w=shape.web.b, t_w=shape.web.t)
    beam.value("h_a", shape.h, "Depth of the steel")
    beam.value("A_a", from_si(shape.gross.A, "mm2"), "Its area")
    beam.value("I_a", from_si(shape.gross.I, "mm4"), "Its second moment of area")
    return Member(steel, Slab(b_eff.to("mm"), h_c, inputs.h_p), materials, n_0)
