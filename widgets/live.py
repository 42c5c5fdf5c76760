"""The sheet of a running notebook, and the outputs that follow it."""

import asyncio
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from IPython.display import display

from calcs import topics
from calcs.core.errors import InputError
from calcs.core.sheet import Sheet
from calcs.core.topic import Addition, Topic, overlaid
from calcs.core.units import Quantity
from calcs.report import as_html, as_text, mime
from calcs.report.record import Record, full_record
from widgets import session

REST = 0.35  # seconds without a change before the formulas follow
SLOW = 0.15  # seconds: a sheet that takes longer waits so long for a newer value
Bundle = dict[str, Any]


def dashboard(topic: str, namespace: Mapping[str, Any]) -> "LiveSheet":
    """Show a topic's dashboard for the notebook's parameters: `dashboard(topic, globals())`.

    Under papermill and nbval it shows the same summary with no widgets.
    """
    found, live = topics.find(topic), session.is_live()
    sheet = LiveSheet(found, session.parameters(found, namespace, live))
    if live:
        from widgets.panel import Panel

        display(Panel(sheet, session.notebook_path(namespace)).box)
    elif sheet._problems:
        raise InputError(sheet._problems)
    sheet._follow(lambda record: _summary(record, shown=not live))
    return sheet


class LiveSheet:
    """Made by `dashboard`. `live["P_Rd"]` is the value for the inputs as they now stand."""

    def __init__(self, topic: Topic, given: dict[str, object]) -> None:
        self._topic, self._given = topic, topic.located(given, Path())
        self._additions: dict[str, Addition] = {}
        self._sheet: Sheet | None = None  # the last good one
        self._problems: dict[str, str] = {}
        self._record: Record | None = None
        self._watchers: list[Callable[[], None]] = []
        self._outputs: list[_Output] = []
        self._timer: asyncio.TimerHandle | None = None
        self._waiting = False  # whether the inputs have changed since the last calculation
        self._took = 0.0  # the last calculation, in seconds
        self._calculate()

    @property
    def sheet(self) -> Sheet:
        """The current sheet. While an input is bad there is none."""
        self._catch_up()
        if self._problems or self._sheet is None:
            raise InputError(self._problems)
        return self._sheet

    def __getitem__(self, key: str) -> Quantity:
        return self.sheet[key]

    def show(self, section: str) -> None:
        """Show a section of the calculation here, and keep it current."""
        self._follow(lambda record: _section(record, section))

    def show_basis(self) -> None:
        """Show the national values that were used, and what the sheet does not cover."""
        self._follow(_basis)

    def add(self, title: str) -> Callable[[Addition], Addition]:
        """Decorate a function of the sheet to give it a section of its own, shown here.

        It runs again at each change. Its checks count in the verdict and are printed in the PDF.
        """

        def register(function: Addition) -> Addition:
            id = f"own.{function.__name__}"

            def add(sheet: Sheet) -> None:
                sheet.section(id, title)
                try:
                    function(sheet)
                except Exception as error:  # the engineer's code: it must show, and never pass
                    failures[:] = [error]
                    sheet.outside(id, title, "", f"`{type(error).__name__}: {error}`")

            failures: list[Exception] = []
            self._additions[id] = add
            self._calculate()
            self._refresh()
            if failures:
                raise failures[0]
            self.show(id)
            return function

        return register

    def _change(self, changes: Mapping[str, object]) -> None:
        """The dashboard follows at once, and the formulas when the changes stop.

        A slow sheet first says that it is working, and skips the values that a newer one replaces.
        """
        self._given, self._waiting = overlaid(self._given, changes), True
        if self._took > SLOW and self._later(SLOW, self._catch_up):
            for watcher in self._watchers:
                watcher()
        else:
            self._catch_up()

    def _catch_up(self) -> None:
        if self._waiting:
            try:
                self._calculate()
            finally:
                if not self._later(REST, self._refresh):
                    self._refresh()

    def _later(self, seconds: float, action: Callable[[], None]) -> bool:
        """Put an action in place of the one that waits. False if there is no event loop."""
        if self._timer:
            self._timer.cancel()
        try:
            self._timer = asyncio.get_running_loop().call_later(seconds, action)
        except RuntimeError:
            return False
        return True

    def _with(self, changes: Mapping[str, object]) -> Sheet:
        """The sheet as it would be after these changes, own checks included."""
        return self._topic.run(overlaid(self._given, changes), list(self._additions.values()))

    def _calculate(self) -> None:
        self._waiting, start = False, time.process_time()
        try:
            first, self._sheet = self._sheet is None, self._with({})
            self._took = 0.0 if first else time.process_time() - start  # the first parses the rules
            self._problems, self._record = {}, None
        except InputError as error:
            self._problems = error.problems
        except Exception as error:
            self._problems = {"calculation": f"it stopped at {type(error).__name__}: {error}"}
            raise  # after the old results are marked stale
        finally:
            for watcher in self._watchers:
                watcher()

    def _current_record(self) -> Record:
        self._catch_up()
        if self._problems:
            return {"problems": self._problems}
        self._record = self._record or full_record(self.sheet)
        return self._record

    def _follow(self, view: Callable[[Record], Bundle]) -> None:
        self._outputs.append(_Output(view, self._current_record()))

    def _refresh(self) -> None:
        for output in self._outputs:
            output.update(self._current_record())


class _Output:
    """One cell's output, which is sent again only if it changed."""

    def __init__(self, view: Callable[[Record], Bundle], record: Record) -> None:
        self.view, self.shown = view, view(record)
        self.handle = display(self.shown, raw=True, display_id=True)

    def update(self, record: Record) -> None:
        if (bundle := self.view(record)) != self.shown:
            self.shown = bundle
            if self.handle:
                self.handle.update(bundle, raw=True)


def _bundle(html: str, text: str) -> Bundle:
    return {"text/html": html, "text/plain": text}


_STALE = _bundle("<i>Not calculated: an input is bad.</i>", "Not calculated: an input is bad.")


def _summary(record: Record, shown: bool) -> Bundle:
    if "problems" in record or not shown:
        return {mime.SHEET: record, **_bundle("<span></span>", "")}
    return {
        mime.SHEET: record,
        **_bundle(as_html.summary_html(record), as_text.summary_text(record)),
    }


def _section(record: Record, id: str) -> Bundle:
    content = next((s for s in record.get("sections", ()) if s["id"] == id), None)
    if content:
        bundle = _bundle(as_html.section_html(content), as_text.section_text(content))
    else:
        absent = "This case has no such part."
        bundle = _STALE if "problems" in record else _bundle(f"<i>{absent}</i>", absent)
    return {mime.SECTION: {"id": id}, **bundle}


def _basis(record: Record) -> Bundle:
    if "problems" in record:
        return _STALE
    return _bundle(as_html.basis_html(record), as_text.basis_text(record))
