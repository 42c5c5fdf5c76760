"""The bolt that all the groups share, and its checks in any of them."""

from calcs.codes.en1993 import bolt_layout, bolts
from calcs.codes.en1993.buckling import reduction_factor
from calcs.codes.en1993.materials import epsilon, tensile_strength, yield_strength
from calcs.codes.standards import EN_1993_1_8, NCCI_4
from calcs.core.units import Quantity
from calcs.topics._scope import Scope
from calcs.topics.bolted_splice import rules
from calcs.topics.bolted_splice.inputs import Inputs


def describe(scope: Scope, inputs: Inputs) -> None:
    sheet, bolt, pulled = scope.sheet, inputs.fastener, inputs.F_t_Ed.m > 0
    sheet.section("bolt", "One bolt")
    tension = f"; the flange bolts are of category {'D' if inputs.category == 'A' else 'E'} too"
    sheet.note(f"The joint is of category {inputs.category}{tension * pulled}.")
    scope.national("gamma_M2")
    scope.let(**bolts.bolt_values(sheet, bolt), d=bolt.size.d, d_0=bolt.d_0)
    if bolt.oversize:
        scope.check("hole", bolt_layout.greatest_hole, d_0_max=bolt.size.oversize)
    if inputs.in_shear:
        scope.let(F_v_Rd=bolts.shear_resistance(sheet, bolt))
    if inputs.category != "A":
        scope.let(**bolts.friction(sheet, bolt, inputs.surface))
    if pulled:
        scope.let(F_t_Ed=inputs.F_t_Ed)
        scope.step(bolts.tension_resistance)
        scope.check("tension", bolts.tension)
    scope.step(rules.joint_pitch)
    _admit(scope, inputs)


def _admit(scope: Scope, inputs: Inputs) -> None:
    """The limits on the category and the grade."""
    sheet, category = scope.sheet, inputs.category
    finnish = inputs.structure == "bridge" and sheet.national("bolting_rules") == "NCCI 4"
    repeated_pull = inputs.F_t_Ed.m > 0 and inputs.loading != "static"
    fitted = inputs.fastener.d_0 == inputs.bolt.d
    if inputs.loading == "reversing" and not fitted and category in ("AB" if finnish else "A"):
        clause, allowed = (NCCI_4("6.1.5.3"), "C") if finnish else (EN_1993_1_8("2.6"), "B or C")
        reason = f"shear that reverses needs category {allowed}, or fitted bolts"
        sheet.outside("reversal", "Category under reversing shear", clause, reason)
    if repeated_pull and category == "A":
        clause = NCCI_4("6.1.5.3") if finnish else EN_1993_1_8("3.4.2")
        reason = "a bolt under repeated tension must be preloaded"
        sheet.outside("repeated-tension", "Category under repeated tension", clause, reason)
    if not finnish:
        return
    if inputs.use == "permanent":
        scope.check("grade", bolt_layout.permanent_grade)
        if category == "A":
            reason = "a permanent joint in a bridge needs category B or C"
            sheet.outside("category", "Category in a bridge", NCCI_4("6.2.1.2.4"), reason)
    if repeated_pull:
        scope.check("tension-grade", bolt_layout.fatigue_tension_grade)
    if category != "A" and inputs.in_shear:
        scope.check("close-hole", bolt_layout.close_hole)


def strengths(scope: Scope, inputs: Inputs, *thicknesses: Quantity) -> None:
    """`f_y` and `f_u` of the thickest plate, which serve all the plates of a group."""
    sheet, steel, t = scope.sheet, inputs.steel, max(thicknesses)
    scope.let(f_y=yield_strength(sheet, steel, t, inputs.f_y, at=scope.at))
    if inputs.is_used("f_u"):
        scope.let(f_u=tensile_strength(sheet, steel, t, inputs.f_u, at=scope.at))


def check_shear_and_slip(
    scope: Scope, inputs: Inputs, title: str, in_service: Quantity | None, *, pulled: bool
) -> None:
    """One bolt under `F_v_Ed`. The scope holds `n_s`, `n_r` and `t_p`."""
    if inputs.category != "A":
        F_t = inputs.F_t_Ed if in_service is None or inputs.F_t_Ek is None else inputs.F_t_Ek
        bolts.check_slip(
            scope.sheet, {name: scope[name] for name in ("F_p_C", "mu", "k_s")}, scope["n_s"],
            scope["F_v_Ed"] if in_service is None else in_service, F_t if pulled else None,
            service=in_service is not None, title=f"{title}, slip", at=scope.at,
        )  # fmt: skip
    if inputs.category != "C" or pulled:
        scope.steps(
            rules.joint_length, bolts.long_joint_factor, bolts.packing_factor, bolts.reduced_shear
        )
        scope.check("shear", bolts.shear.variant(f"{title}, bolt shear"))
    if pulled:
        rule = bolts.shear_and_tension.variant(f"{title}, bolt shear with tension")
        scope.check("shear-tension", rule)


def buckles(scope: Scope, p: Quantity, t: Quantity) -> bool:
    """Whether a cover needs a check as a strut over the length p; if so, `chi` is worked out."""
    if "epsilon" not in scope:
        scope.step(epsilon)
    if p <= 9 * scope["epsilon"] * t:
        scope.sheet.note("The free length is at most 9 ε t, so the cover does not buckle.")
        return False
    scope.national("gamma_M1")
    lambda_bar = scope.step(rules.cover_slenderness, p=p, t=t)
    scope.let(chi=reduction_factor(scope.sheet, lambda_bar, "c", scope.at))
    return True
