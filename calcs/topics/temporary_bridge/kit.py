"""A kit of modules with its joint and lifting gear, and the input that reads one."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from calcs.core.errors import nearest, quoted
from calcs.core.files import read_mapping
from calcs.core.kinds import Kind, Plate, Text, fold
from calcs.core.numbers import show
from calcs.core.units import si
from calcs.core.version import FORMAT
from calcs.mechanics.strips import STEEL_DENSITY
from calcs.topics.temporary_bridge.assembly import Assembly, Part, assemble
from calcs.topics.temporary_bridge.kit_format import JOINT, LIFTING, MODULE, Key

EXAMPLE = "Viljanen 2012"
_SUFFIXES = (".toml", ".yaml", ".yml", ".json")
_KEYS = ("format", "name", "note", "assemblies", "common", "modules", "joint", "lifting")
_NAME = "[A-Za-z0-9]{1,8}"


@dataclass(frozen=True, eq=False)
class Kit:
    """`assemblies` are those of the load chart."""

    name: str
    note: str
    modules: Mapping[str, Part]
    joint: Part
    lifting: Part
    assemblies: tuple[tuple[str, ...], ...]
    built_in: bool = False

    def assemble(self, names: Sequence[str]) -> Assembly:
        return assemble(self.modules, names)


class ModuleOrder(Kind):
    """Module names from left to right."""

    def read(self, raw: object) -> tuple[str, ...]:
        text = "-".join(map(str, raw)) if isinstance(raw, list | tuple) else str(raw)
        names = re.split(r"\s*[-–−+,;]\s*|\s+", re.sub(r"[][\"']", "", text).strip())
        if not (2 <= len(names) <= 30 and all(re.fullmatch(_NAME, name) for name in names)):
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        return tuple(names)

    def describe(self) -> str:
        return "from 2 to 30 names of modules, as 1-2-2-1"

    def write(self, value: Sequence[str]) -> str:
        return "-".join(value)


class KitChoice(Kind):
    """The example kit, or a user's file. Saved inputs hold the file's content, not its path."""

    def read(self, raw: object) -> Kit:
        if isinstance(raw, Mapping):
            return _kit(raw)
        text = str(raw).strip()
        if fold(text) == fold(EXAMPLE):
            return _example()
        if not text.lower().endswith(_SUFFIXES):
            raise ValueError(f"{quoted(raw)} is not {self.describe()}")
        try:
            return _kit(read_mapping(Path(text)))
        except ValueError as error:
            raise ValueError(f"{text}: {error}") from None

    def describe(self) -> str:
        return f"{EXAMPLE}, or the path of a .toml, .yaml or .json file"

    def locate(self, raw: object, folder: Path) -> object:
        if isinstance(raw, str) and raw.strip().lower().endswith(_SUFFIXES):
            return str((folder / raw.strip()).absolute())
        return raw

    def show(self, value: Kit) -> str:
        return value.name if value.built_in else f"{value.name} (own kit)"

    def write(self, value: Kit) -> Any:
        if value.built_in:
            return EXAMPLE
        return {
            "format": FORMAT,
            "name": value.name,
            "note": value.note,
            "assemblies": ["-".join(names) for names in value.assemblies],
            "modules": {name: written(part, MODULE) for name, part in value.modules.items()},
            "joint": written(value.joint, JOINT),
            "lifting": written(value.lifting, LIFTING),
        }


def written(part: Part, keys: Mapping[str, Key]) -> dict[str, str]:
    return {name: key.kind.write(part[name]) for name, key in keys.items() if name in part}


def symbols(part: Part, keys: Mapping[str, Key]) -> dict[str, Any]:
    """A part's values under the symbols that the rules give them."""
    found: dict[str, Any] = {}
    for name, value in part.items():
        if symbol := keys[name].symbol:
            values = value if isinstance(value, Plate) else [value]
            found.update(zip(symbol.split(" × "), values, strict=True))
    return found


@cache
def _example() -> Kit:
    return replace(_kit(read_mapping(Path(__file__).with_name("viljanen.toml"))), built_in=True)


def _kit(content: Mapping[str, Any]) -> Kit:
    content = _table(content, "a kit", _KEYS)
    if str(content.get("format", FORMAT)) != str(FORMAT):
        raise ValueError(f"this Liitto reads kits of format {FORMAT}; upgrade it")
    name, note = (Text().read(content.get(key) or "") for key in ("name", "note"))
    if not name:
        raise ValueError('a kit needs a name, as name = "Our ramps"')
    common = _table(content.get("common", {}), "common", MODULE)
    modules = {}
    for label, stated in _table(content.get("modules"), "modules").items():
        if not re.fullmatch(_NAME, label):
            raise ValueError(f"the module name {quoted(label)} is not 1 to 8 letters or digits")
        where = f"module {label}"
        modules[label] = _part(common | _table(stated, where, MODULE), where, MODULE)
    if not modules:
        raise ValueError("a kit needs modules")
    joint = _part(content.get("joint"), "joint", JOINT)
    lifting = _part(content.get("lifting"), "lifting", LIFTING)
    problems = [f"joint: {problem}" for problem in _joint_problems(joint)]
    for label, module in modules.items():
        problems += [f"module {label}: {p}" for p in _module_problems(module, joint, lifting)]
    if problems:
        raise ValueError("; ".join(problems))
    return Kit(name, note, modules, joint, lifting, _assemblies(content, modules))


def _assemblies(content: Mapping[str, Any], modules: Mapping[str, Part]) -> Any:
    listed = content.get("assemblies") or []
    if not isinstance(listed, list | tuple) or len(listed) > 20:
        raise ValueError('assemblies must be a list of up to 20, as ["1-1", "1-2-2-1"]')
    for raw in listed:
        try:
            assemble(modules, ModuleOrder().read(raw))
        except ValueError as error:
            raise ValueError(f"the assembly {quoted(raw)}: {error}") from None
    return tuple(map(ModuleOrder().read, listed))


def _table(raw: object, where: str, keys: Iterable[str] = ()) -> dict[str, Any]:
    if not isinstance(raw, Mapping):
        raise ValueError(f"{where} must be a table of names and values")
    table = {str(name): value for name, value in raw.items()}
    if unknown := [name for name in table if keys and name not in keys]:
        raise ValueError(f"{unknown[0]} is not a key of {where}; {nearest(unknown[0], keys)}")
    return table


def _part(raw: object, where: str, keys: Mapping[str, Key]) -> Part:
    stated, values, problems = _table(raw, where, keys), {}, []
    for name, key in keys.items():
        try:
            if name in stated:
                values[name] = key.kind.read(stated[name])
            elif key.needed:
                raise ValueError("it is missing")
        except ValueError as error:
            problems.append(f"{where}, {name}: {error}")
    if problems:
        raise ValueError("; ".join(problems))
    return values


def _joint_problems(joint: Part) -> Iterator[str]:
    cheek = [name in joint for name in ("cheek_thickness", "cheek_diameter", "cheek_weld")]
    if any(cheek) != all(cheek):
        yield "give cheek_thickness, cheek_diameter and cheek_weld together, or none of them"
        return
    d_0, thick = joint["hole_diameter"].m, joint["comb_thickness"].m
    if d_0 <= joint["pin_diameter"].m:
        yield "hole_diameter must exceed pin_diameter"
    if joint["pin_f_u"] < joint["pin_f_y"]:
        yield "pin_f_u is below pin_f_y"
    if all(cheek):
        thick += 2 * joint["cheek_thickness"].m
        if (
            not 0
            < (joint["cheek_diameter"].m - d_0) / 2
            <= min(joint["lug_end"].m, joint["lug_side"].m)
        ):
            yield "cheek_diameter must exceed the hole and stay within lug_end and lug_side"
    if joint["comb_pitch"].m < 2 * thick:
        yield f"comb_pitch leaves no room for two combs, each {show(thick)} mm thick"


def _module_problems(module: Part, joint: Part, lifting: Part) -> Iterator[str]:
    size = {name: si(v) for name, v in symbols(module, MODULE).items() if name != "n_w"}
    depths, flanges = si(module["depths"]), size["t_t"] + size["t_b"]
    if ("bearing_length" in module) != ("end_plate" in module):
        yield "an end module needs both bearing_length and end_plate"
    if depths.min() <= flanges:
        yield "depths leave no web between the flanges"
    if size["b_m"] + size["t_w"] > min(size["b_t"], size["b_b"]) + 1e-9:
        yield "outer_web_spacing puts the outer webs beyond a flange"
    if size["b_m"] <= (module["webs"] - 1) * size["t_w"]:
        yield "the webs do not fit within outer_web_spacing"
    if size["b_mod"] < max(size["b_t"], size["b_b"]):
        yield "width is less than a flange's"
    if size["b_mod"] < joint["combs"] * si(joint["comb_pitch"]):
        yield "the combs do not fit within its width"
    if si(joint["arm_deduction"]) <= (si(joint["hole_diameter"]) + size["t_t"]) / 2:
        yield "the joint's arm_deduction puts the hole below the soffit"
    deduction = max(si(joint["arm_deduction"]), si(lifting["keeper_arm_deduction"]))
    pinned = depths[-1] if "bearing_length" in module else depths.min()
    if pinned <= deduction + (si(joint["hole_diameter"]) + size["t_t"]) / 2:
        yield "it is too shallow for the joint's lever arms"
    area = size["b_t"] * size["t_t"] + size["b_b"] * size["t_b"]
    area += module["webs"] * size["t_w"] * (depths.mean() - flanges)
    if module["mass"].m < 0.97 * (plates := STEEL_DENSITY * area * si(module["length"])):
        yield f"mass is less than that of its plates, {show(plates)} kg"
