"""Reading the parts that givens and steps share: formulas, units and the names of tables."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from examsmith.errors import InputError, did_you_mean
from examsmith.problem_templates.readers.calculus import note_unit, settled_calculus, with_calculus
from examsmith.problem_templates.readers.quantities import parse_quantity
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.solver.dimensions import NUMBER, Dimension
from examsmith.solver.formula import meaning, temperatures
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.hidden_units import hidden_units_advice
from examsmith.solver.formula.parser import NAME, RESERVED, parse
from examsmith.solver.formula.scope import (
    ArrayKind,
    Kind,
    OneOf,
    Scope,
    UnknownName,
    VectorFunction,
    describe,
    dimension_of,
)
from examsmith.solver.formula.tree import ENTRY, Node, Number, Operation, rewrite
from examsmith.solver.tables.shipped import shipped_table_names
from examsmith.solver.tables.table import Table
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _


def require_format_2(entry: Entry, key: str, scope: Scope) -> None:
    if not scope.is_strict:
        raise entry.error(_("`{key}` needs format 2", key=key), _("Add the line 'format: 2' at the top of the file."))


def require_name(name: str, entry: Entry) -> None:
    if not NAME.fullmatch(name) or name in RESERVED:
        mend = _("Use letters, digits and _, starting with a letter: F_0.")
        raise entry.error(_("'{name}' cannot be a name", name=name), mend)


def read_formula(
    entry: Entry, scope: Scope, wanted: Kind | None = None, unit: Unit | None = None, free: Collection[str] = ()
) -> Formula:
    """Read a formula whose value is of the `wanted` kind and, if it is a number, stands in `unit`."""
    return settled(entry, read_dimensions(entry, scope, wanted, free=free), unit)[0]


def read_limit(entry: Entry, scope: Scope, unit: Unit) -> Formula:
    """Read a `from` or a `to` whose value is in `unit`."""
    return settled(entry, read_dimensions(entry, scope, unit.dimension, lone_quantity(entry, scope)), unit)[0]


def lone_quantity(entry: Entry, scope: Scope) -> Node | None:
    """Return a quantity such as `90 deg`, which as a formula would need brackets."""
    try:
        parse(entry.text(), scope.read_unit)
    except InputError:
        with suppress(InputError):
            quantity = parse_quantity(entry.text(), scope.read_unit)
            size = Number(abs(quantity.number), quantity.unit)
            return Operation("-", (size,)) if quantity.number < 0 else size
    return None


def read_dimensions(
    entry: Entry, scope: Scope, wanted: Kind | None = None, node: Node | None = None, free: Collection[str] = ()
) -> Formula:
    """Read a formula, or take its `node`, and check its names and dimensions. It has yet to be `settled`.

    It may depend on the `free` variables.
    """
    with entry.blamed():
        node = with_calculus(node or parse(entry.text(), scope.read_unit), scope, free)
        if not scope.is_strict:
            return Formula.checked(node, scope, wanted)
        temperatures.refuse_added_offset(node, scope)
        try:
            return replace(Formula.checked(temperatures.without_kelvin_calls(node), scope, wanted), tree=node)
        except UnknownName:
            raise
        except InputError as error:
            advice = hidden_units_advice(node, scope, None) or meaning.mass_advice(node, scope, NO_UNIT)
            raise InputError(error.cause, f"{error.mend} {advice}".strip(), error.place) from None


def settled(entry: Entry, formula: Formula, unit: Unit | None, name: str = "") -> tuple[Formula, Unit]:
    """Refuse a formula that could mean two things. Return it with its conversions, and the unit of its value."""
    with entry.blamed():
        rewrite(temperatures.without_kelvin_calls(formula.tree), lambda part: note_unit(part, formula.scope))
        node, unit = meaning.settled(formula.tree, formula.scope, unit, name)
        node = settled_calculus(node, formula.scope)
    return replace(formula, tree=node), unit


def read_mistaken_formula(entry: Entry, scope: Scope, wanted: Kind, unit: Unit, free: Collection[str] = ()) -> Formula:
    """Read a formula that is wrong on purpose, and so may leave out a 2π or use degrees Celsius as they are."""
    formula = read_dimensions(entry, scope, wanted, free=free)
    if not scope.is_strict:
        return formula
    with entry.blamed():
        node = temperatures.converted_where_clear(formula.tree, scope, unit)
        return replace(formula, tree=settled_calculus(node, scope, is_mistake=True))


def declared_unit(name: str, fields: Mapping[str, Entry], scope: Scope) -> Unit:
    """Read the unit of a quantity that has no formula: an unknown, a root or a variable."""
    return meaning.named_unit(name, fields["unit"].parsed(scope.read_unit), scope) if "unit" in fields else NO_UNIT


def read_unit(entry: Entry | None, formula: Formula, formula_entry: Entry) -> Unit:
    """Read the unit in which a formula's value is printed, checked against its dimension."""
    if (dimension := dimension_of(formula.kind)) is None:
        raise (entry or formula_entry).error(_("the formula gives {kind}, not a number", kind=describe(formula.kind)))
    if entry is None:
        if dimension.is_drawn:
            return replace(NO_UNIT, dimension=dimension)
        if dimension != NUMBER:
            cause = _("the formula gives {kind}, but has no unit", kind=formula.kind)
            mend = _("Add a line 'unit: ...'.")
            advice = hidden_units_advice(formula.tree, formula.scope, NO_UNIT)
            raise formula_entry.error(cause, f"{mend} {advice}".strip())
        return NO_UNIT
    unit = entry.parsed(formula.scope.read_unit)
    if unit.dimension != dimension:
        cause = _(
            "wrong dimension: the formula gives {kind}, but {unit} is {dimension}",
            kind=formula.kind,
            unit=unit.text,
            dimension=unit.dimension,
        )
        mend = _("Check the formula and the unit. A constant with a unit is written 0.4[cm].")
        advice = meaning.mass_advice(formula.tree, formula.scope, unit)
        raise formula_entry.error(
            cause, " ".join(filter(None, (mend, advice, hidden_units_advice(formula.tree, formula.scope, unit))))
        )
    return unit


def read_table(entry: Entry, scope: Scope) -> Table:
    if not (table := scope.find_table(entry.text().removesuffix(".csv"))):
        mend = _(
            "{suggestion} A CSV file of your own goes under `tables`.",
            suggestion=did_you_mean(entry.text(), shipped_table_names()),
        )
        raise entry.error(_("unknown table '{text}'", text=entry.text()), mend)
    return table


def printable_parts(scope: Scope) -> dict[str, list[str]]:
    """Return the names that a text may print, each with what may follow it after a dot."""
    return {
        name: ["symbol", *(kind.columns if isinstance(kind, Table) else ("number", "unit")), *_list_parts(kind)]
        for name, kind in scope.kinds.items()
        if isinstance(kind, ArrayKind | Dimension | Table | OneOf) or kind in (bool, VectorFunction)
    }


def _list_parts(kind: Kind) -> tuple[str, ...]:
    if not (isinstance(kind, ArrayKind) and kind.shape):
        return ()
    return (ENTRY,) if kind.shape[1:] else (ENTRY, "table", "row")
