"""`check` warns where rounding the terms inside one formula would cost a student the answer."""

import pytest
from written_problems import loaded, problem_text

from examsmith.problem_templates.check.draw_checks import check_draws
from examsmith.problem_templates.check.findings import Findings

GIVENS = "a: 10.01..10.09 m, b: 10.10 m, c: 7 m"


@pytest.mark.parametrize(
    ("formula", "more", "warnings"),
    [
        ("a / 7 - b / 7", "", 1),  # 1.43 or 1.44, less 1.44, where the key is at most 0.013
        ("sqrt(a^2 / 7) + -sqrt(b^2 / 7)", "", 1),
        ("if(c > b, sqrt(a^2 - b^2) - c / 3, a / 7 - b / 7)", "", 1),
        ("a / 7 - b / 7", "  z: {formula: 2 * y, unit: m, points: 1}", 1),
        ("a / 7 - b / 7", "calculator: true", 0),
        ("a - b", "", 0),
        ("a / 7 + b / 7", "", 0),
        ("a / 7 - b / 70", "", 0),
        ("c + (a / 7 - b / 7)", "", 0),
    ],
)
def test_close_terms_get_a_warning_and_no_fault(formula, more, warnings):
    problem = loaded(problem_text(GIVENS, f"y = {formula}", "m", more=more))
    findings = Findings(problem)
    check_draws(problem, 30, findings)
    assert sum("subtracts close terms" in warning for warning in findings.warnings) == warnings
    assert not findings.faults
