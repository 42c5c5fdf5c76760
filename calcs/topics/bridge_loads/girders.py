"""Beyond the one girder: the other way to share the loads, and uplift of the other girders."""

from dataclasses import replace

import numpy as np

from calcs.codes.en1990.bridges import CLAUSES, uplift
from calcs.core.blocks import Cell
from calcs.core.sheet import Sheet
from calcs.core.units import from_si
from calcs.topics.bridge_loads.inputs import EFFECTS, Inputs
from calcs.topics.bridge_loads.loads import gather
from calcs.topics.bridge_loads.results import Girder, analyse, bearings

Extremes = dict[str, tuple[float, float, float]]  # ultimate M_max, M_min and shear, by method


def settle_method(inputs: Inputs) -> tuple[Inputs, Extremes]:
    """The inputs with `worse` replaced by the method that gives the greater ultimate moment."""
    methods, found = inputs.distributions, Extremes()
    if len(methods) == 1:
        return inputs, found
    for method in methods:
        case = inputs.model_copy(update={"distribution": method})
        scratch = case.new_sheet()
        peaks = analyse(scratch, case, gather(scratch, case)).peaks
        M_max, M_min, V_max, V_min = (peaks[effect]["ULS"][1] for effect in EFFECTS)
        found[method] = M_max, M_min, max(V_max, -V_min)
    worse = max(found, key=lambda method: max(found[method][0], -found[method][1]))
    return inputs.model_copy(update={"distribution": worse}), found


def compare_methods(sheet: Sheet, found: Extremes, chosen: str) -> None:
    if not found:
        return
    sheet.table(
        "Ultimate extremes, by each way to share the loads",
        ["Cross-section", "M_max", "M_min", "Greatest shear"],
        (
            [method, *map(from_si, np.round(forces, 4) + 0.0, ("kNm", "kNm", "kN"))]
            for method, forces in found.items()
        ),
    )
    sheet.note(f"The sheet follows the {chosen} cross-section, which gives the greater moment.")
    if (np.abs(list(found.values())).max(axis=0) > 1.001 * np.abs(found[chosen]) + 1).any():
        sheet.warn(
            f"The {chosen} cross-section is not the worse one for every force. "
            "Run the other too, with `distribution`."
        )


def check_others(sheet: Sheet, inputs: Inputs, girder: Girder, chosen: str) -> None:
    """Uplift of each other girder, and of this one by the method that was not `chosen`."""
    count = len(inputs.girders)
    if count < 2:
        return
    if inputs.eta is not None:
        inputs, chosen = inputs.model_copy(update={"eta": None}), "own"
        sheet.warn(
            "Your `eta` line also serves for shear and reactions, though near a support the "
            "bearings take the whole torque. Uplift is therefore checked without it too."
        )
    mirrored = inputs.symmetric
    if mirrored:
        sheet.note("The deck is symmetric, so a girder's result holds for its mirror image too.")
    own = {(n, chosen) for n in (inputs.girder, *[count + 1 - inputs.girder] * mirrored)}
    found = []
    for n in inputs.unlike_girders:
        for method in (method for method in inputs.distributions if (n, method) not in own):
            case = inputs.model_copy(update={"girder": n, "distribution": method})
            scratch = case.new_sheet()
            bearings(scratch, replace(girder, loads=gather(scratch, case)))
            worst = max(scratch.checks[-2:], key=lambda check: check.utilisation or 0)
            state = worst.id.rpartition(".")[2]
            forces = {name: scratch[f"{name}.{state}"] for name in ("R_dst", "R_stb")}
            name = f"Girder {n}{f', {method}' * (count > 2)}"
            found.append((worst.utilisation or 0, name, worst.title, state, forces))
    if not found:
        return
    rows: list[list[Cell]] = [[name, title, *R.values()] for _, name, title, _, R in found]
    which = "The girders without your line" if chosen == "own" else "The other girders"
    title = f"{which}, each where it is nearest to lifting"
    sheet.table(title, ["", "Check", "R_dst", "R_stb"], rows)
    how = "Choose one with `girder`" + ", and leave `eta` empty," * (chosen == "own")
    sheet.note(f"All girders are taken as equally stiff. {how} to see its terms.")
    _, name, title, state, forces = max(found, key=lambda row: row[0])
    name += " without `eta`" * (chosen == "own")
    rule = uplift.variant(f"{name}: n{title[1:]}", CLAUSES[state])
    sheet.check("uplift", rule, at="others", **forces)
