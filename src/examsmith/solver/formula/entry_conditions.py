"""Conditions on each entry of a list of data, as in `count(x > x_max)`. Their value is a list of ones and zeros."""

import statistics
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from examsmith.solver.arrays import Value, as_array, each
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import (
    ARRAY_FUNCTIONS,
    BETWEEN_POINTS,
    Takes,
    array_function,
    holds_arrays,
)
from examsmith.solver.formula.functions import COMPARISONS
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, Number, Operation

_LOGIC: dict[str, Callable[..., Any]] = {"and": min, "or": max, "not": lambda holds: not holds}
# Besides the functions that keep a shape, these can give data.
_GIVING_DATA = ("solve", "cross", "polar", tree.CHOSEN)
_ALWAYS_DATA = ("join", "sequence", "five_numbers")


class EachEntry:
    """The kind of a condition on each entry. It is never the value of a given or a step."""


def on_each_entry(node: Node, scope: Scope, bias: float) -> Callable[..., Value] | None:
    """Return what computes a comparison of data, or an `and`, `or`, `not` or `if` of one. Otherwise return None."""
    match node:
        case Comparison(signs, operands) if _may_be_data(node, scope):
            return partial(_compared, signs, 0.0 if all(_is_printed(side, scope) for side in operands) else bias)
        case Operation(operator) if operator in _LOGIC and _may_be_data(node, scope):
            return partial(each, _LOGIC[operator])
        case Call("if", (condition, yes, no)) if _may_be_data(condition, scope) or is_data_or_number(yes, no, scope):
            return partial(each, lambda holds, yes, no: yes if holds else no)
    return None


def is_data_or_number(yes: Node, no: Node, scope: Scope) -> bool:
    """Tell whether one branch of an `if` is data, and the other a plain number, which then serves every entry."""
    return any(_may_be_data(a, scope) and not holds_arrays(b, scope) for a, b in ((yes, no), (no, yes)))


def _may_be_data(node: Node, scope: Scope) -> bool:
    if isinstance(node, Name):
        return getattr(scope.kinds.get(node.name), "is_data", False)
    name = array_function(node, scope)
    if name in _ALWAYS_DATA:
        return True
    if name in (tree.ENTRY, BETWEEN_POINTS):  # they give a list for a list of places
        return any(_may_be_data(place, scope) for place in tree.children(node)[1 if name == tree.ENTRY else 2 :])
    function = ARRAY_FUNCTIONS.get(name)
    if function and not (function.keeps_shape or function.takes is Takes.NUMBER or name in _GIVING_DATA):
        return False
    return any(_may_be_data(child, scope) for child in tree.children(node))


def _is_printed(node: Node, scope: Scope) -> bool:
    """Tell whether a side of a comparison is a constant or a given, which nobody rounds."""
    return isinstance(node, Number) or (isinstance(node, Name) and node.name not in scope.steps)


def _compared(signs: tuple[str, ...], bias: float, *sides: Value) -> Value:
    links = (_link(sign, bias, *pair) for sign, pair in zip(signs, pairwise(sides), strict=True))
    return each(lambda *holds: all(holds), *links)


def _link(sign: str, bias: float, left: Value, right: Value) -> Value:
    """Compare two sides. The bias is a share of the scatter, as 1% of a diameter would span all its measurements."""
    holds = COMPARISONS[sign]
    if not bias or sign in ("==", "!="):
        return each(holds, left, right)
    scatter = statistics.pstdev(as_array(each(lambda a, b: a - b, left, right)).reals or [0.0])

    def biased(a: float, b: float) -> bool:
        is_tie = COMPARISONS["=="](a, b)  # as with the median, which is one of the entries
        return holds(a if is_tie else a + bias * min(scatter, abs(b)), b)

    return each(biased, left, right)
