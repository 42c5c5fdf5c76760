"""The inputs that the topics for buildings share."""

from typing import ClassVar

from calcs.topics._common import TopicInputs, consequences


class BuildingInputs(TopicInputs):
    STRUCTURE: ClassVar[str] = "building"

    consequence_class: str = consequences()
