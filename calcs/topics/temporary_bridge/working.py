"""Two ways through the same formulas: on a sheet at one station, and on bare arrays at all."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from calcs.codes.en1993.patch_loading import patch_resistance
from calcs.codes.en1993.shear import web_buckling
from calcs.codes.standards import EN_1993_1_5
from calcs.core.formula import Criterion, Rule, utilisation
from calcs.core.kinds import Plate
from calcs.core.units import Quantity, quantity
from calcs.mechanics.curves import Array
from calcs.topics._scope import Scope
from calcs.topics.temporary_bridge.rules import FORMULAS, stocky_shear


class Working(Scope):
    """A scope that works a symbol out, on its sheet, when it is first asked for."""

    def __getitem__(self, symbol: str) -> Any:
        if symbol not in self.known:
            if symbol in RESISTANCES:
                self.known[symbol] = RESISTANCES[symbol](self)
            elif symbol == "V_T_Rd" and self["h_w"] / self["t_w"] <= self["r_V"]:
                self.step(stocky_shear)
            elif symbol in ("F_a_Ed", "F_c_Ed") and not self["t_ch"].m:
                self.value(symbol, self["F_b_Ed"], "With no cheek plates, all of F_b_Ed")
            else:
                self.step(FORMULAS[symbol])
        return self.known[symbol]

    def arguments(self, rule: Rule, /, **given: Any) -> dict[str, Any]:
        return {name: self[name] for name in _in_order(rule) if name not in given} | given

    def show(self, *symbols: str) -> None:
        for symbol in symbols:
            self[symbol]

    def plate(self, b: str, t: str) -> Plate:
        return Plate(self[b], self[t])


class Sweep(dict[str, Any]):
    """Symbols in SI units at every station. The search for the greatest load runs on these."""

    def __missing__(self, symbol: str) -> Any:
        rule = FORMULAS[symbol]
        self[symbol] = self._value(rule.expression, rule)
        return self[symbol]

    def ratios(self, criterion: Criterion) -> Array:
        return np.asarray(utilisation(*(self._value(side, criterion) for side in criterion.sides)))

    def _value(self, expression: Any, rule: Rule) -> Any:
        from calcs.core.expression import evaluate

        known = {name: self[name] for name in rule.symbols}
        with np.errstate(all="ignore"):
            return evaluate(expression, known)


@cache
def _in_order(rule: Rule) -> list[str]:
    words = dict.fromkeys(re.findall(r"[A-Za-z]\w*", " ".join([rule.body, *rule.valid])))
    return [word for word in words if word in rule.symbols]


def _wheel(w: Working) -> Quantity:
    return patch_resistance(
        w.sheet, w.plate("h_w", "t_w"), w.plate("b_f", "t_t"), w["f_yw"], w["f_y"], w["l_Q"],
        w["L"], E=w["E"], at=w.at,
    )  # fmt: skip


def _support(w: Working) -> Quantity:
    return patch_resistance(
        w.sheet, w.plate("h_w", "t_w"), w.plate("b_f_s", "t_b"), w["f_yw"], w["f_y"], w["l_b"],
        w["L"], c=quantity(0.0, "mm"), E=w["E"], at=w.at,
    )  # fmt: skip


def _end_plate(w: Working) -> Quantity:
    length = w["c_i"] + w["t_w"]
    return patch_resistance(
        w.sheet, w.plate("h_w", "t_e"), w.plate("b_f_e", "t_b"), w["f_ye"], w["f_y"], length,
        length, E=w["E"], at=w.at,
    )  # fmt: skip


def _buckling(w: Working) -> Quantity:
    k_tau = w.value("k_tau", 5.34, "Shear buckling factor, no stiffeners", EN_1993_1_5("A.3"))
    return web_buckling(w.sheet, w["h_w"], w["t_w"], w["f_yw"], k_tau, False, at=w.at)


# These take more than one formula, and no load has a part in them.
RESISTANCES: dict[str, Callable[[Working], Quantity]] = {
    "F_Rd": _wheel,
    "F_s_Rd": _support,
    "F_e_Rd": _end_plate,
    "V_bw_Rd": _buckling,
}
