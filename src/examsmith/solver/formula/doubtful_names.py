"""Warnings for formulas whose units are right, but whose names suggest a missing 2π or a difference given in degC."""

import re
from collections.abc import Iterator

from examsmith.solver import dimensions as dim
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.components import entry_of
from examsmith.solver.formula.operands import (
    DIFFERENCE_NAME,
    ROTATION_NAME,
    TEMPERATURE_NAME,
    factors_of,
    is_sum,
    name_of,
    replaced,
    unit_of,
)
from examsmith.solver.formula.scope import ArrayKind, Scope, dimension_of
from examsmith.solver.formula.temperatures import difference_unit, without_kelvin_calls
from examsmith.solver.formula.tree import ONE, Node, unparse
from examsmith.solver.formula.turns import ONE_TURN, TWO_PI
from examsmith.solver.unit_table import Level
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _

_PERIOD_NAME = re.compile(r"T(_?([0ndps]|rev|period))?|tau_[nd]|P|(t_)?period\w*")
# Control engineers write T for a time constant, and 1/T for its corner frequency.
_CORNER_NAME = re.compile(r"(omega|[ωw])_?([bcEgkpz1-9]|co|corner|break|cutoff)|[spz]_?\d?")
_AMPLITUDE_NAME = re.compile(r"[AXYZ](_\w+|\d*)|[asuxyz]_?(0|m|max|hat|peak)|amp\w*")
_PEAK_NAME = re.compile(r"\w+_(max|hat|peak|pk|amp)|peak\w*")
_LENGTH_OF_A_CYCLE = re.compile(r"(lam|lambda|λ|wavelength|stroke|stride|pitch|lead|feed|[lLpsS])(_\w+|\d*)")
_MOTION = (dim.LENGTH, dim.VELOCITY, dim.VELOCITY / dim.TIME)
_CHANGE_NAME = re.compile(
    r"(?i)\w*(subcool|undercool|superheat|approach|glide|excess|margin|swing|increase|decrease|fark|art[iı][sş])\w*"
)
_OTHER_TEMPERATURE_NAME = re.compile(
    r"(?i)([θϑ]|(var)?theta|t[a-z]?$|amb|air|water|oil|wall|room|hot|cold|in|out|ref|sat|surr|start|end|final)\w*"
    r"|\w*(temp|s[iı]cak)\w*"
)


def doubtful_names(node: Node, scope: Scope, wanted: Unit, name: str) -> Iterator[str]:
    """Yield the warnings for a formula that gives `name` its value in the unit `wanted`."""
    if not scope.is_strict:
        return
    factors = [each for each in factors_of(node, scope) if each.node != ONE]
    named = [(name_of(each.node), unit_of(each.node, scope) or NO_UNIT, each.power) for each in factors]
    if all(unit.text or own for own, unit, _power in named):
        if wanted.dimension == dim.FREQUENCY and wanted.angles == 1 and _counts_cycles(named, name):
            yield _(
                "'{formula}' seems to count cycles, but {unit} is in radians. Write: {form} ; if the time is a time"
                " constant, name it tau.",
                formula=unparse(node),
                unit=wanted.text,
                form=unparse(_times_two_pi(node)),
            )
        for frequency in (each.node for each, (_own, unit, _power) in zip(factors, named, strict=True) if unit.turns):
            if _is_harmonic([*named, (name, wanted, -1.0)]):
                yield _(
                    "'{formula}' seems to be about a vibration's amplitude, which needs radians. Write: {form} ; to"
                    " count whole cycles, write: {other}",
                    **_both_meanings(node, frequency),
                )
    for frequency in _frequencies_beside_j(node, scope):
        yield _(
            "'{formula}' has j times a frequency in cycles, where radians are usual. Write: {form} ; to count whole"
            " cycles, write: {other}",
            **_both_meanings(node, frequency),
        )
    yield from _vectors_as_complex(node, scope)
    for change in _changes_on_a_scale(node, scope, wanted, name):
        yield _(
            "{name} is in {unit}, so it is a temperature. If it is a change of temperature, give it in {other}; if not,"
            " name it like T_1.",
            name=change,
            unit=scope.units[change].text,
            other=difference_unit(scope.units[change]),
        )


def _both_meanings(node: Node, frequency: Node) -> dict[str, str]:
    """Return the formula as it is written, with the frequency in radians, and with it in whole cycles."""
    return {
        "formula": unparse(node),
        "form": unparse(replaced(node, frequency, tree.times(TWO_PI, frequency))),
        "other": unparse(replaced(node, frequency, tree.Operation("/", (frequency, ONE_TURN)))),
    }


def _times_two_pi(rate: Node) -> Node:
    match rate:
        case tree.Operation("/", (above, below)):
            return tree.Operation("/", (TWO_PI if above == ONE else tree.times(TWO_PI, above), below))
    return tree.times(TWO_PI, rate)


def _counts_cycles(factors: list[tuple[str, Unit, float]], name: str) -> bool:
    """Tell whether a rate is one over a period, or a number of turns over a time."""
    match sorted(factors, key=lambda factor: factor[2]):
        case [(time, _, -1)]:
            return bool(_PERIOD_NAME.fullmatch(time)) and not _CORNER_NAME.fullmatch(name)
        case [(_, _, -1), (count, unit, 1)]:
            return not unit.text and bool(ROTATION_NAME.fullmatch(count))
    return False


def _is_harmonic(quantities: list[tuple[str, Unit, float]]) -> bool:
    """Tell whether a frequency alone leads from one of displacement, velocity and acceleration to another."""
    motion = {unit.dimension: name for name, unit, _power in quantities if unit.dimension in _MOTION}
    if len(quantities) != 3 or len(motion) != 2:
        return False
    length = motion.get(dim.LENGTH, "")
    if dim.VELOCITY not in motion or _AMPLITUDE_NAME.fullmatch(length):
        return True
    return any(map(_PEAK_NAME.fullmatch, motion.values())) and not _LENGTH_OF_A_CYCLE.fullmatch(length)


def _frequencies_beside_j(node: Node, scope: Scope) -> list[Node]:
    """Return the frequency of a product such as j f L. In the ratio j f / f_c, the cycles cancel."""
    parts = list(tree.walk(node))
    if tree.Pi() in parts or not any(map(_is_imaginary, parts)):
        return []
    factors = factors_of(node, scope)
    if len(factors) == 1:
        inner = tree.children(factors[0].node)
    else:
        turns = [(each, (unit_of(each.node, scope) or NO_UNIT).turns * each.power) for each in factors]
        if sum(count for _each, count in turns) and any(_is_imaginary(each.node) for each in factors):
            return [each.node for each, count in turns if count][:1]
        inner = tuple(each.node for each in factors)
    return list(dict.fromkeys(found for each in inner for found in _frequencies_beside_j(each, scope)))


def _is_imaginary(node: Node) -> bool:
    return isinstance(node, tree.Call) and node.function == tree.IMAGINARY


def _vectors_as_complex(node: Node, scope: Scope) -> Iterator[str]:
    """Warn of `3i + 4j`, and of the `angle` of one real vector. Both are taken for complex numbers."""
    for part in tree.walk(node):
        operands = tree.children(part)
        if is_sum(part) and all(_is_imaginary_number(term) for term in operands):
            dimension = dimension_of(kind_of(without_kelvin_calls(part), scope))
            if dimension and not dimension.current:  # reactances are added so
                yield _(
                    "'{formula}' adds imaginary numbers, since i and j both mean the root of −1. If it is a vector,"
                    " write it like [3, 4].",
                    formula=unparse(part),
                )
        elif array_function(part, scope) == "angle" and len(operands) == 1:
            kind = kind_of(without_kelvin_calls(operands[0]), scope)
            if isinstance(kind, ArrayKind) and not kind.is_complex:
                yield _(
                    "'{formula}' gives 0° or 180° for each component. For the vector's direction, write: {form}",
                    formula=unparse(part),
                    form=unparse(tree.Call("atan2", (entry_of(operands[0], 1), entry_of(operands[0], 0)))),
                )


def _is_imaginary_number(node: Node) -> bool:
    """Tell whether a node is like 3j or -3j."""
    is_negated = isinstance(node, tree.Operation) and len(node.operands) == 1
    return _is_imaginary(tree.children(node)[0] if is_negated else node)


def _changes_on_a_scale(node: Node, scope: Scope, wanted: Unit, name: str) -> list[str]:
    """Return the names in degC or degF that sound like a change, or that are subtracted to give a step's value."""
    units = {each: scope.units.get(each, NO_UNIT) for each in sorted(tree.names_in(node))}
    temperatures = [each for each, unit in units.items() if unit.level is Level.ABSOLUTE]
    neutral = [
        each
        for each in temperatures
        if not (TEMPERATURE_NAME.fullmatch(each) or _OTHER_TEMPERATURE_NAME.fullmatch(each))
    ]
    is_subtracted = (
        wanted.level is Level.DIFFERENCE
        and not (wanted.text.startswith("delta") or DIFFERENCE_NAME.fullmatch(name) or _CHANGE_NAME.fullmatch(name))
        and len(neutral) < len(temperatures) == len(units)
    )
    return [
        each
        for each in temperatures
        if units[each].zero and (_CHANGE_NAME.fullmatch(each) or (is_subtracted and each in neutral))
    ]
