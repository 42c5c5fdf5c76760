"""The characteristic effect of each action, and their combinations, at any stations."""

from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from calcs.codes.en1990.bridges import Action, Combination, Combined, State, combine
from calcs.codes.en1991 import road
from calcs.codes.en1991.permanent import settlement_range
from calcs.codes.en1991.road_traffic import RoadTraffic
from calcs.mechanics.beam import Response, Stations
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.moving import summits, uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope
from calcs.mechanics.transverse import on_girder
from calcs.topics.bridge_loads.loads import Loads

STATES: tuple[State, ...] = (
    "ULS", "accidental", "characteristic", "frequent", "quasi-permanent", "permanent",
)  # fmt: skip
Tables = dict[str, list[Combination]]
MODELS = (
    "LM1",
    "TS",
    "UDL",
    "LM2",
    "LM3",
    "gr3",
    "gr4",
    "FLM3",
    "crowd",
    "service",
    "LM71",
    "SW0",
    "SW2",
)


class Effects:
    """One kind of effect at some stations: from its influence lines, and from a solved beam."""

    def __init__(self, loads: Loads, lines: Curves, of: Callable[[Response], Array]) -> None:
        self.loads, self.lines, self.of = loads, lines, of

    @classmethod
    def moments(cls, loads: Loads, x: Array) -> "Effects":
        return cls(loads, loads.beam.moment_lines(x), lambda solved: solved.moment(x))

    @classmethod
    def shears(cls, loads: Loads, at: Stations) -> "Effects":
        return cls(loads, loads.beam.shear_lines(*at), lambda solved: solved.shear(*at))

    @classmethod
    def reactions(cls, loads: Loads) -> "Effects":
        return cls(loads, loads.beam.reaction_lines(), lambda solved: solved.reactions)

    @cached_property
    def traffic(self) -> dict[str, Envelope]:
        found = self.loads.traffic.envelopes(self.lines)
        if isinstance(self.loads.traffic, RoadTraffic):
            found["FLM3"] = on_girder(vehicle_envelope(self.lines, road.FLM3), self.loads.lorry)
        return found

    @cached_property
    def areas(self) -> tuple[Array, Array]:
        """The positive and the negative area under each line."""
        return _areas(self.lines[:])

    @cached_property
    def actions(self) -> dict[str, Action]:
        loads, beam, (above, below) = self.loads, self.loads.beam, self.areas
        found = self.weights(above + below)
        found |= {k: Action(k, e.max.value, e.min.value) for k, e in self.traffic.items()}
        if len(beam.spans) > 1:
            warped = self.of(beam.solve(curvatures=[(beam.start, beam.end, 1)]))
            found["T"] = _either("T", np.outer(loads.curvatures, warped))
        if loads.settlement:
            found["settlement"] = Action(
                "settlement", *settlement_range(beam, loads.settlement, self.of)
            )
        for kind, w in loads.wind.items():
            found[kind] = _either(kind, w * np.array([above, below, -above, -below]))
        return found

    def weights(self, area: Array, suffix: str = "") -> dict[str, Action]:
        return {
            f"self weight{suffix}": _either("G", np.outer([self.loads.weight], area)),
            f"finishes{suffix}": _either("G", np.outer(self.loads.finishes, area)),
        }

    @cached_property
    def split_actions(self) -> dict[str, Action]:
        """For equilibrium, with the weight that holds down apart from the weight that lifts."""
        others = {name: action for name, action in self.actions.items() if action.kind != "G"}
        above, below = self.areas
        return self.weights(above, ", holding down") | self.weights(below, ", lifting") | others

    def combined(self, table: list[Combination], sign: int) -> Combined:
        return combine(table, self.actions, sign)

    def envelopes(self, tables: Tables, sign: int) -> dict[str, Array]:
        """Each load model by itself, then each combination."""
        models = {m: self.traffic[m].side(sign).value for m in MODELS if m in self.traffic}
        return models | {state: self.combined(tables[state], sign).value for state in STATES}


def sagging_peaks(
    moments: Effects, x: Array, tables: Tables, per_span: int
) -> dict[str, tuple[float, float]]:
    """Place and value of each greatest moment. The other extremes are at the supports."""

    def rows(effects: Effects) -> Array:
        return np.array(list(effects.envelopes(tables, 1).values()))

    peaks = summits(lambda at: rows(Effects.moments(moments.loads, at)), x, rows(moments), per_span)
    return dict(zip(moments.envelopes(tables, 1), peaks, strict=True))


@lru_cache(12)
def _areas(lines: Curves) -> tuple[Array, Array]:
    unit = uniform_envelope(lines[:])
    return unit.max.value, unit.min.value


def _either(kind: str, cases: Array) -> Action:
    return Action(kind, cases.max(axis=0), cases.min(axis=0))
