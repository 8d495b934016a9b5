"""What a student earns without working: one constant in every box, or a given copied into each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from random import Random

from examsmith.generator.exam import Marking
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.grading.marks import mark_questions
from examsmith.grading.outcomes import Outcome
from examsmith.problem_templates.check.findings import Findings, percent_text
from examsmith.problem_templates.steps import Selection
from examsmith.problem_templates.variant import Variant
from examsmith.translation import _

CONSTANTS = ("1", "100")
CHECKED_DRAWS = 8
GUESSES = 12  # for each draw
TOO_REWARDING = 0.5

_LANGUAGE = "en"


@dataclass(frozen=True)
class Earnings:
    """Mean shares of a problem's points: in all, and by follow-through alone."""

    share: float
    by_follow_through: float


def constant_earnings(variants: Sequence[Variant], constant: str, *, option: int = 0) -> Earnings:
    """Return what a constant in every box earns, with the option at this index wherever there is a list."""
    questions = map(PaperQuestion.alone, variants)
    return _earnings(
        [(each, {slot.name: _filled(slot, constant, option) for slot in each.answers}) for each in questions]
    )


def copying_earnings(variants: Sequence[Variant], *, option: int = 0) -> Earnings:
    """Return what copying earns: into each box a given of its dimension, or else any, taking each in turn."""
    questions = map(PaperQuestion.alone, variants)
    return _earnings(
        [
            (each, {slot.name: _filled(slot, _copied(slot, turn), option) for slot in each.answers})
            for turn, each in enumerate(questions)
        ]
    )


def guessing_earnings(variants: Sequence[Variant]) -> Earnings:
    """Return what a random tick in each list earns, with the credit of known mistakes and of follow-through."""
    random = Random(0)

    def guess(slot: AnswerSlot) -> str:
        options = kind_of(slot.step).box(slot.variant, _LANGUAGE).options
        return random.choice(options)[0] if options else ""

    questions = [*map(PaperQuestion.alone, variants)] * GUESSES
    return _earnings([(each, {slot.name: guess(slot) for slot in each.answers}) for each in questions])


def check_lazy_answers(variants: Sequence[Variant], findings: Findings) -> None:
    """Report what the lazy strategies earn, and warn if one earns much."""
    if not any(step.is_number for step in variants[0].problem.asked):
        return
    tried = dict(_strategies(variants[:CHECKED_DRAWS]))
    for strategy, earned in tried.items():
        findings.details.append(
            _(
                "lazy answers, {strategy}: {share} of the points, {followed} by follow-through",
                strategy=strategy,
                share=percent_text(earned.share),
                followed=percent_text(earned.by_follow_through),
            )
        )
    strategy = max(tried, key=lambda name: tried[name].share)
    if tried[strategy].share > TOO_REWARDING:
        findings.warn(
            _(
                "lazy answers, {strategy}, earn {share} of the points; widen the ranges, or move points to the numbers",
                strategy=strategy,
                share=percent_text(tried[strategy].share),
            )
        )


def _strategies(variants: Sequence[Variant]) -> Iterator[tuple[str, Earnings]]:
    by_constant = {constant: constant_earnings(variants, constant) for constant in CONSTANTS}
    best = max(by_constant, key=lambda constant: by_constant[constant].share)
    yield _("{constant} in every box and the first options", constant=best), by_constant[best]
    yield _("a given copied into each box and the first options"), copying_earnings(variants)
    if any(step.option_count for step in variants[0].problem.asked):
        yield _("options ticked at random"), guessing_earnings(variants)


def _earnings(papers: Sequence[tuple[PaperQuestion, dict[str, str]]]) -> Earnings:
    marks = [mark for question, typed in papers for mark in mark_questions([question], typed, Marking(), _LANGUAGE)]
    out_of = sum(mark.out_of for mark in marks) or 1.0
    followed = sum(mark.points or 0.0 for mark in marks if mark.outcome is Outcome.FOLLOW_THROUGH)
    return Earnings(sum(mark.points or 0.0 for mark in marks) / out_of, followed / out_of)


def _filled(slot: AnswerSlot, number: str, option: int) -> str:
    """Return the number, or the option at this index if the answer is chosen from a list."""
    step = slot.step
    if options := kind_of(step).box(slot.variant, _LANGUAGE).options:
        return options[option][0]
    if isinstance(step.working, Selection):
        candidate = step.working.admitted(slot.variant.values)[option]
        return f"{candidate / step.unit.factor:.12g}" if isinstance(candidate, float) else candidate.name
    return number


def _copied(slot: AnswerSlot, turn: int) -> str:
    givens = slot.variant.problem.givens
    numbers = {name: printed for name, printed in slot.variant.givens.items() if isinstance(printed, Decimal)}
    alike = [printed for name, printed in numbers.items() if givens[name].unit.dimension == slot.step.unit.dimension]
    choices = alike or list(numbers.values())
    return f"{choices[turn % len(choices)]:f}" if choices else ""
