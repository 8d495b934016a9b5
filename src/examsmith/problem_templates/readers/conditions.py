"""Reads `where` beside a `formula`: any answer that meets it is right, and the formula is the key's example."""

from dataclasses import replace

from examsmith.errors import InputError
from examsmith.problem_templates.conditions import Condition
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.readers.formulas import require_format_2
from examsmith.problem_templates.readers.working import read_condition
from examsmith.problem_templates.readers.yaml_file import Fields
from examsmith.problem_templates.steps import Calculation, Step, StepKind
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.formula.scope import Scope
from examsmith.translation import _


def with_condition(step: Step, fields: Fields, scope: Scope, usual: Tolerance) -> Step:
    """Return the step with its `where`. `scope` knows the step, and `usual` is the exam's tolerance."""
    entry = fields["where"]
    require_format_2(entry, "where", scope)
    if not (isinstance(step.working, Calculation) and (step.is_number or step.is_array)):
        raise entry.error(_("beside a `formula`, `where` suits a number, a vector or a matrix"))
    if "points" not in fields:
        raise entry.error(_("`{key}` is for a step that is asked", key="where"), _("Give the step `points`."))
    for key in ("mistakes", "partial", "also", "multiple_choice"):
        if key in fields:
            raise fields[key].error(_("`{key}` needs one right answer, but `where` accepts many", key=key))
    # An example that is rounded does not make the student's own choice exact.
    tolerance = step.tolerance if "tolerance" in fields or step.kind is StepKind.COUNT else usual
    condition = Condition(step.name, read_condition(entry, step.name, scope), tolerance, step.unit)
    return replace(step, tolerance=tolerance, bands=(), condition=condition)


def refuse_fixed_answers(problem: Problem) -> Problem:
    """Return the problem, unless a step rests on a student's choice and has an answer that cannot follow it."""
    for step in problem.asked:
        prints_its_key = step.option_count or step.is_pool
        if step.name in problem.open_steps and (prints_its_key or step.expression):
            raise InputError(
                _("the right answer to {name} depends on what the student chooses", name=step.name),
                _("Ask it without `multiple_choice`, `show` or `symbolic`."),
                step.place,
            )
    return problem
