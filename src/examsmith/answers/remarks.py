"""What students write around an answer: the part's letter, ornaments, notes on rounding and constants, and reasons."""

import re
from functools import lru_cache

from examsmith.answers import vocabulary
from examsmith.answers.vocabulary import WordPattern
from examsmith.language import fold

_PART_NUMBER = r"(?:(?:@question|@question_initial)?\d{1,2}[-. ]?\(?[a-h](?:\)|:|- ) ?|@question\d{1,2}: ?)"
_NUMBERED_PART = WordPattern(rf"^(?:{_PART_NUMBER}|\d{{1,2}}\) )(?=\S)", re.IGNORECASE)
_UNIT_LABEL = WordPattern(r"\(@unit_label: ?")
_LETTERED_PART = re.compile(r"^(?:(?i:[a-h]\)) ?|[a-h]- )(?=\S)")
_ORNAMENTS = re.compile(r"^\* |^\*(?=.*\*$)|(?: ?(?:[:;]-?[)(D]|//|[✓✔☑✅\U0001f300-\U0001faff])){1,9}$")
_PRECISION = WordPattern(r",? \(?@precision\.?\)?$", re.IGNORECASE)
_CONSTANT = r"(?:g ?[=≈] ?(?:9[.,]8\d*|10)(?: ?m/sn?\^?\(?2\)?)?|(?:π|[Pp]i) ?[=≈] ?(?:3(?:[.,]14\d*)?|22/7))"
_CONSTANTS = WordPattern(
    rf"(?:,? \(|, )(?:[^\W\d]+ ){{0,2}}{_CONSTANT}(?:(?:,| @and) {_CONSTANT})?(?: [^\W\d]+){{0,2}}\)?$"
)
_FOR_EACH = WordPattern(r" ?/ ?([^\W\d]{3,})$|[ ,(]+@for_one\)?$", re.IGNORECASE)
_LEADING_NUMBER = re.compile(r"[\d.,]*\d")
REASON = WordPattern(r"[ ,(]+@because\b.*", re.IGNORECASE)


def without_remarks(text: str, language: str, *, lettered: bool = True) -> str:
    """Return the answer alone. `lettered` is false where `b)` may be the answer, and not the part's name."""
    bare = _UNIT_LABEL(language).sub("(", text) if "(" in text else text
    if ")" in bare or ":" in bare or "- " in bare:
        bare = _NUMBERED_PART(language).sub("", bare)
        if lettered:
            bare = _LETTERED_PART.sub("", bare)
    if (unadorned := _ORNAMENTS.sub("", bare)) != bare:
        bare = unadorned.rstrip("*., ")
    end = number.end() if (number := _LEADING_NUMBER.match(bare)) else 0
    return bare[:end] + _without_closing_notes(bare[end:], language) or text


@lru_cache(maxsize=4096)
def _without_closing_notes(ending: str, language: str) -> str:
    """Drop `for one bolt`, `3 s.f.` and `g = 10`. It is cached, since a class types many numbers but few endings."""
    each = _FOR_EACH(language).search(ending)
    if each and fold("".join(each.groups(""))) in vocabulary.words(language, "counted_things"):
        ending = ending[: each.start()]
    return _CONSTANTS(language).sub("", _PRECISION(language).sub("", ending))
