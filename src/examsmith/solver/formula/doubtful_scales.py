"""Warnings for values of one dimension on different scales: per cent and a plain number, or barg and bar."""

from collections.abc import Iterator
from decimal import Decimal

from examsmith.solver import dimensions as dim
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.operands import argument_units, is_bare, is_sum, replaced, unit_of
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.table_readings import is_table_reading
from examsmith.solver.formula.tree import Call, Comparison, Node, Number, Operation, unparse
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _

_OF_LIKE_VALUES = frozenset({"min", "max", "mod", *functions.ROUNDING})


def doubtful_scales(node: Node, scope: Scope, wanted: Unit) -> Iterator[str]:
    """Yield the warnings for a formula whose value is in the unit `wanted`."""
    if not scope.is_strict:
        return
    # The unit of a slope, such as 1/deg, settles its scale.
    is_bare_slope = array_function(node, scope) == "fit_slope" and not wanted.text
    fits = ("fit", "fit_slope") if is_bare_slope else ("fit",)
    for part in dict.fromkeys(tree.walk(node)):
        if is_sum(part) or isinstance(part, Comparison) or getattr(part, "function", "") in _OF_LIKE_VALUES:
            yield from _numbers_without_their_unit(part, node, scope)
        elif is_table_reading(part):
            yield from _gauge_pressures_in_a_table(part, scope)
        elif isinstance(part, Call) and array_function(part, scope) in fits:
            yield from _fit_on_another_scale(part, node, scope)


def _scaled_unit(node: Node, scope: Scope) -> Unit | None:
    """Return the unit of a pure number that is not computed as it is printed, such as % or deg."""
    unit = unit_of(node, scope)
    return unit if unit and unit.dimension == dim.NUMBER and unit.factor != 1 else None


def _numbers_without_their_unit(node: Node, whole: Node, scope: Scope) -> Iterator[str]:
    """Warn of `100 - C` for C in per cent, and of `mod(theta, 360)` for theta in degrees."""
    operands = tree.children(node)
    unit = next(filter(None, (_scaled_unit(each, scope) for each in operands)), None)
    for number in operands:
        if unit and isinstance(number, Number) and is_bare(number) and not _suits(number.number, unit):
            mended = replaced(node, number, Number(number.number, unit))
            yield _(
                "{number} in '{formula}' has no unit, so it is not in {unit}. If it should be, write: {form}",
                number=unparse(number),
                formula=unparse(node),
                unit=unit.text,
                form=unparse(replaced(whole, node, mended)),
            )


def _suits(number: Decimal, unit: Unit) -> bool:
    """Tell whether a bare number is usual beside this unit. Books give an efficiency as 0.8, but no composition."""
    if unit.angles:
        return number == 0
    return number in (0, 1) if unit.text.endswith("%") and unit.text != "%" else number <= 2


def _fit_on_another_scale(call: Call, whole: Node, scope: Scope) -> Iterator[str]:
    for x in call.operands[1:]:
        if unit := _scaled_unit(x, scope):
            mended = replaced(call, x, Operation("/", (x, Number(Decimal(1), unit))))
            yield _(
                "'{formula}' takes {name} as a plain number or in radians, and not in {unit}. For a coefficient per"
                " {unit}, write: {form}",
                formula=unparse(call),
                name=unparse(x),
                unit=unit.text,
                form=unparse(replaced(whole, call, mended)),
            )


def _gauge_pressures_in_a_table(reading: Node, scope: Scope) -> Iterator[str]:
    for position, column in argument_units(reading, scope).items():
        entered = unit_of(tree.children(reading)[position], scope) or NO_UNIT
        if entered.level and entered.level != column.level and Level.GAUGE in (entered.level, column.level):
            yield _(
                "a column in {column} is read with a pressure in {unit}, and the atmosphere's pressure is not added or"
                " subtracted. If it should be, write it like p + 1[atm].",
                column=column.text,
                unit=entered.text,
            )
