"""Finds the values of a listed given that redrawing makes rare."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from examsmith.problem_templates.givens import Converted, Given, Listed, Printed
from examsmith.problem_templates.sampling import Givens

RARE = 1 / 3  # of the share that a value has before any draw is refused
_BY_CHANCE = 1e-3


@dataclass(frozen=True)
class RareValue:
    value: Printed
    drawn_share: float
    usable_share: float


def rare_values(given: Given, drawn: Sequence[Givens], usable: Sequence[Givens]) -> Iterator[RareValue]:
    """Yield the listed values that are much rarer in the usable draws than in all, where chance cannot explain it."""
    source = given.source.source if isinstance(given.source, Converted) else given.source
    if not isinstance(source, Listed):
        return
    before, after = (Counter(givens[given.name] for givens in draws) for draws in (drawn, usable))
    for value, count in before.items():
        expected = count * len(usable) / len(drawn)
        if after[value] < RARE * expected and _chance_of_at_most(after[value], expected) < _BY_CHANCE / len(before):
            yield RareValue(value, count / len(drawn), after[value] / len(usable))


def _chance_of_at_most(count: int, mean: float) -> float:
    """Return the lower tail of the Poisson distribution."""
    return sum(math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(count + 1))
