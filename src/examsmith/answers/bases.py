"""A whole number typed in binary, octal or hexadecimal."""

import re

from examsmith.answers.results import Blank, Unreadable
from examsmith.answers.text import prepare
from examsmith.translation import Phrase

NOT_IN_BASE = Phrase("“{text}” is not one whole number in base {base}.")

# For each base: its digits, and the signs for it that may stand before and after them.
_SPELLINGS = {
    2: ("01", r"0b|\d*'b|%", r"b|bin"),
    8: ("0-7", r"0o|\d*'o", r"o|q|oct"),
    16: ("0-9a-f", r"0x|\d*'h|&h|#", r"h|hex"),
}
_NUMBERS = {
    base: re.compile(
        rf"(?P<sign>[-+]?) ?(?:{before})? ?(?P<open>\()?(?P<digits>[{digits}]+(?: [{digits}]+|_[{digits}]{{4}})*?)"
        rf"(?(open)\)(?: ?_?{base})?) ?(?:{after}|_ ?{base}|_? ?\((?:base )?{base}\)|base {base})?"
    )
    for base, (digits, before, after) in _SPELLINGS.items()
}
_NAME = re.compile(r"[^\W\d]\w* ?= ?")


def read_in_base(text: str, base: int, language: str) -> Blank | Unreadable | int:
    """Read `2F`, `0x2f`, `2Fh`, `(2F)₁₆` or `N = 0010 1111`."""
    prepared = prepare(text, language)
    if not isinstance(prepared, str):
        return prepared
    name = _NAME.match(prepared)
    if not (found := _NUMBERS[base].fullmatch(prepared[name.end() if name else 0 :].lower())):
        return Unreadable(NOT_IN_BASE(language, text=prepared, base=base))
    return int(found["sign"] + re.sub("[ _]", "", found["digits"]), base)
