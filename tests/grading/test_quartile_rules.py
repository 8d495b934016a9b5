"""An answer by another usual rule for quartiles goes to review."""

import pytest
from written_problems import loaded

from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.problem_templates.sampling import draw_variant

# The quartiles are 20 and 80 by Tukey's hinges and by Excel, but 15 and 120 if the halves leave out the median.
PROBLEM = """
format: 2
title: T
text: T
given: {x: {data: [10, 20, 40, 80, 160], unit: mm}}
steps:
  q: {formula: five_numbers(x), unit: mm}
  R: {formula: "q[4] - q[2]", unit: mm, points: 1}
  m: {formula: "quantile(x, 0.5)", unit: mm, points: 1}
  wide: {label: L, points: 1, choice: {a: {text: A, when: "quantile(x, 0.75) > 100[mm]", pinned: true},
    b: {text: B, when: "quantile(x, 0.75) <= 100[mm]", pinned: true}}}
"""


@pytest.mark.parametrize(
    ("box", "typed", "points", "is_reviewed"),
    [(0, "60", 1, False), (0, "105", 0, True), (0, "140", 0, False), (1, "30", 0, False), (2, "A", 0, True)],
)
def test_another_rule_is_named_and_reviewed(box, typed, points, is_reviewed):
    question = PaperQuestion.alone(draw_variant(loaded(PROBLEM), ""))
    mark = mark_questions([question], {question.answers[box].name: typed}, Marking(), "en")[box]
    assert mark.points == points
    assert ("quartiles" in mark.review) == ("quartiles" in mark.reason) == is_reviewed
