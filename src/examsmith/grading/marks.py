"""Marks a student's answers. Files, practice and the online exam all go through here."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, product
from typing import Any

from examsmith.answers import Blank, decimal_habit
from examsmith.generator.exam import Exam, Marking
from examsmith.generator.paper import AnswerSlot, Paper, PaperQuestion
from examsmith.grading import nonsense, reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.follow_through import EarlierAnswer, rounding_of
from examsmith.grading.kinds import kind_of
from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome, Status
from examsmith.grading.own_keys import OwnKeys
from examsmith.grading.quartile_rules import keys_by_other_rules
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.intake.rows import Cell, CellKind
from examsmith.language import decimal_mark
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.problem import Problem
from examsmith.solver.arrays import Array
from examsmith.solver.units import unit_text
from examsmith.translation import LANGUAGES

Typed = Mapping[str, str | Cell]


def mark_paper(paper: Paper, typed: Typed | None, exam: Exam) -> MarkedPaper:
    """Mark one paper. `typed` is by answer name, or None for a student who handed in nothing and is absent."""
    if typed is None:
        reason = reasons.ABSENT(exam.language)
        blanks = tuple(Mark(slot, "", "", Outcome.BLANK, 0.0, slot.points, reason) for slot in paper.answers)
        return MarkedPaper(paper, blanks, Status.ABSENT)
    return mark_papers([(paper, typed)], exam)[0]


def mark_papers(submissions: Sequence[tuple[Paper, Typed]], exam: Exam) -> list[MarkedPaper]:
    """Mark papers that were handed in."""
    marks = _marks(_Answers(paper.questions, typed, exam.marking, exam.language) for paper, typed in submissions)
    return [MarkedPaper(paper, own, status_of(own)) for (paper, _typed), own in zip(submissions, marks, strict=True)]


def mark_questions(
    questions: Sequence[PaperQuestion], typed: Typed, marking: Marking, language: str
) -> tuple[Mark, ...]:
    """Return a mark for every answer that the questions ask for. One that `typed` lacks is blank."""
    return _marks([_Answers(questions, typed, marking, language)])[0]


def status_of(marks: Sequence[Mark]) -> Status:
    return Status.INCOMPLETE if None in [mark.points for mark in marks] else Status.COMPLETE


def read_answer(slot: AnswerSlot, cell: str | Cell, language: str, habit: str | None = None) -> Reading:
    """Read an answer without looking at the key. `habit` is the decimal mark of the student's other answers."""
    header_unit = ""
    if isinstance(cell, Cell):
        if cell.kind is CellKind.DATE and not slot.step.is_manual:
            return Reading(fault=Outcome.UNREADABLE, reason=reasons.DATE_CELL(language, text=cell.text))
        if cell.kind is CellKind.NUMBER:
            habit = "."
        header_unit = cell.header_unit
        cell = cell.text
    if not cell:
        return Reading.failed(Blank(), language)
    return kind_of(slot.step).read(cell, ReadingContext(slot.variant, language, habit, header_unit))


def lacks_unit(slot: AnswerSlot, reading: Reading, marking: Marking) -> bool:
    """Return whether the exam requires a unit that the student did not type."""
    return marking.require_units and bool(kind_of(slot.step).unit) and not reading.unit_typed


def text_of(cell: str | Cell) -> str:
    return cell if isinstance(cell, str) else cell.text


@dataclass
class _Answers:
    """What one student typed for these questions, and the rules by which it is marked."""

    questions: Sequence[PaperQuestion]
    typed: Typed
    marking: Marking
    language: str

    @cached_property
    def habit(self) -> str | None:
        """The decimal mark that the student types. A spreadsheet's number cells show none."""
        slots = (slot for question in self.questions for slot in question.answers if slot.step.is_number)
        cells = (self.typed.get(slot.name, "") for slot in slots)
        return decimal_habit(text_of(cell) for cell in cells if isinstance(cell, str) or cell.kind is CellKind.TEXT)

    def read(self, slot: AnswerSlot) -> Reading:
        cell = self.typed.get(slot.name, "")
        reading = read_answer(slot, cell, self.language)
        if len(reading.meanings) > 1 and self.habit:
            return read_answer(slot, cell, self.language, self.habit)
        return reading

    def doubt_about_separator(self, slot: AnswerSlot) -> str:
        """Say so if the answer is right with thousands grouped as in a language with the student's decimal mark."""
        if self.habit is None:
            return ""
        key = slot.variant.values[slot.step.name]
        for language in (self.language, *(each for each in LANGUAGES if decimal_mark(each) == self.habit)):
            for meaning in read_answer(slot, self.typed[slot.name], language).meanings:
                if kind_of(slot.step).matches(meaning.value, key):
                    return reasons.RIGHT_AS_READ_OTHERWISE(
                        reasons.review_language(self.language), other=meaning.read_as
                    )
        return ""


class _QuestionMarker:
    """Reads one student's answers to a question, and then marks one box at a time, in the order of the steps."""

    def __init__(self, question: PaperQuestion, answers: _Answers) -> None:
        self.problem = question.variant.problem
        self.answers = answers
        self.slots = question.answers
        self.readings = list(map(answers.read, self.slots))
        self.numbers = [m.value for each in self.readings for m in each.meanings[:1] if isinstance(m.value, float)]
        self.earlier: dict[str, EarlierAnswer] = {}
        self.keys = OwnKeys(question.variant, answers.language) if self.problem.open_steps else None
        self.marks: dict[int, Mark] = {}

    def mark(self, box: int, is_last: bool) -> None:
        """Add the mark of one box to `marks`."""
        if self.keys:
            mark = self._mark(self.keys.slot(self.slots[box]), self.readings[box], is_last)
            self.marks[box] = self.keys.explained(mark)
        else:
            self.marks[box] = self._mark(self.slots[box], self.readings[box], is_last)

    def _mark(self, slot: AnswerSlot, reading: Reading, is_last: bool) -> Mark:
        """Mark an answer, and add what it carries forward to `earlier`."""
        answers = self.answers
        language = answers.language
        typed = text_of(answers.typed.get(slot.name, ""))
        if slot.step.is_manual:
            review = reasons.MANUAL(reasons.review_language(language))
            return Mark(slot, typed, "", Outcome.MANUAL, None, slot.points, reasons.MANUAL(language), review=review)
        if reading.fault:
            review = reading.reason if reading.fault is Outcome.UNREADABLE else self._doubt_about_unit(slot, reading)
            return Mark(slot, typed, "", reading.fault, 0.0, slot.points, reading.reason, review=review)
        kind = kind_of(slot.step)
        context = MarkingContext(slot.variant, self.earlier, answers.marking, language, slot.points, self.numbers)
        meaning = reading.meanings[0]
        credit = kind.judge(meaning, context)
        for other in reading.meanings[1:]:
            meaning, credit = max((meaning, credit), (other, kind.judge(other, context)), key=_rank)
        doubts = [reading.doubt, meaning.doubt, credit.review]
        if credit.share < 1 and _is_off_by_a_thousand(slot, meaning):
            doubts.append(answers.doubt_about_separator(slot))
        if not is_last and (answer := _carried_forward(slot, meaning, reading, credit, context)):
            self.earlier[slot.step.name] = answer
        share = credit.share
        reason = " ".join((credit.reason, *reading.notes))
        if share < 1 and any(kind.matches(meaning.value, key) for key in keys_by_other_rules(slot.variant, slot.step)):
            doubts.append(reasons.OTHER_QUARTILE_RULE(reasons.review_language(language)))
            reason += " " + reasons.OTHER_QUARTILE_RULE(language)
        if slot.step.require_units:
            doubts.append(_doubt_about_asked_unit(slot, reading, meaning, share, language))
        if slot.step.require_units and not reading.unit_typed:
            meaning = meaning._replace(read_as=typed.strip())  # its reading has the unit that the student left out
            if share:
                reason = reasons.UNIT_WAS_ASKED(language)
                credit, share = Credit(Outcome.KNOWN_MISTAKE, 0.0, reason, diagnosis=reason), 0.0
        elif share and lacks_unit(slot, reading, answers.marking):
            penalty = answers.marking.missing_unit_penalty
            share *= 1 - penalty
            reason += " " + reasons.MISSING_UNIT(language, share=reasons.percent(penalty, language))
        return Mark(
            slot,
            typed,
            meaning.read_as,
            credit.outcome,
            points=slot.points * share,
            out_of=slot.points,
            reason=reason,
            value=kind.recorded_value(meaning),
            resolution=meaning.resolution,
            diagnosis=credit.diagnosis,
            review=" ".join(filter(None, doubts)) if any(doubts) else "",
            follows=credit.follows,
            withheld=slot.points * credit.withheld,
        )

    def _doubt_about_unit(self, slot: AnswerSlot, reading: Reading) -> str:
        """Say so if only a unit spoils an answer in a box without one, whose author may have left the unit out."""
        if not (unit := reading.stray_unit):
            return ""
        answers = self.answers
        language = answers.language
        context = MarkingContext(slot.variant, self.earlier, answers.marking, language, slot.points, self.numbers)
        in_that_unit = answers.read(replace(slot, step=replace(slot.step, unit=unit)))
        # What cannot be read even in that unit is not known to be wrong.
        if in_that_unit.fault is Outcome.UNREADABLE:
            return reading.reason
        if any(kind_of(slot.step).judge(meaning, context).share for meaning in in_that_unit.meanings):
            return reasons.REVIEW_STRAY_UNIT(reasons.review_language(language), unit=unit.text)
        return ""


def _doubt_about_asked_unit(slot: AnswerSlot, reading: Reading, meaning: Meaning, share: float, language: str) -> str:
    """Say so if an answer loses points only because its box shows no unit."""
    step = slot.step
    language = reasons.review_language(language)
    if not reading.unit_typed:  # whoever typed it from paper may have left the unit out
        return reasons.REVIEW_BARE_NUMBER(language, unit=unit_text(step.unit, language)) if share else ""
    # Three digits of 300.55 K miss 27.4 °C by more than 2%. A converted answer has a note.
    if share == 1 or step.condition or not (step.is_measured and reading.notes):
        return ""
    miss = abs(meaning.value - slot.variant.values[step.name] / step.unit.factor)
    return reasons.REVIEW_OWN_UNIT(language) if miss <= rounding_of(meaning) * abs(meaning.value) else ""


def _marks(students: Iterable[_Answers]) -> list[tuple[Mark, ...]]:
    """Return each student's marks.

    All is read first, and then each step is marked for everyone. Paper by paper would take a fifth longer, as taking
    turns empties the processor's caches.
    """
    papers = [[_QuestionMarker(question, answers) for question in answers.questions] for answers in students]
    by_problem: dict[Problem, list[_QuestionMarker]] = defaultdict(list)
    for marker in chain.from_iterable(papers):
        by_problem[marker.problem].append(marker)
    for problem, markers in by_problem.items():
        order = _working_order(problem)
        for box, marker in product(order, markers):
            marker.mark(box, is_last=box == order[-1])
    return [tuple([each.marks[box] for each in paper for box in range(len(each.slots))]) for paper in papers]


def _working_order(problem: Problem) -> list[int]:
    """Return the places of the boxes in the order of the steps, which differs for simultaneous equations."""
    places = {step.name: place for place, step in enumerate(problem.asked)}
    return [places[name] for name in problem.steps if name in places]


def _rank(judged: tuple[Meaning, Credit]) -> tuple[float, bool]:
    _, credit = judged
    return credit.share, credit.outcome is Outcome.CORRECT


def _is_off_by_a_thousand(slot: AnswerSlot, meaning: Meaning) -> bool:
    if not slot.step.is_number:
        return False
    key = slot.variant.values[slot.step.name]
    kind = kind_of(slot.step)
    return kind.matches(meaning.value * 1000, key) or kind.matches(meaning.value / 1000, key)


def _carried_forward(
    slot: AnswerSlot, meaning: Meaning, reading: Reading, credit: Credit, context: MarkingContext
) -> EarlierAnswer | None:
    kind = kind_of(slot.step)
    typed = kind.carried_value(meaning, slot.variant)
    if typed is None:
        return None
    is_undecided = not credit.share and len(reading.meanings) > 1
    other = kind.carried_value(reading.meanings[-1], slot.variant) if is_undecided else None
    times_off, is_filler = _unexplained(slot, meaning, typed, credit, context) if credit.is_error else (1.0, False)
    if other and credit.is_error:
        times_off = min(times_off, _unexplained(slot, reading.meanings[-1], other, credit, context)[0])
    return EarlierAnswer(
        slot.name,
        meaning,
        typed=typed,
        unrounded=typed if credit.matched is None else credit.matched,
        other_reading=typed if other is None else other,
        is_error=credit.is_error,
        follows=credit.follows,
        times_off=times_off,
        is_filler=is_filler,
    )


def _unexplained(
    slot: AnswerSlot, meaning: Meaning, carried: Any, credit: Credit, context: MarkingContext
) -> tuple[float, bool]:
    """Return how many times off a wrong answer is, or 1 if it is a recognised slip, and whether it is a filler."""
    if credit.rests_on_nonsense:
        return math.inf, False
    if isinstance(carried, Array) and credit.outcome is Outcome.WRONG and not credit.follows:
        return array_tolerance.times_off(carried, slot.variant.values[slot.step.name]), False
    if not slot.step.is_number or credit.follows:
        return 1.0, False
    # Where the boxes were only filled, a number that fits a slip does so by chance.
    if credit.outcome is not Outcome.WRONG and not (
        nonsense.is_repeated(meaning, context.numbers) or nonsense.are_mostly_copied(context.numbers, slot.variant)
    ):
        return 1.0, False
    times_off = nonsense.times_off(slot.step, meaning, carried, slot.variant, context.earlier)
    return times_off, kind_of(slot.step).is_filler(meaning, context)
