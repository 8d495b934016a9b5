"""The functions of complex numbers, vectors, matrices and data, and the distributions."""

import cmath
import math
import operator
import statistics
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from itertools import pairwise
from typing import Any

from examsmith.solver import arrays, distributions, quartiles
from examsmith.solver.arrays import Array, Value, each
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import CHOSEN, COUNTED, ENTRY, IMAGINARY, Call, Field, Name, Node, Several
from examsmith.solver.quartiles import Rule
from examsmith.translation import _

_MOST_CHOSEN = 1000  # any binomial coefficient beyond this overflows
_LARGEST_EXACT = 2**53  # from here on, a float skips whole numbers
# What `interpolate` is if it reads two lists, and not a table. No author can write this name.
BETWEEN_POINTS = "interpolate lists"


class Takes(Enum):
    """What the first argument must be."""

    NUMBER = auto()  # a real number without a unit, or data of them
    ANY = auto()
    LIST = auto()  # a vector or data
    REAL_LIST = auto()
    MATRIX = auto()
    SQUARE = auto()


@dataclass(frozen=True)
class ArrayFunction:
    """The result's dimension is the first argument's to `power`, times the second's to `second_power`.

    With `keeps_shape` the result has the first argument's shape, and otherwise it is one number. The checker has the
    exceptions.
    """

    compute: Callable[..., Any]
    takes: Takes
    power: float = 1
    second_power: float = 0
    arguments: tuple[int, int] = (1, 1)
    keeps_shape: bool = False
    is_real: bool = False


def _reals(x: Array) -> list[float]:
    arrays.with_entries(x)
    return x.reals


def _statistic(compute: Callable[[list[float]], float], power: float = 1) -> ArrayFunction:
    return ArrayFunction(lambda x: float(compute(_reals(x))), Takes.REAL_LIST, power)


def _of_numbers(compute: Callable[..., float], count: int = 1) -> ArrayFunction:
    return ArrayFunction(partial(each, compute), Takes.NUMBER, arguments=(count, count))


def _of_two(compute: Callable[..., Any], takes: Takes, power: float, second_power: float) -> ArrayFunction:
    return ArrayFunction(compute, takes, power, second_power, arguments=(2, 2))


def _of_each(compute: Callable[[complex], complex], *, is_real: bool) -> ArrayFunction:
    return ArrayFunction(partial(each, compute), Takes.ANY, keeps_shape=True, is_real=is_real)


def _sum(x: Array) -> Value:
    return arrays.value_of((), [arrays.total(x.entries)])


def _whole(n: float) -> int:
    if n < 0 or not math.isclose(n, round(n)):
        raise ValueError(_("a factorial needs a whole number that is not negative"))
    return round(n)


def _binomial(n: float, k: float) -> float:
    if min(k, n - k) > _MOST_CHOSEN:
        raise ValueError(_("it is too large"))
    return float(math.comb(_whole(n), _whole(k)))


def _remainder(a: float, b: float) -> float:
    """Return a modulo b, which has the sign of b, as Excel's MOD has."""
    if abs(a) >= _LARGEST_EXACT:
        raise ValueError(_("mod needs every digit, but a number has only 15; take the remainder of each factor first"))
    if a % 1 == b % 1 == 0:
        return a % b
    return functions.add(a, -b * functions.FUNCTIONS["floor"].compute(a / b))


def _quantile(x: Array, share: float, rule: Rule | None = None) -> float:
    return quartiles.quantile(_reals(x), share, rule or Rule.INCLUSIVE)


def _five_numbers(x: Array, rule: Rule | None = None) -> Value:
    return arrays.value_of((5,), quartiles.five_numbers(_reals(x), rule or Rule.HINGES))


def _between_points(xs: Array, ys: Array, at: Value) -> Value:
    """Return the value on the straight lines through the points. Their x must rise, or else fall, throughout."""
    points = list(zip(_reals(xs), ys.reals, strict=True))
    if points[0][0] > points[-1][0]:
        points.reverse()
    if any(before[0] >= after[0] for before, after in pairwise(points)):
        raise ValueError(_("to interpolate, the first list must rise or fall throughout"))
    return each(partial(functions.interpolate, points), at)


def _triangle(is_kept: Callable[[int, int], bool]) -> ArrayFunction:
    return ArrayFunction(partial(arrays.triangle, is_kept=is_kept), Takes.MATRIX, keeps_shape=True)


def _line(y: Array, x: Array) -> Any:
    return statistics.linear_regression(x.reals, y.reals)


ARRAY_FUNCTIONS = {
    IMAGINARY: ArrayFunction(partial(each, lambda x: x * 1j), Takes.ANY, keeps_shape=True),
    ENTRY: ArrayFunction(arrays.entry_at, Takes.ANY, arguments=(2, 3)),
    CHOSEN: ArrayFunction(arrays.chosen, Takes.ANY, arguments=(2, 2)),
    COUNTED: ArrayFunction(_sum, Takes.ANY, 0),
    "join": ArrayFunction(arrays.joined, Takes.ANY, arguments=(1, 99)),
    "polar": _of_two(partial(each, cmath.rect), Takes.ANY, 1, 0),
    "re": _of_each(lambda z: z.real, is_real=True),
    "im": _of_each(lambda z: z.imag, is_real=True),
    "conj": _of_each(lambda z: z.conjugate(), is_real=False),
    "angle": ArrayFunction(arrays.angle, Takes.ANY, 0, arguments=(1, 2), keeps_shape=True, is_real=True),
    "norm": ArrayFunction(abs, Takes.ANY, is_real=True),
    "unit_vector": ArrayFunction(lambda v: v / abs(v), Takes.LIST, 0, keeps_shape=True),
    "dot": _of_two(arrays.dot, Takes.LIST, 1, 1),
    "cross": _of_two(arrays.cross, Takes.LIST, 1, 1),
    "transpose": ArrayFunction(arrays.transpose, Takes.MATRIX),
    "outer": _of_two(arrays.outer, Takes.LIST, 1, 1),
    "identity": ArrayFunction(arrays.identity, Takes.ANY, 0),
    "diagonal": ArrayFunction(arrays.diagonal, Takes.ANY),
    "below_diagonal": _triangle(operator.gt),
    "above_diagonal": _triangle(operator.lt),
    "trace": ArrayFunction(lambda matrix: _sum(arrays.as_array(arrays.diagonal(matrix))), Takes.SQUARE),
    "cholesky": ArrayFunction(arrays.cholesky, Takes.SQUARE, 1 / 2, keeps_shape=True),
    "det": ArrayFunction(arrays.determinant, Takes.SQUARE),
    "inverse": ArrayFunction(arrays.solved, Takes.SQUARE, -1, keeps_shape=True),
    "solve": _of_two(arrays.solved, Takes.SQUARE, -1, 1),
    "eigenvalues": ArrayFunction(arrays.eigenvalues, Takes.SQUARE, is_real=True),
    "sum": ArrayFunction(_sum, Takes.LIST),
    "running_sum": ArrayFunction(arrays.running_sum, Takes.LIST, keeps_shape=True),
    "sequence": ArrayFunction(arrays.sequence, Takes.ANY, 0),
    BETWEEN_POINTS: ArrayFunction(_between_points, Takes.REAL_LIST, 0, 1, arguments=(3, 3)),
    "count": ArrayFunction(lambda x: float(len(x.entries)), Takes.LIST, 0, is_real=True),
    "mean": ArrayFunction(lambda x: _sum(x) / len(_reals(x)), Takes.LIST),
    "median": _statistic(statistics.median),
    "quantile": _of_two(_quantile, Takes.REAL_LIST, 1, 0),
    "five_numbers": ArrayFunction(_five_numbers, Takes.REAL_LIST),
    "least": ArrayFunction(lambda x: min(_reals(x)), Takes.REAL_LIST),
    "greatest": ArrayFunction(lambda x: max(_reals(x)), Takes.REAL_LIST),
    "sort": ArrayFunction(lambda x: Array(x.shape, tuple(sorted(x.reals))), Takes.REAL_LIST, keeps_shape=True),
    "stdev_s": _statistic(statistics.stdev),
    "stdev_p": _statistic(statistics.pstdev),
    "var_s": _statistic(statistics.variance, 2),
    "var_p": _statistic(statistics.pvariance, 2),
    "fit_slope": _of_two(lambda y, x: _line(y, x).slope, Takes.REAL_LIST, 1, -1),
    "fit_intercept": _of_two(lambda y, x: _line(y, x).intercept, Takes.REAL_LIST, 1, 0),
    "correlation": _of_two(lambda y, x: statistics.correlation(x.reals, y.reals), Takes.REAL_LIST, 0, 0),
    "fit": ArrayFunction(arrays.least_squares, Takes.REAL_LIST, arguments=(2, 13)),
    "erf": _of_numbers(math.erf),
    "factorial": _of_numbers(lambda n: math.gamma(_whole(n) + 1)),
    "binomial": _of_numbers(_binomial, 2),
    "mod": _of_numbers(_remainder, 2),
    "normal_cdf": _of_numbers(distributions.normal_cdf),
    "normal_quantile": _of_numbers(distributions.normal_quantile),
    "t_cdf": _of_numbers(distributions.t_cdf, 2),
    "t_quantile": _of_numbers(distributions.t_quantile, 2),
    "chi2_cdf": _of_numbers(distributions.chi2_cdf, 2),
    "chi2_quantile": _of_numbers(distributions.chi2_quantile, 2),
    "f_cdf": _of_numbers(distributions.f_cdf, 3),
    "f_quantile": _of_numbers(distributions.f_quantile, 3),
}
# `min` and `max` of one list are these.
OF_ONE_LIST = {"min": "least", "max": "greatest"}
# These get one more argument: the rule that replaces their own, if any.
BY_A_QUARTILE_RULE = frozenset({"quantile", "five_numbers"})
_WITH_A_CONDITION = {ENTRY: CHOSEN, "count": COUNTED, "sum": COUNTED}
# The result lies among the first argument's values, so that of temperatures it is a temperature.
AMONG_THE_VALUES = frozenset(
    {ENTRY, CHOSEN, "mean", "median", "quantile", "five_numbers", "least", "greatest", "sort", "fit_intercept"}
)
# The result is the same from whichever zero the values are counted.
SPREADS = frozenset({"stdev_s", "stdev_p", "var_s", "var_p", "fit_slope", "correlation", "count", COUNTED})
OF_COMPLEX: dict[str, Callable[..., complex]] = {"abs": abs, "exp": cmath.exp, "ln": cmath.log, "sqrt": cmath.sqrt}

OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": partial(each, lambda a, b: arrays.total((a, b))),
    "-": partial(each, lambda a, b=None: -a if b is None else arrays.total((a, -b))),
    "*": arrays.product,
    "/": partial(each, operator.truediv),
    "^": arrays.raised,
}


def array_function(node: Node, scope: Scope) -> str:
    """Return the name of the array function that the node calls, if any. An instructor's own function comes first."""
    if not isinstance(node, Call):
        return ""
    name = OF_ONE_LIST.get(node.function, node.function) if len(node.operands) == 1 else node.function
    if name in _WITH_A_CONDITION and node.operands and tree.is_condition(node.operands[-1]):
        name = _WITH_A_CONDITION[name]
    if name == "interpolate" and not any(isinstance(operand, Field) for operand in node.operands[:2]):
        return BETWEEN_POINTS if scope.is_strict else ""
    return name if name in ARRAY_FUNCTIONS and node.function not in scope.own_methods else ""


def holds_arrays(node: Node, scope: Scope) -> bool:
    """Tell whether a formula has anything in it beyond real numbers and their functions."""
    if isinstance(node, Name):
        return isinstance(scope.kinds.get(node.name), ArrayKind)
    if isinstance(node, Several) or array_function(node, scope):
        return True
    return any(holds_arrays(child, scope) for child in tree.children(node))


def entry_by_entry(name: str) -> Callable[..., Value]:
    """Return one of the ordinary functions, made to work on each entry of an array."""
    of_real = functions.FUNCTIONS[name].compute

    def compute(*entries: Any) -> complex:
        if isinstance(entries[0], complex):
            return OF_COMPLEX[name](*entries)
        if name in functions.ROUNDING and entries[1:]:
            return float(of_real(entries[0] / entries[1]) * entries[1])
        return of_real(*entries)

    return partial(each, compute)
