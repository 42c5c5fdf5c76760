"""A cross-frame: two diagonals from the top flanges meet at mid-length of its chord."""

from calcs.codes.en1993 import classification, struts, torsional_buckling
from calcs.codes.en1993.lateral_buckling import G_a, lateral_euler_load
from calcs.codes.en1993.materials import E_a, epsilon, yield_strength
from calcs.codes.en1994 import tube_section as hollow
from calcs.core.blocks import Check
from calcs.core.errors import InputError
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.topics._scope import Scope
from calcs.topics._tube import Tube
from calcs.topics.girder_erection import rules
from calcs.topics.girder_erection.inputs import Inputs

_OUT = lateral_euler_load.variant(
    "Euler load out of the frame's plane", N_z="N_cr_y", I_z="I_y", L="L_cr"
)
_IN = lateral_euler_load.variant("Euler load in its plane", N_z="N_cr_z")
_WEAKER = lateral_euler_load.variant("Euler load", N_z="N_cr", L="L_cr")
_ROUND = (
    hollow.core_diameter, hollow.round_core, hollow.round_steel, hollow.round_inertia,
    hollow.round_core_inertia,
)  # fmt: skip
_BOX = (
    hollow.corner_radius, hollow.core_depth, hollow.core_width, hollow.core_radius,
    hollow.box_core, hollow.box_steel, hollow.box_inertia, hollow.box_core_inertia,
)  # fmt: skip


def check(outer: Scope, inputs: Inputs, F_Ed: Quantity, plan_shear: float) -> None:
    """`F_Ed` is a flange's force on the frame, and `plan_shear` is that under a unit wind."""
    sheet, tube, steel = outer.sheet, inputs.brace_tube, inputs.brace_steel
    scope = outer.inner("frame", e=inputs.brace_eccentricity)
    scope.step(rules.frame_force, F_Ed=F_Ed)
    sheet.heading("The tube" if tube else "The tee")
    t = quantity(tube.t, "mm") if tube else max(inputs.brace_flange.t, inputs.brace_stem.t)
    if t.m > steel.strengths[sheet.national("steel_strengths")][-1][0]:
        raise InputError({"brace_steel": f"{steel.name} has no strength for so thick a member"})
    scope.let(f_y=yield_strength(sheet, steel, t, at=scope.at), E=E_a, G=G_a)
    scope.step(epsilon)
    slender = _tube(scope, tube) if tube else _tee(scope, inputs)
    if slender.status != "pass":
        sheet.note("The checks below take the gross area, which overstates a member in class 4.")

    sheet.heading("A diagonal")
    diagonal = scope.inner("diagonal")
    L_d = diagonal.step(rules.diagonal_length)
    diagonal.step(rules.diagonal_force)
    _strut(diagonal, "diagonal", L_d, L_d)

    sheet.heading("The chord, which is a strut of the plan bracing too")
    chord = scope.inner("chord")
    shear = from_si(plan_shear * si(scope["w_Ed"]), "kN")
    chord.value("S_2", shear, "Greatest shear of the pair in plan, from w_Ed")
    chord.let(N_Ed=chord.step(rules.chord_force))
    L_cr = chord.step(torsional_buckling.k_node_length, L=inputs.girder_spacing)
    _strut(chord, "chord", L_cr, inputs.girder_spacing / 2)


def _tee(scope: Scope, inputs: Inputs) -> Check:
    (b_f, t_f), (h_s, t_s) = inputs.brace_flange, inputs.brace_stem
    scope.let(b_f=b_f, t_f=t_f, h_s=h_s, t_s=t_s)
    slender = scope.check("class", classification.tee_class)
    scope.steps(
        rules.tee_area, rules.tee_offset, rules.tee_across, rules.tee_plates, rules.tee_upright,
        rules.tee_torsion, torsional_buckling.polar_radius, torsional_buckling.coupling,
        struts.squash_load,
    )  # fmt: skip
    if inputs.brace_eccentricity.m:
        scope.step(rules.tee_modulus)
    scope.value("I_w", quantity(0.0, "mm6"), "Warping of a tee is left out")
    scope.step(torsional_buckling.torsional_force, L_T=inputs.girder_spacing)
    return slender


def _tube(scope: Scope, tube: Tube) -> Check:
    scope.sheet.note("It is taken as cold-formed, and as bending about its weaker axis.")
    h, b, t = (quantity(size, "mm") for size in (*sorted((tube.h, tube.b)), tube.t))
    scope.let(h=h, b=b, d=h, t=t)
    slender = scope.check(
        "class", classification.round_class if tube.is_round else classification.box_class
    )
    scope.steps(*_ROUND if tube.is_round else _BOX)
    scope.steps(hollow.steel_inertia.variant(I_a="I_z"), struts.squash_load.variant(A="A_a"))
    if scope["e"].m:
        scope.step(rules.tube_modulus)
    return slender


def _strut(scope: Scope, name: str, out_of_plane: Quantity, in_plane: Quantity) -> None:
    if "N_cr_T" in scope:
        scope.step(_OUT, L_cr=out_of_plane)
        scope.step(_IN, L=in_plane)
        scope.steps(torsional_buckling.torsional_flexural_force, rules.lowest_mode)
    else:
        scope.step(_WEAKER, L_cr=out_of_plane)
    _, N_b_Rd = struts.buckling_resistance(scope.sheet, scope["N_Rk"], scope["N_cr"], "c", scope.at)
    scope.national("gamma_M1")
    rule = struts.eccentric_strut if scope["e"].m else struts.strut
    arguments = scope.arguments(rule, N_b_Rd=N_b_Rd)
    scope.sheet.check(name, rule.variant(f"Buckling of a frame's {name}"), **arguments)
