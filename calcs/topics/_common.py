"""The inputs that every topic takes, and the declarations that several share."""

from collections.abc import Iterator
from typing import Any, ClassVar

from calcs.codes.annexes import AnnexChoice, Country, Overrides, build_annex, inapplicable
from calcs.codes.en1990.consequence import CONSEQUENCE_FACTORS
from calcs.core.inputs import Group, Inputs, When
from calcs.core.kinds import Amount, Choice
from calcs.core.sheet import Sheet

basis = Group("Basis")
YES_NO = Choice("no", "yes")


def millimetres(least: float, greatest: float, step: float, reach: float = 10) -> Amount:
    """A size by its slider. A typed one may be `reach` times the slider's greatest."""
    return Amount("mm", min(least, 1), reach * greatest, (least, greatest, step))


def answer(group: Group, default: str, meaning: str, when: When | None = None) -> Any:
    return group.optional(YES_NO, default, meaning, when=when)


def own_modulus(group: Group) -> Any:
    return group.optional(Amount("MPa", 5000, 60_000), "", "Secant modulus; the class's if empty")


def own_yield(group: Group) -> Any:
    return group.optional(Amount("MPa", 100, 1000), "", "Yield strength; the grade's if empty")


def consequences() -> Any:
    return basis.optional(Choice(*CONSEQUENCE_FACTORS), "CC2", "Consequence class")


class TopicInputs(Inputs):
    """For a topic that serves one kind of structure, named by `STRUCTURE`."""

    STRUCTURE: ClassVar[str] = "bridge"

    annex: Country = basis.optional(AnnexChoice(), "FI", "National choices")
    factors: dict[str, Any] | None = basis.optional(
        Overrides(), "", "Overrides, as gamma_V = 1.3; gamma_C = 1.5"
    )

    def kind_of_structure(self) -> str:
        return self.STRUCTURE

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if wrong := inapplicable(self.factors or {}, self.kind_of_structure()):
            yield "factors", f"{', '.join(wrong)} has no part in a {self.kind_of_structure()}"

    def impossible(self, **faults: tuple[object, str]) -> Iterator[tuple[str, str]]:
        """The conflicts of the inputs in use, from whether each is at fault, and the cause."""
        for name, (holds, cause) in faults.items():
            if holds and self.is_used(name):
                yield name, cause

    def new_sheet(self) -> Sheet:
        return Sheet(self, build_annex(self.annex, self.kind_of_structure(), self.factors or {}))


class EitherStructure(TopicInputs):
    """For a topic that serves both bridges and buildings."""

    structure: str = basis.optional(Choice("bridge", "building"), "bridge", "Kind of structure")

    def kind_of_structure(self) -> str:
        return self.structure
