"""A record as HTML for JupyterLab. Styles are inline, so they survive export and sanitising."""

import base64
import html
from collections.abc import Callable, Iterable, Sequence

from calcs.core.symbols import runs, symbol
from calcs.report.as_text import STATUSES, VERDICTS, Record, notices

COLOURS = {
    "pass": "#1d7a46", "fail": "#c0281c", "outside": "#a86400", "incomplete": "#a86400",
    "none": "#5b6675",
}  # fmt: skip
_FAINT = "color:#7a8491;font-size:0.9em"
_CELL = "padding:1px 6px;vertical-align:baseline;line-height:1.45;max-width:none"


def literal(text: str) -> str:
    """Text that neither the browser nor MathJax reads as markup."""
    escaped = html.escape(text)
    return escaped.replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def symbol_html(name: str) -> str:
    parts = symbol(name)
    subscript = f"<sub>{literal(parts.subscript)}</sub>" if parts.subscript else ""
    return f"<i>{literal(parts.head)}</i>{subscript}"


def prose(text: str) -> str:
    forms: dict[str, Callable[[str], str]] = {
        "text": literal,
        "symbol": symbol_html,
        "code": lambda s: f"<code>{literal(s)}</code>",
    }
    return "".join(forms[kind](piece) for kind, piece in runs(text))


def banner(word: str, text: str, colour: str) -> str:
    return (
        f'<div style="border-left:6px solid {colour};padding:3px 8px;line-height:1.4">'
        f'<b style="color:{colour};font-size:1.15em">{word}</b> &nbsp;{text}</div>'
    )


def summary_html(record: Record, *, compact: bool = False) -> str:
    """With `compact`, for the dashboard: no clauses, and what does not pass comes first."""
    verdict, remarks, checks = record["verdict"], notices(record), record["checks"]
    if compact and len(record["assumed"]) > 5:
        remarks[-1] = (
            f"{len(record['assumed'])} inputs, marked *, are still at the example's value."
        )
    if compact:
        checks = sorted(checks, key=lambda c: (c["status"] == "pass", c["kind"] != "strength"))
    parts = [banner(VERDICTS[verdict], prose(record["headline"]), COLOURS[verdict])]
    parts += [f'<div style="{_FAINT};line-height:1.4">{prose(text)}</div>' for text in remarks]
    values = (
        f'<span style="white-space:nowrap">{symbol_html(h["symbol"])} = <b>{h["value"]}</b></span>'
        for h in record["highlights"]
    )
    parts.append(f'<div style="padding:2px 0">{" &emsp; ".join(values)}</div>')
    parts += [_block(block, captions=not compact) for block in record["summary"]]
    parts.append(_table(_check_cells(check, compact) for check in checks))
    return "".join(parts)


def section_html(section: Record) -> str:
    parts: list[str] = []
    rows: list[list[str]] = []
    for block in section["blocks"]:
        if block["type"] in ("step", "check"):
            rows.append([prose(block["title"]), _working(block), _faint(literal(block["clause"]))])
        else:
            parts += [_table(rows, widths=("22%", "60%", "18%")), _block(block)]
            rows = []
    return "".join([*parts, _table(rows, widths=("22%", "60%", "18%"))])


def basis_html(record: Record) -> str:
    """The national values that were used, and what is not covered."""
    rows = [
        [prose(row["symbol"]), literal(row["value"]), prose(row["meaning"]), literal(row["origin"])]
        for row in record["national"]
    ]
    items = "".join(f"<li>{prose(item)}</li>" for item in record["not_covered"])
    national = f"<p><b>National values: {literal(record['annex'])}</b></p>{_table(rows)}"
    return f"{national if rows else ''}<p><b>Not covered</b></p><ul>{items}</ul>"


def figure_html(svg: str, caption: str, captioned: bool = True) -> str:
    data = base64.b64encode(svg.encode()).decode()
    return (
        f'<img alt="{html.escape(caption)}" style="width:100%;max-width:760px;margin:0" '
        f'src="data:image/svg+xml;base64,{data}">'
    ) + f"<div>{_faint(prose(caption))}</div>" * captioned


def _faint(content: str) -> str:
    return f'<span style="{_FAINT}">{content}</span>'


def _status(check: Record) -> str:
    colour, word = COLOURS[check["status"]], STATUSES[check["status"]]
    return f'<b style="color:{colour};white-space:nowrap">{word}</b>'


def _check_cells(check: Record, compact: bool) -> list[str]:
    bar = (
        '<div style="width:110px;height:9px;border:1px solid #9aa3ae">'
        f'<div style="width:{check["bar"]:.0%};height:9px;'
        f'background-color:{COLOURS[check["status"]]}"></div></div>'
    )
    title = prose(check["title"]) + (
        f"<br>{_faint(prose(check['reason']))}" if check["reason"] else ""
    )
    clause = [] if compact else [_faint(literal(check["clause"]))]
    return [title, *clause, bar, literal(check["utilisation"]), _status(check)]


def _math(pieces: Sequence[str]) -> str:
    return " ".join(f"${{}}\\displaystyle {html.escape(piece)}$" for piece in pieces)


def _working(block: Record) -> str:
    lines = [_math(block["line"]["latex"])] if "line" in block else []
    for key, words in (("reasons", "since"), ("limits", "validity:")):
        if conditions := block.get(key, {}).get("latex"):
            lines.append(_faint(f"{words} {'; &ensp;'.join(map(_math, conditions))}"))
    if block.get("remark"):
        lines.append(_faint(prose(block["remark"])))
    if block["type"] == "check":
        ratio = f"utilisation {literal(block['utilisation'])}" if "line" in block else ""
        lines.append(f"{_status(block)} &nbsp;{ratio} {_faint(prose(block['reason']))}")
    style = "padding:2px 0;overflow-x:auto;overflow-y:hidden"
    return "".join(f'<div style="{style}">{line}</div>' for line in lines)


def _block(block: Record, captions: bool = True) -> str:
    match block["type"]:
        case "figure":
            return figure_html(block["svg"], block["caption"], captions)
        case "table":
            rows = [[f"<b>{prose(title)}</b>" for title in block["header"]]]
            rows += [list(map(prose, row)) for row in block["rows"]]
            return f"<div><b>{prose(block['title'])}</b></div>{_table(rows, block['numeric'])}"
        case "heading":
            return f'<p style="margin:0.8em 0 0.2em"><b>{prose(block["text"])}</b></p>'
    return f"<p>{prose(block['text'])}</p>"


def _table(
    rows: Iterable[Sequence[str]], numeric: Sequence[bool] = (), widths: Sequence[str] = ()
) -> str:
    def cell(i: int, content: str) -> str:
        align = "right" if numeric and numeric[i] else "left"
        width = f";width:{widths[i]}" if widths else ""
        return f'<td style="{_CELL};text-align:{align}{width}">{content}</td>'

    body = "".join(f"<tr>{''.join(map(cell, range(len(row)), row))}</tr>" for row in rows)
    style = "width:100%;max-width:1000px;margin:0;border-collapse:collapse;table-layout:"
    style += "fixed" if widths else "auto"
    return f'<table style="{style}">{body}</table>' if body else ""
