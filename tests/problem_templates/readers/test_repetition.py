"""`repeat`: what it writes out, and what it refuses."""

from pathlib import Path
from textwrap import dedent

import pytest
from course_files import problem_from, write

from examsmith.errors import InputError
from examsmith.generator.exam_reader import read_exam
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.readers.repetition import Repetition
from examsmith.problem_templates.readers.yaml_file import parse_yaml
from examsmith.problem_templates.sampling import draw_variant
from examsmith.web.desk.authoring.yaml_edits import plain, read_plain

SHAFT = (Path(__file__).parents[3] / "examples/problems/stepped-shaft.yaml").read_text(encoding="utf-8")


def written_out(text, repeat):
    root = parse_yaml(dedent(text), "p.yaml")
    return plain(Repetition(parse_yaml(repeat, "p.yaml")).written_out(root))


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("formula: a_<i> + ...", "formula: a_1 + a_2"),
        ("formula: b + a_<i>*c/(d - e_<i>) + … > 0", "formula: b + a_1*c/(d - e_1) + a_2*c/(d - e_2) > 0"),
        ("formula: F - (1e+3*a_<i+1> + ...)", "formula: F - (1e+3*a_2 + 1e+3*a_3)"),
        ("formula: a_<i>^-1 + ...", "formula: a_1^-1 + a_2^-1"),
        ("formula: max(0, a_<i> - min(b, c), ...)", "formula: max(0, a_1 - min(b, c), a_2 - min(b, c))"),
        ("formula: if(x<y, a_<i> + ..., 0)", "formula: if(x<y, a_1 + a_2, 0)"),
        ("figure: f(lengths=[L_<i>, ...], n=2)", "figure: f(lengths=[L_1, L_2], n=2)"),
        ("tolerance: max(a_<i>, ...) / 20", "tolerance: max(a_1, a_2) / 20"),
        ("equations: [R = F_<i> + ...]", "equations: [R = F_1 + F_2]"),
        ("require: a_<i> > 0", "require: [a_1 > 0, a_2 > 0]"),
        ("plot: [{arrow: [[0, 0], [x_<i>, 1]]}]", "plot: [{arrow: [[0, 0], [x_1, 1]]}, {arrow: [[0, 0], [x_2, 1]]}]"),
        ("plot: [{line: [[0, 0], [x_<i>, 1], ...]}]", "plot: [{line: [[0, 0], [x_1, 1], [x_2, 1]]}]"),
        ("order: [{text: All, value: a_<i> + ...}]", "order: [{text: All, value: a_1 + a_2}]"),
        ("{a_<i>: x, choice: {x: '1, 2, ...'}}", "{a_1: x, a_2: x, choice: {x: '1, 2, ...'}}"),
        ("text: '- $F_<i>^<i+9> = {{ F_<i> }}$'", 'text: "- $F_{1}^{10} = {{ F_1 }}$\\n- $F_{2}^{11} = {{ F_2 }}$"'),
        ("text: '- $a$, F_<i>, $b$'", 'text: "- $a$, F_1, $b$\\n- $a$, F_2, $b$"'),
        ("choice: [Bar <i>, ...]", "choice: [Bar 1, Bar 2]"),
        ('text: "So ...\\n- bar <i>\\n<br>"', 'text: "So ...\\n- bar 1\\n- bar 2\\n<br>"'),
        ('text: "| n |\\n|---|\\n| <i> |"', 'text: "| n |\\n|---|\\n| 1 |\\n| 2 |"'),
    ],
)
def test_is_written_out(short, long):
    assert written_out(short, "i: 1..2") == read_plain(long)


def test_neighbouring_keys_repeat_together_and_two_indices_give_every_pair():
    found = written_out("{a_<i>: x, b_<i><S>: y<S><i>, c_<i>: x, d: x, e_<i>: x}", "{i: 1..2, S: [A, B]}")
    assert " ".join(found) == "a_1 b_1A b_1B c_1 a_2 b_2A b_2B c_2 d e_1 e_2"
    assert found["b_2A"] == "yA2"


def test_dots_repeat_only_the_index_that_is_still_open():
    found = written_out("r_<i>: {formula: k_<i><j> + ...}", "{i: 1..2, j: [x, y]}")
    assert found == {"r_1": {"formula": "k_1x + k_1y"}, "r_2": {"formula": "k_2x + k_2y"}}


@pytest.mark.parametrize(
    ("text", "repeat", "message"),
    [
        ("a: {formula: b_<i>}", "i: 1..2", "line 1, a.formula: nothing here repeats for <i>"),
        ("text: Bar <i>", "i: 1..2", "nothing here repeats"),
        ('text: "| <i> |\\n|---|"', "i: 1..2", "nothing here repeats"),
        ("{a_<i>: x, b_<k>: x}", "i: 1..2", "<k> is not an index"),
        ("a_<i>: {text: $b_<2*i>$}", "i: 1..2", r"<2\*i> is not an index"),
        ("a_<i>: x", "{i: 1..2, j: 1..2}", "the index j is never used"),
        ("a_2: x\na_<i>: x", "i: 1..2", r"line 2, a_<i> \(i = 2\): 'a_2' is written twice"),
        ("a_<i><j>: x", "{i: [1, 11], j: [1, 11]}", "'a_111' is written twice"),
        ("a_<i>: b_<i-1>", "i: 0..2", r"\(i = 0\): <i-1> must be a whole number"),
        ("a_<i>: b_<i+1>", "i: [A, B]", "must be a whole number"),
        ("formula: F - a_<i> + ...", "i: 1..2", "minus sign"),
        ("formula: a_<i> + ... + a_2", "i: 1..2", "must end its sum"),
        ("formula: max(a_<i>, ..., a_2)", "i: 1..2", "must end its sum"),
        ("formula: a_1 + ... + a_2", "i: 1..2", "For all of them, write a_<i> "),
        ("formula: a_<i> * ...", "i: 1..2", "goes after a comma or a plus"),
        ("formula: a_<i> + b_<i> + ...", "i: 1..2", "nothing here repeats"),
        ("T_<i>: {formula: M_<i> + ...}", "i: 1..2", "no index of its own"),
        ("require: a_<i> + b_<i> + ... > 0", "i: 1..2", "no index of its own"),
        ("a_<i>: {formula: 2<i> * b_1<i>}", "i: 1..2", "'2<i>' would join"),
        ("a_<i>: {label: <i>not</i> safe}", "i: 1..2", "</i> is not an index"),
        ("a_<i>: x", "i: 3..1", "rising range"),
        ("a_<i>: x", "i: [-1, 1]", "rising range"),
        ("a_<i>: x", "i: [A, A]", "a value twice"),
        ("a_<i>: x", "i: 1..999999999", "may have 300 values"),
        ("a_<i>: {b_<j>: [c_<k>]}", "{i: 1..300, j: 1..300, k: 1..300}", "more than 50000 parts"),
        ("formula: a_<i><j><k> + ...", "{i: 1..300, j: 1..300, k: 1..300}", "more than 50000 parts"),
    ],
)
def test_is_refused(text, repeat, message):
    with pytest.raises(InputError, match=message):
        written_out(text, repeat)


def test_an_error_names_the_real_line_and_the_value_of_the_index(tmp_path):
    line = SHAFT.splitlines().index("  J_<i>: {formula: pi * d_<i>^4 / 32, unit: mm^4}") + 1
    with pytest.raises(InputError, match=rf"line {line}, steps.J_<i>.formula \(i = 3\): unknown name 'd_4'"):
        problem_from(tmp_path, SHAFT.replace("d_<i>^4", "d_<i+1>^4"))


@pytest.mark.parametrize(("line", "message"), [("format: 2\n", "needs format 2"), ("repeat:", "Declare it")])
def test_needs_its_lines(tmp_path, line, message):
    with pytest.raises(InputError, match=message):
        problem_from(tmp_path, SHAFT.replace(line, "#" * line.endswith(":")))


def test_draws_as_the_file_that_is_written_out(tmp_path):
    text = "format: 2\ntitle: T\ntext: T\n{}\nsteps: {{s: {{formula: {}}}}}"
    short = problem_from(tmp_path, text.format("repeat: {i: 1..2}\ngiven: {a_<i>: 1..999}", "a_<i> + ..."))
    long = problem_from(tmp_path, text.format("given: {a_1: 1..999, a_2: 1..999}", "a_1 + a_2"))
    assert draw_variant(short, "1").values == draw_variant(long, "1").values


def test_an_exam_changes_all_copies_or_one(tmp_path):
    write(tmp_path / "shaft.yaml", SHAFT)
    question = "{problem: shaft, given: {L_2: 70 mm, L_<i>: <i>00 mm}}"
    write(tmp_path / "exam.yaml", f"title: T\nseed: s\nquestions: [{question}]")
    givens = draw_variant(read_exam(Bundle(tmp_path), "exam.yaml").questions[0].problems[0], "1").givens
    assert [givens[name] for name in ("L_1", "L_2", "L_3")] == [100, 70, 300]
