"""A number with a unit, marked within a tolerance."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any

from examsmith import answers
from examsmith.answers.typed_units import Conversion, read_unit
from examsmith.grading import nonsense, reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.follow_through import rounding_of
from examsmith.grading.kinds.base import AnswerKind, Box, PlatformField, Target
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.grading.slips import named_slip
from examsmith.language import format_number
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.printing import example_digits, rounded_result
from examsmith.problem_templates.tolerance import EXACT
from examsmith.problem_templates.variant import Variant, plain_number
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.units import Unit, unit_text, with_unit
from examsmith.translation import Phrase

HAND_ROUNDING = 0.003  # of the steps between two answers, which the student does not type

KEY_DIGITS = 6
_TOLERANCE = Phrase("tolerance {tolerance}")
WRITE_THE_UNIT = Phrase("write the unit; a number alone earns nothing")
IN_PLACE_OF_UNIT = Phrase("(write the unit)")


class NumberAnswer(AnswerKind):
    """A meaning's value is a number in the step's unit."""

    platform_field = PlatformField.NUMBER
    expects_whole_number = False

    def read(self, text: str, context: ReadingContext) -> Reading:
        bare = self.read_number(text, context)
        if context.header_unit and bare.meanings and not bare.unit_typed:
            return self._in_header_unit(bare, text, context)
        return bare

    def read_number(self, text: str, context: ReadingContext) -> Reading:
        """Read the text alone, whatever the header of its column says."""
        return _read_number(text, self.step.unit, context.language, context.habit, self.expects_whole_number)

    def _in_header_unit(self, bare: Reading, text: str, context: ReadingContext) -> Reading:
        """Read a bare number under "Q1a (kN)" in kN first, and then in the unit of the box on the paper."""
        language = context.language
        conversion = read_unit(context.header_unit, self.step.unit, language)
        if conversion is None:
            return bare
        box_unit = unit_text(self.step.unit, language) or "-"
        doubt = reasons.HEADER_UNIT(reasons.review_language(language), header=context.header_unit, box=box_unit)
        if not isinstance(conversion, Conversion):
            return bare._replace(doubt=f"{bare.doubt} {doubt}".strip())
        headed = self.read_number(f"{text} {context.header_unit}", context)
        if (conversion.factor == 1 and not conversion.offset) or not headed.meanings:
            return bare._replace(unit_typed=True)
        in_box_unit = (meaning._replace(doubt=doubt) for meaning in bare.meanings)
        return headed._replace(meanings=(*headed.meanings, *in_box_unit))

    def matches(self, answer: Any, target: Any) -> bool:
        key = target / self.step.unit.factor
        if self._full_turn and math.isfinite(answer):
            answer = key + math.remainder(answer - key, self._full_turn)
        return self.step.tolerance.accepts(answer, key)

    @cached_property
    def _full_turn(self) -> float:
        """A turn in the step's unit if it asks for the angle of a complex number, where 307° is −53°; otherwise 0."""
        formula = getattr(self.step.working, "formula", None)
        is_phase = (
            formula and array_function(formula.tree, formula.scope) == "angle" and len(formula.tree.operands) == 1
        )
        return math.tau / self.step.unit.factor if is_phase else 0.0

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        step = self.step
        language = context.language
        for target in targets if step.is_measured else ():
            right = target.value / step.unit.factor
            if slip := named_slip(context.variant.problem, step, meaning.value, right, target.inputs):
                yield context.slip(slip, target.sources)
        for target in targets:
            for band in step.bands:
                if band.tolerance.accepts(meaning.value, target.value / step.unit.factor):
                    reason = reasons.CLOSE(language, band=band.tolerance.describe(step.unit, language))
                    yield context.partial(Outcome.CLOSE, band.credit, reason, target.sources)

    def agrees_closely(self, meaning: Meaning, target: Any, spread: float) -> bool:
        typed = meaning.value * self.step.unit.factor
        reach = spread + (HAND_ROUNDING + rounding_of(meaning)) * abs(typed)
        return not self.step.is_measured or abs(typed - target) <= reach

    def is_filler(self, meaning: Meaning, context: MarkingContext) -> bool:
        number = self.carried_value(meaning, context.variant) or 0.0
        return nonsense.is_repeated(meaning, context.numbers) or nonsense.is_copied(meaning, number, context.variant)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return _why_wrong(self.step, context.language)

    def target_text(self, target: Any, meaning: Meaning, language: str) -> str:
        number = rounded_result(self.step, target / self.step.unit.factor)
        return with_unit(format_number(number, language), self.step.unit, language)

    def carried_value(self, meaning: Meaning, variant: Variant) -> float | None:
        return usable_number(meaning.value * self.step.unit.factor)

    @property
    def unit(self) -> str:
        return self.step.unit.text

    def box(self, variant: Variant, language: str) -> Box:
        return _box(self.step, language)

    def key_text(self, variant: Variant, language: str) -> str:
        return _key_text(self.step, variant.values[self.step.name], example_digits(variant, self.step, KEY_DIGITS))


@lru_cache(maxsize=4096)
def _box(step: Step, language: str) -> Box:
    note = step.tolerance.describe(step.unit, language)
    if step.tolerance != EXACT:
        note = _TOLERANCE(language, tolerance=note)
    if step.require_units:
        return Box(f"{WRITE_THE_UNIT(language)} · {note}", has_symbol=True, is_wide=True)
    return Box(note, has_symbol=True, unit=unit_text(step.unit, language))


@lru_cache(maxsize=4096)
def _why_wrong(step: Step, language: str) -> str:
    if step.tolerance == EXACT:
        return reasons.NOT_THE_VALUE(language)
    return reasons.OUTSIDE(language, tolerance=step.tolerance.describe(step.unit, language))


@lru_cache(maxsize=65536)
def _key_text(step: Step, in_si: float, digits: int) -> str:
    """Write a key. It is cached, since the papers of a large class share many keys."""
    value = float(plain_number(step, in_si))
    number = rounded_result(step, value, digits)
    text = f"{number:f}" if -7 < number.adjusted() < 15 else f"{number:e}"
    # Where a point groups thousands, 228.571 has two readings, and 228.5714 has one.
    has_three_decimals = text[-4:-3] == "." and text[-3:].isdigit()
    return f"{value:.4f}" if has_three_decimals else text


@lru_cache(maxsize=131072)
def _read_number(text: str, unit: Unit, language: str, habit: str | None, counting: bool) -> Reading:
    """Read a number. It is cached, since many students of a large class type the same digits."""
    result = answers.read_quantity(text, unit, language, habit=habit, counting=counting)
    if not isinstance(result, answers.Quantity):
        return Reading.failed(result, language)
    meanings = [Meaning(c.value, c.read_as, c.resolution, c.in_other_case) for c in result.candidates]
    return Reading(tuple(meanings), result.unit_typed, result.notes, result.doubt)


def usable_number(number: float) -> float | None:
    """Return the number, or None if it is zero or not finite, from which no later step is worked."""
    return number if number and math.isfinite(number) else None
