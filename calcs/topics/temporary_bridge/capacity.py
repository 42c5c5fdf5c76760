"""The greatest axle load of this assembly, and the load chart of the kit."""

from functools import cache
from typing import NamedTuple

from calcs.core.blocks import Table
from calcs.core.numbers import TOLERANCE
from calcs.core.reading import GRAVITY
from calcs.core.units import from_si, quantity
from calcs.topics.temporary_bridge.checks import CHECKS, CROSSING, STRENGTH, items
from calcs.topics.temporary_bridge.crossing import Crossing, rounded_down
from calcs.topics.temporary_bridge.inputs import Inputs
from calcs.topics.temporary_bridge.report import Report
from calcs.topics.temporary_bridge.strip import Strip
from calcs.topics.temporary_bridge.working import Sweep

_CHART = (
    "Greatest axle load of this transport on the kit's assemblies, by strength alone. "
    "Sag, clearance, bearing pressure, fatigue and handling need each assembly's own sheet."
)


class Rating(NamedTuple):
    """The span in metres, and the axle load in newtons with what limits it."""

    modules: str
    span: float
    load: float
    limit: str

    @property
    def tonnes(self) -> float:
        return rounded_down(self.load / GRAVITY / 1e3)


def rating(crossing: Crossing, sweep: Sweep, sections: tuple[str, ...]) -> Rating:
    """No load is allowed where a check fails that no load has a part in."""
    strip, loaded = crossing.strip, items(sections)
    name = "-".join(strip.assembly.names)
    for item in (*CHECKS["section"], *CHECKS["deck"], *CHECKS["joints"]):
        if item not in loaded and not crossing.ratios(sweep, item).max() <= 1 + TOLERANCE:
            return Rating(name, strip.span, 0.0, item.criterion.title)
    scale, item = crossing.greatest_scale(loaded, sweep)
    return Rating(name, strip.span, scale * crossing.transport.heaviest, item.criterion.title)


def chart(inputs: Inputs) -> list[Rating]:
    ratings, sheet = [], inputs.new_sheet()
    for names in dict.fromkeys([*inputs.kit.assemblies, inputs.modules]):
        crossing = Crossing(Strip(sheet.scratch(), inputs, inputs.kit.assemble(names)))
        ratings.append(rating(crossing, crossing.sweep(), STRENGTH))
    return sorted(ratings, key=lambda found: found.span)


def capacity(report: Report) -> None:
    sheet, inputs = report.sheet, report.strip.inputs
    if not report.crossing.transport.loads:
        return
    report.section("capacity", "Greatest axle load")
    own = rating(report.crossing, report.sweep, CROSSING)
    sheet.value("Q_max", quantity(rounded_down(own.load / 1e3), "kN"), "Greatest axle load")
    sheet.value("m_Q_max", quantity(own.tonnes, "t"), "The same as a mass")
    sheet.highlight("Q_max", "m_Q_max")
    if own.load:
        sheet.note(
            "The axles behind the tractor are scaled together, until the heaviest is Q_max and "
            f"this check reaches 1: {own.limit}. Lifting, the crest and packing have no part in it."
        )
    else:
        sheet.warn(f"No axle load is allowed, since even the least does not pass: {own.limit}.")
    ratings = cache(lambda: chart(inputs))

    def draw() -> str:
        from calcs.drawing.modular_bridge import load_chart

        points = [(r.span, r.tonnes, r.modules, r.limit) for r in ratings()]
        wanted = report.crossing.transport.heaviest / GRAVITY / 1e3
        return load_chart(points, (own.span, own.tonnes), wanted)

    def table() -> Table:
        rows = [
            [r.modules, from_si(r.span, "m"), quantity(r.tonnes, "t"), r.limit] for r in ratings()
        ]
        return Table(
            "Load chart, by strength alone", ["Modules", "Span", "Axle load", "Limit"], rows
        )

    sheet.figure(_CHART, draw)
    sheet.spreadsheet = table
