"""What a student is told of a check. A mark's own reason is never shown, as it can give the key away."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from examsmith.generator.exam import Exam
from examsmith.generator.homework import Feedback
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.attempts import Check, Tries, is_wrong, tries_of
from examsmith.grading.kinds import kind_of
from examsmith.grading.outcomes import Mark, Outcome
from examsmith.grading.reasons import CORRECT, percent
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.solutions import answer_line
from examsmith.output.documents.statements import text_line
from examsmith.output.render.html import html_line
from examsmith.problem_templates.text.authored import Text
from examsmith.translation import Phrase

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")

_WRONG = Phrase("Not right.")
_FOLLOWS = Phrase("This follows from your own earlier answers. It used no try.")
_SIGNS_AND_UNITS = Phrase("Check your signs and your units.")
_RESTS_ON = Phrase("It is found from:")
_FIRST = Phrase("Tries: {left}. The first costs nothing.")
_NEXT = Phrase("Tries left: {left}. Another answer costs {share} of its points, checked or not.")
_FINAL = Phrase("This answer is final.")


@dataclass(frozen=True)
class Verdict:
    """What one check of `text` gave. `tone` is a style: good, partial or bad."""

    text: str
    tone: str
    says: Markup


@dataclass(frozen=True)
class Report:
    """An answer's checks, what is left of its tries, and its key if that may be shown."""

    verdicts: tuple[Verdict, ...]
    is_final: bool
    terms: str
    key: Markup | None


def question_tries(exam: Exam, question: PaperQuestion, checks: Sequence[Check]) -> dict[str, Tries]:
    """Return the tries of each answer that can be checked, which is none outside homework."""
    slots = [slot for slot in question.answers if exam.homework and not slot.step.is_manual]
    tries = {slot.name: tries_of(question, slot, checks, exam) for slot in slots}
    for slot in (each for each in slots if tries[each.name].checks):
        ancestors = question.variant.problem.ancestors[slot.step.name]
        choices = (each.name for each in slots if each.step.condition and each.step.name in ancestors)
        typed = tries[slot.name].checks[-1][0].typed
        if not all(tries[name].is_final and tries[name].checks[-1][0].text == typed.get(name) for name in choices):
            tries[slot.name] = replace(tries[slot.name], is_settled=False)
    return tries


def reports(exam: Exam, question: PaperQuestion, checks: Sequence[Check]) -> dict[str, Report]:
    if exam.homework is None:
        return {}
    language = exam.language
    tries = question_tries(exam, question, checks)
    # One key gives the question's others away, so all must be final.
    shows_keys = exam.homework.feedback is Feedback.ANSWERS and all(each.is_final for each in tries.values())
    found = {}
    for slot in question.answers:
        if (own := tries.get(slot.name)) is None:
            continue
        cost = percent(min(1.0, own.used * exam.homework.cost), language)
        terms = _FINAL if own.is_final else _NEXT if own.used else _FIRST
        variant = own.checks[-1][1].slot.variant if own.checks else slot.variant  # it has the student's own choices
        found[slot.name] = Report(
            verdicts=tuple(_verdict(check, mark, exam) for check, mark in own.checks),
            is_final=own.is_final,
            terms=terms(language, left=own.allowed - own.used, share=cost),
            key=html_line(answer_line(variant, slot.step, language)) if shows_keys else None,
        )
    return found


def _verdict(check: Check, mark: Mark, exam: Exam) -> Verdict:
    language = exam.language
    if mark.outcome is Outcome.CORRECT:
        return Verdict(check.text, "good", escape(CORRECT(language)))
    if not is_wrong(mark):
        return Verdict(check.text, "partial", escape(_FOLLOWS(language)))
    has_hints = exam.homework and exam.homework.feedback is not Feedback.MARKS
    return Verdict(
        check.text, "bad", Markup("{} {}").format(_WRONG(language), _hint(mark, language) if has_hints else "")
    )


def _hint(mark: Mark, language: str) -> Markup:
    """Return the author's hint if it is safe, or else one that is the same for every wrong answer.

    To name a slip, such as a wrong sign or a power of ten, would be to give the key.
    """
    slot = mark.slot
    for mistake in slot.step.mistakes:
        if mistake.hint(language).strip() == mark.diagnosis and _is_safe(mistake.hint, slot, language):
            return html_line(text_line(mistake.hint, language))
    if not slot.step.is_measured or slot.step.option_count:
        return Markup()
    problem = slot.variant.problem
    names = [name for name in (*problem.givens, *problem.steps) if name in slot.step.uses]
    symbols = Markup(", ").join(html_line((symbol_math(problem.symbol(name, language)),)) for name in names)
    sources = Markup("{} {}. ").format(_RESTS_ON(language), symbols) if names else Markup()
    return sources + _SIGNS_AND_UNITS(language)


def _is_safe(hint: Text, slot: AnswerSlot, language: str) -> bool:
    """Tell whether a hint holds no key of its question. One for an option, a size or an expression may name it."""
    if not slot.step.is_measured:
        return False
    text = hint(language).replace("{,}", ",")
    numbers = [sign * float(number.replace(",", ".")) for number in _NUMBER.findall(text) for sign in (1, -1)]
    steps = (step for step in slot.variant.problem.asked if step.is_number)
    values = slot.variant.values
    return not any(kind_of(step).matches(number, values[step.name]) for step in steps for number in numbers)
