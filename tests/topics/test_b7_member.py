"""The rules of B7 against each other and against mechanics, and the two codes side by side."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcs
from calcs import quantity as q
from calcs.codes.b7 import members, plates
from tests.support.sheets import uses

UNIT = q(1, "MPa")
STRUT = dict.fromkeys(("M_Gk", "M_Qk"), "0 kNm") | dict.fromkeys(("V_Gk", "V_Qk"), "0 kN")


def member(**inputs):
    return calcs.calculate("b7-member", **inputs)


def test_the_sheet_says_what_b7_is_not_for():
    words = " ".join(member().warnings)
    assert all(part in words for part in ("repealed", "not for new design", "no weld formulas"))


def test_each_code_has_its_own_load_factors():
    sheet = member(member="secondary", consequence_class="CC3")
    assert sheet["M.B7"].m == pytest.approx(1.4 * 270)
    assert sheet["M_Ed.EN"].m == pytest.approx(1.1 * (1.15 * 140 + 1.5 * 130))
    assert member()["M.B7"].m == pytest.approx(1.6 * 270)


@pytest.mark.parametrize(
    ("curve", "factor"), [("A", 0.6656), ("B", 0.5970), ("C", 0.5399), ("D", 0.4671)]
)
def test_the_strut_curves_at_a_slenderness_of_1(curve, factor):
    beta = members.curve_parameter(alpha=members.IMPERFECTIONS[curve], lambda_bar=1)
    strength = members.buckling_strength(f_y=UNIT, beta=beta, lambda_bar=1)
    assert strength.m == pytest.approx(factor, abs=5e-5)


def test_a_stocky_column_has_the_same_resistance_in_both_codes():
    sheet = member(**STRUT, profile="HEB300", N_Gk="1000 kN")
    for mode in "yz":
        assert sheet[f"N_Rc.B7_{mode}"].m == pytest.approx(sheet[f"N_b_Rd.EN_{mode}"].m)
    assert sheet["N_Rc.B7_T"].m == pytest.approx(sheet["N_b_Rd.EN_T"].m, rel=2e-3)  # G differs


def test_the_class_3_limits_are_where_the_plates_start_to_buckle():
    steel = {"E": q(210, "GPa"), "nu": 0.3, "t": q(1, "mm")}
    cases = (4, 1.37, 0.72), (plates.outstand_factor(nu=0.3), 0.44, 0.71)
    for k, factor, limit in cases:
        sigma_el = plates.critical_stress(k=k, b=q(factor * (210e3 / 355) ** 0.5, "mm"), **steel)
        found = plates.slenderness(f_y=355 * UNIT, sigma_el=sigma_el)
        assert found.m == pytest.approx(limit, abs=1e-3)


def test_a_slender_beam_tends_to_its_elastic_moment():
    strength = members.lateral_strength(f_y=UNIT, lambda_bar_l=3.5, n=np.array([1.5, 2]))
    assert strength.m == pytest.approx(1 / 3.5**2, rel=0.02)


@pytest.mark.parametrize(
    "rule",
    [
        plates.effective_width,
        plates.compressive_strength,
        plates.type_1_shear,
        plates.type_2_shear,
        plates.critical_shear,
        plates.combined_strength,
    ],
)
def test_the_branches_of_a_plate_curve_meet(rule):
    x = np.linspace(0.1, 5, 9801)
    y = rule(**{name: UNIT if name == "f_d" else x for name in rule.symbols}).m
    assert np.abs(np.diff(y)).max() < 0.01 and y[-1] < 0.3 * y[0]


@pytest.mark.parametrize("N", [500, 1500, 3000])
def test_table_4_2_is_the_plastic_limit_of_thin_plates(N):
    """The flanges are lines h_f apart, and the web fills the distance between them."""
    sheet = member(flange="200 x 20 mm", web="300 x 15 mm", N_Gk=f"{N / 1.6} kN", L_z="1 m",
                   V_Gk="0 kN", V_Qk="0 kN")  # fmt: skip
    A, web = 12_500, 320 * 15
    pushed = 1000 * N / 355
    M = 355e-6 * (
        (A - web) * 160 + (web**2 - pushed**2) / 60 if pushed < web else (A - pushed) * 160
    )
    (check,) = (c for c in sheet.checks if c.id == "interaction.B7")
    assert check.criterion(**{**check.arguments, "M": q(M, "kNm")}) == pytest.approx(1)


def test_the_example_in_closed_form():
    sheet, I_z = member(), (2 * 16 * 250**3 + 500 * 8**3) / 12
    W_pl, I_t = 250 * 16 * 516 + 8 * 500**2 / 4, (2 * 239.92 * 16**3 + 500 * 8**3) / 3
    N_z = np.pi**2 * 210e3 * I_z / 4000**2
    M_el = N_z * np.sqrt(16 * 250**3 * 516**2 / 24 / I_z + 80e3 * I_t / N_z)
    W = (250 * 532**3 - 242 * 500**3) / (6 * 532)  # its restraints are too far apart to yield
    M_Rl = W * 355 / (1 + (W_pl * 355 / M_el) ** 1.5) ** (1 / 1.5)
    assert sheet["M_Rl.B7"].m_as("Nmm") == pytest.approx(M_Rl)


def test_the_effective_modulus_by_fibres():
    sheet = member(web="1200 x 6 mm", post_critical="yes")
    rho, z = sheet["rho_w.B7_bending"].m, np.arange(0, 1232, 0.01) + 0.005
    axis, width = sheet["z_e.B7_bending"].m, np.where(abs(z - 616) > 600, 250.0, 6.0)
    width[abs(z - (axis + 1216) / 2) < (1 - rho) * (1216 - axis) / 2] = 0
    assert width @ z / width.sum() == pytest.approx(axis, rel=1e-4)
    W_e = 0.01 * width @ (z - axis) ** 2 / (1232 - axis)
    assert sheet["W_e.B7_bending"].m == pytest.approx(W_e, rel=1e-4)
    assert member(web="1200 x 6 mm")["M_R.B7"] < 0.6 * sheet["M_R.B7"]


def test_a_point_load_at_the_very_end_halves_the_resistance():
    inner, end = (member(F_Gk="50 kN", c=c)["F_R.B7_patch"] for c in ("258 mm", "0 mm"))
    crippling = 32 * (355 * 210e3 * 2 * (250 / 160) ** 0.25 * (1 + 100 / 516)) ** 0.5
    assert inner.m_as("N") == pytest.approx(crippling)
    assert end.m == pytest.approx(inner.m / 2)


def test_a_bolt_of_grade_8_8_has_the_same_shear_resistance_in_both_codes():
    sheet = member(bolt="M20", shear_planes=2)
    assert sheet["F_Rv.B7_bolt"].m == pytest.approx(sheet["F_v_Rd_red.EN_bolt"].m)
    assert member(bolt="M20", thread="no")["F_Rh.B7_bolt"].m == pytest.approx(0.9 * 1.75 * 85.2)


def test_two_million_cycles_at_the_category_use_up_the_material_factor():
    found = uses(member(spectrum="80 MPa x 2e6", consequence_class="CC3"))
    assert found["fatigue.B7_fatigue"] == pytest.approx(1.6)
    assert found["fatigue.EN_fatigue"] == pytest.approx(1.35**3)


def test_bare_steel_fails_in_an_hour_of_fire_under_both_codes():
    sheet = member(profile="HEB300", fire_time="60 min")
    assert 900 < sheet["theta_a.B7_fire"].m < 928 and 920 < sheet["theta_a.EN_fire"].m < 945
    found = uses(sheet)
    assert min(found["yield.B7_fire"], found["out-of-plane.EN_fire"]) > 1


def test_too_slender_a_member_never_passes():
    assert member(M_Gk="1 kNm", M_Qk="0 kNm", L_z="100 m").verdict == "incomplete"
    assert member(**STRUT, flange="500 x 8 mm", N_Gk="1 kN").verdict == "incomplete"
    assert member(**STRUT, N_Gk="1 kN", L_z="15 m").verdict == "fail"


@settings(max_examples=15, deadline=None)
@given(st.sampled_from(["N_Gk", "V_Qk", "F_Qk"]), st.integers(1, 1500), st.integers(5, 14))
def test_more_load_never_turns_a_failure_into_a_pass(force, size, t_w):
    light, heavy = (member(web=f"500 x {t_w} mm", **{force: f"{k * size} kN"}) for k in (1, 1.2))
    assert light.verdict == "pass" or heavy.verdict != "pass"


def test_post_critical_strength_is_refused_under_repeated_load():
    with pytest.raises(calcs.InputError, match="post_critical"):
        member(spectrum="50 MPa x 1e6", post_critical="yes")


def test_a_narrow_flange_takes_its_crippling_term_outside_the_root():
    sheet = member(flange="200 x 40 mm", F_Gk="50 kN", s_s="0 mm")
    assert sheet["F_R_c.B7_patch"].m_as("N") == pytest.approx(
        32 * (355 * 210e3 * 5) ** 0.5 * 0.5**0.25
    )


@pytest.mark.parametrize("N", [0, 300, 3000])
def test_a_web_under_both_stresses_gets_no_more_than_the_elastic_interaction(N):
    """The reference is EN 1993-1-5 (10.6)."""
    sheet = member(web="900 x 8 mm", N_Gk=f"{N} kN", spectrum="50 MPa x 1e7")
    psi, u = sheet["psi.B7_web"].m, sheet["sigma_c.B7_web"].m / sheet["sigma_el.B7_web"].m
    v = 216e3 / 7200 / (5.34 * 189_800 * (8 / 900) ** 2)
    elastic = 1 / ((1 + psi) * u / 4 + np.hypot((3 - psi) * u / 4, v))
    assert elastic / 2**0.5 <= sheet["alpha_cr.B7_web"].m < elastic


def test_a_hot_web_that_buckles_in_shear_has_only_its_proof_strength():
    fire = {"fire_time": "60 min", "d_p": "20 mm"}
    slender, stocky = member(**fire), member(**fire, web="500 x 14 mm")
    theta = slender["theta_a.EN_fire"].m
    assert 400 < theta < 500
    assert slender["k_V.EN_fire"].m == pytest.approx(0.65 - 0.12 * (theta - 400) / 100)
    assert stocky["k_V.EN_fire"] == stocky["k_y_theta.EN_fire"]


def test_the_class_in_fire_follows_the_forces_in_fire():
    """Most of the moment is gone, and the web is left in nearly uniform compression."""
    sheet = member(web="500 x 9 mm", N_Gk="250 kN", M_Gk="0 kNm", M_Qk="200 kNm", L_z="2 m",
                   fire_time="60 min", d_p="25 mm")  # fmt: skip
    assert sheet["class.EN_fire"].m == 4 and sheet.verdict == "incomplete"


def test_a_weak_steel_is_warned_of_its_tensile_strength():
    assert any("tensile strength" in words for words in member(f_y="240 MPa").warnings)


@pytest.mark.parametrize("N", [300, 800])
def test_a_trace_of_moment_does_not_strengthen_a_strut(N):
    strut = STRUT | {"web": "400 x 8 mm", "L_y": "6.5 m", "L_z": "6.5 m", "N_Gk": f"{N} kN"}
    plain, bent = uses(member(**strut)), uses(member(**strut | {"M_Gk": "0.1 kNm"}))
    for id in ("buckling.B7_z", "buckling.EN_z", "axial.B7", "axial.EN"):
        assert bent[id] == pytest.approx(plain[id]), id


def test_a_point_load_spreads_no_further_than_the_end_of_the_welds():
    sheet = member(F_Gk="60 kN", s_s="50 mm", c="0 mm")
    assert sheet["q_Ed.EN_welds"].m == pytest.approx(1.35 * 60 / 0.066)


def test_a_yield_strength_above_the_grade_is_warned_of():
    assert "above the 235 MPa" in " ".join(member(steel="Fe 360", f_y="460 MPa").warnings)


def test_a_trace_of_moment_does_not_lift_a_hot_strut_out_of_class_4():
    strut = STRUT | {"profile": "HEA500", "N_Gk": "500 kN", "L_y": "4 m", "L_z": "2 m"}
    strut |= {"fire_time": "60 min", "d_p": "15 mm"}
    assert member(**strut).verdict == member(**strut | {"M_Gk": "1 kNm"}).verdict == "incomplete"
