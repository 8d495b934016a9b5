"""Leaves out of a key the statistics that an earlier step has stated."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from examsmith.output.document import Block, Formula
from examsmith.output.documents.working.formula_facts import symbols_math
from examsmith.output.mathematics import Math
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.expansion import written_out


def without_restated(
    blocks: Iterable[Block], step: Step, problem: Problem, language: str, stated: set[Math]
) -> Iterator[Block]:
    """Leave out a line such as `median(x) = 5` if it is among those `stated` for earlier steps, and add new ones."""
    statistics = _statistics_in(step, problem, language)
    for block in blocks:
        if isinstance(block, Formula) and len(block.parts) == 2 and block.parts[0] in statistics:
            if block.parts[0] in stated:
                continue
            stated.add(block.parts[0])
        yield block


@lru_cache(maxsize=4096)
def _statistics_in(step: Step, problem: Problem, language: str) -> tuple[Math, ...]:
    """Typeset each function of a named list that a step's formulas call."""
    return tuple(
        symbols_math(written_out(part, formula.scope), problem, language)
        for formula in (step.working.formulas if step.working else ())
        for part in tree.walk(formula.tree)
        if array_function(part, formula.scope)
        and all(isinstance(each, tree.Name | tree.Number) for each in tree.children(part))
    )
