"""A vector, a matrix, a list or a complex number, marked component by component."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from examsmith.answers.arrays import TypedArray, longest_array, read_array
from examsmith.answers.typed_units import Conversion, read_unit
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Part, Target
from examsmith.grading.kinds.number import KEY_DIGITS, NumberAnswer
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import significant
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.pairing import in_order_of, ranked_like
from examsmith.problem_templates.pictures.sketch import SketchForm
from examsmith.problem_templates.text.array_printing import array_text
from examsmith.problem_templates.text.printing import example_digits, rounded_array, value_text
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.problem_templates.variant import Plain, Variant
from examsmith.solver.array_text import PrintedArray, bracketed, stored_text
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase

HAND_ROUNDING = 0.008  # of the typed components and of the steps between two answers

_PARTLY_RIGHT = Phrase("Only some of the components are right.")
_PARTLY_DRAWN = Phrase("Only a part of the drawing is right.")
_NOT_ALL_RIGHT = Phrase("Only some of the components are right, and all must be.")
_HALF_RIGHT = Phrase("Only one part is right: the real or the imaginary part, the modulus or the angle.")
_COMPLEX_FORM = Phrase("a + jb or r∠θ°")
_IN_ORDER = Phrase("{count} numbers, parted by ;")
_ALL_OR_NOTHING = Phrase("all must be right")
_ANY_ORDER = Phrase("in any order")
_MOST_SHOWN = 4


class ArrayAnswer(AnswerKind):
    """A meaning's value is an Array in the step's unit."""

    def longest(self, variant: Variant) -> int:
        return longest_array(as_array(variant.values[self.step.name]).shape)

    def read(self, text: str, context: ReadingContext) -> Reading:
        unit = self.step.unit
        language = context.language
        key = as_array(context.variant.values[self.step.name])
        is_complex = not key.shape or isinstance(key.entries[0], complex)
        result = read_array(
            text, unit, key.shape, language, is_complex=is_complex, is_set=self.step.any_order, habit=context.habit
        )
        if not isinstance(result, TypedArray):
            return Reading.failed(result, language)
        printed = (PrintedArray.of(each, _as_typed, is_polar=result.is_polar) for each in result.candidates)
        meanings = list(map(Meaning, result.candidates, (array_text(each, unit, language) for each in printed)))
        if sketch := self.step.sketch:  # a picture does not show in which order its points were set
            meanings = [each._replace(value=same) for each in meanings for same in sketch.same_drawings(each.value)]
        reading = Reading(tuple(meanings), result.unit_typed, result.notes, result.doubt)
        if result.unit_typed or read_unit(context.header_unit, unit, language) in (None, Conversion()):
            return reading
        gaps = {"header": context.header_unit, "box": unit_text(unit, language) or "-"}
        return reading._replace(doubt=reasons.HEADER_UNIT(reasons.review_language(language), **gaps))

    def recorded_value(self, meaning: Meaning) -> Plain:
        return stored_text(meaning.value)

    def _paired(self, answer: Array, target: Any, tolerance: Tolerance | None = None) -> tuple[Array, Array]:
        """Return an answer and a target in the step's unit, with the entries of a set in the target's order."""
        key = as_array(target) / self.step.unit.factor
        return in_order_of(key, answer, tolerance or self.step.tolerance) if self.step.any_order else answer, key

    def _share(self, answer: Array, target: Any) -> float:
        sketch = self.step.sketch
        if not sketch or sketch.has_stations:
            return array_tolerance.right_share(self.step.tolerance, *self._paired(answer, target))
        # A point, or an arrow, is right or wrong as a whole.
        share = array_tolerance.share_of_rows(self.step.tolerance, *self._paired(answer, target))
        return float(share == 1) if sketch.form is SketchForm.ARROW else share

    def matches(self, answer: Any, target: Any) -> bool:
        return self._share(answer, target) == 1

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        language = context.language
        for target in targets:
            if self.matches(meaning.value * -1.0, target.value):
                yield context.slip(reasons.WRONG_SIGN, target.sources)
            for band in self.step.bands:
                if array_tolerance.accepts(band.tolerance, *self._paired(meaning.value, target.value, band.tolerance)):
                    reason = reasons.CLOSE(language, band=band.tolerance.describe(self.step.unit, language))
                    yield context.partial(Outcome.CLOSE, band.credit, reason, target.sources)
            if not self.step.all_or_nothing and (share := self._share(meaning.value, target.value)):
                in_numbers = _PARTLY_RIGHT if meaning.value.shape else _HALF_RIGHT
                reason = (_PARTLY_DRAWN if self.step.sketch else in_numbers)(language)
                yield context.partial(Outcome.CLOSE, share, reason, target.sources)

    def agrees_closely(self, meaning: Meaning, target: Any, spread: float) -> bool:
        return array_tolerance.is_near(*self._paired(meaning.value, target), HAND_ROUNDING)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        if self.step.all_or_nothing and self._share(meaning.value, context.variant.values[self.step.name]):
            return _NOT_ALL_RIGHT(context.language)
        return NumberAnswer(self.step).why_wrong(meaning, context)

    def target_text(self, target: Any, meaning: Meaning, language: str) -> str:
        return array_text(rounded_array(self.step, as_array(target)), self.step.unit, language)

    def carried_value(self, meaning: Meaning, variant: Variant) -> Array | None:
        answer, key = self._paired(meaning.value, variant.values[self.step.name])
        if self.step.any_order and not isinstance(key.entries[0], complex):
            answer = ranked_like(key, answer)  # the student's greatest is the one that they go on from as such
        return answer * self.step.unit.factor if abs(answer) else None

    @property
    def unit(self) -> str:
        return self.step.unit.text

    def box(self, variant: Variant, language: str) -> Box:
        box = NumberAnswer(self.step).box(variant, language)
        key = as_array(variant.values[self.step.name])
        order = [_ANY_ORDER(language)] * self.step.any_order
        notes = _form(key, language), *order, *[_ALL_OR_NOTHING(language)] * self.step.all_or_nothing, box.note
        return replace(box, note=" · ".join(notes), is_wide=bool(key.shape))

    def key_text(self, variant: Variant, language: str) -> str:
        digits = example_digits(variant, self.step, KEY_DIGITS)
        printed = rounded_array(self.step, as_array(variant.values[self.step.name]), digits)
        # Where a point groups thousands, 228.571 has two readings, and 228.5710 has one.
        entries = [re.sub(r"(\.\d{3})(?!\d)", r"\g<1>0", str(entry)) for entry in printed.entries]
        # A spreadsheet would take -3+4j for a formula.
        return bracketed(entries, printed.shape, "; ") if printed.shape else f"({entries[0]})"

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        text = value_text(variant, self.step.name, language)
        key = as_array(variant.values[self.step.name])
        if key.shape:
            return (text,)
        return (f"{text} = {array_text(rounded_array(self.step, key, is_polar=True), self.step.unit, language)}",)


def _as_typed(number: float) -> Any:
    return significant(number, KEY_DIGITS).normalize()


def _form(key: Array, language: str) -> str:
    """Return how an answer of the key's shape is written."""
    if not key.shape:
        return _COMPLEX_FORM(language)
    if key.shape[1:]:
        return f"{key.shape[0]}×{key.shape[1]}: (a; b; …) (c; d; …) …"
    if key.shape[0] > _MOST_SHOWN:
        return _IN_ORDER(language, count=key.shape[0])
    return f"({'; '.join('…' * key.shape[0])})"
