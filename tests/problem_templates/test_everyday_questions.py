"""What authors of other subjects reach for: code, hidden givens, rows compared, quartiles, grids and strict ticks."""

import pytest
from course_files import problem_from
from written_problems import key_of, loaded, problem_text

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.document import Figure, Listing
from examsmith.output.documents.questions import answer_box, problem_blocks
from examsmith.output.documents.solutions import givens_paragraph, working_blocks
from examsmith.output.mathematics import Math
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings
from examsmith.web.exam.answering import longest

BY_HAND = "c: {manual: true, points: 1}"
TICKS = "{text: Steel, correct: true, pinned: true}, {text: Brass, correct: true, pinned: true}, Oak"


def written(given="n: 4", text="T", steps=BY_HAND, more=""):
    return f"format: 2\ntitle: T\ntext: {text}\ngiven: {{{given}}}\nsteps: {{{steps}}}\n{more}"


def drawn(files=None, seed="", **parts):
    return draw_variant(loaded(written(**parts), files), seed)


def checked(tmp_path, **parts):
    (tmp_path / "p.yaml").write_text(written(**parts), encoding="utf-8")
    (report,) = examsmith.check(tmp_path / "p.yaml", draws=30)
    return report


def test_a_value_in_code_stays_on_its_line():
    variant = drawn(text=r'"```\nfor i in range({{ n }}):\n    print(i + {{ n }})\n```"')
    assert problem_blocks(variant, "en") == (Listing(("for i in range(4):", "    print(i + 4)")),)


def test_a_drawn_phrase_is_typeset_like_any_text():
    (paragraph,) = problem_blocks(drawn(given="w: {words: {a: the *total* current $I_T$}}", text="Find {{ w }}."), "en")
    assert any(isinstance(part, Math) for part in paragraph.content)
    assert not set("$*") & set(plain_line(paragraph.content))


def test_a_rubric_prints_values():
    variant = drawn(steps='c: {manual: true, points: 1, rubric: "It has {{ n }} arrows."}')
    assert plain_line(working_blocks(variant, variant.problem.steps["c"], "en")[-1].content) == "It has 4 arrows."


def test_a_picture_in_the_text_gets_a_warning():
    (warning,) = problem_warnings(loaded(written(steps="c: {manual: true, points: 1, text: '![a rod](rod.png)'}")))
    assert "Use `figure`" in warning


def test_an_empty_grid_needs_its_ends():
    grid = "figure: {plot: [], x: {name: x, from: 0, to: 8}, y: {name: y, from: -2, to: 2}}"
    assert any(isinstance(block, Figure) for block in problem_blocks(drawn(more=grid), "en"))
    with pytest.raises(InputError, match="empty grid"):
        drawn(more=grid.replace(", to: 2", ""))


def test_a_hidden_given_need_not_be_printed(tmp_path):
    parts = {"text": "The area is {{ A }}.", "steps": "side: {formula: a, points: 1}"}
    given = "a: {value: 2..90, hidden: true}, A: {formula: a^2}"
    assert checked(tmp_path, given=given, **parts).faults == ()
    assert plain_line(givens_paragraph(drawn(given=given, **parts), "en")[0].content).count("=") == 1
    (fault,) = checked(tmp_path, given=given.replace("true", "false"), **parts).faults
    assert "hidden: true" in fault


def test_a_printed_list_shows_its_own_size(tmp_path):
    parts = {"given": "n: 4..9, x: {data: 1..9, size: n}", "steps": "m: {formula: sum(x) / n, points: 1}"}
    assert checked(tmp_path, text="The values are {{ x }}.", **parts).faults == ()


def test_two_drawn_rows_can_be_compared():
    parts = {
        "files": {"parts.csv": "name,metal\nbolt,steel\nnut,steel\nbush,bronze\n"},
        "given": "a: {table: parts}, b: {table: parts}",
        "steps": "c: {formula: a.metal == b.metal, points: 1}",
        "more": "tables: [parts.csv]\nrequire: [a != b]",
    }
    variants = [drawn(seed=str(seed), **parts) for seed in range(12)]
    for variant in variants:
        names = {variant.plain("a"), variant.plain("b")}
        assert len(names) == 2 and variant.values["c"] == ("bush" not in names)
        working_blocks(variant, variant.problem.steps["c"], "en")
    assert {variant.values["c"] for variant in variants} == {True, False}


def test_a_draw_without_a_right_tick_is_drawn_again(tmp_path):
    steps = "c: {points: 1, tick_all: [{text: Above two, when: n > 2.5}, {text: Above five, when: n > 5.5}]}"
    report = checked(tmp_path, given="n: 1..7", text="It is {{ n }}.", steps=steps)
    assert report.faults == ()
    assert checked(tmp_path, given="n: 1..2", text="It is {{ n }}.", steps=steps).faults


@pytest.mark.parametrize(("typed", "points"), [("B, A", 2), ("A", 0), ("A B C", 0)])
def test_all_or_nothing(typed, points):
    question = PaperQuestion.alone(drawn(steps=f"c: {{points: 2, all_or_nothing: true, tick_all: [{TICKS}]}}"))
    (slot,) = question.answers
    assert mark_questions([question], {slot.name: typed}, Marking(), "en")[0].points == points
    assert "whole right set" in answer_box(slot, "en").note


def test_a_pool_may_have_more_options_than_there_are_letters(tmp_path):
    options = ", ".join(f"{{text: Number {k}, when: n == {k}}}" for k in range(1, 41))
    parts = {"given": "n: 30..40", "text": "Find {{ n }}.", "steps": f"c: {{points: 1, show: 4, choice: [{options}]}}"}
    assert checked(tmp_path, **parts).faults == ()
    variant = drawn(**parts)
    printed = [plain_line(says) for _letter, says in answer_box(PaperQuestion.alone(variant).answers[0], "en").options]
    assert len(printed) == 4 and f"Number {variant.plain('n')}" in printed
    with pytest.raises(InputError, match="from 2 to 26"):
        drawn(**parts | {"steps": parts["steps"].replace("show: 4", "show: 27")})


def test_a_function_is_checked_in_whichever_case_it_is_asked(tmp_path):
    function = "formula: n * x, symbolic: true, points: 1, mistakes: [{formula: x * n, hint: H}]"
    steps = ", ".join(f"{name}: {{{function}, ask_if: w == '{name}'}}" for name in "fg")
    report = checked(
        tmp_path,
        given="n: 2..9, w: {words: {f: f, g: g}}",
        text="It is {{ n }}.",
        steps=steps,
        more="variables: {x: 0..1}",
    )
    assert sum("never be told from the key" in fault for fault in report.faults) == 2


def test_manual_true_is_no_rubric_however_it_is_spelt():
    assert not drawn(steps="c: {manual: True, points: 1}").problem.steps["c"].rubric


def test_a_question_without_givens_is_not_told_to_widen_them(tmp_path):
    report = checked(tmp_path, given="", steps="c: {label: Steel rusts., true_or_false: true, points: 1}")
    assert not any("variants" in warning or "widen" in warning for warning in report.warnings)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("quantile(x, 0.25)", "mm", 3.5),  # three quarters of the way from the second value to the third
        ("quantile(x, 0.75) - quantile(x, 0.25)", "mm", 5.75),
        ("quantile(T, 0.5)", "K", 293.15),
        ("max(normal_quantile(u))", "", 1.95996),
        ("min(t_cdf(0 * u, 5))", "", 0.5),
        ("erf(0.5)", "", 0.5205),
        ("factorial(10) / (factorial(3) * factorial(7))", "", 120),
        ("128[floz]", "L", 3.78541),
    ],
)
def test_functions_of_statistics(formula, unit, expected):
    givens = "x: {data: [1, 2, 4, 7, 8, 9, 10, 12], unit: mm}, T: {data: [10, 30], unit: degC}, u: {data: [0.5, 0.975]}"
    assert key_of(loaded(problem_text(givens, f"y = {formula}", unit))) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("formula", ["quantile(x, 25)", "quantile(x, x)", "quantile(2, 0.5)", "factorial(2.5)"])
def test_arguments_that_make_no_sense_are_refused(formula):
    with pytest.raises(InputError):
        key_of(loaded(problem_text("x: {data: [0.1, 0.2]}", f"y = {formula}")))


def test_the_field_for_a_matrix_holds_all_its_entries(tmp_path):
    text = written(given="A: {matrix: 1..9 + 1..9j, size: [5, 5]}", steps="B: {formula: A / 7, points: 1}")
    (slot,) = PaperQuestion.alone(draw_variant(problem_from(tmp_path, text), "")).answers
    assert longest(slot) >= 25 * len("0.142857143 + 0.142857143j; ")


def test_a_refused_formula_is_not_advised_as_its_own_correction():
    with pytest.raises(InputError) as refusal:
        drawn(steps='r: {formula: "[[x, n * x]]"}', more="variables: {x: 0..1}")
    assert refusal.value.mend == "Write a step for each component."
