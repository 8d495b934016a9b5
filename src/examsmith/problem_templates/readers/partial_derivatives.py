"""Reads `diff(P, V)` by a given or a step, which is replaced by the derivative's own formula."""

from dataclasses import replace

from examsmith.errors import InputError
from examsmith.solver.algebra.calculus import order_of
from examsmith.solver.algebra.solved_forms import partial_derivative
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula import temperatures, tree
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Name, Node, unparse
from examsmith.translation import _


def derivative_by_quantity(call: Call, name: str, scope: Scope) -> Node:
    """Return the derivative by `name`, through the steps that rest on it."""
    body = call.operands[0]
    per = tree.times(*[Name(name)] * order_of(call))
    kind = kind_of(tree.Operation("/", (temperatures.without_kelvin_calls(body), per)), scope)
    closed = scope.calculus.closed_form(body)
    if closed is None or not isinstance(kind, Dimension) or scope.units[name].turns:
        raise _no_derivative(call)
    resting = {name}
    for later, uses in (*scope.derived.items(), *((step, uses) for step, (uses, _formula) in scope.steps.items())):
        resting |= {later} if uses & resting else set()
    for step, (uses, formula) in reversed(list(scope.steps.items())):
        if step != name and step in resting and step in tree.names_in(closed):
            # Such a formula holds its conversions already, and must not get them twice.
            has_conversions = any(scope.units[each].turns or scope.units[each].zero for each in (step, *uses))
            if formula is None or has_conversions or scope.calculus.occurs_in(formula):
                raise _no_derivative(call)
            closed = tree.substitute(closed, {step: formula})
            parse(unparse(closed), scope.read_unit)  # refuses a formula that has grown too long
    for given in sorted(tree.names_in(closed) & resting & scope.derived.keys() - {name}):
        raise InputError(
            _(
                "the given {given} is worked out from {name}, so it may or may not change with it",
                given=given,
                name=name,
            ),
            _("Make it a step if it does, or give it a range of its own if it does not."),
        )
    if name not in tree.names_in(closed):
        raise InputError(_("'{formula}' does not depend on {name}", formula=unparse(body), name=name))
    found = partial_derivative(replace(call, operands=(closed, *call.operands[1:])), name, kind, scope)
    if found is None:
        raise _no_derivative(call)
    return found


def _no_derivative(call: Call) -> InputError:
    return InputError(
        _("'{formula}' cannot be worked out", formula=unparse(call)),
        _("Write the derivative out. It cannot be taken through a table, a rounding, a root, degC or rpm."),
    )
