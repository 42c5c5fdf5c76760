"""Bridge loads: closed forms, the usual unsafe mistakes, and refusals."""

import csv
import io

import numpy as np
import pytest

import calcs
from calcs.codes.annexes import build_annex, built_in
from calcs.codes.en1991 import rail, road, wind
from calcs.codes.en1991.foot_traffic import foot_traffic
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1991.road_traffic import road_traffic
from calcs.core.sheet import Sheet
from calcs.mechanics.beam import Beam
from calcs.mechanics.moving import Vehicle, vehicle_envelope
from calcs.report.as_csv import to_csv

SIMPLE = {"spans": "30 m", "special_vehicle": "none"}


def loads(**inputs):
    return calcs.calculate("bridge-loads", **inputs)


def blank(annex):
    sheet = Sheet(None, build_annex(built_in(annex), "bridge", {}))
    sheet.section("test", "Test")
    return sheet


def rows(sheet):
    return list(csv.DictReader(io.StringIO(to_csv(sheet).decode("utf-8-sig"))))


@pytest.mark.parametrize("stations", [4, 7, 40])
def test_the_peaks_do_not_depend_on_the_stations(stations):
    sheet = loads(spans="10 m", carriageway_width="3 m", stations=stations)
    assert (sheet["M_max.TS"].m, sheet["V_max.TS"].m) == pytest.approx((1325.4, 564))


def test_fatigue_lorry_and_lm71_at_mid_span():
    assert vehicle_envelope(Beam([30]).moment_lines(15), road.FLM3).max.value == pytest.approx(
        2736e3
    )
    line = Beam([20]).moment_lines(10)
    found = [rail.classified(blank(annex)).lm71(line).max.value[0] for annex in ("EN", "FI")]
    assert found == pytest.approx([6075.2e3, 9028.8e3])


@pytest.mark.parametrize(
    ("width", "axle", "udl"), [(5.39, 300, 34.17), (5.4, 600, 40.5), (6, 600, 45)]
)
def test_narrow_carriageways(width, axle, udl):
    sheet = loads(**SIMPLE, carriageway_width=f"{width} m")
    assert (sheet["Q_TS"].m, sheet["q_UDL"].m) == pytest.approx((axle, udl))


def test_the_far_lanes_lift_a_girder():
    """On 11 m with girders 6 m apart, lane 1 at the far kerb has a share of -1/6."""
    sheet = loads(**SIMPLE, girder_positions="-3; 3 m", x="15 m", effect="M min")
    assert sheet["M_Q"].m == pytest.approx(-50 * 14.4 - 9 * 2.5**2 / 12 * 30**2 / 8)


def test_an_inner_girder_by_each_method():
    deck = SIMPLE | {"girder_positions": "-4; 0; 4 m", "girder": 2, "annex": "EN"}
    assert loads(**deck, distribution="rigid")["Q_TS"].m == pytest.approx(600 / 3)
    # Lanes at y = -1, 2 and -4 have shares of 0.75, 0.5 and 0.
    assert loads(**deck)["Q_TS"].m == pytest.approx(225 + 100)
    assert loads(**deck, eta="0; 0.5; 0")["Q_TS"].m == pytest.approx(325 / 2)


def test_an_edge_girder_keeps_the_straight_cross_section_where_that_is_worse():
    """Of five girders 2 m apart, the first has η = 0.2 - y/10; hinged, it has 1 at y = -4."""
    deck = {"girder_positions": "-4; -2; 0; 2; 4 m", "carriageway_width": "9 m", "wind": "no"}
    assert loads(**SIMPLE, **deck)["Q_TS"].m == pytest.approx(300 * (0.5 + 0.2))


def test_a_girder_that_lifts_fails_the_sheet_of_its_neighbour():
    """Girder 2 has η = (y + 1) / 6, so LM3 at the far kerb lifts it by half of 135 kN/m."""
    sheet = loads(spans="20 m", girder_positions="-1; 5 m", wind="no")
    *own, other = sheet.checks
    assert [check.status for check in own] == ["pass", "pass"] and sheet.verdict == "fail"
    weight = (25 * 3.6 + 78.5 * 0.22 + 25 * 0.11 * 11) / 6
    assert other.title.startswith("Girder 2")
    assert other.utilisation == pytest.approx(1.35 * 67.5 / (0.9 * weight))


def test_friction_and_ice_take_their_own_factors():
    sheet = loads(ice="north", consequence_class="CC3", special_vehicle="none")
    (section,) = (section for section in sheet.sections if section.id == "supports")
    ice = section.blocks[-1].rows[1]  # P_1 = 6 m x 150 kN/m
    assert [cell.split()[0] for cell in ice[3:]] == ["1485", "1040", "450", "180"]


def test_a_temporary_bridge_reduces_lm1_alone():
    full, reduced = loads(spans="30 m"), loads(spans="30 m", temporary="yes")
    assert reduced["M_max.LM1"].m == pytest.approx(0.8 * full["M_max.LM1"].m)
    assert (reduced["M_max.LM2"], reduced["M_max.LM3"]) == (full["M_max.LM2"], full["M_max.LM3"])


def test_the_patches_open_their_gap_over_a_pier():
    """On two equal spans the support moment of a unit load is x (L² - x²) / 4L²."""

    def area(x):
        return (20**2 * x**2 / 2 - x**4 / 4) / (4 * 20**2)

    best = max(area(x + 10) - area(x) for x in np.linspace(2.5, 10, 2001))
    assert loads(spans="20 + 20 m")["M_min.LM3"].m == pytest.approx(-2 * 135 * best, rel=1e-6)


def test_frequent_traffic_keeps_clear_of_a_special_vehicle():
    """A 1000 kN axle on the support of a 100 m span; lane 1 resumes 25 m on, and lane 2 at once."""
    traffic = road_traffic(blank("EN"), Deck(6), special=Vehicle.of([1e6]))
    lane_1 = 0.75 * 300 * (0.75 + 0.738) + 0.4 * 27 * 75 * 0.75 / 2
    lane_2 = 0.75 * 200 * (1 + 0.988) + 0.4 * 7.5 * 50
    found = traffic.envelopes(Beam([100]).shear_lines(0))["gr5"].max.value
    assert found / 1e3 == pytest.approx(1000 + lane_1 + lane_2)


def test_the_crowd_is_that_of_the_loaded_length():
    """Span 1 alone, at 4 kN/m2, is worse than spans 1 and 3 at 3.33."""
    beam = Beam([30, 30, 30])
    line = beam.moment_lines(15)
    crowd = foot_traffic(blank("FI"), Deck(1), beam.supports).envelopes(line)["crowd"].max
    assert crowd.value == pytest.approx(4e3 * 30**2 * (1 / 8 - 1 / 30))
    assert crowd.covered(0) == [(0, 30, 4e3)]


def test_only_two_tracks_are_full_and_continuous_girders_get_sw0():
    def moment(tracks):
        wide = {"traffic": "rail", "spans": "20 m", "carriageway_width": "14 m"}
        return loads(**wide, track_positions=tracks)["M_max.LM71"].m

    assert moment("-5; 0; 5 m") / moment("0 m") == pytest.approx(2.25)
    assert moment("-5; 0 m") / moment("0 m") == pytest.approx(2)
    sheet = loads(traffic="rail", spans="18 + 18 m")
    assert sheet["M_min.SW0"] < sheet["M_min.LM71"]


@pytest.mark.parametrize(
    ("tracks", "trains"),
    [("0 m", 0.8), ("-5; 5 m", 2 * 0.7), ("-6; -2; 2; 6 m", 4 * 0.75 * 0.6)],
)
def test_the_frequent_train_falls_with_the_number_of_tracks(tracks, trains):
    wide = {"traffic": "rail", "spans": "20 m", "carriageway_width": "16 m", "wind": "no"}
    sheet = loads(**wide, track_positions=tracks)
    one = 1.15707 * (370 * (4 - 9.6 / 20) + 120 * 14.4**2 / 40)
    assert (sheet["V_max.frequent"] - sheet["V_max.permanent"]).m == pytest.approx(
        trains * one, rel=1e-5
    )


def test_temperature_and_settlement_on_two_spans():
    pier = rows(loads(spans="30 + 30 m", stations=4, z_T="1 m"))[4]
    EI = 45e6
    assert float(pier["M max, Temperature [kNm]"]) == pytest.approx(1.5 * EI * 1e-5 * 10 / 1)
    assert float(pier["M max, Settlement [kNm]"]) == pytest.approx(3 * EI * 0.01 / 30**2)
    pier = rows(loads(spans="30 + 30 m", stations=4, annex="EN"))[4]
    assert float(pier["M min, Temperature [kNm]"]) == pytest.approx(-1.5 * EI * 1e-5 * 18 / 2)
    assert float(pier["M min, Settlement [kNm]"]) == pytest.approx(-3 * EI * 0.01 / 30**2)


def test_equilibrium_splits_the_weight_and_leaves_out_the_overlay_where_it_helps():
    """Two equal spans: the end reaction has areas of 7L/16 and -L/16."""
    sheet = loads(spans="32 + 32 m", A_c="4 m2", A_a="0 m2", surfacing="0 mm", wind="no")
    assert sheet["R_stb.EQU"].m == pytest.approx(0.9 * 100 * 14)
    assert sheet["R_stb.ULS"].m == pytest.approx(0.9 * 100 * 12)
    assert (sheet["R_dst.EQU"] - sheet["R_dst.ULS"]).m == pytest.approx(1.15 * 111 * 2)


@pytest.mark.parametrize(
    ("terrain", "z", "printed"),
    [("0", 5, 1.49), ("I", 50, 1.26), ("III", 20, 0.72), ("IV", 50, 0.77)],
)
def test_wind_pressures_of_ncci_1_table_c1(terrain, z, printed):
    q_p = wind.deck_pressure(
        blank("FI"), terrain, calcs.quantity(z, "m"), calcs.quantity(21, "m/s")
    )
    assert q_p.m == pytest.approx(printed, abs=0.006)


def test_the_station_written_out_is_the_envelope_there():
    for effect, key in (("M max", "M_max.ULS"), ("M min", "M_min.ULS"), ("V max", "V_max.ULS")):
        sheet = loads(
            effect=effect, girder_positions="-3; 3 m", cantilever_left="3 m", cantilever_right="3 m"
        )
        assert sheet[f"{effect[0]}_Ed"].m == pytest.approx(sheet[key].m)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("spans", {"spans": "31 x 20 m"}),
        ("axle_loads", {"special_vehicle": "own", "axle_loads": "501 x 100 kN"}),
        ("axle_spacings", {"special_vehicle": "own", "axle_spacings": "1; 2 m"}),
        ("girder_positions", {"girder_positions": "2.5; 8.5 m"}),
        ("girder_positions", {"girder_positions": "3; -3 m"}),
        ("girder", {"girder_positions": "-3; 3 m", "girder": 3}),
        ("eta", {"girder_positions": "-3; 3 m", "eta": "1; 0.5; 0"}),
        ("carriageway_width", {"carriageway_width": "2.5 m"}),
        ("track_positions", {"traffic": "rail", "track_positions": "5 m"}),
        ("T_min", {"T_max": "30 degC"}),
        ("x", {"x": "105 m"}),
        ("factors", {"annex": "EN", "factors": "LM3_model = two patches"}),
    ],
)
def test_refusals_name_the_input(name, inputs):
    with pytest.raises(calcs.InputError) as caught:
        loads(**inputs)
    assert list(caught.value.problems) == [name]


def test_an_own_line_across_hides_no_uplift():
    narrow = {"spans": "30 m", "girder_positions": "-2; 2 m"}
    lever, own = loads(**narrow), loads(**narrow, eta="0.7; 0.3")
    assert own.verdict == "fail"
    assert own.governing.utilisation == pytest.approx(lever.governing.utilisation)


@pytest.mark.parametrize(("traffic", "depth"), [("road", 2 + 2), ("rail", 2 + 0.8 + 4)])
def test_the_wind_meets_traffic_above_the_deck_or_the_rails(traffic, depth):
    assert loads(traffic=traffic)["d_tot.traffic"].m == pytest.approx(depth)


def test_another_vehicle_in_place_of_the_finnish_lm3_is_warned_of():
    told = [loads(special_vehicle="600/150", annex=annex).warnings for annex in ("FI", "EN")]
    assert ["LM3" in " ".join(warnings) for warnings in told] == [True, False]


def test_an_empty_deck_is_exposed_up_to_its_rails():
    sheet = loads(traffic="rail", depth="2.4 m", ballast_depth="1200 mm")
    assert sheet["d_tot.empty"].m == pytest.approx(2.4 + 1.2 + 0.2)
