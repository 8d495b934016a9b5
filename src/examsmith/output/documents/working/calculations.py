"""One formula of a key with a student's numbers put in: the table values read, the conversions, and the arithmetic."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from examsmith.language import RESULT_DIGITS, significant
from examsmith.output.documents.formulas import Typesetter, quantity_math
from examsmith.output.documents.working.array_units import array_unit
from examsmith.output.documents.working.precision import AGREEMENT, MOST_DIGITS, Check
from examsmith.output.documents.working.units import is_temperature_scale, same_scale, working_units
from examsmith.output.mathematics import Math
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.text.printing import digits_to_print, printed_number
from examsmith.problem_templates.variant import Variant
from examsmith.solver.dimensions import NUMBER, TEMPERATURE, Dimension
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.evaluator import UNDEFINED, Compiled, compile_tree
from examsmith.solver.formula.functions import FUNCTIONS
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.table_readings import is_table_reading, result_column
from examsmith.solver.formula.tree import Node
from examsmith.solver.units import NO_UNIT, Unit, parse_unit

_EXACT_DIGITS = 7


@dataclass(frozen=True, eq=False)
class Term:
    """A quantity that is put into a formula: a name, a cell, a constant, or what a table or a method gives.

    `unit` is its own, and `worked_unit` the one in which the line is worked.
    """

    node: Node
    unit: Unit
    worked_unit: Unit
    evaluate: Compiled

    @property
    def is_converted(self) -> bool:
        return self.worked_unit is not self.unit


class Number(NamedTuple):
    """A term's number in its own unit, and in the unit in which the line is worked."""

    term: Term
    own: Decimal
    worked: Decimal


@dataclass(frozen=True)
class Substitution:
    """What all students' workings of a formula share. In `bare`, the keys of `terms` stand for the quantities."""

    bare: Node
    terms: Mapping[str, Term]
    result_unit: Unit

    @cached_property
    def sides(self) -> tuple[Node, ...]:
        return self.bare.operands if isinstance(self.bare, tree.Comparison) else (self.bare,)

    @cached_property
    def evaluators(self) -> tuple[Compiled, ...]:
        return tuple(compile_tree(side, Scope()) for side in self.sides)

    def numbers(
        self, variant: Variant, digits: int = RESULT_DIGITS, *, settle: bool = True, check: Check | None = None
    ) -> dict[str, Number]:
        """Return each term's number, in the digits that it takes to `settle` on the result and pass its `check`."""
        exact = {key: term.evaluate(variant.values) for key, term in self.terms.items()}
        results = self._results(exact)
        while True:
            numbers = {key: _number(term, exact[key], variant, digits) for key, term in self.terms.items()}
            printed = {key: in_si(number.worked, number.term.worked_unit) for key, number in numbers.items()}
            if digits >= MOST_DIGITS or not settle or printed == exact or self._agree(printed, results, check):
                return numbers
            digits += 1

    def _results(self, values: Mapping[str, float]) -> list[float]:
        return [evaluate(values) for evaluate in self.evaluators]

    def _agree(self, printed: Mapping[str, float], results: list[float], check: Check | None) -> bool:
        try:
            worked = self._results(printed)
            is_near = all(math.isclose(*pair, rel_tol=AGREEMENT) for pair in zip(worked, results, strict=True))
            return is_near and (check is None or check(worked[0]))
        except UNDEFINED:
            return False


def _number(term: Term, value: float, variant: Variant, digits: int) -> Number:
    own = _as_printed(term.node, variant)
    if own is None and is_table_reading(term.node):  # a cell keeps its digits
        cell = significant(in_unit(value, term.unit), _EXACT_DIGITS - 1)
        own = cell if math.isclose(in_si(cell, term.unit), value, rel_tol=1e-12) else None
    if own is None and term.unit.dimension == TEMPERATURE:
        digits += 1  # 293.15 K
    is_exact = own is not None and math.isclose(in_si(own, term.unit), value, rel_tol=1e-12)
    if own is None or (not is_exact and len(own.as_tuple().digits) < digits):
        own = rounded(in_unit(value, term.unit), digits)
    if not term.is_converted:
        return Number(term, own, own)
    converted = in_unit(in_si(own, term.unit), term.worked_unit)
    whole = significant(converted, _EXACT_DIGITS)
    return Number(term, own, whole if math.isclose(whole, converted) else rounded(converted, digits))


def in_si(number: Decimal, unit: Unit) -> float:
    return float(number) * unit.factor


def in_unit(value: float, unit: Unit) -> float:
    return value / unit.factor


def rounded(value: float, digits: int = RESULT_DIGITS) -> Decimal:
    """Round to `digits` digits, but keep a whole part of up to six."""
    return significant(value, digits_to_print(value, digits))


def _as_printed(node: Node, variant: Variant) -> Decimal | None:
    if isinstance(node, tree.Name):
        return printed_number(variant, node.name)
    if isinstance(node, tree.Field):
        return Decimal(variant.values[node.name].printed[node.column])
    return node.number if isinstance(node, tree.Number) else None


def numbers_math(node: Node, numbers: Mapping[str, Number], language: str, symbols: Mapping[str, Math] = {}) -> Math:
    """Typeset a part of `Substitution.bare` with the numbers put in, except for the terms in `symbols`."""

    def leaf(name: tree.Name | tree.Field) -> Math:
        number = numbers[name.name]
        return symbols.get(name.name) or quantity_math(number.worked, number.term.worked_unit, language)

    return Typesetter(leaf, language)(node)


@dataclass(frozen=True)
class Context:
    """A problem and the scope of one of its formulas. The problem alone tells two apart, for the cache."""

    problem: Problem
    scope: Scope = field(compare=False)

    def unit_of(self, node: Node) -> Unit:
        """Return the unit of a quantity. For a formula, one of its dimension is sought in it, then in the problem."""
        if (own := self._own_unit(node)) is not None:
            return own
        dimension = kind_of(node, self.scope)
        assert isinstance(dimension, Dimension)
        if dimension.is_drawn:
            return Unit("", 1.0, dimension)
        inside = [unit for part in tree.walk(node) if (unit := self._own_unit(part)) is not None]
        names = (*self.problem.steps, *self.problem.givens)
        elsewhere = [self.problem.part(name).unit for name in names]
        matching = (
            unit for unit in (*inside, *elsewhere) if unit.dimension == dimension and not is_temperature_scale(unit)
        )
        return NO_UNIT if dimension == NUMBER else next(matching, parse_unit(dimension.base_units))

    def is_in_degrees(self, node: Node) -> bool:
        """Tell whether this is a sum such as `T + 273.15 K`, or a difference in °F, which gets a line of its own."""
        if not (isinstance(node, tree.Operation) and node.operator in "+-" and len(node.operands) == 2):
            return False
        first, second = map(self._own_unit, node.operands)
        if first is None or second is None or not is_temperature_scale(first):
            return False
        if node.operator == "+":
            return isinstance(node.operands[1], tree.Number) and not is_temperature_scale(second)
        return is_temperature_scale(second) and first.factor != 1

    def _own_unit(self, node: Node) -> Unit | None:
        if isinstance(node, tree.Number):
            return node.unit
        if isinstance(node, tree.Name) and node.name in self.scope.kinds:
            return self.problem.part(node.name).unit
        if isinstance(node, tree.Field):
            table = self.problem.table_of(node.name) if node.name in self.scope.kinds else None
            table = table or self.scope.find_table(node.name)
            return (table and table.columns.get(node.column)) or NO_UNIT
        if array_function(node, self.scope):
            return array_unit(node, self)
        if self.is_in_degrees(node):
            return parse_unit("K" if self.unit_of(tree.children(node)[0]).factor == 1 else "degR")
        if isinstance(node, tree.Call) and is_table_reading(node):
            return self._own_unit(result_column(node))
        return None


def is_arithmetic(node: Node) -> bool:
    """Tell whether a calculator does what the node does with its operands."""
    return isinstance(node, tree.Operation | tree.Comparison) or (
        isinstance(node, tree.Call) and node.function in FUNCTIONS
    )


@lru_cache(maxsize=4096)
def substitution(node: Node, context: Context, result: Unit) -> Substitution:
    """Prepare a formula, or a comparison of two sides, whose value is wanted in the unit `result`."""
    keys: dict[Node, str] = {}

    def named(part: Node) -> Node:
        if is_arithmetic(part) and (part is node or not context.is_in_degrees(part)):
            return tree.with_children(part, named)
        if isinstance(part, tree.Pi) or (isinstance(part, tree.Number) and not part.unit.text):
            return part
        return tree.Name(keys.setdefault(part, str(len(keys))))

    bare = named(node)
    own = {key: context.unit_of(part) for part, key in keys.items()}
    units = working_units(bare, own, result)
    terms = {}
    for part, key in keys.items():
        worked = own[key] if same_scale(own[key], units.terms[key]) else units.terms[key]
        terms[key] = Term(part, own[key], worked, compile_tree(part, context.scope))
    return Substitution(bare, terms, units.result)
