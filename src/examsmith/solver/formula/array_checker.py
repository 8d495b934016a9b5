"""The check of shapes: which complex numbers, vectors, matrices and lists go together, and what they give."""

from collections.abc import Sequence
from dataclasses import replace

from examsmith.errors import InputError
from examsmith.solver.arrays import checked_shape
from examsmith.solver.dimensions import NUMBER, TEMPERATURE, Dimension
from examsmith.solver.formula.array_functions import ARRAY_FUNCTIONS, BETWEEN_POINTS, OF_COMPLEX, Takes
from examsmith.solver.formula.scope import ArrayKind, Kind, Shape
from examsmith.solver.formula.sizes import Size, size_sum
from examsmith.solver.formula.tree import ENTRY, IMAGINARY, Call, Node, Number, Operation, unparse
from examsmith.translation import _


def simplest(kind: ArrayKind) -> ArrayKind | Dimension:
    """Return the kind, or its dimension if it is one real number."""
    return kind if kind.shape or kind.is_complex else kind.dimension


def of_list(node: Node, items: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    """Return the kind of `[a, b, c]`."""
    if not items or len({item.shape for item in items}) > 1 or len(items[0].shape) > 1:
        raise InputError(
            _("'{formula}' is neither a list of numbers nor rows of equal length", formula=unparse(node)),
            _("Write a vector like [a, b, c], and a matrix like [[a, b], [c, d]]."),
        )
    return _joined(items, dimension, (len(items), *items[0].shape))


def of_join(node: Node, parts: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    """Return the kind of `join(a, b)`, which is data whatever it is joined from."""
    if any(part.shape[1:] or part.is_complex for part in parts):
        raise _misfit(node, parts, _("join takes lists and single numbers, all real."))
    size = size_sum((1, part.shape[0] if part.shape else 1) for part in parts)
    return ArrayKind(dimension, (size,), is_data=True)


def of_size(name: str, size: Size) -> ArrayKind:
    """Return the kind of `sequence(n)` or `identity(n)`."""
    shape = (size,) if name == "sequence" else (size, size)
    try:
        checked_shape(*(each for each in shape if isinstance(each, int)))
    except ValueError as error:
        raise InputError(f"{name}({size}): {error}") from None
    return ArrayKind(NUMBER, shape, is_data=name == "sequence")


def of_branches(condition: Node, yes: ArrayKind, no: ArrayKind) -> ArrayKind | None:
    """Return the kind of an `if` whose branches differ in size alone, and otherwise None."""
    if len(yes.shape) != len(no.shape) or replace(yes, shape=no.shape) != no:
        return None
    sizes = (a if a == b else f"if({unparse(condition)}, {a}, {b})" for a, b in zip(yes.shape, no.shape, strict=True))
    return replace(yes, shape=tuple(sizes), is_data=yes.is_data and no.is_data)


def of_entries(node: Node, operands: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    """Return the kind of what meets a condition on each entry: real data of one length, and single numbers."""
    if any(operand.is_complex or (operand.shape and not operand.is_data) for operand in operands):
        raise _misfit(node, operands, _("Only real `data` is compared entry by entry. join(v) makes data of a vector."))
    return _entry_by_entry(node, operands, dimension)


def of_operation(node: Operation, operands: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    left = operands[0]
    right = operands[-1]
    sign = node.operator
    is_data = left.is_data or right.is_data
    if sign in "+-":
        is_shifted = dimension == TEMPERATURE or any(isinstance(n, Number) and not n.number for n in node.operands)
        if left.shape != right.shape and not (is_data or is_shifted):
            mend = _("Write a vector like [a, b, c], and a matrix like [[a, b], [c, d]].")
            raise _misfit(node, operands, _drawn_size_advice(operands) or mend)
    elif sign == "*" and left.shape and right.shape and 2 in (len(left.shape), len(right.shape)):
        if left.shape[-1] != right.shape[0]:
            raise _misfit(node, operands)
        return _joined(operands, dimension, (*left.shape[:-1], *right.shape[1:]))
    elif sign == "^" and left.shape[1:]:
        _require(node.operands[0], left, Takes.SQUARE)
        _require(node.operands[1], replace(right, is_data=False), Takes.NUMBER)
    elif not is_data and ((right.shape and (left.shape or sign != "*")) or (left.shape and sign == "^")):
        raise InputError(
            _("'{formula}' can mean several things for vectors or matrices", formula=unparse(node)),
            _("Write dot(a, b), cross(a, b), norm(a), inverse(A) or A * A. Only `data` is worked entry by entry."),
        )
    return _entry_by_entry(node, operands, dimension)


def of_ordinary_function(node: Call, operands: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    """Return the kind of a function such as sqrt, which works on each entry."""
    kind = _entry_by_entry(node, operands, dimension)
    if kind.is_complex and node.function not in OF_COMPLEX:
        raise InputError(
            _("{function} takes no complex number", function=node.function), _("Use re(), im(), abs() or angle().")
        )
    if node.function == "abs" and kind.shape and not (kind.is_data or kind.is_complex):
        raise InputError(
            _("'{formula}' can mean several things for vectors or matrices", formula=unparse(node)),
            _("Write norm(a) for a magnitude, or det(A) for a determinant."),
        )
    return replace(kind, is_complex=False) if node.function == "abs" else kind


def of_array_function(node: Call, name: str, operands: Sequence[ArrayKind]) -> ArrayKind:
    function = ARRAY_FUNCTIONS[name]
    first = operands[0]
    last = operands[-1]
    is_between = name == "angle" and len(operands) == 2
    takes = Takes.REAL_LIST if is_between else function.takes
    if name == "quantile":
        _require(node.operands[0], first, takes)
        _require(node.operands[1], replace(last, is_data=False), Takes.NUMBER)
        return ArrayKind(first.dimension, ())
    if name == BETWEEN_POINTS:
        return _between_points(node, *operands)
    if name == "diagonal":
        _require(node.operands[0], first, Takes.SQUARE if first.shape[1:] else Takes.LIST)
        return replace(first, shape=first.shape[:1] if first.shape[1:] else first.shape * 2, is_data=False)
    if name == ENTRY:
        return _indexed(node, operands)
    if name == "cross":
        return _cross(node, operands)
    for operand, kind in zip(node.operands, operands[:1] if name == "solve" else operands, strict=False):
        _require(operand, kind, takes)
    dimension = first.dimension**function.power * last.dimension**function.second_power
    shape: Shape = first.shape if function.keeps_shape and not is_between else ()
    if name == "outer":
        return _joined(operands, dimension, (*first.shape, *last.shape))
    if takes in (Takes.LIST, Takes.REAL_LIST) and len({operand.shape for operand in operands}) > 1:
        raise _misfit(node, operands)
    if name == "fit":
        return _fit(node, operands)
    if name == "five_numbers":
        return ArrayKind(dimension, (5,), is_data=True)
    if takes is Takes.NUMBER:
        shape = _entry_by_entry(node, operands, dimension).shape
    elif name == "polar":
        shape = _polar(node, operands)
    elif name == "solve":
        if first.shape[:1] != last.shape[:1]:
            raise _misfit(node, operands)
        shape = last.shape
    elif name == "det":
        size = first.shape[0]
        if isinstance(size, str) and dimension != NUMBER:
            raise _misfit(node, operands)
        dimension **= size if isinstance(size, int) else 1
    elif name in ("transpose", "eigenvalues"):
        shape = first.shape[::-1] if name == "transpose" else first.shape[:1]
    kind = _joined(operands, dimension, shape)
    return replace(kind, is_complex=name in (IMAGINARY, "polar") or (kind.is_complex and not function.is_real))


def _require(node: Node, kind: ArrayKind, takes: Takes) -> None:
    is_list = len(kind.shape) == 1
    fits, wanted = {
        Takes.ANY: (True, ""),
        Takes.NUMBER: (simplest(replace(kind, shape=()) if kind.is_data else kind) == NUMBER, str(NUMBER)),
        Takes.LIST: (is_list, _("a vector or a list of data")),
        Takes.REAL_LIST: (is_list and not kind.is_complex, _("a vector or a list of real numbers")),
        Takes.MATRIX: (len(kind.shape) == 2, _("a matrix")),
        Takes.SQUARE: (len(kind.shape) == 2 and len(set(kind.shape)) == 1, _("a square matrix")),
    }[takes]
    if not fits:
        found = simplest(kind)
        raise InputError(
            _("'{formula}' is {found}, where {wanted} is needed", formula=unparse(node), found=found, wanted=wanted),
            _("A given written [1, 2, 3] is one of these numbers. For all of them, write {{vector: [1, 2, 3]}}.")
            if not kind.shape and takes is not Takes.NUMBER
            else "",
        )


def _indexed(node: Call, operands: Sequence[ArrayKind]) -> ArrayKind:
    array, *indices = operands
    single = [replace(index, shape=()) if index.is_data else index for index in indices]
    beyond = (
        isinstance(index, Number) and (index.number < 1 or (isinstance(size, int) and index.number > size))
        for index, size in zip(node.operands[1:], array.shape, strict=False)
    )
    if len(indices) > len(array.shape) or any(simplest(index) != NUMBER for index in single) or any(beyond):
        raise InputError(
            _("there is no entry '{formula}' in {kind}", formula=unparse(node), kind=simplest(array)),
            _("For several entries, write x[join(1, 3)] or x[sequence(3)].")
            if any(index.shape for index in single)
            else _("Entries are counted from 1, as in F[1] or A[2, 1]."),
        )
    shape = (*(size for index in indices for size in index.shape), *array.shape[len(indices) :])
    return _joined(operands, array.dimension, shape)


def _cross(node: Call, operands: Sequence[ArrayKind]) -> ArrayKind:
    """Return the kind of a cross product. Beside a vector in the plane, a number such as ω turns about z."""
    first, last = operands
    dimension = first.dimension * last.dimension
    for rate, vector in ((first, last), (last, first)):
        if vector.shape == (2,) and not (rate.shape or rate.dimension.length or rate.dimension.mass):
            return _joined(operands, dimension, (2,))
    if not last.shape:
        _require(node.operands[1], last, Takes.LIST)
    if first.shape != last.shape or first.shape not in ((2,), (3,)):
        mend = _("Give both vectors three components, as in [0, 0, omega]. In a plane, write cross(omega, [x, y]).")
        raise _misfit(node, operands, mend)
    return _joined(operands, dimension, (3,) if first.shape == (3,) else ())


def _between_points(node: Call, xs: ArrayKind, ys: ArrayKind, at: ArrayKind) -> ArrayKind:
    _require(node.operands[0], xs, Takes.REAL_LIST)
    _require(node.operands[1], ys, Takes.REAL_LIST)
    if xs.shape != ys.shape or at.is_complex or (at.shape and not at.is_data):
        raise _misfit(node, (xs, ys, at))
    return replace(at, dimension=ys.dimension)


def _fit(node: Call, operands: Sequence[ArrayKind]) -> ArrayKind:
    if any(operand.dimension != NUMBER for operand in operands[1:]):
        raise InputError(
            _("the coefficients of '{formula}' would have different units", formula=unparse(node)),
            _("Divide each x by its unit, as in fit(y, t / 1[s], x / 1[mm])."),
        )
    return ArrayKind(operands[0].dimension, (len(operands),))


def _polar(node: Call, operands: Sequence[ArrayKind]) -> Shape:
    angle = node.operands[1]
    if isinstance(angle, Operation) and len(angle.operands) == 1:
        angle = angle.operands[0]
    is_bare = isinstance(angle, Number) and angle.number and not angle.unit.text
    if is_bare or operands[1].dimension != NUMBER or any(operand.is_complex for operand in operands):
        raise InputError(
            _("polar takes a real modulus and an angle with its unit"), _("Write it like polar(V, 30[deg]).")
        )
    return _entry_by_entry(node, operands, NUMBER).shape


def _entry_by_entry(node: Node, operands: Sequence[ArrayKind], dimension: Dimension) -> ArrayKind:
    shapes = {operand.shape for operand in operands if operand.shape}
    if len(shapes) > 1:
        raise _misfit(node, operands)
    return _joined(operands, dimension, next(iter(shapes), ()))


def _joined(operands: Sequence[ArrayKind], dimension: Dimension, shape: Shape) -> ArrayKind:
    is_data = len(shape) == 1 and any(operand.is_data for operand in operands)
    return ArrayKind(dimension, shape, any(operand.is_complex for operand in operands), is_data)


def _misfit(node: Node, operands: Sequence[ArrayKind], mend: str = "") -> InputError:
    kinds = "; ".join(str(simplest(operand)) for operand in operands)
    return InputError(
        _("the sizes in '{formula}' do not fit: {kinds}", formula=unparse(node), kinds=kinds),
        mend or _drawn_size_advice(operands),
    )


def _drawn_size_advice(operands: Sequence[ArrayKind]) -> str:
    """Return the advice for sizes that are written differently, and may yet be equal in every draw."""
    shapes = {operand.shape for operand in operands if operand.shape}
    if len(shapes) < 2 or not any(isinstance(size, str) for shape in shapes for size in shape):
        return ""
    return _(
        "Drawn sizes fit if they are the same sum of the same givens. Write a `size` such as 2 * n or count(x),"
        " and not the name of another given with that value."
    )


def branch_advice(yes: Kind, no: Kind) -> str:
    """Return how to make the branches of an `if` agree, or nothing if they differ only in their units."""
    a, b = (ArrayKind(kind) if isinstance(kind, Dimension) else kind for kind in (yes, no))
    if not (isinstance(a, ArrayKind) and isinstance(b, ArrayKind)):
        return _("Both branches must give the same kind of value.")
    if len(a.shape) != len(b.shape):
        return _("Both branches must give the same kind of value.")
    if a.is_complex != b.is_complex:
        return _("Make both branches complex: multiply the real one by (1 + 0j).")
    return ""
