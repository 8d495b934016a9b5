"""The lines of a key for a formula with arrays: in symbols, with the values put in, and component by component."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial, reduce

from examsmith.language import MINUS, RESULT_DIGITS
from examsmith.output.document import Block, Formula
from examsmith.output.documents.array_math import MOST_COLUMNS, array_math, with_unit_math
from examsmith.output.documents.formulas import Typesetter, bracketed_math, equality_chain, quantity_math
from examsmith.output.documents.working.array_units import array_unit, as_difference, product_of
from examsmith.output.documents.working.calculations import Context, rounded
from examsmith.output.documents.working.conversions import rule_text
from examsmith.output.documents.working.precision import ArrayResult, Check, digits_for
from examsmith.output.documents.working.units import same_scale
from examsmith.output.mathematics import Fenced, Fraction, Letters, Math, Operator, Radical, Run, Upright
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.array_printing import array_text, entry_text
from examsmith.problem_templates.text.printing import (
    array_kind,
    example_digits,
    printed_array,
    printed_number,
    rounded_array,
)
from examsmith.problem_templates.variant import Variant
from examsmith.solver import arrays
from examsmith.solver.array_text import Digits, PrintedArray
from examsmith.solver.arrays import Array, Value, as_array, value_of
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import BETWEEN_POINTS, array_function, holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.evaluator import compares_words, compile_tree
from examsmith.solver.formula.functions import FUNCTIONS
from examsmith.solver.formula.operands import is_sum
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import CHOSEN, COUNTED, ENTRY, IMAGINARY, Call, Name, Node, Operation, Several
from examsmith.solver.units import Unit

# A sum with more terms is printed by its result.
_MOST_TERMS = 6
_MOST_COUNTED = 10
_SPREADS = ("stdev_s", "stdev_p", "var_s", "var_p")
# With their values put in, these would only repeat what stands above, under a long name or an index.
_WITHOUT_VALUES = ("unit_vector", "five_numbers", "running_sum", "below_diagonal", "above_diagonal", BETWEEN_POINTS)
_STRAIGHT_LINE = parse("y0 + (y1 - y0) * ((x - x0) / (x1 - x0))")
_TWO = tree.Number(Decimal(2))


def is_array_line(node: Node, scope: Scope) -> bool:
    """Tell whether a formula gives an array, or is a call of an array function."""
    return holds_arrays(node, scope) and (bool(array_function(node, scope)) or _gives_array(node, scope))


def _gives_array(node: Node, scope: Scope) -> bool:
    return isinstance(kind_of(node, scope), ArrayKind)


@dataclass
class ArrayWorking:
    """Adds its lines to `blocks`. `symbols` typesets a formula in symbols, and `is_new` tells what is not yet shown.

    What was calculated is put in with at least so many `digits`.
    """

    variant: Variant
    context: Context
    language: str
    blocks: list[Block]
    symbols: Callable[[Node], Math]
    is_new: Callable[[object], bool]
    digits: int = RESULT_DIGITS
    _leaves: dict[str, Math] = field(default_factory=dict, init=False)
    _put_in: dict[str, tuple[Node, PrintedArray, Unit]] = field(default_factory=dict, init=False)

    def fit_for(self, node: Node, check: Check | None) -> "ArrayWorking":
        """Return the working with as many digits as the formula needs to pass the check."""
        if check is None or any(map(tree.is_condition, tree.walk(node))):
            return self
        trial = replace(self, blocks=[], is_new=lambda _fact: False)
        needed = digits_for(check, lambda digits: replace(trial, digits=digits)._by_hand(node))
        if not _gives_array(node, self.context.scope):  # a sum of squares needs the digits of the result
            (value,) = self._value(node).reals
            needed = max(needed, digits_for(check, lambda digits: float(rounded(value, digits))))
        return replace(self, digits=needed)

    def _by_hand(self, node: Node) -> Value:
        """Return what the formula gives with its printed values."""
        with_values = self._with_values(node)
        scope = self.context.scope
        kinds = {key: kind_of(part, scope) for key, (part, _printed, _unit) in self._put_in.items()}
        values = {
            key: value_of(printed.shape, (entry.value * unit.factor for entry in printed.entries))
            for key, (_part, printed, unit) in self._put_in.items()
        }
        worked: Value = compile_tree(with_values, replace(scope, kinds={**scope.kinds, **kinds}))(values)
        return worked

    def add_step(self, symbol: Math, node: Node, result: ArrayResult) -> None:
        step = result.step
        self.fit_for(node, result.check).add(symbol, node, step.unit, as_key_of=step if result.is_tight else None)

    def add(
        self, symbol: Math | None, node: Node, unit: Unit, result: Math | None = None, as_key_of: Step | None = None
    ) -> None:
        """Add `symbol = formula = values = components = result`.

        `result` serves if the value is a real number. An array may be rounded `as_key_of` a step.
        """
        name = array_function(node, self.context.scope)
        if name in (ENTRY, "sequence", "identity") and symbol is None:
            self._with_values(node)  # for the lines of what is inside it
            return
        sides = [symbol, self.symbols(node)]
        if any(map(tree.is_condition, tree.children(node))):
            sides += (
                self._typeset(self._with_limits(node)),
                self._counted(node),
                *self._results(node, unit, result, as_key_of),
            )
            self.blocks.append(Formula(equality_chain(*sides)))
            return
        with_values = self._with_values(node)
        is_long = any(
            len(self._value(child).entries) > _MOST_TERMS and len(self._value(child).shape) == 1
            for child in tree.children(node) or (node,)
        )
        components = self._interpolation(node) if name == BETWEEN_POINTS else self._components(node)
        if name in _SPREADS:
            sides.append(self._definition(name, tree.children(node)[0]))
        elif name == ENTRY:
            array = self._leaf(self.symbols(tree.children(node)[0]))
            sides.append(self._typeset(Call(ENTRY, (array, *tree.children(with_values)[1:]))))
        elif not is_long and name not in _WITHOUT_VALUES and (components is None or self._value(node).shape):
            sides.append(self._typeset(with_values))
        sides += components, *self._results(node, unit, result, as_key_of)
        if len(parts := equality_chain(*sides, remark=self._conversions(node, unit))) > 1:
            self.blocks.append(Formula(parts))

    def _conversions(self, node: Node, unit: Unit) -> str:
        """Return the rule that takes each operand of the result's dimension into its unit, as km/h into m/s."""
        others = dict.fromkeys(array_unit(operand, self.context) for operand in _operands(node))
        differing = (each for each in others if each.dimension == unit.dimension and not same_scale(each, unit))
        plain = (
            each
            for each in differing
            if each.text and unit.text and not (each.zero or unit.zero) and each.turns == unit.turns
        )
        return "; ".join(rule_text(each, unit, self.language) for each in plain if self.is_new((each, unit)))

    def _with_limits(self, node: Node) -> Node:
        """Return a choice of entries with its single numbers put in. A computed list first gets a line of its own."""

        def put_in(part: Node) -> Node:
            scope = self.context.scope
            if isinstance(part, tree.Comparison) and compares_words(part, scope):
                return self._leaf(self.symbols(part))
            if tree.is_condition(part):
                return tree.with_children(part, put_in)
            if kind_of(part, scope) is bool:
                return self._leaf(self.symbols(part))
            (with_values,) = tree.children(self._with_values(Several((part,))))
            if not _gives_array(part, scope):
                return with_values
            if not isinstance(part, Name) and self.is_new(part):
                self.add(None, part, array_unit(part, self.context))
            return self._leaf(self.symbols(part))

        return tree.with_children(node, put_in)

    def _counted(self, node: Node) -> Math | None:
        """Return a count with the entries that it counts, if they are few and of one list."""
        scope = self.context.scope
        condition = tree.children(node)[0]
        lists = {side for side in _sides(condition) if _gives_array(side, scope)}
        if array_function(node, scope) != COUNTED or len(lists) != 1 or not 0 < abs(self._value(node)) <= _MOST_COUNTED:
            return None
        hits = Call(CHOSEN, (lists.pop(), condition))
        listed = array_text(self._printed(hits), array_unit(hits, self.context), self.language, is_data=True)
        return Run((Operator("n"), Fenced(Upright(listed))))

    def _definition(self, name: str, data: Node) -> Math:
        """Return the formula of a variance or a standard deviation."""
        deviation = Operation("-", (data, Call("mean", (data,))))
        squares = Run((Upright("Σ"), self.symbols(Operation("^", (deviation, _TWO)))))
        variance = Fraction(
            squares, Run((Letters("n"), Operator(MINUS), Upright("1"))) if name.endswith("_s") else Letters("n")
        )
        return variance if name.startswith("var") else Radical(variance)

    def _results(self, node: Node, unit: Unit, result: Math | None, step: Step | None) -> list[Math]:
        """Return the value, and for one complex number also its polar form."""
        value = self._value(node) / unit.factor
        digits = self.digits + (self.digits > RESULT_DIGITS)  # as it is put into the next line
        if not _gives_array(node, self.context.scope):
            return [result or quantity_math(rounded(value.reals[0], digits), unit, self.language)]

        def printed(*, is_polar: bool) -> PrintedArray:
            if step:
                return rounded_array(step, self._value(node), example_digits(self.variant, step), is_polar=is_polar)
            return PrintedArray.of(value, partial(rounded, digits=digits), is_polar=is_polar)

        if value.shape:
            return [array_math(printed(is_polar=False), unit, self.language)]
        return [Upright(array_text(printed(is_polar=form), unit, self.language)) for form in (False, True)]

    def _value(self, node: Node) -> Array:
        return as_array(compile_tree(node, self.context.scope)(self.variant.values))

    def _printed(self, node: Node) -> PrintedArray:
        step = self.variant.problem.steps.get(node.name) if isinstance(node, Name) else None
        if step and self.digits > RESULT_DIGITS and (step.is_array or step.is_measured):
            return rounded_array(step, self._value(node), self.digits)
        if isinstance(node, Name) and array_kind(self.variant.problem, node.name):
            return printed_array(self.variant, node.name)
        if isinstance(node, Name) and (number := printed_number(self.variant, node.name)) is not None:
            return PrintedArray((), (Digits(number),))
        value = self._value(node) / array_unit(node, self.context).factor
        return PrintedArray.of(value, lambda part: rounded(part, self.digits + 1))

    def _with_values(self, node: Node) -> Node:
        """Return a node with a leaf for each value in it. An inner array function first gets a line of its own."""
        scope = self.context.scope

        def put_in(part: Node) -> Node:
            if isinstance(part, tree.Number | tree.Pi):
                return part
            name = array_function(part, scope)
            is_spelled = name in (IMAGINARY, "polar") or isinstance(part, Several | Operation)
            is_operand = holds_arrays(part, scope) and (array_function(node, scope) or self._is_matrix_product(part))
            if is_spelled and not (is_operand and isinstance(part, Operation)):
                return tree.with_children(part, put_in)
            if isinstance(part, Call) and part.function in FUNCTIONS and not is_operand:
                return tree.with_children(part, put_in)
            unit = array_unit(part, self.context)
            if isinstance(part, Call | Operation) and is_array_line(part, scope) and self.is_new(part):
                self.add(None, part, unit)
            printed = self._printed(part)
            if _gives_array(part, scope):
                leaf = self._leaf(array_math(printed, unit, self.language))
            else:
                leaf = self._leaf(quantity_math(printed.entries[0].first, unit, self.language))
            self._put_in[leaf.name] = part, printed, unit
            return leaf

        return put_in(node) if isinstance(node, Name) else tree.with_children(node, put_in)

    def _is_matrix_product(self, node: Node) -> bool:
        if not (isinstance(node, Operation) and node.operator == "*"):
            return False
        sizes = [len(self._value(operand).shape) for operand in node.operands]
        return all(sizes) and 2 in sizes

    def _leaf(self, math: Math) -> Name:
        self._leaves[key := str(len(self._leaves))] = math
        return Name(key)

    def _typeset(self, node: Node) -> Math:
        return Typesetter(lambda leaf: self._leaves[leaf.name], self.language)(node)

    def _components(self, node: Node) -> Math | None:
        """Return the arithmetic of the entries as it is done by hand, for the functions where that is short."""
        name = "*" if self._is_matrix_product(node) else array_function(node, self.context.scope)
        if not all(self._value(operand).entries for operand in tree.children(node)):
            return None
        if name not in ("*", "dot", "cross", "norm", "det", "sum", "mean", "unit_vector", *_SPREADS):
            return None
        operands = tree.children(node)
        printed = [self._printed(operand) for operand in operands]
        units = [array_unit(operand, self.context) for operand in operands]
        if name == "sum" and len(printed[0].entries) > MOST_COLUMNS:
            return None
        a, b = ([self._entry(entry) for entry in each.entries] for each in (printed[0], printed[-1]))
        shape = self._value(node).shape
        cells: list[Node]
        if name in ("*", "dot"):
            rows = arrays.in_rows(a, printed[0].shape)
            columns = list(zip(*arrays.in_rows(b, printed[1].shape), strict=True)) if printed[1].shape[1:] else [b]
            if len(rows[0]) * len(columns) > _MOST_TERMS or (shape and self._is_complex(*operands)):
                return None
            cells = [_sum(map(tree.times, row, column)) for row in rows for column in columns]
        elif name == "cross" and len(a) != len(b):  # a rate about z, and a vector in the plane
            x, y = tree.times(a[-1], b[-1]), tree.times(a[0], b[0])
            cells = [Operation("-", (x,)), y] if len(b) == 2 else [x, Operation("-", (y,))]
        elif name == "cross":
            pairs = arrays.CROSS_PAIRS[0 if shape else 2 :]
            cells = [Operation("-", (tree.times(a[i], b[k]), tree.times(a[k], b[i]))) for i, k in pairs]
        elif name == "unit_vector":
            size = self._number(abs(printed[0].value))
            return self._typeset(tree.times(Operation("/", (tree.Number(Decimal(1)), size)), Several(tuple(a))))
        elif name == "det":
            if len(a) != 4:
                return None
            cells = [Operation("-", (tree.times(a[0], a[3]), tree.times(a[1], a[2])))]
            units *= 2
        elif name == "norm":
            if len(a) > _MOST_TERMS or any(entry.is_polar for entry in printed[0].entries):
                return None
            parts = [part for entry in printed[0].entries for part in (entry.first, entry.second) if part is not None]
            cells = [Call("sqrt", (_sum(Operation("^", (self._entry(Digits(x)), _TWO)) for x in parts),))]
        else:
            cells = [self._statistic(name, operands[0], a)]
            units = [array_unit(node, self.context) if name in ("sum", "mean") else as_difference(units[0])]
            units *= 2 if name.startswith("var") else 1
        math = bracketed_math([self._typeset(cell) for cell in cells], shape, self.language, as_column=True)
        if not shape and isinstance(cells[0], Operation) and cells[0].operator in "+-" and any(u.text for u in units):
            math = bracketed_math([math], (1,), self.language)
        worked = product_of(units)
        usual = array_unit(node, self.context)
        return with_unit_math(math, usual if worked.symbols == usual.symbols else worked, self.language)

    def _interpolation(self, node: Node) -> Math | None:
        """Return the straight line between the two neighbouring points, for one place."""
        xs, ys, at = tree.children(node)
        if self._value(at).shape:
            return None
        x_unit, y_unit = (array_unit(each, self.context) for each in (xs, ys))
        (x,) = (self._value(at) / x_unit.factor).reals
        points = sorted(
            zip((self._value(xs) / x_unit.factor).reals, (self._value(ys) / y_unit.factor).reals, strict=True)
        )
        after = next((index for index, point in enumerate(points) if index and x <= point[0]), len(points) - 1)
        numbers = (x, *points[after - 1], *points[after])
        line = tree.substitute(
            _STRAIGHT_LINE, dict(zip(("x", "x0", "y0", "x1", "y1"), map(self._number, numbers), strict=True))
        )
        return with_unit_math(
            Fenced(self._typeset(line)) if y_unit.text else self._typeset(line), y_unit, self.language
        )

    def _is_complex(self, *nodes: Node) -> bool:
        return any(isinstance(self._value(node).entries[0], complex) for node in nodes)

    def _statistic(self, name: str, operand: Node, entries: Sequence[Node]) -> Node:
        values = self._value(operand) / array_unit(operand, self.context).factor
        count = tree.Number(Decimal(len(entries)))
        if name in ("sum", "mean"):
            is_short = len(entries) <= _MOST_TERMS or name == "sum"
            total = _sum(entries) if is_short else self._number(sum(values.entries))
            return Operation("/", (total, count)) if name == "mean" else total
        mean = sum(values.reals) / len(entries)
        squares = self._number(sum((value - mean) ** 2 for value in values.reals))
        divisor = Operation("-", (count, tree.Number(Decimal(1)))) if name.endswith("_s") else count
        variance = Operation("/", (squares, divisor))
        return variance if name.startswith("var") else Call("sqrt", (variance,))

    def _number(self, value: complex) -> Node:
        return self._entry(Digits.of(value, lambda part: rounded(part, self.digits + 2)))

    def _entry(self, entry: Digits) -> Node:
        text = entry_text(entry, self.language)
        return self._leaf(Upright(f"({text})" if entry.second else text))


def _sides(node: Node) -> list[Node]:
    """Return all that a condition compares."""
    return [side for each in tree.children(node) for side in _sides(each)] if tree.is_condition(node) else [node]


def _operands(node: Node) -> list[Node]:
    """Return the terms of a sum, or else a node's own operands."""
    children = tree.children(node)
    return [term for child in children for term in (_operands(child) if is_sum(node) and is_sum(child) else (child,))]


def _sum(terms: Iterable[Node]) -> Node:
    return reduce(lambda left, right: Operation("+", (left, right)), terms)
