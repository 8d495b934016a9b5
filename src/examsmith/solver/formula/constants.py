"""Finds the bare numbers by which books convert units. Units convert themselves here, so these would count twice."""

import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import product as product_of

from examsmith.solver import dimensions as dim
from examsmith.solver.formula import tree
from examsmith.solver.formula.operands import (
    Ambiguous,
    Factor,
    factors_of,
    is_bare,
    is_sum,
    replaced,
    unit_of,
    units_in,
)
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Node, Number, Operation, Pi, unparse
from examsmith.solver.formula.turns import SECTION_DIVISORS, TRIGONOMETRY
from examsmith.solver.units import NO_UNIT, UNITS, Unit
from examsmith.translation import _

# What is left of a constant once its units are taken out: a fraction, and a power of π.
Remainder = tuple[Fraction, int]

_ONE: Remainder = (Fraction(1), 0)
# Beside a speed of rotation or a frequency
_WITH_TURNS: dict[float, Remainder] = {
    **dict.fromkeys((60, 3600, 4500, 6000, 33000, 60000, 396000), _ONE),
    **dict.fromkeys((9.55, 716.2, 974, 5252, 9550, 63025, 71620, 97400, 9.55e6), (Fraction(1, 2), -1)),
    **dict.fromkeys((3.82, 19.1, 318.3, 19100), (Fraction(1), -1)),
    **dict.fromkeys((0.1047, 0.105), (Fraction(2), 1)),
    **dict.fromkeys((30, 30000), (Fraction(1, 2), 0)),
    120: (Fraction(2), 0),
    **dict.fromkeys((0.262, 0.2618, 0.0524, 5.24e-5), (Fraction(1), 1)),
    16667: (Fraction(10**6), 0),
}
# Beside an angle
_WITH_ANGLES: dict[float, Remainder] = {180: (Fraction(1), 1), 360: (Fraction(2), 1), 57.3: _ONE, 0.01745: _ONE}
# These convert only if the units of the product call for them.
_BETWEEN_UNITS = (3.6, 9.81, 25.4, 60, 100, 144, 550, 746, 778, 1000, 1728, 3600, 1e4, 1e5, 1e6, 1e9)
_WITH_POWER = (75, 102, 270, 367, 550, 600, 746, 1714, 3960)
# What a formula's own coefficient may be, once a conversion is taken out: one of these numbers, and a power of π.
_COEFFICIENTS = [(1, 0), *product_of((2, 4, 8, 16, 32), (1, -1))]
_OF_SECTIONS_AND_BEAMS = (*SECTION_DIVISORS, 12, 24, 48, 192, 384)
_LEAST_CONVERSION = 12  # smaller numbers are mostly coefficients
_LEAST_DEGREES = 7  # no angle in radians is written as a larger number


def refuse_conversions(node: Node, scope: Scope, wanted: Unit | None) -> None:
    """Raise Ambiguous for a constant that evidently converts speeds or angles, as in `pi * n / 30` or `sin(30)`."""
    right = _in_degrees(node, scope, wanted or NO_UNIT)
    if right != node:
        cause = _("a bare number in '{formula}' would be an angle in radians", formula=unparse(node))
        raise Ambiguous.of(cause, _("Write: {form}", form=unparse(right)), unparse(right))
    found: list[Node] = []
    for product, unit in _products(node, scope, wanted or NO_UNIT):
        factors = factors_of(product, scope)
        units = [unit, *units_in(product, scope)]
        known: dict[float, Remainder] = {}
        if any(each.turns for each in units):
            known |= dict.fromkeys(map(_value, _between_units(factors, scope, unit)), _ONE) | _WITH_TURNS
            if any(map(_is_degrees, units)) and not any(isinstance(each.node, Pi) for each in factors):
                known[6] = (Fraction(2), 1)  # degrees a second, for each rpm
        remainders = {each: rest for each in factors if (rest := _remainder(each, known))}
        for each in factors:
            # Degrees without a unit, as in `alpha * pi / 180`, do need their constant.
            gives_degrees = (_value(each) > 1) == (each.power > 0)
            if (rest := _remainder(each, _WITH_ANGLES)) and any(
                map(_is_degrees, [unit] if gives_degrees else units[1:])
            ):
                remainders[each] = rest
        if remainders:
            found += (each.node for each in remainders)
            right = replaced(right, product, _without(factors, remainders))
    if found:
        cause = _("{number} seems to convert units, but units convert themselves", number=unparse(found[0]))
        mend = _("Write: {form} ; if the number means something else, make it a given.", form=unparse(right))
        raise Ambiguous.of(cause, mend, unparse(right))


def doubtful_constants(node: Node, scope: Scope, wanted: Unit) -> Iterator[str]:
    """Yield a warning for each product with a number that looks like a conversion between its units."""
    for product, unit in _products(node, scope, wanted):
        factors = factors_of(product, scope)
        found = _between_units(factors, scope, unit)
        if any(each.turns for each in (unit, *units_in(product, scope))):
            found += (each for each in factors if each not in found and _remainder(each, _WITH_TURNS))
        remainders = {each: _remainder(each, _WITH_TURNS) or _ONE for each in found}
        if not found and (coefficient := _own_coefficient(factors, scope, unit)) is not None:
            found = [each for each in factors if _value(each) > 0]
            factors = [*coefficient, *(each for each in factors if each not in found)]
            found.sort(key=lambda each: _value(each) < _LEAST_CONVERSION and _value(each).is_integer())
        if found:
            yield _(
                "{number} looks like a conversion of units, but units convert themselves. If it is one, write: {form} ;"
                " if not, make it a given.",
                number=unparse(found[0].node),
                form=unparse(replaced(node, product, _without(factors, remainders))),
            )
        elif number := _empirical_constant(factors, scope, unit):
            yield _(
                "{number} may hold a conversion of units, but units convert themselves. If it does, leave that part"
                " out; if not, make it a given.",
                number=unparse(number),
            )
    for part in filter(is_sum, tree.walk(node)):
        for term in tree.children(part):
            if is_bare(term) and round(_value(Factor(term, 1))) == 273:
                yield _(
                    "{number} looks like a conversion to kelvins. Give the temperature in degC.", number=unparse(term)
                )


def _own_coefficient(factors: list[Factor], scope: Scope, wanted: Unit) -> list[Factor] | None:
    """Return what is left of a product's numbers without the conversion between its units, if they hold that.

    So 1/2 is left of `V^2 / 2000` in kJ/kg, and 4/π of `0.4085 * Q / d^2` with gpm, inches and ft/s.
    """
    written = sum(math.log(_value(each)) * each.power for each in factors if _value(each) > 0)
    needed = _needed_conversion(factors, scope, wanted)
    numbers = [number for number in map(_value, factors) if number not in _OF_SECTIONS_AND_BEAMS]
    is_plain = all(number < _LEAST_CONVERSION and (4 * number).is_integer() for number in numbers)
    if is_plain or abs(needed) < 0.01 or abs(written - needed) > abs(written):
        return None
    if abs(written - needed) < 6e-3:  # as loosely as 0.24 is rounded, for joules to calories
        return []
    roots = sorted({1.0, *(abs(each.power) for each in factors if abs(each.power) < 1)}, reverse=True)
    has_pi = any(isinstance(each.node, Pi) for each in factors)
    for root, (number, power), pis in product_of(roots, _COEFFICIENTS, (0,) if has_pi else (0, 1, -1)):
        if abs(written - needed - root * math.log(number**power * math.pi**pis)) < 3e-3:
            return [Factor(Number(Decimal(number)), root * power), Factor(Pi(), root * pis)]
    return None


def _needed_conversion(factors: list[Factor], scope: Scope, wanted: Unit) -> float:
    """Return the logarithm of the factor that a product needs if each value is put in as it is printed."""
    return sum(_log_size(each.node, scope) * each.power for each in factors) - math.log(wanted.factor)


def _log_size(node: Node, scope: Scope) -> float:
    """Return the logarithm of the size of a factor's unit. A sum is taken to be in the unit of its first term."""
    if is_sum(node):
        return _needed_conversion(factors_of(tree.children(node)[0], scope), scope, NO_UNIT)
    return math.log((unit_of(node, scope) or NO_UNIT).factor)


def _empirical_constant(factors: list[Factor], scope: Scope, wanted: Unit) -> Node | None:
    """Return a large or small number beside a speed in rpm, or one that seems to give degrees."""
    units = [_printed_unit(each.node, scope) for each in factors]
    has_speed = sum(unit.turns * each.power for unit, each in zip(units, factors, strict=True) if unit.factor != 1)
    gives_degrees = _is_degrees(wanted) and not any(unit.angles for unit in units)
    for factor in (each for each in factors if _value(each) > 0 and _value(each) not in SECTION_DIVISORS):
        digits = math.log10(_value(factor))
        if (has_speed and abs(digits) > 1.3 and not digits.is_integer()) or (
            gives_degrees and digits * factor.power > 1.7
        ):
            return factor.node
    return None


def _is_degrees(unit: Unit) -> bool:
    return bool({"deg", "°"} & unit.symbols.keys())


def _products(node: Node, scope: Scope, unit: Unit) -> Iterator[tuple[Node, Unit]]:
    """Yield every product in a formula, with the unit in which its value is wanted."""
    factors = factors_of(node, scope)
    if len(factors) > 1 and not any(_is_unit_of_speed(each.node) for each in factors):
        yield node, unit
    for factor in factors:
        inner = factor.node
        is_angle = isinstance(inner, Call) and inner.function in TRIGONOMETRY
        passes_unit = len(factors) == 1 and (is_sum(inner) or getattr(inner, "function", "") in ("abs", "min", "max"))
        within = unit if passes_unit else NO_UNIT
        if is_sum(inner) and not within.text:
            within = _printed_unit(inner, scope)
        for child in tree.children(inner):
            yield from _products(child, scope, UNITS["rad"] if is_angle else within)


def _is_unit_of_speed(node: Node) -> bool:
    """Tell whether a factor is like 1[rpm], by which the author has said in what units the numbers hold."""
    return isinstance(node, Number) and node.number == 1 and node.unit.dimension == dim.FREQUENCY


def _value(factor: Factor) -> float:
    return float(factor.node.number) if isinstance(factor.node, Number) and is_bare(factor.node) else 0.0


def _is_near(number: float, constant: float) -> bool:
    return math.isclose(number, constant, rel_tol=1e-3)


def _remainder(factor: Factor, known: dict[float, Remainder]) -> Remainder | None:
    near = (rest for constant, rest in known.items() if _is_near(_value(factor), constant))
    return next(near, None) if factor.power.is_integer() else None


def _between_units(factors: list[Factor], scope: Scope, wanted: Unit) -> list[Factor]:
    """Return the numbers that would be needed if each value were put in as it is printed."""
    units = [(_printed_unit(each.node, scope), each.power) for each in factors] + [(wanted, -1.0)]
    needed = _needed_conversion(factors, scope, wanted)
    if len({unit.text for unit, _power in units} - {""}) < 2 and abs(needed) < 0.01:
        return []
    sizes = {abs(math.log(unit.factor)) for unit, _power in units}
    sizes |= {abs(math.log(UNITS[name].factor)) for unit, _power in units for name in unit.symbols if name in UNITS}
    found = []
    for factor in (each for each in factors if _value(each) > 0):
        size = abs(math.log(_value(factor)))
        is_usual = any(_is_near(math.exp(size), constant) for constant in _BETWEEN_UNITS)
        fits_all = abs(math.log(_value(factor)) * factor.power - needed) < 2e-3
        if (
            (wanted.dimension == dim.POWER and factor.power == -1 and _value(factor) in _WITH_POWER)
            or (fits_all and (is_usual or size >= math.log(_LEAST_CONVERSION) - 1e-9))
            or (is_usual and any(abs(size - each) < 2e-3 for each in sizes))
        ):
            found.append(factor)
    return found


def _printed_unit(node: Node, scope: Scope) -> Unit:
    """Return the unit of a factor. A sum is taken to be in the unit of its first term."""
    while is_sum(node):
        node = tree.children(node)[0]
    return unit_of(node, scope) or NO_UNIT


def _without(factors: list[Factor], remainders: dict[Factor, Remainder]) -> Node:
    """Write a product again, with only the remainders of its converting constants."""
    fraction = Fraction(1)
    pis = 0.0
    others = []
    for factor in factors:
        if factor in remainders:
            fraction *= remainders[factor][0] ** round(factor.power)
            pis += remainders[factor][1] * factor.power
        elif isinstance(factor.node, Pi):
            pis += factor.power
        else:
            others.append(factor)
    numbers = [
        Factor(Number(Decimal(n)), p) for n, p in ((fraction.numerator, 1), (fraction.denominator, -1)) if n != 1
    ]
    kept = [*numbers, Factor(Pi(), pis), *others]
    above, below = ([_raised(each) for each in kept if each.power * side > 0] for side in (1, -1))
    product = tree.times(*above) if above else tree.ONE
    return Operation("/", (product, tree.times(*below))) if below else product


def _raised(factor: Factor) -> Node:
    power = Fraction(abs(factor.power)).limit_denominator(1000)
    if power in (1, Fraction(1, 2), Fraction(1, 3)):
        return factor.node if power == 1 else Call("sqrt" if power.denominator == 2 else "cbrt", (factor.node,))
    above, below = (Number(Decimal(whole)) for whole in power.as_integer_ratio())
    return Operation("^", (factor.node, above if power.denominator == 1 else Operation("/", (above, below))))


def _in_degrees(node: Node, scope: Scope, wanted: Unit) -> Node:
    """Return the formula with [deg] after each bare number that stands for degrees."""
    is_angle = bool(wanted.angles) and wanted.dimension == dim.NUMBER
    if isinstance(node, Number):
        return (
            Number(node.number, UNITS["deg"]) if is_angle and is_bare(node) and node.number >= _LEAST_DEGREES else node
        )
    if is_angle and wanted.factor == 1 and (circle := _part_of_a_circle(node, scope)):
        return replaced(node, circle, _as_degrees(circle))
    inner = NO_UNIT
    if isinstance(node, Call) and node.function in TRIGONOMETRY:
        inner = UNITS["rad"]
    elif is_sum(node) or isinstance(node, Comparison) or getattr(node, "function", "") in ("min", "max", "abs"):
        units = [unit_of(child, scope) or NO_UNIT for child in tree.children(node)]
        degrees = next((unit for unit in units if unit.angles and unit.dimension == dim.NUMBER), None)
        if isinstance(node, Comparison) and degrees and degrees.factor != 1:
            return tree.with_children(node, lambda x: _as_degrees(x) if is_bare(x) else _in_degrees(x, scope, degrees))
        inner = degrees or wanted
    return tree.with_children(node, lambda child: _in_degrees(child, scope, inner))


def _part_of_a_circle(node: Node, scope: Scope) -> Node | None:
    """Return the 180 of a product such as `180 / z`, in which nothing else is an angle."""
    factors = factors_of(node, scope)
    if any(isinstance(each.node, Pi | Call) or _printed_unit(each.node, scope).angles for each in factors):
        return None
    return next((each.node for each in factors if each.power == 1 and _value(each) in (90, 180, 360)), None)


def _as_degrees(node: Node) -> Node:
    return Number(node.number, UNITS["deg"]) if isinstance(node, Number) and node.number else node
