"""One statement of a quantity: leading words, a sign, a number, a unit and trailing words."""

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from operator import itemgetter

from examsmith.answers import vocabulary
from examsmith.answers.numerals import DIGIT, LARGEST_POWER, Numeral, exact_numeral, scan_number
from examsmith.answers.results import Unreadable, WrongDimension
from examsmith.answers.text import SEVERAL, UNREAD_WORDS, has_words, unwrapped, words_in
from examsmith.answers.typed_units import Conversion, read_unit
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.solver import dimensions as dim
from examsmith.solver.symbols import GREEK
from examsmith.solver.units import Unit
from examsmith.translation import Phrase

MOST_TRAILING_WORDS = 12

NO_NUMBER = Phrase("No number can be read in “{text}”.")
NOT_ONE_NUMBER = Phrase("“{text}” is not one number: it holds several, or an unfinished calculation.")
UNKNOWN_UNIT = Phrase("The unit “{unit}” is not known.")
NEGATIVE_SENSE = Phrase("“{word}” may stand for a minus sign.")
DASH_OR_MINUS = Phrase("The dash was read as a minus sign.")

_NUMBER_START = WordPattern(r"(?<![\w^])[.,]?\d|(?<=[ØΦφR])\d|[π√]|\b(?:pi|@root)\b")
_SIGN = WordPattern(r"(?:(?P<minus>-|\b@minus)|\+)? ?$", re.IGNORECASE)
_PERCENT_FIRST = WordPattern(r"(%|‰|\b@percent_first) ?", re.IGNORECASE)
_SURD = WordPattern(
    r"(?P<times>\d+(?:[.,]\d+)?)? ?\*? ?"
    r"(?:(?P<pi>π|pi\b)|(?:√|@root) ?(?P<open>\()?(?P<root>\d+(?:[.,]\d+)?)(?(open)\)))"
    r"(?: ?/ ?(?P<over>[1-9]\d*))?"
)
_ENDING = WordPattern(r"(?:^|(?<=[\w°%)]))\.?@endings\b", re.IGNORECASE)
_BRACKETED_NUMBER = re.compile(r"^([-+]?) ?\((-?[\d.,]+(?: ?[*x] ?10\^\(?-?\d+\)?)?)\)(?= ?[^\W\d]|$)")
_SIGN_IN_WORDS_AFTER = WordPattern(r"^(\d.*) \(@negative\)$", re.IGNORECASE)
_NAMES_A_UNIT = WordPattern(r"\b@unit_label:? |@in_unit", re.IGNORECASE)
_NOT_IN_A_LEAD = re.compile(r"[^\w\s~Ø.,'()\[\]]|(?<!\w)\d")
_BRACKETED_SIGN = re.compile(r"^\(([-+])\) ?(?=\d)")
_TENSION_OR_COMPRESSION = re.compile(r"(?<=[Na]) ([TC])$")  # not tonnes or degrees
_INCHES = re.compile(r"(?<=\d)''$")
_NO_NUMBER_WORD = WordPattern("@no_number")
# In `90 MPa, not safe` the negation belongs to a verdict, not to the number.
_NEGATIVE_VERDICT = WordPattern(r"[ ,(]+@negative_verdict\)?$", re.IGNORECASE)


@dataclass(slots=True)
class Box:
    """What is known of the place where an answer was typed."""

    unit: Unit
    language: str
    counting: bool


@dataclass(slots=True)
class Statement:
    numerals: list[Numeral]
    unit_text: str = ""
    conversion: Conversion | None = None
    doubts: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Ending:
    """What follows a number: a unit, and a remark in which the `known` words need no review."""

    unit_text: str = ""
    conversion: Conversion | None = None
    remark: str = ""
    known: frozenset[str] = frozenset()


def read_statement(text: str, box: Box) -> Statement | WrongDimension | Unreadable:
    """Read one number with its unit, and the words around them."""
    language = box.language
    text = _reworded(unwrapped(text.strip()), language)
    if has_words(text):
        words = words_in(text)
        if not vocabulary.words(language, "alternatives").isdisjoint(words):
            return Unreadable(SEVERAL(language))
        if not vocabulary.words(language, "negations", "operations").isdisjoint(words):
            return Unreadable(NO_NUMBER(language, text=text))
    if not (start := _NUMBER_START(language).search(text)):
        return Unreadable(NO_NUMBER(language, text=text))
    lead = text[: start.start()]
    numerals, rest = _scan(text[start.start() :], language)
    if not numerals or any(map(_is_out_of_range, numerals)):
        return Unreadable(NO_NUMBER(language, text=text))
    return _after_lead(lead, numerals, rest, text, box) if lead else _with_ending(numerals, rest, text, box)


def _is_out_of_range(numeral: Numeral) -> bool:
    return abs(numeral.value.adjusted()) > LARGEST_POWER


def _after_lead(
    lead: str, numerals: list[Numeral], rest: str, text: str, box: Box
) -> Statement | WrongDimension | Unreadable:
    """Read a number before which something stands: a per cent sign, its own sign, or words."""
    if percent := _PERCENT_FIRST(box.language).search(lead):
        lead, rest = lead[: percent.start()] + lead[percent.end() :], f"{percent[1]} {rest}"
    if sign := _SIGN(box.language).search(lead):
        lead = lead[: sign.start()]
        if sign["minus"]:
            numerals = [numeral.scaled(Decimal(-1)) for numeral in numerals]
    # `F - 12` is a dash as likely as a minus, and `2F 12` is no label.
    detached_minus = sign and sign[0] == "- " and words_in(lead)
    if detached_minus or _NOT_IN_A_LEAD.search(lead):
        return Unreadable(NOT_ONE_NUMBER(box.language, text=text))
    statement = _with_ending(numerals, rest, text, box)
    if not (lead and isinstance(statement, Statement)):
        return statement
    if sign and sign[0] == "-" and re.fullmatch("[a-h]", lead):
        statement = replace(statement, doubts=(*statement.doubts, DASH_OR_MINUS(box.language)))
    lead = _NAMES_A_UNIT(box.language).sub("", lead)
    return _with_lead(statement, lead.strip("~ØΦφ "), box)


def _with_ending(numerals: list[Numeral], rest: str, text: str, box: Box) -> Statement | WrongDimension | Unreadable:
    """Read the `rest` of the text, after its number."""
    ending = _read_ending(rest, box.unit, box.language, box.counting)
    if not isinstance(ending, _Ending):
        return ending or Unreadable(NOT_ONE_NUMBER(box.language, text=text))
    statement = Statement(numerals, ending.unit_text, ending.conversion)
    return _with_remark(statement, ending, text, box) if ending.remark else statement


def _reworded(text: str, language: str) -> str:
    """Put the statement in the order that the grammar takes: sign, number in digits, unit."""
    if "(" in text:
        text = _BRACKETED_NUMBER.sub(lambda found: found[1] + found[2], _BRACKETED_SIGN.sub(itemgetter(1), text))
    if has_words(text):
        text = vocabulary.reworded(_NEGATIVE_VERDICT(language).sub("", text), language, "number_phrases")
    if text.endswith((" T", " C", "''", ")")):
        text = _TENSION_OR_COMPRESSION.sub(lambda found: f" ({found[1]})", text)
        text = _SIGN_IN_WORDS_AFTER(language).sub(lambda found: f"-{found[1]}", _INCHES.sub('"', text))
    if not DIGIT.search(text):
        first, _, others = text.partition(" ")
        if (number := vocabulary.small_numbers(language).get(fold(first))) is not None:
            return f"{number} {others}"
    return text


def with_label_unit(statement: Statement, label: str, box: Box) -> Statement:
    """Take the unit from the label, as in `F (kN) = 7.3`."""
    if statement.conversion is None and (named := re.search(r"[(\[]([^()\[\]]+)[)\]] ?$", label)):
        conversion = read_unit(named[1], box.unit, box.language, uncommon=False)
        if isinstance(conversion, Conversion):
            return replace(statement, unit_text=named[1], conversion=conversion)
    return statement


def _scan(text: str, language: str) -> tuple[list[Numeral], str]:
    if surd := _SURD(language).match(text):
        times, root, over = (float((surd[part] or "1").replace(",", ".")) for part in ("times", "root", "over"))
        value = times * (math.pi if surd["pi"] else math.sqrt(root)) / over
        return [exact_numeral(Decimal(repr(value)))] if math.isfinite(value) else [], text[surd.end() :]
    numerals, rest = scan_number(text, language)
    word, _, after = rest.strip().partition(" ")
    if power := word and vocabulary.meanings(language, "scales").get(fold(word)):
        return [numeral.scaled(Decimal(1).scaleb(power)) for numeral in numerals], after
    return numerals, rest


@lru_cache(maxsize=4096)
def _read_ending(rest: str, unit: Unit, language: str, counting: bool) -> _Ending | WrongDimension | Unreadable | None:
    """Read the longest run of words after a number that is a unit, and the others as a remark.

    Return None if they hold another number. It is cached, since a class types many numbers but few endings.
    """
    box = Box(unit, language, counting)
    rest = _NAMES_A_UNIT(language).sub("", _ENDING(language).sub("", rest).strip())
    words = re.sub(r"(?<=\w)(?=[↑↓←↺↻?])|(?<=[\w°])(?=\([^\W\d]{3})", " ", rest.removeprefix("*")).split()
    if not words or (rest in ("[-]", "(-)") and not unit.text):  # the engineer's sign for no unit
        return _Ending()
    if len(words) > MOST_TRAILING_WORDS:
        return None
    known = _qualifiers(language) | vocabulary.words(language, "negative_senses")
    if unit.dimension == dim.NUMBER:
        known |= vocabulary.words(language, "counted_things")
        if not unit.text:
            known |= vocabulary.words(language, "turns")
        if not re.search(r"[^\w\s]|\d", rest) and set(words_in(rest)) <= known - {"min", "at", "a", "in"}:
            return _Ending()
    wrong = None
    for length in range(len(words), 0, -1):
        typed, remark = " ".join(words[:length]).rstrip(".,"), " ".join(words[length:])
        conversion = read_unit(typed, unit, language, uncommon=length == 1 and not _is_remark(typed, known))
        # What follows a unit is a remark only if it is no unit itself: `45 N m` is not 45 N.
        if isinstance(conversion, Conversion) and remark != typed and _is_same_unit(remark, conversion, box):
            remark = ""
        if isinstance(conversion, Conversion) and (not wrong or (_is_remark(remark, known) and remark != "in")):
            if typed == "in" and remark:  # inches, or the first word of `in diameter`
                remark, known = rest, frozenset()
            return _Ending(unwrapped(typed), conversion, remark, known)
        if isinstance(conversion, WrongDimension) and (_is_remark(remark, known) or re.fullmatch(r"\(\D*\)", remark)):
            wrong = wrong or conversion
    if wrong and not (words[0] in ("in", "at") and words[1:] and _is_remark(rest, known)):
        # A lone k is more often a thousand than a kelvin.
        return Unreadable(UNKNOWN_UNIT(language, unit=rest)) if rest == "k" else wrong
    is_aside = re.fullmatch(r"\?|\([^\W\d]{5,}\D*\)", rest)  # too long a word to be a mistyped unit
    if is_aside or _is_remark(rest, known) or (counting and unwrapped(rest)[:1].isalpha()):
        return _Ending(remark=rest, known=known)
    if re.search(r"(?<![^\W\d])(?<!\^)(?<!\^\()\d", rest):
        return None
    return Unreadable(UNKNOWN_UNIT(language, unit=rest))


def _qualifiers(language: str) -> frozenset[str]:
    return vocabulary.words(language, "filler", "qualifiers").union(GREEK)


def _is_same_unit(text: str, conversion: Conversion, box: Box) -> bool:
    other = read_unit(text, box.unit, box.language, uncommon=False)
    return isinstance(other, Conversion) and (other.factor, other.offset) == (conversion.factor, conversion.offset)


def _is_remark(text: str, known: frozenset[str]) -> bool:
    return not re.search(r"[^\w\s()\[\],.]|\d", text) and set(words_in(text)) <= known


def _with_remark(statement: Statement, ending: _Ending, text: str, box: Box) -> Statement | Unreadable:
    remark = ending.remark
    words = words_in(_NO_NUMBER_WORD(box.language).sub("", remark))
    numbers = vocabulary.small_numbers(box.language)
    has_scale = vocabulary.meanings(box.language, "scales").keys() & words
    other_numbers = {numbers[word] for word in words if word in numbers} - {statement.numerals[0].value}
    if re.search(r"(?<![\w^])(?<!\^\()\d|^[-+*/^]", remark) or other_numbers or has_scale:
        return Unreadable(NOT_ONE_NUMBER(box.language, text=text))
    is_negative = vocabulary.words(box.language, "negative_senses").intersection(words) or unwrapped(remark) == "-"
    if is_negative and len(statement.numerals) == 1 and statement.numerals[0].value > 0:
        both = [statement.numerals[0], statement.numerals[0].scaled(Decimal(-1))]
        return replace(statement, numerals=both, doubts=(NEGATIVE_SENSE(box.language, word=unwrapped(remark)),))
    if _is_remark(remark, ending.known):
        return statement
    return replace(statement, doubts=(UNREAD_WORDS(box.language, words=unwrapped(remark)),))


def _with_lead(statement: Statement, lead: str, box: Box) -> Statement:
    """Read the words before the number, which name it or give its unit as in `kN 7.3`."""
    if set(words_in(lead)) <= _qualifiers(box.language) or len(lead.rstrip(").")) == 1:
        return statement
    conversion = None if statement.conversion else read_unit(lead, box.unit, box.language, uncommon=False)
    if isinstance(conversion, Conversion):
        return replace(statement, unit_text=lead, conversion=conversion)
    return replace(statement, doubts=(*statement.doubts, UNREAD_WORDS(box.language, words=lead)))
