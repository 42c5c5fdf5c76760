"""The inputs of the composite-slab topic."""

from collections.abc import Iterator

from calcs.codes.en1990.buildings import CATEGORIES, SERVICE_COMBINATIONS
from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1994.fire_slabs import BAR_COEFFICIENTS, INSULATING_DEPTHS_MM
from calcs.codes.en1994.sheeting import SHEETINGS, Sheeting
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade
from calcs.core.units import Quantity
from calcs.topics._building import BuildingInputs
from calcs.topics._common import YES_NO, answer, millimetres, own_modulus

_OWN = When("the sheeting is own", lambda i: i.sheeting == "own")
_PARTIAL = When("the method is partial", lambda i: i.shear_method == "partial")
_OWN_PARTIAL = When(
    "the sheeting is own and the method is partial", lambda i: _OWN.test(i) and _PARTIAL.test(i)
)
_MK = When("the method is m-k", lambda i: i.shear_method == "m-k")
_ANCHORED = When("there are end anchors", lambda i: i.is_anchored)
_UNANCHORED = When("there are no end anchors", lambda i: not i.is_anchored)
_TOP_BARS = When("the slab runs over supports", lambda i: i.continuity != "single")
_CONTINUOUS = When("the slab is designed as continuous", lambda i: i.is_continuous)
_POINT = When("there is a concentrated load", lambda i: i.has_point_load)
_RIB_BARS = When("the fire class is R60 or more", lambda i: i.fire_class in BAR_COEFFICIENTS)
_BARS = When(
    "the slab is designed as continuous, or the fire class is R60 or more",
    lambda i: i.is_continuous or _RIB_BARS.test(i),
)

_slab, _loads, _sheet = Group("Slab"), Group("Loads"), Group("Sheeting", _OWN)
_shear, _bars, _service = Group("Connection"), Group("Bars"), Group("Service")
_fire = Group("Fire")


_LOAD = Amount("kN/m2", 0, 200, (0, 15, 0.1))
_AREA = Amount("mm2/m", 100, 20_000, (600, 3000, 10))


class Inputs(BuildingInputs):
    span: Quantity = _slab.essential(Amount("m", 0.5, 20, (1.5, 8, 0.1)), "4.5 m", "Span", "L")
    slab_thickness: Quantity = _slab.essential(
        millimetres(80, 300, 5), "160 mm", "Depth, with the ribs", "h"
    )
    concrete: Concrete = _slab.essential(Grade(CONCRETES), "C25/30", "Concrete class")
    E_cm: Quantity | None = own_modulus(_slab)
    props: int = _slab.essential(Count(0, 3), "2", "Rows of props in a span", "n_props")
    continuity: str = _slab.essential(
        Choice("single", "simple-spans", "continuous"), "simple-spans",
        "One span, or several: designed as simple, or as continuous",
    )  # fmt: skip
    span_count: int = _slab.essential(Count(2, 5), "3", "Equal spans", when=_CONTINUOUS)
    redistribution: Quantity = _slab.optional(
        Amount("", 0, 0.3, (0, 0.3, 0.05)), "0", "Share taken off the support moment", "r",
        _CONTINUOUS,
    )  # fmt: skip
    acts_with_beam: str = answer(_slab, "yes", "Whether it is a flange or a diaphragm")

    g_k: Quantity = _loads.essential(_LOAD, "0.5 kN/m2", "Permanent load, without the slab")
    q_k: Quantity = _loads.essential(_LOAD, "3.5 kN/m2", "Variable load, with partitions")
    load_category: str = _loads.essential(Choice(*CATEGORIES), "C", "Category of the variable load")
    self_weight: Quantity | None = _loads.optional(
        Amount("kN/m2", 0.5, 100), "", "Weight of slab and sheeting; computed if empty", "g_0"
    )
    Q_k: Quantity = _loads.optional(
        Amount("kN", 0, 1000, (0, 30, 0.5)), "0 kN", "Concentrated load, acting with q_k"
    )
    x_Q: Quantity = _loads.essential(
        Amount("m", 0.01, 20, (0.1, 8, 0.1)), "1.4 m", "Its distance from the end support",
        when=_POINT,
    )  # fmt: skip
    b_p: Quantity = _loads.essential(millimetres(50, 500, 10), "100 mm", "Its width", when=_POINT)
    a_p: Quantity = _loads.essential(
        millimetres(50, 500, 10), "100 mm", "Its length along the span", when=_POINT
    )
    h_f: Quantity = _loads.optional(
        millimetres(0, 100, 5), "0 mm", "Finishes that spread it", when=_POINT
    )
    slab_width: Quantity = _loads.essential(
        Amount("m", 0.1, 500, (0.5, 12, 0.1)), "6 m", "Width of slab centred on it", "B", _POINT
    )

    sheeting: str = Group("Sheeting").essential(
        Choice(*SHEETINGS, "own"), "CS48-0.9", "A listed product, or your own data"
    )
    sheet_thickness: Quantity = _sheet.essential(
        Amount("mm", 0.3, 5, (0.6, 1.5, 0.05)), "1 mm", "Nominal thickness", "t"
    )
    h_p: Quantity = _sheet.essential(millimetres(30, 120, 1), "60 mm", "Height")
    l_1: Quantity = _sheet.essential(
        millimetres(50, 250, 1), "150 mm", "Concrete rib: width at the top"
    )
    l_2: Quantity = _sheet.essential(millimetres(30, 250, 1), "110 mm", "Its width at the bottom")
    l_3: Quantity = _sheet.essential(millimetres(20, 200, 1), "100 mm", "Top flange of the sheet")
    f_yp: Quantity = _sheet.essential(Amount("MPa", 100, 700), "350 MPa", "Yield strength")
    A_p: Quantity = _sheet.essential(_AREA, "1300 mm2/m", "Area")
    A_pe: Quantity = _sheet.essential(_AREA, "1180 mm2/m", "Effective area, less embossments")
    I_p: Quantity = _sheet.essential(
        Amount("cm4/m", 1, 5000, (20, 250, 1)), "80 cm4/m", "Effective second moment"
    )
    M_pa: Quantity = _sheet.essential(
        Amount("kNm/m", 0.1, 200, (2, 25, 0.1)), "9 kNm/m", "Design plastic moment"
    )
    e: Quantity = _sheet.essential(millimetres(5, 70, 1), "29 mm", "Centroid above the soffit")
    e_p: Quantity = _sheet.essential(
        millimetres(5, 70, 1), "28 mm", "Plastic axis above the soffit"
    )

    shear_method: str = _shear.optional(
        Choice("partial", "m-k"), "partial", "Method for longitudinal shear"
    )
    tau_u_Rk: Quantity = _shear.essential(
        Amount("MPa", 0.01, 3, (0.05, 1, 0.01)), "0.3 MPa", "Shear strength from tests",
        when=_OWN_PARTIAL,
    )  # fmt: skip
    ductile: str = _shear.essential(
        YES_NO, "yes", "Whether the tests were ductile", when=_OWN_PARTIAL
    )
    friction: str = answer(
        _shear, "no", "Whether the product's data allow support friction", when=_OWN_PARTIAL
    )
    m: Quantity | None = _shear.optional(
        Amount("MPa", 0, 1000, (50, 300, 1)), "", "Slope from tests, for (9.7)", when=_MK
    )
    k: Quantity | None = _shear.optional(
        Amount("MPa", -1, 2, (-0.1, 0.5, 0.005)), "", "Intercept from tests, for (9.7)", when=_MK
    )
    anchor_diameter: Quantity | None = _shear.optional(
        Amount("mm", 6, 40, (16, 20, 1)), "", "End studs welded through, one a rib", "d", _PARTIAL
    )
    h_sc: Quantity = _shear.essential(
        millimetres(70, 200, 5), "100 mm", "Their height", when=_ANCHORED
    )
    f_u: Quantity = _shear.essential(
        Amount("MPa", 100, 2000), "450 MPa", "Their tensile strength", when=_ANCHORED
    )
    anchor_edge: Quantity = _shear.essential(
        millimetres(20, 150, 5), "40 mm", "From a stud to the sheet's end", "a", _ANCHORED
    )
    F_l: Quantity = _shear.essential(
        Amount("kN", 0, 500, (0, 80, 1)), "30 kN", "Design force on a stud from the beam",
        when=_ANCHORED,
    )  # fmt: skip

    A_s_mesh: Quantity = _bars.essential(
        Amount("mm2/m", 0, 10_000, (0, 800, 1)), "251 mm2/m", "Mesh above the ribs, each way"
    )
    top_bar_diameter: Quantity = _bars.essential(
        millimetres(6, 20, 1), "10 mm", "Top bars over the supports", "phi_top", _TOP_BARS
    )
    top_bar_spacing: Quantity = _bars.essential(
        millimetres(50, 350, 5), "150 mm", "Their spacing", "s_top", _TOP_BARS
    )
    cover: Quantity = _bars.essential(
        millimetres(10, 60, 5), "25 mm", "Their cover", "c", _CONTINUOUS
    )
    reinforcement: Reinforcement = _bars.essential(
        Grade(REINFORCEMENTS), "B500B", "Bar grade", when=_BARS
    )

    crack_width: Quantity = _service.optional(
        Amount("mm", 0.2, 0.4, (0.2, 0.4, 0.1)), "0.3 mm", "Crack width allowed", "w_k", _CONTINUOUS
    )
    RH: Quantity = _service.optional(Amount("%", 10, 100, (40, 100, 5)), "50 %", "Humidity")
    t_0: Quantity = _service.optional(
        Amount("days", 1, 10_000, (3, 90, 1)), "28 days", "Age when loaded, or props are struck"
    )
    deflection_combination: str = _service.optional(
        Choice(*SERVICE_COMBINATIONS), "characteristic", "Combination for the deflection"
    )
    stiffness: str = _service.optional(
        Choice("cracked", "mean"), "cracked", "Cracked section, or the mean values of 9.8.2(5)"
    )
    end_slip: str = _service.essential(
        Choice("negligible", "unknown"), "negligible",
        "Negligible if tests slip 0.5 mm only above 1.2 times the service load", when=_UNANCHORED,
    )  # fmt: skip
    w_beams: Quantity = _service.optional(
        millimetres(0, 40, 1), "0 mm", "Deflection of the beams, to count in the total"
    )

    fire_class: str = _fire.optional(
        Choice("none", *INSULATING_DEPTHS_MM), "none", "Fire resistance and insulation needed"
    )
    rib_bar_diameter: Quantity = _fire.essential(
        millimetres(0, 25, 1), "10 mm", "One bar in the middle of each rib", "phi_rib", _RIB_BARS
    )
    u_3: Quantity = _fire.essential(
        millimetres(15, 100, 0.5), "40 mm", "Its centre above the soffit", when=_RIB_BARS
    )

    @property
    def is_continuous(self) -> bool:
        return self.continuity == "continuous"

    @property
    def has_point_load(self) -> bool:
        return bool(self.Q_k.m > 0)

    @property
    def is_anchored(self) -> bool:
        return self.shear_method == "partial" and self.anchor_diameter is not None

    @property
    def profile(self) -> Sheeting:
        if self.sheeting != "own":
            return SHEETINGS[self.sheeting]
        return Sheeting(
            "own", "as given", self.sheet_thickness, self.h_p, self.l_1, self.l_2, self.l_3,
            self.f_yp, self.A_p, self.A_pe, self.I_p, self.M_pa, self.e, self.e_p, self.tau_u_Rk,
        )  # fmt: skip

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        p, h, bar = self.profile, self.slab_thickness, self.rib_bar_diameter
        webs = (4 * p.h_p**2 + (p.l_1 - p.l_2) ** 2) ** 0.5
        plain_area = p.t * (p.l_2 + p.l_3 + webs) / (p.l_1 + p.l_3)  # stiffeners add some tenths
        yield from self.impossible(
            slab_thickness=(h <= p.h_p, "it must exceed the height of the sheeting"),
            l_2=(p.l_2 >= p.l_1 + p.l_3, "neighbouring ribs overlap; their pitch is l_1 + l_3"),
            A_p=(p.A_p > 1.5 * plain_area, "no sheet of this thickness and shape has it"),
            I_p=(p.I_p > p.A_p * p.h_p**2 / 4, "no sheet of this area and height has it"),
            A_pe=(p.A_pe > p.A_p, "it cannot exceed A_p"),
            e=(p.e >= p.h_p, "it must lie within the height of the sheeting"),
            e_p=(p.e_p >= p.h_p, "it must lie within the height of the sheeting"),
            M_pa=(
                p.M_pa > p.A_p * p.f_yp * p.h_p / 2,
                "no sheet of this area and height has it",
            ),
            x_Q=(self.x_Q >= self.span, "it must lie within the span"),
            slab_width=(self.slab_width < self.b_p, "it is narrower than the load"),
            h_sc=(self.h_sc > h, "the studs stand out of the slab"),
            top_bar_spacing=(self.top_bar_spacing <= self.top_bar_diameter, "the bars overlap"),
            cover=(self.cover + self.top_bar_diameter > h - p.h_p, "the bars cut the sheeting"),
            u_3=(not bar / 2 <= self.u_3 <= h - bar / 2, "the bar must lie within the slab"),
            rib_bar_diameter=(bar >= min(p.l_1, p.l_2), "the bar does not fit the rib"),
        )
