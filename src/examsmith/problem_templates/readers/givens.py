"""Reads the `given` part of a problem, and an exam's or a command's changes to it."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from examsmith.errors import InputError, did_you_mean
from examsmith.language import fold
from examsmith.problem_templates.givens import Converted, Derived, Given, Listed, Printed, Range
from examsmith.problem_templates.readers.array_givens import ARRAY_FORMS, array_forms_advice, parse_written, read_array
from examsmith.problem_templates.readers.bases import given_in_base, read_base, require_decimal
from examsmith.problem_templates.readers.formulas import (
    lone_quantity,
    read_dimensions,
    read_limit,
    read_table,
    read_unit,
    settled,
)
from examsmith.problem_templates.readers.quantities import Quantity, parse_quantity
from examsmith.problem_templates.readers.technical_units import technical_unit
from examsmith.problem_templates.readers.yaml_file import Entry, is_set
from examsmith.problem_templates.text.authored import read_text
from examsmith.solver.formula.meaning import named_unit
from examsmith.solver.formula.scope import ArrayKind, Kind, OneOf, Scope, describe
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.units import NO_UNIT, Unit, UnitReader
from examsmith.translation import _

_ANY_GIVEN = ("symbol", "label", "hidden", "where", "distinct")
GIVEN_KEYS = {
    "value": ("value", "base", *_ANY_GIVEN),
    "table": ("table", "rows", *_ANY_GIVEN),
    "words": ("words", *_ANY_GIVEN),
    "formula": ("formula", "unit", "step", "base", *_ANY_GIVEN),
    "from": ("from", "to", "unit", "step", "base", *_ANY_GIVEN),
    "complex": ("complex", "unit", *_ANY_GIVEN),
    "vector": ("vector", "size", "unit", *_ANY_GIVEN),
    "matrix": ("matrix", "size", "unit", *_ANY_GIVEN),
    "data": ("data", "size", "unit", *_ANY_GIVEN),
}

_RANGE = re.compile(r"(.{1,100}?)\s*\.\.\s*(.{1,100}?)(?:\s+step\s+(.+))?")
_COMPLEX = re.compile(r"[-+−(\d. ]*(?:\d[ij]\b|[-+−] ?[ij]\d|∠)")
_LARGEST_RANGE = 10**15


def read_given(name: str, entry: Entry, scope: Scope, usual_unit: Unit = NO_UNIT) -> Given:
    """Read one given. Bare numbers are in `usual_unit`."""
    if not isinstance(entry.content, Mapping):
        return _numbers(name, entry, scope, usual_unit)
    form = next((key for key in GIVEN_KEYS if key in entry.content), None)
    if form is None:
        raise entry.error(
            _("cannot tell what kind of given this is"), _("Give it one of: {names}.", names=", ".join(GIVEN_KEYS))
        )
    fields = entry.fields(GIVEN_KEYS[form], required=("from", "to", "step") if form == "from" else (form,))
    if form == "value":
        if "base" in fields:
            require_decimal(fields["value"])
        given = _numbers(name, fields["value"], scope, usual_unit)
    elif form == "table":
        table = read_table(fields["table"], scope)
        if "rows" not in fields:
            _check_distinct_names(table, fields["table"])
        given = Given(name, table, NO_UNIT, _named(fields["rows"], table) if "rows" in fields else Listed(table.rows))
    elif form == "words":
        words = {word: read_text(text) for word, text in fields["words"].mapping().items()}
        if not words:
            raise fields["words"].error(_("there is no word to draw"))
        given = Given(name, OneOf(tuple(words)), NO_UNIT, Listed(tuple(words)), words=words)
    elif form in ARRAY_FORMS:
        given = read_array(name, form, fields, scope, usual_unit, _bare_range)
    else:
        given = _derived(name, fields, scope)
    if "base" in fields:
        given = given_in_base(given, read_base(fields["base"], scope), fields["base"])
    symbol, label = read_text(fields.get("symbol")), read_text(fields.get("label"))
    is_hidden = is_set(fields, "hidden")
    return replace(given, symbol=symbol, label=label, is_hidden=is_hidden, place=entry.place)


def change_given(given: Given, entry: Entry, scope: Scope) -> Given:
    """Return the given with an exam's own range, list or value."""
    if isinstance(given.kind, Table | OneOf) and not isinstance(entry.content, Mapping):
        return replace(given, source=_named(entry, given.kind), place=entry.place)
    if getattr(given.source, "is_distinct", False) and isinstance(entry.content, Mapping) and "size" in entry.content:
        entry = Entry({"distinct": Entry("true", entry.place), **entry.content}, entry.place)
    if given.base:
        require_decimal(entry.content.get("value", entry) if isinstance(entry.content, Mapping) else entry)
    changed = read_given(given.name, entry, scope, given.unit)
    if changed.kind != given.kind:
        raise entry.error(
            _(
                "{name} is {kind}, but this is {other_kind}",
                name=given.name,
                kind=describe(given.kind),
                other_kind=describe(changed.kind),
            )
        )
    if changed.unit.turns != given.unit.turns and (changed.unit.angles or given.unit.angles):
        cause = _(
            "{unit} and {other_unit} differ by 2π in a formula", unit=changed.unit.text, other_unit=given.unit.text
        )
        raise entry.error(cause, _("Give the value in {unit}.", unit=given.unit.text))
    if given.base and changed.base in (0, given.base):  # a byte stays a byte, since its first bit may be a sign
        changed = given_in_base(changed, given.base, entry, least_width=given.base_width)
    symbol, label = changed.symbol or given.symbol, changed.label or given.label
    return replace(changed, symbol=symbol, label=label, is_hidden=changed.is_hidden or given.is_hidden)


def parse_printed(given: Given, text: str, read_unit: UnitReader) -> Printed:
    """Read one value for a given, in the given's unit."""
    if isinstance(given.kind, Table | OneOf):
        return find_named(text, given.kind)
    if isinstance(given.kind, ArrayKind):
        return str(parse_written(text, given.kind, given.unit, read_unit))
    return parse_quantity(text, read_unit).in_unit(given.unit)


def find_named(text: str, kind: Table | OneOf) -> Row | str:
    options: dict[str, Row | str] = {word: word for word in kind.words} if isinstance(kind, OneOf) else {}
    for row in kind.rows if isinstance(kind, Table) else ():
        options.setdefault(row.name, row)
    if text in options:
        return options[text]
    alike = [option for name, option in options.items() if fold(name).replace(" ", "") == fold(text).replace(" ", "")]
    if len(alike) != 1:
        mend = did_you_mean(text, options)
        if isinstance(kind, Table):
            raise InputError(_("'{text}' is not a row of {table}", text=text, table=kind.name), mend)
        raise InputError(_("'{text}' is not one of the words", text=text), mend)
    return alike[0]


def in_technical_units(given: Given, keeps_millimetres: bool) -> Given:
    unit = technical_unit(given.unit, keeps_millimetres)
    if unit == given.unit:
        return given
    return replace(given, unit=unit, source=Converted(given.source, given.unit.factor / unit.factor))


def _check_distinct_names(table: Table, entry: Entry) -> None:
    """Refuse a table with two rows of one name, since the record knows a drawn row by its name alone."""
    name, count = Counter(row.name for row in table.rows).most_common(1)[0]
    if count > 1:
        mend = _("Give each row a name of its own, or find the row in a step with `select`.")
        raise entry.error(
            _(
                "a given cannot be drawn from {table}, where {count} rows are named '{name}'",
                table=table.name,
                count=count,
                name=name,
            ),
            mend,
        )


def _items(entry: Entry) -> tuple[Entry, ...]:
    if not entry.items():
        raise entry.error(_("this given has no value"), _("Write a value, a range such as 800..2000 N, or a list."))
    return entry.items()


def _named(entry: Entry, kind: Table | OneOf) -> Listed:
    return Listed(tuple(item.parsed(lambda text: find_named(text, kind)) for item in _items(entry)))


def _numbers(name: str, entry: Entry, scope: Scope, usual_unit: Unit) -> Given:
    source: Listed | Range
    if any(isinstance(item.content, Mapping) for item in entry.items()):
        mend = _("For values that are drawn together, put a table under `tables`, and write {{table: its_name}} here.")
        raise entry.error(_("this list holds more than single values"), mend)
    if any(isinstance(item.content, tuple) or _COMPLEX.match(str(item.content)) for item in entry.items()):
        raise entry.error(_("this given is more than a real number, and must say what it is"), array_forms_advice())
    if isinstance(entry.content, str) and (match := _RANGE.fullmatch(entry.text())):
        with entry.blamed():
            unit, source = _range(
                *(parse_quantity(part, scope.read_unit) if part else None for part in match.groups()), usual=usual_unit
            )
    else:
        quantities = [item.parsed(lambda text: parse_quantity(text, scope.read_unit)) for item in _items(entry)]
        if len({bool(quantity.unit.text) for quantity in quantities}) > 1:
            mend = _("Give each its unit, and write decimals with a point, since a comma parts the list.")
            raise entry.error(_("some of these values have a unit and some have none"), mend)
        unit = quantities[0].unit if quantities[0].unit.text else usual_unit
        with entry.blamed():
            source = Listed(tuple(quantity.in_unit(unit) for quantity in quantities))
    lowest = source.low if isinstance(source, Range) else min(n for n in source.options if isinstance(n, Decimal))
    unit = named_unit(name, unit, scope, float(lowest) * unit.factor)
    return Given(name, unit.dimension, unit, source, place=entry.place)


def _range(*parts: Quantity | None, usual: Unit) -> tuple[Unit, Range]:
    first, last, spacing = parts
    assert first and last
    unit = next((part.unit for part in (last, first, spacing) if part and part.unit.text), usual)
    low = first.in_unit(unit)
    high = last.in_unit(unit)
    last_digit = min(int(low.as_tuple().exponent), int(high.as_tuple().exponent))
    step = spacing.in_unit(unit, is_difference=True) if spacing else Decimal(1).scaleb(last_digit)
    if high < low or step <= 0:
        raise InputError(
            _("a range runs from its smaller end to its larger, in steps above zero"), _("Write it like 3..12.")
        )
    if (high - low) / step > _LARGEST_RANGE:
        raise InputError(_("this range has too many values"), _("Give it a larger step."))
    return unit, Range(low, step, int((high - low) / step) + 1)


def _bare_range(first: str, last: str, step: str | None) -> Range:
    return _range(*(parse_quantity(part) if part else None for part in (first, last, step)), usual=NO_UNIT)[1]


def _derived(name: str, fields: Mapping[str, Entry], scope: Scope) -> Given:
    entry = fields.get("formula") or fields["from"]
    low = read_dimensions(entry, scope, node=lone_quantity(entry, scope) if "from" in fields else None)
    low, unit = settled(entry, low, read_unit(fields.get("unit"), low, entry), name)
    kind: Kind = low.kind if isinstance(low.kind, ArrayKind) else unit.dimension
    if "to" in fields and isinstance(kind, ArrayKind):
        raise entry.error(_("the formula gives {kind}, not a number", kind=kind))
    high = read_limit(fields["to"], scope, unit) if "to" in fields else None
    step = None
    if "step" in fields:
        step = fields["step"].parsed(
            lambda text: parse_quantity(text, scope.read_unit).in_unit(unit, is_difference=True)
        )
    if step is not None and step <= 0:
        raise fields["step"].error(_("the step must be above zero"))
    return Given(name, kind, unit, Derived(low, high, step, unit))
