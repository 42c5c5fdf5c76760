"""The inputs of the temporary-bridge topic."""

from collections.abc import Iterator, Mapping
from typing import Self

import numpy as np

from calcs.core.errors import InputError
from calcs.core.inputs import Group, When, is_empty
from calcs.core.kinds import Amount, Amounts, Choice, Count
from calcs.core.numbers import show
from calcs.core.units import Quantity, si
from calcs.topics._common import TopicInputs, consequences
from calcs.topics.temporary_bridge.assembly import Assembly
from calcs.topics.temporary_bridge.kit import EXAMPLE, Kit, KitChoice, ModuleOrder
from calcs.topics.temporary_bridge.transport import LOAD_CASES, Transport

OWN = When("`load_case` is own", lambda i: i.load_case == "own")
SPACED = When(
    "`load_case` is own, with two axles or more",
    lambda i: i.load_case == "own" and len(i.axle_loads) > 1,
)
TOWED = When(
    "`tractor_loads` is given", lambda i: i.load_case == "own" and i.tractor_loads is not None
)
LONG = When(
    "three axles or more follow the tractor",
    lambda i: len(i.transport.loads) - i.transport.towing > 2,
)
strip, vehicle, site = Group("Bridge"), Group("Transport"), Group("Site")
handling = Group("Handling")
_AXLES = Amounts("kN", 1, 10_000, (20, 400, 5), tonnes=True, most=80)
_GAPS = Amounts("m", 0.3, 100, (1, 5, 0.05), most=80)


class Inputs(TopicInputs):
    kit: Kit = strip.essential(KitChoice(), EXAMPLE, "Kit, or the path of your own kit file")
    modules: tuple[str, ...] = strip.essential(
        ModuleOrder(), "1-2-3-3-2-1", "Modules of a strip, from the left"
    )
    strips: int = strip.optional(Count(1, 8), "2", "Strips side by side")
    precamber: Quantity = strip.essential(
        Amount("mm", 0, 1000, (0, 150, 5)), "70 mm", "Precamber, unloaded and with no pin slack"
    )
    bearing_offset: Quantity | None = strip.optional(
        Amount("mm", 0, 5000, (0, 500, 10)), "",
        "Reaction line beyond each nominal span end; the pad's centre if empty",
    )  # fmt: skip
    self_weight: Quantity | None = strip.optional(
        Amount("kN/m", 0.1, 500, (5, 30, 0.5)), "",
        "Weight of one strip; from the modules' masses if empty", "g_k",
    )  # fmt: skip
    f_y: Quantity | None = strip.optional(
        Amount("MPa", 150, 460), "", "Yield strength of every plate; the grade's if empty", "f_y"
    )
    f_u: Quantity | None = strip.optional(
        Amount("MPa", 300, 720), "", "Tensile strength of every plate; the grade's if empty", "f_u"
    )
    E: Quantity = strip.optional(Amount("MPa", 190e3, 215e3), "210000 MPa", "Modulus of steel", "E")

    load_case: str = vehicle.optional(
        Choice("own", *LOAD_CASES), "own", "Your own transport, or a load case of the thesis"
    )
    axle_loads: Quantity = vehicle.essential(
        _AXLES, "12 x 20 t", "Whole axle lines, from the front, in t or kN", when=OWN
    )
    axle_spacings: Quantity = vehicle.essential(
        _GAPS, "1.5 m", "Distances between them; one value serves all", when=SPACED
    )
    tractor_loads: Quantity | None = vehicle.optional(
        _AXLES, "", "Axles of a tractor ahead of them", when=OWN
    )
    tractor_spacings: Quantity | None = vehicle.optional(
        _GAPS, "", "Distance from each tractor axle to the next axle", when=TOWED
    )
    dynamic_factor: Quantity = vehicle.optional(
        Amount("", 1, 3, (1, 1.5, 0.05)), "1", "Dynamic factor; 1 needs 5 km/h or less", "phi", OWN
    )
    offset: Quantity = vehicle.essential(
        Amount("mm", 0, 2500, (0, 300, 10)), "100 mm",
        "Offset of a wheel line from the middle of its strip", "e", OWN,
    )  # fmt: skip
    wheel_width: Quantity = vehicle.essential(
        Amount("mm", 50, 5000, (300, 1400, 50)), "1200 mm",
        "Contact width of an axle's wheels in one line", "b_Q", OWN,
    )  # fmt: skip
    wheel_length: Quantity = vehicle.essential(
        Amount("mm", 50, 2000, (100, 500, 10)), "150 mm", "Their contact length", "l_Q", OWN
    )
    wheel_lines: int = vehicle.optional(
        Count(1, 8), "2", "Wheel lines, each on a strip of its own", when=OWN
    )
    strip_share: Quantity | None = vehicle.optional(
        Amount("", 0.1, 1, (0.5, 0.7, 0.01)), "",
        "Share of an axle on the most loaded strip; an even share if empty", "k_s",
    )  # fmt: skip
    braking_force: Quantity | None = vehicle.optional(
        Amount("kN", 0, 10_000, (0, 900, 10), tonnes=True), "",
        "Braking of the whole transport; from its heaviest axle if empty", "Q_lk",
    )  # fmt: skip
    position: Quantity | None = vehicle.optional(
        Amount("%", 0, 100, (0, 100, 1)), "",
        "How far across the picture shows it; where it governs if empty",
    )  # fmt: skip

    gap: Quantity = site.essential(
        Amount("mm", 1, 3000, (20, 300, 5)), "100 mm",
        "Height of the bearings above the old deck and the road", "h_gap",
    )  # fmt: skip
    least_clearance: Quantity = site.essential(
        Amount("mm", 0, 1000, (0, 100, 5)), "20 mm", "Clearance that must be left", "c_req"
    )
    sag_ratio: Quantity = site.optional(
        Amount("", 50, 2000, (150, 600, 10)), "300", "Least span over net sag", "n_sag"
    )
    bearing_pressure: Quantity = site.essential(
        Amount("MPa", 0.01, 100, (0.2, 5, 0.1)), "2 MPa",
        "Allowable pressure under a pad, in service", "p_adm",
    )  # fmt: skip
    crossings: int = site.essential(
        Count(1, 10**9), "1000", "Crossings in the kit's life, past ones included", "n"
    )
    ramp_length: Quantity = site.essential(
        Amount("m", 0.1, 100, (1, 15, 0.5)), "6 m", "Length of each approach ramp", "l_r", LONG
    )
    suspension_travel: Quantity = site.essential(
        Amount("mm", 10, 2000, (100, 700, 10)), "500 mm",
        "Usable suspension travel, from top to bottom", "s_adm", LONG,
    )  # fmt: skip

    sling_spacing: Quantity | None = handling.optional(
        Amount("m", 0.5, 100, (2, 16, 0.5)), "",
        "Distance between the slings that lift a strip; the kit's if empty",
    )  # fmt: skip
    module_mass_limit: Quantity = handling.essential(
        Amount("t", 0.1, 200, (1, 15, 0.5)), "5 t", "Heaviest module that can be handled", "m_adm"
    )

    consequence_class: str = consequences()

    @classmethod
    def read(cls, given: Mapping[str, object], assumed: frozenset[str] = frozenset()) -> Self:
        """A single axle has no spacing, so that input may then be empty."""
        if not is_empty(given.get("axle_spacings", "absent")):
            return super().read(given, assumed)
        inputs = super().read({n: v for n, v in given.items() if n != "axle_spacings"}, assumed)
        if inputs.is_used("axle_spacings"):
            raise InputError({"axle_spacings": "a value is needed, such as 1.5 m"})
        return inputs

    @property
    def assembly(self) -> Assembly:
        return self.kit.assemble(self.modules)

    @property
    def lines(self) -> int:
        return self.wheel_lines if self.load_case == "own" else 2

    @property
    def share(self) -> float:
        return 1 / self.lines if self.strip_share is None else float(self.strip_share.m)

    @property
    def transport(self) -> Transport:
        if self.load_case != "own":
            return LOAD_CASES[self.load_case]
        loads = si(self.axle_loads).tolist()
        spacings = np.resize(si(self.axle_spacings), len(loads) - 1).tolist()
        towing: list[float] = []
        if self.tractor_loads is not None and self.tractor_spacings is not None:
            towing = si(self.tractor_loads).tolist()
            spacings = si(self.tractor_spacings).tolist() + spacings
        return Transport(
            (*towing, *loads), tuple(spacings), self.dynamic_factor.m, si(self.offset),
            (si(self.wheel_width), si(self.wheel_length)), len(towing),
        )  # fmt: skip

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super().conflicts()
        yield from self._vehicle_conflicts()
        if self.f_y is not None and self.f_u is not None and self.f_u < self.f_y:
            yield "f_u", "it is below f_y"
        try:
            assembly = self.assembly
        except ValueError as error:
            yield "modules", str(error)
            return
        pad = assembly.pads.min()
        if self.bearing_offset is not None and si(self.bearing_offset) > pad + 1e-9:
            yield "bearing_offset", f"it is beyond the bearing length, {show(pad * 1e3)} mm"
        if self.sling_spacing is not None and si(self.sling_spacing) > assembly.length:
            yield "sling_spacing", f"the strip is only {show(assembly.length)} m long"

    def _vehicle_conflicts(self) -> Iterator[tuple[str, str]]:
        if self.strips < self.lines:
            yield "strips", f"each of the {self.lines} wheel lines needs a strip of its own"
        if self.share < 1 / self.lines - 1e-3:
            yield "strip_share", f"the most loaded strip takes at least 1/{self.lines}"
        gaps = len(self.axle_loads) - 1
        if self.is_used("axle_spacings") and len(self.axle_spacings) not in (1, gaps):
            given = len(self.axle_spacings)
            yield "axle_spacings", f"{gaps + 1} axles need {gaps} spacings or one, not {given}"
        spacings, (_, length) = self.transport.spacings, self.transport.wheel
        if length > (least := min(spacings, default=length)) + 1e-9:
            yield "wheel_length", f"the contact areas overlap, with axles {show(least)} m apart"
        if self.load_case == "own" and self.tractor_loads is not None:
            count = len(self.tractor_loads)
            if self.tractor_spacings is None or len(self.tractor_spacings) != count:
                cause = f"give {count}: the last is from the tractor to the first axle line"
                yield "tractor_spacings", cause
