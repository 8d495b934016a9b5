"""Telling when an unquoted separator, most often a decimal comma, has moved a row's cells."""

import re
from collections.abc import Sequence
from itertools import pairwise

from examsmith.intake.headers import Header
from examsmith.intake.rows import Row
from examsmith.intake.titles import NAMES
from examsmith.translation import _

_BEFORE_COMMA = re.compile(r"(?:.*[^\d.])?(?:\d+|\d{1,3}(?:\.\d{3})+)|[-+−]?")
_AFTER_COMMA = re.compile(r"\d+(?![\d.]).*|\d{3}\.\d+.*")


class ShiftedRows:
    """Finds the rows of one table whose cells have moved."""

    def __init__(self, header: Header, body: Sequence[Row], first_answer: int) -> None:
        self._separator = header.sheet.separator
        self._first = first_answer
        self._after_name = any(column < first_answer for column in header.columns(*NAMES))
        self._named = max(column for column, title in enumerate(header.titles) if title) + 1
        self._width = len(header.titles)
        # Some programs end every row but the header with a separator. One row that cannot have shifted proves it.
        padded = all(len(row.cells) == self._width + 1 and not row.cells[-1] for row in body)
        if padded and not all(self._has_split_number(row) or self._has_split_name(row) for row in body):
            self._width += 1

    def _has_split_number(self, row: Row) -> bool:
        return self._separator == "," and any(
            _BEFORE_COMMA.fullmatch(left[-40:]) and _AFTER_COMMA.match(right[:40])
            for left, right in pairwise(row.cells[self._first :])
        )

    def _has_split_name(self, row: Row) -> bool:
        return self._after_name and row.text(self._first).replace(" ", "").isalpha()

    def cause(self, row: Row) -> str:
        """Say why the row cannot be trusted, if it cannot."""
        if not self._separator or len(row.cells) <= self._named:
            return ""
        if (len(row.cells) > self._width or any(row.cells[self._named :])) and self._has_split_number(row):
            return _(
                "it has more cells than the header, so a decimal comma may have split a number"
                ' (put such numbers in quotation marks, as "12,5")'
            )
        if any(row.cells[self._width :]) or (len(row.cells) > self._width and self._has_split_name(row)):
            return _(
                "it has more cells than the header (put quotation marks round text that holds {separator})",
                separator=repr(self._separator),
            )
        return ""

    def is_doubtful(self, row: Row) -> bool:
        """Tell whether a row of another length may have shifted. One typed by hand may just lack its last cells."""
        if self._separator and len(row.cells) > self._width:
            return True
        return len(row.cells) < self._named and self._has_split_number(row)
