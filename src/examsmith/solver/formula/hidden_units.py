"""Advice for a formula whose dimensions fail because its bare numbers stand for quantities, as 9.81 does for g."""

import math
from contextlib import suppress
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.solver import dimensions as dim
from examsmith.solver.formula import tree
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.operands import factors_of, is_bare, is_sum, replaced, unit_of, units_in
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.temperatures import without_kelvin_calls
from examsmith.solver.formula.tree import Node, Number, Operation, unparse
from examsmith.solver.unit_table import STANDARD_GRAVITY
from examsmith.solver.units import NO_UNIT, Unit, parse_unit
from examsmith.translation import _

_UNITS_OF_GRAVITY = ("m/s^2", "cm/s^2", "ft/s^2", "in/s^2")


def hidden_units_advice(node: Node, scope: Scope, wanted: Unit | None) -> str:
    """Return how to write a formula with the units of its numbers, or nothing if that would not correct it."""
    if _fits(node, scope, wanted):
        return ""
    if _fits(form := tree.rewrite(node, _as_gravity), scope, wanted):
        return _("Write: {form}", form=unparse(form))
    for form in (
        _with_units_in_sums(node, scope),
        _with_plain_bases(node, scope),
        _in_plain_numbers(node, scope, wanted),
    ):
        if _fits(form, scope, wanted):
            return _("If the book's numbers hold for exactly these units, write: {form}", form=unparse(form))
    if _with_plain_bases(node, scope) != node:
        return _("If a power is the same for every student, write it as a number.")
    return ""


def _fits(node: Node, scope: Scope, wanted: Unit | None) -> bool:
    with suppress(InputError):
        kind = kind_of(without_kelvin_calls(node), scope)
        return wanted is None or kind == wanted.dimension
    return False


def _as_gravity(node: Node) -> Node:
    """Give its unit to a number that is g or 2g."""
    if isinstance(node, Number) and is_bare(node):
        for unit in map(parse_unit, _UNITS_OF_GRAVITY):
            if any(math.isclose(float(node.number) * unit.factor, n * STANDARD_GRAVITY, rel_tol=2e-3) for n in (1, 2)):
                return Number(node.number, unit)
    return node


def _with_units_in_sums(node: Node, scope: Scope) -> Node:
    """Give a number the unit of the quantity to which it is added, as in `T - 20`."""
    for part in filter(is_sum, list(tree.walk(node))):
        for number, other in (tree.children(part), tree.children(part)[::-1]):
            unit = unit_of(other, scope)
            if isinstance(number, Number) and is_bare(number) and unit and unit.dimension != dim.NUMBER:
                node = replaced(node, number, Number(number.number, unit))
    return node


def _with_plain_bases(node: Node, scope: Scope) -> Node:
    """Divide each quantity under a drawn power by its unit, as Paris's law needs."""

    def plain(part: Node) -> Node:
        if isinstance(part, Operation) and part.operator == "^" and tree.names_in(part.operands[1]):
            base, exponent = part.operands
            if (unit := unit_of(base, scope)) and unit.dimension != dim.NUMBER and not unit.zero:
                return Operation("^", (Operation("/", (base, Number(Decimal(1), unit))), exponent))
        return part

    return tree.rewrite(node, plain)


def _in_plain_numbers(node: Node, scope: Scope, wanted: Unit | None) -> Node:
    """Divide each quantity of an empirical formula by its unit. Any other formula is returned as it is."""
    if not _is_empirical(node, scope) or any(unit.zero for unit in units_in(node, scope)):
        return node

    def plain(part: Node) -> Node:
        unit = unit_of(part, scope)
        if unit is None:
            return tree.with_children(part, plain)
        return part if unit.dimension == dim.NUMBER else Operation("/", (part, Number(Decimal(1), unit)))

    numbers = node if _fits(node, scope, NO_UNIT) else plain(node)
    return Operation("*", (numbers, Number(Decimal(1), wanted))) if wanted and wanted.text else numbers


def _is_empirical(node: Node, scope: Scope) -> bool:
    """Tell whether a formula has a number or a power that theory would hardly give, or is one like `t^3 - 2*t`."""
    measured = {name for name in tree.names_in(node) if scope.kinds.get(name) != dim.NUMBER}
    if measured and measured <= set(scope.calculus.variables):
        return True
    numbers = [part.number for part in tree.walk(node) if isinstance(part, Number) and is_bare(part)]
    return any(number % Decimal("0.25") or number >= 50 for number in numbers) or any(
        factor.power % 0.5 and abs(factor.power) != 1 / 3 for factor in factors_of(node, scope)
    )
