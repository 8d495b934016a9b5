"""A key shows all that it uses, and nothing in it misleads."""

import pytest
from printed_keys import flat
from typed_answers import marks_of
from written_problems import loaded

from examsmith.figures import lettering
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.output import mathematics as m
from examsmith.output.document import Document, Figure
from examsmith.output.documents.array_boxes import framed
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.questions import answer_box, problem_blocks
from examsmith.output.documents.solutions import givens_paragraph, worked_steps
from examsmith.output.render.typst_source import typst_source
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.text.printing import value_text
from examsmith.solver.symbols import parse_symbol
from examsmith.web.blocks import page_blocks

PLOT = "{plot: [{points: [[U, I]]}], x: {name: x, from: 0, to: 9}, y: {name: y, from: 0, to: 9}}"
STEAM = 'tables: [{name: steam, csv: "name,P [kPa],v [m^3]\\nlow,50,2\\nhigh,100,3"}]\n'
ROWS = "given: {a: {table: steam, rows: [high]}, b: {table: steam, rows: [low]}}\n"


def question(body, text="T", **fixed):
    return PaperQuestion.alone(draw_variant(loaded(f"format: 2\ntitle: T\ntext: {text}\n{body}"), "", fixed))


def lines(asked):
    return [flat(block) for step in worked_steps(asked, "en") for block in step.blocks]


def cases(of_current="", more=""):
    return question(
        "given: {a: 2, find: {words: {U: voltage, I: current}}}\nsteps:\n"
        "  U: {ask_if: find == 'U', formula: 3 * a, points: 1}\n"
        f"  I: {{ask_if: find == 'I', formula: 4 * a, points: 1{of_current}}}\n{more}",
        find="U",
    )


def test_the_step_of_another_case_is_left_out_if_nothing_uses_it():
    assert lines(cases()) == ["U=3·a=3·2=6"]


@pytest.mark.parametrize("use", ["formula: U * I", "formula: U, note: 'At {{ I }}.'", f"formula: U, figure: {PLOT}"])
def test_the_step_of_another_case_is_worked_if_the_key_uses_it(use):
    assert "I=4·a=4·2=8" in lines(cases(more=f"  P: {{{use}}}"))


def test_a_figure_of_this_students_answer_is_kept():
    assert isinstance(worked_steps(cases(f", figure: {PLOT}"), "en")[-1].blocks[-1], Figure)


def test_cells_of_two_rows_are_told_apart():
    asked = question(
        STEAM + ROWS + "steps: {w: {formula: b.v * (a.P - b.P), unit: kJ, points: 1}}", "T {{ a }} {{ b }}"
    )
    assert lines(asked)[-1].startswith("w=v·(P_high−P_low)=")
    assert not givens_paragraph(asked.variant, "en")


@pytest.mark.parametrize(
    ("symbol", "sub", "sup"),
    [("s^2", None, "2"), ("s^2_{n-1}", "n-1", "2"), ("$s_x^{2}$", "x", "2"), ("s^*", None, "*")],
)
def test_a_caret_raises_part_of_a_symbol(symbol, sub, sup):
    assert symbol_math(parse_symbol(symbol)) == m.Scripts(m.Letters("s"), sub and m.Upright(sub), m.Upright(sup))


def test_a_drawing_raises_the_power_of_a_symbol():
    assert lettering.plain(lettering.runs(parse_symbol("s^2"), "en")) == "s²"


def test_a_derivative_lowers_the_power():
    steps = "steps: {g: {formula: 'diff(a * x^n, x)', symbolic: true, points: 1}}"
    assert lines(question("variables: {x: 1..2}\ngiven: {a: 3, n: 4}\n" + steps))[0].endswith("=a·n·x^n−1")


def test_a_name_that_equals_a_number_is_stated_once():
    options = "[{text: none, when: n == 0}, {text: some, when: n > 0}]"
    assert lines(question(f"given: {{n: 0}}\nsteps: {{c: {{points: 1, choice: {options}}}}}"))[0] == "n=0"


def test_a_drawing_has_its_condition_without_the_arithmetic():
    ground = PLOT.replace("[{points: [[U, I]]}]", "[]")
    step = f"formula: '[3, 4]', where: 'norm(A) <= 6 and A[1] > 1', draw: point, draw_on: {ground}, points: 1"
    assert lines(question(f"steps: {{A: {{{step}}}}}"))[-2:] == ["|A|≤6 and A_1>1", "Figure"]


@pytest.mark.parametrize(
    ("size", "formula", "is_listed"), [(20, "2", False), (20, "mean(d)", True), (200, "mean(d)", False)]
)
def test_plotted_data_is_listed_only_to_calculate_with(size, formula, is_listed):
    asked = question(
        f"given: {{d: {{data: 1..99, size: {size}}}}}\nfigure: {{plot: [{{histogram: d}}], x: {{name: x}}}}\n"
        f"steps: {{y: {{formula: {formula}, points: 1}}}}"
    )
    assert bool(givens_paragraph(asked.variant, "en")) == is_listed


def test_a_steps_text_comes_before_its_label():
    steps = worked_steps(question("steps: {y: {text: Earlier, label: Later, formula: 2, points: 1}}"), "en")
    for source in (typst_source(Document("T", "en", steps)).decode(), page_blocks(steps, "en")):
        assert source.index("Earlier") < source.index("Later")


@pytest.mark.parametrize(("label", "printed"), [("Find the product.", "Find the product."), ("Product", "Product C")])
def test_no_symbol_follows_a_sentence(label, printed):
    asked = question(f"steps: {{C: {{label: {label}, formula: '[1, 2]', points: 1}}}}")
    assert flat(m.Run(framed(answer_box(asked.answers[0], "en"), asked).label)) == printed


def test_a_matrix_in_a_line_has_its_full_size():
    asked = question("given: {A: {matrix: [[1, 2], [3, 4]]}}\nsteps: {y: {formula: det(A), points: 1}}", "T {{ A }}")
    assert b"tall($display(" in typst_source(Document("T", "en", problem_blocks(asked.variant, "en")))


@pytest.mark.parametrize(
    ("keys", "printed"),
    [
        ("formula: 62 / 7, where: s > 8.8571", "8.85714"),
        ("formula: 1 / 3, where: s > 0.3333333", "0.33333333"),
        ("formula: 2 / 3, where: s <= 0.66668", "0.66667"),
        ("formula: 62 / 7, where: s > 8", "8.857"),
        ("formula: '[1 / 3, 1]', where: 's[1] > 0.3333333'", "(0.33333333, 1)"),
    ],
)
def test_the_printed_example_of_a_free_choice_meets_its_condition(keys, printed):
    asked = question(f"steps: {{s: {{{keys}, points: 1}}}}")
    variant = asked.variant
    assert value_text(variant, "s", "en") == printed
    for typed in (printed, key_text(variant, asked.answers[0].step, "en")):
        assert [(mark.points, mark.review) for mark in marks_of(variant, typed)] == [(1, "")]


@pytest.mark.parametrize(("label", "has_room"), [("$\\frac{dy}{dx}$", True), ("$y_1$", False)])
def test_a_note_keeps_clear_of_a_fraction_in_its_label(label, has_room):
    (slot,) = question(f"steps: {{s: {{label: '{label}', formula: 2, points: 1}}}}").answers
    assert (b"tall:true" in typst_source(Document("T", "en", (answer_box(slot, "en"),)))) == has_room
