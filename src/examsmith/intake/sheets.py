"""Reading a table from a file, which is recognised by its content and never by its name."""

import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from examsmith import files, limits
from examsmith.errors import InputError, Place
from examsmith.intake.formats.archives import ZIP_MARK, is_workbook
from examsmith.intake.formats.delimited import read_delimited
from examsmith.intake.formats.html_tables import read_html
from examsmith.intake.formats.refusals import SAVE_AS
from examsmith.intake.formats.workbooks import XLS_MARK, WorkbookReader
from examsmith.intake.rows import Sheet
from examsmith.translation import N_, _

_OTHER_FORMATS: dict[bytes | tuple[bytes, ...], str] = {
    b"%PDF": N_("is a PDF, not a table"),
    (b"\x89PNG", b"\xff\xd8\xff"): N_("is a picture, not a table"),
    b"{\\rtf": N_("is an RTF document, not a table"),
}
_HTML = re.compile(r"\s*<(?:!doctype|!--|\?xml|html|head|body|meta|table|div|style)", re.IGNORECASE)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_SAMPLE_LENGTH = 4096


def read_sheets(path: Path, titles: Collection[str] = (), *, most_rows: int = limits.SHEET_ROWS) -> list[Sheet]:
    """Read every sheet of a CSV, TSV, XLSX, XLS, ODS or HTML file, without its empty rows.

    `titles` are those of a file that we wrote, in lower case. The line that holds them decides the separator.
    A delimited file is refused as soon as it has more than `most_rows`.
    """
    with WorkbookReader() as workbooks:
        return sheets_in(files.read_bytes(path, limits.SHEET_BYTES), str(path), workbooks, titles, most_rows)


def sheets_in(
    data: bytes, file: str, workbooks: WorkbookReader, titles: Collection[str] = (), most_rows: int = limits.SHEET_ROWS
) -> list[Sheet]:
    """Read a file's content as `read_sheets` does, with a reader that many files may share."""
    try:
        if data.startswith((ZIP_MARK, XLS_MARK)):
            sheets = _workbook_sheets(data, file, workbooks)
        else:
            sheets = [_text_sheet(data, file, titles, most_rows)]
    except InputError as error:
        raise error.at(Place(file)) from None
    if not (filled := [sheet for sheet in sheets if sheet.rows]):
        raise InputError(_("is empty"), _("Was it saved after it was filled in?"), Place(file))
    return filled


def _workbook_sheets(data: bytes, file: str, workbooks: WorkbookReader) -> list[Sheet]:
    if data.startswith(ZIP_MARK) and not is_workbook(data):
        mend = _("Unpack it, if it holds a table.") + " " + _(SAVE_AS)
        raise InputError(_("is a zip file or a document, not a table"), mend)
    return workbooks.read(data, file)


def _text_sheet(data: bytes, file: str, titles: Collection[str], most_rows: int) -> Sheet:
    for mark, cause in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise InputError(_(cause), _(SAVE_AS))
    text, encoding, note = _decode(data)
    if len(_CONTROL.findall(sample := text[:_SAMPLE_LENGTH])) > 2 + len(sample) // 50:
        raise InputError(_("is neither text nor a workbook"), _(SAVE_AS))
    if _HTML.match(sample):
        sheet = read_html(text, file, encoding)
    else:
        sheet = read_delimited(text, file, encoding, titles, most_rows)
    return replace(sheet, notices=(f"{file}: {note}.", *sheet.notices)) if note else sheet


def _decode(data: bytes) -> tuple[str, str, str]:
    """Return the text, its encoding, and a note if that was a guess."""
    text, encoding = files.decode(data)
    if not encoding.startswith("cp"):
        return text, encoding, ""
    # One damaged byte must not garble every name: code page text is almost never valid UTF-8.
    lenient = data.decode("utf-8-sig", errors="replace")
    damaged = lenient.count("\ufffd")
    if len(lenient) - len(lenient.encode("ascii", errors="ignore")) > 2 * damaged:
        line = lenient.count("\n", 0, lenient.index("\ufffd")) + 1
        note = _("read as UTF-8, but {count} letter(s) are damaged, the first on line {line}", count=damaged, line=line)
        return lenient, "utf-8", note
    note = _("read in the Windows code page {encoding}; if letters look wrong, save it as CSV UTF-8", encoding=encoding)
    return text, encoding, note
