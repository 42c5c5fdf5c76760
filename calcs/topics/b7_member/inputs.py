"""The inputs of the b7-member topic."""

from collections.abc import Iterator
from functools import cached_property, partial

from calcs.codes.b7.basis import FE_GRADES, LOAD_FACTORS, FeGrade
from calcs.codes.b7.bolts import GRADES
from calcs.codes.en1990.buildings import CATEGORIES
from calcs.codes.en1993.bolts import BOLT_GRADES, BOLT_SIZES, BoltGrade, BoltSize
from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.lateral_buckling import SPAN_LOADS
from calcs.codes.en1993.profiles import Profile
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade, Plate, PlateSize
from calcs.core.numbers import show
from calcs.core.units import Quantity, si
from calcs.topics._building import BuildingInputs
from calcs.topics._common import answer, millimetres
from calcs.topics.fatigue.kinds import Category, Spectrum, SpectrumKind

_WELDED = When("no profile is given", lambda i: i.profile is None)
_AXIAL = When("there is an axial force", lambda i: i.acts("N"))
_TENSION = When("the member is in tension", lambda i: i.acts("N") and not i.compressed)
_COMPRESSED = When("the member is in compression", lambda i: i.compressed)
_BENT = When("there is a moment", lambda i: i.bent)
_UNSTABLE = When("there is compression or a moment", lambda i: i.compressed or i.bent)
_ENDS = When("end moments bend it", lambda i: i.bent and i.diagram == "end-moments")
_SPAN = When("a span load bends it", lambda i: i.bent and i.diagram != "end-moments")
_BOTH = When("there is compression and a moment", lambda i: i.compressed and i.bent)
_PATCH = When("there is a point load", lambda i: i.acts("F"))
_BOLT = When("a bolt is given", lambda i: i.bolt is not None)
_FATIGUE = When("a spectrum is given", lambda i: i.spectrum is not None)
_FIRE = When("a fire time is given", lambda i: i.fire_time is not None)
_PROTECTED = When("there is fire protection", lambda i: _FIRE.test(i) and i.d_p.m > 0)

_section, _loads, _buckling = Group("Section"), Group("Loads"), Group("Buckling")
_web, _patch, _bolt = Group("Web"), Group("Point load"), Group("Bolt", _BOLT)
_fatigue, _fire = Group("Fatigue"), Group("Fire", _FIRE)


def _force(greatest: float, step: float, unit: str = "kN") -> Amount:
    return Amount(unit, 0, 1e6, (0, greatest, step))


_LENGTH = Amount("m", 0.05, 200, (0.5, 20, 0.1))
_mm = partial(millimetres, reach=20)


class Inputs(BuildingInputs):
    flange: Plate = _section.essential(
        PlateSize((80, 800, 10), (6, 60, 1)), "250 x 16 mm", "Each flange", "b × t_f", _WELDED
    )
    web: Plate = _section.essential(
        PlateSize((100, 2500, 10), (4, 30, 1)), "500 x 8 mm", "Web", "h_w × t_w", _WELDED
    )
    a_w: Quantity = _section.essential(
        _mm(2, 12, 0.5), "4 mm", "Throat of the web-to-flange welds", when=_WELDED
    )
    profile: ISection | None = _section.optional(Profile(), "", "A rolled section instead")
    steel: FeGrade = _section.essential(Grade(FE_GRADES), "Fe 510", "Grade")
    f_y: Quantity | None = _section.optional(
        Amount("MPa", 100, 460), "", "Yield strength, for both codes; the grade's if empty"
    )
    A_holes: Quantity = _section.optional(
        Amount("mm2", 0, 1e6), "0 mm2", "Area lost to holes", when=_TENSION
    )

    M_Gk: Quantity = _loads.essential(_force(1000, 5, "kNm"), "140 kNm", "Moment, permanent")
    M_Qk: Quantity = _loads.essential(_force(1000, 5, "kNm"), "130 kNm", "Moment, variable")
    V_Gk: Quantity = _loads.essential(_force(600, 5), "70 kN", "Shear force, permanent")
    V_Qk: Quantity = _loads.essential(_force(600, 5), "65 kN", "Shear force, variable")
    N_Gk: Quantity = _loads.optional(_force(2000, 10), "0 kN", "Axial force, permanent")
    N_Qk: Quantity = _loads.optional(_force(2000, 10), "0 kN", "Axial force, variable")
    axial: str = _loads.optional(
        Choice("compression", "tension"), "compression", "Sense of the axial force", when=_AXIAL
    )
    member: str = _loads.optional(Choice(*LOAD_FACTORS), "primary", "Rank of the member in B7")

    L_z: Quantity = _buckling.essential(
        _LENGTH, "4 m", "Between restraints against sideways movement and twist", when=_UNSTABLE
    )
    L_y: Quantity = _buckling.essential(
        _LENGTH, "8 m", "Buckling length about the strong axis", when=_COMPRESSED
    )
    diagram: str = _buckling.essential(
        Choice("end-moments", *SPAN_LOADS), "end-moments", "What bends it over L_z", when=_BENT
    )
    psi: Quantity = _buckling.optional(
        Amount("", -1, 1, (-1, 1, 0.05)), "1", "Lesser end moment over the greater", when=_ENDS
    )
    load_level: str = _buckling.optional(
        Choice("top-flange", "centre"), "top-flange", "Where the span load acts", when=_SPAN
    )
    sway: str = answer(_buckling, "no", "Whether the frame can sway", when=_BOTH)

    stiffener_spacing: Quantity | None = _web.optional(
        Amount("m", 0.05, 200, (0.3, 10, 0.1)), "", "At the supports only if empty", "a"
    )
    post_critical: str = answer(
        _web, "no", "B7: whether a static building member may use post-critical strength"
    )
    end_post: str = _web.optional(
        Choice("other", "type-1", "type-2"), "other", "End support of B7, 4.6.3; type 1 is rigid"
    )

    F_Gk: Quantity = _patch.optional(_force(500, 5), "0 kN", "Point load on the web, permanent")
    F_Qk: Quantity = _patch.optional(_force(500, 5), "0 kN", "Point load on the web, variable")
    s_s: Quantity = _patch.essential(_mm(0, 500, 5), "100 mm", "Stiff bearing", when=_PATCH)
    through: str = answer(_patch, "no", "Whether it passes to the other flange", when=_PATCH)
    c: Quantity | None = _patch.optional(
        _mm(0, 1000, 10), "", "From the bearing to a free end; far if empty", when=_PATCH
    )

    bolt: BoltSize | None = Group("Bolt").optional(Grade(BOLT_SIZES), "", "A bolt to check")
    bolt_grade: BoltGrade = _bolt.essential(
        Grade({name: BOLT_GRADES[name] for name in GRADES}), "8.8", "Its grade"
    )
    F_v_Gk: Quantity = _bolt.essential(_force(200, 1), "15 kN", "Shear on it, permanent")
    F_v_Qk: Quantity = _bolt.essential(_force(200, 1), "15 kN", "Shear on it, variable")
    F_t_Gk: Quantity = _bolt.optional(_force(200, 1), "0 kN", "Tension with prying, permanent")
    F_t_Qk: Quantity = _bolt.optional(_force(200, 1), "0 kN", "Tension with prying, variable")
    shear_planes: int = _bolt.essential(Count(1, 2), "1", "Shear planes", "n_s")
    thread: str = answer(_bolt, "yes", "Whether the thread reaches into the plates")
    friction: str = answer(_bolt, "no", "Preloaded on blasted faces, not to slip")
    t_b: Quantity = _bolt.essential(_mm(4, 40, 1), "12 mm", "Thinnest plate in the joint")
    e_1: Quantity = _bolt.essential(_mm(15, 120, 1), "45 mm", "End distance")
    e_2: Quantity = _bolt.essential(_mm(15, 120, 1), "40 mm", "Edge distance")
    p_1: Quantity | None = _bolt.optional(_mm(30, 200, 1), "", "Pitch; one row if empty")
    p_2: Quantity | None = _bolt.optional(_mm(30, 200, 1), "", "Spacing across; one line if empty")

    spectrum: Spectrum | None = _fatigue.optional(
        SpectrumKind(), "", "Characteristic stress ranges in a flange, as 90 MPa x 1e5"
    )
    detail_category: Quantity = _fatigue.essential(
        Category("MPa", 36, 160, (36, 160, 1)), "80 MPa", "Detail category", when=_FATIGUE
    )

    fire_time: Quantity | None = Group("Fire").optional(
        Amount("min", 1, 240, (5, 120, 5)), "", "Time in the fire; no fire if empty", "t_fi"
    )
    d_p: Quantity = _fire.optional(_mm(0, 60, 1), "0 mm", "Protection that follows the contour")
    lambda_p: Quantity = _fire.essential(
        Amount("", 0.01, 2, (0.05, 0.3, 0.01)), "0.12", "Its conductivity, W/(m K)", when=_PROTECTED
    )
    load_category: str = _fire.essential(Choice(*CATEGORIES), "B", "Kind of variable load")

    @cached_property
    def shape(self) -> ISection:
        return self.profile or ISection(self.flange, self.web, self.flange)

    def acts(self, force: str) -> bool:
        return bool(getattr(self, f"{force}_Gk").m + getattr(self, f"{force}_Qk").m > 0)

    @property
    def compressed(self) -> bool:
        return self.acts("N") and self.axial == "compression"

    @property
    def bent(self) -> bool:
        return self.acts("M")

    @property
    def one_diagram(self) -> bool:
        """Whether the moment diagram over L_z also serves for buckling in the plane."""
        return bool(self.L_y == self.L_z and self.sway == "no")

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        if self.profile is None and self.flange.b <= self.web.t + 3 * self.a_w:
            yield "flange", "it is too narrow for the web and its welds"
        if self.is_used("A_holes") and si(self.A_holes) >= self.shape.gross.A:
            yield "A_holes", "the holes take the whole section"
        if self.spectrum is not None and not any(s * n for s, n in self.spectrum):
            yield "spectrum", "it holds no cycle; leave it empty for a static load"
        if self.spectrum is not None and self.post_critical == "yes":
            yield "post_critical", "B7 allows no post-critical strength under repeated load"
        if self.bolt is None:
            return
        if self.friction == "yes" and not self.bolt_grade.preloadable:
            yield "bolt_grade", "a friction joint needs grade 8.8 or 10.9"
        for name, holes in (("e_1", 0.5), ("e_2", 0.5), ("p_1", 1), ("p_2", 1)):
            if (
                distance := getattr(self, name)
            ) is not None and distance <= holes * self.bolt.normal:
                yield name, f"it leaves no steel beside a hole of {show(self.bolt.normal)}"
