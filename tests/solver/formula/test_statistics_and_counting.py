"""Distributions, counting and fits. The values are those of printed tables, of mpmath, or worked by hand."""

import mpmath
import pytest

from examsmith.errors import InputError
from examsmith.solver import distributions
from examsmith.solver.arrays import as_array
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope


def entries(text):
    return as_array(Formula.checked(parse(text), Scope()).evaluate({})).reals


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("chi2_quantile(0.95, 1)", [3.841]),
        ("chi2_quantile(0.05, 10)", [3.940]),
        ("chi2_quantile(0.99, 100)", [135.81]),
        ("f_quantile(0.95, 3, 10)", [3.708]),
        ("f_quantile(0.99, 1, 1)", [4052]),
        ("[mod(17, 5), mod(-1, 3), mod(0.3, 0.1), binomial(49, 6), binomial(2, 3)]", [2, 2, 0, 13983816, 0]),
        ("outer([1, 2], [3, 4, 5])", [3, 4, 5, 6, 8, 10]),
        ("cholesky([[4, 2], [2, 10]])", [2, 0, 1, 3]),
        ("fit([0, 2, 4, 6, 5], [0, 1, 2, 3, 4], [1, 1, 1, 1, 4])", [1, 2, -1]),
    ],
)
def test_a_function_gives_the_known_value(formula, expected):
    assert entries(formula) == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("freedom", [0.5, 1, 7, 300])
@pytest.mark.parametrize("x", [0.01, 0.9, 4, 310, 5000])
def test_the_distributions_agree_with_mpmath(x, freedom):
    chi2 = mpmath.gammainc(freedom / 2, 0, x / 2, regularized=True)
    f = mpmath.betainc(freedom / 2, 6, 0, freedom * x / (freedom * x + 12), regularized=True)
    assert distributions.chi2_cdf(x, freedom) == pytest.approx(float(chi2), rel=1e-9)
    assert distributions.f_cdf(x, freedom, 12) == pytest.approx(float(f), rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("cholesky([[4, 1], [2, 10]])", "not symmetric"),
        ("cholesky([[1, 2], [2, 1]])", "positive definite"),
        ("fit([1, 2, 3], [1, 2, 4], [2, 4, 8])", "follows from the others"),
        ("fit([1, 2, 3], [1, 2], [2, 4, 7])", "do not fit"),
        ("fit([1, 2, 3], [1, 2, 4] * 1[m])", "different units"),
        ("binomial(1e9, 5e8)", "too large"),
        ("binomial(4, 1.5)", "whole number"),
        ("chi2_quantile(1, 3)", "between 0 and 1"),
    ],
)
def test_a_function_outside_its_range_says_so(formula, message):
    with pytest.raises((InputError, ValueError), match=message):
        entries(formula)
