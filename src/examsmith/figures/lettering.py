"""The text of labels: italic symbols, upright subscripts and values, and how wide they come out."""

import re
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache
from typing import TypeAlias

from examsmith.figures.shown import Shown
from examsmith.language import MINUS, superscript
from examsmith.solver.symbols import ACCENTS, Symbol, parse_symbol
from examsmith.translation import Phrase

FONT_SIZE = 3.175  # 9 pt
SUBSCRIPT_SIZE = 0.72
SUBSCRIPT_DROP = 0.2

Text: TypeAlias = str | Shown | Symbol | Phrase | tuple["Text", ...] | None


class Face(StrEnum):
    UPRIGHT = "upright"
    ITALIC = "italic"
    SUBSCRIPT = "subscript"


Runs = tuple[tuple[Face, str], ...]

# Advance widths in hundredths of an em, near enough for Libertinus Serif and for Times.
_WIDTH_CLASSES = {
    25: " \u00a0.,:;'′|", 18: "\u202f\u2009", 28: "ijlı·", 32: "ftIİJ()[]/-!", 37: "r°²³⁴", 39: "sş", 44: "acezç?",
    48: "0123456789", 56: "=+−×<>≤≥±FLPSŞEμµ", 62: "BRTZ", 70: "ACÇDGĞHKNOÖQUÜVXYØΔ%", 76: "mw", 90: "MW",
}  # fmt: skip
_WIDTHS = {letter: width for width, letters in _WIDTH_CLASSES.items() for letter in letters}
_WIDTHS |= dict.fromkeys(ACCENTS.values(), 0)
_USUAL_WIDTH = 51
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def named(shown: Shown | None, symbol: str) -> Text:
    """A label that always has a symbol: the author's or else this one, alone if the argument was left out."""
    if shown is None:
        return parse_symbol(symbol)
    return shown if shown.symbol else replace(shown, symbol=parse_symbol(symbol))


def bare(shown: Shown | None) -> Text:
    """The value without its symbol, as in "M18"."""
    return replace(shown, symbol=None) if shown else None


def symbol_of(shown: Shown | None, symbol: str) -> Symbol:
    """The symbol without its value: the author's or else this one."""
    return shown.symbol if shown and shown.symbol else parse_symbol(symbol)


def runs(text: Text, language: str) -> Runs:
    """Return the letters by face. Only a drawing's own strings are read for `$symbols$`, and never a value."""
    if isinstance(text, Shown):
        return _value_runs(text.symbol, text.text)
    if isinstance(text, tuple):
        return _merged(tuple([piece for item in text for piece in runs(item, language)]))
    return () if text is None else _own_runs(text, language)


@lru_cache(maxsize=4096)
def _own_runs(text: str | Symbol | Phrase, language: str) -> Runs:
    if isinstance(text, Symbol):
        return _merged(_symbol_runs(text))
    pieces: list[tuple[Face, str]] = []
    for index, part in enumerate((text(language) if isinstance(text, Phrase) else text).split("$")):
        pieces += _symbol_runs(parse_symbol(part)) if index % 2 else [(Face.UPRIGHT, part)]
    return _merged(tuple(pieces))


@lru_cache(maxsize=4096)
def _value_runs(symbol: Symbol | None, value: str) -> Runs:
    return _merged((*_symbol_runs(symbol), (Face.UPRIGHT, f" = {value}")) if symbol else ((Face.UPRIGHT, value),))


def _symbol_runs(symbol: Symbol) -> Runs:
    parts = enumerate(re.split(r"([Δ′\d]+)", symbol.base))
    base = [(Face.UPRIGHT if index % 2 else Face.ITALIC, part) for index, part in parts if part]
    is_raised = symbol.sup.lstrip(MINUS).isdigit() or symbol.sup in ("", "*")  # a drawing has no raised letters
    power = superscript(symbol.sup.replace(MINUS, "-")) if is_raised else f"^{symbol.sup}"
    return *base, (Face.SUBSCRIPT, symbol.sub), (Face.UPRIGHT, power)


@lru_cache(maxsize=4096)
def _merged(pieces: Runs) -> Runs:
    merged: list[tuple[Face, str]] = []
    for face, letters in pieces:
        if merged and merged[-1][0] is face:
            letters = merged.pop()[1] + letters
        if letters:
            merged.append((face, _NOT_IN_XML.sub(" ", letters)))
    return tuple(merged)


@lru_cache(maxsize=4096)
def width(text: Runs) -> float:
    ems = sum(
        sum(_WIDTHS.get(letter, _USUAL_WIDTH) for letter in letters) * (SUBSCRIPT_SIZE if face is Face.SUBSCRIPT else 1)
        for face, letters in text
    )
    return ems * FONT_SIZE / 100


@lru_cache(maxsize=4096)
def plain(text: Runs) -> str:
    return "".join(f"_{letters}" if face is Face.SUBSCRIPT else letters for face, letters in text)
