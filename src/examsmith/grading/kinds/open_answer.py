"""Any number, count or array that meets the step's condition. The key is only an example."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from examsmith.grading import nonsense, reasons
from examsmith.grading.credit import Credit, MarkingContext, best_credit
from examsmith.grading.follow_through import reworked, rounding_of, students_inputs
from examsmith.grading.kinds.array import ArrayAnswer
from examsmith.grading.kinds.base import AnswerKind, Box, Part
from examsmith.grading.kinds.count import CountAnswer
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.readings import Meaning
from examsmith.problem_templates.conditions import Condition
from examsmith.problem_templates.steps import StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.evaluator import Values
from examsmith.translation import Phrase

_ANY = Phrase("any that meets the conditions")
_FOR_EXAMPLE = Phrase("for example ")
_NOT_MET = Phrase("This does not meet the conditions.")
_NEARLY_MET = Phrase("It misses a limit so narrowly that rounding may be the cause.")
_JUST_OUTSIDE = Phrase(
    "It lies on the wrong side of a limit, by 0.5% at most. It was accepted, since rounding may be the cause."
)
_AGAINST_OWN_LIMIT = Phrase("It narrowly misses a limit, also by the student's own answer in {sources}.")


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
            credit = context.correct(self._unrounded(answer, meaning, context.variant))
            is_clear = self._is_example(meaning, context.variant) or self._keeps_limits(meaning, context.variant.values)
            return credit if is_clear else self._just_outside(credit, meaning, context)
        is_near = self._condition.is_nearly_met(answer, context.variant.values)
        wrong = Credit.wrong(_NOT_MET(language), _NEARLY_MET(reasons.review_language(language)) if is_near else "")
        return best_credit(self._followed(meaning, context)) or wrong

    def _keeps_limits(self, meaning: Meaning, values: Values) -> bool:
        """Tell whether an answer is inside the limits, or is one of them rounded to the answer's own decimals.

        A whole number is rather a chosen size: 100 mm where 100.4 mm are needed.
        """
        has_decimals = isinstance(meaning.value, float) and not meaning.value.is_integer()
        rounding = rounding_of(meaning) if has_decimals else 0.0
        return self._condition.is_met_within(rounding, meaning.value * self.step.unit.factor, values)

    def _is_example(self, meaning: Meaning, variant: Variant) -> bool:
        typed = meaning.value * self.step.unit.factor
        return self.step.is_number and math.isclose(typed, variant.values[self.step.name])

    def _just_outside(self, credit: Credit, meaning: Meaning, context: MarkingContext) -> Credit:
        """Judge an answer that only rounding could excuse, by the limit that the student wrote down, if any."""
        language = reasons.review_language(context.language)
        variant = context.variant
        written = {name: each for name, each in context.earlier.items() if not each.is_error}
        own = reworked(variant.problem, self.step, variant.values, {name: each.typed for name, each in written.items()})
        if self._keeps_limits(meaning, own.values):
            return credit
        missed = set(self._condition.missed_limits(meaning.value * self.step.unit.factor, own.values))
        if limits := [each.name for name, each in written.items() if name in missed]:
            return Credit.wrong(_NOT_MET(context.language), _AGAINST_OWN_LIMIT(language, sources=", ".join(limits)))
        if self.step.kind is StepKind.COUNT:
            return Credit.wrong(_NOT_MET(context.language), _NEARLY_MET(language))
        return replace(credit, review=_JUST_OUTSIDE(language))

    def _unrounded(self, answer: Any, meaning: Meaning, variant: Variant) -> Any:
        """Return the example if the answer is a rounding of it, since the student may go on from all its digits."""
        example = variant.values[self.step.name]
        is_rounding = not self.step.is_number or abs(answer - example) <= rounding_of(meaning) * abs(answer)
        return example if is_rounding and self.matches(meaning.value, example) else answer

    def _followed(self, meaning: Meaning, context: MarkingContext) -> Iterator[Credit]:
        """Yield the credits for meeting the condition with the student's own earlier answers in it."""
        variant = context.variant
        names = self._condition.where.names
        answer = meaning.value * self.step.unit.factor
        for trusted in nonsense.trusted_sets(context.earlier):
            for inputs in students_inputs(variant.problem, self.step, variant.values, trusted):
                if (sources := inputs.sources_of(names)) and self._condition.is_met(answer, inputs.values):
                    credit = context.follow_through(sources, answer)
                    if not self._keeps_limits(meaning, inputs.values):
                        credit = replace(credit, review=_JUST_OUTSIDE(reasons.review_language(context.language)))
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
