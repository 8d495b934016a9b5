"""Warnings where a problem file of format 1 gives other values than it would in format 2."""

import math
from collections.abc import Iterator
from contextlib import suppress

from examsmith.errors import InputError
from examsmith.problem_templates.givens import Printed
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import Givens, draw_givens
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Variant, solve
from examsmith.solver.formula.operands import Ambiguous
from examsmith.solver.tables.table import Row, Table
from examsmith.translation import _, interface_language

COMPARED_DRAWS = 8


def format_1_warnings(problem: Problem, givens: Givens | None) -> Iterator[str]:
    """Yield what format 2 would refuse, or the values that would differ in these givens or in some draws."""
    if problem.as_format_2 is None:
        return
    try:
        newer = problem.as_format_2()
    except InputError as error:
        yield _refused(problem, error, givens)
        return
    for before in _variants(problem, givens):
        with suppress(InputError):
            after = solve(newer, _same_draw(before, newer))
            if differing := [name for name in (*problem.givens, *problem.steps) if _differs(name, before, after)]:
                for name in differing:
                    yield _(
                        "{place}: {name} is {old} in format 1, which this file has, but {new} in format 2, which"
                        " follows the textbooks. Add the line 'format: 2' to get {new}.",
                        place=problem.part(name).place,
                        name=name,
                        old=value_text(before, name, interface_language()),
                        new=value_text(after, name, interface_language()),
                    )
                return


def _variants(problem: Problem, givens: Givens | None) -> Iterator[Variant]:
    for attempt in range(COMPARED_DRAWS + 1):
        with suppress(InputError):
            yield solve(problem, givens if givens and not attempt else draw_givens(problem, KeyedRandom(""), attempt))


def _same_draw(variant: Variant, newer: Problem) -> Givens:
    """Return a draw's givens for the other reading of its file. Those that a formula fixes are worked again."""
    fixed: dict[str, Printed] = {}
    for name, printed in variant.givens.items():
        given = newer.givens[name]
        if isinstance(printed, Row) and isinstance(given.kind, Table):
            fixed[name] = next(row for row in given.kind.rows if row.name == printed.name)
        elif given.formula is None:
            fixed[name] = printed
    return draw_givens(newer, KeyedRandom(""), fixed=fixed)


def _differs(name: str, before: Variant, after: Variant) -> bool:
    if name in before.problem.steps and not before.problem.steps[name].has_key:
        return False
    old = before.plain(name)
    new = after.plain(name)
    if before.problem.part(name).unit.text != after.problem.part(name).unit.text:  # mm for cm, in technical units
        old = before.values[name]
        new = after.values[name]
        return name in before.problem.steps and not math.isclose(old, new, rel_tol=1e-6)
    return not math.isclose(old, new, rel_tol=1e-6) if isinstance(old, float) and isinstance(new, float) else old != new


def _refused(problem: Problem, error: InputError, givens: Givens | None) -> str:
    """Say what format 2 refuses, and the value that the file gives as it stands."""
    path = error.place.key.split(".") if error.place else []
    name = path[1] if len(path) > 1 and path[0] in ("steps", "given") else ""
    variant = next(_variants(problem, givens), None)
    gaps = {"place": error.place or problem.place, "cause": error.cause, "advice": error.mend}
    if variant and (name in problem.givens or (name in problem.steps and problem.steps[name].has_key)):
        warning = _(
            "{place}: {name} is {old} in format 1, which this file has, but format 2 refuses it: {cause}. Add the line"
            " 'format: 2'. {advice}",
            name=name,
            old=value_text(variant, name, interface_language()),
            **gaps,
        )
        return f"{warning} {_value_of_right_form(error, name, variant)}".strip()
    return _(
        "{place}: this file has format 1, and format 2 refuses it: {cause}. Add the line 'format: 2'. {advice}", **gaps
    )


def _value_of_right_form(error: InputError, name: str, variant: Variant) -> str:
    """Say what the first of the advised forms gives, if the refused formula is a step's own."""
    problem = variant.problem
    if not (
        isinstance(error, Ambiguous) and error.forms and error.place and error.place.key == f"steps.{name}.formula"
    ):
        return ""
    assert problem.as_format_2
    try:
        newer = problem.as_format_2(last_step=(name, error.forms[0]))
        value = value_text(solve(newer, _same_draw(variant, newer)), name, interface_language())
    except InputError:
        return ""
    return _("Written as {form}, it is {value}.", form=error.forms[0], value=value)
