"""A figure that plots formulas or data, for the student to read values from."""

from collections.abc import Mapping
from dataclasses import dataclass

from examsmith.errors import Place
from examsmith.problem_templates.readers.formulas import printable_parts, read_formula
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.text.authored import Statement, Text, read_statement, read_text
from examsmith.solver.formula import tree
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import NAME, RESERVED, parse
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _

PLOT_KEYS = ("plot", "x", "y", "description")
AXIS_KEYS = ("name", "label", "unit", "from", "to", "step")
CURVE_KEYS = ("formula", "line", "points", "label")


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


@dataclass(frozen=True)
class Curve:
    """A `formula` in the name of the x axis, or `points`, which are joined by straight lines or else marked."""

    formula: Formula | None
    points: tuple[tuple[Formula, Formula], ...]
    is_joined: bool
    label: Statement
    place: Place


@dataclass(frozen=True)
class Plot:
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    description: Text
    place: Place

    @property
    def sources(self) -> list[Formula | Statement]:
        """The formulas and labels that the curves show."""
        found: list[Formula | Statement] = []
        for curve in self.curves:
            found += curve.label, *filter(None, [curve.formula]), *(part for point in curve.points for part in point)
        return found


def read_plot(fields: Mapping[str, Entry], scope: Scope, place: Place) -> Plot:
    x, y = (_axis(fields[name], scope) for name in "xy")
    curves = tuple(_curve(item, x, y, scope) for item in fields["plot"].items())
    if not (curves or all((x.low, x.high, y.low, y.high))):
        mend = _("For an empty grid to draw on, give both axes `from` and `to`.")
        raise fields["plot"].error(_("there is nothing to plot"), mend)
    return Plot(x, y, curves, read_text(fields.get("description")), place)


def _axis(entry: Entry, scope: Scope) -> Axis:
    fields = entry.fields(AXIS_KEYS, required=("name",))
    name = fields["name"].text()
    if not NAME.fullmatch(name) or name in RESERVED:
        mend = _("Use letters, digits and _, starting with a letter: F_0.")
        raise fields["name"].error(_("'{name}' cannot be a name", name=name), mend)
    usual = scope.units[name] if name in (*scope.calculus.variables, *scope.calculus.functions) else NO_UNIT
    unit = fields["unit"].parsed(scope.read_unit) if "unit" in fields else usual
    low, high, step = (
        _coordinate(fields[key], unit, scope) if key in fields else None for key in ("from", "to", "step")
    )
    return Axis(name, read_statement(fields.get("label"), printable_parts(scope)), unit, low, high, step, entry.place)


def _coordinate(entry: Entry, unit: Unit, scope: Scope) -> Formula:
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


def _curve(entry: Entry, x: Axis, y: Axis, scope: Scope) -> Curve:
    fields = entry.fields(CURVE_KEYS) if isinstance(entry.content, Mapping) else {"formula": entry}
    forms = [key for key in ("formula", "line", "points") if key in fields]
    if len(forms) != 1:
        raise entry.error(_("a curve has one of `formula`, `line` and `points`"))
    label = read_statement(fields.get("label"), printable_parts(scope))
    if "formula" not in fields:
        listed = fields[forms[0]]
        if isinstance(listed.content, Mapping):
            points = _points_of_lists(listed, x, y, scope)
        else:
            points = tuple(_point(item, x, y, scope) for item in listed.items())
        if not points:
            raise entry.error(_("there is nothing to plot"))
        return Curve(None, points, "line" in fields, label, entry.place)
    if x.low is None or x.high is None:
        raise Entry("", x.place).error(_("to plot a formula, the x axis needs `from` and `to`"))
    along = scope.adding(x.name, x.unit.dimension, x.unit)
    formula = read_formula(fields["formula"], along, y.unit.dimension, y.unit, free=(x.name,))
    return Curve(formula, (), True, label, entry.place)


def _points_of_lists(entry: Entry, x: Axis, y: Axis, scope: Scope) -> tuple[tuple[Formula, Formula], ...]:
    """Read `{x: t, y: v}`: one pair of formulas, whose values are lists of one length."""
    fields = entry.fields("xy", required="xy")
    across, up = (read_formula(fields[key], scope, None, axis.unit) for key, axis in (("x", x), ("y", y)))
    shape = getattr(across.kind, "shape", ())
    if len(shape) != 1 or (across.kind, up.kind) != tuple(ArrayKind(axis.unit.dimension, shape) for axis in (x, y)):
        raise entry.error(_("`x` and `y` must be lists of one length, in the dimensions of their axes"))
    return ((across, up),)


def _point(entry: Entry, x: Axis, y: Axis, scope: Scope) -> tuple[Formula, Formula]:
    if len(entry.items()) != 2:
        raise entry.error(_("a point has two values"), _("Write the points like [[0, 0], [t_1, v_1]]."))
    across, up = entry.items()
    return _coordinate(across, x.unit, scope), _coordinate(up, y.unit, scope)
