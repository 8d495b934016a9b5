"""What one word of a typed unit can mean: a symbol, a name, two symbols run together, or a slip of letter case."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from types import MappingProxyType

from examsmith.answers import vocabulary
from examsmith.language import fold
from examsmith.solver.unit_table import FORCE_OF_MASS, RARE, TABLE
from examsmith.solver.units import UNITS, Unit

_FORCES = ("N", "daN", "kN", "MN", "kgf", "kp", "tf", "Mp", "lbf", "kip", "kg", "t", "ton", "lb")
_LENGTHS = ("mm", "cm", "m", "in", "ft")
_RUN_TOGETHER = [(force, length) for force in _FORCES for length in _LENGTHS]
_RUN_TOGETHER += [(length, force) for length in ("m", "cm", "mm") for force in ("N", "kg", "kp", "kgf")]
_RUN_TOGETHER += [(length, force) for length in ("in", "ft") for force in ("lb", "lbf", "kip")]
_RUN_TOGETHER += [
    ("Pa", "s"),
    ("mPa", "s"),
    ("N", "s"),
    ("m", "K"),
    ("kg", "K"),
    ("m", "s"),
    ("mol", "K"),
    ("kmol", "K"),
]


class UnitCorrection(IntEnum):
    """How far a reading departs from what was typed. The reading that departs least is taken."""

    RUN_TOGETHER = 1
    MASS_AS_FORCE = 2
    OUNCE_AS_FLUID = 3
    LETTER_CASE = 4
    RARE_LETTER_CASE = 8


@dataclass(frozen=True)
class Meaning:
    """Units multiplied together. A power typed after the word belongs to the last, as in `Nmm2`."""

    units: tuple[Unit, ...]
    corrections: frozenset[UnitCorrection] = frozenset()


def meanings(word: str, language: str) -> list[Meaning]:
    """List what a word can mean: as a symbol, as a name, in another letter case, and each mass as a force."""
    word = word.replace("μ", "u").replace("\u2126", "Ω")
    found = [*_exact_index().get(word, ()), *_folded_index(language).get(fold(word), ())]
    fluid = [
        Meaning((UNITS["floz"],), meaning.corrections | {UnitCorrection.OUNCE_AS_FLUID})
        for meaning in found
        if meaning.units == (UNITS["oz"],)
    ]
    return found + fluid + [force for meaning in found if (force := _as_force(meaning))]


def _as_force(meaning: Meaning) -> Meaning | None:
    units = tuple(UNITS[FORCE_OF_MASS[unit.text]] if unit.text in FORCE_OF_MASS else unit for unit in meaning.units)
    return None if units == meaning.units else Meaning(units, meaning.corrections | {UnitCorrection.MASS_AS_FORCE})


@cache
def _exact_index() -> Mapping[str, tuple[Meaning, ...]]:
    return _index(_symbols())


@cache
def _folded_index(language: str) -> Mapping[str, tuple[Meaning, ...]]:
    return _index(_names(language), _symbols_in_other_case())


def _index(*sources: Iterator[tuple[str, Meaning]]) -> Mapping[str, tuple[Meaning, ...]]:
    index: dict[str, tuple[Meaning, ...]] = defaultdict(tuple)
    for source in sources:
        for word, meaning in source:
            index[word] += (meaning,)
    return MappingProxyType(dict(index))


def _symbols() -> Iterator[tuple[str, Meaning]]:
    for symbol, unit in UNITS.items():
        yield symbol, Meaning((unit,))
    for first, second in _RUN_TOGETHER:
        yield first + second, Meaning((UNITS[first], UNITS[second]), frozenset({UnitCorrection.RUN_TOGETHER}))


def _symbols_in_other_case() -> Iterator[tuple[str, Meaning]]:
    for symbol, found in _exact_index().items():
        for meaning in found:
            is_rare = len(meaning.units) == 1 and symbol in RARE
            correction = UnitCorrection.RARE_LETTER_CASE if is_rare else UnitCorrection.LETTER_CASE
            yield fold(symbol), Meaning(meaning.units, meaning.corrections | {correction})


def _names(language: str) -> Iterator[tuple[str, Meaning]]:
    """Yield every name in words, with its prefixes and its plural."""
    named = [(entry.symbols.split()[0], entry.names) for entry in TABLE] + vocabulary.unit_names(language)
    prefixes = {"": "", **vocabulary.meanings(language, "prefixes")}
    for symbol, names in named:
        for name in fold(names).split():
            if len(name) <= 2:  # too short to take a prefix or a plural
                yield name, Meaning((UNITS[symbol],))
                continue
            for prefix, sign in prefixes.items():
                if unit := UNITS.get(sign + symbol):
                    yield prefix + name, Meaning((unit,))
                    yield f"{prefix}{name}s", Meaning((unit,))
    for force_name, force in (("newton", "N"), ("kilonewton", "kN")):
        for prefix, sign in prefixes.items():
            for metre in ("metre", "meter", "metres", "meters") if sign in ("", "m") else ():
                yield force_name + prefix + metre, Meaning((UNITS[force], UNITS[sign + "m"]))
