"""The temporary bridge: against stepping and closed forms, its capacity, and what it refuses."""

import copy
import json
import tomllib
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcs
from calcs import topics
from calcs.codes.en1993.patch_loading import patch_resistance
from calcs.core.kinds import Plate
from calcs.core.topic import saved_inputs
from calcs.report import notebooks
from calcs.report.as_json import to_json
from calcs.topics.temporary_bridge import kit as kit_module
from calcs.topics.temporary_bridge.capacity import chart
from calcs.topics.temporary_bridge.checks import CHECKS, STRENGTH, items
from calcs.topics.temporary_bridge.crossing import Crossing
from calcs.topics.temporary_bridge.handling import travel_needed
from calcs.topics.temporary_bridge.strip import Strip
from tests.support.sheets import check, uses

TOPIC = topics.find("temporary-bridge")
EXAMPLES = notebooks.FOLDER / "examples"
KIT = tomllib.loads(Path(kit_module.__file__).with_name("viljanen.toml").read_text("utf-8"))
THESIS = TOPIC.load(EXAMPLES / "temporary-bridge.thesis-30t.yaml")
TRACTOR = {"tractor_loads": "8; 12; 12 t", "tractor_spacings": "3.6; 1.4; 4 m"}


def run(**inputs):
    return TOPIC.run(inputs)


def kit(*path, **changes):
    changed = table = copy.deepcopy(KIT)
    for key in path:
        table = table[key]
    table.update(changes)
    return changed


def crossing_of(given):
    inputs = TOPIC.read(given)
    return Crossing(Strip(inputs.new_sheet(), inputs, inputs.assembly))


def test_the_thesis_case_fails_where_its_file_says():
    failing = {check.id for check in TOPIC.run(THESIS).checks if check.status == "fail"}
    assert failing == {"shear", "deck-panel", "lug-end", "lug-side", "sag"}


def test_the_thesis_values_at_stations_that_do_not_govern():
    crossing = crossing_of(
        THESIS
        | {"load_case": "own", "axle_loads": "12 x 30 t", "offset": "0 m", "braking_force": "0 kN"}
    )
    sweep, joint = crossing.sweep(), int(np.argmax(crossing.strip.where["joints"]))
    for symbol, station, expected in (
        ("A", 0, 0.1115),
        ("I", 0, 1.237e-3),
        ("I", joint, 2.339e-3),
        ("M_el_Rd", joint, 4770e3),
        ("V_pl_Rd", joint, 2302e3),
        ("M_Ed", joint, 2546e3),
        ("V_Ed", joint, 1203e3),
        ("F_b_Ed", joint, 1162e3),
    ):
        assert sweep[symbol][station] == pytest.approx(expected, rel=3e-3), symbol
    assert (sweep["w_G"] + sweep["w_Q"]).max() == pytest.approx(0.1098, rel=3e-3)


@pytest.mark.parametrize(
    ("h_w", "b_f", "s_s", "c", "expected"),
    [(380, 775, 200, None, 1947), (380, 525, 200, None, 1831), (180, 575, 500, 0, 1635)],
)
def test_the_thesis_patch_resistances(h_w, b_f, s_s, c, expected):
    mm, f_y = calcs.quantity(1, "mm"), calcs.quantity(355, "MPa")
    F_Rd = patch_resistance(
        TOPIC.read({}).new_sheet().scratch(), Plate(h_w * mm, 12 * mm), Plate(b_f * mm, 35 * mm),
        f_y, f_y, s_s * mm, 3000 * mm, c=None if c is None else c * mm,
        E=calcs.quantity(207, "GPa"),
    )  # fmt: skip
    assert F_Rd.m == pytest.approx(expected, rel=3e-3)


def test_the_default_weight_and_span():
    sheet = run()
    assert sheet["g_k"].m == pytest.approx(13.5, rel=3e-3)
    assert sheet["L"].m == pytest.approx(16.5)


def test_envelopes_match_stepping_on_a_lopsided_strip():
    """The last module deepens to 450 mm on its own, so no symmetry can hide a turned sign."""
    lopsided = kit("modules", E=KIT["modules"]["1"] | {"depths": "280; 450 mm", "mass": "4 t"})
    sheet = run(
        kit=lopsided, modules="1-2-3-E", axle_loads="150; 220; 180 kN", axle_spacings="1.3; 2.1 m",
        dynamic_factor=1.2, self_weight="14 kN/m", **TRACTOR,
    )  # fmt: skip
    span, loads = 10.5, 0.6 * np.array([78.48, 117.72, 117.72, 150, 220, 180])
    behind = np.cumsum([0, 3.6, 1.4, 4, 1.3, 2.1])
    x = np.linspace(0, span, 526)
    h = np.interp(x, [0.25, 2.25, 5.25, 8.25, 10.25], [0.25, 0.33, 0.45, 0.45, 0.28])
    parts = [(1.6, 0.035, h - 0.0175), (0.036, h - 0.07, h / 2), (1.4, 0.035, 0.0175)]
    z = sum(b * t * y for b, t, y in parts) / sum(b * t for b, t, _ in parts)
    EI = 210e6 * sum(b * t * (t**2 / 12 + (y - z) ** 2) for b, t, y in parts)
    unit = np.minimum(x[:, None], x) * (span - np.maximum(x[:, None], x)) / span
    fronts = np.arange(0, 23, 0.01)[:, None]
    a = np.concatenate([fronts - behind, span - fronts + behind]).round(9)
    on = loads * ((a >= 0) & (a <= span))
    M = sum(
        on[:, [i]] * np.minimum(a[:, [i]], x) * (span - np.maximum(a[:, [i]], x)) / span
        for i in range(6)
    )
    assert sheet["M_Ed"].m == pytest.approx((1.35 * M + 1.25 * 7 * x * (span - x)).max(), rel=1e-4)
    R = (on * (1 - a / span)).sum(axis=1).max()
    assert sheet["V_Ed"].m == pytest.approx(1.35 * R + 1.25 * 7 * span, rel=1e-6)
    assert sheet["w_traffic"].m == pytest.approx(1e3 * (M / EI @ unit).max() * x[1], rel=2e-3)


def test_pin_slack_is_a_kink_at_the_joint():
    sweep = crossing_of({"modules": "1-1"}).sweep()
    assert sweep["w_s"].max() == pytest.approx(0.4 / 200 * 4.5 / 4)


def test_a_waist_adds_to_the_shear_in_the_webs():
    sweep = crossing_of({"modules": "1-2-2-2-2-1"}).sweep()
    assert (sweep["V_w_Ed"] / sweep["V_Ed"]).max() > 2


def test_one_axle_is_one_cycle():
    sheet = run(axle_loads="400 kN", axle_spacings="")
    stress = 200e3 * 16500 / 4 / 19.72e6
    assert sheet["n_adm"].m == pytest.approx(2e6 * (71 / 1.35 / stress) ** 3, rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "limit"),
    [
        ({}, "lug-end"),
        (TRACTOR, "lug-end"),
        ({"modules": "1-1"}, "deck-panel"),
        ({"precamber": "30 mm"}, "sag"),
        ({"crossings": 10**6}, "flange-fatigue"),
        ({"bearing_pressure": "1 MPa", **TRACTOR}, "bearing-pressure"),
        (
            {
                "modules": "1-2-2-1",
                "offset": "300 mm",
                "wheel_length": "400 mm",
                "bearing_pressure": "5 MPa",
            },
            "shear",
        ),
    ],
)
def test_the_greatest_axle_load_fed_back_is_fully_used(inputs, limit):
    first = run(**inputs)
    for load in (f"{first['Q_max'].m} kN", f"{first['m_Q_max'].m} t"):
        again = run(**inputs, axle_loads=f"12 x {load}")
        assert again.verdict == "pass" and again.governing.id == limit
        assert 0.995 <= again.governing.utilisation <= 1


def test_each_point_of_the_chart_is_fully_used():
    ratings = chart(TOPIC.read({}))
    assert [rating.span for rating in ratings] == [4.5, 10.5, 13.5, 16.5, 19.5]
    for rating in ratings:
        used = uses(run(modules=rating.modules, axle_loads=f"12 x {rating.load} N"))
        assert max(used[item.id] for item in items(STRENGTH)) == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize(
    "inputs",
    [
        {"gap": "10 mm"},
        {"offset": "400 mm"},
        {"kit": kit("common", top_flange="1600 x 12 mm")},
    ],
)
def test_no_load_is_allowed_where_none_passes(inputs):
    sheet = run(**inputs)
    assert sheet["Q_max"].m == 0 and sheet.verdict != "pass"


@settings(max_examples=8, deadline=None)
@given(
    st.sampled_from([*KIT["assemblies"], "1-2-2-2-2-1"]),
    st.lists(st.integers(20, 400), min_size=1, max_size=8),
    st.integers(0, 300),
)
def test_the_sheet_shows_each_check_at_its_worst_and_load_never_helps(modules, loads, offset):
    inputs = {
        "modules": modules,
        "axle_loads": [f"{q} kN" for q in loads],
        "offset": f"{offset} mm",
    }
    crossing, shown = crossing_of(inputs), uses(TOPIC.run(inputs))
    sweep, heavier = crossing.sweep(), crossing.sweep(1.1)
    for item in (item for group in CHECKS.values() for item in group):
        worst = crossing.ratios(sweep, item).max()
        assert shown[item.id] == pytest.approx(worst, rel=1e-8, abs=1e-9), item.id
        assert crossing.ratios(heavier, item).max() >= worst


@pytest.mark.parametrize("case", ["LC2", "LC3"])
def test_the_load_models_fail_locally_and_still_have_a_greatest_load(case):
    sheet = run(load_case=case)
    failing = {check.id for check in sheet.checks if check.status == "fail"}
    assert failing == {"deck-panel", "deck-outstand", "bearing-pressure"}
    assert 0 < sheet["Q_max"] < sheet["Q_1"]


def test_a_longer_lever_arm_is_paid_for_in_clearance():
    """Flush combs put the pin 81 + 50.2 mm up, and the wedge is 17.5 mm down."""
    example, flush = run(), run(kit=kit("joint", arm_deduction="148.7 mm"))
    for sheet, below in ((example, 18.7), (flush, 0)):
        assert sheet["c_left"].m == pytest.approx(100 - sheet["w_net.sag"].m - below)
        assert any("148.7" in warning for warning in sheet.warnings) == bool(below)
    assert uses(flush)["pin-shear"] / uses(example)["pin-shear"] == pytest.approx(1.06, abs=0.005)
    assert uses(run(gap="60 mm"))["clearance"] > 1


def test_a_long_contact_area_hogs_the_deck_over_the_inner_web():
    """A thin plate on three webs, solved by Fourier series along the span, gives 265 MPa."""
    sheet = run(axle_loads="2 x 90 t", offset="0 mm", wheel_width="1100 mm", wheel_length="1 m")
    assert 265 <= 345 * uses(sheet)["deck-panel"] <= 1.05 * 265


def test_inputs_that_flatter_are_warned_of():
    warned = " ".join(run(self_weight="10 kN/m", f_y="420 MPa", offset="250 mm").warnings)
    usual = " ".join(run().warnings)
    for words in ("modules' masses", "355 MPa", "past the top flange"):
        assert words in warned and words not in usual


def test_travel_over_a_ridge():
    """A trailer centred on a ridge with slopes of 5 % needs half its length times that."""
    profile = np.array([-50.0, 0, 50]), np.array([0, 2.5, 0])
    assert travel_needed(*profile, np.arange(11.0)) == pytest.approx(0.25)


def test_more_strips_than_wheel_lines_carry_no_more():
    two, four = run(), run(strips=4)
    assert four["M_Ed"] == two["M_Ed"] and four["m_tot"] == 2 * two["m_tot"]
    assert run(strips=4, wheel_lines=4)["M_Qk"].m == pytest.approx(two["M_Qk"].m / 2)


def test_a_kit_file_is_saved_inside_the_inputs():
    sheet = TOPIC.run(TOPIC.load(EXAMPLES / "temporary-bridge.own-kit.yaml"))
    saved = json.dumps(saved_inputs(sheet))
    assert "light.toml" not in saved
    assert to_json(TOPIC.run(json.loads(saved))) == to_json(sheet)


def test_an_edited_kit_that_keeps_the_example_name_is_saved_whole():
    saved = saved_inputs(run(kit=kit("joint", combs=9)))
    assert saved["kit"]["joint"]["combs"] == "9"


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("modules", "1-3-2-1", r"joint 1: module 1 .* 330 mm deep, but module 3 .* 450 mm"),
        ("modules", "1-2-3-1", r"joint 3: module 3 .* but module 1 \(place 4\)"),
        ("modules", "2-3-2-1", "no bearing"),
        ("modules", "1-1-1-1", "has a bearing"),
        ("modules", "1-9-1", "no module 9"),
        ("axle_spacings", "3 x 1.5 m", "11 spacings"),
        ("axle_spacings", "", "is needed"),
        ("wheel_length", "1.6 m", "overlap"),
        ("kit", kit("joint", arm_deduction="60 mm"), "below the soffit"),
        ("strips", 1, "of its own"),
        ("strip_share", 0.4, "at least 1/2"),
        ("bearing_offset", "600 mm", "beyond the bearing length"),
        ("sling_spacing", "18 m", "only 17 m"),
        ("kit", "missing.toml", "cannot be read"),
        ("kit", kit("common", web_thicknes="12 mm"), "did you mean web_thickness"),
        ("kit", kit("common", web_thickness=12), "no unit"),
        ("kit", kit("common", outer_web_spacing="1500 mm"), "beyond a flange"),
        ("kit", kit("modules", "3", mass="420 kg"), "module 3: mass"),
        ("kit", kit("joint", hole_diameter="100 mm"), "must exceed"),
        ("kit", kit("joint", comb_pitch="110 mm"), "no room"),
        ("kit", kit(assemblies=["1-3-1"]), "do not meet"),
    ],
)
def test_refusals_name_the_input_and_the_cause(name, value, words):
    with pytest.raises(calcs.InputError, match=words) as error:
        run(**{name: value})
    assert list(error.value.problems) == [name]


def test_combs_beyond_the_flange_allow_no_load():
    sheet = run(kit=kit("joint", combs=12))
    assert uses(sheet)["combs-fit"] == pytest.approx((12 * 120 + 35) / 1400)
    assert sheet.verdict == "fail" and sheet["Q_max"].m == 0


def test_a_shallow_joint_has_less_steel_above_its_hole_than_below():
    shallow = kit("modules", "1", depths="200; 230 mm") | {"assemblies": []}
    sheet = run(kit=shallow, modules="1-1")
    assert check(sheet, "lug-side").resistance.m == pytest.approx(230 - 35 - 112.5 - 50.2)
