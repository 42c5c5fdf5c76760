"""Run a table of cases. The folder's own PDFs say what is done, so a rerun needs no record."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from calcs.core.errors import InputError
from calcs.core.files import UNFINISHED
from calcs.core.topic import Topic, saved_inputs
from calcs.report import notebooks
from calcs.report.batch.cases import Case
from calcs.report.batch.printing import Job, Printers, is_current
from calcs.report.batch.summary import FILES, Outcome, write_summaries

OUTDATED = "outdated"


def run_batch(
    topic: Topic, cases: list[Case], folder: Path, jobs: int, progress: Callable[[], None]
) -> list[Outcome]:
    """With no `jobs`, no PDF is printed and no kernel is started."""
    folder.mkdir(parents=True, exist_ok=True)
    for path in (*folder.glob(UNFINISHED.format("*")), *(folder / name for name in FILES)):
        path.unlink(missing_ok=True)
    printers = Printers(notebooks.read_notebook(notebooks.shipped(topic.name)), jobs)
    outcomes = [Outcome(case.name, error=case.fault) for case in cases]

    def done(index: int, error: InputError | None) -> None:
        if error:
            outcomes[index] = Outcome(cases[index].name, error=cases[index].located(error))
        progress()

    try:
        for index, case in enumerate(cases):
            path, current, error = folder / case.file, False, None
            if not case.fault:
                try:
                    sheet = topic.run(case.given)
                    current = is_current(path, saved_inputs(sheet))
                    outcomes[index] = Outcome.of(
                        case.name, sheet, case.file * bool(jobs or current)
                    )
                except InputError as refusal:
                    error = refusal
                except Exception as fault:  # one row must not stop the rest
                    error = InputError({"sheet": f"it stopped at {type(fault).__name__}: {fault}"})
            if path.is_file() and not current:  # it must not be taken for this row's sheet
                (folder / OUTDATED).mkdir(exist_ok=True)
                path.replace(folder / OUTDATED / path.name)
            if jobs and not (case.fault or error or current):
                printers.submit(Job(case.given, path, partial(done, index)))
            else:
                done(index, error)
    except BaseException:
        printers.close(finish=False)
        raise
    printers.close(finish=True)
    write_summaries(outcomes, folder)
    return outcomes


def strays(cases: list[Case], folder: Path) -> list[str]:
    """The folder's PDFs that belong to no row. They stay, since another table may own them."""
    own = {case.file.casefold() for case in cases}
    return sorted(path.name for path in folder.glob("*.pdf") if path.name.casefold() not in own)
