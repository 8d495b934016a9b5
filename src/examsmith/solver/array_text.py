"""An array as text: `3+4j`, `5∠53.1°`, `[3, 4, 5]` or `[[1, 2], [3, 4]]`. The record stores it so."""

import cmath
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from examsmith.solver.arrays import Array, in_rows, value_of

NUMBER = r"[-+]?(?:\d{1,200}(?:\.\d{1,200})?|\.\d{1,40})(?:[eE][-+]?\d{1,3})?"
_ENTRY = re.compile(rf"({NUMBER})∠({NUMBER})°|({NUMBER}(?=[-+]))?({NUMBER})j|({NUMBER})")


@dataclass(frozen=True, slots=True)
class Digits:
    """An entry as it is printed: a real number, its two parts, or if `is_polar` its modulus and its degrees."""

    first: Decimal
    second: Decimal | None = None
    is_polar: bool = False

    @classmethod
    def of(cls, entry: complex, rounded: Callable[[float], Decimal], *, is_polar: bool = False) -> "Digits":
        if is_polar:
            return cls(rounded(abs(entry)), rounded(math.degrees(cmath.phase(entry))), is_polar=True)
        return cls(rounded(entry.real), rounded(entry.imag) if isinstance(entry, complex) else None)

    @property
    def value(self) -> complex:
        if self.second is None:
            return float(self.first)
        if self.is_polar:
            return cmath.rect(float(self.first), math.radians(self.second))
        return complex(self.first, self.second)

    def __str__(self) -> str:
        if self.second is None:
            return f"{self.first + 0:f}"
        return f"{self.first:f}∠{self.second + 0:f}°" if self.is_polar else f"{self.first + 0:f}{self.second + 0:+f}j"


@dataclass(frozen=True, slots=True)
class PrintedArray:
    shape: tuple[int, ...]
    entries: tuple[Digits, ...]

    @classmethod
    def of(cls, array: Array, rounded: Callable[[float], Decimal], *, is_polar: bool = False) -> "PrintedArray":
        return cls(array.shape, tuple(Digits.of(entry, rounded, is_polar=is_polar) for entry in array.entries))

    @property
    def value(self) -> Array:
        value = value_of(self.shape, (entry.value for entry in self.entries))
        return value if isinstance(value, Array) else Array((), (complex(value),))

    def converted(self, convert: Callable[[Decimal], Decimal]) -> "PrintedArray":
        """Return the array in another unit. Angles stay as they are."""

        def converted(entry: Digits) -> Digits:
            second = entry.second if entry.is_polar or entry.second is None else convert(entry.second)
            return Digits(convert(entry.first), second, entry.is_polar)

        return PrintedArray(self.shape, tuple(map(converted, self.entries)))

    def __str__(self) -> str:
        return bracketed([str(entry) for entry in self.entries], self.shape)


def bracketed(entries: Sequence[str], shape: tuple[int, ...], comma: str = ", ") -> str:
    rows = [f"[{comma.join(row)}]" for row in in_rows(entries, shape)]
    return entries[0] if not shape else f"[{comma.join(rows)}]" if shape[1:] else rows[0]


@lru_cache(maxsize=16384)
def parse_array(text: str) -> PrintedArray:
    """Read what `str` of a PrintedArray gives, or raise ValueError."""
    bare = "".join(text.split())
    rows = [row.split(",") for row in bare.strip("[]").split("],[")]
    depth = len(bare) - len(bare.lstrip("["))
    shape = (len(rows), len(rows[0]))[2 - depth :]
    entries = [entry for row in rows for entry in row]
    if len(entries) != math.prod(shape) or bracketed(entries, shape, ",") != bare:
        raise ValueError(text)
    return PrintedArray(shape, tuple(map(parse_entry, entries)))


@lru_cache(maxsize=16384)  # data under a `where` is drawn very often, from few values
def parse_entry(text: str) -> Digits:
    if not (found := _ENTRY.fullmatch(text)):
        raise ValueError(text)
    modulus, degrees, real, imaginary, alone = found.groups()
    if modulus:
        return Digits(Decimal(modulus), Decimal(degrees), is_polar=True)
    return Digits(Decimal(alone)) if alone else Digits(Decimal(real or 0), Decimal(imaginary))


def stored_array(text: str) -> Array:
    """Undo `stored_text`, or raise ValueError."""
    return parse_array(str(text)).value


def stored_text(array: Array) -> str:
    return str(PrintedArray.of(array, lambda part: Decimal(f"{part + 0.0:.14g}")))
