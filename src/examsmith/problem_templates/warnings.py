"""Warnings that a key may be wrong, which every command that works a problem for its author shows."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from examsmith.problem_templates.choices.printed_options import option_warnings
from examsmith.problem_templates.format_1_warnings import format_1_warnings
from examsmith.problem_templates.givens import Listed, Range, Source
from examsmith.problem_templates.pictures.in_text import picture_files
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import Givens
from examsmith.problem_templates.steps import Calculation, Root
from examsmith.solver.formula import tree
from examsmith.solver.formula.meaning import doubts
from examsmith.solver.formula.turns import TRIGONOMETRY
from examsmith.solver.unit_table import TURN
from examsmith.solver.units import NO_UNIT
from examsmith.translation import _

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
    return [*format_1_warnings(problem, givens), *(warning for find in finders for warning in find(problem))]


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
        if fixed := given.formula:
            found = doubts(fixed.tree, fixed.scope, given.unit, given.name)
            yield from (f"{given.place}: {doubt}" for doubt in found)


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
