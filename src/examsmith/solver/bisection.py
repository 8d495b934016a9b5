"""The root in an interval where the sign changes once."""

from collections.abc import Callable

PRECISION = 1e-14


def bisect(difference: Callable[[float], float], low: float, high: float, *, rising: bool) -> float:
    """Return the root between `low` and `high`, where the sign changes once: upwards if `rising`."""
    for _halving in range(100):
        middle = (low + high) / 2
        if high - low <= PRECISION * abs(middle):
            break
        low, high = (low, middle) if (difference(middle) > 0) == rising else (middle, high)
    return middle
