"""How near an answer must be to a key that is a vector, a matrix, a list or a complex number."""

import cmath
import math
from collections.abc import Callable

from examsmith.problem_templates.tolerance import Measure, Tolerance
from examsmith.solver.arrays import Array

# A component below this share of the largest has the percentage of one that large, so that zero has a margin too.
SMALL = 0.1
# The rounding of an angle to a tenth of a degree, which a tolerance in the step's unit says nothing about.
_ROUNDED_ANGLE = math.radians(0.05)
_NOISE = 1e-9


def accepts(tolerance: Tolerance, answer: Array, key: Array) -> bool:
    return right_share(tolerance, answer, key) == 1


def right_share(tolerance: Tolerance, answer: Array, key: Array) -> float:
    """Return the share of the key that an answer has right. Both are in the step's unit.

    Unless all is right, a part that is about zero earns nothing, since it takes no work.
    """
    if answer.shape != key.shape:
        return 0.0
    shares = []
    for typed, right, margin in zip(answer.entries, key.entries, margins(tolerance, key), strict=True):
        share = share_of_entry(typed, right, margin)
        if share < 1 or abs(right) > margin:
            shares.append(share)
    return sum(shares) / len(shares) if shares else 1.0


def share_of_rows(tolerance: Tolerance, answer: Array, key: Array) -> float:
    """Return the share of the key's rows, such as the points of a drawing, that an answer has wholly right."""
    if answer.shape != key.shape:
        return 0.0
    shares = list(map(share_of_entry, answer.entries, key.entries, margins(tolerance, key)))
    rows = [set(row) == {1} for row in Array(key.shape, tuple(shares)).rows]
    return sum(rows) / len(rows)


def margins(tolerance: Tolerance, key: Array) -> list[float]:
    """Return how far an answer may lie from each entry of the key."""
    sizes = list(map(abs, key.entries))
    largest = max(sizes)
    return [margin_of_entry(tolerance, size, largest) + _noise(size, largest) for size in sizes]


def _noise(size: float, largest: float) -> float:
    return _NOISE * max(size, SMALL * largest)


def margin_of_entry(tolerance: Tolerance, size: float, largest: float) -> float:
    """Return the margin of an entry of this size. Significant digits are its own, unless it is zero and has none."""
    least = SMALL * largest
    if size >= least or size <= _NOISE * largest:
        return tolerance.margin(max(size, least))
    return max(rule.margin(size if rule.measure is Measure.SIGNIFICANT else least) for rule in tolerance.rules)


def share_of_entry(typed: complex, right: complex, margin: float) -> float:
    """Return 1 if both parts of either form are right, and a half if one of them is."""
    is_real = not (isinstance(typed, complex) or isinstance(right, complex))
    if is_real or not (typed and right):
        return float(abs(typed - right) <= margin)
    turn = abs(cmath.phase(typed / right))  # 179° and −179° are 2° apart
    polar = abs(abs(typed) - abs(right)) <= margin, turn <= max(margin / abs(right), _ROUNDED_ANGLE)
    parts = [(abs(a - b) <= margin, abs(b) > margin) for a, b in ((typed.real, right.real), (typed.imag, right.imag))]
    if all(polar) or all(is_right for is_right, _counts in parts):
        return 1.0
    # A key on an axis gives its angle away.
    is_oblique = all(counts for _is_right, counts in parts)
    return 0.5 if polar[0] or (polar[1] and is_oblique) or any(map(all, parts)) else 0.0


def by_parts(array: Array, change: Callable[[float], float]) -> Array:
    """Apply a function, such as a rounding, to every real and imaginary part."""
    return array.map(lambda z: complex(change(z.real), change(z.imag)) if isinstance(z, complex) else change(z))


def is_near(array: Array, other: Array, share: float) -> bool:
    """Return whether no entry differs from the other's by more than this share of the other's magnitude."""
    gaps = (abs(a - b) for a, b in zip(array.entries, other.entries, strict=True))
    return array.shape == other.shape and max(gaps) <= share * (abs(other) or 1.0)


def times_off(answer: Array, key: Array) -> float:
    """Return by what factor a wrong answer's magnitude misses the key's. One number throughout is a mere filler."""
    if len(set(answer.entries)) == 1 < len(set(key.entries)):
        return math.inf
    return max(abs(answer) / abs(key), abs(key) / abs(answer)) if abs(key) else 1.0
