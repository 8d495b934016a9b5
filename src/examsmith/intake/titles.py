"""What the title of a column means, in each language."""

import re
from enum import StrEnum
from functools import cache, lru_cache

from examsmith.language import fold
from examsmith.translation import LANGUAGES, N_, Phrase

HEADER_LENGTH = 300


class Role(StrEnum):
    """What a column holds. The value is its name in notices."""

    ID = N_("student id")
    USER_NAME = N_("user name")
    PLAIN_ID = N_("id")  # the student id only where nothing better stands beside it
    COUNTER = N_("number")
    NATIONAL_ID = N_("national identity number")
    NAME = N_("name")
    FIRST_NAME = N_("first name")
    LAST_NAME = N_("last name")
    EMAIL = N_("e-mail")
    TIME = N_("time")
    START_TIME = N_("start time")
    STATE = N_("state")
    ANSWER_NAME = N_("answer name")
    PART = N_("part")
    VALUE = N_("typed answer")
    UNIT = N_("unit")
    TIME_FACTOR = N_("time factor")
    EXTRA_TIME = N_("extra time")
    COURSE_ROLE = N_("role in the course")


# Each is matched against a whole header, folded and with only its letters and digits kept.
_PATTERNS = {
    Role.NATIONAL_ID: r".*(tckimlik|tckn|nationalid|socialsecurity|passportn|pasaport).*|tc(no|numarasi)?|ssn|kimlikno",
    Role.ID: r"(your)?(student|std|matriculation|matric|registration|reg|candidate|roll)"
    r"(id|idnumber|idno|number|no|nr|num)"
    r"|(ogrenci|ogr|okul)(no|nosu|nonuz|nu|num|numara|numarasi|numaraniz|id)|idnumber|idnumarasi|sis(user)?id|sid"
    r"|numara(niz|si)?|orgdefinedid|(ihre)?(matrikel|matr|mtk)(nummer|nr)|idnummer|idde(l)?estudiante",
    Role.USER_NAME: r"user(name|id)|(sis)?login(id)?|kullaniciadi|netid|integrationid|nombredeusuario"
    r"|benutzername|anmeldename",
    Role.PLAIN_ID: r"id|kimlik",
    Role.COUNTER: r"no|number|nr|nummer",
    Role.NAME: r"(your|student|students|candidate)?(full)?name|(nameof(the)?)?student|name(and)?surname"
    r"|ogrenci(adi)?|isim(soyisim)?|(ogrenci(nin)?)?ad(i|iniz)?(ve)?soyad(i|iniz)?|tamadi?|soyadiadi"
    r"|(ihr|vollstandiger)name|vorundnachname",
    Role.FIRST_NAME: r"(first|given|fore)names?|ad|adi|adiniz|nombre|vornamen?",
    Role.LAST_NAME: r"(last|family|sur)name|(ogrenci)?soyad(i|iniz)?|soyisim|apellidos?|(nach|familien)name",
    Role.EMAIL: r"(your|student|ogrenci)?(e?mail|eposta)(address|adresse|adresi|adresiniz)?",
    Role.TIME: r"timestamp|zamandamgasi|completiontime|tamamlamasaati|completed|tamamlandi|submitted(at|on)?"
    r"|submission(time|date)|time|date|datetime|tarih|zaman"
    r"|zeitstempel|beendet|fertigstellungszeit|datum|(uhr)?zeit",
    Role.START_TIME: r"starttime|started(on)?|baslangic(saati)?|startzeit|begonnen(am)?",
    Role.STATE: r"state|status|durum",
    Role.ANSWER_NAME: r"question(id|no|number)?|soru(no)?|item|answer(name|id)|aufgabe|frage",
    Role.PART: r"part|sik|teil",
    Role.VALUE: r"typed|value|deger|response|answer|cevap|yanit|result|sonuc|antwort|wert|ergebnis",
    Role.UNIT: r"units?|birim(i)?|einheit",
    Role.TIME_FACTOR: r"(extra)?(time|duration)(factor|multiplier)|(ek)?(sure|zaman)(carpani?|katsayisi?)|zeitfaktor",
    Role.EXTRA_TIME: r"(extra|additional|extended)time|(ek|ilave)sure|zusatzzeit|zeitverlangerung",
    Role.COURSE_ROLE: r"(course)?roles?|rol(u|ler)?|rollen?",
}
# The titles in the workbooks and forms that we write.
_OWN_TITLES = {
    Phrase("Student number"): Role.ID,
    Phrase("Question"): Role.ANSWER_NAME,
    Phrase("Answer"): Role.VALUE,
    Phrase("Unit"): Role.UNIT,
}
_ROLES = re.compile("|".join(f"(?P<{role.name}>{pattern})" for role, pattern in _PATTERNS.items()))
_ASKED_FOR_ID = re.compile(r"\b(student (id|number|no)|ogrenci (no|numara[a-z]*)|matrikelnummer)\b")
TITLE_SUFFIX = re.compile(r"_[0-9][0-9A-Za-z]{0,9}$")  # which some systems put on every header
_COMPANION = re.compile(
    r"\[(score|feedback|puan|skor|geri ?bildirim|punktzahl)\]$"
    r"|^(points|feedback|puan(lar)?|geri ?bildirim|punkte) - "
)
ANSWER_HEADER = re.compile(
    r"(?:(?P<response>response|yanit|cevap|answer|antwort)|question|soru|problem|aufgabe|frage|q|s|p)?"
    r"[ ._#-]{0,3}(?P<number>[0-9]{1,3})"
    r"(?![0-9])(?:\. ?soru(?:nun)?\b)?(?P<rest>.*)"
)
NAMES = (Role.NAME, Role.FIRST_NAME, Role.LAST_NAME)
IDENTIFYING = (Role.ID, Role.USER_NAME, Role.EMAIL, Role.PLAIN_ID, Role.COUNTER)


def plain(header: str) -> str:
    """Return a header for matching: folded, and without the invisible marks that pasted text carries."""
    return fold(re.sub("[\ufeff\u200b-\u200f]", "", header[:HEADER_LENGTH]))


def is_companion(header: str) -> bool:
    """Tell whether this is the score or feedback column that a form puts beside each question."""
    return bool(_COMPANION.search(plain(header[:30])) or _COMPANION.search(plain(header[-30:])))


@lru_cache(maxsize=4096)
def role_of(header: str) -> Role | None:
    """Return what a column with this title holds, unless it holds answers or is unknown."""
    if is_companion(header):
        return None
    text = re.sub(r"^[0-9]{1,2}[.)] (?!soru\b)", "", plain(header))  # a form numbers its fields
    # A form's header may go on with a translation or an instruction.
    for wording in (text, re.split(r"[(\[/:]| [-–—] ", text)[0]):
        if found := _ROLES.fullmatch(re.sub(r"[\W_]", "", wording)):
            return Role[str(found.lastgroup)]
    return Role.ID if _ASKED_FOR_ID.search(text) and not ANSWER_HEADER.match(text) else _own_roles().get(text)


@cache
def _own_roles() -> dict[str, Role]:
    return {plain(title(language)): role for title, role in _OWN_TITLES.items() for language in LANGUAGES}


def is_known_header(text: str) -> bool:
    """Tell whether the text is the title of a role or of an answer."""
    text = TITLE_SUFFIX.sub("", text.strip())
    return role_of(text) is not None or bool(re.match(r"(?i)(q|s|soru )\d{1,3}[a-z]|\d{1,3}\.?[a-z]$", text))
