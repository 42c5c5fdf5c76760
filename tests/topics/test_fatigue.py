"""Fatigue against closed forms, and the slips that are easily made."""

import numpy as np
import pytest

import calcs
from calcs.report.record import full_record
from tests.support.sheets import check

SIMPLE = {"spans": "30 m", "W": "6e7 mm3", "detail_category": 80}


def run(**inputs):
    return calcs.calculate("fatigue", **inputs)


def values(*keys, **inputs):
    sheet = run(**inputs)
    return pytest.approx([sheet[key].m for key in keys], rel=1e-6)


def properties(cracked):
    """A, centroid and I of the example's section, in millimetres."""
    parts = [(950 * 45, 22.5, 45), (16 * 1900, 995, 1900), (500 * 25, 1957.5, 25)]
    parts += [] if cracked is None else [(8000, 2185, 0), (6000, 2035, 0)]
    parts += [(5000 * 280 * 34 / 210, 2110, 280)] * (cracked is False)
    A, z, h = np.array(parts).T
    centroid = A @ z / A.sum()
    return A.sum(), centroid, A @ ((z - centroid) ** 2 + h**2 / 12)


def test_a_simple_span_in_closed_form():
    factor = (2.55 - 0.7 * 20 / 70) * 0.85
    assert [2736, 45.6, factor] == values("M_max", "Delta_sigma_p", "lambda", **SIMPLE)
    assert check(run(**SIMPLE), "direct-fatigue").utilisation == pytest.approx(
        factor * 45.6 * 1.35 / 80
    )


def test_the_lever_rule():
    twin = {**SIMPLE, "girder_positions": "-2.5; 2.5 m", "carriageway_width": "9 m"}
    assert values("eta", "M_max", **twin) == [1.1, 2736 * 1.1]
    assert values("eta", **twin, girder=2, y_lane="-1.5 m") == [0.2]


def test_the_cap_at_a_support_is_above_two():
    spans = {"spans": "80 + 80 m", "traffic_category": 1}
    assert values("lambda_max", "lambda", **spans, x="80 m") == [2.7, 2.2 * 1.22]
    assert values("lambda", **spans, x="2 m") == [2.0]


def test_shear_in_a_span_takes_part_of_its_length():
    assert values("L.shear", "L", detail="web-weld") == [16, 40]


def test_where_the_curves_end():
    short = {"spans": "8 m", "Delta_sigma_p": "10 MPa"}
    assert run(**short).verdict == "incomplete"
    assert values("lambda", **short, lambda_1=2.7) == [2.7 * 0.85]
    long = {"spans": "100 m", "Delta_sigma_p": "10 MPa"}
    assert (run(**long).verdict, run(**long, annex="EN").verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(("span", "factor"), [(39, 0.85), (45, 0.87), (61, 0.93)])
def test_the_finnish_type_of_traffic_follows_the_longest_span(span, factor):
    assert [factor] == values("lambda_2", spans=f"20 + {span} m")


def test_studs_have_their_own_volume_factor():
    traffic = {"part": "studs", "traffic_category": 4, "traffic_type": "long"}
    assert values("lambda_v_2", "lambda_2", "lambda_v", **traffic) == [0.72, 0.59, 1.55 * 0.72]
    assert values("N_obs", **traffic, annex="EN") == [50_000]


def test_studs_near_a_joint_take_the_signed_range_and_the_amplification():
    sheet = run(part="studs", spans="30 m", x="3 m")
    V_max, V_min = 120 * (27 + 25.8 + 19.8 + 18.6) / 30, -120 * (3 + 1.8) / 30
    _, z, inertia = properties(cracked=False)
    S = 5000 * 280 * 34 / 210 * (2110 - z) + 8000 * (2185 - z) + 6000 * (2035 - z)
    flow = 1.55 * 0.90 * 1.15 * (V_max - V_min) * 1e3 * S / inertia
    assert sheet["Delta_tau_E2.uncracked"].m == pytest.approx(flow * 250 / (3 * np.pi * 121))
    assert values("phi_2", part="studs", x="3 m", joint_distance="6 m") == [1.0]


@pytest.mark.parametrize("spans", [(60, 38, 60), (40, 40, 40), (20, 50, 30)])
@pytest.mark.parametrize("part", [{"part": "studs"}, {"detail": "web-weld"}])
def test_on_a_pier_the_worse_side_governs(spans, part):
    def worst(x):
        sheet = run(**part, spans="; ".join(map(str, spans)) + " m", x=f"{x} m", M_0="-5000 kNm")
        return max(c.utilisation for c in sheet.checks if "together" in c.title)

    for pier in np.cumsum(spans)[:-1]:
        assert worst(pier) == pytest.approx(max(worst(pier - 1e-3), worst(pier + 1e-3)), rel=2e-3)


def test_what_the_studs_cannot_pass_without():
    assert run(part="studs", d="30 mm").verdict == "incomplete"
    shank = {"part": "studs", "Delta_tau_p": "30 MPa"}
    assert (run(**shank).verdict, run(**shank, x="33 m").verdict) == ("pass", "incomplete")


def test_a_railway_cross_girder_has_its_own_dynamic_factor():
    member = {"traffic": "rail", "Delta_sigma_p": "40 MPa", "critical_length": "6 m"}
    assert run(**member).verdict == "incomplete"
    assert values("phi_2", **member, L_Phi="9 m") == [1.44 / 2.8 + 0.82]


def test_stud_and_flange_can_each_pass_and_fail_together():
    sheet = run(part="studs", Delta_tau_p="45 MPa", Delta_sigma_p="22 MPa")
    u_tau, u_sigma = 45 * 1.55 * 0.9 * 1.25 / 90, 22 * 2.25 * 0.85 * 1.35 / 80
    assert [c.utilisation for c in sheet.checks] == pytest.approx(
        [u_tau, u_sigma, (u_tau + u_sigma) / 1.3]
    )
    assert [c.status for c in sheet.checks] == ["pass", "pass", "fail"]


def test_only_unwelded_steel_is_relieved_in_compression():
    pressed = {"spans": "30 m", "W": "6e7 mm3", "sigma_0": "-20 MPa"}
    assert values("Delta_sigma_red", **pressed, detail="rolled") == [25.6 + 0.6 * 20]
    welded = run(**pressed, detail="stiffener")
    assert "Delta_sigma_red" not in welded and welded.inputs.unused() == ["sigma_0"]
    record = {"method": "history", "history": "-100; 50 MPa", "sigma_0": "0 MPa"}
    sheet = run(**record, detail="preloaded-splice")
    assert sheet["N_R"].m == pytest.approx(2e6 * (112 / 1.35 / 110) ** 3)


@pytest.mark.parametrize(
    ("inputs", "strength"),
    [
        ({"detail": "butt"}, 80 * (25 / 45) ** 0.2),
        ({"detail": "butt", "flange": "top"}, 80),
        ({"detail_category": 90}, 90),
        ({"detail_category": "90 MPa", "t": "50 mm"}, 90 * 0.5**0.2),
        ({"detail": "cover-plate"}, 40),
        ({"detail": "cover-plate-tested"}, 71),
        ({"detail": "cover-plate-tested", "annex": "EN"}, 56),
        ({"detail": "cut-edge", "steel": "S355J2W"}, 125),
        ({"detail": "bolt-tension", "t": "36 mm", "W": "1 m3"}, 36 * (30 / 36) ** 0.25),
    ],
)
def test_strengths(inputs, strength):
    assert [strength] == values("Delta_sigma_c", **inputs)


def test_the_railway_factor_for_two_tracks_multiplies_the_range_from_both():
    rail = {"traffic": "rail", "spans": "30 m", "eta_2": 1}
    assert values("Delta_sigma_p", "lambda", "lambda_max", **rail, Delta_sigma_p="50 MPa") == [
        100,
        0.65 * (0.12 + 0.88 / 16) ** 0.2,
        1.4,
    ]
    # LM71 with an axle at midspan: four axles, and 80 kN/m on 12.6 m and 11 m at the ends
    M = 250 * (7.5 + 2 * 6.7 + 5.9) + 80 * (12.6**2 + 11**2) / 4
    assert run(**rail, W="1 m3")["M_max"].m == pytest.approx(2 * M, rel=2e-3)


def test_railway_studs_and_bars_need_their_own_factors():
    light = {"traffic": "rail", "Delta_sigma_p": "5 MPa"}
    studs = {**light, "part": "studs", "Delta_tau_p": "5 MPa"}
    assert (run(**studs).verdict, run(**studs, lambda_v_1=0.9).verdict) == ("incomplete", "pass")
    bars = {**light, "part": "bars"}
    assert (run(**bars).verdict, run(**bars, lambda_s=0.9).verdict) == ("incomplete", "pass")


@pytest.mark.parametrize(("M_0", "cracked"), [("-6000 kNm", True), ("6000 kNm", False)])
def test_the_empty_bridge_decides_whether_the_slab_is_cracked(M_0, cracked):
    sheet, (_, z, inertia) = run(x="32 m", M_0=M_0, flange="top"), properties(cracked)
    swing = (sheet["M_max"] - sheet["M_min"]).m * 1e6
    assert sheet["Delta_sigma_p"].m == pytest.approx(swing * (1945 - z) / inertia)


def test_a_top_flange_in_tension_at_both_extremes_passes_through_zero():
    sheet = run(x="38 m", M_0="0 kNm", flange="top", b_eff="12 m", bottom_flange="400 x 20 mm")
    extremes = sheet["sigma_p_max"].m, sheet["sigma_p_min"].m
    assert min(extremes) > 0 and sheet["Delta_sigma_p"].m == max(extremes)


def test_shear_in_the_web_welds():
    sheet, (_, z, inertia) = run(detail="web-weld"), properties(cracked=False)
    flow = sheet["Delta_V"].m * 1e3 * 950 * 45 * (z - 22.5) / inertia
    assert sheet["Delta_tau_p"].m == pytest.approx(flow / 12)
    u = [check(sheet, f"{name}-fatigue").utilisation for name in ("direct", "shear", "combined")]
    assert u[2] == pytest.approx(u[0] ** 3 + u[1] ** 5)
    assert run(detail="web-weld", W="1 m3").verdict == "incomplete"


@pytest.mark.parametrize("M_0", [-6000, 0, 6000])
def test_bars_in_each_sign_case(M_0):
    sheet = run(part="bars", x="32 m", M_0=f"{M_0} kNm")
    (A_a, _, I_a), (_, z_1, I_1), (A_2, z_2, I_2) = map(properties, (None, False, True))
    high, low = (1e6 * (M_0 + 1.75 * sheet[key].m) for key in ("M_max", "M_min"))
    stiffening = 0.2 * 3.2 / (A_2 * I_2 / (A_a * I_a) * 14_000 / (5000 * 280))

    def stress(M):
        if M >= 0:
            return -M * (2185 - z_1) / I_1
        return (-low * (2185 - z_2) / I_2 + stiffening) * M / low

    assert sheet["Delta_sigma_s_f"].m == pytest.approx(stress(low) - stress(high))
    assert sheet["lambda_s"].m == pytest.approx(1.2 * 1.25 * 0.94 * 0.25 ** (1 / 9))


def test_unlimited_life():
    sheet = run(**SIMPLE, method="FLM1", carriageway_width="3 m")
    M = 210 * (7.5 + 6.9) + 2.7 * 3 * 30**2 / 8
    assert check(sheet, "unlimited-life").utilisation == pytest.approx(
        M / 60 / (0.4 ** (1 / 3) * 80 / 1.35)
    )


def test_the_greatest_range():
    sheet = run(method="spectrum", spectrum="540 MPa x 1", t="10 mm")
    assert [c.status for c in sheet.checks] == ["pass", "fail"]
    M = 0.75 * 300 * (7.5 + 6.9) + 0.4 * 9 * 3 * 30**2 / 8
    assert values("Delta_sigma_fre", **SIMPLE, carriageway_width="3 m") == [M / 60]


def test_flm4_against_stepping_the_lorries_over_the_span():
    lorries = [
        ([70, 130], [4.5], 20), ([70, 120, 120], [4.2, 1.3], 5),
        ([70, 150, 90, 90, 90], [3.2, 5.2, 1.3, 1.3], 50), ([70, 140, 90, 90], [3.4, 6, 1.8], 15),
        ([70, 130, 90, 80, 80], [4.8, 3.6, 4.4, 1.3], 10),
    ]  # fmt: skip
    knee, damage = 80 / 1.35 * 0.4 ** (1 / 3), 0
    for axles, gaps, share in lorries:
        x = np.arange(0, 50, 0.1)[:, None] - np.cumsum([0, *gaps])
        ratio = (np.interp(x, [0, 15, 30], [0, 7.5, 0]) @ axles).max() / 60 / knee
        damage += (ratio > 0.05**0.2) * share * 5e5 / 5e6 * ratio ** (3 if ratio > 1 else 5)
    assert [damage, 100 / damage] == values(
        "D", "t_life", **SIMPLE, method="FLM4", traffic_type="long"
    )


def test_axles_far_apart_make_a_cycle_each_in_each_lane():
    lorry = {"method": "FLM4", "lorries": "2 x 800 kN / 40 m / 100 %", "N_obs": 100, **SIMPLE}
    each = 1e4 / (2e6 * (80 / 1.35 / 100) ** 3)
    assert [2 * each] == values("D", **lorry)
    assert [2 * each * 1.125] == values("D", **lorry, eta_2=0.5)


def test_remaining_life():
    load = {"method": "spectrum", "spectrum": "80 MPa x 4e6", "factors": "gamma_Mf = 1"}
    assert values("D", "D_past", "t_rest", **load, age="30 years") == [2, 0.6, 20]
    assert values("D", "t_rest", **load, age="30 years", D_past=0.1) == [1.5, 45]


@pytest.mark.parametrize(
    "spectrum",
    [
        "100 MPa x 1e5; 20 MPa x 1e9",
        "100 MPa, 100 000; 20 MPa, 1e9",
        "1e5 x 100 MPa, 1e9 x 20 MPa",
        [["100 MPa", 100_000], ("20 MPa", "1e9 cycles")],
        "[['100 MPa', 100000], ['20 MPa', 1e9]]",
        {"100 MPa": 1e5, "20 MPa": 1e9},
    ],
)
def test_ways_to_type_a_spectrum(spectrum):
    assert values("D", method="spectrum", spectrum=spectrum) == [0.05 * (1.35 * 100 / 80) ** 3]


@pytest.mark.parametrize(
    "inputs",
    [
        {"method": "history", "history": "5; 5 MPa"},
        {"method": "spectrum", "spectrum": "0 MPa x 0"},
        {"method": "FLM4", "x": "0 m"},
        {"x": "104 m"},
    ],
)
def test_no_stress_is_a_sheet_too(inputs):
    sheet = run(**inputs)
    assert full_record(sheet)["verdict"] == "pass" and sheet.checks[0].utilisation == 0
    assert inputs.get("method") == "spectrum" or any(
        "no moment" in text or "are equal" in text for text in sheet.warnings
    )


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("x", {"x": "105 m"}),
        ("part", {"part": "studs", "method": "FLM4"}),
        ("traffic", {"traffic": "rail", "method": "FLM1"}),
        ("t", {"detail": "butt", "W": "1 m3"}),
        ("t", {"detail": "butt", "t": "10 mm"}),
        ("pitch", {"part": "studs", "pitch": "20 mm"}),
        ("studs_per_row", {"part": "studs", "studs_per_row": 12, "top_flange": "250 x 20 mm"}),
        ("y_lane", {"girder_positions": "-2; 2 m", "y_lane": "-4 m"}),
        ("detail", {"detail": "bolt-shear"}),
        ("girder", {"girder_positions": "-2; 2 m", "girder": 3}),
        ("lorries", {"lorries": "70; 130 kN / 4.5 m / 90 %"}),
        ("spectrum", {"spectrum": "100 x 1e5"}),
        ("design_life", {"method": "FLM4", "age": "120 years"}),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(calcs.InputError) as error:
        run(**inputs)
    assert list(error.value.problems) == [name]


def test_the_midspan_factor_falls_no_further_beyond_80_m():
    assert values("lambda_1", spans="150 m") == [1.85]
    assert values("lambda_1", spans="100 + 100 m", x="100 m") == [2.4]


def test_heavy_lorries_of_your_own_are_not_capped_away():
    lorries = "80; 8 x 85 kN / 3.5; 1.35; 1.35; 4; 1.35; 5; 1.35; 1.35 m / 100 %"
    assert values("lambda", lorries=lorries) == [2.25 * 760 / 480]
    assert run(lorries=lorries).verdict == run(lorries=lorries, method="FLM4").verdict == "fail"


def test_a_lone_slow_lane_is_told_under_the_en_rules():
    assert ["eta_2" in " ".join(run(annex="EN", eta_2=n).warnings) for n in (0, 1)] == [True, False]
