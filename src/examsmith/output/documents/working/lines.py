"""The lines of one step of a key: formulas and comparisons, in symbols and with a student's numbers."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from itertools import pairwise

from examsmith.language import RESULT_DIGITS
from examsmith.output.document import Block, Formula, Inline, Paragraph
from examsmith.output.documents.array_math import array_inline
from examsmith.output.documents.formulas import (
    EQUALS,
    Typesetter,
    comparison_sign,
    equality_chain,
    name_math,
    quantity_math,
    with_remark,
)
from examsmith.output.documents.working.array_lines import ArrayWorking
from examsmith.output.documents.working.calculations import (
    Context,
    Number,
    Substitution,
    in_si,
    in_unit,
    is_arithmetic,
    numbers_math,
    rounded,
    substitution,
)
from examsmith.output.documents.working.conversions import conversion_text, rule_text
from examsmith.output.documents.working.formula_facts import facts_of, symbols_math
from examsmith.output.documents.working.precision import (
    Check,
    array_result,
    digits_for,
    number_check,
    rounds_to,
    values_as_printed,
)
from examsmith.output.documents.working.table_rows import cell_number, interpolation, quoted_rows
from examsmith.output.documents.working.units import is_angular_speed, same_scale
from examsmith.output.mathematics import Math, Operator, Run, Upright
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.steps import Root, Step
from examsmith.problem_templates.text.printing import array_kind, printed_number, rounded_result, value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function, holds_arrays
from examsmith.solver.formula.entry_conditions import on_each_entry
from examsmith.solver.formula.evaluator import UNDEFINED, Compiled, compares_words
from examsmith.solver.formula.functions import at_most
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.table_readings import Group, TableReading, is_table_reading
from examsmith.solver.formula.tree import Node
from examsmith.solver.units import Unit
from examsmith.translation import Phrase

THEREFORE = Operator("⇒")

_UNITS = Phrase("Units: ", context="in a key")
_GAP = Upright("\u2003")
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_DIGITS = 10


class Working:
    """Collects the lines of one step in `blocks`. A conversion or a table's value is shown once, before its use."""

    def __init__(self, variant: Variant, scope: Scope, language: str) -> None:
        self.variant = variant
        self.context = Context(variant.problem, scope)
        self.language = language
        self.blocks: list[Block] = []
        self._shown: set[object] = set()

    def symbols(self, node: Node) -> Math:
        problem = self.context.problem
        if isinstance(node, tree.Name):
            return name_math(problem, node.name, self.language)
        rows = tuple((name, self.variant.values[name].name) for name in facts_of(node, self.context).rows)
        return symbols_math(node, problem, self.language, rows)

    def result(self, name: str) -> Math:
        """Return a given's or a step's value as the key states it."""
        if array_kind(self.context.problem, name) and isinstance(
            matrix := array_inline(self.variant, name, self.language), Math
        ):
            return matrix
        if (number := printed_number(self.variant, name)) is None:
            return Upright(value_text(self.variant, name, self.language))
        return quantity_math(number, self.context.problem.part(name).unit, self.language)

    def readable(self, node: Node) -> Node:
        """Return the formula as a teacher writes it for this student, and add the lines that decide its cases."""
        facts = facts_of(node, self.context)
        return self.chosen(facts.written_out) if facts.has_cases else facts.written_out

    def chosen(self, node: Node) -> Node:
        """Return the formula with the branch that holds for each `if`, unless that differs by place or by entry."""
        if isinstance(node, tree.Call) and node.function == "if" and not self._varies(node.operands[0]):
            test, yes, no = node.operands
            taken = yes if self._evaluate(test) else no
            # A number that stands for every entry of a list would be a mere number without its `if`.
            if holds_arrays(taken, self.context.scope) or not on_each_entry(node, self.context.scope, 0.0):
                self.add_comparisons(self.chosen(test), asked=False)
                return self.chosen(taken)
        return tree.with_children(node, self.chosen)

    def _varies(self, node: Node) -> bool:
        if on_each_entry(node, self.context.scope, 0.0):
            return True
        return self.context.scope.calculus.occurs_in(node) or any(
            name in self.variant.problem.variables or isinstance(self.variant.values.get(name), WorkedFunction)
            for name in tree.names_in(node)
        )

    def _evaluate(self, node: Node) -> float:
        return facts_of(node, self.context).evaluate(self.variant.values)  # type: ignore[no-any-return]

    def add_step(self, symbol: Math, node: Node, step: Step) -> None:
        """Add the calculation of a step, in as many digits as its tolerance needs."""
        if step.is_array and facts_of(node, self.context).is_array_line:
            self._arrays().add_step(symbol, node, array_result(self.variant, step))
        else:
            self.add_calculation(symbol, node, step.unit, self.result(step.name), number_check(self.variant, step))

    def add_calculation(
        self, symbol: Math | None, node: Node, unit: Unit, result: Math, check: Check | None = None
    ) -> None:
        """Add `symbol = formula = numbers = result`, with numbers that pass the `check`."""
        facts = facts_of(node, self.context)
        if facts.is_array_line:
            self._arrays().fit_for(node, check).add(symbol, node, unit, result)
            return
        if is_table_reading(node):
            self._add_table_reading(node, symbol, unit, result, check)
            return
        sides = [symbol, None if facts.asks_a_model else self.symbols(node)]
        rule = ""
        if isinstance(node, tree.Call) and not is_arithmetic(node):
            stated = partial(self._stated, self._digits_of_steps(node, facts.evaluate, check))
            sides.append(None if facts.asks_a_model else Typesetter(stated, self.language)(node))
        else:
            prepared = substitution(node, self.context, unit)
            numbers = self._numbers(prepared, check=check)
            if sides[1] and (speeds := {n.term.node for n in numbers.values() if _is_turned_into_radians(n)}):
                sides[1] = self.symbols(
                    tree.rewrite(node, lambda part: _times_two_pi(part) if part in speeds else part)
                )
            sides.append(numbers_math(prepared.bare, numbers, self.language))
            worked, rule = self._before_conversion(node, prepared, unit, check)
            sides.append(worked if is_arithmetic(node) else None)
        # A formula that is one name or one number would say the same thing twice.
        if len(parts := equality_chain(*sides, result, remark=rule)) > 1:
            self.blocks.append(Formula(parts))

    def _digits_of_steps(self, node: Node, evaluate: Compiled, check: Check | None) -> int:
        """Return the digits that the steps in a formula need, where it is not worked as arithmetic."""
        if check is None:
            return RESULT_DIGITS
        return digits_for(check, lambda digits: evaluate(values_as_printed(self.variant, tree.names_in(node), digits)))

    def _arrays(self) -> ArrayWorking:
        return ArrayWorking(self.variant, self.context, self.language, self.blocks, self.symbols, self._is_new)

    def _before_conversion(
        self, node: Node, prepared: Substitution, unit: Unit, check: Check | None
    ) -> tuple[Math | None, str]:
        """Return a result in the unit in which it comes out, and the rule that takes it into `unit`, if they differ."""
        worked = prepared.result_unit
        if same_scale(worked, unit):
            return None, ""
        number = quantity_math(_fit_for(check, self._evaluate(node), worked), worked, self.language)
        return number, rule_text(worked, unit, self.language)

    def add_root(self, step: Step, root: Root) -> None:
        """Add an equation in symbols, then with numbers for all but the unknown, and its root."""
        name = step.name
        unknown = tree.Name(name)
        symbol = self.symbols(unknown)
        equation = tree.Comparison(("==",), (self.readable(root.left.tree), self.readable(root.right.tree)))
        if self.asks_a_model(equation):
            self.blocks.append(Formula((Run((THEREFORE, symbol, EQUALS, self.result(name))),)))
            return
        self.blocks.append(Formula((self.symbols(equation),)))
        prepared = substitution(equation, self.context, self._unit_of_sides(equation))
        unsolved = {key: term.node for key, term in prepared.terms.items() if name in tree.names_in(term.node)}
        check = number_check(self.variant, step)
        numbers = self._numbers(prepared, self._digits_of_steps(equation, root.solve, check), unsolved, check)
        symbols = {key: self.symbols(node) for key, node in unsolved.items()}
        parts = [numbers_math(prepared.bare, numbers, self.language, symbols)]
        own = next((numbers[key] for key, node in unsolved.items() if node == unknown), None)
        if own and own.term.is_converted:
            unit = own.term.worked_unit
            number = _fit_for(check, self.variant.values[name], unit) if check else rounded(float(own.worked))
            parts.append(Run((THEREFORE, symbol, EQUALS, quantity_math(number, unit, self.language))))
            rule = rule_text(own.term.worked_unit, own.term.unit, self.language)
            parts.append(with_remark(Run((EQUALS, self.result(name))), rule))
        else:
            parts.append(Run((THEREFORE, symbol, EQUALS, self.result(name))))
        self.blocks.append(Formula(tuple(parts)))

    def add_comparisons(self, node: Node, *, asked: bool, row: str = "") -> None:
        """Add a line for each comparison, with its numbers in the order that is true.

        With the name of a `row` that was tried and not chosen, only the comparisons that it fails are added.
        """
        posed = list(self._comparisons(node))
        failed = [(comparison, holds) for comparison, holds in posed if not holds]
        for comparison, holds in (failed or posed) if row else posed:
            true = comparison if holds else tree.Comparison((_OPPOSITE[comparison.signs[0]],), comparison.operands)
            first, *rest = self._compared(true)
            lead: tuple[Math, ...] = ()
            if row:
                lead = () if first == Upright(row) else (Upright(f"{row}:"),)
            elif not self.asks_a_model(comparison):
                is_open = asked and not holds
                lead = (Run((self.symbols(comparison if is_open else true), Upright(" ?" if is_open else " :"))),)
            if lead and not row and _is_value_of_a_name(true):  # its numbers would only say 0 = 0
                self.blocks.append(Formula((self.symbols(true),)))
                continue
            self.blocks.append(Formula((*lead, Run((_GAP, first)) if lead else first, *rest)))

    def _comparisons(self, node: Node) -> Iterator[tuple[tree.Comparison, bool]]:
        if isinstance(node, tree.Operation):
            for operand in node.operands:
                yield from self._comparisons(operand)
        # A word's name is the author's own and untranslated, and the statement already prints its phrase.
        elif isinstance(node, tree.Comparison) and not compares_words(node, self.context.scope):
            for sign, sides in zip(node.signs, pairwise(node.operands), strict=True):
                with suppress(*UNDEFINED):  # as in `x > 0 and y / x < 3`, where the first settles it
                    posed = tree.Comparison((sign,), sides)
                    yield posed, bool(self._evaluate(posed))

    def _compared(self, comparison: tree.Comparison) -> list[Math]:
        """Return both sides with their numbers and values, in enough digits to tell them apart."""
        prepared = substitution(comparison, self.context, self._unit_of_sides(comparison))
        values = [in_unit(self._evaluate(side), prepared.result_unit) for side in comparison.operands]
        digits = RESULT_DIGITS
        while digits < _MOST_DIGITS and rounded(values[0], digits) == rounded(values[1], digits):
            if at_most(*values) and at_most(*reversed(values)):
                break
            digits += 1
        numbers = self._numbers(prepared, digits)
        parts: list[Math] = []
        for side, value in zip(prepared.sides, values, strict=True):
            put_in = numbers_math(side, numbers, self.language)
            parts.append(Run((comparison_sign(comparison.signs[0]), put_in)) if parts else put_in)
            worked = quantity_math(rounded(value, digits), prepared.result_unit, self.language)
            if is_arithmetic(side) and tree.names_in(side):
                parts.append(Run((EQUALS, worked)))
        return parts

    def _unit_of_sides(self, comparison: tree.Comparison) -> Unit:
        """Return the unit of the limit: of the side that is a plain quantity, if there is one."""
        sides = [side for side in reversed(comparison.operands) if not tree.is_zero(side)]
        return self.context.unit_of(min(sides or comparison.operands, key=is_arithmetic))

    def _numbers(
        self,
        prepared: Substitution,
        digits: int = RESULT_DIGITS,
        unsolved: Mapping[str, Node] = {},
        check: Check | None = None,
    ) -> dict[str, Number]:
        """Return the numbers of a formula, and add the table values and the conversions behind them."""
        numbers = prepared.numbers(self.variant, digits, settle=not unsolved, check=check)
        known = [number for key, number in numbers.items() if key not in unsolved]
        for number in known:
            node = number.term.node
            if isinstance(node, tree.Name):
                continue
            unit = number.term.unit
            inner = rounds_to(number.own, unit) if check else None
            if is_table_reading(node) and self._is_new(node, number.own):
                value = quantity_math(number.own, unit, self.language)
                self._add_table_reading(node, self.symbols(node), unit, value, inner)
            elif array_function(node, self.context.scope) and self._is_new(node):
                self._arrays().fit_for(node, inner).add(
                    None, node, unit, quantity_math(number.own, unit, self.language)
                )
            elif self.context.is_in_degrees(node) and self._is_new(node):
                self.add_calculation(None, node, unit, quantity_math(number.own, unit, self.language), inner)
        line: list[Inline] = []
        for number in known:
            if number.term.is_converted and self._is_new(number.term.node, number.worked, number.term.worked_unit):
                line.append(";\u2002 " if line else _UNITS(self.language))
                if _is_turned_into_radians(number):
                    line += self.symbols(_times_two_pi(number.term.node)), "\u00a0=\u00a02π\u00a0·\u00a0"
                elif isinstance(number.term.node, tree.Name | tree.Field):
                    line += self.symbols(number.term.node), "\u00a0=\u00a0"
                line.append(
                    conversion_text(number.own, number.term.unit, number.worked, number.term.worked_unit, self.language)
                )
        if line:
            self.blocks.append(Paragraph(tuple(line), small=True))
        return numbers

    def _is_new(self, *fact: object) -> bool:
        is_new = fact not in self._shown
        self._shown.add(fact)
        return is_new

    def _add_table_reading(
        self, node: Node, symbol: Math | None, unit: Unit, result: Math, check: Check | None
    ) -> None:
        """Add where a table is entered, the rows that are read, and the interpolation between them."""
        assert isinstance(node, tree.Call)
        reading = TableReading.of(node, self.context.scope)
        digits = len(_fit_for(check, self._evaluate(node), unit).as_tuple().digits) + 2 if check else RESULT_DIGITS
        entries = [
            self._table_entry(*pair, digits + 1, check) for pair in zip(reading.keys, reading.arguments, strict=True)
        ]
        entered = [self._evaluate(argument) for argument in reading.arguments]
        read = reading.groups_read(reading.groups(reading.rows), entered[0])
        if not entered[1:]:
            self._add_numbers(symbol, self._rows_read(reading, read, entries[0]), unit, result, check)
            return
        value_unit = self.context.unit_of(reading.result)
        points: list[Node] = []
        for group in read:
            between = self._rows_read(reading, reading.groups_read(group.inner, entered[1]), entries[1])
            if not read[1:]:
                self._add_numbers(symbol, between, unit, result, check)
                return
            value = rounded(in_unit(reading.value(group.inner, entered[1:]), value_unit), digits + 2)
            points += cell_number(group.row, reading.keys[0], self.context), tree.Number(value, value_unit)
            if is_arithmetic(between):
                inner = rounds_to(value, value_unit) if check else None
                self._add_numbers(None, between, value_unit, quantity_math(value, value_unit, self.language), inner)
        self._add_numbers(symbol, interpolation(entries[0], *points), unit, result, check)

    def _table_entry(self, key: tree.Field, argument: Node, digits: int, check: Check | None) -> Node:
        """Return what a column is entered with, after the line that calculates it, if it needs one."""
        unit = self.context.unit_of(key)
        if isinstance(argument, tree.Name) and same_scale(self.context.unit_of(argument), unit):
            return argument
        entry = tree.Number(rounded(in_unit(self._evaluate(argument), unit), digits), unit)
        inner = rounds_to(entry.number, unit) if check else None
        self.add_calculation(None, argument, unit, quantity_math(entry.number, unit, self.language), inner)
        return entry

    def _rows_read(self, reading: TableReading, read: Sequence[Group], entry: Node) -> Node:
        """Add a line that quotes one row or two, and return the value of one or the interpolation between both."""
        self.blocks.append(quoted_rows(reading, read, self.language))
        columns = reading.keys[-1], reading.result
        cells = [cell_number(group.row, column, self.context) for group in read for column in columns]
        return interpolation(entry, *cells) if read[1:] else cells[1]

    def _add_numbers(self, symbol: Math | None, node: Node, unit: Unit, result: Math, check: Check | None) -> None:
        """Add `symbol = numbers = result`."""
        prepared = substitution.__wrapped__(node, self.context, unit)  # these numbers will not recur
        numbers = numbers_math(prepared.bare, self._numbers(prepared, check=check), self.language)
        worked, rule = self._before_conversion(node, prepared, unit, check)
        self.blocks.append(Formula(equality_chain(symbol, numbers, worked, result, remark=rule)))

    def asks_a_model(self, node: Node) -> bool:
        """Tell whether the formula names a beam or a section, whose symbol no student knows."""
        return facts_of(node, self.context).asks_a_model

    def _stated(self, digits: int, node: tree.Name | tree.Field) -> Math:
        if isinstance(node, tree.Name):
            if (step := self.context.problem.steps.get(node.name)) and step.is_measured and digits > RESULT_DIGITS:
                number = rounded_result(step, in_unit(self.variant.values[node.name], step.unit), digits)
                return quantity_math(number, step.unit, self.language)
            return self.result(node.name)
        cell = self.variant.values[node.name].printed.get(node.column, "–")
        return (
            Upright(cell) if isinstance(cell, str) else quantity_math(cell, self.context.unit_of(node), self.language)
        )


def _fit_for(check: Check | None, value: float, unit: Unit) -> Decimal:
    """Return a value in a unit, in the fewest digits that pass the check."""
    number = in_unit(value, unit)
    return rounded(
        number, digits_for(check, lambda digits: in_si(rounded(number, digits), unit)) if check else RESULT_DIGITS
    )


def _is_value_of_a_name(comparison: tree.Comparison) -> bool:
    kinds = {type(side) for side in comparison.operands}
    return comparison.signs == ("==",) and kinds in ({tree.Name, tree.Number}, {tree.Field, tree.Number})


def _is_turned_into_radians(number: Number) -> bool:
    """Tell whether a speed in rpm is put in as rad/s. A formula of format 1 leaves out the 2π of ω = 2πn."""
    return (
        number.term.is_converted
        and is_angular_speed(number.term.unit)
        and not isinstance(number.term.node, tree.Number)
    )


def _times_two_pi(speed: Node) -> Node:
    return tree.times(tree.Number(Decimal(2)), tree.Pi(), speed)
