"""The inputs that describe a bridge's deck and what acts on it."""

from collections.abc import Iterator
from functools import cache
from typing import ClassVar

import numpy as np

from calcs.codes.en1990.bridges import GROUPS
from calcs.codes.en1991.road import LANE, SPECIAL_VEHICLES
from calcs.codes.en1991.wind import TERRAINS
from calcs.core.inputs import TITLE_BLOCK, Declaration, Group, When
from calcs.core.kinds import Amount, Amounts, Choice, Count
from calcs.core.numbers import show
from calcs.core.units import Quantity
from calcs.topics._common import TopicInputs, answer, basis, consequences

MOST_SPANS, MOST_AXLES = 30, 500


def chosen(name: str, *words: str) -> When:
    return When(f"`{name}` is {' or '.join(words)}", lambda inputs: getattr(inputs, name) in words)


def metres(greatest: float, slider: float, step: float = 0.1, least: float = 0) -> Amount:
    return Amount("m", least, greatest, (least, slider, step))


ROAD, RAIL, PAVED = (
    chosen("traffic", "road"),
    chosen("traffic", "rail"),
    chosen("traffic", "road", "foot"),
)
WHEELED, _WINDY = chosen("traffic", "road", "rail"), chosen("wind", "yes")
_OWN = When(
    "the special vehicle is your own", lambda i: i.traffic == "road" and i.special_vehicle == "own"
)
_AXLES = When(
    "the special vehicle has axles",
    lambda i: i.traffic == "road" and i.special_vehicle not in ("national", "none"),
)
SHARED = When("`girder_positions` lists two or more", lambda i: len(i.girders) > 1)
METHOD = When(
    "three or more girders share the load", lambda i: len(i.girders) > 2 and i.own_line is None
)
CONTINUOUS = When("there are two or more spans", lambda i: len(i.spans) > 1)
_girder, _deck, _weight = Group("Girder"), Group("Deck"), Group("Weight")
_traffic, _rail, _climate = Group("Traffic"), Group("Railway", RAIL), Group("Climate")
PLACES, SPEED = Amounts("m", -100, 100, most=20), Amount("km/h", 5, 350, (20, 300, 10))


class DeckInputs(TopicInputs):
    """A topic adds its own inputs to these groups and others, and lists them all in `GROUPS`."""

    GROUPS: ClassVar[tuple[str, ...]]

    spans: Quantity = _girder.essential(
        Amounts("m", 1, 300, (4, 120, 0.5), most=MOST_SPANS),
        "32 + 40 + 32 m",
        "Spans, from the left",
        "L",
    )

    carriageway_width: Quantity = _deck.essential(
        metres(60, 25, 0.25, 1), "11 m", "Width for traffic, or of the ballast", "w"
    )
    footway_left: Quantity = _deck.optional(metres(15, 5), "0 m", "Footway, left", when=WHEELED)
    footway_right: Quantity = _deck.optional(metres(15, 5), "0 m", "Footway, right", when=WHEELED)
    girder_positions: Quantity | None = _deck.optional(
        PLACES, "", "Girders, from the carriageway's centre; one beam if empty", "y"
    )
    girder: int = _deck.optional(
        Count(1, 20), "1", "The girder to look at, from the left", when=SHARED
    )
    distribution: str = _deck.optional(
        Choice("worse", "rigid", "hinged"),
        "worse",
        "Straight cross-section, hinged over the girders, or the worse",
        when=METHOD,
    )

    surfacing: Quantity = _weight.essential(
        Amount("mm", 0, 1000, (0, 200, 10)), "110 mm", "Thickness of the surfacing", "t_s", PAVED
    )
    settlement: Quantity = _weight.essential(
        Amount("mm", 0, 500, (0, 50, 1)),
        "10 mm",
        "Settlement; 10 mm or more on soil",
        when=CONTINUOUS,
    )

    traffic: str = _traffic.optional(Choice(*GROUPS), "road", "Kind of traffic")
    special_vehicle: str = _traffic.optional(
        Choice("national", "none", *SPECIAL_VEHICLES, "own"), "national",
        "LM3: the annex's, a class of EN Annex A, or your own", when=ROAD,
    )  # fmt: skip
    axle_loads: Quantity = _traffic.essential(
        Amounts("kN", 0.1, 5000, tonnes=True, most=MOST_AXLES),
        "8 x 200 kN",
        "Its axles, from the front",
        when=_OWN,
    )
    axle_spacings: Quantity | None = _traffic.optional(
        Amounts("m", 0.1, 200, most=MOST_AXLES - 1),
        "",
        "Their spacings; one value serves for all",
        when=_OWN,
    )
    vehicle_speed: str = _traffic.optional(
        Choice("normal", "walking"),
        "normal",
        "At walking pace it has no dynamic factor",
        when=_AXLES,
    )
    crowd: str = answer(_traffic, "no", "A dense crowd is expected (LM4)", PAVED)
    service_vehicle: str = answer(_traffic, "yes", "A vehicle can enter", chosen("traffic", "foot"))

    track_positions: Quantity = _rail.optional(
        Amounts("m", -100, 100, most=6), "0 m", "Track centres, from the ballast's centre", "y"
    )
    ballast_depth: Quantity = _rail.essential(
        Amount("mm", 0, 3000, (0, 1000, 10)), "600 mm", "Ballast", "h_b"
    )
    line_speed: Quantity = _rail.essential(SPEED, "160 km/h", "Greatest speed", "V")
    heavy_trains: str = answer(_rail, "no", "The line carries SW/2")

    wind: str = answer(_climate, "yes", "Take wind into the combinations")
    terrain: str = _climate.optional(Choice(*TERRAINS), "II", "Terrain category", when=_WINDY)
    v_b: Quantity = _climate.essential(
        Amount("m/s", 1, 60, (15, 35, 1)), "23 m/s", "Basic wind velocity", when=_WINDY
    )
    z_e: Quantity = _climate.essential(
        metres(300, 60, 1), "10 m", "Height of the deck above ground", when=_WINDY
    )
    solid_parapet: Quantity = _climate.optional(
        metres(10, 4), "0 m", "Height of solid parapets on both sides; open if 0", when=_WINDY
    )

    consequence_class: str = consequences()

    @classmethod
    @cache
    def declarations(cls) -> dict[str, Declaration]:
        """Group by group, and in each the deck's own inputs first."""
        declared, order = super().declarations(), [*cls.GROUPS, basis.title, TITLE_BLOCK]
        shared = [name for name in DeckInputs.__annotations__ if name in declared]
        names = sorted(
            dict.fromkeys([*shared, *declared]), key=lambda n: order.index(declared[n].group)
        )
        return {name: declared[name] for name in names}

    @property
    def edge(self) -> float:
        """The deck's width beyond the carriageway and the footway, on each side, in metres."""
        raise NotImplementedError

    @property
    def own_line(self) -> Quantity | None:
        """The girder's share of a load over each girder, if the user gives it."""
        return None

    @property
    def girders(self) -> list[float]:
        return [] if self.girder_positions is None else list(self.girder_positions.m)

    @property
    def footways(self) -> tuple[float, float]:
        left, right = (self.footway_left.m, self.footway_right.m)
        return (left, right) if self.is_used("footway_left") else (0.0, 0.0)

    @property
    def edges(self) -> tuple[float, float]:
        """Of the whole deck."""
        half = self.carriageway_width.m / 2 + self.edge
        return -half - self.footways[0], half + self.footways[1]

    @property
    def symmetric(self) -> bool:
        """Whether each girder's result holds for its mirror image too."""
        tracks = self.track_positions.m if self.traffic == "rail" else []
        return all(np.allclose(y, -np.flip(y)) for y in (self.girders, self.edges, tracks))

    @property
    def unlike_girders(self) -> range:
        """The numbers of the girders, but for mirror images."""
        count = len(self.girders)
        return range(1, ((count + 1) // 2 if self.symmetric else count) + 1)

    @property
    def distributions(self) -> tuple[str, ...]:
        """The ways to share the loads that are to be tried."""
        both = self.is_used("distribution") and self.distribution == "worse"
        return ("rigid", "hinged") if both else (self.distribution,)

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        yield from self._across()
        if self.is_used("axle_loads"):
            needed = len(self.axle_loads) - 1
            given = 0 if self.axle_spacings is None else len(self.axle_spacings)
            if given not in (needed, min(needed, 1)):
                yield "axle_spacings", f"{needed + 1} axles need {needed} spacings, such as 1.5 m"

    def _across(self) -> Iterator[tuple[str, str]]:
        girders, (left, right), width = self.girders, self.edges, self.carriageway_width.m
        if self.traffic != "foot" and width < LANE:
            yield "carriageway_width", f"a lane or a track needs {show(LANE)} m"
        if np.any(np.diff(girders) < 0.1):
            yield "girder_positions", "they must rise from left to right, 0.1 m or more apart"
        elif girders and not left <= girders[0] <= girders[-1] <= right:
            yield (
                "girder_positions",
                (
                    f"a girder is off the deck, which runs from {show(left)} to {show(right)} m; "
                    "positions count from the carriageway's centre"
                ),
            )
        elif len(girders) > 1 and not girders[0] < (left + right) / 2 < girders[-1]:
            yield "girder_positions", "the deck's centre must lie between the outer girders"
        if self.girder and self.girder > max(len(girders), 1):
            yield "girder", f"there is no girder {self.girder} in girder_positions"
        tracks = self.track_positions.m
        if self.traffic == "rail" and np.any(np.diff(tracks) < 3):
            yield "track_positions", "they must rise from left to right, 3 m or more apart"
        elif self.traffic == "rail" and np.abs(tracks).max() + 1.3 > width / 2:
            yield "track_positions", "a track's sleepers reach beyond carriageway_width"
