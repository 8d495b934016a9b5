"""Answers that are drawn on a plot, and marked from their boxes."""

import json
from pathlib import Path

import pypdfium2
import pytest
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.figures.sketched import smoothed
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion, Record, Student
from examsmith.generator.reissue import changes_to_papers
from examsmith.grading.marks import mark_paper
from examsmith.output.clicks import unfair_clicks
from examsmith.output.document import Figure
from examsmith.output.documents.paper import paper_document
from examsmith.output.documents.questions import answer_box, asked_blocks
from examsmith.output.documents.solutions import worked_steps
from examsmith.output.exports.banks.platform_html import titled_statement
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.output.typesetting import printing_notices
from examsmith.problem_templates.sampling import draw_variant
from examsmith.scanning.readings import BoxReading, PageKind, ScannedPage
from examsmith.store.scans.boxes import BoxStatus, Page, boxes_of

GRID = "draw_on: {plot: [], x: {name: x, from: 0, to: 10, step: 1}, y: {name: y, from: -4, to: 4, step: 1}}"
POINT = "formula: '[3, 1]', tolerance: 0.5, draw: point"


def problem(*steps, given="n: 4", **defaults):
    written = ", ".join(f"{name}: {{points: 2, {step}}}" for name, step in zip("ABC", steps, strict=False))
    return loaded(f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nsteps: {{{written}}}", **defaults)


def paper_of(*steps, **settings):
    variant = draw_variant(problem(*steps, **settings), "")
    paper = Paper(Student("1"), "CODE", (PaperQuestion.alone(variant),))
    return paper, Exam.alone(variant.problem, title="T", seed="", language="en")


def figures(blocks):
    return [part for block in blocks for part in getattr(block, "blocks", ()) if isinstance(part, Figure)]


def test_a_diagram_follows_through_from_a_wrong_reaction():
    diagram = f"formula: '[A, A, A - n, A - n]', tolerance: 0.5, draw: line, at: [0, n, n, 10], {GRID}"
    paper, exam = paper_of("formula: 0.6 * n", diagram)
    marks = mark_paper(paper, {"Q1a": "1.6", "Q1b": "(1.5; 1.5; -2.5; -2.5)"}, exam).marks
    assert (marks[0].points, marks[1].follows) == (0, True) and marks[1].points
    assert "x = 0; 4 (left); 4 (right); 10" in answer_box(paper.questions[0].answers[1], "en").note


def test_the_paper_is_the_same_whatever_the_key():
    papers = (paper_of(f"formula: '{key}', tolerance: 0.5, draw: point, {GRID}")[0] for key in ([3, 1], [9, -4]))
    first, second = (list(asked_blocks(paper.questions[0], "en")) for paper in papers)
    assert first == second


def test_steps_share_a_figure_until_another_is_given():
    (question,) = paper_of(f"{POINT}, {GRID}", POINT, f"{POINT}, {GRID}")[0].questions
    scripts = [json.loads(figure.sketch) for figure in figures(asked_blocks(question, "en"))]
    assert [[answer["name"] for answer in each["answers"]] for each in scripts] == [["Q1a", "Q1b"], ["Q1c"]]
    assert [len(figures([step])) for step in worked_steps(question, "en")] == [0, 1, 1]


def test_a_shared_figure_is_printed_when_its_own_step_is_not_asked():
    cases = f"{POINT}, {GRID}, ask_if: w == 'a'", f"{POINT}, ask_if: w == 'b'"
    variants = (draw_variant(problem(*cases, given="w: {words: {a: a, b: b}}"), str(seed)) for seed in range(8))
    found = {(v.values["w"], len(figures(asked_blocks(PaperQuestion.alone(v), "en")))) for v in variants}
    assert found == {("a", 1), ("b", 1)}


@pytest.mark.parametrize("typed", ["(6; 0)", "(1e300; -1e300)", "(600; 0)", "what?"])
def test_the_key_and_the_feedback_draw_the_arrows(typed):
    paper, exam = paper_of(f"formula: '[3, 2]', tolerance: 0.5, draw: arrow, at: [2, -2], {GRID}")
    marks = mark_paper(paper, {"Q1a": typed}, exam).marks
    (figure,) = figures(worked_steps(paper.questions[0], "en", marks))
    # The frame is 110 mm by 64 mm, at 50 units a millimetre: the tip (5, 0) is its centre, and (8, -2) the student's.
    assert b"M2750 -1600" in figure.data
    assert (b"M1100 -800 4400 -800" in figure.data) == (typed == "(6; 0)")


def test_a_curve_is_exact_for_a_cubic_and_breaks_at_a_jump():
    curve = list(smoothed([(x, x**3) for x in (0, 1, 2, 4, 5)] + [(5, 0), (7, 2)]))
    jump = curve.index((5, 0))
    assert all(y == pytest.approx(x**3) for x, y in curve[:jump])
    assert all(y == pytest.approx(x - 5) for x, y in curve[jump:])


def test_a_draw_whose_key_leaves_the_axes_is_drawn_again():
    drawn = problem(f"formula: '[n, 0]', tolerance: 0.5, draw: point, {GRID}", given="n: 9..14")
    assert {draw_variant(drawn, str(seed)).values["n"] for seed in range(12)} == {9, 10}


@pytest.mark.parametrize(
    ("step", "is_fair"),
    [
        ("formula: '[3.3, 1]', tolerance: 0.1, draw: point", False),
        ("formula: '[3.5, 1]', tolerance: 0.1, draw: point", True),
        ("formula: '[3.26, 1]', tolerance: 0.25, draw: point", False),  # a slight miss lands on 3
        ("formula: '[3.26, 1]', tolerance: 0.5, draw: point", True),
        ("formula: '[1, 0.3]', where: 'angle(A, [10, 3]) < 3[deg]', draw: arrow, at: [0, 0]", False),
        ("formula: '[10, 3]', where: 'angle(A, [10, 3]) < 3[deg]', draw: arrow, at: [0, 0]", True),
    ],
)
def test_a_tolerance_that_a_click_can_miss_is_reported(step, is_fair):
    paper, exam = paper_of(f"{step}, {GRID}")
    assert bool(unfair_clicks([paper.questions[0].variant])) != is_fair
    assert bool(printing_notices(Record(exam, (paper,)), None)) != is_fair


def test_an_empty_box_on_a_scan_waits_for_a_person():
    paper, exam = paper_of(f"{POINT}, {GRID}", "formula: n")
    found = ScannedPage(PageKind.PLACED, boxes=dict.fromkeys(("Q1a", "Q1b"), BoxReading(has_ink=False)))
    drawn, other = boxes_of(paper, exam, [Page("p", "p.png", 0, Path("p.jpg"), found)], {})
    assert drawn.is_open and "if the answer is drawn" in drawn.note
    assert other.status is BoxStatus.BLANK


def test_a_drawn_answer_keeps_the_unit_of_its_axis_in_technical_units():
    grid = GRID.replace("name: y", "name: V, unit: kN")
    step = f"formula: '[1, 2] * 1[kN]', unit: kN, tolerance: 0.5 kN, draw: line, at: [0, 5], {grid}"
    assert problem(step, technical_units=True).steps["A"].unit.text == "kN"


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (f"formula: '[3, 1]', {GRID}", "does not say what the student draws"),
        (POINT, "needs one plot"),
        (f"formula: '[3, 1]', draw: point, {GRID}", "needs a `tolerance`"),
        (f"{POINT}, at: [0, 0], {GRID}", "a point has no `at`"),
        (f"{POINT}, draw_on: {{plot: [points: [[n, 1]]], x: {{name: x}}, y: {{name: y}}}}", "needs `from` and `to`"),
        (f"formula: n, tolerance: 1, draw: point, {GRID}", "does not suit"),
        (f"formula: '[3, 1]', tolerance: 1, draw: arrow, {GRID}", "does not suit"),
        (f"formula: '[3, 1]', tolerance: 1, draw: line, at: [0, 1, 2], {GRID}", "does not suit"),
        (f"formula: '[3, 1]', tolerance: 1, draw: arrow, at: [0, 1, 2], {GRID}", "wrong number of values"),
        (f"formula: '[3, 1]', tolerance: 1, draw: arrow, at: [A, 1], {GRID}", "unknown name"),
        (f"formula: '[3, 1]', tolerance: 1, draw: line, at: [n, 1], {GRID}", "from left to right"),
        (f"formula: '[3, 9]', tolerance: 1, draw: point, {GRID}", "outside the axes"),
        (f"formula: '[3, 1] * 1[kN]', unit: kN, tolerance: 1 kN, draw: point, {GRID}", "another unit"),
    ],
)
def test_what_cannot_be_drawn_is_refused(step, message):
    with pytest.raises(InputError, match=message):
        paper_of(step)


def test_a_plot_draws_a_plate_with_a_hole():
    shapes = "[polygon: [[0, 0], [10, 0], [0, 4]], {circle: [2, 1], radius: n / 8}]"
    (figure,) = figures(asked_blocks(paper_of(f"{POINT}, {GRID.replace('[]', shapes)}")[0].questions[0], "en"))
    assert b'd="M0 -1600 5500 -1600 0 -3200Z"' in figure.data
    assert b'fill="#fff" fill-rule="evenodd" stroke="none" d="M1375 -2000 ' in figure.data  # from (2.5, 1)


def test_an_export_keeps_a_figure_that_alone_shows_a_given():
    for shapes, count in (("[]", 0), ("[points: [[n, 1]]]", 1)):
        paper, _exam = paper_of(f"{POINT}, {GRID.replace('[]', shapes)}", "formula: 2 * n")
        assert sum(isinstance(block, Figure) for block in titled_statement(paper.questions[0], "en")) == count


def test_an_axis_may_run_downward():
    grid = GRID.replace("from: -4, to: 4", "from: 4, to: -4")
    (question,) = paper_of(f"formula: '[3, 2]', tolerance: 0.5, draw: arrow, at: [2, 0], {grid}")[0].questions
    (figure,) = figures(worked_steps(question, "en"))
    assert b"M2750 -800" in figure.data  # the tip (5, 2) lies a quarter of the way up
    assert "(→; ↓)" in answer_box(question.answers[0], "en").note
    assert not unfair_clicks([question.variant])


@pytest.mark.parametrize(
    ("form", "key", "typed", "is_right"),
    [
        ("point", "[[1, 1], [5, 2], [3, -3]]", "(3; -3) (1; 1) (5; 2)", True),
        ("line", "[[1, 1], [5, 2], [3, -3]]", "(3; -3) (5; 2) (1; 1)", True),
        ("line", "[[1, 1], [5, 2], [3, -3]]", "(3; -3) (1; 1) (5; 2)", False),
        ("line", "[[1, 1], [5, 2], [3, -3], [1, 1]]", "(5; 2) (1; 1) (3; -3) (5; 2)", True),
        ("arrow", "[[1, 1], [5, 2]]", "(5; 2) (1; 1)", False),
    ],
)
def test_the_same_picture_earns_the_same_in_any_order(form, key, typed, is_right):
    paper, exam = paper_of(f"formula: '{key}', tolerance: 0.5, all_or_nothing: true, draw: {form}, {GRID}")
    assert mark_paper(paper, {"Q1a": typed}, exam).marks[0].points == 2 * is_right


@pytest.mark.parametrize(("axis", "count"), [("y", 1), ("y_<i>", 3)])
def test_the_copies_of_a_step_share_a_figure_that_has_no_index(axis, count):
    step = f"P_<i>: {{points: 1, {POINT}, {GRID.replace('name: y', f'name: {axis}')}}}"
    repeated = loaded(f"format: 2\ntitle: T\ntext: T\nrepeat: {{i: 1..3}}\nsteps: {{{step}}}")
    assert len(figures(asked_blocks(PaperQuestion.alone(draw_variant(repeated, "")), "en"))) == count


def test_a_new_key_may_not_move_the_places_that_the_paper_printed():
    line = f"formula: '[1, 2]', tolerance: 0.5, draw: line, at: [0, 5], {GRID}"
    issued, rekeyed, moved = (
        paper_of(step)[1] for step in (line, line.replace("[1, 2]", "[1, 3]"), line.replace("[0, 5]", "[0, 6]"))
    )
    assert not list(changes_to_papers(issued, rekeyed))
    assert "drawn at other places" in str(list(changes_to_papers(issued, moved)))


def test_a_question_that_is_taller_than_a_page_starts_on_the_first():
    paper, exam = paper_of(*[f"{POINT}, {GRID}"] * 3)
    pdf = render_pdf(paper_document(exam, paper), Engine.WEASYPRINT)
    assert "Q1a" in pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range()
