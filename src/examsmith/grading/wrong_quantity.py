"""Finds the one wrong quantity that explains an earlier answer, and carries it through to a later step.

This covers a given that was misread throughout, and also a student who went on by another route: to work a step
from an earlier answer is to eliminate a quantity that the two have in common.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from examsmith.grading import reasons
from examsmith.grading.follow_through import EarlierAnswer, reworked_steps
from examsmith.language import format_number
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.printing import array_kind
from examsmith.problem_templates.variant import Variant
from examsmith.solver.bisection import bisect
from examsmith.solver.dimensions import NUMBER, Dimension
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.operands import LEAST_EVIDENT_TEMPERATURE
from examsmith.solver.formula.tree import Field, walk
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.units import UNITS, with_unit

MOST_QUANTITIES = 40  # for one earlier answer; those nearest to it are tried
MOST_NAMED = 4

_PROBE = 1.01
_EXACT = 1e-7
_FACTORS = (1.05, 1.15, 1.3, 1.6, 2.2, 4.0, 11.0)


class Quantity(NamedTuple):
    """A given or a step, or with `column` a cell of the row that it is."""

    name: str
    column: str = ""

    def text(self, problem: Problem, value: float, language: str) -> str:
        """Return the quantity with a value in SI, such as "a = 5 mm"."""
        table = problem.table_of(self.name)
        unit = (table and table.columns[self.column]) or problem.part(self.name).unit
        symbol = parse_symbol(self.column) if self.column else problem.symbol(self.name, language)
        if unit.zero and value + unit.zero < LEAST_EVIDENT_TEMPERATURE:  # degrees were taken for kelvins
            value += unit.zero
            unit = UNITS["K" if unit.factor == 1 else "degR"]
        return f"{symbol} = {with_unit(format_number(value / unit.factor, language, 3), unit, language)}"


class _Path(NamedTuple):
    """The steps that change with a quantity on the way to the earlier answer, and then on the way to the later."""

    quantity: Quantity
    to_source: tuple[Step, ...]
    to_step: tuple[Step, ...]
    zero: float = 0.0  # of the quantity's scale, if it is a temperature


@dataclass(slots=True)
class Explanation:
    """Supposes that the answer to `source` is wrong because one quantity was, and works `step` with that quantity.

    `values` has the other quantities. If `is_route_only`, they are not all the student's, so nothing was misread.
    """

    source: Step
    step: Step
    path: _Path
    values: Values
    is_route_only: bool

    def implied(self, answer: float) -> float | None:
        """Return the value of the quantity for which the source comes to `answer`, if there is one."""
        quantity = self.path.quantity
        if quantity.name == self.source.name:
            return answer
        start = self.values.get(quantity.name)
        zero = self.path.zero
        with suppress(*UNDEFINED):
            if start is not None:
                start = start.values[quantity.column] if quantity.column else start
                trial = dict(self.values)
                found = _inverse(
                    lambda x: self._solve(self.source, self.path.to_source, trial, x - zero),
                    start=start + zero,
                    wanted=answer,
                    by_hand=self.is_route_only,
                )
                return None if found is None else found - zero
        return None

    def value_for(self, answer: float) -> Any:
        """Return the later step's value if the source came to `answer`, or None if it has none."""
        implied = self.implied(answer)
        if implied is None:
            return None
        try:
            trial = {**self.values, self.source.name: answer}
            value = self._solve(self.step, self.path.to_step, trial, implied)
        except UNDEFINED:
            return None
        return None if isinstance(value, float) and not math.isfinite(value) else value

    def _solve(self, last: Step, before: tuple[Step, ...], trial: dict[str, Any], value: float) -> Any:
        quantity = self.path.quantity
        if quantity.column:
            row = self.values[quantity.name]
            trial[quantity.name] = replace(row, values={**row.values, quantity.column: value})
        else:
            trial[quantity.name] = value
        for step in before:
            assert step.working
            trial[step.name] = step.working.solve(trial)
        assert last.working
        return last.working.solve(trial)


class _Increment(Explanation):
    """Supposes that the student added the right change to the source, as in T_2 = T_1 - q*t/k or M_2 = M_1 + V*a."""

    def value_for(self, answer: float) -> Any:
        return answer + self.values[self.step.name] - self.values[self.source.name]


def explanations(
    problem: Problem, step: Step, key: Values, earlier: Mapping[str, EarlierAnswer]
) -> Iterator[list[Explanation]]:
    """Yield the explanations of each wrong earlier number that bear on `step`, the latest answer first.

    The student's other answers stand. Then their numbers are set aside, since another route may skip them: first
    those before the wrong answer, and then all. Last come the routes from a wrong answer alone.
    """
    sources = [name for name, answer in earlier.items() if answer.is_error and problem.steps[name].is_measured]
    answered = tuple(earlier)
    for name in reversed(sources):
        source = problem.steps[name]
        tried: set[_Path] = set()
        for standing, paths, is_route_only in _plans(problem, step, source, answered):
            if earlier[name].follows and not is_route_only:
                continue  # the answers before it explain it
            is_same = not any(
                earlier[other].is_error or name in problem.ancestors[other]
                for other in answered
                if other not in standing
            )
            paths = tuple(path for path in paths if not (is_same and path in tried))
            tried.update(paths)
            if paths:
                own = {other: earlier[other].likeliest for other in standing}
                values = reworked_steps(_steps_up_to(problem, step), key, own).values
                yield [Explanation(source, step, path, values, is_route_only) for path in paths]
    for name in reversed(sources) if step.is_measured else ():
        source = problem.steps[name]
        if name in problem.ancestors[step.name]:
            yield [Explanation(source, step, _path_between(problem, source, step), key, is_route_only=True)]
        elif _are_alike(source, step) and not earlier[name].follows:
            yield [_Increment(source, step, _Path(Quantity(name), (), ()), key, is_route_only=True)]


@lru_cache(maxsize=4096)
def _path_between(problem: Problem, source: Step, step: Step) -> _Path:
    """Return the route that uses the answer to `source`, and the right value of everything else."""
    quantity = Quantity(source.name)
    return _Path(quantity, (), _changing(quantity, _worked_for(problem, step, frozenset((source.name,)))))


def _are_alike(source: Step, step: Step) -> bool:
    """Return whether one step could be the other plus a change. Pure numbers are not worked in that way."""
    dimension = step.unit.dimension
    return dimension == source.unit.dimension and dimension != NUMBER and step.unit.level is source.unit.level


def quantities_text(
    found: Sequence[Explanation], variant: Variant, earlier: Mapping[str, EarlierAnswer], language: str
) -> str:
    """Name the quantities of explanations that fit equally well, such as "a = 5 mm or h = 7.07 mm"."""
    problem = variant.problem
    if found[0].path.quantity.name == found[0].source.name:
        return ""
    possible = [each for each in found if not _is_contradicted(problem, each.path.quantity, earlier)]
    texts = []
    for each in possible[:MOST_NAMED] or found[:1]:
        implied = each.implied(earlier[each.source.name].typed)
        assert implied is not None
        texts.append(each.path.quantity.text(problem, implied, language))
    return reasons.EITHER(language).join(texts)


def _is_contradicted(problem: Problem, quantity: Quantity, earlier: Mapping[str, EarlierAnswer]) -> bool:
    """Return whether the student used the quantity's right value in an earlier answer."""
    return any(
        not answer.is_error and (quantity.name == name or quantity.name in problem.ancestors[name])
        for name, answer in earlier.items()
    )


@lru_cache(maxsize=4096)
def _steps_up_to(problem: Problem, step: Step) -> tuple[Step, ...]:
    steps = tuple(problem.steps.values())
    return steps[: list(problem.steps).index(step.name)]  # a tick-all may be a copy with one paper's options


@lru_cache(maxsize=8192)
def _plans(
    problem: Problem, step: Step, source: Step, answered: tuple[str, ...]
) -> tuple[tuple[frozenset[str], tuple[_Path, ...], bool], ...]:
    """Return the answers that stand and the paths, for each choice of answers to set aside."""
    everything = frozenset(answered)
    numbers = {name for name in answered if problem.steps[name].is_measured} - {source.name}
    choices = [everything, everything - numbers.intersection(answered[: answered.index(source.name)])]
    if step.is_measured:  # a size or a verdict would too often fit by chance
        choices.append(everything - numbers)
    return tuple(
        (standing, _paths(problem, step, source, standing), standing != everything)
        for standing in dict.fromkeys(choices)
    )


def _paths(problem: Problem, step: Step, source: Step, standing: frozenset[str]) -> tuple[_Path, ...]:
    before_source = _worked_for(problem, source, standing)
    before_step = _worked_for(problem, step, standing)
    after_source = _changing(Quantity(source.name), before_step)
    paths = []
    for quantity in _quantities(problem, (*before_source, source)):
        *to_source, _source = _changing(quantity, (*before_source, source))
        to_step = _changing(quantity, (*before_step, step))
        if step in to_step:
            worked_again = tuple(each for each in before_step if each in to_step or each in after_source)
            paths.append(_Path(quantity, tuple(to_source), worked_again, problem.part(quantity.name).unit.zero))
    return tuple(paths[:MOST_QUANTITIES])


def _worked_for(problem: Problem, step: Step, standing: frozenset[str]) -> tuple[Step, ...]:
    """Return the steps that are worked for `step`, when the standing answers are taken as they are."""
    needed = set(step.uses)
    found = []
    for earlier in reversed(_steps_up_to(problem, step)):
        if earlier.name in needed and earlier.name not in standing:
            needed |= earlier.uses
            found.append(earlier)
    return tuple(reversed(found))


def _quantities(problem: Problem, steps: tuple[Step, ...]) -> list[Quantity]:
    """Return the numbers that the steps use, those of the last step first."""
    numbers = [name for name, step in reversed(list(problem.steps.items())) if step.is_number or step.expression]
    numbers = [name for name in numbers if not array_kind(problem, name)]
    numbers += [name for name, given in problem.givens.items() if isinstance(given.kind, Dimension)]
    found = []
    for step in reversed(steps):
        found += [Quantity(name) for name in numbers if name in step.uses]
        for cell in _cells(step):
            if (table := problem.table_of(cell.name)) and table.columns[cell.column]:
                found.append(cell)
    return list(dict.fromkeys(found))


def _cells(step: Step) -> list[Quantity]:
    assert step.working
    nodes = (node for formula in step.working.formulas for node in walk(formula.tree))
    return [Quantity(node.name, node.column) for node in nodes if isinstance(node, Field) and node.name in step.uses]


def _changing(quantity: Quantity, steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """Return those of the steps whose value changes with the quantity."""
    changing: dict[str, Step] = {}
    for step in steps:
        uses_it = quantity in _cells(step) if quantity.column else quantity.name in step.uses
        if uses_it or not step.uses.isdisjoint(changing):
            changing[step.name] = step
    return tuple(changing.values())


def _inverse(function: Callable[[float], float], *, start: float, wanted: float, by_hand: bool) -> float | None:
    """Return the x near `start` at which the function has the wanted value.

    With `by_hand`, only a straight line or a power is inverted, as a student who takes another route could.
    """
    probe = start * _PROBE or _EXACT
    at_start = function(start)
    at_probe = function(probe)
    if at_probe == at_start:
        return None
    slope = (at_probe - at_start) / (probe - start)
    with suppress(*UNDEFINED):
        by_line = start + (wanted - at_start) / slope
        if abs(function(by_line) - wanted) <= _EXACT * abs(wanted):
            return by_line
    with suppress(*UNDEFINED):
        by_power = start * math.pow(wanted / at_start, math.log(_PROBE) / math.log(at_probe / at_start))
        if abs(function(by_power) - wanted) <= _EXACT * abs(wanted):
            return by_power
    if by_hand:
        return None
    is_above = at_start > wanted
    grows = (slope * start > 0) != is_above
    near = start
    for factor in _FACTORS:
        far = start * factor if grows else start / factor
        if (function(far) > wanted) != is_above:
            root = bisect(lambda x: function(x) - wanted, min(near, far), max(near, far), rising=slope > 0)
            return root if abs(function(root) - wanted) <= _EXACT * abs(wanted) else None
        near = far
    return None
