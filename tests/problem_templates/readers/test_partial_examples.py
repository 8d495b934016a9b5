"""An example needs only the givens on which its expected steps rest."""

from course_files import problem_from

from examsmith.problem_templates.check.template_checks import example_faults

PROBLEM = """
format: 2
title: T
text: T
given:
  L: 4..8 m
  a: {from: "1[m]", to: L / 2, step: 0.1 m, unit: m}
  b: {formula: 2 * a, unit: m}
steps:
  half: {formula: L / 2, unit: m}
  rest: {formula: L - b, unit: m}
examples:
  - {given: {L: 1 m}, expect: {half: 0.5 m}}
  - {given: {L: 1 m}, expect: {rest: 0.5 m}}
"""


def test_an_empty_range_fails_only_the_example_that_needs_it(tmp_path):
    problem = problem_from(tmp_path, PROBLEM)
    unneeded, needed = (example_faults(problem, example) for example in problem.examples)
    assert unneeded == []
    assert "a has no value: no multiple of the step" in needed[0]
