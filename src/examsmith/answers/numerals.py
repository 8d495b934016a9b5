"""The grammar of a number: grouped digits, a decimal mark, a fraction, a power of ten, degrees and minutes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from examsmith import limits
from examsmith.answers.text import plain
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import decimal_mark

LARGEST_POWER = 150
FRACTION_DIGITS = 6  # a fraction is exact; it is printed and compared as if typed to this many digits

_ONE = Decimal(1)
_WHOLE = r"(?:\d{1,3}(?:[ ']\d{3}(?!\d|/\d))+|\d+|(?=[.,]\d))"
_GROUPED_DECIMALS = r"(?:(?<=[.,]\d{3})(?: \d{3})* \d{1,3}(?![\d^]| ?/))?"  # 0.000 003 2
_DIGITS = rf"{_WHOLE}(?:[.,]\d+)*{_GROUPED_DECIMALS}"
_POWER = r"(?:\( ?[-+]? ?\d+ ?\)|[-+]? ?\d+)(?![.,]?\d)"
_TEN_TO = re.compile(rf"10 ?\^ ?(?P<power>{_POWER})")
_SCIENTIFIC = re.compile(
    rf"(?P<digits>[\d.,' ]*?\d)(?:(?: ?[*xX.] ?| )(?P<open>\()?10 ?\^ ?| ?[*xX] ?10(?=[-+])"
    rf"|[.,*]? ?[eE](?: (?=[-+]))?\^?)(?P<power>{_POWER})(?(open)\))"
)
_SEXAGESIMAL = WordPattern(
    r"(\d+) ?(?:°|@degrees) ?([0-5]?\d(?:[.,]\d+)?) ?(?:'(?!')|@minutes)"
    r"(?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:\"|''|@seconds))?"
)
_MIXED_FRACTION = re.compile(r"(\d+)(?: |-(?=\d+/\d+ ?(?:in|\")))(\d{1,2}) ?/ ?(\d{1,3})(?![.,]?\d)")
_FRACTION = re.compile(rf"\(?(?P<above>{_DIGITS})\)? ?/ ?\(?(?P<below>{_DIGITS})(?:(?<=\d)\))?")
_DECIMAL = re.compile(rf"(?P<digits>{_DIGITS})(?:[.,](?= ?[^\W\d]))?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*")
_WITH_DECIMALS = re.compile(r"(.*)([.,])(\d+|\d{3}(?: \d{3})* \d{1,3})")
_PLAIN_DECIMAL = re.compile(r"-?\d+(?:([.,])(?:\d{1,2}|\d{4,}))?")
DIGIT = re.compile(r"\d")
_FREE_NUMBER = re.compile(r"(?<![\w.,^])[.,]?\d")


@dataclass(slots=True)
class Numeral:
    value: Decimal
    step: Decimal  # the size of the last digit typed
    mark: str = ""  # the decimal mark that this reading takes the writer to use

    def scaled(self, factor: Decimal) -> "Numeral":
        return Numeral(self.value * factor, self.step * abs(factor), self.mark)


def scan_number(text: str, language: str, mark: str = "") -> tuple[list[Numeral], str]:
    """Return the readings of the unsigned number that starts the text, the likelier first, and the rest.

    `mark` replaces the language's decimal mark.
    """
    mark = mark or decimal_mark(language)
    decimal = _DECIMAL.match(text)
    end = decimal.end() if decimal else 0
    if DIGIT.search(text, end) and (compound := _scan_compound(text, language, mark)):
        return compound
    return readings_of_digits(decimal["digits"], mark) if decimal else [], text[end:]


def _scan_compound(text: str, language: str, mark: str) -> tuple[list[Numeral], str] | None:
    """Scan a number that is written with several: a power of ten, degrees and minutes, or a fraction."""
    if match := _TEN_TO.match(text):
        return _times_ten([Numeral(_ONE, _ONE)], match["power"]), text[match.end() :]
    if match := _SCIENTIFIC.match(text):
        # Nobody groups thousands before a power of ten, so the decimal reading stands alone.
        return _times_ten(readings_of_digits(match["digits"], mark)[-1:], match["power"]), text[match.end() :]
    if match := _SEXAGESIMAL(language).match(text):
        parts = [_numeral(*part.replace(",", ".").split(".")) for part in match.groups() if part]
        degrees = sum((part.value / 60**place for place, part in enumerate(parts)), Decimal(0))
        return [Numeral(_rounded(degrees), parts[-1].step / 60 ** (len(parts) - 1))], "°" + text[match.end() :]
    if (match := _MIXED_FRACTION.match(text)) and int(match[2]) < int(match[3]):
        return [exact_numeral(Decimal(match[1]) + Decimal(match[2]) / Decimal(match[3]))], text[match.end() :]
    if match := _FRACTION.match(text):
        above, below = readings_of_digits(match["above"], mark), readings_of_digits(match["below"], mark)
        pairs = [(a, b) for a in above for b in below if b.value and (len(above) + len(below) < 4 or a.mark == b.mark)]
        fractions = [exact_numeral(a.value / b.value, a.mark if len(above) > 1 else b.mark) for a, b in pairs]
        return fractions, text[match.end() :]
    return None


def exact_numeral(value: Decimal, mark: str = "") -> Numeral:
    return Numeral(value, Decimal(1).scaleb(value.adjusted() - FRACTION_DIGITS + 1), mark)


def decimal_habit(texts: Iterable[str]) -> str | None:
    """Return the decimal mark that a student's numeric answers show, if they show only one."""
    marks: set[str | None] = set()
    for text in texts:
        if match := _PLAIN_DECIMAL.fullmatch(text):
            marks.add(match[1])
        elif len(text) <= limits.ANSWER_LENGTH and ("." in text or "," in text):
            marks.update(_evident_marks(plain(text)))
    marks -= {None, ""}
    return marks.pop() if len(marks) == 1 else None


def _evident_marks(text: str) -> list[str]:
    """List the marks of the numbers that have one reading, whichever decimal mark is usual."""
    marks = []
    while start := _FREE_NUMBER.search(text):
        number = text[start.start() :]
        with_point, rest = scan_number(number, "en", ".")
        with_comma, _ = scan_number(number, "en", ",")
        if len(with_point) == len(with_comma) == 1:
            marks.append(with_point[0].mark)
        text = rest if len(rest) < len(number) else number[1:]
    return marks


def readings_of_digits(digits: str, usual_mark: str) -> list[Numeral]:
    """List what a run of digits and marks can stand for; nothing, if its groups are not thousands."""
    if digits.isdigit():
        return [_numeral(digits)]
    readings = []
    if (grouped := _THOUSANDS.fullmatch(digits)) and (grouped[1] != usual_mark or len(digits) > 7):
        readings.append(_numeral(digits.replace(grouped[1], ""), mark={".": ",", ",": "."}.get(grouped[1], "")))
    if split := _WITH_DECIMALS.fullmatch(digits):
        whole, mark, fraction = split.groups()
        if mark not in whole and _THOUSANDS.fullmatch(whole):
            whole = whole.replace(whole[-4], "")
        if not whole or whole.isdigit():
            readings.append(_numeral(whole, fraction.replace(" ", ""), mark))
    return readings


def _numeral(whole: str, fraction: str = "", mark: str = "") -> Numeral:
    return Numeral(Decimal(f"{whole}.{fraction}"), _ONE.scaleb(-len(fraction)), mark)


def _times_ten(numerals: list[Numeral], power: str) -> list[Numeral]:
    exponent = int(re.sub(r"[() ]", "", power))
    if abs(exponent) > LARGEST_POWER:
        return []
    return [numeral.scaled(Decimal(1).scaleb(exponent)) for numeral in numerals]


def _rounded(value: Decimal) -> Decimal:
    return Decimal(f"{value:.15g}")
