import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from examsmith.errors import InputError
from examsmith.solver import dimensions as dim
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import unparse
from examsmith.solver.roots import smallest_root

SCOPE = Scope({"F": dim.FORCE, "d": dim.LENGTH, "E": dim.STRESS, "I": dim.LENGTH**4, "lambda": dim.NUMBER})
VALUES = {"F": 1000.0, "d": 0.02, "E": 2e11, "I": 1e-8, "lambda": 100.0}


def formula(text):
    return Formula.checked(parse(text), SCOPE)


@pytest.mark.parametrize(
    ("text", "value", "kind"),
    [
        ("-2^2", -4, dim.NUMBER),
        ("2^3^2", 512, dim.NUMBER),
        ("2^-1", 0.5, dim.NUMBER),
        ("8 / 4 / 2 - 3 - 1", -3, dim.NUMBER),
        ("d + 0.4[cm]", 0.024, dim.LENGTH),
        ("4 * F / (π · d²)", 1e7 / math.pi, dim.STRESS),
        ("E * I / lambda", 20, dim.FORCE * dim.LENGTH**2),
        ("(d^3)^(1/3)", 0.02, dim.LENGTH),
        ("1[kW] / (2 * pi * 1500[rpm])", 20 / math.pi, dim.MOMENT),
        ("25[Hz] / 1500[1/min]", 1, dim.NUMBER),
        ("log(exp(2)) * sin(30[deg])", 1, dim.NUMBER),
        ("if(lambda > 105, F, 0) + max(0, -F)", 0, dim.FORCE),
        ("ceil(d + 0.1[mm], 5[mm])", 0.025, dim.LENGTH),
        ("round(2.5) + round(-0.5)", 2, dim.NUMBER),
        ("10[mm] < d <= 2[cm] and not F > 1[kN]", True, bool),
    ],
)
def test_values_and_dimensions(text, value, kind):
    checked = formula(text)
    assert checked.evaluate(VALUES) == pytest.approx(value)
    assert checked.kind == kind


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1 + 0.2 - 0.3", 0),
        ("cos(90[deg])", 0),
        ("ceil(0.1 * 3 * 10)", 3),
        ("floor(0.3 / 0.1)", 3),
        ("0.1 * 3 <= 0.3", True),
        ("0.1 * 3 > 0.3", False),
    ],
)
def test_float_noise_decides_nothing(text, value):
    assert formula(text).evaluate({}) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("F + d", "'F' is a force, but 'd' is a length"),
        ("d > 5", "0.4[cm]"),
        ("sin(d)", "a pure number is needed"),
        ("lambda^d", "the power must be a pure number"),
        ("ceil(d)", "ceil(d, 1[mm])"),
        ("lamda * 2", "Did you mean 'lambda'"),
        ("sqr(d)", "Did you mean 'sqrt'"),
        ("2 d", "Write * between factors"),
        ("0,5 * d", "decimal point"),
        ("(F", "ends too soon"),
        ("3[Mpa]", "Did you mean 'MPa'"),
        ("__import__('os')", "unexpected '_'"),
        ("F.real", "not a row of a table"),
        ("(" * 500 + "1" + ")" * 500, "nests deeper"),
        ("1" + "+1" * 900, "nests deeper"),
        ("1" * 3000, "longer than"),
    ],
)
def test_a_bad_formula_says_why(text, message):
    with pytest.raises(InputError) as error:
        formula(text)
    assert message in str(error.value)


@pytest.mark.parametrize("text", ["sqrt(-1)", "1 / 0", "9^9^9^9", "(-8)^0.5", "tan(90[deg])"])
def test_a_formula_without_a_value_raises(text):
    with pytest.raises(UNDEFINED):
        formula(text).evaluate({})


def test_the_smallest_root_is_found_and_a_pole_is_not_one():
    assert smallest_root(lambda x: (x - 2) * (x - 5), 0, 10) == pytest.approx(2, rel=1e-12)
    assert smallest_root(lambda x: 1 / (x - 1.01) - 0.5, 0, 10) == pytest.approx(3.01)
    assert smallest_root(lambda x: 1 / x - 1000, 0, 10) == pytest.approx(0.001)
    with pytest.raises(ValueError, match="no root"):
        smallest_root(lambda x: x * x + 1, -1, 1)


TOKENS = "F d lambda pi 0 2 0.5 1e99 3[mm] 'a' + - * / ^ ( ) ( ) , < == = and or not [ ] . sqrt( if( ceil( max( beam("


@settings(derandomize=True, max_examples=1500, deadline=None)
@given(st.lists(st.sampled_from(TOKENS.split()), max_size=9).map(" ".join) | st.text(max_size=20))
def test_any_text_is_refused_or_is_a_formula_that_prints_back_the_same(text):
    try:
        checked = formula(text)
    except InputError as error:
        assert error.cause
    else:
        assert parse(unparse(checked.tree)) == checked.tree
