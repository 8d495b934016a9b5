"""The limits of a sheet, and the errors that every format raises past them."""

from collections.abc import Sequence

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.intake.rows import column_label
from examsmith.translation import N_, _

SAVE_AS = N_("Open it in a spreadsheet program, and save it as XLSX or CSV.")


def check_row(cells: Sequence[str], file: str, number: int) -> None:
    """Raise InputError if the row has too many cells, or one that is too long."""
    if len(cells) > limits.SHEET_COLUMNS:
        cause = _("has more than the limit of {limit} columns", limit=limits.SHEET_COLUMNS)
        raise InputError(cause, _("Delete the columns that are not needed."), Place(file, number))
    if max(map(len, cells), default=0) > limits.CELL_LENGTH:
        column = next(column for column, cell in enumerate(cells) if len(cell) > limits.CELL_LENGTH)
        raise long_cell_error(Place(file, number, column_label(column)))


def long_cell_error(place: Place) -> InputError:
    cause = _("a cell is longer than the limit of {limit} characters", limit=limits.CELL_LENGTH)
    return InputError(cause, _("Shorten it, or close the quotation mark that is left open."), place)


def row_limit_error(limit: int = limits.SHEET_ROWS) -> InputError:
    return InputError(_("has more than the limit of {limit} rows", limit=limit), _("Split it into several files."))
