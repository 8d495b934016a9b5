"""Estimates of height that err on the tall side, to tell which blocks surely fit on one page."""

from collections.abc import Iterable
from functools import lru_cache
from math import ceil

from examsmith.output import document as doc
from examsmith.output import mathematics as maths
from examsmith.output.render import images, layout

SHORTEST_PAGE_MM = 235.0  # US letter, less the margins

_EM_MM = 11 * 25.4 / 72
_LINE_MM = 1.3 * _EM_MM
_GAP_MM = _EM_MM
_PAGE_WIDTH_EM = layout.TEXT_WIDTH_PT / 11
_INDENT_EM = 3
_WIDER_EM = 9
_FIELD_EM = 19


def height_mm(block: doc.Block, room_em: float = _PAGE_WIDTH_EM) -> float:
    match block:
        case doc.Paragraph(content):
            return _text_mm(content, room_em)
        case doc.Heading(content, _, aside):
            return 1.2 * _text_mm((*content, aside), room_em / 1.25) + 2 * _GAP_MM
        case doc.Formula(parts):
            return sum(map(_lines_of_math, parts)) * _LINE_MM
        case doc.Listing(lines):
            return sum(_text_mm((line,), room_em / 1.3) for line in lines)
        case doc.Figure():
            return images.size_mm(block)[1]
        case doc.Together(blocks):
            return _total_mm(blocks, room_em)
        case doc.Panel(blocks):
            return _total_mm(blocks, room_em - _INDENT_EM) + _GAP_MM
        case doc.WorkedStep(label, blocks, name, aside, lead):
            return _text_mm((name, *label, aside), room_em) + _total_mm(lead + blocks, room_em)
        case doc.ItemList(items):
            return sum(max(_LINE_MM, _total_mm(item, room_em - _INDENT_EM)) for item in items)
        case doc.AnswerBox(name, label, note, symbol, _, options, space_mm):
            listed = sum(_text_mm((typed, *says), room_em - 2 * _INDENT_EM) + 1 for typed, says in options)
            label_em = room_em if space_mm else room_em - _FIELD_EM - layout.width_em(symbol)
            label_em -= _WIDER_EM if block.is_wide else 0
            words = _text_mm((name, *label), label_em) + 0.8 * _text_mm((note,), label_em / 0.8)
            return words + listed + space_mm
        case doc.Table():
            return _table_mm(block, room_em)
    return float("inf")


def _total_mm(blocks: Iterable[doc.Block], room_em: float) -> float:
    return sum(height_mm(block, room_em) + _GAP_MM for block in blocks)


@lru_cache(maxsize=64)
def _table_mm(table: doc.Table, room_em: float) -> float:
    panels = layout.table_panels(table)
    scale = layout.table_text_pt(table) / 11
    cell_em = room_em / scale / len(panels) / layout.column_count(table) - 2 * layout.CELL_PADDING_EM
    rows = [max((_text_mm(cell, cell_em) for cell in row), default=0) + 1 for row in (table.header, *table.rows)]
    tallest = max(sum(rows[index + 1] for index in panel) for panel in panels)
    return scale * (rows[0] + tallest) + _text_mm(table.caption, room_em) + _text_mm(table.note, room_em)


@lru_cache(maxsize=1024)
def _text_mm(line: doc.Line, room_em: float) -> float:
    if not any(" " in inline if isinstance(inline, str) else not isinstance(inline, doc.LineBreak) for inline in line):
        return (1 + _extra_lines(line)) * _LINE_MM  # nothing in it can wrap
    return (max(1, ceil(1.1 * layout.line_width_em(line) / max(room_em, 1))) + _extra_lines(line)) * _LINE_MM


def _extra_lines(line: doc.Line) -> float:
    extra = 0.0
    for inline in line:
        if isinstance(inline, doc.LineBreak):
            extra += 1
        elif isinstance(inline, doc.Figure):
            extra += images.size_mm(inline)[1] / _LINE_MM
        elif isinstance(inline, doc.Styled):
            extra += _extra_lines(inline.content)
        elif not isinstance(inline, str):
            extra += _lines_of_math(inline) - 1
    return extra


def _lines_of_math(math: maths.Math | None) -> float:
    match math:
        case maths.Upright() | maths.Operator() | maths.Letters() | None:
            return 1
        case maths.Run():
            return max(map(_lines_of_math, math.parts), default=1)
        case maths.Fraction(above, below):
            return _lines_of_math(above) + _lines_of_math(below) + 0.3
        case maths.Radical(body) | maths.Fenced(body) | maths.Accented(body):
            return _lines_of_math(body) + 0.3
        case maths.Scripts(base, sub, sup):
            return _lines_of_math(base) + 0.2 + sum(_lines_of_math(script) - 1 for script in (sub, sup))
        case maths.Grid(rows):
            return sum(max(map(_lines_of_math, row), default=1) + 0.2 for row in rows)
