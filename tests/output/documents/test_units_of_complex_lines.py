"""A pure number in a key does not take the unit of an angle or a frequency from which it was calculated."""

import pytest
from printed_keys import flat
from written_problems import loaded, problem_text

from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant


@pytest.mark.parametrize(
    ("formula", "line"), [("abs(1 / (1 + 1j * omega * tau))", "=0.1 − j0.3"), ("abs(1 + exp(1j * phi))", "=1 + j1")]
)
def test_a_gain_has_no_unit(formula, line):
    problem = loaded(problem_text("omega: 3 rad/s, tau: 1 s, phi: 90 deg", f"G = {formula}"))
    (step,) = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")
    assert any(f"{line}=" in flat(block) for block in step.blocks)
