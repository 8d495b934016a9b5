"""Turns a checked tree into nested functions over SI values. No text is ever run."""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

from examsmith.solver.algebra import calculus
from examsmith.solver.arrays import stacked
from examsmith.solver.formula import functions
from examsmith.solver.formula.array_functions import (
    ARRAY_FUNCTIONS,
    BY_A_QUARTILE_RULE,
    OPERATIONS,
    array_function,
    entry_by_entry,
    holds_arrays,
)
from examsmith.solver.formula.entry_conditions import on_each_entry
from examsmith.solver.formula.scope import OneOf, Scope
from examsmith.solver.formula.table_readings import TableReading, keys_entered
from examsmith.solver.formula.tree import (
    Call,
    Comparison,
    Field,
    Name,
    Node,
    Number,
    Operation,
    Pi,
    Several,
    Word,
)
from examsmith.solver.methods.registry import signature
from examsmith.solver.quartiles import OTHER_RULE
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.units import Unit

Values = Mapping[str, Any]
Compiled = Callable[[Values], Any]

# What a formula raises where it has no value: a root of a negative number, a division by zero, an empty cell.
UNDEFINED = (ArithmeticError, ValueError, KeyError)

_LARGEST_BIAS_OF_A_COUNT = 0.2


def compile_tree(node: Node, scope: Scope, bias: float = 0.0) -> Compiled:
    """Return a function from SI values by name to the tree's value.

    With a `bias` of 0.01, every comparison and rounding acts as if its number had come out 1% larger.
    """
    return _compiled(node, scope, bias, with_arrays=holds_arrays(node, scope))


def _compiled(node: Node, scope: Scope, bias: float, *, with_arrays: bool) -> Compiled:
    match node:
        case Number(number, unit):
            value = float(number) * unit.factor
            return lambda values: value
        case Pi():
            return lambda values: math.pi
        case Word(text):
            return lambda values: text
        case Name(name) if name in scope.calculus.functions:
            return lambda values: values[name](values)
        case Call(function) if function in calculus.OPERATORS and scope.calculus.variables:
            return calculus.compiled(
                node,
                scope.calculus,
                compile_part=lambda part: compile_tree(part, scope, bias),
                table_keys=lambda call: keys_entered(call, scope),
            )
        case Name(name):
            return operator.itemgetter(name)
        case Field(name, column):
            return lambda values: values[name].values[column]
        case Call("lookup" | "interpolate", (Field(), *_)):
            return _table_function(node, scope, bias)
    operands = [_compiled(operand, scope, bias, with_arrays=with_arrays) for operand in node.operands]
    if with_arrays and array_function(node, scope) in BY_A_QUARTILE_RULE:
        operands.append(lambda values: values.get(OTHER_RULE))
    if with_arrays and (compute := on_each_entry(node, scope, bias) or _on_arrays(node, scope)):
        return lambda values: compute(*[operand(values) for operand in operands])
    match node:
        case Operation():
            return _operation(node.operator, *operands)
        case Comparison():
            return _comparison(node, operands, scope, bias)
        case Call():
            return _call(node.function, operands, scope, bias)
        case Several():
            return lambda values: stacked(*[operand(values) for operand in operands])


def _on_arrays(node: Node, scope: Scope) -> Callable[..., Any] | None:
    """Return what computes a node whose operands may be arrays, if it differs from what does for real numbers."""
    if name := array_function(node, scope):
        return ARRAY_FUNCTIONS[name].compute
    if isinstance(node, Call) and node.function in functions.BUILT_IN and node.function in functions.FUNCTIONS:
        return entry_by_entry(node.function) if holds_arrays(node, scope) else None
    return OPERATIONS.get(node.operator) if isinstance(node, Operation) else None


def _operation(sign: str, left: Compiled, right: Compiled | None = None) -> Compiled:
    if right is None:
        return (lambda values: not left(values)) if sign == "not" else (lambda values: -left(values))
    add = functions.add
    by_sign: dict[str, Compiled] = {
        "+": lambda values: add(left(values), right(values)),
        "-": lambda values: add(left(values), -right(values)),
        "*": lambda values: left(values) * right(values),
        "/": lambda values: left(values) / right(values),
        "^": lambda values: math.pow(left(values), right(values)),
        "and": lambda values: left(values) and right(values),
        "or": lambda values: left(values) or right(values),
    }
    return by_sign[sign]


def _is_exact(value: float) -> bool:
    """Tell whether a number has three digits at most, so that nobody would round it by hand."""
    return abs(float(f"{value:.3g}") - value) <= functions.NOISE * abs(value)


def compares_words(node: Comparison, scope: Scope) -> bool:
    """Tell whether a comparison is of words, rows or cells of text, and not of numbers."""

    def is_word(part: Node) -> bool:
        kind = scope.kinds.get(part.name) if isinstance(part, Name | Field) else None
        if isinstance(part, Field):
            return isinstance(kind, Table) and part.column in kind.columns and not kind.columns[part.column]
        return isinstance(kind, Table | OneOf)

    return any(isinstance(part, Word) for part in node.operands) or all(map(is_word, node.operands))


def _comparison(node: Comparison, operands: list[Compiled], scope: Scope, bias: float) -> Compiled:
    if compares_words(node, scope):
        equal = node.signs == ("==",)
        return lambda values: (_word(operands[0](values)) == _word(operands[1](values))) == equal
    tests = [_compare(sign, bias) for sign in node.signs]
    if len(tests) == 1:
        holds = tests[0]
        left, right = operands
        return lambda values: holds(left(values), right(values))

    def chained(values: Values) -> bool:
        # Each operand is worked once, or nested chains would double the work at every level.
        pairs = pairwise(operand(values) for operand in operands)
        return all(test(*pair) for test, pair in zip(tests, pairs, strict=True))

    return chained


def _word(value: Row | str) -> str:
    return value.name if isinstance(value, Row) else value


def _compare(sign: str, bias: float) -> Callable[[float, float], bool]:
    holds = functions.COMPARISONS[sign]
    if not bias or sign in ("==", "!="):
        return holds

    def biased(a: float, b: float) -> bool:
        near = abs(a - b) <= 2 * abs(bias * b)
        return holds(a * (1 + bias) if near and not (_is_exact(a) and _is_exact(b)) else a, b)

    return biased


def _call(name: str, operands: list[Compiled], scope: Scope, bias: float) -> Compiled:
    if name == "if":
        condition, yes, no = operands
        return lambda values: yes(values) if condition(values) else no(values)
    if name in functions.ROUNDING:
        return _rounding(functions.FUNCTIONS[name].compute, operands, bias)
    is_method = name not in functions.BUILT_IN and scope.method(name)
    compute = _in_si(name, len(operands), scope) if is_method else functions.FUNCTIONS[name].compute
    if len(operands) == 1:  # most are, and a list of one would double their time
        (only,) = operands
        return lambda values: compute(only(values))
    return lambda values: compute(*[operand(values) for operand in operands])


def _rounding(to_whole: Callable[[float], float], operands: list[Compiled], bias: float) -> Compiled:
    def rounded(values: Values) -> float:
        multiple: float = operands[1](values) if operands[1:] else 1.0
        x = operands[0](values) / multiple
        if bias and not _is_exact(x):
            x += math.copysign(min(abs(bias * x), _LARGEST_BIAS_OF_A_COUNT), bias)
        return to_whole(x) * multiple

    return rounded


def _table_function(node: Call, scope: Scope, bias: float) -> Compiled:
    reading = TableReading.of(node, scope)
    groups = reading.groups(reading.rows)
    arguments = [compile_tree(argument, scope, bias) for argument in reading.arguments]

    def read(values: Values) -> float:
        entered = [argument(values) for argument in arguments]
        if bias and not reading.interpolates:
            entered = [key if _is_exact(key) else key * (1 + bias) for key in entered]
        return reading.value(groups, entered)

    return read


def _in_si(name: str, count: int, scope: Scope) -> Callable[..., Any]:
    """Wrap a method, converting its arguments and result from and to the units of its annotations."""
    method = scope.method(name)
    assert method
    wanted = signature(method.function, scope.read_unit)
    factors = [unit.factor if isinstance(unit, Unit) else None for _, unit in wanted.for_arguments(count)]

    def call(*arguments: Any) -> Any:
        try:
            result = method.function(*[a / f if f else a for a, f in zip(arguments, factors, strict=True)])
            return float(result) * wanted.result.factor if isinstance(wanted.result, Unit) else result
        except Exception as error:  # an instructor's own function may raise anything
            raise ValueError(f"{name}: {error}") from error

    return call
