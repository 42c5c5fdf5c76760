"""Every check at every position, and where each is at its worst."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1991 import execution
from calcs.codes.en1993 import i_section
from calcs.codes.stations import station
from calcs.core.blocks import Check
from calcs.core.sheet import Sheet
from calcs.core.units import from_si, quantity, si
from calcs.mechanics.curves import Array
from calcs.mechanics.launching import NEAR, Intervals, Load, Rest, moments_about, rest
from calcs.topics._scope import Scope
from calcs.topics._segments import shape_at
from calcs.topics.girder_erection.checks import FAMILIES, Place, Plates, bend, design_forces
from calcs.topics.girder_erection.model import NOSE, Model

STEPS, FINE_STEPS = 100, 16
ASIDE = 1e-3  # m, before and after an event


@dataclass(frozen=True, eq=False)
class Survey:
    """`curves` has each result's greatest at each position `p`, and `worst` its place of all.

    `state` has the design cases and then the weight alone. `plan` is under a unit wind.
    """

    p: Array
    state: Rest
    plan: Rest
    curves: dict[str, Array]
    worst: dict[str, Place]
    limits: list[Check]  # of the sections: their detailing, and the reach of the methods

    def peak(self, name: str) -> int:
        return int(np.argmax(self.curves[name]))


class Search(NamedTuple):
    """The `whole` launch, and a survey `near` each of its peaks, which it includes."""

    whole: Survey
    near: Survey


def positions(model: Model) -> Array:
    """Even steps, and either side of each event: an end or a change of section meets a bearing.

    Nothing jumps when the end of a buckling bay meets one, but the moment there peaks.
    """
    length = model.edges[-1]
    events = (model.supports[:, None] + length - model.edges).ravel()
    ends = np.setdiff1d(model.bay_ends, model.edges)
    peaks = (model.supports[:, None] + length - ends).ravel()
    p = np.concatenate([np.linspace(0, length, STEPS + 1), events - ASIDE, events + ASIDE, peaks])
    return np.unique(p[(p >= 0) & (p <= length)])


def search(scope: Scope, model: Model) -> Search:
    if not model.inputs.launched:
        only = survey(scope, model, si(model.inputs.lifted_part)[1:])
        return Search(only, only)
    whole = survey(scope, model, positions(model))
    around = np.array([[whole.peak(name) + n for n in (-1, 0, 1)] for name in whole.curves])
    before, peak, after = whole.p[around.clip(0, len(whole.p) - 1)].T
    fine = np.linspace([before, after], [peak, peak], FINE_STEPS // 2 + 1)
    return Search(whole, survey(scope, model, np.unique(fine)))


def survey(outer: Scope, model: Model, p: Array) -> Survey:
    inputs, bearings = model.inputs, model.bearings(p)
    loads = [*(case.load for case in model.cases), model.weight]
    state = rest(model.edges, model.EI, bearings, loads)
    even = np.ones(len(model.EI))
    plan = rest(model.edges, even * model.EI.max(), bearings, [Load(even * 1e3)], lifts=False)
    cut, across = state.intervals(), plan.intervals()
    place = _places(model, state, cut, across)
    place = _joined(place, _neighbours(model, place, cut, across))
    place = _joined(place, _unrelieved(place))
    place = place._replace(M_y=place.M_y.round(2), M_z=place.M_z.round(2), V=place.V.round(2))

    sheet = outer.sheet.scratch()
    scope = Scope(sheet, **outer.known)
    plates = Plates(sheet, inputs, _girder(sheet, model, place.kind))
    N, w = np.array([(case.N, case.w) for case in model.cases])[place.case].T
    design_forces(scope, plates, place, N, w)
    bent = bend(scope, plates, place.sagging, "all")
    limits = [check for check in sheet.checks if check.kind != "strength"]
    strength = [c.ratios for c in sheet.checks if c.kind == "strength" and c.id != "shear.all"]
    results = {"bending": np.where(place.own, np.max(strength, axis=0), -1.0)}
    sections = _by_section(place, results["bending"])
    results |= sections
    for name, family in FAMILIES.items():
        if (applies := family.applies(place)).any():
            results[name] = np.where(applies, family.check(scope.inner(name), bent), -1.0)

    curves: dict[str, Array] = {name: np.zeros(len(p)) for name in results}
    for name, values in results.items():
        np.maximum.at(curves[name], place.position, values)
    worst = {name: station(place, int(np.argmax(values))) for name, values in results.items()}
    # A section that some check needs is worked out where its own bending is worst.
    first, *others = ((at.kind, at.sagging) for name, at in worst.items() if name not in sections)
    for name in sections:
        if (key := (worst[name].kind, worst[name].sagging)) == first or key not in others:
            del worst[name]

    sides = [scope.inner("", **tipping(model, state, forward)) for forward in (True, False)]
    for name, side in zip(("forward", "backward"), sides, strict=True):
        curves[name] = execution.overturning(
            M_dst=side.unprinted(execution.destabilising),
            M_stb=side.unprinted(execution.stabilising),
        )
    curves["tip"] = _tip(model, state, bearings)
    curves["plan_shear"] = np.maximum(abs(across.V), abs(across.V - across.q * across.length))[0]
    curves["plan_shear"] = curves["plan_shear"].max(axis=-1) / 1e3
    joint = np.argmax(cut.start >= model.steel_length - NEAR, axis=-1)[..., None]
    curves["joint"] = abs(np.take_along_axis(cut.M, joint, -1))[:-1, :, 0].max(axis=0)
    return Survey(p, state, plan, curves, worst, limits)


def _tip(model: Model, state: Rest, bearings: Array) -> Array:
    """How far the tip hangs below the level of the bearings, under weight and any settlement."""
    hangs = [np.where(state.tips[-1], 0.0, state.ends[-1, :, 1])]
    if loads := [model.weight._replace(sunk=sunk) for sunk in model.settlements.values()]:
        settled = rest(model.edges, model.EI, bearings, loads)
        hangs += list(np.where(settled.tips, 0.0, settled.ends[..., 1]))
    return np.asarray(np.max(hangs, axis=0))


def _by_section(place: Place, bending: Array) -> dict[str, Array]:
    """The bending of each section, each way, by names such as `sagging 2`."""
    found = {}
    for kind in np.unique(place.kind):
        for way, bends in (("sagging", place.sagging), ("hogging", ~place.sagging)):
            if (own := (place.kind == kind) & bends & (bending >= 0)).any():
                found[f"{way} {kind}"] = np.where(own, bending, -1.0)
    return found


def tipping(model: Model, state: Rest, forward: bool) -> dict[str, Any]:
    """The arms and the weight's moments, about the foremost bearing or else the rearmost."""
    ahead = 1 if forward else -1
    pivot = ahead * np.where(state.under, ahead * state.s, -np.inf).max(axis=-1)
    c_in, c_out = (pivot, model.edges[-1] - pivot)[::ahead]
    M_in, M_out = moments_about(model.edges, model.weight, pivot)[::ahead]
    steel = Load(model.weight.q * (model.kinds != NOSE))
    M_a_out = moments_about(model.edges, steel, pivot)[::ahead][1]
    moments = {"M_G_in": M_in, "M_G_out": M_out, "M_a_out": M_a_out}
    arms = {"c_in": from_si(c_in, "m"), "c_out": from_si(c_out, "m")}
    return arms | {name: from_si(M, "kNm") for name, M in moments.items()}


def _girder(sheet: Sheet, model: Model, kind: Array) -> i_section.Girder:
    source, sections = sheet.national("steel_strengths"), model.sections
    f_y = {
        plate: quantity(
            np.array([one.steel.at(getattr(one.shape, plate).t, source)[0].m for one in sections]),
            "MPa",
        )[kind]
        for plate in i_section.PLATES
    }
    grade = np.array([piece.steel.nominal for piece in sections])[kind]
    return i_section.with_strengths(sheet, shape_at(sections, kind), f_y, grade)


def _places(model: Model, state: Rest, cut: Intervals, across: Intervals) -> Place:
    """Each bearing, both sides of each change of section, and the most sagging place between."""
    cut = Intervals(*(values[:-1] for values in cut))
    case, position = (np.asarray(index) for index in np.indices(cut.M.shape)[:2])
    wind = np.array([one.w for one in model.cases])[case] / 1e3
    kind, reach = model.kinds[cut.stretch], cut.length[..., None]

    level = np.clip(cut.V / cut.q, 0, cut.length)[..., None]
    tried = np.concatenate([reach * np.linspace(0, 1, 17), level], axis=-1)
    arms = np.array([si(piece.shape.h) for piece in model.sections])[kind]
    chord = (wind * arms / si(model.inputs.girder_spacing))[..., None] * abs(across.moment(tried))
    M_y = cut.moment(tried)
    score = M_y + np.where(M_y > 1.0, chord, 0)
    best = np.take_along_axis(tried, score.argmax(axis=-1)[..., None], -1)
    along = np.concatenate([0 * reach, best, reach], axis=-1)
    s = cut.start[..., None] + along
    wanted = abs(s[..., None] - model.edges).min(axis=-1) < NEAR
    wanted[..., 1] = (best > 0)[..., 0] & (best < reach)[..., 0]
    wanted &= (reach > NEAR) & (kind != NOSE)[..., None]
    between = Place(
        case[..., None], position[..., None], s, kind[..., None], cut.moment(along),
        wind[..., None] * across.moment(along), cut.shear(along), 0.0,
    )  # fmt: skip

    def over(values: Array) -> Array:
        return np.take_along_axis(np.broadcast_to(values, cut.M.shape), cut.of_bearing, -1)

    R, V, steel = state.R[:-1], over(cut.V), model.kinds[model.kinds != NOSE]
    bearings = Place(
        over(case), over(position), state.s,
        steel[np.searchsorted(model.edges[1 : len(steel)], state.s)], over(cut.M),
        over(wind * across.M), np.maximum(abs(V), abs(V - R)), R.clip(0) * model.inputs.launched,
    )  # fmt: skip
    covered = np.broadcast_to(state.under & (state.s < model.steel_length + NEAR), R.shape)
    return _joined(_where(between, wanted), _where(bearings, covered))


def _neighbours(model: Model, place: Place, cut: Intervals, across: Intervals) -> Place:
    """A frame may stand anywhere, so each section takes the moments within a bay of it too."""
    ends, wind = model.bay_ends, np.array([one.w for one in model.cases])[:, None, None] / 1e3
    kinds = model.kinds[: len(ends)]
    s, kind = place.s[:, None], place.kind[:, None]
    within = (s >= ends[:, 0]) & (s <= ends[:, 1]) & (kind != kinds)
    inside = Place._make(values[:, None] for values in place)._replace(kind=kinds)

    s, kind = ends.ravel(), kinds.repeat(2)
    M_y = cut.moment_at(s)[:-1]
    case, position, _ = np.indices(M_y.shape)
    at_ends = Place(case, position, s, kind, M_y, wind * across.moment_at(s), 0.0, 0.0)
    foreign = kinds[np.searchsorted(model.edges[1 : len(ends)], s)] != kind
    return _borrowed(_joined(_where(inside, within), _where(at_ends, foreign)))


def _unrelieved(place: Place) -> Place:
    """Wind and pushing can compress a bottom flange that sags. The weight's relief is left out."""
    sagging = _where(place, place.sagging & (place.M_z != 0))
    return _borrowed(sagging._replace(M_y=0 * sagging.M_y))


def _borrowed(place: Place) -> Place:
    none = np.zeros(len(place.s))
    return place._replace(V=none, F=none, own=none > 0)


def _where(place: Place, mask: Any) -> Place:
    *fields, mask = np.broadcast_arrays(*place, mask)
    return Place._make(values[mask] for values in fields)


def _joined(*places: Place) -> Place:
    return Place._make(map(np.concatenate, zip(*places, strict=True)))
