"""Homework: the tries that a student has used on each answer, and what they cost."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading import reasons
from examsmith.grading.kinds import kind_of
from examsmith.grading.marks import mark_questions
from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome
from examsmith.translation import Phrase

_COST = Phrase("This was try {number}, which costs {share} of its points.")
_RIGHT_EARLIER = Phrase("The earlier try “{text}” is right by the present key.")


@dataclass(frozen=True)
class Check:
    """A student asked to have `answer` marked, and was told whether it `was_wrong`.

    `typed` has its text and those of the question's earlier answers, as they then stood.
    """

    answer: str
    typed: Mapping[str, str]
    was_wrong: bool

    @property
    def text(self) -> str:
        return self.typed[self.answer]


@dataclass(frozen=True)
class Tries:
    """The checks of one answer, the oldest first, each with its mark by the present key.

    `is_settled` is false while a free choice can still change, or has changed, the key of the last check.
    """

    checks: tuple[tuple[Check, Mark], ...]
    allowed: int
    is_settled: bool = True

    @property
    def used(self) -> int:
        return self.wrong_before(None)

    @property
    def is_final(self) -> bool:
        """Whether the answer can no longer change: it was found correct, or no try is left."""
        is_correct = bool(self.checks) and self.checks[-1][1].outcome is Outcome.CORRECT
        return self.used >= self.allowed or (is_correct and self.is_settled)

    def wrong_before(self, text: str | None) -> int:
        """Count the wrong texts that were checked before this one. A corrected key can only lower the count."""
        wrong = set()
        for check, mark in self.checks:
            if check.text == text:
                break
            if check.was_wrong and is_wrong(mark):
                wrong.add(check.text)
        return len(wrong)


def is_wrong(mark: Mark) -> bool:
    """Tell whether a check uses up a try. One that follows from an earlier error does not, as that one has paid."""
    return mark.outcome not in (Outcome.CORRECT, Outcome.FOLLOW_THROUGH)


def mark_of(question: PaperQuestion, name: str, typed: Mapping[str, str], exam: Exam) -> Mark:
    """Mark one answer of a question."""
    marks = mark_questions([question], typed, exam.marking, exam.language)
    return next(mark for mark in marks if mark.slot.name == name)


def tries_of(question: PaperQuestion, slot: AnswerSlot, checks: Sequence[Check], exam: Exam) -> Tries:
    """Return an answer's tries. With options to choose from, there are too few to try them all."""
    assert exam.homework
    allowed = exam.homework.tries
    if options := kind_of(slot.step).box(slot.variant, exam.language).options:
        allowed = max(1, min(allowed, len(options) - 1))
    own = (check for check in checks if check.answer == slot.name)
    return Tries(tuple((check, mark_of(question, slot.name, check.typed, exam)) for check in own), allowed)


def charged(marked: MarkedPaper, checks: Sequence[Check], exam: Exam) -> MarkedPaper:
    """Take the cost of wrong tries from a paper's automatic marks, and add it to their reasons."""
    if not (checks and exam.homework):
        return marked
    questions = {slot.name: question for question in marked.paper.questions for slot in question.answers}
    marks = (
        _charged(mark, tries_of(questions[mark.slot.name], mark.slot, checks, exam), exam) for mark in marked.marks
    )
    return replace(marked, marks=tuple(marks))


def _charged(mark: Mark, tries: Tries, exam: Exam) -> Mark:
    assert exam.homework
    right = [check.text for check, then in tries.checks if then.outcome is Outcome.CORRECT and check.was_wrong]
    if right and mark.outcome is not Outcome.CORRECT:
        doubt = _RIGHT_EARLIER(reasons.review_language(exam.language), text=right[0])
        mark = replace(mark, review=f"{mark.review} {doubt}".strip())
    wrong = tries.wrong_before(mark.typed)
    cost = min(1.0, wrong * exam.homework.cost)
    if not (cost and mark.points):
        return mark
    reason = _COST(exam.language, number=wrong + 1, share=reasons.percent(cost, exam.language))
    return replace(mark, points=mark.points * (1 - cost), reason=f"{mark.reason} {reason}")
