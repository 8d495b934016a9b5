"""Integrals in numbers, with peaks and jumps that evenly spread samples miss. The values are from closed forms."""

import math
import random
from decimal import Decimal

import pytest
from course_files import write
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.problem_templates.readers import calculus
from examsmith.problem_templates.variant import solve

BELL = math.sqrt(math.pi)


@pytest.fixture(autouse=True)
def without_closed_forms(monkeypatch):
    monkeypatch.setattr(calculus, "worked_out", lambda *_arguments: None)


def problem(integrand, limits):
    steps = f'{{bell: {{formula: "exp(-x^2)"}}, y: {{formula: "integral({integrand}, x, {limits})", points: 1}}}}'
    return f"format: 2\ntitle: T\ntext: T\nvariables: {{x: 0..1, u: 0..1}}\nsteps: {steps}\n"


def value(integrand, limits):
    return solve(loaded(problem(integrand, limits)), {}).plain("y")


@pytest.mark.parametrize(
    ("integrand", "limits", "expected"),
    [
        ("exp(-x) + exp(-(x - 70000)^2)", "0, inf", 1 + BELL),
        ("exp(-x) + exp(-(x - 70000)^2)", "inf, 0", -1 - BELL),
        ("exp(-(x + 3e6)^2)", "-inf, inf", BELL),
        ("exp(-x) + exp(-((x - 6e23) / 1e19)^2) / 1e19", "0, inf", 1 + BELL),
        ("exp(-x / 4e-21)", "0, inf", 4e-21),
        ("1e-6 + bell(x - 700) + bell(x - 730)", "0, 1e6", 1 + 2 * BELL),
        ("bell", "-1e5, 3e5", BELL),
        ("(x - 5000)^2 * exp(-(x - 5000)^2)", "0, 1e5", BELL / 2),
        ("exp(-x^2 + 1000 * x - 250000)", "0, 1e5", BELL),
        ("exp(-1e8 * ln(x / 300)^2) / x", "1, 1e5", BELL / 1e4),
        ("exp(-1e6 * sin(x)^2)", "1, 10", 3 * BELL / 1e3 * (1 + 1 / 4e6)),
        ("1 / ((1 - x^2)^2 + (2e-5 * x)^2)", "0, inf", math.pi / 4e-5),
        ("exp(-x / 1e-6)", "0, 3600", 1e-6),
        ("exp(x - 1e6)", "0, 1e6", 1),
        ("if(400 < x < 400.5, 2, 0)", "0, 1000", 1),
        ("if(x < 0.001, 1000, 1)", "0, 1", 1.999),
        ("max(0, 1 - abs(x - 4321))", "0, inf", 1),
        ("if(mod(x, 20) < 0.01, 1, 0)", "0, 100", 0.05),
        ("interpolate([0, 499, 500, 501, 9000], [0, 0, 8, 0, 0], x)", "0, 9000", 8),
        ("floor(x)", "0, 12", 66),
        ("x^3 / (exp(x) - 1)", "0, inf", math.pi**4 / 15),
        ("(exp(x) - 1 - x) / x^2", "0, 1", sum(1 / (n - 1) / math.factorial(n) for n in range(2, 20))),
        ("exp(-x / 1e-6) / sqrt(x)", "0, 3600", BELL / 1e3),
        ("x^-0.9", "0, 1", 10),
        ("exp(-x) / (2 + sin(x)) * (2 + sin(x))", "0, inf", 1),
        ("integral(exp(-(x - 900)^2) * u, u, 0, 1)", "0, 1e5", BELL / 2),
    ],
)
def test_nothing_narrow_is_missed(integrand, limits, expected):
    assert value(integrand, limits) == pytest.approx(expected, rel=1e-6, abs=0)


def test_a_peak_is_found_wherever_it_lies():
    peaked = loaded(problem("exp(-x) + bell((x - a) / s) / s", "0, 1e7") + "given: {a: 1, s: 1}")
    draws = random.Random(1)
    for _draw in range(20):
        a = 10 ** draws.uniform(0, 6.9)
        givens = {"a": Decimal(a), "s": Decimal(a / 10 ** draws.uniform(1.5, 7))}
        assert solve(peaked, givens).plain("y") == pytest.approx(1 + BELL, rel=1e-6)


def test_a_short_pulse_in_a_table_is_found(tmp_path):
    write(tmp_path / "pulse.csv", "name,t,F\na,0,0\nb,499,0\nc,500,8\nd,501,0\ne,9000,0\n")
    text = problem("interpolate(pulse.t, pulse.F, x)", "0, 9000") + "tables: [pulse.csv]"
    assert examsmith.solve(write(tmp_path / "p.yaml", text)).steps["y"].value == pytest.approx(8)


def test_too_many_pulses_are_refused():
    with pytest.raises(InputError, match="does not converge"):
        value("if(mod(x, 1) < 0.001, 1, 0)", "0, 500")


@pytest.mark.parametrize(
    ("integrand", "limits", "expected"),
    [
        ("if(mod(x, 1) < 0.001, 1, 0)", "0, 10", 0.01),
        ("if(mod(x, 0.02) < 0.0001, 1, 0)", "0, 1", 0.005),
        ("if(sin(x) > 0.9999, 1, 0)", "0, 100", 32 * math.acos(0.9999)),
    ],
)
def test_a_train_of_pulses_is_right_or_refused(integrand, limits, expected):
    try:
        found = value(integrand, limits)
    except InputError as error:
        assert "does not converge" in error.cause
        assert limits != "0, 10"
    else:
        assert found == pytest.approx(expected, rel=1e-5)
