"""A key says each thing once, and hides no working."""

import pytest
from written_problems import loaded, problem_text

from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.key import question_key, short_answers
from examsmith.output.documents.solutions import givens_paragraph, worked_steps
from examsmith.problem_templates.sampling import draw_variant


def working_of(given, formula):
    text = problem_text(f"b: 2, Z: {{value: 731, {given}}}", f"y = {formula}")
    return repr(worked_steps(PaperQuestion.alone(draw_variant(loaded(text), "")), "en"))


@pytest.mark.parametrize("formula", ["Z * b", "if(Z > 5, 731 * 2, b) + 0 * Z", "sum([Z, Z])"])
def test_a_step_on_a_hidden_given_keeps_its_working(formula):
    working = working_of("hidden: true", formula)
    assert "1462" in working and "731" in working


def test_a_matrix_among_the_givens_is_typeset_unless_the_statement_has_it():
    text = problem_text("A: {matrix: [[25, 10], [10, 8]]}", "y = det(A)")
    line = repr(givens_paragraph(draw_variant(loaded(text), ""), "en"))
    assert "'25'" in line and "[[" not in line
    assert not givens_paragraph(draw_variant(loaded(text.replace("text: T", "text: T {{ A }}")), ""), "en")


def test_each_option_and_its_own_givens_stand_once():
    problem = loaded(
        "format: 2\ntitle: T\ntext: T {{ a }}\ngiven: {a: 5, b: 731}\nsteps:\n  c:\n    points: 1\n    tick_all:\n"
        "      - {text: 'below {{ b }}', when: a < b, note: It is small.}\n      - {text: negative, when: a < 0}\n"
    )
    question = PaperQuestion.alone(draw_variant(problem, ""))
    key = repr((short_answers([question], "en"), question_key(question, "en")))
    assert [key.count(text) for text in ("below", "731", "negative", "It is small.")] == [1, 1, 1, 1]
