"""Draws one given again, until it meets its `where` and differs from its other copies."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.problem_templates.givens import Given, Printed
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.formula import Formula
from examsmith.translation import _

# A search for a whole draw ends when this many values were tested in vain, since each takes time.
MOST_WASTED = 20_000


class NoValueFits(InputError):
    """No draw of a given will do. `wasted` counts the values that were tested, and ten for the search itself."""

    wasted = 0


@dataclass(frozen=True)
class Redraw:
    """`later` has the later givens that the condition needs. None of them is drawn."""

    place: Place
    condition: Formula | None = None
    later: tuple[Given, ...] = ()
    differs_from: tuple[Given, ...] = ()

    def draw(
        self, given: Given, random: KeyedRandom, purpose: str, earlier: Values, fixed: Mapping[str, Printed]
    ) -> Printed:
        """Return the first value that fits. The first try is the draw that the given has without a condition."""
        taken = [earlier[other.name] for other in self.differs_from if other.name in earlier]
        taken += [other.value(fixed[other.name]) for other in self.differs_from if other.name in fixed]
        values = dict(earlier)
        tested: set[Printed] = set()
        for turn in range(limits.DRAWS_OF_A_GIVEN):
            drawn = given.source.draw(random.number(f"{purpose}/{turn}" if turn else purpose), earlier)
            if drawn not in tested:
                tested.add(drawn)
                values[given.name] = given.value(drawn)
                if not any(_is_same(values[given.name], other) for other in taken) and self._holds(values, fixed):
                    return drawn
        error = NoValueFits(
            self._cause(given.name), _("Loosen it, or change the ranges so that it can hold."), self.place
        )
        error.wasted = len(tested) + 10
        raise error

    def _cause(self, name: str) -> str:
        if self.condition is None:
            return _("{name} has no value left that differs from its other copies", name=name)
        gaps = {"name": name, "draws": limits.DRAWS_OF_A_GIVEN, "formula": self.condition}
        if self.differs_from:
            return _("none of {draws} draws of {name} meets '{formula}' and differs from its other copies", **gaps)
        return _("none of {draws} draws of {name} meets '{formula}'", **gaps)

    def _holds(self, values: dict[str, Any], fixed: Mapping[str, Printed]) -> bool:
        try:
            for each in self.later:
                values[each.name] = each.value(fixed[each.name] if each.name in fixed else each.source.draw(0, values))
            return self.condition is None or bool(self.condition.evaluate(values))
        except UNDEFINED:
            return False


def _is_same(value: object, other: object) -> bool:
    return math.isclose(value, other) if isinstance(value, float) and isinstance(other, float) else value == other
