"""Plots with a logarithmic axis. Their frame is 110 × 64 mm."""

import math

import pytest
from figure_values import lines
from written_problems import loaded, problem_text

from examsmith.errors import InputError
from examsmith.output.documents.pictures import drawn
from examsmith.problem_templates.sampling import draw_variant

LOGARITHMIC = "x: {name: f, unit: kHz, from: 0.1, to: 100, log: true}"


def drawing(figure, language="en"):
    variant = draw_variant(loaded(problem_text("f_c: 1 kHz", "y = 1", more=f"figure: {{{figure}}}")), "")
    return drawn(variant.problem.figure, variant, language)


def numbers(figure):
    return {"".join(part for _, part in label.text) for label in figure.labels}


def test_a_low_pass_filter_is_three_decibels_down_at_its_corner():
    y = "y: {name: G, unit: dB, from: -40, to: 0}"
    figure = drawing(f"plot: -10 * log10(1 + (f / f_c)^2), {LOGARITHMIC}, {y}", "tr")
    (curve,) = lines(figure, "outline")
    _across, up = min(curve, key=lambda point: abs(point[0] - 110 / 3))
    assert up / 64 * 40 - 40 == pytest.approx(-3.01, abs=0.01)
    assert {"0,1", "1", "10", "100"} <= numbers(figure)
    assert figure.faults() == []


def test_axes_without_ends_cover_whole_decades():
    figure = drawing("plot: {line: [[1e3, 800], [1e7, 200]]}, x: {name: N, log: true}, y: {name: S, log: true}")
    ((start, end),) = lines(figure, "outline")
    assert (*start, *end) == pytest.approx((0, 64 * math.log10(8), 110, 64 * math.log10(2)), abs=0.01)
    assert {"10³", "10⁷", "100", "200", "500", "1000"} <= numbers(figure)


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("plot: x, x: {name: x, from: 0, to: 9, log: true}, y: {name: y}", "above zero"),
        ("plot: {points: [[1, -1]]}, x: {name: x}, y: {name: y, log: true}", "above zero"),
        ("plot: x, x: {name: x, from: 1, to: 9, step: 1, log: true}, y: {name: y}", "its own grid"),
        (f"plot: {{arrow: [[1, 1], [2, 2]]}}, {LOGARITHMIC}, y: {{name: y}}", "takes only"),
    ],
)
def test_what_a_logarithmic_axis_cannot_show_is_refused(figure, cause):
    with pytest.raises(InputError, match=cause):
        drawing(figure)
