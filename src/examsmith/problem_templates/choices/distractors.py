"""The options of a number that is set as multiple choice: its key, its known mistakes, and numbers like them.

The key's rank by size is drawn first, so that neither the middle nor an end is a good guess. Each side of it is then
filled with the mistakes that lie there, and with invented numbers. All numbers here are in the step's unit.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import chain

from examsmith.errors import InputError
from examsmith.language import as_decimal, significant
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.readers.working import is_rounded
from examsmith.problem_templates.steps import Calculation, Selection, Step, StepKind
from examsmith.problem_templates.tolerance import EXACT
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.tree import Call
from examsmith.translation import _

FEWEST_DIGITS = 3
MOST_DIGITS = 13
# Neighbouring invented numbers differ by a factor between these.
LEAST_FACTOR = 1.08
GREATEST_FACTOR = 1.35

_MOST_TRIES = 400
# Above these, an efficiency, a share or an acute angle would be seen to be wrong without any working.
_CEILINGS = {"": 1.0, "%": 100.0, "deg": 90.0, "°": 90.0}


def drawn_numbers(variant: Variant, step: Step, random: KeyedRandom) -> tuple[str, ...]:
    """Return the options in rising order, with the digits that are printed."""
    numbers = _Numbers(variant, step, random)
    below = numbers.side(-1)
    above = numbers.side(1)
    others = min(step.option_count - 1, len(below) + len(above))
    if not others:
        raise InputError(_("there is no wrong option to offer"), _("Remove `multiple_choice`."), step.place)
    ranks = range(max(0, others - len(above)), min(others, len(below)) + 1)
    rank = ranks[random.number(f"rank/{step.name}") % len(ranks)]
    options = (*below[:rank], numbers.printed(numbers.key), *above[: others - rank])
    printed = [f"{number:f}" for number in sorted(options)]
    if step.offers_none:  # any one gives way to it, so that neither the odds nor a gap tell when that is the key
        del printed[random.number(f"none/{step.name}") % len(printed)]
    return tuple(printed)


def place_of_key(step: Step, options: Sequence[float], key: float) -> int:
    """Return the index of the right option. That of "None of the above" follows those of the numbers."""
    nearest = min(range(len(options)), key=lambda index: abs(options[index] - key))
    is_printed = step.tolerance.accepts(options[nearest], key)
    return nearest if is_printed or not step.offers_none else len(options)


def mistaken_numbers(variant: Variant, step: Step) -> Iterator[tuple[Step, float]]:
    """Yield what each known mistake of this step or an earlier one makes of it, with the step that has the mistake."""
    problem = variant.problem
    route = [each for each in problem.steps.values() if each.name in (step.name, *problem.ancestors[step.name])]
    for index, erring in enumerate(route):
        for mistake in erring.mistakes:
            values = dict(variant.values)
            with suppress(*UNDEFINED):
                values[erring.name] = mistake.working.solve(values)
                for later in route[index + 1 :]:
                    assert later.working
                    values[later.name] = later.working.solve(values)
                if math.isfinite(number := values[step.name] / step.unit.factor):
                    yield erring, number


class _Numbers:
    """Finds and rounds the wrong options of one step for one student."""

    def __init__(self, variant: Variant, step: Step, random: KeyedRandom) -> None:
        self.variant = variant
        self.step = step
        self.random = random
        self.key: float = variant.values[step.name] / step.unit.factor
        self.multiple = _multiple(variant, step)
        found = random.shuffled(f"mistakes/{step.name}", mistaken_numbers(variant, step))
        found.sort(key=lambda mistake: mistake[0].name != step.name)  # its own mistakes come first
        self.mistakes = [number for _erring, number in found if self._is_possible(number)]
        self.digits = max(map(self._digits_for, (self.key, *self.mistakes)))

    def printed(self, number: float) -> Decimal:
        """Round a number as every option is rounded, padded with zeros."""
        if self.multiple:
            return as_decimal(self.multiple).normalize() * round(number / self.multiple)
        if self.step.kind is StepKind.SIZE or not number:
            return as_decimal(number)
        rounded = significant(number, self.digits)
        return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - self.digits + 1))

    def side(self, direction: int) -> list[Decimal]:
        """Return enough distinct options below (-1) or above (1) the key, the most wanted first."""
        options = [self.printed(self.key)]
        for number in chain(self.mistakes, self._invented(direction)):
            option = self.printed(number)
            if (number - self.key) * direction > 0 and all(self._differ(option, other) for other in options):
                options.append(option)
            if len(options) == self.step.option_count:
                break
        return options[1:]

    def _differ(self, one: Decimal, other: Decimal) -> bool:
        """Tell whether no number lies within the tolerance of both."""
        margin = self.step.tolerance.margin
        return float(abs(one - other)) > 1.01 * (margin(float(one)) + margin(float(other)))

    def _is_possible(self, number: float) -> bool:
        return not self.multiple or math.isclose(number / self.multiple, round(number / self.multiple))

    def _digits_for(self, number: float) -> int:
        tolerance = self.step.tolerance
        enough = (
            n for n in range(FEWEST_DIGITS, MOST_DIGITS) if tolerance.accepts(float(significant(number, n)), number)
        )
        return next(enough, MOST_DIGITS)

    def _invented(self, direction: int) -> Iterator[float]:
        """Yield numbers ever further from the key, at uneven distances."""
        if isinstance(self.step.working, Selection):
            sizes = (size for size in self.step.working.admitted(self.variant.values) if isinstance(size, float))
            yield from sorted((size / self.step.unit.factor for size in sizes), reverse=direction < 0)
            return
        # A key that happens to be round must not be the only round option.
        is_round = not self.multiple and math.isclose(float(significant(self.key, 2)), self.key)
        has_two_digits = is_round and self.step.tolerance.margin(self.key) < abs(self.key) / 10
        least, greatest = self._factors()
        number = self.key
        for turn in range(_MOST_TRIES):
            chance = self.random.number(f"distractor/{self.step.name}/{direction}/{turn}") % 1000 / 1000
            factor = least * (greatest / least) ** chance
            distance = abs(number) * (factor - 1 if number * direction > 0 else 1 - 1 / factor)
            least_distance = self.multiple or min(self.step.tolerance.margin(number) * (2.2 + chance), abs(number) / 2)
            if self.step.tolerance.margin(0.0):  # an absolute tolerance does not shrink on the way to zero
                least_distance = max(least_distance, self.step.tolerance.margin(0.0) * (2.2 + chance))
            number += direction * (max(distance, least_distance) or 1 + chance)
            if self.multiple and self.key > 0 and number < self.multiple / 2:
                return
            yield float(significant(number, 2)) if has_two_digits else number

    def _factors(self) -> tuple[float, float]:
        ceiling = _CEILINGS.get(self.step.unit.text, 0.0)
        if self.multiple or not 0 < self.key < ceiling:
            return LEAST_FACTOR, GREATEST_FACTOR
        greatest = min(GREATEST_FACTOR, (ceiling / self.key) ** (1 / self.step.option_count))
        return min(LEAST_FACTOR, math.sqrt(greatest)), greatest


def _multiple(variant: Variant, step: Step) -> float:
    """Return what a count or a rounded size is a multiple of, or 0 for any other number."""
    if step.kind is StepKind.COUNT:
        return 1.0
    if not (isinstance(step.working, Calculation) and is_rounded(step.working) and step.tolerance == EXACT):
        return 0.0
    formula = step.working.formula
    assert isinstance(formula.tree, Call)
    multiples = (Formula.checked(node, formula.scope).evaluate(variant.values) for node in formula.tree.operands[1:])
    return abs(float(next(multiples, 1.0))) / step.unit.factor
