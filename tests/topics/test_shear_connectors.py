"""Studs: each cap, limit and detailing rule, and the pitch fed back."""

import math
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcs
from tests.support.sheets import check

studs = partial(calcs.calculate, "shear-connectors")
RIBS = {"structure": "building", "sheeting": "transverse", "d": "19 mm", "h_sc": "125 mm"}
PARALLEL = {**RIBS, "sheeting": "parallel"}
LYING = {"position": "lying-edge", "Delta_v_E2": "0 kN/m"}
HAUNCH = {"haunch": "100 mm"}


def test_strength_caps_apply_and_are_not_outside():
    solid = studs(f_u="600 MPa", concrete="C50/60")
    assert solid["P_Rd"].m == pytest.approx(0.8 * 500 * math.pi * 121 / 1250)
    assert solid.verdict == "pass"
    assert studs(**RIBS, f_u="500 MPa")["f_u_eff"].m == pytest.approx(450)
    assert studs(**PARALLEL, f_u="500 MPa")["f_u_eff"].m == pytest.approx(500)


def test_a_short_stud():
    assert studs(h_sc="77 mm")["P_Rd_2"].m == pytest.approx(0.9 * 122.49, rel=1e-4)


@pytest.mark.parametrize(
    ("n", "sheet", "welding", "cap"),
    [(1, 1.0, "through", 0.85), (1, 1.1, "through", 1.0), (2, 1.0, "through", 0.7),
     (2, 1.1, "through", 0.8), (1, 1.1, "holes", 0.75), (2, 0.7, "holes", 0.6)],
)  # fmt: skip
def test_caps_in_transverse_ribs(n, sheet, welding, cap):
    result = studs(**RIBS, studs_per_rib=n, sheet_thickness=f"{sheet} mm", welding=welding)
    assert result["k_t"].m == cap


def test_narrow_ribs_and_a_third_stud():
    narrow = {**RIBS, "h_p": "80 mm", "b_rib": "100 mm"}
    two, three = (studs(**narrow, studs_per_rib=n) for n in (2, 3))
    assert two["k_t"].m == pytest.approx(0.7 / math.sqrt(2) * 1.25 * 45 / 80)
    assert three["v_L_Rd"] == two["v_L_Rd"]
    tall = studs(**{**PARALLEL, "h_sc": "200 mm"}, h_p="80 mm", b_rib="100 mm")
    assert tall["k_l"].m == pytest.approx(0.6 * 1.25 * 75 / 80)


def test_lying_studs():
    edge = 1.4 * (35 * 22 * (100 - 45 - 5)) ** 0.4 * 1.25**0.3 / 1.25
    given = {"a_r": "100 mm", "phi_s": "10 mm", "pitch": "150 mm", "s_w": "120 mm"}
    assert studs(position="lying-edge", **given)["P_Rd"].m == pytest.approx(edge)
    assert studs(position="lying-middle", **given)["P_Rd_L"].m == pytest.approx(1.14 * edge)
    assert check(studs(position="lying-middle"), "lying-fatigue").status == "outside"


@pytest.mark.parametrize(
    "inputs",
    [
        {"d": "13 mm"}, {"d": "26 mm"}, {"h_sc": "60 mm"}, {"concrete": "C16/20"},
        {"sheeting": "parallel"}, {**RIBS, "h_p": "86 mm"}, {**RIBS, "b_rib": "49 mm"},
        {**RIBS, "d": "22 mm", "welding": "through"}, {**RIBS, "d": "25 mm"},
        {**PARALLEL, "h_sc": "60 mm", "h_p": "70 mm"}, {**LYING, "structure": "building"},
        {**LYING, "a_r": "90 mm"}, {**LYING, "d": "16 mm"}, {**LYING, "pitch": "450 mm"},
        {**LYING, "s_w": "90 mm"}, {**LYING, "phi_s": "6 mm"}, {**LYING, "phi_l": "8 mm"},
    ],
    ids=str,
)  # fmt: skip
def test_beyond_a_rules_range_the_studs_never_pass(inputs):
    assert check(studs(**inputs, v_L_Ed="1 kN/m"), "stud-uls").status == "outside"


def test_a_haunch_counts_only_bars_in_it_and_needs_studs_above_it():
    shallow = studs(haunch="30 mm", z_b="100 mm", A_b="500 mm2/m", annex="EN")
    assert check(shallow, "bars.dd").utilisation == pytest.approx(1100 / (500 / 1.15) / 2)
    deep = studs(haunch="300 mm", b_haunch_top="1100 mm", h_sc="125 mm")
    assert deep.verdict == "incomplete"


def test_the_pitch_needed_keeps_to_the_detailing_limits():
    light = {"v_L_Ed": "60 kN/m", "v_L_Ek": "40 kN/m", "Delta_v_E2": "5 kN/m", "length": "12 m"}
    sheet = studs(**light, top_flange="450 x 14 mm")
    assert sheet["s_req"].m == pytest.approx(22 * 14 * math.sqrt(235 / 355))
    assert (sheet["N_req"], sheet["N"]) == (8, 144)
    assert studs(**RIBS, v_L_Ed="170 kN/m", rib_pitch="150 mm")["s_req"].m == pytest.approx(300)


def test_tension_beyond_a_tenth():
    assert [studs(F_ten=F).verdict for F in ("10.9 kN", "11 kN")] == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("id", "context", "name", "limit", "side"),
    [
        ("height", {}, "h_sc", 66, -1), ("head-diameter", {}, "d_head", 33, -1),
        ("head-height", {}, "h_head", 8.8, -1), ("least-pitch", {}, "pitch", 110, -1),
        ("greatest-pitch", {"slab_thickness": "150 mm"}, "pitch", 600, 1),
        ("greatest-pitch", {**RIBS, "slab_thickness": "120 mm"}, "pitch", 720, 1),
        ("spacing", {}, "s_t", 55, -1), ("spacing", PARALLEL, "s_t", 76, -1),
        ("plate", {"top_flange": "500 x 8 mm"}, "d", 20, 1),
        ("plate", {"top_flange": "500 x 14 mm", "flange_stress": "both"}, "d", 21, 1),
        ("flange-edge", {}, "s_t", 214, 1), ("flange-edge", PARALLEL, "s_t", 220.5, 1),
        ("restraint-pitch", {"f_y": "235 MPa"}, "pitch", 550, 1),
        ("restraint-pitch", {**RIBS, "f_y": "235 MPa"}, "pitch", 375, 1),
        ("restraint-edge", {"f_y": "235 MPa", "top_flange": "700 x 25 mm"}, "s_t", 114, -1),
        ("cover", {}, "h_sc", 235, 1), ("cover", {"structure": "building"}, "h_sc", 240, 1),
        ("head-above-bars", {}, "z_b", 135, 1), ("head-above-bars", HAUNCH, "z_b", 125, 1),
        ("haunch-slope", HAUNCH, "b_haunch_top", 522, -1),
        ("haunch-cover", HAUNCH, "b_haunch", 422, -1), ("slab-edge", {}, "b_e2", 132, -1),
        ("u-bars", {"b_e1": "0.2 m"}, "phi_U", 11, -1), ("projection", RIBS, "h_sc", 88, -1),
        ("rib-width", PARALLEL, "b_rib", 50, -1), ("slab-depth", RIBS, "slab_thickness", 100, -1),
        ("bar-cover", {}, "z_b", 45, -1), ("rib-pitch", RIBS, "b_rib", 200, 1),
        ("plate", {**RIBS, "top_flange": "200 x 7 mm"}, "d", 17.5, 1),
        ("whole-ribs", RIBS, "pitch", 399, -1), ("whole-ribs", RIBS, "pitch", 201, 1),
        ("overlap", LYING, "overlap", 151.3 + 18.7, -1),
    ],
)  # fmt: skip
def test_each_detailing_rule_turns_at_its_limit(id, context, name, limit, side):
    sheets = (studs(**{**context, name: f"{size} mm"}) for size in (limit, limit + side * 0.1))
    assert [check(sheet, id).status for sheet in sheets] == ["pass", "fail"]


def test_finnish_stud_limits_are_a_quarter_stricter():
    FI, EN = studs(), studs(annex="EN")
    for id in ("stud-sls", "stud-fatigue"):
        assert check(FI, id).utilisation == pytest.approx(1.25 * check(EN, id).utilisation)


def test_stud_and_flange_may_each_pass_and_fail_together():
    sheet = studs(flange_stress="tension", Delta_sigma_E2="50 MPa")
    shares = 50 * 1.35 / 80 + 260 * 200 / (3 * math.pi * 121) / 72
    assert check(sheet, "fatigue-interaction").utilisation == pytest.approx(shares / 1.3)
    assert [c.id for c in sheet.checks if c.status != "pass"] == ["fatigue-interaction"]


@settings(max_examples=30)
@given(st.integers(500, 2500), st.integers(0, 2000), st.integers(0, 600), st.integers(0, 55))
def test_the_pitch_needed_uses_the_studs_fully(ultimate, service, fatigue, flange):
    loads = {
        "v_L_Ed": f"{ultimate} kN/m", "v_L_Ek": f"{service} kN/m", "Delta_v_E2": f"{fatigue} kN/m",
        "flange_stress": "tension", "Delta_sigma_E2": f"{flange} MPa",
    }  # fmt: skip
    sheet = studs(**loads, pitch=studs(**loads)["s_req"])
    ids = ("stud-uls", "stud-sls", "stud-fatigue", "fatigue-interaction")
    assert max(check(sheet, id).utilisation for id in ids) == pytest.approx(1)


def test_the_strut_steepens_and_then_crushes():
    capacity = 0.5 * 0.516 * 0.85 * 35 / 1.35 * 683  # surface b-b at 45°
    flat, steep, crushed = (studs(v_L_Ed=f"{k * capacity} kN/m") for k in (0.5, 0.9, 1.01))
    assert flat["theta_f.bb"].m == pytest.approx(math.degrees(math.atan(0.5)))
    assert steep["theta_f.bb"].m == pytest.approx(math.degrees(math.asin(0.9)) / 2)
    assert [check(s, "struts.bb").status for s in (steep, crushed)] == ["pass", "fail"]
    assert studs(slab_stress="tension")["theta_f.aa"].m == pytest.approx(38.66, abs=0.005)


@settings(max_examples=30)
@given(st.integers(20, 300), st.integers(340, 700), st.integers(0, 300))
def test_the_way_out_of_a_haunch_is_the_shortest(height, width, flare):
    sheet = studs(
        haunch=f"{height} mm", b_haunch=f"{width} mm", b_haunch_top=f"{width + 2 * flare} mm"
    )
    t = np.linspace(0, 1, 20_001)
    distances = np.hypot(width / 2 + t * flare - 333 / 2, t * height - 175)
    assert sheet["l_h"].m == pytest.approx(distances.min(), abs=0.01)
