"""grades.xlsx: the results for people, in the exam's language. Text is written as text, never as a formula."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from examsmith.generator.exam import Exam
from examsmith.grading.outcomes import MarkedPaper, Status
from examsmith.output.documents.front import NAME, STUDENT_NUMBER
from examsmith.output.result_sheets import OUTCOME_NAMES, expected, question_points, unit_of
from examsmith.output.text_workbook import new_workbook, write_text
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase

MOST_DETAILED_MARKS = 50_000  # past this, a sheet of every mark is slow to write and to open; marks.csv has them all

STATUSES = {
    Status.COMPLETE: Phrase("complete"),
    Status.INCOMPLETE: Phrase("incomplete"),
    Status.ABSENT: Phrase("absent"),
}
_GRADES = Phrase("Grades")
_BY_PROBLEM = Phrase("By problem")
_MARKS = Phrase("Marks")
_OUT_OF = Phrase("Out of")
_PERSON = ((STUDENT_NUMBER, 17), (NAME, 28))
_SUMS = (
    (Phrase("Total"), 10),
    (_OUT_OF, 12),
    (Phrase("Percent"), 10),
    (Phrase("Status"), 16),
)
_DETAILS = (
    (Phrase("Answer"), 10),
    (Phrase("Typed"), 20),
    (Phrase("Read as"), 14),
    (Phrase("Right answer"), 15),
    (Phrase("Unit"), 9),
    (Phrase("Outcome"), 21),
    (Phrase("Points"), 9),
    (_OUT_OF, 12),
    (Phrase("Reason"), 90),
)
_ADJUSTMENTS = Phrase("Adjustments")
_CHANGES = ((Phrase("Question"), 10), (Phrase("Points"), 9), (Phrase("Reason"), 90))
_TOTAL = Phrase("Total")

Cells = Sequence[str | float | None]


class Sheet(NamedTuple):
    """A sheet as plain values, which another process can write. `columns` are titles and widths."""

    name: str
    columns: Sequence[tuple[str, int]]
    rows: Sequence[Cells]


def workbook_sheets(exam: Exam, marked: Sequence[MarkedPaper]) -> list[Sheet]:
    """List the grades, the points by problem where papers differ, and every mark."""
    language = exam.language
    sheets = []

    def titled(columns: Iterable[tuple[Phrase, int]]) -> list[tuple[str, int]]:
        return [(title(language), width) for title, width in columns]

    def add(name: Phrase, columns: Sequence[tuple[str, int]], rows: Iterable[Cells]) -> None:
        sheets.append(Sheet(name(language), [*titled(_PERSON), *columns], list(rows)))

    questions = [(f"Q{number}", 8) for number in range(1, len(exam.questions) + 1)]
    add(_GRADES, [*questions, *titled(_SUMS)], _grades(marked, language))
    if exam.shuffle or any(question.problems[1:] for question in exam.questions):
        problems = [(index, p.id) for index, question in enumerate(exam.questions) for p in question.problems]
        add(_BY_PROBLEM, [(id, len(id) + 4) for _, id in problems], _by_problem(marked, problems))
    if sum(len(each.marks) for each in marked) <= MOST_DETAILED_MARKS:
        add(_MARKS, titled(_DETAILS), _marks(marked, language))
    if any(each.adjustments for each in marked):
        add(_ADJUSTMENTS, titled(_CHANGES), _adjustments(marked, language))
    return sheets


def workbook_bytes(sheets: Iterable[Sheet], title: str) -> bytes:
    data = io.BytesIO()
    with new_workbook(data, title=title) as book:
        for sheet in sheets:
            _sheet(book, *sheet)
    return data.getvalue()


def table_workbook(name: str, titles: Sequence[str], rows: Iterable[Cells]) -> bytes:
    """Write one sheet of texts and numbers, whose first two columns are a student's id and name."""
    data = io.BytesIO()
    widths = [17, 28, *(max(12, len(title) + 4) for title in titles[2:])]
    with new_workbook(data) as book:
        _sheet(book, name, list(zip(titles, widths, strict=True)), rows)
    return data.getvalue()


def _sheet(book: Any, name: str, columns: Sequence[tuple[str, int]], rows: Iterable[Cells]) -> None:
    sheet = book.add_worksheet(name)
    text = book.add_format({"num_format": "@"})
    heading = book.add_format({"bold": True, "bg_color": "#E8ECF1", "bottom": 1})
    for column, (title, width) in enumerate(columns):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, title, heading)
    last = 0
    for last, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if cell and isinstance(cell, str):
                write_text(sheet, last, column, cell, text)
            elif not isinstance(cell, str | None):
                sheet.write_number(last, column, cell)
    sheet.freeze_panes(1, len(_PERSON))
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": f"A1:D{last + 1}"})
    sheet.repeat_rows(0)
    sheet.fit_to_pages(1, 0)


def _grades(marked: Sequence[MarkedPaper], language: str) -> Iterator[Cells]:
    for each in marked:
        student = each.paper.student
        total, out_of = each.total, each.out_of
        points = [round(number, 4) for number in (*question_points(each), total, out_of)]
        percent = round(100 * total / out_of, 1) if out_of and each.status is not Status.ABSENT else None
        yield student.id, student.name, *points, percent, STATUSES[each.status](language)


def _adjustments(marked: Sequence[MarkedPaper], language: str) -> Iterator[Cells]:
    for each in marked:
        for change in each.adjustments:
            target = _TOTAL(language) if change.question is None else f"Q{change.question}"
            yield each.paper.student.id, each.paper.student.name, target, round(change.points, 4), change.reason


def _by_problem(marked: Sequence[MarkedPaper], problems: Sequence[tuple[int, str]]) -> Iterator[Cells]:
    for each in marked:
        questions = zip(each.paper.questions, question_points(each), strict=True)
        points = {(question.index, question.variant.problem.id): round(number, 4) for question, number in questions}
        yield each.paper.student.id, each.paper.student.name, *map(points.get, problems)


def _marks(marked: Sequence[MarkedPaper], language: str) -> Iterator[Cells]:
    for each in marked:
        for mark in each.marks:
            right: str | float = expected(mark, language)
            if mark.slot.step.is_decimal and not mark.slot.step.option_count:
                right = float(right)
            yield (
                each.paper.student.id,
                each.paper.student.name,
                mark.slot.name,
                mark.typed,
                mark.value if isinstance(mark.value, float) else mark.read_as,
                right,
                unit_of(mark) and unit_text(mark.slot.step.unit, language),
                OUTCOME_NAMES[mark.outcome](language),
                None if mark.points is None else round(mark.points, 4),
                round(mark.out_of, 4),
                mark.reason,
            )
