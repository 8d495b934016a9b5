"""An author's own pictures and plots, with a student's values in them."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from html import escape

from examsmith.errors import InputError
from examsmith.figures import lettering
from examsmith.figures.geometry import Point
from examsmith.figures.graph import MOST_GRID_LINES, Scale, Series, draw_graph
from examsmith.figures.registry import Drawing, finished
from examsmith.figures.shown import Shown
from examsmith.figures.surface import Surface
from examsmith.figures.svg import UNITS, extent, write_svg
from examsmith.output.document import Figure, Inline
from examsmith.output.documents.statements import statement_pieces
from examsmith.output.plain_text import plain_line
from examsmith.output.render import images
from examsmith.output.render.layout import printable
from examsmith.problem_templates.pictures.figure import Image
from examsmith.problem_templates.pictures.plots import Axis, Curve, Plot
from examsmith.problem_templates.text.authored import Statement
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.solver.arrays import as_array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase, _

_LABELS = Phrase("Labels: {labels}.")
_GRAPH = Phrase("A graph of {y} against {x}.")
_SAMPLES = 240


def with_values(image: Image, figure: Figure, variant: Variant, language: str) -> Figure:
    """Return the figure with the gaps in its text filled, or with its labels on it."""
    if image.labels:
        return _labelled(image, figure, variant, language)
    if not image.template:
        return figure
    gaps = [gap for gap in image.template if not isinstance(gap, str)]
    values = {
        gap(language): "".join(_plain(piece) for piece, _is_value in statement_pieces(gap, variant, language))
        for gap in gaps
    }
    svg = "".join(part if isinstance(part, str) else escape(values[part(language)]) for part in image.template)
    named = (f"{', '.join(sorted(gap.names))} = {values[gap(language)]}" for gap in gaps)
    labels = _LABELS(language, labels="; ".join(dict.fromkeys(named)))
    return replace(figure, data=svg.encode(), description=f"{figure.description} {labels}")


def _plain(piece: Inline) -> str:
    return printable(piece) if isinstance(piece, str) else plain_line((piece,))


def _lettering(text: Statement, variant: Variant, language: str) -> lettering.Text:
    """Return a label. The author's own text may hold `$symbols$`; a value prints as it stands."""
    parts: list[lettering.Text] = []
    for piece, is_value in statement_pieces(text, variant, language):
        if isinstance(piece, str):
            parts.append(Shown(None, piece) if is_value else piece)
        else:
            parts.append(parse_symbol(plain_line((piece,)).replace("(", "").replace(")", "")))
    return tuple(parts)


def _labelled(image: Image, figure: Figure, variant: Variant, language: str) -> Figure:
    """Return an SVG that holds the picture, with the labels in the lettering of the shipped drawings."""
    width, height = images.size_mm(figure)
    surface = Surface(language)
    for label in image.labels:
        place = label.x / image.pixels[0] * width, -label.y / image.pixels[1] * height
        surface.label(place, _lettering(label.text, variant, language), clear=True)
    left, bottom, right, top = extent(surface.marks)
    frame = min(left, 0), min(bottom, -height), max(right, width), max(top, 0)
    size = f'width="{width * UNITS:.0f}" height="{height * UNITS:.0f}"'
    picture = f'<image {size} preserveAspectRatio="none" href="{images.data_uri(figure)}"/>'
    svg = write_svg(surface.marks, frame).replace(b"<g ", f"{picture}<g ".encode(), 1)
    return Figure(svg, "svg", finished(surface, figure.description).description)


def plotted(plot: Plot, variant: Variant, language: str) -> Drawing:
    try:
        series = [
            Series(_pieces(curve, plot, variant), curve.is_joined, _lettering(curve.label, variant, language))
            for curve in plot.curves
        ]
        points = [point for each in series for piece in each.pieces for point in piece]
        x = _scale(plot.x, [across for across, _up in points], variant, language)
        y = _scale(plot.y, [up for _across, up in points], variant, language)
    except UNDEFINED as error:
        raise Unsolvable.of("plot", error, plot.place) from None
    for curve, each in zip(plot.curves, series, strict=True):
        if curve.formula is None and not all(x.holds(across) and y.holds(up) for across, up in each.pieces[0]):
            raise InputError(_("a point lies outside the axes"), _("Check `from` and `to`."), curve.place)
    surface = Surface(language)
    draw_graph(surface, x, y, series)
    titles = [lettering.plain(lettering.runs(scale.title, language)) for scale in (x, y)]
    drawing = finished(surface)
    return replace(drawing, description=plot.description(language) or _GRAPH(language, x=titles[0], y=titles[1]))


def _value(formula: Formula, axis: Axis, variant: Variant) -> float:
    return float(formula.evaluate(variant.values)) / axis.unit.factor


def _values(formula: Formula, axis: Axis, variant: Variant) -> list[float]:
    return (as_array(formula.evaluate(variant.values)) / axis.unit.factor).reals


def _pieces(curve: Curve, plot: Plot, variant: Variant) -> list[list[Point]]:
    """Return a curve's points in the units of the axes, parted wherever it has no value."""
    if curve.formula is None:
        pairs = (zip(_values(x, plot.x, variant), _values(y, plot.y, variant), strict=True) for x, y in curve.points)
        return [[point for pair in pairs for point in pair]]
    assert plot.x.low and plot.x.high
    low, high = (_value(end, plot.x, variant) for end in (plot.x.low, plot.x.high))
    values = dict(variant.values)
    pieces: list[list[Point]] = [[]]
    for index in range(_SAMPLES + 1):
        x = low + (high - low) * index / _SAMPLES
        values[plot.x.name] = x * plot.x.unit.factor
        y = math.nan
        with suppress(*UNDEFINED):
            y = curve.formula.evaluate(values) / plot.y.unit.factor
        if math.isfinite(y):
            pieces[-1].append((x, y))
        else:
            pieces.append([])
    if not any(pieces):
        raise InputError(_("the formula has no value between `from` and `to`"), place=curve.place)
    return [piece for piece in pieces if piece]


def _scale(axis: Axis, values: Sequence[float], variant: Variant, language: str) -> Scale:
    """Return the axis as the author set it. Otherwise it covers the values, and zero if that is near."""
    least, most = min(values, default=0), max(values, default=0)
    reach = 2 * (most - least) or abs(most) or 1
    low = _value(axis.low, axis, variant) if axis.low else 0 if 0 <= least <= reach else least
    high = _value(axis.high, axis, variant) if axis.high else 0 if -reach <= most <= 0 and least else most + reach / 50
    step = _value(axis.step, axis, variant) if axis.step else None
    if not low < high:
        raise InputError(_("the axis must end above its start"), _("Check `from` and `to`."), axis.place)
    if step is not None and not (high - low) / MOST_GRID_LINES <= step:
        cause = _("this step would give more than {most} lines of the grid", most=MOST_GRID_LINES)
        raise InputError(cause, _("Choose a larger `step`, or leave it out."), axis.place)
    title = _lettering(axis.label, variant, language) or parse_symbol(axis.name)
    unit = Shown(None, f" ({unit_text(axis.unit, language)})") if axis.unit.text else None
    return Scale.covering((title, unit), low, high, step)
