"""What every kind of answer must do. A new kind adds a step to the problem here."""

import pytest
from course_files import problem_from

from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.credit import MarkingContext
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.base import PlatformField
from examsmith.grading.marks import mark_questions
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.steps import StepKind
from examsmith.translation import LANGUAGES

EVERY_KIND = """
    format: 2
    title: Every kind
    text: Answer.
    given: {F: 9000 N, sigma: 100 MPa}
    variables: {x: 0..2 m}
    steps:
      M: {formula: F * x, unit: N*m, symbolic: true, points: 1}
      A: {formula: F / sigma, unit: mm^2, points: 1}
      a: {root: a^2 = A, from: "0[mm]", to: "100[mm]", unit: mm, points: 1}
      n: {formula: "ceil(A / 40[mm^2])", points: 1}
      s: {select: [8 mm, 10 mm, 12 mm], where: s >= a, points: 1}
      bolt: {select: metric_threads, where: d_3 >= a, points: 1}
      fits: {formula: "bolt.d < 13[mm]", points: 1}
      load: {choice: {pull: {text: Tension, correct: true}, twist: Torsion}, points: 1}
      metals: {tick_all: [{text: Steel, correct: true}, Oak, {text: Brass, correct: true}], points: 1}
      method: {order: [Measure, Cut, Weld], extra: [Melt], points: 1}
      holds: {label: It holds., true_or_false: true, points: 1}
      shape: {short_text: [square], points: 1}
      half: {formula: A / 2, symbolic: true, points: 1}
      phasor: {formula: "polar(F, 30[deg])", unit: kN, points: 1}
      loads:
        free_body: [{at: A, reaction: any}, {at: A, couple: any}]
        points: 1
        draw_on:
          plot: [{points: [[0, 0]], label: A}]
          x: {name: u, from: -2, to: 2}
          y: {name: v, from: -2, to: 2}
          to_scale: true
      sketch: {manual: A clear sketch., points: 1}
"""


@pytest.fixture
def question(tmp_path):
    return PaperQuestion.alone(draw_variant(problem_from(tmp_path, EVERY_KIND), "seed"))


def test_the_problem_asks_every_kind(question):
    assert {slot.step.kind for slot in question.answers} == set(StepKind) - {StepKind.MODEL}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_key_typed_back_is_correct(question, language):
    keys = {slot.name: kind_of(slot.step).key_text(slot.variant, language) for slot in question.answers}
    marks = mark_questions([question], keys, Marking(), language)
    assert [mark.outcome for mark in marks] == ["manual" if mark.slot.step.is_manual else "correct" for mark in marks]


def test_each_menu_has_one_right_entry(question):
    context = MarkingContext(question.variant, {}, Marking(), "en")
    right = {}
    for slot in question.answers:
        kind = kind_of(slot.step)
        if kind.platform_field is PlatformField.MENU:
            menu = kind.menu(slot.variant, "en")
            right[slot.step.name] = [meaning.value for meaning, _ in menu if kind.judge(meaning, context).share]
    # a = 9.49 mm, and d_3 is 8.160 mm for M10 and 9.853 mm for M12.
    assert right == {"s": [pytest.approx(10)], "bolt": ["M12"], "fits": [True], "load": ["pull"], "holds": [True]}
