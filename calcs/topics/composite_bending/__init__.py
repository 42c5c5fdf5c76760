"""One composite girder section through its construction stages, in any class."""

from functools import partial

import numpy as np

from calcs.codes.en1993.bending import check_girder
from calcs.codes.en1993.shear import Panel, web_resistance
from calcs.codes.en1994.bending import check_section
from calcs.codes.en1994.plastic_resistance import Connection
from calcs.core.sheet import Sheet
from calcs.topics.composite_bending import pictures, section, service, sizing
from calcs.topics.composite_bending.inputs import Inputs

__all__ = ["TITLE", "Inputs", "calculate", "size"]

TITLE = "Composite bending"


def calculate(inputs: Inputs) -> Sheet:
    sheet = inputs.new_sheet()
    member, staging = section.build(sheet, inputs)
    sheet.section("web", "The web in shear")
    panel = Panel(
        inputs.stiffener_spacing, inputs.end_post == "rigid", inputs.flanges_in_shear == "yes"
    )
    web = web_resistance(sheet, member.girder, panel, in_full=True)
    if inputs.M_casting.m:
        sheet.section("casting", "The bare steel during casting")
        V = inputs.V_Ed if inputs.V_cast_Ed is None else inputs.V_cast_Ed
        check_girder(sheet, member.girder, web, inputs.M_casting, V, at="casting")

    ultimate = partial(
        check_section,
        member=member,
        web=web,
        stages=staging.stages(inputs.M_a_Ed, inputs.M_long_Ed, inputs.M_short_Ed),
        connection=_connection(inputs),
        span_ratio=inputs.span_ratio if inputs.is_used("span_ratio") else None,
        elastic=inputs.method == "elastic",
    )
    result = ultimate(sheet, V_Ed=inputs.V_Ed, begin=sheet.section)
    pictures.interaction(sheet, inputs, result, web, ultimate)
    service.check(sheet, inputs, member, staging, web, result.loss)
    pictures.sketch(sheet, member, result)
    sheet.highlight("class", "M_Ed", *["M_Rd"] * bool(np.any(result.plastic)), "V_Rd")
    _limits(sheet, inputs)
    return sheet


def size(inputs: Inputs) -> dict[str, str]:
    return sizing.lightest(inputs, calculate)


def _connection(inputs: Inputs) -> Connection | None:
    if inputs.N_c is None or not inputs.sagging:
        return None
    if inputs.structure == "bridge":
        return Connection(inputs.N_c)
    return Connection(inputs.N_c, inputs.partial_rule, inputs.span)


def _limits(sheet: Sheet, inputs: Inputs) -> None:
    free = [
        *["the bare girder during casting"] * bool(inputs.M_casting.m),
        *["the compressed bottom flange"] * (not inputs.sagging),
    ]
    if free:
        sheet.warn(f"Lateral-torsional buckling of {' and of '.join(free)} is not checked here.")
    if inputs.structure == "bridge" and not inputs.Delta_T.m:
        sheet.warn("No temperature step between slab and steel is included: give `Delta_T`.")
    if inputs.Delta_T.m > 0 and inputs.sagging:
        sheet.warn("A warmer slab relieves the steel: check a negative `Delta_T` too.")
    if inputs.M_shrinkage != inputs.M_sh_Ed:
        sheet.warn("`M_sh_Ed` would relieve the girder, so it counts for cracking only.")
    if inputs.M_short_Ed.m * (inputs.M_a_Ed + inputs.M_long_Ed).m < 0:
        sheet.warn(
            "`M_short_Ed` opposes the permanent moments: check the other extreme too, with the "
            "permanent loads at their greater factor."
        )
    if inputs.M_a_Ed.m and inputs.M_cast_Ed is None:
        sheet.warn("Casting is checked for `M_a_Ed`, with no working load: give `M_cast_Ed`.")
    sheet.not_covered(
        "Lateral-torsional buckling, at any stage.",
        "Other load cases. The moments must include the secondary effects of temperature and "
        "settlement; run the case again where either relieves the section.",
        "Longitudinal stiffeners, axial force, torsion, patch loads, holes, and shear lag in a "
        "steel flange whose outstand exceeds L_e / 50.",
        "The stiffness and strength of transverse stiffeners and end posts, and the welds.",
        "The studs: their number, spacing and, for partial connection, their size of 16 to 25 mm "
        "and height of 4 d.",
        "The effective width, beyond a bound from the span: see `effective-width`.",
        "Cracks at the underside of the slab.",
        "Fatigue, the frequent stress range, deflection, and local wheel loads on the slab, which "
        "add to its stresses and cracks.",
    )
