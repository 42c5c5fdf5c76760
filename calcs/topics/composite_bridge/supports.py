"""The bearings: their reactions, and whether they lift."""

import numpy as np

from calcs.codes.en1990.bridges import Action, Combination
from calcs.core.sheet import Sheet
from calcs.core.units import si
from calcs.mechanics.curves import Array
from calcs.topics._combinations import amount, check_uplift
from calcs.topics.composite_bridge.analysis import BARE, REACTIONS, Effects, Term
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.cases import Rows, actions, load_cases


def bearings(sheet: Sheet, bridge: Bridge) -> Array:
    """Gives the greatest design reaction of each support."""
    sheet.section("bearings", "Reactions and uplift")
    effects, tables = Effects(bridge.model, bridge.layout.supports, [REACTIONS]), bridge.tables
    held = np.zeros(len(bridge.layout.supports))
    held[[0, -1]] = si(bridge.inputs.end_weight)
    ends = effects.fixed("End beam", "G", "structure", BARE, [held])
    terms = [ends, *effects.terms]
    weight = [Combination("", {"G": 1.0}, {"G": 1.0})]
    columns = {}
    for title, cases in (
        ("G", load_cases(effects, [ends, *effects.weights, effects.finishes], weight, "")),
        ("SLS", load_cases(effects, terms, tables["characteristic"], "", effects.climates)),
        ("ULS", load_cases(effects, terms, tables["ULS"], "", effects.climates)),
    ):
        rows = Rows(cases)
        columns[f"{title} max"], columns[f"{title} min"] = rows.extremes(rows.M)
    lines = amount(np.transpose(list(columns.values())), "kN")
    sheet.table(
        "Reactions of this girder, upward: permanent, characteristic and ultimate",
        ["Support", *columns],
        ([str(n), *line] for n, line in enumerate(lines, 1)),
    )
    for n, line in enumerate(lines, 1):
        sheet.values |= {f"R_max.support_{n}": line[-2], f"R_min.support_{n}": line[-1]}

    least = _least(effects, terms)
    warmed = np.min([term.forces[1, 0] for term in effects.warmings], axis=0)
    shrunk = np.minimum(effects.shrinkage.forces[1, 0], 0)
    least |= {"T": Action("T", warmed, warmed), "shrinkage": Action("shrinkage", shrunk, shrunk)}
    others = {name: action for name, action in least.items() if action.kind != "G"}
    split = _split(effects, held, len(bridge.model.weights), finished=True)
    check_uplift(sheet, "EQU", tables["EQU"], split | others)
    check_uplift(sheet, "ULS", tables["ULS"], least)
    if len(bridge.layout.spans) > 1:
        _while_casting(sheet, bridge, effects, held)
    return np.asarray(columns["ULS max"])


def _least(effects: Effects, terms: list[Term]) -> dict[str, Action]:
    return actions(terms, effects.targets.index((0, -1)))


def _split(effects: Effects, held: Array, count: int, *, finished: bool) -> dict[str, Action]:
    """The first weights, with the part that holds a bearing down apart from the part that lifts."""
    model, found = effects.model, {}
    everywhere = np.array([[0, model.long.end, 1]])
    for side, name in enumerate(("weight, holding down", "weight, lifting")):
        parts = [(beam, patches) for _, beam, patches, _ in model.weights[:count]]
        parts += [(model.long, everywhere * [1, 1, model.loads.finishes[side]])] * finished
        total = np.sum([effects.lines(b)[0].parts[side].under(p) for b, p in parts], axis=0)
        found[name] = Action("G", total, total)
    return found | {"end beam": Action("G", held, held)}


def _while_casting(sheet: Sheet, bridge: Bridge, effects: Effects, held: Array) -> None:
    lifting, holding, work = (
        float(sheet.national(name).m) for name in ("gamma_G_dst", "gamma_G_stb", "gamma_Q")
    )
    wet = work if sheet.national("casting_rules") == "EN" else lifting
    adverse = {"G": lifting, "wet": wet, "work": work}
    factors = {kind: bridge.K_FI * factor for kind, factor in adverse.items()}

    def danger(pour: int) -> tuple[float, int, dict[str, Action]]:
        found = _split(effects, held, 2 + pour, finished=False) | {
            "wet concrete" if name == "wet" else name: action
            for name, action in _least(effects, effects.casting(pour)[-2:]).items()
        }
        up = sum(factors[action.kind] * action.min.clip(None, 0) for action in found.values())
        return float(np.max(-up / (found["weight, holding down"].min + held))), pour, found

    _, pour, found = max(map(danger, range(len(bridge.layout.pours))), key=lambda item: item[0])
    table = [Combination(f"pour {pour + 1}", factors, {"G": holding})]
    check_uplift(sheet, "EQU", table, found, "casting")
