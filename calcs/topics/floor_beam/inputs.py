"""The inputs of the floor-beam topic."""

from collections.abc import Iterator

from calcs.codes.en1990.buildings import CATEGORIES, SERVICE_COMBINATIONS
from calcs.codes.en1991.buildings import REDUCIBLE_CATEGORIES
from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.codes.en1993.profiles import Profile
from calcs.codes.en1994.fire_beams import HOT_DEPTHS_MM
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade
from calcs.core.units import Quantity, quantity
from calcs.topics._building import BuildingInputs
from calcs.topics._common import answer, own_modulus, own_yield

_PRIMARY = When("the beam carries secondary beams", lambda i: i.secondary_beams > 0)
_DIRECT = When("the beam carries the slab directly", lambda i: i.secondary_beams == 0)
_SPACED = When("the restraints are spaced", lambda i: i.lateral_restraint == "spaced")
_REDUCIBLE = When("the category is A to D", lambda i: i.load_category in REDUCIBLE_CATEGORIES)
_SHEETING = When("there is sheeting", lambda i: i.ribs != "none")
_TRANSVERSE = When("the ribs are transverse", lambda i: i.ribs == "transverse")
_ROWS = When("there are no transverse ribs", lambda i: i.ribs != "transverse")
_SEVERAL = When("a row or rib holds several studs", lambda i: i.n > 1)
_BOTTOM_BARS = When("there are bottom bars", lambda i: i.A_b.m > 0)
_FIRE = When("a fire class is given", lambda i: i.fire_class != "none")
_VOIDS = When(
    "a fire class is given, and there is sheeting", lambda i: _FIRE.test(i) and _SHEETING.test(i)
)
_PROTECTED = When(
    "a fire class is given, and the steel is protected",
    lambda i: _FIRE.test(i) and i.protection != "none",
)

_beam, _loads, _slab, _studs = Group("Beam"), Group("Loads"), Group("Slab"), Group("Studs")
_sheeting, _casting, _service = Group("Sheeting"), Group("Casting"), Group("Service")
_fire = Group("Fire", _FIRE)

_LOAD = Amount("kN/m2", 0, 200, (0, 15, 0.1))
_BARS = Amount("mm2/m", 0, 20_000, (0, 1200, 1))
_SPACING = Amount("m", 0.1, 50, (0.5, 10, 0.1))
_COUNTED = Choice("always", "where-required")
_LIGHTEST_CONCRETE = quantity(20.0, "kN/m3")  # that still counts as normal-weight


class Inputs(BuildingInputs):
    span: Quantity = _beam.essential(Amount("m", 1, 50, (3, 20, 0.1)), "9 m", "Span", "L")
    beam_spacing: Quantity = _beam.essential(_SPACING, "3 m", "Distance to the next beams", "B")
    profile: ISection = _beam.essential(Profile(), "IPE400", "Rolled section")
    steel: Steel = _beam.essential(Grade(STEELS), "S355", "Steel grade")
    f_y: Quantity | None = own_yield(_beam)
    propping: str = _beam.essential(
        Choice("unpropped", "propped"), "unpropped", "The beam, while the slab is cast"
    )
    precamber: Quantity = _beam.optional(
        Amount("mm", 0, 500, (0, 80, 5)), "0 mm", "Precamber", "w_c"
    )

    g_k: Quantity = _loads.essential(_LOAD, "1 kN/m2", "Permanent load, without slab and beams")
    q_k: Quantity = _loads.essential(_LOAD, "3.5 kN/m2", "Variable load, with partitions")
    load_category: str = _loads.essential(Choice(*CATEGORIES), "B", "Category of the variable load")
    area_reduction: str = answer(
        _loads, "no", "Whether to reduce all of q_k for the loaded area", when=_REDUCIBLE
    )
    self_weight: Quantity | None = _loads.optional(
        Amount("kN/m2", 0.5, 100), "", "Weight of slab and sheeting; as if solid if empty", "g_0"
    )
    secondary_beams: int = _loads.optional(
        Count(0, 2), "0", "Equally spaced beams that bring the load to this one", "n_sec"
    )
    secondary_weight: Quantity = _loads.essential(
        Amount("kN/m2", 0, 10), "0.15 kN/m2", "Their weight, over the floor", "g_sec", _PRIMARY
    )

    concrete: Concrete = _slab.essential(Grade(CONCRETES), "C25/30", "Concrete class")
    E_cm: Quantity | None = own_modulus(_slab)
    slab_thickness: Quantity = _slab.essential(
        Amount("mm", 30, 1000, (90, 300, 5)), "140 mm", "Depth, with any ribs", "h"
    )
    reinforcement: Reinforcement = _slab.essential(Grade(REINFORCEMENTS), "B500B", "Bar grade")
    A_t: Quantity = _slab.essential(_BARS, "252 mm2/m", "Bars across the beam, top")
    A_b: Quantity = _slab.essential(_BARS, "335 mm2/m", "Bars across the beam, bottom")
    z_b: Quantity = _slab.essential(
        Amount("mm", 5, 500, (20, 120, 1)), "35 mm", "Top of those bars, above the flange",
        when=_BOTTOM_BARS,
    )  # fmt: skip
    A_M: Quantity | None = _slab.optional(_BARS, "", "Top bars that the slab needs for bending")

    h_p: Quantity = _sheeting.optional(
        Amount("mm", 0, 500, (0, 85, 0.5)), "0 mm", "Height of the sheeting; 0 for a solid slab"
    )
    sheeting: str = _sheeting.essential(
        Choice("transverse", "parallel"), "transverse", "Direction of the ribs", when=_SHEETING
    )
    b_rib: Quantity = _sheeting.essential(
        Amount("mm", 10, 1000, (40, 250, 1)), "159.77 mm",
        "Rib width: the mean, or the least if re-entrant", when=_SHEETING,
    )  # fmt: skip
    rib_pitch: Quantity = _sheeting.essential(
        Amount("mm", 50, 1000, (100, 400, 2.5)), "187.5 mm", "Distance between ribs", "b_s",
        _TRANSVERSE,
    )  # fmt: skip
    sheet_thickness: Quantity = _sheeting.essential(
        Amount("mm", 0.3, 5, (0.7, 1.5, 0.05)), "0.9 mm", "Sheet thickness", "t", _TRANSVERSE
    )
    welding: str = _sheeting.essential(
        Choice("through", "holes"), "holes", "Studs through the sheet, or in holes",
        when=_TRANSVERSE,
    )  # fmt: skip
    sheeting_continuous: str = answer(
        _sheeting, "no", "Whether the sheets run unbroken over the beam", when=_TRANSVERSE
    )

    d: Quantity = _studs.essential(Amount("mm", 3, 60, (16, 25, 1)), "19 mm", "Shank diameter")
    h_sc: Quantity = _studs.essential(
        Amount("mm", 20, 500, (60, 200, 5)), "100 mm", "Overall height after welding"
    )
    f_u: Quantity = _studs.essential(Amount("MPa", 100, 2000), "450 MPa", "Tensile strength")
    studs_per_row: int = _studs.essential(Count(1, 3), "1", "Studs side by side", "n", _ROWS)
    pitch: Quantity = _studs.essential(
        Amount("mm", 20, 2000, (100, 800, 5)), "175 mm", "Pitch along the beam", "s", _ROWS
    )
    studs_per_rib: int = _studs.essential(Count(1, 2), "1", "Studs in a rib", "n", _TRANSVERSE)
    rib_step: int = _studs.essential(
        Count(1, 6), "1", "1 for studs in every rib, 2 for every other", "n_ribs", _TRANSVERSE
    )
    s_t: Quantity = _studs.essential(
        Amount("mm", 10, 1000, (40, 200, 5)), "80 mm", "Spacing across", when=_SEVERAL
    )
    partial_rule: str = _studs.optional(
        Choice("linear", "stress-blocks"), "linear", "Rule for partial connection"
    )

    lateral_restraint: str = _casting.essential(
        Choice("supports", "spaced", "continuous"), "spaced",
        "Where the unpropped beam is held against twist and sway",
    )  # fmt: skip
    restraint_spacing: Quantity = _casting.essential(
        _SPACING, "3 m", "Greatest distance between restraints", when=_SPACED
    )
    slab_prop_spacing: Quantity | None = _casting.optional(
        _SPACING, "", "Between rows of props under the slab; none if empty", when=_DIRECT
    )

    RH: Quantity = _service.optional(Amount("%", 20, 100, (40, 100, 5)), "50 %", "Humidity")
    t_0: Quantity = _service.optional(
        Amount("days", 1, 10_000, (3, 90, 1)), "28 days", "Age when loaded, or props are struck"
    )
    epsilon_cs: Quantity | None = _service.optional(
        Amount("", 0, 0.002), "", "Free shrinkage strain; 0.000325, for dry air, if empty"
    )
    deflection_combination: str = _service.optional(
        Choice(*SERVICE_COMBINATIONS), "characteristic", "Combination for the deflection"
    )
    shrinkage: str = _service.optional(_COUNTED, "always", "When shrinkage is counted")
    slip: str = _service.optional(_COUNTED, "where-required", "When slip is counted")
    f_min: Quantity = _service.essential(
        Amount("Hz", 0.5, 50, (3, 10, 0.5)), "4 Hz", "Least natural frequency of this beam"
    )

    fire_class: str = Group("Fire").optional(
        Choice("none", *HOT_DEPTHS_MM), "none", "Fire resistance needed"
    )
    fire_method: str = _fire.optional(
        Choice("plastic", "critical-temperature"), "plastic", "Method for bending in fire"
    )
    protection: str = _fire.optional(
        Choice("none", "contour", "box"), "none", "Protection: along the contour, or as a box"
    )
    d_p: Quantity = _fire.essential(
        Amount("mm", 1, 200, (5, 60, 1)), "20 mm", "Its thickness", when=_PROTECTED
    )
    lambda_p: Quantity = _fire.essential(
        Amount("W/m/degC", 0.005, 3, (0.05, 0.4, 0.01)), "0.12 W/mK",
        "Its conductivity, from fire tests", when=_PROTECTED,
    )  # fmt: skip
    rho_p: Quantity = _fire.essential(
        Amount("kg/m3", 0, 2500), "300 kg/m3", "Its density", when=_PROTECTED
    )
    c_p: Quantity = _fire.essential(
        Amount("J/kg/degC", 0, 2500), "1200 J/kgK", "Its specific heat", when=_PROTECTED
    )
    top_flange_covered: str = answer(
        _fire, "no", "Whether ribs touch 85 % of the flange, or the voids are filled", when=_VOIDS
    )

    @property
    def ribs(self) -> str:
        return self.sheeting if self.h_p.m else "none"

    @property
    def n(self) -> int:
        """The studs that stand side by side."""
        return self.studs_per_rib if self.ribs == "transverse" else self.studs_per_row

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        h = self.slab_thickness
        least = _LIGHTEST_CONCRETE * (h - self.h_p)
        yield from self.impossible(
            beam_spacing=(self.beam_spacing < self.profile.top.b, "the flanges overlap"),
            self_weight=(
                self.self_weight is not None and self.self_weight < least,
                "it is less than normal-weight concrete of this depth weighs, even without ribs",
            ),
            h_p=(self.h_p >= h, "the sheeting must be lower than the slab"),
            rib_pitch=(self.rib_pitch < self.b_rib, "it is less than the width of a rib"),
            z_b=(self.z_b >= h, "the bars must lie within the slab"),
            s_t=(self.s_t <= self.d, "the studs overlap"),
            pitch=(self.pitch <= self.d, "the studs overlap"),
        )
