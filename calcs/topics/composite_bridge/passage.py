"""One passage of the fatigue load over the empty bridge."""

from typing import NamedTuple

import numpy as np

from calcs.codes.en1990.bridges import Combination
from calcs.codes.en1991 import rail, road
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1992.fatigue import AXLE_FACTORS
from calcs.codes.en1994.elastic_section import Composite
from calcs.core.units import si
from calcs.mechanics.beam import Stations
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.moving import vehicle_envelope
from calcs.mechanics.placement import Envelope
from calcs.topics.composite_bridge.analysis import BARE, Effects, moments
from calcs.topics.composite_bridge.cases import Rows, load_cases
from calcs.topics.composite_bridge.inputs import Inputs
from calcs.topics.composite_bridge.layout import above_zero, beside
from calcs.topics.composite_bridge.model import Model

_EMPTY = Combination(
    "", {"G": 1.0, "settlement": 1.0, "shrinkage": 1.0, "T": 0.6}, {"G": 1.0, "shrinkage": 1.0}
)


class Empty(NamedTuple):
    """The moment locked in the bare steel, and the greatest and least on the composite section."""

    M_a: Array
    M_0: Array
    rows: Rows

    def parts(self, extreme: int, at: int) -> list[tuple[str, float]]:
        """What the greatest (0) or the least (1) M_0 at a station is made of."""
        rows = self.rows
        case = rows.cases[rows.case[rows.greatest((1 - 2 * extreme) * rows.M_c)[at]]]
        parts = (
            (term.name, (factor * (term.stage != BARE) * term.forces[case.target, 0])[at])
            for term, factor in case.factored
        )
        return [(name, M) for name, M in parts if abs(M) >= 500]


def empty_bridge(effects: Effects) -> Empty:
    rows = Rows(load_cases(effects, effects.lasting, [_EMPTY], "", effects.climates))
    return Empty(rows.forces[rows.greatest(rows.M), BARE, 0], rows.extremes(rows.M_c), rows)


def shares(inputs: Inputs, deck: Deck) -> tuple[float, float]:
    """The girder's share of FLM3 in the worst lane; or of the two tracks that load it most."""
    if inputs.traffic == "road":
        return max(max(share) for share in deck.vehicle()), 0.0
    *_, second, first = np.sort(
        [0, *np.abs(deck.line.wheels(si(inputs.track_positions), rail.GAUGE))]
    )
    return float(first), float(second)


def passage(effects: Effects) -> list[Envelope]:
    """The girder's part of the fatigue load, for each probe."""
    model, trains = effects.model, rail.UNCLASSIFIED
    inputs = model.layout.inputs

    def load(lines: Curves) -> dict[str, Envelope]:
        if inputs.traffic == "road":
            return {"one": vehicle_envelope(lines, road.FLM3)}
        return {"one": trains.lm71(lines).either(*[trains.sw_0(lines)] * (len(inputs.spans) > 1))}

    share = sum(shares(inputs, model.loads.deck))
    return [each["one"].times(share) for each in effects.envelopes(model.short, load)]


def top_stress(section: Composite, M_a: Array, M_f_min: Array) -> Array:
    """At the top of the steel, under the bare steel's moment and a hogging one on the bars."""
    h = section.shape.levels[2]
    return np.asarray(
        section.shape.gross.stress(M_a)(h) + section.cracked().stress(np.minimum(M_f_min, 0))(h)
    )


def turning_points(model: Model) -> Array:
    """Where a range peaks between even stations: as the slab stays open, or the flange pulled."""
    layout = model.layout
    at: Stations = model.short.stations(60 if len(layout.spans) < 8 else 20, layout.changes)
    effects = Effects(model, beside(at), [moments(at)])
    M_a, (_, M_0), _ = empty_bridge(effects)
    high, low = (side.value for side in passage(effects)[0])
    curves = [M_0 + factor * high for factor in (1, AXLE_FACTORS[0])]
    curves.append(top_stress(layout.section(beside(at)), M_a, M_0 + low))
    return np.concatenate([above_zero(at.x, values).ravel() for values in curves])
