"""Derivatives and integrals in numbers, for a student's own function and where no closed form is known."""

import heapq
import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import NamedTuple

Function = Callable[[float], float]

_PRECISION = 1e-10
_ENOUGH = 1e-7
_MOST_SPLITS = 400
_NODES = 7
_HALVINGS = 24
_SPLIT = 0.47  # an uneven split keeps the two sides of a pole in the middle from cancelling
_DOUBLINGS = range(-40, 600)
_ALWAYS_SEARCHED = 1e15  # how far from its start an infinite range is sampled, even if nothing shows there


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


def integral(function: Function, low: float, high: float) -> float | None:
    """Return the integral by adaptive Gauss-Legendre quadrature, or None if it does not converge."""
    if low == high:
        return 0.0
    if math.isfinite(high - low):
        return _refined(function, [_piece(function, low, high)])
    start = next(filter(math.isfinite, (low, high)), 0.0)
    sides = [_towards_infinity(function, start, end, is_reversed=end == low) for end in (low, high) if math.isinf(end)]
    pieces = [piece for side in sides for piece in side]
    size = sum(piece.size for piece in pieces)
    # Where no sample shows anything, a narrow peak may lie between them.
    if not 0 < size < math.inf or any(not side or side[-1].size > _PRECISION * size for side in sides):
        return None
    heapq.heapify(pieces)
    return _refined(function, pieces)


def _towards_infinity(function: Function, start: float, end: float, *, is_reversed: bool) -> list[_Piece]:
    """Return pieces that double in length, since the function's scale is unknown. They stop where it has died away."""
    places = [start, *(start + math.copysign(2.0**power, end) for power in _DOUBLINGS)]
    pieces = []
    size = 0.0
    with suppress(OverflowError):
        for near, far in pairwise(dict.fromkeys(places)):
            piece = _piece(function, far, near) if is_reversed else _piece(function, near, far)
            if not math.isfinite(piece.size):
                break
            pieces.append(piece)
            size += piece.size
            if abs(far - start) > _ALWAYS_SEARCHED and piece.size <= _PRECISION * size / 100:
                break
    return pieces


def _refined(function: Function, pieces: list[_Piece]) -> float | None:
    """Split the piece with the greatest error, which is first in the heap, until their sum is precise."""
    for _split in range(_MOST_SPLITS):
        error = -sum(piece.negative_error for piece in pieces)
        size = sum(piece.size for piece in pieces)
        start = pieces[0].start
        end = pieces[0].end
        if error <= _PRECISION * size or abs(end - start) < 1e-13 * max(abs(start), abs(end)):
            break
        middle = start + _SPLIT * (end - start)
        heapq.heapreplace(pieces, _piece(function, start, middle))
        heapq.heappush(pieces, _piece(function, middle, end))
    total = math.fsum(piece.value for piece in pieces)
    if not error <= _ENOUGH * size:
        return None
    return total if abs(total) > _PRECISION * size else 0.0


def _piece(function: Function, start: float, end: float) -> _Piece:
    middle = start + _SPLIT * (end - start)
    whole, _size = _gauss(function, start, end)
    left, left_size = _gauss(function, start, middle)
    right, right_size = _gauss(function, middle, end)
    return _Piece(-abs(left + right - whole), start, end, left + right, left_size + right_size)


def _gauss(function: Function, start: float, end: float) -> tuple[float, float]:
    """Return the integrals of the function and of its magnitude over one piece."""
    half = (end - start) / 2
    shares = [weight * half * function(start + half * (1 + node)) for node, weight in _rule()]
    return math.fsum(shares), sum(map(abs, shares))


@cache
def _rule() -> tuple[tuple[float, float], ...]:
    from numpy.polynomial.legendre import leggauss

    nodes, weights = leggauss(_NODES)
    return tuple(zip(map(float, nodes), map(float, weights), strict=True))
