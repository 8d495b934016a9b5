"""Cutting an expression into numbers, symbols, functions and signs. Letters that run together are told apart here."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from examsmith.answers.text import plain
from examsmith.answers.vocabulary import meanings
from examsmith.language import fold
from examsmith.solver.formula.functions import FUNCTIONS
from examsmith.solver.symbols import GREEK, parse_symbol
from examsmith.translation import Phrase

UNKNOWN_SYMBOL = Phrase("“{text}” is not among the question's symbols.")
MALFORMED = Phrase("The expression cannot be read at “{text}”.")

_FUNCTION_NAMES = {name: name for name, function in FUNCTIONS.items() if function.in_answers}
_FUNCTION_NAMES |= {"ln": "log", "tg": "tan", "cotg": "cot", "ctg": "cot"}
_FUNCTION_NAMES |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctg": "atan"}
_FUNCTION_NAMES |= {"√": "sqrt", "∛": "cbrt", "cosec": "csc"}
_NUMBER = re.compile(r"(?:\d+(?:[.,]\d+)?|[.,]\d+)(?P<power>(?P<e>[eE])(?P<sign>[-+])?\d+)?")
_WORD = re.compile(r"(?:[^\W\d]|[√∛])[\w']*")
_SIGNS = {"[": "(", "]": ")", ".": "*", ":": "/", ";": ","} | {sign: sign for sign in "+-*/^()|,°"}


class Kind(Enum):
    NUMBER = "number"
    SYMBOL = "symbol"
    CONSTANT = "constant"
    FUNCTION = "function"
    SIGN = "sign"


@dataclass(frozen=True)
class Token:
    kind: Kind
    text: str
    other_case: bool = False


class ExpressionError(Exception):
    def __init__(self, phrase: Phrase, text: str) -> None:
        super().__init__(text)
        self.phrase = phrase
        self.text = text


def tokens_of(text: str, symbols: Mapping[str, Sequence[str]], language: str) -> list[Token]:
    vocabulary = _vocabulary(symbols, language)
    # A subscript may hold a comma, and `ΔT` may be typed with a space.
    for spelling in vocabulary:
        if "," in spelling or " " in spelling:
            text = text.replace(spelling, re.sub("[, ]", "", spelling))
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        after_operand = position > 0 and (text[position - 1].isalnum() or text[position - 1] in ")]")
        if text[position] == " ":
            position += 1
        elif (number := _NUMBER.match(text, position)) and not (after_operand and text[position] in ".,"):
            is_symbol = number["sign"] and number["e"] in symbols  # 3E-2, where E is a modulus
            end = number.start("power") if is_symbol else number.end()
            tokens.append(Token(Kind.NUMBER, text[position:end].replace(",", ".")))
            position = end
        elif word := _WORD.match(text, position):
            pieces, length = _split(word[0], vocabulary)
            pieces = _without_mistaken_constants(pieces, word[0], text[position + length :], symbols)
            tokens += pieces
            position += length
        elif text[position] in _SIGNS:
            tokens.append(Token(Kind.SIGN, _SIGNS[text[position]]))
            position += 1
        else:
            raise ExpressionError(MALFORMED, text[position:])
    return tokens


def _without_mistaken_constants(pieces: list[Token], word: str, after: str, symbols: Collection[str]) -> list[Token]:
    """Read `e^x` as the exponential even beside a modulus E, and `PI` as P times I if the question has both."""
    if word.endswith("e") and after.startswith("^") and pieces[-1] == Token(Kind.SYMBOL, "E", other_case=True):
        return [*pieces[:-1], Token(Kind.CONSTANT, "e")]
    if word in ("PI", "Pi") and word not in symbols and set(word) <= set(symbols) and not after.startswith("()"):
        return [Token(Kind.SYMBOL, letter) for letter in word]
    return pieces


def _vocabulary(symbols: Mapping[str, Sequence[str]], language: str) -> dict[str, Token]:
    """Map every spelling to its token. The question's own names overrule `pi` and `e`."""
    vocabulary = {"x": Token(Kind.SIGN, "*"), "e": Token(Kind.CONSTANT, "e")}
    for name, function in {**_FUNCTION_NAMES, **meanings(language, "functions")}.items():
        vocabulary |= dict.fromkeys((name, name.capitalize(), name.upper()), Token(Kind.FUNCTION, function))
    vocabulary |= dict.fromkeys(("pi", "Pi", "PI", "Pİ", "pİ", "pı", "π", "Π", "п"), Token(Kind.CONSTANT, "pi"))
    spelled = [(form, name) for name, others in symbols.items() for each in (*others, name) for form in _forms(each)]
    if not any("w" in form.lower() for form, _name in spelled):  # a keyboard's ω, unless it can mean something else
        spelled += [(form.replace("ω", "w"), name) for form, name in spelled if "ω" in form]
    for form, name in spelled:
        # A slip of case is forgiven unless the question uses both cases, as with d and D.
        if len({other for each, other in spelled if fold(each) == fold(form)}) == 1:
            for slip in (form.lower(), form.upper(), form.capitalize()):
                if slip not in vocabulary or slip in ("e", "x"):
                    vocabulary[slip] = Token(Kind.SYMBOL, name, other_case=True)
    vocabulary |= {form: Token(Kind.SYMBOL, name) for form, name in spelled}
    return vocabulary | {name: Token(Kind.SYMBOL, name) for name in symbols}


def _forms(spelling: str) -> list[str]:
    """List the spellings of a symbol: `sigma_em` is also `σ_em`, `σem` and `sigmaem`."""
    greek = plain(str(parse_symbol(spelling)))
    latin = greek
    for name, letter in GREEK.items():
        latin = latin.replace(letter, name)
    forms = [spelling, greek, latin, re.sub(r"(?<=[^\W\d_])(?=\d+$)", "_", spelling)]
    forms += [re.sub("[, ]", "", form) for form in forms]
    return [form for form in dict.fromkeys(forms + [form.replace("_", "") for form in forms]) if form]


def _split(word: str, vocabulary: Mapping[str, Token]) -> tuple[list[Token], int]:
    """Split a word into the fewest known names, and return how much they cover: not the 2 of `sin2x`."""
    longest = max(map(len, vocabulary))
    best: dict[int, list[Token]] = {0: []}
    for end in range(1, len(word) + 1):
        ways = [
            [*best[start], vocabulary[word[start:end]]]
            for start in range(max(0, end - longest), end)
            if start in best and word[start:end] in vocabulary
        ]
        if ways:
            best[end] = min(ways, key=lambda way: (sum(token.other_case for token in way), len(way)))
    end = max(best)
    if end == len(word) or (end and word[end].isdigit() and best[end][-1].kind in (Kind.FUNCTION, Kind.SIGN)):
        return best[end], end
    raise ExpressionError(UNKNOWN_SYMBOL, word)
