"""Vectors, matrices, complex numbers, data and money in a problem: values, refusals, draws and marks."""

import cmath
import math

import pytest
from written_problems import loaded, problem_text

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.variant import value_from_plain
from examsmith.solver.arrays import as_array
from examsmith.translation import LANGUAGES

GIVENS = (
    "r: {vector: [1, 2, 3], unit: m}, F: {vector: [4, 5, 6], unit: kN}, p: {vector: [3, 4], unit: mm},"
    " A: {matrix: [[1, 2], [3, 4]]}, B: {matrix: [[1+1j, 2], [0, -1j]]}, Z: {complex: 3 + j4, unit: ohm},"
    " V: {complex: 10 < 90 deg, unit: V}, x: {data: [2, 4, 4, 4, 5, 5, 7, 9], unit: mm},"
    " T: {data: [20, 22, 27], unit: degC}, t: {data: [0, 1, 2], unit: s}, n: {vector: [0, 0, 60], unit: rpm},"
    " f: 50 Hz, L: 0.1 H, price: 0.25 EUR/kWh, E: 7.2 MJ"
)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("2 * r - r / 2", "cm", [150, 300, 450]),
        ("dot(r, F)", "kJ", [32]),
        ("cross(r, F)", "kN*m", [-3, 6, -3]),
        ("cross(p, [1, 1])", "mm", [-1]),
        ("cross(2 * pi * n, r)", "m/s", [-4 * math.pi, 2 * math.pi, 0]),
        ("norm(p) + r[2]", "mm", [2005]),
        ("unit_vector(p)", "", [0.6, 0.8]),
        ("angle(p, [1, 0])", "deg", [53.130]),
        ("[r[1], 0, 5[cm]] + [1, 2, 3] * 1[cm]", "cm", [101, 2, 8]),
        ("A * A + transpose(A)", "", [8, 13, 17, 26]),
        ("(A * A)[1, 2]", "", [10]),
        ("A * p", "mm", [11, 25]),
        ("det(A) * A[2, 1]", "", [-6]),
        ("inverse(A)", "", [-2, 1, 1.5, -0.5]),
        ("solve(A, p)", "mm", [-2, 2.5]),
        ("eigenvalues([[2, 1], [1, 2]])", "", [3, 1]),
        ("B * B", "", [2j, 2, 0, -1]),
        ("det(B)", "", [1 - 1j]),
        ("V / Z", "mA", [1600 + 1200j]),
        ("V * conj(V / Z)", "VA", [12 + 16j]),
        ("re(Z) - im(Z) + abs(Z)", "ohm", [4]),
        ("angle(-Z)", "deg", [-126.870]),
        ("angle(Z - 4j[ohm] - 6[ohm])", "deg", [180]),
        ("sqrt(Z^2) + 1j * 2 * pi * f * L", "ohm", [3 + (4 + 10 * math.pi) * 1j]),
        ("polar(2, 30[deg]) * exp(1j * pi / 3)", "", [2j]),
        ("sum(x) / count(x) + median(x)", "mm", [9.5]),
        ("max(x) - min(x)", "mm", [7]),
        ("stdev_p(x)", "mm", [2]),
        ("var_s(x)", "mm^2", [32 / 7]),
        ("sum((x - mean(x))^2)", "mm^2", [32]),
        ("mean(abs(x - 5[mm]))", "mm", [1.5]),
        ("mean(T)", "K", [296.15]),
        ("mean(T)", "degF", [73.4]),
        ("stdev_s(T)", "K", [13**0.5]),
        ("T - mean(T)", "delta_degC", [-3, -1, 4]),
        ("kelvin(T)", "K", [293.15, 295.15, 300.15]),
        ("fit_slope(T, t)", "K/s", [3.5]),
        ("fit_intercept(T, t)", "degC", [19.5]),
        ("if(norm(p) > 1[mm], p, -p)", "mm", [3, 4]),
        ("normal_quantile(0.975)", "", [1.95996]),
        ("normal_cdf(-1)", "", [0.158655]),
        # With one degree of freedom t is Cauchy's distribution, and with two it has a closed form.
        ("t_quantile(0.975, 1)", "", [math.tan(0.475 * math.pi)]),
        ("t_cdf(-1.5, 2)", "", [0.5 - 1.5 / (2 * math.sqrt(4.25))]),
        ("t_quantile(0.025, 1e6)", "", [-1.95996]),
        ("price * E", "EUR", [0.5]),
    ],
)
def test_a_value_its_record_its_key_and_its_working(formula, unit, expected):
    variant = draw_variant(loaded(problem_text(GIVENS, f"y = {formula}", unit)), "")
    step = variant.problem.steps["y"]
    stored = value_from_plain(step, variant.plain("y"), variant.values)
    assert list((as_array(stored) / step.unit.factor).entries) == pytest.approx(expected, rel=1e-5, abs=1e-12)
    question = PaperQuestion.alone(variant)
    for language in LANGUAGES:
        typed = {question.answers[0].name: key_text(variant, step, language)}
        (mark,) = mark_questions([question], typed, Marking(), language)
        assert (mark.outcome, mark.review) == ("correct", "")
    assert worked_steps(question, "tr")[0].blocks


@pytest.mark.parametrize(
    ("formula", "unit", "cause"),
    [
        ("r * F", "kN*m", "dot.a, b., cross"),
        ("r + F", "m", "dimensions differ"),
        ("r + p", "m", "sizes .* do not fit"),
        ("r + 1[m]", "m", "do not fit"),
        ("A * r", "m", "do not fit"),
        ("r^2", "", "several things"),
        ("abs(F)", "kN", "norm"),
        ("[r[1], F[1]]", "m", "dimensions differ"),
        ("r[0]", "m", "counted from 1"),
        ("f[Hz]", "Hz", "Square brackets"),
        ("cross(r, F)", "kN", "wrong dimension"),
        ("cross(n, r)", "m/s", "radians"),
        ("Z + 1j * f * L", "ohm", "radians"),
        ("Z + j * Z", "ohm", "1j"),
        ("polar(2, 30)", "", "30.deg"),
        ("Z > Z", "", "complex number"),
        ("stdev(x)", "mm", "sample or of a population"),
        ("mean(f)", "Hz", "vector or a list"),
        ("sum(T)", "K", "kelvin"),
        ("price", "EUR", "wrong dimension"),
        ("price * E", "TL", "wrong dimension"),
        ("inverse([[1, 2], [2, 4]])", "", "singular"),
    ],
)
def test_what_is_refused(formula, unit, cause):
    with pytest.raises(InputError, match=cause):
        draw_variant(loaded(problem_text(GIVENS, f"y = {formula}", unit)), "")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("3+4j ohm", "complex:"),
        ("[[1, 2], [3, 4]]", "matrix:"),
        ("{matrix: [[1, 2], [3]]}", "rows differ"),
        ("{vector: [1 m, 2 m]}", "under `unit`"),
        ("{data: 1..9}", "shape"),
        ("{data: 1..9, size: 100000}", "200 entries"),
    ],
)
def test_a_given_that_is_written_wrongly(given, cause):
    with pytest.raises(InputError, match=cause):
        loaded(problem_text(f"a: {given}", "y = 1"))


def test_a_vector_that_depends_on_a_variable_is_not_asked_as_numbers():
    with pytest.raises(InputError, match="y is a function of u"):
        loaded(problem_text(GIVENS, "y = r * u", "m*s", more="variables: {u: 0..2 s}"))


def test_each_entry_is_drawn_from_its_own_range():
    givens = "n: 3..6, x: {data: 1.0..9.0, size: n}, v: {vector: [-2..2, 7]}, z: {complex: 1..3 - j1..5 step 2}"
    problem = loaded(problem_text(givens, "y = mean(x)"))
    draws = [draw_variant(problem, str(seed)).values for seed in range(80)]
    assert all(len(each["x"].entries) == each["n"] and len(set(each["x"].entries)) > 1 for each in draws)
    assert {each["v"].entries for each in draws} == {(x, 7) for x in range(-2, 3)}
    assert {each["z"].entries[0] for each in draws} == {complex(a, -b) for a in (1, 2, 3) for b in (1, 3, 5)}


MARKED = """
format: 2
title: T
text: T
given: {a: {vector: [30, 0, -40], unit: N}, z: {complex: 10∠179.5°}}
steps:
  F: {formula: 2 * a, unit: N, points: 6}
  F_0: {formula: norm(F), unit: N, points: 1}
  w: {formula: z, points: 2}
  v: {formula: 2 * w, points: 1}
  phi: {formula: angle(z), unit: deg, points: 1}
"""


def marks(*typed):
    question = PaperQuestion.alone(draw_variant(loaded(MARKED), ""))
    answers = {slot.name: text for slot, text in zip(question.answers, typed, strict=False)}
    return mark_questions([question], answers, Marking(), "en")


@pytest.mark.parametrize(
    ("typed", "points"),
    [
        ("60.5; 0.1; -79", 6),
        ("60; 5; -80", 4),
        ("60; 0; 80", 3),
        ("0; 0; 0", 0),
        ("-60; 0; 80", 6 * Marking().slip_credit),
    ],
)
def test_a_vector_earns_by_its_components(typed, points):
    assert marks(typed)[0].points == pytest.approx(points)


@pytest.mark.parametrize(
    ("typed", "points"), [("10∠-179.9°", 2), ("-10", 2), ("10.15∠180.5°", 2), ("10∠170°", 1), ("5∠179.5°", 0), ("0", 0)]
)
def test_a_complex_number_near_half_a_turn(typed, points):
    assert marks("", "", typed)[2].points == points


@pytest.mark.parametrize(
    ("typed", "points"), [("-179.8", 1), ("-180,5°", 1), ("3.13 rad", 1), ("-170", 0), ("-0.5", 0)]
)
def test_the_angle_of_a_complex_number_is_the_same_a_turn_later(typed, points):
    assert marks("", "", "", "", typed)[4].points == points


def test_follow_through_carries_vectors_and_complex_numbers():
    doubled = cmath.rect(16, math.radians(150))
    found = marks("50; 0; -120", "130", "8∠150°", f"{doubled.real:.2f}{doubled.imag:+.2f}j")
    assert [mark.outcome for mark in found] == ["wrong", "follow-through", "wrong", "follow-through", "blank"]


def test_a_tolerance_in_percentage_points_does_not_read_as_a_share():
    step = loaded(problem_text("p: 40 %", "y = p", "%").replace("points: 1", "points: 1, tolerance: [0.5, 1%]")).asked[
        0
    ]
    assert step.tolerance.describe(step.unit, "en") == "±0.5 percentage points or ±1%"


def test_a_filled_vector_carries_nothing():
    later = marks("1; 1; 1", "1.732")[1]
    assert later.points == 0
    assert later.review


SIZES = "n: 3..4, m: {formula: 2 * n}, a: {data: 1..9, size: n}, e: {data: 1..9, size: m}"


@pytest.mark.parametrize(
    ("refused", "advice", "mended"),
    [
        ("det(if(n == 3, [1], [[1, 0], [0, 1]]))", "same kind", "det(if(n == 3, [[1]], [[1, 0], [0, 1]]))"),
        ("abs(if(n == 3, 1j, 2))", "both branches complex", "abs(if(n == 3, 1j, 2 * (1 + 0j)))"),
        ("sum(join(a, a) + e)", "same sum", "sum(join(a + a, a + a))"),
        ("dot(join(a, a), e)", "same sum", "dot(e, e)"),
        ("if(n == 3, 1[m], 2)", "constant with a unit", "if(n == 3, 1, 2)"),
    ],
)
def test_a_misfit_is_refused_with_its_own_remedy(refused, advice, mended):
    with pytest.raises(InputError, match=advice):
        loaded(problem_text(SIZES, f"y = {refused}"))
    assert loaded(problem_text(SIZES, f"y = {mended}")).asked
