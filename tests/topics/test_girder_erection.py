"""Erection: the search against brute force, and the rules that are easy to get wrong."""

from functools import cache

import numpy as np
import pytest

import calcs
from calcs.codes.en1993 import i_section
from calcs.core.blocks import Table
from calcs.core.units import from_si, si
from calcs.mechanics.launching import Load
from calcs.topics._scope import Scope
from calcs.topics._segments import pieces
from calcs.topics.girder_erection.checks import Plates, bend
from tests.support.contact import resting_beam
from tests.support.sheets import use

E = 210e9
UNIFORM = "all | 500 x 20 mm | 1500 x 12 mm | 600 x 20 mm | S355J2"
PLAIN = {"segments": UNIFORM, "added_weight": "0.86 kN/m"}  # 4 kN/m


@cache
def run(**inputs):
    return calcs.calculate("girder-erection", **inputs)


def governing(sheet):
    """The table of governing places, by check and column."""
    blocks = (block for section in sheet.sections for block in section.blocks)
    table = next(b for b in blocks if isinstance(b, Table) and b.title.startswith("Where each"))
    return {row[0]: dict(zip(table.header, row, strict=True)) for row in table.rows}


def resistances(inputs, piece, sagging):
    sheet = inputs.new_sheet()
    sheet.section("any", "")
    plates = Plates(sheet, inputs, i_section.girder(sheet, piece.shape, piece.steel))
    bent = bend(Scope(sheet, M_Ed=from_si(1e3, "kNm"), V_Ed=from_si(0.0, "kN")), plates, sagging)
    return [si(r) for r in (bent.strut["M_b_Rd"], bent.M_c_Rd, bent.result.V_Rd, plates.F_Rd)]


def stress_ratio(shape):
    """The greater of a flange's stress under a sideways moment over that under a vertical one."""
    _, z, inertia = shape.gross
    arms = ((shape.top, si(shape.h) - z), (shape.bottom, z))
    return max(6 / (si(t) * si(b) ** 2) / (arm / inertia) for (b, t), arm in arms)


def test_the_governing_positions_by_brute_force():
    """A continuous beam is stepped across, with no knowledge of events or of critical sections."""
    sheet = run(
        spans="24; 33 m", nose_length="11 m", bed_spacing="21 m",
        segments=f"{UNIFORM}; 40 to 57 m | 400 x 16 mm | 1500 x 10 mm | 420 x 18 mm",
    )  # fmt: skip
    girder, edges = pieces(sheet.inputs.segments, sheet.inputs.spans), np.array([0, 40, 57, 68.0])
    EI = E * np.array([*(piece.shape.gross.I for piece in girder), 0.015])
    g = np.array([*(78.5e3 * piece.shape.gross.A + 1e3 for piece in girder), 2.5e3])
    table = np.array([[resistances(sheet.inputs, p, way) for way in (False, True)] for p in girder])
    h, k_f = np.array([[[si(p.shape.h)], [stress_ratio(p.shape)]] for p in girder]).swapaxes(0, 1)
    w_x, w_g = si(sheet["w_x"]), si(sheet["w_g"])
    cases = [
        (1.35 * 1.1 * g, 0.0, 0.0),
        (1.25 * 1.1 * g + 1.5 * w_g, 1.5 * w_x, 1.5 * 0.6 * 0.2 * g @ np.diff(edges)),
    ]

    def at(p):
        s = np.array([-63, -42, -21, 0, 24, 57]) + 68 - p
        s = s[(s > 0) & (s < 68)]
        x = np.concatenate([s, np.arange(0.25, 57, 0.5), [34, 39.999, 40.001, 46]])
        x, count = x[x < 57], np.count_nonzero(s < 57)
        kind = (x > 40).astype(int)
        shared = np.array([x <= 46, x >= 34])  # within a bay of each section
        _, plan, start = resting_beam(edges, np.ones(3), s, Load(np.ones(3)), lifts=False)
        M_z, found = abs(plan.moment(x - start)), []
        for q, w, N in cases:
            R, beam, origin = resting_beam(edges, EI, s, Load(q))
            M, V = beam.moment(x - origin), beam.shear(x - origin)
            V[:count] = np.maximum(abs(V[:count]), abs(V[:count] - R[:count]))
            on_each = abs(M) + (w * M_z / 5.5 + N) * h + k_f * w * 6**2 / 16
            M_Ed, way = np.choose(kind, on_each), (M > 0).astype(int)
            buckling = shared * on_each / table[:, way, 0]
            _, M_c, V_Rd, F_Rd = table[kind, way].T
            patch = R[:count] / F_Rd[:count]
            both = (patch + 0.8 * (M_Ed / M_c)[:count]) / 1.4 * (M[:count] < 0)
            found.append([np.max(u) for u in (buckling, abs(V) / V_Rd, patch, both)])
        return np.max(found, axis=0)

    steps = np.arange(0.13, 68, 0.5)
    coarse, places = np.array([at(p) for p in steps]), governing(sheet)
    checks = {
        "buckling": "Flange buckling", "shear": "Shear", "patch": "Patch load",
        "patch-bending": "Patch with bending",
    }  # fmt: skip
    at = cache(at)
    for n, (id, title) in enumerate(checks.items()):
        fine = steps[coarse[:, n].argmax()] + np.arange(-0.495, 0.5, 0.02)
        best, p = max((at(p)[n], p) for p in fine)
        assert best * (1 - 1e-4) <= use(sheet, id) <= best * 1.002, id
        reported = si(places[title]["p"])
        assert max(at(reported + side)[n] for side in (-2e-3, 2e-3)) >= best * (1 - 1e-4), id
        if id.startswith("patch"):  # the others stay level while the thin part overhangs
            assert reported == pytest.approx(p, abs=0.03), id
    assert sheet.governing.id == "overturning"  # just before the tip crosses the longer span
    assert sheet["p_gov"].m == pytest.approx(57, abs=2e-3)


@pytest.mark.parametrize("web", ["1900 x 10 mm", "900 x 20 mm"])
def test_each_printed_check_gives_what_the_search_found(web):
    segments = f"all | 500 x 25 mm | {web} | 600 x 30 mm | S355NL; piers 10 % | | | | S420NL"
    sheet = run(segments=segments, settlement="30 mm")
    places = governing(sheet)
    ids = ("bending.", "top-stress", "bottom-stress", "bending-shear")
    bending = max(check.utilisation for check in sheet.checks if check.id.startswith(ids))
    assert f"{bending:.2f}" == places["Bending"]["Use"]
    assert f"{use(sheet, 'buckling'):.2f}" == places["Flange buckling"]["Use"]
    assert f"{use(sheet, 'patch-shear'):.2f}" == places["Patch with shear"]["Use"]


def test_a_section_that_governs_nothing_still_keeps_to_its_limits():
    sheet = run(segments=f"{UNIFORM}; 0 to 0.3 m | 900 x 60 mm | 1420 x 5 mm | 900 x 60 mm")
    assert any(c.id.startswith("flange-induced") and c.status == "fail" for c in sheet.checks)


def test_the_flange_buckles_on_the_short_plateau_with_gamma_M1():
    sheet, at = run(**PLAIN), "flange_A_hogging"
    N_cr = np.pi**2 * E * 0.02 * 0.6**3 / 12 / 6**2
    slenderness = np.sqrt(si(sheet[f"N_Rk.{at}"]) / N_cr)
    Phi = 0.5 * (1 + 0.76 * (slenderness - 0.2) + slenderness**2)
    chi = 1 / (Phi + np.sqrt(Phi**2 - slenderness**2))
    assert sheet[f"M_b_Rd.{at}"].m == pytest.approx(chi * sheet["M_c_Rd.A_hogging"].m / 1.1)


def test_no_frame_is_stiff_enough_to_beat_the_euler_load_between_frames():
    rigid, stiff, soft = (run(**PLAIN, C_d=C_d) for C_d in ("", "1e7 kN/m", "300 kN/m"))
    assert use(stiff, "buckling") == pytest.approx(use(rigid, "buckling"))
    assert use(soft, "buckling") > 1.2 * use(rigid, "buckling")


def test_shear_counts_neither_a_rigid_end_post_nor_the_flanges():
    sheet = run(**PLAIN)
    slenderness = 1500 / (37.4 * 12 * np.sqrt(235 / 355) * np.sqrt(5.34 + 4 / 16))
    V_Rd = 0.83 / slenderness * 355 * 1500 * 12 / (np.sqrt(3) * 1.1)
    assert slenderness > 1.08
    assert si(sheet["V_Rd.A_hogging"]) == pytest.approx(V_Rd, rel=1e-3)


def test_weight_alone_governs_a_heavy_girder_with_both_its_factors():
    sheet = run(segments=UNIFORM, added_weight="46.86 kN/m", nose_length="0 m")
    assert governing(sheet)["Patch load"]["Case"] == "E1"
    lift = run(segments=UNIFORM, added_weight="46.86 kN/m", method="lift")
    assert lift["R_Ed"].m == pytest.approx(1.35 * 1.1 * 50 * 15)
    M_Ed = next(check.demand for check in lift.checks if check.id == "buckling")
    assert M_Ed.m == pytest.approx(1.35 * 1.1 * 50 * (18**2 / 8 - 6**2 / 2))


def test_shear_adds_to_the_patch_load_where_it_comes_from_one_side():
    sheet = run(segments=f"{UNIFORM}; 0 to 0.5 m | | 1500 x 3 mm")
    place = governing(sheet)["Patch with shear"]
    F, V = place["F_Ed"].m, place["V_Ed"].m  # in whole kilonewtons
    V_Rd = sheet["V_bw_Rd.A"].m
    shear = V / V_Rd * (1 - F / (2 * V)) ** 1.6
    expected = shear + F / sheet["F_Rd.patch.A"].m
    assert shear > 0.05 and use(sheet, "patch-shear") == pytest.approx(expected, rel=1e-2)
    assert use(sheet, "patch-shear") > use(sheet, "patch")


def test_a_stocky_web_over_a_bearing_gets_no_help_from_m_2():
    segments = "all | 300 x 30 mm | 400 x 25 mm | 300 x 30 mm | S355J2"
    sheet = run(segments=segments, spans="12; 12 m", nose_length="6 m", s_s="100 mm")
    l_y = 100 + 60 * (1 + np.sqrt(12))
    assert si(sheet["F_Rd.patch.A"]) == pytest.approx(si(sheet["f_yw.A"]) * l_y * 25e-6 / 1.1)


@pytest.mark.parametrize(("bearings", "mu"), [("sliding", 0.2), ("rollers", 0.05)])
def test_the_pull_is_the_friction_of_all_bearings(bearings, mu):
    sheet, G = run(**PLAIN, bearings=bearings, gradient="3 %"), 4 * 117 + 2.5 * 18
    wind = 1.5 * 0.8 * 0.25 * sheet["w_x"].m * 135
    assert sheet["F_pull_Ed"].m == pytest.approx(2 * G * (1.5 * mu + 1.25 * 1.1 * 0.03) + wind)


def test_one_factor_on_the_whole_girder_would_hide_overturning():
    sheet = run(**PLAIN, method="lift", lifting_points="4; 16.2 m")
    wind = 1.5 * sheet["w_g"].m * (13.8**2 + 16.2**2)
    held = 0.9 * 4 * 16.2**2
    assert use(sheet, "overturning") == pytest.approx((1.15 * 1.1 * 4 * 13.8**2 + wind) / held)
    assert sheet["u_single"].m == pytest.approx((0.9 * 4 * 13.8**2 + wind) / held)
    assert sheet["u_single"].m < 1 and sheet.verdict == "fail"


def test_the_tip_of_a_girder_on_two_bearings():
    sheet = run(**PLAIN, spans="40; 30 m", nose_length="0 m", bed_spacing="45 m")
    EI = E * pieces(sheet.inputs.segments, sheet.inputs.spans)[0].shape.gross.I
    assert sheet["p.tip"].m == pytest.approx(70, abs=0.01)
    expected = 4e3 * 30 * (3 * 30**3 + 4 * 30**2 * 40 - 40**3) / (24 * EI)
    assert si(sheet["w_tip"]) == pytest.approx(expected, rel=1e-3)


def test_the_stage_sets_the_least_wind_and_snow_has_its_floor():
    stages = ("3 days inland", "3 days on the coast", "up to a year")
    assert [run(method="lift", stage=stage)["v_b"].m for stage in stages] == [15, 20, 25]
    assert run(method="lift", snow="0.1 kN/m2", formwork_width="3 m")["q_sn"].m == 1.5


def test_the_chord_buckles_by_bending_and_twist_together():
    sheet = run()
    y_0, i_0 = (si(sheet[f"{name}.frame"]) for name in ("y_0", "i_0"))
    assert y_0 == pytest.approx(130 * 12 * 72 / (200 * 14 + 130 * 12) / 1e3)
    stiffness = np.diag([sheet["N_cr_y.frame_chord"].m, sheet["N_cr_T.frame"].m * i_0**2])
    lowest = np.linalg.eigvals(np.linalg.solve([[1, y_0], [y_0, i_0**2]], stiffness)).min()
    assert sheet["N_cr_TF.frame_chord"].m == pytest.approx(lowest)
    assert 0.75 * 5500 < sheet["L_cr.frame_chord"].m < 5500


@pytest.mark.parametrize(("C_d", "reach"), [("", 6.0), ("100 kN/m", 10.0)])
def test_a_weak_section_takes_the_moment_of_the_bay_that_it_shares(C_d, reach):
    """The ends are weak. Soft frames lengthen the buckle until it reaches midspan."""
    weak = "250 x 20 mm | 1540 x 12 mm | 600 x 20 mm"
    sheet = run(
        segments=f"{UNIFORM}; 0 to 5 m | {weak}; 25 to 30 m | {weak}", method="lift",
        lifting_points="0; 30 m", C_d=C_d,
    )  # fmt: skip
    place = governing(sheet)["Flange buckling"]
    assert place["Section"] == "A" and abs(place["s"].m - 15) == pytest.approx(10 - reach)
    g_A, g_B = (1.375 * sheet[f"g_k.{mark}"].m + sheet["q_Q"].m for mark in "AB")
    M_y = g_B * (5 + reach) * (25 - reach) / 2 - (g_B - g_A) * 5**2 / 2
    assert place["M_y"].m == pytest.approx(M_y, abs=1e-2)
    assert governing(sheet)["Bending"]["s"].m in (5, 15, 25)


def test_wind_in_plan_can_buckle_a_bottom_flange_that_sags():
    segments = "all | 700 x 30 mm | 1500 x 12 mm | 150 x 30 mm | S355J2"
    sheet = run(segments=segments, method="lift", lifting_points="0; 30 m", v_b="25 m/s")
    place = governing(sheet)["Flange buckling"]
    assert place["M_y"].m == 0
    assert place["M_z"].m == pytest.approx(sheet["w_Ed"].m * 30**2 / 8, rel=1e-4)
    assert use(sheet, "buckling") > 1 > float(governing(sheet)["Bending"]["Use"])


@pytest.mark.parametrize(
    ("tube", "A", "inertia"),  # in cm² and cm⁴, from EN 10219-2
    [("114.3 x 5 mm", 17.2, 257), ("120 x 80 x 5 mm", 18.4, 188), ("80 x 120 x 5 mm", 18.4, 188)],
)
def test_a_tube_buckles_about_its_weaker_axis_on_curve_c(tube, A, inertia):
    sheet = run(method="lift", brace_tube=tube)
    N_cr = np.pi**2 * E * inertia * 1e-8 / si(sheet["L_cr.frame_chord"]) ** 2
    slenderness = np.sqrt(A * 35.5e3 / N_cr)
    Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    N_b_Rd = A * 35.5 / (Phi + np.sqrt(Phi**2 - slenderness**2)) / 1.1
    assert sheet["N_b_Rd.frame_chord"].m == pytest.approx(N_b_Rd, rel=5e-3)


@pytest.mark.parametrize("tube", ["219.1 x 3 mm", "100 x 200 x 4 mm"])
def test_a_tube_in_class_4_does_not_pass(tube):
    assert run(method="lift", brace_tube=tube).verdict != "pass"


def test_the_position_shown_leaves_the_verdict_alone():
    assert use(run(position="5 %"), "buckling") == use(run(), "buckling")
    assert use(run(factors="gamma_M1 = 1.21"), "buckling") == pytest.approx(
        1.1 * use(run(), "buckling")
    )


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("temporary_supports", {"temporary_supports": "200 m"}),
        ("temporary_supports", {"temporary_supports": "36 m"}),
        ("bed_spacing", {"bed_spacing": "2 m"}),
        ("bed_spacing", {"spans": "20 m", "bed_spacing": "50 m"}),
        ("segments", {"segments": "all | 900 x 390 mm | 1500 x 12 mm | 600 x 20 mm | S355NL"}),
        ("brace_tube", {"brace_tube": "40 x 40 x 10 mm"}),
        ("lifted_part", {"method": "lift", "lifted_part": "100; 130 m"}),
        ("lifting_points", {"method": "lift", "lifting_points": "6; 40 m"}),
    ],
)
def test_impossible_input_is_refused_by_name(name, inputs):
    with pytest.raises(calcs.InputError) as error:
        run(**inputs)
    assert name in error.value.problems


def test_a_settled_pier_lowers_the_tip_by_the_lever_rule():
    girder = {**PLAIN, "spans": "40; 30 m", "nose_length": "0 m", "bed_spacing": "45 m"}
    level, sunk = run(**girder), run(**girder, settlement="40 mm")
    assert (sunk["w_tip"] - level["w_tip"]).m == pytest.approx(40 * 70 / 40, rel=1e-3)


def test_a_section_is_worked_out_at_its_own_worst_moment():
    """A stepped beam finds 1617 kNm of sagging in section A, which stresses its top by 0.10."""
    assert governing(run())["Sagging"]["M_y"].m > 1000
    assert use(run(), "top-stress.A_sagging") >= 0.10
