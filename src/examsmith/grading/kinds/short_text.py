"""A word or two. What is nearly right goes to the instructor."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from examsmith.answers.short_texts import is_near, likeness
from examsmith.answers.text import prepare
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Part, PlatformField, Target
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.formula import Formula
from examsmith.translation import Phrase

_NOTE = Phrase("a word or two")
_NOTE_WITH_CASE = Phrase("a word or two; letter case counts")
_NOT_ACCEPTED = Phrase("This is not one of the accepted answers.")
_NEAR = Phrase("“{text}” is close to the accepted answer “{accepted}”.")


class ShortTextAnswer(AnswerKind):
    """A meaning's value is the first spelling of the listed answer that was typed, or else the text itself."""

    platform_field = PlatformField.TEXT

    @property
    def text(self) -> ShortText:
        assert isinstance(self.step.working, ShortText)
        return self.step.working

    def read(self, text: str, context: ReadingContext) -> Reading:
        typed = " ".join(text.split())
        prepared = prepare(typed, context.language)
        # An accepted text may be one that otherwise says "no answer", such as "empty".
        fits = [(max(self._likeness(typed, each) for each in own), own[0]) for own in self._answers(context.variant)]
        if best := max((fit for fit, _first in fits), default=0):
            return Reading(tuple(Meaning(first, typed) for fit, first in dict.fromkeys(fits) if fit == best))
        if not isinstance(prepared, str):
            return Reading.failed(prepared, context.language)
        return Reading((Meaning(typed, typed),))

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        is_listed = any(meaning.value == own[0] for own in self._answers(context.variant))
        credit = super().judge(meaning, context)
        # Where a student names another of the listed answers, there is no doubt about what they meant.
        return replace(credit, review="") if is_listed and credit.reason == self.why_wrong(meaning, context) else credit

    def matches(self, answer: Any, target: Any) -> bool:
        # Listed answers that differ only in case or accents, such as Co and CO, were told apart when they were read.
        return bool(answer == target) or (len(self.text.answers) == 1 and self._likeness(answer, target) > 0)

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        for target in targets:
            for spelling in self.spellings(replace(context.variant, values=target.inputs)):
                if is_near(meaning.read_as, spelling):
                    language = reasons.review_language(context.language)
                    review = _NEAR(language, text=meaning.read_as, accepted=spelling)
                    yield Credit.wrong(self.why_wrong(meaning, context), review)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return _NOT_ACCEPTED(context.language)

    def box(self, variant: Variant, language: str) -> Box:
        return Box((_NOTE_WITH_CASE if self.text.case_sensitive else _NOTE)(language))

    def key_text(self, variant: Variant, language: str) -> str:
        spellings = self.text.right_answer(variant.values).spellings
        spelling = next((each for each in spellings if each.covers(language)), spellings[0])
        return self.text.filled(spelling, variant.values, language)

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        return (self.key_text(variant, language),)

    def deciding_conditions(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], Formula]]:
        if when := self.text.right_answer(variant.values).when:
            yield (), when

    def spellings(self, variant: Variant) -> list[str]:
        """Return all that is accepted for this student."""
        with suppress(KeyError, ValueError):
            return self.text.spellings(self.text.right_answer(variant.values), variant.values)
        return []

    def _answers(self, variant: Variant) -> Iterator[list[str]]:
        """Yield the spellings of each listed answer, whether it is this student's or not."""
        for answer in self.text.answers:
            with suppress(KeyError):
                yield self.text.spellings(answer, variant.values)

    def _likeness(self, typed: str, spelling: str) -> int:
        return likeness(typed, spelling, case_sensitive=self.text.case_sensitive)
