"""Reads `base`, with which a whole number is printed or answered in binary, octal or hexadecimal."""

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


def read_base(entry: Entry, scope: Scope) -> int:
    require_format_2(entry, "base", scope)
    return int(entry.one_of(map(str, BASES)))


def given_in_base(given: Given, base: int, entry: Entry) -> Given:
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
    return replace(given, source=source, base=base, base_width=width)


def step_in_base(step: Step, fields: Fields, scope: Scope) -> Step:
    entry = fields["base"]
    if step.kind is not StepKind.COUNT or step.unit.text:
        raise entry.error(_("`base` suits a whole number without a unit, of at most 32 bits"))
    for key in ("where", "tolerance", "partial", "multiple_choice"):
        if key in fields:
            raise fields[key].error(_("`{key}` cannot stand beside `{other}`", key=key, other="base"))
    return replace(step, base=read_base(entry, scope))
