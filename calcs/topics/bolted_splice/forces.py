"""How the flanges and the web share the girder's forces."""

from typing import NamedTuple

from calcs.codes.en1993 import plate_buckling
from calcs.codes.en1993.i_section import strip_table
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si
from calcs.topics._scope import Scope
from calcs.topics.bolted_splice import rules
from calcs.topics.bolted_splice.inputs import Inputs


class Pull(NamedTuple):
    """A flange's force as a magnitude, and the ways in which it may act."""

    F_Ed: Quantity
    tension: bool
    compression: bool


class Shares(NamedTuple):
    """The forces of one combination. `web` holds `N_w`, `M_w` and `V_Ed`."""

    flanges: dict[str, Pull]
    web: dict[str, Quantity]


def share(scope: Scope, inputs: Inputs) -> list[Shares]:
    """The ultimate combination, and after it for category B the characteristic one."""
    sheet, shape = scope.sheet, inputs.shape
    sheet.section("forces", "Forces in the flanges and the web")
    strip_table(sheet, "The steel section; z runs up from its underside", shape.strips())
    scope.value("A", from_si(shape.gross.A, "mm2"), "Area")
    scope.value("z_c", from_si(shape.gross.z, "mm"), "Height of the centroid")
    scope.value("I", from_si(shape.gross.I, "mm4"), "Second moment of area")
    scope.let(h_w=shape.web.b, t_w=shape.web.t)
    scope.value("z_top", shape.h - shape.top.t / 2, "Middle of the top flange")
    scope.value("z_w", shape.bottom.t + shape.web.b / 2, "Middle of the web")
    scope.value("z_bottom", shape.bottom.t / 2, "Middle of the bottom flange")
    design = {"M_Ed": inputs.M_Ed, "V_Ed": inputs.V_Ed, "N_Ed": inputs.N_Ed}
    shares = [_split(scope.inner("", **design))]
    if inputs.is_used("M_Ek"):
        sheet.heading("Characteristic combination, for slip")
        given = zip(design.items(), (inputs.M_Ek, inputs.V_Ek, inputs.N_Ek), strict=True)
        service = {name: force if own is None else own for (name, force), own in given}
        shares.append(_split(in_service(scope, service)))
        _doubt_service(sheet, inputs)
    return shares


def in_service(scope: Scope, forces: dict[str, Quantity]) -> Scope:
    """The same rules under the characteristic `forces`, which are printed as such."""
    names = {name: name.replace("_Ed", "_Ek") for name in ("M_Ed", "V_Ed", "N_Ed")}
    names["F_v_Ed"] = "F_v_Ed_ser"
    inner = scope.inner("ser", **forces, **{names[n]: forces[n] for n in names if n in forces})
    inner.aliases = names
    return inner


def _doubt_service(sheet: Sheet, inputs: Inputs) -> None:
    for force in ("M", "V", "N", "F_t"):
        design, given = getattr(inputs, f"{force}_Ed"), getattr(inputs, f"{force}_Ek")
        if given is not None and design.m and given.m / design.m < 0.5:
            sheet.warn(
                f"`{force}_Ek` is under half of `{force}_Ed`, or has the other sign. The slip "
                "checks rest on it."
            )


def _split(scope: Scope) -> Shares:
    scope.steps(rules.web_force, rules.web_moment)
    sheds = _web_sheds(scope)
    scope.step(rules.flange_moment)
    pulls = {}
    for name, other in (("top", "bottom"), ("bottom", "top")):
        flange, symbol = scope.inner(name), f"F_{name}"
        arms = {"z_f": f"z_{name}", "z_o": f"z_{other}"}
        title = f"Force in the {name} flange"
        forces = [scope.step(rules.flange_force.variant(title, F_f=symbol, **arms))]
        F_Ed = abs(forces[0])
        if sheds:
            forces.append(flange.step(rules.lone_flange_force.variant(**arms)))
            title = f"Force that the {name} flange is spliced for"
            F_Ed = flange.step(rules.greater_force.variant(title, F_f=symbol))
        pulls[name] = Pull(F_Ed, max(forces).m >= 0, min(forces).m < 0)
    return Shares(pulls, {name: scope[name] for name in ("N_w", "M_w", "V_Ed")})


def _web_sheds(scope: Scope) -> bool:
    """Whether the web buckles under its elastic share, and so hands some to the flanges."""
    if scope.step(rules.web_compression).m <= 0:
        return False
    scope.steps(
        rules.web_stress_ratio, plate_buckling.buckling_factor, rules.web_slenderness,
        plate_buckling.internal_reduction.variant(lambda_bar_p="lambda_bar_p_red"),
    )  # fmt: skip
    if sheds := bool(scope["rho"].m < 1):
        scope.sheet.note(
            "The web buckles and sheds force. Each flange is spliced for the greater of its "
            "elastic share and the force with no web; the web is still spliced for its share."
        )
    return sheds
