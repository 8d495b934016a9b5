"""Notices when most of a class agrees against the key, though every student has other numbers."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from statistics import median

from examsmith.grading.outcomes import Mark, Outcome
from examsmith.problem_templates.steps import Selection

FEWEST_WHO_AGREE = 4
FEWEST_FOR_SCATTER = 10
RIGHT_IN_A_SCATTER = 0.15

_WORKING_ERROR = 0.01  # how far hand calculations by one method lie from each other
_AGAINST = (Outcome.KNOWN_MISTAKE, Outcome.CLOSE, Outcome.WRONG)
_UNANSWERED = (Outcome.BLANK, Outcome.UNREADABLE, Outcome.MANUAL)


class Agreement(Enum):
    MISTAKE = auto()  # `detail` is the diagnosis
    RATIO = auto()  # the factor on the key
    SHIFT = auto()  # the amount added to the key, in the step's unit
    ROWS = auto()  # how many rows further down the table
    OPPOSITE = auto()
    ANSWER = auto()  # the option's name, or the expression as it was read
    SCATTER = auto()  # no pattern, but hardly anyone has the key


@dataclass(frozen=True)
class KeyDoubt:
    """`students` of the `answered` agree in this way."""

    agreement: Agreement
    students: int
    answered: int
    detail: float | str = ""


def doubt_about_key(marks: Sequence[Mark]) -> KeyDoubt | None:
    """Return how a class agrees against one step's key, if it does. Follow-through answers do not count against it."""
    if marks[0].slot.step.is_manual:
        return None
    answered = [mark for mark in marks if mark.outcome not in _UNANSWERED and mark.typed.strip()]
    against = [mark for mark in answered if mark.outcome in _AGAINST and not mark.follows]
    if len(against) < FEWEST_WHO_AGREE or 2 * len(against) <= len(answered):
        return None
    agreement, students, detail = max(_agreements(against), key=lambda found: found[1])
    if students >= FEWEST_WHO_AGREE and 2 * students > len(answered):
        return KeyDoubt(agreement, students, len(answered), detail)
    if len(answered) >= FEWEST_FOR_SCATTER and len(against) >= (1 - RIGHT_IN_A_SCATTER) * len(answered):
        return KeyDoubt(Agreement.SCATTER, len(against), len(answered))
    return None


def _agreements(against: Sequence[Mark]) -> Iterator[tuple[Agreement, int, float | str]]:
    """Yield the largest group of students for each way of agreeing, the most informative way first."""
    step = against[0].slot.step
    yield Agreement.MISTAKE, *_commonest([mark.diagnosis for mark in against if mark.diagnosis])
    if step.condition:  # no pattern against a mere example means anything
        return
    read = [(mark, mark.value) for mark in against if mark.value is not None]
    if step.is_number:
        blur = _WORKING_ERROR if step.is_measured else 0.0
        numbers = [
            (float(value), float(mark.slot.variant.plain(step.name)), blur and (mark.resolution or 0.0) / 2)
            for mark, value in read
        ]
        reaches = [(value, key, half + (blur or 1e-9) * abs(value)) for value, key, half in numbers]
        yield (
            Agreement.RATIO,
            *_largest_overlap([(value / key, reach / abs(key)) for value, key, reach in reaches if key]),
        )
        yield Agreement.SHIFT, *_largest_overlap([(value - key, reach) for value, key, reach in reaches])
    if isinstance(step.working, Selection):
        yield Agreement.ROWS, *_commonest([rows for mark, _ in read if (rows := _rows_further(mark, step.working))])
    elif isinstance(against[0].slot.variant.values[step.name], bool):
        yield Agreement.OPPOSITE, len(read), ""
    elif not step.is_number:
        yield Agreement.ANSWER, *_commonest([str(value) for _, value in read])


def _commonest(votes: Sequence[float | str]) -> tuple[int, float | str]:
    return next(((count, vote) for vote, count in Counter(votes).most_common(1)), (0, ""))


def _largest_overlap(ranges: Sequence[tuple[float, float]]) -> tuple[int, float]:
    """Count the most ranges (middle and half-width) that share a point, and return the median of their middles too."""
    ends = sorted((middle + side * reach, side) for middle, reach in ranges for side in (-1, 1))
    open_ = 0
    most = 0
    point = 0.0
    for place, side in ends:
        open_ -= side
        if open_ > most:
            most = open_
            point = place
    overlapping = [middle for middle, reach in ranges if middle - reach <= point <= middle + reach]
    return most, median(overlapping or [0.0])


def _rows_further(mark: Mark, selection: Selection) -> int:
    variant = mark.slot.variant
    step = mark.slot.step
    admitted = selection.admitted(variant.values)
    names = [round(row / step.unit.factor, 9) if isinstance(row, float) else row.name for row in admitted]
    typed, key = (v if isinstance(v, str) else round(v or 0, 9) for v in (mark.value, variant.plain(step.name)))
    return names.index(typed) - names.index(key) if typed in names and key in names else 0
