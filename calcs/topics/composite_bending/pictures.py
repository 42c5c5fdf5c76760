"""What the drawings of the composite-bending topic need, in millimetres, MPa, kN and kNm."""

from collections.abc import Callable

import numpy as np

from calcs.codes.en1993.bending import interaction as interaction_rule
from calcs.codes.en1993.shear import Web
from calcs.codes.en1994.bending import Ultimate
from calcs.codes.en1994.member import Member
from calcs.core.sheet import Sheet
from calcs.core.units import from_si
from calcs.topics.composite_bending.inputs import Inputs

_STRESS_CHECKS = ("top-stress", "bottom-stress", "bar-stress", "concrete-stress")


def sketch(sheet: Sheet, member: Member, result: Ultimate) -> None:
    def draw() -> str:
        from calcs.drawing import girder

        return girder.composite(
            girder.Section(
                member.section.concrete,
                member.section.bars,
                member.girder.shape.strips(),
                member.girder.shape.strips(result.loss),
                member.girder.shape.name,
                bool(result.M_Ed.m < 0 if result.plastic else result.stresses.cracked),
            ),
            result.blocks,
            bool(result.plastic),
            [
                (row.stage.name, row.steel, row.concrete)
                for row in result.stresses.stages
                if row.M or row.N
            ],
        )

    caption = (
        "To scale, in mm; hatched parts do not count. Design stresses in MPa, plastic and elastic; "
        "the concrete's are drawn enlarged."
    )
    sheet.figure(caption, draw, summary=True)


def interaction(
    sheet: Sheet, inputs: Inputs, result: Ultimate, web: Web, ultimate: Callable[..., Ultimate]
) -> None:
    """For a plastic section, the same check on an array of shear forces gives the curve."""

    def draw() -> str:
        from calcs.drawing import girder

        M_Ed, V, cap = abs(result.M_Ed.m), np.linspace(0, 1, 81) * result.V_Rd, None
        if result.plastic:
            scratch = sheet.scratch()
            ultimate(scratch, V_Ed=V)
            M = np.broadcast_to(scratch["M_Rd"].m, V.m.shape)
        else:
            M_f, M_pl = (from_si(result.with_web(share).M, "kNm") for share in (0, 1))
            taken = interaction_rule(
                M_Ed=0 * M_pl, M_f_Rd=M_f, M_pl_w_Rd=M_pl, V_w_Rd=web.V_w_Rd,
                V_Ed=np.maximum(V, web.V_w_Rd / 2),
            )  # fmt: skip
            M = np.maximum(M_pl.m * (1 - taken), M_f.m)
            used = max(c.utilisation or 0 for c in sheet.checks if c.id in _STRESS_CHECKS)
            cap = M_Ed / used if M_Ed and used else None
        return girder.interaction(V.m, M, (abs(inputs.V_Ed.m), M_Ed), cap)

    sheet.figure("Bending against shear, as magnitudes, with the design point.", draw)
