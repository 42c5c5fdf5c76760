"""The floor beam against closed forms and other methods, and the slips that it must not make."""

import numpy as np
import pytest

import calcs
from calcs.codes.en1993.profiles import Profile
from calcs.codes.en1994 import fire_beams
from calcs.codes.en1994.elastic_section import Composite, Slab, Stage
from calcs.core.units import quantity, si
from tests.support.sheets import check, status

THESIS = {
    "span": "9.5 m", "beam_spacing": "6 m", "profile": "IPE400", "slab_thickness": "160 mm",
    "h_p": "46.5 mm", "h_sc": "105 mm", "g_k": "0 kN/m2", "load_category": "C",
    "area_reduction": "yes", "slab_prop_spacing": "2 m", "deflection_combination": "frequent",
}  # fmt: skip
PROPPED = {**THESIS, "profile": "IPE360", "propping": "propped"}


def beam(base=None, **inputs):
    return calcs.calculate("floor-beam", **{**(base or {}), **inputs})


def test_the_consequence_factor_multiplies_permanent_loads_too():
    usual, high = beam(), beam(consequence_class="CC3")
    for key in ("M_Ed", "M_cast_Ed"):
        assert high[key].m == pytest.approx(1.1 * usual[key].m)


def test_the_unrestrained_beam_of_the_thesis_buckles_while_cast():
    free = beam(THESIS, lateral_restraint="supports")
    assert (status(free, "bending.casting"), status(free, "buckling.casting")) == ("pass", "fail")
    assert any("held sideways" in text for text in beam(lateral_restraint="continuous").warnings)


@pytest.mark.parametrize("secondaries", [0, 1, 2])
def test_the_critical_moment_between_restraints_is_below_that_of_a_ritz_solution(secondaries):
    sheet = beam(secondary_beams=secondaries, restraint_spacing="4 m")
    I_z, I_t, I_w = (si(sheet[f"{key}.casting"]) for key in ("I_z", "I_t", "I_w"))
    x, k = np.linspace(2.5, 6.5, 801), np.arange(1, 7)[:, None] * np.pi / 4
    places = np.linspace(0, 9, secondaries + 2)[1:-1] if secondaries else np.linspace(0, 9, 901)
    M = sum(np.minimum(x * (9 - a), a * (9 - x)) / 9 for a in places)
    twist, dx = np.sin(k * (x - 2.5)), x[1] - x[0]
    loaded = np.sin(k * (places[(places > 2.5) & (places < 6.5)] - 2.5))
    elastic = np.diag((81e9 * I_t * k**2 + 210e9 * I_w * k**4).ravel() * 2)
    P = si(sheet["M_cr.casting"]) / M.max()
    lost = (twist * (P * M) ** 2) @ twist.T * dx / (210e9 * I_z) + 0.2 * P * loaded @ loaded.T
    assert 0.5 < np.linalg.eigvals(np.linalg.solve(elastic, lost)).real.max() < 1


@pytest.mark.parametrize("count", [1, 2])
def test_point_loads_follow_statics(count):
    sheet = beam(secondary_beams=count, pitch="120 mm")  # close enough to leave slip out
    places, P = np.linspace(0, 9, count + 2)[1:-1], 3.5e3 * 3 * 9 / (count + 1)
    near = np.minimum(places, 9 - places)
    assert si(sheet["M_Q"]) == pytest.approx(P * near.sum() / 2)
    w = (P * near * (3 * 81 - 4 * near**2)).sum() / (48 * 210e9 * si(sheet["I_0"]))
    assert si(sheet["w_Q"]) == pytest.approx(w)
    assert si(sheet["L_cr"]) == pytest.approx(places[0])


def test_shear_under_a_point_load_weakens_the_web():
    short = {"span": "3 m", "q_k": "150 kN/m2", "propping": "propped"}
    assert beam(short)["rho_V"].m == 0 < beam(short, secondary_beams=2, q_k="170 kN/m2")["rho_V"].m


def test_props_change_service_but_not_strength_and_the_comparison_is_the_other_sheet():
    bare, propped = beam(), beam(propping="propped")
    assert (bare["M_Rd"], bare["N_req"]) == (propped["M_Rd"], propped["N_req"])
    assert propped["w_max"] < bare["w_max"]
    first, second = (
        next(s for s in sheet.sections if s.id == "comparison").blocks[0].rows
        for sheet in (bare, propped)
    )
    assert first == second


@pytest.mark.parametrize(
    "change",
    [
        {"sheeting_continuous": "no"}, {"studs_per_rib": 2}, {"rib_step": 2}, {"d": "22 mm"},
        {"h_p": "61 mm"}, {"b_rib": "90 mm"}, {"partial_rule": "stress-blocks"},
        {"sheeting": "parallel"}, {"h_sc": "75 mm"},
    ],
)  # fmt: skip
def test_the_lower_least_degree_needs_every_condition(change):
    sheet = beam(THESIS, **{"sheeting_continuous": "yes", **change})
    assert sheet["eta_min"].m == pytest.approx(0.535)


@pytest.mark.parametrize(
    ("inputs", "id"),
    [
        ({"h_sc": "70 mm", "A_b": "0 mm2/m"}, "ductile"),
        ({"profile": "HEA300", "pitch": "400 mm"}, "bending"),
        ({"d": "16 mm", "pitch": "300 mm"}, "deflection"),
        ({"steel": "S460M", "f_y": "500 MPa"}, "bending"),
        ({"profile": "IPE550", "fire_class": "R30", "fire_method": "critical-temperature"}, "fire"),
        ({**THESIS, "fire_class": "R60", "fire_method": "critical-temperature"}, "fire"),
    ],
)
def test_a_limit_that_is_passed_is_outside(inputs, id):
    assert status(beam(inputs), id) == "outside"


def test_a_small_beam_under_a_deep_slab_is_checked_halfway():
    sheet = beam(span="5 m", profile="IPE220", slab_thickness="180 mm")
    assert sheet["r_M"].m > 2.5 and status(sheet, "bending-halfway") == "pass"
    assert sheet["M_pl_a_Rd"] < sheet["M_half_Rd"] < sheet["M_Rd"]


def test_shrinkage_fails_the_propped_beam_of_the_thesis_and_is_waived_only_when_stocky():
    assert status(beam(PROPPED), "deflection") == "fail"
    assert beam(PROPPED, shrinkage="where-required", f_min="3 Hz").verdict == "pass"
    assert beam(PROPPED, shrinkage="where-required", span="10.5 m")["w_sh"].m > 0


def test_slip_follows_the_exact_theory_and_counts_below_half_connection():
    sheet = beam(THESIS)
    assert sheet["eta"].m < 0.5
    EA_c, EA_a = 31e9 * si(sheet["A_c"]), 210e9 * si(sheet["A_a"])
    apart = 210e9 * si(sheet["I_a"]) + EA_c * 0.1135**2 / 12
    EA, e, L, q = 1 / (1 / EA_c + 1 / EA_a), 0.30325, 9.5, 21e3
    whole = apart + EA * e**2
    a = np.sqrt(125e6 / 0.1875 * whole / (EA * apart))  # Newmark's equation, under a uniform load
    added = (1 / np.cosh(a * L / 2) + (a * L) ** 2 / 8 - 1) * (whole / apart - 1) / a**4
    assert si(sheet["w_Q"]) == pytest.approx(q * (5 * L**4 / 384 + added) / whole, rel=3e-3)


def test_the_frequency_agrees_with_the_rule_from_deflection():
    sheet = beam()
    sag = sheet["w_Q"].m * (sheet["G"] / sheet["Q"] + 0.3).m
    assert sheet["f_1"].m == pytest.approx(17.75 / np.sqrt(sag), rel=1e-3)


def test_too_much_precamber_fails():
    assert status(beam(precamber="100 mm"), "deflection") == "fail"


@pytest.mark.parametrize(
    ("profile", "M_a", "M_c", "expected"),
    [
        ("IPE400", 97.585, 417.41, (-5.681, -77.677, 300.41)),
        ("IPE360", 0.0, 513.97, (-8.227, 23.058, 325.73)),
    ],
)
def test_the_stresses_of_the_thesis_with_its_single_ratio(profile, M_a, M_c, expected):
    slab = Slab(*(quantity(size, "mm") for size in (2375, 113.5, 46.5)))
    section, n = Composite(Profile().read(profile), slab), quantity(2 * 210 / 31)
    found = section.stresses([Stage("", quantity(M_a, "kNm")), Stage("", quantity(M_c, "kNm"), n)])
    h = section.shape.levels[2]
    stresses = np.array([found.concrete(h + 0.16), found.steel(h), found.steel(0)]) / 1e6
    assert stresses == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("method", ["plastic", "critical-temperature"])
def test_heavy_protection_is_outside(method):
    concrete = {"d_p": "80 mm", "lambda_p": "1.6 W/mK", "rho_p": "2300 kg/m3", "c_p": "1000 J/kgK"}
    sheet = beam(concrete, fire_class="R120", protection="contour", fire_method=method)
    assert (status(sheet, "fire"), status(sheet, "fire-shear")) == ("outside", "outside")


def test_protection_slows_the_heating_and_a_covered_flange_is_cooler():
    bare, thin, thick = (
        beam(fire_class="R60", **more)
        for more in ({}, {"protection": "contour"}, {"protection": "contour", "d_p": "40 mm"})
    )
    assert bare["theta_a.bottom"].m > 900 and bare.verdict == "fail"
    assert thick["theta_a.bottom"] < thin["theta_a.bottom"] and thin.verdict == "pass"
    assert thin["theta_a.top"] < thin["theta_a.bottom"] < thin["theta_a.web"]


def test_a_wide_bottom_flange_shades_the_web():
    def shadow(b_bot, b_top):
        sizes = {"b_bot": b_bot, "b_top": b_top, "t_bot": 20, "t_top": 20, "h_w": 400, "t_w": 10}
        return fire_beams.shadow_factor(**{n: quantity(x, "mm") for n, x in sizes.items()}).m

    assert shadow(400, 200) == pytest.approx(0.9 * (240 + np.hypot(400, 100)) / 930)


def test_the_hot_stud_takes_the_worse_mode_and_the_hot_moment_matches_fibres():
    sheet = beam(fire_class="R30")
    assert sheet["P_Rd_2"] < sheet["P_Rd_1"]
    assert sheet["P_fi_Rd"].m == pytest.approx(0.8 * sheet["k_u"].m * sheet["P_Rd_1"].m * 1.25)
    z = (np.arange(40_000) + 0.5) / 100
    inside = np.clip(np.minimum(z, 400 - z) - 13.5, 0, 21)
    web = 8.6 + 2 * (21 - np.sqrt(21**2 - (21 - inside) ** 2))
    f = [sheet[f"f_fi.{plate}"].m for plate in ("bottom", "web", "top")]
    force = np.where(z < 13.5, 180 * f[0], np.where(z > 386.5, 180 * f[2], web * f[1])) / 100
    N_c = min(si(sheet["N_c_fi"]), force.sum())
    sign = np.where(np.cumsum(force) <= (force.sum() + N_c) / 2 + 1e-6, 1, -1)
    M = N_c * (540 - N_c / (0.85 * 25 * 2250) / 2) - (sign * force * z).sum()
    assert sheet["M_fi_Rd"].m == pytest.approx(M / 1e6, rel=1e-3)


def test_the_hot_depths_cover_those_of_heat_conduction():
    """A 100 mm slab, with the upper conductivity of EN 1994-1-2, 3.3.2 and 1.5 % of moisture."""
    depth, theta, step = np.arange(21) * 5.0, np.full(21, 20.0), 1.0
    share = np.where(depth % 100, 0.005, 0.0025)
    for time in range(1, 7201):
        gas, mean = 20 + 345 * np.log10(8 * time / 60 + 1), (theta[1:] + theta[:-1]) / 200
        flow = (2 - 0.2451 * mean + 0.0107 * mean**2) * -np.diff(theta) / 0.005
        fire = 25 * (gas - theta[0]) + 3.969e-8 * ((gas + 273) ** 4 - (theta[0] + 273) ** 4)
        heat = np.interp(theta, (99, 100, 115, 200, 400), (900, 1470, 1470, 1000, 1100))
        theta += -np.diff([fire, *flow, 9 * (theta[-1] - 20)]) * step / (2300 * heat * share)
        if time % 1800 == 0:
            reach = np.interp(250, theta[::-1], depth[::-1])
            assert reach <= fire_beams.HOT_DEPTHS_MM[f"R{time // 60}"] < reach + 5


def test_impossible_geometry_names_the_input():
    with pytest.raises(calcs.InputError) as error:
        beam(h_p="140 mm", rib_pitch="100 mm", beam_spacing="0.15 m")
    assert error.value.problems.keys() == {"h_p", "rib_pitch", "beam_spacing"}


def test_a_slab_cannot_weigh_less_than_its_concrete():
    with pytest.raises(calcs.InputError, match="self_weight"):
        beam(self_weight="2 kN/m2")
    assert beam(self_weight="2 kN/m2", h_p="58 mm")["g_0"].m == 2


def test_bars_in_the_ribs_do_not_cross_the_surface_above_them():
    low, high = (beam(h_p="46.5 mm", z_b=z_b) for z_b in ("48 mm", "56 mm"))
    assert [check(sheet, "bars.aa").resistance.m for sheet in (low, high)] == pytest.approx(
        [252, 587]
    )
