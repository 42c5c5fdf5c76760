"""The splice's statics by other methods, its resistances in closed form, and its refusals."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcs
from tests.support.sheets import checks


def splice(**inputs):
    return calcs.calculate("bolted-splice", **inputs)


@settings(max_examples=15, deadline=None)
@given(st.integers(-8000, 8000), st.integers(-5000, 5000))
def test_the_shares_are_in_equilibrium_with_the_girder(M, N):
    sheet = splice(M_Ed=f"{M} kNm", N_Ed=f"{N} kN", joint="butt-welded")
    forces = np.array([sheet[key].m for key in ("F_top", "N_w", "F_bottom")])
    arms = (sheet["z_c"].m - np.array([1642.5, 830, 15])) / 1000
    assert forces.sum() == pytest.approx(N, abs=1e-6)
    assert forces @ arms + sheet["M_w"].m == pytest.approx(M, abs=1e-6)


def test_a_buckled_web_leaves_the_whole_moment_to_the_flanges():
    sheet = splice(web="1600 x 8 mm")
    assert sheet["F_Ed.top"].m == sheet["F_Ed.bottom"].m == pytest.approx(4500 / 1.6275)
    assert "F_Ed.top" not in splice()


def worst_point(x, z, weights, N, V, M):
    """The greatest force on a unit weight of a rigid group, with x counted from the joint."""
    motions = np.array([[np.ones_like(x), 0 * x, -z], [0 * x, np.ones_like(x), x]])
    stiffness = np.einsum("aip,ajp,p->ij", motions, motions, weights)
    return max(
        np.hypot(*np.einsum("aip,i->ap", motions, np.linalg.solve(stiffness, [N, V, m]))).max()
        for m in (M, -M)
    )


def test_the_corner_bolt_against_the_stiffness_method():
    sheet = splice(web_columns=3, N_Ed="800 kN")
    x, z = (a.ravel() for a in np.meshgrid(55 + 80 * np.arange(3.0), 115 * np.arange(-6.0, 7)))
    force = worst_point(x, z, np.ones_like(x), sheet["N_w"].m, 1000, 1000 * sheet["M_w"].m)
    assert sheet["F_v_Ed.web"].m == pytest.approx(force)


def test_the_web_weld_against_the_stiffness_method():
    sheet, s = splice(joint="fillet-welded", N_Ed="800 kN"), (np.arange(4000) + 0.5) / 4000
    x = np.concatenate([5 + 120 * s, 5 + 120 * s, 125 + 0 * s])
    z = np.concatenate([740 + 0 * s, -740 + 0 * s, 1480 * (s - 0.5)])
    lengths = 2 * np.repeat([120, 120, 1480], 4000) / 4000
    force = worst_point(x, z, lengths, sheet["N_w"].m, 1000, 1000 * sheet["M_w"].m)
    assert sheet["F_w_Ed.web"].m == pytest.approx(1000 * force, rel=1e-4)


def test_the_resistances_of_the_bottom_flange():
    found = checks(splice())
    shear_plane = (50 + 160 - 2.5 * 26) * 16
    expected = {
        "slip.bottom": 2 * 0.5 * 0.7 * 1000 * 353 / 1.25,
        "bearing.bottom": 2.5 * 50 / 78 * 470 * 24 * 30 / 1.25,
        "tension.bottom_flange": (650 - 6 * 26) * 30 * 0.9 * 470 / 1.25,
        "tension.bottom_inner": 2 * (270 - 3 * 26) * 16 * 0.9 * 470 / 1.25,
        "tearing.bottom_outer": 2 * (50 + 170 - 2.5 * 26) * 16 * 470 / 1.25
        + 2 * shear_plane * 345 / 3**0.5,
    }
    assert {id: found[id].resistance.m_as("N") for id in expected} == pytest.approx(expected)


def test_two_blocks_tear_out_where_the_edges_are_wide():
    tearing = checks(splice(bottom_rows=1))["tearing.bottom_flange"]
    expected = 4 * (85 - 26) * 30 * 470 / 1.25 + 4 * (50 - 13) * 30 * 345 / 3**0.5
    assert tearing.resistance.m_as("N") == pytest.approx(expected)


def test_the_net_modulus_of_the_web_by_fibres():
    z = np.arange(-800, 800, 0.1) + 0.05
    solid = np.abs(z[:, None] - 115 * np.arange(-6, 7)).min(axis=1) > 13
    assert splice()["W_net.web_plate"].m == pytest.approx(1.4 * (z**2 @ solid) / 800, rel=1e-6)


def test_a_long_packed_joint_in_tension():
    sheet = splice(category="B", top_rows=10, top_packing="24 mm", F_t_Ed="100 kN", annex="EN")
    assert sheet["F_v_Rd_red.top"].m == pytest.approx(2 * 141.2 * 0.925 * 9 / 11)
    assert sheet["F_s_Rd_ser.top"].m == pytest.approx((247.1 - 80) / 1.1)
    assert {"tension", "punching.top", "shear-tension.top"} <= checks(sheet).keys()


def test_hogging_swaps_the_flanges_checks():
    sagging, hogging = checks(splice()), checks(splice(M_Ed="-4500 kNm"))
    assert "tension.top_flange" in hogging and "tension.top_flange" not in sagging
    assert "compression.bottom_flange" in hogging
    assert hogging["slip.web"].utilisation == pytest.approx(sagging["slip.web"].utilisation)


@pytest.mark.parametrize(
    ("inputs", "finnish", "recommended"),
    [
        ({"category": "A"}, "incomplete", "pass"),
        ({"category": "A", "use": "temporary"}, "pass", "pass"),
        ({"category": "B"}, "incomplete", "pass"),
        ({"category": "B", "d_0": "25 mm", "loading": "reversing"}, "incomplete", "pass"),
        ({"category": "B", "d_0": "24 mm", "loading": "reversing", "shear_plane": "shank"},
         "pass", "pass"),
        ({"category": "A", "use": "temporary", "F_t_Ed": "5 kN"}, "incomplete", "incomplete"),
        ({"category": "B", "d_0": "28 mm", "M_Ed": "2000 kNm"}, "incomplete", "incomplete"),
        ({"d_0": "31 mm", "M_Ed": "2000 kNm"}, "incomplete", "incomplete"),
    ],
)  # fmt: skip
def test_which_bolts_a_bridge_may_have(inputs, finnish, recommended):
    assert splice(**inputs).verdict == finnish
    assert splice(**inputs, annex="EN").verdict == recommended


def test_a_steel_stronger_than_s460_is_beyond_the_rules():
    assert splice(f_y="460 MPa").verdict == "pass"
    assert splice(f_y="900 MPa").verdict == "incomplete"


def test_a_welded_splice_in_a_bridge_is_warned_of_fatigue():
    assert any("fatigue" in words for words in splice(joint="fillet-welded").warnings)


def test_a_web_bolt_too_near_the_edge_fails():
    assert checks(splice(e_1="14 mm"))["bearing.web"].status == "fail"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"top_lines": 6}, "top_lines"),
        ({"top_inner": "300 x 16 mm"}, "top_inner"),
        ({"top_inner": "100 x 16 mm"}, "top_inner"),
        ({"top_cover": "600 x 16 mm"}, "top_cover"),
        ({"top_cover": "400 x 20 mm", "top_inner": "200 x 16 mm"}, "top_inner"),
        ({"joint": "fillet-welded", "web_cover": "1585 x 10 mm"}, "a_w"),
        ({"web_rows": 14}, "web_rows"),
        ({"web_cover": "1700 x 10 mm"}, "web_cover"),
        ({"web_cover": "1600 x 10 mm", "covers": "outside"}, "web_cover"),
        ({"p_1": "26 mm"}, "p_1"),
        ({"category": "B", "N_Ed": "900 kN", "M_Ek": "3000 kNm"}, "N_Ek"),
        ({"category": "B", "N_Ed": "900 kN", "N_Ek": "600 kN"}, "M_Ek"),
        ({"d_0": "22 mm"}, "d_0"),
        ({"bolt_grade": "4.6"}, "bolt_grade"),
        ({"joint": "fillet-welded", "a_f": "12 mm"}, "a_f"),
    ],
)
def test_what_cannot_be_built_is_refused(inputs, name):
    with pytest.raises(calcs.InputError) as refusal:
        splice(**inputs)
    assert name in refusal.value.problems


@pytest.mark.parametrize(("M_Ek", "told"), [(3300, False), (330, True), (-3300, True)])
def test_a_characteristic_force_that_looks_mistyped_is_warned_of(M_Ek, told):
    assert ("M_Ek" in " ".join(splice(category="B", M_Ek=f"{M_Ek} kNm").warnings)) == told


def test_characteristic_steps_print_characteristic_symbols():
    sheet = splice(category="B", M_Ek="3300 kNm", V_Ek="730 kN")
    steps = [b for s in sheet.sections for b in s.blocks if "ser" in getattr(b, "key", "")]
    named = {name for step in steps for name in getattr(step, "arguments", ())}
    assert {"M_Ek", "V_Ek"} <= named and not {"M_Ed", "V_Ed", "N_Ed"} & named
