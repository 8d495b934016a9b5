"""CSV and TSV files, whatever their separator and however their quotation marks are damaged."""

import csv
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.intake.formats.refusals import SAVE_AS, check_row, long_cell_error, row_limit_error
from examsmith.intake.rows import Row, Sheet
from examsmith.intake.titles import is_known_header
from examsmith.translation import _

SEPARATORS = "\t;,|"  # a tie goes to the earlier one: a comma is often a decimal mark
SAMPLE_LINES = 60
STRAY_QUOTES = 100
LINE_LENGTH = 2 * limits.MEGABYTE

_LINE = re.compile(r"[^\r\n]+(?:\r*\n|\r)?|\r?\n|\r")
_ROW_START = re.compile(r"\w[\w.-]{0,64}[\d@]")
_LINE_AS_CELL = re.compile(r'^"((?:[^"\r\n]++|"")++)"(?=\r?$)', re.MULTILINE)
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)


def read_delimited(
    text: str, file: str, encoding: str, titles: Collection[str] = (), most_rows: int = limits.SHEET_ROWS
) -> Sheet:
    """Read a CSV or TSV file. `titles` are those of its header, where they are known."""
    text = text.rstrip("\x00\x1a")
    if max(text.count("\n"), text.count("\r")) > limits.SHEET_ROWS:
        raise row_limit_error()
    text = _out_of_one_column(text)
    declared = _SEPARATOR_LINE.match(text)
    separator = declared[1] if declared else _separator(text, titles)
    lines = _LINE.findall(text)
    rows, notices = [], []
    for number, cells, stray in _records(lines, 1 if declared else 0, separator, file):
        if stray:
            note = _("a quotation mark has no partner, so the line was read by itself")
            notices.append(f"{Place(file, number)}: {note}.")
            if len(notices) > STRAY_QUOTES:
                raise InputError(_("has too many quotation marks without a partner"), _(SAVE_AS), Place(file, number))
        check_row(cells, file, number)
        if any(stripped := [cell.strip() for cell in cells]):
            rows.append(Row(number, stripped))
            if len(rows) > most_rows:
                raise row_limit_error(most_rows)
    return Sheet(file, rows, separator=separator, encoding=encoding, notices=tuple(notices))


def _out_of_one_column(text: str) -> str:
    """Restore a comma-separated file that Excel, set to semicolons, has saved with each line as one cell."""
    first = re.split(r"[\r\n]", text[:4000])[0]
    titles = first.rstrip(";").strip('"').split(",")
    if any('"' in title or ";" in title for title in titles) or sum(map(is_known_header, titles)) < 2:
        return text
    padding = ";" * (len(first) - len(first.rstrip(";")))
    if padding:
        text = re.sub(rf"{padding}(?=\r?$)", "", text, flags=re.MULTILINE)

    def unquoted(line: re.Match[str]) -> str:
        inner = line[1].replace('""', '"')
        return inner if re.sub(r'"[^"]*"', "", inner).count(",") == len(titles) - 1 else line[0]

    return _LINE_AS_CELL.sub(unquoted, text)


def line_starts(text: str) -> list[int]:
    """Return where each line begins, counted as the rows of a delimited file are."""
    return [line.start() for line in _LINE.finditer(text)]


def _separator(text: str, titles: Collection[str]) -> str:
    """Return the separator of the header, so that nothing in a cell below it can change how the file is read."""
    lines = [line[0][:4000] for line in islice(_LINE.finditer(text[: limits.MEGABYTE]), SAMPLE_LINES)]
    for number, line in enumerate(lines):
        for separator in SEPARATORS:
            cells = {cell.strip().strip('"').lower() for cell in line.split(separator)}
            if len(cells.intersection(titles)) > 1 or (number == 0 and _is_plain_header(cells, separator)):
                return separator
    return _guess_separator(lines)


def _is_plain_header(cells: Collection[str], separator: str) -> bool:
    others = set(SEPARATORS) - {separator}
    return all(map(others.isdisjoint, cells)) and sum(map(is_known_header, cells)) > 1


def _guess_separator(lines: Sequence[str]) -> str:
    """Return the separator that brings out the most known headers, or else the most regular table."""

    def score(separator: str) -> tuple[int, int]:
        try:
            rows = [row for row in csv.reader(lines, delimiter=separator, skipinitialspace=True) if len(row) > 1]
        except csv.Error:
            return 0, 0
        others = set(SEPARATORS) - {separator}
        known = (sum(others.isdisjoint(cell) and is_known_header(cell) for cell in row[:40]) for row in rows)
        return max(known, default=0), max(Counter(map(len, rows)).values(), default=0)

    scores = {separator: score(separator) for separator in SEPARATORS}
    best = max(scores, key=scores.__getitem__)
    # A header of one word over values such as "Example, Ada" or "12,5" is a single column.
    alone = bool(lines) and best not in lines[0] and is_known_header(lines[0]) and not scores[best][0]
    return "\t" if alone else best


def _records(lines: list[str], start: int, separator: str, file: str) -> Iterator[tuple[int, list[str], bool]]:
    """Yield each record's line, its cells, and whether it had a stray quote, which ends with its line."""
    width = 0
    while start < len(lines):
        reader = csv.reader(_checked_lines(lines, start, file), delimiter=separator, skipinitialspace=separator != " ")
        base = start
        try:
            for cells in reader:
                end = base + reader.line_num
                if _quote_spans_rows(lines[start:end], cells, separator, width, last=end == len(lines)):
                    break
                yield start + 1, cells, False
                start = end
                width = len(cells) or width
            else:
                return
        except csv.Error:
            if base + reader.line_num <= start + 1:
                raise long_cell_error(Place(file, start + 1)) from None
        yield start + 1, [cell.strip().strip('"') for cell in lines[start].split(separator)], True
        start += 1


def _checked_lines(lines: list[str], start: int, file: str) -> Iterator[str]:
    """Yield the lines from `start`. Raise InputError at one that is too long."""
    for index in range(start, len(lines)):
        if len(lines[index]) > LINE_LENGTH:
            cause = _("is longer than the limit of {limit} MB for a line", limit=LINE_LENGTH // limits.MEGABYTE)
            raise InputError(cause, _("Is it the right file?"), Place(file, index + 1))
        yield lines[index]


def _quote_spans_rows(lines: list[str], cells: list[str], separator: str, width: int, *, last: bool) -> bool:
    """Tell whether a stray quotation mark has drawn later rows into this record."""
    if last and cells and cells[-1].endswith(("\n", "\r")) and sum(line.count('"') for line in lines) % 2:
        return True
    if len(lines) == 1:
        return False
    inside = [line for cell in cells for line in cell.splitlines()[1:] if line]
    if sum(line.count('"') for line in lines) % 2:
        return any(separator in line for line in inside)
    # Two stray quotes make a valid cell. It gives itself away by holding whole rows that begin with an id or a time.
    below = [line.split(separator) for line in lines[1:] if line.strip()]
    whole_rows = all(len(row) == width and _ROW_START.match(row[0]) for row in below)
    lone_quotes = lines[0].count('"') == lines[-1].count('"') == 1
    return width > 1 and whole_rows and lines[0].count(separator) == width - 1 and lone_quotes
