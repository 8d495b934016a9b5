"""Which column of a class list takes the grades, and what maximum the list states for it."""

import re

from examsmith.errors import InputError
from examsmith.intake.headers import Header
from examsmith.intake.notices import listed, quoted
from examsmith.intake.other_rows import is_row_of_maxima
from examsmith.intake.rows import column_letters
from examsmith.intake.titles import IDENTIFYING, NAMES, Role, plain, role_of
from examsmith.translation import _

_NUMBER = r"(\d{1,9}(?:[.,]\d+)?(?:[eE]\+?0?\d)?)"
_MAXIMUM_IN_TITLE = re.compile(
    "|".join(
        (
            rf"\[[^\]\d]*: (?:[^\]\d]+ )?{_NUMBER}",  # Blackboard: [Total Pts: up to 100 Score]
            rf"maxpoints: ?{_NUMBER}",  # Brightspace
            rf"^(?:grade|not|bewertung|score|puan) ?/ ?{_NUMBER}$",  # Moodle's quiz reports
            rf"[( ]/ ?{_NUMBER}\)?$",
            rf"(?:out of|max\.?:?) {_NUMBER}",
            rf"{_NUMBER} ?(?:pts|points|puan|punkte|uzerinden)\b",
        )
    )
)
_PERCENTAGE = re.compile(r"\((?:percentage|yuzde|prozent)\)$")
_MAXIMUM_TITLE = re.compile(r"max(imum|\.)? (grade|points|score|marks?)|out[ _]of|en ?yuksek not|tam puan|bestwertung")
_WORKSHEET_GRADE = ("grade", "not", "bewertung")
_DETAILS = re.compile(r"(?: points grade)?\s*(?:[(\[|<]|/ ?\d).*")
_ACTIVITY_KIND = re.compile(r"^[^:(\[|<]+: ?")  # Moodle: "Assignment: Final"
_DESCRIPTIVE = re.compile(
    r"#|no|nr|s\.? ?no|sira( no)?|groups?|sections?|institution|department|program(me)?|faculty|year|class|last access"
    r"|availability|signature|grup(lar)?|kurum|bolum|fakulte|sinif|snf|sube|imza|gruppen?|studiengang|semester"
    r"|last downloaded from this course|bu kursdan son olarak indirilenler"
)
_GRADE = re.compile(r"-?|[\d.,]+|[A-Z]{1,2}[-+]?")


def grade_column(header: Header, wanted: str | None, exam_title: str, *, add: bool = False) -> int:
    """Find the column with this header or letter, or else the only one that is named after the exam.

    A column past the last is returned if `add` allows a new one, or if the list has none that could take grades.
    """
    free = [at for at, title in enumerate(header.titles) if title and not _describes_people(header, at)]
    name = plain(wanted or exam_title)
    fits = _titled(header, free, name)
    if wanted and not fits and not add:
        fits = [at for at in free if column_letters(at) == wanted.strip().upper()]
    if not fits and (not wanted or name in _WORKSHEET_GRADE) and (own := worksheet_grade_column(header)) is not None:
        fits = [own]
    if len(fits) == 1:
        return fits[0]
    is_new = not fits and header.column_named(name) is None
    if is_new and (add or not any(_could_take_grades(header, at) for at in free)):
        return _new_column(header)
    if fits:
        cause = _("several columns are headed {text}", text=quoted(wanted or exam_title))
    elif wanted:
        cause = _("has no column {wanted} for grades", wanted=quoted(wanted))
    else:
        cause = _("it is not clear which column takes the grades")
    options = listed([f"{quoted(header.titles[at])} ({column_letters(at)})" for at in fits or free])
    mends = [_("Give --column one of these headers or letters: {options}.", options=options)] if free else []
    if not fits:
        mends.append(_("For a new column, give --column a new header and add --add-column."))
    raise InputError(cause, " ".join(mends), header.sheet.place(header.row))


def _titled(header: Header, columns: list[int], name: str) -> list[int]:
    """Return the columns of this name: in full, or else without their details, or else without their kind too."""
    spellings = {}
    for at in columns:
        title = plain(header.titles[at])
        unkinded = _ACTIVITY_KIND.sub("", title)
        spellings[at] = (
            {title, plain(header.row.cells[at])},
            {_DETAILS.sub("", title), title.rpartition(" (")[0]},
            {unkinded, _DETAILS.sub("", unkinded), unkinded.rpartition(" (")[0]},
        )
    levels = ([at for at in columns if name in spellings[at][level]] for level in range(3))
    return next(filter(None, levels), [])


def _describes_people(header: Header, column: int) -> bool:
    roles = (*IDENTIFYING, *NAMES, Role.NATIONAL_ID)
    return column in header.columns(*roles) or role_of(header.titles[column]) in roles


def _could_take_grades(header: Header, column: int) -> bool:
    if _DESCRIPTIVE.fullmatch(plain(header.titles[column])):
        return False
    texts = [row.text(column) for row in header.body()]
    return 2 * sum(bool(_GRADE.fullmatch(text)) for text in texts) >= len(texts)


def _new_column(header: Header) -> int:
    if plain(header.titles[-1]) == "end-of-line indicator":
        mend = _("Make the grade item in Brightspace, and export the list again.")
        raise InputError(_("can take no further column"), mend, header.sheet.place(header.row))
    return max(len(row.cells) for row in header.sheet.rows[header.index :])


def worksheet_grade_column(header: Header) -> int | None:
    """Return the column for grades, if this is the grading worksheet of a Moodle assignment."""
    titles = [plain(title) for title in header.titles]
    columns = [column for column, title in enumerate(titles) if title in _WORKSHEET_GRADE]
    return columns[0] if len(columns) == 1 and any(map(_MAXIMUM_TITLE.fullmatch, titles)) else None


def stated_maximum(header: Header, column: int) -> float | None:
    """Return a column's maximum, as its header, a row of possible points or a column beside it states it."""
    title = plain(header.titles[column])
    body = list(header.body())
    texts = [text for found in _MAXIMUM_IN_TITLE.finditer(title) for text in found.groups() if text]
    if _PERCENTAGE.search(title):
        texts.append("100")
    texts += [row.text(column) for row in (*body[:3], *body[-3:]) if is_row_of_maxima(row)]
    for beside, other in enumerate(map(plain, header.titles)):
        is_own = other.startswith(f"{title} - ")  # Gradescope: "Final - Max Points"
        is_own = is_own or beside == column + 1 or column == worksheet_grade_column(header)
        if is_own and _MAXIMUM_TITLE.fullmatch(other.removeprefix(f"{title} - ")):
            texts += [row.text(beside) for row in body]
    return next((float(text.replace(",", ".")) for text in texts if re.fullmatch(_NUMBER, text)), None)
