"""The inputs of the shear-connectors topic."""

from collections.abc import Iterator

from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.codes.en1994.studs import Ribs, Stud
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade, Plate, PlateSize
from calcs.core.numbers import show
from calcs.core.units import Quantity
from calcs.topics._common import EitherStructure, answer, millimetres, own_modulus, own_yield

_BRIDGE = When("the structure is a bridge", lambda i: i.structure == "bridge")
_UPRIGHT = When("the studs are upright", lambda i: i.position == "upright")
_LYING = When("the studs are lying", lambda i: i.position != "upright")
_EDGE = When("the position is lying-edge", lambda i: i.position == "lying-edge")
_SHEETING = When("there is sheeting", lambda i: i.sheeting != "none")
_TRANSVERSE = When("the sheeting is transverse", lambda i: i.sheeting == "transverse")
_ROWS = When(
    "the studs are upright, and not in transverse ribs",
    lambda i: i.position == "upright" and i.sheeting != "transverse",
)
_SEVERAL = When("a row or rib holds several studs", lambda i: i.n > 1)
_HAUNCH = When("there is a haunch", lambda i: i.haunch.m > 0)
_HAUNCH_BARS = When("the lowest bars lie in a haunch", lambda i: i.z_b <= i.haunch)
_ONE_LINE = When(
    "a building has one line of upright studs",
    lambda i: i.structure == "building" and i.position == "upright" and i.n == 1,
)
_TENSION = When(
    "a bridge's flange is ever in tension",
    lambda i: i.structure == "bridge" and i.flange_stress != "compression",
)
_HELD = When(
    "a building's flange is ever in compression",
    lambda i: i.structure == "building" and i.flange_stress != "tension",
)

_stud, _layout, _shear = Group("Stud"), Group("Layout"), Group("Shear")
_flange, _slab, _bars = Group("Flange"), Group("Slab"), Group("Bars")
_haunch, _sheeting = Group("Haunch"), Group("Sheeting", _SHEETING)
_lying = Group("Lying studs", _LYING)


_FLOW = Amount("kN/m", 0, 1e5, (0, 3000, 10))
_AREA = Amount("mm2/m", 0, 1e5, (0, 4000, 10))
_SIDE = Amount("m", 0.01, 50, (0.1, 6, 0.025))
_HAUNCH_WIDTH = millimetres(100, 1500, 10)


class Inputs(EitherStructure):
    d: Quantity = _stud.essential(Amount("mm", 3, 60, (13, 25, 1)), "22 mm", "Shank diameter")
    h_sc: Quantity = _stud.essential(
        millimetres(50, 300, 5), "175 mm", "Overall height after welding"
    )
    f_u: Quantity = _stud.essential(
        Amount("MPa", 100, 2000, (350, 600, 10)), "450 MPa", "Tensile strength of the stud"
    )
    d_head: Quantity | None = _stud.optional(
        millimetres(20, 50, 1), "", "Head diameter; 1.5 d if empty"
    )
    h_head: Quantity | None = _stud.optional(
        millimetres(5, 15, 1), "", "Head height; that of EN ISO 13918 if empty"
    )
    position: str = _stud.optional(
        Choice("upright", "lying-edge", "lying-middle"),
        "upright",
        "Upright on a flange, or lying in the slab's plane",
    )

    pitch: Quantity = _layout.essential(
        millimetres(50, 800, 5), "200 mm", "Pitch along the beam", "s"
    )
    studs_per_row: int = _layout.essential(Count(1, 12), "3", "Studs side by side", "n", _ROWS)
    s_t: Quantity = _layout.essential(
        millimetres(40, 400, 5), "150 mm", "Spacing across, between neighbours", when=_SEVERAL
    )
    length: Quantity | None = _layout.optional(
        Amount("m", 0.01, 1000, (1, 40, 0.5)), "", "Length to count the studs over", "L"
    )

    v_L_Ed: Quantity = _shear.essential(_FLOW, "1100 kN/m", "Design shear flow, ultimate")
    v_L_Ek: Quantity = _shear.essential(
        _FLOW, "800 kN/m", "Shear flow, characteristic combination", when=_BRIDGE
    )
    Delta_v_E2: Quantity = _shear.essential(
        Amount("kN/m", 0, 1e5, (0, 1000, 5)),
        "260 kN/m",
        "Equivalent range of shear flow, 2 million cycles",
        when=_BRIDGE,
    )
    Delta_sigma_E2: Quantity = _shear.essential(
        Amount("MPa", 0, 1000, (0, 80, 1)),
        "25 MPa",
        "Equivalent stress range in the flange",
        when=_TENSION,
    )
    F_ten: Quantity = _shear.optional(
        Amount("kN", 0, 1000, (0, 30, 0.5)), "0 kN", "Design tension in one stud"
    )

    top_flange: Plate = _flange.essential(
        PlateSize(), "500 x 25 mm", "Plate that carries the studs", "b_f × t_f"
    )
    steel: Steel = _flange.essential(Grade(STEELS), "S355", "Grade of that plate")
    f_y: Quantity | None = own_yield(_flange)
    flange_stress: str = _flange.essential(
        Choice("compression", "tension", "both"), "compression", "Stress along that plate"
    )
    studs_hold_flange: str = answer(
        _flange, "yes", "Whether the flange's class relies on the studs", when=_HELD
    )

    over_web: str = answer(
        _flange, "no", "Whether the studs stand directly over the web", when=_ONE_LINE
    )

    concrete: Concrete = _slab.essential(Grade(CONCRETES), "C35/45", "Concrete class")
    E_cm: Quantity | None = own_modulus(_slab)
    slab_thickness: Quantity = _slab.essential(
        millimetres(80, 500, 5), "280 mm", "Slab depth, with ribs but without haunch", "h"
    )
    slab_stress: str = _slab.essential(
        Choice("compression", "tension"), "compression", "Stress along the slab"
    )
    b_e1: Quantity = _slab.essential(
        _SIDE, "3.05 m", "Effective width beyond the studs, side 1", when=_UPRIGHT
    )
    b_e2: Quantity = _slab.essential(
        _SIDE, "2.05 m", "Effective width beyond the studs, side 2", when=_UPRIGHT
    )
    cover: Quantity = _slab.essential(
        millimetres(0, 80, 5),
        "45 mm",
        "Nominal cover to the bars; 0 if studs need none",
        "c",
        _UPRIGHT,
    )

    reinforcement: Reinforcement = _bars.essential(Grade(REINFORCEMENTS), "B500B", "Bar grade")
    A_t: Quantity = _bars.essential(_AREA, "1340 mm2/m", "Transverse bars, top")
    A_b: Quantity = _bars.essential(_AREA, "1005 mm2/m", "Transverse bars, bottom")
    z_b: Quantity = _bars.essential(
        millimetres(20, 200, 1),
        "61 mm",
        "Top of the lowest transverse bars, above the flange",
        when=_UPRIGHT,
    )
    A_M: Quantity | None = _bars.optional(_AREA, "", "Top bars that transverse bending needs")
    phi_U: Quantity = _bars.optional(
        millimetres(0, 25, 1), "0 mm", "U-bars round studs near a slab edge", when=_UPRIGHT
    )

    haunch: Quantity = _haunch.optional(
        millimetres(0, 300, 5), "0 mm", "Height of the haunch", "h_h"
    )
    b_haunch: Quantity | None = _haunch.optional(
        _HAUNCH_WIDTH, "", "Its width at the flange; the flange's if empty", "b_h", _HAUNCH
    )
    b_haunch_top: Quantity | None = _haunch.optional(
        _HAUNCH_WIDTH, "", "Its width at the slab; as at the flange if empty", "b_h_top", _HAUNCH
    )
    A_bh: Quantity = _haunch.essential(
        _AREA, "1005 mm2/m", "Transverse bars in it", when=_HAUNCH_BARS
    )

    sheeting: str = Group("Sheeting").optional(
        Choice("none", "transverse", "parallel"), "none", "Direction of the ribs to the beam"
    )
    h_p: Quantity = _sheeting.essential(
        millimetres(15, 120, 0.5), "50 mm", "Height of the sheeting"
    )
    b_rib: Quantity = _sheeting.essential(
        millimetres(30, 500, 1), "150 mm", "Rib width: the mean, or the least if re-entrant"
    )
    rib_pitch: Quantity = _sheeting.essential(
        millimetres(100, 400, 2.5), "200 mm", "Distance between ribs", "b_s", _TRANSVERSE
    )
    studs_per_rib: int = _sheeting.essential(Count(1, 6), "1", "Studs in a rib", "n", _TRANSVERSE)
    sheet_thickness: Quantity = _sheeting.essential(
        Amount("mm", 0.3, 5, (0.7, 1.5, 0.05)), "0.9 mm", "Sheet thickness", "t", _TRANSVERSE
    )
    welding: str = _sheeting.essential(
        Choice("through", "holes"),
        "holes",
        "Welded through the sheet, or in holes",
        when=_TRANSVERSE,
    )

    a_r: Quantity = _lying.essential(
        millimetres(50, 250, 5), "140 mm", "Stud axis to the nearer slab face"
    )
    c_v: Quantity = _lying.essential(
        millimetres(10, 80, 5), "45 mm", "Cover to the stirrups at that face"
    )
    phi_s: Quantity = _lying.essential(millimetres(6, 25, 1), "12 mm", "Stirrup diameter")
    s_w: Quantity = _lying.essential(millimetres(50, 440, 5), "200 mm", "Stirrup pitch")
    phi_l: Quantity = _lying.essential(millimetres(6, 32, 1), "16 mm", "Longitudinal bar diameter")
    overlap: Quantity = _lying.essential(
        millimetres(50, 300, 5), "120 mm", "From the stirrup's bend to under the head", "v", _EDGE
    )

    @property
    def n(self) -> int:
        """The studs that stand side by side."""
        if self.position != "upright":
            return 1
        return self.studs_per_rib if self.sheeting == "transverse" else self.studs_per_row

    @property
    def stud(self) -> Stud:
        return Stud(self.d, self.h_sc, self.f_u)

    @property
    def ribs(self) -> Ribs | None:
        if self.sheeting == "none":
            return None
        return Ribs(
            self.sheeting, self.h_p, self.b_rib, self.studs_per_rib, self.sheet_thickness,
            self.welding,
        )  # fmt: skip

    @property
    def bottom_bars(self) -> dict[str, Quantity]:
        """The bars that cross a surface round the studs, by their symbol."""
        return {"A_bh": self.A_bh} if self.is_used("A_bh") else {"A_b": self.A_b}

    @property
    def haunch_widths(self) -> tuple[Quantity, Quantity]:
        bottom = self.top_flange.b if self.b_haunch is None else self.b_haunch
        return bottom, bottom if self.b_haunch_top is None else self.b_haunch_top

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        h, ribbed, haunched = self.slab_thickness, self.sheeting != "none", self.haunch.m > 0
        if ribbed and haunched:
            yield "haunch", "a slab on sheeting cannot have a haunch too"
        if ribbed and self.h_p >= h:
            yield "h_p", f"the sheeting must be lower than the slab, which is {show(h)} deep"
        if haunched and self.haunch_widths[1] < self.haunch_widths[0]:
            yield "b_haunch_top", "a haunch cannot be narrower at the slab than at the flange"
        if self.position != "upright" and (ribbed or haunched):
            yield "position", "lying studs need a solid slab with no haunch"
        if self.position != "upright" and 2 * self.a_r > h:
            yield "a_r", f"the nearer face is at most half the slab's depth away, {show(h / 2)}"
        if self.position == "lying-edge" and self.overlap >= self.h_sc:
            yield "overlap", f"it must be less than the stud's height, {show(self.h_sc)}"
