"""What covers what in a plot, where its labels stand, and plots without axes."""

import math

import pytest
from written_problems import loaded, problem_text

import examsmith
from examsmith.errors import InputError
from examsmith.figures.marks import Area, Pen, Stroke
from examsmith.generator.paper import PaperQuestion
from examsmith.output.documents.pictures import drawn
from examsmith.output.documents.sketches import empty_figure
from examsmith.problem_templates.sampling import draw_variant

AXES = "x: {name: x, from: 0, to: 10}, y: {name: y, from: 0, to: 10}"
NO_AXES = "x: {from: 0, to: 10}, y: {from: 0, to: 10}"
SQUARE = "{polygon: [[2, 2], [8, 2], [8, 8], [2, 8]]}"
NUMBERED_GRID = 'stroke="#999"'
SHADE = 'fill="#d8d8d8"'


def drawing(curves, axes=AXES):
    figure = f"figure: {{plot: [{curves}], {axes}}}"
    variant = draw_variant(loaded(problem_text("d: {data: 1..9, size: 20}", "z = 1", more=figure)), "")
    return drawn(variant.problem.figure, variant, "en")


def ground(step, axes=AXES):
    plot = f"{{plot: [{SQUARE}, {{points: [[2, 2]], label: A}}], {axes}, to_scale: true}}"
    problem = loaded(f"format: 2\ntitle: T\ntext: T\nsteps: {{P: {{{step}, points: 1, draw_on: {plot}}}}}")
    question = PaperQuestion.alone(draw_variant(problem, ""))
    return empty_figure(question, problem.steps["P"].sketch, "en")[0].data.decode()


@pytest.mark.parametrize(("curves", "axes"), [(SQUARE, AXES), ("{histogram: d}", "x: {name: d}")])
def test_bodies_and_bars_cover_the_grid(curves, axes):
    svg = drawing(curves, axes).svg.decode()
    assert 0 < svg.rindex(NUMBERED_GRID) < svg.index(SHADE)


def test_the_grid_stays_over_a_body_on_which_a_place_is_asked():
    svg = ground('formula: "[5, 5]", tolerance: 0.5, draw: point')
    assert svg.index(SHADE) < svg.index(NUMBERED_GRID)


def test_a_covered_body_keeps_a_dashed_outline():
    marks = drawing(f"{{polygon: [[0, 4], [6, 4], [6, 6], [0, 6]]}}, {SQUARE}").marks
    hidden = [line for mark in marks if isinstance(mark, Stroke) and mark.pen is Pen.HIDDEN for line in mark.lines]
    # The frame has 11 mm to a unit. The square covers the bar's upper and lower edge from x = 2 to 6, and its end.
    assert sum(math.dist(*line) for line in hidden) == pytest.approx(2 * 44 + 2 * 6.4, abs=1)


def test_a_circle_is_a_hole_only_on_a_body():
    circle = "{circle: [5, 5], radius: 2}"
    areas = [sum(isinstance(mark, Area) for mark in drawing(each).marks) for each in (circle, f"{SQUARE}, {circle}")]
    assert areas == [0, 2]


def test_labels_move_away_from_later_arrows_and_from_each_other():
    arrows = "{arrow: [[3, 1], [3, 4]], label: a}, {arrow: [[3, 4], [3, 8]], label: b}"
    figure = drawing(f"{arrows}, {{points: [[3, 8]], label: C}}, {{line: [[3, 8], [5, 10]]}}")
    assert figure.faults() == []
    (label,) = (each for each in figure.labels if each.text[0][1] == "a")
    assert 6.4 < label.start[1] < 25.6  # beside its own arrow


def test_a_label_without_room_is_reported():
    comb = ", ".join(f"[{index / 5}, {index % 2 * 10}]" for index in range(51))
    assert drawing(f"{{points: [[5, 5]], label: A}}, {{line: [{comb}]}}").faults() == ["a line crosses the label 'A'"]


def test_axes_without_names_are_not_drawn():
    figure = drawing(f"{SQUARE}, {{points: [[2, 2]], label: A}}", NO_AXES)
    assert figure.description == "Labels: A."
    assert not [mark for mark in figure.marks if isinstance(mark, Stroke)]


@pytest.mark.parametrize("axes", [AXES, NO_AXES])
def test_a_free_body_has_no_numbers(axes):
    assert ground("free_body: [{at: A, force: 90}]", axes).count("<text") == 1


@pytest.mark.parametrize(
    ("curves", "axes"),
    [
        (SQUARE, "x: {name: x}, y: {from: 0}"),
        (SQUARE, "x: {label: Time}, y: {from: 0}"),
        ("{formula: 2}", NO_AXES),
        ("{box: d}", "x: {from: 0}"),
        ("", NO_AXES),
    ],
)
def test_a_plot_with_numbers_to_read_needs_names(curves, axes):
    with pytest.raises(InputError, match="needs a `name`"):
        drawing(curves, axes)


def test_a_drawn_point_needs_named_axes():
    with pytest.raises(InputError, match="needs a `name`"):
        ground('formula: "[5, 5]", tolerance: 0.5, draw: point', NO_AXES)


def test_a_plot_without_axes_does_not_print_its_coordinates(tmp_path):
    figure = f"figure: {{plot: [{{line: [[0, 0], [a, 1]]}}], {NO_AXES}}}"
    (file := tmp_path / "p.yaml").write_text(problem_text("a: 1..9", "z = 2 * a", more=figure), encoding="utf-8")
    (report,) = examsmith.check(file, draws=2, jobs=1)
    assert "neither the text nor the figure prints it" in report.faults[0]
