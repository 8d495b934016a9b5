"""Changing a few cells of a user's table in place. Saving it through a library would lose what that does not know."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from examsmith.errors import InputError, Place
from examsmith.intake.formats.archives import ZIP_MARK, opened
from examsmith.intake.formats.workbooks import XLS_MARK, WorkbookReader
from examsmith.intake.rows import Sheet
from examsmith.intake.sheets import sheets_in
from examsmith.output.exports.cells.edits import SAVE_AS_XLSX, Changes, Value
from examsmith.output.exports.cells.ods import filled_ods
from examsmith.output.exports.cells.text import filled_text
from examsmith.output.exports.cells.xls import filled_xls
from examsmith.output.exports.cells.xlsx import filled_xlsx
from examsmith.translation import _

__all__ = ["Changes", "Value", "filled", "reads_as"]


def filled(data: bytes, sheets: Sequence[Sheet], changes: Mapping[str, Changes], reader: WorkbookReader) -> bytes:
    """Return the file that was read as `sheets`, with the changes by sheet name. The result is read back as a check."""
    file = sheets[0].file
    try:
        if data.startswith(XLS_MARK):
            copy = filled_xls(data, changes)
        elif data.startswith(ZIP_MARK):
            with opened(data) as archive:
                copy = (filled_ods if "content.xml" in archive.namelist() else filled_xlsx)(archive, changes)
        else:
            copy = filled_text(data, sheets[0], changes[""])
    except InputError as error:
        raise error.at(Place(file)) from None
    _check(_cells(sheets), _cells(sheets_in(copy, file, reader)), changes, file)
    return copy


_Cells = dict[tuple[str, int, int], str]


def _cells(sheets: Sequence[Sheet]) -> _Cells:
    return {
        (sheet.name, row.number, column): text
        for sheet in sheets
        for row in sheet.rows
        for column, text in enumerate(row.cells)
        if text
    }


def _check(before: _Cells, after: _Cells, changes: Mapping[str, Changes], file: str) -> None:
    wanted = {(name, *at): value for name, cells in changes.items() for at, value in cells.items()}
    for at in sorted({*before, *after, *wanted}):
        text = after.get(at, "")
        if not (reads_as(text, wanted[at]) if at in wanted else text == before.get(at, "")):
            name, row, column = at
            place = Sheet(file, (), name).place(column=column)
            mend = _("Format the column as plain numbers.") + " " + _(SAVE_AS_XLSX)
            raise InputError(_("a filled copy would not read back as meant"), mend, Place(place.file, row, place.key))


def reads_as(text: str, value: Value) -> bool:
    """Tell whether a cell's text is this value, with either decimal mark."""
    try:
        return text == value if isinstance(value, str) else Decimal(text.replace(",", ".")) == value
    except ArithmeticError:
        return False
