"""The figures of the bridge."""

from typing import Any

import numpy as np

from calcs.core.numbers import TOLERANCE
from calcs.core.sheet import Sheet
from calcs.core.units import si
from calcs.mechanics.curves import Array
from calcs.topics.composite_bridge.bridge import Bridge

_PARTS = {
    "casting": "Casting",
    "ultimate": "Bending",
    "shear": "Shear",
    "buckling": "Bottom flange buckling",
    "stiffeners": "Stiffeners and welds",
    "studs": "Studs",
    "slab": "Shear in the slab",
    "fatigue": "Fatigue",
    "service": "Stresses in service",
    "cracking": "Cracks",
    "toughness": "Brittle fracture",
    "deflection": "Deflection",
}
_APART = {
    "shear": "shear", "bending-shear": "shear",
    "bottom-buckling": "buckling", "upright": "buckling",
}  # fmt: skip


def maps(sheet: Sheet, bridge: Bridge) -> None:
    """Detailing rules and limits of scope are drawn only where they are not met."""
    survey = bridge.survey
    each: dict[str, Array] = {}
    parts: dict[str, Array] = {}
    for check in sheet.checks:
        if (ratios := survey.along.get(check.id)) is None:
            continue
        if check.kind != "strength":
            ratios = np.where(ratios > 1 + TOLERANCE, ratios, 0)
        if ratios.any():
            each[check.title.rpartition(", at ")[0]] = ratios
            part = _APART.get(check.id, survey.section_of[check.id])
            parts[part] = np.maximum(parts.get(part, 0), ratios)

    def draw(rows: dict[str, Array]) -> Any:
        def svg() -> str:
            from calcs.drawing.bridge import Elevation, utilisation_map

            layout = bridge.layout
            lengths = [
                (piece.start, piece.end, si(piece.shape.h), str(kind + 1))
                for piece, kind in zip(layout.pieces, layout.type_of, strict=True)
            ]
            elevation = Elevation(
                layout.supports, lengths, si(bridge.inputs.slab_thickness), layout.frames,
                bridge.model.cracks,
            )  # fmt: skip
            return utilisation_map(elevation, bridge.x, rows)

        return svg

    caption = "The girder with its steel types, cross-frames and cracked slab (dark), and the "
    brief = {title: parts[part] for part, title in _PARTS.items() if part in parts}
    sheet.figure(
        caption + "greatest utilisation of each group of checks.", draw(brief), summary=True
    )
    sheet.figure(caption + "utilisation of each check. A dot marks the greatest.", draw(each))


def envelopes(sheet: Sheet, bridge: Bridge) -> None:
    def draw() -> str:
        from calcs.drawing.bridge import force_diagrams

        bare = sum(term.forces[0] * (term.stage == 0) for term in bridge.effects.weights)
        panels = {}
        for n, (name, title) in enumerate((("M", "Moment, kNm"), ("V", "Shear, kN"))):
            curves = {"Locked in the bare steel": [np.asarray(bare)[n] / 1e3]}
            for label, rows in (
                ("Characteristic", bridge.rows("characteristic")),
                ("Ultimate", bridge.ultimate),
            ):
                curves[label] = list(rows.extremes(getattr(rows, name)) / 1e3)
            panels[title] = curves
        return force_diagrams(bridge.x, bridge.layout.supports, panels)

    sheet.figure("Envelopes of all stages together. Sagging is drawn downward.", draw)
