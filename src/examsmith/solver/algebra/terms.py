"""A function with numbers put in, as a sum of terms with one coefficient each: 12.5 x - 2.5 x²."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from typing import Any

from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, Number, Operation
from examsmith.solver.methods.bending import FUNCTIONS_OF_X, macaulay_terms

BRACKET = "()"
POWER = "^"

_MOST_TERMS = 100
_HIGHEST_EXPANDED = 6

Point = Mapping[str, float]


@dataclass(frozen=True)
class Factor:
    """A variable, or a function of sums, to a power. A bracket and a varying power count as functions."""

    name: str
    arguments: tuple["Terms", ...] = ()
    power: float = 1.0


@dataclass(frozen=True)
class Term:
    coefficient: float
    factors: tuple[Factor, ...] = ()


Terms = tuple[Term, ...]


def value_of(terms: Terms, point: Point) -> float:
    """Return the value at a point, or raise one of `UNDEFINED`."""
    return sum(term_values(terms, point), 0.0)


def term_values(terms: Terms, point: Point) -> Iterator[float]:
    for term in terms:
        yield term.coefficient * math.prod(math.pow(_base(each, point), each.power) for each in term.factors)


def _base(factor: Factor, point: Point) -> float:
    arguments = [value_of(each, point) for each in factor.arguments]
    if factor.name == BRACKET or not arguments:
        return arguments[0] if arguments else point[factor.name]
    return math.pow(*arguments) if factor.name == POWER else functions.FUNCTIONS[factor.name].compute(*arguments)


def factors_in(terms: Terms) -> Iterator[Factor]:
    for factor in (factor for term in terms for factor in term.factors):
        yield factor
        for argument in factor.arguments:
            yield from factors_in(argument)


def scaled(terms: Terms, by: float) -> Terms:
    return tuple(Term(term.coefficient * by, term.factors) for term in terms if by)


def can_be_written(node: Node, variables: Sequence[str]) -> bool:
    """Tell whether the variables stand only in arithmetic, in functions that a student can type, or along a beam."""
    calls = (part for part in tree.walk(node) if isinstance(part, Call) and tree.names_in(part) & set(variables))
    typable = {name for name, function in functions.FUNCTIONS.items() if function.in_answers}
    return all(call.function in {*typable, "if", *FUNCTIONS_OF_X} for call in calls)


class TermCollector:
    """Turns a formula into terms. It raises one of `UNDEFINED` if it cannot.

    `scales` has what one unit of each variable is worth in the formula, and `constant` evaluates a part without them.
    `points` cover the variables' ranges: a case that holds at all of them is taken. Brackets stay unless it `expands`.
    """

    def __init__(
        self, scales: Point, constant: Callable[[Node], Any], points: Sequence[Point], *, expands: bool
    ) -> None:
        self.scales = scales
        self.constant = constant
        self.points = points
        self.expands = expands

    def __call__(self, node: Node) -> Terms:
        if tree.names_in(node).isdisjoint(self.scales):
            return _number(float(self.constant(node)))
        match node:
            case Name(name):
                return (Term(self.scales[name], (Factor(name),)),)
            case Operation("not", (only,)):
                return self._added(_number(1), scaled(self(only), -1))
            case Operation(_, (only,)):
                return scaled(self(only), -1)
            case Operation(sign, (left, right)):
                return self._operation(sign, self(left), self(right))
            case Comparison(signs, operands):
                tests = (self._step(sign, *map(self, operands[at : at + 2])) for at, sign in enumerate(signs))
                return reduce(self._multiplied, tests)
            case Call("if", (test, yes, no)):
                if _is_number(holds := self(test)):
                    return self(yes if holds else no)
                change = self._added(self(yes), scaled(self(no), -1))
                return self._added(self(no), self._multiplied(change, holds))
            case Call(function, (beam, place, *rest)) if function in FUNCTIONS_OF_X:
                shares = macaulay_terms(function, self.constant(beam), *map(self.constant, rest))
                return self._added(*(scaled(self._macaulay(self(place), a, n), c) for c, a, n in shares))
            case Call(function, operands):
                return self._function(function, *map(self, operands))
        raise ValueError(node)

    def _operation(self, sign: str, left: Terms, right: Terms) -> Terms:
        if sign in "+-":
            return self._added(left, scaled(right, 1 if sign == "+" else -1))
        if sign == "or":
            return self._added(left, right, scaled(self._multiplied(left, right), -1))
        if sign != "^":
            return self._multiplied(left, self._raised(right, -1) if sign == "/" else right)
        if _is_number(right):
            return self._raised(left, value_of(right, {}))
        return _single("exp", right) if left == _number(math.e) else _single(POWER, left, right)

    def _added(self, *sums: Terms) -> Terms:
        totals: dict[frozenset[Factor], Term] = {}
        for term in (term for each in sums for term in each):
            earlier = totals.get(frozenset(term.factors), Term(0.0, term.factors))
            totals[frozenset(term.factors)] = Term(
                functions.add(earlier.coefficient, term.coefficient), earlier.factors
            )
        if len(totals) > _MOST_TERMS or not all(math.isfinite(term.coefficient) for term in totals.values()):
            raise OverflowError
        terms = [term for term in totals.values() if term.coefficient]
        if self.expands and not any(factor.arguments for term in terms for factor in term.factors):
            terms.sort(key=lambda term: -sum(factor.power for factor in term.factors))
        return tuple(terms)

    def _multiplied(self, left: Terms, right: Terms) -> Terms:
        divides = any(each.arguments and each.power < 0 for term in (*left, *right) for each in term.factors)
        if not (_is_number(left) or _is_number(right) or (self.expands and not divides)):
            left, right = (_single(BRACKET, side) if len(side) > 1 else side for side in (left, right))
        return self._added(tuple(_product(first, second) for first in left for second in right))

    def _raised(self, base: Terms, power: float) -> Terms:
        if _is_number(base) or not power:
            return _number(math.pow(value_of(base, {}), power) if power else 1.0)
        is_whole = float(power).is_integer()
        if self.expands and is_whole and 0 < power <= _HIGHEST_EXPANDED:
            return reduce(self._multiplied, [base] * int(power))
        first = base[0]
        is_simple = first.coefficient > 0 and [each.power for each in first.factors] == [1]
        if len(base) > 1 or not (is_whole or is_simple):
            first = _single(BRACKET, base)[0]
        factors = tuple(Factor(each.name, each.arguments, each.power * power) for each in first.factors)
        return (Term(math.pow(first.coefficient, power), factors),)

    def _function(self, name: str, *arguments: Terms) -> Terms:
        first = arguments[0]
        if all(map(_is_number, arguments)):
            return _number(functions.FUNCTIONS[name].compute(*(value_of(each, {}) for each in arguments)))
        if name == "°":
            return scaled(first, math.pi / 180)
        if name == "sqrt":
            return self._raised(first, 0.5)
        if name in ("abs", "macaulay", "heaviside") and (sign := self._sign(first)):
            cases = {"abs": scaled(first, sign), "macaulay": scaled(first, sign > 0), "heaviside": _number(sign > 0)}
            return cases[name]
        if name in ("macaulay", "heaviside"):
            size = next(abs(term.coefficient) for term in first if term.factors)
            return scaled(_single(name, scaled(first, 1 / size)), size if name == "macaulay" else 1)
        return _single("ln" if name == "log" else name, *arguments)

    def _sign(self, terms: Terms) -> int:
        """Return the sign that a sum has over the whole range, or 0 if it has both."""
        with suppress(*UNDEFINED):
            values = [value_of(terms, point) for point in self.points]
            noise = 1e-9 * max(map(abs, values))
            return 1 if min(values) >= -noise else -1 if max(values) <= noise else 0
        return 0

    def _step(self, sign: str, left: Terms, right: Terms) -> Terms:
        """Return a comparison as 1 where it holds and 0 elsewhere, by a step that rises with the variable."""
        if sign in ("==", "!="):
            return _number(sign == "!=")
        excess = scaled(self._added(left, scaled(right, -1)), 1 if ">" in sign else -1)
        if next((term.coefficient for term in excess if term.factors), 1) > 0:
            return self._function("heaviside", excess)
        return self._added(_number(1), scaled(self._function("heaviside", scaled(excess, -1)), -1))

    def _macaulay(self, place: Terms, start: float, power: int) -> Terms:
        distance = self._added(place, _number(-start))
        return (
            self._raised(self._function("macaulay", distance), power)
            if power
            else self._function("heaviside", distance)
        )


def _number(value: float) -> Terms:
    return (Term(float(value)),) if value else ()


def _is_number(terms: Terms) -> bool:
    return not any(term.factors for term in terms)


def _single(name: str, *arguments: Terms) -> Terms:
    return (Term(1.0, (Factor(name, arguments),)),)


def _product(first: Term, second: Term) -> Term:
    powers: dict[tuple[str, tuple[Terms, ...]], float] = {}
    for factor in (*first.factors, *second.factors):
        powers[factor.name, factor.arguments] = powers.get((factor.name, factor.arguments), 0) + factor.power
    factors = [Factor(name, arguments, power) for (name, arguments), power in powers.items() if power]
    return Term(first.coefficient * second.coefficient, tuple(sorted(factors, key=lambda each: bool(each.arguments))))


def tree_of(terms: Terms, rounded: Callable[[float], Decimal]) -> Node:
    """Write terms with tidy signs: - 3x for + -3x, and x for 1x."""
    total: Node | None = None
    for term in terms:
        if total is None:
            total = _term_tree(term, rounded)
        else:
            size = _term_tree(Term(abs(term.coefficient), term.factors), rounded)
            total = Operation("-" if term.coefficient < 0 else "+", (total, size))
    return total or tree.ZERO


def _term_tree(term: Term, rounded: Callable[[float], Decimal]) -> Node:
    is_alone = len(term.factors) == 1 and term.factors[0].power < 0
    above, below = ([_factor_tree(each, rounded) for each in term.factors if each.power * side > 0] for side in (1, -1))
    if (size := rounded(abs(term.coefficient))) != 1 or is_alone or not above:
        above.insert(0, Number(size))
    if term.coefficient < 0:
        above[0] = Operation("-", (above[0],))
    sides = [tree.times(*side) for side in (above, below) if side]
    return Operation("/", tuple(sides)) if below else sides[0]


def _factor_tree(factor: Factor, rounded: Callable[[float], Decimal]) -> Node:
    arguments = tuple(tree_of(each, rounded) for each in factor.arguments)
    base: Node
    if factor.name == BRACKET or not arguments:
        base = arguments[0] if arguments else Name(factor.name)
    else:
        base = Operation("^", arguments) if factor.name == POWER else Call(factor.name, arguments)
    power = abs(factor.power)
    if power == 0.5:
        return Call("sqrt", (base,))
    return base if power == 1 else Operation("^", (base, Number(rounded(power))))
