"""The same member to EN 1993: its cross-section, and its buckling."""

import numpy as np

from calcs.codes.en1993 import beam_columns, bending, lateral_buckling, net_section, shear, struts
from calcs.codes.en1993 import torsional_buckling as twist
from calcs.codes.en1993.buckling import euler_load
from calcs.codes.en1993.classification import Classes, classify
from calcs.codes.en1993.i_section import GROSS, Girder, Loss, girder
from calcs.codes.en1993.materials import STEELS, E_a, tensile_strength
from calcs.codes.en1993.plate_buckling import effective_section
from calcs.codes.en1993.web_limits import check_flange_induced, compression_flange
from calcs.codes.standards import EN_1993_1_1, EN_1993_1_5
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics.plastic import plastic
from calcs.mechanics.strips import Linear, properties
from calcs.topics._scope import Scope
from calcs.topics.b7_member.basis import verify
from calcs.topics.b7_member.inputs import Inputs
from calcs.topics.b7_member.old_code import MODES


def check(scope: Scope, inputs: Inputs) -> None:
    sheet, steel = scope.sheet, STEELS[inputs.steel.successor]
    sheet.section("en-section", "EN 1993: the cross-section")
    sheet.note(f"{inputs.steel.name} is taken as {steel.name}.")
    scope.national("gamma_M0", "gamma_M1")
    member = girder(sheet, inputs.shape, steel, inputs.f_y, at=scope.at)
    scope.let(girder=member, f_y=min(member.f_y.values()), E=E_a, G=lateral_buckling.G_a)
    classes = section_class(scope, inputs, member, scope["N_Ed"], scope["M_Ed"])
    loss = _resistances(scope, inputs, member, classes)
    _section(scope, inputs, member, classes, loss)
    if inputs.compressed or inputs.bent:
        sheet.section("en-buckling", "EN 1993: buckling of the member")
        _member(scope, inputs, bool(classes.section <= 2))


def section_class(
    scope: Scope, inputs: Inputs, member: Girder, N: Quantity, M: Quantity
) -> Classes:
    """Under both forces. Tension is left out, which is on the safe side."""
    shape, push = inputs.shape, si(N) * inputs.compressed
    if not (push or M.m):
        scope.sheet.note("No plate is compressed, so the section needs no class.")
        return Classes(1, 1, 1, 1, False)
    shift = push / (2 * si(shape.web.t) * si(scope["f_y"] / scope["gamma_M0"]))
    z_pl = max(shape.gross.z - shift, 0.0) if M.m else 0.0
    stress = shape.gross.stress(si(M), -push)
    return classify(scope.sheet, member, True, z_pl, stress, at=scope.at)


def _resistances(scope: Scope, inputs: Inputs, member: Girder, classes: Classes) -> Loss:
    """N_Rd and M_Rd, each with its own effective section. The loss is that in bending."""
    sheet, shape, loss, a = scope.sheet, inputs.shape, GROSS, inputs.stiffener_spacing
    area, modulus = "A", "W_pl" if classes.section <= 2 else "W"
    alone = classes
    if inputs.compressed and inputs.bent and classes.section < 4:
        strut = Scope(sheet.scratch(), **scope.known)
        alone = section_class(strut, inputs, member, scope["N_Ed"], 0 * scope["M_Ed"])
    if alone.section == 4 and inputs.compressed:
        sheet.heading("Class 4: under the axial force alone")
        alike = alone._replace(bottom=alone.top, slender=np.True_)
        lost = effective_section(sheet, member, alike, lambda _: Linear(-1e6), a=a, at="EN_axial")
        area = "A_eff"
        scope.value(area, from_si(properties(shape.strips(lost)).A, "mm2"), "Effective area")
    if classes.section == 4 and inputs.bent:
        sheet.heading("Class 4: under the moment alone")
        loss = effective_section(
            sheet, member, classes._replace(bottom=1), a=a, at="EN_bending",
            stress_with=lambda lost: properties(shape.strips(lost)).stress(si(scope["M_Ed"])),
        )  # fmt: skip
        (_, z, inertia), modulus = properties(shape.strips(loss)), "W_eff"
        scope.value(modulus, from_si(inertia / (si(shape.h) - z), "mm3"), "Effective modulus")
    sheet.heading("Resistance")
    scope.steps(struts.squash_load.variant(A=area), beam_columns.axial_resistance)
    scope.steps(beam_columns.yield_moment.variant(W=modulus), beam_columns.design_moment)
    return loss


def _section(scope: Scope, inputs: Inputs, member: Girder, classes: Classes, loss: Loss) -> None:
    sheet, at = scope.sheet, scope.at
    if inputs.acts("N"):
        verify(scope, "axial", beam_columns.axial)
    if inputs.is_used("A_holes") and inputs.A_holes.m:
        _holes(scope, inputs)
    if inputs.bent:
        verify(scope, "bending", bending.moment_check)
        flange = compression_flange(member, loss, True)
        check_flange_induced(sheet, inputs.shape, *flange, classes.section, at=at)
    moments = bending.interaction_moments(
        sheet,
        lambda share: plastic(member.blocks(loss.flanges, share), True),
        EN_1993_1_5("7.1"),
        at,
    )
    sheared = False
    if inputs.acts("V"):
        panel = shear.Panel(inputs.stiffener_spacing, inputs.end_post == "type-1")
        web = shear.web_resistance(sheet, member, panel, at=at)
        V_Rd = shear.check_shear(
            sheet, member, web, loss, scope["V_Ed"], scope["M_Ed"], moments[0], at=at
        )
        scope.let(V_Rd=V_Rd, V_w_Rd=web.V_w_Rd, r_V=web.r_V)
        sheared = bool(scope["V_Ed"] > 0.5 * V_Rd)
    if classes.section <= 2:
        _plastic(scope, inputs, sheared)
        return
    if inputs.acts("N") and inputs.bent:
        verify(scope, "interaction", beam_columns.elastic_section)
    if inputs.acts("N") and sheared:
        scope.step(beam_columns.direct_use)
        verify(scope, "bending-shear", beam_columns.axial_with_shear)
    elif inputs.acts("V") and not inputs.acts("N"):
        forces = scope["M_Ed"], scope["V_Ed"], scope["V_w_Rd"]
        bending.check_interaction(sheet, *forces, *moments, at=at)


def _holes(scope: Scope, inputs: Inputs) -> None:
    sheet, t = scope.sheet, max(inputs.shape.top.t, inputs.shape.web.t)
    scope.national("gamma_M2")
    f_u = tensile_strength(sheet, STEELS[inputs.steel.successor], t, at="EN_net")
    verify(scope, "axial-net", net_section.net_fracture, A_holes=inputs.A_holes, f_u=f_u)
    if inputs.bent or inputs.acts("V"):
        reason = "the holes are deducted for the axial force only"
        sheet.outside("holes", "Holes under bending or shear", "", reason)


def _plastic(scope: Scope, inputs: Inputs, sheared: bool) -> None:
    if inputs.acts("N") + inputs.bent + sheared < 2:
        return
    if sheared:
        scope.step(bending.shear_reduction)
    else:
        scope.let(rho_V=0)
    scope.steps(
        beam_columns.sheared_moment, beam_columns.sheared_area,
        beam_columns.axial_ratio.variant(A="A_V"), beam_columns.web_share.variant(A="A_V"),
    )  # fmt: skip
    if inputs.bent:
        scope.step(beam_columns.reduced_moment)
        verify(scope, "interaction", beam_columns.plastic_section, "Forces together")
    else:
        verify(scope, "interaction", beam_columns.sheared_axial)


def _member(scope: Scope, inputs: Inputs, compact: bool) -> None:
    sheet, modes = scope.sheet, {}
    curves = struts.curves(inputs.shape)
    for (name, words), curve in zip(MODES.items(), curves + curves[1], strict=True):
        if not inputs.compressed:
            break
        sheet.heading(f"Buckling {words}")
        mode = scope.inner(name)
        if name == "T":
            mode.step(twist.polar_radius, y_0=0 * scope["b"])
            N_cr = mode.step(twist.torsional_force.variant(N_cr_T="N_cr", L_T="L_z"))
        else:
            axis = {"N_z": "N_cr", "I_z": f"I_{name}", "L": f"L_{name}"}
            rule = lateral_buckling.lateral_euler_load
            N_cr = mode.step(rule.variant(euler_load.title, euler_load.clause, **axis))
        modes[name] = struts.buckling_resistance(sheet, scope["N_Rk"], N_cr, curve, mode.at)
        verify(mode, "buckling", struts.strut, f"Buckling {words}", N_b_Rd=modes[name][1])
    if inputs.bent:
        _lateral(scope, inputs)
    if not (modes and inputs.bent):
        return
    sheet.heading("Compression with bending")
    if inputs.diagram == "end-moments":
        C_mLT = scope.step(beam_columns.uniform_moment_factor, psi=inputs.psi)
    else:
        factor = lateral_buckling.SPAN_LOADS[inputs.diagram].C_m
        C_mLT = scope.value("C_m", factor, "Equivalent moment factor", EN_1993_1_1("Table B.3"))
    C_my = C_mLT
    if not inputs.one_diagram:
        C_my = scope.value("C_my", 1.0, "In the plane, the moment is taken as uniform")
    beam_columns.check_member(
        sheet, scope["N_Ed"], scope["M_Ed"], scope["M_b_Rd"], modes["y"],
        max(modes["z"], modes["T"]), C_my, C_mLT, plastic=compact, at=scope.at,
    )  # fmt: skip


def _lateral(scope: Scope, inputs: Inputs) -> None:
    sheet, shape, rules, z_g = scope.sheet, inputs.shape, lateral_buckling, None
    sheet.heading("Lateral-torsional buckling")
    if inputs.diagram == "end-moments":
        scope.let(psi=inputs.psi, C_2=0)
        scope.steps(rules.end_moment_factor, rules.end_moment_correction)
    else:
        factors, load = rules.SPAN_LOADS[inputs.diagram], inputs.diagram.replace("-", " ")
        scope.value("C_1", factors.C_1, f"Factor for a {load}", "Elastic theory")
        scope.value("k_c", factors.k_c, "Correction for it", EN_1993_1_1("Table 6.6"))
        scope.let(C_2=factors.C_2)
        z_g = shape.h / 2 if inputs.load_level == "top-flange" else None
    constants = scope["I_z"], scope["I_t"], scope["I_w"]
    M_cr = rules.elastic_moment(
        sheet, *constants, inputs.L_z, scope["C_1"], scope["C_2"], z_g, at=scope.at
    )
    scope.let(M_cr=M_cr)
    chi_LT = rules.reduction(
        sheet, scope.step(rules.slenderness), shape.h, shape.top.b, rolled=shape.rolled,
        symmetric=True, k_c=scope["k_c"], at=scope.at,
    )  # fmt: skip
    scope.let(chi_LT=chi_LT)
    scope.step(rules.buckling_moment)
    verify(scope, "lateral", rules.lateral_buckling)
