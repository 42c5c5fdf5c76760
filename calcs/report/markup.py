"""Typst from text: literals that are never markup, our own prose, and a notebook's Markdown."""

import re
from collections.abc import Callable

import tylax
from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from calcs.core.symbols import is_symbol, runs, symbol

_PARSER = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
_PARSER.use(dollarmath_plugin, allow_digits=False, allow_space=False, double_inline=True)
_WRAPPERS = {
    "strong": "#strong[{}];", "em": "#emph[{}];", "s": "#strike[{}];", "paragraph": "{}\n\n",
    "blockquote": "#quote(block: true)[{}]\n\n", "bullet_list": "#list({})\n\n",
    "list_item": "[{}], ", "td": "[{}], ", "th": "strong[{}], ", "softbreak": '#" ";',
    "hardbreak": "#linebreak();", "hr": "#line(length: 100%)\n\n",
    "root": "{}", "inline": "{}", "link": "{}", "thead": "{}", "tbody": "{}", "tr": "{}",
}  # fmt: skip


def string(text: str) -> str:
    """A Typst string literal."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\x00-\x1f]", lambda m: f"\\u{{{ord(m[0]):x}}}", escaped) + '"'


def symbol_markup(name: str) -> str:
    parts = symbol(name)
    return f"#symbol-of({string(parts.head)}, {string(parts.subscript)});"


def name_markup(name: str) -> str:
    """A content block for a name: set as a symbol if it is one, else as it is typed."""
    return f"[{symbol_markup(name)}]" if is_symbol(name) else prose(f"`{name}`")


def prose(text: str) -> str:
    """A content block for a title or note, with its symbols set."""
    forms: dict[str, Callable[[str], str]] = {
        "text": lambda piece: f"#{string(piece)};",
        "code": lambda piece: f"#raw({string(piece)});",
        "symbol": symbol_markup,
    }
    return "[" + "".join(forms[kind](piece) for kind, piece in runs(text)) + "]"


def markdown(source: str, picture: Callable[[str], str], level: int = 0) -> str:
    """Markup for a Markdown cell. `picture` gives an image's path; `level` shifts headings."""

    def convert(node: SyntaxTreeNode) -> str:
        inner = "".join(map(convert, node.children))
        match node.type:
            case "text":
                return f"#{string(node.content)};"
            case "code_inline" | "code_block" | "fence":
                block = "false" if node.type == "code_inline" else "true"
                return f"#raw({string(node.content.rstrip())}, block: {block});"
            case "math_inline":
                return f"${tylax.latex_to_typst(node.content).strip()}$"
            case "math_block" | "math_block_label" | "math_inline_double":
                return (
                    f"#align(center, pieces($display({tylax.latex_to_typst(node.content)})$))\n\n"
                )
            case "heading":
                return f"#heading(level: {max(1, int(node.tag[1]) + level)})[{inner}]\n\n"
            case "ordered_list":
                return f"#enum(start: {int(node.attrs.get('start', 1))}, {inner})\n\n"
            case "table":
                return f"#table(columns: {len(node.children[0].children[0].children)}, {inner})\n\n"
            case "image":
                return f"#image({string(picture(str(node.attrs['src'])))});"
        if node.type not in _WRAPPERS:
            raise ValueError(f"Markdown of the kind {node.type} cannot be printed")
        return _WRAPPERS[node.type].format(inner)

    return convert(SyntaxTreeNode(_PARSER.parse(source)))
