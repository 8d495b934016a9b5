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


def lines_of(problem):
    steps = worked_steps(PaperQuestion.alone(draw_variant(problem, "")), "en")
    return "\n".join(flat(block) for step in steps for block in step.blocks).replace("\u00a0", " ")


@pytest.mark.parametrize("formula", ["b - a + b", "norm(a)"])
def test_a_line_that_mixes_units_gives_the_rule(formula):
    givens = "a: {vector: [36, 72], unit: km/h}, b: {vector: [3, 4], unit: m/s}"
    assert "(1 m/s = 3.6 km/h)" in lines_of(loaded(problem_text(givens, f"v = {formula}", "m/s")))


def test_a_step_in_symbols_is_put_in_with_the_usual_digits():
    more = "  H: {formula: 1 / (1 + 1j * x), symbolic: true, points: 1}\n  M: {formula: abs(H), points: 1}"
    lines = lines_of(loaded(problem_text("x: 0.7", "y = 2 * x", more=more)))
    assert "0.6711" in lines  # 1 / 1.49
    assert "0.67114" not in lines
