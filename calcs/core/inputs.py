"""A topic's inputs, declared once for the parser, the form, the sheet and the help."""

import datetime
import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from calcs.core.errors import InputError, nearest
from calcs.core.kinds import Date, Kind, Text

TITLE_BLOCK = "Title block"


class When(NamedTuple):
    """The case in which an input is used: in words, and as a test of the other inputs."""

    words: str
    test: Callable[[Any], bool]


@dataclass(frozen=True)
class Declaration:
    """One input. `default` is an essential input's example, or an optional one's neutral value."""

    kind: Kind
    default: str
    meaning: str
    group: str
    essential: bool
    symbol: str | None = None
    when: When | None = None

    def read(self, raw: object) -> Any:
        """The value of what was given. An empty optional input takes its neutral value."""
        if not is_empty(raw):
            return self.kind.read(raw)
        if self.essential:
            raise ValueError(f"a value is needed, such as {self.default}")
        return self.kind.read(self.default) if self.default else None

    def write(self, value: Any) -> Any:
        return "" if value is None else self.kind.write(value)

    def is_default(self, value: Any) -> bool:
        return bool(self.write(value) == self._written_default)

    @cached_property
    def _written_default(self) -> Any:
        return self.write(self.read(self.default))


def is_empty(raw: object) -> bool:
    return raw is None or (isinstance(raw, str | list | tuple | dict) and not raw) or (
        isinstance(raw, str) and raw.strip() in ("", "[]")
    )  # fmt: skip


class Group:
    """Declares the inputs that the form and the sheet show together."""

    def __init__(self, title: str, when: When | None = None) -> None:
        self.title, self.when = title, when

    def essential(
        self, kind: Kind, example: str, meaning: str, symbol: str | None = None,
        when: When | None = None,
    ) -> Any:  # fmt: skip
        """An input that describes the design. The sheet says so while it is the example's."""
        return _field(
            Declaration(kind, example, meaning, self.title, True, symbol, when or self.when)
        )

    def optional(
        self, kind: Kind, neutral: str, meaning: str, symbol: str | None = None,
        when: When | None = None,
    ) -> Any:  # fmt: skip
        """An input with a neutral value; an empty one is read as None."""
        return _field(
            Declaration(kind, neutral, meaning, self.title, False, symbol, when or self.when)
        )


def _field(declaration: Declaration) -> Any:
    field: Any = Field(description=declaration.meaning)
    field.metadata.append(declaration)
    return field


_title = Group(TITLE_BLOCK)


class Inputs(BaseModel):
    """The values of one calculation. Build it with `read`."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)
    _left_at_example: frozenset[str] = PrivateAttr(frozenset())

    project: str | None = _title.optional(Text(), "", "Project")
    subject: str | None = _title.optional(Text(), "", "Subject; the topic's title if empty")
    author: str | None = _title.optional(Text(), "", "Author")
    checker: str | None = _title.optional(Text(), "", "Checker")
    revision: str | None = _title.optional(Text(), "", "Revision")
    date: datetime.date | None = _title.optional(Date(), "", "Date; the day of printing if empty")

    @classmethod
    @cache
    def declarations(cls) -> dict[str, Declaration]:
        """Each input by name: the topic's own first, the title block last."""
        names = [n for c in cls.__mro__ for n in inspect.get_annotations(c)]
        return {
            name: next(m for m in cls.model_fields[name].metadata if isinstance(m, Declaration))
            for name in names
            if name in cls.model_fields
        }

    @classmethod
    def unknown(cls, names: Iterable[str]) -> dict[str, str]:
        """The names that are no input, each with the nearest that is."""
        known = cls.declarations()
        return {n: f"no such input; {nearest(n, known)}" for n in names if n not in known}

    @classmethod
    def read(cls, given: Mapping[str, object], assumed: frozenset[str] = frozenset()) -> Self:
        """Read what was given, and report every bad input at once.

        An input counts as the example's if it is missing, or named in `assumed` and unchanged.
        """
        values, problems, left = {}, cls.unknown(given), set()
        for name, declared in cls.declarations().items():
            try:
                values[name] = declared.read(given.get(name, declared.default))
            except ValueError as error:
                problems[name] = str(error)
                continue
            if name not in given or (name in assumed and declared.is_default(values[name])):
                left.add(name)
        if problems:
            raise InputError(problems)
        inputs = cls(**values)
        inputs._left_at_example = frozenset(left)
        for name, cause in inputs.conflicts():
            problems.setdefault(name, cause)
        if problems:
            raise InputError(problems)
        return inputs

    def conflicts(self) -> Iterator[tuple[str, str]]:
        """The name and cause of each input that cannot go with the others."""
        yield from ()

    def is_used(self, name: str) -> bool:
        when = self.declarations()[name].when
        return when is None or when.test(self)

    def left_at_example(self) -> list[str]:
        """The essential inputs that still hold the example's value, in use or not."""
        declared = self.declarations()
        return [n for n in declared if declared[n].essential and n in self._left_at_example]

    def assumed(self) -> list[str]:
        """The example values that the calculation rests on."""
        return [name for name in self.left_at_example() if self.is_used(name)]

    def unused(self) -> list[str]:
        """The inputs that were changed, but have no part in this case."""
        return [
            name
            for name, declared in self.declarations().items()
            if not self.is_used(name) and not declared.is_default(getattr(self, name))
        ]

    def written(self) -> dict[str, Any]:
        """Every input as plain data that `read` takes back."""
        return {n: d.write(getattr(self, n)) for n, d in self.declarations().items()}
