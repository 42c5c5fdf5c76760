"""The envelopes, one station written out, and the bearings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from calcs.codes.en1990 import bridges
from calcs.codes.en1990.bridges import CLAUSES, GROUPS, combine
from calcs.codes.en1990.consequence import CONSEQUENCE_FACTORS
from calcs.core.blocks import Cell, Table
from calcs.core.numbers import show
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si
from calcs.mechanics.beam import Stations
from calcs.mechanics.curves import Array, Curves
from calcs.mechanics.placement import Placement
from calcs.topics._combinations import amount, check_uplift, named, write_terms
from calcs.topics._standing import write_standing
from calcs.topics.bridge_loads.analysis import STATES, Effects, Tables, sagging_peaks
from calcs.topics.bridge_loads.inputs import EFFECTS, Inputs
from calcs.topics.bridge_loads.loads import Loads

UNITS = {"M": "kNm", "V": "kN"}
KEYS = {"gr3": "footways", "gr4": "LM4", "quasi-permanent": "quasi_permanent"}


@dataclass(frozen=True)
class Girder:
    """The analysed girder. `peaks[effect]` has the place and value of each model and state."""

    loads: Loads
    tables: Tables
    at: Stations
    effects: Mapping[str, Effects]
    peaks: Mapping[str, Mapping[str, tuple[float, float]]]


def analyse(sheet: Sheet, inputs: Inputs, loads: Loads) -> Girder:
    at = loads.beam.stations(inputs.stations)
    effects = {"M": Effects.moments(loads, at.x), "V": Effects.shears(loads, at)}
    kinds = {action.kind for action in effects["M"].actions.values()}
    if inputs.traffic != "road":
        kinds.discard("wind")  # the wind with traffic leads instead
    K_FI = CONSEQUENCE_FACTORS[inputs.consequence_class]
    tables: Tables = {
        state: bridges.combinations(sheet, state, inputs.traffic, kinds, K_FI)
        for state in (*STATES, "EQU")
    }
    peaks = {"M max": sagging_peaks(effects["M"], at.x, tables, inputs.stations)}
    for name, (symbol, sign) in list(EFFECTS.items())[1:]:
        found = effects[symbol].envelopes(tables, sign)
        peaks[name] = {key: _extreme(at.x, values, sign) for key, values in found.items()}
    return Girder(loads, tables, at, effects, peaks)


def extremes(
    sheet: Sheet, girder: Girder, title: str, keys: list[str], summary: bool = False
) -> None:
    """A table of extremes over the length. Each is a value too, such as `M_max.LM1`."""
    rows = []
    for key in keys:
        (x_max, M_max), (x_min, M_min), (_, V_max), (_, V_min) = (
            girder.peaks[e][key] for e in EFFECTS
        )
        found = {"M_max": M_max, "M_min": M_min, "V_max": max(V_max, -V_min)}
        values = {name: amount(value, UNITS[name[0]]) for name, value in found.items()}
        sheet.values |= {f"{name}.{KEYS.get(key, key)}": value for name, value in values.items()}
        sagging, hogging, shear = values.values()
        x_1, x_2 = (
            from_si(round(x, 2), "m") if M.m else None
            for x, M in ((x_max, sagging), (x_min, hogging))
        )
        rows.append([named(key), sagging, x_1, hogging, x_2, shear])
    sheet.table(
        title, ["", "M_max", "at x", "M_min", "at x", "Greatest shear"], rows, summary=summary
    )


def envelope_table(girder: Girder, every: int) -> Table:
    """The ultimate envelope at each n-th station, and on both sides of the supports."""
    x, rows = girder.at.x, np.arange(len(girder.at.x))
    face = np.isin(x, girder.loads.beam.supports) | (rows == 0) | (rows == rows[-1])
    shown = (rows - np.maximum.accumulate(rows * face)) % every == 0
    columns = [column for _, column in _state_columns(girder, "ULS", shown)]
    return Table(
        "Ultimate envelope, with the governing combinations",
        ["x", *(title for effect in EFFECTS for title in (effect.replace(" ", "_"), "by"))],
        [
            [from_si(at, "m"), *map(_brief, row)]
            for at, *row in zip(x[shown], *columns, strict=True)
        ],
    )


def spreadsheet(girder: Girder) -> Table:
    """Every station: each action, each load model with its coincident force, each combination."""
    columns: dict[str, list[Cell]] = {
        "x": list(from_si(girder.at.x, "m")),
        "side": ["left" if side < 0 else "right" for side in girder.at.side],
    }
    for effect, (symbol, sign) in EFFECTS.items():
        own, other = girder.effects[symbol], "V" if symbol == "M" else "M"
        for name, action in own.actions.items():
            title = f"{effect}, {named(name)}"
            columns[title] = list(amount(action.side(sign), UNITS[symbol]))
            if name in own.traffic:
                coincident = own.traffic[name].side(sign).coincident(girder.effects[other].lines)
                columns[f"{title}: coincident {other}"] = list(amount(coincident, UNITS[other]))
    for state in STATES:
        columns |= _state_columns(girder, state)
    return Table("Envelopes", list(columns), list(zip(*columns.values(), strict=True)))


@dataclass(frozen=True)
class Station:
    """One influence line, with the traffic group that is worst for it."""

    x: float
    line: Curves
    group: str
    placement: Placement


def station(sheet: Sheet, inputs: Inputs, girder: Girder) -> Station:
    symbol, sign = EFFECTS[inputs.effect]
    x = girder.peaks[inputs.effect]["ULS"][0] if inputs.x is None else inputs.x.m
    at, unit = Stations(np.array([x]), np.array([sign if symbol == "V" else 1])), UNITS[symbol]
    both = {"M": Effects.moments(girder.loads, at.x), "V": Effects.shears(girder.loads, at)}
    other = "V" if symbol == "M" else "M"
    own, groups = both[symbol], {}
    for name, parts in GROUPS[inputs.traffic].items():
        if placed := [own.traffic[k].side(sign) * f for k, f in parts.items() if k in own.traffic]:
            groups[name] = sum(placed[1:], placed[0])
    combined = own.combined(girder.tables["ULS"], sign)
    governing = girder.tables["ULS"][combined.governing[0]].name
    # Where no group leads, the first one accompanies.
    group = next((name for name in groups if governing.endswith(name)), next(iter(groups)))
    placement = groups[group]
    if group == "LM71" and len(inputs.spans) > 1:
        group = "LM71 or SW/0"

    sheet.section("station", "One station, written out")
    sheet.value("x", from_si(round(x, 9), "m"), f"Station for {symbol}_{inputs.effect[2:]}")
    title = f"Traffic group {group}{' times Φ' * (inputs.traffic == 'rail')}, on the girder"
    write_standing(sheet, title, placement, own.lines, unit)
    sheet.value(f"{symbol}_Q", amount(placement.value[0], unit), f"Effect of {group}: their sum")
    beside = amount(placement.coincident(both[other].lines)[0], UNITS[other])
    sheet.value(f"{other}_Q", beside, "Coincident, with the loads in the same place")
    above, below = (amount(area[0], "m2" if symbol == "M" else "m") for area in own.areas)
    sheet.note(
        f"The areas under the line are {show(above)} and {show(below)}. Weight covers both, and "
        "wind the worse one."
    )
    write_terms(sheet, f"Ultimate combination {governing}", own.actions, combined, sign, 0, unit)
    design = amount(combined.value[0], unit)
    sheet.value(f"{symbol}_Ed", design, "Design value: their sum", CLAUSES["ULS"])
    return Station(x, own.lines, group, placement)


def bearings(sheet: Sheet, girder: Girder) -> Quantity:
    """Reactions, and the check against uplift. Gives the greatest permanent reaction."""
    sheet.section("bearings", "Reactions and uplift")
    effects, tables = Effects.reactions(girder.loads), girder.tables
    columns = {
        f"{title} {'max' if sign > 0 else 'min'}": effects.combined(tables[state], sign).value
        for state, title in (
            ("permanent", "G"),
            ("characteristic", "SLS"),
            ("ULS", "ULS"),
        )
        for sign in (1, -1)
    }
    columns["EQU min"] = combine(tables["EQU"], effects.split_actions, -1).value
    rows = amount(np.transpose(list(columns.values())), "kN")
    sheet.table(
        "Reactions, upward: permanent, characteristic and ultimate",
        ["Support", *columns],
        ([str(n), *r] for n, r in enumerate(rows, 1)),
    )
    for n, row in enumerate(rows, 1):
        sheet.values |= {f"R_max.support_{n}": row[4], f"R_min.support_{n}": min(row[5:])}
    for state, actions in (("EQU", effects.split_actions), ("ULS", effects.actions)):
        check_uplift(sheet, state, tables[state], actions)
    return rows[:, 0].max()


def _state_columns(
    girder: Girder, state: bridges.State, rows: Array | slice = slice(None)
) -> Iterator[tuple[str, list[Cell]]]:
    table = girder.tables[state]
    for effect, (symbol, sign) in EFFECTS.items():
        found = girder.effects[symbol].combined(table, sign)
        yield f"{effect}, {state}", list(amount(found.value[rows], UNITS[symbol]))
        if state == "ULS" or len(table) > 1:
            yield f"{effect}, {state}: by", [table[n].name for n in found.governing[rows]]


def _extreme(x: Array, values: Array, sign: int) -> tuple[float, float]:
    n = np.argmax(np.round(sign * values, 3))
    return float(x[n]), float(values[n])


def _brief(cell: Cell) -> Cell:
    return cell.rpartition(", ")[2].replace("temperature", "T") if isinstance(cell, str) else cell
