"""The web pages that some student systems save as .xls."""

import re
from html.parser import HTMLParser

from examsmith import limits
from examsmith.errors import InputError
from examsmith.intake.formats.refusals import SAVE_AS, check_row, row_limit_error
from examsmith.intake.rows import SPARE_CELLS, Row, Sheet
from examsmith.translation import _

TAG_LENGTH = 256 * 1024


class _Tables(HTMLParser):
    """Joins a page's tables into one sheet, as a spreadsheet program does."""

    def __init__(self, file: str, most_cells: int) -> None:
        super().__init__()
        self._area = 0
        self._most_cells = most_cells
        self.file = file
        self.rows: list[Row] = []
        self._number = 0
        self._cells: list[str] = []
        self._pieces: list[str] | None = None
        self._span = (1, 1)
        self._covered_until: dict[int, int] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.end_row()
            self._number += 1
        elif tag in ("td", "th"):
            self._end_cell()
            spans = {name: int(value) for name, value in attrs if value and value.isdecimal() and len(value) < 4}
            self._pieces = []
            self._span = (spans.get("colspan", 1), spans.get("rowspan", 1))
        elif tag in ("br", "p", "sup"):
            self.handle_data("^" if tag == "sup" else " ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):  # a cell's own end tag may be left out
            self._end_cell()

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def _end_cell(self) -> None:
        if self._pieces is None:
            return
        while self._covered_until.get(len(self._cells), 0) > self._number:
            self._cells.append("")
        for offset in range(max(self._span[0], 1)):
            self._covered_until[len(self._cells)] = self._number + self._span[1]
            self._cells.append("" if offset else " ".join("".join(self._pieces).split()))
        self._pieces = None
        if len(self._cells) > limits.SHEET_COLUMNS:
            check_row(self._cells, self.file, self._number)

    def end_row(self) -> None:
        self._end_cell()
        check_row(self._cells, self.file, self._number)
        self._area += len(self._cells)
        if self._area > self._most_cells:
            raise InputError(_("has merged cells that span far more than its table"), _(SAVE_AS))
        if any(self._cells):
            self.rows.append(Row(max(self._number, 1), self._cells))
        self._cells = []


def read_html(text: str, file: str, encoding: str) -> Sheet:
    """Read all the tables of a page as one sheet."""
    if text.lower().count("<tr") > limits.SHEET_ROWS:
        raise row_limit_error()
    tables = _Tables(file, SPARE_CELLS + len(text))
    try:
        for start in range(0, len(text), TAG_LENGTH):
            tables.feed(text[start : start + TAG_LENGTH])
            if len(tables.rawdata) > TAG_LENGTH:
                raise InputError(_("is a web page with a tag that never ends"), _(SAVE_AS))
    except (AssertionError, ValueError):  # how the standard parser rejects a declaration or a huge entity
        raise InputError(_("is a damaged web page"), _(SAVE_AS)) from None
    tables.end_row()
    if not tables.rows:
        raise InputError(_("is a web page or an XML file with no HTML table in it"), _(SAVE_AS))
    return Sheet(file, tables.rows, encoding=encoding)


class _CellSpans(_Tables):
    """Also notes where the content of each cell stands in the text."""

    def __init__(self, text: str) -> None:
        super().__init__("", SPARE_CELLS + len(text))
        self.spans: dict[tuple[int, int], tuple[int, int]] = {}
        self._lines = [0, *(found.end() for found in re.finditer("\n", text))]
        self._start = 0

    def _offset(self) -> int:
        line, column = self.getpos()
        return self._lines[line - 1] + column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        super().handle_starttag(tag, attrs)
        if tag in ("td", "th"):
            self._start = self._offset() + len(self.get_starttag_text() or "")

    def _end_cell(self) -> None:
        if self._pieces is not None:
            super()._end_cell()
            self.spans[max(self._number, 1), len(self._cells) - max(self._span[0], 1)] = self._start, self._offset()


def html_cell_spans(text: str) -> dict[tuple[int, int], tuple[int, int]]:
    """Return where the content of each cell begins and ends in a page that `read_html` accepts, by row and column."""
    cells = _CellSpans(text)
    cells.feed(text)
    cells.end_row()
    return cells.spans
