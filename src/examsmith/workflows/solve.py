"""Solves one variant of a problem."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from examsmith.errors import InputError, Place, did_you_mean
from examsmith.generator.own_functions import defaults_with_functions
from examsmith.problem_templates.loader import load_problem
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.readers.givens import parse_printed
from examsmith.problem_templates.sampling import Givens, can_never_hold, draw_variant
from examsmith.problem_templates.text.languages import fallback_notices
from examsmith.problem_templates.text.printing import array_kind, yes_or_no
from examsmith.problem_templates.variant import Plain, Variant
from examsmith.problem_templates.warnings import as_warning, problem_warnings
from examsmith.solver.array_text import parse_array
from examsmith.solver.arrays import in_rows
from examsmith.translation import _, chosen_language, interface_language


@dataclass(frozen=True)
class Value:
    """A number in `unit`, the name of a row or an option, or a verdict.

    A vector or data is a list, a matrix is a list of rows, and a complex number is a text such as "3+4j".
    """

    value: Plain | list[Any]
    unit: str

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return yes_or_no(self.value, interface_language())
        return f"{_text(self.value)} {self.unit}".strip()


def _text(value: Plain | list[Any]) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_text, value))}]"
    return value if isinstance(value, str) else f"{value:.6g}"


def _reported(variant: Variant, name: str) -> Plain | list[Any]:
    if not array_kind(variant.problem, name):
        return variant.plain(name)
    value = parse_array(str(variant.plain(name))).value
    entries = [f"{entry:.10g}" if isinstance(entry, complex) else entry for entry in value.entries]
    rows = [list(row) for row in in_rows(entries, value.shape)]
    return rows if value.shape[1:] else rows[0] if value.shape else entries[0]


@dataclass(frozen=True)
class Solution:
    """A solved variant: its givens and its steps by name, and notices for the author."""

    given: Mapping[str, Value]
    steps: Mapping[str, Value]
    notices: tuple[str, ...]


def solve(
    problem: str | Path,
    given: Mapping[str, str | float] | None = None,
    *,
    seed: str = "",
    functions: str | Path | None = None,
) -> Solution:
    """Solve one variant of a problem.

    Args:
        problem: The id of a shipped problem, or the path of a problem file.
        given: Values for some of the givens, such as `{"p": "4 bar"}`. The others are drawn.
        seed: The same seed draws the same values.
        functions: A Python file with functions of your own, which the formulas may call.

    Returns:
        The givens and the value of each step, with notices about values outside the problem's ranges.

    Raises:
        InputError: The problem does not load, a given is unknown or has the wrong unit, or a step has no value.
    """
    loaded = load_problem(problem, defaults_with_functions(functions))
    fixed = _fixed(loaded, given or {})
    notices = [
        _("{name} lies outside the problem's own values.", name=name)
        for name, printed in fixed.items()
        if not loaded.givens[name].source.allows(printed)
    ]
    if language := chosen_language():
        notices += fallback_notices([loaded], language)
    variant = _variant(loaded, str(seed), fixed)
    notices += map(as_warning, problem_warnings(loaded, variant.givens))
    if unmet := replace(variant, problem=loaded).unmet():
        notices.append(_("The requirement '{formula}' does not hold.", formula=unmet.formula))
    steps = [name for name, step in loaded.steps.items() if step.has_key]
    givens, results = (
        {name: Value(_reported(variant, name), loaded.part(name).unit.text) for name in names}
        for names in (loaded.givens, steps)
    )
    return Solution(givens, results, tuple(notices))


def _fixed(problem: Problem, given: Mapping[str, str | float]) -> Givens:
    fixed = {}
    for name, value in given.items():
        try:
            if name not in problem.givens:
                raise InputError(
                    _("{id} has no given '{name}'", id=problem.id, name=name), did_you_mean(name, problem.givens)
                )
            fixed[name] = parse_printed(problem.givens[name], str(value).strip(), problem.read_unit)
        except InputError as error:
            raise error.at(Place(key=f"--set {name}")) from None
    return fixed


def _variant(problem: Problem, seed: str, fixed: Givens) -> Variant:
    try:
        if not (fixed and any(can_never_hold(problem, each, fixed) for each in problem.requirements)):
            return draw_variant(problem, seed, fixed)
    except InputError:
        if not fixed:
            raise
    return draw_variant(replace(problem, requirements=(), redraws={}), seed, fixed)
