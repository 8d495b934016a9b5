"""Reads `free_body`: the loads that act at the lettered points of a plot."""

from examsmith.problem_templates.free_body import SNAP_DEGREES, FreeBody, LoadForm, WantedLoad
from examsmith.problem_templates.pictures.plots import read_coordinate
from examsmith.problem_templates.readers.formulas import lone_quantity, read_formula, read_limit, require_format_2
from examsmith.problem_templates.readers.working import ReadWorking
from examsmith.problem_templates.readers.yaml_file import Entry, Fields
from examsmith.problem_templates.steps import StepKind
from examsmith.problem_templates.tolerance import Measure, read_tolerance
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula import tree
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import Scope
from examsmith.solver.units import NO_UNIT, parse_unit
from examsmith.translation import _

LOAD_KEYS = ("at", *map(str, LoadForm))
USUAL_DEGREES = 10.0
WIDEST_DEGREES = 40
MOST_LOADS = 24


def read_free_body(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["free_body"]
    require_format_2(entry, "free_body", scope)
    if not 0 < len(entry.items()) <= MOST_LOADS:
        raise entry.error(_("a free body has from 1 to {most} loads", most=MOST_LOADS), _how_to_write())
    wanted: list[WantedLoad] = []
    for item in entry.items():
        load = _load(item, scope)
        unknown = [each for each in (*wanted, load) if each.point == load.point and each.form is LoadForm.REACTION]
        if len(unknown) > 1 and any(each.is_two_components for each in unknown):
            raise item.error(_("`reaction: any` is already the whole reaction at {point}", point=load.point))
        wanted.append(load)
    tolerance = _degrees(fields["tolerance"], scope) if "tolerance" in fields else USUAL_DEGREES
    return ReadWorking(StepKind.FREE_BODY, FreeBody(tuple(wanted), tolerance), FreeBody, parse_unit("deg"))


def _load(entry: Entry, scope: Scope) -> WantedLoad:
    if isinstance(entry.content, str | tuple):
        raise entry.error(_("cannot tell what kind of load this is"), _how_to_write())
    fields = entry.fields(LOAD_KEYS, required=("at",))
    forms = [form for form in LoadForm if form in fields]
    if len(forms) != 1:
        raise entry.error(_("cannot tell what kind of load this is"), _how_to_write())
    (form,) = forms
    written = fields[form]
    point = fields["at"].text()
    if written.text() == "any":
        if form is LoadForm.FORCE:
            raise written.error(_("a force needs its angle"), _("For an unknown direction, write `reaction: any`."))
        return WantedLoad(point, form, None)
    if form is not LoadForm.COUPLE:
        return WantedLoad(point, form, _angle(written, scope))
    sense = read_formula(written, scope, None, NO_UNIT)
    if not isinstance(sense.kind, Dimension):
        raise written.error(_("a couple is `any`, or a number that is positive if it turns anticlockwise"))
    return WantedLoad(point, form, sense)


def _angle(entry: Entry, scope: Scope) -> Formula:
    """Read an angle. A number that stands alone is in degrees."""
    degree = parse_unit("deg")
    if lone_quantity(entry, scope):
        return read_limit(entry, scope, degree)
    angle = read_coordinate(entry, degree, scope)
    if _lacks_its_unit(angle.tree, scope):
        cause = _("this angle has no unit, so it would be in radians")
        raise entry.error(cause, _("Write its numbers like 90[deg], and give its names `unit: deg`."))
    return angle


def _lacks_its_unit(node: tree.Node, scope: Scope) -> bool:
    """Tell whether a formula, or a branch of its `if`, is a bare number or a name without a unit."""
    if isinstance(node, tree.Call) and node.function == "if":
        return any(_lacks_its_unit(branch, scope) for branch in node.operands[1:])
    if isinstance(node, tree.Operation) and node.operator in ("+", "-"):
        return any(_lacks_its_unit(term, scope) for term in node.operands)
    if isinstance(node, tree.Number):
        return bool(node.number) and not node.unit.text
    return isinstance(node, tree.Name) and not scope.units.get(node.name, NO_UNIT).text


def _degrees(entry: Entry, scope: Scope) -> float:
    rule, *others = read_tolerance(entry, parse_unit("deg"), scope.read_unit).rules
    if others or rule.measure is not Measure.ABSOLUTE or not SNAP_DEGREES <= rule.size <= WIDEST_DEGREES:
        cause = _(
            "the tolerance of a free body is an angle from {least} deg to {most} deg",
            least=SNAP_DEGREES,
            most=WIDEST_DEGREES,
        )
        raise entry.error(cause)
    return float(rule.size)


def _how_to_write() -> str:
    return _("Write each like {{at: G, force: 270}}, {{at: A, reaction: any}} or {{at: A, couple: any}}.")
