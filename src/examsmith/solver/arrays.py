"""The one value that is more than a real number: a complex number, a vector, a list of data or a matrix."""

import cmath
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, starmap
from typing import Any

from examsmith.translation import _

# A part this much smaller than what it was computed from is the computer's rounding.
NOISE = 1e-13
_SINGULAR = 1e12
_NOISE_OF_A_FIT = 1e-10
MOST_ENTRIES = 200
# The components whose products make each component of a cross product.
CROSS_PAIRS = ((1, 2), (2, 0), (0, 1))


@dataclass(frozen=True, slots=True)
class Array:
    """`entries` run row by row. `shape` is () for one complex number, (n,) for a list and (rows, columns)."""

    shape: tuple[int, ...]
    entries: tuple[complex, ...]

    @property
    def rows(self) -> list[tuple[complex, ...]]:
        return in_rows(self.entries, self.shape)

    @property
    def reals(self) -> list[float]:
        return [entry.real for entry in self.entries]

    def map(self, change: Callable[[Any], complex]) -> "Array":
        return Array(self.shape, tuple(map(change, self.entries)))

    def __abs__(self) -> float:
        return math.hypot(*map(abs, self.entries))

    def __mul__(self, factor: float) -> "Array":
        return Array(self.shape, tuple([entry * factor for entry in self.entries]))

    def __truediv__(self, divisor: float) -> "Array":
        return Array(self.shape, tuple([entry / divisor for entry in self.entries]))


Value = Array | float


def in_rows(entries: Sequence[Any], shape: tuple[int, ...]) -> list[tuple[Any, ...]]:
    """Part entries into the rows of a matrix. Anything else is one row."""
    width = shape[-1] if shape else 1
    return [tuple(entries[start : start + width]) for start in range(0, len(entries), width)]


def as_array(value: Value | complex) -> Array:
    return value if isinstance(value, Array) else Array((), (value,))


def value_of(shape: tuple[int, ...], entries: Iterable[complex]) -> Value:
    """Return an array, or a float for one real number. Raise ValueError if an entry is not finite."""
    found: tuple[Any, ...] = tuple(entries)
    if any(issubclass(kind, complex) for kind in set(map(type, found))):
        found = tuple(complex(_without_noise(entry)) for entry in found)
    else:
        found = tuple([float(entry) + 0.0 for entry in found])
    if not all(map(cmath.isfinite, found)):
        raise ValueError(_("it is too large"))
    return Array(shape, found) if shape or isinstance(found[0], complex) else found[0].real


def _without_noise(entry: complex) -> complex:
    if not isinstance(entry, complex):
        return float(entry) + 0.0
    real, imaginary = (0.0 if abs(part) <= NOISE * abs(entry) else float(part) for part in (entry.real, entry.imag))
    return complex(real, imaginary)


def total(terms: Iterable[complex]) -> complex:
    """Add so that terms which cancel give exactly zero."""
    listed = list(terms)
    result = sum(listed)
    return result * 0 if abs(result) < NOISE * max(map(abs, listed), default=0) else result


def each(compute: Callable[..., complex], *values: Value) -> Value:
    """Apply a function entry by entry. A single number goes with every entry."""
    arrays = [as_array(value) for value in values]
    longest = max(arrays, key=lambda array: len(array.shape))
    columns = [array.entries if array.shape else array.entries * len(longest.entries) for array in arrays]
    return value_of(longest.shape, starmap(compute, zip(*columns, strict=True)))


def stacked(*values: Value) -> Value:
    """Return a list of numbers, or a matrix of rows."""
    arrays = [as_array(value) for value in values]
    return value_of((len(arrays), *arrays[0].shape), (entry for array in arrays for entry in array.entries))


def joined(*values: Value) -> Value:
    """Return one list of the entries of lists and of single numbers."""
    entries = [entry for value in values for entry in as_array(value).entries]
    if len(entries) > MOST_ENTRIES:
        raise ValueError(_("a joined list may have {most} entries", most=MOST_ENTRIES))
    return value_of((len(entries),), entries)


def chosen(data: Array, holds: Array) -> Value:
    """Return the entries for which a condition holds. There may be none."""
    entries = [entry for entry, is_kept in zip(data.entries, holds.entries, strict=True) if is_kept]
    return value_of((len(entries),), entries)


def with_entries(value: Value) -> Value:
    """Return the value, or raise ValueError if it is an empty list."""
    if not as_array(value).entries:
        raise ValueError(_("no entry meets the condition"))
    return value


def product(left: Value, right: Value) -> Value:
    """Return the matrix product if a matrix meets a matrix or a vector, and otherwise multiply entry by entry."""
    a = as_array(left)
    b = as_array(right)
    if not (a.shape and b.shape and 2 in (len(a.shape), len(b.shape))):
        return each(operator.mul, a, b)
    sums = (_sum_of_products(row, column) for row in a.rows for column in columns_of(b))
    return value_of((*a.shape[:-1], *b.shape[1:]), sums)


def _sum_of_products(a: Sequence[complex], b: Sequence[complex]) -> complex:
    return total(x * y for x, y in zip(a, b, strict=True))


def columns_of(array: Array) -> list[tuple[complex, ...]]:
    """Return the columns of a matrix. A vector is one column."""
    return list(zip(*array.rows, strict=True)) if array.shape[1:] else [array.entries]


def power(base: complex, exponent: complex) -> complex:
    if isinstance(base, complex) or isinstance(exponent, complex):
        return base**exponent
    return math.pow(base, exponent)


def raised(base: Value, exponent: Value) -> Value:
    """Return a whole power of a matrix, and otherwise raise entry by entry."""
    if not (isinstance(base, Array) and base.shape[1:]):
        return each(power, base, exponent)
    if not (isinstance(exponent, float | int) and exponent == round(exponent)):
        raise ValueError(_("a matrix has only whole powers"))
    factor = base if exponent >= 0 else solved(base)
    result = identity(base.shape[0])
    for bit in f"{abs(round(exponent)):b}":
        result = product(result, result)
        result = product(result, factor) if bit == "1" else result
    return result


def entry_at(array: Array, *indices: Value) -> Value:
    """Return an entry, or a row of a matrix. The first is number 1, and a list of numbers takes several."""
    places = [0]
    for index, size in zip(indices, array.shape, strict=False):
        numbers = as_array(index).reals
        for number in numbers:
            if number != round(number) or not 1 <= number <= size:
                raise ValueError(_("there is no entry number {index}", index=f"{number:g}"))
        places = [place * size + round(number) - 1 for place in places for number in numbers]
    rest = array.shape[len(indices) :]
    width = math.prod(rest)
    taken = [size for index in indices for size in as_array(index).shape]
    shape = checked_shape(*taken, *rest, least=0) if taken else rest
    return value_of(shape, (entry for place in places for entry in array.entries[place * width : (place + 1) * width]))


def checked_shape(*sizes: float, least: int = 1) -> tuple[int, ...]:
    """Return the sizes as whole numbers, or raise ValueError if they are not, or are too large."""
    if not all(size == round(size) >= least for size in sizes) or math.prod(sizes) > MOST_ENTRIES:
        raise ValueError(_("its size must be a whole number from 1 to {most}", most=MOST_ENTRIES))
    return tuple(map(round, sizes))


def sequence(count: float) -> Value:
    """Return 1, 2, ... up to `count`."""
    shape = checked_shape(count)
    return value_of(shape, range(1, shape[0] + 1))


def running_sum(data: Array) -> Value:
    return value_of(data.shape, accumulate(data.entries, lambda so_far, entry: total((so_far, entry))))


def identity(size: float) -> Value:
    count = checked_shape(size, size)[0]
    return diagonal(Array((count,), (1.0,) * count))


def diagonal(array: Array) -> Value:
    """Return the diagonal of a square matrix, or the matrix that has a list as its diagonal."""
    count = array.shape[0]
    if array.shape[1:]:
        return value_of((count,), array.entries[:: count + 1])
    places = range(count)
    entries = (array.entries[row] if row == column else 0.0 for row in places for column in places)
    return value_of(checked_shape(count, count, least=0), entries)


def triangle(matrix: Array, is_kept: Callable[[int, int], bool]) -> Value:
    """Return the matrix with zeros but for the entries whose row and column are kept."""
    places = enumerate(matrix.entries)
    return value_of(matrix.shape, (x if is_kept(*divmod(place, matrix.shape[1])) else x * 0 for place, x in places))


def dot(a: Array, b: Array) -> Value:
    return value_of((), [_sum_of_products(a.entries, b.entries)])


def outer(a: Array, b: Array) -> Value:
    return value_of((*a.shape, *b.shape), (x * y for x in a.entries for y in b.entries))


def cross(a: Value, b: Value) -> Value:
    """Return the cross product. In a plane, a single number stands for a vector along z, also as the result."""
    sizes = {len(as_array(value).entries) for value in (a, b)}
    x, y = (
        (0.0, 0.0, *each) if len(each) == 1 else (*each, 0.0) for each in (as_array(a).entries, as_array(b).entries)
    )
    pairs = CROSS_PAIRS if sizes == {3} else CROSS_PAIRS[2:] if sizes == {2} else CROSS_PAIRS[:2]
    return value_of((len(pairs),) if pairs[1:] else (), (total((x[i] * y[k], -x[k] * y[i])) for i, k in pairs))


def angle(a: Value, b: Array | None = None) -> Value:
    """Return the angle of a complex number, from above −π to π, or the angle between two vectors."""
    if b is None:
        return each(cmath.phase, a)
    cosine = total(map(operator.mul, as_array(a).entries, b.entries)).real / (abs(a) * abs(b))
    return math.acos(max(-1.0, min(1.0, cosine)))


def transpose(matrix: Array) -> Value:
    return value_of(matrix.shape[::-1], (entry for column in columns_of(matrix) for entry in column))


def determinant(matrix: Array) -> Value:
    import numpy

    found = numpy.linalg.det(numpy.array(matrix.rows)).item()
    largest = math.prod(math.hypot(*map(abs, row)) for row in matrix.rows)
    return value_of((), [found if abs(found) > NOISE * largest else found * 0])


def solved(matrix: Array, right: Array | None = None) -> Value:
    """Return the x for which matrix * x = right, or the inverse if there is no right side."""
    import numpy

    rows = numpy.array(matrix.rows)
    if not numpy.linalg.cond(rows) < _SINGULAR:
        raise ValueError(_("the matrix is singular"))
    sides = numpy.eye(len(rows)) if right is None else numpy.array(right.entries).reshape(right.shape)
    return _from_numpy(numpy.linalg.solve(rows, sides))


def eigenvalues(matrix: Array) -> Value:
    """Return the real eigenvalues, the greatest first."""
    import numpy

    found = numpy.linalg.eigvals(numpy.array(matrix.rows))
    if abs(found.imag).max() > 1e-7 * abs(found).max():
        raise ValueError(_("the eigenvalues are not real"))
    return _from_numpy(numpy.sort(found.real)[::-1])


def cholesky(matrix: Array) -> Value:
    """Return the lower triangular L for which L times its transpose is the matrix."""
    import numpy

    rows = numpy.array(matrix.rows)
    is_symmetric = abs(rows - rows.conj().T).max() <= 1e-9 * abs(rows).max()
    if not (is_symmetric and numpy.linalg.eigvalsh(rows)[0] > abs(rows).max() / _SINGULAR):
        raise ValueError(_("the matrix is not symmetric and positive definite"))
    return _from_numpy(numpy.linalg.cholesky(rows))


def least_squares(y: Array, *xs: Array) -> Value:
    """Return the b for which b[1] + b[2] x_1 + b[3] x_2 + ... comes closest to y."""
    import numpy

    columns = numpy.array([[1.0] * len(y.entries), *(x.reals for x in xs)]).T
    sizes = abs(columns).max(axis=0).clip(1e-300)
    found, _squares, rank, _values = numpy.linalg.lstsq(columns / sizes, y.reals, rcond=1 / _SINGULAR)
    if rank <= len(xs):
        raise ValueError(_("the data does not decide the fit: it has too few points, or one x follows from the others"))
    # What is noise shows in the terms. A coefficient is tiny if its x is large.
    return each(operator.truediv, _from_numpy(found, _NOISE_OF_A_FIT), Array(sizes.shape, tuple(sizes.tolist())))


def _from_numpy(found: Any, noise_share: float = NOISE) -> Value:
    entries = found.ravel().tolist()
    noise = noise_share * max(map(abs, entries))
    return value_of(found.shape, (entry if abs(entry) > noise else entry * 0 for entry in entries))
