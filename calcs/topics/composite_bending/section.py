"""The member and its stages, from the inputs: strengths, modular ratios and properties."""

from typing import NamedTuple

from calcs.codes.en1992 import creep
from calcs.codes.en1993.i_section import girder, strip_table
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1994 import elastic_section, modular_ratio
from calcs.codes.en1994.effective_width import greatest_width
from calcs.codes.en1994.elastic_section import Stage
from calcs.codes.en1994.member import Member, SlabMaterials, check_grade, slab_materials
from calcs.codes.en1994.stud_layout import slab_depth
from calcs.codes.standards import EN_1994
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity
from calcs.topics.composite_bending.inputs import Inputs


class Staging(NamedTuple):
    """What every combination shares: two modular ratios, and the restraint stages."""

    n_0: Quantity
    n_L: Quantity
    restraints: list[Stage]

    def stages(self, M_a: Quantity, M_long: Quantity, M_short: Quantity) -> list[Stage]:
        return [
            Stage("Bare steel", M_a),
            Stage("Long-term", M_long, self.n_L),
            Stage("Short-term", M_short, self.n_0),
            *self.restraints,
        ]


def build(sheet: Sheet, inputs: Inputs) -> tuple[Member, Staging]:
    sheet.section("materials", "Materials")
    top, web = (None, None) if inputs.profile else (inputs.top_flange_steel, inputs.web_steel)
    steel = girder(sheet, inputs.shape, inputs.steel, inputs.f_y, top=top, web=web)
    check_grade(sheet, steel)
    materials = slab_materials(sheet, inputs.concrete, inputs.reinforcement, inputs.E_cm)
    sheet.section("ratios", "Creep, shrinkage and modular ratios")
    staging = _staging(sheet, inputs, materials)
    member = Member(steel, inputs.slab, materials, staging.n_0, inputs.studs_hold_flange == "yes")
    sheet.section("properties", "Section properties")
    _properties(sheet, member, staging)
    _scope(sheet, inputs)
    return member, staging


def _scope(sheet: Sheet, inputs: Inputs) -> None:
    sheet.check("width", greatest_width, b_eff=inputs.b_eff, L=inputs.span, b_f=inputs.shape.top.b)
    if inputs.h_p.m:
        sheet.check("slab-depth", slab_depth, h=inputs.slab_thickness, h_p=inputs.h_p)
    if inputs.N_c is not None and inputs.slab_pressed and not inputs.sagging:
        reason = "the slab is compressed but the whole moment hogs, so `N_c` cannot be applied"
        sheet.outside("range.N_c", "Partial connection", EN_1994("6.2.1.4(6)"), reason)


def _staging(sheet: Sheet, inputs: Inputs, materials: SlabMaterials) -> Staging:
    slab, strain = inputs.slab, inputs.epsilon_cs
    if inputs.structure == "bridge" and sheet.national("modular_ratios") == "fixed":
        scope = "NCCI 4's fixed ratios are for C30/37 or C35/45, with its own E_cm, in one pour. "
        sheet.note(scope + ("They apply." if inputs.fixed_ratios else "They do not apply here."))
    if inputs.is_used("RH"):
        h_0 = _notional_size(sheet, inputs)
        climate = creep.drying(sheet, materials.f_ck, inputs.RH, h_0, inputs.cement)
    if inputs.fixed_ratios:
        n_0, n_L, n_sh = modular_ratio.fixed_ratios(sheet)
    else:
        n_0, n_L, n_sh = modular_ratio.computed_ratios(
            sheet, materials.E_cm, climate, inputs.t_0, inputs.age
        )
    if strain is None:
        strain = creep.shrinkage_strain(
            sheet, climate, inputs.age and (modular_ratio.FIRST_DAY, inputs.age)
        )
    sizes = {"E_a": E_a, "b_eff": slab.b_eff, "h_c": slab.h_c}
    N_sh = sheet.step(elastic_section.shrinkage_force, epsilon_cs=strain, n_L=n_sh, **sizes)
    restraints = [Stage("Shrinkage", inputs.M_shrinkage, n_sh, N_sh, shrinkage=True)]
    if inputs.Delta_T.m:
        N_T = sheet.step(
            elastic_section.temperature_force, alpha_T=elastic_section.THERMAL_EXPANSION,
            Delta_T=inputs.Delta_T, n_0=n_0, **sizes,
        )  # fmt: skip
        restraints.append(Stage("Temperature", quantity(0.0, "kNm"), n_0, N_T))
    return Staging(n_0, n_L, restraints)


def _notional_size(sheet: Sheet, inputs: Inputs) -> Quantity:
    if inputs.h_0 is not None:
        return inputs.h_0
    slab, faces = inputs.slab, 1 if inputs.h_p.m else 2
    rule = creep.notional_size.variant(
        f"Notional size, drying from {'the top only' if faces == 1 else 'both faces'}"
    )
    return sheet.step(rule, A_c=slab.b_eff * slab.h_c, u=faces * slab.b_eff)


def _properties(sheet: Sheet, member: Member, staging: Staging) -> None:
    section = member.section
    sheet.value("h_c", member.slab.h_c, "Depth of solid concrete; ribs and haunch do not count")
    if section.shape.rolled:
        sheet.note("Each pair of root fillets is a strip with the same area and centroid.")
    strips = [section.concrete, *section.bars, *section.shape.strips()]
    strip_table(sheet, "The parts, with z above the underside of the steel", strips)
    found = {"Bare steel, I_a": (None, section.shape.gross)}
    for name, n in (("Short-term, I_0", staging.n_0), ("Long-term, I_L", staging.n_L)):
        found[name] = n, section.uncracked(n.m, tension=False)
    found["Cracked, I_2"] = None, section.cracked()
    sheet.table(
        "Properties in steel units; concrete counts 1 / n, and not where it lies below z_el",
        ["Section", "n", "A", "z_el", "I", "W at the underside"],
        (
            [name, n, *map(from_si, (A, z, inertia, inertia / z), ("mm2", "mm", "mm4", "mm3"))]
            for name, (n, (A, z, inertia)) in found.items()
        ),
    )
    for index, (_, values) in zip("a0L2", found.values(), strict=True):
        sheet.values[f"I_{index}"] = from_si(values.I, "mm4")
        sheet.values[f"z_el_{index}"] = from_si(values.z, "mm")
