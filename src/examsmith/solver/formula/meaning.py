"""Settles what a formula means beyond its dimensions, or refuses it with the form that means one thing."""

import re
from dataclasses import replace

from examsmith.errors import InputError
from examsmith.solver import dimensions as dim
from examsmith.solver.formula import temperatures, tree
from examsmith.solver.formula.constants import doubtful_constants, refuse_conversions
from examsmith.solver.formula.doubtful_names import doubtful_names
from examsmith.solver.formula.doubtful_scales import doubtful_scales
from examsmith.solver.formula.levels import check_levels, doubtful_levels
from examsmith.solver.formula.operands import Ambiguous, as_named, factors_of, replaced, unit_of, units_in
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.table_readings import doubtful_readings
from examsmith.solver.formula.tree import Call, Node, Operation, unparse
from examsmith.solver.formula.turns import check_turns
from examsmith.solver.unit_table import FORCE_OF_MASS, Level
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _

_MASS_NAME = re.compile(r"(Delta_?|Δ)?(m|mass)(_\w+|\d*)")
_LOAD_NAME = re.compile(r"([FPRNTVp]|sigma|tau|load|force)(_\w+|\d*)")
_LOADS = [dim.MASS * dim.LENGTH**power for power in (-2, -1, 0, 1)]


def settled(node: Node, scope: Scope, wanted: Unit | None, name: str = "") -> tuple[Node, Unit]:
    """Return the tree to compute, and `wanted` with what the formula tells of it. Its dimensions are checked.

    `name` is that of the step or given whose value this is. A scope that is not strict keeps the tree as it is.
    """
    if not scope.is_strict:
        try:
            return node, temperatures.converted(node, scope, wanted, name)[1]
        except Ambiguous:
            return node, wanted or NO_UNIT
    plain = temperatures.without_kelvin_calls(node)
    _refuse_log(node)
    check_levels(node, scope, wanted or NO_UNIT)
    refuse_conversions(node, scope, wanted)
    unit = check_turns(plain, scope, wanted and _named_rate(name, wanted))
    _check_gauge_pressures(plain, scope, unit)
    return temperatures.converted(node, scope, unit, name)


def doubts(node: Node, scope: Scope, wanted: Unit, name: str) -> list[str]:
    """Return the warnings for a settled formula that may well mean something else than it says."""
    return [
        *doubtful_constants(node, scope, wanted),
        *doubtful_names(node, scope, wanted, name),
        *doubtful_scales(node, scope, wanted),
        *doubtful_levels(node, scope),
        *doubtful_readings(node, scope),
    ]


def named_unit(name: str, unit: Unit, scope: Scope, lowest: float | None = None) -> Unit:
    """Return a unit with what the quantity's name makes evident. Only a strict scope counts turns."""
    named = as_named(name, unit, lowest)
    return named if scope.is_strict else replace(named, turns=0)


def _named_rate(name: str, unit: Unit) -> Unit:
    return as_named(name, unit) if unit.dimension == dim.FREQUENCY else unit


def _refuse_log(node: Node) -> None:
    for call in (part for part in tree.walk(node) if isinstance(part, Call) and part.function == "log"):
        first, second = (unparse(replaced(node, call, Call(name, call.operands))) for name in ("ln", "log10"))
        mend = _("Write: {first} ; or for base 10: {second}", first=first, second=second)
        raise Ambiguous.of(_("books write log for two different logarithms"), mend, first, second)


def _check_gauge_pressures(node: Node, scope: Scope, wanted: Unit) -> None:
    """Refuse a gauge pressure in a gas law or beside an absolute one, unless something is added to it."""
    factors = [(each, unit) for each in _all_factors(node, scope) if (unit := unit_of(each, scope))]
    units = [wanted, *(unit for _node, unit in factors)]
    pressures = [unit for unit in units if unit.dimension == dim.STRESS]
    if not any(unit.level is Level.GAUGE for unit in pressures):
        return
    needs_absolute = (
        any(unit.level is Level.ABSOLUTE or unit.dimension in temperatures.GAS_CONSTANTS for unit in units)
        or (len(pressures) > 1 and sum(unit.dimension == dim.VOLUME for unit in units) > 1)
        or sum(unit.level is Level.GAUGE for _node, unit in factors) > 1
    )
    if needs_absolute:
        mend = _("Add the atmosphere's pressure to a gauge pressure, as in (p + 1[atm]), or subtract it to get one.")
        raise Ambiguous.of(_("a gauge pressure stands where an absolute pressure seems to be needed"), mend)


def _all_factors(node: Node, scope: Scope) -> list[Node]:
    """Return the factors of a product, with those under a power that varies."""
    found = []
    for part in (factor.node for factor in factors_of(node, scope)):
        is_power = isinstance(part, Operation) and part.operator == "^"
        found += _all_factors(tree.children(part)[0], scope) if is_power else [part]
    return found


def refuse_mass_as_load(name: str, unit: Unit) -> None:
    """Raise InputError for a force, a moment or a stress in lb or kg."""
    mass = _mass_in(unit)
    if mass and (_LOAD_NAME.fullmatch(name) or (mass == "lb" and not _MASS_NAME.fullmatch(name))):
        raise InputError(
            _("{mass} is a mass, but {name} seems to be a load", mass=mass, name=name), _force_advice(mass)
        )


def mass_advice(node: Node, scope: Scope, wanted: Unit) -> str:
    """Return advice for a wrong dimension that a mass in place of a force may explain, or nothing."""
    return next((_force_advice(mass) for unit in (wanted, *units_in(node, scope)) if (mass := _mass_in(unit))), "")


def _mass_in(unit: Unit) -> str:
    masses = (symbol for symbol, power in unit.symbols.items() if symbol in FORCE_OF_MASS and power == 1)
    return next(masses, "") if unit.dimension in _LOADS else ""


def _force_advice(mass: str) -> str:
    if mass == "lb":
        return _("Write lbf for a force, and lbm for a mass.")
    return _("As a force, {mass} is written {force}. Name a mass m.", mass=mass, force=FORCE_OF_MASS[mass])
