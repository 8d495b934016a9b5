"""Reads the known cases of a problem."""

from collections.abc import Mapping
from decimal import Decimal

from examsmith.problem_templates.choices.options import SeveralRight
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.givens import Given
from examsmith.problem_templates.problem import Example, Expectation
from examsmith.problem_templates.readers.array_givens import parse_written, written_text
from examsmith.problem_templates.readers.givens import find_named, parse_printed
from examsmith.problem_templates.readers.quantities import parse_quantity
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.tolerance import EXACT, Measure, Rule, Tolerance, read_tolerance
from examsmith.solver.formula.scope import ArrayKind, OneOf, Scope
from examsmith.solver.tables.table import Table
from examsmith.translation import _

EXAMPLE_KEYS = ("given", "expect", "source", "tolerance")
EXAMPLE_TOLERANCE = Tolerance((Rule(Measure.PERCENT, Decimal("0.2")),))


def read_example(entry: Entry, givens: Mapping[str, Given], steps: Mapping[str, Step], scope: Scope) -> Example:
    fields = entry.fields(EXAMPLE_KEYS, required=("expect",))
    printed = {}
    for name, value in fields["given"].fields(givens).items() if "given" in fields else ():
        with value.blamed():
            printed[name] = parse_printed(givens[name], written_text(value), scope.read_unit)
    tolerance = read_tolerance(fields["tolerance"], None) if "tolerance" in fields else EXAMPLE_TOLERANCE
    answerable = [name for name, step in steps.items() if step.has_key]
    expected = {
        name: _expectation(value, steps[name], scope, tolerance)
        for name, value in fields["expect"].fields(answerable).items()
    }
    return Example(printed, expected, fields["source"].text() if "source" in fields else "", entry.place)


def _expectation(entry: Entry, step: Step, scope: Scope, tolerance: Tolerance) -> Expectation:
    kind = scope.kinds[step.name]
    if isinstance(kind, ArrayKind):
        with entry.blamed():
            printed = parse_written(written_text(entry), kind, step.unit, scope.read_unit)
        return Expectation(str(printed), tolerance, entry.place)
    if step.is_function:
        mend = _("Add a step such as {name}(a), and expect its value.", name=step.name)
        raise entry.error(_("an example cannot expect a function"), mend)
    if kind is bool:
        return Expectation(entry.flag(), EXACT, entry.place)
    if isinstance(step.working, SeveralRight | Order):
        names = [item.one_of(step.working.options) for item in entry.items()]
        return Expectation(step.working.value_of(names), EXACT, entry.place)
    if step.kind in (StepKind.SHORT_TEXT, StepKind.FREE_BODY):
        return Expectation(entry.text(), EXACT, entry.place)
    if isinstance(kind, Table | OneOf):
        found = entry.parsed(lambda text: find_named(text, kind))
        return Expectation(found if isinstance(found, str) else found.name, EXACT, entry.place)
    return Expectation(
        float(entry.parsed(lambda text: parse_quantity(text, scope.read_unit).in_unit(step.unit))),
        tolerance,
        entry.place,
    )
