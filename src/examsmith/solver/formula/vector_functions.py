"""Writes a function whose value is a vector, such as r(t), as the list of its components, which are plain functions."""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce

from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function, holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.components import AXES, Components
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.temperatures import without_kelvin_calls
from examsmith.solver.formula.tree import TWO, ZERO, Call, Name, Node, Operation, Several


class _OfFunctions(Components):
    """Also writes out a magnitude, so that it can be differentiated, printed and asked for."""

    def __init__(self, scope: Scope) -> None:
        names = (tree.names_in(vector.components) for vector in scope.vector_functions.values())
        # An entry of a named vector that is zero in the key need not be zero in a student's own.
        super().__init__(replace(scope, vectors={}), frozenset().union(*names))

    def multiplied_out(self, node: Node) -> Node:
        if array_function(node, self.scope) == "norm" and (parts := components_of(tree.children(node)[0], self.scope)):
            parts = [part for part in parts if part != ZERO]
            if len(parts) == 1:
                return Call("abs", (parts[0],))
            squares = [Operation("^", (part, TWO)) for part in parts]
            return Call("sqrt", (reduce(lambda a, b: Operation("+", (a, b)), squares),)) if parts else node
        return super().multiplied_out(node)


def components_of(node: Node, scope: Scope) -> list[Node]:
    """Return the formula of each component of a real vector in the plane or in space, and nothing for any other."""
    kind = holds_arrays(node, scope) and kind_of(without_kelvin_calls(node), scope)
    if not isinstance(kind, ArrayKind) or kind.is_complex or kind.is_data or kind.shape not in ((2,), (len(AXES),)):
        return []
    return [_OfFunctions(scope).of(node, index) for index in range(int(kind.shape[0]))]


def each_component(parts: list[Node], change: Callable[[Node], Node]) -> Node:
    """Return the vector of the changed components. One that is always zero stays so."""
    return Several(tuple(part if part == ZERO else change(part) for part in parts))


def without_vector_functions(node: Node, scope: Scope) -> Node:
    """Return the components for a vector function's name, and write out a number such as dot(F, v) or v[1].

    It takes one node, whose operands have been through it already.
    """
    if isinstance(node, Name) and node.name in scope.vector_functions:
        return scope.vector_functions[node.name].components
    if scope.vector_functions and array_function(node, scope):
        writer = _OfFunctions(scope)
        if writer.unknowns & tree.names_in(node) and not isinstance(kind_of(node, scope), ArrayKind):
            return writer.multiplied_out(node)
    return node
