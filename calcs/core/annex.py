"""National choices as immutable data, each value with its origin."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calcs.core.clause import Standard


@dataclass(frozen=True)
class NationalValue:
    """A quantity, a list of them or a word. `shown` is how the sheet prints it.

    `sources` are the standards and guides that the `origin` names.
    """

    value: Any
    shown: str
    meaning: str
    origin: str
    overridden: bool = False
    sources: tuple[Standard, ...] = ()


@dataclass(frozen=True)
class Annex:
    """One country's values for one kind of structure, `bridge` or `building`.

    A sheet that uses any of them shows the `caution` beside its verdict.
    """

    name: str
    structure: str
    values: Mapping[str, NationalValue]
    caution: str = ""
