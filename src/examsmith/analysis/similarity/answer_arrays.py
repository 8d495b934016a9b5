"""A class's numerical answers as arrays, with a row for each question of each student."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome
from examsmith.problem_templates.givens import Printed
from examsmith.problem_templates.variant import Variant
from examsmith.solver.tables.table import Row

Floats = NDArray[np.floating[Any]]
Numbers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]

NEAR = 2  # in halves of the last digit: cut off where it should have been rounded
NOTHING, RIGHT, FOLLOWS, MISTAKEN, UNEXPLAINED = range(5)

# The odds that a question was copied, from its own marks alone. They share out the allowance for false alarms,
# so they decide how much is found, but not how often an honest student is named.
_BASE_ODDS = 0.1
_ODDS_FACTORS = {NOTHING: 1.0, RIGHT: 0.25, FOLLOWS: 0.6, MISTAKEN: 0.6, UNEXPLAINED: 4.0}

_MOST_DIGITS = 12
_SAMPLE = 1000
_LEADING_NUMBER = re.compile(r"\s*(-?[0-9]{1,15})(?:[.,]([0-9]{1,15}))?(?![0-9.,])")


@dataclass(frozen=True, eq=False)
class Group:
    """The rows of one problem in one question of the exam.

    `rests_on[step, given]` says which givens an answer needs, and `log_shared[given]` how often two papers share one.
    """

    rows: Numbers
    rests_on: Flags
    log_shared: Floats


@dataclass(frozen=True, eq=False)
class AnswerArrays:
    """The columns of `key`, `typed`, `half` and `state` are a question's answers in order. NaN stands for no number.

    `half` is half of the last digit typed.
    `by_index` and `by_position` give a student's row for each place in the exam file and on their own paper.
    """

    groups: tuple[Group, ...]
    student: Numbers
    group: Numbers
    index: Numbers
    position: Numbers
    key: Floats
    typed: Floats
    half: Floats
    state: Numbers
    by_index: Numbers
    by_position: Numbers

    @classmethod
    def of(cls, marked: Sequence[MarkedPaper]) -> "AnswerArrays":
        variants: dict[tuple[object, ...], list[Variant]] = {}
        numbers: dict[tuple[object, ...], int] = {}
        places: list[int] = []
        cells: list[float] = []
        for student, marked_paper in enumerate(marked):
            start = 0
            for question in marked_paper.paper.questions:
                problem = question.variant.problem
                name = question.index, problem.id, *[step.name for step in problem.asked]  # `ask_if` may vary them
                count = len(problem.asked)
                variants.setdefault(name, []).append(question.variant)
                places += student, numbers.setdefault(name, len(numbers)), question.index, question.number - 1, count
                for mark in marked_paper.marks[start : start + count]:
                    cells += _cell(mark)
                start += count
        students, group, index, position, counts = np.array(places).reshape(-1, 5).T
        table = np.full((len(counts), counts.max(), 4), np.nan)
        table[np.arange(counts.max()) < counts[:, None]] = np.array(cells).reshape(-1, 4)
        key, typed, resolution, state = (np.ascontiguousarray(table[:, :, part]) for part in range(4))
        by_index, by_position = np.zeros((2, len(marked), index.max() + 1), dtype=int)
        by_index[students, index] = by_position[students, position] = np.arange(len(counts))
        groups = tuple(_group(np.flatnonzero(group == numbers[name]), listed) for name, listed in variants.items())
        half, states = _last_digit(typed, resolution) / 2 * (1 + 1e-9), np.nan_to_num(state).astype(np.int8)
        return cls(groups, students, group, index, position, key, typed, half, states, by_index, by_position)

    @cached_property
    def clue(self) -> Flags:
        """Whether a typed number is neither right nor follows from the student's earlier answers."""
        return np.asarray(self.state >= MISTAKEN)

    @cached_property
    def fits(self) -> Flags:
        """Whether a typed number comes from the student's own paper: right, followed through, or a known mistake."""
        return np.asarray(np.isin(self.state, (RIGHT, FOLLOWS, MISTAKEN)))

    @cached_property
    def odds(self) -> Floats:
        factors = np.array([_ODDS_FACTORS[state] for state in sorted(_ODDS_FACTORS)])
        odds, clues = _BASE_ODDS * factors[self.state].prod(axis=1), self.clue.sum(axis=1)
        enough = np.bincount(self.student, clues)[self.student] >= 2  # one number alone is never evidence
        return np.where((clues > 0) & enough, np.minimum(odds, 1.0), 0.0)


def _cell(mark: Mark) -> tuple[float, float, float, int]:
    """Return the key, the typed number, its resolution and its state."""
    step = mark.slot.step
    # Honest students often tick the same wrong option, or choose the same round number and go on from it.
    if step.option_count or step.name in mark.slot.variant.problem.open_steps:
        return math.nan, math.nan, math.nan, NOTHING
    value = mark.value
    outcome = mark.outcome
    key = mark.slot.variant.values[step.name] / step.unit.factor if step.is_number else math.nan
    if value is None or key != key or isinstance(value, str):
        # A number copied into the wrong box may have been refused for its unit, or for not being a table's row.
        refused = value is None and outcome in (Outcome.WRONG, Outcome.UNREADABLE)
        if refused and not step.expression and (number := _LEADING_NUMBER.match(mark.typed)):
            typed = float(f"{number[1]}.{number[2] or 0}")
            if typed and (key != key or not step.tolerance.accepts(typed, key)):
                return key, typed, 10.0 ** -len(number[2] or ""), UNEXPLAINED
        return key, math.nan, math.nan, NOTHING
    if outcome is Outcome.CORRECT or step.tolerance.accepts(value, key):
        state = RIGHT
    elif mark.follows:
        state = FOLLOWS
    else:
        state = NOTHING if not value else MISTAKEN if mark.diagnosis else UNEXPLAINED
    return key, value, mark.resolution or 0.0, state


def _last_digit(typed: Floats, resolution: Floats) -> Floats:
    """Return the size of each last digit. Zeros at the end do not count, since 1200 may be a rounded 1230."""
    size = np.abs(typed)
    with np.errstate(all="ignore"):
        finest = 10.0 ** (np.floor(np.log10(size)) - _MOST_DIGITS + 1)
        digit = np.where(resolution > finest, resolution, finest)
        open_ = np.flatnonzero(np.isfinite(size) & (digit > 0))
        while open_.size:
            tens = size.flat[open_] / digit.flat[open_] / 10
            open_ = open_[(np.abs(tens - np.round(tens)) < 1e-3) & (tens > 0.5)]
            digit.flat[open_] *= 10
    return digit


def _group(rows: Numbers, variants: Sequence[Variant]) -> Group:
    problem = variants[0].problem
    rests_on = [[given in problem.ancestors[step.name] for given in problem.givens] for step in problem.asked]
    shared = [_chance_of_sharing([variant.givens[given] for variant in variants[:_SAMPLE]]) for given in problem.givens]
    return Group(rows, np.array(rests_on, dtype=bool), np.log(np.array(shared, dtype=float)))


def _chance_of_sharing(drawn: Sequence[Printed]) -> float:
    """Estimate how often two students use the same value, given that a misread one can be any of the range."""
    counts = Counter(printed.name if isinstance(printed, Row) else printed for printed in drawn)
    numbers = sorted(printed for printed in counts if isinstance(printed, Decimal))
    values: float = len(counts)
    if numbers[1:]:
        step = Decimal(1).scaleb(min(int(number.as_tuple().exponent) for number in numbers))
        steps = [int((number - numbers[0]) / step) for number in numbers]
        values = steps[-1] / math.gcd(*steps) + 1
    return max(sum(n * (n - 1) for n in counts.values()) / len(drawn) ** 2, 1 / values)
