"""What `check` says of ranges and of lists, and requirements that set values break."""

from decimal import Decimal

import pytest
from written_problems import loaded, problem_text

from examsmith.problem_templates.check.draw_checks import check_draws
from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.givens import DrawnArray
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.sampling import can_never_hold
from examsmith.solver.array_text import parse_array, stored_array


def findings_of(equation):
    findings = Findings("")
    check_draws(loaded(problem_text("a: 1..2", equation)), 30, findings)
    return findings


@pytest.mark.parametrize(("equation", "count"), [("y = 2", 0), ("y = 2 * a", 2)])
def test_wider_ranges_are_advised_only_if_they_can_change_an_answer(equation, count):
    warnings = findings_of(equation).warnings
    assert sum("widen the ranges" in each or "share numbers" in each for each in warnings) == count


@pytest.mark.parametrize(
    ("formula", "spread"),
    [
        ("[a - 5, a + 5]", "y: [-4 … -3; 6 … 7];"),
        ("[a, 2 * a, 3 * a, -a]", "y: its entries are -2 … 6;"),
        ("a * (3 + 4j)", "y: |y| = 5 … 10;"),
    ],
)
def test_a_list_is_summed_up_by_its_entries(formula, spread):
    assert any(each.startswith(spread) for each in findings_of(f"y = {formula}").details)


@pytest.mark.parametrize(("p", "expected"), [(17, False), (18, True)])
def test_a_requirement_is_given_up_only_if_no_draw_meets_it(p, expected):
    givens = "p: 1..9, n: [1, 2], m: {formula: 2 * n}, limit: 1.0..4.5, other: 1..100000"
    problem = loaded(problem_text(givens, "y = p / m", more="require: [y < limit]"))
    assert can_never_hold(problem, problem.requirements[0], {"p": Decimal(p)}) is expected


@pytest.mark.parametrize("numbers", ["-0.50..0.50", "100..900 step 100", "-3..3"])
def test_drawn_data_is_the_same_as_its_entries_drawn_and_read_one_by_one(numbers):
    source = loaded(problem_text(f"d: {{data: {numbers}, size: 60}}", "y = 1")).givens["d"].source
    text = source.draw(7, {})
    entries = (DrawnArray.entry(source.patterns[0], KeyedRandom("7"), str(index)) for index in range(60))
    assert text == f"[{', '.join(map(str, entries))}]"
    assert stored_array(text) == parse_array(text).value
