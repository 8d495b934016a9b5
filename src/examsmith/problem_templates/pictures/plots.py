"""A figure that plots formulas or data, for the student to read values from."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from examsmith.errors import InputError, Place
from examsmith.problem_templates.readers.formulas import printable_parts, read_formula, require_name
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.text.authored import Statement, Text, read_statement, read_text
from examsmith.solver.formula import tree
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.quartiles import Rule
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _


class CurveForm(StrEnum):
    FORMULA = "formula"
    LINE = "line"
    POINTS = "points"
    ARROW = "arrow"
    POLYGON = "polygon"
    CIRCLE = "circle"
    HISTOGRAM = "histogram"
    BOX = "box"


PLOT_KEYS = ("plot", "x", "y", "to_scale", "description")
AXIS_KEYS = ("name", "label", "unit", "from", "to", "step", "log")
CURVE_KEYS = (*map(str, CurveForm), "radius", "hinges", "label")
_ON_LOGARITHMIC_AXES = {CurveForm.FORMULA, CurveForm.LINE, CurveForm.POINTS}
_ON_AXES = {CurveForm.FORMULA, CurveForm.HISTOGRAM, CurveForm.BOX}


@dataclass(frozen=True)
class Axis:
    """`step` is the distance between the lines of the grid. What is None is chosen to suit the curves."""

    name: str
    label: Statement
    unit: Unit
    low: Formula | None
    high: Formula | None
    step: Formula | None
    place: Place
    is_logarithmic: bool = False


@dataclass(frozen=True)
class Curve:
    """A `formula` in the name of the x axis, or one that gives the data of a histogram or a box; or else `points`.

    A circle has its centre in `points`, and its radius as the `formula`.
    """

    form: CurveForm
    formula: Formula | None
    points: tuple[tuple[Formula, Formula], ...]
    label: Statement
    place: Place
    quartile_rule: Rule = Rule.INCLUSIVE


@dataclass(frozen=True)
class Plot:
    """Box plots have no `y`, and a histogram needs none. If it is `to_scale`, a unit is equally long on both axes."""

    x: Axis
    y: Axis | None
    curves: tuple[Curve, ...]
    description: Text
    place: Place
    to_scale: bool = False

    @property
    def has_axes(self) -> bool:
        """Whether its axes and its grid are drawn. Without names, they only place the shapes."""
        return bool(self.x.name)

    @property
    def sources(self) -> list[Formula | Statement]:
        """The formulas and labels that the curves show."""
        found: list[Formula | Statement] = []
        for curve in self.curves:
            found += curve.label, *filter(None, [curve.formula]), *(part for point in curve.points for part in point)
        return found


def read_plot(entry: Entry, scope: Scope) -> Plot:
    fields = entry.fields(entry.mapping())
    items = [_curve_fields(item) for item in fields["plot"].items()]
    forms = {form for form, _fields, _entry in items}
    if CurveForm.BOX in forms and (len(forms) > 1 or "y" in fields):
        raise entry.error(
            _("box plots lie along the x axis, and share it with nothing else"), _("Remove `y` and the other curves.")
        )
    if forms not in ({CurveForm.BOX}, {CurveForm.HISTOGRAM}):
        entry.fields(entry.mapping(), required=("y",))
    x = _axis(fields["x"], scope)
    y = _axis(fields["y"], scope) if "y" in fields else None
    nameless = [axis for axis in (x, y) if axis and not axis.name]
    needs_axes = not forms or forms & _ON_AXES or any(axis.label or axis.is_logarithmic for axis in nameless)
    if nameless and (needs_axes or len(nameless) < 2):
        raise nameless_axis(nameless[0])
    if CurveForm.HISTOGRAM in forms and (
        (y and y.unit.text) or sum(each[0] is CurveForm.HISTOGRAM for each in items) > 1
    ):
        raise entry.error(_("a plot may have one histogram, and its y axis counts, without a unit"))
    curves = tuple(_curve(*item, x, y, scope) for item in items)
    if not (curves or (y and all((x.low, x.high, y.low, y.high)))):
        mend = _("For an empty grid to draw on, give both axes `from` and `to`.")
        raise fields["plot"].error(_("there is nothing to plot"), mend)
    to_scale = is_set(fields, "to_scale")
    if to_scale and (y is None or x.unit.text != y.unit.text):
        raise fields["to_scale"].error(_("a plot to scale needs the same unit on both axes"))
    if (x.is_logarithmic or (y and y.is_logarithmic)) and (to_scale or not forms <= _ON_LOGARITHMIC_AXES):
        raise entry.error(_("a logarithmic axis takes only `formula`, `line` and `points`, and is not to scale"))
    return Plot(x, y, curves, read_text(fields.get("description")), entry.place, to_scale)


def drawn_over(figure: Entry | None, ground: Entry | None) -> Entry | None:
    """Return a figure. If it is a plot without axes, it gets those of the plot `ground`, and its curves."""
    if not (figure and ground and isinstance(figure.content, Mapping) and isinstance(ground.content, Mapping)):
        return figure
    if "x" in figure.content or not ("plot" in figure.content and "plot" in ground.content):
        return figure
    curves = Entry((*ground.content["plot"].items(), *figure.content["plot"].items()), figure.content["plot"].place)
    return Entry({**ground.content, **figure.content, "plot": curves}, figure.place)


def nameless_axis(axis: Axis) -> InputError:
    mend = _("Only a plot of shapes, with no numbers to read, may leave out the `name` and `label` of both axes.")
    return InputError(_("this axis needs a `name`"), mend, axis.place)


def _axis(entry: Entry, scope: Scope) -> Axis:
    fields = entry.fields(AXIS_KEYS)
    name = fields["name"].text() if "name" in fields else ""
    if "name" in fields:
        require_name(name, fields["name"])
    usual = scope.units[name] if name in (*scope.calculus.variables, *scope.calculus.functions) else NO_UNIT
    unit = fields["unit"].parsed(scope.read_unit) if "unit" in fields else usual
    low, high, step = (
        read_coordinate(fields[key], unit, scope) if key in fields else None for key in ("from", "to", "step")
    )
    is_logarithmic = is_set(fields, "log")
    if is_logarithmic and step:
        raise fields["step"].error(_("a logarithmic axis has its own grid"), _("Remove `step`."))
    label = read_statement(fields.get("label"), printable_parts(scope))
    return Axis(name, label, unit, low, high, step, entry.place, is_logarithmic)


def read_coordinate(entry: Entry, unit: Unit, scope: Scope) -> Formula:
    """Read a formula, or a bare number in the unit of its axis."""
    node = entry.parsed(lambda text: parse(text, scope.read_unit))
    number = (
        node.operands[0]
        if isinstance(node, tree.Operation) and node.operator == "-" and not node.operands[1:]
        else node
    )
    if isinstance(number, tree.Number) and not number.unit.text:
        return Formula(tree.Number(number.number if number is node else -number.number, unit), unit.dimension, scope)
    return read_formula(entry, scope, unit.dimension, unit)


def _curve_fields(entry: Entry) -> tuple[CurveForm, Fields, Entry]:
    fields = entry.fields(CURVE_KEYS) if isinstance(entry.content, Mapping) else {"formula": entry}
    forms = [form for form in CurveForm if form in fields]
    if len(forms) != 1:
        raise entry.error(
            _("cannot tell what kind of curve this is"), _("Give it one of: {names}.", names=", ".join(CurveForm))
        )
    return forms[0], fields, entry


def _curve(form: CurveForm, fields: Fields, entry: Entry, x: Axis, y: Axis | None, scope: Scope) -> Curve:
    label = read_statement(fields.get("label"), printable_parts(scope))
    written = fields[form]
    if ("radius" in fields) != (form is CurveForm.CIRCLE):
        raise entry.error(
            _("`circle` and `radius` go together"), _("Write the centre like circle: [0, h], with radius: r.")
        )
    if "hinges" in fields and form is not CurveForm.BOX:
        raise fields["hinges"].error(_("only a box plot has hinges"))
    if form in (CurveForm.HISTOGRAM, CurveForm.BOX):
        rule = Rule.HINGES if is_set(fields, "hinges") else Rule.INCLUSIVE
        return Curve(form, read_data(written, x, scope), (), label, entry.place, rule)
    assert y
    if form is CurveForm.CIRCLE:
        if x.unit.text != y.unit.text:
            raise entry.error(_("a circle needs the same unit on both axes"))
        radius = read_coordinate(fields["radius"], x.unit, scope)
        return Curve(form, radius, (_point(written, x, y, scope),), label, entry.place)
    if form is CurveForm.FORMULA:
        if x.low is None or x.high is None:
            raise Entry("", x.place).error(_("to plot a formula, the x axis needs `from` and `to`"))
        along = scope.adding(x.name, x.unit.dimension, x.unit)
        return Curve(
            form, read_formula(written, along, y.unit.dimension, y.unit, free=(x.name,)), (), label, entry.place
        )
    if isinstance(written.content, Mapping):
        points = _points_of_lists(written, x, y, scope)
    else:
        points = tuple(_point(item, x, y, scope) for item in written.items())
    if not points:
        raise entry.error(_("there is nothing to plot"))
    if form is CurveForm.ARROW and len(points) != 2:
        raise written.error(
            _("an arrow has two points, its tail and its tip"), _("Write the points like [[0, 0], [t_1, v_1]].")
        )
    return Curve(form, None, points, label, entry.place)


def read_data(entry: Entry, x: Axis, scope: Scope) -> Formula:
    data = read_formula(entry, scope, None, x.unit)
    shape = getattr(data.kind, "shape", ())
    if len(shape) != 1 or data.kind != ArrayKind(x.unit.dimension, shape):
        raise entry.error(_("this must be a list of data, in the dimension of the x axis"))
    return data


def _points_of_lists(entry: Entry, x: Axis, y: Axis, scope: Scope) -> tuple[tuple[Formula, Formula], ...]:
    """Read `{x: t, y: v}`: one pair of formulas, whose values are lists of one length."""
    fields = entry.fields("xy", required="xy")
    across, up = (read_formula(fields[key], scope, None, axis.unit) for key, axis in (("x", x), ("y", y)))
    shape = getattr(across.kind, "shape", ())
    if len(shape) != 1 or (across.kind, up.kind) != tuple(ArrayKind(axis.unit.dimension, shape) for axis in (x, y)):
        raise entry.error(_("`x` and `y` must be lists of one length, in the dimensions of their axes"))
    return ((across, up),)


def _point(entry: Entry, x: Axis, y: Axis, scope: Scope) -> tuple[Formula, Formula]:
    kind = scope.kinds.get(entry.text()) if isinstance(entry.content, str) else None
    if isinstance(kind, ArrayKind) and kind.shape == (2,):
        entry = Entry(tuple(Entry(f"{entry.text()}[{index}]", entry.place) for index in (1, 2)), entry.place)
    if len(entry.items()) != 2:
        raise entry.error(_("a point has two values"), _("Write the points like [[0, 0], [t_1, v_1]]."))
    across, up = entry.items()
    return read_coordinate(across, x.unit, scope), read_coordinate(up, y.unit, scope)
