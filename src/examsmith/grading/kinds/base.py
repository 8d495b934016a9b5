"""What every kind of answer provides, and the marking that they share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Any, ClassVar

from examsmith.grading import nonsense, reasons
from examsmith.grading.balances import balanced_values
from examsmith.grading.credit import Credit, MarkingContext, best_credit
from examsmith.grading.follow_through import (
    StepInputs,
    followed,
    mistaken_values,
    other_routes,
    rounding_of,
    steps_before,
    students_inputs,
    value_by,
)
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.grading.wrong_quantity import Explanation, explanations, quantities_text
from examsmith.limits import ANSWER_LENGTH
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.authored import Text
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Plain, Variant
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.tree import Node
from examsmith.translation import _

# A piece of a line in a document: plain text, an author's Markdown, or a formula.
Part = str | Text | Node


@dataclass(frozen=True)
class Box:
    """An answer box. `note` names the answer's form. An option is what the student types, and its text."""

    note: str = ""
    has_symbol: bool = False
    unit: str = ""
    options: tuple[tuple[str, Text], ...] = ()
    several: bool = False  # more than one option may be ticked
    is_wide: bool = False
    listed: tuple[tuple[str, Text], ...] = ()  # options that are not ticked, but written by their letters


@dataclass(slots=True)
class Target:
    """A value, in SI, that the step has for the key's inputs or for the student's own earlier answers (`sources`)."""

    value: Any
    sources: frozenset[str]
    inputs: Values


class PlatformField(Enum):
    """How Moodle or Canvas asks for an answer."""

    NUMBER = auto()
    MENU = auto()
    TICKS = auto()
    TEXT = auto()


class AnswerKind(ABC):
    """The answers to one step. A new kind defines `read` and `key_text`, and overrides the defaults that do not fit."""

    platform_field: ClassVar[PlatformField | None] = None

    def __init__(self, step: Step) -> None:
        self.step = step

    # Reading

    @abstractmethod
    def read(self, text: str, context: ReadingContext) -> Reading:
        """Return what a typed text may mean, without looking at the key."""

    def longest(self, variant: Variant) -> int:
        """Return the most characters that are read."""
        return ANSWER_LENGTH

    def recorded_value(self, meaning: Meaning) -> Plain | None:
        """Return the value that a mark keeps, for the statistics and the result sheets."""
        value: Plain | None = meaning.value
        return value

    # Judging

    def matches(self, answer: Any, target: Any) -> bool:
        """Return whether a meaning's value is right for `target`, a value as the solver has it."""
        return bool(answer == target)

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        """Return the most that a meaning earns: by the key, by follow-through, as a known mistake or as a near miss."""
        key = context.variant.values[self.step.name]
        if self.matches(meaning.value, key):
            return context.correct(key)
        credit = best_credit(self._lesser_credits(meaning, context)) or Credit.wrong(self.why_wrong(meaning, context))
        if meaning.in_other_case and credit.share < 1 and self.matches(meaning.in_other_case, key):
            doubt = reasons.RIGHT_IN_OTHER_CASE(context.language)
            review = reasons.RIGHT_IN_OTHER_CASE(reasons.review_language(context.language))
            return replace(credit, reason=f"{credit.reason} {doubt}", review=review)
        return credit

    def near_misses(self, meaning: Meaning, targets: Sequence[Target], context: MarkingContext) -> Iterator[Credit]:
        """Yield the credits for an answer that matches none of the targets."""
        yield from ()

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        """Return the reason for an answer that earns nothing."""
        return reasons.NOT_THE_VALUE(context.language)

    def target_text(self, target: Any, meaning: Meaning, language: str) -> str:
        """Return the value that the student's own earlier answers lead to, which `meaning` matches."""
        return f"“{meaning.read_as}”"

    def agrees_closely(self, meaning: Meaning, target: Any, spread: float) -> bool:
        """Return whether an answer that matches a target differs from it by rounding alone.

        `spread` is how far, in SI, the rounding of an earlier answer could move the target.
        """
        return True

    def _lesser_credits(self, meaning: Meaning, context: MarkingContext) -> Iterator[Credit]:
        step = self.step
        problem = context.variant.problem
        key = context.variant.values
        assert step.working
        steps = (*steps_before(problem, step), step)
        all_inputs = [StepInputs(key)]
        targets = [Target(key[step.name], frozenset(), key)]
        follows = False
        for trusted in nonsense.trusted_sets(context.earlier):
            for inputs in students_inputs(problem, step, key, trusted):
                all_inputs.append(inputs)
                sources = inputs.sources_of(step.uses)
                results = [(steps, value_by(step.working, inputs.values) if sources else None, sources)]
                results += [(other, *followed(other, key, inputs.own)) for other in other_routes(problem, step, key)]
                for route, value, sources in results:
                    if sources and value is not None:
                        targets.append(Target(value, sources, inputs.values))
                        if self.matches(meaning.value, value):
                            text = self.target_text(value, meaning, context.language)
                            credit = context.follow_through(sources, value, text)
                            credit = self._screened(credit, meaning, context, partial(_reworked, route, key, inputs))
                            follows = follows or not credit.rests_on_nonsense
                            yield credit
        for inputs in all_inputs:
            value_for = partial(_reworked, steps, key, inputs)
            for mistake, value, sources in mistaken_values(problem, step, key, inputs):
                if value is not None and self.matches(meaning.value, value):
                    yield self._screened(context.known_mistake(mistake, sources, value), meaning, context, value_for)
        for credit in self.near_misses(meaning, targets, context):
            inputs = next((each for each in all_inputs if each.sources_of(step.uses) == credit.sources), all_inputs[-1])
            value_for = partial(_reworked, steps, key, inputs)
            yield self._screened(credit, meaning, context, value_for)
        if not follows:
            yield from self._by_wrong_quantity(meaning, context)
        if not follows and step.is_measured:
            for value, sources in balanced_values(problem, step, key, context.earlier):
                if self.matches(meaning.value, value):
                    credit = context.follow_through(sources, value, self.target_text(value, meaning, context.language))
                    yield self._screened(credit, meaning, context, lambda _source, _answer: None)

    def _by_wrong_quantity(self, meaning: Meaning, context: MarkingContext) -> Iterator[Credit]:
        """Yield the credits for an answer that follows from one wrong quantity, which explains an earlier answer."""
        problem = context.variant.problem
        for group in explanations(problem, self.step, context.variant.values, context.earlier):
            source = group[0].source.name
            answer = context.earlier[source]
            close: list[tuple[Explanation, Any]] = []
            for each in group:
                value = each.value_for(answer.typed)
                if value is None or not self.matches(meaning.value, value):
                    continue
                moved = each.value_for(answer.typed * (1 + rounding_of(answer.meaning)))
                spread = abs(moved - value) if isinstance(moved, float) else 0.0
                if self.agrees_closely(meaning, value, spread):
                    close.append((each, value))
                elif not nonsense.is_nonsense(answer):
                    text = self.target_text(value, meaning, context.language)
                    yield context.perhaps_by_chance(source, text, self.why_wrong(meaning, context))
            if close:
                yield self._carried_through(close, meaning, context)

    def _carried_through(
        self, found: Sequence[tuple[Explanation, Any]], meaning: Meaning, context: MarkingContext
    ) -> Credit:
        """Credit an answer for which each of the explanations gives its value, and name their quantities."""
        first, value = found[0]
        named = quantities_text([each for each, _value in found], context.variant, context.earlier, context.language)
        text = self.target_text(value, meaning, context.language)
        credit = context.follow_through(frozenset((first.source.name,)), value, text, named)
        return self._screened(credit, meaning, context, lambda _source, answer: first.value_for(answer))

    def _screened(
        self, credit: Credit, meaning: Meaning, context: MarkingContext, value_for: Callable[[str, float], Any]
    ) -> Credit:
        """Return the credit, withheld if it rests on nonsense. `value_for` works the step for any earlier answer."""
        for name, answer in context.earlier.items():
            if name in credit.sources:
                why = nonsense.objection(self.step, answer, context.variant.values[name], partial(value_for, name))
                if not why and answer.is_filler and self.is_filler(meaning, context):
                    why = reasons.REVIEW_FILLER
                if why:
                    return context.on_nonsense(credit, name, why)
        return credit

    def is_filler(self, meaning: Meaning, context: MarkingContext) -> bool:
        """Return whether an answer only copies a given, or repeats what stands in most of the boxes."""
        return False

    # Carrying forward

    def carried_value(self, meaning: Meaning, variant: Variant) -> Any:
        """Return the meaning as later formulas see it, or None if it carries nothing forward."""
        return meaning.value

    # Writing

    @property
    def unit(self) -> str:
        """The unit of a typed answer, as key.csv has it."""
        return ""

    def box(self, variant: Variant, language: str) -> Box:
        """Return the box that a paper or a page shows for the answer."""
        return Box()

    @abstractmethod
    def key_text(self, variant: Variant, language: str) -> str:
        """Return the key as key.csv has it. Typed back as it stands, it is correct."""

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        """Return the key as a document prints it."""
        return (value_text(variant, self.step.name, language),)

    def deciding_conditions(self, variant: Variant) -> Iterator[tuple[tuple[Part, ...], Formula]]:
        """Yield the comparisons that decide a choice or a short text, each after the words that lead it in a key."""
        yield from ()

    # Exporting

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        """Yield every possible answer with its text, if `platform_field` is a menu."""
        yield from ()

    def left_out_notice(self, **gaps: str) -> str:
        """Return the notice of an export, if there is no `platform_field`."""
        return _(
            "{question}: the platform cannot mark step {step}, so it is left out, "
            "and with it {lost} of its {total} points.",
            **gaps,
        )


def _reworked(steps: tuple[Step, ...], key: Values, inputs: StepInputs, source: str, answer: float) -> Any:
    """Return the value of the last of the steps from the student's answers, with another answer to `source`."""
    value, _sources = followed(steps, key, {**inputs.own, source: answer})
    return value
