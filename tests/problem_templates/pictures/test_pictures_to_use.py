"""Pictures as options, figures to draw on, histograms, box plots and long tables of data."""

import pytest
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.figures.graph import Scale, draw_box_plots, histogram_bars
from examsmith.figures.surface import Surface
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.output.document import Figure, Table
from examsmith.output.documents.paper import paper_document
from examsmith.output.documents.questions import answer_box, problem_blocks
from examsmith.output.documents.statements import statement_blocks
from examsmith.output.documents.tables import table_block, tables_of
from examsmith.output.plain_text import plain_line
from examsmith.output.render.images import size_mm
from examsmith.output.render.typst_source import typst_source
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings
from examsmith.scanning.readings import box_forms
from examsmith.solver.quartiles import Rule

SVG = {"gear.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><circle r="4"/></svg>'}
GRID = "{plot: [{points: [[n, 1]], label: P}], x: {name: x, from: 0, to: 8}, y: {name: y, from: 0, to: 4}}"


def drawn(step="manual: true", given="n: 4", text="T", more=""):
    written = f"format: 2\ntitle: T\ntext: {text}\ngiven: {{{given}}}\nsteps: {{c: {{points: 1, {step}}}}}\n{more}"
    return draw_variant(loaded(written, SVG), "")


def box_of(variant):
    return answer_box(PaperQuestion.alone(variant).answers[0], "en")


def test_an_option_may_be_a_picture_whose_file_is_not_named():
    variant = drawn("choice: [{text: '![](gear.svg){width=3cm}', correct: true, pinned: true}, None]")
    (figure,) = box_of(variant).options[0][1]
    assert (size_mm(figure), figure.description) == ((30, 15), "picture")
    assert not problem_warnings(variant.problem)


@pytest.mark.parametrize(
    ("given", "gap"), [("g: {table: parts}", "g.picture"), ("g: {words: {gear: '![a gear](gear.svg)'}}", "g")]
)
def test_a_cell_or_a_word_may_be_a_picture(given, gap):
    written = f"format: 2\ntitle: T\ntext: 'See {{{{ {gap} }}}}'\ntables: [{{file: parts.csv, print: false}}]\n"
    written += f"given: {{{given}}}\nsteps: {{c: {{points: 1, manual: true}}}}"
    files = {**SVG, "parts.csv": "name,picture\ngear,![a gear](gear.svg)\n"}
    problem = loaded(written, files)
    assert not problem_warnings(problem)
    printed = loaded(written.replace("false", "true"), files)
    ((table, pictures),) = tables_of([printed]).items()
    assert [part.description for part in table_block(table, "en", pictures).rows[0][1]] == ["a gear"]
    assert not problem_warnings(printed)
    missing = {**files, "parts.csv": "name,picture\ngear,![a gear](lost.svg)\n"}
    assert "prints as its link" in problem_warnings(loaded(written.replace("false", "true"), missing))[0]
    (paragraph,) = problem_blocks(draw_variant(problem, ""), "en")
    assert [part.description for part in paragraph.content if isinstance(part, Figure)] == ["a gear"]


def test_the_row_that_a_step_selects_may_have_a_picture():
    written = "format: 2\ntitle: T\ntext: T\ntables: [{file: parts.csv, print: false}]\n"
    written += "steps: {s: {select: parts, where: z > 1}}\nconclusion: 'Take {{ s.picture }}'"
    variant = draw_variant(loaded(written, {**SVG, "parts.csv": "name,z,picture\ngear,20,![a gear](gear.svg)\n"}), "")
    (paragraph,) = statement_blocks(variant.problem.conclusion, variant, "en")
    assert [part.description for part in paragraph.content if isinstance(part, Figure)] == ["a gear"]


def test_a_loop_prints_the_entries_of_a_list():
    variant = drawn(given="x: {data: [1, 0, 12], unit: m}", text="'{% for a in x %}{{ a.number }};{% endfor %}'")
    assert plain_line(problem_blocks(variant, "en")[0].content) == "1;0;12;"


def test_a_plot_takes_a_vector_as_a_point_and_a_box_with_hinges():
    plots = (
        "[{plot: [{arrow: [[0, 0], F]}], x: {name: x}, y: {name: y}}, {plot: [{box: d, hinges: true}], x: {name: d}}]"
    )
    variant = drawn(given="F: {vector: [3, 4]}, d: {data: [1, 2, 4, 8]}", more=f"figure: {plots}")
    arrow, box = (plot.curves[0] for plot, _when in variant.problem.figure.cases)
    assert [coordinate.evaluate(variant.values) for coordinate in arrow.points[1]] == [3, 4]
    assert box.quartile_rule is Rule.HINGES


def test_code_that_looks_like_a_picture_stays_code():
    (paragraph,) = problem_blocks(drawn(text="'Type `![a](b.png)` there.'"), "en")
    assert plain_line(paragraph.content) == "Type ![a](b.png) there."


def test_a_table_without_headings_has_no_header_row():
    (table,) = problem_blocks(drawn(text=r'"| | |\n|-|-|\n| ![](gear.svg) | 2 |"'), "en")
    assert table.header == () and isinstance(table.rows[0][0][0], Figure)


def test_long_rows_of_data_stay_under_their_numbers():
    variant = drawn(given="x: {data: 1..9, size: 15}, y: {formula: 10 * x}", text=r'"{{ x.table }}\n{{ y.row }}"')
    tables = problem_blocks(variant, "en")
    assert all(isinstance(table, Table) for table in tables)
    index, x, y = (
        [float(plain_line(cell)) for table in tables for cell in (table.header, *table.rows)[n][1:]] for n in range(3)
    )
    assert (len(tables), index, y) == (2, list(range(1, 16)), [10 * each for each in x])


@pytest.mark.parametrize(
    ("table", "length"), [("{{ x.table }}", 5), ("{{ x.table }}", 14), (r"| | a | b |\n|-|-|-|", 5), (r"a|b\n-|-", 5)]
)
def test_a_row_longer_than_its_table_widens_it(table, length):
    given = f"x: {{data: 1..9, size: 3}}, y: {{data: 1..9, size: {length}}}"
    variant = drawn(given=given, text=f'"{table}\\n{{{{ y.row }}}}"')
    cells = [cell for each in problem_blocks(variant, "en") for cell in each.rows[-1][1:]]
    assert [float(plain_line(cell)) for cell in cells] == list(variant.values["y"].entries)


def test_a_row_too_long_for_the_page_is_refused():
    with pytest.raises(InputError, match="longer than its table"):
        problem_blocks(drawn(given="y: {data: 1..9, size: 14}", text=r'"| | a |\n|-|-|\n{{ y.row }}"'), "en")


def test_the_frame_holds_its_figure_and_the_key_draws_over_it():
    variant = drawn(f"manual: true, draw_on: {GRID}, figure: {{plot: [{{arrow: [[0, 0], [n, 1]]}}]}}")
    box = box_of(variant)
    assert box.space_mm > size_mm(box.draw_on[0])[1]
    step = variant.problem.steps["c"]
    assert [curve.form for curve in step.draw_on.curves] == ["points"]
    assert [curve.form for curve in step.figure.curves] == ["points", "arrow"]


def test_typst_prints_the_figure_in_its_frame_and_a_scan_knows_of_it():
    variant = drawn(f"manual: true, draw_on: {GRID.replace('label: P', 'label: Pivot')}")
    paper = Paper(Student("1"), "CODE", (PaperQuestion.alone(variant),))
    exam = Exam.alone(variant.problem, title="T", seed="", language="en")
    assert b"Pivot" in typst_source(paper_document(exam, paper))
    assert box_forms(paper, "en")["Q1a"].has_figure


def test_a_figure_to_draw_on_cannot_show_a_step():
    steps = f"steps: {{n: {{formula: '4', points: 1}}, c: {{manual: true, points: 1, draw_on: {GRID}}}}}"
    with pytest.raises(InputError, match="unknown name"):
        loaded(f"format: 2\ntitle: T\ntext: T\n{steps}")


def test_a_class_holds_its_lower_limit_and_the_last_one_both():
    bars = histogram_bars(Scale("x", 0.1, 1, 4), [0.1, 0.19, 0.3, 0.4])
    assert [(round(bar[0][0], 9), bar[2][1]) for bar in bars] == [(0.1, 2), (0.3, 2)]


def test_a_box_plot_has_tukeys_whiskers(monkeypatch):
    surface, lines, discs = Surface("en"), [], []
    monkeypatch.setattr(surface, "line", lambda *points, **_style: lines.append(points))
    monkeypatch.setattr(surface, "disc", lambda centre, _radius: discs.append(centre[0]))
    # One unit is one millimetre. The quartiles are 30 and 50, so the whiskers may reach from 0 to 80.
    draw_box_plots(surface, Scale("x", 10, 0, 11), [("A", [10, 20, 30, 35, 42, 45, 50, 70, 100], Rule.INCLUSIVE)])
    whiskers, median = lines[-4:-2]
    assert [x for x, _y in (*whiskers, median[0])] == pytest.approx([10, 70, 42])
    assert discs == pytest.approx([100])


@pytest.mark.parametrize(
    ("plot", "says"),
    [
        ("plot: [{box: n}], x: {name: x}", "list of data"),
        ("plot: [{box: d}], x: {name: x, unit: s}", "list of data"),
        ("plot: [{box: d}, {histogram: d}], x: {name: x}", "nothing else"),
        ("plot: [{histogram: d}], x: {name: x, from: 2, to: 9}", "outside the axes"),
        ("plot: [{arrow: [[0, 0]]}], x: {name: x}, y: {name: y}", "two points"),
        ("plot: [{line: [[0, 0], [1, 1]]}], x: {name: x}", "'y' is missing"),
        ("plot: [{line: [[0, 0], [1, 1]]}], x: {name: x}, y: {name: y, unit: m}, to_scale: true", "same unit"),
    ],
)
def test_refused_plots(plot, says):
    with pytest.raises(InputError, match=says):
        problem_blocks(drawn(given="n: 4, d: {data: [1, 2, 5]}", more=f"figure: {{{plot}}}"), "en")


@pytest.mark.parametrize("form", ["box", "histogram"])
@pytest.mark.parametrize("data", ["[3]", "[0, 0]", "[-2, -2, -2]"])
def test_data_without_spread_can_be_plotted(form, data):
    variant = drawn(given=f"d: {{data: {data}}}", more=f"figure: {{plot: [{{{form}: d}}], x: {{name: x}}}}")
    assert b"<path" in problem_blocks(variant, "en")[-1].data
