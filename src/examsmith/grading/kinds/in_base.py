"""A whole number that is answered in binary, octal or hexadecimal."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

from examsmith.answers.bases import read_in_base
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import Box, PlatformField
from examsmith.grading.kinds.count import CountAnswer
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.variant import Variant
from examsmith.solver.bases import LARGEST, digits_in_base, with_base
from examsmith.translation import Phrase

_NOTES = {2: Phrase("in binary"), 8: Phrase("in octal"), 16: Phrase("in hexadecimal")}
_IN_DECIMAL = Phrase("This is the right value in decimal, but base {base} was asked for.")
_WITH_BASE = Phrase("It is right if the {base} at its end names the base.")
_CHANGED = Phrase("A spreadsheet may have taken {key} for a decimal number, and changed it to this.")
_PREFIXES = {2: "0b", 8: "0o", 16: "0x"}
_SPREADSHEET_DIGITS = 15


class InBaseAnswer(CountAnswer):
    """A meaning's value is the number itself, so later steps follow from it as from any count."""

    platform_field = PlatformField.TEXT

    def read(self, text: str, context: ReadingContext) -> Reading:
        number = read_in_base(text, self.step.base, context.language)
        if not isinstance(number, int):
            return Reading.failed(number, context.language)
        return Reading((Meaning(float(min(max(number, -(2**64)), 2**64)), self._printed(number)),))

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        credit = super().judge(meaning, context)
        if credit.share:
            return credit
        key = context.variant.values[self.step.name]
        typed, right = (digits_in_base(each, self.step.base) for each in (meaning.value, key))
        language = reasons.review_language(context.language)
        if typed == str(round(key)):
            reason = _IN_DECIMAL(context.language, base=self.step.base)
            return replace(credit, reason=reason, review=_IN_DECIMAL(language, base=self.step.base))
        if typed == f"{right}{self.step.base}":
            return replace(credit, review=_WITH_BASE(language, base=self.step.base))
        with suppress(ValueError):  # 1E3 becomes 1000, and a sixteenth digit becomes 0
            is_fragile = "E" in right or len(right) > _SPREADSHEET_DIGITS
            if is_fragile and math.isclose(float(typed), float(right), rel_tol=10.0 ** (1 - _SPREADSHEET_DIGITS)):
                return replace(credit, review=_CHANGED(language, key=right))
        return credit

    def is_filler(self, meaning: Meaning, context: MarkingContext) -> bool:
        # One number in several bases is no box that was merely filled.
        return False

    def target_text(self, target: Any, meaning: Meaning, language: str) -> str:
        return self._printed(target)

    def box(self, variant: Variant, language: str) -> Box:
        return Box(_NOTES[self.step.base](language), has_symbol=True, is_wide=self.step.base == 2)

    def key_text(self, variant: Variant, language: str) -> str:
        # The prefix keeps a spreadsheet from reading the digits as a decimal number.
        key: float = variant.values[self.step.name]
        return "-" * (key < 0) + _PREFIXES[self.step.base] + digits_in_base(abs(key), self.step.base)

    def spellings(self, variant: Variant) -> list[str]:
        """Return the usual ways to type the key, for a platform that compares texts."""
        key = variant.values[self.step.name]
        longest = len(digits_in_base(LARGEST - 1, self.step.base))
        plain, *padded = (digits_in_base(key, self.step.base, width) for width in range(longest + 1))
        return list(dict.fromkeys((plain, self.key_text(variant, ""), *padded)))

    def _printed(self, number: float) -> str:
        return with_base(digits_in_base(number, self.step.base), self.step.base)
