"""The root of an equation, found numerically, so that any equation takes the same short time."""

import math
from collections.abc import Callable, Iterator

from examsmith.solver.bisection import bisect
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.translation import _

SCAN_INTERVALS = 128
FINE_INTERVALS = 4096
_NEAREST_TO_AN_END = 1e-9
_TOUCHES = 1e-10  # a dip this deep, beside its surroundings, is a double root
_NEARLY_TOUCHES = 1e-4
_SAME_ROOT = 1e-6
_MOST_CLOSE_ROOTS = 6

Difference = Callable[[float], float]
Point = tuple[float, float]


def smallest_root(difference: Difference, low: float, high: float) -> float:
    """Return the least x from `low` to `high` at which `difference` crosses or touches zero. Poles are skipped."""
    root = _first_root(_with_gaps(difference), low, high, SCAN_INTERVALS, _TOUCHES)
    if root is None:
        raise ValueError(_("the equation has no root in its interval"))
    # Close roots hide between two samples. They show once the root found after them is divided out.
    for _search in range(_MOST_CLOSE_ROOTS):
        earlier = _first_root(
            _divided_by(root, difference), low, _just_before(root, low), SCAN_INTERVALS // 2, _TOUCHES
        )
        if earlier is None:
            break
        root = earlier
    return root


def is_surely_smallest(difference: Difference, low: float, root: float) -> bool:
    """Tell whether a much finer search finds neither a root before this one, nor a place that nearly is one."""
    return _first_root(_with_gaps(difference), low, _just_before(root, low), FINE_INTERVALS, _NEARLY_TOUCHES) is None


def _divided_by(root: float, difference: Difference) -> Difference:
    return _with_gaps(lambda x: difference(x) / (root - x))


def _just_before(root: float, low: float) -> float:
    return root - _SAME_ROOT * (abs(root) or root - low)


def _with_gaps(difference: Difference) -> Difference:
    """Return the function with NaN where it has no value."""

    def or_nan(x: float) -> float:
        try:
            y = difference(x)
        except UNDEFINED:
            return math.nan
        return y if math.isfinite(y) else math.nan

    return or_nan


def _samples(low: float, high: float, intervals: int) -> list[float]:
    """Return even samples, and others that crowd towards both ends and towards zero."""
    width = high - low
    shares = [_NEAREST_TO_AN_END ** (index / (intervals // 4)) for index in range(1, intervals // 4 + 1)]
    points = {low + width * index / intervals for index in range(intervals)}
    points |= {end + side * width * share for end, side in ((low, 1), (high, -1), (0, 1), (0, -1)) for share in shares}
    ordered = [low]
    for x in sorted(x for x in points | {0.0} if low < x < high):
        if min(x - ordered[-1], high - x) > 1e-11 * max(width, abs(x)):
            ordered.append(x)
    return [*ordered, high]


def _points(difference: Difference, samples: list[float]) -> Iterator[Point]:
    """Yield the samples with their values, and the edge of each gap."""
    last: Point | None = None
    for x in samples:
        y = difference(x)
        if last and math.isnan(y) != math.isnan(last[1]):
            inside, outside = (last[0], x) if math.isnan(y) else (x, last[0])
            for _halving in range(50):
                middle = (inside + outside) / 2
                inside, outside = (inside, middle) if math.isnan(difference(middle)) else (middle, outside)
            yield inside, difference(inside)
        last = x, y
        yield last


def _first_root(difference: Difference, low: float, high: float, intervals: int, depth: float) -> float | None:
    before = last = (math.nan, math.nan)
    for x, y in _points(difference, _samples(low, high, intervals)) if low < high else ():
        if y == 0:
            return x
        root = None
        if y * last[1] < 0:
            root = _crossing(difference, last, (x, y))
        elif before[1] * last[1] > 0 and abs(last[1]) < abs(before[1]) * (1 - 1e-12) and abs(last[1]) <= abs(y):
            root = _root_in_dip(difference, before, last, (x, y), depth)
        if root is not None:
            return root
        before = last
        last = x, y
    return None


def _crossing(difference: Difference, left: Point, right: Point) -> float | None:
    """Return the root between values of opposite sign, unless a pole or a jump lies there."""
    root = bisect(difference, left[0], right[0], rising=right[1] > 0)
    reach = 1e-3 * abs(root)
    around = (left[1], right[1], *(y for x in (root - reach, root + reach) if not math.isnan(y := difference(x))))
    return root if abs(difference(root)) <= 1e-6 * max(map(abs, around)) else None


def _root_in_dip(difference: Difference, left: Point, lowest: Point, right: Point, depth: float) -> float | None:
    """Follow a dip towards zero to its bottom. Return the first root if it crosses, or the bottom if it touches."""
    start = left
    end = right
    size = max(abs(left[1]), abs(right[1]))
    for _narrowing in range(80):
        wider = left if lowest[0] - left[0] > right[0] - lowest[0] else right
        x = lowest[0] + 0.382 * (wider[0] - lowest[0])  # the golden section
        trial = x, difference(x)
        if trial[1] * start[1] < 0:
            if abs(trial[1]) <= _TOUCHES * size:
                return x  # rounding alone can cross zero at a double root
            root = _crossing(difference, start, trial)
            return _crossing(difference, trial, end) if root is None else root  # the first may be a pole
        if abs(trial[1]) < abs(lowest[1]):
            lowest, trial = trial, lowest
        left, right = (trial, right) if trial[0] < lowest[0] else (left, trial)
    return lowest[0] if abs(lowest[1]) <= depth * size else None
