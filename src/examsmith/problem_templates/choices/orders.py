"""A step that is answered by putting options in order."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from examsmith.problem_templates.choices.options import Choice, UnfitOptions, are_steady
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.translation import _


@dataclass(frozen=True)
class RightOrder:
    """`earlier` has for each item all those that must come before it. No other option belongs in the answer."""

    earlier: Mapping[str, frozenset[str]]

    @classmethod
    def of(cls, groups: Iterable[Iterable[str]]) -> "RightOrder":
        """Return the order in which each group follows the one before it. Within a group, any order will do."""
        earlier: dict[str, frozenset[str]] = {}
        for group in groups:
            earlier |= dict.fromkeys(group, frozenset(earlier))
        return cls(earlier)

    @property
    def pair_count(self) -> int:
        """The number of pairs of items whose order matters."""
        return sum(map(len, self.earlier.values()))

    def right_and_reversed(self, names: list[str]) -> tuple[int, int]:
        """Count the pairs that an answer has in the right order, and those that it has the other way round."""
        place = {name: index for index, name in enumerate(names)}
        are_right = [
            place[before] < place[name]
            for name in self.earlier.keys() & place.keys()
            for before in self.earlier[name] & place.keys()
        ]
        return sum(are_right), len(are_right) - sum(are_right)

    def missing_and_extra(self, names: list[str]) -> tuple[int, int]:
        """Count the items that an answer leaves out, and the options in it that do not belong."""
        return len(self.earlier.keys() - names), len(names - self.earlier.keys())

    def share(self, names: list[str]) -> float:
        """Return the share of right pairs less that of reversed ones, reduced for each missing or extra option."""
        right, reversed_ = self.right_and_reversed(names)
        chosen = len(self.earlier) / (len(self.earlier) + sum(self.missing_and_extra(names)))
        return max(0, right - reversed_) / self.pair_count * chosen


@dataclass(frozen=True)
class Order(Choice):
    """Its value is the names of the items in their written order, as in "b, a, c". That is the first of `right`."""

    right: tuple[RightOrder, ...] = ()
    all_or_nothing: bool = False

    def solve(self, values: Values) -> str:
        return self.value_of(self.right[0].earlier)

    def names_in(self, value: str) -> list[str]:
        return value.split(", ")

    def value_of(self, names: Iterable[str]) -> str:
        return ", ".join(names)

    @property
    def needed(self) -> set[str]:
        """The items of all the right orders, which every paper prints."""
        return {name for each in self.right for name in each.earlier}

    @property
    def has_extras(self) -> bool:
        return any(len(each.earlier) < len(self.options) for each in self.right)

    @property
    def has_other_right_orders(self) -> bool:
        return len(self.right) > 1 or any(each.pair_count < math.comb(len(each.earlier), 2) for each in self.right)

    def nearest(self, value: str, key: str) -> RightOrder:
        """Return the right order by which an answer earns most."""
        return max(self.right, key=lambda each: each.share(self.names_in(value)))

    def share(self, value: str, key: str) -> float:
        share = self.nearest(value, key).share(self.names_in(value))
        return float(share == 1) if self.all_or_nothing else share


@dataclass(frozen=True)
class Ranking(Order):
    """The items go from the least value to the greatest. `is_less` compares each item with each other."""

    is_less: Mapping[tuple[str, str], Formula] = field(default_factory=dict)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(self.comparisons(self.value_of(self.options)))

    def solve(self, values: Values) -> str:
        below = dict.fromkeys(self.options, 0)
        for (_less, greater), comparison in self.is_less.items():
            below[greater] += bool(comparison.evaluate(values))
        if len(set(below.values())) < len(below):
            raise UnfitOptions(_("two items have the same `value`"))
        return self.value_of(sorted(below, key=below.__getitem__))

    def is_steady(self, values: Values, result: Any) -> bool:
        return are_steady(self.comparisons(result), values)

    def comparisons(self, key: str) -> list[Formula]:
        """Return the comparison of each item with the next."""
        return [self.is_less[pair] for pair in pairwise(self.names_in(key))]

    def nearest(self, value: str, key: str) -> RightOrder:
        return RightOrder.of([name] for name in self.names_in(key))
