"""`check` tells when `require` makes one value of a list rare."""

import pytest
from written_problems import loaded, problem_text

from examsmith.problem_templates.check.draw_checks import check_draws
from examsmith.problem_templates.check.findings import Findings


@pytest.mark.parametrize(
    ("requirement", "warning"),
    [
        ("d != 10[mm]", "d = 10 mm in 0.0% instead of"),
        ("k == 'p' or x <= 100", "k = q in"),  # 1/11 in place of 1/2
        ("k == 'p' or x <= 500", None),  # 1/3 in place of 1/2
        ("x > 500", None),
    ],
)
def test_a_value_that_is_lost_or_rare_is_named(requirement, warning):
    givens = "x: 1..1000, d: [8 mm, 10 mm], k: {words: {p: p, q: q}}"
    findings = Findings("p")
    check_draws(loaded(problem_text(givens, "y = x", more=f'require: ["{requirement}"]')), 300, findings)
    said = [each for each in (*findings.warnings, *findings.details) if "instead of" in each]
    assert [warning in each for each in said] == ([True] if warning else [])
    assert len(findings.warnings) == (1 if "d !=" in requirement else 0)
