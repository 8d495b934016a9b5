"""Reads `also`: other routes to a step's value, which follow-through accepts."""

from collections.abc import Collection
from dataclasses import replace

from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.readers.formulas import read_formula
from examsmith.problem_templates.readers.functions import other_function
from examsmith.problem_templates.readers.working import read_condition
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.steps import Calculation, Route, Selection, Step, StepKind
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import names_in
from examsmith.translation import _


def with_routes(step: Step, entry: Entry, scope: Scope, step_names: Collection[str]) -> Step:
    """Return the step with the routes under its `also`. `scope` knows the step and those before it."""
    also = entry.mapping().get("also")
    if also is None or step.kind is StepKind.ORDER:
        return step
    if step.kind is StepKind.MODEL:
        raise also.error(_("only a number, a verdict or a selection can have another route"))
    return replace(step, routes=(*step.routes, *(_route(step, item, scope, step_names) for item in also.items())))


def _route(step: Step, entry: Entry, scope: Scope, step_names: Collection[str]) -> Route:
    names = names_in(entry.parsed(lambda text: parse(text, scope.read_unit)))
    mend = _("A route may use the givens and the steps above this one.")
    is_selection = isinstance(step.working, Selection)
    columns = step.working.table.columns if isinstance(step.working, Selection) and step.working.table else ()
    for name in step_names:
        if name in names and name not in scope.kinds and name not in columns:
            raise entry.error(_("this route to {step} uses {name}, which comes later", step=step.name, name=name), mend)
    if step.name in names and not is_selection:
        raise entry.error(_("this route to {step} is circular: it uses {step} itself", step=step.name), mend)
    if isinstance(step.working, Selection):
        return Route(replace(step.working, where=read_condition(entry, step.name, scope)), entry.place)
    if isinstance(step.working, FunctionOf):
        return Route(other_function(entry, step.working, is_mistake=False), entry.place)
    return Route(Calculation(read_formula(entry, scope, scope.kinds[step.name], scope.units[step.name])), entry.place)
