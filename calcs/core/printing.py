"""SymPy printers that write an expression as text, LaTeX or Typst, with or without its values."""

import re
from collections.abc import Mapping
from typing import ClassVar

import sympy
from sympy.printing.printer import Printer

from calcs.core.expression import Chain, Constant, Operation, UnitName
from calcs.core.numbers import DIGITS, figures
from calcs.core.symbols import GREEK, symbol
from calcs.core.units import Quantity, spell, typeset

SUM, PRODUCT, FRACTION, POWER, ATOM = range(5)
_LEVELS = {"+": SUM, "-": SUM, "neg": SUM, "*": PRODUCT, "/": FRACTION, "**": POWER}


class TextPrinter(Printer):
    """Plain text. The other printers change the notation and keep the bracketing."""

    stacked = False  # whether a fraction bar and a raised power group their parts
    forms: ClassVar[dict[str, str]] = {
        "()": "({})", "+": "{} + {}", "-": "{} - {}", "neg": "-{}", "*": "{} · {}", "/": "{} / {}",
        "**": "{}^{}", "sqrt": "sqrt({})", "abs": "abs({})", "ceil": "ceil({})",
        "floor": "floor({})", "call": "{}({})", "e": "{}e{}", "pi": "π", "digits": "{}",
        "unit": "{}", "gap": " ", "<=": "≤", "<": "<", ">=": "≥", ">": ">",
    }  # fmt: skip

    def __init__(self, values: Mapping[str, Quantity] | None = None, digits: int = DIGITS) -> None:
        super().__init__()
        self.values, self.digits = values or {}, digits

    def name(self, name: str) -> str:
        return name.rstrip("_")

    def amount(self, value: Quantity) -> str:
        return self.with_unit(
            self.number(figures(value.magnitude, self.digits)), spell(value.units)
        )

    def number(self, text: str) -> str:
        if text.startswith("-"):
            return self.forms["neg"].format(self.number(text[1:]))
        mantissa, power = re.split("e|$", text.lower())[:2]
        digits = self.forms["digits"].format(mantissa)
        return self.forms["e"].format(digits, int(power)) if power else digits

    def with_unit(self, number: str, spelling: str) -> str:
        gap = "" if spelling == "deg" else self.forms["gap"]
        return number + gap + self.unit(spelling) if spelling else number

    def unit(self, spelling: str) -> str:
        return self.forms["unit"].format(typeset(spelling))

    def _print_Symbol(self, node: sympy.Symbol) -> str:
        if isinstance(node, Constant):
            return self.forms["pi"] if node.name == "pi" else self.number(node.name)
        if isinstance(node, UnitName):
            return self.unit(node.name)
        value = self.values.get(node.name)
        return self.name(node.name) if value is None else self.amount(value)

    def _print_Chain(self, node: Chain) -> str:
        text: str = self._print(node.args[0].operands[0])
        for link in node.args:
            text += f" {self.forms[link.operator]} {self._print(link.operands[1])}"
        return text

    def _print_Operation(self, node: Operation) -> str:
        operator, first, last = node.operator, node.operands[0], node.operands[-1]
        if operator in ("+", "-"):
            parts = [self._print(first), self._grouped(last, PRODUCT)]
        elif operator == "neg":
            parts = [self._grouped(first, PRODUCT)]
        elif operator == "*" and isinstance(last, UnitName) and isinstance(first, Constant):
            return self.with_unit(self._print(first), last.name)
        elif operator == "*":
            parts = [self._grouped(first, PRODUCT), self._grouped(last, PRODUCT)]
        elif operator == "/" and not self.stacked:
            parts = [self._grouped(first, PRODUCT), self._grouped(last, POWER)]
        elif operator == "**":
            parts = [self._grouped(first, ATOM), self._exponent(last)]
        else:
            parts = [self._print(operand) for operand in node.operands]
        if operator in self.forms:
            return self.forms[operator].format(*parts)
        return self.forms["call"].format(operator, ", ".join(parts))

    def _exponent(self, node: sympy.Expr) -> str:
        return self._grouped(node, SUM if self.stacked else ATOM)

    def _grouped(self, node: sympy.Expr, level: int) -> str:
        text: str = self._print(node)
        return self.forms["()"].format(text) if self._level(node) < level else text

    def _level(self, node: sympy.Expr) -> int:
        if isinstance(node, Operation):
            return _LEVELS.get(node.operator, ATOM)
        if isinstance(node, Constant):
            return PRODUCT if "e" in node.name.lower() else ATOM
        value = None if isinstance(node, UnitName) else self.values.get(node.name)
        if value is None:
            return ATOM
        if value.magnitude < 0:
            return SUM
        return PRODUCT if spell(value.units) or "e" in figures(value.magnitude) else ATOM


class LatexPrinter(TextPrinter):
    """For MathJax."""

    stacked = True
    forms: ClassVar[dict[str, str]] = TextPrinter.forms | {
        "()": r"\left({}\right)", "*": r"{} \cdot {}", "/": r"\dfrac{{{}}}{{{}}}",
        "**": "{{{}}}^{{{}}}", "sqrt": r"\sqrt{{{}}}", "abs": r"\left|{}\right|",
        "ceil": r"\left\lceil {}\right\rceil ", "floor": r"\left\lfloor {}\right\rfloor ",
        "call": r"\operatorname{{{}}}\left({}\right)", "e": r"{} \cdot 10^{{{}}}", "pi": r"\pi ",
        "gap": r"\,", "<=": r"\le", "<": r"\lt", ">=": r"\ge", ">": r"\gt",
    }  # fmt: skip
    _commands: ClassVar[dict[int, str]] = {
        ord(letter): f"\\{name} " for name, letter in GREEK.items()
    } | {ord("ε"): r"\varepsilon ", ord("φ"): r"\varphi "}

    def name(self, name: str) -> str:
        parts = symbol(name)
        base = parts.base if len(parts.base) == 1 else rf"\mathrm{{{parts.base}}}"
        base = (rf"\bar{{{base}}}" if parts.bar else base) + "'" * parts.prime
        subscript = rf"_{{\mathrm{{{parts.subscript}}}}}" if parts.subscript else ""
        return (parts.prefix + base + subscript).translate(self._commands)

    def with_unit(self, number: str, spelling: str) -> str:
        text = super().with_unit(number, spelling)
        return f"{{{text}}}" if spelling else text  # MathJax breaks no line within braces

    def unit(self, spelling: str) -> str:
        text = re.sub(r"(?<=[a-zA-Z])([0-9.]+)", r"^{\1}", spelling).replace("*", r"\,")
        text = re.sub(r"^1/([a-zA-Z]+)$", r"\1^{-1}", text)
        text = text.replace("degC", r"{}^{\circ}C").replace("deg", r"{}^{\circ}")
        return r"\mathrm{" + text.replace("%", r"\%") + "}"

    def _exponent(self, node: sympy.Expr) -> str:
        return super()._exponent(node).replace(r"\dfrac", r"\frac")


class TypstPrinter(TextPrinter):
    """For the PDF."""

    stacked = True
    forms: ClassVar[dict[str, str]] = TextPrinter.forms | {
        "*": "{} dot {}", "/": "display(frac({}, {}))", "**": "attach({}, tr: {})",
        "call": 'op("{}")({})', "e": "{} dot 10^({})", "unit": '"{}"', "gap": " thin ",
    }  # fmt: skip

    def name(self, name: str) -> str:
        parts = symbol(name)
        base = parts.base if len(parts.base) == 1 else f'"{parts.base}"'
        base = (f"macron({base})" if parts.bar else base) + "'" * parts.prime
        subscript = f'_"{parts.subscript}"' if parts.subscript else ""
        return f"{parts.prefix} {base}{subscript}".strip()

    def number(self, text: str) -> str:
        return super().number(text).replace("nan", '"undefined"').replace("inf", "oo")

    def unit(self, spelling: str) -> str:
        return "degree" if spelling == "deg" else super().unit(spelling)

    def _exponent(self, node: sympy.Expr) -> str:
        return super()._exponent(node).replace("display(", "script(")
