"""What the drawings of the girder-erection topic need, in metres and kilonewtons."""

import numpy as np

from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import si
from calcs.mechanics.curves import Array
from calcs.mechanics.launching import deflected, rest
from calcs.topics.girder_erection.model import NOSE, Model, letter
from calcs.topics.girder_erection.search import Search

GROUPS = {
    "bending": ("bending",),
    "shear": ("shear",),
    "flange buckling": ("buckling",),
    "web at a bearing": ("patch", "patch_bending", "patch_shear", "patch_yield"),
    "overturning": ("forward", "backward"),
}


def utilisations(found: Search) -> tuple[Array, dict[str, Array]]:
    """Every position that was searched, with the worst of each group of checks."""
    p, order = np.unique(np.concatenate([one.p for one in found]), return_index=True)
    curves = {
        title: np.concatenate(
            [np.max([one.curves.get(name, 0 * one.p) for name in names], axis=0) for one in found]
        )[order]
        for title, names in GROUPS.items()
    }
    return p, {title: curve for title, curve in curves.items() if curve.any()}


def overview(sheet: Sheet, model: Model, found: Search, p: float) -> None:
    launched = model.inputs.launched

    def draw() -> str:
        from calcs.drawing import launch

        bearings, rear = model.bearings(np.array([p])), p - model.edges[-1]
        design = rest(model.edges, model.EI, bearings, [case.load for case in model.cases])
        alone, cut = rest(model.edges, model.EI, bearings, [model.weight]), design.intervals()
        along = cut.length[..., None] * np.linspace(0, 1, 9)
        M = cut.moment(along).reshape(len(model.cases), -1) / 1e3
        s = np.union1d(np.linspace(0, model.edges[-1], 80), model.edges)
        depths = np.array([si(piece.shape.h) for piece in model.sections])
        tips, R = bool(alone.tips.any()), design.R[:, 0]
        state = launch.State(
            x=rear + s,
            w=0 * s if tips else deflected(alone, model.EI, s),
            stretches=[
                (rear + a, rear + b, depths[kind], letter(kind), kind == NOSE)
                for a, b, kind in zip(model.edges, model.edges[1:], model.kinds, strict=False)
            ],
            supports=model.supports,
            names=model.names,
            reactions=np.where(design.under[0], R[R.max(axis=1).argmax()] / 1e3, np.nan),
            moment_x=rear + (cut.start[..., None] + along)[0].ravel(),
            moments=(M.min(axis=0), M.max(axis=0)),
            tips=tips,
        )
        return launch.launched(state, *utilisations(found)) if launched else launch.lifted(state)

    caption = f"The launch at p = {show(round(p, 2))} m" if launched else "The lift"
    caption += (
        ", with the reactions of the heaviest case in kN. The deflection is from weight alone, on "
        "level bearings; it and the depth are enlarged."
    )
    sheet.figure(caption, draw, summary=True)


def frame(sheet: Sheet, model: Model) -> None:
    def draw() -> str:
        from calcs.drawing import launch

        shape = max((piece.shape for piece in model.sections), key=lambda shape: shape.h)
        top, web, bottom = ((si(b), si(t)) for b, t in (shape.top, shape.web, shape.bottom))
        return launch.frame(top, web, bottom, si(model.inputs.girder_spacing))

    sheet.figure("The cross-frame and its forces.", draw)
