"""Options put in order, with partial credit."""

from collections.abc import Iterator, Sequence
from typing import Any

from examsmith.answers.orders import Ordered, read_order
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import Box, Part, Target
from examsmith.grading.kinds.choice import ChoiceAnswer
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.choices.orders import Order, Ranking
from examsmith.problem_templates.text.authored import Text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.formula import Formula
from examsmith.translation import Phrase

_NOTE = Phrase("write the letters in order")
_WITH_EXTRAS = Phrase("write the letters in order, and leave out what does not belong")
_RANKED = Phrase("write the letters in order, from the least to the greatest")
_ALL_OR_NOTHING = Phrase("only a wholly right order earns points")
_OTHER_ORDERS = Phrase("(Some other orders are right too.)")
_COUNTED = Phrase(
    "Pairs in the right order: {right} of {pairs}. Reversed: {reversed}. Left out: {missing}. Not belonging: {extra}."
)


class OrderAnswer(ChoiceAnswer):
    """A meaning's value names the options in the student's order. Several orders may be right."""

    platform_field = None

    @property
    def choice(self) -> Order:
        assert isinstance(self.step.working, Order)
        return self.step.working

    def _right_options(self, variant: Variant) -> list[tuple[str, Text]]:
        options = self._options(variant)
        return [options[name] for name in self.choice.names_in(variant.values[self.step.name])]

    def read(self, text: str, context: ReadingContext) -> Reading:
        names = list(self._options(context.variant))
        result = read_order(text, len(names), context.language, is_ranking=isinstance(self.choice, Ranking))
        if not isinstance(result, Ordered):
            return Reading.failed(result, context.language)
        value = self.choice.value_of(names[index] for index in result.indexes)
        return Reading((Meaning(value, result.read_as),), doubt=result.doubt)

    def matches(self, answer: Any, target: Any) -> bool:
        return self.choice.share(answer, target) == 1

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        for target in targets:
            if share := self.choice.share(meaning.value, target.value):
                reason = self._count(meaning, target.value, context.language)
                yield context.partial(Outcome.CLOSE, share, reason, target.sources)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return self._count(meaning, context.variant.values[self.step.name], context.language)

    def _count(self, meaning: Meaning, target: Any, language: str) -> str:
        order = self.choice.nearest(meaning.value, target)
        names = self.choice.names_in(meaning.value)
        right, reversed_ = order.right_and_reversed(names)
        missing, extra = order.missing_and_extra(names)
        return _COUNTED(language, right=right, reversed=reversed_, pairs=order.pair_count, missing=missing, extra=extra)

    def box(self, variant: Variant, language: str) -> Box:
        how = _RANKED if isinstance(self.choice, Ranking) else _WITH_EXTRAS if self.choice.has_extras else _NOTE
        notes = (how, *[_ALL_OR_NOTHING] * self.choice.all_or_nothing)
        return Box("; ".join(note(language) for note in notes), listed=tuple(self._options(variant).values()))

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        others = ("\u2003", _OTHER_ORDERS(language)) if self.choice.has_other_right_orders else ()
        return *super().printed_key(variant, language), *others

    def deciding_conditions(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], Formula]]:
        if isinstance(self.choice, Ranking):
            yield from (((), each) for each in self.choice.comparisons(variant.values[self.step.name]))
