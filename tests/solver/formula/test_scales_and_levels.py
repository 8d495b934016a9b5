"""Pure numbers on scales of their own: per cent, degrees, decibels and nepers; and remainders of large numbers."""

from math import exp, log

import pytest
from written_problems import key_of, loaded, problem_text

from examsmith.errors import InputError
from examsmith.problem_templates.warnings import problem_warnings

GIVENS = (
    "C: 0.4 wt%, eta: 80 %, theta: 725 deg, a: 0.2 Np/m, b: 3 dB/m, L: 2 m, G: 10 dB,"
    " x: {data: [0, 10, 20], unit: deg}, y: {data: [1, 2, 3]}"
)


def problem(formula, unit=""):
    return loaded(problem_text(GIVENS, f"q = {formula}", unit))


@pytest.mark.parametrize(
    ("formula", "unit", "meant"),
    [
        ("100 - eta", "%", 20),
        ("C - 0.022", "wt%", 0.378),
        ("mod(theta, 360)", "deg", 5),
        ("round(theta, 100)", "deg", 700),
        ("theta + 5", "deg", 730),
        ("fit(y, x)[2]", "", 0.1),
        ("fit_slope(y, x)", "", 0.1),
    ],
)
def test_a_number_on_another_scale_is_warned_of_with_the_right_form(formula, unit, meant):
    (warning,) = problem_warnings(problem(formula, unit))
    corrected = problem(warning.split("write: ")[1], unit)
    assert key_of(corrected) == pytest.approx(meant)
    assert problem_warnings(corrected) == []


@pytest.mark.parametrize(
    ("formula", "unit"),
    [("1 - eta", "%"), ("min(eta, 0.9)", ""), ("1 - C", ""), ("max(theta, 0)", "deg"), ("fit_slope(y, x)", "1/deg")],
)
def test_the_usual_numbers_beside_them_are_not(formula, unit):
    assert problem_warnings(problem(formula, unit)) == []


@pytest.mark.parametrize(("formula", "unit"), [("G - a*L", "dB"), ("8.686*a", "dB/m"), ("b/8.686", "Np/m")])
def test_nepers_and_decibels_are_not_mixed(formula, unit):
    with pytest.raises(InputError, match=r"8.686\[dB/Np\]"):
        problem(formula, unit)


def test_they_are_converted_as_the_message_says():
    assert key_of(problem("G - a*L*8.686[dB/Np]", "dB")) == pytest.approx(10 - 0.4 * 20 / log(10), rel=1e-4)
    assert key_of(problem("b/8.686[dB/Np]", "Np/m")) == pytest.approx(3 * log(10) / 20, rel=1e-4)
    assert key_of(problem("exp(-a*L)")) == pytest.approx(exp(-0.4))


def test_decibels_in_an_exponential_are_warned_of():
    (warning,) = problem_warnings(problem("exp(-2*b*L)"))
    assert "needs nepers" in warning
    assert problem_warnings(problem("exp(-b*L/8.686[dB/Np])")) == []


def test_a_remainder_is_exact_or_refused():
    assert key_of(problem("mod(7^18, 55)")) == pow(7, 18, 55)
    with pytest.raises(InputError, match="every digit"):
        key_of(problem("mod(7^23, 55)"))


def test_a_vector_given_as_text_is_told_its_form():
    with pytest.raises(InputError, match=r"\{vector: \[3, 4\], unit: m\}"):
        loaded(problem_text("r: '[3, 4] m'", "q = r"))
