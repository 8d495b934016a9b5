"""Options put in order, named by their letters."""

import re
from dataclasses import dataclass

from examsmith.answers import vocabulary
from examsmith.answers.results import Blank, Unreadable
from examsmith.answers.text import SEVERAL, UNREAD_WORDS, offers_alternatives, prepare
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.translation import Phrase

NOT_LETTERS = Phrase("“{text}” is not a row of the options' letters, each used once.")
OTHER_WAY = Phrase("“{text}” may be meant from right to left; it was read from left to right.")
GREATEST_FIRST = Phrase("“{text}” was read with > as “is greater than”, and not as an arrow.")
COUNTED_ASIDE = Phrase("“{text}” may be meant as left out; it was read as part of the order.")
_IN_BRACKETS = re.compile(r"[(\[][^\d)\]]+[)\]]")
_BETWEEN = re.compile(r"[-\s,;:.+&/()\[\]→>←<=|'\"]+")
_CONJUNCTION = WordPattern("@conjunction")
_NUMBERED = re.compile(r"(\d{1,2}) ?([a-z])")
_LETTER_FIRST = re.compile(r"([a-z]) ?(\d{1,2})")


@dataclass(frozen=True)
class Ordered:
    indexes: tuple[int, ...]
    read_as: str
    doubt: str = ""


def read_order(
    text: str, option_count: int, language: str, *, is_ranking: bool = False
) -> Blank | Unreadable | Ordered:
    """Read letters as in "C, A, B", "c → a → b" or "CAB", or with their places as in "1C 2A 3B" or "A2 B3 C1".

    In a ranking, "C < A < B" and "B > A > C" are that order too.
    """
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    if offers_alternatives(prepared, language):
        return Unreadable(SEVERAL(language))
    words = _BETWEEN.sub(" ", fold(prepared)).split()
    fillers = vocabulary.words(language, "filler", "option_words")
    passed_over = [
        word
        for word in words
        if 1 not in (len(word), len(words)) and (word in fillers or _CONJUNCTION(language).fullmatch(word))
    ]
    letters = _by_place("".join(word for word in words if word not in passed_over))
    known = "abcdefghijklmnopqrstuvwxyz"[:option_count]
    if not letters or len(set(letters)) < len(letters) or not set(letters) <= set(known):
        return Unreadable(NOT_LETTERS(language, text=prepared))
    doubt = OTHER_WAY(language, text=prepared) if "←" in prepared or ("<" in prepared and not is_ranking) else ""
    if is_ranking and ("=" in prepared or ("<" in prepared and ">" in prepared)):
        return Unreadable(NOT_LETTERS(language, text=prepared))
    if is_ranking and ">" in prepared:
        letters = letters[::-1]
        doubt = GREATEST_FIRST(language, text=prepared)
    if (aside := _IN_BRACKETS.search(prepared)) and not _IN_BRACKETS.match(prepared):
        doubt = COUNTED_ASIDE(language, text=aside[0])
    for word in passed_over:
        if set(word) <= set(known) - set(letters):  # "be" may also be B and E
            doubt = UNREAD_WORDS(language, words=word)
    return Ordered(tuple(map(known.index, letters)), ", ".join(letters.upper()), doubt)


def _by_place(text: str) -> str:
    """Return the letters in the order of their numbers, if each has one and these run from 1 without a gap."""
    pattern = _NUMBERED if text[:1].isdigit() else _LETTER_FIRST
    if pattern.sub("", text):
        return text
    pairs = [sorted(pair) for pair in pattern.findall(text)]  # digits sort before letters
    places = sorted((int(number), letter) for number, letter in pairs)
    is_whole = [number for number, _letter in places] == list(range(1, len(places) + 1))
    return "".join(letter for _number, letter in places) if is_whole else ""
