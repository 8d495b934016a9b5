"""Lists in review.csv what the instructor should look at, and keeps all that they have written there."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from examsmith.errors import Place
from examsmith.files import csv_bytes
from examsmith.generator.paper import Paper
from examsmith.grading.outcomes import Mark
from examsmith.grading.overrides import names_late_work, paper_label
from examsmith.intake.answers import Cell, Unplaced
from examsmith.intake.notices import Notices, without_national_ids
from examsmith.intake.people import rounding_damage
from examsmith.intake.rows import Row, column_index, column_label
from examsmith.output import result_sheets
from examsmith.output.issued_sheets import points_number
from examsmith.output.text_workbook import text_workbook
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.layout import REVIEW, REVIEW_WORKBOOK
from examsmith.store.marking.marker import ClassMarks
from examsmith.store.results.review import ADJUSTMENT, ANSWER, COLUMNS, ID, POINTS, REASON, ReviewSheet
from examsmith.store.stamps import stamp
from examsmith.translation import Phrase, _, using_language

MOST_WORKBOOK_ROWS = 5_000  # nobody fills in more by hand, and a workbook is slow to write

_WITH_NUMBERS = ("typed", "expected", "auto_points", "out_of", "why")
_NOT_LETTERS = bytes(code for code in range(128) if not chr(code).isalpha())
_BY_HAND = Phrase("To be marked by hand. {rubric}")
_LATE = Phrase("late", context="review")
_COLUMN = re.compile(r"\w+ ([A-Z]{1,3})")
_UNPLACED = Phrase("Not marked, as {cause}. Mend the file, and grade again.")

# A row, by column.
Entry = Mapping[str, str]


def open_entries(marks: ClassMarks, given: FileAnswers, exam_language: str, sheet_language: str) -> list[Entry]:
    """Return what is still open: unplaced rows, late work, doubtful marks, and then the steps to mark by hand."""
    waiting = [(each.paper, mark) for each in marks.papers for mark in each.marks if mark.review]
    waiting.sort(key=lambda pair: pair[1].slot.step.name if pair[1].points is None else "")
    entries = [_unplaced_entry(row, sheet_language) for row in given.unplaced]
    for each in marks.papers:
        if why := marks.late.get(each.paper.student.id):
            points = {"auto_points": points_number(each.total), "out_of": points_number(each.out_of)}
            entries.append(_holder(each.paper) | points | {ANSWER: _LATE(sheet_language), "why": why})
    return entries + [
        _holder(paper) | _entry(mark, given.answers.get(paper.student.id, {}), exam_language, sheet_language)
        for paper, mark in waiting
    ]


def _holder(paper: Paper) -> dict[str, str]:
    return {ID: paper.student.id, "name": paper.student.name, "paper": paper_label(paper)}


def _entry(mark: Mark, cells: Mapping[str, str | Cell], exam_language: str, sheet_language: str) -> dict[str, str]:
    by_hand = mark.points is None
    cell = cells.get(mark.slot.name)
    why = _BY_HAND(sheet_language, rubric=mark.slot.step.rubric(sheet_language)).strip() if by_hand else mark.review
    return {
        ANSWER: mark.slot.name,
        "typed": mark.typed,
        "read_as": result_sheets.read_as(mark),
        "expected": result_sheets.expected(mark, exam_language),
        "unit": result_sheets.unit_of(mark),
        "outcome": mark.outcome.value,
        "auto_points": "" if by_hand else points_number(mark.points or 0.0),
        "out_of": points_number(mark.out_of),
        "why": why,
        "found_in": _found_in(cell.place, sheet_language) if isinstance(cell, Cell) and cell.text else "",
    }


def _unplaced_entry(row: Unplaced, language: str) -> Entry:
    typed = "; ".join(f"{name}: {cell.text}" for name, cell in row.answers.items() if cell.text)
    why = _UNPLACED(language, cause=row.cause)
    return {
        ID: row.student or row.id,
        "typed": without_national_ids(typed),
        "why": why,
        "found_in": _found_in(row.place, language),
    }


def _found_in(place: Place, language: str) -> str:
    """Return a place in the sheet's language, whichever its column was named in when it was read."""
    with using_language(language):
        if column := _COLUMN.fullmatch(place.key):
            place = replace(place, key=column_label(column_index(column[1])))
        return str(place)


def entry_stamp(entry: Entry) -> str:
    """Return a stamp that changes if a note is added to the row, but not if a spreadsheet rewrites its numbers."""
    words = "".join([entry.get(column, "") for column in COLUMNS[1:]]).encode("ascii", "ignore")
    place = entry.get("paper") or entry.get("found_in", "")
    return stamp(f"{place} {entry.get(ANSWER, '')} ".encode("ascii", "ignore") + words.translate(None, _NOT_LETTERS))


def review_bytes(
    waiting: Sequence[Entry], saved: ReviewSheet | None, ours: Collection[str], renamed: Mapping[str, str]
) -> bytes | None:
    """Return review.csv with the open rows and all that the instructor wrote in, or None if it is already so.

    `ours` has the stamps of the rows as we write them, and `renamed` the present id for each former one.
    """
    if saved is None:
        return csv_bytes(_rows(waiting))
    holders = {entry["paper"]: entry[ID] for entry in waiting if "paper" in entry}
    our_columns = {at for column, at in saved.columns.items() if column not in (POINTS, REASON, ADJUSTMENT)}
    theirs = []
    taken = set()
    shown: list[tuple[str, ...]] = []
    for row in saved.body:
        entry = saved.entry(row)
        if rounding_damage(entry[ID]):
            entry[ID] = holders.get(entry.get("paper", ""), entry[ID])
        has_former_id = entry[ID] in renamed
        entry[ID] = renamed.get(entry[ID], entry[ID])
        if any(cell for at, cell in enumerate(row.cells) if at not in our_columns) or entry_stamp(entry) not in ours:
            theirs.append(row)
            taken.add(_subject(entry))
        else:
            shown.append(() if has_former_id else _content(entry))
    due = [entry for entry in waiting if _subject(entry) not in taken]
    return None if sorted(shown) == sorted(map(_content, due)) else _merged(saved, due, theirs)


def review_workbook(waiting: Sequence[Entry]) -> bytes | None:
    """Return the open rows alone, for an Excel that would show review.csv in one column."""
    return text_workbook(_rows(waiting)) if len(waiting) <= MOST_WORKBOOK_ROWS else None


def note_rows_missing(waiting: Sequence[Entry], workbook: Sequence[ReviewSheet], notices: Notices) -> None:
    """Say how many open rows the instructor's saved workbook lacks."""
    held = {_subject(sheet.entry(row)) for sheet in workbook for row in sheet.body}
    if missing := sum(_subject(entry) not in held for entry in waiting):
        text = _(
            "{workbook} is left as you saved it, so {count} open row(s) are only in {file}.",
            workbook=REVIEW_WORKBOOK,
            count=missing,
            file=REVIEW,
        )
        notices.add(_("notes"), text)


def _rows(waiting: Sequence[Entry]) -> list[Sequence[str]]:
    return [COLUMNS, *([entry.get(column, "") for column in COLUMNS] for entry in waiting)]


def _merged(saved: ReviewSheet, due: Sequence[Entry], theirs: Sequence[Row]) -> bytes:
    """Return the file with the instructor's columns in their places. Ours that they deleted come last."""
    titles = list(saved.sheet.rows[saved.header].cells)
    titles += [""] * (max((len(row.cells) for row in theirs), default=0) - len(titles))
    missing = [column for column in COLUMNS if column not in saved.columns]
    columns = {at: column for column, at in saved.columns.items()} | dict(enumerate(missing, len(titles)))
    width = len(titles) + len(missing)
    return csv_bytes(
        [
            *(row.cells for row in saved.sheet.rows[: saved.header]),
            titles + missing,
            *([entry.get(columns.get(at, ""), "") for at in range(width)] for entry in due),
            *([row.text(at) for at in range(width)] for row in theirs),
        ]
    )


def _subject(entry: Entry) -> tuple[str, str]:
    """Return what a row is about, in whichever language it was written."""
    if answer := entry.get(ANSWER):
        return entry[ID].lstrip("0").removesuffix(".0"), "late" if names_late_work(answer) else answer
    file, *position = entry.get("found_in", "").split(", ")
    return " ".join([file, *re.findall(r"\d+", " ".join(position))]), entry.get("typed", "")


def _content(entry: Entry) -> tuple[str, ...]:
    """Return what an open row must show, whichever way a spreadsheet writes numbers."""
    digits = (re.sub(r"\D+", "", entry.get(column, "")).strip("0") for column in _WITH_NUMBERS)
    return entry_stamp(entry), *digits
