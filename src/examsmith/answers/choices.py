"""A choice of one option or of several, named by its letter, by its text or by both."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from examsmith.answers import vocabulary
from examsmith.answers.remarks import REASON, without_remarks
from examsmith.answers.results import Blank, Choice, Unreadable
from examsmith.answers.text import SEVERAL, UNREAD_WORDS, offers_alternatives, plain, prepare
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold
from examsmith.solver.symbols import GREEK
from examsmith.translation import Phrase

NO_OPTION = Phrase("“{text}” names none of the options.")
LETTER_OR_TEXT = Phrase("“{text}” is the letter of one option and the text of another; the letter was taken.")
_SENTENCE_FRAME = WordPattern(r"^@i_choose |(?<=\w{3})@is_ending$")
_IS_ENDING = WordPattern(r"'@is_ending\b")
_LETTER_FIRST = re.compile(r"[(\[]?([a-z])(?: ?[-)\].:,]+ ?| |$)(.*)")
_BETWEEN_TICKS = re.compile(r"[-\s,;:.+&/()\[\]]+")
_CONJUNCTION = WordPattern("@conjunction")
_RANGE_OF_LETTERS = re.compile(r"\b([a-z]) ?(?:-|\.\.+) ?([a-z])\b")
_BETWEEN_TEXTS = [WordPattern(rf"{sign}(?: @and )?| @and ", re.IGNORECASE) for sign in (";", "(?:;|,(?= ))", "[;,]")]
_NONE_OF_THEM = WordPattern("@none_of_them")
_EMPHASIS = re.compile(r"(?<![\w*)])(\*{1,3}|`)(?=\S)(.+?)(?<=\S)\1(?![\w*(])")
_NAMES_OF_SIGNS = str.maketrans({letter: name for name, letter in reversed(GREEK.items())} | {"√": "sqrt"})
# Each is dropped only where that cannot change the meaning, as it would in a/b*c, 2*3 or sin(a)b.
_NEEDLESS_SIGNS = [
    (re.compile(r"([/^][\w.]+\*|\d\*(?=\d))|\*"), r"\1"),
    (re.compile(r"(?<!\^)\(([\w.^]+)\)(?![\w(^])"), r"\1"),
    (re.compile(r"(?<![^-+=<>≤≥,])\(((?:[\w.^]+|\([^()]*\))/(?:[\w.^]+|\([^()]*\)))\)(?![\w(^/])"), r"\1"),
]
RANGE_OR_LIST = Phrase("“{text}” may mean a range of letters; only those written were taken.")


@dataclass(frozen=True)
class Ticks:
    indexes: tuple[int, ...]
    read_as: str
    doubt: str = ""


def read_ticks(text: str, options: Sequence[str], language: str) -> Blank | Unreadable | Ticks:
    """Read any number of options: letters as in "A, C", "a and c" or "AC", or texts parted by commas or semicolons."""
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    folded = fold(prepared)
    context = vocabulary.words(language, "filler", "option_words") - {"a", "i"}
    words = list(filter(None, _BETWEEN_TICKS.split(folded)))
    passed_over = [
        word for word in words if len(words) > 1 and (word in context or _CONJUNCTION(language).fullmatch(word))
    ]
    indexes = [ord(letter) - ord("a") for word in words if word not in passed_over for letter in word]
    if _are_options(indexes, options) and not offers_alternatives(prepared, language):
        doubt = LETTER_OR_TEXT(language, text=prepared) if _with_text(prepared, options) not in ([], indexes) else ""
        for word in passed_over:  # "be" may also be B and E
            if _are_options([*indexes, *(ord(letter) - ord("a") for letter in word)], options):
                doubt = UNREAD_WORDS(language, words=word)
        between = (range(ord(low) + 1, ord(high)) for low, high in _RANGE_OF_LETTERS.findall(folded))
        if any(code - ord("a") not in indexes for codes in between for code in codes):
            doubt = RANGE_OR_LIST(language, text=prepared)
        return _ticks(indexes, doubt)
    joined = (between(language).split(prepared) for between in _BETWEEN_TEXTS)
    for pieces in ([prepared], prepared.split(";"), prepared.split(","), *joined):
        named = [_named_option(piece.strip(), options, language) for piece in pieces]
        chosen = [each for each in named if isinstance(each, Choice)]
        if len(chosen) == len(named):
            return _ticks([each.index for each in chosen], " ".join(each.doubt for each in chosen).strip())
    return Unreadable(NO_OPTION(language, text=prepared))


def _are_options(indexes: Sequence[int], options: Sequence[str]) -> bool:
    return 0 < len(indexes) == len(set(indexes)) and all(0 <= index < len(options) for index in indexes)


def _ticks(indexes: Sequence[int], doubt: str) -> Ticks:
    ordered = tuple(sorted(set(indexes)))
    return Ticks(ordered, ", ".join(_choice(index).read_as for index in ordered), doubt)


def read_choice(text: str, options: Sequence[str], language: str) -> Blank | Unreadable | Choice:
    """Read a choice. `options` are the texts in the order printed, lettered from A."""
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    choice = _named_option(prepared, options, language)
    if isinstance(choice, Choice):
        return choice
    answer = without_remarks(prepared, language, lettered=False)
    reason = REASON(language).search(answer)
    answer = _SENTENCE_FRAME(language).sub("", REASON(language).sub("", answer))
    if isinstance(bare := _named_option(answer, options, language), Choice):
        return _choice(bare.index, UNREAD_WORDS(language, words=reason[0].strip(" ,()")) if reason else bare.doubt)
    return choice


def _named_option(prepared: str, options: Sequence[str], language: str) -> Unreadable | Choice:
    by_text = _with_text(prepared, options)
    context = vocabulary.words(language, "filler", "option_words") - {"a", "i"}
    words = _IS_ENDING(language).sub("", fold(prepared)).split()
    while words and words[0].rstrip(":") in context | {"=", ""}:
        words.pop(0)
    while words and words[-1] in context:
        words.pop()
    core = " ".join(words)
    lettered = _LETTER_FIRST.fullmatch(core)
    if lettered and (index := ord(lettered[1]) - ord("a")) < len(options):
        if not lettered[2]:
            return _choice(index, LETTER_OR_TEXT(language, text=prepared) if by_text not in ([], [index]) else "")
        if not by_text and (described := _with_text(lettered[2], options)):
            return _choice(index) if index in described else Unreadable(SEVERAL(language))
    if len(found := by_text or _with_text(core, options)) == 1:
        return _choice(found[0])
    if (means_none := _NONE_OF_THEM(language).fullmatch)(core):
        found = [index for index, option in enumerate(options) if means_none(fold(_without_emphasis(option)))]
        if len(found) == 1:
            return _choice(found[0])
    return Unreadable(NO_OPTION(language, text=prepared))


def _choice(index: int, doubt: str = "") -> Choice:
    return Choice(index, chr(ord("A") + index), doubt)


def _with_text(text: str, options: Sequence[str]) -> list[int]:
    """List the options with this text. Letter case counts only where it tells options apart."""
    typed, printed = _spellings(text), list(map(_spellings, options))
    for level, spelling in enumerate(typed):
        if found := [index for index, option in enumerate(printed) if spelling and option[level] == spelling]:
            return found
    return []


@lru_cache(maxsize=8192)
def _spellings(text: str) -> tuple[str, ...]:
    """Return a text as it is written, and then as it would be typed from its print; each also in one letter case."""
    written = _spelling(text)
    from_print = _spelling(_without_emphasis(text)).translate(_NAMES_OF_SIGNS)
    for pattern, kept in _NEEDLESS_SIGNS:
        from_print = pattern.sub(kept, from_print)
    return written, fold(written), from_print, fold(from_print)


def _without_emphasis(text: str) -> str:
    return plain(_EMPHASIS.sub(r"\2", text))


def _spelling(text: str) -> str:
    text = re.sub(r"(?<=\d),(?=\d)", ".", plain(text))
    return re.sub(r"[\s_]|^\*|\*$|(?<=[^\W\d]{2})[-,]", "", re.sub(r"\^\((-?\d+)\)", r"^\1", text))
