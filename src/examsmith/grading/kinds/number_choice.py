"""A number that is set as multiple choice."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from string import ascii_uppercase

from examsmith import answers
from examsmith.answers.choices import NO_OPTION
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.follow_through import students_inputs, value_by
from examsmith.grading.kinds.base import Box, Part, PlatformField, Target
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import format_number
from examsmith.problem_templates.choices.distractors import place_of_key
from examsmith.problem_templates.choices.printed_options import printed_numbers
from examsmith.problem_templates.text.authored import ANY_LANGUAGE, Text
from examsmith.problem_templates.variant import Plain, Variant
from examsmith.solver.units import with_unit
from examsmith.translation import Phrase

_NONE = Phrase("None of the above")
_NONE_MAY_FOLLOW = Phrase(
    "The student's own earlier answers lead to none of the numbers, so this may follow from them."
)


class NumberChoiceAnswer(NumberAnswer):
    """A meaning's value is the chosen option's number, which is judged and carried forward as if it were typed.

    That of "None of the above" is not a number, and carries nothing forward.
    """

    platform_field = PlatformField.MENU

    def _options(self, variant: Variant, language: str) -> list[tuple[str, str, Meaning]]:
        """Return each option's letter, text and meaning."""
        options = []
        for letter, printed in zip(ascii_uppercase, printed_numbers(variant, self.step), strict=False):
            number = Decimal(printed)
            text = with_unit(format_number(number, language), self.step.unit, language)
            last_digit = 10.0 ** int(number.as_tuple().exponent)
            options.append((letter, text, Meaning(float(number), f"{text} ({letter})", last_digit)))
        if self.step.offers_none:
            letter, text = ascii_uppercase[len(options)], _NONE(language)
            options.append((letter, text, Meaning(math.nan, f"{text} ({letter})")))
        return options

    def _place_of(self, value: float, variant: Variant) -> int:
        """Return the index of the option that is right if the step has this value in SI."""
        numbers = [float(each) for each in printed_numbers(variant, self.step)]
        return place_of_key(self.step, numbers, value / self.step.unit.factor)

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        if not math.isnan(meaning.value):
            return super().judge(meaning, context)
        variant = context.variant
        key = variant.values[self.step.name]
        none = len(printed_numbers(variant, self.step))
        if self._place_of(key, variant) == none:
            return context.correct(key)
        # Nearly every wrong value leads to none of the options, so this is no proof of follow-through.
        assert self.step.working
        review = ""
        for inputs in students_inputs(variant.problem, self.step, variant.values, context.earlier):
            value = value_by(self.step.working, inputs.values) if inputs.sources_of(self.step.uses) else None
            if context.marking.follow_through and value is not None and self._place_of(value, variant) == none:
                review = _NONE_MAY_FOLLOW(reasons.review_language(context.language))
        return Credit.wrong(self.why_wrong(meaning, context), review)

    def recorded_value(self, meaning: Meaning) -> Plain | None:
        return None if math.isnan(meaning.value) else super().recorded_value(meaning)

    def read(self, text: str, context: ReadingContext) -> Reading:
        """Read an option's letter, or its number."""
        language = context.language
        options = self._options(context.variant, language)
        result = answers.read_choice(text, [printed for _letter, printed, _meaning in options], language)
        if isinstance(result, answers.Choice):
            return Reading((options[result.index][2],), doubt=result.doubt)
        if isinstance(result, answers.Blank):
            return Reading.failed(result, language)
        typed = super().read(text, context)
        named = [
            meaning
            for _letter, _printed, meaning in options
            if not math.isnan(meaning.value)
            and any(self.step.tolerance.accepts(each.value, meaning.value) for each in typed.meanings)
        ]
        if len(named) != 1:
            return Reading.failed(answers.Unreadable(NO_OPTION(language, text=text.strip())), language)
        return Reading((named[0],), doubt=typed.doubt)

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        yield from ()

    def _by_wrong_quantity(self, meaning: Meaning, context: MarkingContext) -> Iterator[Credit]:
        """Yield nothing: among a few options, one would too often fit by chance."""
        yield from ()

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return reasons.WRONG_OPTION(context.language)

    @property
    def unit(self) -> str:
        return ""

    def box(self, variant: Variant, language: str) -> Box:
        options = self._options(variant, language)
        # The text is read as Markdown, in which a unit's signs must stay as they are.
        return Box(
            options=tuple((letter, Text({ANY_LANGUAGE: text.replace("$", r"\$")})) for letter, text, _ in options)
        )

    def _nearest_to_key(self, variant: Variant, language: str) -> tuple[str, str, Meaning]:
        return self._options(variant, language)[self._place_of(variant.values[self.step.name], variant)]

    def key_text(self, variant: Variant, language: str) -> str:
        return self._nearest_to_key(variant, language)[0]

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        letter, text, _meaning = self._nearest_to_key(variant, language)
        return (f"{letter}) {text}",)

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        for letter, text, meaning in self._options(variant, language):
            yield meaning, (f"{letter}) {text}",)
