"""Checks of the answers that are functions: that each can be written, typed back, and told from its mistakes."""

from collections.abc import Sequence
from contextlib import suppress

from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.check.hand_calculation import HandCalculation
from examsmith.problem_templates.functions import WorkedFunction
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.translation import _

FUNCTION_DRAWS = 20


def check_functions(problem: Problem, variants: Sequence[Variant], findings: Findings) -> None:
    for step in problem.asked:
        if step.is_function and (asked := [variant for variant in variants if variant.asks(step)]):
            _check_function(step, asked[:FUNCTION_DRAWS], findings)


def _check_function(step: Step, variants: Sequence[Variant], findings: Findings) -> None:
    keys: list[WorkedFunction] = [variant.values[step.name] for variant in variants]
    if any(key.terms is None for key in keys):
        findings.fault(_("no formula that a student could write was found for this function"), step.place)
        return
    copied = sum(_passes(step, keys[index - 1], key) for index, key in enumerate(keys))
    findings.details.append(
        _(
            "{step}: such as {function}; a copied answer passes in {copied} of {draws} draws",
            step=step.name,
            function=variants[0].plain(step.name),
            copied=copied,
            draws=len(keys),
        )
    )
    if variants[0].problem.givens and len(keys) > 1 and 4 * copied > len(keys):
        findings.warn(_("another student's answers often pass as they stand; widen the ranges"), step.place)
    hand = HandCalculation(variants[0].problem)
    missed = 0
    for variant, key in zip(variants, keys, strict=True):
        with suppress(Unsolvable):
            missed += not _passes(step, hand.answers(variant)[step.name], key)
    if missed:
        message = _(
            "a hand calculation misses a coefficient in {missed} of {draws} draws; widen the tolerance",
            missed=missed,
            draws=len(keys),
        )
        findings.warn(message, step.place)
    for mistake in step.mistakes:
        differs = False
        for variant, key in zip(variants, keys, strict=True):
            with suppress(*UNDEFINED):
                differs = differs or not _passes(step, mistake.working.solve(variant.values), key)
        if not differs:
            findings.fault(_("this mistake can never be told from the key"), mistake.place)


def _passes(step: Step, answer: object, key: WorkedFunction) -> bool:
    assert isinstance(answer, WorkedFunction)
    return answer.terms is not None and key.is_matched_by(answer.terms, answer.terms, step.tolerance)
