"""Units as students type them. Of all that the words can mean, the box's dimension picks the reading."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, product

from examsmith.answers import vocabulary
from examsmith.answers.results import WrongDimension
from examsmith.answers.text import unwrapped
from examsmith.answers.unit_words import Meaning, UnitCorrection, meanings
from examsmith.answers.vocabulary import WordPattern
from examsmith.errors import InputError
from examsmith.solver import dimensions as dim
from examsmith.solver.dimensions import Dimension
from examsmith.solver.unit_table import CURRENCIES, RARE, TURN, Level
from examsmith.solver.units import LONGEST_UNIT, UNITS, Unit, parse_unit, uncommon_unit, unit_text
from examsmith.translation import Phrase

MOST_WORDS = 5
MOST_POWERS = 12
MOST_READINGS = 200
UNCOMMON_RANGE = 1e6  # a unit that only Pint knows is believed within this factor of the box's

WRONG = Phrase("The unit {typed} cannot be converted to {box}: it measures something else.")
NO_UNIT_EXPECTED = Phrase("The answer is a pure number, but {typed} is given.")
READ_AS = Phrase("{typed} was read as {unit}.")
IN_RADIANS = Phrase("The box names no unit of angle; radians were taken.")
AS_RMS = Phrase("The answer is stated as an rms value. It was compared with the key as it stands.")
MAY_BE_DIFFERENCE = Phrase("The answer may be a temperature or a difference of temperatures; either was accepted.")

_PHRASES: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"^r ?[/.] ?min$|^r\.p\.m$", "rpm"),
    (r"^r ?/ ?s$", "rev/s"),
    (r"\b(mm|m|in) ?H[2₂]O$", lambda water: water[1].lower() + "H₂O"),
    (r"\b(kilo|mega|giga|mill?i|[csz][ea]nti|mi[ck]ro)[ -](?=newton|pas[ck]al|watt|met[er]{2}|joule|gram)", r"\1"),
    (r"\b(kilo|mega|giga|mill?i|mi[ck]ro|nano|pi[ck]o|[km])[ -](?=ohm|Ω|hertz|hz|volt|amp|farad|henr)", r"\1"),
    (r"^(k|da) (?=[NW]|Pa)|^(?-i:([MG])) (?=Pa)", r"\1\2"),
    (r"^\^?\(?(?-i:o)\)?(?= ?C?$)", "°"),
    (r"^'(?=C$)", "°"),
    (r"(?<=m)[ *'](?=[234]$)", "^"),
    (r"\((\w+)\)(?=\^)", r"\1"),
    (r"(?<=N)[,_](?=[cm]?m$)", "*"),
    (r"\b@per\b", "/"),
    (r"\b(?:US )?(?:fl\.?|fluid)[ _-]?(?:oz\b\.?|ounces?\b)", "floz"),
    (r"\b(kg|kilogram|ton|tonne|pound|lb)s?[- ]?(?:@force|f)\b", lambda mass: _force_symbol(mass[1])),
    (r"(?:°|\b@degree_word) ?(?:c|celsius)\b", "°C"),
    (r"(?:°|\b@degree_word) ?(?:f|fahrenheit)\b", "°F"),
    (r"(?:°|\b@degree_word) ?(?:r|rankine)\b", "°R"),
    (r"\b@square(\w+)", r"\1^2"),
    (r"\b@cubic(\w+)", r"\1^3"),
    (r" ?@squared\b", "^2"),
    (r" ?@cubed\b", "^3"),
    (r"\b(wt|at|vol|mol)\.? ?%|% ?(wt|at|vol|mol)\b", r"\1\2%"),
    (r"√ ?\(?(\w+)\)?|sqrt\((\w+)\)", r" \1\2^0.5"),
    (r"(?<=[Nmfg]) ?x ?(?=[cm]?m)", "*"),
    (r"''", '"'),
    (r"\.? ?/", "/"),
]
_REWRITES = [(WordPattern(pattern, re.IGNORECASE), meaning) for pattern, meaning in _PHRASES]
_FACTOR = re.compile(
    r"(?P<word>°[CFKRcfk]?|[a-z]+H₂O|[Cc]°|(?:wt|at|vol|mol)%|[%‰'\"]|[kM]?[€₺$£]|[^\W\d_]+)"
    r"(?: ?\^ ?\((?P<a>-?\d(?:\.\d)?)\)| ?\^ ?(?P<b>-?\d(?:\.\d)?)|(?P<c>-?[1-9]))?(?!\d) ?[-*.]? ?"
)
_HALVES = re.compile(r"(?<=[mn]) ?(?:\^? ?\(?(-?[135])/2\)?|\^\(?0?[.,]5\)?)(?!\d)")  # MPa·m^(1/2)
_KIND_OF_CURRENT = re.compile(r"(?<=[VA]) ?[_(]?(?i:(?P<rms>rms|eff)|dc|ac)\)?$")
# Electronics leaves out the unit of a component, as in 4.7k and 10u, or writes 4k7.
_COMPONENTS = {UNITS[symbol].dimension: symbol for symbol in ("Ω", "F", "H")}
_PREFIXES_ALONE = frozenset("MKkmuµμnp")
_PREFIX_AS_POINT = re.compile(r"[MKkRuµμnp]\d+")
_ELEMENT = re.compile(r"(?<=%) ?[A-Z][a-z]?$")  # 0.4 wt% C
_COMPOSITIONS = {"wt%": "mass", "at%": "amount", "mol%": "amount", "vol%": "volume"}
_NAMED_NUMBERS = frozenset({"Np", "atoms", "atom"})
# Books mix these with other units, as amu with g/mol, Np with dB and TR with tons. So a misfit goes to review.
_LOOSELY_USED = frozenset({"amu", "TR", *_NAMED_NUMBERS, *_COMPOSITIONS})

Powers = list[tuple[Unit, float]]


@dataclass(frozen=True)
class Conversion:
    """A typed number times `factor`, plus `offset`, is in the box's unit.

    If the box may hold a temperature or a difference, `offset_as_temperature` gives the second reading.
    """

    factor: float = 1.0
    offset: float = 0.0
    notes: tuple[str, ...] = ()
    doubt: str = ""
    factor_in_other_case: float | None = None
    offset_as_temperature: float = 0.0


@dataclass(frozen=True)
class _Word:
    text: str
    power: float
    side: int  # 1 above the line, -1 below it


@dataclass(frozen=True)
class _Reading:
    powers: Powers
    corrections: frozenset[UnitCorrection]
    factor: float
    dimension: Dimension

    @property
    def turns(self) -> float:
        return sum(unit.turns * power for unit, power in self.powers)

    @property
    def angles(self) -> float:
        return sum(unit.angles * power for unit, power in self.powers)

    @property
    def alone(self) -> Unit | None:
        """The unit, if it is a single symbol."""
        return self.powers[0][0] if [power for _unit, power in self.powers] == [1] else None


@lru_cache(maxsize=8192)
def read_unit(text: str, box: Unit, language: str, *, uncommon: bool = True) -> Conversion | WrongDimension | None:
    """Return how to convert from a typed unit, or None if it is no unit. `uncommon` lets Pint be asked."""
    text = re.sub(r"\^\((-?\d)\)", r"^\1", unwrapped(text))
    if text and text in (box.text, unit_text(box, language)):
        return Conversion()
    if box.dimension.current and _PREFIX_AS_POINT.fullmatch(text):
        return None
    kind = _KIND_OF_CURRENT.search(text)
    text = _without_shorthand(text, box)
    box = _as_listed(box)
    conversion = _as_typed(text, box, language, uncommon=uncommon)
    if kind and kind["rms"] and isinstance(conversion, Conversion):  # the key may be a peak value
        return replace(conversion, doubt=AS_RMS(language))
    if not isinstance(conversion, Conversion) and re.search(r"[^\W\d]\.[^\W\d]", text):
        # The stops of an abbreviation, as in `B.G.` or `M.Pa`, are no products.
        joined = _as_typed(re.sub(r"\.(?=\D)", "", text), box, language, uncommon=False)
        return joined if isinstance(joined, Conversion) else conversion
    return conversion


def _without_shorthand(text: str, box: Unit) -> str:
    """Write out what only the box's own field shortens or adds, as in `m^1/2`, `Vrms`, `4.7k` and `wt% C`."""
    if box.dimension.length % 1:
        return _HALVES.sub(lambda power: f"^{int(power[1] or 1) / 2}", text)
    if box.dimension in _COMPONENTS and text in _PREFIXES_ALONE:
        return text + _COMPONENTS[box.dimension]
    if box.dimension.current:
        return _KIND_OF_CURRENT.sub("", text)
    return _ELEMENT.sub("", text) if box.text in _COMPOSITIONS else text


def _as_listed(box: Unit) -> Unit:
    """Return the box's unit as the table has it, which is what a student reads, with what the problem adds to it."""
    try:
        listed = parse_unit(box.text)
    except InputError:
        return box
    if listed.dimension != box.dimension:
        return box
    counting = listed if listed.turns or listed.angles else box
    return replace(listed, turns=counting.turns, angles=counting.angles, level=box.level or listed.level)


def _as_typed(text: str, box: Unit, language: str, *, uncommon: bool) -> Conversion | WrongDimension | None:
    words = _words(text, language)
    if not words:
        return None
    options = [meanings(word.text, language) for word in words]
    if not (box.text or words[1:]) and _is_only_money(options[0]):  # the question may name the currency in words
        return Conversion(doubt=NO_UNIT_EXPECTED(language, typed=text))
    if not (box.dimension.labels or text in CURRENCIES):  # elsewhere, "8 pieces" is a number and a word
        options = [[each for each in listed if not each.units[0].dimension.labels] for listed in options]
    if not all(options):
        return _uncommon(words, box, language) if uncommon and box.dimension != dim.NUMBER else None
    readings = [_reading(chosen, words) for chosen in islice(product(*options), MOST_READINGS)]
    fitting = [fit for reading in readings if (fit := _fitted(reading, box))]
    if not fitting:
        if _LOOSELY_USED & {*box.symbols, *(unit.text for reading in readings for unit, _power in reading.powers)}:
            return None
        if box.text:
            return WrongDimension(WRONG(language, typed=text, box=unit_text(box, language)))
        stray = Unit(text, readings[0].factor, readings[0].dimension)
        return WrongDimension(NO_UNIT_EXPECTED(language, typed=text), stray)
    return _conversion(text, sorted(fitting, key=lambda reading: _rank(reading, box)), box, language)


def _is_only_money(options: list[Meaning]) -> bool:
    return bool(options) and all(meaning.units[0].text in CURRENCIES for meaning in options)


def _force_symbol(mass: str) -> str:
    return {"k": "kgf", "t": "tf"}.get(mass[0].lower(), "lbf")


def _words(text: str, language: str) -> list[_Word]:
    """Split a unit into words with their powers. Return none if the text has not the form of a unit."""
    if len(text) > LONGEST_UNIT:
        return []
    text = vocabulary.reworded(text, language, "unit_phrases", re.IGNORECASE)
    for pattern, meaning in _REWRITES:
        text = pattern(language).sub(meaning, text)
    words = []
    for index, part in enumerate(text.split("/")):
        part = unwrapped(part.strip())
        position = 0
        if index == 0 and part in ("", "1"):
            continue
        while position < len(part) or not part:
            if not (match := _FACTOR.match(part, position)):
                return []
            power = float(match["a"] or match["b"] or match["c"] or 1)
            if power != 1 and not match["word"].isalpha() and len(match["word"]) == 1:  # the 2 of 14°2 is no power
                return []
            words.append(_Word(match["word"].replace("₂", "2"), power, -1 if index else 1))
            position = match.end()
    return words if len(words) <= MOST_WORDS and sum(abs(word.power) for word in words) <= MOST_POWERS else []


def _reading(chosen: tuple[Meaning, ...], words: list[_Word]) -> _Reading:
    powers: Powers = []
    for meaning, word in zip(chosen, words, strict=True):
        powers += [(unit, word.side) for unit in meaning.units[:-1]] + [(meaning.units[-1], word.side * word.power)]
    dimension = dim.NUMBER
    for unit, power in powers:
        dimension *= unit.dimension**power
    corrections = frozenset(correction for meaning in chosen for correction in meaning.corrections)
    return _Reading(powers, corrections, math.prod(unit.factor**power for unit, power in powers), dimension)


def _fitted(reading: _Reading, box: Unit) -> _Reading | None:
    """Return the reading as it is meant in this box, or None if it measures something else."""
    names = {unit.text for unit, _ in reading.powers}
    if box.dimension == dim.FREQUENCY and reading.alone in (UNITS["rev"], UNITS["dev"]):
        # `1500 rev` in a box for a speed leaves out "per minute".
        reading = _Reading([(UNITS["rpm"], 1)], frozenset({UnitCorrection.LETTER_CASE}), 1 / 60, dim.FREQUENCY)
    if reading.dimension != box.dimension:
        return None
    is_rare = UnitCorrection.RARE_LETTER_CASE in reading.corrections
    if is_rare and not (names & box.symbols.keys() & RARE or _is_viscosity(box) or box.dimension.current):
        return None
    if (
        box.dimension == dim.NUMBER
        and box.text
        and bool(reading.turns or reading.angles) != bool(box.turns or box.angles)
    ):
        return None
    if not _counts_the_same(names, box):
        return None
    if reading.alone and {reading.alone.level, box.level} == {Level.ABSOLUTE, Level.GAUGE}:
        return None
    return replace(reading, factor=reading.factor * TURN ** _turns_as_radians(reading, box))


def _counts_the_same(typed: set[str], box: Unit) -> bool:
    """Tell whether typed symbols suit a box where dimensions cannot tell: dB is no ratio, and at% is no wt%."""
    both = {*typed, *box.symbols}
    if ("dB" in typed) != ("dB" in box.symbols) or (both & _NAMED_NUMBERS and both & {"%", *_COMPOSITIONS}):
        return False
    return len({_COMPOSITIONS[symbol] for symbol in both & _COMPOSITIONS.keys()}) < 2


def _turns_as_radians(reading: _Reading, box: Unit) -> float:
    """Return the power of 2π between a typed unit and the box's, where one counts turns and the other angles."""
    if reading.angles:
        return reading.turns - box.turns
    if reading.turns:
        return reading.turns if box.angles or _is_plain_rate(box) else 0
    # `1/min` counts turns. `1/s` does too, except where the box is an angular velocity.
    is_angular = box.dimension == dim.FREQUENCY and box.angles
    return 1 if is_angular and not math.isclose(reading.factor, 1) else 0


def _is_plain_rate(box: Unit) -> bool:
    """Tell whether a box in 1/s leaves open whether it counts turns or radians."""
    return box.dimension == dim.FREQUENCY and box.factor == 1 and not (box.turns or box.angles)


def _is_viscosity(box: Unit) -> bool:
    return box.dimension == dim.STRESS * dim.TIME


def _rank(reading: _Reading, box: Unit) -> tuple[int, float]:
    """Order readings by their corrections, and then by how near they are to the box's unit."""
    corrections = {min(correction, UnitCorrection.LETTER_CASE) for correction in reading.corrections}
    return sum(corrections), abs(math.log(reading.factor / box.factor))


def _conversion(text: str, readings: list[_Reading], box: Unit, language: str) -> Conversion:
    best = readings[0]
    notes: tuple[str, ...] = ()
    if best.corrections - {UnitCorrection.RUN_TOGETHER}:
        spelled = "*".join(f"{unit.text}^{power:g}" for unit, power in best.powers)
        notes = (READ_AS(language, typed=text, unit=unit_text(Unit(spelled, best.factor, best.dimension), language)),)
    other = next((reading for reading in readings if not math.isclose(reading.factor, best.factor)), None)
    return Conversion(
        _ratio(best.factor, box),
        _offset(best, box),
        notes,
        _doubt(best, box, language),
        _ratio(other.factor, box)
        if other and max(other.corrections, default=0) >= UnitCorrection.LETTER_CASE
        else None,
        _offset(best, replace(box, level=Level.ABSOLUTE)) if box.level is None else 0.0,
    )


def _doubt(reading: _Reading, box: Unit, language: str) -> str:
    """Return a doubt if the box does not say how it counts angles, or whether it holds a temperature."""
    if (not box.text and reading.angles and reading.factor != 1) or (_is_plain_rate(box) and reading.turns):
        return IN_RADIANS(language)
    if box.level is None and reading.alone and reading.alone.zero:
        return MAY_BE_DIFFERENCE(language)
    return ""


def _ratio(factor: float, box: Unit) -> float:
    return float(f"{factor / box.factor:.15g}") if not math.isclose(factor, box.factor, rel_tol=1e-12) else 1.0


def _offset(reading: _Reading, box: Unit) -> float:
    """Return the shift between temperature scales, in the box's unit. A difference of temperatures has none."""
    if box.level is not Level.ABSOLUTE or reading.alone is None:
        return 0.0
    return float(f"{(reading.alone.zero - box.zero) / box.factor:.12g}")


def _uncommon(words: list[_Word], box: Unit, language: str) -> Conversion | None:
    """Convert by Pint, but only if the result fits the box: Pint takes even `pcs` for parsecs."""
    chosen = []
    for word in (word.text for word in words):
        if known := meanings(word, language):
            chosen.append(known[0])
        elif word.isascii() and (unit := uncommon_unit(word)) and unit.dimension != dim.NUMBER:
            chosen.append(Meaning((unit,)))
        else:
            return None
    try:
        reading = _reading(tuple(chosen), words)
    except OverflowError:
        return None
    if reading.dimension == box.dimension and 1 / UNCOMMON_RANGE < reading.factor / box.factor < UNCOMMON_RANGE:
        return Conversion(_ratio(reading.factor, box))
    return None
