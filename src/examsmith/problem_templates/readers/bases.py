"""Reads `base`, with which a whole number is printed or answered in binary, octal or hexadecimal."""

import re
from dataclasses import replace
from decimal import Decimal

from examsmith.problem_templates.givens import Derived, Given, Listed, Range
from examsmith.problem_templates.readers.formulas import require_format_2
from examsmith.problem_templates.readers.yaml_file import Entry, Fields
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.solver.bases import BASES, LARGEST, digits_in_base
from examsmith.solver.dimensions import NUMBER
from examsmith.solver.formula.scope import Scope
from examsmith.translation import _

_NOT_DECIMAL = re.compile(r"(?<!\w)(?<![0-9]\.)0[0-9box]\w*", re.IGNORECASE)


def require_decimal(values: Entry) -> None:
    """Refuse 0101 and 0x2F as the values of a given with a `base`. The first would be read as a hundred and one."""
    for item in values.items():
        if isinstance(item.content, str) and (found := _NOT_DECIMAL.search(item.content)):
            mend = _("Write it in decimal, such as 47 for 0x2F. `base` only changes how it is printed.")
            raise item.error(_("'{text}' seems to be written in another base", text=found[0]), mend)


def read_base(entry: Entry, scope: Scope) -> int:
    require_format_2(entry, "base", scope)
    return int(entry.one_of(map(str, BASES)))


def given_in_base(given: Given, base: int, entry: Entry, least_width: int = 0) -> Given:
    """Return the given with its base. All values of a range or a list get as many digits as the largest."""
    source = given.source
    numbers: list[Decimal] = []
    match source:
        case Range():
            numbers = [source.low, source.low + source.step * (source.count - 1), source.step]
        case Listed():
            numbers = [each for each in source.options if isinstance(each, Decimal)]
        case Derived():
            source = replace(source, step=source.step or Decimal(1))
    step = source.step if isinstance(source, Derived) and source.step else Decimal(1)
    if given.kind != NUMBER or given.unit.text or any(abs(n) > LARGEST or n % 1 for n in (*numbers, step)):
        raise entry.error(_("`base` suits a whole number without a unit, of at most 32 bits"))
    width = max((len(digits_in_base(float(abs(each)), base)) for each in numbers), default=0)
    return replace(given, source=source, base=base, base_width=max(width, least_width))


def step_in_base(step: Step, fields: Fields, scope: Scope) -> Step:
    entry = fields["base"]
    if step.kind is not StepKind.COUNT or step.unit.text:
        raise entry.error(_("`base` suits a whole number without a unit, of at most 32 bits"))
    for key in ("where", "tolerance", "partial", "multiple_choice"):
        if key in fields:
            raise fields[key].clash(key, "base")
    return replace(step, base=read_base(entry, scope))
