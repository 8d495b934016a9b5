"""Checks that a step with many right answers still takes work."""

from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import Any

from examsmith.problem_templates.check.findings import Findings, percent_text
from examsmith.problem_templates.conditions import Condition
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Variant, has_right_examples, solved_with
from examsmith.solver.arrays import Array
from examsmith.solver.units import with_unit
from examsmith.translation import _, interface_language

CHECKED_DRAWS = 100
TRIED_EXAMPLES = 12
TOO_OFTEN = 0.5
ROUND_NUMBERS = (1, 10, 100)
ABSURD = 1000

_Tried = Iterator[tuple[str, list[Any]]]  # an answer's text, and its value for each draw


def check_conditions(problem: Problem, variants: Sequence[Variant], findings: Findings) -> None:
    """Warn if an absurd or a constant answer meets a `where`, or if a right one leaves a later step unsolvable."""
    for step in problem.asked:
        asking = [variant for variant in variants if variant.asks(step)][:CHECKED_DRAWS] if step.condition else []
        if not (step.condition and asking):
            continue
        absurd, share = _likeliest(step.condition, asking, _absurd_answers(step, asking))
        if share > TOO_OFTEN:
            findings.warn(_("{answer} meets `where`; add a limit if that is absurd", answer=absurd), step.place)
        constant, share = _likeliest(step.condition, asking, _constant_answers(step, asking))
        message = _("{answer} meets `where` in {share} of the draws", answer=constant, share=percent_text(share))
        findings.details.append(f"{step.name}: {message}")
        if share > TOO_OFTEN and problem.givens:
            findings.warn(_("{finding}; narrow it, or widen the ranges", finding=message), step.place)
        if not all(step.condition.is_met_within(0.0, each.values[step.name], each.values) for each in asking):
            findings.warn(
                _("the example misses a limit of `where` in some draws; round it with ceil or floor"), step.place
            )
        _check_later_steps(step, step.condition, asking, findings)


def _likeliest(condition: Condition, variants: Sequence[Variant], tried: _Tried) -> tuple[str, float]:
    """Return the answer that is right most often, and in what share of the draws."""
    shares = {
        text: fmean(condition.is_met(answer, variant.values) for answer, variant in zip(answers, variants, strict=True))
        for text, answers in tried
    }
    return max(shares.items(), key=lambda item: item[1])


def _absurd_answers(step: Step, variants: Sequence[Variant]) -> _Tried:
    """Yield zero, and for a quantity with a unit the example's negative and a huge multiple."""
    examples = [variant.values[step.name] for variant in variants]
    for factor in (0, -1, ABSURD) if step.unit.text and step.is_number else (0,):
        yield f"{factor} × {step.name}" if factor else "0", [example * float(factor) for example in examples]


def _constant_answers(step: Step, variants: Sequence[Variant]) -> _Tried:
    language = interface_language()
    for number in ROUND_NUMBERS if step.is_number else ():
        yield with_unit(str(number), step.unit, language), [number * step.unit.factor] * len(variants)
    for variant in variants[:TRIED_EXAMPLES]:
        example = variant.values[step.name]
        own = (each.values[step.name] for each in variants)
        # A list of another length cannot be typed, so zeros stand in for it.
        answers = [each * 0.0 if isinstance(each, Array) and each.shape != example.shape else example for each in own]
        yield value_text(variant, step.name, language), answers


def _check_later_steps(step: Step, condition: Condition, variants: Sequence[Variant], findings: Findings) -> None:
    for variant in variants[:TRIED_EXAMPLES]:
        for factor in (0.5, 0.8, 0.9, 1.1, 1.25, 2.0):
            answer = variant.values[step.name] * factor
            if step.is_number and not step.is_measured:
                answer = float(round(answer))
            if not condition.is_met(answer, variant.values):
                continue
            if not ((solved := solved_with(variant, step, answer)) and has_right_examples(solved)):
                message = _("some answers that meet `where` leave a later step without a right answer; narrow it")
                findings.warn(message, step.place)
                return
