"""What lets one check serve a single section and an array of stations.

A branch runs if any station takes it. Its checks cover every station, with no demand at those
that do not, so a check's `ratios` always match the stations. Tables and notes are written for a
single section only.
"""

from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

import numpy as np

from calcs.core.formula import Rule
from calcs.core.units import Quantity, is_quantity, registry

R = TypeVar("R", bound=Rule)


def within(at: str, part: str) -> str:
    """A scope inside another: `casting.web`."""
    return f"{at}.{part}" if at else part


def named(rule: R, at: str, title: str = "") -> R:
    """The rule with its scope in its title, so that page 1 tells like checks apart."""
    return rule.variant((title or rule.title) + (f" ({at.replace('_', ' ')})" if at else ""))


def labelled(label: str, title: str) -> str:
    """A title under the name of its part: `Studs: least pitch`."""
    return f"{label}: {title[0].lower()}{title[1:]}" if label else title


def choose(mask: Any, a: Quantity, b: Quantity) -> Quantity:
    """`a` where the mask holds, else `b`. A whole one is passed on itself, with its doubts."""
    if np.ndim(mask) == 0:
        return a if mask else b
    return registry.Quantity(np.where(mask, a.m, b.m_as(a.units)), a.units)


def only(mask: Any, demand: Quantity) -> Quantity:
    """The demand where the mask holds, and zero elsewhere."""
    return choose(mask, demand, registry.Quantity(0.0, demand.units))


def single(*values: Any) -> bool:
    """Whether none of the values is an array."""
    return all(np.ndim(getattr(value, "magnitude", value)) == 0 for value in values)


def station(value: Any, index: int) -> Any:
    """One station of a quantity or an array, or of a dataclass or container that holds some."""
    if is_dataclass(value) and not isinstance(value, type):
        parts = {field.name: station(getattr(value, field.name), index) for field in fields(value)}
        return replace(value, **parts)
    if isinstance(value, dict):
        return {key: station(item, index) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return getattr(value, "_make", type(value))(station(item, index) for item in value)
    if (is_quantity(value) or isinstance(value, np.ndarray)) and not single(value):
        return value[index]
    return value
