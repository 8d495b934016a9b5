"""What a formula's parts must be, once checker.py has found their kinds. Each check raises InputError."""

from collections.abc import Sequence
from dataclasses import replace

from examsmith.errors import InputError, did_you_mean
from examsmith.solver.dimensions import NUMBER, Dimension
from examsmith.solver.formula import array_checker
from examsmith.solver.formula.entry_conditions import EachEntry
from examsmith.solver.formula.scope import ArrayKind, Kind, OneOf, describe
from examsmith.solver.formula.tree import Call, Comparison, Field, Node, Word, is_zero, unparse
from examsmith.solver.tables.table import Table
from examsmith.translation import _


def unit_advice() -> str:
    return _("Check the formula. A constant with a unit is written like 0.4[cm].")


def require_kind(node: Node, found: Kind, wanted: Kind) -> None:
    refuse_each_entry(node, found)
    if found == wanted or (isinstance(found, type) and isinstance(wanted, type) and issubclass(found, wanted)):
        return
    if isinstance(wanted, ArrayKind) and found == array_checker.simplest(replace(wanted, is_complex=False)):
        return
    if not (is_zero(node) and isinstance(wanted, Dimension)) and not (wanted is str and isinstance(found, OneOf)):
        mend = unit_advice() if isinstance(wanted, Dimension) else ""
        if wanted is bool and found == NUMBER:
            mend = _("Compare it, as in {formula} == 1.", formula=unparse(node))
        raise InputError(
            _(
                "'{formula}' is {found}, where {wanted} is needed",
                formula=unparse(node),
                found=describe(found),
                wanted=describe(wanted),
            ),
            mend,
        )


def refuse_each_entry(node: Node, kind: Kind) -> None:
    """Raise InputError for a condition on each entry, where a value or one verdict is needed."""
    if kind is EachEntry:
        raise InputError(
            _("'{formula}' is true or false for each entry of a list", formula=unparse(node)),
            _("Write count({test}), x[{test}] or if({test}, 1, 0).", test=unparse(node)),
        )


def number_dimension(node: Node, kind: Kind) -> Dimension:
    """Return the dimension of a part that must be one real number."""
    if not isinstance(kind, Dimension):
        refuse_each_entry(node, kind)
        mend = (
            _("Name a column, as in {formula}.{column}.", formula=unparse(node), column=next(iter(kind.columns)))
            if isinstance(kind, Table)
            else ""
        )
        raise InputError(
            _("'{formula}' is {found}, where a number is needed", formula=unparse(node), found=describe(kind)), mend
        )
    return kind


def common_dimension(measured: Sequence[tuple[Node, Dimension]]) -> Dimension:
    """Return the dimension of parts that must all have the same."""
    if not measured:
        return NUMBER
    first, shared = measured[0]
    for other, dimension in measured[1:]:
        if not dimension.agrees_with(shared):
            cause = _(
                "the dimensions differ: '{first}' is {shared}, but '{other}' is {dimension}",
                first=unparse(first),
                shared=shared,
                other=unparse(other),
                dimension=dimension,
            )
            raise InputError(cause, unit_advice())
    return shared


def column_kind(node: Field, table: Table) -> Kind:
    if node.column in table.faults:
        raise table.faults[node.column]
    if node.column not in table.columns:
        raise InputError(
            _("{table} has no column '{column}'", table=table.name, column=node.column),
            did_you_mean(node.column, table.columns),
        )
    unit = table.columns[node.column]
    return unit.dimension if unit else str


def check_word_comparison(node: Comparison, kind: Kind) -> None:
    """Check a comparison of words or rows. `kind` is that of its side which is no written word."""
    words = [operand.text for operand in node.operands if isinstance(operand, Word)]
    if node.signs not in (("==",), ("!=",)) or not (kind is str or isinstance(kind, Table | OneOf)):
        raise InputError(
            _("in '{formula}' a word can only be compared with a row or a choice, by == or !=", formula=unparse(node))
        )
    known = [row.name for row in kind.rows] if isinstance(kind, Table) else getattr(kind, "words", words)
    if words and words[0] not in known:
        raise InputError(
            _("'{word}' can never be the value in '{formula}'", word=words[0], formula=unparse(node)),
            did_you_mean(words[0], known),
        )


def check_argument_count(node: Call, least: int, most: int, names: str = "") -> None:
    if node.keywords:
        raise InputError(
            _("{function} takes its arguments in order, without names", function=node.function),
            _("To compare, write ==."),
        )
    if not least <= len(node.operands) <= most:
        function = node.function + names
        given = len(node.operands)
        if least == most:
            cause = _("{function} takes {least} argument(s), not {given}", function=function, least=least, given=given)
        elif given < least:
            cause = _(
                "{function} takes at least {least} argument(s), not {given}",
                function=function,
                least=least,
                given=given,
            )
        else:
            cause = _(
                "{function} takes up to {most} argument(s), not {given}", function=function, most=most, given=given
            )
        raise InputError(cause, _("Commas part the arguments, and numbers have a decimal point."))
