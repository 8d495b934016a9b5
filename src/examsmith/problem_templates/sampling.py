"""Drawing the givens of a problem: valid, fair, and different for each student."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache
from itertools import count, product
from typing import Any

from examsmith.errors import InputError
from examsmith.problem_templates.choices.options import UnfitOptions
from examsmith.problem_templates.choices.printed_options import (
    step_short_of_options,
    step_with_twins,
    with_drawn_options,
)
from examsmith.problem_templates.givens import Listed, Printed, Range
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.problem import Problem, Requirement
from examsmith.problem_templates.redraws import MOST_WASTED, NoValueFits
from examsmith.problem_templates.variant import Unsolvable, Variant, first_unmet, solve, solve_step
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.tables.table import Row
from examsmith.translation import _

# After this many new draws in a row that will not do, there is taken to be none that will.
MOST_REJECTIONS = 5_000
# One set of givens in this many is kept for practice, so that practising never shows an issued paper.
PRACTICE_SHARE = 8

Givens = Mapping[str, Printed]


class UnmetRequirement(InputError):
    """A draw for which a `require` does not hold."""

    @classmethod
    def of(cls, requirement: Requirement) -> "UnmetRequirement":
        cause = _("the requirement '{formula}' does not hold", formula=requirement.formula)
        return cls(cause, _("Loosen it, or change the ranges so that it can hold."), requirement.place)


def draw_givens(
    problem: Problem,
    random: KeyedRandom,
    attempt: int = 0,
    fixed: Givens | None = None,
    needed: Collection[str] | None = None,
) -> Givens:
    """Draw the givens that are not `fixed`, or raise Unsolvable or NoValueFits.

    If only some are `needed`, another that has no value is left out, and no `where` is tested.
    """
    left_out: dict[str, Unsolvable] = {}
    printed: dict[str, Printed] = {}
    values: dict[str, Any] = {}
    for name, given in problem.givens.items():
        try:
            if fixed and name in fixed:
                drawn = fixed[name]
            elif name in problem.redraws and needed is None:
                drawn = problem.redraws[name].draw(given, random, f"{name}/{attempt}", values, fixed or {})
            else:
                drawn = given.source.draw(random.number(f"{name}/{attempt}"), values)
        except UNDEFINED as error:
            missing = str(error.args[0]) if isinstance(error, KeyError) else ""
            left_out[name] = left_out.get(missing) or Unsolvable.of(name, error, given.place)
            if needed is None or name in needed:
                raise left_out[name] from None
            continue
        printed[name] = drawn
        values[name] = given.value(drawn)
    return printed


def solve_required(problem: Problem, givens: Givens) -> Variant:
    """Solve a draw. Raise UnmetRequirement if a `require` excludes it, and Unsolvable only if none does."""
    try:
        variant = solve(problem, givens)
    except Unsolvable as unsolvable:
        values = dict(solve(problem, givens, only=()).values)
        for name, step in problem.steps.items():
            try:
                values[name] = step.working.solve(values) if step.working else None
            except UnfitOptions:
                raise UnmetRequirement(*unsolvable.args) from None
            except UNDEFINED:
                break
        if unmet := first_unmet([r for r in problem.requirements if r.formula.names <= values.keys()], values):
            raise UnmetRequirement.of(unmet) from None
        raise
    if unmet := variant.unmet():
        raise UnmetRequirement.of(unmet)
    if twinned := step_with_twins(variant):
        raise UnmetRequirement(_("two options read the same"), _("Change one of them."), twinned.place)
    if short := step_short_of_options(variant):
        cause = _("there are too few right or wrong options for `show_right`, or too many are pinned")
        raise UnmetRequirement(cause, _("Add options, or widen `show_right`."), short.place)
    for step in variant.problem.asked:
        if step.sketch and (obstacle := step.sketch.obstacle(variant.values)):
            raise UnmetRequirement(*obstacle, step.sketch.place)
    return variant


def can_never_hold(problem: Problem, requirement: Requirement, fixed: Givens) -> bool:
    """Tell whether a requirement fails for every value of the givens that are not fixed, if those values are few."""
    needed = set(requirement.formula.names).union(*(problem.ancestors.get(n, ()) for n in requirement.formula.names))
    choices: dict[str, Sequence[Printed]] = {}
    for name, given in reversed(list(problem.givens.items())):
        if name not in needed or name in fixed:
            continue
        if given.formula:
            needed |= given.formula.names
        elif isinstance(given.source, Listed):
            choices[name] = given.source.options
        elif isinstance(given.source, Range) and given.source.count <= MOST_REJECTIONS:
            choices[name] = [given.source.draw(index, {}) for index in range(given.source.count)]
        else:
            return False
    if math.prod(map(len, choices.values())) > MOST_REJECTIONS:
        return False
    part = replace(problem, givens={name: given for name, given in problem.givens.items() if name in needed})
    steps = [step for name, step in problem.steps.items() if name in needed]
    random = KeyedRandom("")
    for chosen in product(*choices.values()):
        with suppress(InputError):
            givens = draw_givens(part, random, 0, {**fixed, **dict(zip(choices, chosen, strict=True))}, needed)
            values = {name: problem.givens[name].value(printed) for name, printed in givens.items()}
            for step in steps:
                values[step.name] = solve_step(step, values)
            if not first_unmet([requirement], values):
                return False
    return True


def identity(givens: Givens) -> str:
    """Return a text that is equal for equal givens, however many zeros their numbers end in."""
    return "|".join(map(_identity_of, givens.values()))


@lru_cache(maxsize=16384)
def _identity_of(value: Printed) -> str:
    return value.name if isinstance(value, Row) else value if isinstance(value, str) else repr(float(value) + 0.0)


class DrawQuality(IntEnum):
    """What a draw must be. A sampler drops to the next level when the ranges have nothing left at this one."""

    UNSHARED = 0  # nobody else has it, and practice never will
    DISTINCT = 1
    STEADY = 2  # ordinary rounding flips no decision
    VALID = 3


class VariantSampler:
    """Draws one problem's variants for one student after another.

    With `practice` it draws only the givens that an exam with the same seed keeps back.
    """

    def __init__(self, problem: Problem, seed: str, *, practice: bool = False, fixed: Givens | None = None) -> None:
        self.problem = problem
        self.practice = practice
        self.fixed = fixed
        self.quality = DrawQuality.UNSHARED
        self._reserve = KeyedRandom(seed, "practice", problem.id)
        self._taken: set[str] = set()
        self._seen: set[str] = set()
        self._rejected: set[str] = set()
        self._faults: Counter[tuple[Any, ...]] = Counter()
        self._has_drawn = False

    def exclude(self, givens: Givens) -> None:
        self._taken.add(identity(givens))

    def draw(self, random: KeyedRandom) -> Variant:
        while not (variant := self._first_usable(random)):
            # If every draw so far was invalid, asking less of them cannot help.
            hopeless = not self._has_drawn and len(self._rejected) >= MOST_REJECTIONS and not self._taken
            if self.quality is DrawQuality.VALID or hopeless:
                raise self._no_draw_error()
            self.quality = DrawQuality(self.quality + 1)
        self._has_drawn = True
        self.exclude(variant.givens)
        return with_drawn_options(variant, random)

    def _first_usable(self, random: KeyedRandom) -> Variant | None:
        for key, givens in self._draws(random):
            if key in self._rejected or (key in self._taken and self.quality <= DrawQuality.DISTINCT):
                continue
            reserved = self._reserve.number(key) % PRACTICE_SHARE == 0
            if reserved != self.practice and (self.practice or self.quality is DrawQuality.UNSHARED):
                continue
            try:
                variant = solve_required(self.problem, givens)
            except InputError as fault:
                self._faults[fault.args] += 1
                self._rejected.add(key)
                continue
            if self.quality is DrawQuality.VALID or not variant.unsteady():
                return variant
        return None

    def _draws(self, random: KeyedRandom) -> Iterator[tuple[str, Givens]]:
        """Yield this student's draws, until too many in a row were seen before, or too many new ones were refused."""
        new = repeats = wasted = 0
        for attempt in count():
            # Twenty times round all that was met would have found one more, but for a chance of e^-20.
            if new > MOST_REJECTIONS or repeats > 20 * len(self._seen) + 50:
                return
            try:
                givens = draw_givens(self.problem, random, attempt, self.fixed)
            except (Unsolvable, NoValueFits) as fault:
                self._faults[fault.args] += 1
                new += 1
                wasted += fault.wasted if isinstance(fault, NoValueFits) else 0
                if wasted > MOST_WASTED and not self._seen:
                    raise self._no_draw_error() from None
                continue
            key = identity(givens)
            if key in self._seen:
                repeats += 1
            else:
                new += 1
                repeats = 0
            self._seen.add(key)
            yield key, givens

    def _no_draw_error(self) -> InputError:
        if not self._faults:
            cause = _("{id} has too few variants to keep any for practice", id=self.problem.id)
            return InputError(cause, _("Widen its ranges, or practise another problem."), self.problem.place)
        (cause, mend, place), _count = self._faults.most_common(1)[0]
        return InputError(
            _("no usable draw of {id} was found; most often, {cause}", id=self.problem.id, cause=cause), mend, place
        )


def draw_variant(problem: Problem, seed: str, fixed: Givens | None = None) -> Variant:
    """Draw one variant outside any exam. The same seed gives the same variant."""
    return VariantSampler(problem, seed, fixed=fixed).draw(KeyedRandom(seed, problem.id))
