"""Lists in labels, rows without a table, indented code, and what rekey and a bank must not pass over."""

import pytest
from course_files import write, write_exam, write_roster
from typed_answers import marks_of, question_of

import examsmith
from examsmith import export
from examsmith.output.documents.questions import answer_box, problem_blocks
from examsmith.output.plain_text import plain_line
from examsmith.output.render.html import HtmlWriter


def written(step, text="T"):
    given = "{x: {data: [4, 5, 9]}, y: {data: [6, 7, 8]}}"
    return f"format: 2\ntitle: T\ngiven: {given}\ntext: '{text}'\nsteps: {{c: {{points: 1, {step}}}}}\n"


def test_a_table_in_a_line_is_a_plain_list():
    text = written("label: 'Of {{ x.table }}', pinned: true, choice: [{text: '{{ y.row }}', correct: true}, b]")
    box = answer_box(question_of(text).answers[0], "en")
    assert (plain_line(box.label), plain_line(box.options[0][1])) == ("Of 4, 5, 9", "6, 7, 8")
    assert marks_of(text, "A")[0].points == 1


def test_a_row_without_a_table_starts_one():
    question = question_of(written("formula: sum(x)", "See {{ x.row }} {{ y.row }} and add."))
    before, table, after = problem_blocks(question.variant, "en")
    assert (before.content, after.content) == (("See",), ("and add.",))
    cells = [[plain_line(cell) for cell in row[1:]] for row in (table.header, *table.rows)]
    assert cells == [list("123"), list("459"), list("678")]


def test_code_in_an_option_keeps_its_indentation():
    box = answer_box(question_of(written("order: ['`if a:`', '`    b = 1`']")).answers[0], "en")
    assert "<code>" + "\u00a0" * 4 + "b = 1</code>" in HtmlWriter().line(box.label)


@pytest.mark.parametrize("bank", [export.moodle, export.canvas])
def test_a_bank_says_that_it_knows_one_rule_for_quartiles(tmp_path, bank):
    def notices(formula):
        path = write(tmp_path / "p.yaml", written(f'formula: "{formula}"'))
        return " ".join(bank(path, tmp_path / "bank", count=1).notices)

    assert "rule for quartiles" in notices("quantile(x, 0.25)")
    assert "quartiles" not in notices("mean(x)")


TICKS = "tick_all: [{text: p, correct: true}, q, r]"


@pytest.mark.parametrize(
    ("before", "after", "settings", "said"),
    [
        (TICKS, TICKS + ", partial: net", {}, "p.c: the papers say “tick all that apply; wrong ticks count"),
        ("formula: sum(x)", "formula: sum(x), tolerance: 1%", {}, "now follow “tolerance ±1%”"),
        ("formula: x", "formula: x, all_or_nothing: true", {}, "all must be right"),
        ("formula: sum(x)", "formula: sum(x)", {"follow_through": 0}, "still earn points.”, but"),
        ("formula: sum(x)", "formula: sum(y)", {}, ""),
    ],
)
def test_rekey_names_each_printed_rule_that_changes(tmp_path, before, after, settings, said):
    write(tmp_path / "p.yaml", written(before))
    exam = write_exam(tmp_path, ["p.yaml"], language="en")
    examsmith.generate(exam, write_roster(tmp_path, 2), output=tmp_path / "out", pdf=False, jobs=1)
    write(tmp_path / "p.yaml", written(after))
    exam = write_exam(tmp_path, ["p.yaml"], language="en", **settings)
    notices = examsmith.rekey(tmp_path / "out", exam, pdf=False, jobs=1).notices
    assert [said in each for each in notices if "the papers say" in each] == [True] * bool(said)


@pytest.mark.parametrize(("rows", "is_said"), [("A,5\\nB,7", True), ("A,4", True), ("A,4\\nB,7\\nC,9", False)])
def test_rekey_names_a_printed_table_whose_cells_change(tmp_path, rows, is_said):
    def exam_with(rows):
        table = f'tables: [{{name: walls, csv: "name,s [mm]\\n{rows}"}}]'
        step = "steps: {w: {select: walls, where: s >= 3 * u, points: 1}}"
        write(tmp_path / "p.yaml", f"format: 2\ntitle: T\ngiven: {{u: 1 mm}}\ntext: '{{{{ u }}}}'\n{table}\n{step}\n")
        return write_exam(tmp_path, ["p.yaml"], language="en")

    examsmith.generate(exam_with("A,4\\nB,7"), write_roster(tmp_path, 2), output=tmp_path / "out", pdf=False, jobs=1)
    notices = examsmith.rekey(tmp_path / "out", exam_with(rows), pdf=False, jobs=1).notices
    assert any("The table walls is not what" in each for each in notices) == is_said
