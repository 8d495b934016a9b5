"""Options, lists and their plots as a careless author writes them: the result is right, or there is a warning."""

import pytest
from course_files import write
from marked_exams import issue
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.figures.graph import Scale, draw_box_plots
from examsmith.figures.surface import Surface
from examsmith.output.documents import plots
from examsmith.output.documents.statements import statement_blocks
from examsmith.problem_templates.sampling import draw_variant
from examsmith.solver.quartiles import Rule


def problem(given, *steps, more=""):
    lines = "".join(f"  {step}\n" for step in steps)
    return f"format: 2\ntitle: T\ntext: '{{{{ x }}}}'\ngiven: {{{given}}}\nsteps:\n{lines}{more}"


def warnings(tmp_path, text):
    (report,) = examsmith.check(write(tmp_path / "p.yaml", text), draws=12, jobs=1)
    return " ".join(report.warnings)


@pytest.mark.parametrize(
    ("asked", "said", "is_said"),
    [
        ("show: 3, choice: [{text: Brass, correct: true}, Oak, Brass, Glass]", "listed twice", True),
        ("tick_all: [{text: Brass, correct: true}, Oak, Oak]", "listed twice", True),
        ("tick_all: [{text: mN, correct: true}, MN]", "listed twice", False),
        ("choice: [{text: Large, correct: true, when: x > 5}, {text: Small, when: x <= 5}]", "only `when`", True),
    ],
)
def test_options_that_mean_two_things(tmp_path, asked, said, is_said):
    assert (said in warnings(tmp_path, problem("x: 1..9", f"c: {{label: L, points: 1, {asked}}}"))) is is_said


def test_rekey_takes_a_corrected_option_but_not_a_list_in_another_order(tmp_path):
    def rekey(options):
        write(tmp_path / "problem.yaml", text.replace("{text: Oak, correct: true}, Brass", options))
        return examsmith.rekey(folder, tmp_path / "exam.yaml", pdf=False)

    text = problem("x: 1..9", "c: {label: A metal, points: 1, choice: [{text: Oak, correct: true}, Brass]}")
    folder = issue(tmp_path, text)
    with pytest.raises(InputError, match="changed places"):
        rekey("{text: Brass, correct: true}, Oak")
    assert rekey("Oak wood, {text: Brass, correct: true}").keys_changed == 1


@pytest.mark.parametrize(("line", "is_said"), [("500 + 0.02 * x", True), ("5 + 2 * x", False), ("2 * x", False)])
def test_a_coefficient_that_is_hardly_marked(tmp_path, line, is_said):
    text = problem("x: {data: 1..99, size: 5}", f'b: {{formula: "fit({line}, x)", points: 1}}')
    assert ("so small beside the others" in warnings(tmp_path, text)) is is_said


def test_a_list_whose_box_gives_a_count_away(tmp_path):
    steps = 'k: {formula: "count(x > mean(x))", points: 1}', 'above: {formula: "x[x > mean(x)]", points: 1}'
    assert "the answer to k" in warnings(tmp_path, problem("x: {data: 1..99, size: 9}", *steps))


@pytest.mark.parametrize(
    "text",
    [
        "{{ x.table }} {{ y.row }} Find $|m|$.",
        r"{{ x.table }}\n{{ y.row }}\nFind m.",
        r"{{ x.table }}\n{% if true %}\n{{ y.row }}\n{% endif %}\nFind m.",
        r"| No | 1 |\n|--|--|\n{{ x.row }} {{ y.row }} Find m.",
    ],
)
def test_no_row_and_no_sentence_is_lost_beside_a_table(text):
    written = problem("x: {data: [1, 2]}, y: {data: [7, 8, 9]}", "m: {formula: mean(y)}")
    variant = draw_variant(loaded(written.replace("'{{ x }}'", f'"{text}"')), "")
    table, sentence = statement_blocks(variant.problem.text, variant, "en")
    assert [["".join(cell) for cell in row[1:]] for row in table.rows] == [["1", "2", ""], ["7", "8", "9"]]
    assert sentence.content[0].startswith("Find")


def test_a_tiny_coefficient_of_a_large_x_is_kept():
    step = 'b: {formula: "fit(100 + 1e-15 * x^3, x, x^2, x^3)"}'
    variant = draw_variant(loaded(problem("x: {data: [1e5, 2e5, 3e5, 4e5, 5e5, 6e5]}", step)), "")
    assert variant.values["b"].entries == pytest.approx((100, 0, 0, 1e-15), rel=1e-9, abs=0)


def test_a_fit_with_too_few_points_says_so():
    with pytest.raises(InputError, match="too few points"):
        draw_variant(loaded(problem("x: {data: [1, 2]}", 'b: {formula: "fit(x, x, x^2)"}')), "")


@pytest.mark.parametrize("end", ["to: 39.5,", ""])
def test_a_histograms_classes_start_where_the_author_says(monkeypatch, end):
    figure = f"figure: {{plot: [{{histogram: x}}], x: {{name: x, from: 9.5, {end} step: 10}}}}"
    text = problem("x: {data: [10, 12, 19.7, 20, 21, 29.6, 35]}", "m: {formula: mean(x)}", more=figure)
    variant = draw_variant(loaded(text), "")
    drawn = []
    monkeypatch.setattr(plots, "draw_graph", lambda _surface, *arguments, **_options: drawn.extend(arguments))
    plots.draw_curves(Surface("en"), variant.problem.figure, variant)
    x, y, (bars,) = drawn
    assert [value for value, _is_numbered in x.lines(12)] == [9.5, 19.5, 29.5, 39.5]
    assert [(min(bar)[0], *max(bar)) for bar in bars.pieces] == [(9.5, 19.5, 2), (19.5, 29.5, 3), (29.5, 39.5, 2)]
    assert y.step == 1


def test_equal_outliers_can_be_counted(monkeypatch):
    dots = []
    monkeypatch.setattr(Surface, "disc", lambda _surface, centre, _radius: dots.append(centre))
    data = [*range(10, 22), 90, 90, 90.1]
    draw_box_plots(Surface("en"), Scale("x", 10, 0, 10), [("A", data, Rule.INCLUSIVE)])
    assert len({up for _across, up in dots}) == 3
