"""A number that is set as multiple choice."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from string import ascii_uppercase

from examsmith import answers
from examsmith.answers.choices import NO_OPTION
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import Box, Part, PlatformField, Target
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import format_number
from examsmith.problem_templates.choices.printed_options import printed_numbers
from examsmith.problem_templates.text.authored import ANY_LANGUAGE, Text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.units import with_unit


class NumberChoiceAnswer(NumberAnswer):
    """A meaning's value is the chosen option's number, which is judged and carried forward as if it were typed."""

    platform_field = PlatformField.MENU

    def _options(self, variant: Variant, language: str) -> list[tuple[str, str, Meaning]]:
        """Return each option's letter, text and meaning."""
        options = []
        for letter, printed in zip(ascii_uppercase, printed_numbers(variant, self.step), strict=False):
            number = Decimal(printed)
            text = with_unit(format_number(number, language), self.step.unit, language)
            last_digit = 10.0 ** int(number.as_tuple().exponent)
            options.append((letter, text, Meaning(float(number), f"{text} ({letter})", last_digit)))
        return options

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
            if any(self.step.tolerance.accepts(each.value, meaning.value) for each in typed.meanings)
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
        key = variant.values[self.step.name] / self.step.unit.factor
        return min(self._options(variant, language), key=lambda option: abs(option[2].value - key))

    def key_text(self, variant: Variant, language: str) -> str:
        return self._nearest_to_key(variant, language)[0]

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        letter, text, _meaning = self._nearest_to_key(variant, language)
        return (f"{letter}) {text}",)

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        for letter, text, meaning in self._options(variant, language):
            yield meaning, (f"{letter}) {text}",)
