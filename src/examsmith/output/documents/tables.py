"""A table of standard values as a paper prints it, and the few rows of it that a key shows."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from examsmith.language import format_number
from examsmith.output import document
from examsmith.output.document import Inline, Line, LineBreak
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.statements import with_pictures
from examsmith.output.markup import parse_line
from examsmith.problem_templates.pictures.figure import Image
from examsmith.problem_templates.problem import Problem
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase

_SOURCE = Phrase("Source: {source}.")
_GRADE = re.compile(r"[1-9]\d?\.\d")
_LONG_TABLE_ROWS = 12
_COLUMNS_ON_A_PAGE = 14
_MOST_PANELS = 3

Pictures = tuple[tuple[str, Image], ...]  # by their files


def tables_of(problems: Iterable[Problem]) -> dict[Table, Pictures]:
    """Return the tables that these problems print, each once, with the pictures that their cells may name."""
    return {table: tuple(each.pictures_in_text.items()) for each in problems for table in each.tables}


@lru_cache(maxsize=256)
def table_block(table: Table, language: str, pictures: Pictures = ()) -> document.Table:
    header, rows = _pivoted(table, language) if table.listed("pivot") else _plain(table, language)
    if pictures:
        rows = tuple(tuple(with_pictures(cell, dict(pictures), language) for cell in row) for row in rows)
    source = _SOURCE(language, source=table.note("source", language)) if table.note("source", language) else ""
    note = (
        (*parse_line(table.note("note", language)), f" {source}")
        if source
        else parse_line(table.note("note", language))
    )
    panels = max(1, min(_MOST_PANELS, _COLUMNS_ON_A_PAGE // len(header))) if len(rows) > _LONG_TABLE_ROWS else 1
    return document.Table(header, rows, parse_line(table.note("title", language) or table.name), note, panels=panels)


def excerpt(table: Table, rows: Sequence[Row], columns: Sequence[str], marked: int, language: str) -> document.Table:
    others = [column for column in columns if column != table.first]
    first = "name" if table.note("heading.name", language) else table.first or "name"
    return document.Table(
        tuple(_heading(table, column, language) for column in (first, *others)),
        tuple(((_name(table, row, language),), *((_cell(row, each, language),) for each in others)) for row in rows),
        marked=marked,
    )


def _name(table: Table, row: Row, language: str) -> str:
    """Return a row's name, or the number that it is. A grade such as 8.8 keeps its point in every language."""
    unit = table.columns.get(table.first)
    is_grade = unit and not unit.text and all(_GRADE.fullmatch(each.name) for each in table.rows)
    if unit is None or is_grade or table.note(f"row.{row.name}", language):
        return table.row_name(row.name, language)
    return _cell(row, table.first, language)


def _plain(table: Table, language: str) -> tuple[tuple[Line, ...], tuple[tuple[Line, ...], ...]]:
    whole = excerpt(table, table.rows, table.listed("print") or list(table.columns), 0, language)
    return whole.header, whole.rows


def _pivoted(table: Table, language: str) -> tuple[tuple[Line, ...], tuple[tuple[Line, ...], ...]]:
    """Lay out a line for each set of pivot values and a column for each row name, with the rest in the cells."""
    keys = table.listed("pivot")
    stacked = [column for column in table.listed("print") or table.other_columns if column not in keys]
    lines: dict[tuple[str, ...], dict[str, Line]] = {}
    for row in table.rows:
        cell: list[Inline] = [part for column in stacked for part in (LineBreak(), _signed(row, column, language))]
        lines.setdefault(tuple(_cell(row, key, language) for key in keys), {})[row.name] = tuple(cell[1:])
    names = list(dict.fromkeys([*max(lines.values(), key=len), *(row.name for row in table.rows)]))
    header = (*(_heading(table, key, language) for key in keys), *((name,) for name in names))
    return header, tuple(
        (*((text,) for text in key), *(cells.get(name, ("–",)) for name in names)) for key, cells in lines.items()
    )


def _heading(table: Table, column: str, language: str) -> Line:
    own = table.note(f"heading.{column}", language)
    unit = table.columns.get(column)
    title = parse_line(own) if own or column == "name" else (symbol_math(parse_symbol(column)),)
    return (*title, LineBreak(), unit_text(unit, language)) if unit and unit.text else title


def _cell(row: Row, column: str, language: str) -> str:
    cell = row.printed.get(column, "–")
    return cell if isinstance(cell, str) else format_number(cell, language)


def _signed(row: Row, column: str, language: str) -> str:
    value = row.values.get(column)
    return ("+" if isinstance(value, float) and value > 0 else "") + _cell(row, column, language)
