"""The checks of a girder. Each serves one place on the sheet, and arrays of them in the search."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993 import lateral_buckling, patch_loading, shear
from calcs.codes.en1993.bending import SteelResult, check_girder
from calcs.codes.en1993.i_section import Girder
from calcs.codes.en1993.lateral_buckling import characteristic_moment
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1993.web_limits import compression_flange, mean_shear
from calcs.codes.stations import choose, only
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet, scoped
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics.strips import properties
from calcs.topics._scope import Scope
from calcs.topics.girder_erection import rules
from calcs.topics.girder_erection.inputs import Inputs


class Place(NamedTuple):
    """A section at one position in one case, with its forces in newtons and metres.

    `F` is the reaction of a bearing there. `position` counts the positions that were searched.
    Forces that are not the section's `own` serve only for the buckling of its flange.
    """

    case: Any
    position: Any
    s: Any
    kind: Any
    M_y: Any
    M_z: Any
    V: Any
    F: Any
    own: Any = True

    @property
    def sagging(self) -> Any:
        return self.M_y > 1.0


class Plates:
    """What a section resists whichever way it bends. Each part is written when first needed."""

    def __init__(self, sheet: Sheet, inputs: Inputs, girder: Girder, at: str = "") -> None:
        self.sheet, self.inputs, self.girder, self.at = sheet, inputs, girder, at
        self.a = inputs.stiffener_spacing or inputs.frame_spacing
        self.web = shear.web_resistance(sheet, girder, shear.Panel(self.a), at=at)

    @cached_property
    def k_f(self) -> Quantity:
        shape, scope = self.girder.shape, Scope(self.sheet).inner(self.at)
        (b_top, t_top), (b_bot, t_bot) = shape.top, shape.bottom
        scope.value("z_a", from_si(shape.gross.z, "mm"), "Centroid of the gross section")
        return scope.step(
            rules.flange_ratio, I_y=from_si(shape.gross.I, "m4"), h=shape.h, b_top=b_top,
            t_top=t_top, b_bot=b_bot, t_bot=t_bot,
        )  # fmt: skip

    @cached_property
    def F_Rd(self) -> Quantity:
        shape, f_y = self.girder.shape, self.girder.f_y
        return patch_loading.patch_resistance(
            self.sheet, shape.web, shape.bottom, f_y["web"], f_y["bottom"], self.inputs.s_s,
            self.a, at=scoped("patch", self.at),
        )  # fmt: skip


@dataclass
class Bent:
    """A section that is bent one way."""

    plates: Plates
    sagging: Any
    result: SteelResult
    M_c_Rd: Quantity
    at: str

    @cached_property
    def strut(self) -> Scope:
        """The compression flange between its frames, with `M_b_Rd`, `M_Rk`, `N_Rk` and `N_cr`."""
        sheet, inputs, girder = self.plates.sheet, self.plates.inputs, self.plates.girder
        scope = Scope(sheet, M_c_Rd=self.M_c_Rd).inner(f"flange_{self.at}")
        shape, loss, (low, high, _) = girder.shape, self.result.loss, girder.shape.levels
        z = np.clip(properties(shape.strips(loss)).z, low, high)
        depth = np.where(self.sagging, high - z, z - low) - (loss.hole_top - loss.hole_bottom)
        title = "Effective area of the web, from the flange to the centroid"
        A_wc = scope.value("A_wc", from_si(depth.clip(0) * si(shape.web.t), "mm2"), title)
        A_f, f_y = compression_flange(girder, loss, self.sagging)
        sides = zip(shape.top, shape.bottom, strict=True)
        flange = Plate(*(choose(self.sagging, *sizes) for sizes in sides))
        chi = lateral_buckling.flange_strut(
            sheet, flange, A_f, A_wc, f_y, inputs.frame_spacing, curve="d", at=scope.at,
            springs=inputs.springs,
        )  # fmt: skip
        scope.let(**{name: sheet[scoped(name, scope.at)] for name in ("N_Rk", "N_cr", "I_f")})
        scope.national("gamma_M0", "gamma_M1", "k_fl")
        scope.step(characteristic_moment)
        scope.step(lateral_buckling.strut_moment, chi=chi)
        return scope


def design_forces(scope: Scope, plates: Plates, place: Place, N: Any, w: Any) -> None:
    """Give the scope `M_Ed`, `V_Ed` and `F_Ed`, as magnitudes. `N` and `w` are the case's."""
    scope.let(V_Ed=from_si(abs(place.V), "kN"), F_Ed=from_si(place.F, "kN"))
    scope.step(
        rules.equivalent_moment, M_y=from_si(place.M_y, "kNm"), M_z=from_si(place.M_z, "kNm"),
        M_f=only(w > 0, scope["M_f"]), N_x=from_si(N, "kN"), h=plates.girder.shape.h,
        k_f=plates.k_f,
    )  # fmt: skip


def bend(scope: Scope, plates: Plates, sagging: Any, at: str = "") -> Bent:
    """Check the cross-section under the scope's forces."""
    sheet, M = scope.sheet, scope["M_Ed"]
    hogging = from_si(-np.maximum(si(M), 1e-3), "kNm")
    signed = choose(sagging, M, hogging)
    result = check_girder(sheet, plates.girder, plates.web, signed, scope["V_Ed"], at=at)
    title = "Moment resistance with no shear: plastic in classes 1 and 2, else at first yield"
    return Bent(plates, sagging, result, sheet.value("M_c_Rd", result.M_c_Rd, title, at=at), at)


def _buckling(scope: Scope, bent: Bent) -> Any:
    rule = lateral_buckling.lateral_buckling
    return _check(scope, rule, M_b_Rd=bent.strut["M_b_Rd"])


def _shear(scope: Scope, bent: Bent) -> Any:
    rule = shear.shear_check.variant("Vertical shear, at its worst")
    return _check(scope, rule, V_Rd=bent.result.V_Rd)


def _patch(scope: Scope, bent: Bent) -> Any:
    return _check(scope, patch_loading.patch_load, F_Rd=bent.plates.F_Rd)


def _patch_bending(scope: Scope, bent: Bent) -> Any:
    scope.step(patch_loading.bending_use, M_c_Rd=bent.M_c_Rd)
    return _check(scope, patch_loading.with_bending, F_Rd=bent.plates.F_Rd)


def _patch_shear(scope: Scope, bent: Bent) -> Any:
    scope.step(patch_loading.shear_use, V_Rd=bent.result.V_Rd)
    scope.step(patch_loading.one_sided_share)
    return _check(scope, patch_loading.with_shear, F_Rd=bent.plates.F_Rd)


def _patch_yield(scope: Scope, bent: Bent) -> Any:
    girder, shape = bent.plates.girder, bent.plates.girder.shape
    _, z, inertia = properties(shape.strips(bent.result.loss))
    scope.let(t_f=shape.bottom.t, h_w=shape.web.b, t_w=shape.web.t, s_s=bent.plates.inputs.s_s)
    scope.step(rules.web_edge_stress, z_el=from_si(z, "mm"), I=from_si(inertia, "mm4"))
    scope.steps(patch_loading.transverse_stress, mean_shear.variant(tau="tau_Ed", V="V_Ed"))
    scope.national("gamma_M0")
    return _check(scope, patch_loading.on_tension_flange, f_yw=girder.f_y["web"])


def restraint(scope: Scope, bent: Bent) -> Any:
    """The force of the flange on a frame, in newtons. It is infinite once the flange buckles."""
    strut = bent.strut
    scope.let(E=E_a, **{name: strut[name] for name in ("N_Rk", "M_Rk", "N_cr", "I_f")})
    scope.steps(rules.flange_force, lateral_buckling.buckling_length, lateral_buckling.spring_force)
    return np.where(scope["N_Ed"] < scope["N_cr"], si(scope["F_Ed"]), np.inf)


def _check(scope: Scope, rule: Any, **given: Any) -> Any:
    """The check takes its id from the scope."""
    arguments = scope.arguments(rule, **given)
    return scope.sheet.check(scope.at.replace("_", "-"), rule, **arguments).ratios


class Family(NamedTuple):
    """A check, and the places where it applies."""

    title: str
    check: Callable[[Scope, Bent], Any]
    applies: Callable[[Place], Any] = lambda place: np.ones(len(place.s), bool)


FAMILIES = {
    "shear": Family("Shear", _shear),
    "buckling": Family("Flange buckling", _buckling),
    "patch": Family("Patch load", _patch, lambda place: place.F > 0),
    "patch_bending": Family(
        "Patch with bending", _patch_bending, lambda place: (place.F > 0) & ~place.sagging
    ),
    "patch_shear": Family("Patch with shear", _patch_shear, lambda place: place.F > 0),
    "patch_yield": Family(
        "Patch, tension flange", _patch_yield, lambda place: (place.F > 0) & place.sagging
    ),
    "restraint": Family("Force on a frame", restraint),
}
