"""Writes blocks as HTML, for the browser, for learning platforms and for WeasyPrint."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from typing import Literal, assert_never

from markupsafe import Markup

from examsmith.output import document as doc
from examsmith.output.mathematics import Math, Operator, Run
from examsmith.output.render import images, layout
from examsmith.output.render.notation import to_latex, to_mathml
from examsmith.output.render.page_codes import box_link

MathHook = Callable[[Math, bool], Markup]  # the mathematics, and whether it is displayed
FigureHook = Callable[[doc.Figure], Markup]
AnswerBoxHook = Callable[[doc.AnswerBox, "HtmlWriter"], Markup]

_STYLE_TAGS = {"strong": "strong", "emphasis": "em", "code": "code"}


def _text(text: str) -> str:
    return escape(layout.printable(text))


def _span(name: str, text: str) -> str:
    return f'<span class="{name}">{_text(text)}</span>' if text else ""


def mathml(math: Math, display: bool = False) -> Markup:
    return Markup(to_mathml(math, display))


def tex(math: Math, display: bool = False) -> Markup:
    """Return mathematics as TeX, for a platform that runs MathJax."""
    style = r"\displaystyle " if display else ""
    return Markup(rf"\({style}{escape(to_latex(math), quote=False)}\)")


def image(figure: doc.Figure, source: str = "") -> Markup:
    """An <img>, in which an SVG can run no script. Without `source` it carries the picture itself."""
    width, _ = images.size_mm(figure)
    address = _text(source) or images.data_uri(figure)
    return Markup(f'<img src="{address}" alt="{_text(figure.description)}" style="width:{width}mm">')


def printed_answer_box(box: doc.AnswerBox, writer: "HtmlWriter", *, linked: bool = False) -> Markup:
    """Return an empty box to write in. A `linked` frame tells page_codes.py where it is printed."""

    def frame(tag: str, attributes: str, option: int | None = None, inner: str = "") -> str:
        if linked:
            return f'<a href="{_text(box_link(box.name, option))}" {attributes}>{inner}</a>'
        return f"<{tag} {attributes}>{inner}</{tag}>"

    if box.options:
        field = "".join(
            '<span class="option">'
            + frame("span", 'class="tick"', index)
            + f"{_span('option-key', layout.option_key(typed, says))}{writer.line(says)}</span> "
            for index, (typed, says) in enumerate(box.options)
        )
    elif box.space_mm:
        height = f"height:{min(box.space_mm, images.TALLEST_MM):.1f}mm"
        field = frame("div", f'class="sketch-frame" style="{height}"', inner="".join(map(writer.figure, box.draw_on)))
    else:
        field = frame("span", 'class="blank"')
    return writer.answer(box, Markup(field))


@dataclass(frozen=True)
class HtmlWriter:
    math: MathHook = mathml
    figure: FigureHook = image
    answer_box: AnswerBoxHook = printed_answer_box

    def line(self, line: doc.Line) -> Markup:
        return Markup("".join(map(self._inline, line)))

    def blocks(self, blocks: Iterable[doc.Block]) -> Markup:
        return Markup("\n".join(map(self._block, blocks)))

    def answer(self, box: doc.AnswerBox, field: Markup) -> Markup:
        """`field` with the box's name, label and note, and for a single value its symbol and unit."""
        kind, inner = "value wide" if box.is_wide else "value", str(field)
        if box.options:
            kind = "options stacked" if layout.options_are_stacked(box) else "options"
        elif box.space_mm:
            kind = "sketch"
        else:
            symbol = self.math(Run((box.symbol, Operator("="))), False) if box.symbol else ""
            inner = f'<span class="symbol">{symbol}</span> {field} <span class="unit">{_text(box.unit)}</span>'
        label = f"{_span('name', box.name)} {self.line(box.label)} {_span('note', box.note)}"
        return Markup(
            f'<div class="answer {kind}"><div class="answer-label">{label}</div>'
            f'<div class="answer-field">{inner}</div></div>'
        )

    def _inline(self, inline: doc.Inline) -> str:
        match inline:
            case str():
                pieces = enumerate(layout.words_with_units(inline))
                return "".join(_span("unbroken", piece) if index % 2 else _text(piece) for index, piece in pieces)
            case doc.Styled(content, style):
                return f"<{_STYLE_TAGS[style]}>{self.line(content)}</{_STYLE_TAGS[style]}>"
            case doc.LineBreak():
                return "<br>"
            case doc.Figure():
                return f'<span class="small-picture">{self.figure(inline)}</span>'
        return self.math(inline, False)

    def _block(self, block: doc.Block) -> str:
        match block:
            case doc.Paragraph(content, small):
                return ('<p class="small">' if small else "<p>") + f"{self.line(content)}</p>"
            case doc.Listing(lines):
                inner = "<br>".join(_text(layout.with_fixed_spaces(line)) for line in lines)
                return f'<p class="listing"><code>{inner}</code></p>'
            case doc.Formula(parts):
                return f'<div class="formula">{" ".join(self.math(part, True) for part in parts)}</div>'
            case doc.WorkedStep(label, blocks, name, aside, lead):
                head = f'<div class="step-label">{_span("aside", aside)}{_span("name", name)} {self.line(label)}</div>'
                return f'<div class="step">{self.blocks(lead)}{head}{self.blocks(blocks)}</div>'
            case doc.AnswerBox():
                return self.answer_box(block, self)
            case doc.AnswerGrid(boxes):
                rows = (boxes[start : start + 2] for start in range(0, len(boxes), 2))
                return "".join(f'<div class="answer-row">{self.blocks(row)}</div>' for row in rows)
            case doc.Heading(content, level, aside):
                return f'<h{level + 1} class="heading">{_span("aside", aside)} {self.line(content)}</h{level + 1}>'
            case doc.Together(blocks):
                return f'<div class="together">{self.blocks(blocks)}</div>'
            case doc.Figure():
                return f'<div class="figure">{self.figure(block)}</div>'
            case doc.Table():
                return self._table(block)
            case doc.ItemList(items, numbered, start):
                inner = "".join(f"<li>{self.blocks(item)}</li>" for item in items)
                return f'<ol start="{start:d}">{inner}</ol>' if numbered else f"<ul>{inner}</ul>"
            case doc.Panel(blocks, tone):
                return f'<div class="panel {_text(tone)}">{self.blocks(blocks)}</div>'
            case doc.Masthead():
                return self._masthead(block)
            case doc.PageBreak():
                return '<div class="page-break"></div>'
        assert_never(block)

    def _masthead(self, head: doc.Masthead) -> str:
        logo = ""
        if head.logo:
            width, _ = images.size_mm(head.logo, images.LOGO_MM)
            sized = doc.Figure(head.logo.data, head.logo.kind, head.logo.description, width)
            logo = f'<div class="logo">{self.figure(sized)}</div>'
        if head.group:
            word, letter = head.group
            logo += f'<div class="group">{_text(word)} {_span("group-letter", letter)}</div>'
        lines = "".join(f'<p class="masthead-line">{_text(line)}</p>' for line in head.lines)
        facts = "".join(
            f'<div class="fact">{_span("fact-label", label)} {_span("fact-value", value)}</div>'
            for label, value in head.facts
        )
        return (
            f'<header class="masthead{" with-logo" if logo else ""}">{logo}'
            f'<div class="titles">{lines}<h1>{_text(head.title)}</h1></div>'
            + (f'<div class="facts">{facts}</div>' if facts else "")
            + "</header>"
        )

    def _table(self, table: doc.Table) -> str:
        columns = layout.column_count(table)

        def cells(tag: str, row: tuple[doc.Line, ...]) -> str:
            return "".join(f"<{tag}>{self.line(cell)}</{tag}>" for cell in layout.padded(row, columns))

        head = f"<thead><tr>{cells('th', table.header)}</tr></thead>" if table.header else ""
        panels = []
        for indexes in layout.table_panels(table):
            rows = "".join(
                ('<tr class="marked">' if index == table.marked else "<tr>") + f"{cells('td', table.rows[index])}</tr>"
                for index in indexes
            )
            panels.append(f"<table>{head}<tbody>{rows}</tbody></table>")
        caption = f'<p class="caption">{self.line(table.caption)}</p>' if table.caption else ""
        note = f'<p class="table-note">{self.line(table.note)}</p>' if table.note else ""
        kind = "table-panels several" if len(panels) > 1 else "table-panels"
        body = f'<div class="{kind}" style="--fitting-size:{layout.table_text_pt(table)}pt">{"".join(panels)}</div>'
        return f'<div class="table">{caption}{body}{note}</div>'


def html_line(line: doc.Line, *, math: MathHook = mathml) -> Markup:
    return HtmlWriter(math).line(line)


def html_blocks(
    blocks: Iterable[doc.Block],
    language: str,
    *,
    math: MathHook = mathml,
    figure: FigureHook = image,
    answer_box: AnswerBoxHook = printed_answer_box,
) -> Markup:
    """The blocks inside <div class="examsmith">, to which all rules of `stylesheet()` are confined."""
    inner = HtmlWriter(math, figure, answer_box).blocks(blocks)
    return Markup(f'<div class="examsmith" lang="{_text(language)}">\n{inner}\n</div>')


@cache
def stylesheet(medium: Literal["screen", "print"] = "screen") -> str:
    return "\n".join(Path(__file__).with_name(f"{name}.css").read_text(encoding="utf-8") for name in ("blocks", medium))


def html_page(
    document: doc.Document,
    *,
    math: MathHook = mathml,
    figure: FigureHook = image,
    answer_box: AnswerBoxHook = printed_answer_box,
    head: Markup | None = None,
) -> Markup:
    """Return a whole page that needs no other file. `head` takes the place of its stylesheets."""
    styles = (
        f"<style>body{{max-width:48rem;margin:1rem auto;padding:0 1rem}}\n{stylesheet()}</style>"
        f'<style media="print">{stylesheet("print")}</style>'
    )
    classes = _text(document.paper_size.lower()) + (" compact" if document.compact else "")
    body = html_blocks(document.blocks, document.language, math=math, figure=figure, answer_box=answer_box)
    return Markup(
        f'<!DOCTYPE html>\n<html lang="{_text(document.language)}" class="{classes}"><head>'
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{_text(document.title)}</title>{styles if head is None else head}</head>\n<body>"
        f'<div class="running" data-owner="{_text(document.owner)}" data-code="{_text(document.code)}" '
        f'data-title="{_text(document.title)}">{_span("owner", document.owner)} {_span("code", document.code)}</div>\n'
        f"{body}</body></html>\n"
    )
