"""An impedance that is asked in symbols."""

import pytest
from course_files import write
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.problem_templates.sampling import draw_variant

COIL = """
format: 2
title: T
given: {R: 10..50 ohm, L: 20..90 mH, omega: 300..900 rad/s}
text: A coil has $R$ and $L$ at $\\omega$.
steps:
  Z: {formula: R + 1j * omega * L, symbolic: true, points: 1}
  Y: {formula: 1 / Z, symbolic: true, points: 1}
"""


def outcomes(first, second):
    question = PaperQuestion.alone(draw_variant(loaded(COIL), ""))
    return [mark.outcome.value for mark in mark_questions([question], {"Q1a": first, "Q1b": second}, Marking(), "en")]


def test_any_equivalent_form_is_right():
    assert outcomes("R + jωL", "(R - jωL)/(R^2 + ω^2 L^2)") == ["correct", "correct"]
    assert outcomes("R - omega*L/i", "e^(-j atan(ωL/R))/sqrt(R^2 + (ωL)^2)") == ["correct", "correct"]


def test_a_wrong_impedance_is_followed_through():
    assert outcomes("R - jωL", "1/(R - jωL)") == ["wrong", "follow-through"]
    assert outcomes("R + ωL", "1/(R + ωL)") == ["wrong", "follow-through"]
    assert outcomes("sin(jR)", "j^j^j^R") == ["wrong", "wrong"]


def test_it_is_checked_stored_and_marked(tmp_path):
    write(tmp_path / "p.yaml", COIL)
    write(tmp_path / "exam.yaml", "title: E\nseed: a secret\nquestions: [p.yaml]\n")
    write(tmp_path / "roster.csv", "id,name\n101,Student One\n")
    write(tmp_path / "answers.csv", "id,Q1a,Q1b\n101,R + 1j*omega*L,1/(R + 1j*omega*L)\n")
    assert not next(iter(examsmith.check(tmp_path / "p.yaml", draws=20))).faults
    examsmith.generate(tmp_path / "exam.yaml", tmp_path / "roster.csv", tmp_path / "out", pdf=False)
    assert examsmith.grade(tmp_path / "out", tmp_path / "answers.csv").totals == {"101": 2}


def test_a_complex_given_cannot_be_one_of_the_symbols():
    with pytest.raises(InputError, match="real givens"):
        loaded(COIL.replace("10..50 ohm", "{complex: 3+4j, unit: ohm}"))


def test_a_given_that_only_symbols_need_must_be_named_but_need_not_be_printed(tmp_path):
    write(tmp_path / "p.yaml", COIL.replace(" and $L$", ""))
    (fault,) = next(iter(examsmith.check(tmp_path / "p.yaml", draws=5))).faults
    assert "needs L" in fault


def test_w_stands_for_omega_unless_the_question_has_its_own_w():
    assert outcomes("R + jwL", "1/(R + i*w*L)") == ["correct", "correct"]
    with_load = COIL.replace("given: {", "given: {W: 1..9 N, ")
    question = PaperQuestion.alone(draw_variant(loaded(with_load), ""))
    assert next(iter(mark_questions([question], {"Q1a": "R + jwL"}, Marking(), "en"))).outcome.value == "wrong"


@pytest.mark.parametrize("answer", ["j^j^j^j^999", "exp(1000 + j)", "exp(1000j*j*j*j*1e300)", "(1 + j)*10^308*1.5"])
def test_an_answer_that_overflows_is_wrong_and_stops_no_grading(answer):
    assert outcomes(answer, answer) == ["wrong", "wrong"]
