"""The units in which a key prints the parts of a formula with arrays."""

from collections.abc import Sequence
from typing import Protocol

from examsmith.problem_templates.problem import Problem
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import AMONG_THE_VALUES, BETWEEN_POINTS, array_function, holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.functions import PURE
from examsmith.solver.formula.scope import Scope, dimension_of
from examsmith.solver.formula.tree import Name, Node, Operation, Several
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, Unit, parse_unit


class _Context(Protocol):
    """What is needed of `calculations.Context`, which itself uses this module."""

    @property
    def problem(self) -> Problem: ...

    @property
    def scope(self) -> Scope: ...

    def unit_of(self, node: Node) -> Unit: ...


def array_unit(node: Node, context: _Context) -> Unit:
    """Return the unit of a part of a formula: an operand's if one fits, or else one that the problem uses."""
    scope = context.scope
    if tree.is_condition(node):
        return NO_UNIT
    if not holds_arrays(node, scope):
        return context.unit_of(node)
    if isinstance(node, Name):
        return context.problem.part(node.name).unit
    if (name := array_function(node, scope)) == "angle":
        return parse_unit("deg")
    dimension = dimension_of(kind_of(node, scope))
    if dimension is None:  # a condition
        return NO_UNIT
    units = [array_unit(child, context) for child in tree.children(node)]
    if name in AMONG_THE_VALUES:
        return units[0]
    if name == BETWEEN_POINTS:
        return units[1]
    if name == "join" or (isinstance(node, tree.Call) and node.function == "if"):
        return next((unit for unit in units[name != "join" :] if unit.text), NO_UNIT)
    if name == tree.COUNTED:
        return NO_UNIT
    if not _stays_on_its_scale(node, units):
        units = [as_difference(unit) for unit in units]
    if not dimension.base_units:
        is_no_angle = name == "polar" or (isinstance(node, tree.Call) and node.function in PURE)
        angles = (unit for unit in units if unit.angles and unit.dimension == dimension and not is_no_angle)
        return next(angles, NO_UNIT)
    if name in ("var_s", "var_p"):
        return product_of(units * 2)
    elsewhere = (context.problem.part(name).unit for name in (*context.problem.steps, *context.problem.givens))
    matching = (unit for unit in (*units, *map(as_difference, elsewhere)) if unit.dimension == dimension)
    return next(matching, parse_unit(dimension.base_units))


def _stays_on_its_scale(node: Node, units: Sequence[Unit]) -> bool:
    """Tell whether temperatures are listed, or have a difference added, and are not converted or subtracted."""
    is_shifted = isinstance(node, Operation) and sum(unit.level is Level.ABSOLUTE for unit in units) == 1
    last = tree.children(node)[-1]
    return isinstance(node, Several) or (is_shifted and not (isinstance(last, tree.Number) and not last.unit.level))


def as_difference(unit: Unit) -> Unit:
    return parse_unit("K" if unit.factor == 1 else "delta_degF") if unit.zero else unit


def product_of(units: Sequence[Unit]) -> Unit:
    """Return the unit in which a product of numbers in these units comes out."""
    if len(units) == 1:
        return units[0]
    powers: dict[str, float] = {}
    for unit in units:
        for symbol, power in (unit.symbols or {"min": -1} if unit.text else {}).items():
            powers[symbol] = powers.get(symbol, 0) + power
    return parse_unit("*".join(f"{symbol}^{power:g}" for symbol, power in powers.items() if power))
