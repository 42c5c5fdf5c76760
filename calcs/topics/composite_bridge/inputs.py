"""The inputs of the composite-bridge topic."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from calcs.codes.annexes import build_annex
from calcs.codes.en1991.fatigue_traffic import TYPES
from calcs.codes.en1992.creep import CEMENTS
from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1993.fatigue_details import DETAILS, Detail
from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.profiles import Profile
from calcs.codes.en1994.modular_ratio import may_be_fixed
from calcs.core.errors import quoted
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade, Kind, Plate, PlateSize
from calcs.core.numbers import TOLERANCE, show
from calcs.core.rows import Row
from calcs.core.units import Quantity, si
from calcs.mechanics.curves import Array
from calcs.topics._common import answer, millimetres
from calcs.topics._deck import PLACES, RAIL, ROAD, WHEELED, DeckInputs, metres
from calcs.topics._segments import SEGMENTS, Piece, Place, Where, pieces, segment_conflicts

_EXAMPLE = (
    "all | 600 x 30 mm | 1900 x 18 mm | 900 x 45 mm | S355NL | 16 @ 125 mm | 16 @ 150 mm"
    " | 3 @ 175 mm; ends 15 % | | | | | | | 3 @ 125 mm;"
    " piers 30 % | | 1900 x 20 mm | | | 25 @ 150 mm | 25 @ 200 mm | 3 @ 125 mm;"
    " piers 18 % | 750 x 40 mm | 1900 x 22 mm | 1000 x 60 mm"
)
MOST_POURS, MOST_PIECES, MOST_FRAMES = 40, 400, 400


class Pours(Kind):
    def read(self, raw: object) -> tuple[Place, ...]:
        items = raw if isinstance(raw, list | tuple) else str(raw).split(";")
        if len(items) > MOST_POURS:
            raise ValueError(f"{quoted(raw)} lists more than {MOST_POURS} pours")
        return tuple(map(Where().read, items))

    def describe(self) -> str:
        return f"places with ; between them, each {Where().describe()}"

    def write(self, value: tuple[Place, ...]) -> str:
        return "; ".join(map(str, value))


def _details(*starts: str) -> Grade:
    return Grade({name: detail for name, detail in DETAILS.items() if name.startswith(starts)})


_CREEP = When("the modular ratios are computed", lambda i: not i.fixed_ratios)
_DRYING = When(
    "creep or shrinkage is computed", lambda i: not i.fixed_ratios or i.epsilon_cs is None
)
_FRAMES = When("no frame stiffness is given", lambda i: i.C_d is None)
_ROAD_BARS = When(
    "the traffic is on a road, with no lambda_s", lambda i: ROAD.test(i) and i.lambda_s is None
)


def _shorter(span: float) -> When:
    return When(
        f"a road has a span under {span} m", lambda i: ROAD.test(i) and min(i.spans.m) < span
    )


_girder, _deck, _weight = Group("Girder"), Group("Deck"), Group("Weight")
_slab, _studs, _bracing = Group("Slab"), Group("Studs"), Group("Bracing")
_casting, _climate, _fatigue = Group("Casting"), Group("Climate"), Group("Fatigue", WHEELED)
_FLAT, _FACTOR = PlateSize((100, 600, 10), (8, 60, 1)), Amount("", 0.1, 10)
_BARS, _CRACK = Amount("mm2/m", 0, 1e5, (0, 4000, 10)), Amount("mm", 0.05, 1, (0.1, 0.4, 0.05))


class Inputs(DeckInputs):
    GROUPS = (
        "Girder", "Deck", "Slab", "Studs", "Bracing", "Casting", "Weight", "Traffic", "Railway",
        "Climate", "Fatigue",
    )  # fmt: skip

    segments: tuple[Row, ...] = _girder.essential(
        SEGMENTS, _EXAMPLE, "Plates, bars and studs; each row changes those above where it says"
    )
    a_w: Quantity = _girder.essential(
        millimetres(3, 15, 0.5), "7 mm", "Throat of web and stiffener welds"
    )
    x: Quantity | None = _girder.optional(
        Amount("m", 0, 9000), "", "A further station to write out, from support 1"
    )
    stations: int = _girder.optional(Count(10, 80), "20", "Even intervals of each span")

    deck_width: Quantity = _deck.essential(
        metres(80, 25, 0.25, 1), "12 m", "Whole width, with footways and edge beams", "b_deck"
    )
    girder_positions: Quantity = _deck.essential(
        PLACES, "-3.5; 3.5 m", "Girders, from the carriageway's centre", "y"
    )
    girder: int | None = _deck.optional(  # type: ignore[assignment]
        Count(1, 20), "", "Check only this girder, from the left; all of them if empty"
    )

    slab_thickness: Quantity = _slab.essential(
        millimetres(180, 450, 5), "280 mm", "Mean depth", "h_c"
    )
    concrete: Concrete = _slab.essential(Grade(CONCRETES), "C35/45", "Concrete class")
    reinforcement: Reinforcement = _slab.essential(Grade(REINFORCEMENTS), "B500B", "Bar grade")
    cover: Quantity = _slab.essential(millimetres(20, 80, 5), "40 mm", "Cover at both faces", "c")
    phi_t: Quantity = _slab.essential(
        millimetres(10, 32, 1), "20 mm", "Transverse bars, which lie outermost", "phi_t"
    )
    A_t: Quantity = _slab.essential(_BARS, "2090 mm2/m", "Transverse bars, top")
    A_b: Quantity = _slab.essential(_BARS, "1570 mm2/m", "Transverse bars, bottom")
    A_M: Quantity | None = _slab.optional(_BARS, "", "Top bars that transverse bending needs")
    w_max: Quantity | None = _slab.optional(
        _CRACK, "", "Crack width limit, quasi-permanent; EN's 0.3 mm if empty"
    )
    w_max_frequent: Quantity | None = _slab.optional(_CRACK, "", "Crack width limit, frequent")

    d: Quantity = _studs.essential(Amount("mm", 3, 60, (16, 25, 1)), "22 mm", "Shank diameter")
    h_sc: Quantity = _studs.essential(millimetres(75, 300, 5), "175 mm", "Height after welding")
    f_u: Quantity = _studs.essential(
        Amount("MPa", 100, 2000, (350, 600, 10)), "450 MPa", "Tensile strength of the stud"
    )
    b_0: Quantity = _studs.essential(millimetres(100, 900, 10), "300 mm", "Between the outer studs")

    cross_frame_spacing: Quantity = _bracing.essential(
        Amount("m", 1, 300, (3, 12, 0.5)), "6 m", "Most between cross-frames; even in each span"
    )
    cross_beam: ISection = _bracing.essential(
        Profile(), "IPE600", "Cross beam of a frame", when=_FRAMES
    )
    cross_beam_level: Quantity | None = _bracing.optional(
        millimetres(300, 2000, 10),
        "",
        "Its axis, above the underside; mid-web if empty",
        "z_q",
        _FRAMES,
    )
    C_d: Quantity | None = _bracing.optional(
        Amount("kN/mm", 0.01, 1e6), "", "Or a frame's stiffness at either flange, as of a truss"
    )
    stiffener_spacing: Quantity = _bracing.essential(
        Amount("m", 0.5, 300, (1.5, 12, 0.25)), "3 m", "Most between stiffeners; one at each frame"
    )
    stiffener: Plate = _bracing.essential(_FLAT, "250 x 25 mm", "Flat of a stiffener", "b_s × t_s")
    stiffener_sides: int = _bracing.optional(Count(1, 2), "1", "Sides of the web with one", "n_s")
    bearing_stiffener: Plate = _bracing.essential(
        _FLAT, "350 x 35 mm", "Each of two flats over a bearing", "b_s × t_s"
    )
    end_post: Quantity | None = _bracing.optional(
        millimetres(200, 1000, 10), "", "To a second pair at each end; non-rigid if empty", "e_p"
    )

    pours: tuple[Place, ...] | None = _casting.optional(
        Pours(), "", "Pours in order, as midspans 30 %; what is left is cast last"
    )
    formwork: Quantity = _casting.essential(
        Amount("kN/m2", 0, 20, (0, 3, 0.1)), "0.5 kN/m2", "Formwork, on the whole deck", "q_form"
    )
    plan_bracing: str = answer(_casting, "no", "Plan bracing joins the bare girders")
    RH: Quantity = _casting.essential(
        Amount("%", 20, 100, (40, 100, 5)), "80 %", "Relative humidity", when=_DRYING
    )
    cement: str = _casting.optional(Choice(*CEMENTS), "N", "Cement class", when=_DRYING)
    t_0: Quantity = _casting.essential(
        Amount("days", 1, 10_000, (3, 120, 1)), "28 days", "Mean age at loading", when=_CREEP
    )
    epsilon_cs: Quantity | None = _casting.optional(
        Amount("", 0, 0.002), "", "Free shrinkage strain, as 0.00025; computed if empty"
    )

    extra_steel: Quantity = _weight.essential(
        Amount("%", 0, 100, (0, 30, 1)), "12 %", "Stiffeners and frames, of the plates", "k_a"
    )
    extra_concrete: Quantity = _weight.essential(
        Amount("m2", 0, 50, (0, 2, 0.05)), "0.3 m2", "Edge beams and such, cast with it", "A_edge"
    )
    g_other: Quantity = _weight.essential(
        Amount("kN/m", 0, 2000, (0, 30, 0.5)), "2 kN/m", "Parapets and the like, whole deck"
    )
    end_weight: Quantity = _weight.essential(
        Amount("kN", 0, 1e5, (0, 500, 10)), "100 kN", "End beam on each end bearing, cast first"
    )

    T_Ed: Quantity = _climate.essential(
        Amount("degC", -80, 20, (-50, -20, 1)), "-40 degC", "Lowest temperature of the steel"
    )

    design_life: Quantity = _fatigue.essential(
        Amount("years", 1, 1000, (10, 200, 5)), "100 years", "Design life", "t_Ld"
    )
    traffic_category: int = _fatigue.essential(Count(1, 4), "3", "Traffic category", when=ROAD)
    traffic_type: str | None = _fatigue.optional(
        Choice(*TYPES), "", "Type of traffic; by the annex if empty", when=ROAD
    )
    eta_2: Quantity = _fatigue.optional(
        Amount("", 0, 1, (0, 1, 0.05)), "0", "Effect of a second slow lane, over the first's",
        when=ROAD,
    )  # fmt: skip
    tonnage: Quantity = _fatigue.essential(
        Amount("t", 1e4, 5e8, (5e6, 50e6, 1e6)), "25e6 t", "Traffic on a track in a year", "V", RAIL
    )
    stiffener_detail: Detail = _fatigue.essential(
        _details("stiffener", "cope"), "stiffener", "Detail on the flanges' inner faces"
    )
    splice_detail: Detail = _fatigue.essential(
        _details("butt", "preloaded", "cover"), "butt-ground", "Detail of a flange splice"
    )
    weld_detail: Detail = _fatigue.essential(_details("web-weld"), "web-weld", "The web's welds")
    lambda_1: Quantity | None = _fatigue.optional(
        _FACTOR, "", "Length factor where the critical length is under 10 m", when=_shorter(10)
    )
    lambda_1_shear: Quantity | None = _fatigue.optional(
        _FACTOR, "", "Length factor for shear, where 0.4 L is under 10 m", when=_shorter(25)
    )
    lambda_v_1: Quantity | None = _fatigue.optional(
        _FACTOR, "", "Length factor of studs; 1.55 on a road if empty"
    )
    lambda_s_1: Quantity = _fatigue.essential(
        Amount("", 0.1, 10, (0.8, 2, 0.01)), "1.25",
        "Length factor of bars, from EN 1992-2 Figure NN.1 or NN.2", when=_ROAD_BARS,
    )  # fmt: skip
    phi_fat: Quantity = _fatigue.essential(
        Amount("", 1, 2), "1.2", "Surface: 1.2 if good, 1.4 if medium", when=_ROAD_BARS
    )
    lambda_s: Quantity | None = _fatigue.optional(
        _FACTOR, "", "Or the whole factor of the bars, which a railway needs"
    )

    @property
    def edge(self) -> float:
        return float(self.deck_width.m - self.carriageway_width.m - sum(self.footways)) / 2

    @property
    def pieces(self) -> list[Piece]:
        return pieces(self.segments, self.spans)

    @cached_property
    def pour_lengths(self) -> list[list[tuple[float, float]]]:
        """From and to, in metres, for each pour that finds anything left to cast."""
        rows = [{"where": place, "pour": None} for place in (*(self.pours or ()), Place("all"))]
        parts = pieces(rows[::-1], self.spans)
        order = sorted({part.rows["pour"] for part in parts}, reverse=True)
        return [[(p.start, p.end) for p in parts if p.rows["pour"] == n] for n in order]

    @cached_property
    def fixed_ratios(self) -> bool:
        annex = build_annex(self.annex, "bridge", self.factors or {})
        return may_be_fixed(annex, self.concrete, None, len(self.pour_lengths) == 1)

    @property
    def alternatives(self) -> list["Inputs"]:
        """These inputs for each girder to check, by each way to share the loads."""
        return [
            self.model_copy(update={"girder": girder, "distribution": way})
            for girder in ([self.girder] if self.girder else self.unlike_girders)
            for way in self.distributions
        ]

    @property
    def sides(self) -> Array:
        """From the web to the deck's edge or to midway to the next girder, in metres.

        Left and right of the chosen girder, or else a row for each girder.
        """
        y, (left, right) = np.array(self.girders), self.edges
        limits = np.array([left, *(y[1:] + y[:-1]) / 2, right])
        each = np.column_stack([y - limits[:-1], limits[1:] - y])
        return each[self.girder - 1] if self.girder else each

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.edge < -TOLERANCE:
            needed = show(self.carriageway_width.m + sum(self.footways))
            yield "deck_width", f"carriageway_width and the footways need {needed} m"
            return
        if len(self.girders) < 2:
            yield "girder_positions", "a deck needs two girders or more"
            return
        found = [*super().conflicts(), *self._along()]
        yield from found or self._fitting()

    def _along(self) -> Iterator[tuple[str, str]]:
        length = self.spans.sum()
        if self.x is not None and self.x > length * (1 + TOLERANCE):
            yield "x", f"{show(self.x)} is off the girder, which is {show(length)} long"
        for place in self.pours or ():
            if cause := place.fault(self.spans):
                yield "pours", cause
        needed = [column.name for column in SEGMENTS.columns[1:]]
        for cause in segment_conflicts(self.segments, self.spans, needed):
            yield "segments", cause

    def _fitting(self) -> Iterator[tuple[str, str]]:
        parts = self.pieces
        if len(parts) > MOST_PIECES:
            yield "segments", f"they cut the girder into more than {MOST_PIECES} lengths"
        if self.spans.sum() > MOST_FRAMES * self.cross_frame_spacing:
            yield "cross_frame_spacing", f"it gives more than {MOST_FRAMES} cross-frames"
        if self.sides.min() <= si(self.b_0) / 2:
            yield "girder_positions", "the slab must reach beyond the girder's outer studs"
        for piece in parts:
            cells, where = piece.cells, f"from {show(piece.start)} m on"
            bars = cells["top_bars"].size + cells["bottom_bars"].size
            if 2 * (self.cover + self.phi_t) + bars > self.slab_thickness:
                yield "slab_thickness", f"the bars and their cover do not fit, {where}"
            if any(cells[n].size >= cells[n].pitch for n in ("top_bars", "bottom_bars")):
                yield "segments", f"the bars overlap each other {where}"
            if self.C_d is None:
                web, level = cells["web"].b, self.cross_beam_level
                axis = web / 2 if level is None else level - cells["bottom_flange"].t
                if min(axis, web - axis) < self.cross_beam.h / 2:
                    name = "cross_beam" if level is None else "cross_beam_level"
                    yield name, f"the cross beam does not fit between the flanges, {where}"
