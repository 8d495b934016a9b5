"""Keeps turns and radians apart. Both count as 1, so only a formula's own 2π leads from one to the other.

Each product is compared with what is wanted of it: turns, an angle, or neither. Where the units cannot tell, as between
`n * r` and `n * p`, only the forms that books print are accepted, and the author is asked about the rest.
"""

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal

from examsmith.solver import dimensions as dim
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import ARRAY_FUNCTIONS, BETWEEN_POINTS, array_function
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.functions import DimensionRule
from examsmith.solver.formula.operands import (
    ANGULAR_NAME,
    ROTATION_NAME,
    Ambiguous,
    Factor,
    argument_units,
    factors_of,
    is_bare,
    is_sum,
    name_of,
    replaced,
    unit_of,
    units_in,
)
from examsmith.solver.formula.powers import sample_power
from examsmith.solver.formula.scope import Scope, dimension_of
from examsmith.solver.formula.tree import Call, Comparison, Node, Number, Operation, Pi, unparse
from examsmith.solver.units import NO_UNIT, UNITS, Unit
from examsmith.translation import _

TRIGONOMETRY = ("sin", "cos", "tan", "cot")
TWO_PI = Operation("*", (tree.TWO, Pi()))
ONE_TURN = Number(Decimal(1), UNITS["rev"])
SECTION_DIVISORS = (4, 16, 32, 64)

_RADIUS_NAME = re.compile(r"([rRe]|rho|radius)(_\w+|\d*)")
_DIAMETER_NAME = re.compile(r"[dD](_\w+|\d*)")
_LENGTH_OF_A_TURN = re.compile(r"([pPfsS]|pitch|lead|feed|stroke|lambda)(_\w+|\d*)")
_WRITTEN_OUT_PI = {math.pi: 1, 2 * math.pi: 1, 1 / (2 * math.pi): -1, 4 * math.pi**2: 2}
_PRESSURE_NAME = re.compile(r"([pP]|[bi]?mep|MEP)(_\w+|\d*|m|me|mi)")
_FRICTION_NAME = re.compile(r"(mu|μ|f)(_\w+|\d*)")
_VISCOSITY = dim.STRESS * dim.TIME


@dataclass(frozen=True)
class _Operand:
    """A factor that is no plain number."""

    node: Node
    power: float
    unit: Unit

    def is_named(self, pattern: re.Pattern[str]) -> bool:
        return any(pattern.fullmatch(name_of(part)) for part in tree.walk(self.node))


@dataclass(frozen=True)
class _Product:
    """`pis` has the power of each π that may stand for a turn."""

    node: Node
    operands: tuple[_Operand, ...]
    pis: tuple[float, ...]
    dimension: Dimension

    @property
    def counting(self) -> list[_Operand]:
        return [operand for operand in self.operands if operand.unit.turns]

    @property
    def written_turns(self) -> float:
        return sum(operand.unit.turns * operand.power for operand in self.operands)

    @property
    def converted(self) -> float:
        """The turns that a π makes into radians. Books write ω beside a π of their own, as in `pi*mu*omega*R^4`."""
        turns = self.written_turns
        if not turns:
            return 0
        parts = list(tree.walk(self.node))
        is_period = self.dimension == dim.TIME and all(_has_own_pi(each.node, parts) for each in self.counting)
        if (sum(self.pis) - self.pis_of_a_circle) / turns < 1 and not is_period:
            return 0
        angular = [operand.node for operand in self.counting if operand.is_named(ANGULAR_NAME)]
        return turns if all(_has_own_pi(node, parts) for node in angular) or len(self.operands) == 1 else 0

    @property
    def pis_of_a_circle(self) -> int:
        """1 if a π belongs to a wetted cylinder, as in `2*pi*omega*mu*R^3*L/h`, or to a vortex's circulation."""
        is_drag = self.with_dimension(_VISCOSITY) and self.dimension in (dim.FORCE, dim.MOMENT, dim.POWER)
        is_circulation = self.dimension == dim.LENGTH * dim.VELOCITY and any(
            each.is_named(ANGULAR_NAME) for each in self.counting
        )
        return int(bool(is_drag or is_circulation) and not self.with_dimension(dim.LENGTH**2))

    @property
    def turns(self) -> float:
        return round(self.written_turns - self.converted, 9)

    @property
    def angles(self) -> float:
        return self.converted + sum(operand.unit.angles * operand.power for operand in self.operands)

    @property
    def has_root_of_a_rate(self) -> bool:
        """Whether it holds something like sqrt(k / m), which is an angular frequency."""
        return any(each.power % 1 and each.unit.dimension.time for each in self.operands)

    def with_dimension(self, dimension: Dimension) -> list[_Operand]:
        return [operand for operand in self.operands if operand.unit.dimension == dimension]


def _has_own_pi(speed: Node, parts: list[Node]) -> bool:
    """Tell whether 2*pi stands directly before a speed."""
    for part in parts:
        match part:
            case Operation("*", (Operation("*", (before, Pi())), last)) if last == speed:
                is_chain = isinstance(before, Operation) and before.operator == "*"
                if (tree.children(before)[-1] if is_chain else before) == tree.TWO:
                    return True
    return False


def check_turns(node: Node, scope: Scope, wanted: Unit | None) -> Unit:
    """Raise Ambiguous unless turns and radians agree. Return `wanted`, with what a plain 1/s is found to count."""
    is_rate = wanted is not None and wanted.dimension == dim.FREQUENCY
    arguments = (unit for part in tree.walk(node) for unit in argument_units(part, scope).values())
    if not (is_rate or any(unit.turns for unit in (wanted or NO_UNIT, *units_in(node, scope), *arguments))):
        return wanted or NO_UNIT
    checker = _Checker(node, scope)
    if wanted is None:
        checker.product(node)
        return NO_UNIT
    if is_rate and not (wanted.turns or wanted.angles):
        product = checker.product(node)
        if product.turns == 1 or (sum(product.pis) == -1 and (product.angles == 1 or product.has_root_of_a_rate)):
            wanted = replace(wanted, turns=1)
        elif not product.turns and (product.angles == 1 or product.has_root_of_a_rate):
            wanted = replace(wanted, angles=1) if wanted.factor == 1 else replace(wanted, turns=1)
    checker.require(checker.product(node), wanted)
    return wanted


def counted_by(node: Node, scope: Scope) -> Unit:
    """Return a unit that has only the powers of the turns and of the angles that a formula counts."""
    product = _Checker(node, scope).product(node)
    return replace(NO_UNIT, turns=product.turns, angles=product.angles)


class _Checker:
    def __init__(self, whole: Node, scope: Scope) -> None:
        self.whole = whole
        self.scope = scope

    def product(self, node: Node) -> _Product:
        """Describe a formula as a product, and check all that lies inside its factors."""
        factors = self._factors(node)
        pis = [power for factor in factors if (power := _pi_power(factor))]
        others = [each for each in factors if not (_pi_power(each) or is_bare(each.node))]
        operands = tuple(_Operand(each.node, each.power, self._unit(each.node)) for each in others)
        if len(pis) == 1 and _is_pi_of_a_section(pis[0], factors, operands):
            pis = []
        kind = kind_of(node, self.scope)
        return _Product(node, operands, tuple(pis), dimension_of(kind) or dim.NUMBER)

    def _factors(self, node: Node, power: float = 1.0) -> list[Factor]:
        """Take a product apart. A quantity's drawn power counts as 1 or -1, so that n^k / omega^k is seen."""
        found = []
        for factor in factors_of(node, self.scope, power):
            match factor.node:
                case Operation("^", (base, exponent)) if dimension_of(kind_of(base, self.scope)) != dim.NUMBER:
                    sign = 1 if sample_power(exponent, self.scope) > 0 else -1
                    found += self._factors(base, factor.power * sign)
                case _:
                    found.append(factor)
        return found

    def _unit(self, node: Node) -> Unit:
        for position, wanted in argument_units(node, self.scope).items():
            self.require(self.product(tree.children(node)[position]), wanted)
        if unit := unit_of(node, self.scope):
            return unit
        operands = tree.children(node)
        if isinstance(node, Call) and node.function == "if":
            self.product(operands[0])
            return self._shared(operands[1:])
        if isinstance(node, tree.Several) or array_function(node, self.scope) == "join":
            return self._shared(operands)
        if name := array_function(node, self.scope):
            if name == BETWEEN_POINTS:
                self._shared(operands[::2])
                return self._shared(operands[1:2])
            units = [self._shared((operand,)) for operand in operands]
            if name == "polar":
                self.require(self.product(operands[1]), UNITS["rad"])
            keeps_unit = ARRAY_FUNCTIONS[name].power == 1 and not ARRAY_FUNCTIONS[name].second_power
            return UNITS["rad"] if name == "angle" else units[0] if keeps_unit else NO_UNIT
        rule = functions.FUNCTIONS[node.function].rule if isinstance(node, Call) else None
        if is_sum(node) or rule in (DimensionRule.SAME, DimensionRule.ROUNDING):
            return self._shared(operands)
        if isinstance(node, Comparison) or rule is DimensionRule.RATIO:
            self._shared(operands)
        else:
            is_angle = isinstance(node, Call) and node.function in TRIGONOMETRY
            for operand in operands:
                self.require(self.product(operand), UNITS["rad"] if is_angle else NO_UNIT)
        gives_angle = isinstance(node, Call) and node.function in ("asin", "acos", "atan", "atan2")
        return UNITS["rad"] if gives_angle else NO_UNIT

    def _shared(self, nodes: tuple[Node, ...]) -> Unit:
        """Return what the terms of a sum or the sides of a comparison count, after checking that they agree."""
        products = [self.product(node) for node in nodes if node != tree.ZERO]
        if not products:
            return NO_UNIT
        dimension = products[0].dimension
        turns = {product.turns for product in products}
        angles = next((product.angles for product in products if product.angles and not product.turns), 0)
        if angles or (len(turns) > 1 and (dimension.length or dimension.mass or dimension == dim.NUMBER)):
            shared = Unit("", 1.0, dimension, angles=angles if not (dimension.length or dimension.mass) else 0)
        else:
            counting = max(products, key=lambda product: abs(product.turns))
            text = next((operand.unit.text for operand in counting.counting), "")
            shared = Unit(text if counting.turns else "", 1.0, dimension, turns=counting.turns)
        if len(turns) > 1:
            for product in products:
                self.require(product, shared)
        return shared

    def require(self, product: _Product, wanted: Unit) -> None:
        turns = product.turns
        if turns == wanted.turns:
            if not turns and wanted.angles == 1 and _is_frequency(product):
                raise self._frequency_as_angular(product)
        elif wanted.turns and not turns:
            if not _gives_turns(product, wanted):
                raise self._angular_as_turns(product, wanted)
        elif wanted.angles or wanted.turns or not _counts_plainly(product, wanted):
            raise self._turns_as_radians(product, wanted)

    def _with(self, product: _Product, new: Node) -> str:
        return unparse(replaced(self.whole, product.node, new))

    def _turns_as_radians(self, product: _Product, wanted: Unit) -> Ambiguous:
        in_radians = counted = product.node
        names = dict.fromkeys(operand.node for operand in product.counting)
        for node in names:
            in_radians = replaced(in_radians, node, Operation("*", (TWO_PI, node)))
            counted = replaced(counted, node, Operation("/", (node, ONE_TURN)))
        first = self._with(product, in_radians)
        second = self._with(product, counted)
        cause = _(
            "'{name}' counts turns or cycles, but '{formula}' seems to need radians",
            name=unparse(next(iter(names))),
            formula=unparse(product.node),
        )
        if wanted.angles:
            return Ambiguous.of(cause, _("Write: {form}", form=first), first)
        mend = _("For radians, write: {first} ; to count whole turns, write: {second}", first=first, second=second)
        return Ambiguous.of(cause, mend, first, second)

    def _angular_as_turns(self, product: _Product, wanted: Unit) -> Ambiguous:
        divided, multiplied = ("/", "*") if wanted.turns > 0 else ("*", "/")
        first = self._with(product, Operation(divided, (product.node, TWO_PI)))
        second = self._with(product, Operation(multiplied, (product.node, ONE_TURN)))
        cause = _(
            "'{formula}' seems to be in radians, but {unit} counts turns or cycles",
            formula=unparse(product.node),
            unit=wanted.text,
        )
        if product.angles:
            mend = _("Write: {form} ; or ask for it in radians.", form=first)
            return Ambiguous.of(cause, mend, first)
        mend = _(
            "If it is in radians, write: {first} ; if it counts turns, write: {second}", first=first, second=second
        )
        return Ambiguous.of(cause, mend, first, second)

    def _frequency_as_angular(self, product: _Product) -> Ambiguous:
        form = self._with(product, Operation("*", (TWO_PI, product.node)))
        cause = _("'{formula}' is divided by 2π, so it counts turns and not radians", formula=unparse(product.node))
        return Ambiguous.of(cause, _("Ask for it in Hz or rpm, or write: {form}", form=form), form)


def _pi_power(factor: Factor) -> float:
    """Return the power of π in a factor. It may be written 3.14, 6.28 or 360[deg]."""
    node = factor.node
    if isinstance(node, Number) and node.unit.dimension == dim.NUMBER and not node.unit.turns:
        value = float(node.number) * node.unit.factor
        return factor.power * next((n for x, n in _WRITTEN_OUT_PI.items() if math.isclose(value, x, rel_tol=1.5e-3)), 0)
    return factor.power if isinstance(node, Pi) else 0


def _is_pi_of_a_section(power: float, factors: list[Factor], operands: tuple[_Operand, ...]) -> bool:
    """Tell whether a product's only π belongs to a round section, as in `pi * d^3 / 16`."""
    numbers = [(float(each.node.number), each.power * power > 0) for each in factors if isinstance(each.node, Number)]
    has_section = any(each.unit.dimension.length and not each.unit.dimension.mass for each in operands)
    return has_section and (2, True) not in numbers and any((n, False) in numbers for n in SECTION_DIVISORS)


def _is_frequency(product: _Product) -> bool:
    """Tell whether an angular frequency has been divided by 2π."""
    is_angular = product.has_root_of_a_rate or (product.angles == 1 and len(product.operands) == 1)
    return product.dimension == dim.FREQUENCY and is_angular and product.pis == (-1,)


def _is_torque(unit: Unit) -> bool:
    return unit.dimension == dim.MOMENT and not any(
        symbol.endswith(("J", "Wh", "eV", "cal")) for symbol in unit.symbols
    )


def _is_damping(unit: Unit) -> bool:
    """Tell N*s/m from a flow of mass, which has the same dimension."""
    has_force = any(UNITS[symbol].dimension == dim.FORCE for symbol in unit.symbols if symbol in UNITS)
    return has_force and unit.dimension == dim.MASS / dim.TIME


def _is_rotation(unit: Unit) -> bool:
    return unit.text in ("d/d", "d/dk") or bool({"rpm", "RPM", "rps", "rev", "dev"} & unit.symbols.keys())


def _counts_plainly(product: _Product, wanted: Unit) -> bool:
    """Tell whether turns that are left in a result are evidently just counted, as in `n * t` or `c / f`."""
    turns = product.turns
    if turns % 1:  # an empirical power, as of a bearing's life
        return True
    lengths = product.with_dimension(dim.LENGTH)
    if (
        product.angles
        or product.has_root_of_a_rate
        or any(operand.is_named(ANGULAR_NAME) for operand in product.counting)
        or any(each.is_named(_RADIUS_NAME) and each.power == turns for each in lengths)
        or (abs(turns) > 1 and product.dimension.mass)
        or product.dimension == dim.RESISTANCE
        or _is_damping(wanted)
        or any(_is_torque(unit) for unit in (wanted, *(operand.unit for operand in product.operands)))
        or (product.dimension == dim.TIME and sum(product.pis) > 0 and not lengths)
    ):
        return False
    if not any(_is_rotation(each.unit) or each.is_named(ROTATION_NAME) for each in product.counting):
        return True
    if product.dimension in (dim.VELOCITY, dim.LENGTH) or (product.with_dimension(dim.VELOCITY) and lengths):
        return abs(turns) == 1 and any(each.is_named(_LENGTH_OF_A_TURN) for each in lengths)
    if product.dimension == dim.POWER and turns == 1:  # of an engine or a pump: p*V*n, or p*L*A*n
        has_pressure = any(each.is_named(_PRESSURE_NAME) for each in product.with_dimension(dim.STRESS))
        has_friction = any(each.is_named(_FRICTION_NAME) for each in product.operands)
        return has_pressure and not has_friction and not any(each.is_named(_DIAMETER_NAME) for each in lengths)
    is_flow = product.dimension in (dim.VOLUME / dim.TIME, dim.VOLUME, dim.MASS / dim.TIME)
    return abs(turns) == 1 and (is_flow or not (product.dimension.length or product.dimension.mass))


def _gives_turns(product: _Product, wanted: Unit) -> bool:
    """Tell whether a value in which no unit counts turns evidently does so, as `1 / T` and `v / (pi * D)` do."""
    if product.converted:
        return False
    if any(power * wanted.turns <= -1 for power in product.pis):
        return True
    if product.angles or product.has_root_of_a_rate:
        return False
    if product.dimension.length or product.dimension.mass:  # a feed in mm/rev, say
        return True
    measured = [each for each in product.operands if each.unit.dimension != dim.NUMBER]
    lengths = product.with_dimension(dim.LENGTH)
    if product.dimension == dim.NUMBER:
        divisors = [each for each in lengths if each.power * wanted.turns < 0]  # as in s / r, which is an angle
        return not any(each.is_named(_RADIUS_NAME) or each.is_named(_DIAMETER_NAME) for each in divisors)
    if any(each.unit.dimension.mass or name_of(each.node).startswith("tau") for each in measured):
        return False
    if any(each.unit.dimension == dim.FREQUENCY and not each.unit.turns for each in measured):
        return all(each.unit.factor != 1 for each in measured)  # so many an hour
    if _is_rotation(wanted) and product.with_dimension(dim.VELOCITY):
        return any(each.is_named(_LENGTH_OF_A_TURN) for each in lengths)
    return not any(each.is_named(_RADIUS_NAME) for each in lengths)
