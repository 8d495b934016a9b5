"""A step whose value is a function of free variables, such as M(x)."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from examsmith.language import RESULT_DIGITS, significant
from examsmith.problem_templates.equations import Equation
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.algebra import comparison
from examsmith.solver.algebra.calculus import INTEGRAL, FunctionValue, is_as_defined, may_have_a_pole
from examsmith.solver.algebra.terms import Point, TermCollector, Terms, can_be_written, scaled, tree_of, value_of
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.evaluator import UNDEFINED, Values, compile_tree
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import Node
from examsmith.solver.units import Unit
from examsmith.translation import _

_EVEN_POINTS = 28
_CROWDED_POINTS = 16
_EXACT_DIGITS = 7
_MOST_DIGITS = 12
_SAME = 1e-7


@dataclass(frozen=True)
class Interval:
    """The range of a variable, whose numbers are in `unit`. A step's own range `is_printed` beside its box."""

    unit: Unit
    low: Formula
    high: Formula
    is_printed: bool = False

    def ends(self, values: Values) -> tuple[float, float]:
        low, high = (float(end.evaluate(values)) / self.unit.factor for end in (self.low, self.high))
        if not low < high:
            raise ValueError(_("the range of the variable must end above its start"))
        return low, high


@dataclass(frozen=True, eq=False)
class FunctionOf:
    """A formula in the variables of `intervals`. If they drop out, it `is_constant` and its value is a number.

    A function that the statement prints `keeps_brackets`; a key is expanded. An unknown has its `equations`.
    """

    formula: Formula
    intervals: Mapping[str, Interval]
    unit: Unit
    is_constant: bool = False
    keeps_brackets: bool = False
    equations: tuple[Equation, ...] = ()

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.formula,)

    @cached_property
    def closed(self) -> Node | None:
        """The formula with its functions written out and its calculus done, if a student could write that."""
        scope = self.formula.scope
        node = scope.calculus.closed_form(self.formula.tree)
        node = node and written_out(node, scope)
        if not (node and can_be_written(node, tuple(self.intervals))):
            return None
        varying = (part for part in tree.walk(node) if not tree.names_in(part).isdisjoint(self.intervals))
        return None if holds_arrays(node, scope) and any(_is_array(part, scope) for part in varying) else node

    @cached_property
    def _inputs(self) -> frozenset[str]:
        """The names that it needs, with those that its functions need."""
        names = set(self.formula.names)
        for name, definition in reversed(list(self.formula.scope.calculus.functions.items())):
            if name in names:
                names |= tree.names_in(definition.formula)
        return frozenset(names)

    @cached_property
    def _has_doubtful_integral(self) -> bool:
        calculus = self.formula.scope.calculus
        used = (each.formula for name, each in calculus.functions.items() if name in self._inputs)
        calls = (part for each in (self.formula.tree, *used) for part in tree.walk(each) if isinstance(part, tree.Call))
        return any(call.function == INTEGRAL and may_have_a_pole(call, calculus) for call in calls)

    def solve(self, values: Values) -> Any:
        ends = {name: interval.ends(values) for name, interval in self.intervals.items()}
        inputs = {name: values[name] for name in self._inputs if name in values}
        function = WorkedFunction(tuple(ends), self.formula.tree, inputs, self.formula.evaluate, self, ends)
        # One point shows whether it has a value at all. It is at no round share, where a pole might be.
        middle = function(function.in_si({name: low + 0.4142 * (high - low) for name, (low, high) in ends.items()}))
        if not math.isfinite(middle):
            raise ValueError(_("it is too large"))
        # An antiderivative may hold for some signs of the givens only.
        if (
            self._has_doubtful_integral
            and self.closed
            and not self.is_constant
            and function.is_as_defined
            and function.terms is None
        ):
            raise ValueError(_("no formula was found for it"))
        return middle if self.is_constant else function

    def is_steady(self, values: Values, result: Any) -> bool:
        return True


def _is_array(node: Node, scope: Scope) -> bool:
    return isinstance(kind_of(node, scope), ArrayKind)


@dataclass(frozen=True, eq=False)
class WorkedFunction(FunctionValue):
    """A function in one student's numbers. `ends`, `points` and `terms` are in the units of its box."""

    working: FunctionOf
    ends: Mapping[str, tuple[float, float]]

    @cached_property
    def scales(self) -> dict[str, float]:
        return {name: interval.unit.factor for name, interval in self.working.intervals.items()}

    def in_si(self, point: Point) -> dict[str, float]:
        return {name: x * self.scales[name] for name, x in point.items()}

    def in_units(self, point: Point) -> float:
        return self(self.in_si(point)) / self.working.unit.factor

    @cached_property
    def points(self) -> list[Point]:
        """Points over the range: uneven ones, both ends, and some that crowd towards the start."""
        shares = [(index + 0.3 + 0.4 * (index * math.sqrt(2) % 1)) / _EVEN_POINTS for index in range(_EVEN_POINTS)]
        shares += [0.6**index / _EVEN_POINTS for index in range(1, _CROWDED_POINTS)] + [1e-7, 1 - 1e-7]
        return [
            {
                name: low + (high - low) * shares[index * (1 + 6 * turn) % len(shares) - 5 * turn]
                for turn, (name, (low, high)) in enumerate(self.ends.items())
            }
            for index in range(len(shares))
        ]

    def collected(self, node: Node, values: Values, scales: Point, *, expands: bool) -> Terms:
        """Return the terms of any formula in its variables, or raise one of `UNDEFINED`."""
        scope = self.working.formula.scope
        return TermCollector(scales, lambda part: compile_tree(part, scope)(values), self.points, expands=expands)(node)

    @cached_property
    def written_terms(self) -> Terms:
        """The terms of its closed form. They rest on the steps' own formulas, whatever a student typed for those."""
        if self.working.closed is None:
            raise ValueError(_("no formula was found for it"))
        terms = self.collected(self.working.closed, self.inputs, self.scales, expands=not self.working.keeps_brackets)
        return scaled(terms, 1 / self.working.unit.factor)

    @property
    def is_as_defined(self) -> bool:
        """Whether the functions that it rests on are their steps' own."""
        calculus = self.working.formula.scope.calculus
        return all(is_as_defined(name, self.inputs, calculus) for name in self.inputs if name in calculus.functions)

    @cached_property
    def terms(self) -> Terms | None:
        """Its terms, or None if it is known in numbers alone."""
        with suppress(*UNDEFINED):
            if self.is_as_defined:
                terms = self.written_terms
                return terms if self._has_values(lambda point: value_of(terms, point), self.points[3:28:8]) else None
        return None

    def is_same(self, other: object) -> bool:
        """Tell whether another function has its values over the whole range."""
        with suppress(*UNDEFINED):
            return isinstance(other, WorkedFunction) and self._has_values(other.in_units, self.points)
        return False

    def _has_values(self, function: Callable[[Point], float], points: list[Point]) -> bool:
        pairs = []
        for point in points:
            with suppress(*UNDEFINED):
                pairs.append((point, self.in_units(point)))
        size = max(abs(own) for _point, own in pairs)
        return all(abs(function(point) - own) <= _SAME * size for point, own in pairs)

    def is_matched_by(self, answer: Terms, expanded: Terms, tolerance: Tolerance) -> bool:
        """Tell whether an answer, as typed and expanded, is this function with numbers within the tolerance."""

        def accepts(typed: float, exact: float) -> bool:
            return tolerance.accepts(typed, exact) or math.isclose(typed, exact, rel_tol=_SAME)

        if comparison.is_out_of_reach(answer, self.in_units, self.points[5:28:14], tolerance.margin):
            return False
        if (key := self.terms) is None:
            return comparison.can_be_fitted(answer, self.in_units, self.points, accepts, comparison.NUMERICAL_FIT)
        if comparison.agree_term_by_term(expanded, key, accepts):
            return True
        if comparison.is_polynomial(answer) and comparison.is_polynomial(key):
            return False
        points = comparison.with_far_points(self.points, answer, key)
        return comparison.can_be_fitted(answer, lambda at: value_of(key, at), points, accepts, comparison.EXACT_FIT)

    def printed(self, tolerance: Tolerance) -> Node:
        """Return it with its numbers as a key prints them: whole if they are short, or else as the tolerance needs."""

        def rounded(number: float) -> Decimal:
            if math.isclose(short := significant(number, _EXACT_DIGITS), number, rel_tol=1e-12):
                return Decimal(f"{short.normalize():f}")
            forms = [significant(number, digits) for digits in range(RESULT_DIGITS, _MOST_DIGITS + 1)]
            return next((form for form in forms if tolerance.accepts(float(form), number)), forms[-1])

        return tree_of(self.written_terms, rounded)

    def text(self, tolerance: Tolerance) -> str:
        """Return it as text that can be typed back. One that has no closed form gives its formula."""
        with suppress(*UNDEFINED):
            return tree.unparse(self.printed(tolerance))
        return tree.unparse(self.formula)
