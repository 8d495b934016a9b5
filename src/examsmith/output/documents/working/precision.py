"""How many digits the numbers of a key need, where a step's tolerance is too tight for the usual four."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from examsmith.language import RESULT_DIGITS
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.printing import printed_array, rounded_array, rounded_result
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.units import Unit

# How far the printed numbers may stray from the printed result before they are given more digits.
AGREEMENT = 1e-3
MOST_DIGITS = 12

_TIGHT = 2 * AGREEMENT  # a wider tolerance has room for that, and for the rounding of the result
_HALF = 0.501  # of the last place; a tie may fall to either side

# Tells whether a value in SI, worked from the printed numbers, gives the printed result.
Check = Callable[[Any], bool]


@dataclass(frozen=True)
class ArrayResult:
    """A step that is an array. With a tight tolerance, its working ends in the digits of its key."""

    step: Step
    is_tight: bool
    check: Check


def digits_for(check: Check, worked: Callable[[int], Any]) -> int:
    """Return the fewest digits with which the `worked` value passes, or the usual number if none do."""
    for digits in range(RESULT_DIGITS, MOST_DIGITS + 1):
        with suppress(*UNDEFINED):
            if check(worked(digits)):
                return digits
    return RESULT_DIGITS


def rounds_to(printed: Decimal, unit: Unit) -> Check:
    return lambda value: _is_rounding(printed, value / unit.factor)


def _is_rounding(printed: Decimal, value: float) -> bool:
    return abs(value - float(printed)) <= _HALF * 10.0 ** int(printed.as_tuple().exponent)


def number_check(variant: Variant, step: Step) -> Check | None:
    """Return the check of a number with a tight tolerance, or None if the usual digits serve."""
    if not step.is_number:
        return None
    key = variant.values[step.name] / step.unit.factor
    margin = step.tolerance.margin(key) if step.is_measured else _HALF
    if margin >= _TIGHT * abs(key):
        return None
    gives_printed = rounds_to(rounded_result(step, key), step.unit)
    return lambda value: gives_printed(value) and (not margin or abs(value / step.unit.factor - key) <= margin)


def array_result(variant: Variant, step: Step) -> ArrayResult:
    key = as_array(variant.values[step.name]) / step.unit.factor
    margins = array_tolerance.margins(step.tolerance, key) if key.entries else []
    is_tight = any(margin < _TIGHT * abs(entry) for margin, entry in zip(margins, key.entries, strict=True))

    def check(value: Any) -> bool:
        worked = as_array(value) / step.unit.factor
        if worked.shape != key.shape or (margins and not array_tolerance.accepts(step.tolerance, worked, key)):
            return False
        return not is_tight or all(
            abs(number) <= margin or _is_rounding(number, part)  # what is about zero has no digits to agree in
            for digits, entry, margin in zip(
                printed_array(variant, step.name).entries, worked.entries, margins, strict=True
            )
            for number, part in ((digits.first, entry.real), (digits.second, entry.imag))
            if number is not None
        )

    return ArrayResult(step, is_tight, check)


def values_as_printed(variant: Variant, names: Iterable[str], digits: int) -> dict[str, Any]:
    """Return the variant's values, with the named steps rounded to at least so many digits."""
    values = dict(variant.values)
    for step in filter(None, map(variant.problem.steps.get, names)):
        value = values[step.name]
        if isinstance(value, Array):
            values[step.name] = rounded_array(step, value, digits).value * step.unit.factor
        elif step.is_measured:
            values[step.name] = float(rounded_result(step, value / step.unit.factor, digits)) * step.unit.factor
    return values
