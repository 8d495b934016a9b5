"""A pass over an XLSX file's XML for what the native reader mishandles: far cells, errors and percentages."""

import html
import re
import zipfile
from collections.abc import Iterator

from examsmith import limits
from examsmith.errors import InputError
from examsmith.intake.formats.workbook_process import SPARSE_AREA
from examsmith.intake.rows import column_index, column_letters
from examsmith.translation import N_, _

DELETE_FAR_CELLS = N_("Delete the rows and columns beyond the table, or copy the table into a new workbook.")
PERCENT = "%"
AREA_PER_CELL = 20
INDEX_BYTES = 8 * limits.MEGABYTE

_FILLED_CELL = re.compile(rb'<(?:\w{1,9}:)?c [^<>]{0,80}?\br="([A-Z]{1,3})(\d{1,9})"[^<>]{0,200}(?<!/)>')
_CELL = rb'<c r="([A-Z]{1,3})(\d{1,9})"'
_ERROR = re.compile(_CELL + rb'[^<>]{0,80} t="e"[^<>/]{0,80}>(?:<f[^<>]{0,99}>[^<]{0,999}(?:</f>)?)?<v>([^<]{1,20})')
_UNCALCULATED = re.compile(_CELL + rb'(?: s="\d+")?><f>([^<]{1,999})</f>(?:<v ?/>|<v></v>)?</c>')
_STYLED = re.compile(_CELL + rb' s="(\d{1,9})"')
_OVERLAP = 1500

Shown = dict[tuple[int, int], str]


def scan(archive: zipfile.ZipFile) -> dict[str, Shown]:
    """Return, by sheet, row and column, the text of a failed formula, or PERCENT for a number shown as one."""
    percent_styles = _percent_styles(archive)
    names = _sheet_names(archive)
    return {
        names.get(member.filename.rpartition("/")[2], ""): _scan_sheet(archive, member, percent_styles)
        for member in archive.infolist()
        if re.fullmatch(r"xl/worksheets/[^/]+\.xml", member.filename)
    }


def far_cell_error(last_row: int, last_column: int) -> InputError:
    corner = f"{column_letters(last_column)}{last_row}"
    return InputError(
        _("has a cell far from its table: the sheet reaches to {corner}", corner=corner), _(DELETE_FAR_CELLS)
    )


def _scan_sheet(archive: zipfile.ZipFile, member: zipfile.ZipInfo, percent_styles: set[int]) -> Shown:
    shown: Shown = {}
    count, last_row, last_column = 0, 0, 0
    for chunk in _chunks(archive, member):
        if cells := _FILLED_CELL.findall(chunk):
            count += len(cells)
            last_row = max(last_row, int(cells[-1][1]))
            last_column = max(last_column, *map(_column, {cell[0] for cell in cells}))
        for letters, row, style in _STYLED.findall(chunk) if percent_styles else ():
            if int(style) in percent_styles:
                shown.setdefault((int(row), _column(letters)), PERCENT)
        for mark, pattern, prefix in ((b't="e"', _ERROR, ""), (b"<f>", _UNCALCULATED, "=")):
            for letters, row, text in pattern.findall(chunk) if mark in chunk else ():
                shown[int(row), _column(letters)] = prefix + html.unescape(text.decode("utf-8", "replace"))
    # The native reader would allot memory for the whole rectangle.
    if last_row * (last_column + 1) > max(SPARSE_AREA, AREA_PER_CELL * count):
        raise far_cell_error(last_row, last_column)
    return shown


def _chunks(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """Yield overlapping pieces of a member, so that every cell is whole in one of them."""
    with archive.open(member) as stream:
        tail = b""
        while chunk := stream.read(limits.MEGABYTE):
            yield tail + chunk
            tail = chunk[-_OVERLAP:]


def _column(letters: bytes) -> int:
    return column_index(letters.decode())


def _part(archive: zipfile.ZipFile, name: str) -> str:
    if name not in archive.namelist():
        return ""
    with archive.open(name) as stream:
        return stream.read(INDEX_BYTES).decode("utf-8", "replace")


def _elements(xml: str, tag: str) -> Iterator[dict[str, str]]:
    for attributes in re.findall(f"<{tag}( [^<>]{{0,999}})>", xml):
        yield {key: html.unescape(value) for key, value in re.findall(r'\b(\w+)="([^"]*)"', attributes)}


def _sheet_names(archive: zipfile.ZipFile) -> dict[str, str]:
    """Return each sheet's name, by the name of its XML file."""
    links = _elements(_part(archive, "xl/_rels/workbook.xml.rels"), "Relationship")
    parts = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in links}
    sheets = _elements(_part(archive, "xl/workbook.xml"), "sheet")
    return {parts.get(sheet.get("id"), ""): sheet.get("name", "") for sheet in sheets}


def _percent_styles(archive: zipfile.ZipFile) -> set[int]:
    styles = _part(archive, "xl/styles.xml")
    formats = {"9", "10"}  # built in: 0% and 0.00%
    for custom in _elements(styles.partition("</numFmts>")[0], "numFmt"):
        if PERCENT in re.sub(r'"[^"]*"|\\.', "", custom.get("formatCode", "")):
            formats.add(custom.get("numFmtId", "9"))
    cell_styles = styles.partition("<cellXfs")[2].partition("</cellXfs>")[0]
    return {index for index, style in enumerate(_elements(cell_styles, "xf")) if style.get("numFmtId") in formats}
