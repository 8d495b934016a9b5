"""A student's feedback: each answer as typed, the right one, the reason for the mark, and the worked solution."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.outcomes import Adjustment, Mark, MarkedPaper, Outcome, Status
from examsmith.grading.own_keys import with_own_keys
from examsmith.language import format_points
from examsmith.output.document import (
    Block,
    Document,
    Figure,
    Heading,
    Inline,
    Line,
    LineBreak,
    Panel,
    Paragraph,
    Styled,
    Table,
)
from examsmith.output.documents.front import student_document
from examsmith.output.documents.questions import question_heading
from examsmith.output.documents.solutions import answer_line, solution_blocks, worked_steps
from examsmith.output.markup import parse_line
from examsmith.translation import Phrase

LONGEST_QUOTE = 300

_FEEDBACK = Phrase("Feedback")
_QUESTION = Phrase("Question")
_TOTAL = Phrase("Total")
_POINTS = Phrase("Points")
_EARNED = Phrase("{points} of {out_of} points")
_UNMARKED = Phrase("not yet marked")
_DROPPED = Phrase("not counted")
_INCOMPLETE = Phrase("Some answers have yet to be marked by the instructor, so the total is not final.")
_YOURS = Phrase("Your answer: ")
_RIGHT = Phrase("Right answer: ")
_READ_AS = Phrase(" (read as {value})")
_HANDWRITING = Phrase("Your answer as you wrote it")
_MOST_SCORE_COLUMNS = 8
_BOX_WIDTH_MM = 65
_SKETCH_WIDTH_MM = 110


def feedback_document(exam: Exam, marked: MarkedPaper, *, handwriting: Mapping[str, bytes] = {}) -> Document:
    """Return a student's feedback. `handwriting` has, by the answer's name, its box cut from a scan, as a JPEG."""
    language = exam.language
    marks = iter(with_own_keys(marked.paper, marked.marks, language))
    questions = [(question, [next(marks) for _ in question.answers]) for question in marked.paper.questions]
    blocks: list[Block] = [_scores(marked, questions, language)]
    blocks += (_adjustment(each, language) for each in marked.adjustments)
    if marked.status is Status.INCOMPLETE:
        blocks.append(Paragraph((_INCOMPLETE(language),), small=True))
    for question, own in questions:
        blocks += _question(question, own, _adjusted_by(marked, question), handwriting, language)
    return student_document(exam, marked.paper, tuple(blocks), _FEEDBACK(language), total=_total(marked, language))


def _total(marked: MarkedPaper, language: str) -> str:
    return f"{format_points(marked.total, language)} / {format_points(marked.out_of, language)}"


def _adjusted_by(marked: MarkedPaper, question: PaperQuestion) -> float:
    return sum(each.points for each in marked.adjustments if each.question == question.number)


def _adjustment(adjustment: Adjustment, language: str) -> Paragraph:
    what = f"{_QUESTION(language)} {adjustment.question}" if adjustment.question else _TOTAL(language)
    points = "+" * (adjustment.points > 0) + format_points(adjustment.points, language)
    return Paragraph((Styled((f"{what}: {points}",)), f"\u2003{_shortened(adjustment.reason)}"))


def _sums(marks: Sequence[Mark], language: str, adjusted_by: float = 0) -> tuple[str, str]:
    points = sum(mark.points or 0.0 for mark in marks) + adjusted_by
    out_of = sum(mark.out_of for mark in marks)
    return format_points(points, language), format_points(out_of, language)


def _earned(marks: Sequence[Mark], language: str, adjusted_by: float = 0) -> str:
    if all(mark.points is None for mark in marks):
        return _UNMARKED(language)
    points, out_of = _sums(marks, language, adjusted_by)
    return _EARNED(language, points=points, out_of=out_of) if any(m.out_of for m in marks) else _DROPPED(language)


def _scores(marked: MarkedPaper, questions: Sequence[tuple[PaperQuestion, Sequence[Mark]]], language: str) -> Table:
    pairs: list[tuple[Line, Line]] = [((_QUESTION(language),), (_POINTS(language),))]
    for question, marks in questions:
        pairs.append(((str(question.number),), (" / ".join(_sums(marks, language, _adjusted_by(marked, question))),)))
    pairs.append(((_TOTAL(language),), (Styled((_total(marked, language),)),)))
    if len(questions) > _MOST_SCORE_COLUMNS:
        return Table(pairs[0], tuple(pairs[1:]), panels=3)
    return Table(tuple(title for title, _ in pairs), (tuple(points for _, points in pairs),))


def _question(
    question: PaperQuestion, marks: Sequence[Mark], adjusted_by: float, handwriting: Mapping[str, bytes], language: str
) -> tuple[Block, ...]:
    by_name = {mark.slot.name: mark for mark in marks}
    steps = [
        replace(
            step,
            blocks=(*step.blocks, _mark_panel(mark, handwriting.get(step.name), language)),
            aside=_earned([mark], language),
        )
        if (mark := by_name.get(step.name))
        else step
        for step in worked_steps(question, language, marks)
    ]
    heading = Heading(question_heading(question, language).content, aside=_earned(marks, language, adjusted_by))
    return solution_blocks(question, heading, steps, language, marks)


def _mark_panel(mark: Mark, crop: bytes | None, language: str) -> Panel:
    slot = mark.slot
    content: list[Inline] = []
    typed = " ".join("".join(letter if letter.isprintable() else " " for letter in mark.typed).split())
    if not slot.step.is_manual:
        content += _YOURS(language), Styled((_shortened(typed) or "–",))
        if mark.read_as and not "".join(mark.read_as.split()).startswith(typed.replace(" ", "")):
            content.append(_READ_AS(language, value=_shortened(mark.read_as)))
        content += " \u2003", _RIGHT(language), *answer_line(slot.variant, slot.step, language)
        content.append(" \u2003" if mark.outcome is Outcome.CORRECT else LineBreak())
    width_mm = _SKETCH_WIDTH_MM if slot.step.space_mm else _BOX_WIDTH_MM
    written = (Figure(crop, "jpeg", _HANDWRITING(language), width_mm),) if crop else ()
    return Panel((*written, Paragraph((*content, *reason_line(mark)))), _tone(mark))


def _shortened(text: str) -> str:
    return text if len(text) <= LONGEST_QUOTE else f"{text[:LONGEST_QUOTE]}…"


def reason_line(mark: Mark) -> Line:
    """Typeset a mark's reason. An author's hint is Markdown; the rest may quote the student, and stays text."""
    if not (mark.diagnosis and mark.reason.startswith(mark.diagnosis)):
        return (_shortened(mark.reason) if mark.outcome is Outcome.UNREADABLE else mark.reason,)
    try:
        return *parse_line(mark.diagnosis), mark.reason.removeprefix(mark.diagnosis)
    except InputError:
        return (mark.reason,)


def _tone(mark: Mark) -> Literal["plain", "good", "partial", "bad"]:
    if mark.points is None or not mark.out_of:
        return "plain"
    return "good" if mark.points >= mark.out_of else "partial" if mark.points else "bad"
