"""A rule written once: one text is checked for dimensions, evaluated and printed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cache, cached_property
from typing import Any, Literal, Self

import numpy as np

from calcs.core.clause import Clause
from calcs.core.units import Dimension, Quantity, as_quantity, quantity, scale, scale_of, si, unit

Arguments = Mapping[str, Quantity]


@dataclass(frozen=True, eq=False)
class Rule:
    """What formulas and criteria share. The text is parsed, and SymPy imported, on first use."""

    text: str
    _: KW_ONLY
    title: str
    clause: Clause | str = ""
    unit: str = ""
    valid: Sequence[str] = ()
    original: "Rule | None" = field(default=None, repr=False)  # of a variant

    @property
    def body(self) -> str:
        return self.text

    @cached_property
    def expression(self) -> Any:
        from calcs.core.expression import parse

        return parse(self.body)

    @cached_property
    def limits(self) -> tuple[Any, ...]:
        from calcs.core.expression import Chain, parse

        limits = tuple(parse(text) for text in self.valid)
        if not all(isinstance(limit, Chain) for limit in limits):
            raise ValueError(f"each limit of {self.text!r} must be a comparison")
        return limits

    @cached_property
    def symbols(self) -> frozenset[str]:
        from calcs.core.expression import names

        return names(self.expression).union(*map(names, self.limits))

    def variant(self, title: str = "", clause: Clause | str = "", **symbols: str) -> Self:
        """The same rule under other symbols, or with another title or clause."""
        return _variant(self, title, clause, tuple(symbols.items()))  # type: ignore[no-any-return]

    def bind(self, arguments: Mapping[str, Any]) -> dict[str, Quantity]:
        """The arguments as quantities, once their names and dimensions are found right."""
        if arguments.keys() != self.symbols:
            raise TypeError(
                f"{self.text!r} takes {', '.join(sorted(self.symbols)) or 'nothing'}; "
                f"it was given {', '.join(sorted(arguments)) or 'nothing'}"
            )
        bound = {name: as_quantity(value) for name, value in arguments.items()}
        _check(self, tuple((name, scale_of(value)[1]) for name, value in bound.items()))
        return bound

    def operands(self, arguments: Arguments) -> Arguments:
        """The arguments as the expression takes them."""
        return arguments

    def check_dimensions(self, known: Mapping[str, Dimension]) -> None:
        from calcs.core.expression import dimension

        if dimension(self.expression, known) not in (None, scale(unit(self.unit))[1]):
            raise ValueError(f"the result is not in {self.unit or 'a pure number'}")


@dataclass(frozen=True, eq=False, kw_only=True)
class Formula(Rule):
    """`symbol = expression`, with its result's unit, its clause and its range of validity.

    Cases are written `a if x <= 1 else b`. An empirical formula names the unit that it
    `assumes` for each argument, and gives a pure number that is read in `unit`.
    """

    assumes: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not re.match(r"\s*[A-Za-z]\w*\s*=(?!=)", self.text):
            raise ValueError(f"{self.text!r} must read 'symbol = expression'")

    @property
    def symbol(self) -> str:
        return self.text.partition("=")[0].strip()

    @property
    def body(self) -> str:
        return self.text.partition("=")[2]

    def __call__(self, **arguments: Any) -> Quantity:
        """The result, from scalars or arrays. Only a sheet's step checks the validity."""
        return self.result(self.operands(self.bind(arguments)))

    def operands(self, arguments: Arguments) -> Arguments:
        plain = {n: quantity(arguments[n].m_as(unit(u))) for n, u in self.assumes.items()}
        return {**arguments, **plain}

    def result(self, operands: Arguments) -> Quantity:
        size = 1.0 if self.assumes else scale(unit(self.unit))[0]
        number = value_of(self.expression, operands) / size
        return quantity(number if np.ndim(number) else float(number), self.unit)

    def check_dimensions(self, known: Mapping[str, Dimension]) -> None:
        from calcs.core.expression import PURE, dimension

        if not self.assumes:
            return super().check_dimensions(known)
        for name, spelling in self.assumes.items():
            if known[name] != scale(unit(spelling))[1]:
                raise ValueError(f"{name} is not in {spelling}")
        if dimension(self.expression, {**known, **dict.fromkeys(self.assumes, PURE)}) != PURE:
            raise ValueError("it assumes no unit for one of its arguments")
        return None


@dataclass(frozen=True, eq=False, kw_only=True)
class Criterion(Rule):
    """`demand <= resistance`, or `provided >= required`, with both sides in `unit`.

    A `detail` governs the sheet only when it fails. A `scope` criterion bounds a method:
    beyond it the check is `outside`, not failed.
    """

    kind: Literal["strength", "detail", "scope"] = "strength"

    @cached_property
    def sides(self) -> tuple[Any, Any]:
        """The demand and the resistance."""
        from calcs.core.expression import Chain

        links = list(self.expression.args) if isinstance(self.expression, Chain) else []
        if len(links) != 1 or links[0].operator not in ("<=", ">="):
            raise ValueError(f"{self.text!r} must be one comparison with <= or >=")
        left, right = links[0].operands
        return (left, right) if links[0].operator == "<=" else (right, left)

    def __call__(self, **arguments: Any) -> Any:
        """The utilisation, from scalars or arrays."""
        bound = self.bind(arguments)
        return utilisation(*(value_of(side, bound) for side in self.sides))


def utilisation(demand: Any, resistance: Any) -> Any:
    """It is infinite where nothing resists, and NaN where a side is undefined."""
    with np.errstate(all="ignore"):
        ratio = np.divide(demand, resistance)
    unresisted = np.where(demand <= resistance, 0.0, np.inf)
    defined = np.isfinite(demand) & np.isfinite(resistance)
    return np.where(defined, np.where(resistance > 0, ratio, unresisted), np.nan)[()]


def value_of(expression: Any, arguments: Arguments) -> Any:
    """An expression's value in SI units. Undefined arithmetic gives NaN, which never passes."""
    from calcs.core.expression import evaluate

    with np.errstate(all="ignore"):
        return evaluate(expression, {n: np.float64(si(v)) for n, v in arguments.items()})


@cache
def _check(rule: Rule, dimensions: tuple[tuple[str, Dimension], ...]) -> None:
    from calcs.core.expression import dimension

    try:
        rule.check_dimensions(dict(dimensions))
        for limit in rule.limits:
            dimension(limit, dict(dimensions))
    except ValueError as error:
        raise ValueError(f"{rule.text!r}: {error}") from None


@cache
def _variant(rule: Any, title: str, clause: Clause | str, pairs: tuple[tuple[str, str]]) -> Any:
    symbols = dict(pairs)

    def renamed(text: str) -> str:
        return re.sub(r"\b[A-Za-z]\w*", lambda word: symbols.get(word[0], word[0]), text)

    changes: dict[str, Any] = {"text": renamed(rule.text), "valid": list(map(renamed, rule.valid))}
    if isinstance(rule, Formula):
        changes["assumes"] = {renamed(name): units for name, units in rule.assumes.items()}
    changes["original"] = rule.original or rule
    return replace(rule, title=title or rule.title, clause=clause or rule.clause, **changes)
