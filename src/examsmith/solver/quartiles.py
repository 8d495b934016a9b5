"""Quantiles and the five-number summary, by each of the rules that textbooks and calculators use."""

import statistics
from collections.abc import Sequence
from enum import Enum

from examsmith.translation import _

# Among a draw's values, this may name a rule to use in place of each function's own. No author can write this name.
OTHER_RULE = "quartile rule"


class Rule(Enum):
    """Each value but the last two is the name of a method of NumPy."""

    INCLUSIVE = "linear"  # Excel's PERCENTILE.INC
    EXCLUSIVE = "weibull"  # Excel's PERCENTILE.EXC: the place is (n + 1) p
    MIDPOINTS = "hazen"  # the place is n p + 1/2
    NEAREST_RANK = "inverted_cdf"
    AVERAGED_RANK = "averaged_inverted_cdf"
    HINGES = "with median"  # Tukey's: the median of each half, and both halves hold the middle value
    HALVES = "without median"


def quantile(data: Sequence[float], share: float, rule: Rule = Rule.INCLUSIVE) -> float:
    """Return a quantile. The median is the same by every rule, and the rules of halves only speak of quartiles."""
    if not 0 <= share <= 1:
        raise ValueError(_("a probability must lie between 0 and 1"))
    is_by_halves = rule in (Rule.HINGES, Rule.HALVES)
    if is_by_halves and share in (0.25, 0.75):
        half = max(1, (len(data) + (rule is Rule.HINGES)) // 2)
        return float(statistics.median(sorted(data, reverse=share > 0.5)[:half]))
    import numpy

    method = Rule.INCLUSIVE if is_by_halves or share == 0.5 else rule
    return float(numpy.quantile(data, share, method=method.value))  # type: ignore[call-overload]


def five_numbers(data: Sequence[float], rule: Rule = Rule.HINGES) -> tuple[float, ...]:
    """Return the least value, the lower quartile, the median, the upper quartile and the greatest value."""
    lower, upper = (quantile(data, share, rule) for share in (0.25, 0.75))
    return min(data), lower, float(statistics.median(data)), upper, max(data)
