"""The staged analysis: each action's effects, on the beam of its own stage."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.codes.en1990.bridges import GROUPS
from calcs.mechanics.beam import Beam, Response, Stations
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.moving import Vehicle, uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope, Placement, stacked
from calcs.topics._combinations import named
from calcs.topics.composite_bridge.layout import NUDGE
from calcs.topics.composite_bridge.model import Model

BARE, LONG, SHORT, SHRINKAGE = range(4)  # the section that a force acts on
_COMBINED = {"walkway"}.union(*(parts for groups in GROUPS.values() for parts in groups.values()))
_REACH = 6  # spans: moving loads further off change no envelope by 0.1 %
_FRONTS = 20  # places in each span to which wet concrete may have advanced


Moving = Callable[[Curves], dict[str, Envelope]]


class Probe(NamedTuple):
    """One kind of effect at some places: its influence lines, and its value in a solved beam."""

    lines: Callable[[Beam], Curves]
    of: Callable[[Response], Array]


def moments(at: Stations) -> Probe:
    return Probe(lambda beam: beam.moment_lines(at.x), lambda solved: solved.moment(at.x))


def shears(at: Stations) -> Probe:
    return Probe(lambda beam: beam.shear_lines(*at), lambda solved: solved.shear(*at))


def deflections(x: Array) -> Probe:
    return Probe(lambda beam: beam.deflection_lines(x), lambda solved: solved.deflection(x))


REACTIONS = Probe(Beam.reaction_lines, lambda solved: solved.reactions)


@dataclass(frozen=True)
class Term:
    """A characteristic action. `forces[target, probe, place]` act together; `stage` is by place.

    Terms of one `action` share their factor. `stands(target, place)` says where a load is.
    """

    name: str
    kind: str
    action: str
    stage: Any
    forces: Array
    stands: Callable[[int, int], str] | None = None


class Climate(NamedTuple):
    """A state of the slab: shrunk or new, and warm or cool. `step` is its own warming."""

    terms: list[Term]
    shrunk: bool = False
    step: float = 0.0


class Effects:
    """The actions' effects at `x`. Each target is a probe and a sign to make extreme."""

    def __init__(
        self, model: Model, x: Array, probes: Sequence[Probe], signs: Sequence[int] = (1, -1)
    ) -> None:
        self.model, self.probes, self.pour = model, probes, model.layout.pour_at(x)
        self.x = x
        self.targets = [(n, sign) for n in range(len(probes)) for sign in signs]
        self._lines: dict[Beam, list[Curves]] = {}

    def lines(self, beam: Beam) -> list[Curves]:
        if beam not in self._lines:
            if len(self._lines) > 2:  # one of many pours; only the latest is worth its memory
                del self._lines[next(reversed(self._lines))]
            self._lines[beam] = [probe.lines(beam) for probe in self.probes]
        return self._lines[beam]

    def envelopes(self, beam: Beam, load: Moving) -> list[dict[str, Envelope]]:
        """Of the moving loads, by kind, for each probe."""
        return [_nearby(lines, self.x, beam.supports, load) for lines in self.lines(beam)]

    def spread(self, beam: Beam, patches: Array) -> Array:
        return np.array([lines.under(patches) for lines in self.lines(beam)])

    def fixed(self, name: str, kind: str, action: str, stage: Any, forces: Any) -> Term:
        same = np.broadcast_to(forces, (len(self.targets), *np.shape(forces)))
        return Term(name, kind, action, stage, same)

    @cached_property
    def weights(self) -> list[Term]:
        return [
            self.fixed(
                name, "G", "structure", np.where(self.pour < after, LONG, BARE),
                self.spread(beam, patches),
            )
            for name, beam, patches, after in self.model.weights
        ]  # fmt: skip

    @cached_property
    def finishes(self) -> Term:
        model = self.model
        unit = self.spread(model.long, np.array([[0, model.long.end, 1]]))
        least, greatest = model.loads.finishes
        forces = [unit * np.where(sign * unit[n] > 0, greatest, least) for n, sign in self.targets]
        return Term("Finishes", "G", "finishes", LONG, np.array(forces))

    @cached_property
    def lasting(self) -> list[Term]:
        settlement = [self._settlement()] if self.model.loads.settlement else []
        return [*self.weights, self.finishes, *settlement]

    @cached_property
    def terms(self) -> list[Term]:
        """Of the finished bridge, but for shrinkage and temperature."""
        loads, lines, found = self.model.loads, self.lines(self.model.short), [*self.lasting]
        traffic = self.envelopes(self.model.short, loads.traffic.envelopes)
        found += [
            self.moving(named(kind), kind, SHORT, lines, [each[kind] for each in traffic])
            for kind in traffic[0]
            if kind in _COMBINED
        ]
        units = self.envelopes(self.model.short, _either_way) if loads.wind else []
        for kind, load in loads.wind.items():
            either = [unit["unit"].times(load) for unit in units]
            found.append(self.moving(named(kind), kind, SHORT, lines, either))
        return found

    @cached_property
    def shrinkage(self) -> Term:
        forces = self._solved(self.model.shrinkage)
        return self.fixed("Shrinkage, secondary", "shrinkage", "shrinkage", SHRINKAGE, forces)

    @cached_property
    def warmings(self) -> list[Term]:
        model = self.model
        return [
            self.fixed(f"{one.name}, secondary", "T", "T", SHORT, self._solved(model.warmed(one)))
            for one in model.loads.warmings
        ]

    @cached_property
    def climates(self) -> list[Climate]:
        """Each warming with and without shrinkage, so that neither is relied on."""
        return [
            Climate([self.shrinkage] * shrunk + [term], shrunk, warming.degrees * warming.step)
            for warming, term in zip(self.model.loads.warmings, self.warmings, strict=True)
            for shrunk in (False, True)
        ]

    def casting(self, pour: int) -> list[Term]:
        """While a pour advances from either end, with the working area where it is worst."""
        model, layout = self.model, self.model.layout
        beam, lengths = model.weights[2 + pour].beam, layout.pours[pour]
        lines, stage = self.lines(beam), np.where(self.pour < pour, SHORT, BARE)
        fronts = layout.divided(np.full(len(layout.spans), _FRONTS))
        fronts = np.union1d(fronts[(lengths[0, 0] < fronts) & (fronts < lengths[-1, 1])], lengths)
        reached = np.array([
            sum(own.area_to(fronts.clip(*ends)) - own.area_to(ends[:1]) for ends in lengths)
            for own in lines
        ])  # fmt: skip
        wet = model.loads.wet * np.concatenate([reached, reached[..., -1:] - reached], axis=-1)
        worst = [np.argmax(sign * wet[n], axis=-1) for n, sign in self.targets]

        def stands(target: int, place: int) -> str:
            back, front = divmod(worst[target][place], len(fronts))
            return (
                f"{fronts[front]:.1f} to {fronts[-1]:.1f}"
                if back
                else f"{fronts[0]:.1f} to {fronts[front]:.1f}"
            )

        forces = np.array([wet[:, np.arange(len(best)), best] for best in worst])
        point, spread = model.loads.work

        def working(own: Curves) -> dict[str, Envelope]:
            area = vehicle_envelope(own, Vehicle.of([point]))
            return {"work": area.plus(uniform_envelope(own).times(spread)) if spread else area}

        work = [each["work"] for each in self.envelopes(beam, working)]
        return [
            *self.weights[: 2 + pour],
            Term("Wet concrete", "wet", "wet", stage, forces, stands),
            self.moving("Casting work", "work", stage, lines, work),
        ]

    def moving(
        self, name: str, kind: str, stage: Any, lines: list[Curves], envelopes: list[Envelope]
    ) -> Term:
        placed = [envelopes[n].side(sign) for n, sign in self.targets]
        forces = [
            [one.value if m == n else one.coincident(other) for m, other in enumerate(lines)]
            for one, (n, _) in zip(placed, self.targets, strict=True)
        ]
        return Term(name, kind, kind, stage, np.array(forces), lambda t, n: standing(placed[t], n))

    def _solved(self, response: Response) -> Array:
        return np.array([probe.of(response) for probe in self.probes])

    def _settlement(self) -> Term:
        beam = self.model.long
        sunk = self.model.loads.settlement * np.eye(len(beam.supports))
        each = np.array([self._solved(beam.solve(settlements=one)) for one in sunk])
        adverse = [sign * each[:, n] > 1e-6 for n, sign in self.targets]

        def stands(target: int, place: int) -> str:
            return f"supports {_listed(map(str, np.flatnonzero(adverse[target][:, place]) + 1))}"

        forces = np.array([(each * sinks[:, None]).sum(axis=0) for sinks in adverse])
        return Term("Settlement", "settlement", "settlement", LONG, forces, stands)


def _either_way(lines: Curves) -> dict[str, Envelope]:
    unit = uniform_envelope(lines)
    return {"unit": unit.either(unit.opposite())}


def _nearby(lines: Curves, x: Array, supports: Array, load: Moving) -> dict[str, Envelope]:
    """On a long bridge, a span at a time, with the loads kept within reach of it."""
    if len(supports) <= 2 * _REACH + 2:
        return load(lines)
    span, parts = np.searchsorted(supports[1:-1], x), []
    for n in np.unique(span):
        own, ends = (
            lines[span == n],
            supports[np.clip([n - _REACH, n + 1 + _REACH], 0, len(supports) - 1)],
        )
        first = np.searchsorted(own.knots[0], ends[0] - NUDGE)
        last = np.searchsorted(own.knots[0], ends[1] + NUDGE)
        parts.append(load(Curves(own.knots[:, first:last], own.terms[..., first : last - 1])))
    return {
        kind: Envelope(*(stacked([part[kind][side] for part in parts]) for side in (0, 1)))
        for kind in parts[0]
    }


def standing(placed: Placement, row: int) -> str:
    """Where the loads of one row stand, in metres. An arrow marks those that lift the girder."""
    axles = sorted({(round(x, 1) + 0.0, Q < 0) for x, Q in placed.axles[row].tolist() if Q})
    spread = [f"{a + 1e-9:.1f} to {b:.1f}{'↑' * (q < 0)}" for a, b, q in placed.covered(row)]
    return _listed(iter([*(f"{x:.1f}{'↑' * up}" for x, up in axles), *spread]))


def _listed(items: Iterator[str], most: int = 6) -> str:
    texts = list(items)
    return "; ".join(texts[:most]) + "; …" * (len(texts) > most)
