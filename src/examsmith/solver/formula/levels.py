"""Keeps decibels, nepers and plain ratios apart. All are pure numbers, so none converts to another by itself."""

from collections.abc import Iterator

from examsmith.solver.formula import tree
from examsmith.solver.formula.operands import Ambiguous, factors_of, is_bare, is_sum, unit_of, units_in
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Node, unparse
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _

_LEVELS = frozenset({"dB", "Np"})


def check_levels(node: Node, scope: Scope, wanted: Unit) -> None:
    """Raise Ambiguous if a ratio, a level in dB or a level in Np stands for one of the others."""
    used = {symbol for unit in units_in(node, scope) for symbol in unit.symbols}
    if {*used, *wanted.symbols} >= _LEVELS:
        joined = [tree.children(part) for part in tree.walk(node) if is_sum(part) or isinstance(part, Comparison)]
        groups = [{level for term in terms for level in _levels_of(term, scope)} for terms in joined]
        if any(group >= _LEVELS for group in (*groups, {*_levels_of(node, scope), *wanted.symbols})):
            mend = _("Multiply nepers by 8.686[dB/Np], or divide decibels by it.")
            raise Ambiguous.of(_("Np and dB are not converted into each other by themselves"), mend)
    has_logarithm = any(isinstance(part, Call) and part.function == "log10" for part in tree.walk(node))
    if "dB" in wanted.symbols and "dB" not in used and not has_logarithm:
        mend = _("Write 10 * log10(...) for a ratio of powers, or 20 * log10(...) for one of amplitudes.")
        raise Ambiguous.of(_("a ratio is not converted to dB by itself"), mend)
    if "dB" in used and "dB" in _levels_of(node, scope) and "dB" not in wanted.symbols:
        mend = _("Write 10^(G / 10) for a ratio of powers, or 10^(G / 20) for one of amplitudes.")
        raise Ambiguous.of(_("a level in dB is not converted to a ratio by itself"), mend)


def doubtful_levels(node: Node, scope: Scope) -> Iterator[str]:
    """Warn of `exp` of decibels, unless a number beside them may convert them."""
    for call in (part for part in tree.walk(node) if isinstance(part, Call) and part.function == "exp"):
        (exponent,) = call.operands
        numbers = (part for part in tree.walk(exponent) if isinstance(part, tree.Number) and is_bare(part))
        if "dB" in _levels_of(exponent, scope) and all(each.number in (1, 2) for each in numbers):
            yield _("'{formula}' needs nepers, but has decibels. Divide them by 8.686[dB/Np].", formula=unparse(call))


def _levels_of(node: Node, scope: Scope) -> set[str]:
    """Return the units of level that do not cancel in a product."""
    factors = [((unit_of(each.node, scope) or NO_UNIT).symbols, each.power) for each in factors_of(node, scope)]
    return {level for level in _LEVELS if sum(symbols.get(level, 0) * power for symbols, power in factors)}
