"""The filled column: its limits, its easily missed rules, and independent solutions."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcs
from calcs.codes.en1994.fire_materials import CONCRETE_STRENGTH
from tests.support.sheets import check

FACTORS = {"phi_a_theta": 0.9, "phi_s_theta": 0.9, "phi_c_theta": 0.8}
FIRE = {"fire_class": "R60", "fire_ends": "middle-storey", "theta_bars": "421 degC", **FACTORS}
TABLE = {"fire_class": "R60", "fire_method": "tabulated", "length": "3 m", "e_y_top": "0 mm"}
STUB = {"tube": "323.9 x 6 mm", "length": "1.5 m", "e_y_top": "0 mm"}


def column(**inputs):
    return calcs.calculate("filled-column", **inputs)


@pytest.mark.parametrize(
    ("id", "inputs"),
    [
        ("wall", {"tube": "300 x 300 x 6 mm"}),
        ("wall", {"tube": "406.4 x 6 mm"}),
        ("concrete-class", {"concrete": "C55/67"}),
        ("steel-grade", {"f_y": "500 MPa"}),
        ("proportions", {"tube": "600 x 110 x 16 mm", "bar_count": 0}),
        ("greatest-steel", {"tube": "200 x 200 x 20 mm", "concrete": "C20/25", "bar_count": 0}),
        ("least-steel", {"tube": "1200 x 5 mm"}),
        ("slenderness.y", {"length": "16 m"}),
        ("low-shear.y", {"length": "0.4 m"}),
        ("introduction", {"load_path": "bearing", "A_1": "3000 mm2"}),
        ("fire", {"fire_class": "R60"}),
        ("fire", {**FIRE, "theta_bars": ""}),
        ("fire", {**FIRE, "fire_class": "R180"}),
        ("table-length", {**TABLE, "length": "9.5 m"}),
    ],
)
def test_beyond_a_limit_nothing_passes(id, inputs):
    assert check(column(**inputs), id).status == "outside"


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("bar_count", {"bar_count": 5}),
        ("bar_count", {"bar_count": 24, "tube": "168.3 x 5 mm"}),
        ("cover", {"cover": "140 mm"}),
        ("cover", {"cover": "0 mm", "corner_radius": "60 mm"}),
        ("corner_radius", {"corner_radius": "5 mm"}),
        ("tube", {"tube": "8 x 300 mm"}),
        ("factors", {"factors": "k_s = 0.6"}),
    ],
)
def test_impossible_input_is_named(name, inputs):
    with pytest.raises(calcs.InputError) as error:
        column(**inputs)
    assert list(error.value.problems) == [name]


def test_the_consequence_factor_is_on_the_permanent_load_too():
    assert column(consequence_class="CC3")["N_Ed"].m == pytest.approx(1.1 * column()["N_Ed"].m)


def test_the_age_of_the_finnish_values_is_told_only_where_they_are_used():
    assert "2007" in column().warnings[0]
    assert not column(annex="EN").warnings


def test_a_small_variable_load_does_not_hide_the_creep_under_permanent_load():
    alone, both = (column(N_Gk="1500 kN", N_Qk=Q) for Q in ("0 kN", "205 kN"))
    assert both["N_Ed"] > alone["N_Ed"]
    assert both["k_imp.y"] > alone["k_imp.y"]


@settings(max_examples=25)
@given(st.integers(-20, 20), st.integers(30, 90))
def test_the_design_moment_covers_the_elastic_beam_column(foot, length):
    sheet = column(e_y_foot=f"{5 * foot} mm", length=f"{100 * length} mm")
    N, critical = sheet["N_Ed"].m, sheet["N_cr_eff.y"].m
    kL, x = np.pi * np.sqrt(N / critical), np.linspace(0, 1, 201)
    ends = (0.1 * np.sin(kL * x) + foot / 200 * np.sin(kL * (1 - x))) / np.sin(kL)
    bow = length / 3000 * np.sin(np.pi * x) / (1 - N / critical)
    # The factor beta is an approximation, a few per cent low under equal end moments.
    assert sheet["M_Ed.y"].m >= 0.97 * N * np.max(ends + bow)


def test_turning_the_column_changes_nothing():
    common = {"length": "4 m", "bar_count": 6, **FIRE}
    one = column(tube="300 x 200 x 8 mm", e_y_top="60 mm", e_z_top="20 mm", **common)
    other = column(tube="200 x 300 x 8 mm", e_y_top="20 mm", e_z_top="60 mm", **common)
    assert one["M_pl_Rd.y"].m == pytest.approx(other["M_pl_Rd.z"].m)
    used = [sorted(check.utilisation for check in sheet.checks) for sheet in (one, other)]
    assert used[0] == pytest.approx(used[1])


def test_bars_near_the_centre_line_enter_the_equilibrium():
    sheet = column(bar_count=8)
    assert sheet["N_n.y"].m == pytest.approx(sheet["N_pm_Rd"].m)
    assert sheet["h_n.y"] < column()["h_n.y"]


def test_many_bars_change_the_curve_and_count_only_to_six_per_cent():
    sheet = column(bar_count=8, bar_diameter="32 mm")
    assert sheet["rho_s"].m == pytest.approx(0.06)
    assert (sheet["alpha"].m, sheet["e_0.y"].m) == pytest.approx((0.34, 6500 / 200))


def test_confinement_needs_a_short_round_column_with_a_nearly_centric_load():
    sheet = column(**STUB)
    slenderness = sheet["lambda_bar.y"].m
    steel, core = np.pi * 317.9 * 6, np.pi * 311.9**2 / 4 - 400 * np.pi
    gain = core * (4.9 - 18.5 * slenderness + 17 * slenderness**2) * 6 / 323.9 * 355 / 1.5
    loss = steel * 355 * (0.25 - 0.5 * slenderness)
    assert (sheet["N_A"] - sheet["N_pl_Rd"]).m == pytest.approx((gain - loss) / 1000)
    for change in ({"length": "5 m"}, {"e_y_top": "33 mm"}, {"tube": "300 x 300 x 8 mm"}):
        plain = column(**STUB | change)
        assert plain["N_A"] == plain["N_pl_Rd"]


def test_the_gain_from_compression_is_not_used_unless_asked_for():
    light = {"N_Gk": "400 kN", "N_Qk": "400 kN"}
    assert column(**light)["mu_d.y"].m == 1
    assert column(**light, moment_source="axial-force")["mu_d.y"].m > 1.05


def test_high_strength_steel_lowers_alpha_M():
    assert column(steel="S420")["alpha_M"].m == 0.8


@pytest.mark.parametrize("inputs", [{"N_Gk": "9000 kN", "length": "2 m"}, {"length": "13 m"}])
def test_a_load_beyond_the_squash_or_critical_load_fails(inputs):
    assert column(**inputs).verdict == "fail"


def test_dowels_get_no_help_from_bond_and_their_shank_counts():
    sheet = column(load_path="dowels", dowel_count=2)
    shank = 0.8 * 450 * np.pi * 64 / 1.25 / 1000
    assert check(sheet, "introduction").utilisation == pytest.approx(sheet["N_c_Ed"].m / 2 / shank)
    assert sheet["P_Rd_2"].m == pytest.approx(0.25 * 256 * np.sqrt(50 * 35_000) / 1250)


def test_hot_materials():
    assert CONCRETE_STRENGTH.at(calcs.quantity(500, "degC")).m == 0.6
    hot = FIRE | {"theta_bars": "500 degC"}
    assert column(**hot)["k_y_s"].m == 0.78
    assert column(**hot, reinforcement="B500K")["k_y_s"].m == 0.67
    assert column(**hot)["theta_a"].m == pytest.approx(945, abs=0.5)


def test_a_tube_far_cooler_than_the_fire_is_told_beside_the_verdict():
    cool, hot = (column(**FIRE, theta_tube=theta) for theta in ("400 degC", "890 degC"))
    assert "fire protection" in cool.warnings[-1]
    assert cool.warnings[:-1] == hot.warnings


def test_snow_keeps_its_frequent_value_in_a_finnish_fire():
    snow = FIRE | {"load_category": "snow"}
    assert (column(**snow)["psi_fi"].m, column(**snow, annex="EN")["psi_fi"].m) == (0.5, 0.2)


def test_the_fire_table_takes_a_weakened_column():
    sheet = column(**TABLE, tube="300 x 300 x 16 mm", bar_count=8, bar_diameter="25 mm")
    assert [sheet[f"{name}.fire"].m for name in ("f_y", "t", "L")] == [235, 12, 6]
    assert sheet["A_s.fire"].m == pytest.approx(0.03 * sheet["A_i"].m)
    assert sheet["eta_fi_t"].m == 0.47
    level = sheet["N_fi_Ed"].m / sheet["N_b_Rd.fire"].m
    assert check(sheet, "buckling.fire").utilisation == pytest.approx(level / 0.47)


def test_a_column_that_meets_no_row_of_the_fire_table_fails():
    assert check(column(**TABLE, bar_count=0), "table-bars").status == "fail"


def test_a_core_cooler_than_the_table_is_told_beside_the_verdict():
    long = FIRE | {"fire_class": "R120"}
    assert any("575 °C" in text for text in column(**long, theta_concrete="200 degC").warnings)
    assert column(**long, theta_concrete="600 degC").warnings == column(**long).warnings


@pytest.mark.parametrize(("rating", "least"), [("R90", 385), ("R180", 435)])
def test_a_tube_that_the_table_lacks_is_set_against_its_coolest(rating, least):
    own = FIRE | {"tube": "300 x 300 x 10 mm", "fire_class": rating, "theta_concrete": "20 degC"}
    assert f"at least {least} °C" in " ".join(column(**own).warnings)
