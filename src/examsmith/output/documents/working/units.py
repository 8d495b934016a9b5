"""Chooses the units in which a line of a key is worked, so that its bare numbers give its result on a calculator."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from examsmith.solver import dimensions as dim
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.functions import FUNCTIONS, DimensionRule
from examsmith.solver.formula.powers import sample_power
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Node
from examsmith.solver.formula.turns import TRIGONOMETRY
from examsmith.solver.unit_table import ANGLES, TECHNICAL, TURNS
from examsmith.solver.units import NO_UNIT, PER_MINUTE, UNITS, Unit, parse_unit, uncommon_unit, unit_powers

_TO_AN_ANGLE = ("asin", "acos", "atan", "atan2")
_SI_SYMBOLS = ("m", "kg", "s", "K", "N", "Pa", "J", "W")
_USUAL_STRESSES = ("Pa", "N/(m^2)", "N/(mm^2)", "kN/(m^2)", "kgf/(cm^2)", "lbf/(in^2)", "kip/(in^2)")

Powers = dict[str, float]


@dataclass(frozen=True)
class WorkingUnits:
    """`terms` has the unit in which each name is put in, and `result` the unit of the number that comes out."""

    terms: Mapping[str, Unit]
    result: Unit


@dataclass(frozen=True)
class _System:
    length: str
    force: str
    time: str
    angle: str


class _MixedUnitsError(Exception):
    pass


def working_units(node: Node, units: Mapping[str, Unit], result: Unit) -> WorkingUnits:
    """Return the units that need the fewest conversions. Every quantity in `node` is a name, with its unit in `units`.

    The sides of a comparison count as its result.
    """
    best = None
    for system in _systems((*units.values(), result)):
        for target in dict.fromkeys((result, _in_system(result, system))):
            terms = _fewest_conversions(node, units, system, target)
            if terms is None:
                continue
            cost = sum(_cost(units[name], terms[name]) for name in units) + _cost(result, target)
            if best is None or cost < best[0]:
                best = cost, WorkingUnits(terms, result if same_scale(result, target) else target)
            if cost == 0:
                return best[1]
    if best:
        return _with_own_pressures(best[1], (*units.values(), result))
    return WorkingUnits({name: _in_base_units(unit) for name, unit in units.items()}, _in_base_units(result))


def _with_own_pressures(chosen: WorkingUnits, own: tuple[Unit, ...]) -> WorkingUnits:
    """Write MPa for N/mm² in a line that has MPa, and no size or force for which N/mm² would be clearer."""
    if any(unit.dimension == dim.LENGTH**unit.dimension.length != dim.NUMBER or "N" in unit.text for unit in own):
        return chosen

    def respelled(unit: Unit) -> Unit:
        alike = (each for each in own if each.dimension == unit.dimension == dim.STRESS and same_scale(each, unit))
        return unit if unit in own else next(alike, unit)

    return WorkingUnits({name: respelled(unit) for name, unit in chosen.terms.items()}, respelled(chosen.result))


def _cost(unit: Unit, worked: Unit) -> float:
    """Weigh a conversion. One to a very small or large number, or to an unusual unit of stress, counts for more."""
    if same_scale(unit, worked):
        return 0
    ratio = unit.factor / worked.factor
    is_unusual = worked.dimension == dim.STRESS and worked.text not in _USUAL_STRESSES
    # Millimetres suit stresses and moments, but not speeds, flows, heat or toughness.
    is_unusual |= "mm" in _powers(worked) and (
        bool(unit.dimension.time % 2 or unit.dimension.length % 1) or not {"L", "J", "kJ"}.isdisjoint(_powers(unit))
    )
    return 1 + 0.1 * (ratio < 1) + 1.1 * (not 2e-6 < ratio < 5e5) + 2 * is_unusual


def same_scale(first: Unit, second: Unit) -> bool:
    """Tell whether a quantity has the same number in both units, as in MPa and N/mm²."""
    return math.isclose(first.factor, second.factor)


def is_temperature_scale(unit: Unit) -> bool:
    """Tell whether the unit is °C or °F, which no factor converts. The formula itself adds their zero."""
    return bool(unit.zero)


def is_angular_speed(unit: Unit) -> bool:
    """Tell whether the unit is rpm or Hz in a problem of format 1, where a turn counts as 2π."""
    counts_turns = not TURNS.isdisjoint(_powers(unit))
    return counts_turns and unit.dimension == dim.FREQUENCY and not unit.turns


def _fewest_conversions(node: Node, units: Mapping[str, Unit], system: _System, target: Unit) -> dict[str, Unit] | None:
    """Convert all into the system, then leave each unit that cancels as it was. None if the system does not serve."""
    # A calculator in degrees takes sin(30°) beside a rate in rad/s.
    own_angles = (unit for unit in units.values() if same_scale(unit, UNITS["deg"]))
    modes = dict.fromkeys(_marked(unit, system) for unit in (UNITS[system.angle], *own_angles))

    def gives_target(changes: Mapping[Unit, Unit]) -> bool:
        for mode in modes:
            with suppress(_MixedUnitsError, *UNDEFINED):
                factors = {name: _marked(changes.get(unit, unit), system) for name, unit in units.items()}
                if math.isclose(_factor(node, factors, mode), _marked(target, system)):
                    return True
        return False

    if gives_target({}):
        return dict(units)
    changes = {unit: new for unit in units.values() if not same_scale(unit, new := _in_system(unit, system))}
    trials = (changes, *({unit: new for unit, new in changes.items() if unit != kept} for kept in changes))
    working = next(filter(gives_target, trials), None)
    if working is None:
        return None
    for kept in list(working):
        if gives_target(fewer := {unit: new for unit, new in working.items() if unit != kept}):
            working = fewer
    return {name: working.get(unit, unit) for name, unit in units.items()}


@lru_cache(maxsize=4096)
def _marked(unit: Unit, system: _System) -> float:
    """Return the unit's factor, times an arbitrary factor of its own for each symbol outside the system.

    Such a symbol then cancels only against itself. Otherwise MPa·m/GPa would pass for mm, which hides two conversions.
    """
    factor = unit.factor
    for symbol, power in _powers(unit).items():
        own = _unit(symbol)
        if own.dimension != dim.TEMPERATURE and not same_scale(own, _in_system(own, system)):
            factor *= (1.5 + math.sin(math.log(own.factor) + own.dimension.length) / 3) ** power
    return factor


def _factor(node: Node, factors: Mapping[str, float], angle: float) -> float:
    """Return the factor that turns the bare result into SI. `angle` is the calculator's angle mode."""
    if isinstance(node, tree.Name):
        return factors[node.name]
    if isinstance(node, tree.Operation) and node.operator in ("*", "/", "^"):
        left, right = (_factor(operand, factors, angle) for operand in node.operands)
        if node.operator != "^":
            return left * right if node.operator == "*" else left / right
        _require_equal(right, 1)
        return 1.0 if math.isclose(left, 1) else float(left ** sample_power(node.operands[1], Scope()))
    first, *others = [_factor(each, factors, angle) for each in tree.children(node) if not tree.is_zero(each)] or [1.0]
    _require_equal(first, *others)
    if not isinstance(node, tree.Call):
        return first
    function = FUNCTIONS[node.function]
    if function.rule is DimensionRule.SAME or (function.rule is DimensionRule.ROUNDING and others):
        return first
    if function.rule is DimensionRule.ROOT:
        return float(first**function.power)
    if function.rule is not DimensionRule.RATIO:
        _require_equal(first, angle if node.function in TRIGONOMETRY else 1)
    return angle if node.function in _TO_AN_ANGLE else 1.0


def _require_equal(first: float, *others: float) -> None:
    if not all(math.isclose(first, other) for other in others):
        raise _MixedUnitsError


def _unit(symbol: str) -> Unit:
    return UNITS.get(symbol) or uncommon_unit(symbol) or NO_UNIT


def _systems(units: tuple[Unit, ...]) -> Iterator[_System]:
    """Yield the systems that suit these units, the most usual first."""
    symbols = list(dict.fromkeys(symbol for unit in units for symbol in _powers(unit)))

    def those_of(dimension: dim.Dimension) -> list[str]:
        return [symbol for symbol in symbols if _unit(symbol).dimension == dimension]

    technical = bool(TECHNICAL.intersection(symbols))
    inches = bool({"psi", "ksi", "lbf", "kip", "hp", "degF", "°F"}.intersection(symbols))
    lengths = (*["cm"] * technical, *["in"] * inches, "mm", "m", *those_of(dim.LENGTH))
    forces = (*["kgf"] * technical, *["lbf"] * inches, "N", *those_of(dim.FORCE))
    times = ("s", "min") if {"h", "min"}.intersection(symbols) else ("s",)
    for time, force, length, angle in product(*map(dict.fromkeys, (times, forces, lengths)), ("deg", "rad")):
        yield _System(length, force, time, angle)


@lru_cache(maxsize=1024)
def _powers(unit: Unit) -> Powers:
    if unit.text in PER_MINUTE:
        return {"rpm": 1}
    powers: Powers = {}
    for symbol, power in unit_powers(unit.text) if unit.text else ():
        powers[symbol] = powers.get(symbol, 0) + power
    return powers


@lru_cache(maxsize=4096)
def _in_system(unit: Unit, system: _System) -> Unit:
    """Replace each symbol of the unit by the system's own: PS becomes kgf·cm/s, and kJ/(kg·K) J/(kg·K)."""
    if is_temperature_scale(unit):
        return unit
    turn = "rev" if unit.turns else "rad"
    powers: Powers = {}
    for symbol, power in _powers(unit).items():
        for new, new_power in _symbol_in_system(symbol, system, turn).items():
            powers[new] = powers.get(new, 0) + power * new_power
    above = "*".join(_raised(symbol, power) for symbol, power in powers.items() if power > 0)
    below = "*".join(_raised(symbol, -power) for symbol, power in powers.items() if power < 0)
    if (below == "min" and not above) or not powers.keys() <= UNITS.keys():  # 1/min would be read as revolutions
        return unit
    return parse_unit(f"{above or 1}/({below})" if below else above)


def _raised(symbol: str, power: float) -> str:
    return symbol if power == 1 else f"{symbol}^{power:g}"


def _symbol_in_system(symbol: str, system: _System, turn: str) -> Powers:
    unit = _unit(symbol)
    dimension = unit.dimension
    if symbol in TURNS:
        if turn == "rev" and symbol.endswith("Hz"):
            return {"Hz": 1}
        return {turn: 1, system.time: dimension.time}
    if dimension.labels:
        return {dimension.base_units if unit.factor != 1 else symbol: 1}
    if dimension == dim.NUMBER:
        return {system.angle: 1} if symbol in ANGLES else {}
    if dimension == dim.TIME:
        return {system.time: 1}
    if dimension == dim.TEMPERATURE:
        return {"degR" if system.force in ("lbf", "kip") else "K": 1}
    if dimension == dim.LENGTH**dimension.length:
        return {system.length: dimension.length}
    if dimension.substance or (system.length, system.force, system.time) == ("m", "N", "s"):
        for named in (symbol[1:], *_SI_SYMBOLS, *UNITS):
            if named in UNITS and UNITS[named].dimension == dimension and math.isclose(UNITS[named].factor, 1):
                return {named: 1}
    time = dimension.time + 2 * dimension.mass
    if dimension.current or dimension.substance or dimension.temperature or time > 1 or (time and system.time != "s"):
        return {symbol: 1}  # nobody writes a mass in N·s²/mm
    return {system.force: dimension.mass, system.length: dimension.length - dimension.mass, system.time: time}


def _in_base_units(unit: Unit) -> Unit:
    if same_scale(unit, NO_UNIT) or is_temperature_scale(unit):
        return unit
    converted = _in_system(unit, _System("m", "N", "s", "rad"))
    return converted if same_scale(converted, NO_UNIT) else parse_unit(unit.dimension.base_units)
