"""Finds the answers that would be right by another of the usual rules for quartiles."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from examsmith.grading.follow_through import steps_before, value_by
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.array_functions import BY_A_QUARTILE_RULE, array_function
from examsmith.solver.formula.tree import walk
from examsmith.solver.quartiles import OTHER_RULE, Rule


def keys_by_other_rules(variant: Variant, step: Step) -> Iterator[Any]:
    """Yield each other key that the step has by some rule. There is none unless it rests on a quantile."""
    steps = _steps_from_a_quantile(variant.problem, step)
    for rule in Rule if steps else ():
        values = {**variant.values, OTHER_RULE: rule}
        for each in steps:
            if each.working and (value := value_by(each.working, values)) is not None:
                values[each.name] = value
        if values[step.name] != variant.values[step.name]:
            yield values[step.name]


def rests_on_a_quantile(problem: Problem, step: Step) -> bool:
    return bool(_steps_from_a_quantile(problem, step))


@lru_cache(maxsize=4096)
def _steps_from_a_quantile(problem: Problem, step: Step) -> tuple[Step, ...]:
    """Return the steps that lead from a quantile to this step, which is the last, or else nothing."""
    found: dict[str, Step] = {}
    for each in (*steps_before(problem, step), step):
        formulas = each.working.formulas if each.working else ()
        called = {array_function(node, formula.scope) for formula in formulas for node in walk(formula.tree)}
        if called & BY_A_QUARTILE_RULE or each.uses & found.keys():
            found[each.name] = each
    return tuple(found.values()) if step.name in found else ()
