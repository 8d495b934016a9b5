"""An author's text with a student's values in it.

The Markdown is parsed with a placeholder for each value. So it is parsed once for a whole class, and no value can
be taken for markup.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import lru_cache, partial
from typing import Any

from examsmith.errors import InputError
from examsmith.language import format_number
from examsmith.output.document import Block, Figure, Inline, Line, Listing
from examsmith.output.documents.array_math import array_inline, array_parts, with_data_wrapped, with_tables_widened
from examsmith.output.documents.formulas import name_math, symbol_math
from examsmith.output.documents.function_math import function_math
from examsmith.output.markup import parse_line, parse_markdown
from examsmith.output.mathematics import Math, Run, Upright
from examsmith.output.plain_text import plain_line
from examsmith.output.render.images import size_mm
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.pictures.figure import Image
from examsmith.problem_templates.pictures.in_text import picture_files, with_pictures_described, with_pictures_replaced
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.array_printing import array_text, entry_at
from examsmith.problem_templates.text.authored import Statement, Text
from examsmith.problem_templates.text.gap_values import GapValue, gap_value
from examsmith.problem_templates.text.printing import array_kind, number_text, printed_array, value_text
from examsmith.problem_templates.variant import Variant
from examsmith.problem_templates.vector_functions import VectorOfSteps
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.units import NO_UNIT, unit_text, with_unit
from examsmith.translation import Phrase

_SMALL_PICTURE_MM = (30.0, 8.0)  # its greatest width and height
_PICTURE = Phrase("picture")
_FIRST_PLACEHOLDER = 0xE000
_PLACEHOLDER = re.compile("([\ue000-\uf8ff])")
_EQUALS_BEFORE_A_VALUE = re.compile(" = (?=[\ue000-\uf8ff])")


def text_line(text: Text, language: str) -> Line:
    try:
        return parse_line(text(language))
    except InputError as error:
        raise error.at(text.place) from None


def label_for_all(step: Step, language: str) -> Line:
    """Return a step's label without any student's values, and with its pictures described."""
    return text_line(Text({language: with_pictures_described(step.label(language))}, step.label.place), language)


def statement_blocks(statement: Text, variant: Variant, language: str) -> tuple[Block, ...]:
    """Return a text with the student's values in its gaps, and with its pictures."""
    return with_data_wrapped(_filled(statement, variant, language, parse_markdown)) if statement else ()


def wording_line(text: Text, variant: Variant, language: str) -> Line:
    """Return a label or an option with the student's values in its gaps, and with its pictures."""
    if isinstance(text, Statement) or variant.problem.pictures_in_text:
        return _filled(text, variant, language, parse_line)
    return text_line(text, language)


def _filled(text: Text, variant: Variant, language: str, parse: Callable[[str], tuple[Any, ...]]) -> tuple[Any, ...]:
    if isinstance(text, Statement):
        markdown, gaps = _with_placeholders(text, variant, language, is_line=parse is parse_line)
    else:
        markdown, gaps = text(language), _Gaps()
    try:
        markdown = _with_picture_placeholders(markdown, variant.problem.pictures_in_text, language, gaps)
        filled: tuple[Any, ...] = _parsed(parse, markdown)(gaps)
    except InputError as error:
        raise error.at(text.place) from None
    return filled


def with_pictures(line: Line, images: Mapping[str, Image], language: str) -> Line:
    """Return a line that is not Markdown, such as a table's cell, with the pictures that it names."""
    gaps = _Gaps()
    pieces = (
        gaps.split(_with_picture_placeholders(part, images, language, gaps)) if isinstance(part, str) else [part]
        for part in line
    )
    return tuple(inline for piece in pieces for inline in piece)


def _with_picture_placeholders(markdown: str, images: Mapping[str, Image], language: str, gaps: "_Gaps") -> str:
    def picture(file: str, description: str, width_mm: float | None) -> str | None:
        if not (image := images.get(file)):
            return None
        # The file's name is not shown, since it could give an answer away.
        figure = Figure(image.data, image.kind, gaps.as_text(description) or _PICTURE(language), _SMALL_PICTURE_MM[0])
        return gaps.placeholder(replace(figure, width_mm=width_mm or size_mm(figure, _SMALL_PICTURE_MM)[0]))

    return with_pictures_replaced(markdown, picture)


def _with_placeholders(
    statement: Statement, variant: Variant, language: str, *, is_line: bool = False
) -> tuple[str, "_Gaps"]:
    gaps = _Gaps(is_line=is_line)
    if not statement.names:
        return _fixed_text(statement(language), statement, language), gaps
    return statement.fill(language, {name: _gap(variant, name, language, gaps) for name in statement.names}), gaps


@lru_cache(maxsize=2048)
def _fixed_text(_source: str, statement: Statement, language: str) -> str:
    """Return a text that prints no value. Its source is in the key, as a statement's own hash leaves it out."""
    return statement.fill(language, {})


def arrays_printed(text: Text, variant: Variant, language: str) -> list[str]:
    """Return the arrays of which a text prints every entry for this student, in the order in which it prints them."""
    if not (isinstance(text, Statement) and any(array_kind(variant.problem, name) for name in text.names)):
        return []
    gaps = _with_placeholders(text, variant, language)[1]
    return [name for name, rows in gaps.printed.items() if len(rows) == len(variant.values[name].entries)]


def statement_pieces(statement: Statement, variant: Variant, language: str) -> list[tuple[Inline, bool]]:
    """Return a text that is not Markdown in pieces, each with whether it is a value and not the author's own."""
    text, gaps = _with_placeholders(statement, variant, language, is_line=True)
    parts = filter(None, _PLACEHOLDER.split(text))
    return [(_unstyled(gaps.values.get(part, part)), part in gaps.values) for part in parts]


def _unstyled(inline: Inline) -> str | Math:
    return inline if isinstance(inline, str | Math) else plain_line((inline,))


def cell_text(row: Row, table: Table, column: str, language: str) -> str:
    """Return a cell of a table with its unit."""
    cell = row.printed.get(column, "–")
    if isinstance(cell, str):
        return cell
    return with_unit(format_number(cell, language), table.columns[column] or NO_UNIT, language)


class _Gaps:
    def __init__(self, *, is_line: bool = False) -> None:
        self.is_line = is_line  # the text is a single line, which has no room for a table
        self.values: dict[str, Inline] = {}
        self.printed: dict[str, set[int]] = {}  # of each list, the places of the entries that were printed

    def placeholder(self, value: Inline) -> str:
        character = chr(_FIRST_PLACEHOLDER + len(self.values))
        self.values[character] = value
        return character

    def placeholder_of_entries(self, name: str, places: Iterable[int], value: Inline) -> str:
        self.printed.setdefault(name, set()).update(places)
        return self.placeholder(value)

    def as_text(self, line: str) -> str:
        return "".join(part if isinstance(part, str) else plain_line((part,)) for part in self.split(line))

    def split(self, text: str) -> list[Inline]:
        return [self.values.get(part, part) for part in _PLACEHOLDER.split(text) if part]


_Filler = Callable[[_Gaps], Any]


@lru_cache(maxsize=2048)
def _parsed(parse: Callable[[str], tuple[Any, ...]], markdown: str) -> _Filler:
    """Return a function that gives the parsed text with a student's values in it."""
    parsed = parse(_EQUALS_BEFORE_A_VALUE.sub("\u00a0=\u00a0", with_tables_widened(markdown)))
    return _filler(parsed) or (lambda gaps: parsed)


def _filler(node: Any) -> _Filler | None:
    """Return what fills the placeholders in any part of a document, or None if it has none and can be shared."""
    if isinstance(node, Math) and _PLACEHOLDER.search(text := getattr(node, "text", "")):
        return lambda gaps: Run(
            tuple(Upright(part) if isinstance(part, str) else part for part in map(_unstyled, gaps.split(text)))
        )
    if isinstance(node, Listing):
        return lambda gaps: Listing(tuple(map(gaps.as_text, node.lines)))
    if isinstance(node, tuple):
        items = [part for item in node for part in (_PLACEHOLDER.split(item) if type(item) is str else [item])]
        return _items_filler([item for item in items if item != ""])
    if is_dataclass(node) and not isinstance(node, type):
        kind, fill = type(node), _items_filler([getattr(node, field.name) for field in fields(node)])
        return fill and (lambda gaps: kind(*fill(gaps)))
    if isinstance(node, str) and _PLACEHOLDER.fullmatch(node):
        return lambda gaps: gaps.values.get(node, node)
    return None


def _items_filler(items: list[Any]) -> _Filler | None:
    fillers = [(index, filler) for index, item in enumerate(items) if (filler := _filler(item))]

    def fill(gaps: _Gaps) -> tuple[Any, ...]:
        filled = items.copy()
        for index, filler in fillers:
            filled[index] = filler(gaps)
        return tuple(filled)

    return fill if fillers else None


def _printable(value: float | str, text: Inline | Line, gaps: _Gaps, **parts: Any) -> GapValue:
    line = text if isinstance(text, tuple) else (text,)
    return gap_value(value, lambda: "".join(map(gaps.placeholder, line)), parts)


def _gap(variant: Variant, name: str, language: str, gaps: _Gaps) -> GapValue:
    problem = variant.problem
    parts: dict[str, Any] = {
        "symbol": lambda: gaps.placeholder(name_math(problem, name, language)),
        "number": lambda: gaps.placeholder(number_text(variant, name, language)),
        "unit": lambda: gaps.placeholder(unit_text(problem.part(name).unit, language)),
    }
    if name in problem.variables:
        return _printable(name, name_math(problem, name, language), gaps, **parts | {"number": parts["symbol"]})
    if isinstance(variant.values[name], WorkedFunction | VectorOfSteps):
        parts["number"] = lambda: gaps.placeholder(function_math(variant, name, language, with_unit=False))
        return _printable(name, function_math(variant, name, language), gaps, **parts)
    if array_kind(problem, name):
        return _array(variant, name, language, gaps, parts)
    if name in problem.givens and (phrases := problem.givens[name].words) and not problem.as_format_2:
        word = variant.values[name]
        return _printable(word, wording_line(phrases[word], variant, language) or word, gaps, **parts)
    if isinstance(variant.values[name], Row) and (table := problem.table_of(name)):
        parts |= {
            column: lambda column=column: _cell(variant, name, column, language, gaps) for column in table.columns
        }
    return _printable(variant.plain(name), value_text(variant, name, language), gaps, **parts)


def _array(variant: Variant, name: str, language: str, gaps: _Gaps, parts: dict[str, Any]) -> GapValue:
    printed = printed_array(variant, name)
    unit = variant.problem.part(name).unit

    def entry(index: Any) -> GapValue:
        found = entry_at(printed, name, index)
        places = [int(index)] if len(printed.shape) == 1 and not isinstance(index, tuple) else []
        placeholder = partial(gaps.placeholder_of_entries, name, places)
        own = {"unit": parts["unit"], "number": lambda: placeholder(array_text(found, NO_UNIT, language))}
        return gap_value(found.entries[0].first, lambda: placeholder(array_text(found, unit, language)), own)

    whole = partial(gaps.placeholder_of_entries, name, range(1, len(printed.entries) + 1))

    def inline() -> str:
        return whole(array_inline(variant, name, language))

    parts = parts | array_parts(variant, name, language, whole)
    if gaps.is_line:
        parts |= dict.fromkeys(("table", "row"), inline)
    return gap_value(variant.plain(name), inline, parts, entry)


def _cell(variant: Variant, name: str, column: str, language: str, gaps: _Gaps) -> GapValue:
    row = variant.values[name]
    table = variant.problem.table_of(name)
    assert table
    cell = row.printed.get(column, "")
    text = cell_text(row, table, column, language)
    has_picture = "![" in text and variant.problem.pictures_in_text.keys() & picture_files(text)
    return _printable(
        cell if isinstance(cell, str) else float(cell),
        wording_line(Text({language: text}), variant, language) if has_picture else text,
        gaps,
        symbol=lambda: gaps.placeholder(symbol_math(parse_symbol(column))),
    )
