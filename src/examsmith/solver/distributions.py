"""The normal, t, chi-square and F distributions, for confidence intervals and tests.

Each `_cdf` gives the probability below a value, and each `_quantile` the value with a probability below it. Degrees of
freedom need not be whole.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist

from examsmith.solver.bisection import bisect
from examsmith.translation import _

_STANDARD_NORMAL = NormalDist()
_MOST_TERMS = 100_000
_NEARLY_NORMAL = 20_000
_FAR_OUT = 4  # beyond this t the tail is summed, and before it the middle


def normal_cdf(z: float) -> float:
    return math.erfc(-z / math.sqrt(2)) / 2


def normal_quantile(probability: float) -> float:
    return _STANDARD_NORMAL.inv_cdf(_checked(probability))


def t_cdf(t: float, freedom: float) -> float:
    _check_freedom(freedom)
    if freedom > _NEARLY_NORMAL:  # the series would be long, and this differs from it by less than 1e-9
        return normal_cdf(t * (1 - 1 / (4 * freedom)) / math.sqrt(1 + t * t / (2 * freedom)))
    if t * t < min(freedom, _FAR_OUT**2):
        return 0.5 + math.copysign(_incomplete_beta(t * t / (freedom + t * t), 0.5, freedom / 2), t) / 2
    tail = _incomplete_beta(freedom / (freedom + t * t), freedom / 2, 0.5) / 2
    return tail if t < 0 else 1 - tail


@lru_cache(maxsize=1024)
def t_quantile(probability: float, freedom: float) -> float:
    tail = min(_checked(probability), 1 - probability)
    t = _inverse(lambda t: -t_cdf(-t, freedom), -tail)
    return math.copysign(t, probability - 0.5) if tail < 0.5 else 0.0


def chi2_cdf(x: float, freedom: float) -> float:
    _check_freedom(freedom)
    if x <= 0:
        return 0.0
    if x > freedom + 13 * math.sqrt(freedom) + 80:  # less than 1e-17 lies beyond, and the series would overflow
        return 1.0
    a = freedom / 2
    series = _series(lambda n: x / 2 / (a + 1 + n))
    return min(1.0, math.exp(a * math.log(x / 2) - x / 2 - math.lgamma(a + 1)) * series)


@lru_cache(maxsize=1024)
def chi2_quantile(probability: float, freedom: float) -> float:
    return _inverse(lambda x: chi2_cdf(x, freedom), _checked(probability))


def f_cdf(x: float, above: float, below: float) -> float:
    """`above` and `below` are the degrees of freedom of the numerator and of the denominator."""
    _check_freedom(min(above, below))
    if x <= 0:
        return 0.0
    share = above * x / (above * x + below)
    if share < (above + 2) / (above + below + 4):
        return _incomplete_beta(share, above / 2, below / 2)
    return 1 - _incomplete_beta(below / (above * x + below), below / 2, above / 2)


@lru_cache(maxsize=1024)
def f_quantile(probability: float, above: float, below: float) -> float:
    return _inverse(lambda x: f_cdf(x, above, below), _checked(probability))


def _checked(probability: float) -> float:
    if not 0 < probability < 1:
        raise ValueError(_("a probability must lie between 0 and 1"))
    return probability


def _check_freedom(freedom: float) -> None:
    if freedom <= 0:
        raise ValueError(_("the degrees of freedom must be above zero"))


def _inverse(rising: Callable[[float], float], value: float) -> float:
    """Return the positive number at which a rising function has a value. Its arctangent has a finite range."""
    return math.tan(bisect(lambda angle: rising(math.tan(angle)) - value, 0, math.pi / 2, rising=True))


def _incomplete_beta(x: float, a: float, b: float) -> float:
    """Return the regularised incomplete beta function by its hypergeometric series."""
    if not 0 < x < 1:
        return x
    logarithm = a * math.log(x) + b * math.log1p(-x) + math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    return math.exp(logarithm) * _series(lambda n: x * (a + b + n) / (a + 1 + n)) / a


def _series(ratio: Callable[[int], float]) -> float:
    """Return the sum of positive terms that start with 1, given the ratio of each to the one before."""
    term = total = 1.0
    for n in range(_MOST_TERMS):
        term *= ratio(n)
        total += term
        if term < 1e-17 * total:
            return total
    raise ValueError(_("it is too large"))
