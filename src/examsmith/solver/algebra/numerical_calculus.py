"""Derivatives and integrals in numbers, for a student's own function and where no closed form is known."""

import heapq
import math
import operator
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from examsmith.solver.algebra.landmarks import Function, landmarks, or_nan

_PRECISION = 1e-10
_ENOUGH = 1e-7
_MOST_SPLITS = 600
_NODES = 7
_HALVINGS = 24
_SPLIT = 0.47  # an uneven split keeps the two sides of a pole in the middle from cancelling
_DOUBLINGS = range(-20, 600)
_ALWAYS_SEARCHED = 1e15  # how far from its start an infinite range is sampled, even if nothing shows there
_PROBES_A_SIDE = 27
_NEAREST_PROBE = 1e-12  # as a share of the place itself, whose digits end soon after
_BEYOND_THE_NODES = 0.025  # the share of a piece that lies between its end and the rule's first node
_CLEAR = 1e-6  # a landmark nearer than this share to a piece's end may be that end, found twice
_SETTLED = 0.01
_EXPLAINED = 1e-5  # a probe agrees with the rule's values if it is off by less than this share of them


class _Piece(NamedTuple):
    """A part of an integral. `size` is the integral of the magnitude."""

    negative_error: float
    start: float
    end: float
    value: float
    size: float


def derivative(function: Function, x: float, order: int = 1) -> float:
    """Return the derivative by extrapolated central differences, with the step at which they agree best."""
    best = (math.inf, math.nan)
    last = math.nan
    for halving in range(_HALVINGS):
        step = (abs(x) or 1.0) / 4.1 / 2**halving
        with suppress(ArithmeticError, ValueError):
            coarse, middle, fine = (_difference(function, x, step / share, order) for share in (1, 2, 4))
            estimate = (64 * fine - 20 * middle + coarse) / 45
            if estimate == last:
                return estimate
            change = abs(estimate - last) / max(abs(estimate), abs(last))
            noise = 1e-13 * abs(function(x)) / (step / 4) ** order
            if change <= _PRECISION or abs(estimate - last) <= noise:
                return estimate if abs(estimate) > noise else 0.0
            best = min(best, (change, estimate)) if math.isfinite(change) else best
            last = estimate
    if math.isnan(best[1]):
        raise ValueError("math domain error")
    return best[1]


def _difference(function: Function, x: float, step: float, order: int) -> float:
    terms = ((-1) ** k * math.comb(order, k) * function(x + (order / 2 - k) * step) for k in range(order + 1))
    return math.fsum(terms) / step**order


def integral(function: Function, low: float, high: float, parts: Sequence[Function] = ()) -> float | None:
    """Return the integral by adaptive Gauss-Legendre quadrature, or None if it does not converge.

    `parts` are the inner parts of the function's formula, which tell where it may have a narrow peak.
    """
    if low == high:
        return 0.0
    places, complete = landmarks(parts, low, high)
    found = _integral(function, low, high, places)
    if complete or found is None:
        return found
    # If the landmarks that were listed make a difference, so would the others.
    without = _integral(function, low, high, set())
    return found if without is not None and math.isclose(found, without, rel_tol=_EXPLAINED) else None


def _integral(function: Function, low: float, high: float, places: set[float]) -> float | None:
    integrand = _Integrand(function, low, high, places)
    if math.isfinite(high - low):
        return _refined(integrand, [integrand.piece(low, high)])
    start = next(filter(math.isfinite, (low, high)), 0.0)
    sides = [_towards_infinity(integrand, start, end, is_reversed=end == low) for end in (low, high) if math.isinf(end)]
    pieces = [piece for side in sides for piece in side]
    if not all(sides) or not math.isfinite(sum(piece.size for piece in pieces)):
        return None
    heapq.heapify(pieces)
    total = _refined(integrand, pieces)
    size = sum(piece.size for piece in pieces)
    # Where no sample shows anything, a narrow peak may lie between them.
    return total if size > 0 and all(side[-1].size <= _PRECISION * size for side in sides) else None


class _Probe(NamedTuple):
    """A value of the integrand beside the rule's own. It stands for a stretch as long as its `reach`."""

    place: float
    value: float
    reach: float


class _Integrand:
    """A function with probes that close in on its landmarks and limits from both sides."""

    def __init__(self, function: Function, low: float, high: float, places: set[float]) -> None:
        self._function = function
        self._or_nan = or_nan(function)
        least, most = sorted((low, high))
        limits = list(filter(math.isfinite, (low, high)))
        self._centres = {*limits, *places}
        self.probes: list[_Probe] = []
        for centre, side in product(self._centres, (-1, 1)):
            furthest = most - least if limits[1:] else max(abs(centre - each) for each in (0.0, *limits)) or 1.0
            reaches = (furthest / 4**power for power in range(1, _PROBES_A_SIDE * (1 if limits[1:] else 2)))
            beside = (centre + side * reach for reach in reaches if reach > _NEAREST_PROBE * abs(centre))
            self.probes += self._closing_in(centre, (x for x in beside if least < x < most))
        self.probes.sort()

    def _closing_in(self, centre: float, places: Iterable[float]) -> Iterator[_Probe]:
        """Yield probes ever nearer to a centre. Towards a 0/0 they stop once they agree, as only rounding follows."""
        is_gap = math.isnan(self._or_nan(centre))
        last = math.nan
        for place in places:
            if not math.isnan(value := self._or_nan(place)):
                if is_gap and abs(value - last) < _SETTLED * abs(value):
                    return
                yield _Probe(place, value, abs(place - centre))
            last = value

    def split(self, start: float, end: float) -> float:
        """Return where to split a piece: at a landmark if it has one, which settles a jump at once."""
        middle = start + _SPLIT * (end - start)
        inside = (x for x in self._centres if _CLEAR < (x - start) / (end - start) < 1 - _CLEAR)
        return min(inside, key=lambda x: abs(x - middle), default=middle)

    def piece(self, start: float, end: float) -> _Piece:
        middle = start + _SPLIT * (end - start)
        whole = math.fsum(_shares(self._values(start, end), start, end))
        halves = [(self._values(*ends), *ends) for ends in ((start, middle), (middle, end))]
        shares = [_shares(*half) for half in halves]
        value = math.fsum(shares[0]) + math.fsum(shares[1])
        error = abs(value - whole) + sum(self._unseen(*half) for half in halves)
        return _Piece(-error, start, end, value, sum(sum(map(abs, each)) for each in shares))

    def _values(self, start: float, end: float) -> list[float]:
        half = (end - start) / 2
        return [self._function(start + half * (1 + node)) for node, _weight in _rule()]

    def _unseen(self, values: Sequence[float], start: float, end: float) -> float:
        """Return how much area the rule may miss, judging by the probes and the ends that its values do not explain."""
        least, most = sorted((start, end))
        width = most - least
        if width <= _NEAREST_PROBE * max(abs(start), abs(end)):
            return 0.0
        probes = self.probes[bisect_left(self.probes, (least,)) : bisect_left(self.probes, (most,))]
        probes += (_Probe(x, self._or_nan(x), _BEYOND_THE_NODES * width) for x in {start, end} - self._centres)
        explained = _EXPLAINED * max(map(abs, values))
        area = 0.0
        for place, value, reach in probes:
            miss = abs(value - _interpolated(values, 2 * (place - start) / (end - start) - 1))
            area = max(area, miss * min(reach, width)) if miss > explained else area
        return area


def _towards_infinity(integrand: _Integrand, start: float, end: float, *, is_reversed: bool) -> list[_Piece]:
    """Return pieces that double in length, since the function's scale is unknown. They stop where it has died away."""
    places = [start, *(start + math.copysign(2.0**power, end) for power in _DOUBLINGS)]
    searched = max([_ALWAYS_SEARCHED, *(2 * abs(probe.place - start) for probe in integrand.probes if probe.value)])
    pieces = []
    size = 0.0
    with suppress(OverflowError):
        for near, far in pairwise(dict.fromkeys(places)):
            piece = integrand.piece(far, near) if is_reversed else integrand.piece(near, far)
            if not math.isfinite(piece.size):
                break
            pieces.append(piece)
            size += piece.size
            if abs(far - start) > searched and piece.size <= _PRECISION * size / 100:
                break
    return pieces


def _refined(integrand: _Integrand, pieces: list[_Piece]) -> float | None:
    """Split the piece with the greatest error, which is first in the heap, until their sum is precise."""
    for _split in range(_MOST_SPLITS):
        error = -sum(piece.negative_error for piece in pieces)
        size = sum(piece.size for piece in pieces)
        start = pieces[0].start
        end = pieces[0].end
        if error <= _PRECISION * size or abs(end - start) < 1e-13 * max(abs(start), abs(end)):
            break
        middle = integrand.split(start, end)
        heapq.heapreplace(pieces, integrand.piece(start, middle))
        heapq.heappush(pieces, integrand.piece(middle, end))
    if not error <= _ENOUGH * size < math.inf:
        return None
    total = math.fsum(piece.value for piece in pieces)
    return total if abs(total) > _PRECISION * size else 0.0


def _shares(values: Sequence[float], start: float, end: float) -> list[float]:
    """Return what each of the rule's values adds to the integral."""
    half = (end - start) / 2
    return [weight * half * value for value, (_node, weight) in zip(values, _rule(), strict=True)]


def _interpolated(values: Sequence[float], place: float) -> float:
    """Return the polynomial through the rule's values at a place from -1 to 1, in barycentric form."""
    weights = [weight / (place - node or 1e-100) for node, weight in _barycentric_rule()]
    return sum(map(operator.mul, weights, values)) / sum(weights)


@cache
def _barycentric_rule() -> tuple[tuple[float, float], ...]:
    nodes = [node for node, _weight in _rule()]
    return tuple((node, 1 / math.prod(node - other for other in nodes if other != node)) for node in nodes)


@cache
def _rule() -> tuple[tuple[float, float], ...]:
    from numpy.polynomial.legendre import leggauss

    nodes, weights = leggauss(_NODES)
    return tuple(zip(map(float, nodes), map(float, weights), strict=True))
