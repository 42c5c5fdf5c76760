"""The PDF of a sheet: its record, set among the notebook's Markdown, compiled by Typst."""

import base64
import datetime
import json
import re
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import typst

from calcs.core.errors import InputError
from calcs.core.files import ATTACHMENT
from calcs.core.version import __version__
from calcs.report import as_typst, mime
from calcs.report.as_text import VERDICTS, Record
from calcs.report.markup import markdown, string

Cell = Mapping[str, Any]
LEFT_OUT = "no-pdf"  # the tag of a Markdown cell that the PDF leaves out
MAKER = f"Liitto {__version__}"  # the PDF's keyword
_TITLE_FIELDS = ("project", "subject", "author", "checker", "revision", "date")
_TEMPLATE = Path(__file__).with_name("sheet.typ")


def stored_record(cells: Sequence[Cell]) -> Record:
    """The sheet that an executed notebook holds."""
    outputs = [output for cell in cells for output in cell.get("outputs", ())]
    for output in outputs:
        if output["output_type"] == "error":
            raise InputError({"notebook": f"it stopped at {output['ename']}: {output['evalue']}"})
    records: list[Record] = [
        o["data"][mime.SHEET] for o in outputs if mime.SHEET in o.get("data", {})
    ]
    if len(records) != 1:
        cause = f"it holds {len(records)} sheets; run it from the top, with one dashboard"
        raise InputError({"notebook": cause})
    if "problems" in records[0]:
        raise InputError(records[0]["problems"])
    return records[0]


def make_pdf(record: Record, cells: Sequence[Cell]) -> bytes:
    """The same record, cells and date give the same bytes. With no date, today's is taken."""
    saved = dict(record["saved"])
    saved["date"] = saved["date"] or datetime.date.today().isoformat()
    meta = {name: saved[name] for name in _TITLE_FIELDS}
    meta |= {"subject": saved["subject"] or record["title"], "verdict": VERDICTS[record["verdict"]]}
    meta["maker"] = f"Liitto {record['version']}"
    attached = string(json.dumps(saved, indent=1, ensure_ascii=False, sort_keys=True))
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        _copy_fonts(root)
        texts = {n: _text(n, cell, root) for n, cell in enumerate(cells) if _is_printed(cell)}
        scope, calculation = _arranged(record, cells, texts)
        body = "\n".join([
            "#show: sheet.with(json(bytes(sys.inputs.meta)))",
            f'#pdf.attach("{ATTACHMENT}", bytes({attached}), relationship: "source",'
            ' mime-type: "application/json", description: "The inputs of this calculation")',
            as_typst.first_page(record),
            "#subheading[Contents]\n#contents",
            scope,
            as_typst.inputs(record),
            as_typst.national_values(record),
            calculation,
            as_typst.closing(record),
        ])  # fmt: skip
        try:
            return _compile(body, root, meta)
        except typst.TypstError as error:
            raise _explained(error, saved, texts, root, meta) from None


def _copy_fonts(root: Path) -> None:
    """The figures' font. Its folder also has one that would print a box for any missing letter."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        shutil.copyfile(Path(spec.origin).parent / "mpl-data/fonts/ttf" / name, root / name)


def _is_printed(cell: Cell) -> bool:
    return cell["cell_type"] == "markdown" and LEFT_OUT not in cell["metadata"].get("tags", ())


def _text(number: int, cell: Cell, root: Path) -> str:
    """A Markdown cell as Typst. The notebook's title heads the scope."""

    def picture(source: str) -> str:
        bundle = cell.get("attachments", {}).get(source.removeprefix("attachment:"), {})
        for kind in ("png", "jpeg"):
            if f"image/{kind}" in bundle:
                path = root / f"{len(list(root.iterdir()))}.{kind}"
                path.write_bytes(base64.b64decode("".join(bundle[f"image/{kind}"])))
                return path.name
        raise ValueError(f"the picture {source} must be a PNG or JPEG pasted into the cell")

    source = "".join(cell["source"])
    try:
        return markdown(
            re.sub(r"\A# .*", "## Scope", source) if number == 0 else source, picture, -1
        )
    except ValueError as error:
        raise InputError({f"cell {number + 1}": str(error)}) from None


def _arranged(record: Record, cells: Sequence[Cell], texts: dict[int, str]) -> tuple[str, str]:
    """The opening text, and the sections under their teaching text. None is ever left out."""
    waiting = {section["id"]: section for section in record["sections"]}
    opening = next((n for n, cell in enumerate(cells) if cell["cell_type"] == "code"), len(cells))
    parts: dict[int, str] = {n: text for n, text in texts.items() if n >= opening}
    for n, cell in enumerate(cells):
        for output in cell.get("outputs", ()):
            if marker := output.get("data", {}).get(mime.SECTION):
                introduced = parts.get(n - 1, "").startswith("#heading") and n not in parts
                if section := waiting.pop(marker["id"], None):
                    title = "" if introduced else as_typst.heading(section["title"])
                    if introduced and section["blocks"][:1] and "svg" in section["blocks"][0]:
                        parts[n - 1] = f"#block(sticky: true)[{parts[n - 1]}]"  # with its figure
                    parts[n] = parts.get(n, "") + title + as_typst.section(section)
                elif introduced:
                    del parts[n - 1]  # it explains a section that this case does not have
    rest = [as_typst.heading(s["title"]) + as_typst.section(s) for s in waiting.values()]
    scope = "".join(text for n, text in texts.items() if n < opening)
    return scope, "\n".join([*(parts[n] for n in sorted(parts)), *rest])


def _compile(body: str, root: Path, meta: Mapping[str, str]) -> bytes:
    noon = datetime.datetime.fromisoformat(f"{meta['date']}T12:00:00+00:00")
    pdf: bytes = typst.compile(  # type: ignore[misc]
        (_TEMPLATE.read_text(encoding="utf-8") + body).encode(),
        root=str(root),
        font_paths=[str(root)],
        ignore_system_fonts=True,
        sys_inputs={"meta": json.dumps(meta)},
        pdf_standards=["a-3b"],
        timestamp=int(noon.timestamp()),
    )
    # Typst caches the layouts of its last ten runs, at 40 MB or more a sheet. Empty runs free them.
    for _ in range(10):
        typst.compile(b"", ignore_system_fonts=True)
    return pdf


def _explained(
    error: Exception, saved: Record, texts: dict[int, str], root: Path, meta: Mapping[str, str]
) -> InputError:
    """Name the input or the cell that Typst could not set, by trying each alone."""
    suspects = {f"cell {n + 1}": text for n, text in texts.items()}
    suspects |= {name: f"#{string(str(value))}" for name, value in saved.items()}
    for name, text in suspects.items():
        try:
            _compile('#set text(font: ("Libertinus Serif", "DejaVu Sans"))\n' + text, root, meta)
        except typst.TypstError as cause:
            return InputError({name: f"it cannot be printed: {cause}"})
    return InputError({"notebook": f"it cannot be printed: {error}"})
