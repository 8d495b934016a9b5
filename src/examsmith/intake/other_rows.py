"""The rows of a list that are no student's: footers, staff, and the test students that platforms add."""

import re

from examsmith.intake.headers import Header
from examsmith.intake.rows import Row
from examsmith.intake.titles import NAMES, Role, plain

_MAXIMUM = (
    r"points? (possible|values)|possible points|out of|max(imum)?\.?( (points?|marks?|score|grade))?"
    r"|tam puan|en ?yuksek (puan|not)|maksimum( puan)?|max(imale|\.)? punkt(e|zahl)"
)
_SUMMARY = (
    r"((overall|class|group|grand|genel|sinif|grup|gesamt) ?)?"
    r"(average|mean|median|total|count|ortalama(si)?|toplam|durchschnitt|mittelwert|summe)"
    r"|minimum|st(andar[dt]|d)\.? (dev(iation)?|sapma)\.?|ogrenci sayisi|number of students|toplam ogrenci( sayisi)?"
    r"|rubric numbers|scoring method"
)
_MAXIMUM_LABEL = re.compile(rf"({_MAXIMUM}):?")
_MAXIMUM_CELL = re.compile(r"\d{1,4}(?:[.,]\d+)?|\(.*\)|-")  # Canvas adds "(read only)"
_LIKE_AN_ID = re.compile(r"(?<![.,\d])\d{4}|@")
_LABEL = re.compile(rf"({_MAXIMUM}|{_SUMMARY})[\s:=(\d.,)]*")
_TEST_NAME = re.compile(
    r"(test|demo|preview) (student|user)|(student|user),? (test|demo|preview)|ogrenci(si)?, test|test ogrenci(si)?"
    r"|testteilnehmer(in)?|teststudent"
)
_PREVIEW_ACCOUNT = re.compile(r"_previewuser\b|\bzz(demo|student)\b")  # Blackboard's and Brightspace's
_STAFF = re.compile(
    r"(non-editing |editing)?teacher|instructor|lecturer|ta|teaching assistant|grader|observer|designer|manager"
    r"|egitmen|ogretmen|ogretim (uyesi|elemani|gorevlisi)|asistan|trainer(/in)?|dozent(in)?"
)


def is_summary_label(text: str) -> bool:
    """Tell whether the text begins a row of averages, totals or possible points."""
    return bool(_LABEL.fullmatch(plain(text)))


def is_row_of_maxima(row: Row) -> bool:
    """Tell whether the row states the possible points of each column."""
    label, *others = filter(None, row.cells)
    return bool(_MAXIMUM_LABEL.fullmatch(plain(label))) and bool(others) and all(map(_MAXIMUM_CELL.fullmatch, others))


def is_test_name(name: str) -> bool:
    """Tell whether this is the name of a platform's test student. An instructor may list one on purpose."""
    return bool(_TEST_NAME.fullmatch(plain(name)))


def is_preview_or_staff(header: Header, row: Row) -> bool:
    """Tell whether the row is of an instructor's preview account, or of someone whose role is to teach."""
    account = f"{header.person_name(row)} {header.first_text(row, Role.USER_NAME)}"
    role = header.first_text(row, Role.COURSE_ROLE)
    return bool(_PREVIEW_ACCOUNT.search(plain(account)) or _STAFF.fullmatch(plain(role)))


def is_non_student(header: Header, row: Row) -> bool:
    """Tell whether a row that fits no student on the roster needs no attention."""
    name = header.person_name(row)
    identifiers = [row.text(column) for column in header.identifying]
    first = "" if 0 in header.columns(*NAMES) else row.text(0)
    # A student may be called Max. A row of totals may hold the sum of the ids.
    is_named_so = is_summary_label(name) and not any(map(_LIKE_AN_ID.search, identifiers))
    is_footer = is_named_so or is_summary_label(first) or any(map(is_summary_label, identifiers))
    return is_footer or is_test_name(name) or is_preview_or_staff(header, row)
