"""What the names in a formula stand for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from examsmith.errors import InputError, did_you_mean
from examsmith.solver.algebra.calculus import Calculus
from examsmith.solver.arrays import Array, Value, as_array
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula.tree import Node
from examsmith.solver.methods.registry import Method, shipped_methods
from examsmith.solver.tables.table import Table
from examsmith.solver.units import NO_UNIT, Unit, UnitReader, parse_unit
from examsmith.translation import _


@dataclass(frozen=True)
class OneOf:
    """The kind of a choice: one of these words."""

    words: tuple[str, ...]


# The sizes of an array. A list whose length is drawn has the name of the given that says it.
Shape = tuple[int | str, ...]


@dataclass(frozen=True)
class ArrayKind:
    """The kind of a complex number, a vector, a matrix or data. Only data is worked entry by entry."""

    dimension: Dimension
    shape: Shape = ()
    is_complex: bool = False
    is_data: bool = field(default=False, compare=False)

    def typed(self, value: Value) -> Array:
        """Return the value as an array, with every entry complex if this kind is."""
        return as_array(value).map(complex) if self.is_complex else as_array(value)

    def __str__(self) -> str:
        gaps = {"size": "×".join(map(str, self.shape)), "dimension": self.dimension}
        if not self.shape:
            return _("a complex number ({dimension})", dimension=self.dimension)
        if self.shape[1:]:
            return _("a {size} matrix ({dimension})", **gaps)
        if self.is_data:
            return _("a list of {size} values ({dimension})", **gaps)
        return _("a vector of {size} components ({dimension})", **gaps)


@dataclass(frozen=True)
class VectorFunction:
    """A vector that depends on `variables`. `components` lists the names of their steps, and any zeros."""

    variables: tuple[str, ...]
    components: Node


# An array, a number of some dimension, a row of some table, a word, a truth (bool), or a model's class.
Kind = ArrayKind | Dimension | Table | OneOf | type


def dimension_of(kind: Kind) -> Dimension | None:
    """Return the dimension of a number, or of an array's entries."""
    return kind.dimension if isinstance(kind, ArrayKind) else kind if isinstance(kind, Dimension) else None


def describe(kind: Kind) -> str:
    """Name a kind of value for an error message."""
    if isinstance(kind, Dimension | ArrayKind):
        return str(kind)
    if isinstance(kind, Table):
        return _("a row of {table}", table=kind.name)
    if isinstance(kind, OneOf) or kind is str:
        return _("a word")
    return _("a comparison") if kind is bool else _("a {model}", model=kind.__name__.lower())


class UnknownName(InputError):
    """A formula names a quantity or a function that does not exist."""


def _no_table(name: str) -> Table | None:
    return None


@dataclass(frozen=True)
class Scope:
    """`units` has the unit in which each named number stands, and `vectors` the formula of each named vector.

    `steps` has the names that each step uses, and its formula if it is a plain one.
    `derived` has the names that each given with a `formula` uses.
    `read_unit` and `is_strict` are for files of format 1, which have units of their own and may be ambiguous.
    """

    kinds: Mapping[str, Kind] = field(default_factory=dict)
    find_table: Callable[[str], Table | None] = _no_table
    own_methods: Mapping[str, Method] = field(default_factory=dict)
    units: Mapping[str, Unit] = field(default_factory=dict)
    read_unit: UnitReader = parse_unit
    is_strict: bool = True
    calculus: Calculus = field(default_factory=Calculus)
    vectors: Mapping[str, Node] = field(default_factory=dict)
    steps: Mapping[str, tuple[frozenset[str], Node | None]] = field(default_factory=dict)
    derived: Mapping[str, frozenset[str]] = field(default_factory=dict)
    vector_functions: Mapping[str, VectorFunction] = field(default_factory=dict)

    def adding(self, name: str, kind: Kind, unit: Unit = NO_UNIT, formula: Node | None = None) -> "Scope":
        is_vector = isinstance(kind, ArrayKind) and len(kind.shape) == 1
        vectors = {**self.vectors, name: formula} if formula and is_vector else self.vectors
        return replace(self, kinds={**self.kinds, name: kind}, units={**self.units, name: unit}, vectors=vectors)

    def kind(self, name: str) -> Kind:
        if name not in self.kinds:
            raise UnknownName(_("unknown name '{name}'", name=name), self._advice_for(name))
        return self.kinds[name]

    def _advice_for(self, name: str) -> str:
        if name in ("i", "j"):
            return _("The imaginary unit is written 1j, and a vector [a, b, c].")
        if name in ("inf", "oo", "infinity"):
            return _("Only a limit of an integral can be inf or -inf.")
        advice = f"{did_you_mean(name, self.kinds)} " + _("Only givens and steps written above can be used.")
        if name == "g":
            return _("For gravity, add the given 'g: 9.81 m/s^2'.")
        return f"{advice.strip()} " + _("For a power of e, write exp(x).") if name == "e" else advice.strip()

    def method(self, name: str) -> Method | None:
        return self.own_methods.get(name) or shipped_methods().get(name)
