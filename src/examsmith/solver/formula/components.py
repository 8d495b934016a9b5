"""The components of a formula with vectors, each written out in numbers as it is by hand."""

from decimal import Decimal
from functools import reduce

from examsmith.solver.arrays import CROSS_PAIRS
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function, holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import ENTRY, ONE, ZERO, Call, Name, Node, Number, Operation, Several

AXES = ("x", "y", "z")

_MINUS_ONE = Operation("-", (ONE,))


def entry_of(array: Node, *index: int) -> Node:
    """Return `F[1]` for the index 0."""
    return Call(ENTRY, (array, *(Number(Decimal(place + 1)) for place in index)))


class Components:
    """Writes out the products that hold one of the `unknowns`, and leaves out the terms that are always zero.

    `zeros` collects the entries of given vectors that were taken to be zero.
    """

    def __init__(self, scope: Scope, unknowns: frozenset[str]) -> None:
        self.scope = scope
        self.unknowns = unknowns
        self.zeros: dict[Node, None] = {}
        self._named: dict[tuple[str, tuple[int, ...]], Node] = {}

    def of(self, node: Node, *index: int) -> Node:
        """Return one component, counted from 0. A single number is the same in every component."""
        if not self._shape(node):
            is_zero = isinstance(node, Number) and not (node.number or node.unit.zero)
            return ZERO if is_zero else self.multiplied_out(node)
        match node:
            case Several(items):
                return self.of(items[index[0]], *index[1:])
            case Name(name) if name in self.scope.vectors:
                return self._of_name(name, index)
            case Operation("-", (only,)):
                return _negated(self.of(only, *index))
            case Operation("+" | "-" as sign, (left, right)):
                last = self.of(right, *index)
                return _sum(self.of(left, *index), last if sign == "+" else _negated(last))
            case Operation("*", (left, right)) if (len(self._shape(left)), len(self._shape(right))) == (2, 1):
                return self._dot(left, right, *index)
            case Operation("*", (left, right)) if not (self._shape(left) and self._shape(right)):
                return _product(self.of(left, *index), self.of(right, *index))
            case Operation("/", (left, right)):
                above = self.of(left, *index)
                return ZERO if above == ZERO else Operation("/", (above, self.of(right, *index)))
            case Call("cross", (left, right)) if array_function(node, self.scope):
                return self._cross(left, right, *index)
            case Call("unit_vector", (only,)):
                return self.of(Operation("/", (only, Call("norm", (only,)))), *index)
        return entry_of(node, *index)

    def multiplied_out(self, node: Node) -> Node:
        """Return the formula of one number, with its unknowns taken out of any vectors."""
        if self.unknowns.isdisjoint(tree.names_in(node)):
            return node
        written = node
        match array_function(node, self.scope), tree.children(node):
            case "", operands if holds_arrays(node, self.scope) and not any(map(self._shape, operands)):
                return tree.with_children(node, self.multiplied_out)
            case "dot", (left, right) if isinstance(self._shape(left)[0], int):
                written = self._dot(left, right)
            case "cross", (left, right):
                written = self._cross(left, right, 2)
            case tree.ENTRY, (array, Number(place)) if not place % 1:
                written = self.of(array, int(place) - 1)
        # A bare zero has lost its dimension.
        return node if written == ZERO else written

    def _of_name(self, name: str, index: tuple[int, ...]) -> Node:
        """Return a named vector's entry, or its value if that is always 0, 1 or -1."""
        if (name, index) not in self._named:
            definition = self.scope.vectors[name]
            entry = entry_of(Name(name), *index)
            written = self.of(definition, *index)
            if written == ZERO and tree.names_in(definition) <= {name}:
                self.zeros[entry] = None
            self._named[name, index] = written if written in (ZERO, ONE, _MINUS_ONE) else entry
        return self._named[name, index]

    def _dot(self, left: Node, right: Node, *row: int) -> Node:
        count = int(self._shape(right)[0])
        return reduce(_sum, (_product(self.of(left, *row, k), self.of(right, k)) for k in range(count)))

    def _cross(self, left: Node, right: Node, index: int) -> Node:
        i, k = CROSS_PAIRS[index]
        plus, minus = (_product(self._in_space(left, a), self._in_space(right, b)) for a, b in ((i, k), (k, i)))
        return _sum(plus, _negated(minus))

    def _in_space(self, node: Node, index: int) -> Node:
        """Return one of three components. A vector of two lies in the plane, and a number is normal to it."""
        shape = self._shape(node)
        return self.of(node, index) if shape == (3,) or (index == 2) != bool(shape) else ZERO

    def _shape(self, node: Node) -> tuple[int | str, ...]:
        kind = kind_of(node, self.scope)
        return kind.shape if isinstance(kind, ArrayKind) else ()


def without_zero_terms(node: Node) -> Node:
    """Return a formula without its products with a bare 0, which derivatives leave behind."""

    def shortened(part: Node) -> Node:
        match part:
            case Operation("*", (left, right)) if ZERO in (left, right):
                return ZERO
            case Operation("/" | "^", (left, right)) if left == ZERO != right:
                return ZERO
            case Operation("+" | "-" as sign, (left, right)) if ZERO in (left, right):
                return _sum(left, right if sign == "+" else _negated(right))
        return part

    return tree.rewrite(node, shortened)


def _without_minus(node: Node) -> Node | None:
    return node.operands[0] if isinstance(node, Operation) and node.operator == "-" and not node.operands[1:] else None


def _negated(node: Node) -> Node:
    return ZERO if node == ZERO else _without_minus(node) or Operation("-", (node,))


def _sum(left: Node, right: Node) -> Node:
    if ZERO in (left, right):
        return right if left == ZERO else left
    size = _without_minus(right)
    return Operation("-", (left, size)) if size else Operation("+", (left, right))


def _product(left: Node, right: Node) -> Node:
    if size := _without_minus(left):
        return _negated(_product(size, right))
    if size := _without_minus(right):
        return _negated(_product(left, size))
    if ZERO in (left, right):
        return ZERO
    return right if left == ONE else left if right == ONE else tree.times(left, right)
