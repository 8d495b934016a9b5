"""A quantity under a drawn power, as in a polytropic process."""

import math

import pytest
from printed_keys import flat
from written_problems import key_of, loaded, problem_text

from examsmith.errors import InputError
from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant

GIVENS = "p_1: 100 kPa, V_1: 8 L, V_2: 2 L, p_2: 8 bar, n: 1.5, k: 1.5"


@pytest.mark.parametrize(
    ("equation", "unit", "expected"),
    [
        ("p = p_1 * V_1^n / V_2^n", "kPa", 800),  # 4^1.5 = 8
        ("p = p_1 * V_1^n * V_2^-n", "bar", 8),
        ("V = (p_1 * V_1^n / p_2)^(1 / n)", "L", 2),
        ("W = p_1 * V_1^n * (V_2^(1 - n) - V_1^(1 - n)) / (1 - n)", "J", (1600 - 800) / -0.5),
        ("r = p_2^((n - 1) / n) * p_1^(1 / n - 1)", "", 2),
    ],
)
def test_a_drawn_power_may_cancel(equation, unit, expected):
    assert key_of(loaded(problem_text(GIVENS, equation, unit))) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("equation", "unit"),
    [
        ("p = p_1 * V_1^n / V_2^k", "kPa"),
        ("p = p_1 * V_1^n / V_2^1.5", "kPa"),
        ("p = p_1 * V_1^if(n > 1, 1, 2) / V_2", "kPa"),
        ("V = V_1^n + V_2", "L"),
        ("C = p_1 * V_1^n", ""),
        ("more = p_1 * V_1^n > p_2 * V_2^n", ""),
    ],
)
def test_a_power_that_cancels_only_by_chance_is_refused(equation, unit):
    with pytest.raises(InputError, match="depends on a drawn power"):
        loaded(problem_text(GIVENS, equation, unit))


def test_a_step_without_points_may_hold_the_constant():
    later = "  p: {formula: C / V_2^n, unit: kPa, points: 1}"
    problem = loaded(problem_text(GIVENS, "C = p_1 * V_1^n", more=later).replace('n", points: 1', 'n"'))
    assert key_of(problem) == pytest.approx(800)
    first, _second = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")
    assert flat(first.blocks[-1]).endswith("Pa·(0.008 m³)^1.5=71.55 SI")


def test_an_empirical_law_is_told_its_form():
    givens = "C: 1e-11 m/cycle, m: 3.0, Delta_K: 20 MPa√m"
    with pytest.raises(InputError) as error:
        loaded(problem_text(givens, "rate = C * Delta_K^m", "m/cycle"))
    form = error.value.mend.split("write: ")[1]
    assert key_of(loaded(problem_text(givens, f"rate = {form}", "m/cycle"))) == pytest.approx(8e-8)


def test_toughness_is_worked_in_metres():
    problem = loaded(problem_text("sigma: 200 MPa, a: 4 mm", "K = sigma * sqrt(pi * a)", "MPa*m^(1/2)"))
    assert key_of(problem) == pytest.approx(200 * math.sqrt(math.pi * 0.004))
    (step,) = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")
    assert flat(step.blocks[-1]).endswith("200 MPa·√{π·0.004 m}=22.42 MPa√m")


def test_turns_and_radians_do_not_cancel_under_a_drawn_power():
    givens = "n_1: 600 rpm, n_2: 5 Hz, omega: 5 rad/s, k: 3"
    assert key_of(loaded(problem_text(givens, "r = n_1^k / n_2^k"))) == pytest.approx(8)
    with pytest.raises(InputError, match="seems to need radians"):
        loaded(problem_text(givens, "r = n_1^k / omega^k"))


def test_a_constant_whose_unit_has_the_power_needs_it_as_a_number():
    with pytest.raises(InputError) as error:
        loaded(problem_text("K: 2 Pa*s^0.5, rate: 9 1/s, n: 0.5", "tau = K * rate^n", "Pa"))
    assert "write it as a number" in error.value.mend


def test_a_function_whose_unit_differs_from_place_to_place_is_refused():
    text = "format: 2\ntitle: T\ntext: T\ngiven: {L: 2 m, M: 50 cm}\nvariables: {x: 0..2}\nsteps:\n"
    ratio = "  a: {formula: f(1) / f(2), points: 1}"
    assert key_of(loaded(f"{text}  f: {{formula: L^x / M^x}}\n{ratio}")) == pytest.approx(1 / 4)
    with pytest.raises(InputError, match="depends on a drawn power"):
        loaded(f"{text}  f: {{formula: L^x}}\n{ratio}")
