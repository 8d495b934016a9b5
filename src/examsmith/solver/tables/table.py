"""A table: CSV text with units in its header, and its title and source in comment lines above.

    # title.en: Standard walls
    # title.tr: Standart et kalınlıkları
    # source: DIN 2448
    name,s [mm],m [kg/m]

The first column names the rows, in the order in which a selection tries them. If it holds numbers, formulas may
read it like the others. Optional comment lines:
`print` lists the columns that a paper shows; `heading.<column>.<language>` replaces a column's symbol;
`row.<name>.<language>` replaces a row's name; `note.<language>` stands under the table;
`pivot` lists the columns that make one printed line, for a table whose
row names recur in every range of sizes.
"""

import csv
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import takewhile

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.language import decimal_mark
from examsmith.solver.units import Unit, UnitReader, parse_unit
from examsmith.translation import _

_HEADING = re.compile(r"([^\W\d]\w*)\s*(?:[\[(](.*)[\])])?")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?")
_MAYBE_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")
_COMMENT = re.compile(r"\"?#\s*([\w.]+)\s*:(.*)")


@dataclass(frozen=True)
class Row:
    """`values` are in SI, `printed` as the table has them. An empty cell is in neither."""

    name: str
    values: Mapping[str, float | str] = field(hash=False)
    printed: Mapping[str, Decimal | str] = field(hash=False, compare=False)


@dataclass(frozen=True, eq=False)
class Table:
    """`columns` gives each column's unit, or None for a column of text.

    The `first` column is among them if it has numbers. If those cannot be read, `faults` says why, by its name.
    """

    name: str
    columns: Mapping[str, Unit | None]
    rows: tuple[Row, ...]
    notes: Mapping[str, str]
    first: str = ""
    faults: Mapping[str, InputError] = field(default_factory=dict)

    @property
    def other_columns(self) -> dict[str, Unit | None]:
        """The columns after the one that names the rows."""
        return {column: unit for column, unit in self.columns.items() if column != self.first}

    def note(self, key: str, language: str) -> str:
        return self.notes.get(f"{key}.{language}") or self.notes.get(key) or self.notes.get(f"{key}.en", "")

    def row_name(self, name: str, language: str) -> str:
        """Return a row's name as it is printed: M2,5 in Turkish."""
        if own := self.note(f"row.{name}", language):
            return own
        return name if _NUMBER.fullmatch(name) else re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(language), name)

    def listed(self, key: str) -> list[str]:
        return self.notes.get(key, "").replace(",", " ").split()


def parse_table(name: str, text: str, file: str, read_unit: UnitReader = parse_unit) -> Table:
    """Read a table from CSV text, or raise InputError naming the line of `file`."""
    notes: dict[str, str] = {}
    lines: list[tuple[int, str]] = []
    for number, line in enumerate(text.splitlines(), 1):
        if comment := _COMMENT.match(line):
            notes[comment[1]] = comment[2].strip(' ",;\t')
        elif line.strip(' ",;\t') and not line.startswith(("#", "sep=")):
            lines.append((number, line))
    # A title that somebody typed above the header fills one cell.
    if titles := list(takewhile(lambda line: not re.search(r"[,;\t]", line[1].strip().rstrip(",;\t")), lines)):
        notes.setdefault("title", titles[0][1].strip(' ",;\t'))
        del lines[: len(titles)]
    if not 2 <= len(lines) <= limits.TABLE_ROWS + 1:
        cause = _("a table needs a header of two columns or more, and 1 to {limit} rows", limit=limits.TABLE_ROWS)
        raise InputError(cause, _("Start it like: name,d [mm]"), Place(file))
    separator = max(",;\t", key=lines[0][1].count)
    (header_line, header), *body = ((n, _cells(line, separator, Place(file, n))) for n, line in lines)
    columns = _columns(header[1:], [cells[1:] for _line, cells in body], Place(file, header_line), read_unit)
    _check_grouping(body, columns, separator, file)
    table = Table(name, columns, tuple(_row(cells, columns, Place(file, n)) for n, cells in body), notes)
    if (first := _HEADING.fullmatch(header[0])) and first[1] not in ("name", *columns):
        try:
            table = _with_first_column(table, header[0], body, separator, Place(file, header_line), read_unit)
        except InputError as error:  # its cells still serve as names
            table = replace(table, faults={first[1]: error})
    if unknown := [column for column in table.listed("print") + table.listed("pivot") if column not in table.columns]:
        raise InputError(
            _("the comment lines name '{name}', which is not a column", name=unknown[0]), place=Place(file)
        )
    return table


def _with_first_column(
    table: Table, heading: str, body: list[tuple[int, list[str]]], separator: str, place: Place, read_unit: UnitReader
) -> Table:
    """Return the table with its rows' names as a column of numbers too, if that is what they are."""
    ((first, unit),) = _columns([heading], [cells for _line, cells in body], place, read_unit).items()
    if unit is None:
        return table
    columns = {first: unit, **table.columns}
    named = [(line, [cells[0], *cells]) for line, cells in body]
    _check_grouping(named, columns, separator, place.file)
    rows = tuple(_row(cells, columns, Place(place.file, line)) for line, cells in named)
    return Table(table.name, columns, rows, table.notes, first)


def _cells(line: str, separator: str, place: Place) -> list[str]:
    try:
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error as error:
        raise InputError(_("cannot read this row: {error}", error=error), place=place) from None
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return cells


def _number(cell: str) -> Decimal | None:
    plain = re.sub(r"\s", "", cell).replace("−", "-").replace(",", ".")
    return Decimal(plain) if _NUMBER.fullmatch(plain) and math.isfinite(float(plain)) else None


def _check_grouping(
    body: list[tuple[int, list[str]]], columns: Mapping[str, Unit | None], separator: str, file: str
) -> None:
    """Raise InputError for a cell such as 1.250, unless its mark is the table's own decimal mark."""
    numbers = [
        (Place(file, line, column), cell)
        for line, cells in body
        for (column, unit), cell in zip(columns.items(), cells[1:], strict=False)
        if unit is not None and _number(cell) is not None
    ]
    certain = {mark for _place, cell in numbers if not _MAYBE_GROUPED.fullmatch(cell) for mark in ".," if mark in cell}
    marks = certain or {",": {"."}, ";": {","}}.get(separator, set())
    for place, cell in numbers:
        if (match := _MAYBE_GROUPED.fullmatch(cell)) and marks != {match[1]}:
            mend = _(
                "Write {digits} without grouping, or {cell}0 if it is a decimal.",
                digits=cell.replace(match[1], ""),
                cell=cell,
            )
            raise InputError(_("'{cell}' can be read in two ways", cell=cell), mend, place)


def _columns(headings: list[str], body: list[list[str]], place: Place, read_unit: UnitReader) -> dict[str, Unit | None]:
    if len(headings) >= limits.TABLE_COLUMNS:
        raise InputError(
            _("has more than the limit of {limit} columns", limit=limits.TABLE_COLUMNS), _("Split the table."), place
        )
    columns: dict[str, Unit | None] = {}
    for index, heading in enumerate(headings):
        match = _HEADING.fullmatch(heading)
        if not match or match[1] in columns:
            mend = _("Give each column its own one-word name, with the unit in brackets: d_3 [mm]")
            raise InputError(_("cannot use the heading '{heading}'", heading=heading), mend, place)
        numeric = match[2] is not None or any(_number(row[index]) is not None for row in body if index < len(row))
        try:
            columns[match[1]] = read_unit(match[2] or "") if numeric and match[2] != "text" else None
        except InputError as error:
            raise error.at(place) from None
    return columns


def _row(cells: list[str], columns: Mapping[str, Unit | None], place: Place) -> Row:
    if len(cells) > len(columns) + 1 or not cells[0]:
        mend = _("Start each row with its name. With commas between cells, write numbers with a decimal point.")
        raise InputError(_("this row does not fit the header"), mend, place)
    values: dict[str, float | str] = {}
    printed: dict[str, Decimal | str] = {}
    for (column, unit), cell in zip(columns.items(), cells[1:], strict=False):
        if cell in ("", "-"):
            continue
        if unit is None:
            values[column] = printed[column] = cell
        elif (number := _number(cell)) is not None:
            values[column], printed[column] = float(number) * unit.factor, number
        else:
            mend = _("Write numbers without grouping, or head a column of text '{column} [text]'.", column=column)
            raise InputError(_("'{cell}' in column {column} is not a number", cell=cell, column=column), mend, place)
    return Row(cells[0], values, printed)
