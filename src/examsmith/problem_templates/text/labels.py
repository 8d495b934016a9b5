"""Labels and options that print a student's values."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from examsmith.errors import InputError
from examsmith.language import format_number
from examsmith.problem_templates.readers.formulas import printable_parts
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.text.array_printing import array_text, entry_at
from examsmith.problem_templates.text.authored import Statement, Text, read_statement, read_text
from examsmith.problem_templates.text.gap_values import GapValue, gap_value
from examsmith.problem_templates.variant import Variant
from examsmith.solver.array_text import parse_array
from examsmith.solver.arrays import Array
from examsmith.solver.bases import digits_in_base
from examsmith.solver.formula.scope import Scope
from examsmith.solver.tables.table import Row
from examsmith.solver.units import NO_UNIT, unit_text

_GAP = re.compile(r"\{\{-?\s*(.*?)\s*-?\}\}", re.DOTALL)
_ELSE = re.compile(r"\s*\{%-?\s*el(?:se|if).*?%\}\s*", re.DOTALL)
_TAG = re.compile(r"\{%.*?%\}", re.DOTALL)


@dataclass(frozen=True)
class Wording(Statement):
    """A label or an option with gaps. Without a student's values, as in a report, each gap prints its name."""

    def __call__(self, language: str) -> str:
        return _GAP.sub(r"⟨\1⟩", _TAG.sub("", _ELSE.sub(" / ", super().__call__(language))))


def read_wording(entry: Entry | None, scope: Scope) -> Text:
    """Read a label or an option. In format 1, two braces without a space after them are LaTeX."""
    if entry is None:
        return read_text(entry)
    with suppress(InputError):
        text = read_text(entry)
        written = " ".join(text.versions.values())
        if not (scope.is_strict and re.search(r"\{\{|\{%", written)):
            return text
    return Wording(**vars(read_statement(entry, printable_parts(scope))))


def filled_wording(text: Text, variant: Variant, language: str, text_of: Callable[[str], str]) -> str:
    """Return a label or an option with a student's values, as Markdown. `text_of` prints a given by its name."""
    if not isinstance(text, Statement):
        return text(language)
    values = {}
    for name in text.names:
        if name not in variant.givens:  # a function or its variable, which only a document can typeset
            values[name] = _value(name, name, {"symbol": name})
            continue
        printed = variant.givens[name]
        parts: dict[str, object] = {"symbol": name, "number": text_of(name), "unit": ""}
        entry = None
        if isinstance(printed, Decimal):
            given = variant.problem.givens[name]
            digits = given.base and digits_in_base(float(printed), given.base, given.base_width)
            parts |= {"number": digits or format_number(printed, language), "unit": unit_text(given.unit, language)}
        elif isinstance(printed, Row):
            parts |= {column: _value(cell, str(cell), {"symbol": column}) for column, cell in printed.printed.items()}
        elif isinstance(variant.values[name], Array):
            entry = partial(_entry, variant, name, language)
            parts |= dict.fromkeys(("table", "row"), text_of(name))
        values[name] = _value(variant.plain(name), text_of(name), parts, entry)
    return text.fill(language, values)


def _entry(variant: Variant, name: str, language: str, index: object) -> GapValue:
    entry = entry_at(parse_array(str(variant.givens[name])), name, index)
    unit = variant.problem.givens[name].unit
    parts = {"number": array_text(entry, NO_UNIT, language), "unit": unit_text(unit, language)}
    return _value(entry.entries[0].first, array_text(entry, unit, language), parts)


def _value(
    value: object, text: str, parts: Mapping[str, object], entry: Callable[[object], GapValue] | None = None
) -> GapValue:
    return gap_value(value, lambda: text, {name: partial(parts.get, name) for name in parts}, entry)
