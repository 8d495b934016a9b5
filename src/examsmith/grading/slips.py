"""Names the slips that any problem allows: a wrong sign, a power of ten, kgf for N, degrees for radians."""

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from examsmith.grading import reasons
from examsmith.grading.follow_through import steps_before, value_by
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Calculation, Step
from examsmith.solver import dimensions as dim
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.turns import TRIGONOMETRY
from examsmith.solver.unit_table import STANDARD_GRAVITY, Level
from examsmith.solver.units import UNITS, unit_powers
from examsmith.translation import Phrase

WIDEST_MATCH = 0.05  # under a generous tolerance, any number would pass for some slip
MOST_POWERS_OF_TEN = 12
DEGREE = math.pi / 180

_POWERS_OF_TEN = {
    power: (10.0**power, reasons.POWER_OF_TEN) for power in range(-MOST_POWERS_OF_TEN, MOST_POWERS_OF_TEN + 1) if power
}


def named_slip(problem: Problem, step: Step, answer: float, right: float, values: Values) -> Phrase | None:
    """Return the slip that best explains an answer. Both numbers are in the step's unit; `values` are its inputs."""
    if not (answer and right):
        return None
    trials = [(answer / factor, right, slip) for factor, slip in slips_near(step, answer / right)]
    trials += [(answer, value, reasons.DEGREES_FOR_RADIANS) for value in _in_wrong_mode(problem, step, values)]
    trials += [(value, right, reasons.KELVINS_FOR_DEGREES) for value in _from_other_scales(step, answer)]
    best = None
    least_gap = WIDEST_MATCH
    for corrected, target, slip in trials:
        gap = abs(corrected / target - 1)
        if gap < least_gap and step.tolerance.accepts(corrected, target):
            best = slip
            least_gap = gap
    return best


def slips_near(step: Step, ratio: float) -> list[tuple[float, Phrase]]:
    """Return those of the `slip_factors` that are about `ratio`."""
    factors = _other_factors(step)
    if 0 < ratio < math.inf and (nearest := _POWERS_OF_TEN.get(round(math.log10(ratio)))):
        factors += (nearest,)
    return [(factor, slip) for factor, slip in factors if abs(ratio / factor - 1) < WIDEST_MATCH]


def slip_factors(step: Step) -> tuple[tuple[float, Phrase], ...]:
    """Return the factors by which a slip can multiply this step's answer, each with the slip's name."""
    return *_other_factors(step), *_POWERS_OF_TEN.values()


@lru_cache(maxsize=4096)
def _other_factors(step: Step) -> tuple[tuple[float, Phrase], ...]:
    factors = [(-1.0, reasons.WRONG_SIGN)]
    if any(step.unit.dimension == dim.FORCE * dim.LENGTH**power for power in range(-3, 3)):
        factors += [(STANDARD_GRAVITY**power, reasons.KGF_FOR_N) for power in (1, -1)]
    if step.unit.text and {"deg", "°", "rad"}.intersection(name for name, _ in unit_powers(step.unit.text)):
        factors += [(DEGREE**power, reasons.DEGREES_FOR_RADIANS) for power in (1, -1)]
    return tuple(factors)


def _from_other_scales(step: Step, answer: float) -> Iterator[float]:
    """Yield a temperature in the step's unit, if the number typed was meant on the other scale with equal degrees."""
    unit = step.unit
    if unit.level is not Level.DIFFERENCE and unit.dimension == dim.TEMPERATURE:
        for scale in (UNITS[name] for name in ("K", "degC", "degF", "degR")):
            if math.isclose(scale.factor, unit.factor) and scale.zero != unit.zero:
                yield answer + (scale.zero - unit.zero) / unit.factor


def _in_wrong_mode(problem: Problem, step: Step, values: Values) -> Iterator[float]:
    """Yield the step's value from a calculator that is set to radians for degrees, or to degrees for radians."""
    for workings in _wrong_modes(problem, step):
        trial = dict(values)
        for name, working in workings:
            if (value := value_by(working, trial)) is None:
                break
            trial[name] = value
        else:
            if trial[step.name]:
                yield trial[step.name] / step.unit.factor


@lru_cache(maxsize=4096)
def _wrong_modes(problem: Problem, step: Step) -> tuple[tuple[tuple[str, Calculation], ...], ...]:
    unasked = [earlier for earlier in steps_before(problem, step) if not earlier.points]
    right = {each.name: each.working for each in (*unasked, step) if isinstance(each.working, Calculation)}
    modes = [
        {name: _angles_scaled(working, factor) for name, working in right.items()} for factor in (1 / DEGREE, DEGREE)
    ]
    return tuple(tuple(mode.items()) for mode in modes if step.name in mode and mode != right)


def _angles_scaled(working: Calculation, factor: float) -> Calculation:
    def scaled(node: tree.Node) -> tree.Node:
        if isinstance(node, tree.Call) and node.function in TRIGONOMETRY:
            return replace(node, operands=(tree.times(node.operands[0], tree.Number(Decimal(factor))),))
        return node

    equation = written_out(working.formula.tree, working.formula.scope)
    changed = tree.rewrite(equation, scaled)
    return working if changed == equation else Calculation(replace(working.formula, tree=changed))
