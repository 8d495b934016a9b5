"""Reads the instructor's own marks: whose answer each names, and what it gives."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

from examsmith.answers.dates import as_date
from examsmith.answers.vocabulary import word_set
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.generator.paper import Paper, Record, letters
from examsmith.grading.adjustments import Change, parse_change
from examsmith.intake.notices import quoted
from examsmith.intake.people import Directory, RosterEntry, rounding_damage
from examsmith.language import fold
from examsmith.translation import _

_EVERYONE = re.compile(r"every(?:one|body)|all(?: students)?|\*|herkese?|tumu|hepsi|(?:tum|butun) (?:ogrenciler|sinif)")
_DROP = re.compile(r"drop(?:ped)?(?: (?:this )?(?:question|answer))?|(?:soru(?:yu)? )?iptal(?: et)?")
_SHARES = {"full": "100%", "tam": "100%", "half": "50%", "yarim": "50%", "zero": "0", "sifir": "0"}
_POINTS_WORD = re.compile(r" ?(?:puan|points?|pts?|marks?|credit)$")
_ACCEPT = word_set("ok okay keep tamam")
_TOTAL = word_set("total toplam gesamt")
_LATE = word_set("late gec gecikme verspatet")
_WAIVE = word_set("accept accepted waive kabul annehmen")
_POINTS = re.compile(r"(%?) ?(\d{1,7}(?:[.,]\d{0,20})?|[.,]\d{1,20}) ?(%?)", re.ASCII)
_POSITION = re.compile(
    r"(exam ?: ?)?(?:q|s|soru|question)? ?(\d{1,3})(?:\. ?soru)?[ .(-]{0,3}([a-z]{0,2})\)?", re.ASCII
)
PRINTED_ROUNDING = 0.0051  # a paper prints 6.67 for 20/3 points


@dataclass(frozen=True)
class Override:
    """A row of an overrides file, as it was typed. `paper` is the `paper_label` that review.csv gave the row."""

    student: str
    answer: str
    points: str
    reason: str = ""
    paper: str = ""
    place: Place = field(default_factory=Place)


class Action(Enum):
    AWARD = auto()
    DROP = auto()
    SEEN = auto()  # the automatic mark stands, and leaves the list for review
    ADJUST = auto()
    WAIVE = auto()  # late work counts in full
    REMOVE = auto()  # at the desk, takes back an earlier hand mark


class ExamStep(NamedTuple):
    """An asked step, wherever it stands on a paper. `question` is the index in the exam file.

    Without a `problem`, it stands for an adjustment to that question or to the total, whose reason is the `name`.
    """

    question: int
    problem: str
    name: str


TOTAL = -1
LATE = ExamStep(-2, "", "")


@dataclass(frozen=True)
class HandMark:
    """What an override does to one answer. `share` is of `out_of`, the answer's maximum.

    `rescaled` is the maximum that the points were written for, if it has changed since. An adjustment has its
    `change`. A mark that was saved at the desk has its `time`, and the desk's own `details`.
    """

    override: Override
    action: Action
    share: float
    out_of: float
    whole_question: bool
    rescaled: float | None = None
    change: Change | None = None
    time: float | None = None
    details: Any = None

    @property
    def points(self) -> float:
        return self.share * self.out_of


# By student id, or None for everyone.
HandMarks = Mapping[str | None, Mapping[ExamStep, HandMark]]
# What each number of points was out of when it was first read.
Maxima = dict[str, float]


def paper_label(paper: Paper) -> str:
    """Return the paper's code, in brackets so that no spreadsheet takes it for a number."""
    return f"[{paper.code}]"


def names_late_work(answer: str) -> bool:
    """Tell whether a row's answer is the word for a late submission, in any language."""
    return fold(answer) in _LATE


def steps_of(paper: Paper) -> list[ExamStep]:
    """Return the paper's asked steps, in the order of `paper.answers`."""
    problems = ((question.index, question.variant.problem) for question in paper.questions)
    return [ExamStep(index, problem.id, step.name) for index, problem in problems for step in problem.asked]


def resolve(record: Record, overrides: Iterable[Override], maxima: Maxima | None = None) -> HandMarks:
    """Turn overrides into hand marks. One for an answer wins over one for its whole question.

    Points keep their share of the `maxima`, to which those of new overrides are added.
    """
    hand_marks: dict[str | None, dict[ExamStep, HandMark]] = defaultdict(dict)
    resolver = Resolver(record)
    for override in overrides:
        try:
            student = resolver.student(override)
            for step, hand_mark in resolver.marks(override, student, {} if maxima is None else maxima).items():
                _add(hand_marks[student], step, hand_mark)
        except InputError as error:
            raise error.at(override.place) from None
    return dict(hand_marks)


def _add(hand_marks: dict[ExamStep, HandMark], step: ExamStep, hand_mark: HandMark) -> None:
    earlier = hand_marks.get(step)
    if earlier is None or earlier.whole_question > hand_mark.whole_question:
        hand_marks[step] = hand_mark
    elif earlier.whole_question == hand_mark.whole_question and differ(earlier, hand_mark):
        cause = _("these points differ from those for the same answer in {place}", place=earlier.override.place)
        raise InputError(cause, _("Empty the points of one of the two rows."))


def differ(one: HandMark, other: HandMark) -> bool:
    """Tell whether two hand marks would give different points."""
    return (one.action, one.change, round(one.share, 9)) != (other.action, other.change, round(other.share, 9))


def _read_points(text: str) -> tuple[Action, float, bool]:
    """Return what the text does, its number, and whether that is a percentage."""
    word = _POINTS_WORD.sub("", fold(text))
    if not word:
        return Action.REMOVE, 0.0, False
    if _DROP.fullmatch(word) or word in _ACCEPT:
        return Action.SEEN if word in _ACCEPT else Action.DROP, 0.0, False
    if as_date(text.strip(), "en"):
        mend = _("Format the column as text, or type the points with your spreadsheet's own decimal mark.")
        raise InputError(
            _("{text} is not a number of points; a spreadsheet has made a date of it", text=quoted(text)), mend
        )
    if not (match := _POINTS.fullmatch(_SHARES.get(word, word))):
        mend = _("Write a number of points from 0 up, a share such as 50%, or full, ok or drop.")
        raise InputError(_("{text} is not a number of points", text=quoted(text)), mend)
    return Action.AWARD, float(match[2].replace(",", ".")), bool(match[1] or match[3])


def too_many_points(text: str, most: float) -> InputError:
    """Return the error for typed points that are above the maximum."""
    cause = _("{text} is more than the most that can be earned here, {most}", text=quoted(text), most=f"{most:g}")
    return InputError(cause, _("Lower it."))


class Resolver:
    """Finds what the student and the answer of an override refer to, and what it gives them."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.exam = record.exam

    @cached_property
    def directory(self) -> Directory:
        return Directory(roster_of(self.record))

    @cached_property
    def by_label(self) -> dict[str, list[str]]:
        students: dict[str, list[str]] = {}
        for paper in self.record.papers:
            students.setdefault(paper_label(paper), []).append(paper.student.id)
        return students

    @cached_property
    def worth(self) -> dict[ExamStep, float]:
        return {
            ExamStep(index, problem.id, step.name): step.points * question.points / problem.points
            for index, question in enumerate(self.exam.questions)
            for problem in question.problems
            for step in problem.asked
        }

    def marks(self, override: Override, student: str | None, maxima: Maxima) -> dict[ExamStep, HandMark]:
        """Return the hand marks that one override gives the student, or everyone."""
        if names_late_work(override.answer):
            return {LATE: self._late_decision(override)}
        if (change := parse_change(override.points)) or fold(override.answer) in _TOTAL:
            return self._adjustment(override, student, change)
        worth, whole_question = self.steps(override.answer, student)
        action, number, is_percent = _read_points(override.points)
        totals: dict[str, float] = defaultdict(float)
        for step, points in worth.items():
            totals[step.problem] += points
        for step in worth if whole_question else ():  # with `ask_if`, no student is asked all of these steps
            totals[step.problem] = self.exam.questions[step.question].points
        holder = "" if student is None else self.record.by_id[student].student.issued_id
        marks = {}
        for step, points in worth.items():
            now = most = 100.0 if is_percent else totals[step.problem]
            key = f"{holder} {step.question} {step.problem} {'*' if whole_question else step.name} {number:g}"
            if number and not is_percent:
                most = maxima.get(key, now)
                if number <= most + PRINTED_ROUNDING:
                    maxima[key] = most
            if number > most + PRINTED_ROUNDING:
                raise too_many_points(override.points, most)
            share = min(number / most, 1.0) if most else 0.0
            rescaled = most if round(most - now, 6) else None
            marks[step] = HandMark(override, action, share, points, whole_question, rescaled)
        return marks

    def _late_decision(self, override: Override) -> HandMark:
        word = fold(override.points)
        if word and word not in _WAIVE and word not in _ACCEPT:
            mend = _("Write accept to count it in full, or ok. For another penalty, also adjust the total, as in -5%.")
            raise InputError(_("{text} does not decide a late submission", text=quoted(override.points)), mend)
        action = Action.WAIVE if word in _WAIVE else Action.SEEN if word else Action.REMOVE
        return HandMark(override, action, 0.0, 0.0, whole_question=False)

    def _adjustment(self, override: Override, student: str | None, change: Change | None) -> dict[ExamStep, HandMark]:
        if change is None and override.points:
            mend = _("Write +2, -2 or -10%. If your spreadsheet drops the plus sign, write: plus 2")
            raise InputError(_("{text} does not say whether to add or take away", text=quoted(override.points)), mend)
        if fold(override.answer) in _TOTAL:
            index = TOTAL
            most = self.exam.points
        else:
            worth, whole_question = self.steps(override.answer, student)
            index = next(iter(worth)).question
            most = self.exam.questions[index].points
            if not whole_question:
                mend = _("To adjust, name the whole question, such as Q1, or total. For one answer, write its points.")
                raise InputError(_("{text} is not a number of points", text=quoted(override.points)), mend)
        if change and abs(change.amount) > (1 if change.is_share else most + PRINTED_ROUNDING):
            raise too_many_points(override.points, 100 if change.is_share else most)
        action = Action.ADJUST if change and change.amount else Action.REMOVE
        step = ExamStep(index, "", override.reason.strip())
        return {step: HandMark(override, action, 0.0, most, whole_question=True, change=change)}

    def student(self, override: Override) -> str | None:
        text = override.student.strip()
        if override.paper and override.paper not in self.by_label:
            mend = _("The papers were drawn again. Delete the row or, if it still applies, empty its `paper` cell.")
            raise InputError(
                _("this override is for the paper {paper}, which is no longer issued", paper=quoted(override.paper)),
                mend,
            )
        for holder in self.by_label.get(override.paper, ()) if override.paper else ():
            if text in self.record.by_id[holder].student.former_ids:
                return holder
        for holder in self.by_label.get(override.paper, ()):
            if text not in self.by_label[override.paper] and text == holder.lstrip("0"):  # as Excel saved it
                return holder
        if text in self.record.by_id:
            return text
        if text in self.record.renamed:
            return self.record.renamed[text]
        if rounding_damage(text) and len(holders := self.by_label.get(override.paper, [])) == 1:
            return holders[0]
        if _EVERYONE.fullmatch(fold(text)) or (not text and _DROP.fullmatch(fold(override.points))):
            return None
        if (match := self.directory.find(text)).id is None:
            raise InputError(
                match.note if text else _("the row names no student"), _("Write a student's id, or everyone.")
            )
        return match.id

    def steps(self, text: str, student: str | None) -> tuple[dict[ExamStep, float], bool]:
        """Return the points of each answer that the text names, and whether it names a whole question."""
        paper = None if student is None else self.record.by_id[student]
        on_paper = steps_of(paper) if paper else list(self.worth)
        if position := _POSITION.fullmatch(fold(text)):
            index = self._index(int(position[2]), None if position[1] else paper, text, by_file=bool(position[1]))
            steps = [step for step in on_paper if step.question == index]
            part = position[3]
            has_cases = not paper and any(
                problem.has_cases for step in steps for problem in self.exam.questions[step.question].problems
            )
            if part and (has_cases or len({step.problem for step in steps}) > 1):
                mend = _(
                    "Name the problem and its step, as key.csv has them: {problem}.{step}",
                    problem=steps[0].problem,
                    step=steps[0].name,
                )
                if has_cases:
                    raise InputError(_("{text} is not the same step on every paper", text=quoted(text)), mend)
                raise InputError(
                    _("{text} is not the same answer for everyone, as the problem is picked", text=quoted(text)), mend
                )
            steps = [step for n, step in enumerate(steps) if part in ("", letters(n))]
            whole_question = not part
        else:
            steps = [step for step in on_paper if text.strip() in (step.problem, f"{step.problem}.{step.name}")]
            whole_question = any(step.problem == text.strip() for step in steps)
            if len({step.question for step in steps}) > 1:
                mend = _("Name it by its place in the exam file, as in exam:Q{number}.", number=steps[0].question + 1)
                raise InputError(_("{text} occurs in several questions", text=quoted(text)), mend)
        if not steps:
            known = [slot.name for slot in paper.answers] if paper else list(self.record.answer_names)
            known += dict.fromkeys(name for s in on_paper for name in (s.problem, f"{s.problem}.{s.name}"))
            if paper:
                cause = _("the paper of {student} has no answer or question {text}", student=student, text=quoted(text))
            else:
                cause = _("the exam has no answer or question {text}", text=quoted(text))
            raise InputError(cause, did_you_mean(text, known))
        return {step: self.worth[step] for step in steps}, whole_question

    def _index(self, number: int, paper: Paper | None, text: str, *, by_file: bool) -> int | None:
        if paper:
            return next((question.index for question in paper.questions if question.number == number), None)
        if self.exam.shuffle and len(self.exam.questions) > 1 and not by_file:
            step = next(iter(self.worth))
            mend = _(
                "Name it as key.csv does ({problem} or {problem}.{step}), or as exam:Q{number}.",
                problem=step.problem,
                step=step.name,
                number=number,
            )
            raise InputError(
                _("{text} is not the same for everyone, as the questions are shuffled", text=quoted(text)), mend
            )
        return number - 1


def roster_of(record: Record) -> list[RosterEntry]:
    """Return the record's students. One who was renamed is still known by the id on their printed paper."""
    return [
        RosterEntry(each.id, each.name, each.email, (*each.aliases, *filter(record.renamed.get, each.former_ids)))
        for each in (paper.student for paper in record.papers)
    ]
