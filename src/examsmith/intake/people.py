"""Finding the student that an id, an address, a name or a file name stands for."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from examsmith.errors import Place
from examsmith.files import safe_name, unguarded
from examsmith.intake.names import Agreement, agreement, name_words, one_slip_apart
from examsmith.intake.notices import is_national_id, listed, quoted
from examsmith.language import fold
from examsmith.translation import _

MOST_NAMESAKES = 30

_ROUNDED = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d+|\d[.,]\d+[eE]\d+")
_WHOLE_NUMBER = re.compile(r"(\d+)(?:[.,]0{1,2})?|(\d{1,3}(?:[., ]\d{3})+)", re.ASCII)
_PROTECTED = re.compile(r"=\"(.*)\"|'(\d+)")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\ufeff\u200b-\u200f\u202a-\u202e\u2060]")
_ID_LABEL = re.compile(r"\b(?:student|ogrenci|id|no|number|numara(?:m|si)?|matrikelnummer|nr)\b")
_MOODLE_FOLDER = re.compile(r"(.+)_\d+_assignsubmission_")


@dataclass(frozen=True)
class RosterEntry:
    """`aliases` are other identifiers that platforms use for the student, never a national identity number.

    `time_factor` is the student's multiple of the normal time.
    """

    id: str
    name: str = ""
    email: str = ""
    aliases: tuple[str, ...] = ()
    place: Place = field(default_factory=Place)
    time_factor: float = 1.0


@dataclass(frozen=True)
class Match:
    """The student's roster id, or None. `note` says why not, or how a match that is not exact was made.

    `candidates` are the students to whom clues that disagree point.
    """

    id: str | None
    note: str = ""
    candidates: tuple[str, ...] = ()


def clean_id(text: str) -> str:
    """Return an id without the wrappings that keep it text in a spreadsheet."""
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", unguarded(text))).split())
    return (found[1] or found[2] or "") if (found := _PROTECTED.fullmatch(text)) else text


def rounding_damage(text: str) -> str:
    """Return the cause, if a spreadsheet has turned this id into a rounded number."""
    if _ROUNDED.fullmatch(text):
        return _("a spreadsheet rounded the id to {text}, and its last digits are lost", text=quoted(text))
    return ""


def uploader_name(parts: Sequence[str]) -> str:
    """Return the name that Moodle gave the folder of an uploaded file, if it did."""
    return next((found[1] for part in parts if (found := _MOODLE_FOLDER.match(part))), "")


def _id_key(text: str) -> str:
    """Return an id for matching. Brightspace puts # before each."""
    return fold(text).removeprefix("#")


def _digits(text: str) -> str:
    found = _WHOLE_NUMBER.fullmatch(text.removeprefix("#"))
    return (re.sub(r"\D", "", found[1] or found[2]).lstrip("0") or "0") if found else ""


def _name_key(name: str) -> str:
    return " ".join(sorted(re.findall(r"[^\W_]+", fold(name))))


class Directory:
    """A class, indexed. An inexact match holds only when it fits one student."""

    def __init__(self, people: Sequence[RosterEntry]) -> None:
        self._people = people
        self._by_id = {person.id: person for person in people}
        self._exact = {person.id: Match(person.id) for person in people}

    def _index(self, keys: Callable[[RosterEntry], Iterable[str]]) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for person in self._people:
            for key in set(keys(person)) - {""}:
                index.setdefault(key, []).append(person.id)
        return index

    @cached_property
    def _by_folded_id(self) -> dict[str, list[str]]:
        return self._index(lambda person: (_id_key(clean_id(person.id)), safe_name(person.id).casefold()))

    @cached_property
    def _by_alias(self) -> dict[str, list[str]]:
        return self._index(lambda person: map(_id_key, (person.email, *person.aliases)))

    @cached_property
    def _by_digits(self) -> dict[str, list[str]]:
        return self._index(lambda person: (_digits(person.id),))

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        return self._index(lambda person: (_name_key(person.name),))

    @cached_property
    def _by_name_word(self) -> dict[str, list[str]]:
        return self._index(lambda person: name_words(person.name))

    @cached_property
    def _by_name_words(self) -> dict[str, list[str]]:
        return self._index(lambda person: (" ".join(sorted(name_words(person.name))),))

    def knows(self, text: str) -> bool:
        """Tell whether the text is a student's id, address, alias or full name."""
        return bool(text) and (self.find(text).id is not None or _name_key(text) in self._by_name)

    def has_address(self, student: str, address: str) -> bool:
        """Tell whether the roster ties this address to the student."""
        return self.find(address).id == student

    def find(self, typed: str) -> Match:
        """Find the student with this id, e-mail address or alias."""
        text = typed if typed in self._exact else clean_id(typed)
        for spelling in (text, text.removeprefix("#"), f"#{text}"):
            if spelling in self._exact:
                return self._exact[spelling]
        if damage := rounding_damage(text):
            return Match(None, damage)
        key = _id_key(text)
        aliased = self._by_alias.get(key, [])
        fits = self._by_folded_id.get(key) or sorted({*aliased, *self._by_digits.get(_digits(key), ())})
        if not fits and "@" in key:
            fits = self._by_folded_id.get(key.partition("@")[0], [])
        if len(fits) == 1:
            return Match(fits[0], "" if fits == aliased and not key.isdecimal() else _inexact_match_note(text, fits[0]))
        if not fits and is_national_id(text):
            return Match(None, _("the id is not on the roster, and looks like a national identity number"))
        return _no_match(text, fits)

    def find_by_name(self, name: str) -> Match:
        """Find the only student with this name, whatever the order of its words."""
        fits = self._by_name.get(_name_key(name), [])
        return Match(fits[0], _inexact_match_note(name, fits[0])) if len(fits) == 1 else _no_match(name, fits)

    def identify(self, identifiers: Sequence[str], name: str = "", *, typed: bool = True) -> Match:
        """Find the student on whom all clues of a row agree: its ids, its addresses and its name.

        In a list that a system wrote, which is not `typed`, a name that is nobody's earns only a note.
        """
        if len(identifiers) == 1 and identifiers[0] in self._exact:
            return self.checked_by_name(self._exact[identifiers[0]], name, typed=typed)
        matches = [self._find_clue(text) for text in identifiers]
        found = [match for match in matches if match.id is not None]
        if len(students := tuple(sorted({str(match.id) for match in found}))) > 1:
            cause = _(
                "its id and its address or user name belong to different students: {students}",
                students=listed(students),
            )
            return Match(None, cause, students)
        if not found:
            if name and all("@" in text for text in identifiers):
                by_name = self.find_by_name(name)
                return by_name if by_name.id or not matches else matches[0]
            return matches[0] if matches else Match(None, _("it has no student id"))
        match = min(found, key=lambda match: len(match.note))
        if matches[0].id is None and "@" not in identifiers[0]:
            match = self._despite_id(match, identifiers[0], matches[0].note, typed=typed)
        for text, own in zip(identifiers, matches, strict=True):
            if match.id and own.id is None and "@" in text:
                match = self._despite_address(match, text, name, typed=typed)
        return self.checked_by_name(match, name, typed=typed, confirmed=len(found) > 1)

    def _find_clue(self, text: str) -> Match:
        match = self.find(text)
        return within if match.id is None and "@" not in text and (within := self._find_within(text)).id else match

    def _despite_id(self, match: Match, unknown: str, cause: str, *, typed: bool) -> Match:
        """Return the match of the other clues, unless the unknown id is a number that is plainly not the student's."""
        own = _digits(str(match.id))
        other = _digits(clean_id(unknown))
        is_slip = one_slip_apart(own, other) or is_national_id(unknown)
        if typed and own and other and not is_slip:
            text = _("{note}, while the row's other columns point to {id}", note=cause, id=match.id)
            return Match(None, text, (str(match.id),))
        return Match(match.id, _("{note}; the row's other columns identify {id}", note=cause, id=match.id))

    def _despite_address(self, match: Match, address: str, name: str, *, typed: bool) -> Match:
        """Return the match, unless an address that is not on the roster is plainly someone else's."""
        person = self._by_id[str(match.id)]
        mailbox, _at, domain = fold(address).partition("@")
        gaps = {"address": quoted(address), "id": person.id}
        own = agreement(mailbox, person.name)
        if own < Agreement.EXACT and len(name_words(mailbox)) > 1 and (others := self._better_fits(mailbox, own)):
            cause = _("its id is {id}, but the address {address} names {others}", others=listed(others), **gaps)
            return Match(None, cause, (person.id, *others))
        if not person.email or own or one_slip_apart(fold(address), fold(person.email)):
            return match
        # A private address proves nothing, but the university gives each student one address.
        if typed and domain == fold(person.email).partition("@")[2] and not agreement(name, person.name):
            return Match(None, _("its id is {id}, but the address {address} is not theirs", **gaps), (person.id,))
        return replace(match, note=match.note or _("the address {address} is not the roster's for {id}", **gaps))

    def checked_by_name(self, match: Match, name: str, *, typed: bool = True, confirmed: bool = False) -> Match:
        """Return the match if the name agrees with it. It is `confirmed` if both an id and an address gave it."""
        if match.id is None or not name or name == (person := self._by_id[match.id]).name:
            return match
        gaps = {"id": person.id, "listed": quoted(person.name), "name": quoted(name)}
        own = agreement(name, person.name)
        named = self.find(name).id if own is Agreement.NONE else None
        if named == person.id or own is Agreement.EXACT or (own and confirmed) or not (named or name_words(name)):
            return match
        if others := [named] if named else self._better_fits(name, own):
            cause = _(
                "its id is that of {id} {listed}, but its name {name} is that of {others}",
                others=listed(others),
                **gaps,
            )
            return Match(None, cause, (person.id, *others))
        if own is Agreement.PARTIAL or not name_words(person.name):
            return match
        difference = _("its id is that of {id} {listed}, but its name is {name}", **gaps)
        if typed and own is Agreement.NONE:
            return Match(None, difference, (person.id,))
        return replace(match, note=match.note or difference)

    def _better_fits(self, name: str, own: Agreement) -> list[str]:
        """Return the students whose names agree with this one better than `own`, and without a misspelling."""
        words = name_words(name)
        if own is Agreement.PARTIAL:
            return self._by_name_words.get(" ".join(sorted(words)), [])
        # Comparing with everyone who shares a first name would be slow in a large class.
        rarest = min(filter(None, map(self._by_name_word.get, words)), key=len, default=[])
        sharing = {*rarest[:MOST_NAMESAKES], *self._by_name_words.get(" ".join(sorted(words)), ())}
        fits = {id: agreement(name, self._by_id[id].name) for id in sorted(sharing)}
        best = max(fits.values(), default=Agreement.NONE)
        return [id for id, fit in fits.items() if fit == best] if best > max(own, Agreement.LOOSE) else []

    def _find_within(self, typed: str) -> Match:
        """Find an id typed with spaces, a label or the student's own name, or the name in the id's place."""
        text = clean_id(typed).rstrip(".,; ")
        numbers, words = re.findall(r"\d+", text), _name_key(_ID_LABEL.sub("", re.sub(r"\d", " ", fold(text))))
        if not numbers:
            return self.find_by_name(text)
        if not re.fullmatch(r"\D*\b\d{2,}(?: \d+)*\b\D*", text) or not (student := self.find("".join(numbers)).id):
            return Match(None)
        own = agreement(words, self._by_id[student].name)
        is_own_name = not words or (own >= Agreement.PARTIAL and not self._better_fits(words, own))
        return Match(student, _inexact_match_note(typed, student)) if is_own_name else Match(None)

    def find_by_path(self, parts: Sequence[str]) -> Match:
        """Find the student that a file is named after, or else a folder that it lies in."""
        for part in parts:
            # The number in Moodle's folder name is the submission's, not the student's.
            if moodle := _MOODLE_FOLDER.match(part):
                if (match := self.find_by_name(moodle[1])).id or (match := self._find_in_words(moodle[1])).id:
                    return match
                parts = [*parts[parts.index(part) + 1 :], part[moodle.end() :]]
                break
        stem = parts[-1].rpartition(".")[0] or parts[-1]
        for text in (stem, *reversed(parts[:-1])):
            for find in (self.find, self._find_in_words, self.find_by_name):
                if (match := find(text)).id:
                    return match
        return Match(None, _("it holds no student id, and its name fits no single student"))

    def _find_in_words(self, text: str) -> Match:
        # A short number in a file name is more often a copy or a question than a student.
        words = [word for word in {*re.split(r"[\s_]+", text), *re.split(r"[\W_]+", text)} if len(word) > 2]
        fits = {self.find(word).id for word in words} - {None}
        student = fits.pop() if len(fits) == 1 else None
        return Match(student, _inexact_match_note(text, student) if student else "")


def _inexact_match_note(text: str, student: str) -> str:
    return _("{text} was taken for {student}, the only student who fits", text=quoted(text), student=student)


def _no_match(text: str, fits: Sequence[str]) -> Match:
    if fits:
        return Match(None, _("{text} fits several students: {students}", text=quoted(text), students=listed(fits)))
    return Match(None, _("{text} is not on the roster", text=quoted(text)))
