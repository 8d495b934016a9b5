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
from examsmith.problem_templates.steps import Calculation, Root, Step
from examsmith.solver.formula import tree
from examsmith.solver.formula.meaning import doubts
from examsmith.solver.formula.operands import unit_of
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.turns import TRIGONOMETRY
from examsmith.solver.symbols import parse_symbol
from examsmith.solver.unit_table import TURN
from examsmith.solver.units import NO_UNIT
from examsmith.translation import _

_GIVE_ANGLES = ("asin", "acos", "atan", "atan2", "angle")
# As in P_1 - P_2 or T_2/T_1, but not in v_{A/B} or v_A/B.
_SECOND_LETTER = re.compile(r"_(\{[^{}]*\}|\w+)\s*[-+−*/][^{}]*_")
_HTML_PICTURE = re.compile(r"<img\s")


def as_warning(warning: str) -> str:
    """Return a warning as a notice."""
    return _("Warning: {warning}", warning=warning)


def warning_notices(problems: Iterable[Problem]) -> list[str]:
    """Return the warnings of several problems as notices, each once."""
    return list(dict.fromkeys(as_warning(each) for problem in problems for each in problem_warnings(problem)))


def problem_warnings(problem: Problem, givens: Givens | None = None) -> list[str]:
    """List what would differ in format 2, for these givens if there are any, and all that is doubtful."""
    finders = (_formula_warnings, _angle_warnings, _symbol_warnings, _picture_in_text_warnings, option_warnings)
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
        if (
            step.points
            and isinstance(step.working, Calculation)
            and _is_bare_angle(step, formulas[0].tree, formulas[0].scope)
        ):
            yield _(
                "{place}: {name} is an angle without a unit, so its key is in radians. Add 'unit: deg' or 'unit: rad'.",
                place=step.place,
                name=step.name,
            )
    for given in problem.givens.values():
        if fixed := given.formula:
            found = doubts(fixed.tree, fixed.scope, given.unit, given.name)
            yield from (f"{given.place}: {doubt}" for doubt in found)


def _is_bare_angle(step: Step, node: tree.Node, scope: Scope) -> bool:
    """Tell whether a number has no unit, though each of its terms, whole or halved, is an angle."""
    terms = (
        (isinstance(term, tree.Call) and term.function in _GIVE_ANGLES) or (unit_of(term, scope) or NO_UNIT).angles == 1
        for term in _terms(node)
    )
    return step.is_measured and not step.unit.text and all(terms)


def _symbol_warnings(problem: Problem) -> Iterator[str]:
    for part in map(problem.part, (*problem.givens, *problem.steps)):
        for symbol in filter(_SECOND_LETTER.search, dict.fromkeys(part.symbol.versions.values())):
            yield _(
                "{place}: a symbol is one letter with its subscript, so '{symbol}' prints as {printed}. Write such an"
                " expression in the `label`, between $ signs.",
                place=part.place,
                symbol=symbol,
                printed=parse_symbol(symbol),
            )


def _angle_warnings(problem: Problem) -> Iterator[str]:
    """Warn of a given without a unit that is used as an angle, and is too large for one in radians."""
    used: set[str] = set()
    for step in problem.steps.values():
        for formula in step.working.formulas if step.working else ():
            calls = (node for node in tree.walk(formula.tree) if isinstance(node, tree.Call))
            angles = [call.operands[0] for call in calls if call.function in TRIGONOMETRY]
            angles += [formula.tree] if step.unit.angles else []
            used.update(term.name for angle in angles for term in _terms(angle) if isinstance(term, tree.Name))
    for name, given in problem.givens.items():
        if name in used and not given.unit.text and _largest(given.source) > TURN:
            yield _(
                "{place}: {name} has no unit, so it is an angle in radians. Write deg after it.",
                place=given.place,
                name=name,
            )


def _terms(node: tree.Node) -> Iterator[tree.Node]:
    """Yield the terms of a sum, whole or halved."""
    if isinstance(node, tree.Operation) and (node.operator in "+-" or tree.TWO in node.operands):
        yield from (term for operand in node.operands if operand != tree.TWO for term in _terms(operand))
    else:
        yield node


def _largest(source: Source) -> Decimal:
    if isinstance(source, Range):
        return source.low + source.step * (source.count - 1)
    options = source.options if isinstance(source, Listed) else ()
    return max((abs(option) for option in options if isinstance(option, Decimal)), default=Decimal(0))
