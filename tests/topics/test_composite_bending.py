"""The unsafe short cuts of composite design, each shown not to be taken. Units: N and mm."""

import numpy as np
import pytest
from pytest import approx

import calcs
from tests.support.cases import tours
from tests.support.sheets import checks

SYMMETRIC = {
    "top_flange": "400 x 30 mm", "web": "1000 x 20 mm", "bottom_flange": "400 x 30 mm",
    "f_y": "355 MPa", "A_s_top": "0 mm2", "A_s_bottom": "0 mm2", "annex": "EN", "b_eff": "4 m",
    "slab_thickness": "250 mm", "M_a_Ed": "0 kNm", "M_long_Ed": "0 kNm", "M_short_Ed": "5000 kNm",
    "V_Ed": "0 kN",
}  # fmt: skip
HOGGING = {**SYMMETRIC, "M_short_Ed": "-3000 kNm", "A_s_top": "12000 mm2", "a_top": "50 mm"}
PIER = tours()["composite-bending/pier-in-class-4"][2]
FLOOR = tours()["composite-bending/floor-beam"][2]
A_a, I_a = 44_000, (400 * 1060**3 - 380 * 1000**3) / 12


def run(base=None, **changes):
    return calcs.calculate("composite-bending", **{**(base or {}), **changes})


def sagging_moment(area, f_y=355, f_c=0.85 * 35 / 1.5):
    """Of SYMMETRIC, in kNm, with the axis in the slab."""
    return area * f_y * (530 + 250 - area * f_y / (f_c * 4000) / 2) / 1e6


def test_the_plastic_block_has_its_085_once():
    assert run(SYMMETRIC)["M_pl_Rd"].m == approx(sagging_moment(A_a))
    assert run(SYMMETRIC, annex="FI")["f_c_pl"].m == approx(0.85 * 35 / 1.35)


def test_bridge_and_building_values_stay_apart():
    bridge, building = run(), run(structure="building")
    assert (bridge["n_0"].m, bridge["f_sd"].m) == approx((6, 500 / 1.1))
    assert (building["n_0"].m, building["f_sd"].m) == approx((210 / 34, 500 / 1.15))
    assert building["V_bw_Rd"].m == approx(1.1 * bridge["V_bw_Rd"].m, rel=1e-9)


def test_a_bridge_does_not_get_the_partial_connection_of_buildings():
    sheet = run(N_c="9000 kN", partial_rule="stress-blocks")
    assert "eta" not in sheet and sheet.inputs.unused() == ["partial_rule"]
    assert checks(sheet)["bending"].status == "fail"


@pytest.mark.parametrize(
    "change", [{"concrete": "C40/50"}, {"pours": "several"}, {"E_cm": "35 GPa"}, {"annex": "EN"}]
)
def test_the_fixed_ratios_stay_within_their_scope(change):
    sheet = run(change)
    assert sheet["n_0"].m == approx(210_000 / sheet["E_cm"].m)
    assert sheet["n_L.shrinkage"].m < 18 and sheet["N_sh"] > run()["N_sh"] * 0.9


def test_full_shear_leaves_the_web_no_strength_for_bending():
    V_Rd = run(SYMMETRIC)["V_Rd"]
    assert run(SYMMETRIC, V_Ed=V_Rd)["M_Rd"].m == approx(sagging_moment(24_000))
    assert run(SYMMETRIC, V_Ed=0.75 * V_Rd)["M_Rd"].m == approx(sagging_moment(A_a - 5000))
    assert run(SYMMETRIC, V_Ed=0.5 * V_Rd)["M_Rd"].m == approx(sagging_moment(A_a))


def test_casting_stresses_stay_locked_in_with_their_sign():
    plain = {**SYMMETRIC, "method": "elastic", "epsilon_cs": "0", "M_short_Ed": "2000 kNm"}
    before, after = (checks(run(plain, M_a_Ed=f"{M} kNm")) for M in (0, 2000))
    for id in ("top-stress", "bottom-stress"):
        assert (after[id].demand - before[id].demand).m == approx(2000e6 * 530 / I_a)


def test_the_top_flange_is_held_only_once_the_slab_has_hardened():
    thin = {"top_flange": "600 x 18 mm"}
    assert (run(thin)["class_top.casting.top"].m, run(thin)["class"].m) == (4, 1)
    assert run(thin, studs_hold_flange="no")["class"].m == 4
    assert run(thin, method="elastic")["b_lost.top"].m > 0


def test_an_effective_flange_in_closed_form():
    slenderness = 292 / 18 / (28.4 * np.sqrt(235 / 345 * 0.43))
    lost = 2 * 292 * (1 - (slenderness - 0.188) / slenderness**2)
    assert run(top_flange="600 x 18 mm")["b_lost.casting.top"].m == approx(lost)


def test_high_strength_steel_takes_beta_and_then_loses_the_plastic_moment():
    strong = {**SYMMETRIC, "steel": "S460M", "f_y": "460 MPa"}
    sheet = run(strong)
    beta = 1.09 - 0.6 * sheet["x_pl"].m / 1310
    assert beta < 1 and sheet["M_Rd"].m == approx(beta * sheet["M_pl_Rd"].m)
    deep = run(strong, b_eff="0.6 m", web="1000 x 40 mm")
    assert deep["x_pl"].m > 0.4 * 1310 and deep["class"].m == 1
    assert "bending" not in checks(deep) and "concrete-stress" in checks(deep)
    assert "beta" not in run(SYMMETRIC)
    assert checks(run(SYMMETRIC, f_y="500 MPa"))["bending"].status == "outside"


def test_a_short_neighbouring_span_allows_nine_tenths():
    assert run(SYMMETRIC, span_ratio="0.59")["M_Rd"].m == approx(0.9 * sagging_moment(A_a))
    assert run(SYMMETRIC, span_ratio="0.6")["M_Rd"].m == approx(sagging_moment(A_a))


def test_bars_lift_the_axis_and_worsen_the_web():
    sheet = run(HOGGING, M_a_Ed="-100 kNm")
    assert sheet["alpha.web"].m == approx(0.5 + 12_000 * 500 / 1.15 / (2 * 20_000 * 355))
    assert sheet["psi.web"].m > -1
    assert (sheet["class.casting"].m, sheet["class"].m) == (1, 3)


def test_the_effective_class_2_web_in_closed_form():
    kept, N_s, f = 20 * np.sqrt(235 / 355) * 20, 10_000 * 500 / 1.15, 355
    pulled = 2 * kept - N_s / (20 * f)  # the depth of web in tension
    z = 1030 - pulled
    web = kept * (z - 30 - kept / 2) + kept**2 / 2 + pulled**2 / 2
    moment = N_s * (1260 - z) + 12_000 * f * 1030 + 20 * f * web
    sheet = run(HOGGING, A_s_top="10000 mm2", b_eff="3 m")
    assert (sheet["M_Rd"].m, sheet["x_pl_eff"].m) == approx((moment / 1e6, 1310 - z))
    assert sheet["M_Rd"] < sheet["M_pl_Rd"]


@pytest.mark.parametrize("change", [{"reinforcement": "B500A"}, {"A_s_top": "5000 mm2"}])
def test_brittle_or_sparse_bars_bar_the_plastic_moment(change):
    assert "bending" in checks(run(HOGGING))
    assert "bending" not in checks(run(HOGGING, **change))


def test_a_class_4_pier_agrees_with_fibres_that_drop_out():
    z = np.arange(22_850) / 10 + 0.05
    width = np.select([z < 45, z < 2245], [800, 17], 700) / 10
    bars, counts = {2577: 13_000, 2413: 9000}, np.ones_like(z)
    for _ in range(12):
        stress = 0
        for M, layers in ((-11e9, {}), (-15e9, bars)):
            at, area = np.r_[z, list(layers)], np.r_[width * counts, list(layers.values())]
            axis = area @ at / area.sum()
            stress = stress + M * (axis - np.array([0, 45, 2245])) / (area @ (at - axis) ** 2)
        psi = stress[2] / stress[1]
        k = 7.81 - 6.29 * psi + 9.78 * psi**2
        slenderness = 2200 / 17 / (28.4 * np.sqrt(235 / 345 * k))
        rho, b_c = (slenderness - 0.055 * (3 + psi)) / slenderness**2, 2200 / (1 - psi)
        counts = (z < 45 + 0.4 * rho * b_c) | (z > 45 + b_c - 0.6 * rho * b_c)
    found = checks(run(PIER))
    assert "bending" not in found
    assert found["bottom-stress"].demand.m == approx(-stress[0], rel=1e-4)


def test_bending_with_shear_in_class_4():
    sheet = run(PIER, M_short_Ed="-14000 kNm", V_Ed="3900 kN")
    M_f, M_pl, V = (sheet[key].m for key in ("M_f_Rd", "M_pl_Rd", "V_bw_Rd"))
    expected = 30_500 / M_pl + (1 - M_f / M_pl) * (2 * 3900 / V - 1) ** 2
    assert checks(sheet)["bending-shear"].utilisation == approx(expected)


def test_a_yielding_web_adds_to_its_flange():
    hybrid = {**SYMMETRIC, "web_steel": "S235", "top_flange": "400 x 20 mm", "M_a_Ed": "3300 kNm"}
    found, plain = run(hybrid), run(hybrid, web_steel="S355")
    assert found["class.casting"].m == plain["class.casting"].m == 3
    top = "top-stress.casting"
    assert checks(found)[top].demand > checks(plain)[top].demand


def test_the_end_post_and_the_flanges_count_only_when_they_may():
    soft = run(end_post="non-rigid")
    assert soft["chi_w"].m == approx(0.83 / soft["lambda_bar_w"].m) and soft["V_Rd"] < run()["V_Rd"]
    helped = {**PIER, "flanges_in_shear": "yes"}
    assert run(helped)["V_Rd"] > run(PIER)["V_Rd"] and "welds" in " ".join(run(helped).warnings)
    assert run(helped, M_short_Ed="-14000 kNm")["V_Rd"].m == approx(run(PIER)["V_Rd"].m)


def test_shrinkage_and_temperature_count_in_an_elastic_check():
    elastic = {**SYMMETRIC, "method": "elastic", "epsilon_cs": "0"}
    plain, shrunk, cooled = (
        checks(run(elastic, **change))["top-stress"].demand
        for change in ({}, {"epsilon_cs": "0.0003"}, {"Delta_T": "-10 degC"})
    )
    assert shrunk > plain and cooled > plain


def test_tension_stiffening_takes_04_and_the_cracked_section():
    A_2 = A_a + 12_000
    I_2 = I_a + A_a * 12_000 / A_2 * 730**2
    added = 0.4 * 3.2 / (A_2 * I_2 / (A_a * I_a) * 0.012)
    plain = 3000e6 / 1.35 * 730 * A_a / A_2 / I_2
    assert checks(run(HOGGING))["service-bars"].demand.m == approx(plain + added)


def test_the_crack_limit_is_not_passed_off_as_finnish():
    assert any("0.3 mm" in warning for warning in run(PIER).warnings)
    tight = run(PIER, w_max="0.1 mm")
    assert not any("0.3 mm" in warning for warning in tight.warnings)
    assert checks(tight)["crack-width"].status == "fail"


@pytest.mark.parametrize(
    ("change", "gamma_G", "gamma_Q"),
    [
        ({}, 1.25, 1.35),
        ({"structure": "building"}, 1.15, 1.5),
        ({"annex": "EN", "traffic": "rail"}, 0.85 * 1.35, 1.2),
        ({"gamma_G": "1.035"}, 1.035, 1.35),
    ],
)
def test_service_moments_take_the_least_factors_and_say_so(change, gamma_G, gamma_Q):
    sheet = run(change)
    assert (sheet["M_a_Ek"].m, sheet["M_short_Ek"].m) == approx((9000 / gamma_G, 17500 / gamma_Q))
    assert "Service forces" in " ".join(sheet.warnings)


def test_a_characteristic_moment_that_is_too_small_is_pointed_out():
    assert "`M_short_Ek` is smaller" in " ".join(run(M_short_Ek="1300 kNm").warnings)
    assert "`M_short_Ek` is smaller" not in " ".join(run(M_short_Ek="13000 kNm").warnings)


def test_traffic_that_may_be_absent_closes_no_crack():
    empty, loaded = (run(PIER, M_short_Ed=f"{M} kNm", w_max="0.05 mm") for M in (0, 20_000))
    assert loaded["w_k"].m == approx(empty["w_k"].m, rel=0.02)  # the effective webs differ
    assert checks(loaded)["crack-width"].status == "fail"
    assert "other extreme" in " ".join(loaded.warnings)


def test_shrinkage_that_has_not_happened_relieves_nothing_but_still_cracks():
    plain, shrunk = (run(M_short_Ed="23500 kNm", M_sh_Ed=f"{M} kNm") for M in (0, -5000))
    for id in ("bending", "service-flange"):
        assert checks(shrunk)[id].utilisation == approx(checks(plain)[id].utilisation)
    assert shrunk.verdict == "fail" and "w_k" in shrunk and "w_k" not in plain
    assert run(M_sh_Ed="1000 kNm")["M_Ed"].m == approx(31_000)


def test_bottom_bars_alone_do_not_control_cracks_at_the_top():
    sheet = run(A_s_top="0 mm2", A_s_bottom="14000 mm2", M_long_Ed="0 kNm")
    assert checks(sheet)["least-bars"].status == "pass"
    assert checks(sheet)["least-top-bars"].status == "fail"


def test_a_finnish_deck_needs_two_percent_where_it_cracks():
    assert run()["rho_min"].m == 0.01
    assert run(PIER, M_short_Ed="-14000 kNm")["rho_min"].m == 0.02


def test_the_slab_force_that_a_moment_needs_gives_that_moment_back():
    for M in ("6000 kNm", "17500 kNm"):
        sheet = run(M_short_Ed=M)
        assert run(M_short_Ed=M, N_c=sheet["N_c_d"])["M_Rd"].m == approx(sheet["M_Ed"].m)


def test_the_elastic_moment_brings_the_first_fibre_to_yield():
    k = run()["k_el"].m
    sheet = run(method="elastic", M_long_Ed=f"{3500 * k} kNm", M_short_Ed=f"{17500 * k} kNm")
    assert checks(sheet)["bottom-stress"].utilisation == approx(1)


def test_the_linear_rule_lies_below_the_stress_blocks_and_few_studs_fail():
    linear, blocks = run(FLOOR), run(FLOOR, partial_rule="stress-blocks")
    expected = 463.985 + (linear["M_pl_Rd"].m - 463.985) * 1403 / 2613.75
    assert linear["M_Rd"].m == approx(expected, rel=1e-4) and linear["M_Rd"] < blocks["M_Rd"]
    assert checks(run(FLOOR, N_c="1300 kN"))["degree"].status == "fail"


def test_the_outstand_of_a_rolled_flange():
    assert run(FLOOR)["c_f.casting.top"].m == approx(64.7)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("h_p", {"h_p": "260 mm"}),
        ("haunch", {"h_p": "50 mm", "haunch": "50 mm"}),
        ("a_top", {"a_top": "300 mm"}),
        ("A_s_bottom", {"A_s_bottom": "300000 mm2"}),
        ("A_s_top", {"A_s_top": "90000 mm2", "bar_diameter": "12 mm"}),
        ("M_cast_Ed", {"M_cast_Ed": "-9000 kNm"}),
        ("M_long_Ek", {"M_long_Ed": "-3500 kNm", "M_long_Ek": "2800 kNm"}),
        ("profile", {"profile": "IPE 410"}),
        ("profile", {"profile": "100 x 50 x 5 x 40 x 20 mm"}),
    ],
)
def test_impossible_input_is_refused_by_name(name, change):
    with pytest.raises(calcs.InputError) as error:
        run(change)
    assert list(error.value.problems) == [name]


def test_a_profile_is_read_however_it_is_spelt():
    names = {run(FLOOR, profile=text).inputs.profile.name for text in ("HE 300 B", "heb300")}
    assert names == {"HEB300"}


@pytest.mark.parametrize(
    ("id", "status", "change"),
    [
        ("width", "outside", {"span": "12 m"}),
        ("width", "outside", {"structure": "building", "span": "6 m"}),
        ("slab-depth", "fail", {"h_p": "215 mm", "a_top": "15 mm", "A_s_bottom": "0 mm2"}),
        ("range.N_c", "outside", {"N_c": "100 kN", "M_a_Ed": "-9000 kNm", "M_short_Ed": "0 kNm"}),
    ],
)
def test_a_slab_that_cannot_be_relied_on_does_not_pass(id, status, change):
    assert checks(run(change))[id].status == status
