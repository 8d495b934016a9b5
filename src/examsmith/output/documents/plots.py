"""An author's plot, drawn with a student's values."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from examsmith.errors import InputError
from examsmith.figures import lettering
from examsmith.figures.free_labels import FreeLabel, place_labels
from examsmith.figures.geometry import Point, ring
from examsmith.figures.graph import (
    MOST_GRID_LINES,
    USUAL_GRID_LINES,
    Grid,
    Scale,
    Series,
    Style,
    draw_box_plots,
    draw_graph,
    histogram_bars,
)
from examsmith.figures.registry import Drawing, finished
from examsmith.figures.shown import Shown
from examsmith.figures.surface import Surface
from examsmith.output.documents.own_pictures import label_lettering
from examsmith.problem_templates.pictures.plots import Axis, Curve, CurveForm, Plot
from examsmith.problem_templates.text.authored import NO_STATEMENT
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.solver.arrays import as_array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.units import NO_UNIT, unit_text
from examsmith.translation import Phrase, _

_GRAPH = Phrase("A graph of {y} against {x}.")
_BOX_PLOT = Phrase("A box plot of {x}.")
_FREQUENCY = Phrase("Frequency", context="in a histogram")
_SAMPLES = 240
_STYLES = {
    CurveForm.FORMULA: Style.LINE,
    CurveForm.LINE: Style.LINE,
    CurveForm.POINTS: Style.DOTS,
    CurveForm.ARROW: Style.ARROW,
    CurveForm.POLYGON: Style.BODY,
    CurveForm.CIRCLE: Style.DISC,
    CurveForm.HISTOGRAM: Style.BARS,
}


def plotted(plot: Plot, variant: Variant, language: str) -> Drawing:
    surface = Surface(language)
    try:
        if plot.y is None and plot.curves[0].form is CurveForm.BOX:
            description = _draw_boxes(surface, plot, variant)
        else:
            description, labels = draw_curves(surface, plot, variant, Grid.BEHIND if plot.has_axes else Grid.NONE)
            place_labels(surface, labels)
    except UNDEFINED as error:
        raise Unsolvable.of("plot", error, plot.place) from None
    return finished_plot(surface, plot.description(language) or description)


def finished_plot(surface: Surface, description: str) -> Drawing:
    """Return the finished plot. Without a description, its labels describe it."""
    drawing = finished(surface)
    return replace(drawing, description=description or drawing.description)


def _draw_boxes(surface: Surface, plot: Plot, variant: Variant) -> str:
    """Draw a plot's box plots, and return their description."""
    language = surface.language
    samples = [_data(curve, plot.x, variant) for curve in plot.curves]
    x = _scale(plot.x, [value for sample in samples for value in sample], variant, language, near_zero=False)
    for curve, sample in zip(plot.curves, samples, strict=True):
        _require_inside(curve, all(map(x.holds, sample)))
    labels = [label_lettering(curve.label, variant, language) for curve in plot.curves]
    draw_box_plots(surface, x, list(zip(labels, samples, (curve.quartile_rule for curve in plot.curves), strict=True)))
    return _BOX_PLOT(language, x=_title(x, language))


def draw_curves(
    surface: Surface, plot: Plot, variant: Variant, grid: Grid = Grid.BEHIND, *, is_body: bool = False
) -> tuple[str, list[FreeLabel]]:
    """Draw a plot, and return its description and the labels to place. A body's lines without a label are its bars."""
    language = surface.language
    y_axis = plot.y or Axis("n", NO_STATEMENT, NO_UNIT, None, None, None, plot.place)
    counted = next((curve for curve in plot.curves if curve.form is CurveForm.HISTOGRAM), None)
    curves = [curve for curve in plot.curves if curve is not counted]
    pieces = [_pieces(curve, plot.x, y_axis, variant) for curve in curves]
    points = [point for each in pieces for piece in each for point in piece]
    data = _data(counted, plot.x, variant) if counted else []
    # Sturges' rule gives the number of classes, which rounding their width to 1, 2 or 5 then lowers.
    classes = 1.5 * (1 + math.log2(len(data))) if data else None
    x = _scale(
        plot.x, [*data, *(across for across, _up in points)], variant, language, near_zero=not data, lines=classes
    )
    if counted:
        x = _classes(plot.x, x, data, variant)
        _require_inside(counted, all(map(x.holds, data)))
        curves.insert(0, counted)
        pieces.insert(0, histogram_bars(x, data))
    heights = [up for each in pieces for piece in each for _across, up in piece]
    y = _scale(y_axis, heights, variant, language, lines=_count_lines(heights) if counted else None)
    y = y if plot.y else replace(y, title=_FREQUENCY)
    x, y = _with_squares(plot, x, y)
    series = []
    for curve, own in zip(curves, pieces, strict=True):
        if curve.form is not CurveForm.FORMULA:
            _require_inside(curve, all(x.holds(across) and y.holds(up) for piece in own for across, up in piece))
        is_member = (is_body or not plot.has_axes) and curve.form is CurveForm.LINE and not curve.label
        style = Style.MEMBER if is_member else _STYLES[curve.form]
        series.append(Series(own, style, label_lettering(curve.label, variant, language)))
    labels = draw_graph(surface, x, y, series, to_scale=plot.to_scale, grid=grid)
    return "" if grid is Grid.NONE else _GRAPH(language, x=_title(x, language), y=_title(y, language)), labels


def _classes(axis: Axis, scale: Scale, data: Sequence[float], variant: Variant) -> Scale:
    """Return a histogram's scale. With `from` and `step` its classes start at `from`, as in 9.5, 19.5, 29.5."""
    if not (axis.low and axis.step):
        return scale
    low = _value(axis.low, axis, variant)
    high = _value(axis.high, axis, variant) if axis.high else max(data) + 1e-6 * scale.step
    if scale.is_reversed:
        low, high = high, low
    if math.isclose(low, scale.span[0]):
        return scale
    return replace(Scale.covering(scale.title, 0, high - low, scale.step), origin=low, is_reversed=scale.is_reversed)


def _count_lines(heights: Sequence[float]) -> float:
    """Return how many grid lines give each count its own, if there is room. The axis ends above the highest bar."""
    return min(USUAL_GRID_LINES, 1.05 * max(heights))


def fixed_scales(plot: Plot, variant: Variant, language: str) -> tuple[Scale, Scale]:
    """Return the scales on which a plot is drawn whose axes both have `from` and `to`."""
    assert plot.y
    return _with_squares(plot, _scale(plot.x, (), variant, language), _scale(plot.y, (), variant, language))


def _with_squares(plot: Plot, x: Scale, y: Scale) -> tuple[Scale, Scale]:
    """Give the scales of a plot to scale one step, unless the author set both."""
    if not (plot.to_scale and plot.y) or (plot.x.step and plot.y.step):
        return x, y
    step = x.step if plot.x.step else y.step if plot.y.step else max(x.step, y.step)
    x, y = (replace(Scale.covering(each.title, *each.span, step), is_reversed=each.is_reversed) for each in (x, y))
    return x, y


def _title(scale: Scale, language: str) -> str:
    return lettering.plain(lettering.runs(scale.title, language))


def _require_inside(curve: Curve, is_inside: bool) -> None:
    if not is_inside:
        raise InputError(_("a point lies outside the axes"), _("Check `from` and `to`."), curve.place)


def _data(curve: Curve, axis: Axis, variant: Variant) -> list[float]:
    assert curve.formula
    return _values(curve.formula, axis, variant)


def _value(formula: Formula, axis: Axis, variant: Variant) -> float:
    return _place(float(formula.evaluate(variant.values)) / axis.unit.factor, axis)


def _values(formula: Formula, axis: Axis, variant: Variant) -> list[float]:
    return [_place(value, axis) for value in (as_array(formula.evaluate(variant.values)) / axis.unit.factor).reals]


def _place(value: float, axis: Axis) -> float:
    """Return where a value lies on its axis: on a logarithmic one, at its logarithm."""
    if axis.is_logarithmic and value <= 0:
        raise InputError(_("a logarithmic axis has only values above zero"), _("Check `from` and `to`."), axis.place)
    return math.log10(value) if axis.is_logarithmic else value


def _pieces(curve: Curve, x_axis: Axis, y_axis: Axis, variant: Variant) -> list[list[Point]]:
    """Return a curve's points in the units of the axes, parted wherever it has no value."""
    if curve.form is CurveForm.CIRCLE and curve.formula:
        ((across, up),) = curve.points
        centre = _value(across, x_axis, variant), _value(up, y_axis, variant)
        return [ring(centre, abs(_value(curve.formula, x_axis, variant)), step=5)[:-1]]
    if curve.formula is None:
        pairs = (zip(_values(x, x_axis, variant), _values(y, y_axis, variant), strict=True) for x, y in curve.points)
        return [[point for pair in pairs for point in pair]]
    assert x_axis.low and x_axis.high
    low, high = (_value(end, x_axis, variant) for end in (x_axis.low, x_axis.high))
    values = dict(variant.values)
    pieces: list[list[Point]] = [[]]
    for index in range(_SAMPLES + 1):
        x = low + (high - low) * index / _SAMPLES
        values[x_axis.name] = (10**x if x_axis.is_logarithmic else x) * x_axis.unit.factor
        y = math.nan
        with suppress(*UNDEFINED):
            height = curve.formula.evaluate(values) / y_axis.unit.factor
            y = math.log10(height) if y_axis.is_logarithmic else height
        if math.isfinite(y):
            pieces[-1].append((x, y))
        else:
            pieces.append([])
    if not any(pieces):
        raise InputError(_("the formula has no value between `from` and `to`"), place=curve.place)
    return [piece for piece in pieces if piece]


def _scale(
    axis: Axis,
    values: Sequence[float],
    variant: Variant,
    language: str,
    *,
    near_zero: bool = True,
    lines: float | None = None,
) -> Scale:
    """Return the axis as the author set it. Otherwise it covers the values, and with `near_zero` zero if it is near."""
    least, most = min(values, default=0), max(values, default=0)
    reach = 2 * (most - least) or abs(most) or 1
    low = 0 if near_zero and 0 <= least <= reach else least
    high = 0 if near_zero and -reach <= most <= 0 and least else most + reach / 50
    if axis.is_logarithmic:
        low, high = least, max(most, least + 0.01)
    low, high = (_value(end, axis, variant) if end else usual for end, usual in ((axis.low, low), (axis.high, high)))
    step = _value(axis.step, axis, variant) if axis.step else None
    is_reversed = bool(axis.low and axis.high) and low > high
    if is_reversed:
        low, high = high, low
    if not low < high:
        raise InputError(_("the axis must end above its start"), _("Check `from` and `to`."), axis.place)
    if step is not None and not (high - low) / MOST_GRID_LINES <= step:
        cause = _("this step would give more than {most} lines of the grid", most=MOST_GRID_LINES)
        raise InputError(cause, _("Choose a larger `step`, or leave it out."), axis.place)
    title = label_lettering(axis.label, variant, language) or (parse_symbol(axis.name) if axis.name else None)
    unit = Shown(None, f" ({unit_text(axis.unit, language)})") if axis.unit.text else None
    if axis.is_logarithmic:
        return replace(Scale.covering((title, unit), low, high, 1), is_logarithmic=True, is_reversed=is_reversed)
    return replace(Scale.covering((title, unit), low, high, step, lines or USUAL_GRID_LINES), is_reversed=is_reversed)
