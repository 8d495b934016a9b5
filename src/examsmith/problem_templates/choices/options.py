"""Steps that are answered by ticking: one option, all that apply, or true or false."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from examsmith.problem_templates.text.authored import NO_STATEMENT, Statement, Text
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.translation import _


@dataclass(frozen=True)
class Option:
    """Right if `when` is true, or is a comparison that holds.

    A pinned option keeps its place when the others are shuffled. `pinned` is None if the author has not said.
    The `note` explains it in the key. `credit` is the share that it earns where it is wrong.
    """

    text: Text
    when: Formula | bool
    pinned: bool | None = None
    note: Statement = NO_STATEMENT
    credit: float = 0.0
    says_both: bool = False  # the author wrote `correct` beside `when`, which decides

    def is_right(self, values: Values) -> bool:
        return bool(self.when.evaluate(values) if isinstance(self.when, Formula) else self.when)


class UnclearChoice(ValueError):
    """No option is right, or several are."""


class UnfitOptions(ValueError):
    """A draw makes every option of a tick-all right, or none, or two items of a ranking equal. It is drawn again."""


@dataclass(frozen=True)
class Choice:
    """Its value is the name of the one right option. With `show`, each paper prints only so many of the options.

    The choices of one `match` have its name, and a paper letters their options alike.
    """

    options: Mapping[str, Option]
    show: int = 0
    match: str = ""

    @property
    def printed_count(self) -> int:
        return self.show or len(self.options)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(option.when for option in self.options.values() if isinstance(option.when, Formula))

    def solve(self, values: Values) -> str:
        right = [name for name, option in self.options.items() if option.is_right(values)]
        if len(right) != 1:
            raise UnclearChoice(_("{number} options are right, where exactly one must be", number=len(right)))
        return right[0]

    def is_steady(self, values: Values, result: Any) -> bool:
        return are_steady(self.formulas, values)

    def names_in(self, value: str) -> list[str]:
        """Return the names of the options that a value stands for."""
        return [value]


@dataclass(frozen=True)
class SeveralRight(Choice):
    """Its value is the names of all the right options, as in "a, c". On a paper, it names only those printed."""

    def solve(self, values: Values) -> str:
        right = [name for name, option in self.options.items() if option.is_right(values)]
        if not 0 < len(right) < len(self.options):
            raise UnfitOptions(_("at least one option must be right, and at least one wrong"))
        return self.value_of(right)

    def names_in(self, value: str) -> list[str]:
        return value.split(", ")

    def value_of(self, names: Iterable[str]) -> str:
        """Return the value that stands for these options. It is the same in whatever order they come."""
        return ", ".join(sorted(set(names)))

    def right_among(self, printed: Iterable[str], value: str) -> str:
        """Return the value for a paper that prints only some of the options."""
        return self.value_of(set(printed).intersection(self.names_in(value)))


@dataclass(frozen=True)
class OneOfSeveral(SeveralRight):
    """A choice of which a paper prints one right option. `none` names "None of the above", if that may be it."""

    none: str = ""

    def right_among(self, printed: Iterable[str], value: str) -> str:
        return super().right_among(set(printed) - {self.none}, value) or self.none


class TickRule(StrEnum):
    """How ticks that are partly right are marked. The values are those of `partial`."""

    USUAL = ""  # the share of right options ticked, less that of wrong ones
    NET = "net"  # a wrong tick cancels a right one
    EACH = "each"  # every option that is rightly ticked, or rightly left, earns its share
    COVERAGE = "coverage"  # the share of right options ticked, times the share of ticks that are right


@dataclass(frozen=True)
class TickAll(SeveralRight):
    """All the right options are to be ticked.

    `show_right` has the numbers of right options that a paper may print, if the author has set them.
    """

    all_or_nothing: bool = False
    rule: TickRule = TickRule.USUAL
    show_right: range | None = None

    def share(self, ticked: str, right: str) -> float:
        """Return the share of the points that these ticks earn."""
        count = len(self.names_in(right))
        return self.share_of(*self.hits_and_misses(ticked, right), right=count, wrong=len(self.options) - count)

    def share_of(self, hits: int, misses: int, *, right: int, wrong: int) -> float:
        """Return the share for ticking `hits` of the `right` options, and `misses` of the `wrong` ones."""
        if self.all_or_nothing:
            return float(hits == right and not misses)
        if not hits + misses:
            return 0.0
        if self.rule is TickRule.EACH:
            return (hits + wrong - misses) / (right + wrong)
        if self.rule is TickRule.COVERAGE:
            return hits / right * hits / (hits + misses)
        return max(0.0, hits / right - self.cost(misses, right=right, wrong=wrong))

    def cost(self, misses: int, *, right: int, wrong: int) -> float:
        """Return the share that so many wrong ticks take away."""
        return misses / (right if self.rule is TickRule.NET else wrong)

    def hits_and_misses(self, ticked: str, right: str) -> tuple[int, int]:
        """Count the ticked options that are right, and those that are wrong."""
        names = set(self.names_in(ticked))
        hits = len(names.intersection(self.names_in(right)))
        return hits, len(names) - hits


@dataclass(frozen=True)
class Fact:
    """A statement that is true for every student, or false for every student."""

    truth: bool
    formulas: tuple[Formula, ...] = ()

    def solve(self, values: Values) -> bool:
        return self.truth

    def is_steady(self, values: Values, result: Any) -> bool:
        return True


def are_steady(conditions: Iterable[Formula], values: Values) -> bool:
    """Tell whether a hand calculation, with its rounding, would decide each condition the same."""
    return all(biased(values) == when.evaluate(values) for when in conditions for biased in when.biased)
