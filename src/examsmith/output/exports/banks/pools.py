"""The variants of each question, and what of them a platform can mark."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.base import PlatformField
from examsmith.grading.quartile_rules import rests_on_a_quantile
from examsmith.language import format_points
from examsmith.output.exports.banks.credits import field_of
from examsmith.problem_templates.choices.options import TickAll, TickRule
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.translation import _, interface_language


@dataclass(frozen=True)
class Pool:
    """The variants of one question of the exam. Under `pick` they are of several problems."""

    variants: tuple[PaperQuestion, ...]

    @property
    def number(self) -> int:
        return self.variants[0].number

    @property
    def by_problem(self) -> dict[Problem, list[PaperQuestion]]:
        found: dict[Problem, list[PaperQuestion]] = {}
        for question in self.variants:
            found.setdefault(question.variant.problem.case, []).append(question)
        return found

    @property
    def markable(self) -> "Pool":
        """The pool without the variants in which a platform could mark nothing."""
        return Pool(tuple(question for question in self.variants if markable_answers(question)))


@dataclass(frozen=True)
class Package:
    """A platform's file, and what its user should know."""

    data: bytes
    notices: tuple[str, ...]


def markable_answers(question: PaperQuestion) -> list[AnswerSlot]:
    """Return the answers that a platform can mark."""
    return [slot for slot in question.answers if field_of(slot)]


def question_name(question: PaperQuestion) -> str:
    return _("Question {number} ({problem})", number=question.number, problem=question.variant.problem.id)


def steps_of(pools: Sequence[Pool]) -> list[Step]:
    return [step for pool in pools for problem in pool.by_problem for step in problem.steps.values()]


def unsupported_notices(exam: Exam, pools: Sequence[Pool], platform: str) -> Iterator[str]:
    """Yield a notice for each feature of this exam that neither platform carries."""
    firsts = [questions[0] for pool in pools for questions in pool.by_problem.values()]
    for question in firsts:
        for slot in question.answers:
            if not field_of(slot):
                yield kind_of(slot.step).left_out_notice(
                    question=question_name(question),
                    step=slot.step.name,
                    lost=format_points(slot.points, interface_language()),
                    total=format_points(question.points, interface_language()),
                )
    if exam.marking.follow_through and any(map(_builds_on_an_answer, firsts)):
        yield _("Follow-through is not carried: {platform} compares each answer with the key alone.", platform=platform)
    if any(field_of(slot) is PlatformField.TEXT for each in firsts for slot in each.answers):
        yield _(
            "{platform} accepts only the listed spellings of a short text: look over the others.", platform=platform
        )
    if any(isinstance(step.working, TickAll) and step.working.all_or_nothing for step in steps_of(pools)):
        yield _("`all_or_nothing` is not carried: {platform} gives partial credit for ticks.", platform=platform)
    for question in firsts:
        for slot in markable_answers(question):
            gaps = {"question": question_name(question), "step": slot.step.name, "platform": platform}
            if rests_on_a_quantile(question.variant.problem, slot.step):
                yield _(
                    "{question}: in step {step}, {platform} accepts only your rule for quartiles, and lists nothing"
                    " for review. State the rule in the text.",
                    **gaps,
                )
            if isinstance(ticks := slot.step.working, TickAll) and ticks.rule in (TickRule.EACH, TickRule.COVERAGE):
                yield _(
                    "{question}: {platform} cannot mark step {step} by `partial: {rule}`, so wrong ticks count against"
                    " right ones.",
                    rule=ticks.rule,
                    **gaps,
                )
    if any(kind_of(slot.step).unit for question in firsts for slot in markable_answers(question)):
        if exam.marking.require_units:
            yield _(
                "Typed units are not read: students are told to type a bare number in the unit shown, "
                "and a missing unit costs nothing."
            )
        else:
            yield _("Typed units are not read: students are told to type a bare number in the unit shown.")


def _builds_on_an_answer(question: PaperQuestion) -> bool:
    names = {slot.step.name for slot in markable_answers(question)}
    return any(names & question.variant.problem.ancestors[name] for name in names)
