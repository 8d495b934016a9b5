"""Steps that accept any answer that meets a condition. The limits are worked by hand."""

from pathlib import Path

import pytest
from course_files import write
from marked_exams import STUDENT, grade, issue, marks_of, write_rows
from written_problems import loaded

import examsmith
from examsmith.analysis.similarity.answer_arrays import AnswerArrays
from examsmith.errors import InputError
from examsmith.generator.exam import Exam, Marking
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.grading.marks import mark_paper, mark_questions
from examsmith.output.documents.feedback import feedback_document
from examsmith.problem_templates.sampling import draw_variant
from examsmith.scanning.readings import BoxReading, PageKind, ScannedPage
from examsmith.store.marking.jobs import _job, _received
from examsmith.store.results.feedback import marks_from_json, marks_to_json
from examsmith.store.scans.boxes import Page, boxes_of

# The wall needs 8.15 mm, and may have 30 mm.
PIPE = """
format: 2
title: Pipe
text: "{{ p }}, {{ D }}, {{ sigma_allow }}"
given: {p: 5 MPa, D: 326 mm, sigma_allow: 100 MPa}
steps:
  s_min: {formula: p * D / (2 * sigma_allow), unit: mm, points: 1}
  s: {formula: "ceil(s_min, 1[mm])", where: "s_min <= s <= 30[mm]", unit: mm, points: 1}
  sigma: {formula: p * D / (2 * s), unit: MPa, points: 1}
"""


def marks(text, *typed, follow_through=0.5):
    question = PaperQuestion.alone(draw_variant(loaded(text), ""))
    answers = {slot.name: each for slot, each in zip(question.answers, typed, strict=False)}
    return mark_questions([question], answers, Marking(follow_through=follow_through), "en")


def steps(*lines):
    return "format: 2\ntitle: T\ntext: T\nsteps:\n" + "".join(f"  {line}\n" for line in lines)


def one_step(formula, where, more=""):
    return steps(f'x: {{formula: "{formula}", where: "{where}", points: 1, {more}}}')


@pytest.mark.parametrize(
    ("typed", "points", "reviewed"),
    [("9", 1, 0), ("2.5 cm", 1, 0), ("30", 1, 0), ("8.12", 0, 1), ("8", 0, 1), ("7", 0, 0), ("35", 0, 0), ("-9", 0, 0)],
)
def test_a_limit_allows_rounding_but_not_the_size_below(typed, points, reviewed):
    mark = marks(PIPE, "8.15", typed)[1]
    assert (mark.points, bool(mark.review)) == (points, reviewed)


@pytest.mark.parametrize(
    ("bore", "limit", "choice", "points", "reviewed"),
    [
        (326.16, "8.154", "8.15", 1, 0),  # the limit itself, to three digits
        (326, "8.12", "8.12", 1, 0),  # the student's own limit, within its tolerance
        (326, "", "8.12", 1, 1),
        (321.2, "8.03", "8", 0, 1),
        (321.2, "", "8", 1, 1),
        (326, "5.43", "5.41", 0.5, 1),  # follows from a wrong limit, but not quite
        (326, "5.43", "5.44", 0.5, 0),
    ],
)
def test_an_answer_just_outside_a_limit_is_judged_by_the_students_own_limit(bore, limit, choice, points, reviewed):
    mark = marks(PIPE.replace("326", str(bore)), limit, choice)[1]
    assert (mark.points, bool(mark.review)) == (points, reviewed)


@pytest.mark.parametrize(
    ("formula", "where", "more", "typed", "points", "reviewed"),
    [
        ("300", "x >= 64 * pi", "count: true", "201", 0, 1),  # 201.06 are needed
        ("300", "x >= 64 * pi", "", "201", 1, 1),
        ("3", "x <= pi", "", "3.142", 1, 0),
        ("3", "x <= pi", "", "3.15", 1, 1),
        ("3", "x^2 <= 10", "", "3.17", 1, 1),
        ("201", "x >= 64 * pi", "", "201", 1, 0),  # the key's own example
        ("[1, 1]", "norm(x) <= pi", "", "(3.15; 0)", 1, 1),
    ],
)
def test_only_a_rounded_limit_passes_unseen(formula, where, more, typed, points, reviewed):
    (mark,) = marks(one_step(formula, where, more), typed)
    assert (mark.points, bool(mark.review)) == (points, reviewed)


@pytest.mark.parametrize(
    ("formula", "where", "more", "right", "wrong"),
    [
        ("6", "x > 5", "", ["5.001", "1e9"], ["5", "4.99"]),
        ("1", "x^2 <= 4", "", ["0", "-2"], ["3"]),
        ("sqrt(2)", "x^2 - 2 == 0", "", ["1.41", "-1.414"], ["1.5", "0"]),
        ("30[deg]", "sin(x) == 0.5", "unit: deg", ["150", "390"], ["45", "100000"]),
        ("4", "x == round(x, 2)", "", ["6"], ["7", "7.01"]),
        ("2", "1 / (x - 1) == 1", "", ["2"], ["1.001", "0.999", "1"]),
        ("8", "mod(x, 2) == 0 and x >= 7", "count: true", ["8", "1000"], ["6", "9", "8.5", "1001"]),
        ("50[degC]", "40[degC] <= x <= 60[degC]", "unit: degC", ["41", "330 K"], ["30", "290 K"]),
        ("[[6, 0], [0, 1]]", "det(x) == 6", "", ["[2 0; 0 3]", "[2.45 0; 0 2.45]"], ["[99 99; 99 99]", "[1 0; 0 5]"]),
        ("[[6, 0], [0, 1]]", "det(x) - 6 == 0", "", ["[2 0; 0 3]"], ["[99 99; 99 99]"]),
        ("[3, -1]", "dot(x, [1, 3]) == 0 and norm(x) > 0", "", ["(1; -0.333)"], ["(0; 0)", "(1; -0.4)"]),
        ("40.03", "40.02 <= x <= 40.05", "", ["40.02", "40.05"], ["40", "39.9", "40.06", "40.2"]),
        ("40.03", "40 * 1.0005 <= x <= 40 * 1.001", "", ["40.02", "40.04"], ["40", "39.9", "40.2"]),
        ("41", "x - 40 >= 0.02", "", ["40.02"], ["40", "39.9"]),
        ("330[K]", "40[degC] <= x <= 60[degC]", "unit: K", ["60 °C"], ["61.5 °C"]),
        ("25[mm]", "x == round(x, 5[mm])", "unit: mm", ["35", "3.5 cm"], ["25.3", "51"]),
        ("3 + 4j", "abs(x) == 5", "", ["5j", "3.54-3.54j"], ["4+4j"]),
    ],
)
def test_what_meets_a_condition(formula, where, more, right, wrong):
    assert [typed for typed in (*right, *wrong) if marks(one_step(formula, where, more), typed)[0].points] == right


def test_later_steps_go_on_from_a_right_choice_for_all_their_points():
    # 5 MPa × 326 mm / (2 × 25 mm) is 32.6 MPa. The example of 9 mm has 90.6 MPa.
    assert [(m.outcome, m.points) for m in marks(PIPE, "8.15", "25", "32.6", follow_through=0)] == [("correct", 1)] * 3
    assert marks(PIPE, "8.15", "25", "90.6")[2].points == 0
    assert marks(PIPE, "8.15", "25", "-32.6")[2].outcome == "known-mistake"


def test_a_student_may_go_on_from_all_the_digits_of_a_rounded_choice():
    text = steps("x: {formula: sqrt(2), where: x^2 == 2, points: 1}", "y: {formula: x^2 - 1.9, points: 1}")
    assert [marks(text, "1.41", y)[1].points for y in ("0.1", "0.0881", "0.2")] == [1, 1, 0]


def test_work_on_a_choice_that_was_not_written_down_goes_to_review():
    assert [bool(marks(PIPE, "8.15", s, "32.6")[2].review) for s in ("", "thick", "20")] == [True, True, False]


def test_a_second_choice_is_judged_with_the_first_even_if_its_example_ignores_that():
    text = steps(
        'b: {formula: "2", where: 1 <= b <= 10, points: 1}', 'h: {formula: "10", where: 20 <= b * h <= 24, points: 1}'
    )
    assert [marks(text, "5", h)[1].points for h in ("4.5", "10")] == [1, 0]
    assert marks(text, "5", "4.5")[0].review


def test_an_error_costs_its_points_once():
    assert [mark.points for mark in marks(PIPE, "8.15", "7", "116.4")] == [1, 0, 0.5]
    assert [mark.points for mark in marks(PIPE, "5.43", "6", "135.8")] == [0, 0.5, 0.5]
    guessed = marks(PIPE, "1", "1")[1]
    assert guessed.points == 0 and guessed.review


def test_a_second_choice_is_judged_with_the_first():
    text = steps(
        'b: {formula: "2", where: 1 <= b <= 10, points: 1}', "h: {formula: 20 / b, where: 20 <= b * h <= 24, points: 1}"
    )
    assert [marks(text, "5", h)[1].points for h in ("4.5", "10")] == [1, 0]


def test_a_choice_that_leaves_no_key_or_a_close_verdict_goes_to_review():
    choice = 'x: {formula: "9", where: x >= 1, points: 1}'
    assert marks(steps(choice, "y: {formula: sqrt(20 - x), points: 1}"), "30")[0].review
    verdict = steps(choice, "y: {formula: x * pi < 10, points: 1}")
    assert [bool(marks(verdict, x, "no")[1].review) for x in ("3.18", "2")] == [True, False]


def test_feedback_from_stored_marks_has_the_students_own_key():
    problem = loaded(PIPE + "conclusion: The wall carries {{ sigma }}.")
    exam = Exam.alone(problem, title="T", seed="", language="tr")
    paper = Paper(Student("1"), "", (PaperQuestion.alone(draw_variant(problem, "")),))
    stored = marks_to_json(mark_paper(paper, {"Q1b": "1,25 cm", "Q1c": "1"}, exam))
    document = repr(feedback_document(exam, marks_from_json(stored, paper)))
    assert "65,2" in document and "90,56" not in document  # the example's stress


def test_marks_from_another_process_have_the_own_key_and_are_no_evidence_of_copying():
    problem = loaded(PIPE)
    exam = Exam.alone(problem, title="T", seed="", language="en")
    batch = [(Paper(Student("1"), "", (PaperQuestion.alone(draw_variant(problem, "")),)), {"Q1b": "25", "Q1c": "7"})]
    (marked,) = _received("en", batch, _job(exam, batch)())
    assert marked.marks[2].slot.variant.plain("sigma") == pytest.approx(32.6)
    assert not AnswerArrays.of([marked]).clue.any()


def test_a_scanned_choice_is_never_accepted_unseen():
    problem = loaded(PIPE)
    exam = Exam.alone(problem, title="T", seed="", language="en")
    paper = Paper(Student("1"), "", (PaperQuestion.alone(draw_variant(problem, "")),))
    read = {
        name: BoxReading(text=text, confidence=1.0, has_ink=True) for name, text in (("Q1a", "8.15"), ("Q1b", "17"))
    }
    page = Page("p", "p", 0.0, Path("p.jpg"), ScannedPage(PageKind.PLACED, boxes=read))
    assert [box.status for box in boxes_of(paper, exam, [page], {})[:2]] == ["accepted", "to-confirm"]


def test_the_results_and_exports_of_an_exam(tmp_path):
    issued = issue(tmp_path, PIPE)
    grade(issued, write_rows(tmp_path / "a.csv", [("student_id", "Q1a", "Q1b", "Q1c"), (STUDENT, 8.15, 25, 32.6)]))
    assert float(marks_of(issued)[STUDENT, "Q1c"]["expected"]) == 32.6
    notices = " ".join(examsmith.export.moodle(tmp_path / "exam.yaml", tmp_path / "bank.xml", count=1).notices)
    assert "step s," in notices and "step sigma," in notices and "step s_min," not in notices


@pytest.mark.parametrize(
    ("formula", "where", "said"),
    [
        ("1[mm]", "x >= a", "does not meet its own"),
        ("a", "1.003 * a <= x <= 1.1 * a", "the example misses a limit"),
        ("a", "a <= x", "1000 × x meets"),
        ("a", "a <= x <= 200[mm]", "100\u00a0mm meets `where` in 100%"),
    ],
)
def test_check_finds_a_wrong_example_and_a_loose_condition(tmp_path, formula, where, said):
    text = one_step(formula, where, "unit: mm").replace("text: T", "text: '{{ a }}'\ngiven: {a: 10..99 mm}")
    (report,) = examsmith.check(write(tmp_path / "p.yaml", text), draws=20, jobs=1)
    assert said.split() == [w for w in said.split() if w in " ".join((*report.faults, *report.warnings)).split()]


def test_the_example_problem_passes():
    (report,) = examsmith.check(Path(__file__).parents[2] / "examples/problems/free-design.yaml", draws=60, jobs=1)
    assert not report.faults and not report.warnings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (one_step("1", "2 > 1"), "does not depend"),
        (one_step("1 < 2", "x"), "suits a number"),
        (one_step("1", "x > 0", "multiple_choice: true"), "needs one right answer"),
        (
            one_step("1", "x > 0") + "  y: {formula: 2 * x, multiple_choice: true, points: 1}",
            "what the student chooses",
        ),
        (one_step("1", "x > 0") + "  y: {formula: 2 * x, symbolic: true, points: 1}", "what the student chooses"),
    ],
)
def test_what_cannot_be_marked_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        loaded(text)
