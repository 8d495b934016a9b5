"""Sequences, parts of matrices, quartiles and drawn sizes. The values are NumPy's, or worked by hand."""

import numpy
import pytest
from written_problems import loaded, problem_text

from examsmith.errors import InputError
from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant
from examsmith.solver.arrays import as_array
from examsmith.solver.quartiles import Rule, five_numbers

A = numpy.array([[2, 1, 0], [4, 3, 5], [7, 6, 9]])
GIVENS = (
    f"A: {{matrix: {A.tolist()}}}, n: 3, x: {{data: [7, 1, 4, 12, 2, 30], unit: mm}},"
    " t: {data: [0, 2, 6], unit: s}, T: {data: [20, 60, 40], unit: degC}, U: {data: [10, 20, 50], unit: degC},"
    " N: {data: [0, 600, 1200], unit: rpm}"
)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("five_numbers(x)", "mm", [1, 2, 5.5, 12, 30]),
        ("five_numbers(T)[4]", "K", [323.15]),
        ("count(five_numbers(x) > 3[mm])", "", [3]),
        ("(sequence(n) - 1) * 5[ms]", "ms", [0, 5, 10]),
        ("sum(if(sequence(5) > n, sequence(5)^2, 0))", "", [41]),
        ("sum(if(n > 1, 2[mm], x))", "mm", [12]),
        ("running_sum(x)", "mm", [7, 8, 12, 24, 26, 56]),
        ("x[sequence(count(x) - 1) + 1] - x[sequence(5)]", "mm", [-6, 3, 8, -10, 28]),
        ("count(x[join(1, 2, 6)] > 3[mm])", "", [2]),
        ("A[sequence(3), 2]", "", A[:, 1]),
        ("A[join(1, 3), join(2, 3)]", "", A[numpy.ix_([0, 2], [1, 2])]),
        ("A - 2 * identity(3)", "", A - 2 * numpy.eye(3)),
        ("diagonal(A)", "", numpy.diag(A)),
        ("diagonal(t)", "s", numpy.diag([0, 2, 6])),
        ("below_diagonal(A)", "", numpy.tril(A, -1)),
        ("above_diagonal(A)", "", numpy.triu(A, 1)),
        ("trace(A * 1[m])", "m", [14]),
        ("A^5", "", numpy.linalg.matrix_power(A, 5)),
        ("A^0", "", numpy.eye(3)),
        ("if(n == 3, 2[s], t)", "s", [2, 2, 2]),
        ("if(n == 3, t, 0)", "s", [0, 2, 6]),
        ("(A * 1[m])^-2", "1/m^2", numpy.linalg.matrix_power(A, -2)),
        ("A^n * [1, 0, 0]", "", numpy.linalg.matrix_power(A, 3)[:, 0]),
        ("interpolate(t, T, 5[s])", "degC", [45]),
        ("interpolate(t, T, 5[s])", "K", [318.15]),
        ("interpolate(U, t, 308.15[K])", "s", [4]),
        ("interpolate(t, T, sequence(2) * 1[s]) - 20[degC]", "K", [20, 40]),
        ("interpolate([3, 1], [10, 20], 1.5)", "", [17.5]),
        ("2 * pi * interpolate(t, N, 1[s])", "rad/s", [10 * numpy.pi]),
        ("if(n == 3, A, [[1, 2], [3, 4]]) * if(n == 3, [1, 1, 1], [1, 1])", "", [3, 12, 22]),
    ],
)
def test_a_formula_gives_the_known_value_and_a_key(formula, unit, expected):
    variant = draw_variant(loaded(problem_text(GIVENS, f"y = {formula}", unit)), "1")
    found = as_array(variant.values["y"]) / variant.problem.steps["y"].unit.factor
    assert found.reals == pytest.approx(numpy.ravel(expected))
    assert list(worked_steps(PaperQuestion.alone(variant), "en"))


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("A^0.5", "whole powers"),
        ("A^1e30", "too large"),
        ("A^A", "is a 3×3 matrix"),
        ("[[1, 2, 3], [4, 5, 6]]^2", "square"),
        ("sequence(1e9)", "from 1 to 200"),
        ("sequence(n / 2)", "whole number"),
        ("sequence(t)", "is needed"),
        ("identity(15)", "from 1 to 200"),
        ("diagonal(n)", "is needed"),
        ("A[[1, 2]]", "several entries"),
        ("A[sequence(4)]", "no entry number 4"),
        ("interpolate([1, 3, 2], [1, 2, 3], 2)", "rise or fall"),
        ("interpolate([1, 3], [1, 2, 3], 2)", "do not fit"),
        ("interpolate([1, 3], [1, 2], 4)", "outside"),
        ("interpolate(t, [1, 2, 3], 2[m])", "dimensions differ"),
    ],
)
def test_a_misuse_says_why(formula, message):
    with pytest.raises(InputError, match=message):
        draw_variant(loaded(problem_text(GIVENS, f"y = {formula}")), "1")


@pytest.mark.parametrize("count", range(1, 14))
def test_the_hinges_lie_at_tukeys_depth(count):
    data = [place**2 for place in range(count)]
    depth = ((count + 1) // 2 + 1) / 2
    hinges = numpy.interp([depth, count + 1 - depth], range(1, count + 1), data)
    assert five_numbers(data[::-1])[1::2] == pytest.approx(hinges)


def test_the_rules_differ_as_worked_by_hand():
    lower = {rule: five_numbers([10, 20, 40, 80, 160], rule)[1] for rule in Rule}
    assert list(lower.values()) == [20, 15, 17.5, 20, 20, 20, 15]


def test_sizes_fit_if_they_are_the_same_sum():
    givens = "n: 3..6, m: 2..4, a: {data: 1..9, size: n}, b: {data: 1..9, size: m},"
    givens += " e: {data: 1..9, size: m + 2 * (n + 1)}, f: {data: 1..9, size: count(e) - n}"
    problem = loaded(problem_text(givens, "y = join(a, 0, b, a, 0) + e + join(f, a) + sequence(count(e))"))
    values = draw_variant(problem, "1").values
    assert values["y"].shape == (values["m"] + 2 * values["n"] + 2,)


def test_distinct_entries_never_repeat_and_come_in_every_order():
    problem = loaded(problem_text("k: {data: -1..1, size: 3, distinct: true}", "y = sum(k)"))
    orders = {problem.givens["k"].source.draw(number, {}) for number in range(60)}
    assert len(orders) == 6
    assert {tuple(sorted(problem.givens["k"].value(order).reals)) for order in orders} == {(-1, 0, 1)}


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("{data: 1..3, size: 4, distinct: true}", "fewer than 4"),
        ("{data: [1..3, 1..3], distinct: true}", "goes with `size`"),
        ("{data: 1..3, size: 2.5}", "whole number"),
        ("{data: 1..3, size: 3..5}", "whole number"),
    ],
)
def test_an_impossible_list_is_refused(given, message):
    with pytest.raises(InputError, match=message):
        loaded(problem_text(f"k: {given}", "y = sum(k)"))
