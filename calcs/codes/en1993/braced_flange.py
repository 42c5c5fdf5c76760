"""A bridge girder between cross-frames: its compression flange, and the girders as one system."""

from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1993 import lateral_buckling as lateral
from calcs.codes.en1993.buckling import reduction_factor
from calcs.codes.en1993.i_section import PLATES, Girder, ISection, Loss
from calcs.codes.en1993.materials import E_a
from calcs.codes.en1993.stiffeners import Stiffener
from calcs.codes.standards import EN_1993_1_1, EN_1993_2
from calcs.codes.stations import named
from calcs.core.formula import Criterion, Formula
from calcs.core.kinds import Plate
from calcs.core.sheet import Sheet, scoped
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics.strips import Linear

_SYSTEM = "Yura, Helwig, Herman and Zhou (2008)"

flange_check = Criterion(
    "sigma_f <= chi * f_y / gamma_M1", unit="MPa", title="Buckling", clause=EN_1993_2("6.3.4.2")
)
flange_force = Formula(
    "N_Ed = sigma_f * A_eff_f", unit="kN", title="Force in the strut", clause=EN_1993_2("6.3.4.2")
)
upright_check = Criterion(
    "F_Ed * h_v * e_max / I_st <= f_y / gamma_M0",
    unit="MPa",
    title="Upright of a cross-frame",
    clause=EN_1993_1_1("6.2.1(4)"),
)
system_inertia = Formula(
    "I_eff = I_top + z_el / (h - z_el) * I_bot",
    unit="mm4",
    title="Sideways second moment of a girder with unequal flanges",
    clause=_SYSTEM,
)
system_moment = Formula(
    "M_cr = pi**2 * E * r_g * sqrt(I_eff * I_a) / L**2",
    unit="kNm",
    title="Critical moment of each girder, when all twist as one",
    clause=_SYSTEM,
)


class Frame(NamedTuple):
    """An `upright` on each end of a cross beam `b_q` long, its axis `z_q` above the underside."""

    upright: Stiffener
    beam: ISection
    b_q: Quantity
    z_q: Quantity


class Bracing(NamedTuple):
    """Frames, or springs of a given stiffness, `spacing` apart in a `span`."""

    spacing: Quantity
    span: Quantity
    hold: Frame | Quantity


def check_flange(
    sheet: Sheet, girder: Girder, plate: str, least: Plate, stress: Linear, loss: Loss,
    bracing: Bracing, at: str = "",
) -> None:  # fmt: skip
    """The `top` or `bottom` flange under this stress throughout. `least` is its bay's weakest."""
    shape, (low, high, _), key = girder.shape, girder.shape.levels, scoped("strut", at)
    strip, near, far = (
        shape.parts(loss)[plate][0],
        *((high, low) if plate == "top" else (low, high)),
    )
    pressed = from_si(np.maximum(-stress(strip.z), 0), "MPa")
    sigma_f = sheet.value("sigma_f", pressed, "Compression at the flange's middle", at=key)
    ends = np.maximum(-stress(near), 1.0), np.maximum(stress(far), 0)
    A_wc = from_si(si(shape.web.t) * (high - low) * ends[0] / sum(ends), "mm2")
    A_wc = sheet.value("A_wc", A_wc, "Compressed area of the web", at=key)
    hold, lever = bracing.hold, None
    if isinstance(hold, Frame):
        h = shape.h - hold.z_q if plate == "top" else hold.z_q
        h = sheet.value("h", h, "From the flange to the cross beam's axis", at=key)
        lever = sheet.value("h_v", h - hold.beam.h / 2, "Free height of the upright", at=key)
        C_d = sheet.step(
            lateral.frame_stiffness.variant(I_v="I_st"), at=key, E=E_a, I_st=hold.upright.I_st,
            h_v=lever, h=h, b_q=hold.b_q, I_q=from_si(hold.beam.gross.I, "mm4"),
        )  # fmt: skip
    else:
        C_d = hold
    chi = lateral.flange_strut(
        sheet, least, from_si(strip.area, "mm2"), A_wc, girder.f_y[plate], bracing.spacing,
        curve="d", springs=(C_d, bracing.span), at=key,
    )  # fmt: skip
    sheet.check(
        f"{plate}-buckling", named(flange_check, at, f"{PLATES[plate]} buckling"), at=at,
        sigma_f=sigma_f, chi=chi, f_y=girder.f_y[plate], gamma_M1=sheet.national("gamma_M1"),
    )  # fmt: skip
    strut: dict[str, Any] = {n: sheet[scoped(n, key)] for n in ("A_eff_f", "I_f", "N_cr")}
    N_Ed = sheet.step(flange_force, at=key, sigma_f=sigma_f, A_eff_f=strut["A_eff_f"])
    l_k = sheet.step(lateral.buckling_length, at=key, E=E_a, I_f=strut["I_f"], N_cr=strut["N_cr"])
    F_Ed = sheet.step(
        lateral.spring_force, at=key, N_Ed=N_Ed, l_k=l_k, l=bracing.spacing, N_cr=strut["N_cr"]
    )
    if isinstance(hold, Frame):
        upright = hold.upright
        sheet.check(
            "upright", named(upright_check, at), at=at, F_Ed=F_Ed, h_v=lever, e_max=upright.e_max,
            I_st=upright.I_st, f_y=upright.f_y, gamma_M0=sheet.national("gamma_M0"),
        )  # fmt: skip


def check_system(
    sheet: Sheet, shape: ISection, M_Ed: Quantity, M_Rk: Quantity, span: Quantity, r_g: Quantity,
    at: str = "",
) -> None:  # fmt: skip
    """Bare girders in sagging, joined by cross-frames and by no plan bracing.

    `r_g` is the root of the mean square of their distances from their common centre.
    """
    key, (_, z_el, I_a) = scoped("system", at), shape.gross
    I_top, I_bot = (
        sheet.step(lateral.strut_inertia.variant(title, I_f=symbol), at=key, t_f=p.t, b_f=p.b)
        for p, symbol, title in (
            (shape.top, "I_top", "Top flange, sideways"),
            (shape.bottom, "I_bot", "Bottom flange, sideways"),
        )
    )
    I_eff = sheet.step(
        system_inertia, at=key, I_top=I_top, I_bot=I_bot, z_el=from_si(z_el, "mm"), h=shape.h
    )
    M_cr = sheet.step(
        system_moment, at=key, E=E_a, r_g=r_g, I_eff=I_eff, I_a=from_si(I_a, "mm4"), L=span
    )
    slenderness = sheet.step(
        lateral.slenderness.variant(lambda_bar_LT="lambda_bar"), at=key, M_Rk=M_Rk, M_cr=M_cr
    )
    chi_LT = reduction_factor(sheet, slenderness, "d", key)
    M_b_Rd = sheet.step(
        lateral.buckling_moment.variant(chi_LT="chi"), at=key, chi=chi_LT, M_Rk=M_Rk,
        gamma_M1=sheet.national("gamma_M1"),
    )  # fmt: skip
    rule = named(lateral.lateral_buckling, at, "The girders twisting as one")
    sheet.check("system-buckling", rule, at=at, M_Ed=M_Ed, M_b_Rd=M_b_Rd)
