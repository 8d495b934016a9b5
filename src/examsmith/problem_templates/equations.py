"""Simultaneous equations, and how each of their unknowns finds its value."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from examsmith.errors import Place
from examsmith.solver.algebra.numerical_solutions import Point, distinct, is_solution, search
from examsmith.solver.arrays import Array
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.functions import at_most
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Several
from examsmith.solver.units import Unit
from examsmith.translation import _

MOST_UNKNOWNS = 12


class NoSingleSolution(ValueError):
    """The equations have no solution for a draw, or several. `mend` says what to do."""

    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause)
        self.mend = mend


@dataclass(frozen=True)
class Equation:
    """`number` is its place in the author's list, from 1. The components of equation 2 are 2.1, 2.2 and so on."""

    number: str
    left: Formula
    right: Formula
    place: Place

    @property
    def names(self) -> frozenset[str]:
        return self.left.names | self.right.names

    def free_in(self, scope: Scope) -> tuple[str, ...]:
        """Return the variables on which it depends, also through the functions that `scope` knows."""
        return scope.calculus.free_in(Several((self.left.tree, self.right.tree)))


@dataclass(frozen=True)
class Equations:
    """The step that states the equations. It has no value of its own: each unknown is a step after it.

    An equation of vectors is followed by its components, which hold only while the entries in `zeros` are zero.
    """

    equations: tuple[Equation, ...]
    zeros: tuple[Formula, ...] = ()

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return ()

    def solve(self, values: Values) -> tuple[Equation, ...]:
        for entry in self.zeros:
            if entry.evaluate(values):
                raise ValueError(_("the equations were solved for {entry} = 0, as the file gives it", entry=entry))
        return self.equations

    def is_steady(self, values: Values, result: Any) -> bool:
        return True


@dataclass(frozen=True)
class Bounds:
    """The `from` and `to` of an unknown, which is in `unit`."""

    unit: Unit
    low: Formula | None = None
    high: Formula | None = None

    def ends(self, values: Values) -> tuple[float, float]:
        low = self.low.evaluate(values) if self.low else -math.inf
        high = self.high.evaluate(values) if self.high else math.inf
        return low, high

    def hold(self, value: float, values: Values) -> bool:
        if not (self.low or self.high):
            return True
        low, high = self.ends(values)
        return at_most(low, value) and at_most(value, high)

    def text(self, value: float) -> str:
        return f"{value / self.unit.factor:.4g} {self.unit.text}".strip()


def no_solution() -> NoSingleSolution:
    return NoSingleSolution(
        _("the equations have no solution within the unknowns' ranges"),
        _("Check the equations, the ranges of the givens, and `from` and `to` of the unknowns."),
    )


@dataclass(frozen=True, eq=False)
class System:
    """Equations that are not linear, and must be solved together. Each of `forms` has a formula for every unknown.

    Unless the forms are `complete`, the solution is sought in numbers.
    """

    equations: tuple[Equation, ...]
    unknowns: Mapping[str, Bounds]
    forms: tuple[tuple[Formula, ...], ...]
    complete: bool
    _last: list[tuple[list[Any], dict[str, float]]] = field(
        default_factory=lambda: [([None], {})], init=False, repr=False
    )

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        sides = (side for equation in self.equations for side in (equation.left, equation.right))
        return *sides, *(end for bounds in self.unknowns.values() for end in (bounds.low, bounds.high) if end)

    @cached_property
    def _known_names(self) -> list[str]:
        return sorted({name for formula in self.formulas for name in formula.names} - self.unknowns.keys())

    def solution(self, values: Values) -> dict[str, float]:
        """Return the one solution within the ranges, or raise NoSingleSolution."""
        known = [values.get(name) for name in self._known_names]
        if not all(isinstance(value, float | Array) for value in known):
            return self._solved(values)
        # Each unknown asks in turn, and a search is slow.
        earlier, solution = self._last[0]
        if earlier != known:
            solution = self._solved(values)
            self._last[0] = known, solution
        return solution

    def _solved(self, values: Values) -> dict[str, float]:
        trial = dict(values)

        def residuals(point: Sequence[float]) -> list[float]:
            trial.update(zip(self.unknowns, point, strict=True))
            return [each.left.evaluate(trial) - each.right.evaluate(trial) for each in self.equations]

        found: list[Point] = []
        for form in self.forms if self.complete else ():
            with suppress(*UNDEFINED):
                point = tuple(formula.evaluate(values) for formula in form)
                inside = all(each.hold(x, values) for each, x in zip(self.unknowns.values(), point, strict=True))
                found += [point] if inside and is_solution(residuals, point) else []
        ranges = [bounds.ends(values) for bounds in self.unknowns.values()]
        if not found and all(math.isfinite(high - low) for low, high in ranges):
            found = search(residuals, ranges)
        if len(found := distinct(found)) != 1:
            raise self._several(found) if found else no_solution()
        return dict(zip(self.unknowns, found[0], strict=True))

    def _several(self, found: Sequence[Point]) -> NoSingleSolution:
        name, first, second = next(
            (name, a, b) for name, a, b in zip(self.unknowns, *found[:2], strict=True) if not math.isclose(a, b)
        )
        first_text, second_text = map(self.unknowns[name].text, (first, second))
        return NoSingleSolution(
            _(
                "the equations have several solutions, such as {name} = {first} and {name} = {second}",
                name=name,
                first=first_text,
                second=second_text,
            ),
            _("Choose one by a range on the unknown {name}, with `from` and `to`, as in 'from: 0'.", name=name),
        )


@dataclass(frozen=True)
class Unknown:
    """One unknown of a system that is not linear."""

    name: str
    system: System

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.system.formulas

    def solve(self, values: Values) -> float:
        return self.system.solution(values)[self.name]

    def formula_for(self, values: Values) -> Formula | None:
        """Return the solved form that gives its value, if there is one."""
        for form in self.system.forms:
            formula = dict(zip(self.system.unknowns, form, strict=True))[self.name]
            with suppress(*UNDEFINED):
                if math.isclose(formula.evaluate(values), values[self.name], rel_tol=1e-7):
                    return formula
        return None

    def is_steady(self, values: Values, result: Any) -> bool:
        return True
