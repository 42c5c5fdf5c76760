"""The member in a fire on all four sides: each code's fire, steel and loads."""

from dataclasses import replace
from typing import Any

import numpy as np

from calcs.codes.b7 import fire as b7
from calcs.codes.en1990.buildings import fire_factor
from calcs.codes.en1993 import beam_columns, lateral_buckling, struts
from calcs.codes.en1993 import fire as en
from calcs.codes.en1993.buckling import relative_slenderness
from calcs.codes.en1994.fire_materials import (
    STEEL_STIFFNESS,
    STEEL_STRENGTH,
    TEMPERATURES,
    gas_temperature,
)
from calcs.codes.standards import B7, EN_1993_1_2
from calcs.core.clause import Clause
from calcs.core.formula import Formula
from calcs.core.units import Quantity, quantity, si
from calcs.mechanics.heating import Protection, steel_temperatures
from calcs.topics._scope import Scope
from calcs.topics.b7_member import eurocode, old_code
from calcs.topics.b7_member.basis import FORCES, rules_for, verify
from calcs.topics.b7_member.inputs import Inputs


def check(old: Scope, new: Scope, inputs: Inputs) -> None:
    if inputs.fire_time is None:
        return
    sheet = old.sheet
    old, new = old.inner("fire"), new.inner("fire")
    sheet.section("heating", "Fire: the temperature of the steel")
    k_A = sheet.step(en.section_factor, **old.arguments(en.section_factor))
    sheet.note(
        "The time steps are at most 5 s. Protection stores no heat. Bare steel has an "
        "emissivity of 0.7, which B7 leaves open, and no shadow effect."
    )
    curves = [
        _heat(old, inputs, inputs.fire_time, k_A, b7.gas_temperature, b7.specific_heat, B7("8.4")),
        _heat(
            new, inputs, inputs.fire_time, k_A, gas_temperature, en.specific_heat,
            EN_1993_1_2("4.2.5"),
        ),
    ]  # fmt: skip

    def draw() -> str:
        from calcs.drawing import two_codes

        theta = quantity(np.linspace(20, 1000, 99), "degC")
        left = b7.hot_strength(f_y=quantity(1, "MPa"), theta_a=theta).m, STEEL_STRENGTH.at(theta).m
        return two_codes.fire(curves, theta.m, left)

    sheet.figure("The gas (thin lines) and the steel, and the strength that is left.", draw)
    sheet.section("b7-fire", "Fire: the member to B7")
    _old(old, inputs)
    sheet.section("en-fire", "Fire: the member to EN 1993")
    _new(new, inputs)
    sheet.not_covered(
        "In fire: a real compartment and its cooling, restrained expansion, the point load, bolts "
        "and welds, and whether the protection stays in place."
    )


def _heat(
    scope: Scope, inputs: Inputs, time: Quantity, k_A: Quantity, fire: Formula, heat: Formula,
    clause: Clause,
) -> tuple[Any, Any, Any]:  # fmt: skip
    """The times in minutes, with the temperatures of the gas and the steel."""
    steps = 4 * int(np.ceil(si(time) / 20))
    times = np.linspace(0, 1, steps + 1) * time
    gas = fire(t_fi=times).m.tolist()
    protection = Protection(inputs.lambda_p.m / si(inputs.d_p)) if inputs.d_p.m else None
    steel = steel_temperatures(gas, si(time) / steps, si(k_A), en.by_degree(heat), protection)
    scope.sheet.heading("B7" if scope.at.startswith("B7") else "EN 1993")
    scope.step(fire, t_fi=time)
    rows = [
        [times[i], quantity(gas[i], "degC"), quantity(steel[i], "degC")]
        for i in range(steps // 4, steps + 1, steps // 4)
    ]
    scope.sheet.table("At each quarter of the time", ["Time", "Gas", "Steel"], rows)
    scope.value("theta_a", quantity(steel[-1], "degC"), "Temperature of the steel", clause)
    scope.step(heat)
    return times.m, gas, steel


def _old(scope: Scope, inputs: Inputs) -> None:
    share = 0.5 if inputs.load_category == "snow" else 1.0
    scope.value("psi_fi", share, "Share of the variable load: half of snow, else all", B7("8.2"))
    for force in filter(inputs.acts, "MVN"):
        rule = rules_for(force).fire
        scope.step(rule.variant(FORCES[force], B7("8.2"), **{rule.symbol: force}))
    scope.steps(b7.hot_strength, b7.hot_stiffness, b7.hot_shear_modulus)
    if verify(scope, "yield", b7.hot_yield).status == "fail":
        return
    scope.sheet.note("From here on f_y, E and G stand for the values of the hot steel.")
    scope.let(f_y=scope["f_yT"], E=scope["E_T"], G=scope["G_T"])
    old_code.section(scope, inputs)
    old_code.member(scope, inputs, hot=True)


def _new(scope: Scope, inputs: Inputs) -> None:
    sheet, cold, theta_a = scope.sheet, scope["girder"], scope["theta_a"]
    scope.let(psi_fi=fire_factor(sheet, inputs.load_category))
    for force in filter(inputs.acts, "MVN"):
        scope.step(rules_for(force).fire.variant(FORCES[force]))
    for symbol, table in (("k_y_theta", STEEL_STRENGTH), ("k_E_theta", STEEL_STIFFNESS)):
        scope.let(
            **{symbol: table.read(sheet, symbol, theta_a, scope.at, EN_1993_1_2("Table 3.1"))}
        )
    clause = sheet.cite(EN_1993_1_2("4.2.2"))
    sheet.note(
        f"In fire ε is 0.85 times as great, so the class takes f_y / 0.85² ({clause}). Its "
        "stresses are those of the forces in the fire, divided by k_y_theta."
    )
    hot = replace(cold, f_y={plate: f_y / 0.85**2 for plate, f_y in cold.f_y.items()})
    N, M = (scope[force] / scope["k_y_theta"] for force in ("N_fi_Ed", "M_fi_Ed"))
    if inputs.compressed and inputs.bent and N / scope["A"] > M / scope["W"]:
        sheet.note("The whole section is compressed, so its class is that under N alone.")
        M = 0 * M
    rank = eurocode.section_class(scope, inputs, hot, N, M).section
    if rank == 4:
        verify(scope, "temperature", en.slender_section)
        return
    area = "A_net" if inputs.is_used("A_holes") and inputs.A_holes.m else "A"
    area = "A_eff" if "A_eff" in scope else area
    scope.let(A_net=scope["A"] - inputs.A_holes)
    scope.steps(
        struts.squash_load.variant(A=area),
        beam_columns.yield_moment.variant(W="W_pl" if rank <= 2 else "W"),
        en.hot_axial, en.hot_moment, en.imperfection,
    )  # fmt: skip
    scope.let(chi_y=1, chi_z=1, chi_LT=1)
    if inputs.compressed:
        y = _mode(scope, "y", "about the strong axis", sheet["N_cr.EN_y"])
        N_cr = min(sheet["N_cr.EN_z"], sheet["N_cr.EN_T"])
        _mode(scope, "z", "about the weak axis, or by twisting", N_cr)
        y.step(en.moment_factor)
        verify(y, "in-plane", en.in_plane)
    if inputs.bent:
        _mode(scope, "LT", "sideways with twist", None)
    verify(scope, "out-of-plane", en.out_of_plane)
    if inputs.acts("V"):
        k_p = float(np.interp(theta_a.m, TEMPERATURES, en.PROOF_STRENGTH))
        scope.value("k_p_theta", k_p, "Share of f_y at 0.2 % proof", EN_1993_1_2("Table E.1"))
        scope.step(en.shear_share)
        verify(scope, "shear", en.shear)
        if inputs.bent or inputs.acts("N"):
            verify(scope, "low-shear", en.low_shear)


def _mode(scope: Scope, name: str, words: str, N_cr: Quantity | None) -> Scope:
    scope.sheet.heading(f"Buckling {words}")
    mode = scope.inner(name, N_cr=N_cr)
    lateral = lateral_buckling.slenderness.variant(lambda_bar_LT="lambda_bar")
    slenderness = lateral if N_cr is None else relative_slenderness
    mode.steps(slenderness, en.hot_slenderness, en.curve_parameter, en.reduction)
    scope.let(**{f"chi_{name}": mode["chi_fi"]})
    return mode
