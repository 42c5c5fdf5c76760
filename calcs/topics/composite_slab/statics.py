"""Loads, moments and shears in a simple span, or in the end span of equal continuous spans.

x starts at the end support, and B is the first inner support. Hogging moments are magnitudes.
"""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from calcs.codes.en1990.buildings import combinations
from calcs.codes.en1994 import slabs
from calcs.codes.standards import EN_1994_1_1
from calcs.core.formula import Formula
from calcs.core.units import Quantity, quantity
from calcs.topics._scope import Scope
from calcs.topics.composite_slab.inputs import Inputs

COMBINATIONS = combinations("p", "G", "Q", "kN/m")
# By the number of spans, the moment at B over p L²: with all spans loaded, at its greatest, and
# with every other span loaded. The last is the factor for a point load in the end span.
SUPPORT_FACTORS = {
    2: (1 / 8, 1 / 8, 1 / 16, 1 / 4),
    3: (1 / 10, 7 / 60, 1 / 20, 4 / 15),
    4: (3 / 28, 27 / 224, 3 / 56, 15 / 56),
    5: (2 / 19, 25 / 209, 1 / 19, 56 / 209),
}

permanent_load = Formula(
    "G = b * (g_0 + gamma_c * Delta_h + g_k)", unit="kN/m", title="Permanent load on the strip"
)
variable_load = Formula("Q = b * q_k", unit="kN/m", title="Variable load on the strip")
point_load = Formula("Q_Ed = K_FI * gamma_Q * Q_k", unit="kN", title="Design concentrated load")
strip_share = Formula("P_m = Q_Ed * b / b_em", unit="kN", title="The strip's share, in bending")
shear_share = strip_share.variant("The strip's share, in shear", P_m="P_v", b_em="b_ev")
service_share = strip_share.variant("The strip's share, unfactored", P_m="P_k", Q_Ed="Q_k")

fixed_load = Formula("G_Ed = K_FI * gamma_G * G", unit="kN/m", title="Load that lies on every span")
free_load = Formula("p_free = p_Ed - G_Ed", unit="kN/m", title="Load that lies on some spans")
point_lever = Formula(
    "a_B = c_P * x_Q * (1 - (x_Q / L)**2)", unit="m", title="Moment at B from a unit point load"
)
elastic_support_moment = Formula(
    "M_B_el = (c_G * G_Ed + c_Q * p_free) * L**2",
    unit="kNm",
    title="Greatest elastic moment at B",
)
support_moment = Formula(
    "M_B_Ed = (1 - r) * M_B_el",
    unit="kNm",
    title="The same, redistributed",
    clause=EN_1994_1_1("9.4.2(3)"),
)
relieving_moment = Formula(
    "M_B = min((c_G * G_Ed + c_S * p_free) * L**2, M_B_Ed)",
    unit="kNm",
    title="Moment at B that goes with the greatest sagging",
)
point_moment = Formula(
    "M_P = P_m * x * (1 - x_Q / L) if x <= x_Q else P_m * x_Q * (1 - x / L)",
    unit="kNm",
    title="Moment at x from the concentrated load",
)
moment = Formula("M_Ed = p_Ed * x * (L - x) / 2", unit="kNm", title="Sagging moment")
shear = Formula("V_Ed = p_Ed * L / 2", unit="kN", title="Greatest design shear")
moment_for_shear = Formula(
    "M_B_v = M_B_el + (P_v - P_m) * a_B", unit="kNm", title="Moment at B with the share for shear"
)
shear_at_either_support = Formula(
    "V_Ed = p_Ed * L / 2 + max(M_B_v + P_v * x_Q, P_v * (L - x_Q) - M_B) / L",
    unit="kN",
    title="Greatest design shear, at B or at the end support",
)
reaction = Formula("R_Ed = p_Ed * L / 2", unit="kN", title="End reaction from the uniform load")
shear_span = Formula(
    "L_s = k_L * L / 4", unit="m", title="Shear span", clause=EN_1994_1_1("9.7.3(5), (6)")
)
mixed_shear_span = Formula(
    "L_s = k_L * (p_Ed * L**2 / 8 + P_m * x_Q * (1 - x_Q / L))"
    " / (p_Ed * L / 2 + P_m * max(x_Q, L - x_Q) / L)",
    unit="m",
    title="Shear span: moment over shear in a simple span",
    clause=EN_1994_1_1("9.7.3(5), (6)"),
)


class Span(NamedTuple):
    """The greatest sagging moment at each station."""

    x: Quantity
    M_Ed: Quantity


def extended(formula: Formula, inputs: Inputs, continuous: str = "", point: str = "") -> Formula:
    """The formula with the terms that continuity and a concentrated load add, if there are any."""
    return _extended(formula, continuous * inputs.is_continuous + point * inputs.has_point_load)


@cache
def _extended(formula: Formula, terms: str) -> Formula:
    return replace(formula, text=formula.text + terms, original=formula)


def moment_rules(inputs: Inputs) -> list[Formula]:
    """The steps to M_Ed at x."""
    total = extended(moment, inputs, "- M_B * x / L", "+ M_P")
    return [point_moment, total] if inputs.has_point_load else [total]


def loads(strip: Scope, inputs: Inputs) -> None:
    strip.sheet.section("loads", "Loads")
    strip.let(g_k=inputs.g_k, q_k=inputs.q_k)
    strip.steps(permanent_load, variable_load)
    strip.steps(COMBINATIONS.alone, COMBINATIONS.together, COMBINATIONS.ultimate)
    if not inputs.has_point_load:
        strip.sheet.not_covered("A concentrated load, which EN 1991-1-1 also asks for: give `Q_k`.")
        return
    strip.sheet.heading("The concentrated load")
    strip.let(Q_k=inputs.Q_k, x_Q=inputs.x_Q, b_p=inputs.b_p, a_p=inputs.a_p, h_f=inputs.h_f)
    strip.let(B=inputs.slab_width)
    strip.steps(point_load, slabs.spread_width, slabs.bending_width, slabs.shear_width)
    strip.steps(strip_share, shear_share, service_share)
    strip.check("distribution-bars", slabs.distribution_bars)
    strip.sheet.not_covered("The concentrated load in any other place than x_Q.")


def forces(strip: Scope, inputs: Inputs) -> Span:
    strip.sheet.section("forces", "Moments and shears")
    if inputs.is_continuous:
        _support_moments(strip, inputs)
    x = np.linspace(0, inputs.span.m, 401)
    x = quantity(np.union1d(x, [inputs.x_Q.m]) if inputs.has_point_load else x, "m")
    span = Span(x, strip.unprinted(*moment_rules(inputs), x=x))
    strip.value("x", x[np.argmax(span.M_Ed.m)], "Place of the greatest sagging moment")
    strip.steps(*moment_rules(inputs))
    if inputs.is_continuous and inputs.has_point_load:
        strip.steps(moment_for_shear, shear_at_either_support)
    else:
        strip.step(extended(shear, inputs, "+ M_B_el / L", "+ P_v * max(x_Q, L - x_Q) / L"))
    return span


def _support_moments(strip: Scope, inputs: Inputs) -> None:
    strip.sheet.note(
        f"Of {inputs.span_count} equal spans, the end span and the first inner support B govern. "
        "The factors give the moment at B."
    )
    c_G, c_Q, c_S, c_P = SUPPORT_FACTORS[inputs.span_count]
    strip.value("c_G", c_G, "All spans loaded")
    strip.value("c_Q", c_Q, "Worst pattern for B")
    strip.value("c_S", c_S, "Every other span loaded")
    if inputs.has_point_load:
        strip.value("c_P", c_P, "A point load in the end span")
        strip.step(point_lever)
    strip.let(r=inputs.redistribution)
    strip.steps(fixed_load, free_load)
    strip.step(extended(elastic_support_moment, inputs, point="+ P_m * a_B"))
    strip.steps(support_moment, relieving_moment)
