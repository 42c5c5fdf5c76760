"""The inputs of the composite-bending topic."""

import math
from collections.abc import Iterator
from functools import cached_property

from calcs.codes.annexes import build_annex
from calcs.codes.en1992.creep import CEMENTS
from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1993.i_section import ISection
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.codes.en1993.profiles import Profile
from calcs.codes.en1994.elastic_section import Slab
from calcs.codes.en1994.modular_ratio import may_be_fixed
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Grade, Plate, PlateSize
from calcs.core.numbers import show
from calcs.core.units import Quantity, quantity
from calcs.topics._common import YES_NO, EitherStructure, answer, own_modulus

_BRIDGE = When("the structure is a bridge", lambda i: i.structure == "bridge")
_WELDED = When("no profile is given", lambda i: i.profile is None)
_TOP_BARS = When("there are top bars", lambda i: i.A_s_top.m > 0)
_BOTTOM_BARS = When("there are bottom bars", lambda i: i.A_s_bottom.m > 0)
_THICK_BAR = quantity(32.0, "mm")
_BAR_GAP = quantity(20.0, "mm")  # the least of EN 1992-1-1, 8.2(2)
_CASTING = When("the bare steel carries a moment", lambda i: i.M_casting.m != 0)
_STIFFENED = When("a stiffener spacing is given", lambda i: i.stiffener_spacing is not None)
_SAGGING = When(
    "the design moment or its composite part sags", lambda i: i.sagging or i.slab_pressed
)
_SPAN = When("a bridge is sagging", lambda i: i.structure == "bridge" and i.sagging)
_PARTIAL = When(
    "a building is sagging and `N_c` is given",
    lambda i: i.structure == "building" and i.sagging and i.N_c is not None,
)
_CREEP = When("the modular ratios are computed", lambda i: not i.fixed_ratios)
_CLIMATE = When(
    "creep or shrinkage is computed", lambda i: not i.fixed_ratios or i.epsilon_cs is None
)
_PERMANENT = When(
    "a characteristic permanent moment, or a bridge's shear, is left empty",
    lambda i: i.M_a_Ek is None or i.M_long_Ek is None or i.derives_shear,
)
_VARIABLE = When(
    "the characteristic variable moment, or a bridge's shear, is left empty",
    lambda i: i.M_short_Ek is None or i.derives_shear,
)
_FREQUENT = When(
    "the structure is a bridge, or cracks are checked under the frequent combination",
    lambda i: i.structure == "bridge" or i.crack_combination == "frequent",
)
_LASTING = When(
    "the structure is a bridge, or cracks are checked under the quasi-permanent combination",
    lambda i: i.structure == "bridge" or i.crack_combination != "frequent",
)

_steel, _forces, _slab = Group("Steel"), Group("Design forces"), Group("Slab")
_bars, _web, _method = Group("Bars"), Group("Stiffeners"), Group("Method")
_time, _service = Group("Creep and shrinkage"), Group("Service")

_MOMENT = Amount("kNm", -1e6, 1e6, (-20_000, 20_000, 100))
_SHEAR = Amount("kN", -1e5, 1e5, (0, 8000, 50))
_AREA = Amount("mm2", 0, 1e6, (0, 30_000, 100))
_AXIS = Amount("mm", 5, 1000, (20, 120, 1))
_FACTOR = Amount("", 0.5, 3, (1, 1.6, 0.05))
_SHARE = Amount("", 0, 1, (0, 1, 0.05))


class Inputs(EitherStructure):
    top_flange: Plate = _steel.essential(
        PlateSize(), "600 x 30 mm", "Top flange", "b_top × t_top", _WELDED
    )
    web: Plate = _steel.essential(
        PlateSize((300, 4000, 10), (6, 40, 1)),
        "1900 x 16 mm",
        "Web, clear height",
        "h_w × t_w",
        _WELDED,
    )
    bottom_flange: Plate = _steel.essential(
        PlateSize(), "800 x 40 mm", "Bottom flange", "b_bot × t_bot", _WELDED
    )
    profile: ISection | None = _steel.optional(
        Profile(), "", "Rolled section in place of the plates, as IPE400"
    )
    steel: Steel = _steel.essential(Grade(STEELS), "S355", "Steel grade")
    f_y: Quantity | None = _steel.optional(
        Amount("MPa", 100, 1000), "", "Yield strength of that grade; by thickness if empty"
    )
    top_flange_steel: Steel | None = _steel.optional(
        Grade(STEELS), "", "Another grade for the top flange", when=_WELDED
    )
    web_steel: Steel | None = _steel.optional(
        Grade(STEELS), "", "Another grade for the web", when=_WELDED
    )

    M_a_Ed: Quantity = _forces.essential(_MOMENT, "9000 kNm", "Moment locked in the bare steel")
    M_long_Ed: Quantity = _forces.essential(_MOMENT, "3500 kNm", "Long-term moment, composite")
    M_short_Ed: Quantity = _forces.essential(_MOMENT, "17500 kNm", "Short-term moment, composite")
    V_Ed: Quantity = _forces.essential(_SHEAR, "900 kN", "Shear force at the same time")
    M_sh_Ed: Quantity = _forces.optional(
        _MOMENT, "0 kNm", "Secondary moment from shrinkage; left out where it relieves"
    )
    Delta_T: Quantity = _forces.optional(
        Amount("degC", -60, 60, (-20, 20, 1)), "0 degC", "Temperature of the slab less the steel's"
    )
    M_cast_Ed: Quantity | None = _forces.optional(
        _MOMENT, "", "Greatest moment during casting; M_a_Ed if empty"
    )
    V_cast_Ed: Quantity | None = _forces.optional(
        _SHEAR, "", "Shear force during casting; V_Ed if empty", when=_CASTING
    )

    concrete: Concrete = _slab.essential(Grade(CONCRETES), "C35/45", "Concrete class")
    E_cm: Quantity | None = own_modulus(_slab)
    b_eff: Quantity = _slab.essential(
        Amount("m", 0.05, 30, (0.5, 8, 0.05)), "4.5 m", "Effective width"
    )
    slab_thickness: Quantity = _slab.essential(
        Amount("mm", 30, 2000, (100, 450, 5)),
        "260 mm",
        "Slab depth, with ribs but without haunch",
        "h_slab",
    )
    h_p: Quantity = _slab.optional(Amount("mm", 0, 500, (0, 100, 1)), "0 mm", "Height of sheeting")
    haunch: Quantity = _slab.optional(
        Amount("mm", 0, 1000, (0, 300, 5)), "0 mm", "Height of the haunch", "h_h"
    )

    reinforcement: Reinforcement = _bars.essential(Grade(REINFORCEMENTS), "B500B", "Bar grade")
    A_s_top: Quantity = _bars.essential(_AREA, "7200 mm2", "Top bars within b_eff")
    A_s_bottom: Quantity = _bars.essential(_AREA, "6000 mm2", "Bottom bars within b_eff")
    a_top: Quantity = _bars.essential(
        _AXIS, "48 mm", "Axis of the top bars, below the top", when=_TOP_BARS
    )
    a_bottom: Quantity = _bars.essential(
        _AXIS, "48 mm", "Axis of the bottom bars, above the soffit or ribs", when=_BOTTOM_BARS
    )
    bar_diameter: Quantity = _bars.essential(
        Amount("mm", 4, 50, (6, 32, 1)), "16 mm", "Diameter of the top bars", "phi"
    )

    stiffener_spacing: Quantity | None = _web.optional(
        Amount("m", 0.05, 200, (1, 12, 0.1)),
        "",
        "Between rigid transverse stiffeners; at the supports only if empty",
        "a",
    )
    end_post: str = _web.essential(
        Choice("rigid", "non-rigid"), "rigid", "End post; an inner support counts as rigid"
    )
    flanges_in_shear: str = answer(
        _web, "no", "Whether to count the flanges in shear", when=_STIFFENED
    )

    method: str = _method.optional(
        Choice("by-class", "elastic"), "by-class", "The best that the class allows, or elastic"
    )
    studs_hold_flange: str = _method.essential(
        YES_NO, "yes", "Whether the studs are close enough to hold the top flange"
    )
    span: Quantity = _method.essential(
        Amount("m", 0.5, 500, (4, 100, 0.5)),
        "40 m",
        "Span; in a building, its sagging length",
        "L",
    )
    span_ratio: Quantity = _method.essential(
        Amount("", 0.01, 1, (0.3, 1, 0.05)),
        "1",
        "Shorter over longer span at an adjoining class 3 or 4 support; else 1",
        "r_L",
        _SPAN,
    )
    N_c: Quantity | None = _method.optional(
        Amount("kN", 1, 1e6, (100, 30_000, 100)),
        "",
        "Slab force that the studs deliver; full connection if empty",
        when=_SAGGING,
    )
    partial_rule: str = _method.optional(
        Choice("linear", "stress-blocks", "non-linear"),
        "linear",
        "Rule for partial connection",
        when=_PARTIAL,
    )

    pours: str = _time.essential(
        Choice("one", "several"), "one", "Pours in which the deck is cast", when=_BRIDGE
    )
    RH: Quantity = _time.essential(
        Amount("%", 20, 100, (40, 100, 5)), "80 %", "Relative humidity", when=_CLIMATE
    )
    h_0: Quantity | None = _time.optional(
        Amount("mm", 20, 5000, (100, 800, 10)),
        "",
        "Notional size; if empty both faces dry, or on sheeting the top",
        when=_CLIMATE,
    )
    cement: str = _time.optional(Choice(*CEMENTS), "N", "Cement class", when=_CLIMATE)
    t_0: Quantity = _time.essential(
        Amount("days", 1, 10_000, (3, 120, 1)), "28 days", "Age at long-term loading", when=_CREEP
    )
    age: Quantity | None = _time.optional(
        Amount("days", 28, 100_000), "", "Age considered; the final state if empty", "t", _CLIMATE
    )
    epsilon_cs: Quantity | None = _time.optional(
        Amount("", 0, 0.002), "", "Free shrinkage strain, as 0.00025; computed if empty"
    )

    gamma_G: Quantity | None = _service.optional(
        _FACTOR, "", "Load factor in the permanent forces; the annex's if empty", when=_PERMANENT
    )
    gamma_Q: Quantity | None = _service.optional(
        _FACTOR, "", "Load factor in the short-term forces; the annex's if empty", when=_VARIABLE
    )
    M_a_Ek: Quantity | None = _service.optional(
        _MOMENT, "", "Characteristic M_a; M_a_Ed / gamma_G if empty"
    )
    M_long_Ek: Quantity | None = _service.optional(_MOMENT, "", "Likewise for M_long_Ed")
    M_short_Ek: Quantity | None = _service.optional(_MOMENT, "", "Likewise for M_short_Ed")
    V_Ek: Quantity | None = _service.optional(_SHEAR, "", "Likewise for V_Ed", when=_BRIDGE)
    psi_1: Quantity = _service.essential(
        _SHARE, "0.75", "Frequent share of the short-term moment", when=_FREQUENT
    )
    psi_2: Quantity = _service.essential(_SHARE, "0.3", "Its quasi-permanent share", when=_LASTING)
    w_max: Quantity | None = _service.optional(
        Amount("mm", 0.05, 1, (0.1, 0.4, 0.05)), "", "Crack width limit; EN's 0.3 mm if empty"
    )
    crack_combination: str = _service.optional(
        Choice("quasi-permanent", "frequent"), "quasi-permanent", "Combination for that limit"
    )
    traffic: str = _service.optional(
        Choice("road", "rail"), "road", "Traffic; a footbridge is as road", when=_BRIDGE
    )

    @cached_property
    def shape(self) -> ISection:
        return self.profile or ISection(self.top_flange, self.web, self.bottom_flange)

    @cached_property
    def slab(self) -> Slab:
        return Slab(
            self.b_eff.to("mm"), self.slab_thickness - self.h_p, self.h_p + self.haunch,
            self.A_s_top, self.a_top, self.A_s_bottom, self.a_bottom,
        )  # fmt: skip

    @cached_property
    def fixed_ratios(self) -> bool:
        annex = build_annex(self.annex, self.structure, self.factors or {})
        return may_be_fixed(annex, self.concrete, self.E_cm, self.pours == "one")

    @property
    def sagging(self) -> bool:
        moments = self.M_a_Ed, self.M_long_Ed, self.M_short_Ed, self.M_shrinkage
        return bool(sum(moment.m for moment in moments) >= 0)

    @property
    def slab_pressed(self) -> bool:
        return bool(self.M_long_Ed.m + self.M_short_Ed.m > 0)

    @property
    def M_shrinkage(self) -> Quantity:
        """The secondary moment that counts. A new slab has not shrunk, so a relief does not."""
        M_sh, composite = self.M_sh_Ed.m, self.M_long_Ed.m + self.M_short_Ed.m
        total = self.M_a_Ed.m + composite
        relieves = M_sh * composite < 0 and abs(total + M_sh) < abs(total)
        return self.M_sh_Ed * (0 if relieves else 1)

    @property
    def M_casting(self) -> Quantity:
        return self.M_a_Ed if self.M_cast_Ed is None else self.M_cast_Ed

    @property
    def derives_shear(self) -> bool:
        return self.structure == "bridge" and self.V_Ek is None

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        slab = self.slab
        for name in ("top_flange", "bottom_flange") if self.profile is None else ():
            if getattr(self, name).b <= self.web.t:
                yield name, f"a flange must be wider than the web is thick, {show(self.web.t)}"
        if self.M_a_Ed.m and self.M_casting.m / self.M_a_Ed.m < 1:
            yield (
                "M_cast_Ed",
                f"it must reach what stays in the steel, {show(self.M_a_Ed)}",
            )
        for stage in ("M_a", "M_long", "M_short"):
            design, given = getattr(self, f"{stage}_Ed"), getattr(self, f"{stage}_Ek")
            if given is not None and given.m * design.m < 0:
                yield f"{stage}_Ek", f"it must have the sign of {stage}_Ed, {show(design)}"
        if self.age is not None and not self.fixed_ratios and self.age < self.t_0:
            yield "age", f"it must not come before the long-term loading, at {show(self.t_0)}"
        if self.h_p.m and self.haunch.m:
            yield "haunch", "a slab on sheeting cannot have a haunch too"
        if slab.h_c.m <= 0:
            yield "h_p", f"the sheeting must be lower than the slab, {show(self.slab_thickness)}"
            return
        for name in ("a_top", "a_bottom"):
            if self.is_used(name) and getattr(self, name) >= slab.h_c:
                yield name, f"the bars must lie within the solid concrete, {show(slab.h_c)} deep"
        if self.is_used("a_top") and 2 * self.a_top <= self.bar_diameter:
            yield "a_top", f"bars of {show(self.bar_diameter)} would stand out of the slab"
        for name, bar in (("A_s_top", self.bar_diameter), ("A_s_bottom", _THICK_BAR)):
            places = slab.b_eff / (bar + max(bar, _BAR_GAP))
            if getattr(self, name) > places * 2 * math.pi / 4 * bar**2:
                yield name, f"so many bars of {show(bar)} do not fit within b_eff, even in pairs"
        if slab.A_s >= slab.b_eff * slab.h_c:
            yield "A_s_top", "the two layers of bars would fill the whole slab"
