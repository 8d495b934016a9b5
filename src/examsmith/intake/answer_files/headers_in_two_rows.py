"""A header of two rows: each question's name, often in a merged cell, above the letters of its parts."""

import re
from dataclasses import replace
from itertools import pairwise

from examsmith.intake.headers import HEADER_SEARCH_ROWS
from examsmith.intake.rows import Row, Sheet
from examsmith.intake.titles import ANSWER_HEADER, plain

_PART = re.compile(r"\(?[a-z][).]?(?: ?[(\[].{1,20}[)\]])?")


def with_header_joined(sheet: Sheet) -> Sheet:
    """Return the sheet with such a header as one row, in the place of the lower."""
    for index, (upper, lower) in enumerate(pairwise(sheet.rows[:HEADER_SEARCH_ROWS])):
        if titles := _joined(upper, lower):
            return replace(sheet, rows=[*sheet.rows[:index], Row(lower.number, titles), *sheet.rows[index + 2 :]])
    return sheet


def _joined(upper: Row, lower: Row) -> list[str]:
    if not {"a", "b"} <= {cell.lstrip("(")[:1].lower() for cell in lower.cells if _PART.fullmatch(cell.lower())}:
        return []
    titles = []
    question = ""
    for column in range(max(len(upper.cells), len(lower.cells))):
        above, below = upper.text(column), lower.text(column)
        if above:
            found = ANSWER_HEADER.match(plain(above))
            question = f"Q{found['number']}" if found and not re.match(r"[ .(-]*[a-z]\b", found["rest"]) else ""
        if question and _PART.fullmatch(below.lower()) and (not above or below.lstrip("(")[0] in "aA"):
            titles.append(question + below.lstrip("(").lower()[0] + re.sub(r"^\(?.[).]?", "", below))
        elif above and below:
            return []  # a student's row, whose answers are the letters of options
        else:
            titles.append(above or below)
    return titles if any(not upper.text(at) and title != lower.text(at) for at, title in enumerate(titles)) else []
