"""A composite girder with its strengths, and its rigid-plastic states."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from calcs.codes.en1992.materials import Concrete, Reinforcement, bar_design_strength
from calcs.codes.en1993.i_section import GROSS, Girder, Loss
from calcs.codes.en1993.materials import epsilon
from calcs.codes.en1994.elastic_section import Composite, Slab, Stresses, at_opening, stress_tables
from calcs.codes.en1994.materials import concrete_values
from calcs.codes.standards import EN_1992_1_1, EN_1994
from calcs.core.formula import Formula
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, magnitude, si
from calcs.mechanics.plastic import Block, Plastic, plastic
from calcs.mechanics.strips import Strip

flange_strength = Formula(
    "f_cd = f_ck / gamma_C",
    unit="MPa",
    title="Design strength of the slab as a flange",
    clause=EN_1994("2.4.1.2", "2.1"),
)
block_stress = Formula(
    "f_c_pl = 0.85 * f_cd",
    unit="MPa",
    title="Stress of its plastic block",
    clause=EN_1994("6.2.1.2(1)"),
)


@dataclass(frozen=True)
class SlabMaterials:
    """See `slab_materials`. `ductile` bars are of class B or C."""

    f_ck: Quantity
    E_cm: Quantity
    f_ctm: Quantity
    f_cd: Quantity
    f_c_pl: Quantity
    f_sk: Quantity
    f_sd: Quantity
    ductile: bool


def slab_materials(
    sheet: Sheet, concrete: Concrete, bars: Reinforcement, E_cm: Quantity | None = None
) -> SlabMaterials:
    f_ck, E_cm = concrete_values(sheet, concrete, E_cm)
    f_ctm = sheet.value("f_ctm", concrete.f_ctm, "Mean tensile strength", EN_1992_1_1("Table 3.1"))
    f_cd = sheet.step(flange_strength, f_ck=f_ck, gamma_C=sheet.national("gamma_C"))
    f_c_pl = sheet.step(block_stress, f_cd=f_cd)
    f_sd = bar_design_strength(sheet, bars)
    return SlabMaterials(f_ck, E_cm, f_ctm, f_cd, f_c_pl, bars.f_sk, f_sd, bars.ductility != "A")


@dataclass(frozen=True)
class Member:
    """The top flange is `held` if the studs meet the spacing of 6.6.5.5."""

    girder: Girder
    slab: Slab
    materials: SlabMaterials
    n_0: Quantity
    held: Any = True

    @cached_property
    def section(self) -> Composite:
        return Composite(self.girder.shape, self.slab)

    @property
    def strengths(self) -> list[Quantity]:
        """Those that a plastic moment rests on, and whose doubts it inherits."""
        return [*self.girder.f_yd.values(), self.materials.f_c_pl]

    def plastic(
        self, sagging: Any, *, web: Any = 1.0, N_c: Any = np.inf, loss: Loss = GROSS,
        holed: Any = False,
    ) -> Plastic:  # fmt: skip
        """The stress blocks. Bars count in hogging only, and the slab takes at most `N_c` newtons.

        `web` is the share of the web's strength that bending has. A `holed` web is the effective
        one of class 2.
        """
        concrete, f_c = self.section.concrete, si(self.materials.f_c_pl)
        block = concrete.upper(N_c / (f_c * si(self.slab.b_eff)))
        f_s = np.where(sagging, 0.0, si(self.materials.f_sd))[()]
        slab = [Block(block, np.where(sagging, f_c, 0.0)[()], 0.0)]
        slab += [Block(bars, 0.0, f_s) for bars in self.section.bars]
        if np.any(holed):
            loss = self._class_2_hole(slab, sagging, web, holed)
        return plastic([*slab, *self.girder.blocks(loss, web)], sagging)

    def _class_2_hole(self, slab: list[Block], sagging: Any, web: Any, holed: Any) -> Loss:
        """The compressed web keeps 20 eps t_w at the flange and as much at the axis.

        Its force is thus known beforehand, and gives the axis with no iteration.
        """
        girder, (low, high, _) = self.girder, self.girder.shape.levels
        t_w = si(girder.shape.web.t)
        kept = 20 * epsilon(f_y=girder.f_y_max).m * t_w
        edge = np.where(sagging, high, low)[()]
        blocks = [
            block._replace(compression=0.0) if block.strip.name == "Web" else block
            for block in girder.blocks(web=web)
        ]
        lump = Block(Strip("", edge, edge, 2 * kept * t_w), si(girder.f_yd["web"]) * web, 0.0)
        z = np.clip(plastic([*slab, *blocks, lump], sagging).z, low, high)
        start, end = np.minimum(z, edge) + kept, np.maximum(z, edge) - kept
        return Loss(hole_bottom=start, hole_top=np.where(holed & (end > start), end, start)[()])


def slab_force(result: Plastic) -> Any:
    """The compression in the concrete of `Member.plastic`, in newtons."""
    return np.abs(result.forces[0, 0])


def concrete_stress(
    sheet: Sheet, symbol: str, member: Member, lasting: Stresses, loss: Loss, *, where: Any = True,
    tabulate: bool = False, at: str = "",
) -> Quantity | None:  # fmt: skip
    """The slab's greatest compression, if any: in the long term, or at opening if that is more.

    `tabulate` says that the sheet does not hold the `lasting` stresses yet.
    """
    section, slab = member.section, member.section.concrete
    opening = section.stresses(at_opening([row.stage for row in lasting.stages], member.n_0), loss)
    late, early = (
        np.maximum(-np.minimum(s.concrete(slab.top), s.concrete(slab.bottom)), 0) * where
        for s in (lasting, opening)
    )
    if not np.any(sigma := np.maximum(late, early)):
        return None
    if np.all(early > late):
        title = f"For {symbol}, at opening, with n_0 and no shrinkage"
        stress_tables(sheet, title, section, opening, sections=False)
    elif tabulate:
        stress_tables(sheet, f"For {symbol}", section, lasting, sections=False)
    return sheet.value(symbol, from_si(sigma, "MPa"), "Greatest compression in the slab", at=at)


def check_grade(sheet: Sheet, steel: Girder) -> None:
    if np.any(magnitude(steel.f_y_max, "MPa") > 460):
        reason, affected = "EN 1994 covers steel up to S460", steel.f_yd.values()
        sheet.outside("range.steel", "Steel grade", EN_1994("3.3(2)"), reason, affects=affected)
