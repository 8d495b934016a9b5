"""One set of givens, solved."""

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from examsmith.errors import InputError, Place
from examsmith.problem_templates.choices.options import Choice, UnclearChoice
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.equations import NoSingleSolution
from examsmith.problem_templates.free_body import FreeBody
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.givens import Printed
from examsmith.problem_templates.problem import Problem, Requirement
from examsmith.problem_templates.steps import Calculation, Selection, Step, StepKind
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.array_text import stored_array, stored_text
from examsmith.solver.arrays import Array
from examsmith.solver.bases import LARGEST
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.loads import loads_text, parse_loads
from examsmith.solver.tables.table import Row
from examsmith.translation import _

# A value outside the solver: a number in its own unit, the name of a row or an option, or a verdict.
Plain = float | int | str | bool

_NAMED = (Row, str, bool)


class Unsolvable(InputError):
    """A given or a step has no value for this draw."""

    @classmethod
    def of(cls, name: str, error: Exception, place: Place) -> "Unsolvable":
        cause = str(error).replace("math domain error", _("a root or logarithm has no real value"))
        if isinstance(error, ZeroDivisionError):
            cause = _("it divides by zero")
        elif isinstance(error, KeyError):
            cause = _("the table's cell {cell} is empty", cell=error)
        if isinstance(error, NoSingleSolution):
            return cls(_("{name} has no value: {cause}", name=name, cause=cause), error.mend, place)
        return cls(
            _("{name} has no value: {cause}", name=name, cause=cause),
            _("Make the `when` conditions exclude each other, and cover every case.")
            if isinstance(error, UnclearChoice)
            else _("Check its formula, narrow the ranges, or add a `require`."),
            place,
        )


@dataclass(frozen=True, slots=True)
class Variant:
    """`values` has the givens and the steps, in SI. `option_order` is each choice's options as the paper lists them."""

    problem: Problem
    givens: Mapping[str, Printed]
    values: Values
    option_order: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.problem.has_cases:
            object.__setattr__(self, "problem", self.problem.asked_with(self.values))
        if self.problem.with_drawn_tolerance:
            with suppress(*UNDEFINED):  # an example may lack givens, and `solve` refuses a whole draw that fails
                object.__setattr__(self, "problem", self.problem.with_tolerances_for(self.values))

    def plain(self, name: str) -> Plain:
        """Return a value as the record stores it and as `solve` reports it."""
        if isinstance(printed := self.givens.get(name), Decimal):
            return int(printed) if printed == printed.to_integral_value() else float(printed)
        value = self.values[name]
        if isinstance(value, Array):
            return str(printed) if printed else stored_text(value / self.problem.steps[name].unit.factor)
        if isinstance(value, _NAMED):
            return value.name if isinstance(value, Row) else value
        step = self.problem.steps[name]
        if isinstance(value, WorkedFunction):
            return value.text(step.tolerance)
        return plain_number(step, value)

    def asks(self, step: Step) -> bool:
        """Tell whether a step of the problem is asked in this variant's case."""
        return bool(self.problem.steps[step.name].points)

    def tolerance_of(self, step: Step) -> Tolerance:
        """Return the tolerance that a step of the problem has in this variant."""
        return self.problem.steps[step.name].tolerance

    def unmet(self) -> Requirement | None:
        return first_unmet(self.problem.requirements, self.values)

    def unsteady(self) -> Step | None:
        """Return the first step whose selection, count or verdict ordinary rounding could flip."""
        for name, step in self.problem.steps.items():
            try:
                if step.working and not step.working.is_steady(self.values, self.values[name]):
                    return step
            except UNDEFINED:
                return step
        return None


def plain_number(step: Step, value: float) -> float:
    """Return a step's value in SI as `Variant.plain` does: in the step's unit, without the noise of arithmetic."""
    return round(value) if step.kind is StepKind.COUNT else float(f"{value / step.unit.factor + 0.0:.14g}")


def value_from_plain(step: Step, plain: Any, values: Values) -> Any:
    """Undo `Variant.plain` for a stored key, or raise ValueError. `values` are those of the earlier steps."""
    if step.expression and isinstance(step.working, Calculation) and isinstance(step.working.formula.kind, ArrayKind):
        return stored_array(plain) * step.unit.factor
    if step.is_number or step.expression:
        if isinstance(plain, bool) or not math.isfinite(plain * step.unit.factor):
            raise ValueError(_("a key is not a number"))
        return plain * step.unit.factor
    if step.is_function:  # its stored text is for people; the record's solved forms rebuild it
        return solve_step(step, values)
    if step.is_array:
        return stored_array(plain) * step.unit.factor
    match step.working:
        case Selection() as selection:
            return selection.named(plain, values)
        case Choice() as choice:
            if not set(choice.names_in(str(plain))) <= choice.options.keys():
                raise ValueError(_("a key is not one of its options"))
            return plain
        case ShortText():
            return str(plain)
        case FreeBody():
            return loads_text(parse_loads(str(plain)))
    if not isinstance(plain, bool):
        raise ValueError(_("a verdict is neither true nor false"))
    return plain


def first_unmet(requirements: Collection[Requirement], values: Values) -> Requirement | None:
    for requirement in requirements:
        try:
            if not requirement.formula.evaluate(values):
                return requirement
        except UNDEFINED:
            return requirement
    return None


def solve_step(step: Step, values: Values) -> Any:
    """Return the step's value in SI from these earlier values, or raise Unsolvable."""
    assert step.working
    try:
        value: Any = step.working.solve(values)
        if isinstance(value, float) and not math.isfinite(value / step.unit.factor):
            raise ValueError(_("it is too large"))
        if step.base and abs(value) > LARGEST:
            raise ValueError(_("it is too large"))
        if step.kind is StepKind.COUNT and abs(value - round(value)) > 1e-9 * abs(value):
            raise ValueError(_("{value} is not whole; round it with ceil or floor", value=f"{value:g}"))
    except UNDEFINED as error:
        raise Unsolvable.of(step.name, error, step.place) from None
    return value


def solve(problem: Problem, givens: Mapping[str, Printed], only: Collection[str] | None = None) -> Variant:
    """Work every step, or `only` some, from the givens exactly as printed."""
    values = {name: problem.givens[name].value(printed) for name, printed in givens.items()}
    for name, step in problem.steps.items():
        if step.working and (only is None or name in only):
            values[name] = _key(step, values)
    for step in problem.with_drawn_tolerance if only is None else ():
        try:
            for tolerance in step.tolerances:
                tolerance.for_draw(values, step.unit)
        except UNDEFINED as error:
            raise Unsolvable.of(f"{step.name}.tolerance", error, step.place) from None
    return Variant(problem, givens, values)


def solved_with(variant: Variant, step: Step, chosen: Any) -> Variant | None:
    """Return the variant with another right answer to a step, or None if a later step then has no key.

    The example of a later choice need not meet its condition any more; `has_right_examples` tells.
    """
    problem = variant.problem
    values = {**variant.values, step.name: chosen}
    try:
        for name, later in problem.steps.items():
            if step.name in problem.ancestors[name]:
                values[name] = solve_step(later, values)
    except Unsolvable:
        return None
    return replace(variant, values=values)


def has_right_examples(variant: Variant) -> bool:
    """Tell whether the key of each step with many right answers is one of them."""
    values = variant.values
    steps = variant.problem.steps.values()
    return all(step.condition.is_met(values[step.name], values) for step in steps if step.condition)


def _key(step: Step, values: Values) -> Any:
    value = solve_step(step, values)
    if step.condition and not step.condition.is_met(value, values):
        raise Unsolvable(
            _("the formula of {name} does not meet its own `where`", name=step.name),
            _("Correct the example, or `require` draws in which some answer meets the condition."),
            step.place,
        )
    return value
