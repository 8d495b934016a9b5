"""Whether a statement is true."""

from examsmith import answers
from examsmith.answers.text import plain
from examsmith.answers.verdicts import NO_VERDICT
from examsmith.grading.kinds.verdict import VerdictAnswer
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import fold
from examsmith.problem_templates.text.printing import true_or_false


class TrueOrFalseAnswer(VerdictAnswer):
    """A meaning's value is True for true."""

    def word(self, truth: bool, language: str) -> str:
        return true_or_false(truth, language)

    def read(self, text: str, context: ReadingContext) -> Reading:
        language = context.language
        # The printed words' initials come first: under "doğru / yanlış", Y is not "yes".
        initials = {fold(self.word(truth, language))[0]: truth for truth in (True, False)}
        if (truth := initials.get(fold(plain(text)))) is not None:
            return Reading((Meaning(truth, self.word(truth, language)),))
        result = answers.read_verdict(text, language)
        if not isinstance(result, answers.Verdict):
            return Reading.failed(result, language)
        if result.kind is answers.VerdictKind.SAFETY:
            return Reading.failed(answers.Unreadable(NO_VERDICT(language, text=text.strip())), language)
        return Reading((Meaning(result.truth, self.word(result.truth, language)),), doubt=result.doubt)
