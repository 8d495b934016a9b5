"""Which answer a header names, and the parts of a cell that holds a whole question."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from examsmith.errors import InputError
from examsmith.intake.headers import Columns, Header
from examsmith.intake.notices import listed, quoted
from examsmith.intake.titles import ANSWER_HEADER, Role, is_companion, plain, role_of
from examsmith.translation import _

_NAME = re.compile(r"Q(\d+)([a-z]+)")
_PART = re.compile(r"(?P<gap>[ ._-]{0,3})\(?(?P<letters>[a-z]{1,2})(?![a-z0-9])\)?(?P<rest>.*)")
_PART_SPELLED_OUT = re.compile(
    r"^(?:[ ,:-]{1,3}(?:part|sik|kisim|teil) ([a-z])\b| ?\[([a-z])\]|/([a-z])\b|: ?([a-z])\))"
)
_NAME_WITHIN = re.compile(r"(?:\bq|(?:\bto|\bfor|\blutfen) )(\d{1,3}[a-z])\b")  # "Force (Q1a)", "Answer to 1a"
_NUMBERED_PART = re.compile(r"[._]([1-9][0-9]?)\b")
_BRACKETS = re.compile(r"[(\[]((?:[^()\[\]]|\([^()]*\)){1,20})[)\]][\s*:?.]*$")
_NOT_A_UNIT = re.compile(
    r"\d(?!/).*|\S+ \w+\.? .*|[-–]|.*\b(points?|pts?|puan|marks?|optional|required|zorunlu"
    r"|punkte?|yes/no|evet/hayir|ja/nein)"
)
_CLOZE = re.compile(r"(?:^|; ?)(?:part|bölüm|teil|partie|parte) (\d{1,3})\s?:", re.IGNORECASE)
_LETTERED = re.compile(r"(?:^|[\s;]|, )\(?([a-z])[):]\s*")
_STACK = re.compile(r"(?:^|; )ans(\d{1,3}): ((?:(?!; ans\d).){0,2000}?) \[[a-z]+\](?=;|$)")
_UNIT_OF = re.compile(r"(.{1,12}?)[ _(:–-]+(?:units?|birimi?|einheit)\)?")
_MARKS = re.compile(r"\b(?:points?|marks?|score|grade|puani?|notu?|feedback|comments?|units?|birimi?|punkte|einheit)\b")
_SCORE_WORD = r"(?:scores?|points?|pts|marks?|grade|weight|feedback|puan(?:i|lari?)?|notu?|skoru?|punkte|punktzahl)"
_NUMBER = r"\d+(?:[.,]\d+)?"
# What follows a question's name in the header of its marks. "(5 points)" does not: forms write it above answers.
_OF_MARKS = re.compile(
    rf"[\W_]*(?:(?:max|total|alinan)\W+)?{_SCORE_WORD}(?:\W+(?:out of |max\W*)?{_NUMBER})?\W*"
    rf"|\W*(?:/ ?|out of |max\W*){_NUMBER}(?: {_SCORE_WORD})?\W*|\W*{_NUMBER} uzerinden\W*"
    r"|.*\((?:real|percentage|gercek|yuzde)\)|.*\[total pts:.*|.*<numeric maxpoints.*"
    r"|: .*\(\d+\.\d+ pts\)"  # Gradescope
)
_CANVAS_QUESTION = re.compile(r"\d+: ")


@dataclass(frozen=True)
class Target:
    """What a header stands for: one answer, or every part of a question. The lower `rank` is the surer reading."""

    names: tuple[str, ...]
    unit: str = ""
    whole_question: bool = False
    rank: int = 0


class AnswerNames:
    """The answers of an exam, and the titles that stand for them."""

    def __init__(self, names: Sequence[str]) -> None:
        self._by_plain = {plain(name): name for name in names}
        self._questions: dict[int, list[str]] = {}
        self._targets: dict[str, Target | None] = {}
        for name in names:
            if found := _NAME.fullmatch(name):
                self._questions.setdefault(int(found[1]), []).append(name)

    def target(self, title: str) -> Target | None:
        if title not in self._targets:
            self._targets[title] = self._read(title)
        return self._targets[title]

    def _read(self, title: str) -> Target | None:
        if (text := plain(title)) in self._by_plain:
            return Target((self._by_plain[text],))
        if is_score_title(title) or _UNIT_OF.fullmatch(text) or role_of(title):
            return None
        # A form numbers its fields, so the 3 of "3. Q1a" is no question.
        if not (found := ANSWER_HEADER.match(re.sub(r"^\d{1,3}[.)] (?=(?:q|soru )\d)", "", text.lstrip("[(")))):
            return self._named_within(title)
        number = int(found["number"])
        rest = found["rest"]
        names = tuple(self._questions.get(number, ()))
        whole = True
        if (spelled := _PART_SPELLED_OUT.match(rest)) and f"Q{number}{spelled[spelled.lastindex or 0]}" in names:
            rest = f"{spelled[spelled.lastindex or 0]}){rest[spelled.end() :]}"
        part = _PART.match(rest)
        numbered = _NUMBERED_PART.match(rest) if text[0].isalpha() else None
        if numbered and int(numbered[1]) <= len(names):
            names = (names[int(numbered[1]) - 1],)
            whole = False
            rest = rest[numbered.end() :]
        elif part and not _is_prose(part, known=f"Q{number}{part['letters']}" in names):
            name = f"Q{number}{part['letters']}"
            if name in names:
                names = (name,)
                whole = False
                rest = part["rest"]
            elif not re.fullmatch(r" ?\(\w+\)", rest):  # the unit of "Q1 (N)"
                return None
        if not names or (whole and re.match(r"\w|[.,:/-]\d| ?/", rest)):
            return None
        described = bool(re.search(r"\w", _BRACKETS.sub("", rest)))
        rank = 0 if found["response"] else 1 + described + 2 * (whole and len(names) > 1)
        return Target(names, header_unit(title) if rest and (len(names) == 1) else "", whole, rank)

    def _named_within(self, title: str) -> Target | None:
        """Return the answer that a header mentions among other words. This is the least sure reading."""
        mentioned = {f"q{name}" for name in _NAME_WITHIN.findall(plain(title))}
        if len(mentioned) != 1 or not (name := self._by_plain.get(mentioned.pop())) or _MARKS.search(plain(title)):
            return None
        unit = header_unit(title)
        return Target((name,), "" if _NAME_WITHIN.search(plain(unit)) else unit, rank=5)

    def unit_columns(self, header: Header) -> dict[tuple[str, ...], int]:
        """Return the columns such as "Q1a unit", by the answer that they belong to."""
        return {
            target.names: column
            for column, title in enumerate(header.titles)
            if (found := _UNIT_OF.fullmatch(plain(title))) and (target := self.target(found[1]))
        }

    def columns(self, header: Header, options: Columns) -> dict[int, Target]:
        """Return every column that may hold answers, before rivals for one answer are settled."""
        taken = {column for columns in header.roles.values() for column in columns}
        targets = {
            column: target
            for column, title in enumerate(_question_titles(header.titles))
            if title and column not in taken and (target := self.target(title))
        }
        for name, title in options.answers.items():
            if (column := header.column_named(title)) is not None and column not in header.columns(Role.NATIONAL_ID):
                targets[column] = Target((name,), header_unit(header.titles[column]), rank=-1)
        return targets


def is_score_title(title: str) -> bool:
    """Tell whether a header is that of a question's marks, such as "Q1a score", "Q1 /10" or "Points - Q1a"."""
    if is_companion(title):
        return True
    if not (found := ANSWER_HEADER.match(plain(title))):
        return False
    after_part = re.sub(r"^(?:[ ._-]?\(?[a-z]\)?(?![a-z])|\.\d+)", "", found["rest"])
    return bool(_OF_MARKS.fullmatch(found["rest"]) or _OF_MARKS.fullmatch(after_part))


def _question_titles(titles: Sequence[str]) -> list[str]:
    """Return the titles, without those that are the points of the question to their left.

    Canvas heads a question with its own number for it and the text, and the marks beside it with the possible points.
    """
    is_canvas = "n correct" in titles
    repeated = {title for title, count in Counter(titles).items() if count > 1}
    result = []
    for before, title in pairwise(("", *titles)):
        if re.fullmatch(_NUMBER, title) and (title in repeated or _CANVAS_QUESTION.match(before)):
            title = ""
        elif (number := _CANVAS_QUESTION.match(title)) and (is_canvas or number.end() > len("999: ")):
            title = title[number.end() :]
        result.append(title)
    return result


def _is_prose(part: re.Match[str], *, known: bool) -> bool:
    """Tell whether the letters begin a sentence, as in "1. A shaft carries" and "Q2 Is it safe?"."""
    stands_as_word = part["gap"].endswith(" ") and re.match(r"[a-z]+ \w", part[0][len(part["gap"]) :])
    return bool(stands_as_word) and not (known and part["gap"] == " ")


def header_unit(title: str) -> str:
    """Return the unit in the brackets at the end of a title, if it has one."""
    found = _BRACKETS.search(title[-60:].replace("（", "(").replace("）", ")"))
    unit = found[1].strip() if found else ""
    return "" if _NOT_A_UNIT.fullmatch(plain(unit)) else unit


def without_rivals(targets: dict[int, Target], header: Header) -> dict[int, Target]:
    """Keep the surest column for each answer. Columns with one and the same header all stay."""
    best: dict[str, int] = {}
    for target in targets.values():
        for name in target.names:
            best[name] = min(target.rank, best.get(name, target.rank))
    kept = {at: target for at, target in targets.items() if any(best[name] == target.rank for name in target.names)}
    titles: dict[tuple[str, ...], set[str]] = {}
    for column, target in kept.items():
        rivals = titles.setdefault(target.names, set())
        rivals.add(plain(header.titles[column]))
        if len(rivals) > 1:
            both = [quoted(header.titles[at]) for at, other in kept.items() if other.names == target.names]
            cause = _("several columns could hold {names}: {both}", names=listed(target.names), both=listed(both))
            raise InputError(cause, _("Name the right column, or rename the others."), header.sheet.place(header.row))
    return kept


def split_question(text: str, count: int) -> list[str] | None:
    """Split a lettered, cloze, STACK or Formulas response into `count` parts. Return None if that is not safe."""
    if _CLOZE.match(text):
        pieces = _CLOZE.split(text)[1:]
        numbered = list(zip(pieces[::2], pieces[1::2], strict=True))
    elif text.startswith(("Seed: ", "ans1: ")):
        numbered = _STACK.findall(text)
        if len(numbered) != len(re.findall(r"(?:^|; )(?!Seed|prt)\w+: ", text)):
            return None
    elif count == 1:
        return [text]
    elif _LETTERED.match(text):
        pieces = _LETTERED.split(text)[1:]
        letters, parts = pieces[::2], pieces[1::2]
        numbered = [(str(ord(at) - ord("a") + 1), part.rstrip(" ,;")) for at, part in zip(letters, parts, strict=True)]
    else:
        # Formulas joins parts with a comma and a space; a decimal comma has no space after it.
        parts = re.split(r",(?: |$)", text)
        return [part.strip() for part in parts] if len(parts) == count else None
    by_number = {int(number): part.strip() for number, part in numbered}
    if len(by_number) < len(numbered) or any(part and not 1 <= at <= count for at, part in by_number.items()):
        return None
    return [by_number.get(number, "") for number in range(1, count + 1)]
