"""The house style, and the step from a matplotlib figure to repeatable SVG."""

import html
import io
import re
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from calcs.core.symbols import runs, symbol

INK, FAINT = "#1c2430", "#8a93a0"
STEEL, CONCRETE, ACCENT, TINT, WARM = "#4d5b6e", "#e7e5e0", "#1f5f9e", "#bcd5ec", "#b5451b"
GREEN, OCHRE, PLATE, GRID = "#3d8361", "#a07a16", "#eceef1", "#e3e6ea"
WIDTH = 176.0  # mm, the text width of a sheet
FONT = 7.0  # pt

_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": FONT,
    "text.parse_math": False,
    "text.color": INK,
    "svg.fonttype": "none",
    "svg.hashsalt": "liitto",
    "axes.edgecolor": FAINT,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": FONT + 1,
    "grid.color": GRID,
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.4,
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "xtick.color": FAINT,
    "ytick.color": FAINT,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
}
P = ParamSpec("P")


class Page(Figure):
    """`labels` go straight into the SVG, on top, since matplotlib is slow to lay text out."""

    def __init__(self, height: float, width: float) -> None:
        super().__init__(figsize=(width / 25.4, height / 25.4), facecolor="white")
        self.labels: list[str] = []

    def label(
        self, x: float, y: float, text: str, ha: str, color: str = INK, size: float = FONT,
        weight: str = "normal",
    ) -> None:  # fmt: skip
        """One line, centred on the height y. Places are in mm from the lower left corner."""
        across, down = x * 72 / 25.4, (self.get_figheight() - y / 25.4) * 72 + 0.3 * size
        anchor = {"left": "start", "center": "middle", "right": "end"}[ha]
        style = f"font-size: {size}px; font-family: 'DejaVu Sans'; font-weight: {weight}"
        self.labels.append(
            f'<text x="{across:.2f}" y="{down:.2f}" style="{style}; text-anchor: {anchor}; '
            f'fill: {color}">{html.escape(text, quote=False)}</text>'
        )


def page(height: float, width: float = WIDTH) -> Page:
    """An empty figure, sized in millimetres."""
    return Page(height, width)


def drawing(build: Callable[P, Figure]) -> Callable[P, str]:
    """Build a figure in the house style and give its SVG. In labels, `h_sc` gets its subscript."""

    @wraps(build)
    def draw(*args: P.args, **kwargs: P.kwargs) -> str:
        out = io.StringIO()
        with matplotlib.rc_context(_STYLE):
            figure = build(*args, **kwargs)
            # Straight to the backend: savefig would lay the figure out twice.
            metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
            FigureCanvasSVG(figure).print_svg(out, metadata=metadata)  # type: ignore[no-untyped-call]
        labels = figure.labels if isinstance(figure, Page) else []
        svg = out.getvalue().replace("</svg>", "".join(labels) + "</svg>")
        svg = svg[svg.index("<svg") :].replace(
            "'DejaVu Sans'", "'DejaVu Sans', Verdana, sans-serif"
        )
        return re.sub(r"\s*\n\s*", " ", re.sub(r"(?<=>)[^<>]+(?=</text>)", _subscripts, svg))

    return draw


def _subscripts(label: re.Match[str]) -> str:
    text = ""
    for kind, piece in runs(label[0]):
        if kind == "symbol":
            parts = symbol(piece)
            low = f'<tspan baseline-shift="-22%" font-size="78%">{parts.subscript}</tspan>'
            piece = parts.head + low
        text += piece
    return text
