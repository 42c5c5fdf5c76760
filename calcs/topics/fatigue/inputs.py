"""What the inputs of the fatigue topic imply, and which of them cannot go together."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, Self

import numpy as np
from pydantic import PrivateAttr

from calcs.codes.en1991.fatigue_traffic import RailTraffic, RoadTraffic
from calcs.codes.en1991.lanes import Deck
from calcs.codes.en1991.rail import GAUGE
from calcs.codes.en1991.road import TRACK
from calcs.codes.en1993.fatigue_details import Detail, own_detail
from calcs.core.kinds import Plate
from calcs.core.numbers import show
from calcs.core.units import Quantity, quantity
from calcs.mechanics.transverse import CrossLine
from calcs.topics.fatigue.declared import BEAM, DAMAGE, LOADED, Declared
from calcs.topics.fatigue.history import Samples, samples


class Inputs(Declared):
    _side: Literal["left", "right"] = PrivateAttr("right")

    @property
    def side(self) -> Literal["left", "right"]:
        """The side of an inner support on which the shear is taken."""
        return self._side

    @property
    def has_two_sides(self) -> bool:
        """Whether a shear matters and the place is on an inner support, where it jumps."""
        typed = self.is_used("effect") and self.effect == "shear"
        matters = self.studs_on_section or (self.part == "steel" and self.has_shear) or typed
        return matters and bool(np.isclose(self.supports[1:-1], self.place.m, rtol=0).any())

    def on_each_side(self) -> list[Self]:
        """The cases to check. Either side can govern: a short span's shear reverses most."""
        if not self.has_two_sides:
            return [self]
        left = self.model_copy()
        left._side = "left"
        return [self, left]

    @property
    def source(self) -> str:
        """Where the stress comes from: `record`, `range`, `modulus` or `section`."""
        if self.method in ("spectrum", "history"):
            return "record"
        shear_alone = self.given_shear is not None and (self.part == "studs" or self.chosen.shear)
        if self.method != "FLM4" and (self.Delta_sigma_p is not None or shear_alone):
            return "range"
        return "modulus" if self.W is not None and self.part == "steel" else "section"

    @property
    def takes_modulus(self) -> bool:
        return self.part == "steel" and self.source in ("section", "modulus")

    @property
    def given_shear(self) -> Quantity | None:
        used = self.method in ("lambda", "FLM1") and self.part != "bars"
        return self.Delta_tau_p if used else None

    @property
    def has_direct(self) -> bool:
        if self.part == "steel":
            return not self.chosen.shear
        return self.source != "range" or self.Delta_sigma_p is not None

    @property
    def has_shear(self) -> bool:
        return self.given_shear is not None or self.weld_on_section

    @property
    def has_limit(self) -> bool:
        given = self.Delta_sigma_fre is not None or self.Delta_tau_fre is not None
        return self.part == "steel" and (self.source != "range" or given)

    @property
    def weld_on_section(self) -> bool:
        """Whether the shear in a web weld is worked out from the section."""
        weld = self.part == "steel" and self.chosen.kind == "web weld"
        by_range = self.method != "FLM4" and self.given_shear is None
        return weld and self.source == "section" and by_range

    @property
    def studs_on_section(self) -> bool:
        return self.part == "studs" and self.source == "section"

    @property
    def may_be_relieved(self) -> bool:
        signed = self.source in ("section", "modulus") or self.method == "history"
        return self.part == "steel" and self.chosen.kind == "steel" and signed

    @property
    def factor_given(self) -> bool:
        return self.part == "bars" and self.lambda_s is not None

    @cached_property
    def chosen(self) -> Detail:
        if self.detail_category is None or self.part != "steel":
            return self.detail
        return own_detail(self.detail_category, sized=self.t is not None)

    @property
    def plate(self) -> Plate:
        return self.bottom_flange if self.flange == "bottom" else self.top_flange

    @property
    def thickness(self) -> Quantity | None:
        if self.t is not None or self.source != "section":
            return self.t
        return self.plate.t

    @property
    def supports(self) -> list[float]:
        return [0.0, *np.cumsum(self.spans.m).tolist()]

    @property
    def place(self) -> Quantity:
        if self.x is not None:
            return self.x
        longest = int(np.argmax(self.spans.m))
        return quantity(self.supports[longest] + self.spans.m[longest] / 2, "m")

    @property
    def girders(self) -> int:
        return 1 if self.girder_positions is None else len(self.girder_positions)

    @cached_property
    def deck(self) -> tuple[Deck, float]:
        """The deck and the girder's share of a vehicle, by the worse of two ways to spread it."""
        width = float(self.carriageway_width.m)
        if self.girders == 1:
            return Deck(width), 1.0

        def share(deck: Deck) -> float:
            if self.traffic == "road" and (self.y_lane is None or self.method == "FLM1"):
                return deck.vehicle()[0].down
            y = 0.0 if self.y_lane is None else self.y_lane.m
            return float(deck.line.wheels(y, TRACK if self.traffic == "road" else GAUGE))

        places = self.girder_positions.m.tolist()  # type: ignore[union-attr]
        lines = (way(places, self.girder - 1) for way in (CrossLine.hinged, CrossLine.rigid))
        return max(((d := Deck(width, line), share(d)) for line in lines), key=lambda x: x[1])

    @property
    def road(self) -> RoadTraffic:
        return RoadTraffic(
            self.traffic_category, self.traffic_type, self.spans.max(), self.design_life,
            float(self.eta_2.m), self.N_obs, self.lorries,
        )  # fmt: skip

    @property
    def road_or_rail(self) -> RoadTraffic | RailTraffic:
        if self.traffic == "road":
            return self.road
        return RailTraffic(self.tonnage, self.design_life, float(self.eta_2.m))

    @property
    def record(self) -> Samples:
        return samples(self.history, self.history_column, self.history_unit)

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        if self.method != "lambda" and self.part != "steel":
            yield "part", f"{self.part} are checked by the lambda method only"
        if self.method != "lambda" and LOADED.test(self) and self.traffic == "rail":
            yield "traffic", f"{self.method} is a road model; use lambda, spectrum or history"
        if LOADED.test(self):
            yield from self._girder_conflicts()
        if self.part == "steel":
            yield from self._detail_conflicts()
        elif self.part == "studs" and self.source == "range" and self.Delta_tau_p is None:
            yield "Delta_tau_p", "studs need the range in the shank beside that in the flange"
        if self.studs_on_section and self.pitch <= self.d:
            yield "pitch", f"the studs overlap; their diameter is {show(self.d)}"
        if self.studs_on_section and self.studs_per_row * self.d >= self.top_flange.b:
            yield "studs_per_row", f"they do not fit on a flange {show(self.top_flange.b)} wide"
        if self.source == "section" and 2 * self.a_s > self.slab_thickness:
            yield "a_s", "each layer of bars must lie in its own half of the slab"
        if self.source == "section" and self.part == "bars" and not self.A_s_top.m:
            yield "A_s_top", "there are no top bars to check"
        if DAMAGE.test(self) and self.age is not None and self.age > self.design_life:
            yield "design_life", f"it counts from opening, so it is at least {show(self.age)}"
        if self.method == "history":
            try:
                self.record  # noqa: B018
            except ValueError as error:
                yield "history", f"{self.history.path}: {error}"

    def _girder_conflicts(self) -> Iterator[tuple[str, str]]:
        if self.place.m > self.supports[-1] + 1e-9:
            yield "x", f"the girder ends at {show(self.supports[-1])} m"
        elif (
            self.is_used("effect")
            and self.effect == "reaction"
            and not np.isclose(self.supports, self.place.m).any()
        ):
            yield "x", "a reaction acts at a support"
        if not BEAM.test(self) or self.girder_positions is None:
            return
        if self.girders < 2 or np.any(np.diff(self.girder_positions.m) < 0.01):
            yield "girder_positions", "give two or more, from left to right, or none"
        elif self.girder > self.girders:
            yield "girder", f"there are {self.girders} girders"
        elif self._lane_is_off_the_road:
            yield "y_lane", f"the kerbs are {show(self.carriageway_width / 2)} from the centre line"
        elif self.deck[1] <= 0:
            yield "y_lane", "this girder gets no downward load from there"

    @property
    def _lane_is_off_the_road(self) -> bool:
        if self.y_lane is None or self.traffic != "road" or not self.is_used("y_lane"):
            return False
        return bool(abs(self.y_lane.m) + TRACK / 2 > self.carriageway_width.m / 2 + 1e-9)

    def _detail_conflicts(self) -> Iterator[tuple[str, str]]:
        detail = self.chosen
        if detail.shear and self.source != "record":
            if self.given_shear is None:
                yield "detail", "it needs Delta_tau_p, or a spectrum or a history of shear stress"
            elif self.Delta_sigma_p is not None:
                yield "Delta_sigma_p", f"{detail.name} has a category for shear stress only"
        elif detail.kind == "bolt" and self.source == "section":
            yield "detail", "a bolt's stress is not the section's; give Delta_sigma_p or W"
        elif detail.kind == "bolt" and self.given_shear is not None:
            yield "Delta_tau_p", "a bolt in both tension and shear is not covered"
        elif detail.needs_thickness and self.thickness is None:
            yield "t", f"the strength of {detail.name} depends on it"
        elif detail.place and self.source == "section" and self.thickness < self.plate.t:
            yield "t", f"the stress is in the {self.flange} flange, {show(self.plate.t)} thick"
