"""The whole bridge: against the topics that check one station, and with each part weakened."""

from functools import cache

import numpy as np
import pytest

import calcs
from calcs import topics
from calcs.codes.en1993.classification import free_class
from calcs.codes.stations import station
from calcs.report import notebooks
from calcs.topics.composite_bridge import Inputs
from calcs.topics.composite_bridge.checks import check_bridge
from tests.support.sheets import use

TOPIC = topics.find("composite-bridge")
SEGMENTS = Inputs.declarations()["segments"].default
PLAIN = "all | 500 x 30 mm | 1500 x 20 mm | 700 x 40 mm | S355NL | 16 @ 125 mm | 16 @ 150 mm"
PLAIN += " | 3 @ 150 mm"


@cache
def checked(writing=False, **inputs):
    return check_bridge(TOPIC.read(inputs), writing=writing)


def cut_at(bridge, id):
    return station(bridge.cuts, int(np.argmax(bridge.survey.along[id].round(7))))


def plates(shape):
    sizes = (shape.top, shape.web, shape.bottom)
    texts = (f"{plate.b.m} x {plate.t.m} mm" for plate in sizes)
    return dict(zip(("top_flange", "web", "bottom_flange"), texts, strict=True))


def test_the_example_is_well_used_and_the_quick_path_agrees():
    written, quick = checked(True).sheet, checked().sheet
    assert written.verdict == quick.verdict == "pass"
    assert 0.8 < written.governing.utilisation < 1
    expected = {check.id: check.utilisation for check in quick.checks}
    assert {c.id: c.utilisation for c in written.checks} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("name", ["single-span", "long-spans"])
def test_the_other_examples_pass(name):
    given = TOPIC.load(notebooks.FOLDER / f"examples/composite-bridge.{name}.yaml")
    assert check_bridge(TOPIC.read(given), writing=False).sheet.verdict == "pass"


def test_halving_the_station_spacing_moves_no_utilisation():
    coarse, fine = (
        {check.id: check.utilisation for check in bridge.sheet.checks}
        for bridge in (checked(), checked(stations=40))
    )
    assert coarse == pytest.approx(fine, rel=0.005)


@pytest.mark.parametrize("id", ["bending", "shear", "top-stress", "bottom-stress", "bar-stress"])
def test_composite_bending_agrees(id):
    bridge = checked(True)
    sheet, cut = bridge.sheet, cut_at(bridge, id)
    names = ("M_a_Ed", "M_long_Ed", "M_short_Ed", "M_sh_Ed", "V_Ed", "Delta_T", "b_eff")
    forces, slab = {name: sheet[f"{name}.{id}"] for name in names}, cut.gross.slab
    member = cut.at_failure(sum(forces[name].m for name in names[:4]) >= 0)
    alone = calcs.calculate(
        "composite-bending", **forces, **plates(member.girder.shape), steel="S355NL",
        slab_thickness=slab.h_c, A_s_top=slab.A_s_top, A_s_bottom=slab.A_s_bottom, a_top=slab.a_top,
        a_bottom=slab.a_bottom, stiffener_spacing=cut.panel,
        end_post="rigid" if cut.rigid_post else "non-rigid",
    )  # fmt: skip
    assert use(alone, id) == pytest.approx(use(sheet, id), rel=1e-6)


@pytest.mark.parametrize("id", ["stud-uls", "stud-sls", "bars.aa", "bars.bb", "struts.aa"])
def test_shear_connectors_agrees(id):
    bridge = checked(True)
    sheet, cut, flow = bridge.sheet, cut_at(bridge, id), "v_L_Ek" if "sls" in id else "v_L_Ed"
    alone = calcs.calculate(
        "shear-connectors", **{flow: sheet[f"{flow}.{id}"]}, pitch=cut.s, b_e1=cut.sides[0],
        b_e2=cut.sides[1], A_t="2090 mm2/m", A_b="1570 mm2/m",
        slab_stress="tension" if cut.x.m else "compression",
    )  # fmt: skip
    assert use(alone, id) == pytest.approx(use(sheet, id), rel=1e-5)


@pytest.mark.parametrize(
    ("id", "theirs", "more"),
    [
        ("direct-fatigue.stiffener", "direct-fatigue", {}),
        ("direct-fatigue.splice", "direct-fatigue", {"detail": "butt-ground"}),
        ("stud-fatigue.uncracked", "stud-fatigue.uncracked", {"part": "studs", "pitch": "150 mm"}),
        ("bar-fatigue", "bar-fatigue", {"part": "bars"}),
    ],
)
def test_fatigue_agrees_from_its_own_forces(id, theirs, more):
    common = {
        "annex": "EN", "spans": "30 m", "carriageway_width": "11 m", "traffic_category": 3,
        "girder_positions": "-3.5; 3.5 m",
    }  # fmt: skip
    bridge = checked(True, segments=PLAIN, **common)
    cut = cut_at(bridge, id)
    slab = cut.gross.slab
    alone = calcs.calculate(
        "fatigue", x=cut.x, M_0=bridge.sheet[f"M_0.{id}"], b_eff=slab.b_eff, a_s=slab.a_top,
        A_s_top=slab.A_s_top, A_s_bottom=slab.A_s_bottom, **plates(cut.shape), **common, **more,
    )  # fmt: skip
    assert use(alone, theirs) == pytest.approx(use(bridge.sheet, id), rel=1e-5)


def test_fatigue_agrees_where_the_slab_cracks():
    sheet, id = checked(True).sheet, "direct-fatigue.stud"
    alone = calcs.calculate(
        "fatigue", x=sheet[f"x.{id}"], detail="stud-base", traffic_category=3,
        Delta_sigma_p=sheet[f"Delta_sigma_p.{id}"],
    )  # fmt: skip
    assert sheet[f"M_0.{id}"].m < 0
    assert use(alone, "direct-fatigue") == pytest.approx(use(sheet, id))


def test_the_flow_at_the_end_of_a_simple_span_in_closed_form():
    """A steel area of 73 000 mm² with its centroid 655.4 mm up, and a warm slab that adds."""
    bridge = checked(True, spans="30 m", segments=PLAIN, special_vehicle="none")
    sheet, slab = bridge.sheet, cut_at(bridge, "stud-uls").gross.slab
    A_a, z_a, b, A_s = 0.073, (0.028 * 0.02 + 0.03 * 0.79 + 0.015 * 1.555) / 0.073, *(
        slab.b_eff.m / 1e3, slab.A_s.m / 1e6,
    )  # fmt: skip
    _, z, inertia = cut_at(bridge, "stud-uls").gross.section.uncracked(6)
    area = A_a + A_s + b * 0.28 / 6
    loads = 0.0
    for term, factor in bridge.ultimate.cases[_governing(bridge)].factored:
        on_slab = np.ravel(term.stage)[0] > 0
        loads += on_slab * np.ravel(factor)[0] * term.forces[2, 1, 0]
    N = 1e-5 * sheet["Delta_T.stud-uls"].m * 210e9 * b * 0.28 / 6
    primary = N * A_a * (1 / area - (1.71 - z) * (z - z_a) / inertia)
    assert sheet["x.stud-uls"].m == 0 and primary > 0
    expected = loads * A_a * (z - z_a) / inertia + primary / b
    assert sheet["v_L_Ed.stud-uls"].m_as("N/m") == pytest.approx(expected, rel=1e-4)


def _governing(bridge):
    rows = bridge.ultimate
    warm = (rows.at == 0) & (rows.each("step") > 0)
    return rows.case[np.argmax(np.where(warm, rows.V, 0))]


def test_a_span_that_yields_needs_more_studs_than_the_elastic_flow():
    weak = PLAIN.replace("700 x 40", "500 x 30") + "; midspans 35 % | | | | | | | 2 @ 350 mm"
    bridge = checked(spans="30 m", segments=weak)
    along = bridge.survey.along
    assert along["stud-inelastic"].max() > 1
    assert 10 < bridge.x[np.argmax(along["stud-inelastic"])] < 20


def _with(row):
    return {"segments": f"{SEGMENTS}; {row}"}


@pytest.mark.parametrize(
    ("change", "id", "start", "end"),
    [
        (_with("48 to 56 m | | | 400 x 25 mm"), "bending", 48, 56),
        (_with("support 3 ± 2 m | 400 x 25 mm"), "service-flange", 70, 74),
        (_with("10 to 16 m | 350 x 25 mm"), "top-buckling.casting", 5.3, 16),
        (_with("73 to 75 m | | 1900 x 14 mm"), "shear", 73, 75),
        (_with("98 to 100 m | | | | | | | 2 @ 300 mm"), "stud-uls", 98, 100),
        (_with("support 2 ± 1 m | | | | | 16 @ 150 mm"), "deck-bars", 31, 33),
        (_with("support 2 ± 1 m | | | | S355J0"), "toughness", 31, 33),
        ({"C_d": "3 kN/mm", "spans": "32 + 44 + 28 m"}, "bottom-buckling", 20, 88),
        ({"splice_detail": "butt"}, "direct-fatigue.splice", 12, 92),
        ({"bearing_stiffener": "200 x 20 mm"}, "bearing-stiffener-buckling", 32, 72),
    ],
)
def test_a_weakened_part_fails_its_own_check_in_its_own_place(change, id, start, end):
    bridge = checked(**change)
    failing = bridge.x[bridge.survey.along[id] > 1]
    assert next(check for check in bridge.sheet.checks if check.id == id).status == "fail"
    assert start <= failing.min() and failing.max() <= end


def test_the_girder_under_an_offset_track_governs_unless_another_is_chosen():
    railway = {
        "traffic": "rail", "spans": "20 m", "carriageway_width": "6 m", "deck_width": "7 m",
        "girder_positions": "-1.5; 1.5 m", "track_positions": "1 m", "lambda_s": 1,
        "lambda_v_1": 1, "segments": PLAIN, "bearing_stiffener": "300 x 30 mm",
    }  # fmt: skip
    every = checked(**railway)
    assert (every.inputs.girder, every.sheet.verdict) == (2, "fail")
    far = calcs.calculate("composite-bridge", girder=1, **railway)
    assert far.verdict == "pass" and any("Only girder 1" in text for text in far.warnings)


def test_three_girders_are_each_checked_both_ways():
    bridge = checked(spans="30 m", segments=PLAIN, girder_positions="-4.5; 0; 4.5 m")
    bending = {(way.girder, way.distribution): use(run, "bending") for way, run in bridge.compared}
    assert len(bending) == 4 and bending[2, "hinged"] > bending[2, "rigid"]
    worst = max(run.governing.utilisation for _, run in bridge.compared)
    assert bridge.sheet.governing.utilisation == worst


def test_a_top_flange_is_pressed_by_shrinkage_and_a_warm_top_together():
    bridge = checked(annex="EN", spans="30 + 30 m", segments=PLAIN, special_vehicle="none")
    rows = bridge.rows("characteristic")
    loaded = rows.loaded(bridge.cuts, bridge.ageing)
    stress = loaded.cut.gross.section.stresses(loaded.stages()).steel(1.57)
    case = rows.cases[rows.case[rows.greatest(-stress)[np.argmin(abs(bridge.x - 9))]]]
    acting = {term.name for term, factor in case.factored if np.any(factor)}
    assert {"Shrinkage, secondary", "Top warmer, secondary"} <= acting


def test_fatigue_takes_the_shear_on_each_side_of_a_pier():
    bridge = checked()
    left, right = bridge.survey.along["stud-fatigue.uncracked"][bridge.x == 32]
    assert 0.8 * right < left < right


def test_the_twisting_of_the_girders_shows_its_critical_moment():
    section = next(one for one in checked(True).sheet.sections if one.id == "casting")
    assert "M_cr.system.casting" in [getattr(block, "key", "") for block in section.blocks]


def test_a_bearing_that_lifts_during_casting_fails():
    sheet = checked(end_weight="0 kN", traffic="foot").sheet
    assert use(sheet, "uplift.casting") > 1


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("deck_width", {"carriageway_width": "13 m"}),
        ("girder_positions", {"girder_positions": "0 m"}),
        ("girder_positions", {"girder_positions": "-6; 6 m"}),
        ("segments", _with("span 4 | 600 x 30 mm")),
        ("pours", {"pours": "90 to 110 m"}),
        ("x", {"x": "105 m"}),
        ("cross_beam_level", {"cross_beam_level": "200 mm"}),
        ("slab_thickness", {"slab_thickness": "150 mm"}),
    ],
)
def test_refusals_name_the_input(name, inputs):
    with pytest.raises(calcs.InputError) as refusal:
        TOPIC.read(inputs)
    assert list(refusal.value.problems) == [name]


def test_a_flange_is_classed_by_its_width_before_shear_lag():
    """c/t is 8.383, and 10 ε is 8.376 at 335 MPa."""
    bridge = checked(segments=SEGMENTS.replace("1000 x 60", "1028 x 60"))
    girder = station(bridge.cuts, int(np.argmax(bridge.x == 32))).at_failure(False).girder
    assert girder.shape.bottom.b.m < 1027 and free_class(girder, "bottom") == 3


def test_a_fault_along_the_girder_is_named_where_it_starts():
    with pytest.raises(calcs.InputError, match="from 0 m on"):
        TOPIC.read({"cover": "110 mm"})
