"""Temperatures in formulas: where a scale's zero matters, the conversion is written into the formula or asked for.

A part of a formula has a weight: by how much it grows if every temperature rises by one degree. With weight 0 it is
made of differences, and with weight 1 it is a temperature. Either is the same on every scale. Any other use of a value
in degC or degF is ambiguous.
"""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

from examsmith.solver import dimensions as dim
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import AMONG_THE_VALUES, BETWEEN_POINTS, SPREADS, array_function
from examsmith.solver.formula.operands import (
    DIFFERENCE_NAME,
    LEAST_EVIDENT_TEMPERATURE,
    TEMPERATURE_NAME,
    Ambiguous,
    argument_units,
    factors_of,
    is_bare,
    is_sum,
    name_of,
    replaced,
    unit_of,
    units_in,
)
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Node, Number, Operation, unparse
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, UNITS, Unit
from examsmith.translation import _

KELVIN = "kelvin"
GAS_CONSTANTS = tuple(dim.MOMENT / amount / dim.TEMPERATURE for amount in (dim.MASS, dim.SUBSTANCE))

_OFFSETS = {
    UNITS["degC"].zero: Number(Decimal("273.15"), UNITS["K"]),
    UNITS["degF"].zero: Number(Decimal("459.67"), UNITS["degR"]),
}


@dataclass(frozen=True)
class _Part:
    """A part of a formula. `zeros` are the scales of the temperatures that give it its weight."""

    node: Node
    in_kelvins: Node  # the same, with each of those temperatures converted
    weight: float = 0.0
    zeros: frozenset[float] = frozenset()
    is_difference: bool = False
    is_unclear: bool = False  # it rests on kelvins that may be a temperature or a difference

    def on_scale(self, zero: float) -> Node:
        """Return this temperature as it reads on the scale with that zero."""
        if self.zeros == {zero}:
            return self.node
        kelvins = self.in_kelvins
        if len(self.zeros) == 1 and any(self.zeros):
            kelvins = Operation("+", (self.node, _OFFSETS[max(self.zeros)]))
        return Operation("-", (kelvins, _OFFSETS[zero])) if zero else kelvins


def without_kelvin_calls(node: Node) -> Node:
    """Return the formula as the dimension check sees it, where kelvin(T) is just T."""
    return tree.rewrite(node, lambda part: part.operands[0] if isinstance(part, Call) and _is_kelvin(part) else part)


def _is_kelvin(node: Node) -> bool:
    return isinstance(node, Call) and node.function == KELVIN and len(node.operands) == 1


def refuse_added_offset(node: Node, scope: Scope) -> None:
    """Raise Ambiguous for `T + 273`, which would convert a second time."""
    for part in filter(is_sum, tree.walk(node)):
        for constant, other in (tree.children(part), tree.children(part)[::-1]):
            is_offset = isinstance(constant, Number) and round(constant.number) in (273, 460)
            if not (is_offset and isinstance(constant, Number)) or constant.unit.level:
                continue
            if constant.unit.dimension in (dim.NUMBER, dim.TEMPERATURE) and any(
                unit.dimension == dim.TEMPERATURE for unit in units_in(other, scope)
            ):
                form = unparse(replaced(node, part, Call(KELVIN, (other,))))
                cause = _("'{formula}' converts a temperature, which is done for you", formula=unparse(part))
                raise Ambiguous.of(cause, _("Write: {form}", form=form), form)


def converted(node: Node, scope: Scope, wanted: Unit | None, name: str = "") -> tuple[Node, Unit]:
    """Return the formula with its conversions written in, and `wanted` as a temperature or as a difference.

    `name` is that of the step or given. Without one, `wanted` is already settled.
    """
    wanted = wanted or NO_UNIT
    has_kelvin = any(map(_is_kelvin, tree.walk(node)))
    if not (has_kelvin or any(unit.dimension.temperature for unit in (wanted, *units_in(node, scope)))):
        return node, wanted
    return _Converter(node, scope).result(node, wanted, name)


def converted_where_clear(node: Node, scope: Scope, wanted: Unit) -> Node:
    """Return a formula that is wrong on purpose. Where it is ambiguous, temperatures count as they are printed."""
    try:
        return converted(node, scope, wanted)[0]
    except Ambiguous:
        return tree.rewrite(node, lambda part: converted(part, scope, UNITS["K"])[0] if _is_kelvin(part) else part)


class _Converter:
    def __init__(self, whole: Node, scope: Scope) -> None:
        self.whole = whole
        self.scope = scope

    def result(self, node: Node, wanted: Unit, name: str = "") -> tuple[Node, Unit]:
        part = self._part(node)
        if wanted.dimension != dim.TEMPERATURE or node == tree.ZERO:
            return self._absolute(part).node, wanted
        level = self._level(node, part, name)
        if level is Level.ABSOLUTE:
            if wanted.zero and name and not TEMPERATURE_NAME.fullmatch(name) and self._is_share(node):
                raise self._unclear(node)
            if wanted.level is Level.DIFFERENCE and part.weight == 1 and any(part.zeros):
                raise self._in_a_product()
            if wanted.level is Level.DIFFERENCE:
                return part.node, wanted
            temperature = part if part.zeros else replace(part, zeros=frozenset({0.0}))
            return temperature.on_scale(wanted.zero), replace(wanted, level=level)
        if level is Level.DIFFERENCE and name:
            is_doubtful = TEMPERATURE_NAME.fullmatch(name) and not DIFFERENCE_NAME.fullmatch(name)
            if is_doubtful and wanted.level is not level and (wanted.level or self._scaled()):
                cause = _("{name} is named like a temperature, but its formula gives a difference", name=name)
                mend = _(
                    "Write 'unit: {unit}', or give the change in the formula in that unit.",
                    unit=difference_unit(wanted),
                )
                raise Ambiguous.of(cause, mend)
            return part.node, replace(wanted, level=level, zero=0.0)
        if wanted.zero:
            raise self._unclear(node)
        is_evident = (self._is_gas_law(node) or self._is_radiation(node)) and TEMPERATURE_NAME.fullmatch(name)
        return part.node, replace(wanted, level=wanted.level or (Level.ABSOLUTE if is_evident else None))

    def _level(self, node: Node, part: _Part, name: str) -> Level | None:
        """Tell whether a value of the dimension of temperature is a temperature or a difference."""
        if part.weight == 1:
            return Level.ABSOLUTE
        self._absolute(part)
        if DIFFERENCE_NAME.fullmatch(name) or (part.is_difference and not part.is_unclear):
            return Level.DIFFERENCE
        # T_1 * r^k is a temperature, but T_1 * (r^k - 1) is a rise.
        factors = [factor.node for factor in factors_of(node, self.scope)]
        subtracts = (each for each in factors if isinstance(each, Operation) and each.operator == "-")
        if part.weight and all(is_bare(each.operands[0]) for each in subtracts):
            return Level.ABSOLUTE
        return None

    def _part(self, node: Node) -> _Part:
        operands = tree.children(node)
        if _is_kelvin(node):
            inner = self._part(operands[0])
            if any(inner.zeros) and inner.weight != 1:
                raise self._in_a_product()
            if inner.is_difference and not isinstance(operands[0], Number) and unit_of(operands[0], self.scope):
                cause = _("'{formula}' is a difference of temperatures", formula=unparse(operands[0]))
                raise Ambiguous.of(cause, _("Leave out kelvin(): a difference needs no conversion."))
            kelvins = inner.on_scale(0.0) if inner.zeros else inner.node
            return _Part(kelvins, kelvins, 1.0, frozenset({0.0}))
        if unit := unit_of(node, self.scope):
            return self._operand(node, unit)
        if is_sum(node):
            return self._sum(node)
        if (name := array_function(node, self.scope)) in AMONG_THE_VALUES | SPREADS:
            parts = [self._part(operand) for operand in operands]
            plain = _rebuilt(node, [part.node for part in parts])
            if name in SPREADS:
                return _Part(plain, plain, is_difference=name not in ("count", tree.COUNTED))
            others = [part.node for part in parts[1:]]
            if parts[0].weight == 1 and len(parts[0].zeros) == 1:
                return self._temperature(plain, max(parts[0].zeros))
            return replace(parts[0], node=plain, in_kelvins=_rebuilt(node, [parts[0].in_kelvins, *others]))
        if name == BETWEEN_POINTS:
            return self._between_points(node)
        match node:
            case Comparison() | Call("min" | "max" | "join") | tree.Several():
                alike = self._alike(node, [self._part(operand) for operand in operands])
                return _Part(alike.node, alike.node) if isinstance(node, Comparison) else alike
            case Call("if", (condition, *branches)):
                return self._alike(node, [self._part(each) for each in branches], self._part(condition).node)
            case Call(function, (first, *multiple)) if function in functions.ROUNDING:
                part = self._part(first)
                rounded = Call(function, (part.on_scale(max(part.zeros)) if part.weight == 1 else part.node, *multiple))
                if part.weight == 1:
                    return self._temperature(rounded, max(part.zeros))
                return replace(self._absolute(part), node=rounded, in_kelvins=rounded)
            case Operation("*" | "/" | "-"):
                return self._product(node)
        parts = [self._absolute(self._part(operand)) for operand in operands]
        plain = _rebuilt(node, [part.node for part in parts])
        keeps_level = isinstance(node, Call) and node.function == "abs" and parts[0].is_difference
        is_root = any(factor.power % 1 for factor in factors_of(node, self.scope)) and self._is_radiation(node)
        is_unclear = is_root or any(part.weight or part.is_unclear for part in parts)
        return _Part(plain, plain, is_difference=keeps_level, is_unclear=is_unclear)

    def _between_points(self, node: Node) -> _Part:
        """Put the place on the scale of the first list. The result is on that of the second."""
        xs, ys, at = tree.children(node)
        xs, at = tree.children(self._part(Comparison(("<",), (xs, at))).node)
        part = self._part(ys)
        return replace(
            part, node=_rebuilt(node, [xs, part.node, at]), in_kelvins=_rebuilt(node, [xs, part.in_kelvins, at])
        )

    def _operand(self, node: Node, unit: Unit) -> _Part:
        if wanted := argument_units(node, self.scope):
            arguments = enumerate(tree.children(node))
            node = _rebuilt(node, [self.result(x, wanted[at])[0] if at in wanted else x for at, x in arguments])
        if unit.dimension != dim.TEMPERATURE:
            return _Part(node, node)
        if unit.zero and DIFFERENCE_NAME.fullmatch(name_of(node)):
            cause = _(
                "{name} is named like a difference, but {unit} is a temperature", name=name_of(node), unit=unit.text
            )
            raise Ambiguous.of(cause, _("Give it in {unit}.", unit=difference_unit(unit)))
        level = unit.level
        if level is None and isinstance(node, Number):
            is_warm = float(node.number) * unit.factor >= LEAST_EVIDENT_TEMPERATURE
            level = Level.ABSOLUTE if is_warm else Level.DIFFERENCE
        if level is Level.ABSOLUTE:
            return self._temperature(node, unit.zero)
        return _Part(node, node, is_difference=level is not None, is_unclear=level is None)

    def _temperature(self, node: Node, zero: float) -> _Part:
        return _Part(node, Operation("+", (node, _OFFSETS[zero])) if zero else node, 1.0, frozenset({zero}))

    def _sum(self, node: Node) -> _Part:
        assert isinstance(node, Operation)
        left, right = parts = [self._part(operand) for operand in node.operands]
        total = self._joined(node, parts, left.weight + (right.weight if node.operator == "+" else -right.weight))
        if total.weight or not total.zeros:
            return replace(total, is_difference=left.is_difference and right.is_difference)
        difference = total.node if len(total.zeros) == 1 else total.in_kelvins
        return _Part(difference, difference, is_difference=True)

    def _alike(self, node: Node, parts: list[_Part], *leading: Node) -> _Part:
        """Join values that are compared or chosen from. A bare 0 is the zero of the others' scale."""
        weights = {part.weight for part in parts if part.node != tree.ZERO}
        joined = self._joined(node, parts, max(weights, default=0.0), *leading)
        if len(weights) > 1:
            self._absolute(joined)
            return _Part(joined.node, joined.node, is_unclear=True)
        joined = replace(joined, is_difference=all(part.is_difference or part.node == tree.ZERO for part in parts))
        return joined if len(joined.zeros) < 2 else replace(joined, node=joined.in_kelvins, zeros=frozenset({0.0}))

    def _joined(self, node: Node, parts: list[_Part], weight: float, *leading: Node) -> _Part:
        zeros = frozenset[float]().union(*(part.zeros for part in parts))
        for operand, part in zip(tree.children(node)[len(leading) :], parts, strict=True):
            if any(zeros) and part.is_unclear and not part.weight:
                raise self._unclear(operand)
        return _Part(
            _rebuilt(node, [*leading, *(part.node for part in parts)]),
            _rebuilt(node, [*leading, *(part.in_kelvins for part in parts)]),
            next((float(whole) for whole in (0, 1) if math.isclose(weight, whole, abs_tol=1e-12)), weight),
            zeros,
            is_unclear=any(part.is_unclear for part in parts),
        )

    def _product(self, node: Operation) -> _Part:
        parts = [self._part(operand) for operand in node.operands]
        first = parts[0]
        last = parts[-1]
        if len(parts) == 1 or not (first.weight or last.weight):
            weight = -first.weight
        elif last.weight and (first.weight or node.operator == "/"):
            plain = _rebuilt(node, [self._absolute(part).node for part in parts])
            return _Part(plain, plain, is_unclear=True)
        elif node.operator == "/":
            weight = first.weight / (_sample(last.node) or 1.0)
        else:
            weight = first.weight * _sample(last.node) + last.weight * _sample(first.node)
        product = self._joined(node, [replace(part, is_unclear=False) for part in parts], weight)
        is_difference = not weight and (first.is_difference or (last.is_difference and node.operator != "/"))
        is_unclear = not is_difference and (first.is_unclear or last.is_unclear or self._is_gas_law(node))
        return replace(product, is_difference=is_difference, is_unclear=is_unclear)

    def _is_share(self, node: Node) -> bool:
        """Tell whether a temperature is only scaled by a named ratio, as in T_L / COP, which is often a difference."""
        factors = factors_of(node, self.scope)
        ratios = [each for each in factors if (unit := unit_of(each.node, self.scope)) and unit.dimension == dim.NUMBER]
        return len(factors) == 2 and any(name_of(each.node) and abs(each.power) == 1 for each in ratios)

    def _is_radiation(self, node: Node) -> bool:
        return any(unit.dimension.temperature == -4 for unit in units_in(node, self.scope))

    def _is_gas_law(self, node: Node) -> bool:
        dimensions = {unit.dimension for unit in units_in(node, self.scope)}
        return dim.STRESS in dimensions and bool(dimensions.intersection(GAS_CONSTANTS))

    def _absolute(self, part: _Part) -> _Part:
        """Return a part whose value is used as it is, which needs its temperatures to count from absolute zero."""
        if any(part.zeros):
            raise self._in_a_product()
        return part

    def _scaled(self) -> dict[Node, Unit]:
        """Return the operands in degC or degF."""
        return {part: unit for part in tree.walk(self.whole) if (unit := unit_of(part, self.scope)) and unit.zero}

    def _in_a_product(self) -> Ambiguous:
        scaled = self._scaled()

        def written(node: Node, change: Callable[[Node], Node]) -> Node:
            is_whole_column = isinstance(node, tree.Field) and node.name not in self.scope.kinds
            if node in scaled and not is_whole_column:
                return change(node)
            return node if _is_kelvin(node) else tree.with_children(node, lambda child: written(child, change))

        first = unparse(written(self.whole, lambda node: Call(KELVIN, (node,))))
        second = unparse(written(self.whole, lambda node: Operation("-", (node, Number(Decimal(0), scaled[node])))))
        node, unit = next(iter(scaled.items()))
        cause = _(
            "'{name}' is in {unit}, and here it matters where that scale starts", name=unparse(node), unit=unit.text
        )
        mend = _(
            "For an absolute temperature, write: {first} ; for degrees above the scale's zero: {second} ; give a"
            " change of temperature in {unit}.",
            first=first,
            second=second,
            unit=difference_unit(unit),
        )
        return Ambiguous.of(cause, mend, first, second)

    def _unclear(self, node: Node) -> Ambiguous:
        form = unparse(replaced(self.whole, node, Call(KELVIN, (node,))))
        cause = _("'{formula}' could be a temperature or a difference of temperatures", formula=unparse(node))
        mend = _(
            "For an absolute temperature, write: {form} ; a difference is a given or a step in delta_degC, delta_degF"
            " or delta_K.",
            form=form,
        )
        return Ambiguous.of(cause, mend, form)


def difference_unit(unit: Unit) -> str:
    return "delta_degC" if unit.factor == 1 else "delta_degF"


def _rebuilt(node: Node, operands: list[Node]) -> Node:
    return replace(node, operands=tuple(operands)) if isinstance(node, tree.Branch) else node


def _sample(node: Node) -> float:
    """Return a value for a coefficient, with an arbitrary fixed number for each name, so that equal weights cancel."""
    match node:
        case Number(number, unit):
            return float(number) * unit.factor
        case Operation("+" | "-" | "*" | "/" as sign, (left, right)):
            a = _sample(left)
            b = _sample(right)
            return {"+": a + b, "-": a - b, "*": a * b, "/": a / (b or 1.0)}[sign]
    return random.Random(unparse(node)).uniform(1.1, 1.9)
