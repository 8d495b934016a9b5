"""The loads on a free body, in any order."""

from collections.abc import Iterator, Sequence
from typing import Any

from examsmith.answers.loads import read_loads
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Target
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import format_number
from examsmith.problem_templates.free_body import FreeBody
from examsmith.problem_templates.variant import Variant
from examsmith.solver.loads import loads_text, parse_loads
from examsmith.translation import Phrase

_NOTE = Phrase("each load as its point and its direction, like Z 45°; Z ↺ · ±{degrees}°")
_COUNTED = Phrase("Loads that act: {wanted}. You drew {drawn}, of which right: {right}.")


class FreeBodyAnswer(AnswerKind):
    """A meaning's value is the text of the loads, written as the key's is."""

    @property
    def body(self) -> FreeBody:
        assert isinstance(self.step.working, FreeBody)
        return self.step.working

    def read(self, text: str, context: ReadingContext) -> Reading:
        assert self.step.sketch
        loads = read_loads(text, self.step.sketch.letters, context.language)
        if not isinstance(loads, list):
            return Reading.failed(loads, context.language)
        return Reading((Meaning(loads_text(loads), loads_text(loads)),), unit_typed=True)

    def recorded_value(self, meaning: Meaning) -> None:
        return None

    def _counts(self, answer: str, target: str) -> dict[str, int]:
        drawn, key = parse_loads(answer), parse_loads(target)
        return {"wanted": len(key), "drawn": len(drawn), "right": self.body.right_count(drawn, key)}

    def _share(self, answer: str, target: str) -> float:
        """Return the share that is left when each load that is missing, wrong or one too many has cost its own."""
        wanted, drawn, right = self._counts(answer, target).values()
        return max(0, right - max(0, drawn - wanted)) / wanted

    def matches(self, answer: Any, target: Any) -> bool:
        return self._share(answer, target) == 1

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        for target in targets:
            if share := self._share(meaning.value, target.value):
                reason = _COUNTED(context.language, **self._counts(meaning.value, target.value))
                yield context.partial(Outcome.CLOSE, share, reason, target.sources)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return _COUNTED(context.language, **self._counts(meaning.value, context.variant.values[self.step.name]))

    def carried_value(self, meaning: Meaning, variant: Variant) -> None:
        return None

    def box(self, variant: Variant, language: str) -> Box:
        return Box(_NOTE(language, degrees=format_number(self.body.tolerance, language)), is_wide=True)

    def key_text(self, variant: Variant, language: str) -> str:
        return str(variant.values[self.step.name])
