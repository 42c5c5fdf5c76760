"""National values: the TOML files here, a user's own country, and single overrides.

Each file holds one subject. An entry gives a value's meaning and range (or choices), and for
`bridge` and `building` the EN and the FI value with its origin. Where FI is missing, EN serves
and the sheet says so. An entry with `bridge = {}` has no value until the user gives one.
"""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any

from calcs.codes.standards import named_in
from calcs.core.annex import Annex, NationalValue
from calcs.core.errors import nearest, quoted
from calcs.core.files import read_mapping
from calcs.core.kinds import Amount, Amounts, Choice, Kind, Text, fold
from calcs.core.version import FORMAT

STRUCTURES = ("bridge", "building")
BUILT_IN = ("FI", "EN")
_REISSUED = (
    "The Finnish building values date from 2007. The annexes have since been reissued: "
    "confirm each value against the current ones."
)
Entries = Mapping[str, Mapping[str, tuple[Any, str]]]  # structure: name: (value, origin)


@dataclass(frozen=True)
class Parameter:
    """A value that a country may choose."""

    meaning: str
    kind: Kind
    structures: tuple[str, ...]


class Country:
    """The values that one annex states. `base` supplies the rest."""

    def __init__(self, name: str, entries: Entries, base: "Country | None" = None) -> None:
        self.name, self.entries, self.base = name, entries, base

    def lookup(self, structure: str, name: str) -> tuple[Any, str] | None:
        if name in self.entries.get(structure, {}):
            return self.entries[structure][name]
        found = self.base.lookup(structure, name) if self.base else None
        if found is None or self.base is None:
            return None
        return found[0], f"{found[1]}; {self.base.name} value, as none is at hand for {self.name}"


@cache
def _data() -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for path in sorted(Path(__file__).parent.glob("*.toml")):
        entries = tomllib.loads(path.read_text(encoding="utf-8"))
        if twice := merged.keys() & entries.keys():
            raise ValueError(f"{path.name} defines {sorted(twice)} again")
        merged |= entries
    return merged


@cache
def parameters() -> dict[str, Parameter]:
    def kind(entry: dict[str, Any]) -> Kind:
        if "choices" in entry:
            return Choice(*entry["choices"])
        return (Amounts if entry.get("list") else Amount)(entry.get("unit", ""), *entry["range"])

    return {
        name: Parameter(entry["meaning"], kind(entry), tuple(s for s in STRUCTURES if s in entry))
        for name, entry in _data().items()
    }


@cache
def built_in(name: str) -> Country:
    entries = {
        structure: {
            key: (parameters()[key].kind.read(stated["value"]), stated["origin"])
            for key, entry in _data().items()
            if (stated := entry.get(structure, {}).get(name))
        }
        for structure in STRUCTURES
    }
    return Country(name, entries, None if name == "EN" else built_in("EN"))


def build_annex(country: Country, structure: str, overrides: Mapping[str, Any]) -> Annex:
    values = {}
    for name, parameter in parameters().items():
        show, found = parameter.kind.show, country.lookup(structure, name)
        if name in overrides:
            was = f", in place of {show(found[0])} ({found[1]})" if found else ""
            found = overrides[name], f"Set by the user{was}"
        if found:
            value, origin = found
            values[name] = NationalValue(
                value, show(value), parameter.meaning, origin, name in overrides, named_in(origin)
            )
    dated = country.name == "FI" or any("(2007)" in value.origin for value in values.values())
    caution = _REISSUED if dated and structure == "building" else ""
    return Annex(country.name, structure, MappingProxyType(values), caution)


def inapplicable(values: Mapping[str, Any], structure: str) -> list[str]:
    return [name for name in values if structure not in parameters()[name].structures]


def _read_values(pairs: Sequence[tuple[str, object]]) -> dict[str, Any]:
    known, values, problems = parameters(), {}, []
    for typed, raw in pairs:
        alike = [name for name in known if name.casefold() == typed.casefold()]
        name = alike[0] if len(alike) == 1 else typed
        try:
            if name not in known:
                raise ValueError(f"no such national value; {nearest(name, known)}")
            if name in values:
                raise ValueError("it is given twice")
            values[name] = known[name].kind.read(raw)
        except ValueError as error:
            problems.append(f"{typed}: {error}")
    if problems:
        raise ValueError("; ".join(problems))
    return values


class Overrides(Kind):
    """National values by symbol, as a mapping or as `gamma_M0 = 1.1; gamma_V = 1.3`."""

    def read(self, raw: object) -> dict[str, Any]:
        if isinstance(raw, Mapping):
            return _read_values([(str(name).strip(), value) for name, value in raw.items()])
        # papermill -p hands a typed mapping over as text, braces and quotes included.
        text = re.sub("[{}'\"]", "", str(raw)).strip()
        before, *parts = re.split(r"(?:^|[;,\n])\s*([A-Za-z]\w*)\s*[=:]", text)
        if before:
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        values = (value.strip().rstrip(";") for value in parts[1::2])
        return _read_values(list(zip(parts[::2], values, strict=True)))

    def describe(self) -> str:
        return "national values by symbol, as gamma_M0 = 1.1; gamma_V = 1.3"

    def write(self, value: dict[str, Any]) -> str:
        return "; ".join(f"{n} = {parameters()[n].kind.write(v)}" for n, v in value.items())


class AnnexChoice(Kind):
    """FI, EN, or a country's TOML file. Saved inputs hold the file's content, not its path."""

    def read(self, raw: object) -> Country:
        if isinstance(raw, Mapping):
            return _own_country(raw)
        text = str(raw).strip()
        if text.upper() in BUILT_IN:
            return built_in(text.upper())
        if not text.lower().endswith(".toml"):
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        try:
            return _own_country(read_mapping(Path(text)))
        except ValueError as error:
            raise ValueError(f"{text}: {error}") from None

    def describe(self) -> str:
        return "FI, EN or the path of a .toml file"

    def options(self) -> Sequence[str]:
        return BUILT_IN

    def locate(self, raw: object, folder: Path) -> object:
        is_path = isinstance(raw, str) and raw.strip().lower().endswith(".toml")
        return str((folder / str(raw).strip()).absolute()) if is_path else raw

    def show(self, value: Country) -> str:
        return value.name

    def write(self, value: Country) -> Any:
        if value.name in BUILT_IN or value.base is None:
            return value.name
        stated = {
            structure: {
                name: {"value": parameters()[name].kind.write(number), "origin": origin}
                for name, (number, origin) in entries.items()
            }
            for structure, entries in value.entries.items()
        }
        return {"format": FORMAT, "name": value.name, "base": value.base.name, **stated}


def _own_country(content: Mapping[str, Any]) -> Country:
    keys = ("format", "name", "base", *STRUCTURES)
    if unknown := [str(key) for key in content if key not in keys]:
        raise ValueError(f"{unknown[0]} is not a key of an annex; {nearest(unknown[0], keys)}")
    if str(content.get("format", FORMAT)) != str(FORMAT):
        raise ValueError(f"this Liitto reads annexes of format {FORMAT}; upgrade it")
    name = Text().read(content.get("name", ""))
    if not name or fold(name) in map(fold, BUILT_IN):
        raise ValueError('an annex needs a name of its own, as name = "SE"')
    entries = {}
    for structure in (s for s in STRUCTURES if s in content):
        stated = content[structure]
        if not isinstance(stated, Mapping):
            raise ValueError(f"{structure} must be a table of values")
        for key, entry in stated.items():
            if not isinstance(entry, Mapping) or set(entry) != {"value", "origin"}:
                raise ValueError(f'write {key} = {{ value = ..., origin = "..." }}')
        values = _read_values([(key, entry["value"]) for key, entry in stated.items()])
        if wrong := inapplicable(values, structure):
            raise ValueError(f"{', '.join(wrong)} has no part in a {structure}")
        origins = [Text().read(entry["origin"]) for entry in stated.values()]
        entries[structure] = dict(
            zip(values, zip(values.values(), origins, strict=True), strict=True)
        )
    return Country(name, entries, built_in(Choice(*BUILT_IN).read(content.get("base", "EN"))))
