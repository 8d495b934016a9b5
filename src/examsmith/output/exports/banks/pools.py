"""A bank of variants, from which a platform draws one for each student."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.base import PlatformField
from examsmith.language import format_number
from examsmith.problem_templates.choices.options import TickAll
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
            found.setdefault(question.variant.problem, []).append(question)
        return found


@dataclass(frozen=True)
class Package:
    """A platform's file, and what its user should know."""

    data: bytes
    notices: tuple[str, ...]


def carried(question: PaperQuestion) -> list[AnswerSlot]:
    """Return the answers that a platform can mark."""
    return [slot for slot in question.answers if kind_of(slot.step).platform_field]


def carried_points(question: PaperQuestion) -> float:
    return sum(slot.points for slot in carried(question))


def markable(pool: Pool) -> Pool:
    return Pool(tuple(question for question in pool.variants if carried(question)))


def named(question: PaperQuestion) -> str:
    return _("Question {number} ({problem})", number=question.number, problem=question.variant.problem.id)


def in_words(points: float) -> str:
    return format_number(round(points, 2), interface_language(), 9)


def steps_of(pools: Sequence[Pool]) -> list[Step]:
    return [step for pool in pools for problem in pool.by_problem for step in problem.steps.values()]


def shared_losses(exam: Exam, pools: Sequence[Pool], platform: str) -> Iterator[str]:
    """Yield a notice for each feature of this exam that neither platform carries."""
    firsts = [questions[0] for pool in pools for questions in pool.by_problem.values()]
    for question in firsts:
        for slot in question.answers:
            kind = kind_of(slot.step)
            if not kind.platform_field:
                yield kind.left_out_notice(
                    question=named(question),
                    step=slot.step.name,
                    lost=in_words(slot.points),
                    total=in_words(question.points),
                )
    if exam.marking.follow_through and any(map(_builds_on_an_answer, firsts)):
        yield _("Follow-through is not carried: {platform} compares each answer with the key alone.", platform=platform)
    if any(kind_of(slot.step).platform_field is PlatformField.TEXT for each in firsts for slot in each.answers):
        yield _(
            "{platform} accepts only the listed spellings of a short text: look over the others.", platform=platform
        )
    if any(isinstance(step.working, TickAll) and step.working.all_or_nothing for step in steps_of(pools)):
        yield _("`all_or_nothing` is not carried: {platform} gives partial credit for ticks.", platform=platform)
    if any(kind_of(slot.step).unit for question in firsts for slot in carried(question)):
        if exam.marking.require_units:
            yield _(
                "Typed units are not read: students are told to type a bare number in the unit shown, "
                "and a missing unit costs nothing."
            )
        else:
            yield _("Typed units are not read: students are told to type a bare number in the unit shown.")


def _builds_on_an_answer(question: PaperQuestion) -> bool:
    names = {slot.step.name for slot in carried(question)}
    return any(names & question.variant.problem.ancestors[name] for name in names)
