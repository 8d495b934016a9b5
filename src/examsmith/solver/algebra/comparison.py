"""Whether a function in rounded numbers is a given one.

It is if each of its numbers lies within the tolerance of one that would make it exactly right. So a small term counts
as much as a large one, and any form will do: factored or expanded, one fraction or several, a phase or two waves.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

from examsmith.solver.algebra.terms import BRACKET, Factor, Point, Term, Terms, factors_in, term_values, value_of
from examsmith.solver.formula.evaluator import UNDEFINED

Accepts = Callable[[float, float], bool]  # for a typed number and the exact one
Function = Callable[[Point], float]

# What is left of a perfect fit: beside a formula, and beside a derivative or an integral that was found in numbers.
EXACT_FIT = 1e-10
NUMERICAL_FIT = 1e-6

_MOST_NUMBERS = 40
_ITERATIONS = 12
_FAR_BEYOND = 5
_FAR = [10.0**power for power in range(-6, 10) if power]


def agree_term_by_term(answer: Terms, key: Terms, accepts: Accepts) -> bool:
    """Tell whether both have the same terms, with each number accepted."""

    def same_factor(first: Factor, second: Factor) -> bool:
        return (
            (first.name, len(first.arguments)) == (second.name, len(second.arguments))
            and (first.power == second.power or (bool(first.power % 1) and accepts(first.power, second.power)))
            and all(agree_term_by_term(*pair, accepts) for pair in zip(first.arguments, second.arguments, strict=True))
        )

    def same_term(first: Term, second: Term) -> bool:
        return accepts(first.coefficient, second.coefficient) and _paired(first.factors, second.factors, same_factor)

    return _paired(answer, key, same_term)


def _paired(first: Sequence[Any], second: Sequence[Any], same: Callable[[Any, Any], bool]) -> bool:
    left = list(second)
    for item in first:
        partner = next((index for index, other in enumerate(left) if same(item, other)), None)
        if partner is None:
            return False
        del left[partner]
    return not left


def is_polynomial(terms: Terms) -> bool:
    return not any(factor.arguments for factor in factors_in(terms))


def is_out_of_reach(answer: Terms, key: Function, points: Sequence[Point], margin: Callable[[float], float]) -> bool:
    """Tell quickly whether the key is much further away, at one of the points, than the answer's numbers may move."""
    if _has_waves(answer):
        return False
    typed = _numbers(answer)
    with suppress(*UNDEFINED):
        for point in points:
            value = value_of(answer, point)
            reach = NUMERICAL_FIT * sum(map(abs, term_values(answer, point)))
            for index, number in enumerate(typed):
                moved = [*typed[:index], number + margin(number), *typed[index + 1 :]]
                reach += abs(value_of(_with_numbers(answer, iter(moved)), point) - value)
            if answer and abs(key(point) - value) > _FAR_BEYOND * reach > 0:
                return True
    return False


def _has_waves(terms: Terms) -> bool:
    return any(factor.name in ("sin", "cos", "tan") for factor in factors_in(terms))


def with_far_points(points: Sequence[Point], *functions: Terms) -> list[Point]:
    """Add points far outside the range if all the functions are rational, since there any term can be the largest."""
    factors = [factor for terms in functions for factor in factors_in(terms)]
    if any((factor.arguments and factor.name != BRACKET) or factor.power % 1 for factor in factors):
        return list(points)
    middle = points[len(points) // 3]
    return [*points, *({name: x * scale for name, x in middle.items()} for scale in _FAR)]


def can_be_fitted(answer: Terms, key: Function, points: Sequence[Point], accepts: Accepts, precision: float) -> bool:
    """Tell whether the answer becomes the key at all the points when its numbers move within their tolerance."""
    import numpy as np

    samples = []
    for point in points:
        with suppress(*UNDEFINED):
            if math.isfinite(wanted := key(point)):
                samples.append((point, wanted))
    typed = _numbers(answer)
    if not samples or len(typed) > _MOST_NUMBERS:
        return False
    samples.sort(key=lambda sample: max(map(abs, sample[0].values())))
    floor = 1e-3 * sorted(abs(wanted) for _point, wanted in samples)[len(samples) // 2] or 1e-300
    with suppress(*UNDEFINED), np.errstate(all="raise", under="ignore"):
        sizes = [floor + abs(wanted) + sum(map(abs, term_values(answer, point))) for point, wanted in samples]

        def gaps(shares: Any, first: int) -> Any:
            moved = _with_numbers(answer, iter((typed * (1 + shares)).tolist()))
            return np.array([value_of(moved, point) - wanted for point, wanted in samples[:first]]) / sizes[:first]

        shares = np.zeros(len(typed))
        # A rounded frequency drifts by whole periods far from zero, so the fit of a wave starts near it.
        for first in (*(range(8, len(samples), 4) if _has_waves(answer) else ()), len(samples)):
            is_last = first == len(samples)
            for _iteration in range(_ITERATIONS if is_last else 2):
                here = gaps(shares, first)
                if abs(here).max() <= precision / 100 or not typed:
                    break
                slopes = np.array([gaps(shares + step, first) - here for step in 1e-7 * np.eye(len(typed))]).T / 1e-7
                move = np.linalg.lstsq(slopes, here, rcond=1e-7 if is_last else 1e-4)[0]
                shares = shares - move
                if abs(shares).max() > 10:
                    return False
                if abs(move).max() < precision:
                    break
        exact = (float(f"{number:.10g}") for number in typed * (1 + shares))
        is_fitted = abs(gaps(shares, len(samples))).max() <= precision
        return bool(is_fitted) and all(accepts(*pair) for pair in zip(typed, exact, strict=True))
    return False


def _numbers(terms: Terms) -> list[float]:
    found = []

    def note(number: float) -> float:
        found.append(number)
        return number

    _mapped(terms, note)
    return found


def _with_numbers(terms: Terms, numbers: Iterator[float]) -> Terms:
    return _mapped(terms, lambda _number: next(numbers))


def _mapped(terms: Terms, change: Callable[[float], float], *, in_bracket: bool = False) -> Terms:
    """Change each number that may have been rounded. A whole power is exact, and so is the 1 of (x - 2)."""

    def factor(old: Factor) -> Factor:
        is_bracket = old.name in (BRACKET, "macaulay", "heaviside")
        arguments = tuple(_mapped(each, change, in_bracket=is_bracket) for each in old.arguments)
        return Factor(old.name, arguments, change(old.power) if old.power % 0.5 else old.power)

    ones = count()
    return tuple(
        Term(
            term.coefficient
            if in_bracket and abs(term.coefficient) == 1 and not next(ones)
            else change(term.coefficient),
            tuple(map(factor, term.factors)),
        )
        for term in terms
    )
