"""Formulas whose units are right, but whose names suggest another meaning."""

from math import pi

import pytest
from written_problems import key_of, loaded, problem_text

from examsmith.problem_templates.warnings import problem_warnings

MOTION = "T: 0.02 s, tau: 2 s, t: 4 s, N: 30, X: 5 mm, b: 5 mm, lambda: 2 m, f: 10 Hz, v_max: 0.3 m/s, c: 340 m/s"
HEAT = "t_0: 100 degC, sub: 10 degC, superheat: 5 degC, ambient: 20 degC, hot: 80 degC, h: 9 W/(m^2*K)"


@pytest.mark.parametrize(
    ("equation", "unit", "value"),
    [
        ("omega = 1/T", "rad/s", 100 * pi),
        ("omega = 1/T", "1/s", 100 * pi),
        ("omega = N/t", "rad/s", 15 * pi),
        ("v = X*f", "m/s", 0.1 * pi),
        ("v_peak = b*f", "m/s", 0.1 * pi),
        ("a = b*f^2", "m/s^2", 2 * pi**2),
        ("a = v_max*f", "m/s^2", 6 * pi),
        ("Y = v_max/f", "m", 0.015 / pi),
        ("G = 2*abs(1/(1 + 1j*f*T))", "", 2 / (1 + (0.4 * pi) ** 2) ** 0.5),
    ],
)
def test_a_missing_two_pi_is_warned_of_with_the_right_form(equation, unit, value):
    (warning,) = problem_warnings(loaded(problem_text(MOTION, equation, unit)))
    form = warning.split("Write: ")[1].split(" ; ")[0]
    corrected = loaded(problem_text(MOTION, f"{equation.split()[0]} = {form}", unit))
    assert key_of(corrected) == pytest.approx(value)
    assert problem_warnings(corrected) == []


@pytest.mark.parametrize(("equation", "unit"), [("theta = t_0 - sub", "degC"), ("q = h*(t_0 - superheat)", "W/m^2")])
def test_a_change_of_temperature_in_degrees_celsius_is_warned_of(equation, unit):
    (warning,) = problem_warnings(loaded(problem_text(HEAT, equation, unit)))
    assert "give it in delta_degC" in warning


@pytest.mark.parametrize(
    ("givens", "equation", "unit"),
    [
        (MOTION, "omega = 1/tau", "rad/s"),
        (MOTION, "omega_c = 1/T", "rad/s"),
        (MOTION, "omega_n = 4/(0.7*t)", "rad/s"),
        (MOTION, "n = N/t", "rpm"),
        (MOTION, "v = lambda*f", "m/s"),
        (MOTION, "u_max = lambda*f", "m/s"),
        (MOTION, "v = b*f", "m/s"),
        (MOTION, "v_mean = 4*X*f", "m/s"),
        (MOTION, "v = X*f/1[rev]", "m/s"),
        (MOTION, "L = c/f", "m"),
        (MOTION, "G = abs(1 + 1j*f/50[Hz])", ""),
        (MOTION, "G = abs(1 + 1j*f/1[rev]*T)", ""),
        (HEAT, "theta = t_0 - ambient", "K"),
        (HEAT, "theta = hot - ambient", "degC"),
        (HEAT, "Delta_T = t_0 - sub", "K"),
        (HEAT, "q = h*(t_0 - sub)", "W/m^2"),
    ],
)
def test_a_right_formula_of_the_same_shape_is_not_warned_of(givens, equation, unit):
    assert problem_warnings(loaded(problem_text(givens, equation, unit))) == []
