"""The one table of functions, for formulas and typed expressions, and arithmetic that is free of float noise."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise

from examsmith.translation import _

NOISE = 1e-11


class DimensionRule(Enum):
    """How the dimension of a function's result follows from its arguments."""

    PURE = auto()  # a pure number from a pure number
    ROOT = auto()  # the dimension to the function's `power`
    SAME = auto()  # the dimension that all arguments share
    ROUNDING = auto()  # the same, and a quantity needs the multiple to round to
    RATIO = auto()  # a pure number from arguments of one dimension


@dataclass(frozen=True)
class Function:
    """A function of SI values. `arguments` is the least and the most that it takes."""

    compute: Callable[..., float]
    rule: DimensionRule = DimensionRule.PURE
    arguments: tuple[int, int] = (1, 1)
    power: float = 1.0
    in_formulas: bool = True
    in_answers: bool = True


def _sin(x: float) -> float:
    return _without_noise(math.sin(x), x)


def _cos(x: float) -> float:
    return _without_noise(math.cos(x), x)


def _without_noise(result: float, argument: float) -> float:
    return 0.0 if abs(result) < 1e-14 * abs(argument) else result


def _noise_in(x: float) -> float:
    """Return how far arithmetic may have moved x. It has not moved a number of 32 bits, such as n / 256."""
    if (math.frexp(x)[0] * 2**32).is_integer():
        return 0.0
    return min(NOISE * abs(x), 0.001 + 1e-14 * abs(x))


def _rounding(to_whole: Callable[[float], float]) -> Function:
    return Function(to_whole, DimensionRule.ROUNDING, arguments=(1, 2), in_answers=False)


FUNCTIONS = {
    "sin": Function(_sin),
    "cos": Function(_cos),
    "tan": Function(lambda x: _sin(x) / _cos(x)),
    "cot": Function(lambda x: _cos(x) / _sin(x)),
    "sec": Function(lambda x: 1 / _cos(x), in_formulas=False),
    "csc": Function(lambda x: 1 / _sin(x), in_formulas=False),
    "°": Function(math.radians, in_formulas=False),  # written after its argument
    "macaulay": Function(lambda x: max(x, 0.0), in_formulas=False),  # written <x - a>
    "heaviside": Function(lambda x: float(x >= 0), in_formulas=False),  # written <x - a>^0
    "asin": Function(math.asin),
    "acos": Function(math.acos),
    "atan": Function(math.atan),
    "atan2": Function(math.atan2, DimensionRule.RATIO, arguments=(2, 2)),
    "sinh": Function(math.sinh),
    "cosh": Function(math.cosh),
    "tanh": Function(math.tanh),
    "exp": Function(math.exp),
    "log": Function(math.log),
    "ln": Function(math.log),
    "log10": Function(math.log10),
    "sqrt": Function(math.sqrt, DimensionRule.ROOT, power=1 / 2),
    "cbrt": Function(math.cbrt, DimensionRule.ROOT, power=1 / 3),
    "abs": Function(abs, DimensionRule.SAME),
    "min": Function(min, DimensionRule.SAME, arguments=(2, 99)),
    "max": Function(max, DimensionRule.SAME, arguments=(2, 99)),
    "hypot": Function(math.hypot, DimensionRule.SAME, arguments=(2, 99), in_answers=False),
    "ceil": _rounding(lambda x: math.ceil(x - _noise_in(x))),
    "floor": _rounding(lambda x: math.floor(x + _noise_in(x))),
    "round": _rounding(lambda x: math.copysign(math.floor(abs(x) + _noise_in(x) + 0.5), x)),
}
_IN_FORMULAS = {name: function.rule for name, function in FUNCTIONS.items() if function.in_formulas}
BUILT_IN = frozenset({*_IN_FORMULAS, "if", "lookup", "interpolate"})
PURE = frozenset(name for name, rule in _IN_FORMULAS.items() if rule is DimensionRule.PURE)
ROOTS = frozenset(name for name, rule in _IN_FORMULAS.items() if rule is DimensionRule.ROOT)
ROUNDING = frozenset(name for name, rule in _IN_FORMULAS.items() if rule is DimensionRule.ROUNDING)


def add(a: float, b: float) -> float:
    """Add so that 0.1 + 0.2 - 0.3 is exactly zero."""
    total = a + b
    return 0.0 if abs(total) < 1e-13 * abs(a) else total


def at_most(a: float, b: float) -> bool:
    return a <= b + NOISE * abs(b)


COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": at_most,
    ">=": lambda a, b: b <= a + NOISE * abs(a),
    "<": lambda a, b: b > a + NOISE * abs(a),
    ">": lambda a, b: a > b + NOISE * abs(b),
    "==": lambda a, b: at_most(a, b) and at_most(b, a),
    "!=": lambda a, b: not (at_most(a, b) and at_most(b, a)),
}


def interpolate(points: Sequence[tuple[float, float]], x: float) -> float:
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if x_0 < x_1 and at_most(x_0, x) and at_most(x, x_1):
            return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
    raise ValueError(_("the value lies outside the table"))
