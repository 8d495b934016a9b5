"""Finds where an integrand may have a narrow peak or a jump, which evenly spread samples would miss.

Such a place shows in the formula's inner parts, which change slowly: `exp(-(x - a)^2)` peaks where `x - a` is zero.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, islice, pairwise
from typing import NamedTuple

from examsmith.solver.formula import tree
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, Number, Operation

Function = Callable[[float], float]
# Gives the arguments of `lookup` or `interpolate`, each with a key at which it goes on to another row.
TableKeys = Callable[[Call], Iterable[tuple[Node, Node]]]

_GENTLE_POWER = 12
_EVEN_SAMPLES = (23, 101, 409, 1601)
_SAMPLES_A_LANDMARK = 6
_MOST_OF_A_PART = 128
_NARROWINGS = 80
_GOLDEN = (3 - math.sqrt(5)) / 2


def telling_parts(node: Node, variable: Name, table_keys: TableKeys, *, is_inner: bool = False) -> Iterator[Node]:
    """Yield the parts whose zeros and extremes are landmarks. Sums and products of waves and low powers have none."""
    if variable not in tree.walk(node):
        return
    match node:
        case Comparison(_, sides) | Call("min" | "max", sides):
            yield from (Operation("-", pair) for pair in combinations(sides, 2))
        case Call("lookup" | "interpolate"):
            yield from (Operation("-", pair) for pair in table_keys(node) if variable in tree.walk(pair[0]))
        case Operation("*", factors) if is_inner and all(variable in tree.walk(each) for each in factors):
            yield node
        case Name() | Operation("+" | "-", (_, _)) | Call("sin" | "cos" | "tan" | "ln" | "log" | "log10" | "mod"):
            yield from [node] if is_inner else ()
    for index, child in enumerate(tree.children(node)):
        yield from telling_parts(child, variable, table_keys, is_inner=is_inner or _sharpens(node, index))


def _sharpens(node: Node, index: int) -> bool:
    """Tell whether a node can make something narrow out of its slowly changing operand at this index."""
    match node:
        case Operation("+" | "-" | "*") | Call("sin" | "cos"):
            return False
        case Operation("/"):
            return index == 1
        case Operation("^", (_, Number(power))):
            return not (0 <= power <= _GENTLE_POWER and power % 1 == 0)
    return True


class Landmarks(NamedTuple):
    """Zeros and extremes. If they are not `complete`, a part has too many to list."""

    places: set[float]
    complete: bool


def landmarks(parts: Sequence[Function], low: float, high: float) -> Landmarks:
    """Return the landmarks of the parts between two limits, which may be infinite."""
    found = [_of_one_part(or_nan(part), min(low, high), max(low, high)) for part in parts]
    places = {f"{x:.12g}": x for each in found for x in each}
    return Landmarks(set(places.values()), complete=all(len(each) < _MOST_OF_A_PART for each in found))


def _of_one_part(part: Function, low: float, high: float) -> list[float]:
    """Search with ever more samples while the part has so many landmarks that some may lie between them."""
    for count in _EVEN_SAMPLES:
        found = list(islice(_zeros_and_extremes(part, _samples(low, high, count)), _MOST_OF_A_PART))
        if len(found) * _SAMPLES_A_LANDMARK <= count or len(found) == _MOST_OF_A_PART or math.isinf(high - low):
            break
    return found


def or_nan(function: Function) -> Function:
    """Return the function with NaN where it has no finite value."""

    def guarded(x: float) -> float:
        try:
            y = function(x)
        except (ArithmeticError, ValueError, KeyError, TypeError):  # the last is of a part that is a list
            return math.nan
        return y if math.isfinite(y) else math.nan

    return guarded


def _samples(low: float, high: float, count: int) -> list[float]:
    """Return places that crowd towards each finite limit. In a finite range, `count` more are spread over it."""
    if math.isfinite(width := high - low):
        shares = [(index + _GOLDEN * index % 1) / count for index in range(count)]
        places = [low + width * share for share in shares]
        places += (end + side * width / 16.0**power for end, side in ((low, 1), (high, -1)) for power in range(1, 14))
    else:
        start = next(filter(math.isfinite, (low, high)), 0.0)
        places = [start + side * 4.0**power for side in (-1, 1) for power in range(-64, 64)]
    return sorted({x for x in places if low < x < high})


def _zeros_and_extremes(part: Function, samples: Sequence[float]) -> Iterator[float]:
    points = [(x, y) for x in samples if not math.isnan(y := part(x))]
    before = (math.nan, math.nan)
    for (x, y), (next_x, next_y) in pairwise(points):
        if (y < 0) != (next_y < 0):
            yield _lowest(lambda x: abs(part(x)), x, next_x)
        # The margin keeps rounding on a level stretch from counting as an extreme.
        if y + 1e-9 * abs(y) < before[1] and y <= next_y:
            yield _lowest(part, before[0], next_x)
        elif y - 1e-9 * abs(y) > before[1] and y >= next_y:
            yield _lowest(lambda x: -part(x), before[0], next_x)
        before = x, y


def _lowest(function: Function, left: float, right: float) -> float:
    """Return where a function is least between two places, by golden sections."""
    best = left + _GOLDEN * (right - left)
    least = function(best)
    for _narrowing in range(_NARROWINGS):
        trial = best + _GOLDEN * ((left if best - left > right - best else right) - best)
        if trial == best:
            break
        if (value := function(trial)) < least:
            best, trial, least = trial, best, value
        left, right = (trial, right) if trial < best else (left, trial)
    return best
