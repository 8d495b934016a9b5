"""A step that is answered by putting options in order."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from examsmith.problem_templates.choices.options import Choice
from examsmith.solver.formula.evaluator import Values


@dataclass(frozen=True)
class Order(Choice):
    """Its value is the names of the items in their written order, as in "b, a, c".

    `earlier` has for each item all those that must come before it. The other options belong in no answer.
    """

    earlier: Mapping[str, frozenset[str]] = field(default_factory=dict)
    all_or_nothing: bool = False

    def solve(self, values: Values) -> str:
        return self.value_of(self.earlier)

    def names_in(self, value: str) -> list[str]:
        return value.split(", ")

    def value_of(self, names: Iterable[str]) -> str:
        return ", ".join(names)

    @property
    def has_extras(self) -> bool:
        return len(self.earlier) < len(self.options)

    @property
    def pair_count(self) -> int:
        """The number of pairs of items whose order matters."""
        return sum(map(len, self.earlier.values()))

    @property
    def has_other_right_orders(self) -> bool:
        return self.pair_count < math.comb(len(self.earlier), 2)

    def right_and_reversed(self, value: str) -> tuple[int, int]:
        """Count the pairs that an answer has in the right order, and those that it has the other way round."""
        place = {name: index for index, name in enumerate(self.names_in(value))}
        are_right = [
            place[before] < place[name]
            for name in self.earlier.keys() & place.keys()
            for before in self.earlier[name] & place.keys()
        ]
        return sum(are_right), len(are_right) - sum(are_right)

    def missing_and_extra(self, value: str) -> tuple[int, int]:
        """Count the items that an answer leaves out, and the options in it that do not belong."""
        names = set(self.names_in(value))
        return len(self.earlier.keys() - names), len(names - self.earlier.keys())

    def share(self, value: str) -> float:
        """Return the share of right pairs less that of reversed ones, reduced for each missing or extra option."""
        right, reversed_ = self.right_and_reversed(value)
        chosen = len(self.earlier) / (len(self.earlier) + sum(self.missing_and_extra(value)))
        share = max(0, right - reversed_) / self.pair_count * chosen
        return float(share == 1) if self.all_or_nothing else share
