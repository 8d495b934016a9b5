"""Equations in complex numbers and in vectors, infinite limits, and a function at a complex number."""

import cmath
import math

import pytest
from printed_keys import flat
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.variant import solve
from examsmith.solver.algebra import sympy_process

ROD = "v_A: 2 m/s, r: {vector: [-0.8, 0.6, 0], unit: m}, n: 60 rpm, s: {vector: [1, 2, 3], unit: m}"
ROD_UNKNOWNS = "omega: {unit: rad/s, points: 1}, v_B: {unit: m/s, points: 1}"
ROD_EQUATION = "[0, v_B, 0] = [v_A, 0, 0] + cross([0, 0, omega], r)"
MESH = "V: 10 V, Z: {complex: 3+4j, unit: ohm}, R: 2 ohm"
CURRENTS = "I_1: {unit: A, points: 1}, I_2: {unit: A, points: 1}"


def variant_of(given, steps):
    text = f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nvariables: {{t: 0..1}}\nsteps: {{{steps}}}"
    return draw_variant(loaded(text), "")


def solved(given, unknowns, *equations):
    return variant_of(given, f"system: {{equations: {list(equations)}, unknowns: {{{unknowns}}}}}")


def outcomes(variant, *typed):
    answers = dict(zip(("Q1a", "Q1b"), typed, strict=True))
    return [str(mark.outcome) for mark in mark_questions([PaperQuestion.alone(variant)], answers, Marking(), "en")]


def test_an_equation_of_vectors_is_solved_shown_and_marked_by_its_components():
    variant = solved(ROD, ROD_UNKNOWNS, ROD_EQUATION)
    assert [variant.plain("omega"), variant.plain("v_B")] == pytest.approx([2 / 0.6, -0.8 * 2 / 0.6])
    lines = [flat(block) for block in worked_steps(PaperQuestion.alone(variant), "en")[0].blocks]
    assert [line.split()[0] for line in lines] == ["(1)", "(1.1)", "(1.2)"]
    assert outcomes(variant, "3.33", "-2.67") == ["correct", "correct"]
    assert outcomes(variant, "5.5", "-4.4") == ["wrong", "follow-through"]


def test_a_component_that_was_taken_for_zero_cannot_be_set_to_another_value():
    variant = solved(ROD, ROD_UNKNOWNS, "[0, v_B, 0] = [v_A, 0, 0] + omega * r")
    with pytest.raises(InputError, match=r"solved for r\[3\] = 0"):
        solve(variant.problem, {**variant.givens, "r": "[-0.8, 0.6, 1]"})


def test_unknowns_come_out_of_a_matrix_product_a_unit_vector_and_a_moment():
    given = "K: {matrix: [[5, -2], [-2, 2]]}, a: {vector: [3, 4]}"
    equations = "K * [x, y] = 15 * unit_vector(a)", "cross(a, [z, -y]) + dot(a, [x, 0]) = 0"
    variant = solved(given, "x: {}, y: {}, z: {}", *equations)
    assert [variant.plain(name) for name in "xyz"] == pytest.approx([7, 13, (21 - 39) / 4])


def test_complex_equations_are_solved_and_followed_through():
    variant = solved(MESH, CURRENTS, "Z * I_1 + R * (I_1 - I_2) = V", "R * (I_2 - I_1) + 1j * R * I_2 = 0")
    first = 10 / (3 + 4j + 2 * 2j / (2 + 2j))
    assert complex(variant.plain("I_1")) == pytest.approx(first)
    assert complex(variant.plain("I_2")) == pytest.approx(first * 2 / (2 + 2j))
    assert outcomes(variant, "0.976-1.22j", "-0.122-1.098j") == ["correct", "correct"]
    assert outcomes(variant, "4+2j", "3-1j") == ["wrong", "follow-through"]


def test_the_root_of_a_complex_square_is_not_taken_for_a_magnitude():
    variant = solved(MESH, CURRENTS, "sqrt(Z^2) * I_1 = V", "R * I_2 = V")
    assert complex(variant.plain("I_1")) == pytest.approx(10 / (3 + 4j))
    assert complex(variant.plain("I_2")) == 5


@pytest.mark.parametrize(
    ("given", "unknowns", "equation", "message"),
    [
        (ROD, ROD_UNKNOWNS, "[0, v_B, v_A] = cross([0, 0, omega], r)", "component 3 has no unknown"),
        (ROD, ROD_UNKNOWNS, "[0, v_B, 0] = [v_A, 0, 0] + omega * s", "3 equation.s. for 2 unknown"),
        (ROD, ROD_UNKNOWNS, "[omega * r[1], v_B, 0] = cross([0, 0, n], r)", "counts turns"),
        (ROD, ROD_UNKNOWNS, "[0, v_B, 0] = omega * r + s", "dimensions differ"),
        (ROD, ROD_UNKNOWNS, "[0, v_B] = omega * r", "do not fit"),
        (MESH, "X: {unit: ohm}, Y: {unit: ohm}", "X + 1j * Y = Z", r"re\(\) and another with im\(\)"),
        (MESH, "X: {unit: ohm, from: 0}", "1j * X = Z", "have no range"),
        (MESH, "X: {unit: ohm}", "X^2 = Z * R", "must be linear"),
        (MESH, "X: {unit: ohm}", "conj(X) = Z", "must be linear"),
    ],
)
def test_equations_that_cannot_be_solved_say_why(given, unknowns, equation, message):
    with pytest.raises(InputError, match=message):
        solved(given, unknowns, equation)


def test_colebrooks_equation_does_not_wait_for_sympy(monkeypatch):
    monkeypatch.setattr(sympy_process, "ask_sympy", pytest.fail)
    variant = solved("Re: 1e5", "f: {from: 0.008, to: 0.1}", "1 / sqrt(f) = -2 * log10(2.51 / (Re * sqrt(f)))")
    assert variant.plain("f") == pytest.approx(0.018, rel=1e-3)  # Moody's chart, for a smooth pipe


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("integral(exp(-t / tau), t, 0, inf)", 2e-6),
        ("integral(exp(-t / tau), t, inf, 0)", -2e-6),
        ("integral(cbrt(t)^-3.6, t, 1, inf)", 5),
        ("integral(exp(-cbrt(t - 500)^6 / 2), t, -inf, inf)", math.sqrt(2 * math.pi)),
        ("integral(exp(cbrt(t)^3) / (1 + exp(t))^2, t, -inf, inf)", 1),
    ],
)
def test_an_integral_to_infinity_has_the_tables_value_at_any_scale(formula, value):
    assert variant_of("tau: 2e-6", f'y: {{formula: "{formula}"}}').plain("y") == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize("integrand", ["1 / (a + t)", "exp(t / a)", "sin(t)"])
def test_an_integral_that_does_not_converge_has_no_value(integrand):
    with pytest.raises(InputError, match="does not converge"):
        variant_of("a: 2", f'y: {{formula: "integral({integrand}, t, 0, inf)"}}')


def test_a_given_may_be_named_inf():
    assert variant_of("inf: 3", 'y: {formula: "integral(2 * t, t, 0, inf)"}').plain("y") == pytest.approx(9)


def test_a_function_is_taken_at_a_complex_number():
    variant = variant_of("a: 2", "H: {formula: a / (t + a)}, z: {formula: H(1j * a)}")
    assert cmath.polar(complex(variant.plain("z"))) == pytest.approx((math.sqrt(0.5), -math.pi / 4))


def test_a_bare_zero_may_be_asked_in_any_unit():
    assert variant_of("a: 2", "A_x: {formula: 0, unit: kN, points: 1, tolerance: 1 N}").plain("A_x") == 0
