"""A point load on the web to both codes, and the web's welds to EN 1993 alone."""

from calcs.codes.b7 import plates
from calcs.codes.en1993 import beam_columns, patch_loading, welds
from calcs.codes.en1993.materials import STEELS, tensile_strength
from calcs.codes.standards import B7
from calcs.topics._scope import Scope
from calcs.topics.b7_member.basis import verify
from calcs.topics.b7_member.inputs import Inputs


def check(old: Scope, new: Scope, inputs: Inputs) -> None:
    sheet = old.sheet
    if inputs.acts("F"):
        sheet.section("patch", "Point load on the web")
        sheet.note("The load acts on the compressed flange, where the moment is greatest.")
        _old(old.inner("patch", s_s=inputs.s_s), inputs)
        _new(new.inner("patch"), inputs)
        sheet.not_covered(
            "A point load on a flange that is free to rotate or is in tension, and point loads "
            "closer together than 40 t_w."
        )
    if not inputs.shape.rolled:
        sheet.section("welds", "Web-to-flange welds, to EN 1993 only")
        _welds(new.inner("welds", a=inputs.a_w, s_s=inputs.s_s, c=inputs.c), inputs)


def _old(scope: Scope, inputs: Inputs) -> None:
    scope.sheet.heading("B7")
    scope.steps(plates.flange_term, plates.bearing_term)
    if inputs.through == "yes":
        scope.step(plates.two_sided_crippling)
    else:
        scope.steps(plates.web_term, plates.joint_term, plates.one_sided_crippling)
    kind, spread = ("rolled", 6) if inputs.shape.rolled else ("welded", 3)
    scope.value("alpha_0", spread, f"Spread in a {kind} section", B7("Table 4.14"))
    scope.step(plates.crushing)
    if inputs.c is None:
        scope.value("k_c", 1.0, "The load is far from the end", B7("4.7.1"))
    else:
        scope.step(plates.end_factor, c=inputs.c)
    scope.step(plates.patch_resistance)
    if inputs.bent:
        scope.step(plates.moment_term)
        verify(scope, "patch-bending", plates.patch_with_bending)
    else:
        scope.let(xi_4=1)
    verify(scope, "patch", plates.patch_load)


def _new(scope: Scope, inputs: Inputs) -> None:
    sheet, shape, f_y = scope.sheet, inputs.shape, scope["girder"].f_y
    sheet.heading("EN 1993")
    a = inputs.stiffener_spacing
    if a is None:
        a = scope.value("a", 100 * shape.web.b, "With no stiffeners, a long panel of 100 h_w")
    through = inputs.through == "yes"
    plate = shape.web, shape.top, f_y["web"], f_y["top"], inputs.s_s, a
    F_Rd = patch_loading.patch_resistance(sheet, *plate, through=through, at=scope.at)
    if inputs.c is not None:
        sheet.heading("EN 1993, near the end")
        at_end = patch_loading.patch_resistance(sheet, *plate, c=inputs.c, at="EN_end")
        F_Rd = min(F_Rd, at_end)
    scope.let(F_Rd=F_Rd)
    verify(scope, "patch", patch_loading.patch_load)
    if inputs.bent or inputs.acts("N"):
        scope.step(beam_columns.direct_use)
        verify(scope, "patch-bending", patch_loading.with_bending)


def _welds(scope: Scope, inputs: Inputs) -> None:
    sheet, shape, steel = scope.sheet, inputs.shape, STEELS[inputs.steel.successor]
    verify(scope, "throat", welds.least_throat)
    verify(scope, "weld-plate", welds.least_thickness, t=min(shape.top.t, shape.web.t))
    f_u = tensile_strength(sheet, steel, max(shape.top.t, shape.web.t), at=scope.at)
    strength = welds.weld_strength(sheet, steel, f_u, scope.at)
    v_Ed = scope["V_Ed"] / shape.web.b
    if inputs.acts("V"):
        web = {"f_yw": scope["girder"].f_y["web"], "eta": sheet.national("eta")}
        v_Ed = scope.step(welds.web_flow.variant(V_bw_Rd="V_w_Rd"), **web)
    spread = patch_loading.line_load if inputs.c is None else patch_loading.end_line_load
    q_Ed = scope.step(spread) if inputs.acts("F") else None
    welds.check_fillet_pair(
        sheet, strength, inputs.a_w, v_Ed, q_Ed, title="Web-to-flange welds (EN)", at=scope.at
    )
