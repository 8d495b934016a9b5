"""Reads the Markdown of statements and instructions into blocks. HTML, links and images stay plain text."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from examsmith.errors import InputError
from examsmith.output.document import (
    Block,
    Formula,
    Inline,
    ItemList,
    Line,
    LineBreak,
    Listing,
    Paragraph,
    Styled,
    Table,
)
from examsmith.output.latex import parse_latex
from examsmith.translation import _

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token
    from markdown_it.tree import SyntaxTreeNode

DEEPEST_NESTING = 16
_SPACES = re.compile(r"^ +| {2,}")  # those of code that HTML would drop


@lru_cache(maxsize=2048)
def parse_markdown(text: str) -> tuple[Block, ...]:
    return _blocks(_tree(_parser().parse(text)).children)


@lru_cache(maxsize=4096)
def parse_line(text: str) -> Line:
    """A label or a caption: emphasis and mathematics, but no lists or paragraphs."""
    return _line(_tree(_parser().parseInline(text.strip())).children)


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    # Indented code is off, since a YAML block is easily indented too far.
    parser = MarkdownIt("zero", {"maxNesting": 2 * DEEPEST_NESTING})
    parser.enable(["list", "table", "newline", "escape", "backticks", "emphasis", "entity", "heading", "fence"])
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    # The block rule drops whatever follows the closing $$ on its line; the inline rule loses nothing.
    return parser.disable("math_block")


def _tree(tokens: "list[Token]") -> "SyntaxTreeNode":
    from markdown_it.tree import SyntaxTreeNode

    if any(inner.level > DEEPEST_NESTING for token in tokens for inner in (token, *(token.children or ()))):
        raise InputError(_("The text's lists or emphasis are nested too deeply."), _("Use fewer levels."))
    return SyntaxTreeNode(tokens)


def _blocks(nodes: "Iterable[SyntaxTreeNode]") -> tuple[Block, ...]:
    blocks: list[Block] = []
    for node in nodes:
        if node.type in ("bullet_list", "ordered_list"):
            items = tuple(_blocks(item.children) for item in node.children)
            blocks.append(ItemList(items, node.type == "ordered_list", int(node.attrs.get("start", 1))))
        elif node.type == "table":
            lines = (row for part in node.children for row in part.children)
            header, *rows = (tuple(_line(cell.children) for cell in row.children) for row in lines)
            blocks.append(Table(header if any(header) else (), tuple(rows)))
        elif node.type == "fence":
            blocks.append(Listing(tuple(node.content.removesuffix("\n").split("\n"))))
        elif node.type == "heading":
            blocks.append(Paragraph((Styled(_line(node.children)),)))
        else:
            blocks.extend(_paragraphs(node.children[0].children))
    return tuple(blocks)


def _paragraphs(nodes: "Iterable[SyntaxTreeNode]") -> Iterator[Block]:
    """One paragraph of Markdown, parted at each displayed formula."""
    waiting: list[SyntaxTreeNode] = []
    for node in (*nodes, None):
        if node is not None and node.type != "math_inline_double":
            waiting.append(node)
            continue
        if line := _line(waiting):
            yield Paragraph(line)
        waiting = []
        if node is not None:
            yield Formula((parse_latex(node.content),))


def _line(nodes: "Iterable[SyntaxTreeNode]") -> Line:
    line = _joined(nodes)
    if line and isinstance(line[0], str):
        line[0] = line[0].lstrip(" ")
    if line and isinstance(line[-1], str):
        line[-1] = line[-1].rstrip(" ")
    return tuple(inline for inline in line if inline != "")


def _joined(nodes: "Iterable[SyntaxTreeNode]") -> list[Inline]:
    line: list[Inline] = []
    for node in nodes:
        for inline in _inlines(node):
            if isinstance(inline, str) and line and isinstance(line[-1], str):
                line[-1] += inline
            elif inline != "":
                line.append(inline)
    return line


def _inlines(node: "SyntaxTreeNode") -> list[Inline]:
    match node.type:
        case "inline":
            return _joined(node.children)
        case "strong" | "em":
            return [Styled(tuple(_joined(node.children)), "strong" if node.type == "strong" else "emphasis")]
        case "code_inline":
            return [Styled((_SPACES.sub(lambda found: "\u00a0" * len(found[0]), node.content),), "code")]
        case "math_inline" | "math_inline_double":
            return [parse_latex(node.content)]
        case "softbreak":
            return [" "]
        case "hardbreak":
            return [LineBreak()]
    return [node.content]
