"""A numeric answer: labels and working, then a quantity, which may be stated again in another unit or rounded."""

import math
import re
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from operator import itemgetter

from examsmith import limits
from examsmith.answers.conclusions import conclusions
from examsmith.answers.dates import as_date
from examsmith.answers.numerals import FRACTION_DIGITS, Numeral
from examsmith.answers.remarks import without_remarks
from examsmith.answers.results import Blank, Candidate, Quantity, Unreadable, WrongDimension
from examsmith.answers.statements import NO_NUMBER, Box, Statement, read_statement, with_label_unit
from examsmith.answers.text import PASSED_OVER, SEVERAL, offers_alternatives, prepare
from examsmith.answers.typed_units import Conversion, read_unit
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import as_decimal, format_number, significant
from examsmith.solver.unit_table import CURRENCY_SIGNS
from examsmith.solver.units import Unit, with_unit
from examsmith.translation import Phrase

MOST_STATEMENTS = 12
RESTATED_WITHIN = 0.021  # a force restated with g = 10 m/s² is still the same answer

TWO_READINGS = Phrase("“{text}” can be read as {first} or as {second}.")
CONVERTED = Phrase("Converted from {typed}.")
BOUND = Phrase("The answer is a bound; its limit was taken.")
ROUNDED = Phrase("The answer is also given rounded; {value} was taken.")

_NO_CONVERSION = Conversion()
_DOLLARS = ("USD", "CAD", "AUD", "NZD", "MXN")
_LATEX_DOLLARS = re.compile(r"^\$([^$]*\d[^$]*)\$$")
_SIGN_FIRST = re.compile(r"(?<![\d/kM])(?<!\d )([€₺$£]) ?([-−]?\d(?:[\d.,]|[ \u00a0\u202f](?=\d{3}))*(?: million)?)")
_RELATION = re.compile(r"([=≈→:≥≤<>]+|(?<=[\w)])\s?~=?)")
_RATIO_TO_ONE = re.compile(r"(?<=\d) ?: ?1$")
_ENDS_IN_ROOT = WordPattern("@root$")
_ASIDE = re.compile(r"(?<![\^*/√ ]) ?[(\[](?!1 ?/ ?[^\W\d])((?:[^()\[\]]|\^\(-?\d+\))+)[)\]]$")
_AGAIN = WordPattern(r" @restated |; ?|(?<=[^\W\d]), (?=-?\d)|(?<=[^\W\d]) / (?=-?\d)", re.IGNORECASE)
_ARGUMENT = re.compile(r"^([^\W\d]\w*) ?\([^()]*\d[^()]*\)(?= ?=)")  # M(x=2) = ...
_FREE_NUMBER = re.compile(r"(?<![\w^])(?<!\^\()(?<!\d[.,])\d")
_OPERATOR = re.compile(r"[-+*/^√(]|\d ?x ?\d|\d\.\d+[.,]\d|^ ?\d+[^\W\d]\w* ?$")
_VALUE_THEN_LABEL = re.compile(r"\d[\d.,]*(?: ?[^\W\d].*[ (]|-| \()[^\W\d]\w*\)?")
_LIST = WordPattern(r"[;,] |;| @and ")
_NUMBERED_LABEL = WordPattern(r"^((?:[^\W\d]+ ){0,4}(?:[^\W\d]|@numbered_thing)) (\d)(?= ?=)")


def read_quantity(
    text: str, unit: Unit, language: str, *, habit: str | None = None, counting: bool = False
) -> Blank | Unreadable | WrongDimension | Quantity:
    """Read a number for a box in `unit`. `habit` is the student's decimal mark; `counting` says it is a count."""
    if unit.dimension.labels:
        text = with_currency_codes(text, unit)
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    date = as_date(prepared, language)
    if date and not _is_number_and_unit(prepared, unit, language):
        return date
    box = Box(unit, language, counting)
    answer = without_remarks(prepared if unit.text else _RATIO_TO_ONE.sub("", prepared), language)
    if "=" in answer:
        answer = _ARGUMENT.sub(itemgetter(1), answer)
        answer = _NUMBERED_LABEL(language).sub(lambda label: f"{label[1]}_{label[2]}", answer)
    result = _read(answer, box, habit)
    return (_concluded(answer, box, habit) or result) if isinstance(result, Unreadable) else result


def with_currency_codes(text: str, unit: Unit) -> str:
    """Spell `$12.50`, `-€3` and `12,- €` as a number and then a currency's code."""
    if len(text) > limits.ANSWER_LENGTH:
        return text
    dollars = [label for label, _power in unit.dimension.labels if label in _DOLLARS]
    codes = CURRENCY_SIGNS | {"$": dollars[0] if dollars else "USD"}
    text = _LATEX_DOLLARS.sub(r"\1", text.strip()).replace("\\$", "$").replace("US$", "$")
    text = _SIGN_FIRST.sub(r"\2 \1", re.sub(r"(?<=\d)[.,]--?(?!\d)", "", text))
    text = re.sub(r"([kM]?)([€₺$£])", lambda sign: f" {sign[1]}{codes[sign[2]]}", text)
    return re.sub(r"\b([A-Z]{2,3}) \1\b", r"\1", text.replace("/ ", "/")).strip()


def _is_number_and_unit(text: str, unit: Unit, language: str) -> bool:
    """Tell whether a month's name is a unit that fits the box: `5 jul` is five joules in Turkish."""
    found = re.fullmatch(r"\d+ ?([^\W\d]+)", text)
    return found is not None and isinstance(read_unit(found[1], unit, language, uncommon=False), Conversion)


def _read(text: str, box: Box, habit: str | None) -> Unreadable | WrongDimension | Quantity:
    if box.counting and offers_alternatives(text, box.language):
        return Unreadable(SEVERAL(box.language))
    statements = _statements(text, box)
    if not isinstance(statements, list):
        return statements
    if len(statements) == 1:
        return _quantity(statements[0], text, box, habit)
    return _one_answer([_quantity(statement, text, box, habit) for statement in statements], statements, box)


def _concluded(text: str, box: Box, habit: str | None) -> Quantity | None:
    """Return the one value in a text that holds more, with a doubt that says so."""

    def is_other_quantity(line: str) -> bool:
        return isinstance(_statements(line, box), WrongDimension)

    for part in conclusions(text, box.language, counting=box.counting, is_other_quantity=is_other_quantity):
        if isinstance(quantity := _read(part, box, habit), Quantity):
            doubt = PASSED_OVER(box.language, text=text, name=part)
            return replace(quantity, doubt=f"{doubt} {quantity.doubt}".strip())
    return None


def _statements(text: str, box: Box) -> list[Statement] | Unreadable | WrongDimension:
    """List every statement of the answer's value, in the order typed, without labels and working."""
    asides = []
    aside = text.endswith((")", "]")) and _ASIDE.search(text)
    if aside and _ENDS_IN_ROOT(box.language).search(text[: aside.start()]):
        aside = None
    if aside and _FREE_NUMBER.search(aside[1]) and _FREE_NUMBER.search(_RELATION.split(text[: aside.start()])[-1]):
        text, asides = text[: aside.start()], _RELATION.split(aside[1])[::2]
    *earlier, last = _RELATION.split(text)
    if not last.strip():
        return Unreadable(NO_NUMBER(box.language, text=text))
    parts = _AGAIN(box.language).split(last) if " " in last or ";" in last else [last]
    if earlier or asides or parts[1:]:
        return _several_statements(earlier[::2], earlier[1::2], parts, asides, box)
    statement = read_statement(last, box)
    return [statement] if isinstance(statement, Statement) else statement


def _several_statements(
    sides: list[str], relations: list[str], parts: list[str], asides: list[str], box: Box
) -> list[Statement] | Unreadable | WrongDimension:
    """Read the `sides` before each of the `relations`, the `parts` after the last, and what follows in brackets."""
    if len(sides) + len(parts) + len(asides) > MOST_STATEMENTS:
        return Unreadable(SEVERAL(box.language))
    before = _restatements(sides, box)
    after = _restatements(asides, box)
    is_comparison = before and any(set(relation) & set("≥≤<>") for relation in relations[1:] or relations)
    if before is None or after is None or is_comparison:
        return Unreadable(SEVERAL(box.language))
    # `d ≥ 7.6` is how a smallest size is written; a bare `< 100` claims much less.
    is_bound = relations and (relations[-1] in "<>" or (relations[-1] in "≥≤" and not sides[-1].strip()))
    statements = []
    for part in parts:
        statement = read_statement(part, box)
        if not isinstance(statement, Statement):
            return statement if len(parts) == 1 else Unreadable(SEVERAL(box.language))
        if is_bound:
            statement = replace(statement, doubts=(*statement.doubts, BOUND(box.language)))
        statements.append(with_label_unit(statement, sides[0], box) if sides else statement)
    return before + statements + after


def _restatements(sides: list[str], box: Box) -> list[Statement] | None:
    """List the values among labels and working. Return None if something there is none of the three."""
    statements = []
    for side in filter(_FREE_NUMBER.search, sides):
        if offers_alternatives(side, box.language) or _LIST(box.language).search(side):
            return None
        statement = read_statement(side, box)
        if isinstance(statement, Statement) and not statement.doubts and not re.search(r"\d\)? ?/ ?\(?\d", side):
            statements.append(statement)
        elif not _is_working(side.strip().lstrip("-")):
            return None
    return statements


def _is_working(side: str) -> bool:
    """Tell working, such as `4F/A`, from another answer, such as the middle of `σ = 90 N/mm2 τ = 40`."""
    is_another_answer = len(_FREE_NUMBER.findall(side)) == 1 and _VALUE_THEN_LABEL.fullmatch(side)
    opens_an_aside = side.count("(") > side.count(")")  # 120 (F = 135
    return bool(_OPERATOR.search(side)) and not is_another_answer and not opens_an_aside


def _settled(numerals: list[Numeral], habit: str | None, counting: bool) -> list[Numeral]:
    """Of two readings of a mark, keep the one that the student's habit or a whole count allows."""
    numerals = [numeral for numeral in numerals if numeral.mark == habit] or numerals
    if counting:
        return [each for each in numerals if each.value == each.value.to_integral_value()] or numerals
    return numerals


def _quantity(statement: Statement, text: str, box: Box, habit: str | None) -> Quantity:
    numerals = statement.numerals
    if len(numerals) > 1:
        numerals = _settled(numerals, habit, box.counting)
    conversion = statement.conversion or _NO_CONVERSION
    candidates = tuple([_candidate(numeral, conversion, box) for numeral in numerals])
    if conversion.offset_as_temperature:
        shifted = replace(conversion, offset=conversion.offset_as_temperature)
        candidates += tuple(_candidate(numeral, shifted, box) for numeral in numerals)
    notes = conversion.notes
    if conversion.factor != 1 or conversion.offset:
        notes += (CONVERTED(box.language, typed=statement.unit_text),)
    doubts = statement.doubts
    if conversion.doubt:
        doubts += (conversion.doubt,)
    if len(numerals) > 1 and len({numeral.mark for numeral in numerals}) > 1:
        doubts += (TWO_READINGS(box.language, text=text, first=candidates[0].read_as, second=candidates[1].read_as),)
    return Quantity(candidates, statement.conversion is not None, notes, " ".join(doubts))


def _candidate(numeral: Numeral, conversion: Conversion, box: Box) -> Candidate:
    shown = numeral.value
    step = numeral.step
    digits = max(shown.adjusted() - step.adjusted() + 1, 1)
    if conversion.factor != 1 or conversion.offset:
        # Decimal arithmetic keeps 1.1 cm at 11 mm and 273.16 K at 0.01 °C.
        factor = _decimal(conversion.factor)
        value = float(as_decimal(float(shown * factor + _decimal(conversion.offset))))
        shown = significant(value, max(digits, FRACTION_DIGITS - 1))
        step *= factor
    else:
        value = float(shown) + 0.0
        if not shown.same_quantum(step) and len(shown.as_tuple().digits) > digits:  # a fraction or a root
            shown = significant(value, digits)
    other = conversion.factor_in_other_case
    return Candidate(
        value,
        float(step),
        with_unit(format_number(shown, box.language), box.unit, box.language),
        None if other is None else float(as_decimal(float(numeral.value) * other)),
    )


@lru_cache(maxsize=1024, typed=True)
def _decimal(number: float) -> Decimal:
    return Decimal(repr(number))


def _one_answer(quantities: list[Quantity], statements: list[Statement], box: Box) -> Quantity | Unreadable:
    """Merge statements that agree: take the most exact, or for a count the last whole number."""
    if box.counting:
        chosen = max(reversed(quantities), key=lambda quantity: quantity.candidates[0].value.is_integer())
    else:
        chosen = min(quantities, key=lambda quantity: quantity.candidates[0].resolution)
    factors = {(statement.conversion or _NO_CONVERSION).factor for statement in statements}
    agreeing = tuple(
        candidate
        for candidate in chosen.candidates
        if all(
            any(_agree(candidate, other, box.counting, len(factors) > 1) for other in quantity.candidates)
            for quantity in quantities
        )
    )
    if not agreeing:
        return Unreadable(SEVERAL(box.language))
    doubts = [chosen.doubt] if len(agreeing) > 1 else [doubt for each in statements for doubt in each.doubts]
    spread = max(min(abs(other.value - agreeing[0].value) for other in each.candidates) for each in quantities)
    if not box.counting and spread > RESTATED_WITHIN * abs(agreeing[0].value):
        doubts.append(ROUNDED(box.language, value=agreeing[0].read_as))
    return Quantity(agreeing, any(quantity.unit_typed for quantity in quantities), chosen.notes, " ".join(doubts))


def _agree(chosen: Candidate, other: Candidate, counting: bool, converted: bool) -> bool:
    gap = abs(chosen.value - other.value)
    if counting and chosen.value in (math.floor(other.value), math.ceil(other.value)):
        return True
    if converted and gap <= RESTATED_WITHIN * abs(chosen.value):
        return True
    return gap <= max(chosen.resolution, other.resolution) * (0.5 + 1e-9)
