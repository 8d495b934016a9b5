"""How far an answer may lie from the key."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from functools import cached_property

from examsmith.errors import InputError
from examsmith.language import as_decimal, format_number, significant
from examsmith.problem_templates.readers.quantities import parse_quantity
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.units import Unit, UnitReader, parse_unit, with_unit
from examsmith.translation import Phrase, _

_NOISE = 1e-12
_PRINTED_DIGITS = 3
_THREE_DIGITS_PERCENT = 0.5  # from 1.005 to 1.01
_DIGITS = re.compile(r"(\d{1,2})\s*(sig|dec)\w*")
_OR = Phrase(" or ")
_SIGNIFICANT = Phrase("{size} significant digits")
_DECIMALS = Phrase("{size} decimals")
_ONE_SIGNIFICANT = Phrase("1 significant digit")
_ONE_DECIMAL = Phrase("1 decimal")
_POINTS = Phrase("±{size} percentage points")
_EXACT = Phrase("exact")


class Measure(Enum):
    PERCENT = auto()
    ABSOLUTE = auto()
    SIGNIFICANT = auto()
    DECIMALS = auto()
    EXACT = auto()


@dataclass(frozen=True)
class Rule:
    """An absolute `size` is in the step's unit. With a `formula`, it has none until `Tolerance.for_draw` works it."""

    measure: Measure
    size: Decimal = Decimal(0)
    formula: Formula | None = None

    @cached_property
    def margin(self) -> Callable[[float], float]:
        """A function from a key to how far an answer may lie from it."""
        size = float(self.size)
        match self.measure:
            case Measure.PERCENT:
                return lambda key: abs(key) * size / 100
            case Measure.SIGNIFICANT:
                return lambda key: 0.5 * 10.0 ** (as_decimal(key).adjusted() - int(size) + 1) if key else 0.0
            case Measure.DECIMALS:
                return lambda key: 0.5 * 10.0 ** -int(size)
        return lambda key: size

    def describe(self, unit: Unit, language: str) -> str:
        if self.measure is Measure.DECIMALS and not self.size:
            return Rule(Measure.ABSOLUTE, Decimal("0.5")).describe(unit, language)
        if self.measure in (Measure.SIGNIFICANT, Measure.DECIMALS) and self.size == 1:
            return (_ONE_DECIMAL if self.measure is Measure.DECIMALS else _ONE_SIGNIFICANT)(language)
        size = format_number(self.size, language)
        if self.measure is Measure.ABSOLUTE and unit.text == "%":
            return _POINTS(language, size=size)
        if self.measure in (Measure.PERCENT, Measure.ABSOLUTE):
            return "±" + with_unit(size, parse_unit("%") if self.measure is Measure.PERCENT else unit, language)
        phrase = {Measure.SIGNIFICANT: _SIGNIFICANT, Measure.DECIMALS: _DECIMALS}.get(self.measure, _EXACT)
        return phrase(language, size=size)


@dataclass(frozen=True)
class Tolerance:
    """Rules of which any may hold. Keys and answers are numbers in the step's unit."""

    rules: tuple[Rule, ...]

    @cached_property
    def margin(self) -> Callable[[float], float]:
        """A function from a key to the widest margin of the rules."""
        margins = [rule.margin for rule in self.rules]
        return margins[0] if len(margins) == 1 else lambda key: max(margin(key) for margin in margins)

    @cached_property
    def is_drawn(self) -> bool:
        """Whether it follows the givens. A variant's own steps have it worked out."""
        return any(rule.formula for rule in self.rules)

    @property
    def admits_three_digits(self) -> bool:
        """Whether every key is still right when it is rounded to three significant digits."""
        return any(
            (rule.measure is Measure.PERCENT and rule.size >= _THREE_DIGITS_PERCENT)
            or (rule.measure is Measure.SIGNIFICANT and rule.size <= 3)
            for rule in self.rules
        )

    def for_draw(self, values: Values, unit: Unit) -> "Tolerance":
        """Return it with each formula's value, as the paper prints it. Raise one of UNDEFINED if there is none."""
        if not self.is_drawn:
            return self
        return Tolerance(tuple(_worked(rule.formula, values, unit) if rule.formula else rule for rule in self.rules))

    def accepts(self, answer: float, key: float) -> bool:
        margin = self.margin(key)
        return abs(answer - key) <= margin + _NOISE * (abs(key) + margin)

    def describe(self, unit: Unit, language: str) -> str:
        return _OR(language).join(rule.describe(unit, language) for rule in self.rules)


def _worked(formula: Formula, values: Values, unit: Unit) -> Rule:
    size = formula.evaluate(values) / unit.factor
    if not 0 < size < math.inf:
        raise ValueError(_("it is not above zero"))
    return Rule(Measure.ABSOLUTE, as_decimal(float(significant(size, _PRINTED_DIGITS))))


DEFAULT_TOLERANCE = Tolerance((Rule(Measure.PERCENT, Decimal(2)),))
EXACT = Tolerance((Rule(Measure.EXACT),))


def read_tolerance(entry: Entry, unit: Unit | None, read_unit: UnitReader = parse_unit) -> Tolerance:
    """Read a tolerance. `unit` is the step's, or None for an exam's default, which cannot be absolute."""
    if not entry.items():
        raise entry.error(_("the list of tolerances is empty"), _("Write one, such as 2%."))
    return Tolerance(tuple(item.parsed(lambda text: _rule(text, unit, read_unit)) for item in entry.items()))


def _rule(text: str, unit: Unit | None, read_unit: UnitReader) -> Rule:
    text = text.removeprefix("±").strip()
    if text == "exact":
        return Rule(Measure.EXACT)
    if (digits := _DIGITS.fullmatch(text)) and (int(digits[1]) or digits[2] == "dec"):
        return Rule(Measure.SIGNIFICANT if digits[2] == "sig" else Measure.DECIMALS, Decimal(digits[1]))
    mend = _("Write a tolerance like 2%, 0.5 mm, 3 sig, 2 dec or exact.")
    try:
        size = parse_quantity(f"{text[1:]}%" if text.startswith("%") else text, read_unit)
    except InputError as error:
        raise InputError(error.cause, mend) from None
    if size.number < 0:
        raise InputError(_("a tolerance cannot be negative"), mend)
    if size.unit.text == "%":
        return Rule(Measure.PERCENT, size.number)
    if unit is None:
        raise InputError(_("an absolute tolerance suits one step, not a whole exam"), _("Write it like 2% or 3 sig."))
    if unit.text not in ("", "%") and size.number and not size.unit.text:
        raise InputError(
            _("the tolerance {text} has no unit", text=text),
            _("Write {text}% or {text} {unit}.", text=text, unit=unit.text),
        )
    # The paper prints the tolerance, so one that is converted is rounded like any other result.
    amount = size.in_unit(unit, is_difference=True)
    return Rule(Measure.ABSOLUTE, amount if amount == size.number else significant(float(amount)))
