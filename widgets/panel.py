"""The dashboard: the form beside the summary, and the buttons that save."""

from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import ipywidgets as w

from calcs.core.errors import InputError
from calcs.core.files import write_whole
from calcs.core.topic import inputs_file
from calcs.report.as_csv import to_csv
from calcs.report.as_html import COLOURS, banner, figure_html, literal, prose, summary_html
from calcs.report.record import summary_record
from widgets import session
from widgets.form import Form
from widgets.study import study, variables

if TYPE_CHECKING:
    from widgets.live import LiveSheet

_STYLE = """<style>
.liitto-panel .widget-html, .liitto-panel .widget-html-content { line-height: 1.25; height: auto; }
.liitto-panel .widget-html { margin: 0 2px; }
.liitto-panel .widget-toggle-button { height: 22px; line-height: 22px; padding: 0 6px; }
.liitto-panel .widget-box, .liitto-panel .widget-html { overflow-x: hidden; }
.liitto-field { flex: 0 0 auto; font-size: 12px; padding-top: 3px; }
.liitto-field .widget-html { align-self: center; font-size: 12px; }
.liitto-field > .widget-html { align-self: start; }
.liitto-field .widget-box { overflow: hidden; }
.liitto-field code { color: #7a8491; font-size: 11px; }
.liitto-table .widget-text, .liitto-table input[type="text"] { height: 22px; font-size: 11px; }
.liitto-table input[type="text"] { padding: 0 3px; }
.liitto-table .widget-button { line-height: 20px; }
.liitto-table code { font-size: 11px; }
.liitto-working { opacity: 0.4; }
.liitto-summary { contain: strict; }
</style>"""


class Panel:
    def __init__(self, live: "LiveSheet", notebook: Path | None) -> None:
        self.live, self.notebook = live, notebook
        self.form = Form(live._topic.inputs, live._given, live._change)
        self.summary = w.HTML(layout=w.Layout(flex="1 1 0", overflow="auto"))
        self.summary.add_class("liitto-summary")
        self.message, self.last_good = w.HTML(layout=w.Layout(flex="0 0 auto")), ""
        buttons = [
            self._button("Save inputs", "A file that -f reads", self._save_inputs),
            self._button("Save PDF", "The sheet for the current inputs", self._save_pdf),
            self._button("Confirm *", "The example's values are right here", self._confirm),
        ]
        if live._sheet and live._sheet.spreadsheet:
            buttons.append(self._button("Save CSV", "The full table of results", self._save_csv))
        self.variable = w.Dropdown(layout=w.Layout(width="auto", flex="20 1 0", min_width="0"))
        tools = [self._button("Plot against", "Utilisations across this input's range", self._plot)]
        tools.append(self.variable)
        if live._topic.size:
            tools.append(self._button("Size", "Find the lightest design that passes", self._size))
        rows = [w.HBox(row, layout=w.Layout(flex="0 0 auto")) for row in (tools, buttons)]
        left = w.VBox(
            [*self.form.children, *rows, self.message],
            layout=w.Layout(flex="0 0 370px"),
        )
        self.working = w.HTML(layout=w.Layout(flex="0 0 auto"))
        right = w.VBox(
            [self.form.tables, self.working, self.summary],
            layout=w.Layout(flex="1 1 0", min_width="0", padding="0 0 0 8px"),
        )
        self.box = w.HBox([w.HTML(_STYLE), left, right], layout=w.Layout(height="520px"))
        self.box.add_class("liitto-panel")
        live._watchers.append(self.update)
        self.update()

    def update(self) -> None:
        if self.live._waiting:
            self.working.value = "<b>Working…</b> These results are for earlier inputs."
            self.summary.add_class("liitto-working")
            return
        sheet, problems = self.live._sheet, self.live._problems
        if problems or sheet is None:
            causes = literal(str(InputError(problems))).replace("\n", "<br>")
            stale = banner(
                "STALE", f"These results are for earlier inputs.<br>{causes}", COLOURS["fail"]
            )
            self.summary.value = f'{stale}<div style="opacity:0.25">{self.last_good}</div>'
        else:
            self.summary.value = self.last_good = summary_html(summary_record(sheet), compact=True)
        self.form.mark(sheet.inputs if sheet else None, problems)
        self.message.value = self.working.value = ""
        self.summary.remove_class("liitto-working")
        if sheet and (labels := tuple(variables(sheet.inputs))) != self.variable.options:
            chosen, self.variable.options = self.variable.value, labels
            self.variable.value = chosen if chosen in labels else next(iter(labels), None)

    def _button(self, label: str, tooltip: str, action: Callable[[], str]) -> w.Button:
        def clicked(_: w.Button) -> None:
            self.message.value = "Working…"
            try:
                self.message.value = action()
            except InputError as error:
                self.message.value = f"Not done. {literal(str(error))}"

        button = w.Button(
            description=label, tooltip=tooltip, layout=w.Layout(width="auto", flex="1 0 auto")
        )
        button.on_click(clicked)
        return button

    def _confirm(self) -> str:
        assumed = self.live.sheet.inputs.assumed()
        self.live._change({name: self.live.sheet.inputs.written()[name] for name in assumed})
        self.live._catch_up()
        return f"{len(assumed)} values now count as your own."

    def _plot(self) -> str:
        from calcs.drawing.study import curves

        svg = curves(*study(self.live._with, self.live.sheet.inputs, self.variable.value))
        picture = figure_html(svg, "The other inputs are held as they stand.")
        self.summary.value = picture + self.last_good
        return ""

    def _size(self) -> str:
        changes = self.live._topic.sized(self.live._given)
        record = summary_record(self.live._with(changes), pictures=False)
        if record["verdict"] != "pass":
            return (
                f"No design passes, so nothing is changed. The nearest: {prose(record['headline'])}"
            )
        self.live._change(changes)
        self.live._catch_up()
        for name, raw in changes.items():
            self.form.fields[name].put(raw)
        return f"Sized: {literal(', '.join(changes))}."

    def _save_inputs(self) -> str:
        return self._write(".yaml", inputs_file(self.live.sheet).encode())

    def _save_csv(self) -> str:
        return self._write(".csv", to_csv(self.live.sheet))

    def _save_pdf(self) -> str:
        from calcs.report.pdf import make_pdf

        record = self.live._current_record()
        if "problems" in record:
            raise InputError(record["problems"])
        cells = session.notebook_cells(self.live._topic, self.notebook)
        return self._write(".pdf", make_pdf(record, cells))

    def _write(self, suffix: str, data: bytes) -> str:
        """Beside the notebook, under its name and never over an earlier file."""
        base = self.notebook or Path(self.live._topic.name)
        paths = (base.with_name(f"{base.stem}{f'-{n}' * (n > 1)}{suffix}") for n in count(1))
        path = next(path for path in paths if not path.exists())
        write_whole(path, data)
        return f"Saved <b>{literal(path.name)}</b> beside this notebook."
