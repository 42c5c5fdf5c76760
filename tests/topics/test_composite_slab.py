"""The composite slab: its limits, its easily missed rules, and independent solutions."""

import numpy as np
import pytest

import calcs
from calcs.codes.en1994 import slabs
from calcs.codes.en1994.sheeting import SAG_FACTORS
from calcs.topics.composite_slab.statics import SUPPORT_FACTORS
from tests.support.sheets import check

OWN = {"sheeting": "own", "span": "3.6 m"}
CONTINUOUS = {"continuity": "continuous"}
ANCHORED = {"anchor_diameter": "19 mm", "F_l": "0 kN"}
POINT = {"Q_k": "6 kN"}


def slab(**inputs):
    return calcs.calculate("composite-slab", **inputs)


@pytest.mark.parametrize(
    ("id", "inputs"),
    [
        ("close-webs", {**OWN, "l_3": "240 mm"}),
        ("partial-connection", {**OWN, "ductile": "no"}),
        ("partial-connection", {**ANCHORED, "anchor_edge": "25 mm"}),
        ("partial-connection", {**ANCHORED, "anchor_diameter": "22 mm"}),
        ("self-weight", {"self_weight": "3 kN/m2"}),
        ("m-k", {"shear_method": "m-k"}),
        ("sagging", {**OWN, **POINT, "h_p": "100 mm"}),
        ("distribution-bars", {"Q_k": "8 kN"}),
        ("distribution-bars", {**POINT, "q_k": "6 kN/m2"}),
        ("punching", POINT),
        ("hogging-ductility", {**OWN, **CONTINUOUS, "top_bar_diameter": "16 mm"}),
        ("redistribution", {**CONTINUOUS, "redistribution": 0.3, "reinforcement": "B500K"}),
        ("crack-width", {**CONTINUOUS, "crack_width": "0.2 mm", "top_bar_spacing": "250 mm"}),
        ("deflection", {"end_slip": "unknown"}),
        ("insulation", {"fire_class": "R30"}),
        ("fire", {"fire_class": "R60"}),
        ("fire", {**OWN, "fire_class": "R60", "slab_thickness": "190 mm"}),
        ("fire", {**OWN, "fire_class": "R60", "u_3": "70 mm"}),
    ],
)
def test_beyond_a_limit_nothing_passes(id, inputs):
    assert check(slab(**inputs), id).status == "outside"


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("slab_thickness", {"slab_thickness": "40 mm"}),
        ("l_2", {**OWN, "l_2": "260 mm"}),
        ("A_pe", {**OWN, "A_pe": "1400 mm2/m"}),
        ("A_p", {**OWN, "A_p": "2400 mm2/m"}),
        ("I_p", {**OWN, "I_p": "800 cm4/m"}),
        ("M_pa", {**OWN, "M_pa": "90 kNm/m"}),
        ("x_Q", {**POINT, "x_Q": "5 m"}),
        ("cover", {**CONTINUOUS, "cover": "110 mm"}),
        ("u_3", {"fire_class": "R60", "u_3": "3 mm"}),
    ],
)
def test_impossible_input_is_named(name, inputs):
    with pytest.raises(calcs.InputError) as error:
        slab(**inputs)
    assert list(error.value.problems) == [name]


def support_moment(spans, loaded):
    """The hogging moment at the first inner support, by the three-moment equation."""
    n = spans - 1
    matrix = 4 * np.eye(n) + np.eye(n, k=1) + np.eye(n, k=-1)
    return np.linalg.solve(matrix, (loaded[:-1] + loaded[1:]) / 4)[0]


@pytest.mark.parametrize("spans", SUPPORT_FACTORS)
def test_the_support_factors_against_the_three_moment_equation(spans):
    each = np.array([support_moment(spans, row) for row in np.eye(spans)])
    expected = each.sum(), each[each > 0].sum(), each[::2].sum(), 4 * each[0]
    assert SUPPORT_FACTORS[spans] == pytest.approx(expected)


@pytest.mark.parametrize("props", range(4))
def test_the_sag_factors_against_the_elastic_line(props):
    M_B, x = support_moment(props + 1, np.ones(props + 1)) if props else 0, np.linspace(0, 1, 999)
    line = (x - 2 * x**3 + x**4) / 24 - M_B * (x - x**3) / 6
    assert SAG_FACTORS[props] == pytest.approx(line.max(), rel=2e-4)
    each = [support_moment(props + 1, row) for row in np.eye(props + 1)] if props else [1 / 8]
    assert slabs.CASTING_FACTORS[props] == pytest.approx(sum(M for M in each if M > 0))


def test_sheeting_that_is_stiff_enough_can_still_yield_over_a_prop():
    sheet = slab(props=1)
    wet = 26 * 0.15507 + 77 * 0.00141
    assert sheet["M_cast_Ed"].m == pytest.approx(1.5 * (wet + 0.75) * 2.25**2 / 8, rel=1e-4)
    assert [c.id for c in sheet.checks if c.status != "pass"] == ["casting"]
    assert sheet.verdict == "fail"


def test_an_end_stud_must_stand_two_diameters_above_the_sheeting():
    found = [check(slab(**ANCHORED, h_sc=h), "stud-projection").status for h in ("84 mm", "85 mm")]
    assert found == ["fail", "pass"]


def test_two_spans_with_a_point_load_against_closed_forms():
    sheet = slab(**CONTINUOUS, **POINT, span_count=2, x_Q="2.25 m", redistribution=0.3)
    p, P, L = sheet["p_Ed"].m, sheet["P_m"].m, 4.5
    M_B = 0.7 * (p * L**2 / 8 + 3 * P * L / 32)
    assert sheet["M_B_Ed"].m == pytest.approx(M_B)
    reaction = p * L / 2 + P / 2 - M_B / L
    assert sheet["M_Ed"].m == pytest.approx(reaction**2 / (2 * p), rel=1e-4)


@pytest.mark.parametrize(
    ("x", "expected"), [(0, 4.41), (0.1, 14.224), (0.25, 27.488), (0.5, 47.222), (3, 63.455)]
)
def test_the_resistance_along_the_span_of_the_thesis(x, expected):
    """Model-computed points: M_pr is capped, and the stress block follows N_c."""
    known = {"h": (160, "mm"), "e": (14, "mm"), "e_p": (12, "mm"), "M_pa": (4.41, "kNm")}
    known |= {"b": (1, "m"), "L": (6, "m"), "x": (x, "m")}
    values = slab().values | {name: calcs.quantity(*value) for name, value in known.items()}
    for rule in (slabs.anchored_force, *slabs.SECTION):
        values[rule.symbol] = rule(**{name: values[name] for name in rule.symbols})
    assert values["M_Rd"].m == pytest.approx(expected, rel=1e-4)


def test_a_thin_topping_puts_the_neutral_axis_in_the_sheeting():
    heavy = {"sheet_thickness": "1.8 mm", "A_p": "2400 mm2/m", "A_pe": "2400 mm2/m"}
    sheet = slab(**OWN, **heavy, slab_thickness="100 mm")
    N_c, N_p = 0.85 * 25 / 1.5 * 40, 840
    expected = N_c * (80 - 28 - N_c / N_p) / 1000 + 1.25 * 9 * (1 - N_c / N_p)
    assert sheet["M_pl_Rd"].m == pytest.approx(expected)


def test_a_weak_bond_fails_short_of_midspan_and_anchors_mend_it():
    weak = {**OWN, "tau_u_Rk": "0.02 MPa"}
    sheet = slab(**weak)
    assert (check(sheet, "sagging").status, check(sheet, "partial-connection").status) == (
        "pass", "fail",
    )  # fmt: skip
    assert 0.9 < sheet["x.partial"].m < 1.75
    assert check(slab(**weak, **ANCHORED), "partial-connection").status == "pass"


def test_a_stud_that_serves_the_beam_has_less_for_the_slab():
    free = slab(**ANCHORED)
    assert free["P_t"].m == pytest.approx((20.9 + 40) * 0.86 * 350 / 1000)
    shared = slab(**ANCHORED | {"F_l": 0.6 * free["P_Rd"]})
    assert shared["P_t"].m == pytest.approx(0.8 * free["P_t"].m)


def test_friction_counts_only_when_the_product_allows_it():
    assert slab(**OWN)["N_0"].m == 0
    sheet = slab(**OWN, friction="yes")
    assert sheet["N_0"].m == pytest.approx(sheet["V_Ed"].m / 2)


def test_the_m_k_line():
    sheet = slab(shear_method="m-k", m="180 MPa", k="0.05 MPa")
    assert sheet["V_l_Rd"].m == pytest.approx(146 * (180 * 1.41 / 1125 + 0.05) / 1.25)


def test_ponding_starts_at_a_tenth_of_the_depth_and_stays_as_weight():
    below, above = (slab(props=0, span=span) for span in ("2.1 m", "2.15 m"))
    assert below["delta_0"].m < 16 < above["delta_0"].m
    assert below["Delta_h"].m == 0
    assert (above["G"] - below["G"]).m == pytest.approx(0.7 * above["delta_0"].m * 0.025)


def test_wet_concrete_is_a_variable_load():
    sheet = slab(self_weight="4 kN/m2")
    assert sheet["q_cast_Ed"].m == pytest.approx(1.5 * (4 + sheet["h_m"].m / 1000 + 0.75))


def test_a_narrow_slab_caps_the_effective_width():
    sheet = slab(**POINT, slab_width="0.8 m")
    assert sheet["b_em"].m == sheet["b_ev"].m == pytest.approx(0.8)


def test_props_double_the_crack_bars():
    needed = [check(slab(props=props), "crack-bars").demand.m for props in (2, 0)]
    assert needed == pytest.approx([454, 227])


def test_the_slab_of_the_thesis_fails_in_deflection_and_more_so_by_default():
    common = {"span": "6 m", "g_k": "0 kN/m2"}
    thesis = slab(**common, stiffness="mean", deflection_combination="frequent")
    assert thesis.verdict == "fail"
    assert slab(**common)["w_max"] > 1.3 * thesis["w_max"]
    assert (slab(w_beams="5 mm")["w_max"] - slab()["w_max"]).m == pytest.approx(5)


def test_the_cracked_section_against_layers():
    sheet = slab()
    n, depth = sheet["n_L.permanent"].m, (np.arange(4000) + 0.5) * 113.5 / 4000
    axes = np.linspace(30, 110, 801)[:, None]
    concrete = (np.maximum(axes - depth, 0) ** 2).sum(1) * 1000 * 113.5 / 4000 / n
    least = np.min(concrete + 3.22e5 + 1410 * (146 - axes[:, 0]) ** 2)
    assert sheet["I_cr.long"].m == pytest.approx(least / 1e4, rel=1e-5)


def test_a_longer_fire_heats_the_bar_and_a_higher_place_cools_it():
    heat = [slab(**OWN, fire_class=rating)["theta_s"].m for rating in ("R60", "R90", "R120")]
    assert 300 < heat[0] < heat[1] < heat[2] < 800
    assert slab(**OWN, fire_class="R90", u_3="55 mm")["theta_s"].m < heat[1]
    assert check(slab(**OWN, fire_class="R60", rib_bar_diameter="0 mm"), "fire").status == "fail"


@pytest.mark.parametrize("x", [0.3, 4.2])
def test_the_shear_is_that_of_one_support_or_the_other(x):
    sheet = slab(**CONTINUOUS, Q_k="7 kN", x_Q=f"{x} m", span_count=2)
    p, P, L = sheet["p_Ed"].m, sheet["P_v"].m, 4.5
    at_B = 5 * p * L / 8 + P * x / L + P * x * (1 - (x / L) ** 2) / (4 * L)
    at_end = p * L / 2 - (p + sheet["G_Ed"].m) * L / 16 + P * (1 - x / L)
    assert sheet["V_Ed"].m == pytest.approx(max(at_B, at_end))
