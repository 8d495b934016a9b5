"""The keys of the steps that go on from a student's own right choice, where many answers are right."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from examsmith.generator.paper import AnswerSlot, Paper, PaperQuestion
from examsmith.grading import reasons
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.open_answer import OpenAnswer
from examsmith.grading.outcomes import Mark, Outcome
from examsmith.grading.readings import ReadingContext
from examsmith.problem_templates.variant import Variant, has_right_examples, solved_with
from examsmith.solver.array_text import stored_array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.translation import Phrase

_NO_KEY = Phrase("With this choice a later step has no right answer. Look over the later marks.")
_NO_CHOICE = Phrase(
    "This goes on from the student's choice in {sources}, which is missing. It was judged by an example."
)
_ON_A_LIMIT = Phrase("With the student's own choice, rounding could decide this either way.")


class OwnKeys:
    """Takes the marks of one question in order, and solves the question again after each right choice."""

    def __init__(self, variant: Variant, language: str) -> None:
        self.variant = variant
        self._language = language
        self._chosen: dict[str, str] = {}  # the answer's name by the step's
        self._missing: dict[str, str] = {}  # likewise, for choices that are blank or unreadable

    def slot(self, issued: AnswerSlot) -> AnswerSlot:
        """Return the slot with the key that follows from the choices so far."""
        return replace(issued, variant=self.variant) if _sources(issued, self._chosen) else issued

    def take(self, mark: Mark) -> bool:
        """Go on from a mark, if it is a right choice. Return false if that leaves a later step without a key."""
        step = mark.slot.step
        kind = kind_of(step)
        if not isinstance(kind, OpenAnswer) or (value := marked_value(mark, self.variant, self._language)) is None:
            return True
        if (chosen := kind.chosen_value(value, self.variant)) is None:
            return True
        if solved := solved_with(self.variant, step, chosen):
            self.variant = solved
            self._chosen[step.name] = mark.slot.name
        return solved is not None and has_right_examples(solved)

    def explained(self, mark: Mark) -> Mark:
        """Take a new mark, and return it with what the student and the instructor should know of the choices."""
        language = reasons.review_language(self._language)
        doubts = [] if self.take(mark) else [_NO_KEY(language)]
        if mark.slot.step.condition and not mark.read_as:
            self._missing[mark.slot.step.name] = mark.slot.name
        if mark.read_as and not mark.points and (missing := _sources(mark.slot, self._missing)):
            doubts.append(_NO_CHOICE(language, sources=", ".join(missing)))
        sources = _sources(mark.slot, self._chosen)
        reason = mark.reason
        if sources and mark.read_as and mark.outcome in (Outcome.CORRECT, Outcome.WRONG) and not mark.follows:
            reason += " " + reasons.ON_OWN_ANSWER(self._language, sources=", ".join(sources))
            doubts += [_ON_A_LIMIT(language)] if mark.outcome is Outcome.WRONG and not _is_steady(mark.slot) else []
        return replace(mark, reason=reason, review=" ".join((mark.review, *doubts)).strip())


def marked_value(mark: Mark, variant: Variant, language: str) -> Any:
    """Return the number or the array that was marked, in the step's unit, or None if none was read."""
    if mark.value is not None:
        return stored_array(mark.value) if isinstance(mark.value, str) else mark.value
    if not mark.read_as:
        return None
    # A stored mark keeps only the text that its student sees.
    reading = kind_of(mark.slot.step).read(mark.read_as, ReadingContext(variant, language))
    return reading.meanings[0].value if reading.meanings else None


def with_own_keys(paper: Paper, marks: Sequence[Mark], language: str) -> tuple[Mark, ...]:
    """Return marks that were rebuilt on the paper's issued slots, with the keys by which they were given."""
    if not any(question.variant.problem.open_steps for question in paper.questions):
        return tuple(marks)
    waiting = iter(marks)
    restored = []
    for question in paper.questions:
        keys = OwnKeys(question.variant, language)
        for slot in question.answers:
            restored.append(replace(next(waiting), slot=keys.slot(slot)))
            keys.take(restored[-1])
    return tuple(restored)


def own_variants(question: PaperQuestion, marks: Sequence[Mark], language: str) -> dict[str, Variant]:
    """Return, by step, the variant in which it is worked from the student's choices. A choice keeps its example."""
    if not question.variant.problem.open_steps:
        return {}
    keys = OwnKeys(question.variant, language)
    examples: dict[str, Variant] = {}
    for mark in marks:
        examples |= {mark.slot.step.name: keys.variant} if mark.slot.step.condition else {}
        keys.take(mark)
    if keys.variant is question.variant:
        return {}
    return dict.fromkeys(question.variant.problem.open_steps, keys.variant) | examples


def own_variant(question: PaperQuestion, marks: Sequence[Mark], language: str) -> Variant:
    """Return the variant that follows from all of the student's right choices."""
    keys = OwnKeys(question.variant, language)
    for mark in marks if question.variant.problem.open_steps else ():
        keys.take(mark)
    return keys.variant


def _sources(slot: AnswerSlot, answers: Mapping[str, str]) -> list[str]:
    """Return those of the answers, named by their steps, that the slot's step rests on."""
    ancestors = slot.variant.problem.ancestors[slot.step.name]
    return [answer for step, answer in answers.items() if step in ancestors]


def _is_steady(slot: AnswerSlot) -> bool:
    working = slot.step.working
    values = slot.variant.values
    try:
        return bool(slot.step.condition) or not working or working.is_steady(values, values[slot.step.name])
    except UNDEFINED:
        return False
