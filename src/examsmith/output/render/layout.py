"""The decisions of layout that every renderer shares."""

import re
from collections.abc import Iterator
from functools import lru_cache
from math import ceil

from examsmith.language import fold
from examsmith.output.document import AnswerBox, Figure, Line, LineBreak, Styled, Table
from examsmith.output.mathematics import (
    Accented,
    Fenced,
    Fraction,
    Grid,
    Letters,
    Math,
    Operator,
    Radical,
    Run,
    Scripts,
    Upright,
)

_EM_MM = 3.7
TEXT_WIDTH_PT = 482.0  # 170 mm
TABLE_TEXT_PT = 9.0
CELL_PADDING_EM = 0.45
PANEL_GAP_PT = 14.0
OPTIONS_BESIDE_EM = 16.5

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_WORD_WITH_UNIT = re.compile(r"(?<![^ ])(?=[^ ]{3,40}(?: |$))([^ ]*[\w°]/\(?\w[^ ]*)")
_SIGNS = frozenset("+−-±∓")


def printable(text: str) -> str:
    """Text with a space in the place of each control character."""
    return _UNPRINTABLE.sub(" ", text)


def words_with_units(text: str) -> list[str]:
    """Split text so that every second piece is a word such as kgf/cm², which must not break after its slash."""
    return _WORD_WITH_UNIT.split(text) if "/" in text else [text]


def with_fixed_spaces(line: str) -> str:
    """Return a line of code with spaces that no renderer drops."""
    return re.sub("^$|^ | (?= )|(?<= ) ", "\u00a0", line.expandtabs(4))


def flattened(math: Math) -> Iterator[Math]:
    for part in math.parts if isinstance(math, Run) else (math,):
        if isinstance(part, Run):
            yield from flattened(part)
        else:
            yield part


def is_function(math: Math | None) -> bool:
    """Whether this is a name such as tan or sin²."""
    base = math.base if isinstance(math, Scripts) else math
    return isinstance(base, Operator) and base.text[:1].isalpha()


def is_sign(math: Math, before: Math | None) -> bool:
    """Whether an operator is the sign of what follows it, as the minus of a = −b is."""
    opens = before is None or isinstance(before, Operator) or before in (Upright("("), Upright("["))
    return opens and isinstance(math, Operator) and math.text in _SIGNS


def is_tall(math: Math) -> bool:
    """Whether brackets of the text's own size are too small for it."""
    match math:
        case Run(parts):
            return any(map(is_tall, parts))
        case Scripts(body) | Fenced(body) | Accented(body):
            return is_tall(body)
    return isinstance(math, Fraction | Grid | Radical)


def width_em(math: Math | None) -> float:
    """A generous estimate of the width."""
    match math:
        case Letters() | Upright():
            return text_width_em(math.text)
        case Operator():
            return 0.6 * len(math.text) + 0.75
        case Run():
            return sum(map(width_em, math.parts))
        case Fraction(above, below):
            return max(width_em(above), width_em(below)) + 0.3
        case Radical(body) | Fenced(body):
            return width_em(body) + 1.5
        case Scripts(base, sub, sup):
            return width_em(base) + 0.8 * max(width_em(sub), width_em(sup))
        case Accented(body):
            return width_em(body)
        case Grid(rows):
            return max((sum(width_em(cell) + 1 for cell in row) for row in rows), default=0)
    return 0


@lru_cache(maxsize=4096)
def text_width_em(text: str) -> float:
    return sum(
        0.28
        if letter in " .,()\u00a0\u202f"
        else 0.85
        if letter.isupper() or letter in "mw" or letter > "\u2e80"
        else 0.54
        for letter in text
    )


def line_width_em(line: Line) -> float:
    width = 0.0
    for inline in line:
        if isinstance(inline, str):
            width += text_width_em(inline)
        elif isinstance(inline, Styled):
            width += 1.1 * line_width_em(inline.content)
        elif isinstance(inline, Figure):
            width += (inline.width_mm or 0) / _EM_MM
        elif not isinstance(inline, LineBreak):
            width += width_em(inline)
    return width


def _least_width_em(line: Line) -> float:
    """The width of the widest piece that cannot wrap."""
    widest = current = 0.0
    for inline in line:
        if isinstance(inline, LineBreak):
            current = 0
        elif isinstance(inline, str):
            first, *others = inline.split(" ")
            current += text_width_em(first)
            for word in others:
                widest, current = max(widest, current), text_width_em(word)
        elif isinstance(inline, Figure):
            current += line_width_em((inline,))
        else:
            current += 1.08 * _least_width_em(inline.content) if isinstance(inline, Styled) else width_em(inline)
        widest = max(widest, current)
    return widest


def table_panels(table: Table) -> list[range]:
    """The indexes of the rows in each panel."""
    count = len(table.rows)
    length = max(1, ceil(count / max(1, table.panels)))
    return [range(start, min(start + length, count)) for start in range(0, max(1, count), length)]


def column_count(table: Table) -> int:
    return max(1, len(table.header), *map(len, table.rows))


def padded(row: tuple[Line, ...], columns: int) -> tuple[Line, ...]:
    return row + ((),) * (columns - len(row))


@lru_cache(maxsize=64)
def table_text_pt(table: Table) -> float:
    """The size of type at which the table fits the page's width."""
    columns, panels = column_count(table), len(table_panels(table))
    rows = [padded(row, columns) for row in (table.header, *table.rows)]
    width = sum(max(map(_least_width_em, column)) + 2 * CELL_PADDING_EM for column in zip(*rows, strict=True))
    room = max(TEXT_WIDTH_PT - PANEL_GAP_PT * (panels - 1), PANEL_GAP_PT)
    return round(min(TABLE_TEXT_PT, room / (width * panels)), 2)


def option_key(typed: str, says: Line) -> str:
    """What to type for an option, or nothing where the option's own words say as much."""
    return "" if fold("".join(inline for inline in says if isinstance(inline, str))) == fold(typed) else typed


def options_are_stacked(box: AnswerBox) -> bool:
    """Whether the options need a line each, as they are too long to stand beside the label. Bare letters never do."""
    widths = (line_width_em((option_key(typed, says), *says)) + 2.6 for typed, says in box.options)
    return sum(widths) > OPTIONS_BESIDE_EM and any(says or typed[1:] for typed, says in box.options)
