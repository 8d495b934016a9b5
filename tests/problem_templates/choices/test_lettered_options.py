"""Options that are named by letters, as the points of a figure are."""

import pytest
from written_problems import loaded

from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings


def problem(step):
    return loaded(f"format: 2\ntitle: T\ntext: T\nsteps:\n  y: {{points: 1, {step}}}")


@pytest.mark.parametrize("kind", ["choice", "tick_all"])
def test_they_get_a_warning_until_the_step_keeps_their_order(kind):
    step = f"{kind}: [Point A, {{text: Point B, correct: true}}, Point C, Point D]"
    (warning,) = problem_warnings(problem(step))
    assert "“Point A” are named by letters" in warning
    pinned = problem(f"pinned: true, {step}")
    assert not problem_warnings(pinned)
    assert {draw_variant(pinned, str(seed)).option_order["y"] for seed in range(8)} == {("1", "2", "3", "4")}
    assert not problem_warnings(problem(f"pinned: false, {step}"))


def test_units_and_symbols_are_not_such_letters():
    assert not problem_warnings(problem("choice: [{text: 5 A, correct: true}, 5 V, 5 W, 2 A]"))
