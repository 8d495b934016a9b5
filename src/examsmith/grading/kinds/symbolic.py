"""An expression in the givens' symbols, compared with the key at many points of the problem's ranges."""

import cmath
import math
import re
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from examsmith import answers
from examsmith.grading import reasons
from examsmith.grading.credit import Credit, MarkingContext, best_credit
from examsmith.grading.follow_through import StepInputs, mistaken_values, reworked, value_by
from examsmith.grading.kinds.base import AnswerKind, Box, Part
from examsmith.grading.kinds.number import usable_number
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.grading.samples import samples_of, with_steps
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array, Value
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.tree import IMAGINARY, Call, unparse, walk
from examsmith.translation import Phrase, _

_IN_SYMBOLS = Phrase("an expression in the givens' symbols")


class SymbolicAnswer(AnswerKind):
    """A meaning's value is an `Expression`."""

    def read(self, text: str, context: ReadingContext) -> Reading:
        return _read_expression(context.variant.problem, text, context.language, self._has_imaginary_unit)

    @cached_property
    def _has_imaginary_unit(self) -> bool:
        assert self.step.expression
        return any(isinstance(node, Call) and node.function == IMAGINARY for node in walk(self.step.expression))

    def recorded_value(self, meaning: Meaning) -> str:
        return meaning.read_as

    def judge(self, meaning: Meaning, context: MarkingContext) -> Credit:
        if credit := best_credit(self._credits(meaning.value, context)):
            return credit
        values = context.variant.values
        if _equivalent(meaning.value, [(values, values[self.step.name])]):
            phrase = reasons.ONLY_FOR_THESE_NUMBERS
            return Credit.wrong(phrase(context.language), review=phrase(reasons.review_language(context.language)))
        return Credit.wrong(reasons.NOT_EQUIVALENT(context.language))

    def _credits(self, answer: answers.Expression, context: MarkingContext) -> Iterator[Credit]:
        step = self.step
        problem = context.variant.problem
        assert step.working
        points = [values for values in (context.variant.values, *samples_of(problem)) if step.name in values]

        def equals(targets: Iterable[Value | None]) -> bool:
            pairs = zip(points, targets, strict=True)
            return _equivalent(answer, [(point, target) for point, target in pairs if target is not None])

        if equals(point[step.name] for point in points):
            yield context.correct(points[0][step.name])
        elif own_numbers := {name: points[0][name] for name in _shown_as_numbers_only(problem, step)}:
            on_paper = [with_steps(problem, {**at, **own_numbers}) for at in points]
            if _equivalent(answer, [(at, at[step.name]) for at in on_paper if step.name in at]):
                yield context.correct(points[0][step.name])
        routes = [[StepInputs(point) for point in points]]
        errors = {
            name: earlier.meaning.value
            for name, earlier in context.earlier.items()
            if earlier.is_error and isinstance(earlier.meaning.value, answers.Expression)
        }
        if errors:
            own = [
                reworked(problem, step, at, {name: _value_at(at, name, each) for name, each in errors.items()})
                for at in points
            ]
            routes.append(own)
            sources = own[0].sources_of(step.uses)
            if sources and equals(value_by(step.working, inputs.values) for inputs in own):
                yield context.follow_through(sources)
        for route in routes:
            found = [list(mistaken_values(problem, step, *pair)) for pair in zip(points, route, strict=True)]
            results = [{id(mistake): value for mistake, value, _sources in at_point} for at_point in found]
            for mistake, _value, sources in found[0]:
                if equals(at_point.get(id(mistake)) for at_point in results):
                    yield context.known_mistake(mistake, sources)
        if equals(point[step.name] * -1.0 for point in points):
            yield context.slip(reasons.WRONG_SIGN, frozenset())

    def carried_value(self, meaning: Meaning, variant: Variant) -> Value | None:
        value = _value_at(variant.values, self.step.name, meaning.value)
        return value if usable_number(abs(value)) else None

    def box(self, variant: Variant, language: str) -> Box:
        return Box(_IN_SYMBOLS(language), has_symbol=True)

    def key_text(self, variant: Variant, language: str) -> str:
        assert self.step.expression
        return unparse(self.step.expression)

    def printed_key(self, variant: Variant, language: str) -> tuple[Part, ...]:
        assert self.step.expression
        return (self.step.expression,)

    def left_out_notice(self, **gaps: str) -> str:
        return expression_left_out(**gaps)


def _equivalent(answer: answers.Expression, samples: Iterable[tuple[Values, Value]]) -> bool:
    return answers.equivalent(answer, [(at, key.entries[0] if isinstance(key, Array) else key) for at, key in samples])


def _value_at(point: Values, name: str, answer: answers.Expression) -> Value:
    """Return the value of the answer to a step, or NaN. It is complex where the step's own value is."""
    value = answer.value_at(point)
    if isinstance(point.get(name), Array) and cmath.isfinite(value):
        return Array((), (complex(value),))
    return math.nan if value.imag else value.real


def expression_left_out(**gaps: str) -> str:
    """Return the notice of an export that cannot carry an answer in symbols."""
    return _(
        "{question}: step {step} asks for an expression, so it is left out, and with it {lost} of its {total} points.",
        **gaps,
    )


def _shown_as_numbers_only(problem: Problem, step: Step) -> set[str]:
    """Return the coefficients of a function that the paper prints without their symbols, as in "3 x³ + 5 x"."""
    used = problem.ancestors[step.name] & problem.givens.keys()
    if problem.figure or used <= problem.text.names:  # no given is left as the function's variable
        return set()
    words = re.sub(r"\{\{\s*\w+\s*\}\}", "", " ".join(problem.text.versions.values()))
    return {name for name in used & problem.text.printed_whole if not re.search(rf"\b{name}\s*(\$|=|\.symbol)", words)}


@lru_cache(maxsize=4096)
def _read_expression(problem: Problem, text: str, language: str, is_complex: bool) -> Reading:
    numbers = [name for name, given in problem.givens.items() if isinstance(given.kind, Dimension)]
    symbols = {name: [str(problem.symbol(name, language))] for name in numbers}
    taken = {each for name, spellings in symbols.items() for each in (name, *spellings)}
    if is_complex:
        symbols["j"] = [] if "i" in taken else ["i"]
    result = answers.read_expression(text, symbols, language)
    if not isinstance(result, answers.Expression):
        return Reading.failed(result, language)
    meanings = tuple(
        Meaning(each.with_imaginary_unit("j") if is_complex else each, each.read_as)
        for each in result.readings(language)
    )
    return Reading(meanings, notes=result.notes, doubt=result.doubt)
