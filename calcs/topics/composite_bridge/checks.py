"""Every check of the bridge, in the order of design."""

from typing import Any

import numpy as np

from calcs.codes.en1991.rail import static_analysis_serves
from calcs.core.formula import Criterion
from calcs.core.sheet import Sheet
from calcs.core.units import from_si
from calcs.topics.composite_bridge import (
    connection,
    fatigue,
    service,
    steelwork,
    strength,
    supports,
)
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.inputs import Inputs
from calcs.topics.composite_bridge.survey import adopt

even_depth = Criterion(
    "h_w_max <= 1.1 * h_w_min",
    unit="mm",
    kind="scope",
    title="The web's height is nearly constant",
)


def check_bridge(inputs: Inputs, *, writing: bool) -> Bridge:
    """The worst girder, whose sheet has the verdict. Unless `writing`, no station is written."""
    ways = inputs.alternatives
    if len(ways) == 1:
        return _checked(inputs.new_sheet(), ways[0], writing)
    compared = []

    def run(way: Inputs) -> Bridge:
        bridge = _checked(inputs.new_sheet(), way, writing=False)
        compared.append((way, bridge.sheet))
        return bridge

    bridge = max(map(run, ways), key=lambda bridge: _badness(bridge.sheet))
    if writing:
        bridge = _checked(inputs.new_sheet(), bridge.inputs, writing)
    bridge.compared = compared
    return bridge


def _checked(sheet: Sheet, inputs: Inputs, writing: bool) -> Bridge:
    sheet.section("girder", "The girder")
    bridge = Bridge(sheet, inputs, writing)
    sheet.section("analysis", "Staged analysis")
    _scope(sheet, bridge)
    strength.casting(sheet, bridge)
    outcome = strength.finished(sheet, bridge)
    steelwork.check(sheet, bridge, supports.bearings(sheet, bridge))
    connection.check(sheet, bridge, outcome)
    if inputs.traffic != "foot":
        fatigue.check(sheet, bridge)
    service.check(sheet, bridge, outcome)
    return bridge


def _scope(sheet: Sheet, bridge: Bridge) -> None:
    for check in bridge.geometry.checks:
        if check.status != "pass":
            adopt(sheet, check)
    heights = bridge.cuts.shape.web.b
    if heights.max() > 1.1 * heights.min():
        sheet.check("even-depth", even_depth, h_w_max=heights.max(), h_w_min=heights.min())
    inputs, loads = bridge.inputs, bridge.loads
    if inputs.traffic == "rail":
        weight = np.mean(loads.steel) + loads.slab + np.array(loads.finishes)
        sag = weight * bridge.model.short.solve(uniform=1).deflection(bridge.layout.spans[0] / 2)
        static_analysis_serves(sheet, inputs.spans, inputs.line_speed, from_si(sag, "mm"))


def _badness(sheet: Sheet) -> tuple[Any, ...]:
    """A detailing rule is the same in every run, so the governing check comes first."""
    return sheet.governing.severity if sheet.governing else (), sheet.severity
