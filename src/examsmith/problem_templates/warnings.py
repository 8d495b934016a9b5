"""Warnings that a key may be wrong, which every command that works a problem for its author shows."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal

from examsmith.errors import InputError
from examsmith.problem_templates.choices.printed_options import option_warnings
from examsmith.problem_templates.givens import Derived, Listed, Printed, Range, Source
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.pictures.in_text import picture_files
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import Givens, draw_givens
from examsmith.problem_templates.steps import Calculation, Root
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Variant, solve
from examsmith.solver.formula import tree
from examsmith.solver.formula.meaning import doubts
from examsmith.solver.formula.operands import Ambiguous
from examsmith.solver.formula.turns import TRIGONOMETRY
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.unit_table import TURN
from examsmith.solver.units import NO_UNIT
from examsmith.translation import _, interface_language

COMPARED_DRAWS = 8

_HTML_PICTURE = re.compile(r"<img\s")


def as_warning(warning: str) -> str:
    """Return a warning as a notice."""
    return _("Warning: {warning}", warning=warning)


def warning_notices(problems: Iterable[Problem]) -> list[str]:
    """Return the warnings of several problems as notices, each once."""
    return list(dict.fromkeys(as_warning(each) for problem in problems for each in problem_warnings(problem)))


def problem_warnings(problem: Problem, givens: Givens | None = None) -> list[str]:
    """List what would differ in format 2, for these givens if there are any, and all that is doubtful."""
    finders = (_formula_warnings, _angle_warnings, _picture_in_text_warnings, option_warnings)
    return [*_format_warnings(problem, givens), *(warning for find in finders for warning in find(problem))]


def _picture_in_text_warnings(problem: Problem) -> Iterator[str]:
    for text in problem.texts:
        files = {file for version in text.versions.values() for file in picture_files(version)}
        if files - problem.pictures_in_text.keys() or any(map(_HTML_PICTURE.search, text.versions.values())):
            yield _(
                "{place}: this picture prints as its link. Use `figure`, or in format 2 ![description](file), with a"
                " PNG, JPEG or SVG file that exists.",
                place=text.place,
            )


def _formula_warnings(problem: Problem) -> Iterator[str]:
    for step in problem.steps.values():
        formulas = step.working.formulas if step.working else ()
        unit = step.unit if isinstance(step.working, Calculation) else NO_UNIT
        for formula in formulas[:2] if isinstance(step.working, Root) else formulas:
            yield from (f"{step.place}: {doubt}" for doubt in doubts(formula.tree, formula.scope, unit, step.name))
    for given in problem.givens.values():
        if isinstance(given.source, Derived) and given.source.high is None:
            low = given.source.low
            yield from (f"{given.place}: {doubt}" for doubt in doubts(low.tree, low.scope, given.unit, given.name))


def _angle_warnings(problem: Problem) -> Iterator[str]:
    """Warn of a given without a unit that is used as an angle, and is too large for one in radians."""
    used: set[str] = set()
    for step in problem.steps.values():
        for formula in step.working.formulas if step.working else ():
            calls = (node for node in tree.walk(formula.tree) if isinstance(node, tree.Call))
            angles = [call.operands[0] for call in calls if call.function in TRIGONOMETRY]
            angles += [formula.tree] if step.unit.angles else []
            used.update(name for angle in angles for name in _terms(angle))
    for name, given in problem.givens.items():
        if name in used and not given.unit.text and _largest(given.source) > TURN:
            yield _(
                "{place}: {name} has no unit, so it is an angle in radians. Write deg after it.",
                place=given.place,
                name=name,
            )


def _terms(node: tree.Node) -> Iterator[str]:
    """Yield the names that are terms of a sum, whole or halved."""
    if isinstance(node, tree.Name):
        yield node.name
    elif isinstance(node, tree.Operation) and (node.operator in "+-" or tree.Number(Decimal(2)) in node.operands):
        for operand in node.operands:
            yield from _terms(operand)


def _largest(source: Source) -> Decimal:
    if isinstance(source, Range):
        return source.low + source.step * (source.count - 1)
    options = source.options if isinstance(source, Listed) else ()
    return max((abs(option) for option in options if isinstance(option, Decimal)), default=Decimal(0))


def _format_warnings(problem: Problem, givens: Givens | None) -> Iterator[str]:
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
        elif not (isinstance(given.source, Derived) and given.source.high is None):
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
