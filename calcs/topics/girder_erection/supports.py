"""Overturning, the forces on the supports, and the deflection of the tip."""

import numpy as np

from calcs.codes.en1991 import execution, wind
from calcs.codes.stations import station
from calcs.core.units import from_si, si
from calcs.topics._scope import Scope
from calcs.topics.girder_erection import rules
from calcs.topics.girder_erection.model import NOSE, Model
from calcs.topics.girder_erection.search import Search, tipping

_TITLES = {
    "c_out": "Overhang beyond it",
    "c_in": "Length on its other side",
    "M_G_out": "Moment of the overhang's weight",
    "M_a_out": "The part of that from the girder itself",
    "M_G_in": "Moment of the weight on the other side",
}


def overturning(scope: Scope, model: Model, found: Search) -> None:
    sheet, near = scope.sheet, found.near
    sheet.section("overturning", "Overturning")
    side = max(("forward", "backward"), key=lambda name: near.curves[name].max())
    sheet.note(f"It is nearest to tipping {side}, about the last support on that side.")
    if model.inputs.launched:
        p = from_si(near.p[near.peak(side)], "m")
        sheet.value("p", p, "Position of the tip", at="overturning")
    values = station(tipping(model, near.state, side == "forward"), near.peak(side))
    for symbol, title in _TITLES.items():
        scope.value(symbol, values[symbol], title)
    scope.steps(execution.destabilising, execution.stabilising)
    check = scope.check("overturning", execution.overturning)
    if scope["M_stb"].m > 0:
        scope.step(execution.single_source)
    scope.check("rolling", execution.rolling)
    if any(one.state.tips.any() for one in found):
        reason = "The girder tips off its supports. The forces are those with its end held down."
        sheet.warn(reason)
        if check.status == "pass":
            sheet.outside("held-down", "The girder rests on its supports", "", reason)


def supports(scope: Scope, model: Model, found: Search) -> None:
    sheet, inputs, near = scope.sheet, model.inputs, found.near
    sheet.section("supports", "Forces on the supports, and deflection")
    R = np.concatenate([one.state.R * one.state.under for one in found], axis=1).max(axis=1)
    across = np.concatenate([abs(one.plan.R[0]) * one.plan.under for one in found]).max(axis=0)
    columns = {
        "x": from_si(model.supports, "m"),
        "R_k": from_si(R[-1], "kN"),
        "R_Ed": from_si(R[:-1].max(axis=0), "kN"),
        "Wind, on the pair": from_si(across * si(scope["w_Ed"]) / 1e3, "kN"),
    }
    if inputs.launched:
        columns["Friction H_Ed"] = scope.unprinted(execution.bearing_friction, R_k=columns["R_k"])
    sheet.table(
        "The greatest forces under one girder; they need not act together",
        ["Support", *columns],
        [list(row) for row in zip(model.names, *columns.values(), strict=True)],
    )
    scope.value("R_Ed", columns["R_Ed"].max(), "Greatest design reaction")
    if not inputs.launched:
        sheet.highlight("R_Ed")
        return
    scope.step(execution.bearing_friction, R_k=columns["R_k"].max())
    scope.steps(wind.along.variant("Wind along the pair"), execution.pull)
    if inputs.pull_resistance is not None:
        scope.check("pull", rules.pull_check, F_pull_Rd=inputs.pull_resistance)
    sheet.value("p", from_si(near.p[near.peak("tip")], "m"), "Where the tip is lowest", at="tip")
    w_tip = from_si(max(near.curves["tip"].max(), 0.0), "mm")
    cause = "weight and unfactored settlement" if model.settlements else "weight alone"
    scope.value("w_tip", w_tip, f"Greatest deflection of the tip, under {cause}")
    if inputs.tip_lift is not None:
        scope.check("tip", rules.tip_check, w_lift=inputs.tip_lift)
    if NOSE in model.kinds:
        M = from_si(near.curves["joint"].max(), "kNm")
        scope.value("M_nose_Ed", M, "Greatest moment at the root of the nose, of either sign")
    sheet.highlight("R_Ed", "F_pull_Ed", "w_tip")
