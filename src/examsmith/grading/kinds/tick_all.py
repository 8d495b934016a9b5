"""All the options that apply, with partial credit."""

from collections.abc import Iterator, Sequence
from typing import Any

from examsmith.answers.choices import Ticks, read_ticks
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import Box, Part, PlatformField, Target
from examsmith.grading.kinds.choice import ChoiceAnswer
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.choices.options import TickAll, TickRule
from examsmith.problem_templates.choices.printed_options import step_as_printed
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.formula import Formula
from examsmith.translation import Phrase

_NOTES = {
    TickRule.USUAL: Phrase("tick all that apply; wrong ticks count against right ones"),
    TickRule.NET: Phrase("tick all that apply; each wrong tick cancels one right tick"),
    TickRule.EACH: Phrase(
        "tick all that apply; each option rightly ticked or left empty earns its share; no tick at all earns nothing"
    ),
    TickRule.COVERAGE: Phrase(
        "tick all that apply; you earn the share of right options ticked, times the share of your ticks that are right"
    ),
}
_ALL_OR_NOTHING = Phrase("tick all that apply; only the whole right set earns points")
_TICKED = Phrase("Right options ticked: {hits} of {right}. Wrong options ticked: {misses} of {wrong}.")


class TickAllAnswer(ChoiceAnswer):
    """A meaning's value names the ticked options, as the step's own value names the right ones."""

    platform_field = PlatformField.TICKS

    @property
    def choice(self) -> TickAll:
        assert isinstance(self.step.working, TickAll)
        return self.step.working

    def read(self, text: str, context: ReadingContext) -> Reading:
        result = read_ticks(text, self._texts(context), context.language)
        if not isinstance(result, Ticks):
            return Reading.failed(result, context.language)
        names = list(self._options(context.variant))
        value = self.choice.value_of(names[index] for index in result.indexes)
        return Reading((Meaning(value, result.read_as),), doubt=result.doubt)

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        # Shares and follow-through count only the options that this paper prints.
        printed = step_as_printed(context.variant, self.step)
        return super().judge(meaning, context) if printed is self.step else type(self)(printed).judge(meaning, context)

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        for target in targets:
            if share := self.choice.share(meaning.value, target.value):
                reason = self._count(meaning, target.value, context.language)
                yield context.partial(Outcome.CLOSE, share, reason, target.sources)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return self._count(meaning, context.variant.values[self.step.name], context.language)

    def _count(self, meaning: Meaning, target: Any, language: str) -> str:
        hits, misses = self.choice.hits_and_misses(meaning.value, target)
        right = len(self.choice.names_in(target))
        return _TICKED(language, hits=hits, right=right, misses=misses, wrong=len(self.choice.options) - right)

    def box(self, variant: Variant, language: str) -> Box:
        note = _ALL_OR_NOTHING if self.choice.all_or_nothing else _NOTES[self.choice.rule]
        return Box(note(language), options=tuple(self._options(variant).values()), several=True)

    def deciding_conditions(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], Formula]]:
        for name, (letter, text) in self._options(variant).items():
            if isinstance(when := self.choice.options[name].when, Formula):
                yield (f"{letter}) ", text), when
