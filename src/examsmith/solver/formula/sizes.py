"""Sizes that are drawn. They are kept as sums, so that `n + n` fits `2 * n` before anything is drawn."""

from collections import Counter
from collections.abc import Callable, Iterable

from examsmith.solver.formula.tree import Node, Number, Operation, unparse

# A whole number, or the text of what gives it in each draw.
Size = int | str

_CONSTANT = ""


class _Sum(str):
    """The text of a sum. `terms` has the factor of each name in it."""

    terms: dict[str, int]


def size_sum(multiples: Iterable[tuple[int, Size]]) -> Size:
    """Return the sum of the sizes, each times its factor. Equal sums have the same text."""
    added: Counter[str] = Counter()
    for factor, size in multiples:
        own = {_CONSTANT: size} if isinstance(size, int) else getattr(size, "terms", {size: 1})
        added.update({name: factor * count for name, count in own.items()})
    names = sorted(name for name in added if name and added[name])
    if not names:
        return added[_CONSTANT]
    parts = [name if added[name] == 1 else f"{added[name]}*{name}" for name in names]
    text = _Sum(" + ".join([*parts, str(added[_CONSTANT])] if added[_CONSTANT] else parts).replace("+ -", "- "))
    text.terms = dict(added)
    return text


def size_written(node: Node, length_counted: Callable[[Node], Size | None]) -> Size:
    """Return the size that a formula gives. `length_counted` knows that of a part such as `count(x)`."""
    sizes = [size_written(each, length_counted) for each in node.operands] if isinstance(node, Operation) else []
    match node, sizes:
        case Number(number, unit), _ if not (number % 1 or unit.text):
            return int(number)
        case Operation("+" | "-" as sign), [left, right]:
            return size_sum([(1, left), (1 if sign == "+" else -1, right)])
        case Operation("-"), [only]:
            return size_sum([(-1, only)])
        case Operation("*"), [int(factor), size] | [size, int(factor)]:
            return size_sum([(factor, size)])
        case Operation(), _:
            return f"({unparse(node)})"
    return length_counted(node) or unparse(node)
