"""The condition that an answer must meet, where many answers are right."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property, partial
from itertools import pairwise
from typing import Any

from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.arrays import Array
from examsmith.solver.formula.evaluator import UNDEFINED, Values, compares_words, compile_tree
from examsmith.solver.formula.formula import HAND_ERROR, Formula
from examsmith.solver.formula.functions import COMPARISONS
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Field, Name, Node, Number, Operation, names_in, walk
from examsmith.solver.units import Unit

# The share by which a limit that was rounded to three digits may be off. The whole tolerance would be too much:
# it would pass 8 mm where 8.15 mm are needed.
LIMIT_ROUNDING = 0.005
# Large entries that cancel can bring a sum anywhere within their rounding, so it must also be this near its limit.
_MOST_MISS_OF_AN_ARRAY = 0.05
# In a range narrower than this share of the answer, such as a fit's, the last digits are what is asked.
_NARROW = 4 * LIMIT_ROUNDING
_ROUNDINGS = ("round", "ceil", "floor", "mod")


class _Allowance(Enum):
    """What a comparison may be missed by."""

    LIMITS_ALONE = auto()  # a limit by nothing, and an equation by anything
    ROUNDING = auto()
    HAND_CALCULATION = auto()


# Tells from the values whether a part of the condition holds.
_Test = Callable[[Values, _Allowance], bool]


@dataclass(frozen=True)
class Condition:
    """`where` knows the answer by the step's `name`. Answers are in SI, and `tolerance` is in `unit`.

    `rounding` is the share of itself by which an answer may miss a computed limit.
    """

    name: str
    where: Formula
    tolerance: Tolerance
    unit: Unit
    rounding: float = LIMIT_ROUNDING

    def is_met(self, answer: Any, values: Values) -> bool:
        """Tell whether an answer is right: `==` allows the tolerance, `<=` and `>=` a rounding, the rest nothing."""
        if not self._holds(answer, values, _Allowance.ROUNDING):
            return False
        nearby = (answer * factor for factor in (1.0, 1 - _NARROW, 1 + _NARROW))
        return isinstance(answer, Array) or any(self._holds(each, values, _Allowance.LIMITS_ALONE) for each in nearby)

    def is_met_within(self, rounding: float, answer: Any, values: Values) -> bool:
        """Tell whether an answer is right if it may miss a computed limit by only this share of itself."""
        if self._without_rounding.is_met(answer, values):
            return True
        return rounding > 0 and replace(self, rounding=min(rounding, self.rounding)).is_met(answer, values)

    def missed_limits(self, answer: Any, values: Values) -> Iterator[str]:
        """Yield each given or step that is itself a limit of the answer, as in `s >= s_min`, and is missed."""
        sides = {**values, self.name: answer}
        for node in walk(self.where.tree):
            for sign, pair in (
                zip(node.signs, pairwise(node.operands), strict=True) if isinstance(node, Comparison) else ()
            ):
                names = [side.name for side in pair if isinstance(side, Name) and side.name in sides]
                is_limit = sign in ("<=", ">=") and len(names) == 2 and self.name in names
                if is_limit and not COMPARISONS[sign](*(sides[name] for name in names)):
                    yield from set(names) - {self.name}

    @cached_property
    def _without_rounding(self) -> "Condition":
        return replace(self, rounding=0.0)

    def is_nearly_met(self, answer: Any, values: Values) -> bool:
        """Tell whether an answer is right, or misses a limit by no more than a hand calculation could."""
        return self._holds(answer, values, _Allowance.HAND_CALCULATION)

    def _holds(self, answer: Any, values: Values, allowance: _Allowance) -> bool:
        try:
            return self._test({**values, self.name: answer}, allowance)
        except UNDEFINED:
            return False

    @cached_property
    def _test(self) -> _Test:
        return self._test_of(self.where.tree)

    def _test_of(self, node: Node) -> _Test:
        scope = self.where.scope
        if isinstance(node, Operation) and node.operator in ("and", "or"):
            return _joined(all if node.operator == "and" else any, list(map(self._test_of, node.operands)))
        if isinstance(node, Comparison) and not compares_words(node, scope):
            sides = pairwise(node.operands)
            return _joined(all, [self._comparison(sign, *pair) for sign, pair in zip(node.signs, sides, strict=True)])
        exactly = compile_tree(node, scope)
        return lambda values, _allowance: bool(exactly(values))

    def _comparison(self, sign: str, *nodes: Node) -> _Test:
        match nodes:
            case Operation("-", (first, second)), Number(number) if not number:
                nodes = first, second  # a - b == 0 has the limit b
        left, right = (compile_tree(node, self.where.scope) for node in nodes)
        limit = 0 if self.name not in names_in(nodes[0]) else 1
        is_exact = self._is_exact(sign, nodes)

        def test(values: Values, allowance: _Allowance) -> bool:
            sides = left(values), right(values)
            if COMPARISONS[sign](*sides):
                return True
            if allowance is _Allowance.LIMITS_ALONE:
                return sign == "=="
            is_lenient = allowance is _Allowance.HAND_CALCULATION
            if is_exact and (not is_lenient or COMPARISONS["=="](*sides)):
                return False
            gap = sides[0] - sides[1]
            answer = values[self.name]
            if isinstance(answer, Array) and abs(gap) > _MOST_MISS_OF_AN_ARRAY * abs(sides[limit]) > 0:
                return False
            reach = 0.0
            margin = partial(self._margin, self.tolerance.for_draw(values, self.unit), sign, is_lenient=is_lenient)
            for neighbours in _neighbours(answer, margin):
                with suppress(*UNDEFINED):
                    moved = ({**values, self.name: each} for each in neighbours)
                    reach += _reach(gap, *(left(each) - right(each) for each in moved))
            return bool(abs(gap) <= reach)

        return test

    def _is_exact(self, sign: str, sides: tuple[Node, ...]) -> bool:
        """Tell whether a comparison is strict, tests the answer's own digits, or has a limit that nobody rounds."""
        calls = (node for side in sides for node in walk(side) if isinstance(node, Call))
        if sign in ("<", ">", "!=") or any(
            call.function in _ROUNDINGS and self.name in names_in(call) for call in calls
        ):
            return True
        return sign != "==" and all(_is_stated(side, self.name, self.where.scope) for side in sides)

    def _margin(self, tolerance: Tolerance, sign: str, size: float, *, is_lenient: bool) -> float:
        """Return how far a number of this size may lie from one that meets a comparison."""
        margin = tolerance.margin(size / self.unit.factor) * self.unit.factor
        if sign == "==":
            return margin
        return max(margin, HAND_ERROR * size) if is_lenient else min(margin, self.rounding * size)


def _is_stated(node: Node, answer: str, scope: Scope) -> bool:
    """Tell whether a value is the answer, a number, a given or a table's cell, or a sum of these."""
    match node:
        case Name(name) if name != answer and name in scope.steps:
            formula = scope.steps[name][1]
            return formula is not None and _is_stated(formula, answer, scope)
        case Operation("+" | "-", operands):
            return all(_is_stated(each, answer, scope) for each in operands)
    return isinstance(node, Name | Number | Field)


def _joined(join: Callable[[Iterator[bool]], bool], tests: list[_Test]) -> _Test:
    return lambda values, allowance: join(test(values, allowance) for test in tests)


def _neighbours(answer: Any, margin: Callable[[float], float]) -> Iterator[list[Any]]:
    """Yield for each real part of an answer the answer with that part moved down and up by its margin."""
    if not isinstance(answer, Array):
        yield [answer + side * margin(abs(answer)) for side in (-1, 1)]
        return
    for index, entry in enumerate(answer.entries):
        for direction in (1, 1j) if isinstance(entry, complex) else (1,):
            moved = (entry + side * direction * margin(abs(entry)) for side in (-1, 1))
            yield [Array(answer.shape, (*answer.entries[:index], each, *answer.entries[index + 1 :])) for each in moved]


def _reach(gap: float, below: float, above: float) -> float:
    """Return how much of a gap the better neighbour closes. Across a jump or a pole, that is nothing."""
    if abs(below + above - 2 * gap) > abs(above - below) / 2:
        return 0.0
    return max(0.0, gap - min(below, above) if gap > 0 else max(below, above) - gap)
