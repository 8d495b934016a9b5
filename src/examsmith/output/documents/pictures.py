"""A problem's figures, labelled with a student's values."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from examsmith.errors import InputError
from examsmith.figures.registry import Drawing, draw
from examsmith.figures.shown import Shown
from examsmith.figures.svg import size_mm
from examsmith.output.document import Figure
from examsmith.output.documents.own_pictures import with_values
from examsmith.output.documents.plots import plotted
from examsmith.output.documents.statements import cell_text
from examsmith.problem_templates.pictures.figure import DrawingCall, Image, Picture, Single, shown_pictures
from examsmith.problem_templates.pictures.plots import Plot
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.dimensions import NUMBER, Dimension
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.units import NO_UNIT, Unit, parse_unit
from examsmith.translation import _

# One student's drawn figures, each under what it was drawn from.
Drawings = dict[tuple[object, ...], Figure]

_drawings: ContextVar[Drawings] = ContextVar("drawings")


@contextmanager
def drawings_kept_in(drawings: Drawings) -> Iterator[None]:
    """Take figures from `drawings`, and add those that have to be drawn, so that a key reuses its paper's."""
    token = _drawings.set(drawings)
    try:
        yield
    finally:
        _drawings.reset(token)


def picture_blocks(picture: Picture | None, variant: Variant, language: str) -> tuple[Figure, ...]:
    return tuple(_figure(each, variant, language) for each in shown_pictures(picture, variant.values))


def _figure(picture: Single, variant: Variant, language: str) -> Figure:
    if isinstance(picture, Image):
        return with_values(picture, image_figure(picture, language, variant.problem.title(language)), variant, language)
    if isinstance(picture, Plot):
        return as_figure(drawn(picture, variant, language))
    drawings = _drawings.get({})
    # A paper may ask one problem twice, with other numbers or other units.
    in_si = [value for value in variant.values.values() if isinstance(value, float)]
    origin = (picture.fingerprint, variant.problem.id, *variant.givens.values(), *in_si)
    if origin not in drawings:
        drawings[origin] = as_figure(drawn(picture, variant, language))
    return drawings[origin]


def as_figure(drawing: Drawing) -> Figure:
    return Figure(drawing.svg, "svg", drawing.description, drawn_mm=size_mm(drawing.svg))


def image_figure(image: Image, language: str, description: str) -> Figure:
    return Figure(image.data, image.kind, image.description(language) or description, image.width_mm)


def drawn(call: DrawingCall | Plot, variant: Variant, language: str) -> Drawing:
    if isinstance(call, Plot):
        return plotted(call, variant, language)
    try:
        arguments = {
            keyword: tuple(_shown(item, variant, language) for item in argument)
            if isinstance(argument, tuple)
            else _shown(argument, variant, language)
            for keyword, argument in call.arguments.items()
        }
        return draw(call.name, arguments, language)
    except InputError as error:
        raise error.at(call.place) from None
    except (*UNDEFINED, TypeError, AttributeError) as error:
        mend = _("Check that each argument is the kind of value that the drawing expects.")
        raise InputError(
            _("cannot draw {name} with these values: {error}", name=call.name, error=error), mend, call.place
        ) from None


def _shown(formula: Formula, variant: Variant, language: str) -> Shown:
    problem = variant.problem
    node = formula.tree
    value = formula.evaluate(variant.values)
    if isinstance(node, tree.Name) and (formula.kind is bool or not isinstance(formula.kind, type)):
        symbol = problem.symbol(node.name, language)
        return Shown(value, value_text(variant, node.name, language), symbol, problem.part(node.name).unit, language)
    if isinstance(node, tree.Field) and (table := problem.table_of(node.name)):
        text = cell_text(variant.values[node.name], table, node.column, language)
        return Shown(value, text, parse_symbol(node.column), table.columns[node.column] or NO_UNIT, language)
    if isinstance(formula.kind, Dimension):
        return Shown(value, "", None, _unit_for(formula, formula.kind, variant), language).like(value)
    return Shown(value, value if isinstance(value, str) else "", language=language)


def _unit_for(formula: Formula, dimension: Dimension, variant: Variant) -> Unit:
    """Find a unit of that dimension: in the formula if possible, or else elsewhere in the problem."""
    problem = variant.problem
    inside = [
        node.unit if isinstance(node, tree.Number) else problem.part(node.name).unit
        for node in tree.walk(formula.tree)
        if isinstance(node, tree.Number) or (isinstance(node, tree.Name) and node.name in formula.names)
    ]
    elsewhere = [problem.part(name).unit for name in (*problem.givens, *problem.steps) if dimension != NUMBER]
    matching = (unit for unit in (*inside, *elsewhere) if unit.text and unit.dimension == dimension)
    return next(matching, parse_unit(dimension.base_units))
