"""The tree of an author's formula or of an expression that a student typed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import reduce

from examsmith.solver.units import NO_UNIT, Unit


@dataclass(frozen=True)
class Number:
    """A constant. `typed` is how a student wrote it, which shows how far it was rounded."""

    number: Decimal
    unit: Unit = NO_UNIT
    typed: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Word:
    """Quoted text: the name of a row or of an option."""

    text: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Field:
    """`thread.d_2` is a cell of a row; `size_factors.d` is a whole column of a table."""

    name: str
    column: str


@dataclass(frozen=True)
class Operation:
    """`+ - * / ^ and or` with two operands; `-` and `not` with one."""

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Comparison:
    """`a < b <= c` has two signs and three operands."""

    signs: tuple[str, ...]
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    """`keywords` name the last of the operands; only a figure has them."""

    function: str
    operands: tuple["Node", ...]
    keywords: tuple[str, ...] = ()


@dataclass(frozen=True)
class Several:
    """`[F_1, F_2]`: a vector, the rows of a matrix, or an argument of a figure."""

    operands: tuple["Node", ...]


# The calls that `4j` and `F[1]` are. No author can write these names.
IMAGINARY = "·j"
ENTRY = "[]"
# What `x[x > a]` and `count(x > a)` are, once they are told from `x[1]` and `count(x)`.
CHOSEN = "[if]"
COUNTED = "count if"

ZERO, ONE, TWO = (Number(Decimal(whole)) for whole in range(3))

Branch = Operation | Comparison | Call | Several
Node = Number | Pi | Word | Name | Field | Branch


def children(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Branch) else ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def is_zero(node: Node) -> bool:
    """Tell whether the node is a bare 0, or a list of them, which suits every dimension."""
    if isinstance(node, Several):
        return all(map(is_zero, node.operands))
    return isinstance(node, Number) and not node.number and not node.unit.text


def is_condition(node: Node) -> bool:
    """Tell whether the node is a comparison, or an `and`, an `or` or a `not`."""
    return isinstance(node, Comparison) or (isinstance(node, Operation) and node.operator in ("and", "or", "not"))


def is_deeper_than(node: Node, depth: int) -> bool:
    """Tell whether the tree has more levels than `depth`, without recursion."""
    level = [node]
    for _ in range(depth):
        level = [child for parent in level for child in children(parent)]
    return bool(level)


def times(first: Node, *others: Node) -> Node:
    """Return the product, multiplied from the left."""
    return reduce(lambda left, right: Operation("*", (left, right)), others, first)


def names_in(node: Node) -> frozenset[str]:
    return frozenset(part.name for part in walk(node) if isinstance(part, Name | Field))


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    return replace(node, operands=tuple(map(change, node.operands))) if isinstance(node, Branch) else node


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, from the leaves up."""
    return change(with_children(node, lambda child: rewrite(child, change)))


def substitute(node: Node, trees: dict[str, Node]) -> Node:
    """Put trees in place of names. A row's name may stand for another row's name."""

    def change(part: Node) -> Node:
        if isinstance(part, Field) and isinstance(row := trees.get(part.name), Name):
            return Field(row.name, part.column)
        return trees.get(part.name, part) if isinstance(part, Name) else part

    return rewrite(node, change)


_STRENGTH = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
COMPARING = 4
SIGNED = 7
ATOMIC = 9


def strength(node: Node) -> int:
    """Return how tightly a node binds. A weaker operand needs brackets."""
    if isinstance(node, Operation):
        return SIGNED if (node.operator, len(node.operands)) == ("-", 1) else _STRENGTH[node.operator]
    return COMPARING if isinstance(node, Comparison) else ATOMIC


def unparse(node: Node) -> str:
    """Write the tree as text that parses to the same tree."""

    def bracketed(operand: Node, least: int) -> str:
        return unparse(operand) if strength(operand) >= least else f"({unparse(operand)})"

    match node:
        case Number(number, unit):
            # All digits are written, since the E of 1E+3 may be a symbol.
            return f"{number:f}[{unit.text}]" if unit.text else node.typed or f"{number:f}"
        case Pi():
            return "pi"
        case Word(text):
            return f"'{text}'"
        case Name(name):
            return name
        case Field(name, column):
            return f"{name}.{column}"
        case Operation(operator, (only,)):
            return f"{'not ' if operator == 'not' else '-'}{bracketed(only, strength(node))}"
        case Operation("^", operands):
            return "^".join(bracketed(operand, ATOMIC) for operand in operands)
        case Operation(operator, operands):
            sign = operator if operator in "*/" else f" {operator} "
            return bracketed(operands[0], strength(node)) + sign + bracketed(operands[1], strength(node) + 1)
        case Comparison(signs, operands):
            first, *rest = (bracketed(operand, COMPARING + 1) for operand in operands)
            return first + "".join(f" {sign} {text}" for sign, text in zip(signs, rest, strict=True))
        case Call("°", (angle,)):
            return f"{bracketed(angle, ATOMIC)}°"
        case Call(function, (Number(number, unit),)) if function == IMAGINARY:
            return f"{number:f}j[{unit.text}]" if unit.text else f"{number:f}j"
        case Call(function, (array, *indices)) if function in (ENTRY, CHOSEN):
            return f"{bracketed(array, ATOMIC)}[{', '.join(map(unparse, indices))}]"
        case Call("@", (named, *arguments)):
            return f"{unparse(named)}({', '.join(map(unparse, arguments))})"
        case Call("macaulay" | "heaviside" as function, (only,)):
            return f"<{unparse(only)}>{'^0' * (function == 'heaviside')}"
        case Call(function, operands):
            return f"{function}({', '.join(map(unparse, operands))})"
        case Several(operands):
            return f"[{', '.join(map(unparse, operands))}]"
