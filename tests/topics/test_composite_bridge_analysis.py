"""The staged analysis against closed forms and a frame model, with sections worked out here."""

import numpy as np
import pytest

from calcs import topics
from calcs.topics.composite_bridge.analysis import Effects, moments
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.model import Model
from calcs.topics.composite_bridge.service import precamber
from tests.support.frame import end_moments

E, STRAIN = 210e9, 3e-4
# So narrow a deck that all of it is effective: 2 m of a 250 mm slab on each girder.
NARROW = {
    "traffic": "foot", "crowd": "yes", "service_vehicle": "no", "wind": "no",
    "carriageway_width": "4 m", "deck_width": "4 m", "girder_positions": "-1; 1 m",
    "slab_thickness": "250 mm", "epsilon_cs": STRAIN, "extra_steel": "0 %", "g_other": "0 kN/m",
    "extra_concrete": "0 m2", "surfacing": "100 mm", "formwork": "1 kN/m2",
    "segments": "all | 400 x 20 mm | 1200 x 12 mm | 600 x 30 mm | S355NL | 20 @ 100 mm"
    " | 20 @ 100 mm | 2 @ 200 mm",
}  # fmt: skip
SLAB, FORMS = 2 * 0.25 * 25e3, 2e3


def section(n=None, t=0.03):
    """A, z and I with a bottom flange t thick: bare, cracked (n infinite) or composite."""
    parts = [(0.6, t, t / 2), (0.012, 1.2, t + 0.6), (0.4, 0.02, t + 1.21)]
    rows = [(b * h, z, b * h**3 / 12) for b, h, z in parts]
    if n:
        bars, soffit = 20 * np.pi * 0.01**2, t + 1.22
        rows += [(0.5 / n, soffit + 0.125, 0.5 * 0.25**2 / 12 / n)]
        rows += [(bars, soffit + 0.07, 0), (bars, soffit + 0.18, 0)]
    A = sum(a for a, _, _ in rows)
    z = sum(a * level for a, level, _ in rows) / A
    return A, z, sum(own + a * (level - z) ** 2 for a, level, own in rows)


def analysed(**inputs):
    read = topics.find("composite-bridge").read(NARROW | inputs)
    return Bridge(read.new_sheet(), read.alternatives[0], writing=False)


def moment(terms, name, index, target=0):
    return next(term for term in terms if term.name.startswith(name)).forces[target, 0, index]


def test_a_single_span_deflects_stage_by_stage():
    bridge, L = analysed(spans="30 m"), 30
    precamber(bridge.sheet, bridge)
    (A, _, bare), (_, z, long) = section(), section(18)
    finishes = 2 * (2.5e3 + 3.5e3) / 2  # with and without the overlay
    loads = (78.5e3 * A + SLAB + FORMS) / bare + (finishes - FORMS) / long
    shrinkage = STRAIN * 0.5 / 18 * (1.375 - z) / long * L**2 / 8
    expected = 5 / 384 * loads * L**4 / E + shrinkage
    assert bridge.sheet["w_permanent"].m_as("m") == pytest.approx(expected)


def test_two_equal_spans_under_shrinkage_temperature_and_settlement():
    bridge = analysed(spans="30 + 30 m", settlement="20 mm")
    whole = Model(bridge.layout, bridge.ageing, bridge.loads)
    at = whole.short.stations(2)
    effects, pier = Effects(whole, at.x, [moments(at)]), 2
    (_, z, long), (_, z_0, short) = section(18), section(6)
    force = STRAIN * E * 0.5 / 18
    assert moment([effects.shrinkage], "", pier) == pytest.approx(-1.5 * force * (1.375 - z))
    warmings = effects.warmings
    step = 1e-4 * E * 0.5 / 6 * (1.375 - z_0)
    assert moment(warmings, "Slab cooler", pier) == pytest.approx(-1.5 * step)
    assert moment(warmings, "Top warmer", pier) == pytest.approx(1.5 * E * short * 15e-5 / 1.5)
    for target, sign in enumerate((1, -1)):
        expected = sign * 3 * E * long * 0.02 / 30**2
        assert moment(effects.terms, "Settlement", pier, target) == pytest.approx(expected)


def test_a_pour_that_advances_loads_one_span_alone():
    bridge = analysed(spans="30 + 30 m")
    wet, index = bridge.effects.casting(0), np.argmin(abs(bridge.x - 15))
    assert moment(wet, "Wet", index) == pytest.approx(3 / 32 * 0.5 * 26e3 * 30**2)
    assert moment(wet, "Wet", index, 1) == pytest.approx(-1 / 32 * 0.5 * 26e3 * 30**2)


def test_a_cracked_three_span_bridge_against_a_frame_model():
    bridge = analysed(
        annex="EN", spans="30 + 40 + 30 m", settlement="0 mm", pours="ends 20 m; 40 to 60 m",
        segments=NARROW["segments"] + "; piers 5 m | | | 600 x 50 mm", surfacing="300 mm",
    )  # fmt: skip
    n_0, n_L, n_sh = (ratio.m for ratio in bridge.ageing[:3])
    cracks, supports = bridge.model.cracks, np.array([0, 30, 70, 100])
    x = np.union1d(np.arange(101.0), cracks)
    middle = (x[1:] + x[:-1]) / 2
    t = np.where(np.minimum(abs(middle - 30), abs(middle - 70)) < 5, 0.05, 0.03)
    pour = np.select([abs(middle - 50) > 30, abs(middle - 50) < 10], [0, 1], 2)
    force = STRAIN * E * 0.5 / n_sh

    def solve(open_):
        def inertia(n, hard=True):
            composite = np.where(open_, section(np.inf, t)[2], section(n, t)[2])
            return E * np.where(hard, composite, section(None, t)[2])

        _, z, I_sh = section(n_sh, t)
        bent = ~open_ * force * (t + 1.345 - z) / (E * I_sh)
        found = {
            "Steel": (inertia(n_L, False), 78.5e3 * section(None, t)[0], 0),
            **{f"Pour {n + 1}": (inertia(n_L, pour < n), SLAB * (pour == n), 0) for n in range(3)},
            "Formwork removed": (inertia(n_L), -FORMS, 0),
            "Finishes": (inertia(n_L), bridge.loads.finishes[1], 0),
            "Shrinkage": (inertia(n_sh), 0, bent),
            "Top cooler": (inertia(n_0), 0, 18e-5 / (t + 1.47)),
            "Crowd": (inertia(n_0), 5e3 * 2.25 * (middle < 70) - 5e3 * 0.25 * (middle > 70), 0),
        }
        return {k: end_moments(x, EI, supports, q, free) for k, (EI, q, free) in found.items()}

    effects = bridge.effects
    terms = [*effects.terms, effects.shrinkage, *effects.warmings]
    open_ = ((cracks[:, :1] < middle) & (middle < cracks[:, 1:])).any(axis=0)
    assert open_[np.searchsorted(x, [30, 70])].all() and 0.05 < open_.mean() < 0.5
    for name, M in solve(open_).items():
        ours = moment(terms, name, np.searchsorted(bridge.x, 30), 1)
        assert ours == pytest.approx(M[np.searchsorted(x, 30)], rel=1e-5), name

    # The tension that decides the cracking, over the pier, whose slab is cast last.
    M = {name: values[np.searchsorted(x, 30)] for name, values in solve(0 * t > 1).items()}

    def top(n, M, N=0.0):
        A, z, inertia = section(n, 0.05)
        return (-N / A - (M + N * (1.395 - z)) * (1.52 - z) / inertia) / n + N / 0.5

    varying = min(M["Crowd"] + 0.6 * M["Top cooler"], 0.4 * M["Crowd"] + M["Top cooler"])
    expected = top(n_L, M["Finishes"] + M["Formwork removed"]) + top(n_0, varying)
    expected += top(n_sh, M["Shrinkage"], force)
    assert bridge.tension[np.searchsorted(bridge.x, 30)] == pytest.approx(expected, rel=1e-3)
    assert np.interp(cracks[0, 0], bridge.x, bridge.tension) == pytest.approx(6.4e6, rel=1e-3)


def test_loads_beyond_six_spans_are_negligible():
    model = analysed(spans="14 x 20 m", stations=10).model
    at = model.short.stations(2)
    effects, load = Effects(model, at.x + 1e-5 * at.side, [moments(at)]), model.loads.traffic
    near = effects.envelopes(model.short, load.envelopes)[0]["crowd"]
    whole = load.envelopes(model.short.moment_lines(at.x))["crowd"]
    for ours, exact in zip(near, whole, strict=True):
        assert ours.value == pytest.approx(exact.value, rel=1e-3, abs=1)
