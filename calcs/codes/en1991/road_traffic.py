"""Road traffic on one girder: LM1 to LM4, and the footways."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calcs.codes.annexes.lists import national_list
from calcs.codes.en1991 import road
from calcs.codes.en1991.lanes import Deck, LaneLoads, lane_loads
from calcs.codes.en1991.shares import footway_share, scaled, share_row
from calcs.codes.standards import EN_1991_2
from calcs.core.blocks import Cell
from calcs.core.errors import InputError
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, si
from calcs.mechanics import moving
from calcs.mechanics.curves import Curves
from calcs.mechanics.moving import Vehicle, uniform_envelope, vehicle_envelope
from calcs.mechanics.placement import Envelope
from calcs.mechanics.transverse import Share, alternatives, on_girder

Load = Callable[[Curves], Envelope]


@dataclass(frozen=True)
class RoadTraffic:
    """`spread` holds the girder's shares of other uniform loads, by kind."""

    lm1: LaneLoads
    lm2: Sequence[Share]
    spread: dict[str, Share]
    lm3: Load | None = None
    gr5: Load | None = None  # LM3 with the traffic that goes with it, if any does

    def envelopes(self, lines: Curves) -> dict[str, Envelope]:
        tandem, axle, unit = _unit_loads(lines[:])
        found = {"LM2": on_girder(axle, self.lm2)}
        for kind, load, layouts in (
            ("TS", tandem, self.lm1.tandems),
            ("UDL", unit, self.lm1.uniform),
        ):
            found[kind] = on_girder(load, [layout.share for layout in layouts])
            found[f"{kind}_1"] = on_girder(load, [layout.first for layout in layouts])
        found["LM1"] = found["TS"].plus(found["UDL"])
        found |= {kind: on_girder(unit, [share]) for kind, share in self.spread.items()}
        if self.lm3:
            found["LM3"] = self.lm3(lines)
            found["gr5"] = self.gr5(lines) if self.gr5 else found["LM3"]
        return found


def road_traffic(
    sheet: Sheet, deck: Deck, *, special: Vehicle | bool = True, crowd: bool = False,
    factor: float = 1.0,
) -> RoadTraffic:  # fmt: skip
    """`special` is a vehicle with its dynamic factor, True for the annex's LM3, or False for none.

    `crowd` adds LM4, and `factor` scales LM1.
    """
    w = from_si(deck.width, "m")
    n_l = sheet.step(road.lane_count, w=w)
    sheet.step(road.remaining_width, w=w, n_l=n_l, w_l=sheet.step(road.lane_width, w=w, n_l=n_l))
    lm1 = lane_loads(sheet, deck, factor=factor)
    _write_lanes(sheet, lm1)
    Q_ak = si(sheet.step(road.single_axle, beta_Q=sheet.national("beta_Q")))
    # A wheel 0.6 m wide may stand against the kerb, and one that relieves is left off.
    y = deck.centres(road.TRACK + 0.6)
    wheels = deck.line.at([y - road.TRACK / 2, y + road.TRACK / 2]) / 2
    lm2 = alternatives([Q_ak * wheels.clip(0).sum(0), Q_ak * wheels.clip(None, 0).sum(0)])
    spread, rows = {}, [share_row("LM2, the axle", lm2, "kN")]
    if any(deck.footways):
        spread["footway"] = scaled(footway_share(deck), si(sheet.national("q_fk_comb")))
        spread["gr3"] = scaled(footway_share(deck), road.CROWD)
    if crowd:
        spread["gr4"] = scaled(deck.areas(*deck.edges), road.CROWD)
    names = {"footway": "Footways, with LM1", "gr3": "Footways, 5 kN/m²", "gr4": "LM4, 5 kN/m²"}
    rows += [share_row(names[kind], [share], "kN/m") for kind, share in spread.items()]
    lm3, gr5 = _special(sheet, deck, lm1, special, rows)
    sheet.table("Other loads on the girder", ["Load", "Pressing it", "Lifting it"], rows)
    return RoadTraffic(lm1, lm2, spread, lm3, gr5)


def _special(
    sheet: Sheet, deck: Deck, lm1: LaneLoads, special: Vehicle | bool, rows: list[list[Cell]]
) -> tuple[Load | None, Load | None]:
    """LM3 by itself, and with the traffic that goes with it."""
    if isinstance(special, Vehicle):
        shares = deck.vehicle()
        rows.append(share_row("LM3, share of each axle", shares, ""))
        together = sheet.national("LM3_traffic") == "frequent"
        return (
            lambda lines: on_girder(vehicle_envelope(lines, special), shares),
            _accompanied(sheet, lm1, special, shares) if together else None,
        )
    if not special or sheet.national("LM3_model") == "none":
        return None, None
    q, b, length, gap = (float(si(_stated(sheet, f"{name}_LM3"))) for name in "qbla")
    shares = [scaled(share, q * b) for share in deck.strip(b)]
    rows.append(share_row("LM3, each patch", shares, "kN/m"))
    sheet.note(
        f"LM3 is two patches of {show(q / 1e3)} kN/m², {show(b)} m wide and up to {show(length)} m "
        f"long, up to {show(gap)} m apart. Their lengths and the gap are searched. "
        "Confirm these values, whose origin the table of national values gives, against the "
        "current annex."
    )

    def patches(lines: Curves) -> Envelope:
        return on_girder(_unit_patches(lines[:], length, gap), shares)

    if sheet.national("LM3_traffic") == "none":
        return patches, None
    psi_Q, psi_q = frequent_factors(sheet)
    sheet.note("Frequent LM1 is added to the patches in every lane, which is on the safe side.")

    def with_traffic(lines: Curves) -> Envelope:
        tandems, uniform = lm1.envelopes(lines)
        return patches(lines).plus(tandems.times(psi_Q)).plus(uniform.times(psi_q))

    return patches, with_traffic


@lru_cache(12)
def _unit_loads(lines: Curves) -> tuple[Envelope, Envelope, Envelope]:
    """A tandem, an axle and a uniform load, kept as the patches are."""
    lines = lines[:]
    tandem, axle = (vehicle_envelope(lines, vehicle) for vehicle in (road.TANDEM, road.AXLE))
    return tandem, axle, uniform_envelope(lines)


@lru_cache(12)
def _unit_patches(lines: Curves, length: float, gap: float) -> Envelope:
    """The slowest search is kept, since most sliders leave the influence lines as they were.

    A slice of the lines leaves behind what they have cached, which need not be kept.
    """
    return moving.two_patch_envelope(lines[:], 1.0, length, gap)


def _accompanied(sheet: Sheet, lm1: LaneLoads, special: Vehicle, shares: list[Share]) -> Load:
    """The vehicle in lane 1, with frequent LM1 clear of it in that lane and beside it elsewhere."""
    psi_Q, psi_q = frequent_factors(sheet)
    sheet.note(f"Frequent LM1 acts with LM3, and keeps {show(road.CLEAR)} m clear in its lane.")

    def in_lane(lines: Curves, way: int) -> Envelope:
        """`way` is 0 where lane 1 presses the girder, and -1 where it lifts it."""
        tandems, uniform = lm1.tandems[way], lm1.uniform[way]
        escort = road.TANDEM.times(psi_Q * tandems.first[way])
        vehicle, q = special.times(shares[way][way]), psi_q * uniform.first[way]
        total = moving.escorted_envelope(lines, vehicle, escort, road.CLEAR, q)
        total = total.opposite() if way else total
        for load, layout, psi in (
            (vehicle_envelope(lines, road.TANDEM), tandems, psi_Q),
            (uniform_envelope(lines), uniform, psi_q),
        ):
            rest = np.array(layout.share)
            rest[way] -= layout.first[way]
            total = total.plus(on_girder(load, [Share(*psi * rest.clip(0))]))
        return total

    ways = [way for way in (0, -1) if shares[way][way]] or [0]
    return lambda lines: Envelope.either(*(in_lane(lines, way) for way in ways))


def frequent_factors(sheet: Sheet) -> list[float]:
    """psi_1 of the tandems, and of the uniform load."""
    return [float(national_list(sheet, name, 3)[1].m) for name in ("psi_TS", "psi_UDL")]


def _stated(sheet: Sheet, name: str) -> Quantity:
    if name not in sheet.annex.values:
        raise InputError({"factors": f"{sheet.annex.name} has no {name}; the patches need it"})
    return sheet.national(name)


def _write_lanes(sheet: Sheet, lm1: LaneLoads) -> None:
    tandems, uniform, clause = lm1.tandems[0], lm1.uniform[0], EN_1991_2("4.3.2")
    sheet.table(
        "Tandems of LM1, placed to press the girder most",
        ["Lane", "Centre y", "Axle", "Share η", "On the girder"],
        (
            [str(n), from_si(y, "m"), from_si(Q, "kN"), s.down / Q, from_si(s.down, "kN")]
            for n, y, Q, s in tandems.lanes
        ),
    )
    rest = uniform.share.down - sum(lane.share.down for lane in uniform.lanes)
    strips = [(str(n), from_si(y, "m"), q, share.down) for n, y, q, share in uniform.lanes]
    sheet.table(
        "Uniform load of LM1, where η is positive",
        ["Lane", "Centre y", "Pressure", "Area under η", "On the girder"],
        (
            [
                name,
                y,
                from_si(q, "kN/m2"),
                from_si(round(load / q, 8), "m"),
                from_si(round(load, 4), "kN/m"),
            ]
            for name, y, q, load in [*strips, ("Elsewhere", None, lm1.elsewhere, rest)]
            if q
        ),
    )
    sheet.value("Q_TS", from_si(tandems.share.down, "kN"), "Each of two axles, 1.2 m apart", clause)
    sheet.value("q_UDL", from_si(uniform.share.down, "kN/m"), "Uniform load on the girder", clause)
    if (lifting := lm1.uniform[-1].share.up) > 10:  # N/m; less is not worth a note
        sheet.note(
            "Where η is negative, traffic lifts the girder: by up to "
            f"{show(from_si(lm1.tandems[-1].share.up, 'kN'))} an axle and "
            f"{show(from_si(lifting, 'kN/m'))}. That load stands on the lengths where it is "
            "adverse, and the lanes are placed anew for each station."
        )
