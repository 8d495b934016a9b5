"""Yes or no, which a student may also give as safe or unsafe."""

from collections.abc import Iterator

from examsmith import answers
from examsmith.grading import reasons
from examsmith.grading.credit import MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Box, Part, PlatformField
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.problem_templates.text.authored import NO_TEXT
from examsmith.problem_templates.text.printing import yes_or_no
from examsmith.problem_templates.variant import Variant


class VerdictAnswer(AnswerKind):
    """A meaning's value is True for yes."""

    platform_field = PlatformField.MENU

    def word(self, truth: bool, language: str) -> str:
        return yes_or_no(truth, language)

    def read(self, text: str, context: ReadingContext) -> Reading:
        language = context.language
        yes_is_safe = self.step.yes_is_safe
        result = answers.read_verdict(text, language)
        if not isinstance(result, answers.Verdict):
            return Reading.failed(result, language)
        truth = result.truth == yes_is_safe if result.kind is answers.VerdictKind.SAFETY else result.truth
        if result.safe not in (None, truth == yes_is_safe):
            return Reading(fault=Outcome.UNREADABLE, reason=reasons.CONTRADICTION(language, text=text.strip()))
        # "No, it is safe" raises no doubt where the question asks whether the part fails.
        doubt = result.doubt if result.safe in (None, result.truth) else ""
        return Reading((Meaning(truth, self.word(truth, language)),), doubt=doubt)

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        return reasons.WRONG_VERDICT(context.language)

    def box(self, variant: Variant, language: str) -> Box:
        return Box(options=tuple((self.word(truth, language), NO_TEXT) for truth in (True, False)))

    def key_text(self, variant: Variant, language: str) -> str:
        return self.word(variant.values[self.step.name], language)

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        for truth in (True, False):
            word = self.word(truth, language)
            yield Meaning(truth, word), (word,)
