"""The member's plates to B7: their class, what slender ones carry, and the web's buckling."""

from calcs.codes.b7 import fatigue, plates, sections
from calcs.codes.en1993.i_section import Loss, strip_table
from calcs.codes.standards import B7
from calcs.core.units import from_si, quantity, si
from calcs.mechanics.strips import properties
from calcs.topics._scope import Scope
from calcs.topics.b7_member.basis import verify
from calcs.topics.b7_member.inputs import Inputs

_WEB = plates.critical_stress.variant(b="h_w", t="t_w")


def repeated(inputs: Inputs) -> bool:
    """Whether the spectrum has too many cycles to count as static."""
    if inputs.spectrum is None:
        return False
    greatest = quantity(max(stress for stress, n in inputs.spectrum if n), "MPa")
    cycles = sum(n for _, n in inputs.spectrum)
    return bool(cycles > fatigue.harmless_cycles(Delta_sigma_max=greatest).m)


def classify(scope: Scope, inputs: Inputs) -> tuple[int, Scope | None]:
    """The class, and the web under its real stresses if it has compression."""
    scope.let(N_c=scope["N"] * int(inputs.compressed))
    if not (scope["M"].m or scope["N_c"].m):
        scope.sheet.note("No plate is compressed, so the section is simply checked as elastic.")
        return 3, None
    scope.steps(sections.stiffness_ratio, sections.outstand, sections.flange_class)
    web = scope.inner("web")
    web.steps(plates.stress_ratio, plates.web_factor, _WEB, plates.slenderness)
    if scope["M"].m:
        web.steps(
            sections.axial_ratio, sections.class_1_limit, sections.class_2_limit, sections.web_class
        )
    else:
        web.step(sections.compressed_web_class)
    found = max(scope["class_f"], web["class_w"])
    return int(scope.value("class", found, "Class of the section", B7("3.9.2")).m), web


def buckles_as_strut(scope: Scope) -> bool:
    """Whether the web is in class 4 under the axial force alone, whatever a moment makes of it."""
    return bool(scope["N_c"].m and scope.unprinted(sections.compressed_web_class).m == 4)


def slender_section(scope: Scope, inputs: Inputs, rank: int) -> None:
    """`A_e` in compression and, if the class `rank` is 4, `eta` in bending."""
    sheet, post = scope.sheet, inputs.post_critical == "yes"
    reduction = plates.effective_width if post else plates.compressive_strength
    if rank < 4:
        sheet.note("Under the axial force alone the web is in class 4, and that sets the area.")
    sheet.heading("Class 4: the flange")
    flange = scope.inner("flange")
    flange.steps(
        plates.outstand_factor, plates.critical_stress.variant(b="b_o", t="t_f"),
        plates.slenderness, plates.outstand_reduction.variant(rho="rho_f"),
    )  # fmt: skip
    scope.let(rho_f=flange["rho_f"])
    if scope["N_c"].m:
        sheet.heading("Class 4: the web under the axial force alone")
        web = scope.inner("axial", psi=1)
        web.steps(plates.web_factor, _WEB, plates.slenderness, reduction.variant(rho="rho_w"))
        scope.let(A_e=web.step(plates.effective_area if post else plates.equivalent_area))
    if not scope["M"].m or rank < 4:
        return
    sheet.heading("Class 4: the web under the moment alone")
    web, a = scope.inner("bending", psi=-1), inputs.stiffener_spacing
    if a is None:
        web.step(plates.web_factor)
    else:
        web.step(plates.bending_factor, alpha=(a / scope["h_w"]).to(""))
    web.steps(_WEB, plates.slenderness, reduction.variant(rho="rho_w"))
    scope.let(slender_web=web["lambda_bar_p"].m > 0.72)
    if post:
        _effective_modulus(web, inputs)
    else:
        web.step(plates.equivalent_modulus)
    scope.step(sections.slender_factor, W_e=web["W_e"])
    if post and scope["slender_web"]:
        verify(scope, "web-limit", plates.web_limit)


def _effective_modulus(web: Scope, inputs: Inputs) -> None:
    """Half of the effective width lies at the flange, and half at the neutral axis."""
    shape, rho = inputs.shape, web["rho_w"].m
    loss, (_, head, h) = Loss(2 * (1 - web["rho_f"].m) * si(web["b_o"])), shape.levels
    for _ in range(20):
        z = properties(shape.strips(loss)).z
        kept = rho * (head - z) / 2
        loss = loss._replace(hole_bottom=z + kept, hole_top=head - kept)
    section = properties(shape.strips(loss))
    strip_table(web.sheet, "The effective section", shape.strips(loss))
    web.value("z_e", from_si(section.z, "mm"), "Its centroid")
    web.value("I_e", from_si(section.I, "mm4"), "Its second moment of area")
    W_e = web.sheet.value(
        "W_e", from_si(section.I / (h - section.z), "mm3"), "Its modulus at the compressed face",
        B7("4.6.2"), at=web.at, using=[web["rho_f"], web["rho_w"]],
    )  # fmt: skip
    web.let(W_e=W_e)


def shear_strength(scope: Scope, inputs: Inputs) -> Scope:
    """The web in shear, with its `f_vd`."""
    web = scope.inner("shear")
    if inputs.stiffener_spacing is None:
        web.value("k", 5.34, "Buckling factor of a long panel", B7("4.6.3", "4.35"))
    else:
        web.step(plates.shear_factor, a=inputs.stiffener_spacing)
    web.steps(_WEB.variant(sigma_el="tau_el"), plates.slenderness.variant(sigma_el="tau_el"))
    anchored = {"type-1": plates.type_1_shear, "type-2": plates.type_2_shear}
    usable = anchored if inputs.post_critical == "yes" else {}
    web.step(usable.get(inputs.end_post, plates.critical_shear))
    return web


def web_buckling(scope: Scope, inputs: Inputs, web: Scope, shear: Scope | None) -> None:
    """An elastic web under its direct stress, alone and with shear."""
    post = inputs.post_critical == "yes"
    anchored = post and inputs.end_post != "other"
    if shear and anchored and scope["slender_web"] and not scope["N"].m:
        scope.step(plates.flange_moment)
        verify(scope, "plate-shear", plates.post_critical_interaction)
        return
    if post and not shear:
        return
    web.step(sections.web_stress.variant("Compression at its edge", sigma="sigma_c", N="N_c"))
    web.step(plates.compressive_strength)
    if not post:
        verify(web, "plate", plates.web_compression)
    if not shear:
        return
    if not repeated(inputs):
        rule = plates.critical_shear.variant(f_vd="f_fvd")
        f_fvd = shear.step(rule) if anchored else shear["f_vd"]
        verify(web, "plate-shear", plates.static_interaction, f_fvd=f_fvd)
        return
    scope.sheet.note(
        "B7 reads the joint effect of the two stresses from its Figure 4.7. A straight line "
        "between the two critical stresses stands in for it here, on the safe side."
    )
    web.step(plates.critical_multiple, tau_el=shear["tau_el"])
    web.steps(plates.combined_slenderness, plates.combined_strength)
    verify(web, "plate-shear", plates.repeated_interaction)
