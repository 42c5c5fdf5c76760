"""The parts of a record as calls to the functions of sheet.typ."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from calcs.report.as_text import STATUSES, VERDICTS, Record, notices
from calcs.report.markup import name_markup, prose, string, symbol_markup


def heading(title: str) -> str:
    return f"#heading({prose(title)})\n"


def first_page(record: Record) -> str:
    """The answer: verdict, key values, sketch and every check."""
    kind, headline = record["verdict"], prose(record["headline"])
    remarks = _array(map(prose, notices(record)))
    values = (
        f"({prose(item['title'])}, [{symbol_markup(item['symbol'])} = #{string(item['value'])}])"
        for item in record["highlights"]
    )
    brief = [c for c in record["checks"] if c["kind"] != "strength" and c["status"] == "pass"]
    return "\n".join([
        f"#heading(numbering: none, level: 2, text(13pt, {prose(record['title'])}))",
        f"#verdict({string(VERDICTS[kind])}, {string(kind)}, {headline}, {remarks})",
        f"#key-values({', '.join(values)})",
        *map(_block, record["summary"]),
        _checks([check for check in record["checks"] if check not in brief]),
        _details(brief),
    ])  # fmt: skip


def inputs(record: Record) -> str:
    cells: list[str] = []
    for group, rows in groupby(record["inputs"], lambda row: row["group"]):
        for position, row in enumerate(rows):
            names = row["symbol"].split(" × ") if row["symbol"] else ()
            symbol = f"[{' × '.join(map(symbol_markup, names))}]"
            cells += [f"strong({string(group if position == 0 else '')})", prose(row["meaning"])]
            cells += [f"raw({string(row['name'])})", symbol, f"breakable({string(row['value'])})"]
            cells.append("small[example]" if row["assumed"] else "[]")
    header = ("", "Meaning", "Input", "Symbol", "Value", "")
    listing = _listing("", "(auto, 2fr, auto, auto, 1fr, auto)", header, cells)
    tables = (_block(row["table"]) for row in record["inputs"] if "table" in row)
    return "".join([heading("Inputs"), listing, *tables])


def national_values(record: Record) -> str:
    cells: list[str] = []
    for row in record["national"]:
        value, origin = string(row["value"]), f"breakable({string(row['origin'])})"
        cells += [prose(row["meaning"]), name_markup(row["symbol"])]
        cells += [f"strong({text})" if row["overridden"] else text for text in (value, origin)]
    if not cells:
        return ""
    header = ("Meaning", "Symbol", "Value", "Origin")
    title = f"#heading([National values: #{string(record['annex'])}])\n"
    return title + _listing("", "(3.2fr, 1.5fr, 1.1fr, 2.8fr)", header, cells)


def section(content: Record) -> str:
    return "\n".join(["#v(6pt, weak: true)", *map(_block, content["blocks"]), ""])


def closing(record: Record) -> str:
    """What is not covered, and the editions."""
    items = ", ".join(map(prose, record["not_covered"]))
    cells = [string(text) for row in record["standards"] for text in row]
    made = (
        f"Made with Liitto {record['version']}. The inputs are attached to this file, and "
        f"`liitto sheet {record['saved']['topic']} -f FILE.pdf` runs them again."
    )
    return "\n".join([
        heading("Not covered") + f"#list({items})" if items else "",
        heading("Standards"),
        _listing("", "(auto, auto, 1fr)", ("Standard", "Edition", "Subject"), cells),
        f"#note({prose(made)})",
    ])  # fmt: skip


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _listing(
    title: str, columns: str, header: Sequence[str], cells: Sequence[str], right: Iterable[int] = ()
) -> str:
    if not cells:
        return ""
    right = set(right)
    aligns = _array("right" if i in right else "left" for i in range(len(header)))
    name = prose(title) if title else "none"
    return (
        f"#listing({name}, {columns}, {aligns}, {_array(map(prose, header))}, {', '.join(cells)})\n"
    )


def _status(check: Record) -> str:
    return f"status({string(STATUSES[check['status']])}, {string(check['status'])})"


def _bar(check: Record) -> list[str]:
    bar = f"bar({float(check['bar'])}, {string(check['status'])})"
    return [bar, string(check["utilisation"]), _status(check)]


def _checks(checks: list[Record]) -> str:
    cells: list[str] = []
    for check in checks:
        reason = f" + linebreak() + small({prose(check['reason'])})" if check["reason"] else ""
        cells += [prose(check["title"]) + reason, f"small({string(check['clause'])})"]
        cells += [string(check["demand"]), string(check["resistance"]), *_bar(check)]
    header = ("Check", "Clause", "Demand", "Limit", "Utilisation", "", "")
    return _listing("Checks", "(1fr, auto, auto, auto, 20mm, auto, auto)", header, cells, (2, 3, 5))


def _details(checks: list[Record]) -> str:
    """Detailing rules and limits of scope that pass, two abreast."""
    half = (len(checks) + 1) // 2
    rows = [[prose(check["title"]), *_bar(check)] for check in checks] + [["[]"] * 4]
    cells = [cell for i in range(half) for cell in (*rows[i], "[]", *rows[half + i])]
    columns = "(1fr, 20mm, auto, auto, 4mm, 1fr, 20mm, auto, auto)"
    header = ("Rule", "Utilisation", "", "")
    return _listing("Detailing and scope", columns, (*header, "", *header), cells, (2, 7))


def _math(pieces: Sequence[str]) -> list[str]:
    return [f"$display({piece})$" for piece in pieces]


def _step(block: Record) -> str:
    lines = []
    if "line" in block:
        first, *rest = block["line"]["typst"]
        # `none` marks where a comparison had best break: before its other side.
        marked = (("" if piece[0] == "=" else "none, ") + _math([piece])[0] for piece in rest)
        lines.append(f"pieces({', '.join([*_math([first]), *marked])})")
    for key, words in (("reasons", "since"), ("limits", "validity:")):
        parts = [string(words)]
        for condition in block.get(key, {}).get("typst", ()):
            parts += _math(condition)
            parts[-1] += ' + ";" + h(0.5em)'
        if len(parts) > 1:
            parts[-1] = parts[-1].rpartition(' + ";"')[0]
            lines.append(f"small(pieces({', '.join(parts)}))")
    if block.get("remark"):
        lines.append(f"small({prose(block['remark'])})")
    if block["type"] == "check":
        ratio = f"utilisation {block['utilisation']}  " if "line" in block else ""
        reason = f"small({prose(block['reason'])})"
        lines.append(f"[#{_status(block)} #h(2mm) #text(8.5pt, {string(ratio)}) #{reason}]")
        lines.append(f"kind: {string(block['status'])}")
    clause = string(re.sub(r"^(EN [^,]+), ", r"\1\n", block["clause"]))
    return f"#step({prose(block['title'])}, {clause}, {', '.join(lines)})"


def _block(block: Record) -> str:
    match block["type"]:
        case "step" | "check":
            return _step(block)
        case "figure":
            return f"#picture({string(block['svg'])}, {prose(block['caption'])})"
        case "table":
            cells = [prose(cell) for row in block["rows"] for cell in row]
            right = (i for i, numeric in enumerate(block["numeric"]) if numeric)
            widths = _array(f"{width}fr" for width in _shares(block))
            return _listing(block["title"], widths, block["header"], cells, right)
        case "heading":
            return f"#subheading({prose(block['text'])})"
    return f"#note({prose(block['text'])})"


def _shares(table: Record) -> list[int]:
    """Column widths by content. A header may wrap between its words."""
    return [
        3
        + min(
            40, max(len(text) for text in (*title.split(), "", *(row[i] for row in table["rows"])))
        )
        for i, title in enumerate(table["header"])
    ]
