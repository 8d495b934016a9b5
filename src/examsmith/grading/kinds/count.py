"""A whole number, such as a number of bolts."""

from dataclasses import replace

from examsmith.grading import reasons
from examsmith.grading.credit import MarkingContext
from examsmith.grading.kinds.base import Box
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.readings import Meaning
from examsmith.problem_templates.tolerance import EXACT
from examsmith.problem_templates.variant import Variant
from examsmith.translation import Phrase

_WHOLE = Phrase("a whole number")


class CountAnswer(NumberAnswer):
    expects_whole_number = True

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        if not meaning.value.is_integer():
            return reasons.NOT_WHOLE(context.language)
        return super().why_wrong(meaning, context)

    def box(self, variant: Variant, language: str) -> Box:
        box = super().box(variant, language)
        return replace(box, note=_WHOLE(language)) if self.step.tolerance == EXACT else box
