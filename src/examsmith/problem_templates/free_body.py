"""A step that asks which loads act on a body, at the lettered points of its figure."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations
from typing import Any

from examsmith.problem_templates.pairing import most_pairs
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.loads import ANTICLOCKWISE, CLOCKWISE, Load, force, loads_text
from examsmith.translation import _

SNAP_DEGREES = 5  # a dragged arrow lands on a multiple of this


class LoadForm(StrEnum):
    FORCE = "force"
    REACTION = "reaction"  # a force in either sense
    COUPLE = "couple"


@dataclass(frozen=True)
class WantedLoad:
    """`direction` is an angle, or for a couple a number that is positive if it turns anticlockwise.

    Without one, a couple may turn either way, and a reaction is two components in any two directions.
    """

    point: str
    form: LoadForm
    direction: Formula | None

    @property
    def is_two_components(self) -> bool:
        return self.form is LoadForm.REACTION and self.direction is None

    def examples(self, values: Values) -> Iterator[Load]:
        number = self.direction.evaluate(values) if self.direction else 1.0
        if self.is_two_components:
            yield from (force(self.point, 0), force(self.point, 90))
        elif self.form is not LoadForm.COUPLE:
            yield force(self.point, math.degrees(number))
        elif number:
            yield Load(self.point, ANTICLOCKWISE if number > 0 else CLOCKWISE)
        else:
            raise ValueError(_("the couple at {point} is zero, so it has no sense", point=self.point))


@dataclass(frozen=True)
class FreeBody:
    """Its value is the text of one right diagram. A direction may miss by `tolerance` degrees."""

    wanted: tuple[WantedLoad, ...]
    tolerance: float

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(each.direction for each in self.wanted if each.direction)

    def solve(self, values: Values) -> str:
        return loads_text(load for each in self.wanted for load in each.examples(values))

    def is_steady(self, values: Values, result: Any) -> bool:
        return True

    def right_count(self, drawn: Sequence[Load], key: Sequence[Load]) -> int:
        """Return how many of the key's loads are drawn. Each drawn load stands for one at most."""
        wanted = [each for each in self.wanted for _component in range(1 + each.is_two_components)]
        fitting = [
            [index for index, load in enumerate(drawn) if self._fits(load, each, example)]
            for each, example in zip(wanted, key, strict=True)
            if not each.is_two_components
        ]
        taken = most_pairs(dict(enumerate(fitting)))
        count = len(taken)
        for each in (each for each in self.wanted if each.is_two_components):
            spare = (load for index, load in enumerate(drawn) if index not in taken and load.point == each.point)
            angles = [load.direction for load in spare if isinstance(load.direction, int)]
            count += bool(angles) + any(_apart(a, b, 180) > self.tolerance for a, b in combinations(angles, 2))
        return count

    def _fits(self, load: Load, wanted: WantedLoad, example: Load) -> bool:
        if load.point != example.point or type(load.direction) is not type(example.direction):
            return False
        if isinstance(load.direction, int) and isinstance(example.direction, int):
            period = 180 if wanted.form is LoadForm.REACTION else 360
            return _apart(load.direction, example.direction, period) <= self.tolerance
        return wanted.direction is None or load.direction == example.direction


def _apart(first: int, second: int, period: int) -> int:
    return min((first - second) % period, (second - first) % period)
