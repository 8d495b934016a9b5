"""Reads how a step finds its value: a formula, a selection or a root."""

from dataclasses import dataclass, replace

from examsmith.problem_templates.readers.formulas import (
    declared_unit,
    read_dimensions,
    read_formula,
    read_limit,
    read_table,
    read_unit,
    settled,
)
from examsmith.problem_templates.readers.quantities import parse_quantity
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.steps import Calculation, Root, Selection, StepKind, Working
from examsmith.solver.formula import functions
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.meaning import named_unit
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Kind, Scope, dimension_of
from examsmith.solver.formula.tree import COUNTED, ZERO, Call, Comparison, Field, Name, Node, names_in, rewrite
from examsmith.solver.tables.table import Table
from examsmith.solver.units import NO_UNIT, Unit, parse_unit
from examsmith.translation import _


@dataclass(frozen=True)
class ReadWorking:
    """`value_kind` is what later formulas see."""

    step_kind: StepKind
    working: Working
    value_kind: Kind
    unit: Unit = NO_UNIT


def is_rounded(working: Working) -> bool:
    tree = working.formula.tree if isinstance(working, Calculation) else None
    return isinstance(tree, Call) and tree.function in functions.ROUNDING


def read_calculation(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["formula"]
    formula = read_dimensions(entry, scope)
    if formula.tree == ZERO and "unit" in fields:  # a bare 0 suits every unit
        formula = read_dimensions(entry, scope, node=replace(ZERO, unit=fields["unit"].parsed(scope.read_unit)))
    kind = formula.kind
    symbolic, count = (is_set(fields, key) for key in ("symbolic", "count"))
    if isinstance(kind, type) and kind is not str and not (symbolic or count or "unit" in fields):
        working = Calculation(settled(entry, formula, None)[0])
        return ReadWorking(StepKind.VERDICT if kind is bool else StepKind.MODEL, working, kind)
    if symbolic and (dimension := dimension_of(kind)) is not None and "unit" not in fields:
        unit = parse_unit(dimension.base_units)
    else:
        unit = read_unit(fields.get("unit"), formula, entry)
    formula, unit = settled(entry, formula, unit, name)
    working = Calculation(formula)
    if isinstance(kind, ArrayKind) and (kind.shape or not symbolic):
        if symbolic or count:
            raise entry.error(_("the formula gives {kind}, not a number", kind=kind))
        return ReadWorking(StepKind.ARRAY, working, kind, unit)
    if count and "unit" in fields and unit.text:
        raise entry.error(
            _("a count has no unit"), _("To round a length up, write ceil(d_min, 1[mm]) without `count`.")
        )
    if symbolic:
        return ReadWorking(StepKind.SYMBOLIC, working, kind, unit)
    whole = is_rounded(working) and not unit.text and len(getattr(formula.tree, "operands", ())) == 1
    whole = whole or "base" in fields or array_function(formula.tree, scope) == COUNTED
    return ReadWorking(StepKind.COUNT if count or whole else StepKind.NUMBER, working, kind, unit)


def read_selection(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["select"]
    if "where" not in fields:
        raise entry.error(_("'where' is missing"), _("Add the condition that the selected size must meet."))
    if isinstance(entry.content, str):
        table = read_table(entry, scope)
        kind: Kind = table
        step_kind = StepKind.ROW
        unit = NO_UNIT
    else:
        table = None
        sizes = [item.parsed(lambda text: parse_quantity(text, scope.read_unit)) for item in entry.items()]
        if len({(bool(size.unit.text), size.unit.dimension) for size in sizes}) != 1:
            raise entry.error(_("the sizes need a unit each, all of one dimension"), _("Write [8 mm, 10 mm, 12.5 mm]."))
        step_kind = StepKind.SIZE
        unit = fields["unit"].parsed(scope.read_unit) if "unit" in fields else sizes[0].unit
        unit = named_unit(name, unit, scope)
        kind = unit.dimension
        with entry.blamed():
            numbers = tuple(float(size.in_unit(unit)) * unit.factor for size in sizes)
    inner = scope.adding(name, kind, unit)
    among = read_condition(fields["among"], name, inner) if "among" in fields else None
    selection = Selection(
        name, table, table.rows if table else numbers, read_condition(fields["where"], name, inner), among
    )
    return ReadWorking(step_kind, selection, kind, unit)


def read_condition(entry: Entry, name: str, scope: Scope) -> Formula:
    """Read a condition on the candidate `name`. A bare name is one of its columns, unless the problem has that name."""
    table = scope.kinds[name]
    columns = table.columns if isinstance(table, Table) else {}

    def as_column(node: Node) -> Node:
        is_column = isinstance(node, Name) and node.name in columns and node.name not in scope.kinds
        return Field(name, node.name) if isinstance(node, Name) and is_column else node

    node = rewrite(entry.parsed(lambda text: parse(text, scope.read_unit)), as_column)
    condition = read_dimensions(entry, scope, bool, node)
    condition = settled(entry, condition, None)[0]
    if name not in names_in(condition.tree):
        example = f"{name}.{next(iter(columns))}" if columns else name
        raise entry.error(
            _("the condition does not depend on the candidate"), _("Name it, as in {example} >= ...", example=example)
        )
    return condition


def read_root(name: str, fields: Fields, scope: Scope) -> ReadWorking:
    entry = fields["root"]
    unit = declared_unit(name, fields, scope)
    equation = read_formula(entry, scope.adding(name, unit.dimension, unit), bool)
    if not (isinstance(equation.tree, Comparison) and equation.tree.signs == ("==",) and name in equation.names):
        raise entry.error(
            _("this is not an equation in {name}", name=name), _("Write it like: a * {name}^2 + {name} = b", name=name)
        )
    if "from" not in fields or "to" not in fields:
        raise entry.error(
            _("the root needs an interval"), _("Add 'from: 0' and 'to: ...'; the smallest root is taken.")
        )
    left, right = (Formula.checked(side, equation.scope) for side in equation.tree.operands)
    low, high = (read_limit(fields[key], scope, unit) for key in ("from", "to"))
    return ReadWorking(StepKind.ROOT, Root(name, left, right, low, high), unit.dimension, unit)
