"""What the checks of turns, temperatures and constants share: the unit of an operand, and a product's factors."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from examsmith.errors import InputError, Place
from examsmith.solver import dimensions as dim
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.evaluator import UNDEFINED, compile_tree
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.table_readings import TableReading, is_table_reading, result_column
from examsmith.solver.formula.tree import Call, Field, Name, Node, Number, Operation
from examsmith.solver.methods.registry import signature
from examsmith.solver.tables.table import Table
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, Unit

# Below this many kelvins a value may well be a difference, whatever its name.
LEAST_EVIDENT_TEMPERATURE = 150

ANGULAR_NAME = re.compile(r"(Delta_?|Δ)?([oO]mega|([oO]m|[ωΩw])[nd]?(?![a-z]))\w*")
ROTATION_NAME = re.compile(r"(Delta_?|Δ)?[nN](_\w+|\d*)")
DIFFERENCE_NAME = re.compile(r"([dD]elta|[Δδ]|[dD]_?[Tt](?![a-z])|LMTD)\w*|\w*(rise|drop|diff|change)\w*")
TEMPERATURE_NAME = re.compile(r"T\w*|t(_\w+|\d*)")
_FREQUENCY_NAME = re.compile(r"f(_\w+|\d*)")


class Ambiguous(InputError):
    """A formula that could mean two things. `forms` are the ways to write it that mean one."""

    forms: tuple[str, ...] = ()

    @classmethod
    def of(cls, cause: str, mend: str, *forms: str) -> "Ambiguous":
        error = cls(cause, mend)
        error.forms = forms
        return error

    def at(self, place: Place) -> "Ambiguous":
        error = Ambiguous(self.cause, self.mend, self.place or place)
        error.forms = self.forms
        return error


def as_named(name: str, unit: Unit, lowest: float | None = None) -> Unit:
    """Add to a unit such as K or 1/s what the quantity's name, and its `lowest` value in SI, make evident."""
    if unit.dimension == dim.TEMPERATURE and unit.level is None:
        if DIFFERENCE_NAME.fullmatch(name):
            return replace(unit, level=Level.DIFFERENCE)
        if TEMPERATURE_NAME.fullmatch(name) and (lowest is None or lowest >= LEAST_EVIDENT_TEMPERATURE):
            return replace(unit, level=Level.ABSOLUTE)
    if unit.dimension == dim.FREQUENCY and unit.factor == 1 and not (unit.turns or unit.angles):
        if ANGULAR_NAME.fullmatch(name):
            return replace(unit, angles=1)
        if ROTATION_NAME.fullmatch(name) or _FREQUENCY_NAME.fullmatch(name):
            return replace(unit, turns=1)
    return unit


def name_of(node: Node) -> str:
    """Return the name of a quantity or of a column, or nothing."""
    if isinstance(node, Call) and is_table_reading(node):
        return name_of(result_column(node))
    return node.name if isinstance(node, Name) else node.column if isinstance(node, Field) else ""


def unit_of(node: Node, scope: Scope) -> Unit | None:
    """Return the unit in which a constant, a name, a cell or a method's result stands; None for other nodes."""
    match node:
        case Number(_, unit):
            return unit
        case Name(name):
            return scope.units.get(name, NO_UNIT)
        case Call("@", (named, *_)):
            return unit_of(named, scope)
        case Call("diff" | "integral") if scope.calculus.variables:
            return scope.calculus.units.get(node, NO_UNIT)
        case Field(name, column):
            row = scope.kinds.get(name)
            return _column_unit(row if isinstance(row, Table) else scope.find_table(name), column)
        case Call() if is_table_reading(node) and isinstance(read := result_column(node), Field):
            return _column_unit(scope.find_table(read.name), read.column)
        case Call(function) if function not in functions.BUILT_IN and (method := scope.method(function)):
            result = signature(method.function, scope.read_unit).result
            return result if isinstance(result, Unit) else NO_UNIT
    return None


def _column_unit(table: Table | None, column: str) -> Unit:
    if table is None or (unit := table.columns.get(column)) is None:
        return NO_UNIT
    cells = (float(row.values[column]) for row in table.rows if column in row.values)
    return as_named(column, unit, min(cells, default=None) if unit.dimension == dim.TEMPERATURE else None)


def argument_units(node: Node, scope: Scope) -> dict[int, Unit]:
    """Return the units in which a method or a table function takes its arguments, by their position."""
    match node:
        case Call() if is_table_reading(node):
            reading = TableReading.of(node, scope)
            units = (_column_unit(reading.table, key.column) for key in reading.keys)
            return dict(enumerate(units, len(reading.keys) + 1))
        case Call(function, operands) if function not in functions.BUILT_IN and (method := scope.method(function)):
            wanted = signature(method.function, scope.read_unit).for_arguments(len(operands))
            return {
                index: as_named(name, unit) if isinstance(unit, Unit) else NO_UNIT
                for index, (name, unit) in enumerate(wanted)
            }
    return {}


def units_in(node: Node, scope: Scope) -> Iterator[Unit]:
    """Yield the unit of everything in a formula that has one."""
    return (unit for part in tree.walk(node) if (unit := unit_of(part, scope)) and unit.text)


def is_bare(node: Node) -> bool:
    """Tell whether a node is a number without a unit."""
    return isinstance(node, Number) and not node.unit.text


def is_sum(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in "+-" and len(node.operands) == 2


def fixed_value(node: Node, scope: Scope) -> float | None:
    """Return the value of a formula that names nothing."""
    try:
        return None if tree.names_in(node) else float(compile_tree(node, scope)({}))
    except (*UNDEFINED, TypeError):
        return None


@dataclass(frozen=True)
class Factor:
    node: Node
    power: float


def factors_of(node: Node, scope: Scope, power: float = 1.0) -> list[Factor]:
    """Take a product apart, through quotients, signs, roots and fixed powers. 10^6 is one factor."""
    match node:
        case Operation("*" | "/" as sign, (left, right)):
            return factors_of(left, scope, power) + factors_of(right, scope, power if sign == "*" else -power)
        case Operation("-", (only,)):
            return [Factor(Number(Decimal(-1)), power), *factors_of(only, scope, power)]
        case Operation("^", (base, exponent)) if (raised := fixed_value(exponent, scope)) is not None:
            if base == Number(Decimal(10)) and raised.is_integer() and abs(raised) < 100:
                return [Factor(Number(Decimal(10) ** int(raised)), power)]
            return factors_of(base, scope, power * raised)
        case Call("dot" | "cross", (left, right)) if array_function(node, scope):
            return factors_of(left, scope, power) + factors_of(right, scope, power)
        case Call(function, (only,)) if function in functions.ROOTS:
            return factors_of(only, scope, power * functions.FUNCTIONS[function].power)
    return [Factor(node, power)]


def replaced(whole: Node, old: Node, new: Node) -> Node:
    """Return the formula with one of its parts exchanged, wherever it occurs."""
    return new if whole == old else tree.with_children(whole, lambda child: replaced(child, old, new))
