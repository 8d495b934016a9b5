"""Telling marks from answers. A table of marks has the same shape as one of answers."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.intake.answer_files.columns import Target, is_score_title
from examsmith.intake.headers import Header
from examsmith.intake.other_rows import is_row_of_maxima
from examsmith.intake.rows import Row
from examsmith.intake.titles import plain
from examsmith.translation import _

ROUNDING = Decimal("0.051")

_GRADES_REPORT = re.compile(r"[qsf]\. ?\d+ ?/ ?\d.*")
_TOTAL = re.compile(r"(total|sum|score|grade|marks?|points|toplam|puan|not|summe|gesamt|punkte)\b.{0,20}")
_MARK = re.compile(r"\d{1,4}(?:[.,]\d{1,4})?", re.ASCII)


def refuse_titles_of_marks(header: Header) -> None:
    """Raise InputError if the header is that of a report of marks."""
    titles = [plain(title) for title in header.titles]
    if any(map(_GRADES_REPORT.fullmatch, titles)):
        mend = _("In Moodle, download the quiz's Responses report.")
        raise InputError(
            _("is a Grades report, which holds marks and no answers"), mend, header.sheet.place(header.row)
        )
    if {"total", "out_of"} <= set(titles):
        raise marks_error(header)


def marks_error(header: Header) -> InputError:
    """Return the error for a table that plainly holds marks."""
    return InputError(_("holds marks, not answers"), _("Name the file of answers."), header.sheet.place(header.row))


def has_score_columns(header: Header) -> bool:
    """Tell whether some column is headed as the marks of a question."""
    return any(map(is_score_title, header.titles))


def refuse_values_of_marks(
    header: Header, body: Sequence[Row], targets: Mapping[int, Target], points: Mapping[str, float]
) -> None:
    """Raise InputError if the columns that are headed as answers hold marks.

    `points` has the points of those answers whose keys could not be taken for marks.
    """
    if all(target.rank < 0 for target in targets.values()):
        return
    edges = (
        row for row in (*body[:3], *body[-3:]) if not any(row.text(at)[:1].isdecimal() for at in header.identifying)
    )
    if any(map(is_row_of_maxima, edges)):
        sign = _("a row states the possible points")
    elif _add_up_to_a_total(header, body, list(targets)):
        sign = _("the columns add up to the total beside them")
    elif _lie_within_points(body, targets, points):
        sign = _("every value lies between 0 and the points of its question")
    else:
        return
    mend = _(
        "Name the file of answers. Marks of your own go into --overrides."
        " If these are answers, name their columns as options."
    )
    raise InputError(_("holds marks, not answers: {sign}", sign=sign), mend, header.sheet.place(header.row))


def _mark(text: str) -> Decimal | None:
    if text in ("", "-"):
        return Decimal()
    return Decimal(text.replace(",", ".")) if _MARK.fullmatch(text) else None


def _add_up_to_a_total(header: Header, body: Sequence[Row], columns: Sequence[int]) -> bool:
    for column, title in enumerate(header.titles):
        if column in columns or not _TOTAL.fullmatch(plain(title)):
            continue
        totals = [(row, total) for row in body if (total := _mark(row.text(column)))]
        agreeing = sum(_adds_up(row, columns, total) for row, total in totals)
        if agreeing * len(columns) > 1 and 2 * agreeing > len(totals):
            return True
    return False


def _adds_up(row: Row, columns: Sequence[int], total: Decimal) -> bool:
    marks = [_mark(row.text(column)) for column in columns]
    return None not in marks and abs(sum(filter(None, marks)) - total) < ROUNDING


def _lie_within_points(body: Sequence[Row], targets: Mapping[int, Target], points: Mapping[str, float]) -> bool:
    """Tell whether all values could be marks, and many are full marks. A few lazy answers such as 1 are not enough."""
    shares = []
    for column, target in targets.items():
        if not all(points.get(name) for name in target.names):
            continue
        most = sum(points[name] for name in target.names)
        for text in (row.text(column) for row in body):
            if (mark := _mark(text)) is None or float(mark) > most + 0.005:
                return False
            if text not in ("", "-"):
                shares.append((mark, float(mark) > most - 0.005))
    full = sum(is_full for _value, is_full in shares)
    return len(body) > 1 and len(shares) > 3 and 4 * full >= len(shares) and {mark for mark, _full in shares} != {1}
