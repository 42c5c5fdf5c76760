"""The record of one calculation. Every output is a view of it."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from calcs.core.annex import Annex, NationalValue
from calcs.core.blocks import (
    Block,
    Cell,
    Check,
    Figure,
    Note,
    Section,
    Status,
    Step,
    Table,
    Value,
    Verdict,
)
from calcs.core.clause import Clause, Standard
from calcs.core.errors import nearest
from calcs.core.formula import Arguments, Criterion, Formula, Rule, value_of
from calcs.core.inputs import Inputs
from calcs.core.numbers import TOLERANCE
from calcs.core.units import Quantity, as_quantity, from_si


class Sheet:
    """Sections of steps, checks, tables, figures and notes. `sheet["P_Rd"]` is a quantity.

    A value computed outside its rule's validity makes every step and check that takes it
    `outside`. The breach is a check of its own too, so no sheet passes with one.
    """

    def __init__(self, inputs: Inputs, annex: Annex) -> None:
        self.inputs, self.annex = inputs, annex
        self.topic = self.title = ""
        self.sections: list[Section] = []
        self.values: dict[str, Quantity] = {}
        self.checks: list[Check] = []
        self.own_checks: list[str] = []
        self.national_values: dict[str, NationalValue] = {}
        self.standards: dict[str, Standard] = {}
        self.summary: list[Table | Figure] = []
        self.highlights: list[Step | Value] = []
        self.spreadsheet: Callable[[], Table] | None = None  # a long table, saved as CSV on request
        self.listed: list[str] = []  # key values that a summary table shows in place of highlights
        self.warnings: list[str] = []
        self.exclusions: list[str] = []
        self._doubts: dict[int, tuple[object, list[str]]] = {}  # by identity, kept alive

    def __getitem__(self, key: str) -> Quantity:
        if key not in self.values:
            raise KeyError(f"the sheet has no value {key}; {nearest(key, self.values)}")
        return self.values[key]

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def __repr__(self) -> str:
        return f"<Sheet {self.topic}: {self.verdict}, {len(self.checks)} checks>"

    @property
    def verdict(self) -> Verdict:
        statuses = {check.status for check in self.checks}
        if "fail" in statuses:
            return "fail"
        return "incomplete" if "outside" in statuses else "pass" if statuses else "none"

    @property
    def severity(self) -> list[tuple[int, float]]:
        """Orders sheets from the best to the worst: by their worst check, then by the next."""
        ranked = sorted((check.severity for check in self.checks), reverse=True)
        return [(rank, round(used, 9)) for rank, used in ranked]

    @property
    def governing(self) -> Check | None:
        """The check that decides the verdict; of passing ones, the most used strength check."""

        def weight(check: Check) -> tuple[int, bool, float]:
            rank, used = check.severity
            return rank, check.kind == ("scope" if check.status == "outside" else "strength"), used

        return max(self.checks, key=weight, default=None)

    def scratch(self) -> "Sheet":
        """A blank sheet on the same basis, for working that is not shown."""
        sheet = Sheet(self.inputs, self.annex)
        sheet.section("scratch", "")
        return sheet

    def section(self, id: str, title: str) -> None:
        """Start the section that the next blocks go to."""
        if any(section.id == id for section in self.sections):
            raise ValueError(f"the section {id} is written twice")
        self.sections.append(Section(id, title))

    def national(self, name: str) -> Any:
        """A national value, which the sheet then lists with its origin."""
        if name not in self.annex.values:
            raise KeyError(f"{self.annex.name} has no {name} for a {self.annex.structure}")
        if name not in self.national_values:
            self.national_values[name] = self.annex.values[name]
            self.standards |= {source.name: source for source in self.annex.values[name].sources}
            if self.annex.caution:
                self.warn(self.annex.caution)
        return self.national_values[name].value

    def step(self, formula: Formula, /, *, at: str = "", **arguments: Any) -> Quantity:
        """Work a formula out. `at` scopes its key, as in `b_eff.span_1`."""
        bound = formula.bind(arguments)
        key, value = scoped(formula.symbol, at), formula.result(formula.operands(bound))
        self._store(Step(key, formula.title, self.cite(formula.clause), formula, bound, value))
        doubts = self._doubts_of(formula, key, bound)
        if not np.all(np.isfinite(value.magnitude)) and not doubts:
            doubts = [f"{formula.symbol} is undefined for these inputs"]
            self.outside(f"range.{key}", formula.title, formula.clause, doubts[0])
        self._doubt([value], doubts)
        return value

    def value(
        self, symbol: str, value: Any, title: str, clause: Clause | str = "", *, at: str = "",
        using: Iterable[Quantity] = (),
    ) -> Quantity:  # fmt: skip
        """Show a value that no formula gave. It inherits the doubts of those it was `using`."""
        result = as_quantity(value) * 1
        self._store(Value(scoped(symbol, at), title, self.cite(clause), result))
        self._doubt([result], self._inherited([value, *using]))
        return result

    def check(self, id: str, criterion: Criterion, /, *, at: str = "", **arguments: Any) -> Check:
        """Compare a demand with a resistance."""
        id, bound = scoped(id, at), criterion.bind(arguments)
        ratios = criterion(**bound)
        demand, resistance = (from_si(value_of(s, bound), criterion.unit) for s in criterion.sides)
        utilisation, doubts = float(np.max(ratios)), self._doubts_of(criterion, id, bound)
        status: Status = "pass" if utilisation <= 1 + TOLERANCE else "fail"
        if math.isnan(utilisation):
            doubts = doubts or ["the demand or the resistance is undefined"]
        elif criterion.kind == "strength" and np.any(demand.magnitude < 0):
            doubts.append("the demand is negative; a check compares magnitudes")
        elif criterion.kind == "scope" and status == "fail":
            doubts.append("the method does not reach this far")
        check = Check(
            id, criterion.title, self.cite(criterion.clause), "outside" if doubts else status,
            max(utilisation, 0.0), "; ".join(doubts), demand, resistance, criterion, bound, ratios,
        )  # fmt: skip
        return self._add_check(check)

    def outside(
        self, id: str, title: str, clause: Clause | str, reason: str, *, at: str = "",
        affects: Iterable[Quantity] = (),
    ) -> Check:  # fmt: skip
        """Record a check that cannot be made. Later checks on the values it `affects` follow."""
        self._doubt(affects, [reason])
        id = scoped(id, at)
        return self._add_check(Check(id, title, self.cite(clause), "outside", reason=reason))

    def table(
        self, title: str, header: Sequence[str], rows: Iterable[Sequence[Cell]], *,
        summary: bool = False,
    ) -> None:  # fmt: skip
        """A table in the current section or, with `summary`, on page 1 and the dashboard."""
        (self.summary if summary else self._blocks()).append(Table(title, header, list(rows)))

    def figure(self, caption: str, draw: Callable[[], str], *, summary: bool = False) -> None:
        """A figure in the current section or, with `summary`, on page 1 and the dashboard."""
        (self.summary if summary else self._blocks()).append(Figure(caption, draw))

    def note(self, text: str) -> None:
        self._blocks().append(Note(text))

    def heading(self, text: str) -> None:
        self._blocks().append(Note(text, "heading"))

    def highlight(self, *keys: str) -> None:
        """Repeat values on page 1 and the dashboard."""
        blocks = [b for s in self.sections for b in s.blocks if isinstance(b, Step | Value)]
        self.highlights += [{block.key: block for block in blocks}[key] for key in keys]

    def key_values(self) -> list[str]:
        """The keys that sum the sheet up in a batch's table: the highlights, and any listed."""
        return [*(block.key for block in self.highlights), *self.listed]

    def warn(self, text: str) -> None:
        """Something that the reader must see beside the verdict."""
        self.warnings += [text] * (text not in self.warnings)

    def not_covered(self, *items: str) -> None:
        self.exclusions += [item for item in items if item not in self.exclusions]

    def cite(self, clause: Clause | str) -> str:
        """The citation for this kind of structure. The sheet lists the standard's edition."""
        if isinstance(clause, Clause):
            clause = clause.for_structure(self.annex.structure)
            self.standards[clause.standard.name] = clause.standard
        return str(clause)

    def _blocks(self) -> list[Block]:
        return self.sections[-1].blocks

    def _store(self, block: Step | Value) -> None:
        if block.key in self.values:
            raise ValueError(f"the value {block.key} is written twice")
        self.values[block.key] = block.value
        self._blocks().append(block)

    def _add_check(self, check: Check) -> Check:
        if any(other.id == check.id for other in self.checks):
            raise ValueError(f"the check {check.id} is written twice")
        self.checks.append(check)
        self._blocks().append(check)
        return check

    def _doubt(self, values: Iterable[Quantity], reasons: list[str]) -> None:
        for value in values if reasons else ():
            self._doubts[id(value)] = value, [*self._inherited([value]), *reasons]

    def _inherited(self, values: Iterable[object]) -> list[str]:
        found = (self._doubts[id(value)][1] for value in values if id(value) in self._doubts)
        return list(dict.fromkeys(reason for reasons in found for reason in reasons))

    def _doubts_of(self, rule: Rule, key: str, arguments: Arguments) -> list[str]:
        from calcs.core.printing import TextPrinter

        breaches = [
            f"the rule needs {TextPrinter().doprint(limit)}"
            for limit in rule.limits
            if not np.all(value_of(limit, arguments))
        ]
        if breaches and isinstance(rule, Formula):
            self.outside(f"range.{key}", rule.title, rule.clause, "; ".join(breaches))
        return list(dict.fromkeys([*self._inherited(arguments.values()), *breaches]))


def scoped(name: str, at: str) -> str:
    """The key of a value or a check: `M_Rd.casting`."""
    return name.rstrip("_") + (f".{at}" if at else "")
