"""A variant's values as text."""

import cmath
import math
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from examsmith.language import RESULT_DIGITS, as_decimal, decimal_mark, format_number, significant
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.givens import Given
from examsmith.problem_templates.pictures.in_text import with_pictures_described
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Calculation, Step, StepKind
from examsmith.problem_templates.text.array_printing import array_text
from examsmith.problem_templates.text.authored import Text
from examsmith.problem_templates.text.labels import filled_wording
from examsmith.problem_templates.variant import Variant
from examsmith.problem_templates.vector_functions import VectorOfSteps
from examsmith.solver.array_text import PrintedArray, parse_array
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.bases import digits_in_base, with_base
from examsmith.solver.formula.evaluator import compile_tree
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.formula.tree import Call
from examsmith.solver.unit_table import CURRENCIES
from examsmith.solver.units import with_unit
from examsmith.translation import Phrase

_YES = Phrase("yes")
_NO = Phrase("no")
_TRUE = Phrase("true", context="of a statement")
_FALSE = Phrase("false", context="of a statement")

_WHOLE_DIGITS = 6
_ALL_DIGITS = 13
_CENT = Decimal("0.01")
_MOST_MONEY = 1e11


def yes_or_no(truth: bool, language: str) -> str:
    return (_YES if truth else _NO)(language)


def true_or_false(truth: bool, language: str) -> str:
    return (_TRUE if truth else _FALSE)(language)


def digits_to_print(value: float, digits: int) -> int:
    """Return `digits`, or more to keep a whole part of up to six."""
    return digits if digits >= _WHOLE_DIGITS else max(digits, min(len(f"{abs(value):.0f}"), _WHOLE_DIGITS))


def rounded_result(step: Step, value: float, digits: int = RESULT_DIGITS) -> Decimal:
    """Round a value in the step's unit to at least `digits` digits, and to as many as its tolerance needs."""
    digits = digits_to_print(value, digits)
    if step.unit.text in CURRENCIES and abs(value) >= 1:
        return as_decimal(value).quantize(_CENT, ROUND_HALF_UP) if _is_fit_for_cents(step, value) else as_decimal(value)
    rounded = significant(value, digits)
    is_marked_as_number = step.kind is not StepKind.SYMBOLIC
    while is_marked_as_number and digits < _ALL_DIGITS and not step.tolerance.accepts(float(rounded), value):
        digits += 1
        rounded = significant(value, digits)
    return rounded


def _is_fit_for_cents(step: Step, value: float) -> bool:
    return abs(value) < _MOST_MONEY and (not step.points or step.tolerance.accepts(round(value, 2), value))


def rounded_array(step: Step, value: Array, digits: int = RESULT_DIGITS, *, is_polar: bool = False) -> PrintedArray:
    """Round each entry of a value in SI, as `rounded_result` does a number. An angle has two decimals."""
    printed = PrintedArray.of(value / step.unit.factor, lambda x: rounded_result(step, x, digits), is_polar=is_polar)
    if not is_polar:
        return printed
    angles = (round(as_decimal(math.degrees(cmath.phase(entry))), 2) for entry in value.entries)
    entries = (replace(entry, second=angle.normalize()) for entry, angle in zip(printed.entries, angles, strict=True))
    return PrintedArray(printed.shape, tuple(entries))


def example_digits(variant: Variant, step: Step, digits: int = RESULT_DIGITS) -> int:
    """Return `digits`, or more if the example of a free choice would then miss its own `where`."""
    if not step.condition:
        return digits
    example = variant.values[step.name]
    factor = step.unit.factor
    for tried in range(digits, _ALL_DIGITS):
        if isinstance(example, Array):
            is_met = step.condition.is_met(rounded_array(step, example, tried).value * factor, variant.values)
        else:
            is_met = step.condition.is_met(
                float(rounded_result(step, example / factor, tried)) * factor, variant.values
            )
        if is_met:
            return tried
    return digits


def array_kind(problem: Problem, name: str) -> ArrayKind | None:
    """Return the kind of a given or a step, if it is an array."""
    part = problem.part(name)
    kind = part.kind if isinstance(part, Given) else getattr(getattr(part.working, "formula", None), "kind", None)
    return kind if isinstance(kind, ArrayKind) else None


def printed_array(variant: Variant, name: str) -> PrintedArray:
    """Return an array of a given as drawn, or of a step as the key prints it."""
    if name in variant.givens:
        return parse_array(str(variant.givens[name]))
    step = variant.problem.steps[name]
    return rounded_array(step, as_array(variant.values[name]), example_digits(variant, step))


def printed_number(variant: Variant, name: str) -> Decimal | None:
    """Return the number of a given as drawn, or of a step as the key prints it; None if it is not a number."""
    if name in variant.givens:
        printed = variant.givens[name]
        return printed if isinstance(printed, Decimal) else None
    value = variant.plain(name)
    step = variant.problem.steps[name]
    if step.base:
        return Decimal(value)
    return None if isinstance(value, str | bool) else rounded_result(step, value, example_digits(variant, step))


def _width_in_base(variant: Variant, part: Given | Step) -> int:
    """Return the least number of digits. A step has those of its `mod(x, 256)`, or else of its givens in that base."""
    if isinstance(part, Given):
        return part.base_width
    formula = part.working.formula if isinstance(part.working, Calculation) else None
    if formula and isinstance(formula.tree, Call) and formula.tree.function == "mod":
        modulus = compile_tree(formula.tree.operands[1], formula.scope)(variant.values)
        return len(digits_in_base(abs(modulus) - 1, part.base))
    problem = variant.problem
    givens = (problem.givens[name] for name in problem.ancestors[part.name] if name in problem.givens)
    return max((given.base_width for given in givens if given.base == part.base), default=0)


def number_text(variant: Variant, name: str, language: str) -> str:
    """Return the digits of a number, without its unit or its base."""
    part = variant.problem.part(name)
    if part.base:
        return digits_in_base(variant.values[name], part.base, _width_in_base(variant, part))
    return format_number(printed_number(variant, name) or Decimal(0), language)


def value_text(variant: Variant, name: str, language: str) -> str:
    """Return a value for people to read: "7,626 mm", "M10", "evet", or the text of a word or an option."""
    part = variant.problem.part(name)
    if isinstance(vector := variant.values.get(name), VectorOfSteps):
        return f"({'; '.join(value_text(variant, each, language) if each else '0' for each in vector.components)})"
    if part.base:
        return with_base(number_text(variant, name, language), part.base)
    if (number := printed_number(variant, name)) is not None:
        return with_unit(format_number(number, language), part.unit, language)
    if kind := array_kind(variant.problem, name):
        return array_text(printed_array(variant, name), part.unit, language, is_data=kind.is_data)
    value = variant.plain(name)
    if isinstance(value, bool):
        is_statement = isinstance(part, Step) and part.kind is StepKind.TRUE_OR_FALSE
        return (true_or_false if is_statement else yes_or_no)(value, language)
    if isinstance(variant.values[name], WorkedFunction):
        text = str(value).replace(",", ";").replace(".", decimal_mark(language)).replace("*", "·")
        return with_unit(f"({text})", part.unit, language) if part.unit.text else text
    if table := variant.problem.table_of(name):
        return table.row_name(str(value), language)
    if isinstance(part, Given):
        return with_pictures_described(part.words[str(value)](language))
    if not isinstance(part.working, Choice):
        return str(value)
    options = (part.working.options[each] for each in part.working.names_in(str(value)))
    return "; ".join(wording_text(option.text, variant, language) for option in options)


def wording_text(text: Text, variant: Variant, language: str) -> str:
    """Return a label or an option as Markdown, with the student's values in its gaps and its pictures described."""
    markdown = filled_wording(text, variant, language, lambda name: value_text(variant, name, language))
    return with_pictures_described(markdown)
