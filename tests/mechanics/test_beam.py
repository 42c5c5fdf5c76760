"""The beam engine against closed forms, a stiffness model and brute force."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.mechanics import moving
from calcs.mechanics.beam import Beam
from calcs.mechanics.moving import Vehicle

TANDEM = Vehicle.of([300, 300], [1.2])
some = settings(max_examples=25, deadline=None)


def tenths(least, greatest):
    return st.integers(round(10 * least), round(10 * greatest)).map(lambda n: n / 10)


@st.composite
def beams(draw):
    spans = draw(st.lists(tenths(3, 40), min_size=1, max_size=4))
    left, right = (draw(st.sampled_from([0, 0, 1.2, 5.5])) for _ in "lr")
    breaks = sorted(draw(st.sets(tenths(0, sum(spans)), max_size=3)))
    EI = [draw(tenths(0.5, 4)) for _ in range(len(breaks) + 1)]
    return Beam(spans, EI, breaks, left=left, right=right)


@st.composite
def vehicles(draw):
    loads = draw(st.lists(tenths(10, 300), min_size=1, max_size=5))
    return Vehicle.of(loads, [draw(tenths(0.5, 8)) for _ in loads[1:]])


def all_lines(beam):
    x, side = beam.stations(3)
    return beam.moment_lines(x), beam.shear_lines(x, side), beam.reaction_lines()


def stiffness_model(beam, x, force, q, curvature, settlements):
    """Nodes, deflections and reactions from cubic elements, which are exact at the nodes."""
    nodes = np.unique(np.round([beam.start, beam.end, x, *beam.supports, *beam.breaks], 9))
    K, f = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for n, h in enumerate(np.diff(nodes)):
        EI, own = beam.EI[np.sum(beam.breaks < nodes[n] + h / 2)], slice(2 * n, 2 * n + 4)
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        K[own, own] += EI / h**3 * shape * np.outer([1, h, 1, h], [1, h, 1, h])
        f[own] += q * h / 12 * np.array([6, h, 6, -h]) + EI * curvature * np.array([0, 1, 0, -1])
    f[2 * np.abs(nodes - x).argmin()] += force
    held = 2 * np.abs(nodes[:, None] - beam.supports).argmin(axis=0)
    free, u = np.setdiff1d(np.arange(len(f)), held), np.zeros(len(f))
    u[held] = settlements
    u[free] = np.linalg.solve(K[np.ix_(free, free)], (f - K @ u)[free])
    return nodes, u[::2], (f - K @ u)[held]


@some
@given(beams(), st.integers(0, 10))
def test_a_stiffness_model_agrees_and_the_forces_balance(beam, tenth):
    x = round(beam.start + (beam.end - beam.start) * tenth / 10, 1)
    sunk = 30 * np.cos(np.arange(len(beam.supports)) * 2.0)
    nodes, deflections, reactions = stiffness_model(beam, x, 7, 0.3, 2, sunk)
    found = beam.solve(uniform=0.3, points=[(np.clip(x, beam.start, beam.end), 7)],
                       curvatures=[(-99, 999, 2)], settlements=sunk)  # fmt: skip
    assert found.reactions == pytest.approx(reactions, rel=1e-5, abs=1e-4)
    assert found.deflection(nodes) == pytest.approx(deflections, abs=1e-5 * max(abs(deflections)))
    assert found.reactions.sum() == pytest.approx(7 + 0.3 * (beam.end - beam.start))
    cuts = (nodes[:-1] + nodes[1:]) / 2
    arms, loaded = cuts[:, None] - beam.supports, cuts - beam.start
    shear = (arms > 0) @ found.reactions - 7 * (cuts > x) - 0.3 * loaded
    moment = arms.clip(0) @ found.reactions - 7 * (cuts - x).clip(0) - 0.15 * loaded**2
    assert found.shear(cuts) == pytest.approx(shear, abs=1e-7)
    assert found.moment(cuts) == pytest.approx(moment, abs=1e-6)


def test_closed_forms():
    assert Beam([8], 5).solve(uniform=3).deflection(4) == pytest.approx(5 * 3 * 8**4 / 384 / 5)
    beam = Beam([30, 30], 7)
    assert beam.solve(patches=[(0, 30, 27)]).moment(15) == pytest.approx(2278.125)
    assert beam.solve(uniform=8).shear([30, 30, 60], [-1, 1, 1]) == pytest.approx([-150, 150, -90])
    assert beam.solve(curvatures=[(0, 60, 2)]).moment(30) == pytest.approx(-1.5 * 7 * 2)
    assert beam.solve(settlements=[0, 1, 0]).moment(30) == pytest.approx(3 * 7 / 30**2)


def test_lane_1_on_three_spans():
    beam = Beam([60, 80, 60])

    def lane(lines):
        return moving.vehicle_envelope(lines, TANDEM).plus(moving.uniform_envelope(lines, 27))

    moments = lane(beam.moment_lines([100, 54, 60]))
    assert moments.max.value[:2] == pytest.approx([19821.8, 3936.3], abs=0.06)
    assert moments.min.value[2] == pytest.approx(-19581.3, abs=0.06)
    assert lane(beam.shear_lines(100)).max.value == pytest.approx(628.7, abs=0.06)
    assert moments.min.covered(2) == [(0, 140, 27)]


@pytest.mark.parametrize("per_span", [1, 3, 10, 37])
def test_peaks_do_not_depend_on_the_stations(per_span):
    beam = Beam([10])
    x, side = beam.stations(per_span)
    shear = moving.vehicle_envelope(beam.shear_lines(x, side), TANDEM)
    assert (shear.max.value.max(), shear.min.value.min()) == pytest.approx((564, -564))

    def sagging(x):
        return moving.vehicle_envelope(beam.moment_lines(x), TANDEM).max.value[None]

    assert moving.summits(sagging, x, sagging(x), per_span)[0][1] == pytest.approx(1325.4, abs=1e-3)


def assert_tight(envelope, lines, tried):
    """No trial exceeds the envelope, whose own loads give its value."""
    margin = 1e-7 * (np.abs(tried).max() + 1)
    assert np.all(tried.max(axis=1) <= envelope.max.value + margin)
    assert np.all(tried.min(axis=1) >= envelope.min.value - margin)
    for extreme in envelope:
        assert extreme.on(lines) == pytest.approx(extreme.value, abs=margin)


def positions(beam, step=0.1):
    return np.arange(beam.start - 40.0137, beam.end + 40, step)


def stepped(lines, vehicle, places):
    axles = sum(force * lines.at(places + x) for x, force in vehicle.axles)
    spread = (
        q * (lines.area_to(places + b) - lines.area_to(places + a)) for a, b, q in vehicle.patches
    )
    return axles + sum(spread)


@some
@given(beams(), vehicles(), st.booleans())
def test_no_position_of_a_vehicle_exceeds_its_envelope(beam, vehicle, with_patch):
    vehicle = Vehicle(vehicle.axles, np.array([[-9.0, 2.5, 40]] * with_patch).reshape(-1, 3))
    for lines in (*all_lines(beam), beam.deflection_lines(beam.stations(2).x)):
        tried = [stepped(lines, v, positions(beam)) for v in (vehicle, vehicle.turned())]
        assert_tight(moving.vehicle_envelope(lines, vehicle), lines, np.hstack(tried))


@some
@given(beams())
def test_uniform_load_covers_the_adverse_parts(beam):
    for lines in all_lines(beam):
        strips = np.diff(lines.area_to(np.linspace(beam.start, beam.end, 1000)))
        tried = np.column_stack([strips.clip(0).sum(axis=1), strips.clip(None, 0).sum(axis=1)])
        assert_tight(moving.uniform_envelope(lines), lines, tried)


@some
@given(beams())
def test_a_train_drops_what_relieves(beam):
    axles, places = Vehicle.of([250] * 4, [1.6] * 3), positions(beam)
    for lines in all_lines(beam):
        tried = [
            sum(250 * (s * lines.at(places + x)).clip(0) * s for x, _ in axles.axles)
            + 80 * (part.area_to(999) - part.area_to(places + 0.8) + part.area_to(places - 5.6))
            for s, part in zip((1, -1), lines.parts, strict=True)
        ]
        assert_tight(moving.train_envelope(lines, axles, 80, 0.8), lines, np.hstack(tried))


@some
@given(beams())
def test_two_patches_against_every_length_and_gap_on_a_grid(beam):
    def best_within(values, count):
        padded = np.pad(values, ((0, 0), (count, 0)), "edge")
        return np.lib.stride_tricks.sliding_window_view(padded, count + 1, axis=1).max(axis=2)

    for lines in all_lines(beam):
        area, tried = lines.area_to(positions(beam, 0.25)), []
        for s in (1, -1):
            first = s * area + best_within(-s * area, 40)
            tried.append(s * (s * area + best_within(best_within(first, 60) - s * area, 40)))
        envelope = moving.two_patch_envelope(lines, 1, 10, 15)
        assert_tight(envelope, lines, np.hstack(tried))
        for extreme in envelope:
            two = extreme.patches[extreme.patches[:, 1, 2] > 0][..., :2].reshape(-1, 4)
            assert np.all(np.diff(two) <= np.array([10, 15, 10]) + 1e-6)


@some
@given(beams(), vehicles())
def test_an_escort_keeps_its_distance(beam, vehicle):
    places, (back, front) = positions(beam, 0.7), vehicle.ends
    apart = places - places[:, None]
    allowed = (apart - 1.2 >= front + 6) | (apart <= back - 6)
    for lines in all_lines(beam)[:2]:
        tried = []
        for s, part in zip((1, -1), lines.parts, strict=True):
            second = (s * stepped(lines, TANDEM, places)[:, None] * allowed).max(axis=2)
            hole = part.area_to(places + front + 6) - part.area_to(places + back - 6)
            tried.append(
                stepped(lines, vehicle, places) + s * second + 9 * (part.area_to(999) - hole)
            )
        assert_tight(
            moving.escorted_envelope(lines, vehicle, TANDEM, 6, 9), lines, np.hstack(tried)
        )


@some
@given(st.lists(tenths(3, 40), min_size=1, max_size=3), vehicles())
def test_a_symmetric_beam_has_symmetric_envelopes(half, vehicle):
    beam = Beam(half + half[::-1], left=2, right=2)
    x, side = beam.stations(4)
    moment = moving.vehicle_envelope(beam.moment_lines(x), vehicle)
    shear = moving.vehicle_envelope(beam.shear_lines(x, side), vehicle)
    assert moment.max.value == pytest.approx(moment.max.value[::-1], abs=1e-6)
    assert shear.max.value == pytest.approx(-shear.min.value[::-1], abs=1e-6)


def test_coincident_shear_and_the_history_of_a_crossing():
    beam, lorry = Beam([10]), Vehicle.of([100, 50], [2])
    sagging = moving.vehicle_envelope(beam.moment_lines(4), lorry).max
    assert sagging.axles[0] == pytest.approx(np.array([[4, 100], [6, 50]]))
    assert sagging.on(beam.shear_lines(0)) == pytest.approx(80)
    assert sagging.coincident(beam.shear_lines(4)) == pytest.approx(80)  # and -20 just right of it
    _, shear = moving.history(beam.shear_lines(4), lorry)
    assert (shear[0], shear.min(), shear.max(), shear[-1]) == pytest.approx((0, -50, 70, 0))


def test_many_axles_on_many_spans_go_in_batches():
    beam, train = Beam([20] * 30), Vehicle.of([100] * 500, [1.7] * 499)
    lines = beam.moment_lines(np.linspace(5, 595, 9))
    tried = stepped(lines, train, np.arange(0, 1450, 3.1))
    assert_tight(moving.vehicle_envelope(lines, train), lines, tried)


def test_a_station_off_the_beam_is_refused():
    with pytest.raises(ValueError, match="off the beam"):
        Beam([10]).moment_lines(10.1)
