"""Reads a problem's free `variables`, and the steps and givens that are functions of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from examsmith.errors import InputError
from examsmith.problem_templates.functions import FunctionOf, Interval
from examsmith.problem_templates.givens import Derived, Given
from examsmith.problem_templates.readers.formulas import (
    declared_unit,
    read_dimensions,
    read_formula,
    read_mistaken_formula,
    read_unit,
    settled,
)
from examsmith.problem_templates.readers.quantities import parse_quantity
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.text.authored import read_text
from examsmith.solver.algebra.calculus import Definition
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula import tree
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.meaning import named_unit
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.units import Unit
from examsmith.translation import _

VARIABLE_KEYS = ("from", "to", "unit", "symbol")


@dataclass(frozen=True)
class ComponentFormula(Entry):
    """The formula of a vector's component. It has all the vector's `variables`, so that its box gives nothing away."""

    variables: tuple[str, ...]


def read_variable(name: str, entry: Entry, scope: Scope) -> tuple[Given, Scope]:
    """Return a variable, which is described like a given but never drawn, and the scope that knows it."""
    fields: Fields = {}
    if isinstance(entry.content, Mapping):
        fields = entry.fields(VARIABLE_KEYS, required=("from", "to"))
        unit = declared_unit(name, fields, scope)
        low, high = (read_bound(fields[key], unit, scope) for key in ("from", "to"))
    else:
        unit, low, high = entry.parsed(lambda text: _range(name, text, scope))
    variable = Given(name, unit.dimension, unit, Derived(low, high, None, unit), read_text(fields.get("symbol")))
    calculus = replace(scope.calculus, variables=(*scope.calculus.variables, name))
    return replace(variable, place=entry.place), replace(scope.adding(name, unit.dimension, unit), calculus=calculus)


def _range(name: str, text: str, scope: Scope) -> tuple[Unit, Formula, Formula]:
    try:
        low, high = (parse_quantity(end, scope.read_unit) for end in text.split(".."))
    except (InputError, ValueError):
        mend = _("Write it like 0..4 m, or like {{from: 0, to: L, unit: m}}.")
        raise InputError(_("a variable needs a range"), mend) from None
    unit = named_unit(name, high.unit, scope)
    if not low.in_unit(unit) < high.number:
        raise InputError(_("the range of the variable must end above its start"))
    first, last = (Formula(tree.Number(end.in_unit(unit), unit), unit.dimension, scope) for end in (low, high))
    return unit, first, last


def read_bound(entry: Entry, unit: Unit, scope: Scope) -> Formula:
    """Read an end of a range: a formula, a quantity, or a bare number in `unit`."""
    try:
        quantity = parse_quantity(entry.text(), scope.read_unit)
    except InputError:
        return read_formula(entry, scope, unit.dimension, unit)
    with entry.blamed():
        return Formula(tree.Number(quantity.in_unit(unit), unit), unit.dimension, scope)


def names_a_function(entry: Entry, names: set[str]) -> bool:
    """Tell whether a given's formula uses one of these variables or functions."""
    formula = entry.content.get("formula") if isinstance(entry.content, Mapping) else None
    if not (names and formula):
        return False
    parts = tree.walk(formula.parsed(parse))
    return any(getattr(part, "name", getattr(part, "function", "")) in names for part in parts)


def has_free_variable(entry: Entry, scope: Scope) -> bool:
    if isinstance(entry, ComponentFormula):
        return True
    variables = scope.calculus.variables
    return bool(variables and scope.calculus.free_in(read_dimensions(entry, scope, free=variables).tree))


def read_function(name: str, fields: Fields, scope: Scope, variables: Mapping[str, Given]) -> FunctionOf:
    """Read a formula that has a free variable. The step's own `from` and `to` narrow that variable's range."""
    entry = fields["formula"]
    formula = read_dimensions(entry, scope, free=tuple(variables))
    if not isinstance(formula.kind, Dimension):
        raise entry.error(
            _("a function of a variable must give a real number"),
            _("Write a function for each component, or compare its value at a point, as in M(a)."),
        )
    formula, unit = settled(entry, formula, read_unit(fields.get("unit"), formula, entry), name)
    free_ones = entry.variables if isinstance(entry, ComponentFormula) else scope.calculus.free_in(formula.tree)
    return function_of(name, formula, unit, [variables[free] for free in free_ones], fields, entry)


def function_of(
    name: str, formula: Formula, unit: Unit, variables: Iterable[Given], fields: Fields, entry: Entry
) -> FunctionOf:
    """Return the working of the step that has these `fields`. `entry` is blamed for its faults."""
    intervals = {}
    for variable in variables:
        source = variable.source
        assert isinstance(source, Derived) and source.high
        low, high = (
            read_bound(fields[key], source.unit, formula.scope) if key in fields else usual
            for key, usual in (("from", source.low), ("to", source.high))
        )
        intervals[variable.name] = Interval(source.unit, low, high, "from" in fields or "to" in fields)
    if len(intervals) > 1 and ("from" in fields or "to" in fields):
        raise entry.error(_("`from` and `to` suit a function of one variable"))
    working = FunctionOf(formula, intervals, unit)
    is_symbolic = is_set(fields, "symbolic")
    if working.closed and not is_symbolic and tree.names_in(working.closed).isdisjoint(intervals):
        return replace(working, is_constant=True)
    if "points" in fields and not is_symbolic:
        raise not_a_number(name, intervals, entry)
    if is_symbolic:
        require_closed_form(working, entry)
    return working


def not_a_number(name: str, variables: Iterable[str], entry: Entry) -> InputError:
    """Return the error for a function that has points, but is not asked as a function."""
    return entry.error(
        _("{name} is a function of {variables}", name=name, variables=", ".join(variables)),
        _(
            "To ask for the function, add 'symbolic: true'. To ask for its value, add a step such as {name}(a).",
            name=name,
        ),
    )


def require_closed_form(working: FunctionOf, entry: Entry) -> None:
    if working.closed is None:
        mend = _("Write the function out with arithmetic and the usual functions, or ask for its value at a point.")
        raise entry.error(_("no formula that a student could write was found for this function"), mend)


def other_function(entry: Entry, working: FunctionOf, *, is_mistake: bool) -> FunctionOf:
    """Read a known mistake or another route of a function."""
    own = working.formula
    read = read_mistaken_formula if is_mistake else read_formula
    return replace(working, formula=read(entry, own.scope, own.kind, working.unit, free=tuple(working.intervals)))


def with_function(scope: Scope, name: str, working: FunctionOf) -> Scope:
    """Return the scope in which later formulas can take the step's value at a point."""
    calculus = scope.calculus
    if working.is_constant:
        return replace(scope, calculus=replace(calculus, constants=calculus.constants | {name}))
    formula = working.formula.tree
    definition = Definition(tuple(working.intervals), formula, calculus.closed_form(formula))
    return replace(scope, calculus=replace(calculus, functions={**calculus.functions, name: definition}))
