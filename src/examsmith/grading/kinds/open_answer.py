"""Any number, count or array that meets the step's condition. The key is only an example."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from examsmith.grading import nonsense, reasons
from examsmith.grading.credit import Credit, MarkingContext, best_credit
from examsmith.grading.follow_through import rounding_of, students_inputs
from examsmith.grading.kinds.array import ArrayAnswer
from examsmith.grading.kinds.base import AnswerKind, Box, Part
from examsmith.grading.kinds.count import CountAnswer
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.readings import Meaning
from examsmith.problem_templates.conditions import Condition
from examsmith.problem_templates.steps import StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.translation import Phrase

_ANY = Phrase("any that meets the conditions")
_FOR_EXAMPLE = Phrase("for example ")
_NOT_MET = Phrase("This does not meet the conditions.")
_NEARLY_MET = Phrase("It misses a limit so narrowly that rounding may be the cause.")


class OpenAnswer(AnswerKind):
    """Judges by the condition. The kind that it is combined with reads and writes the value."""

    @property
    def _condition(self) -> Condition:
        assert self.step.condition
        return self.step.condition

    def chosen_value(self, value: Any, variant: Variant) -> Any:
        """Return a meaning's value in SI if it is right on this paper, and otherwise None."""
        answer = value * self.step.unit.factor
        return answer if self._has_its_form(value) and self._condition.is_met(answer, variant.values) else None

    def _has_its_form(self, value: Any) -> bool:
        return self.step.kind is not StepKind.COUNT or float(value).is_integer()

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        language = context.language
        if not self._has_its_form(meaning.value):
            return Credit.wrong(reasons.NOT_WHOLE(language))
        answer = meaning.value * self.step.unit.factor
        if self._condition.is_met(answer, context.variant.values):
            return context.correct(self._unrounded(answer, meaning, context.variant))
        is_near = self._condition.is_nearly_met(answer, context.variant.values)
        wrong = Credit.wrong(_NOT_MET(language), _NEARLY_MET(reasons.review_language(language)) if is_near else "")
        return best_credit(self._followed(answer, context)) or wrong

    def _unrounded(self, answer: Any, meaning: Meaning, variant: Variant) -> Any:
        """Return the example if the answer is a rounding of it, since the student may go on from all its digits."""
        example = variant.values[self.step.name]
        is_rounding = not self.step.is_number or abs(answer - example) <= rounding_of(meaning) * abs(answer)
        return example if is_rounding and self.matches(meaning.value, example) else answer

    def _followed(self, answer: Any, context: MarkingContext) -> Iterator[Credit]:
        """Yield the credits for meeting the condition with the student's own earlier answers in it."""
        variant = context.variant
        names = self._condition.where.names
        for trusted in nonsense.trusted_sets(context.earlier):
            for inputs in students_inputs(variant.problem, self.step, variant.values, trusted):
                if (sources := inputs.sources_of(names)) and self._condition.is_met(answer, inputs.values):
                    credit = context.follow_through(sources, answer)
                    # A guess at a limit would make any choice right.
                    guess = next((name for name in sorted(sources) if nonsense.is_doubtful(trusted[name])), None)
                    yield context.on_nonsense(credit, guess, reasons.REVIEW_TRIVIAL) if guess else credit

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        return _FOR_EXAMPLE(language), *super().printed_key(variant, language)

    def box(self, variant: Variant, language: str) -> Box:
        box = super().box(variant, language)
        # A printed tolerance would promise that a limit may be missed by as much.
        form = box.note if self.step.kind is StepKind.COUNT else box.note.rpartition(" · ")[0]
        return replace(box, note=" · ".join(filter(None, (form, _ANY(language)))))


class OpenNumberAnswer(OpenAnswer, NumberAnswer):
    pass


class OpenCountAnswer(OpenAnswer, CountAnswer):
    pass


class OpenArrayAnswer(OpenAnswer, ArrayAnswer):
    pass
