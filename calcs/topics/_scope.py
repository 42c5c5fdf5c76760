"""A sheet's working with its symbols at hand, for a long chain of rules."""

from collections import ChainMap
from typing import Any

from calcs.core.blocks import Check
from calcs.core.clause import Clause
from calcs.core.formula import Criterion, Formula, Rule
from calcs.core.sheet import Sheet
from calcs.core.units import Quantity


class Scope:
    """Hands each rule the symbols that it names, and keeps each result under its symbol.

    An inner scope sees the symbols of the outer one, and writes its own keys with `at`.
    `aliases` are symbols that its steps print, and look up, under other names.
    """

    def __init__(self, sheet: Sheet, **known: Any) -> None:
        self.sheet, self.at = sheet, ""
        self.aliases: dict[str, str] = {}
        self.known: ChainMap[str, Any] = ChainMap(known)

    def __getitem__(self, symbol: str) -> Any:
        return self.known[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.known

    def inner(self, at: str, **known: Any) -> "Scope":
        scope = Scope(self.sheet)
        scope.at = "_".join(filter(None, (self.at, at)))
        scope.known, scope.aliases = self.known.new_child(known), self.aliases
        return scope

    def let(self, **known: Any) -> None:
        self.known.update(known)

    def national(self, *names: str) -> None:
        self.let(**{name: self.sheet.national(name) for name in names})

    def value(self, symbol: str, value: Any, title: str, clause: Clause | str = "") -> Quantity:
        self.known[symbol] = self.sheet.value(symbol, value, title, clause, at=self.at)
        return self.known[symbol]

    def step(self, formula: Formula, /, **given: Any) -> Quantity:
        formula = formula.variant(**self.aliases) if self.aliases else formula
        result = self.sheet.step(formula, at=self.at, **self.arguments(formula, **given))
        self.known[formula.symbol] = result
        return result

    def steps(self, *formulas: Formula) -> None:
        for formula in formulas:
            self.step(formula)

    def unprinted(self, *formulas: Formula, **given: Any) -> Quantity:
        """The last result of a chain that the sheet does not show, such as one on arrays."""
        scope = self.inner("", **given)
        for formula in formulas:
            scope.known[formula.symbol] = formula(**scope.arguments(formula))
        return scope[formulas[-1].symbol]

    def check(self, id: str, criterion: Criterion, /, **given: Any) -> Check:
        return self.sheet.check(id, criterion, at=self.at, **self.arguments(criterion, **given))

    def arguments(self, rule: Rule, /, **given: Any) -> dict[str, Any]:
        return {name: self.known[name] for name in sorted(rule.symbols - given.keys())} | given
