"""What the drawings of the fatigue topic need, in metres and megapascals."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from calcs.codes.en1991.road import FLM3
from calcs.codes.en1992 import fatigue as bars
from calcs.codes.en1993 import fatigue as rules
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.moving import Vehicle, crossing
from calcs.topics.fatigue import detail, girder
from calcs.topics.fatigue.inputs import Inputs

if TYPE_CHECKING:
    from calcs.drawing.fatigue import Trace

Lazy: TypeAlias = Callable[[], "Trace"]
Corners = tuple[Sequence[float], Sequence[float]]


def _points(curves: Curves) -> tuple[Array, Array]:
    """Even places, with every corner and peak among them."""
    places, values = (array[0] for array in curves.critical)
    even = np.linspace(curves.knots[0, 0], curves.knots[0, -1], 150)
    x = np.union1d(even, places[np.isfinite(values)])
    return x, curves.at(x)[0]


def _trace(*parts: Any) -> "Trace":
    from calcs.drawing.fatigue import Trace

    return Trace(*parts)


def crossing_trace(
    inputs: Inputs, vehicles: Sequence[Vehicle], effect: Callable[[Any], Any], force: str = "M",
    label: str = "Stress from the traffic (MPa)",
) -> Lazy:  # fmt: skip
    def trace() -> "Trace":
        line = girder.influence_line(inputs, force)
        found = (_points(crossing(line, vehicle)) for vehicle in vehicles)
        lines = [(str(n), x, effect(y)) for n, (x, y) in enumerate(found, 1)]
        return _trace(lines, "Place of the front axle (m)", label, inputs.supports, inputs.place.m)

    return trace


def record_trace(inputs: Inputs) -> Lazy:
    stresses = inputs.record.stresses
    return lambda: _trace(
        [("", np.arange(1, len(stresses) + 1), stresses)], "Sample", "Stress (MPa)"
    )


def _loading(inputs: Inputs, force: str, *scale: Any) -> tuple[str, Lazy | None]:
    """FLM3's crossing, or the influence line under any other model, with its caption."""
    if inputs.source == "range":
        return "", None
    if girder.model_name(inputs) == "FLM3":
        effect, label = scale or (lambda value: value / 1e3, _FORCES[force])
        trace = crossing_trace(inputs, [FLM3.times(inputs.deck[1])], effect, force, label)
        return "One crossing of FLM3; the dashed line marks the place. ", trace
    label = "Moment from a unit load (m)" if force == "M" else "Shear from a unit load"
    return "The influence line. ", lambda: _trace(
        [("", *_points(girder.influence_line(inputs, force)))], "Place of the load (m)", label,
        inputs.supports, inputs.place.m,
    )  # fmt: skip


_FORCES = {"M": "Moment (kNm)", "V": "Shear (kN)"}


def _overview(
    sheet: Sheet, caption: str, trace: Lazy | None, corners: Corners, *demand: Any
) -> None:
    def draw() -> str:
        from calcs.drawing import fatigue

        return fatigue.overview(trace() if trace else None, fatigue.Strength(*corners, *demand))

    sheet.figure(caption, draw, summary=True)


def of_detail(sheet: Sheet, inputs: Inputs, levers: detail.Levers | None) -> None:
    scratch = sheet.scratch()
    stress = "sigma" if inputs.has_direct else "tau"
    build = rules.direct_curve if inputs.has_direct else rules.shear_curve
    corners = build(scratch, sheet[f"Delta_{stress}_c"]).corners()
    effect = detail.stress_of(inputs, levers)
    caption, trace = _loading(inputs, "M", effect, "Stress from the traffic (MPa)")
    caption += f"The S-N curve for {'direct' if inputs.has_direct else 'shear'} stress."
    if inputs.method == "FLM1":
        unlimited = next(c for c in sheet.checks if c.id.startswith("unlimited"))
        corners = (corners[0][:3], corners[1][:3])  # level from the limit that FLM1 must meet
        _overview(sheet, caption, trace, corners, None, unlimited.demand.m, "FLM1")  # type: ignore[union-attr]
    else:
        _design_point(sheet, caption, trace, corners, 2e6, sheet[f"Delta_{stress}_E2"])


def _design_point(
    sheet: Sheet, caption: str, trace: Lazy | None, corners: Corners, cycles: float, size: Quantity
) -> None:
    demand = (sheet.national("gamma_Ff") * size).m
    _overview(sheet, caption, trace, corners, cycles, demand, "equivalent")


def _sloping(strength: float, at: float, before: int, after: int) -> Corners:
    """A curve with no cut-off that has `strength` at `at` cycles, and these two slopes."""
    return [1e3, at, 1e12], [
        strength * (at / 1e3) ** (1 / before), strength, strength * (at / 1e12) ** (1 / after),
    ]  # fmt: skip


def of_studs(sheet: Sheet, inputs: Inputs, equivalent: Quantity) -> None:
    caption, trace = _loading(inputs, "V")
    curve = _sloping((sheet["Delta_tau_c"] / sheet.national("gamma_Mf_s")).m, 2e6, 8, 8)
    _design_point(sheet, f"{caption}The S-N curve of a stud.", trace, curve, 2e6, equivalent)


def of_bars(sheet: Sheet, inputs: Inputs, equivalent: Quantity) -> None:
    caption, trace = _loading(inputs, "M")
    strength = sheet.national("Delta_sigma_Rsk") / sheet.national("gamma_S_fat")
    curve = _sloping(strength.m, 1e6, 5, bars.SLOPE)
    _design_point(sheet, f"{caption}The S-N curve of a bar.", trace, curve, 1e6, equivalent)


def of_spectrum(
    sheet: Sheet, curve: rules.Curve, ranges: Array, cycles: Array, trace: Lazy | None
) -> None:
    order = np.argsort(-ranges)
    order = order[cycles[order] > 0]
    sizes, reached = np.append(ranges[order], 0), np.cumsum(np.append(cycles[order], 0))
    shown = np.unique(np.geomspace(1, len(sizes), 400).round().astype(int)) - 1
    caption = "The stress history. " * bool(trace) + (
        "The S-N curve, and the cycles that reach each range. A spectrum that stays under the "
        "curve can still fail: the damages add up."
    )
    _overview(sheet, caption, trace, curve.corners(), reached[shown], sizes[shown], "spectrum")


def damage_shares(sheet: Sheet, names: list[str], damages: list[float], by_lorry: bool) -> None:
    def draw() -> str:
        from calcs.drawing import fatigue

        return fatigue.damage_shares(names, damages, "Damage in the design life")

    sheet.figure(f"Damage by {'lorry' if by_lorry else 'design range'}.", draw)
