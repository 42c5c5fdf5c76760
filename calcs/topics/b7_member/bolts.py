"""One bolt of the member's joint, to both codes."""

import math

from calcs.codes.b7 import bolts as b7
from calcs.codes.en1993 import bolt_layout, bolts
from calcs.codes.en1993.materials import STEELS, tensile_strength
from calcs.codes.standards import B7
from calcs.topics._scope import Scope
from calcs.topics.b7_member.basis import verify
from calcs.topics.b7_member.inputs import Inputs
from calcs.topics.b7_member.old_plates import repeated


def check(old: Scope, new: Scope, inputs: Inputs) -> None:
    if inputs.bolt is None:
        return
    sheet = old.sheet
    bolt = bolts.Bolt(inputs.bolt, inputs.bolt_grade, inputs.bolt.normal, inputs.thread == "yes")
    sheet.section("bolt", "A bolt")
    shared = Scope(sheet, d=bolt.size.d, d_0=bolt.d_0, t=inputs.t_b, n_s=inputs.shear_planes)
    shared.let(**bolts.bolt_values(sheet, bolt))
    if inputs.friction == "yes":
        shared.value("F_v_k", inputs.F_v_Gk + inputs.F_v_Qk, "Characteristic shear")
        shared.value("F_t_k", inputs.F_t_Gk + inputs.F_t_Qk, "Characteristic tension")
    _old(old.inner("bolt", **shared.known), inputs, bolt)
    _new(new.inner("bolt", **shared.known), inputs, bolt)
    sheet.not_covered(
        "The rest of the bolt's joint: its plates, packing, fatigue, the greatest spacings, and "
        "a length over 15 d or seven bolts."
    )


def _old(scope: Scope, inputs: Inputs, bolt: bolts.Bolt) -> None:
    scope.sheet.heading("B7")
    scope.value("f_yb", bolt.grade.f_yb, "Yield strength of the bolt", B7("Table 5.1"))
    planes, k_n = ("one shear plane", 0.9) if scope["n_s"] == 1 else ("two shear planes", 1.0)
    scope.value("k_n", k_n, f"Factor for {planes}", B7("5.2.4, 5.2.5"))
    shank = (math.pi * bolt.size.d**2 / 4).to(bolt.size.A_s.units)
    part, area = ("thread", bolt.size.A_s) if bolt.threaded else ("shank", shank)
    scope.value("A_v", area, f"Area of the {part}")
    scope.steps(b7.shear_strength, b7.shear_resistance)
    verify(scope, "bolt-shear", b7.shear)
    if bolt.threaded or inputs.t_b.m < 5:
        scope.step(b7.stress_diameter)
    else:
        scope.let(d_s=bolt.size.d)
    e = inputs.e_1 if inputs.p_1 is None else min(inputs.e_1, inputs.p_1)
    scope.step(b7.bearing_factor.variant(d="d_s"), e=e)
    scope.step(b7.bearing_resistance)
    verify(scope, "bolt-bearing", b7.bearing)
    if inputs.acts("F_t"):
        scope.step(b7.tension_resistance)
        verify(scope, "bolt-tension", b7.tension)
        verify(scope, "bolt-combined", b7.shear_and_tension)
    if inputs.friction == "yes":
        scope.value("mu", 0.5, "Slip factor of a blasted face", B7("5.2.8"))
        load, phi = ("repeated", 0.8) if repeated(inputs) else ("static", 1.0)
        scope.value("phi", phi, f"Factor for a {load} load", B7("5.2.8"))
        scope.steps(b7.torque, b7.slip_resistance)
        verify(scope, "slip", b7.slip)


def _new(scope: Scope, inputs: Inputs, bolt: bolts.Bolt) -> None:
    sheet, at, t, pulled = scope.sheet, scope.at, inputs.t_b, inputs.acts("F_t")
    sheet.heading("EN 1993")
    scope.national("gamma_M2")
    f_u = tensile_strength(sheet, STEELS[inputs.steel.successor], t, at=at)
    scope.let(f_u=f_u, F_v_Rd=bolts.shear_resistance(sheet, bolt, at), beta_Lf=1, beta_p=1)
    scope.step(bolts.reduced_shear)
    verify(scope, "bolt-shear", bolts.shear)
    layout = {name: getattr(inputs, name) for name in ("e_1", "e_2", "p_1", "p_2")}
    scope.let(F_b_Rd=bolts.bearing_resistance(sheet, bolt, t, f_u, at=at, **layout))
    verify(scope, "bolt-bearing", bolts.bearing)
    if inputs.shear_planes == 1 and inputs.p_1 is None:
        verify(scope, "bolt-lap", bolts.single_lap_bearing)
    if pulled:
        scope.step(bolts.tension_resistance)
        verify(scope, "bolt-tension", bolts.tension)
        verify(scope, "bolt-combined", bolts.shear_and_tension)
        B_p_Rd = bolts.punching_of(sheet, bolt, t, f_u, at)
        verify(scope, "bolt-punching", bolts.punching, B_p_Rd=B_p_Rd)
    if inputs.friction == "yes":
        bolts.check_slip(
            sheet, bolts.friction(sheet, bolt, "A", at), inputs.shear_planes, scope["F_v_k"],
            scope["F_t_k"] if pulled else None, service=True, title="Slip (EN)", at=at,
        )  # fmt: skip
    verify(scope, "edge", bolt_layout.least_edge, e_min=min(inputs.e_1, inputs.e_2))
    if inputs.p_1 is not None:
        verify(scope, "pitch", bolt_layout.least_pitch, p_1=inputs.p_1)
    if inputs.p_2 is not None:
        verify(scope, "spacing", bolt_layout.least_spacing, p_2_min=inputs.p_2)
