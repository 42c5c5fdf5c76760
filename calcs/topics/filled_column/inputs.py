"""The inputs of the filled-column topic."""

from collections.abc import Iterator

import numpy as np

from calcs.codes.en1990.buildings import CATEGORIES
from calcs.codes.en1992.materials import CONCRETES, REINFORCEMENTS, Concrete, Reinforcement
from calcs.codes.en1993.materials import STEELS, Steel
from calcs.codes.en1994.fire_columns import BUCKLING_LENGTHS, TABLE
from calcs.codes.en1994.tube_section import corner_radius
from calcs.core.inputs import Group, When
from calcs.core.kinds import Amount, Choice, Count, Grade
from calcs.core.units import Quantity, quantity
from calcs.mechanics.curves import Array
from calcs.mechanics.filled_tube import frame_of_bars, ring_of_bars
from calcs.topics._building import BuildingInputs
from calcs.topics._common import own_modulus, own_yield
from calcs.topics._tube import Tube, TubeSize

_BOX = When("the tube is rectangular", lambda i: not i.tube.is_round)
_BARS = When("there are bars", lambda i: i.bar_count > 0)
_BENT = When("the load is eccentric", lambda i: i.is_bent)
_CREEP = When("no creep coefficient is given", lambda i: i.phi_t is None)
_ON_TUBE = When("the load path is not end-plate", lambda i: i.load_path != "end-plate")
_DOWELS = When("the load path is dowels", lambda i: i.load_path == "dowels")
_BEARING = When("the load path is bearing", lambda i: i.load_path == "bearing")
_FIRE = When("a fire class is given", lambda i: i.fire_class != "none")
_FINNISH = When(
    "fire is checked by the Finnish method",
    lambda i: i.fire_class != "none" and i.fire_method == "finnish",
)
_HOT_BARS = When(
    "there are bars, and fire is checked by the Finnish method",
    lambda i: i.bar_count > 0 and _FINNISH.test(i),
)

_column, _core, _loads = Group("Column"), Group("Core"), Group("Loads")
_method, _joint, _fire = Group("Method"), Group("Connection"), Group("Fire")

_FORCE = Amount("kN", 0, 1e6, (0, 5000, 10))
_ECCENTRICITY = Amount("mm", -1e5, 1e5, (-400, 400, 5))
_TEMPERATURE = Amount("degC", 20, 1190, (100, 1100, 5))
_FACTOR = Amount("", 0.05, 1, (0.1, 1, 0.05))


class Inputs(BuildingInputs):
    tube: Tube = _column.essential(
        TubeSize(), "300 x 300 x 8 mm", "Tube: h x b x t, or d x t if round"
    )
    length: Quantity = _column.essential(
        Amount("m", 0.3, 60, (1, 12, 0.1)), "6.5 m", "Length between the floors", "L"
    )
    steel: Steel = _column.essential(Grade(STEELS), "S355", "Grade of the tube")
    f_y: Quantity | None = own_yield(_column)
    corner_radius: Quantity | None = _column.optional(
        Amount("mm", 1, 1500), "", "Outer corner radius; that of EN 10219 if empty", "r", _BOX
    )

    concrete: Concrete = _core.essential(Grade(CONCRETES), "C40/50", "Concrete class")
    E_cm: Quantity | None = own_modulus(_core)
    bar_count: int = _core.essential(Count(0, 24), "4", "Bars: 0, 4, 6, 8 and so on", "n")
    bar_diameter: Quantity = _core.essential(
        Amount("mm", 6, 50, (8, 32, 1)), "20 mm", "Bar diameter", "phi_s", _BARS
    )
    cover: Quantity = _core.essential(
        Amount("mm", 0, 1000, (15, 80, 5)), "30 mm", "Gap from the tube to a bar", "c", _BARS
    )
    reinforcement: Reinforcement = _core.essential(
        Grade(REINFORCEMENTS), "B500B", "Bar grade", when=_BARS
    )

    N_Gk: Quantity = _loads.essential(_FORCE, "650 kN", "Permanent load, without the column")
    N_Qk: Quantity = _loads.essential(_FORCE, "900 kN", "Variable load")
    load_category: str = _loads.essential(
        Choice(*CATEGORIES), "B", "Category of the variable load", when=_FIRE
    )
    e_y_top: Quantity = _loads.essential(
        _ECCENTRICITY, "100 mm", "Eccentricity M_y / N at the top; it lies along h"
    )
    e_y_foot: Quantity = _loads.optional(
        _ECCENTRICITY, "0 mm", "The same at the foot; like signs give single curvature"
    )
    e_z_top: Quantity = _loads.optional(
        _ECCENTRICITY, "0 mm", "Eccentricity M_z / N at the top; it lies along b"
    )
    e_z_foot: Quantity = _loads.optional(_ECCENTRICITY, "0 mm", "The same at the foot")

    phi_t: Quantity | None = _method.optional(
        Amount("", 0.01, 10), "", "Creep coefficient; that of a sealed core if empty"
    )
    t_0: Quantity = _method.optional(
        Amount("days", 1, 10_000, (3, 180, 1)), "28 days", "Age at loading", when=_CREEP
    )
    moment_source: str = _method.optional(
        Choice("independent", "axial-force"), "independent",
        "What causes the moments; only axial-force lets mu_d pass 1", when=_BENT,
    )  # fmt: skip
    amplifier_floor: str = _method.optional(
        Choice("each-term", "sum"), "each-term",
        "Where k ≥ 1 applies: each-term as in the standard, or sum", when=_BENT,
    )  # fmt: skip

    load_path: str = _joint.essential(
        Choice("bond", "dowels", "bearing", "end-plate"), "bond", "How load reaches the core"
    )
    N_in_Ed: Quantity = _joint.essential(
        Amount("kN", 0, 1e6, (0, 3000, 10)), "300 kN", "Design load that one floor brings in",
        when=_ON_TUBE,
    )  # fmt: skip
    dowel_count: int = _joint.essential(Count(1, 48), "8", "Headless dowels", "n_dowel", _DOWELS)
    dowel_diameter: Quantity = _joint.essential(
        Amount("mm", 6, 50, (16, 25, 1)), "16 mm", "Dowel diameter", "d_dowel", _DOWELS
    )
    f_u: Quantity = _joint.essential(
        Amount("MPa", 100, 2000), "450 MPa", "Tensile strength of the dowels", when=_DOWELS
    )
    A_1: Quantity = _joint.essential(
        Amount("mm2", 1, 1e7, (1000, 30_000, 100)), "5600 mm2",
        "Concrete loaded by a plate through the tube", when=_BEARING,
    )  # fmt: skip

    fire_class: str = _fire.optional(Choice("none", *TABLE), "none", "Fire resistance needed")
    fire_method: str = _fire.optional(
        Choice("finnish", "tabulated"), "finnish", "Method", when=_FIRE
    )
    fire_ends: str = _fire.optional(
        Choice(*BUCKLING_LENGTHS), "pinned",
        "Pinned, or continuous into cool storeys that are other compartments", when=_FIRE,
    )  # fmt: skip
    theta_tube: Quantity | None = _fire.optional(
        _TEMPERATURE, "", "Temperature of the tube; the fire's if empty", "theta_a", _FINNISH
    )
    theta_bars: Quantity | None = _fire.optional(
        _TEMPERATURE, "", "Temperature of the bars", "theta_s", _HOT_BARS
    )
    theta_concrete: Quantity | None = _fire.optional(
        _TEMPERATURE, "", "Equivalent core temperature; a stock tube's if empty", "theta_c",
        _FINNISH,
    )  # fmt: skip
    phi_a_theta: Quantity | None = _fire.optional(
        _FACTOR, "", "Factor on the stiffness of the tube", when=_FINNISH
    )
    phi_s_theta: Quantity | None = _fire.optional(
        _FACTOR, "", "Factor on the stiffness of the bars", when=_HOT_BARS
    )
    phi_c_theta: Quantity | None = _fire.optional(
        _FACTOR, "", "Factor on the stiffness of the concrete", when=_FINNISH
    )
    alpha_c_fi: Quantity = _fire.optional(
        Amount("", 0.5, 1, (0.85, 1, 0.05)), "1", "Factor on f_ck in fire; some take 0.85",
        when=_FINNISH,
    )  # fmt: skip

    @property
    def eccentricities(self) -> dict[str, tuple[Quantity, Quantity]]:
        """At the top and the foot, by the axis of bending."""
        return {"y": (self.e_y_top, self.e_y_foot), "z": (self.e_z_top, self.e_z_foot)}

    def bends_about(self, axis: str) -> bool:
        return any(e.m for e in self.eccentricities[axis])

    @property
    def is_bent(self) -> bool:
        return self.bends_about("y") or self.bends_about("z")

    @property
    def has_like_axes(self) -> bool:
        return self.tube.is_round or (self.tube.h == self.tube.b and self.bar_count % 4 == 0)

    @property
    def radius(self) -> float:
        """Of the outer corners, in mm."""
        if self.tube.is_round:
            return self.tube.h / 2
        given = self.corner_radius
        return float((corner_radius(t=quantity(self.tube.t, "mm")) if given is None else given).m)

    @property
    def bar_reach(self) -> tuple[float, float]:
        """From the centre to the outer bars, along b and along h, in mm."""
        inset = self.tube.t + self.cover.m + self.bar_diameter.m / 2
        return self.tube.b / 2 - inset, self.tube.h / 2 - inset

    @property
    def bars(self) -> Array:
        """The centre of each bar in mm, along b and along h."""
        if self.tube.is_round:
            return ring_of_bars(self.bar_count, self.bar_reach[0])
        return frame_of_bars(self.bar_count, *self.bar_reach)

    @property
    def bar_gap(self) -> float:
        """The least clear distance between two bars, in mm."""
        distances = np.linalg.norm(self.bars[:, None] - self.bars, axis=-1)
        return float(distances[np.triu_indices(self.bar_count, 1)].min() - self.bar_diameter.m)

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        h, b, t, _ = self.tube
        if not t <= self.radius <= min(h, b) / 2:
            yield "corner_radius", "give one from the wall thickness to half the least side"
        if self.bar_count % 2 or self.bar_count == 2:
            yield (
                "bar_count",
                "a doubly symmetric layout needs no bars, or an even number from 4 up",
            )
        elif self.bar_count:
            yield from self._bar_conflicts()
        if self.load_path == "bearing" and (h - 2 * t) * (b - 2 * t) < self.A_1.m:
            yield "A_1", "it is larger than the core"

    def _bar_conflicts(self) -> Iterator[tuple[str, str]]:
        bend = self.radius - self.tube.t - self.bar_diameter.m / 2
        if min(self.bar_reach) <= 0:
            yield "cover", "it leaves no room for the bars in this tube"
        elif self.bar_gap < 0:
            yield "bar_count", "the bars overlap; use fewer or thinner bars, or less cover"
        elif not self.tube.is_round and self.cover.m < bend * (1 - 0.5**0.5):
            yield "cover", "the corner bars cut into the rounded corners of the tube"
