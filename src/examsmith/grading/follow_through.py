"""A problem worked again with a student's own earlier answers in place of the key's."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from examsmith.grading.readings import Meaning
from examsmith.problem_templates.check.draw_checks import is_same_value
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Mistake, Route, Step, Working
from examsmith.solver.formula.evaluator import UNDEFINED, Values


@dataclass(slots=True)
class EarlierAnswer:
    """An answer that later steps may build on, with the values, in SI, from which the student may have gone on.

    These are the digits typed, those left in the calculator, and the second reading of an ambiguous answer.
    `is_error` is false if the answer differs from the key by rounding alone. `follows` is true if it was worked from
    the answers before it. `times_off` is 1 unless it is an unexplained number, and `is_filler` is true if that number
    is also a given, or stands in most of the boxes.
    """

    name: str
    meaning: Meaning
    typed: Any
    unrounded: Any
    other_reading: Any
    is_error: bool
    follows: bool = False
    times_off: float = 1.0
    is_filler: bool = False

    @property
    def likeliest(self) -> Any:
        """The unrounded value if the digits typed are a rounding of it, and otherwise those digits."""
        if not isinstance(self.typed, float):
            return self.unrounded
        is_rounding = abs(self.typed - self.unrounded) <= rounding_of(self.meaning) * abs(self.typed)
        return self.unrounded if is_rounding else self.typed


def rounding_of(meaning: Meaning) -> float:
    """Return by what share of itself a typed number may have been rounded. 12300 may have only three digits."""
    if not (isinstance(meaning.value, float) and meaning.value):
        return 0.0
    size = abs(meaning.value)
    last_digit = meaning.resolution or 0.0
    if last_digit >= 1 and float(f"{size:.3g}") == size:
        last_digit = max(last_digit, 10.0 ** (math.floor(math.log10(size)) - 2))
    return last_digit / 2 / size


@dataclass(slots=True)
class StepInputs:
    """The values before a step. `own` are the answers put in, and `sources` those that each changed value rests on."""

    values: Values
    own: Mapping[str, Any] = field(default_factory=dict)
    sources: Mapping[str, frozenset[str]] = field(default_factory=dict)

    def sources_of(self, names: frozenset[str]) -> frozenset[str]:
        return frozenset().union(*[self.sources[name] for name in names if name in self.sources])


def value_by(working: Working, values: Values) -> Any:
    """Return the value, or None where it is undefined."""
    try:
        value = working.solve(values)
    except UNDEFINED:
        return None
    return None if isinstance(value, float) and not math.isfinite(value) else value


def names_used(working: Working) -> frozenset[str]:
    return frozenset().union(*[formula.names for formula in working.formulas])


def reworked(problem: Problem, step: Step, key: Values, own: Mapping[str, Any]) -> StepInputs:
    """Return the inputs of `step` if the steps named in `own` had those values."""
    return reworked_steps(steps_before(problem, step), key, own)


def reworked_steps(steps: Iterable[Step], key: Values, own: Mapping[str, Any]) -> StepInputs:
    """Return the values after `steps` if those named in `own` had those values."""
    values = dict(key)
    sources: dict[str, frozenset[str]] = {}
    for earlier in steps:
        name = earlier.name
        if name in own:
            if own[name] != key.get(name):
                values[name] = own[name]
                sources[name] = frozenset((name,))
        elif earlier.working and (changed := [sources[used] for used in earlier.uses if used in sources]):
            sources[name] = frozenset().union(*changed)
            values[name] = value_by(earlier.working, values)
            if values[name] is None:
                del values[name]
    return StepInputs(values, own, sources)


def students_inputs(
    problem: Problem, step: Step, key: Values, answers: Mapping[str, EarlierAnswer]
) -> Iterator[StepInputs]:
    """Yield the inputs for each different way in which the student may have gone on from their answers."""
    used = [(earlier.name, answers[earlier.name]) for earlier in steps_before(problem, step) if earlier.name in answers]
    if not used:
        return
    tried = [{name: key[name] for name, _ in used}]
    for own in (
        {name: answer.unrounded for name, answer in used},
        {name: answer.typed for name, answer in used},
        {name: answer.other_reading for name, answer in used},
    ):
        if own not in tried:
            tried.append(own)
            yield reworked(problem, step, key, own)


@lru_cache(maxsize=4096)
def steps_before(problem: Problem, step: Step) -> tuple[Step, ...]:
    """Return the steps that `step`, or a known mistake or another route on the way to it, rests on."""
    needed = {step.name}
    found = []
    for each in reversed(list(problem.steps.values())):
        if each.name in needed:
            others: tuple[Mistake | Route, ...] = (*each.mistakes, *each.routes)
            needed |= each.uses.union(*(names_used(other.working) for other in others))
            found.append(each)
    return tuple(reversed(found[1:]))


def followed(steps: tuple[Step, ...], key: Values, own: Mapping[str, Any]) -> tuple[Any, frozenset[str]]:
    """Return the value of the last of the steps from the answers in `own`, and those of them that it rests on."""
    after = reworked_steps(steps, key, own)
    name = steps[-1].name
    return after.values.get(name), after.sources.get(name, frozenset())


def other_routes(problem: Problem, step: Step, key: Values) -> Iterator[tuple[Step, ...]]:
    """Yield the steps up to `step` with one of them worked by an `also`. One that misses the key is left out."""
    for changed, steps in _other_routes(problem, step):
        assert changed.working
        if is_same_value(value_by(changed.working, key), key.get(changed.name)):
            yield steps


@lru_cache(maxsize=4096)
def _other_routes(problem: Problem, step: Step) -> tuple[tuple[Step, tuple[Step, ...]], ...]:
    steps = (*steps_before(problem, step), step)
    changes = [replace(each, working=route.working) for each in steps for route in each.routes]
    return tuple((new, tuple(new if each.name == new.name else each for each in steps)) for new in changes)


def mistaken_values(
    problem: Problem, step: Step, key: Values, inputs: StepInputs
) -> Iterator[tuple[Mistake, Any, frozenset[str]]]:
    """Yield each known mistake of `step` or of an unasked step before it, its result, and the answers this rests on."""
    for mistake in step.mistakes:
        sources = inputs.sources_of(names_used(mistake.working)) if inputs.own else frozenset()
        if sources or not inputs.own:  # otherwise it comes out as it did from the key
            yield mistake, value_by(mistake.working, inputs.values), sources
    for earlier in steps_before(problem, step):
        for mistake in () if earlier.points else earlier.mistakes:
            if step.working and (value := value_by(mistake.working, inputs.values)) is not None:
                after = reworked(problem, step, key, {**inputs.own, earlier.name: value})
                if earlier.name in (sources := after.sources_of(step.uses)):
                    inherited = inputs.sources_of(names_used(mistake.working))
                    yield mistake, value_by(step.working, after.values), (sources - {earlier.name}) | inherited
