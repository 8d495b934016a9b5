"""Cells of a delimited file, or of a web page saved as .xls, changed byte for byte."""

import re
from collections.abc import Iterator
from html import escape

from examsmith.errors import InputError
from examsmith.intake.formats.delimited import line_starts
from examsmith.intake.formats.html_tables import html_cell_spans
from examsmith.intake.rows import Sheet
from examsmith.output.exports.cells.edits import SAVE_AS_XLSX, Changes, spliced
from examsmith.translation import _

_DECIMAL = re.compile(r"\d+([.,])\d{1,2}")


def filled_text(data: bytes, sheet: Sheet, changes: Changes) -> bytes:
    # Latin-1 gives every byte back, and all that marks a cell is ASCII.
    wide = sheet.encoding.startswith("utf-16")
    codec = ("utf-16-be" if data.startswith(b"\xfe\xff") else "utf-16-le") if sheet.encoding == "utf-16" else ""
    codec = codec or (sheet.encoding if wide else "latin-1")
    text, mark = data.decode(codec), _decimal_mark(sheet)
    values = {at: value if isinstance(value, str) else f"{value:f}".replace(".", mark) for at, value in changes.items()}
    try:
        if not wide:
            values = {at: value.encode(sheet.encoding).decode(codec) for at, value in values.items()}
    except UnicodeEncodeError as error:
        raise InputError(
            _("its encoding has no letters for '{object}'", object=error.object), _("Choose another word.")
        ) from None
    edits = _in_fields(text, sheet.separator, values) if sheet.separator else _in_html(text, values)
    return spliced(text, edits).encode(codec)


def _decimal_mark(sheet: Sheet) -> str:
    """Return the mark of the file's other numbers, or else the one that goes with its separator."""
    marks = [found[1] for row in sheet.rows for cell in row.cells if (found := _DECIMAL.fullmatch(cell))]
    return max(",." if sheet.separator == ";" else ".,", key=marks.count)


def _in_fields(text: str, separator: str, values: dict[tuple[int, int], str]) -> Iterator[tuple[int, int, str]]:
    field = re.compile(rf'(?: *"(?:[^"]|"")*")?[^{re.escape(separator)}\r\n\x00\x1a]*')
    starts = line_starts(text)
    for (row, column), value in values.items():
        fields = [found := field.match(text, starts[row - 1])]
        while found and text.startswith(separator, found.end()):
            fields.append(found := field.match(text, found.end() + 1))
        spans = [found.span() for found in fields if found]
        start, end = spans[column] if column < len(spans) else (spans[-1][1], spans[-1][1])
        if text[start:end].lstrip(" ").startswith('"') or separator in value or '"' in value:
            value = '"' + value.replace('"', '""') + '"'
        yield start, end, separator * max(0, column + 1 - len(spans)) + value


def _in_html(text: str, values: dict[tuple[int, int], str]) -> Iterator[tuple[int, int, str]]:
    spans = html_cell_spans(text)
    for at, value in values.items():
        if at not in spans:
            raise InputError(_("row {number} has no cell in the column for grades", number=at[0]), _(SAVE_AS_XLSX))
        yield *spans[at], escape(value)
