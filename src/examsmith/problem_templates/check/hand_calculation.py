"""A problem worked as a student works it: three digits at each step, π = 3.14 and g = 9.81.

A student with a `calculator` keeps its digits, its π and the standard g.
"""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import Any

from examsmith.problem_templates.array_tolerance import by_parts
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Calculation, Root, SolvedUnknown, Step
from examsmith.problem_templates.variant import Variant, solve_step
from examsmith.solver.arrays import Array
from examsmith.solver.formula import tree
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.formula import Formula
from examsmith.solver.unit_table import STANDARD_GRAVITY, TECHNICAL
from examsmith.solver.units import Unit, unit_powers

HAND_DIGITS = 3
CALCULATOR_DIGITS = 10
HAND_PI = Decimal("3.14")
HAND_GRAVITY = 9.81


def hand_digits(problem: Problem) -> int:
    return CALCULATOR_DIGITS if problem.calculator else HAND_DIGITS


class HandCalculation:
    """`reworked` changes how a step is worked without a calculator."""

    def __init__(self, problem: Problem, reworked: Callable[[Step], Step] = lambda step: step) -> None:
        self._digits = hand_digits(problem)
        self._steps = [
            step if problem.calculator else reworked(_by_hand(step)) for step in problem.steps.values() if step.working
        ]
        units = {name: problem.part(name).unit for name in (*problem.givens, *problem.steps)}
        self._factors = {
            name: unit.factor if problem.calculator else _hand_factor(unit) for name, unit in units.items()
        }

    def answers(self, variant: Variant) -> dict[str, Any]:
        """Return each step's value, a number in the step's own unit. Raise Unsolvable if a step has none."""
        values = {
            name: float(printed) * self._factors[name] if isinstance(printed, Decimal) else variant.values[name]
            for name, printed in variant.givens.items()
        }
        answers = {}
        unrounded: dict[str, Any] = {}
        for step in self._steps:
            # Simultaneous equations are solved in one go, and their unknowns are rounded afterwards.
            is_unknown = isinstance(step.working, SolvedUnknown)
            value = solve_step(step, values | unrounded if is_unknown else values)
            unrounded = unrounded | {step.name: value} if is_unknown else {}
            factor = self._factors[step.name]
            answer = value / factor if isinstance(value, float) else value
            if step.is_measured or (step.expression and not isinstance(value, Array)):
                answer = float(f"{answer:.{self._digits}g}")
                value = answer * factor
            elif isinstance(value, Array):
                answer = by_parts(value / factor, lambda part: float(f"{part:.{self._digits}g}"))
                value = answer * factor
            values[step.name] = value
            answers[step.name] = answer
        return answers


def _hand_factor(unit: Unit) -> float:
    weights = sum(power for name, power in unit_powers(unit.text) if name in TECHNICAL) if unit.text else 0
    return float(unit.factor * (HAND_GRAVITY / STANDARD_GRAVITY) ** weights)


def _by_hand(step: Step) -> Step:
    if isinstance(working := step.working, Calculation):
        return replace(step, working=replace(working, formula=_with_hand_pi(working.formula)))
    if isinstance(working, Root):
        return replace(
            step, working=replace(working, left=_with_hand_pi(working.left), right=_with_hand_pi(working.right))
        )
    return step


def _with_hand_pi(formula: Formula) -> Formula:
    equation = written_out(formula.tree, formula.scope)
    return replace(formula, tree=tree.rewrite(equation, lambda n: tree.Number(HAND_PI) if n == tree.Pi() else n))
