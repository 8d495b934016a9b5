import pytest
from written_problems import key_of, loaded, problem_text

from examsmith.errors import InputError

GIVENS = "V: 12 V, R: 4 ohm, u_V: 0.1 V, u_R: 0.1 ohm, T: 20 degC, n: 60 rpm, U: {formula: 2 * V, unit: V}"


def problem(first, unit, formula, in_unit):
    more = f'  P: {{formula: V * I, unit: W}}\n  y: {{formula: "{formula}", unit: {in_unit}, points: 1}}'
    return loaded(problem_text(GIVENS, f"I = {first}", unit, more=more))


def test_an_uncertainty_is_carried_through_the_steps():
    # For P = V²/R, the derivatives are 2V/R = 6 A and −V²/R² = −9 A².
    found = problem("V / R", "A", "hypot(diff(P, V) * u_V, diff(P, R) * u_R)", "W")
    assert key_of(found) == pytest.approx((0.6**2 + 0.9**2) ** 0.5)
    assert key_of(problem("V / R", "A", "diff(P, I)", "V")) == pytest.approx(12)


@pytest.mark.parametrize(
    ("first", "formula", "cause"),
    [
        ("ceil(V / R, 1[A])", "diff(P, V)", "cannot be worked out"),
        ("V / R * kelvin(T) / 300[K]", "diff(P, V)", "cannot be worked out"),
        ("U / R", "diff(P, V)", "U is worked out from V"),
        ("V / R", "diff(P, n)", "cannot be worked out"),
        ("V / R", "diff(P, u_V)", "does not depend on u_V"),
    ],
)
def test_a_derivative_that_could_be_wrong_is_refused(first, formula, cause):
    with pytest.raises(InputError, match=cause):
        problem(first, "A", formula, "A")
