"""The CSV files of the results."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice

from examsmith.analysis.similarity import Similar
from examsmith.files import csv_bytes
from examsmith.generator.exam import Exam
from examsmith.grading.kinds import key_text, kind_of
from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome
from examsmith.output.issued_sheets import points_number
from examsmith.translation import Phrase

MARKS_COLUMNS = (
    "student_id",
    "answer",
    "typed",
    "read_as",
    "expected",
    "unit",
    "outcome",
    "points",
    "out_of",
    "reason",
)
OUTCOME_NAMES = {
    Outcome.CORRECT: Phrase("correct"),
    Outcome.FOLLOW_THROUGH: Phrase("follow-through"),
    Outcome.CLOSE: Phrase("close"),
    Outcome.KNOWN_MISTAKE: Phrase("known mistake"),
    Outcome.WRONG: Phrase("wrong"),
    Outcome.UNREADABLE: Phrase("unreadable"),
    Outcome.BLANK: Phrase("blank"),
    Outcome.OVERRIDDEN: Phrase("marked by hand"),
    Outcome.MANUAL: Phrase("to be marked"),
}

_points = lru_cache(maxsize=4096)(points_number)


def question_points(marked: MarkedPaper) -> list[float]:
    """Return the points of each question with its adjustments, in the order of the student's own paper."""
    earned = iter([mark.points or 0.0 for mark in marked.marks])
    points = [sum(islice(earned, len(question.variant.problem.asked))) for question in marked.paper.questions]
    for adjustment in marked.adjustments:
        if adjustment.question is not None:
            points[adjustment.question - 1] += adjustment.points
    return points


def read_as(mark: Mark) -> str:
    """Return what the answer was read as. A number stands as in key.csv: in the box's unit, with a decimal point."""
    if isinstance(mark.value, float):
        return f"{mark.value:.12g}"
    return str(mark.value or "") if mark.slot.variant.problem.table_of(mark.slot.step.name) else mark.read_as


def unit_of(mark: Mark) -> str:
    return kind_of(mark.slot.step).unit


def expected(mark: Mark, language: str) -> str:
    return key_text(mark.slot.variant, mark.slot.step, language)


def grades_sheet(exam: Exam, marked: Sequence[MarkedPaper]) -> bytes:
    questions = [f"Q{number}" for number in range(1, len(exam.questions) + 1)]
    is_adjusted = any(map(_total_adjustment, marked))
    rows = (
        (
            each.paper.student.id,
            each.paper.student.name,
            *map(points_number, (*question_points(each), each.total, each.out_of)),
            each.status.value,
            *([_points(_total_adjustment(each))] if is_adjusted else ()),
        )
        for each in marked
    )
    header = ("student_id", "name", *questions, "total", "out_of", "status", *(["adjustment"] if is_adjusted else ()))
    return csv_bytes([header, *rows])


def _total_adjustment(marked: MarkedPaper) -> float:
    return sum(change.points for change in marked.adjustments if change.question is None)


def marks_sheet(exam: Exam, marked: Iterable[MarkedPaper]) -> bytes:
    return csv_bytes(_marks_rows(marked, exam.language))


def _marks_rows(marked: Iterable[MarkedPaper], language: str) -> Iterator[Sequence[str]]:
    yield MARKS_COLUMNS
    for each in marked:
        student = each.paper.student.id
        for mark in each.marks:
            kind = kind_of(mark.slot.step)
            yield (
                student,
                mark.slot.name,
                mark.typed,
                read_as(mark),
                kind.key_text(mark.slot.variant, language),
                kind.unit,
                mark.outcome,
                "" if mark.points is None else _points(mark.points),
                _points(mark.out_of),
                mark.reason,
            )
        for change in each.adjustments:
            target = "total" if change.question is None else f"Q{change.question}"
            yield student, target, "", "", "", "", "adjusted", _points(change.points), "0", change.reason


def similar_sheet(similar: Sequence[Similar]) -> bytes:
    rows = ((match.student_id, match.source_id, " ".join(match.answers), f"{match.chance:.2g}") for match in similar)
    return csv_bytes([("student_id", "source_id", "answers", "chance"), *rows])
