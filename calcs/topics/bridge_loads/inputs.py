"""The inputs of the bridge-loads topic."""

from collections.abc import Iterator

from calcs.codes.en1991 import substructure
from calcs.codes.en1991.horizontal import TRACK_SHARES
from calcs.codes.en1991.thermal import DECK_TYPES
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Amounts, Choice, Count
from calcs.core.numbers import TOLERANCE, show
from calcs.core.units import Quantity
from calcs.topics._common import answer
from calcs.topics._deck import (
    CONTINUOUS,
    PAVED,
    RAIL,
    ROAD,
    SHARED,
    SPEED,
    WHEELED,
    DeckInputs,
    metres,
)

EFFECTS = {"M max": ("M", 1), "M min": ("M", -1), "V max": ("V", 1), "V min": ("V", -1)}


def _given(name: str) -> When:
    return When(f"`{name}` is given", lambda inputs: getattr(inputs, name) is not None)


def _not_none(name: str) -> When:
    return When(f"`{name}` is not none", lambda inputs: getattr(inputs, name) != "none")


_ICY = _not_none("ice")
_girder, _deck, _look = Group("Girder"), Group("Deck"), Group("Station")
_weight, _traffic, _rail = Group("Weight"), Group("Traffic"), Group("Railway", RAIL)
_climate, _piers = Group("Climate"), Group("Supports")
_STIFFNESS, _SHADE = Amount("MNm2", 0.01, 1e8, (1e3, 2e5, 1e3)), Amount("degC", -70, 70)


class Inputs(DeckInputs):
    GROUPS = ("Girder", "Station", "Deck", "Weight", "Traffic", "Railway", "Climate", "Supports")

    cantilever_left: Quantity = _girder.optional(
        metres(100, 10), "0 m", "Cantilever, left end", "L_c"
    )
    cantilever_right: Quantity = _girder.optional(
        metres(100, 10), "0 m", "Cantilever, right end", "L_c"
    )
    EI: Quantity = _girder.essential(
        _STIFFNESS, "45000 MNm2", "Stiffness of the girder looked at", "EI"
    )
    EI_pier: Quantity | None = _girder.optional(
        _STIFFNESS,
        "",
        "Stiffness over 15 % of the spans beside each pier",
        "EI_pier",
        CONTINUOUS,
    )
    depth: Quantity = _girder.essential(
        metres(20, 5, 0.05, 0.1), "2 m", "Depth of girder and slab", "h"
    )

    x: Quantity | None = _look.optional(
        Amount("m", -100, 9100, (0, 104, 0.5)), "", "Station, from support 1; the worst if empty"
    )
    effect: str = _look.optional(Choice(*EFFECTS), "M max", "The effect to write out")
    stations: int = _look.optional(Count(4, 40), "20", "Intervals of each span, in the tables")

    edge_width: Quantity = _deck.optional(metres(5, 1, 0.05), "0 m", "Edge beam, on each side")
    eta: Quantity | None = _deck.optional(
        Amounts("", -5, 5, most=20),
        "",
        "Own line across: its share of a load over each girder",
        when=SHARED,
    )

    A_c: Quantity = _weight.essential(
        Amount("m2", 0, 200, (0, 12, 0.1)), "3.6 m2", "Concrete in the whole deck"
    )
    A_a: Quantity = _weight.essential(
        Amount("m2", 0, 20, (0, 1, 0.01)), "0.22 m2", "Steel in the whole deck, mean"
    )
    g_other: Quantity = _weight.optional(
        Amount("kN/m", 0, 2000, (0, 30, 0.5)), "0 kN/m", "Parapets and other weight, whole deck"
    )

    temporary: str = answer(_traffic, "no", "A temporary bridge", ROAD)
    radius: Quantity | None = _traffic.optional(
        Amount("m", 5, 1e5), "", "Radius of the road or track, for centrifugal force", "r", WHEELED
    )

    rails: str = _rail.optional(
        Choice(*TRACK_SHARES), "none", "Welded rails in ballast that share the braking"
    )

    deck_type: str = _climate.optional(Choice(*DECK_TYPES), "composite", "Kind of deck")
    z_T: Quantity | None = _climate.optional(
        Amount("m", 0.05, 100), "", "I / S of the slab, for the temperature step; 2h/3 if empty"
    )
    T_max: Quantity | None = _climate.optional(_SHADE, "", "Highest shade temperature of the site")
    T_min: Quantity | None = _climate.optional(_SHADE, "", "Lowest shade temperature of the site")
    T_0: Quantity = _climate.optional(
        _SHADE, "10 degC", "Temperature at erection", when=_given("T_max")
    )

    bearings: str = _piers.optional(Choice(*substructure.FRICTION), "PTFE", "Moving bearings")
    abutment_width: Quantity | None = _piers.optional(
        Amount("m", 3, 100), "", "For traffic on the embankment", "B", PAVED
    )
    ice: str = _piers.optional(
        Choice("none", *substructure.ICE),
        "none",
        "Ice, south or north of Kemi-Kajaani",
        when=CONTINUOUS,
    )
    pier_width: Quantity = _piers.essential(metres(100, 15), "6 m", "Side of the pier", "b_p", _ICY)
    steep_shores: str = answer(_piers, "no", "Shores of 1:1 or steeper confine the ice", _ICY)
    ice_thickness: Quantity | None = _piers.optional(
        Amount("m", 0.01, 5), "", "Moving ice", "h_ice", _ICY
    )
    pier_thickness: Quantity = _piers.essential(
        metres(30, 4), "1.2 m", "Thickness of the pier", "d_p", _given("ice_thickness")
    )
    road_below: str = _piers.optional(
        Choice("none", *substructure.ROADS), "none", "Road under the bridge"
    )
    clearance: Quantity = _piers.essential(
        metres(100, 9), "5.2 m", "Clear height above that road", "h", _not_none("road_below")
    )
    track_distance: Quantity | None = _piers.optional(
        Amount("m", 0.5, 100), "", "From a pier's face to the centre of a track below"
    )
    speed_below: Quantity = _piers.essential(
        SPEED, "160 km/h", "Speed on that track", when=_given("track_distance")
    )
    near_points: str = answer(_piers, "no", "The pier is near points", _given("track_distance"))

    @property
    def length(self) -> Quantity:
        return self.spans.sum() + self.cantilever_left + self.cantilever_right

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        start, end = 0 * self.length - self.cantilever_left, self.length - self.cantilever_left
        if self.x is not None and not start <= self.x <= end * (1 + TOLERANCE):
            yield "x", f"{show(self.x)} is off the girder, from {show(start)} to {show(end)}"
        if (self.A_c + self.A_a).m + self.g_other.m == 0:
            yield "A_c", "the deck has no weight; give A_c, A_a or g_other"
        if (self.T_max is None) != (self.T_min is None):
            yield "T_min" if self.T_min is None else "T_max", "give both shade temperatures"
        elif self.T_max is not None and not self.T_min <= self.T_0 <= self.T_max:
            yield "T_0", "it must lie between T_min and T_max"
        if self.eta is not None and len(self.eta) != len(self.girders):
            yield "eta", f"one share is needed for each of the {len(self.girders)} girder_positions"

    @property
    def edge(self) -> float:
        return float(self.edge_width.m)

    @property
    def own_line(self) -> Quantity | None:
        return self.eta
