"""A composite section in service: stress limits, least reinforcement and crack width."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calcs.codes.en1992.cracking import crack_width, width_check
from calcs.codes.en1993.bending import check_service_stresses
from calcs.codes.en1993.i_section import GROSS, Loss
from calcs.codes.en1994.bending_method import slab_tension_factor
from calcs.codes.en1994.elastic_section import Stage, Stresses, stress_tables
from calcs.codes.en1994.member import Member, concrete_stress
from calcs.codes.en1994.tension_stiffening import tension_stiffening
from calcs.codes.standards import EN_1992_1_1, EN_1994, NCCI_4
from calcs.codes.stations import choose, named, only, single, within
from calcs.core.formula import Criterion, Formula
from calcs.core.sheet import Sheet, scoped
from calcs.core.units import Quantity, from_si, magnitude, quantity, si

# EN 1994 Table 7.1: the greatest bar in mm, by crack width in mm and by stress in MPa.
_STRESSES = np.array([160, 200, 240, 280, 320, 360, 400, 450])
_BARS = {
    0.2: (25, 16, 12, 8, 6, 5, 4, 0),
    0.3: (32, 25, 16, 12, 10, 8, 6, 5),
    0.4: (40, 32, 20, 16, 12, 10, 8, 6),
}

bar_stress = Formula(
    "sigma_s = sigma_s_0 + Delta_sigma_s",
    unit="MPa",
    title="Bar stress at a crack",
    clause=EN_1994("7.4.3", "7.4"),
)
bar_limit = Criterion(
    "sigma_s <= k_bars * f_sk",
    unit="MPa",
    title="Bar stress in service",
    clause=EN_1992_1_1("7.2(5)"),
)
concrete_limit = Criterion(
    "sigma_c <= k_concrete * f_ck",
    unit="MPa",
    title="Concrete stress, characteristic",
    clause=EN_1992_1_1("7.2(2)"),
)
creep_limit = concrete_limit.variant(
    "Concrete stress, quasi-permanent", EN_1992_1_1("7.2(3)"), sigma_c="sigma_c_qp",
    k_concrete="k_creep",
)  # fmt: skip
table_bar = Formula(
    "phi_tab = phi * 2.9*MPa / f_ctm",
    unit="mm",
    title="Bar size with which to enter the table",
    clause=EN_1994("7.4.2", "7.3"),
)
least_area = Formula(
    "A_s_min = 0.9 * k_c * 0.8 * f_ctm * b_eff * h_c / sigma_s",
    unit="mm2",
    title="Least area that survives the first crack",
    clause=EN_1994("7.4.2", "7.1"),
)
least_area_check = Criterion(
    "A_s >= A_s_min", unit="mm2", kind="detail", title="Least bars", clause=EN_1994("7.4.2")
)
top_half_check = Criterion(
    "A_s_top >= A_s_min / 2",
    unit="mm2",
    kind="detail",
    title="Half of the least bars at the top",
    clause=EN_1994("7.4.2"),
)
deck_ratio = Formula(
    "rho_min = rho_cracked if sigma_ct > 2 * f_ctm else rho_slab",
    title="Least ratio in a deck slab",
    clause=NCCI_4("6.4.1"),
)
deck_ratio_check = Criterion(
    "A_s >= rho_min * b_eff * h_c",
    unit="mm2",
    kind="detail",
    title="Least bars in a deck slab",
    clause=NCCI_4("6.4.1"),
)


def service_stresses(
    sheet: Sheet, title: str, member: Member, stages: Sequence[Stage], loss: Loss = GROSS
) -> Stresses:
    """One combination's stresses, with their table."""
    stresses = member.section.stresses(stages, loss)
    stress_tables(sheet, title, member.section, stresses)
    return stresses


def check_stress_limits(
    sheet: Sheet, member: Member, characteristic: Sequence[Stage], lasting: Sequence[Stage] | None,
    V: Quantity, loss: Loss = GROSS, *, at: str = "",
) -> Stresses:  # fmt: skip
    """A bridge's steel, bars and concrete. `lasting` is the quasi-permanent combination."""
    materials = member.materials
    stresses = service_stresses(sheet, "Characteristic combination", member, characteristic, loss)
    check_service_stresses(sheet, member.girder, stresses.steel, abs(V), at=at)
    if np.any(open_ := stresses.cracked & (member.slab.A_s.m > 0)):
        sigma = _stress_at_crack(sheet, member, stresses, open_, at, "characteristic")
        sheet.check(
            "service-bars", named(bar_limit, at), at=at, sigma_s=sigma,
            k_bars=sheet.national("k_bars"), f_sk=materials.f_sk,
        )  # fmt: skip
    if (sigma_c := concrete_stress(sheet, "sigma_c", member, stresses, loss, at=at)) is not None:
        sheet.check(
            "service-concrete", named(concrete_limit, at), at=at, sigma_c=sigma_c,
            k_concrete=sheet.national("k_concrete"), f_ck=materials.f_ck,
        )  # fmt: skip
    if lasting is not None:
        check_creep_limit(sheet, member, lasting, loss, at=at)
    return stresses


def check_creep_limit(
    sheet: Sheet, member: Member, lasting: Sequence[Stage], loss: Loss = GROSS, *, at: str = ""
) -> None:
    late = member.section.stresses(lasting, loss)
    sigma = concrete_stress(sheet, "sigma_c_qp", member, late, loss, tabulate=True, at=at)
    if sigma is not None:
        sheet.check(
            "lasting-concrete", named(creep_limit, at), at=at, sigma_c_qp=sigma,
            k_creep=sheet.national("k_creep"), f_ck=member.materials.f_ck,
        )  # fmt: skip


def slab_in_tension(sheet: Sheet, member: Member, characteristic: Stresses) -> Any:
    """Where the least bars are needed. In a bridge, primary stresses count too."""
    primary = characteristic.concrete(member.section.concrete.top) > 0
    return characteristic.cracked | (primary & (sheet.annex.structure == "bridge"))


def check_least_bars(
    sheet: Sheet, member: Member, characteristic: Stresses, phi: Quantity, w_max: Quantity, *,
    at: str = "",
) -> None:  # fmt: skip
    check_first_crack(sheet, member, characteristic, phi, w_max, at=at)
    if has_deck_ratio(sheet):
        check_deck_ratio(sheet, member, _uncracked_stress(sheet, member, characteristic, at), at=at)


def check_first_crack(
    sheet: Sheet, member: Member, characteristic: Stresses, phi: Quantity, w_max: Quantity, *,
    at: str = "",
) -> None:  # fmt: skip
    slab, f_ctm = member.slab, member.materials.f_ctm
    sizes = {"b_eff": slab.b_eff, "h_c": slab.h_c}
    if np.any(tension := slab_in_tension(sheet, member, characteristic)):
        size = sheet.step(table_bar, at=at, phi=phi, f_ctm=f_ctm)
        stress = quantity(table_stress(magnitude(size, "mm"), magnitude(w_max, "mm")), "MPa")
        title, first = (
            "Stress allowed at the first crack, by phi_tab and w_max",
            within(at, "first"),
        )
        sigma_s = sheet.value("sigma_s", stress, title, EN_1994("Table 7.1"), at=first)
        if np.any(si(w_max) < 2e-4) or np.any(stress.m < _STRESSES[0]):
            sheet.note("This lies beyond the table, which is extended with w_k ∝ φ σ².")
        k_c = slab_tension_factor(sheet, member, at)
        least = sheet.step(least_area, at=at, k_c=k_c, f_ctm=f_ctm, sigma_s=sigma_s, **sizes)
        rule = named(least_area_check, at)
        sheet.check("least-bars", rule, at=at, A_s=slab.A_s, A_s_min=only(tension, least))
        if np.any(low := tension & (slab.A_s_top < slab.A_s_bottom)):
            rule, least = named(top_half_check, at), only(low, least)
            sheet.check("least-top-bars", rule, at=at, A_s_top=slab.A_s_top, A_s_min=least)
    elif single(tension):
        sheet.note("The characteristic combination leaves the top of the slab in compression.")


def has_deck_ratio(sheet: Sheet) -> bool:
    bridge = sheet.annex.structure == "bridge"
    return bridge and sum(sheet.national(name).m for name in ("rho_slab", "rho_cracked")) > 0


def check_deck_ratio(sheet: Sheet, member: Member, sigma_ct: Quantity, *, at: str = "") -> None:
    """`sigma_ct` is the characteristic stress at the top of the uncracked slab."""
    slab, ratios = member.slab, {n: sheet.national(n) for n in ("rho_slab", "rho_cracked")}
    rho = sheet.step(deck_ratio, at=at, sigma_ct=sigma_ct, f_ctm=member.materials.f_ctm, **ratios)
    sheet.check(
        "deck-bars", named(deck_ratio_check, at), at=at, A_s=slab.A_s, rho_min=rho,
        b_eff=slab.b_eff, h_c=slab.h_c,
    )  # fmt: skip


def _uncracked_stress(sheet: Sheet, member: Member, characteristic: Stresses, at: str) -> Quantity:
    section = member.section
    whole = section.stresses([row.stage for row in characteristic.stages], cracked=False)
    if np.any(characteristic.cracked):
        stress_tables(sheet, "Characteristic combination, as if uncracked", section, whole)
    sigma = from_si(whole.concrete(section.concrete.top), "MPa")
    return sheet.value("sigma_ct", sigma, "Stress at the top of the uncracked slab", at=at)


def table_stress(phi: Any, w: float) -> Any:
    """The stress in MPa for a bar size and a crack width in mm; Table 7.1, interpolated.

    Beyond the table, the width is taken as proportional to the size and the stress squared.
    """
    sizes = np.array([np.interp(w, list(_BARS), row) for row in zip(*_BARS.values(), strict=True)])
    sizes *= min(w / 0.2, 1)
    inside = np.interp(phi, sizes[::-1], _STRESSES[::-1])
    return inside * np.sqrt(np.minimum(sizes[0] / phi, 1))


def check_crack_width(
    sheet: Sheet, member: Member, stages: Sequence[Stage], phi: Quantity, w_max: Quantity,
    loss: Loss = GROSS, *, at: str = "",
) -> None:  # fmt: skip
    """At the top bars, under the combination for which `w_max` is the limit."""
    slab, materials, stresses = member.slab, member.materials, member.section.stresses(stages, loss)
    if not np.any(stresses.cracked):
        sheet.note("The moments of the combination for crack width do not stretch the slab.")
        return
    if np.any(stresses.cracked & (slab.A_s_top.m == 0)):
        id, reason = scoped("top-bars", at), "the slab is cracked and has no top bars"
        sheet.outside(id, width_check.title, width_check.clause, reason)
    if not np.any(open_ := stresses.cracked & (slab.A_s_top.m > 0)):
        return
    stress_tables(sheet, "Combination for crack width", member.section, stresses, sections=False)
    sigma_s = _stress_at_crack(sheet, member, stresses, open_, at, "crack")
    w_k = crack_width(
        sheet, sigma_s, A_s=choose(open_, slab.A_s_top, slab.b_eff * slab.h_c), b=slab.b_eff,
        h_c=slab.h_c, a=slab.a_top, phi=phi, f_ctm=materials.f_ctm, E_cm=materials.E_cm, at=at,
    )  # fmt: skip
    sheet.check("crack-width", named(width_check, at), at=at, w_k=w_k, w_max=w_max)


def _stress_at_crack(
    sheet: Sheet, member: Member, stresses: Stresses, where: Any, at: str, combination: str
) -> Quantity:
    key, section = scoped("Delta_sigma_s", at), member.section
    if key not in sheet:
        tension_stiffening(sheet, section, member.materials.f_ctm, at=at)
    plain = from_si(np.maximum(stresses.bars(section.z_bars), 0), "MPa")
    scope = within(at, combination)
    return only(where, sheet.step(bar_stress, at=scope, sigma_s_0=plain, Delta_sigma_s=sheet[key]))
