"""Finds the keys of an issued folder that an earlier release's solver got wrong."""

import math
from collections.abc import Iterator

from examsmith.generator.paper import Record
from examsmith.problem_templates.steps import Root
from examsmith.problem_templates.warnings import as_warning
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.translation import _


def outdated_roots(record: Record) -> Iterator[str]:
    """Yield a warning for each step whose stored key is a root of its equation, but not the smallest."""
    seen = set()
    for variant in (question.variant for paper in record.papers for question in paper.questions):
        for step in variant.problem.steps.values():
            if not isinstance(step.working, Root) or step in seen:
                continue
            try:
                root = step.working.solve(variant.values)
            except UNDEFINED:
                continue
            stored = variant.values[step.name]
            if root < stored and not math.isclose(root, stored, rel_tol=1e-5, abs_tol=1e-12 * step.unit.factor):
                seen.add(step)
                warning = _(
                    "{place}: a paper was issued with the key {old}, but the smallest root is {new}. Marks still follow"
                    " the issued key. To correct it, use `examsmith rekey`.",
                    place=step.place,
                    old=f"{stored / step.unit.factor:.6g} {step.unit.text}".strip(),
                    new=f"{root / step.unit.factor:.6g} {step.unit.text}".strip(),
                )
                yield as_warning(warning)
