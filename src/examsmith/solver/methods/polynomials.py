"""Polynomials as coefficients, lowest power first, for the methods that need an exact extreme."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from examsmith.solver.bisection import bisect


def value(coefficients: Sequence[float], x: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def derivative(coefficients: Sequence[float]) -> list[float]:
    return [power * coefficient for power, coefficient in enumerate(coefficients)][1:]


def crossings(coefficients: Sequence[float], low: float, high: float) -> list[float]:
    """Return where the polynomial changes sign between `low` and `high`, in rising order."""
    if not any(coefficients[1:]):
        return []
    if not any(coefficients[2:]):
        root = -coefficients[0] / coefficients[1]
        return [root] if low < root < high else []
    # Between two turning points there is one crossing at most.
    ends = [low, *crossings(derivative(coefficients), low, high), high]
    return [
        bisect(partial(value, coefficients), a, b, rising=value(coefficients, a) < 0)
        for a, b in pairwise(ends)
        if (value(coefficients, a) < 0) != (value(coefficients, b) < 0)
    ]
