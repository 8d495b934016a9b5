"""Reads `diff`, `integral` and `M(a)` in a formula, and has their closed forms worked out."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.problem_templates.readers.partial_derivatives import derivative_by_quantity
from examsmith.solver.algebra.calculus import AT, DIFF, INFINITY, INTEGRAL, infinite_limit, is_operator, order_of
from examsmith.solver.algebra.solved_forms import worked_out
from examsmith.solver.dimensions import TEMPERATURE, Dimension
from examsmith.solver.formula import meaning, temperatures, tree
from examsmith.solver.formula.array_functions import holds_arrays
from examsmith.solver.formula.checker import kind_of, require
from examsmith.solver.formula.operands import unit_of
from examsmith.solver.formula.parser import derivative_advice
from examsmith.solver.formula.scope import ArrayKind, Scope, dimension_of
from examsmith.solver.formula.tree import Call, Name, Node, Number, unparse
from examsmith.solver.formula.turns import counted_by
from examsmith.solver.formula.vector_functions import components_of, each_component, without_vector_functions
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, Unit, parse_unit
from examsmith.translation import _

HIGHEST_ORDER = 4

_INFINITY_NAME = "inf"
_OTHER_NAMES = {"integrate": INTEGRAL, "int": INTEGRAL, "derivative": DIFF, "deriv": DIFF}


def with_calculus(node: Node, scope: Scope, free: Collection[str]) -> Node:
    """Check the form of a formula's calculus, and that it depends on no variables but the `free` ones."""
    node = tree.rewrite(
        node, lambda part: without_vector_functions(_checked(part, scope) if isinstance(part, Call) else part, scope)
    )
    if left := [name for name in scope.calculus.free_in(node) if name not in free]:
        raise InputError(
            _(
                "'{formula}' depends on the variable {name}, where one value is needed",
                formula=unparse(node),
                name=left[0],
            ),
            _point_advice(node, scope),
        )
    return node


def _point_advice(node: Node, scope: Scope) -> str:
    bodies = [part.operands[0] for part in tree.walk(node) if isinstance(part, Call) and part.function == DIFF]
    if not all(map(scope.calculus.free_in, bodies)):
        return _("Differential equations are not solved. Write the solution, and find its constants with `equations`.")
    return derivative_advice() if bodies else _("Take a function's value at a point, as in M(a).")


def _checked(call: Call, scope: Scope) -> Node:
    calculus = scope.calculus
    name = call.function
    if name in calculus.constants:
        return Name(name)
    if name in calculus.functions or name in scope.vector_functions:
        variables = (calculus.functions.get(name) or scope.vector_functions[name]).variables
        if len(call.operands) != len(variables) or call.keywords:
            cause = _("{name} is a function of {variables}", name=name, variables=", ".join(variables))
            raise InputError(cause, _("Take a function's value at a point, as in M(a)."))
        if call.operands == tuple(map(Name, variables)):
            return Name(name)
        if name in scope.vector_functions:
            point = dict(zip(variables, call.operands, strict=True))
            parts = list(tree.children(scope.vector_functions[name].components))
            return each_component(parts, lambda part: _component_at(unparse(part), point, scope))
        if any(is_array(place, scope) for place in call.operands):
            return _written_out_at(call, variables, scope)
        places = (_in_unit(place, scope.units[each]) for each, place in zip(variables, call.operands, strict=True))
        return Call(AT, (Name(name), *places))
    if _OTHER_NAMES.get(name, name) not in (DIFF, INTEGRAL) or name in scope.own_methods or name in scope.kinds:
        return call
    variable, *rest = call.operands[1:] or (None,)
    if name == DIFF:
        fits = not rest or any(rest == [Number(Decimal(order))] for order in range(1, HIGHEST_ORDER + 1))
    else:
        fits = name == INTEGRAL and len(rest) == 2
    if not fits or call.keywords or not isinstance(variable, Name):
        mend = _("Write diff(f, x), diff(f, x, 2) or integral(f, x, a, b). An antiderivative is integral(f, x, 0, x).")
        raise InputError(
            _("'{formula}' is not how a derivative or an integral is written", formula=unparse(call)), mend
        )
    if name == DIFF and scope.is_strict and variable.name in scope.kinds.keys() - calculus.variables:
        return derivative_by_quantity(call, variable.name, scope)
    if variable.name not in calculus.variables:
        mend = _("Declare it in a file of format 2, as in 'variables: {{x: 0..4 m}}'. It cannot also be a given.")
        raise InputError(_("{name} is not one of the problem's `variables`", name=variable.name), mend)
    others = (variable, *(_as_limit(end, scope) for end in rest))
    if parts := components_of(call.operands[0], scope):
        return each_component(parts, lambda part: Call(name, (part, *others)))
    return Call(name, (call.operands[0], *others))


def _component_at(name: str, point: Mapping[str, Node], scope: Scope) -> Node:
    """Return a component's value at a point. It may be constant, or lack some of the vector's variables."""
    function = scope.calculus.functions.get(name)
    return _checked(Call(name, tuple(point[each] for each in function.variables)), scope) if function else Name(name)


def _as_limit(end: Node, scope: Scope) -> Node:
    """Take `inf` and `-inf` for infinite, unless the problem has that name itself."""
    infinite = tree.substitute(end, {_INFINITY_NAME: INFINITY})
    return infinite if infinite_limit(infinite) and _INFINITY_NAME not in scope.kinds else end


def is_array(node: Node, scope: Scope) -> bool:
    return holds_arrays(node, scope) and isinstance(kind_of(temperatures.without_kelvin_calls(node), scope), ArrayKind)


def _written_out_at(call: Call, variables: tuple[str, ...], scope: Scope) -> Node:
    """Return a function's own formula with a complex number or a list put in, as in H(1j * omega)."""
    for variable, place in zip(variables, call.operands, strict=True):
        kind = kind_of(temperatures.without_kelvin_calls(place), scope)
        if dimension_of(kind) != scope.kinds[variable]:
            require(temperatures.without_kelvin_calls(place), scope.kinds[variable], scope)
    if (closed := scope.calculus.functions[call.function].closed) is None:
        raise InputError(_("no formula that a student could write was found for this function"))
    return tree.substitute(closed, dict(zip(variables, call.operands, strict=True)))


def _in_unit(place: Node, unit: Unit) -> Node:
    """Give a bare 0 its unit, so that the dimensions still agree when it is put into the function's formula."""
    return replace(place, unit=unit) if isinstance(place, Number) and place == tree.ZERO else place


def settled_calculus(node: Node, scope: Scope, *, is_mistake: bool = False) -> Node:
    """Settle what stands inside each operator, which the formula's own checks take as one quantity. Work each out."""

    def inner(part: Node, unit: Unit | None) -> Node:
        if is_mistake:
            return temperatures.converted_where_clear(part, scope, unit or NO_UNIT)
        return meaning.settled(part, scope, unit)[0]

    def settle(call: Node) -> Node:
        if not (isinstance(call, Call) and is_operator(call)):
            return call
        first, *rest = call.operands
        if call.function == AT:
            units = (scope.units[name] for name in scope.calculus.free_in(first))
            return Call(AT, (first, *(inner(place, unit) for place, unit in zip(rest, units, strict=True))))
        unit = unit_of(rest[0], scope)
        ends = [end if call.function == DIFF or infinite_limit(end) else inner(end, unit) for end in rest[1:]]
        # The zero of a temperature's scale does not matter to its derivative.
        body = first if isinstance(first, Name) and call.function == DIFF else inner(first, None)
        call = Call(call.function, (body, rest[0], *ends))
        note_unit(call, scope)
        if (closed := worked_out(call, kind_of(call, scope), scope)) is not None:
            scope.calculus.closed[call] = closed
        return call

    return tree.rewrite(node, settle) if scope.calculus.variables else node


def note_unit(call: Node, scope: Scope) -> Node:
    """Tell the checks of turns and temperatures what a derivative or an integral counts."""
    if isinstance(call, Call) and call.function in (DIFF, INTEGRAL) and scope.calculus.variables:
        plain = temperatures.without_kelvin_calls(call)
        dimension = kind_of(plain, scope)
        if isinstance(dimension, Dimension):
            body, variable = (counted_by(part, scope) for part in tree.children(plain)[:2])
            power = -order_of(call) if call.function == DIFF else 1
            scope.calculus.units[call] = replace(
                parse_unit(dimension.base_units),
                turns=body.turns + power * variable.turns,
                angles=body.angles + power * variable.angles,
                level=Level.DIFFERENCE if dimension == TEMPERATURE else None,
            )
    return call
