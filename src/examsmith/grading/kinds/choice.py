"""One of several options, which each paper letters in its own order."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase
from typing import Any, ClassVar

from examsmith import answers
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Part, PlatformField, Target
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.choices.options import Choice, OneOfSeveral, Option
from examsmith.problem_templates.text.authored import Text
from examsmith.problem_templates.text.printing import wording_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.formula import Formula
from examsmith.translation import Phrase

_PARTLY_RIGHT = Phrase("This option is partly right.")


class ChoiceAnswer(AnswerKind):
    """A meaning's value is the option's name in the problem file."""

    platform_field: ClassVar[PlatformField | None] = PlatformField.MENU

    @property
    def choice(self) -> Choice:
        assert isinstance(self.step.working, Choice)
        return self.step.working

    def _options(self, variant: Variant) -> dict[str, tuple[str, Text]]:
        """Return each option's letter and text by its name, in the order of this paper."""
        options = self.choice.options
        order = variant.option_order.get(self.step.name) or options
        return {name: (letter, options[name].text) for name, letter in zip(order, ascii_uppercase, strict=False)}

    def _texts(self, context: ReadingContext) -> list[str]:
        options = self._options(context.variant).values()
        return [wording_text(text, context.variant, context.language) for _letter, text in options]

    def _right_options(self, variant: Variant) -> list[tuple[str, Text]]:
        right = self.choice.names_in(variant.values[self.step.name])
        return [option for name, option in self._options(variant).items() if name in right]

    def read(self, text: str, context: ReadingContext) -> Reading:
        options = self._options(context.variant)
        result = answers.read_choice(text, self._texts(context), context.language)
        if not isinstance(result, answers.Choice):
            return Reading.failed(result, context.language)
        return Reading((Meaning(list(options)[result.index], result.read_as),), doubt=result.doubt)

    def matches(self, answer: Any, target: Any) -> bool:
        # A corrected key may make several of the printed options right.
        return answer in self.choice.names_in(target) if isinstance(self.choice, OneOfSeveral) else answer == target

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        if share := self.choice.options[meaning.value].credit:
            yield context.partial(Outcome.CLOSE, share, _PARTLY_RIGHT(context.language), frozenset())

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return reasons.WRONG_OPTION(context.language)

    def box(self, variant: Variant, language: str) -> Box:
        return Box(options=tuple(self._options(variant).values()))

    def key_text(self, variant: Variant, language: str) -> str:
        letters = [letter for letter, _text in self._right_options(variant)]
        return letters[0] if isinstance(self.choice, OneOfSeveral) else ", ".join(letters)

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        parts = [part for letter, text in self._right_options(variant) for part in ("\u2003", f"{letter}) ", text)]
        return tuple(parts[1:])

    def deciding_conditions(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], Formula]]:
        for name in self.choice.names_in(variant.values[self.step.name]):
            if isinstance(when := self.choice.options[name].when, Formula):
                yield (), when

    def explained_options(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], bool, Option]]:
        """Yield each printed option: its letter and text, whether it is right, and the option itself."""
        right = self.choice.names_in(variant.values[self.step.name])
        for name, (letter, text) in self._options(variant).items():
            yield (f"{letter}) ", text), name in right, self.choice.options[name]

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        for name, (letter, text) in self._options(variant).items():
            yield Meaning(name, letter), (f"{letter}) ", text)
