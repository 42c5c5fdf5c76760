"""The member to B7, cold or hot: its cross-section, and its buckling."""

from calcs.codes.b7 import basis, members, sections
from calcs.codes.en1993.lateral_buckling import lateral_euler_load
from calcs.codes.standards import B7
from calcs.topics._scope import Scope
from calcs.topics.b7_member import old_plates
from calcs.topics.b7_member.basis import verify
from calcs.topics.b7_member.inputs import Inputs

MODES = {"y": "about the strong axis", "z": "about the weak axis", "T": "by twisting"}


def section(scope: Scope, inputs: Inputs) -> None:
    """A scope that holds `f_y` already is a hot one."""
    sheet = scope.sheet
    if "f_y" not in scope:
        if inputs.f_y is None:
            title = f"Yield strength of {inputs.steel.name}, at any thickness"
            scope.value("f_y", inputs.steel.f_y, title, B7("Table 3.2"))
        else:
            scope.value("f_y", inputs.f_y, "Yield strength, as given")
        scope.value("gamma_m", 1.0, "Material factor", B7("3.8"))
    scope.step(basis.design_strength)
    scope.let(A_e=scope["A"], slender_web=False)
    rank, web = old_plates.classify(scope, inputs)
    if rank == 4 or old_plates.buckles_as_strut(scope):
        old_plates.slender_section(scope, inputs, rank)
    sheet.heading("Resistance")
    plastic = rank <= 2 and _restrained(scope, inputs)
    if inputs.acts("N"):
        _axial(scope, inputs)
    if inputs.bent:
        if plastic:
            scope.step(sections.plastic_factor)
        elif rank < 4:
            scope.value("eta", 1.0, "Shape factor of an elastic section", B7("4.2.4"))
        scope.step(sections.moment_resistance)
        verify(scope, "bending", sections.bending)
    shear = None
    if inputs.acts("V"):
        shear = old_plates.shear_strength(scope, inputs)
        rule = sections.plastic_shear if plastic else sections.elastic_shear
        scope.step(rule, f_vd=shear["f_vd"])
        verify(scope, "shear", sections.shear)
    if plastic:
        _plastic_interaction(scope, inputs)
    else:
        _elastic_interaction(scope, inputs)
        if web is not None and rank > 2:
            old_plates.web_buckling(scope, inputs, web, shear)


def _restrained(scope: Scope, inputs: Inputs) -> bool:
    """Whether the restraints are close enough for the section to yield in bending."""
    if not inputs.bent:
        return True
    M_2 = scope["M"] * (inputs.psi.m if inputs.diagram == "end-moments" else 1)
    scope.step(sections.end_moment_ratio, M_2=M_2)
    if inputs.L_z <= scope.step(sections.restraint_spacing):
        return True
    scope.sheet.note("L_z exceeds L_p, so the section is checked as elastic.")
    return False


def _axial(scope: Scope, inputs: Inputs) -> None:
    if inputs.is_used("A_holes") and inputs.A_holes.m:
        scope.value("A_e", scope["A"] - inputs.A_holes, "Net area", B7("4.1"))
    scope.step(sections.axial_resistance)
    verify(scope, "axial", sections.axial)


def _plastic_interaction(scope: Scope, inputs: Inputs) -> None:
    if sum(map(inputs.acts, "NMV")) < 2:
        return
    if inputs.acts("V"):
        scope.step(sections.web_remainder)
    else:
        scope.let(r_v=1)
    scope.steps(
        sections.reduced_area, sections.web_share, sections.reduced_axial, sections.reduced_moment
    )
    in_web = scope["N"] < scope["delta"] * scope["N_Rv"]
    verify(scope, "interaction", sections.axis_in_web if in_web else sections.axis_in_flange)


def _elastic_interaction(scope: Scope, inputs: Inputs) -> None:
    if inputs.acts("N") and inputs.bent:
        verify(scope, "interaction", sections.edge_stress)
    if inputs.acts("V") and (inputs.acts("N") or inputs.bent):
        scope.steps(sections.web_stress, sections.shear_stress)
        verify(scope, "equivalent-stress", sections.equivalent_stress)


def member(scope: Scope, inputs: Inputs, *, hot: bool = False) -> None:
    modes = _struts(scope, inputs, hot) if inputs.compressed else {}
    if inputs.bent:
        _lateral(scope, inputs, hot)
    if not (modes and inputs.bent):
        return
    scope.sheet.heading("Compression with bending")
    y, z = modes["y"], modes["z"]
    if scope["N"] >= min(y["N_Rc"], z["N_Rc"]):
        scope.sheet.note("The axial force alone uses the whole resistance.")
        return
    y.steps(members.euler_load, members.amplification)
    verify(y, "in-plane", members.in_plane, C=scope["C"] if inputs.one_diagram else 1)
    z.steps(members.euler_load, members.amplification)
    z.step(members.axis_ratio, N_el_y=y["N_el"], N_el_z=z["N_el"])
    verify(z, "out-of-plane", members.out_of_plane)


def _struts(scope: Scope, inputs: Inputs, hot: bool) -> dict[str, Scope]:
    curves, modes = "CCC" if hot else members.curves(inputs.shape) + "C", {}
    for (name, words), curve in zip(MODES.items(), curves, strict=True):
        scope.sheet.heading(f"Buckling {words}")
        mode = modes[name] = scope.inner(name)
        if name == "T":
            mode.steps(members.torsional_stress, members.torsional_slenderness)
        else:
            mode.step(members.slenderness.variant(L_c=f"L_{name}", I=f"I_{name}"))
        title = f"Imperfection factor of curve {curve}"
        mode.value("alpha", members.IMPERFECTIONS[curve], title, B7("Table 4.3"))
        mode.steps(members.curve_parameter, members.buckling_strength, members.buckling_resistance)
        verify(mode, "buckling", members.buckling, f"Buckling {words}")
    if not hot:
        greatest = 160 if old_plates.repeated(inputs) else 250
        verify(scope, "slenderness", members.greatest_slenderness, lambda_max=greatest)
    return modes


def _lateral(scope: Scope, inputs: Inputs, hot: bool) -> None:
    scope.sheet.heading("Lateral-torsional buckling")
    if scope["slender_web"]:
        scope.step(members.flange_slenderness)
    else:
        scope.steps(lateral_euler_load.variant(L="L_z"), members.critical_moment)
        modulus = "W" if scope["class"].m == 4 else "W_pl"
        scope.step(members.lateral_slenderness.variant(W_pl=modulus))
    kind = "hot" if hot else "rolled" if inputs.shape.rolled else "welded"
    scope.value("n", 2.0 if kind == "rolled" else 1.5, f"Exponent, {kind} member", B7("4.4.3, 8.5"))
    scope.steps(members.lateral_strength, members.lateral_resistance)
    if inputs.diagram == "end-moments" and not (inputs.is_used("sway") and inputs.sway == "yes"):
        scope.step(members.moment_factor, psi=inputs.psi)
    else:
        scope.value("C", 1.0, "Factor for a span load or a sway frame", B7("Table 4.7"))
    verify(scope, "lateral", members.lateral_buckling)
