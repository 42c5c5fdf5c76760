"""The girder in service: stresses, breathing, cracks, deflection, and brittle fracture."""

from dataclasses import replace
from typing import Any

import numpy as np

from calcs.codes.en1990.bridges import Action, Combination, combine
from calcs.codes.en1991.road_traffic import RoadTraffic
from calcs.codes.en1992.cracking import RECOMMENDED_WIDTH
from calcs.codes.en1993.bending import check_service_stresses
from calcs.codes.en1993.i_section import PLATES, Loss
from calcs.codes.en1993.shear import buckling_limit
from calcs.codes.en1993.toughness import check_thickness
from calcs.codes.en1993.web_limits import check_breathing
from calcs.codes.en1994 import service
from calcs.codes.en1994.elastic_section import stress_tables
from calcs.codes.standards import EN_1990, NCCI_4
from calcs.core.formula import Criterion
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity, from_si, quantity, si
from calcs.mechanics.curves import Array
from calcs.topics._combinations import amount, named
from calcs.topics.composite_bridge.analysis import Effects, deflections, standing
from calcs.topics.composite_bridge.bridge import Bridge
from calcs.topics.composite_bridge.cases import Loaded, Rows
from calcs.topics.composite_bridge.layout import Cut
from calcs.topics.composite_bridge.strength import Outcome
from calcs.topics.composite_bridge.survey import Job

deflection_limit = Criterion(
    "w <= L / k_w", unit="mm", title="Deflection under traffic", clause=NCCI_4("7.2.2")
)


class _Service:
    """Service rows, each on the effective section of the worst ultimate case of its sign."""

    def __init__(self, bridge: Bridge, outcome: Outcome) -> None:
        self.bridge, rows = bridge, bridge.ultimate
        worst = np.array([rows.greatest(sign * rows.M) for sign in (1, -1)])
        self.losses = np.array(outcome.loss)[:, worst]

    def loaded(self, rows: Rows, which: Any) -> Loaded:
        loss = Loss(*self.losses[:, 1 * (rows.M[which] < 0), rows.at[which]])
        return replace(rows.loaded(self.bridge.cuts, self.bridge.ageing, which), loss=loss)

    def run(self, state: str, check: Any, **options: Any) -> None:
        rows = self.bridge.rows(state)

        def on_rows(sheet: Sheet, which: Any) -> None:
            check(sheet, self.loaded(rows, which))

        self.bridge.survey.run(Job(on_rows, rows.at, self.bridge.introducer(rows), **options))


def check(sheet: Sheet, bridge: Bridge, outcome: Outcome) -> None:
    inputs, states = bridge.inputs, _Service(bridge, outcome)
    sheet.section("service", "Stresses in service")
    states.run("characteristic", _characteristic)
    states.run("quasi-permanent", _lasting)

    def breathing(page: Sheet, loaded: Loaded) -> None:
        cut, section = loaded.cut, loaded.cut.in_service.section
        stresses = section.stresses(loaded.stages(page), loaded.loss)
        k_tau, _ = buckling_limit(page, cut.shape.web.b, cut.gross.girder.f_y["web"], cut.panel)
        stress_tables(page, "Frequent combination", section, stresses, sections=False)
        V, rail = abs(loaded.V_Ed), inputs.traffic == "rail"
        check_breathing(page, cut.shape, cut.span, stresses.steel, V, k_tau, rail=rail)

    states.run("frequent", breathing)
    _bare(bridge)
    _cracking(sheet, bridge, states)
    sheet.section("toughness", "Brittle fracture")
    _toughness(sheet, bridge, states)
    sheet.section("deflection", "Deflection and precamber")
    _deflection(sheet, bridge)


def _characteristic(sheet: Sheet, loaded: Loaded) -> None:
    member, stages = loaded.cut.in_service, loaded.stages(sheet)
    service.check_stress_limits(sheet, member, stages, None, loaded.V_Ed, loaded.loss)


def _lasting(sheet: Sheet, loaded: Loaded) -> None:
    service.check_creep_limit(sheet, loaded.cut.in_service, loaded.stages(sheet), loaded.loss)


def _bare(bridge: Bridge) -> None:
    """The steel's service stresses while the slab is cast."""
    table = [Combination("characteristic", dict.fromkeys(("G", "wet", "work"), 1.0), {"G": 1.0})]

    def stresses(sheet: Sheet, loaded: Loaded) -> None:
        girder = loaded.cut.in_service.girder
        stress = girder.shape.gross.stress(si(loaded.M_Ed))
        check_service_stresses(sheet, girder, stress, abs(loaded.V_Ed), at="casting")

    bridge.on_rows(Rows(*bridge.pouring(table)), stresses)


def _cracking(sheet: Sheet, bridge: Bridge, states: _Service) -> None:
    sheet.section("cracking", "Cracking")
    inputs = bridge.inputs
    w_max = RECOMMENDED_WIDTH if inputs.w_max is None else inputs.w_max

    def least(page: Sheet, loaded: Loaded) -> None:
        member, stages = loaded.cut.in_service, loaded.stages(page)
        stresses = member.section.stresses(stages, loaded.loss)
        service.check_first_crack(page, member, stresses, loaded.cut.phi, w_max)

    def ratio(page: Sheet, cut: Cut, at: Any) -> None:
        title = "Greatest tension at the top of the slab, in the uncracked analysis"
        sigma_ct = page.value("sigma_ct", from_si(bridge.tension[at], "MPa"), title)
        service.check_deck_ratio(page, cut.gross, sigma_ct)

    def width(limit: Quantity, at: str) -> Any:
        return lambda page, loaded: service.check_crack_width(
            page,
            loaded.cut.in_service,
            loaded.stages(page),
            loaded.cut.phi,
            limit,
            loaded.loss,
            at=at,
        )

    states.run("characteristic", least)
    if service.has_deck_ratio(sheet):
        bridge.on_stations(ratio)
    states.run("quasi-permanent", width(w_max, ""))
    if inputs.w_max_frequent is not None:
        states.run("frequent", width(inputs.w_max_frequent, "frequent"))
    if "crack-width" not in bridge.survey.along:
        sheet.note("The quasi-permanent moments leave the slab in compression.")
    elif inputs.w_max is None and sheet.annex.name != "EN":
        sheet.warn("The crack width limit is EN's 0.3 mm, not the national one: give `w_max`.")


def _toughness(sheet: Sheet, bridge: Bridge, states: _Service) -> None:
    """A row is a station and a plate, under the case that stretches the plate most."""
    rows, layout = bridge.rows(sheet.national("toughness_stress")), bridge.layout
    loaded = states.loaded(rows, slice(None))
    stress = loaded.cut.in_service.section.stresses(loaded.stages(), loaded.loss).steel
    (low, high, h), count = loaded.cut.shape.levels, len(bridge.x)
    faces = {"top": (high, h), "web": (low, high), "bottom": (0.0, low)}
    tension = [np.maximum(*map(stress, faces[plate])) for plate in PLATES]
    worst = [rows.greatest(values) for values in tension]
    sigma = from_si(np.concatenate([t[w] for t, w in zip(tension, worst, strict=True)]), "MPa")
    girder = bridge.cuts.gross.girder
    t = np.concatenate([getattr(girder.shape, plate).t for plate in PLATES])
    f_y = np.concatenate([girder.f_y[plate] for plate in PLATES])

    def introduce(page: Sheet, row: int) -> None:
        case = worst[row // count][row % count]
        rows.write(page, case)
        one = states.loaded(rows, case)
        section = one.cut.in_service.section
        stress_tables(
            page, "That case", section, section.stresses(one.stages(), one.loss), sections=False
        )
        page.note(f"The plate is the {list(PLATES.values())[row // count].lower()}.")

    def run(page: Sheet, cut: Cut, which: Any) -> None:
        steel = layout.pieces[np.ravel(cut.piece)[0]].steel
        check_thickness(page, steel, bridge.inputs.T_Ed, t[which], sigma[which], f_y[which])

    at = np.tile(np.arange(count), len(PLATES))
    names = np.array([piece.steel.name for piece in layout.pieces])[bridge.cuts.piece[at]]
    bridge.on_stations(run, at, introduce=introduce, groups=names)


def _deflection(sheet: Sheet, bridge: Bridge) -> None:
    x, rail = bridge.x, bridge.inputs.traffic == "rail"
    traffic, L = bridge.loads.traffic, si(bridge.cuts.span)
    if isinstance(traffic, RoadTraffic):
        traffic = replace(traffic, lm3=None)
    table = bridge.tables["characteristic" if rail else "frequent"]
    effects = Effects(bridge.model, bridge.places, [deflections(x)])
    (envelopes,) = effects.envelopes(bridge.model.short, traffic.envelopes)
    parts = {kind: Action(kind, e.max.value, e.min.value) for kind, e in envelopes.items()}
    combined = combine(table, parts, 1)
    symbol = "k_w_rail" if rail else "k_w"
    rule = deflection_limit.variant(clause=EN_1990("A2.4.4.2.3") if rail else "", k_w=symbol)

    def introduce(page: Sheet, row: int) -> None:
        lines = [
            [
                named(kind),
                standing(envelopes[kind].max, row),
                f"{factors[row]:.4g}",
                amount(parts[kind].max[row], "mm"),
            ]
            for kind, factors in combined.factors.items()
            if factors[row]
        ]
        title = f"Traffic alone on the girder with n_0, at {x[row]:.4g} m"
        page.table(title, ["Action", "Where it stands (m)", "Factor", "w"], lines)

    def run(page: Sheet, rows: Any) -> None:
        w, span = amount(combined.value[rows], "mm"), quantity(L[rows], "m")
        page.check("deflection", rule, w=w, L=span, **{symbol: page.national(symbol)})

    row = int(np.argmax(combined.value / L))
    sheet.values["w_traffic"] = amount(combined.value[row], "mm")
    if symbol in sheet.annex.values:
        bridge.survey.run(Job(run, np.arange(len(x)), introduce))
    else:
        introduce(sheet, row)
        sheet.not_covered("A limit on deflection, as the annex has none: set `k_w` in `factors`.")


def precamber(sheet: Sheet, bridge: Bridge) -> None:
    layout = bridge.layout
    x: Array = layout.divided(np.full(len(layout.spans), 8 if len(layout.spans) < 4 else 4))
    effects = Effects(bridge.model, x, [deflections(x)], [1])
    steel, formwork, *slab = (term.forces[0, 0] for term in effects.weights)
    long, mean = bridge.model.long, np.mean(bridge.loads.finishes)
    columns = {
        "Steel": steel,
        "Slab, with its formwork": formwork + sum(slab),
        "Finishes, mean": effects.spread(long, np.array([[0, long.end, mean]]))[0],
        "Shrinkage": effects.shrinkage.forces[0, 0],
    }
    columns["Precamber"] = total = np.sum(list(columns.values()), axis=0)
    sheet.values["w_permanent"] = from_si(total.max(), "mm")
    cells = from_si(np.transpose(list(columns.values())).round(4) + 0.0, "mm")
    sheet.table(
        "Permanent deflection, downward, and the precamber that cancels it",
        ["x", *columns],
        ([quantity(place, "m"), *line] for place, line in zip(x, cells, strict=True)),
    )
