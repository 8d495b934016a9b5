"""Reads a step's own tolerance, which may be a formula over the givens."""

from examsmith.errors import InputError
from examsmith.problem_templates.readers.formulas import read_formula, require_format_2
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.tolerance import Measure, Rule, Tolerance, read_tolerance
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Name, names_in
from examsmith.solver.units import Unit
from examsmith.translation import _


def read_step_tolerance(entry: Entry, unit: Unit, scope: Scope, givens: Scope) -> Tolerance:
    """Read a tolerance in `unit`. `scope` knows the earlier steps, and `givens` what a paper may show."""
    rules = tuple(_rule(item, unit, scope, givens) for item in entry.items())
    return Tolerance(rules) if rules else read_tolerance(entry, unit)


def _rule(entry: Entry, unit: Unit, scope: Scope, givens: Scope) -> Rule:
    try:
        return read_tolerance(entry, unit, scope.read_unit).rules[0]
    except InputError:
        if not (names := _known_names(entry, scope)):
            raise
    require_format_2(entry, "tolerance: " + entry.text(), scope)
    for name in sorted(names - givens.kinds.keys()):
        cause = _("{name} is a step, and printing it here could give an answer away", name=name)
        raise entry.error(cause, _("The paper prints the tolerance, so its formula may use only givens."))
    # A tolerance of a temperature is a difference, which has the same size on either scale.
    formula = read_formula(entry, givens, unit.dimension, None if unit.zero else unit)
    if isinstance(formula.tree, Name) and unit.text != "%" and _is_percentage(formula.tree.name, givens):
        cause = _("a formula gives the tolerance as an amount, not as a percentage of the key")
        raise entry.error(cause, _("Multiply it by the size that it is a share of."))
    return Rule(Measure.ABSOLUTE, formula=formula)


def _known_names(entry: Entry, scope: Scope) -> frozenset[str]:
    try:
        return names_in(parse(entry.text(), scope.read_unit)).intersection(scope.kinds)
    except InputError:
        return frozenset()


def _is_percentage(name: str, scope: Scope) -> bool:
    return name in scope.units and scope.units[name].text == "%"
