"""The inputs of the bolted-splice topic, and the geometry that follows from them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calcs.codes.en1993.bolts import (
    BOLT_GRADES,
    BOLT_SIZES,
    SLIP_FACTORS,
    Bolt,
    BoltGrade,
    BoltSize,
)
from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.codes.en1993.profiles import Profile
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade, Plate, PlateSize
from calcs.core.numbers import show
from calcs.core.units import Quantity, quantity
from calcs.topics._common import EitherStructure, millimetres, own_yield

_BOLTED = When("the joint is bolted", lambda i: i.joint == "bolted")
_FILLET = When("the joint is fillet-welded", lambda i: i.joint == "fillet-welded")
_COVERED = When("the joint has cover plates", lambda i: i.joint != "butt-welded")
_PLATES = When("no profile is given", lambda i: i.profile is None)
_DOUBLE = When("bolted flanges have covers on both faces", lambda i: i.double)
_PRELOADED = When("the category is B or C", lambda i: i.joint == "bolted" and i.category != "A")
_SERVICE = When("the category is B", lambda i: i.joint == "bolted" and i.category == "B")
_SERVICE_TENSION = When(
    "bolts of category B are in tension", lambda i: _SERVICE.test(i) and i.F_t_Ed.m > 0
)
_SHEAR = When("the bolts' shear resistance is used", lambda i: i.joint == "bolted" and i.in_shear)
_BRIDGE = When("a bridge is bolted", lambda i: i.joint == "bolted" and i.structure == "bridge")

_joint, _girder, _forces = Group("Joint"), Group("Girder"), Group("Forces")
_bolts, _layout, _welds = Group("Bolts", _BOLTED), Group("Layout", _BOLTED), Group("Welds", _FILLET)
_top, _bottom = Group("Top flange", _BOLTED), Group("Bottom flange", _BOLTED)
_web = Group("Web", _BOLTED)


_MOMENT = Amount("kNm", -1e6, 1e6, (-15_000, 15_000, 50))
_SHEAR_FORCE = Amount("kN", -1e5, 1e5, (0, 4000, 10))
_AXIAL = Amount("kN", -1e6, 1e6, (-5000, 5000, 50))
_PULL = Amount("kN", 0, 2000, (0, 200, 1))
_COVER, _WEB = PlateSize((50, 1200, 10), (6, 60, 1)), PlateSize((150, 3500, 10), (6, 40, 1))
_WELD = quantity(5.0, "mm")  # the leg of the least web-to-flange weld, rounded up
_LINES = Choice("2", "4", "6", "8", "10", "12")


@dataclass(frozen=True)
class Flange:
    """A flange with its covers. Bolts stand in `rows` across it, on each side of the joint."""

    name: str
    plate: Plate
    cover: Plate
    inner: Plate | None  # each of two
    rows: int
    lines: int
    packing: Quantity
    e_2: Quantity
    p_2: Quantity

    @cached_property
    def gauge(self) -> Quantity:
        """Between the two lines nearest the web."""
        return self.cover.b - 2 * self.e_2 - (self.lines - 2) * self.p_2

    @cached_property
    def edge(self) -> Quantity:
        """The edge distance in the flange itself."""
        return self.e_2 + (self.plate.b - self.cover.b) / 2

    @cached_property
    def inner_edge(self) -> Quantity | None:
        return self.inner and (self.inner.b - (self.lines // 2 - 1) * self.p_2) / 2

    @property
    def covers(self) -> list[tuple[Plate, Quantity]]:
        """Each kind of cover, with its edge distance."""
        inner = [(self.inner, self.inner_edge)] if self.inner else []
        return [(self.cover, self.e_2), *inner]


class Inputs(EitherStructure):
    joint: str = _joint.optional(
        Choice("bolted", "fillet-welded", "butt-welded"), "bolted", "Kind of splice"
    )
    category: str = _joint.essential(
        Choice("A", "B", "C"),
        "C",
        "A: bearing. B: no slip in service. C: no slip at all",
        when=_BOLTED,
    )
    covers: str = _joint.essential(
        Choice("both-faces", "outside"), "both-faces", "Cover plates of the flanges", when=_BOLTED
    )
    gap: Quantity = _joint.essential(
        millimetres(0, 40, 1), "10 mm", "Gap between the girder's ends", "g", _COVERED
    )
    loading: str = _joint.essential(
        Choice("static", "fatigue", "reversing"),
        "fatigue",
        "Static; repeated; or repeated so that the bolts' shear reverses",
        when=_BOLTED,
    )
    exposure: str = _joint.optional(
        Choice("weather", "indoors", "unpainted"),
        "weather",
        "Painted in the weather; indoors; or unpainted weathering steel",
        when=_BOLTED,
    )
    use: str = _joint.optional(
        Choice("permanent", "temporary"), "permanent", "How long the joint serves", when=_BRIDGE
    )

    M_Ed: Quantity = _forces.essential(_MOMENT, "4500 kNm", "Moment on the steel section")
    V_Ed: Quantity = _forces.essential(_SHEAR_FORCE, "1000 kN", "Shear force")
    N_Ed: Quantity = _forces.optional(
        _AXIAL, "0 kN", "Axial force at the steel's centroid, tension positive"
    )
    M_Ek: Quantity | None = _forces.optional(
        _MOMENT, "", "Characteristic moment; M_Ed if empty", when=_SERVICE
    )
    V_Ek: Quantity | None = _forces.optional(
        _SHEAR_FORCE, "", "Characteristic shear force; V_Ed if empty", when=_SERVICE
    )
    N_Ek: Quantity | None = _forces.optional(
        _AXIAL, "", "Characteristic axial force; N_Ed if empty", when=_SERVICE
    )
    F_t_Ed: Quantity = _forces.optional(
        _PULL, "0 kN", "Tension in each flange bolt, with prying: category D or E", when=_BOLTED
    )
    F_t_Ek: Quantity | None = _forces.optional(
        _PULL, "", "Its characteristic value; F_t_Ed if empty", when=_SERVICE_TENSION
    )

    top_flange: Plate = _girder.essential(
        PlateSize(), "500 x 25 mm", "Top flange, on the lighter side", when=_PLATES
    )
    web: Plate = _girder.essential(_WEB, "1600 x 14 mm", "Web, clear height", when=_PLATES)
    bottom_flange: Plate = _girder.essential(
        PlateSize(), "650 x 30 mm", "Bottom flange, on the lighter side", when=_PLATES
    )
    profile: ISection | None = _girder.optional(Profile(), "", "A rolled section instead")
    steel: Steel = _girder.essential(Grade(STEELS), "S355", "Grade of the girder and the covers")
    f_y: Quantity | None = own_yield(_girder)
    f_u: Quantity | None = _girder.optional(
        Amount("MPa", 200, 1200), "", "Tensile strength; the grade's if empty", when=_COVERED
    )

    bolt: BoltSize = _bolts.essential(Grade(BOLT_SIZES), "M24", "Bolt size")
    bolt_grade: BoltGrade = _bolts.essential(Grade(BOLT_GRADES), "10.9", "Bolt grade")
    d_0: Quantity | None = _bolts.optional(
        millimetres(12, 44, 0.5), "", "Hole; a normal one if empty, the bolt's diameter if fitted"
    )
    surface: str = _bolts.essential(
        Choice(*SLIP_FACTORS), "A", "Class of friction surface, EN 1090-2", when=_PRELOADED
    )
    shear_plane: str = _bolts.optional(
        Choice("thread", "shank"), "thread", "What crosses the shear planes", when=_SHEAR
    )

    e_1: Quantity = _layout.essential(
        millimetres(20, 120, 1), "50 mm", "End distance, along the girder"
    )
    p_1: Quantity = _layout.essential(millimetres(30, 200, 1), "80 mm", "Pitch along the girder")
    e_2: Quantity = _layout.essential(
        millimetres(20, 120, 1), "50 mm", "Edge distance in an outer cover"
    )
    p_2: Quantity = _layout.essential(
        millimetres(30, 200, 1),
        "85 mm",
        "Spacing across a flange, on one side of the web",
        when=When(
            "a bolted flange has over two lines",
            lambda i: i.joint == "bolted" and (i.top_lines, i.bottom_lines) != ("2", "2"),
        ),
    )

    top_cover: Plate = _top.essential(_COVER, "460 x 16 mm", "Outer cover, top", when=_COVERED)
    top_inner: Plate = _top.essential(_COVER, "185 x 16 mm", "Each inner cover, top", when=_DOUBLE)
    top_rows: int = _top.essential(Count(1, 30), "4", "Rows on each side of the joint, top")
    top_lines: str = _top.essential(_LINES, "4", "Bolts in a row, top")
    top_packing: Quantity = _top.optional(
        millimetres(0, 40, 1), "0 mm", "Packing, top", when=_BOLTED
    )

    bottom_cover: Plate = _bottom.essential(
        _COVER, "610 x 16 mm", "Outer cover, bottom", when=_COVERED
    )
    bottom_inner: Plate = _bottom.essential(
        _COVER, "270 x 16 mm", "Each inner cover, bottom", when=_DOUBLE
    )
    bottom_rows: int = _bottom.essential(
        Count(1, 30), "3", "Rows on each side of the joint, bottom"
    )
    bottom_lines: str = _bottom.essential(_LINES, "6", "Bolts in a row, bottom")
    bottom_packing: Quantity = _bottom.optional(millimetres(0, 40, 1), "0 mm", "Packing, bottom")

    web_cover: Plate = _web.essential(
        _WEB, "1480 x 10 mm", "Each of the two web covers, height", when=_COVERED
    )
    web_rows: int = _web.essential(Count(2, 50), "13", "Bolts in a column")
    web_columns: int = _web.essential(Count(1, 6), "2", "Columns on each side of the joint")
    p_w: Quantity = _web.essential(millimetres(30, 200, 1), "115 mm", "Pitch up the web")

    a_f: Quantity = _welds.essential(
        millimetres(3, 20, 0.5), "10 mm", "Throat at the flange covers"
    )
    flange_lap: Quantity = _welds.essential(
        millimetres(100, 2000, 10), "700 mm", "Length of each side weld there", "L_w"
    )
    a_w: Quantity = _welds.essential(millimetres(3, 12, 0.5), "5 mm", "Throat round the web covers")
    web_lap: Quantity = _welds.essential(
        millimetres(30, 500, 5), "120 mm", "Overlap of the web covers on each side", "l_w"
    )

    @cached_property
    def shape(self) -> ISection:
        return self.profile or ISection(self.top_flange, self.web, self.bottom_flange)

    @property
    def double(self) -> bool:
        return self.joint == "bolted" and self.covers == "both-faces"

    @property
    def in_shear(self) -> bool:
        """Category C relies on friction alone, until its bolts are pulled too."""
        return self.category != "C" or self.F_t_Ed.m > 0

    @cached_property
    def fastener(self) -> Bolt:
        hole = self.bolt.normal if self.d_0 is None else self.d_0
        return Bolt(self.bolt, self.bolt_grade, hole, self.shear_plane == "thread")

    @cached_property
    def flanges(self) -> list[Flange]:
        return [
            Flange(
                name, getattr(self.shape, name), getattr(self, f"{name}_cover"),
                getattr(self, f"{name}_inner") if self.double else None,
                getattr(self, f"{name}_rows"), int(getattr(self, f"{name}_lines")),
                getattr(self, f"{name}_packing"), self.e_2, self.p_2,
            )
            for name in ("top", "bottom")
        ]  # fmt: skip

    @cached_property
    def e_w(self) -> Quantity:
        """The edge distance at the top and bottom of the web covers."""
        return (self.web_cover.b - (self.web_rows - 1) * self.p_w) / 2

    @property
    def root(self) -> Quantity:
        """What the root fillet or the weld takes of the corner between web and flange."""
        return self.shape.r if self.shape.rolled else _WELD

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        if self.joint == "butt-welded":
            return
        if self.is_used("M_Ek") and self.M_Ed.m and self.N_Ed.m:
            for name, other in (("M_Ek", "N_Ek"), ("N_Ek", "M_Ek")):
                if getattr(self, name) is None and getattr(self, other) is not None:
                    yield name, f"give it with {other}, as its design value would relieve a flange"
        if self.f_y is not None and self.f_u is not None and self.f_u < self.f_y:
            yield "f_u", "the tensile strength cannot be below the yield strength"
        if self.web_cover.b > (flat := self.shape.web.b - 2 * self.root):
            yield "web_cover", f"the web's roots or welds leave a height of only {show(flat)}"
        elif self.joint == "fillet-welded":
            yield from self._weld_conflicts(flat)
        if self.joint == "bolted":
            yield from self._bolt_conflicts()
            for flange in self.flanges:
                yield from self._flange_conflicts(flange)

    def _weld_conflicts(self, flat: Quantity) -> Iterator[tuple[str, str]]:
        for flange in self.flanges:
            ledge = abs(flange.plate.b - flange.cover.b) / 2
            narrower = min(flange.plate, flange.cover, key=lambda plate: plate.b)
            if (leg := 2**0.5 * self.a_f) > (room := min(ledge, narrower.t)):
                where = f"the {flange.name} cover leaves {show(room)}"
                yield "a_f", f"the weld's legs are {show(leg)}, but {where}"
        room = min(self.web_cover.t, (flat - self.web_cover.b) / 2)
        if (leg := 2**0.5 * self.a_w) > room:
            yield "a_w", f"the weld's legs are {show(leg)}, but the web covers leave {show(room)}"
        if self.flange_lap <= 2 * self.a_f:
            yield "flange_lap", "the weld must be longer than two throats"

    def _bolt_conflicts(self) -> Iterator[tuple[str, str]]:
        d_0 = self.fastener.d_0
        if d_0 < self.bolt.d:
            yield "d_0", f"an {self.bolt.name} bolt does not go through this hole"
        if self.category != "A" and not self.bolt_grade.preloadable:
            yield "bolt_grade", "only 8.8 and 10.9 can be preloaded; choose one, or category A"
        if d_0 == self.bolt.d and self.in_shear and self.shear_plane == "thread":
            yield "shear_plane", "a fitted bolt must have its shank in the shear planes"
        for name in ("p_1", "p_2", "p_w"):
            if self.is_used(name) and getattr(self, name) <= d_0:
                yield name, f"the holes, of {show(d_0)}, run into each other"
        for name in ("e_1", "e_2"):
            if 2 * getattr(self, name) <= d_0:
                yield name, f"the holes, of {show(d_0)}, break through the edge"
        if 2 * self.e_w <= d_0:
            height = show(self.web_cover.b)
            yield "web_rows", f"so many at {show(self.p_w)} do not fit in covers {height} high"

    def _flange_conflicts(self, flange: Flange) -> Iterator[tuple[str, str]]:
        name, shape, d_0 = flange.name, self.shape, self.fastener.d_0
        root, line = shape.web.t / 2 + self.root, flange.gauge / 2
        nut = 0.58 * self.bolt.s  # its radius over the corners
        if line - nut < root:
            yield f"{name}_lines", "the inner bolts meet the web; use fewer, or a wider cover"
            return
        if 2 * flange.edge <= d_0:
            yield f"{name}_cover", "the outer bolts miss the flange; use a narrower cover"
        if flange.inner is None or flange.inner_edge is None:
            return
        near = line - flange.inner_edge
        if 2 * flange.inner_edge <= d_0:
            yield f"{name}_inner", "it is too narrow for its bolts"
        elif near < root:
            widest = show(flange.inner.b - 2 * (root - near))
            yield f"{name}_inner", f"centred on its bolts it meets the web; {widest} would fit"
        elif near < shape.web.t / 2 + self.web_cover.t and (
            self.web_cover.b + 2 * flange.inner.t > shape.web.b
        ):
            yield "web_cover", f"it meets the inner covers of the {name} flange"
