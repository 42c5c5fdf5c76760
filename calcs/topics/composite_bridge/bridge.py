"""The analysed bridge: its cracked lengths, and its load cases at every station."""

from collections.abc import Callable, Collection
from functools import cached_property
from typing import Any

import numpy as np

from calcs.codes.en1990.bridges import Combination, State, combinations
from calcs.codes.en1990.consequence import CONSEQUENCE_FACTORS
from calcs.codes.stations import station
from calcs.core.sheet import Sheet
from calcs.core.units import si
from calcs.mechanics.beam import Stations
from calcs.mechanics.curves import Array
from calcs.topics.composite_bridge import actions
from calcs.topics.composite_bridge.analysis import Effects, Term, moments, shears
from calcs.topics.composite_bridge.cases import Case, Loaded, Rows, load_cases
from calcs.topics.composite_bridge.inputs import Inputs
from calcs.topics.composite_bridge.layout import Cut, Layout, above_zero, beside
from calcs.topics.composite_bridge.model import Model
from calcs.topics.composite_bridge.passage import turning_points
from calcs.topics.composite_bridge.survey import Job, Survey, shared_page

STATES: tuple[State, ...] = ("ULS", "EQU", "characteristic", "frequent", "quasi-permanent")


class Bridge:
    """Making one writes its materials and loads on the sheet."""

    def __init__(self, sheet: Sheet, inputs: Inputs, writing: bool) -> None:
        self.sheet, self.inputs, self.geometry = sheet, inputs, shared_page(sheet)
        self.layout = layout = Layout(self.geometry, inputs)
        self.materials, self.ageing = actions.materials(sheet, inputs)
        self.loads = actions.gather(sheet, inputs, layout)
        self.K_FI = CONSEQUENCE_FACTORS[inputs.consequence_class]
        self.model = Model(layout, self.ageing, self.loads)
        self.tables: dict[str, list[Combination]] = {}
        self._rows: dict[str, Rows] = {}
        self.compared: list[tuple[Inputs, Sheet]] = []  # the runs of which this is the worst
        at, continuous = layout.stations(), len(layout.spans) > 1
        first, tension = beside(at), self._crack(at) if continuous else 0 * at.x
        if continuous and inputs.traffic != "foot":
            at = layout.stations(turning_points(self.model))
        self.x, self.places = at.x, beside(at)
        self.tension = np.interp(self.places, first, tension)  # of the slab, before it cracks
        self.cuts = layout.cuts(at, self.materials, self.ageing.n_0)
        self.survey = Survey(sheet, at, writing, asked=None if inputs.x is None else inputs.x.m)
        self.effects = Effects(self.model, self.places, (moments(at), shears(at)))
        self._combine(self.effects)

    def rows(self, state: str) -> Rows:
        """Every case of the finished bridge in a limit state."""
        if state not in self._rows:
            self._rows[state] = Rows(self.cases(self.effects, state))
        return self._rows[state]

    def cases(self, effects: Effects, state: str) -> list[Case]:
        return load_cases(effects, effects.terms, self.tables[state], state, effects.climates)

    @cached_property
    def casting_table(self) -> list[Combination]:
        def factor(name: str) -> float:
            return float(self.sheet.national(name).m)

        alone, G, Q = (self.K_FI * factor(n) for n in ("gamma_G_alone", "gamma_G", "gamma_Q"))
        relieving = {"G": factor("gamma_G_inf")}
        if self.sheet.national("casting_rules") == "EN":
            return [Combination("", {"G": max(G, alone), "wet": Q, "work": Q}, relieving)]
        return [
            Combination("weight alone", {"G": alone, "wet": alone}, relieving),
            Combination("with the work", {"G": G, "wet": G, "work": Q}, relieving),
        ]

    @cached_property
    def _pours(self) -> list[list[Term]]:
        return [self.effects.casting(pour) for pour in range(len(self.layout.pours))]

    def pouring(self, table: list[Combination]) -> tuple[list[Case], Array]:
        """The cases of each pour, and for each the stations whose slab is not yet hard."""
        cases, bare = list[Case](), list[Array]()
        for pour, terms in enumerate(self._pours):
            name = f"pour {pour + 1}" if len(self._pours) > 1 else "casting"
            more = load_cases(self.effects, terms, table, name)
            cases, bare = cases + more, bare + [self.effects.pour >= pour] * len(more)
        return cases, np.array(bare)

    @cached_property
    def ultimate(self) -> Rows:
        """The finished bridge, and the lengths that have hardened while later ones are cast."""
        finished, (casting, bare) = (
            self.cases(self.effects, "ULS"),
            self.pouring(self.casting_table),
        )
        return Rows(
            [*finished, *casting], np.vstack([np.ones((len(finished), len(self.x))), ~bare])
        )

    def on_rows(
        self, rows: Rows, check: Callable[[Sheet, Loaded], Any], *, groups: Any = 0,
        brief: Collection[str] = (),
    ) -> list[tuple[Array, Any]]:  # fmt: skip
        def run(sheet: Sheet, which: Any) -> Any:
            return check(sheet, rows.loaded(self.cuts, self.ageing, which))

        return self.survey.run(Job(run, rows.at, self.introducer(rows), groups, brief))

    def on_stations(
        self, check: Callable[[Sheet, Cut, Any], Any], at: Array | None = None, *,
        introduce: Callable[[Sheet, int], None] | None = None, **options: Any,
    ) -> None:  # fmt: skip
        """`check` gets some rows' sections, and the rows. `at` holds each row's station."""
        places = np.arange(len(self.x)) if at is None else at

        def run(sheet: Sheet, which: Any) -> Any:
            return check(sheet, station(self.cuts, places[which]), which)

        def describe(sheet: Sheet, row: int) -> None:
            self.describe(sheet, places[row])
            if introduce:
                introduce(sheet, row)

        self.survey.run(Job(run, places, describe, **options))

    def introducer(self, rows: Rows) -> Callable[[Sheet, int], None]:
        def introduce(sheet: Sheet, row: int) -> None:
            self.describe(sheet, rows.at[row])
            rows.write(sheet, row)

        return introduce

    def describe(self, sheet: Sheet, index: int) -> None:
        cut: Cut = station(self.cuts, index)
        slab, kind = cut.gross.slab, self.layout.type_of[cut.piece] + 1
        sheet.values["b_eff"] = slab.b_eff
        text = (
            f"Steel type {kind}; b_eff = {slab.b_eff.m:.0f} mm; bars {slab.A_s_top.m:.0f} mm² at "
            f"{slab.a_top.m:g} mm below the top, and {slab.A_s_bottom.m:.0f} mm² at "
            f"{slab.a_bottom.m:g} mm above the soffit."
        )
        lagging = (
            f"{plate} {lag.service:.3f}, {lag.pulled:.3f}, {lag.pressed:.3f}"
            for plate, lag in cut.lag.items()
            if lag.service < 0.9995
        )
        if shares := "; ".join(lagging):
            text += f" Flange widths that count in service, pulled and pressed: {shares}."
        sheet.note(text)

    def _combine(self, effects: Effects) -> None:
        kinds = {term.kind for term in effects.terms} | {"T", "shrinkage"}
        if self.inputs.traffic != "road":
            kinds.discard("wind")  # the wind with traffic leads instead
        for state in () if self.tables else STATES:
            self.tables[state] = combinations(
                self.sheet, state, self.inputs.traffic, kinds, self.K_FI
            )

    def _crack(self, at: Stations) -> Array:
        """Analyse uncracked, and drop the concrete where its tension exceeds twice f_ctm."""
        effects = Effects(self.model, beside(at), [moments(at)], [-1])
        self._combine(effects)
        rows = Rows(self.cases(effects, "characteristic"))
        loaded = rows.loaded(self.layout.cuts(at, self.materials, self.ageing.n_0), self.ageing)
        section = loaded.cut.gross.section
        stress = section.stresses(loaded.stages(), cracked=False).concrete(section.concrete.top)
        tension: Array = stress[rows.greatest(stress)]
        cracks = above_zero(at.x, tension - 2 * si(self.materials.f_ctm))
        self.model = Model(self.layout, self.ageing, self.loads, cracks)
        return tension
