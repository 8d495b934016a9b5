"""Finds the keys of an issued folder that an earlier release's solver got wrong."""

import math
from collections.abc import Iterator
from functools import cache

from examsmith.generator.paper import Record
from examsmith.problem_templates.steps import Calculation, Root, Step, StepKind
from examsmith.problem_templates.variant import Variant
from examsmith.problem_templates.warnings import as_warning
from examsmith.solver.algebra.calculus import INTEGRAL
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.functions import ROUNDING
from examsmith.solver.formula.tree import Call, walk
from examsmith.translation import _

# Solving is slow, and a fault of the solver shows on many papers.
_PAPERS_SOLVED_AGAIN = 50
_CORRECTED_FUNCTIONS = {INTEGRAL, "mod", *ROUNDING}


def outdated_keys(record: Record) -> Iterator[str]:
    """Yield a warning for each step whose stored key is not what this release finds."""
    seen = set()
    was_corrected = cache(_was_corrected)
    papers = record.papers if record.is_format_1 else record.papers[:_PAPERS_SOLVED_AGAIN]
    for variant in (question.variant for paper in papers for question in paper.questions):
        for step in variant.problem.steps.values():
            if was_corrected(step) and step not in seen and (warning := _outdated(step, variant)):
                seen.add(step)
                yield as_warning(warning)


def _was_corrected(step: Step) -> bool:
    """Tell whether a step is solved in a way that some release got wrong."""
    if isinstance(step.working, Calculation) and step.is_number:
        nodes = walk(step.working.formula.tree)
        return any(isinstance(node, Call) and node.function in _CORRECTED_FUNCTIONS for node in nodes)
    return isinstance(step.working, Root)


def _outdated(step: Step, variant: Variant) -> str:
    assert isinstance(step.working, Calculation | Root)
    try:
        found = step.working.solve(variant.values)
    except UNDEFINED:
        return ""
    stored = variant.values[step.name]
    digits = 14 if step.kind is StepKind.COUNT else 6
    if math.isclose(found, stored, rel_tol=10 ** (1 - digits), abs_tol=1e-9 * step.unit.factor):
        return ""
    old, new = (f"{value / step.unit.factor:.{digits}g} {step.unit.text}".strip() for value in (stored, found))
    if not isinstance(step.working, Root):
        return _(
            "{place}: a paper was issued with the key {old}, but this release finds {new}. Marks still follow"
            " the issued key. To correct it, use `examsmith rekey`.",
            place=step.place,
            old=old,
            new=new,
        )
    if found > stored:
        return ""
    return _(
        "{place}: a paper was issued with the key {old}, but the smallest root is {new}. Marks still follow"
        " the issued key. To correct it, use `examsmith rekey`.",
        place=step.place,
        old=old,
        new=new,
    )
