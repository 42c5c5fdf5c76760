"""The liitto command. Each command imports what it needs, so that none waits for the rest."""

import io
import os
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from calcs.core.errors import InputError
from calcs.core.version import __version__

if TYPE_CHECKING:
    from calcs.core.topic import Topic

Pairs = tuple[tuple[str, str], ...]
EXIT_STATUS = {"pass": 0, "none": 0, "fail": 1, "incomplete": 1}


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # a Windows pipe has no Greek
                stream.reconfigure(errors="replace")
        # jsonschema spends over a second on a grammar for addresses, which notebooks do not need.
        sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(f"Bad input\n{error}", err=True)
            ctx.exit(2)


@click.group(cls=_Commands)
@click.version_option(__version__, prog_name="liitto")
def main() -> None:
    """Calculation sheets for composite structures.

    Exit status: 0 pass or no checks, 1 fail or incomplete, 2 bad input.
    """


def _takes_inputs(command: Callable[..., None]) -> Callable[..., None]:
    pairs = click.option(
        "-p", "pairs", nargs=2, multiple=True, metavar="NAME VALUE",
        help="One input, which overrides the file's. `liitto list TOPIC` shows them all.",
    )  # fmt: skip
    files = click.option(
        "-f", "files", multiple=True, type=click.Path(path_type=Path), metavar="FILE",
        help="Inputs from YAML, TOML, JSON or a Liitto PDF. A later file overrides an earlier.",
    )  # fmt: skip
    return pairs(files(command))


def _given(topic: "Topic", pairs: Pairs, files: tuple[Path, ...]) -> dict[str, object]:
    from calcs.core.topic import overlaid

    names = [name for name, _ in pairs]
    if twice := {name: "it is given twice" for name in names if names.count(name) > 1}:
        raise InputError(twice)
    given: dict[str, object] = {}
    for changes in (*map(topic.load, files), topic.located(dict(pairs), Path())):
        given = overlaid(given, changes)
    return given


@main.command("list")
@click.argument("name", metavar="[TOPIC]", required=False)
def list_(name: str | None) -> None:
    """List the topics, or one topic's inputs."""
    from calcs import topics
    from calcs.report.reference import inputs_text

    if name:
        click.echo(inputs_text(topics.find(name)))
        return
    for topic in map(topics.find, topics.names()):
        click.echo(f"{topic.name:20}{topic.summary}")


@main.command()
@click.argument("name", metavar="TOPIC")
@_takes_inputs
@click.option("--json", "as_json", is_flag=True, help="Print every value and check as JSON.")
@click.option(
    "--csv", type=click.Path(path_type=Path), metavar="OUT.csv",
    help="Write the topic's full table of results, where it has one.",
)  # fmt: skip
def check(
    name: str, pairs: Pairs, files: tuple[Path, ...], as_json: bool, csv: Path | None
) -> None:
    """Print the verdict, with no notebook and no PDF."""
    from calcs import topics
    from calcs.core.files import write_whole
    from calcs.report.as_csv import to_csv
    from calcs.report.as_json import to_json
    from calcs.report.as_text import summary_text
    from calcs.report.record import summary_record

    topic = topics.find(name)
    result = topic.run(_given(topic, pairs, files))
    if csv:
        write_whole(csv, to_csv(result))
    click.echo(to_json(result) if as_json else summary_text(summary_record(result, pictures=False)))
    sys.exit(EXIT_STATUS[result.verdict])


@main.command()
@click.argument("source", metavar="TOPIC|NOTEBOOK")
@_takes_inputs
@click.option(
    "-o", "output", type=click.Path(path_type=Path), metavar="OUT.pdf",
    help="Where to write; by default, the topic's or notebook's name in this folder.",
)  # fmt: skip
def sheet(source: str, pairs: Pairs, files: tuple[Path, ...], output: Path | None) -> None:
    """Run a notebook with papermill and print its PDF."""
    from calcs.report import notebooks, runner

    own = notebooks.read_notebook(Path(source)) if source.lower().endswith(".ipynb") else None
    output = output or Path(f"{Path(source).stem}.pdf")
    if output.suffix.lower() != ".pdf":
        raise InputError({"-o": f"{output} must end in .pdf"})
    with runner.Kernel(Path(source).absolute().parent if own else Path.cwd()) as kernel:
        from calcs import topics
        from calcs.core.files import write_whole
        from calcs.core.topic import RESERVED
        from calcs.report.as_text import verdict_line
        from calcs.report.pdf import make_pdf, stored_record

        topic = topics.find(own["metadata"]["liitto"]["topic"] if own else source)
        given = _given(topic, pairs, files)
        if not own:
            topic.read(given)
        elif unknown := topic.inputs.unknown(given.keys() - RESERVED):
            raise InputError(unknown)
        notebook = own or notebooks.read_notebook(notebooks.shipped(topic.name))
        cells = kernel.execute(notebook, given)
    record = stored_record(cells)
    write_whole(output, make_pdf(record, cells))
    click.echo("\n".join([verdict_line(record), *record["warnings"], f"Wrote {output}"]))
    sys.exit(EXIT_STATUS[record["verdict"]])


@main.command()
@click.argument("name", metavar="TOPIC")
@click.argument("table", metavar="CASES", type=click.Path(path_type=Path))
@click.option("-o", "folder", required=True, type=click.Path(path_type=Path), metavar="FOLDER")
@click.option(
    "--jobs", type=click.IntRange(1, 64), default=min(os.cpu_count() or 1, 4), metavar="N",
    help="Kernels to run at once; by default one a core, up to 4.",
)  # fmt: skip
@click.option("--no-pdf", is_flag=True, help="Write the summaries only, with no kernel.")
def batch(name: str, table: Path, folder: Path, jobs: int, no_pdf: bool) -> None:
    """Run each row of a CSV or xlsx table, and write a PDF a row and a summary to FOLDER.

    The header names the inputs, and may hold a `name` column. A rerun prints only what changed.
    """
    from calcs import topics
    from calcs.report.batch.cases import read_cases
    from calcs.report.batch.run import run_batch, strays
    from calcs.report.batch.summary import FILES

    topic = topics.find(name)
    cases = read_cases(topic, table)
    if any((folder / file).exists() and table.samefile(folder / file) for file in FILES):
        raise InputError({str(table): "the summary would replace it; choose another folder"})
    try:
        with click.progressbar(length=len(cases), show_pos=True, file=sys.stderr) as bar:
            outcomes = run_batch(topic, cases, folder, 0 if no_pdf else jobs, lambda: bar.update(1))
    except OSError as error:
        raise InputError({str(error.filename): f"cannot be written: {error.strerror}"}) from None
    except KeyboardInterrupt:
        click.echo("Stopped. Run the same command again to do the rest.", err=True)
        sys.exit(130)
    for outcome in outcomes:
        if outcome.error:
            click.echo(outcome.error, err=True)
    if others := strays(cases, folder):
        listed = ", ".join(others[:5]) + f" and {len(others) - 5} more" * (len(others) > 5)
        click.echo(f"No row of this table made these, which may be out of date: {listed}", err=True)
    counts = Counter(outcome.verdict for outcome in outcomes)
    tally = ", ".join(f"{number} {verdict}" for verdict, number in counts.items())
    click.echo(f"{tally}. See {folder / FILES[0]}")
    sys.exit(max(EXIT_STATUS.get(verdict, 2) for verdict in counts))


@main.command()
@click.argument("name", metavar="TOPIC")
@_takes_inputs
@click.option("--json", "as_json", is_flag=True, help="Print the answer's sheet as `check` does.")
@click.option(
    "-o", "output", type=click.Path(path_type=Path), metavar="OUT.yaml",
    help="Write the answer to a file, and not to standard output.",
)  # fmt: skip
def size(
    name: str, pairs: Pairs, files: tuple[Path, ...], as_json: bool, output: Path | None
) -> None:
    """Find the lightest design that passes every check, and print it as an input file."""
    from calcs import topics
    from calcs.core.files import write_whole
    from calcs.core.topic import inputs_file, overlaid
    from calcs.report.as_json import to_json
    from calcs.report.as_text import sizing_text
    from calcs.report.record import summary_record

    topic = topics.find(name)
    if output and output.suffix.lower() not in (".yaml", ".yml"):
        raise InputError({"-o": f"{output} must end in .yaml"})
    given = _given(topic, pairs, files)
    changes = topic.sized(given)
    result = topic.run(overlaid(given, changes))
    passes = result.verdict == "pass"
    click.echo(sizing_text(summary_record(result, pictures=False), changes), err=True)
    if passes and output:
        write_whole(output, inputs_file(result).encode())
    if as_json:
        click.echo(to_json(result))
    elif passes and not output:
        click.echo(inputs_file(result).encode(), nl=False)
    sys.exit(0 if passes else 1)


@main.command(context_settings={"ignore_unknown_options": True})
@click.argument("arguments", metavar="[FOLDER] [JUPYTERLAB OPTIONS]", nargs=-1)
def lab(arguments: tuple[str, ...]) -> None:
    """Copy the notebooks to FOLDER, never over your own, and open JupyterLab there.

    FOLDER is liitto-notebooks by default.
    """
    from calcs.report import notebooks

    named = bool(arguments) and not arguments[0].startswith("-")
    folder = Path(arguments[0] if named else "liitto-notebooks")
    try:
        click.echo(f"Copied {len(notebooks.copy_to(folder))} new files to {folder}")
    except OSError as error:
        raise InputError({str(folder): f"cannot be written: {error.strerror}"}) from None
    command = [sys.executable, "-m", "jupyterlab", "--LabApp.default_url=/lab/tree/index.ipynb"]
    server = subprocess.Popen([*command, *arguments[named:]], cwd=folder)
    while server.returncode is None:
        try:
            server.wait()
        except KeyboardInterrupt:  # JupyterLab gets it too, and asks before it stops
            continue
    sys.exit(server.returncode)
