"""The givens of a problem, and how each turns a random number into a value."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cached_property, lru_cache

from examsmith.errors import Place
from examsmith.language import as_decimal, significant
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.text.authored import NO_TEXT, Text
from examsmith.solver.array_text import (
    Digits,
    PrintedArray,
    parse_array,
    parse_entry,
    stored_array,
)
from examsmith.solver.arrays import Array, checked_shape
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind, Kind
from examsmith.solver.tables.table import Row
from examsmith.solver.units import Unit
from examsmith.translation import _

CONVERTED_DIGITS = 3

# A given exactly as the paper prints it: a number in the given's unit, a table's row, the name of a word,
# or the text of an array (see solver/array_text.py).
Printed = Decimal | Row | str


@dataclass(frozen=True)
class Listed:
    """One of these. A fixed value is a list of one."""

    options: tuple[Printed, ...]

    def draw(self, random_number: int, earlier: Values) -> Printed:
        return self.options[random_number % len(self.options)]

    def allows(self, value: Printed) -> bool:
        return value in self.options


@dataclass(frozen=True)
class Range:
    low: Decimal
    step: Decimal
    count: int

    @cached_property
    def _nth(self) -> Callable[[int], Decimal]:
        """The value at an index. It is cached, so that each number of a class is worked out and hashed once."""
        return lru_cache(maxsize=4096)(lambda index: self.low + self.step * index)

    def draw(self, random_number: int, earlier: Values) -> Printed:
        return self._nth(random_number % self.count)

    def allows(self, value: Printed) -> bool:
        return isinstance(value, Decimal) and self.low <= value <= self.low + self.step * (self.count - 1)


@dataclass(frozen=True)
class Derived:
    """The value of `low`, or a multiple of `step` from `low` to `high`. Both are formulas over earlier givens."""

    low: Formula
    high: Formula | None
    step: Decimal | None
    unit: Unit

    def draw(self, random_number: int, earlier: Values) -> Printed:
        if isinstance(self.low.kind, ArrayKind):
            return self._array(earlier)
        low = self._number(self.low, earlier)
        if self.step is None or self.high is None:
            return self._rounded(low)
        first = int((low / self.step).to_integral_value(ROUND_CEILING))
        last = int((self._number(self.high, earlier) / self.step).to_integral_value(ROUND_FLOOR))
        if last < first:
            raise ValueError(_("no multiple of the step lies between `from` and `to`"))
        return (first + random_number % (last - first + 1)) * self.step

    def allows(self, value: Printed) -> bool:
        return True

    def _rounded(self, number: Decimal) -> Decimal:
        if self.step is None:
            return significant(float(number))
        return int((number / self.step).to_integral_value(ROUND_HALF_UP)) * self.step

    def _array(self, earlier: Values) -> str:
        rounded = significant if self.step is None else lambda part: self._rounded(as_decimal(part))
        is_polar = getattr(self.low.tree, "function", "") == "polar"
        return str(PrintedArray.of(self.low.evaluate(earlier) / self.unit.factor, rounded, is_polar=is_polar))

    def _number(self, formula: Formula, earlier: Values) -> Decimal:
        if not math.isfinite(value := formula.evaluate(earlier)):
            raise ValueError(_("the value is too large"))
        return as_decimal(value / self.unit.factor)


@dataclass(frozen=True)
class Converted:
    """A draw in the author's unit, printed in another. It is rounded unless only the decimal mark moves."""

    source: "Source"
    ratio: float

    def draw(self, random_number: int, earlier: Values) -> Printed:
        drawn = self.source.draw(random_number, earlier)
        if isinstance(drawn, Decimal):
            return self._converted(drawn)
        return str(parse_array(str(drawn)).converted(self._converted))

    def _converted(self, drawn: Decimal) -> Decimal:
        if as_decimal(self.ratio).normalize().as_tuple().digits == (1,):
            return as_decimal(float(drawn) * self.ratio)
        return significant(float(drawn) * self.ratio, CONVERTED_DIGITS)

    def allows(self, value: Printed) -> bool:
        return True


@dataclass(frozen=True)
class DrawnArray:
    """An entry's pattern is its text, with ranges in it. A single pattern serves every entry.

    If it `is_distinct`, that pattern has one range, of which no value is drawn twice.
    """

    patterns: tuple[tuple[str | Range, ...], ...]
    sizes: tuple[int | Formula, ...]
    is_distinct: bool = False

    @property
    def is_drawn(self) -> bool:
        return any(isinstance(part, Range) for pattern in self.patterns for part in pattern)

    def draw(self, random_number: int, earlier: Values) -> Printed:
        shape = checked_shape(*(size if isinstance(size, int) else size.evaluate(earlier) for size in self.sizes))
        random = KeyedRandom(str(random_number))
        if self.is_distinct:
            return str(PrintedArray(shape, tuple(self._distinct_entries(math.prod(shape), random))))
        patterns = (self.patterns[index % len(self.patterns)] for index in range(math.prod(shape)))
        entries = (self.entry(pattern, random, str(index)) for index, pattern in enumerate(patterns))
        return str(PrintedArray(shape, tuple(entries)))

    def _distinct_entries(self, count: int, random: KeyedRandom) -> Iterator[Digits]:
        """Yield the start of a shuffle of the range, without listing the range."""
        (values,) = (part for part in self.patterns[0] if isinstance(part, Range))
        if count > values.count:
            raise ValueError(_("its range has fewer than {count} different values", count=count))
        moved: dict[int, int] = {}
        for index in range(count):
            place = index + random.number(str(index)) % (values.count - index)
            yield parse_entry(f"{values.draw(moved.get(place, place), {}):f}")
            moved[place] = moved.get(index, index)

    @staticmethod
    def entry(pattern: tuple[str | Range, ...], random: KeyedRandom | None = None, name: str = "") -> Digits:
        """Draw one entry. Without `random`, each range gives its lowest value."""
        parts = (
            part if isinstance(part, str) else f"{part.draw(random.number(f'{name}/{at}') if random else 0, {}):f}"
            for at, part in enumerate(pattern)
        )
        return parse_entry("".join(parts).replace("+-", "-").replace("--", "+"))

    def allows(self, value: Printed) -> bool:
        return True


Source = Listed | Range | Derived | Converted | DrawnArray


def _written(source: Source) -> object:
    if isinstance(source, Converted):
        return _written(source.source), f"{source.ratio:.12g}"
    return (str(source.low), str(source.high), source.step, source.unit.text) if isinstance(source, Derived) else source


@dataclass(frozen=True)
class Given:
    """`words` has the text of each option, for a given that is a word. A hidden given is left unprinted on purpose."""

    name: str
    kind: Kind = field(compare=False)
    unit: Unit
    source: Source
    symbol: Text = field(default=NO_TEXT, compare=False)
    words: Mapping[str, Text] = field(default_factory=dict, compare=False)
    place: Place = field(default=Place(), compare=False)
    label: Text = field(default=NO_TEXT, compare=False)
    is_hidden: bool = field(default=False, compare=False)
    base: int = 0  # in which it is printed, with at least `base_width` digits; 0 for decimal
    base_width: int = 0

    @property
    def formula(self) -> Formula | None:
        """The formula that fixes it, unless it is drawn."""
        return self.source.low if isinstance(self.source, Derived) and self.source.high is None else None

    def draws_like(self, other: "Given") -> bool:
        """Tell whether both are written alike, in whichever format of problem file."""
        return (self.name, self.unit.text, self.base, _written(self.source)) == (
            other.name,
            other.unit.text,
            other.base,
            _written(other.source),
        )

    def value(self, printed: Printed) -> float | Row | str | Array:
        """Return the value that formulas see, in SI."""
        if isinstance(printed, str) and isinstance(self.kind, ArrayKind):
            return self.kind.typed(stored_array(printed)) * self.unit.factor
        return float(printed) * self.unit.factor if isinstance(printed, Decimal) else printed
