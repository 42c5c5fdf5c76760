"""Trains on one girder."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, combinations

import numpy as np

from calcs.codes.en1990.bridges import TRACKS
from calcs.codes.en1991 import rail, road
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1991.shares import footway_share, scaled, share_row
from calcs.codes.standards import EN_1991_2
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics.curves import Curves
from calcs.mechanics.moving import uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope
from calcs.mechanics.transverse import Share, alternatives, on_girder


@dataclass(frozen=True)
class RailTraffic:
    """The models by themselves are without the dynamic factor; the combinations' kinds have it."""

    trains: rail.Trains
    Phi: float
    continuous: bool
    tracks: Sequence[Share]
    heavy: tuple[Sequence[Share], Sequence[Share]] | None  # SW/2's track, and a second one
    walkway: Share | None
    by_count: Mapping[str, Sequence[Share]] = field(default_factory=dict)  # of loaded tracks

    def envelopes(self, lines: Curves) -> dict[str, Envelope]:
        one = {"LM71": self.trains.lm71(lines)}
        if self.continuous:
            one["SW0"] = self.trains.sw_0(lines)
        train = Envelope.either(*one.values()).times(self.Phi)
        found = {name: on_girder(e, self.tracks) for name, e in (one | {"rail": train}).items()}
        found |= {kind: on_girder(train, shares) for kind, shares in self.by_count.items()}
        if self.heavy:
            found["SW2"] = on_girder(vehicle_envelope(lines, rail.SW_2), self.heavy[0])
            found["heavy"] = found["SW2"].times(self.Phi)
            if self.heavy[1]:
                found["beside"] = on_girder(train, self.heavy[1])
        if self.walkway:
            found["walkway"] = on_girder(uniform_envelope(lines), [self.walkway])
        return found


def rail_traffic(
    sheet: Sheet, deck: Deck, spans: Quantity, tracks: Sequence[float], *, heavy: bool = False
) -> RailTraffic:
    """Full loads on up to two `tracks`, or three quarters on more. `heavy` adds SW/2."""
    trains, clause = rail.classified(sheet), EN_1991_2("6.3.2")
    sheet.value("Q_vk", from_si(trains.axle, "kN"), "Each of the four axles of LM71", clause)
    sheet.value("q_vk", from_si(trains.uniform, "kN/m"), "Uniform load of LM71", clause)
    if len(spans) > 1:
        title = "SW/0: two lengths of 15 m, 5.3 m apart"
        sheet.value("q_SW0", from_si(trains.sw0, "kN/m"), title, EN_1991_2("6.3.3"))
    if heavy:
        q = from_si(rail.SW_2.patches[0, 2], "kN/m")
        sheet.value("q_SW2", q, "SW/2: two lengths of 25 m, 7 m apart", EN_1991_2("6.3.3"))
    Phi = float(rail.dynamic_factor(sheet, spans).m)
    e = si(sheet.national("e_rail")) + si(sheet.national("e_track"))
    eta = deck.line.wheels(np.add.outer(tracks, [-e, 0, e]), rail.GAUGE)
    each = [alternatives(row) for row in eta]
    rows = [share_row(f"At y = {show(y)} m", s, "") for y, s in zip(tracks, each, strict=True)]
    sheet.table("The girder's share of each track", ["Track", "Pressing it", "Lifting it"], rows)
    options = [share for shares in each for share in shares]
    loaded: dict[str, set[Share]] = {}
    for count in range(1, len(tracks) + 1):
        for chosen in combinations(range(len(options)), count):
            if len({n // 2 for n in chosen}) == count:
                total = np.sum([options[n] for n in chosen], axis=0) * (0.75 if count > 2 else 1)
                loaded.setdefault(TRACKS[min(count, 3) - 1], set()).add(Share(*total.tolist()))
    worst = max(range(len(each)), key=lambda n: each[n][0].down)
    second = [s for n, shares in enumerate(each) for s in shares[n == worst :]] * (len(each) > 1)
    walkway = scaled(footway_share(deck), road.CROWD) if any(deck.footways) else None
    if walkway:
        load = from_si(walkway.down, "kN/m")
        sheet.value("q_walkway", load, "Walkways at 5 kN/m², on the girder", EN_1991_2("6.3.7"))
    by_count = {kind: sorted(shares) for kind, shares in loaded.items()}
    return RailTraffic(
        trains, Phi, len(spans) > 1, sorted(chain(*loaded.values())),
        (alternatives(eta), second) if heavy else None, walkway,
        by_count if len(tracks) > 1 else {},
    )  # fmt: skip
