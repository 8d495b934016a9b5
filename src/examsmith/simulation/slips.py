"""The ways in which a simulated student goes wrong."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from random import Random
from typing import Any

from examsmith.problem_templates.choices.options import Choice, TickAll
from examsmith.problem_templates.choices.orders import Order
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.steps import Selection, Step
from examsmith.problem_templates.variant import Unsolvable, Variant, solve_step
from examsmith.solver.arrays import Array
from examsmith.solver.formula.evaluator import UNDEFINED, Values

_ERROR_FACTORS = (2.0, 0.5, 4.0, 10.0, 0.1, 1000.0, 9.81, 3.14)


def misread(variant: Variant, name: str, random: Random) -> Any:
    """Return the value of a given whose second digit was misread."""
    printed = variant.givens[name]
    assert isinstance(printed, Decimal)
    off = Decimal(random.choice((-3, -2, -1, 1, 2, 3))).scaleb(printed.adjusted() - 1)
    return variant.problem.givens[name].value(printed + off)


def wrong_value(step: Step, right: Any, values: Values, random: Random) -> Any:
    """Return a step's value after a known mistake, or after a slip."""
    if step.mistakes and random.random() < 0.5:
        with suppress(Unsolvable, *UNDEFINED):
            return solve_step(replace(step, working=random.choice(step.mistakes).working), values)
    return slipped_value(step, right, values, random)


def slipped_value(step: Step, right: Any, values: Values, random: Random) -> Any:
    """Return a neighbouring size or count, another option, or a number that is off by a usual or a random factor."""
    if isinstance(step.working, Selection):
        admitted = list(step.working.admitted(values))
        return admitted[min(max(admitted.index(right) + random.choice((-1, 1)), 0), len(admitted) - 1)]
    if isinstance(ticks := step.working, TickAll):
        return ticks.value_of(set(ticks.names_in(right)) ^ {random.choice(list(ticks.options))} or ticks.options)
    if isinstance(order := step.working, Order):
        return order.value_of(random.sample(list(order.options), len(order.names_in(right))))
    if isinstance(step.working, ShortText):
        return right[:-1] or right * 2
    if isinstance(step.working, Choice):
        return random.choice(list(step.working.options))
    if isinstance(right, bool):
        return not right
    if not isinstance(right, float | int | Array):
        return right
    if step.is_number and not step.is_measured and not isinstance(right, Array):
        return right + random.choice((-1, 1, 2))
    return right * (random.choice(_ERROR_FACTORS) if random.random() < 0.4 else random.lognormvariate(0, 0.25))
