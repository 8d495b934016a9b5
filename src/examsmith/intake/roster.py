"""Reading a class list."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith import limits
from examsmith.collector import collector_paused
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.intake.headers import (
    GUESS,
    Columns,
    Header,
    class_list_score,
    columns_summary,
    find_header,
    id_column_error,
    sections,
)
from examsmith.intake.notices import Notices, is_national_id, quoted
from examsmith.intake.other_rows import is_non_student, is_preview_or_staff, is_summary_label, is_test_name
from examsmith.intake.people import RosterEntry, clean_id, rounding_damage
from examsmith.intake.rows import CellKind, Row, Sheet
from examsmith.intake.sheets import read_sheets
from examsmith.intake.time_factors import time_factor
from examsmith.intake.titles import IDENTIFYING, NAMES, Role, plain
from examsmith.translation import N_, _

__all__ = ["Columns", "Roster", "RosterEntry", "read_roster"]

ID_LENGTH = 254  # the longest e-mail address

_FOOTER = re.compile(r"(total|toplam|average|overall average|ortalama|count|sum|page|sayfa)\b.*|#.*|[-=_`*]+")
_SIGNATURE = re.compile(r"(dersin )?ogretim (uyesi|elemani|gorevlisi):?|ders sorumlusu:?|(instructor|lecturer|imza):")
_PLATFORM_TITLE = re.compile(
    r"sis[ _].*|org ?defined ?id|end-of-line indicator|last access|.*submission id|sid|sections?"
)
_AS_TEXT = N_("Format the column as text, and enter the ids again or download the list again.")


@dataclass(frozen=True)
class Roster:
    entries: tuple[RosterEntry, ...]
    notices: tuple[str, ...] = ()


def read_roster(path: Path, columns: Columns = GUESS) -> Roster:
    """Read the students of every visible sheet that has a column of ids."""
    with collector_paused():
        return _roster(read_sheets(path, most_rows=limits.ROSTER_ROWS), columns)


def _roster(sheets: Sequence[Sheet], columns: Columns) -> Roster:
    found = [None if sheet.hidden else _roster_header(sheet, columns) for sheet in sheets]
    _require_student_limit(filter(None, found))
    notices = Notices()
    entries: dict[str, RosterEntry] = {}
    headers = []
    for sheet, header in zip(sheets, found, strict=True):
        if header:
            for notice in sheet.notices:
                notices.add(_("notes on files"), notice)
            for section in _sections(header, columns):
                headers.append(section)
                for entry in _entries(section, notices):
                    _add_entry(entry, entries, notices)
        else:
            why = _("it is hidden") if sheet.hidden else _("it has no column of student ids")
            notices.add(_("skipped sheets"), _("{place}: skipped, as {why}.", place=sheet.label, why=why))
    if not headers:
        raise id_column_error(sheets[0], sheets[0].place(), columns.id)
    for title in filter(None, (columns.id, columns.name, columns.email)):
        if all(header.column_named(title) is None for header in headers):
            mend = did_you_mean(title, headers[0].titles)
            raise InputError(
                _("has no column {title}", title=quoted(title)), mend, headers[0].sheet.place(headers[0].row)
            )
    if not entries:
        raise InputError(
            _("lists no students"), _("Put one student on each row below the header."), Place(sheets[0].file)
        )
    return Roster(tuple(entries.values()), notices.lines())


def _roster_header(sheet: Sheet, columns: Columns) -> Header | None:
    """Return the header of a class list, if the sheet has a column that identifies students."""
    header = find_header(sheet, columns, class_list_score)
    return header if header and header.columns(*IDENTIFYING) else None


def _require_student_limit(headers: Iterable[Header]) -> None:
    """Raise InputError if the sheets hold too many ids. Counting them is far quicker than reading each student."""
    ids = set()
    for header in headers:
        id_columns = _id_columns(header)
        for row in header.body():
            text = next(filter(None, map(row.text, id_columns)), "")
            if text and (text.isdecimal() or not is_summary_label(text)):
                ids.add(text)
            if len(ids) > limits.STUDENTS:
                cause = _("lists more than the limit of {limit} students", limit=limits.STUDENTS)
                raise InputError(cause, _("Split the class."), header.sheet.place(row))


def _sections(header: Header, columns: Columns) -> Iterator[Header]:
    """Yield the header of each table on the sheet."""
    tables = sections(header)
    for table in tables:
        if not (found := header if len(tables) == 1 else _roster_header(table, columns)):
            mend = _("Delete this table, or correct its header.")
            raise InputError(_("a second header has no column of student ids"), mend, table.place(table.rows[0]))
        yield found


def _is_canvas(header: Header) -> bool:
    return any(plain(title).startswith(("sis ", "sis_")) for title in header.titles)


def _is_brightspace(header: Header) -> bool:
    return any(plain(title).replace(" ", "") in ("orgdefinedid", "end-of-lineindicator") for title in header.titles)


def _cell_ids(header: Header, row: Row, id_columns: list[int], prefix: str) -> list[tuple[int, str]]:
    """Return the row's ids with their columns, best first. Only the first column may hold anything at all."""
    found = [(column, clean_id(row.text(column)).removeprefix(prefix)) for column in id_columns]
    return [
        (column, text)
        for column, text in found
        if text
        and (
            column == id_columns[0]
            or ("@" in text if column in header.columns(Role.EMAIL) else text != "-" and not is_national_id(text))
        )
    ]


def _id_columns(header: Header) -> list[int]:
    """Return the columns that may give the id, best first. Canvas's `ID` is its own, and yields to its login."""
    middle = (Role.USER_NAME, Role.PLAIN_ID) if _is_canvas(header) else (Role.PLAIN_ID, Role.USER_NAME)
    found = header.columns(Role.ID, *middle) or header.columns(Role.COUNTER)
    found += header.columns(Role.EMAIL)
    return [column for column in found if any(row.text(column) for row in header.body())] or found


def _entries(header: Header, notices: Notices) -> Iterator[RosterEntry]:
    sheet = header.sheet
    id_columns = _id_columns(header)
    _refuse_lists_side_by_side(header, id_columns)
    _describe(header, id_columns, notices)
    firsts = [text for row in header.body() if (text := row.text(id_columns[0]))]
    prefix = "#" if _is_brightspace(header) or all(re.fullmatch(r"#\d{4,}", text) for text in firsts) else ""
    for row in header.body():
        place = sheet.place(row)
        name = header.person_name(row)
        found = _cell_ids(header, row, id_columns, prefix)
        if not found or _is_not_a_student(header, row, found[0][1], name, in_id_column=found[0][0] == id_columns[0]):
            name = name or (found[0][1] if found else "")
            if found or is_non_student(header, row):
                why = _("{name} is not a student", name=quoted(name or next(filter(None, row.cells))))
            else:
                why = _("{name} has no student id", name=quoted(name)) if name else _("the row has no student id")
            notices.add(_("skipped rows"), _("{place}: skipped, as {why}.", place=place, why=why))
            continue
        column, student = found[0]
        _check_id(header, row, column, student)
        student = re.sub(r"^(\d+)\.0$", r"\1", student)
        if column != id_columns[0]:
            notices.add(
                _("students without a number"),
                _("{place}: has no student number, so its id is {student}.", place=place, student=student),
            )
        email = header.first_text(row, Role.EMAIL)
        aliases = dict.fromkeys(text for _column, text in found[1:] if text not in (student, email))
        yield RosterEntry(student, name, email, tuple(aliases), place, time_factor(header, row, notices))


def _refuse_lists_side_by_side(header: Header, id_columns: list[int]) -> None:
    """Raise InputError for two lists side by side: the ids of the second would pass for aliases in the first."""
    titles = [plain(header.titles[column]) for column in header.columns(*NAMES)]
    twins = [at for at in id_columns[1:] if plain(header.titles[at]) == plain(header.titles[id_columns[0]])]
    if twins and (not titles or len(set(titles)) < len(titles)):
        mend = _("Move the second list below the first, or delete the repeated column.")
        raise InputError(_("has two lists side by side"), mend, header.sheet.place(header.row, twins[0]))


def _is_not_a_student(header: Header, row: Row, student: str, name: str, *, in_id_column: bool) -> bool:
    """Tell whether a row that has an id is a footer, a signature, a teacher or a platform's test student."""
    if _SIGNATURE.fullmatch(plain(student)) or is_preview_or_staff(header, row):
        return True
    if not any(map(str.isalpha, name)):
        labels = (student, next(filter(None, row.cells)))
        if _FOOTER.fullmatch(plain(student)) or any(map(is_summary_label, labels)):
            return True
        return not name and " " in student and bool(header.columns(*NAMES))
    has_number = in_id_column and Role.ID in header.roles and student.isdecimal()
    if is_test_name(name):
        return not has_number and any(_PLATFORM_TITLE.fullmatch(plain(title)) for title in header.titles)
    return (is_summary_label(student) and plain(student) != "max") or (is_summary_label(name) and _is_figure(student))


def _is_figure(text: str) -> bool:
    """Tell whether the text is a count or an average, as opposed to a student number."""
    return bool(re.fullmatch(r"\d{1,3}|\d+[.,]\d+", text))


def _check_id(header: Header, row: Row, column: int, student: str) -> None:
    sheet = header.sheet
    place = sheet.place(row, column)
    if sheet.separator and any(row.cells[len(header.titles) :]):
        mend = _(
            "Put quotation marks round a name that holds {separator}, or add the missing header.",
            separator=repr(sheet.separator),
        )
        raise InputError(_("has more cells than the header"), mend, sheet.place(row))
    if damage := rounding_damage(student):
        raise InputError(damage, _(_AS_TEXT), place)
    if row.kind(column) == CellKind.DATE:
        raise InputError(
            _("a spreadsheet turned the id into the date {student}", student=quoted(student)), _(_AS_TEXT), place
        )
    if len(student) > ID_LENGTH:
        raise InputError(
            _("the id is longer than {limit} characters", limit=ID_LENGTH), _("Is this the right column?"), place
        )


def _add_entry(entry: RosterEntry, entries: dict[str, RosterEntry], notices: Notices) -> None:
    """Add a student. An id may come again only on another sheet, and for the same person."""
    first = entries.setdefault(unicodedata.normalize("NFC", entry.id.casefold()), entry)
    if first is entry:
        return
    other_sheet = first.place.file != entry.place.file
    if other_sheet and first.id == entry.id and entry.name in ("", first.name):
        notices.add(
            _("repeated students"),
            _("{place}: {id} is also on an earlier sheet, and counts once.", place=entry.place, id=entry.id),
        )
        return
    gaps = {"id": quoted(entry.id), "place": first.place if other_sheet else Place(line=first.place.line)}
    if first.id == entry.id:
        cause = _("the id {id} is already on {place}", **gaps)
    else:
        cause = _(
            "the id {id} is already on {place}, as {first} (file names ignore letter case)",
            first=quoted(first.id),
            **gaps,
        )
    raise InputError(cause, _("Delete one of the two rows, or correct its id."), entry.place)


def _describe(header: Header, id_columns: list[int], notices: Notices) -> None:
    """Give notice of how the columns are read."""
    sheet = header.sheet
    roles = (*NAMES, Role.EMAIL, Role.TIME_FACTOR, Role.EXTRA_TIME, Role.COURSE_ROLE)
    named = header.columns(*roles)
    read = [header.read_as(id_columns[0], _("student id")), *header.described(*roles)]
    read += [header.read_as(column, _("another id")) for column in id_columns[1:] if column not in named]
    unused = [quoted(title) for at, title in enumerate(header.titles) if title and at not in (*id_columns, *named)]
    notices.add(_("sheets"), f"{sheet.place(header.row)}: {columns_summary(read, unused)}")
    if plain(header.titles[-1]) in ("groups", "gruplar", "gruppen") and Role.COURSE_ROLE not in header.roles:
        text = _("{label}: Moodle lists teachers among the participants. Delete their rows.", label=sheet.label)
        notices.add(_("sheets"), text)
    if any(row.kind(id_columns[0]) == CellKind.NUMBER for row in header.body()):
        notices.add(
            _("sheets"),
            _("{label}: ids are stored as numbers, so any leading zeros are already lost.", label=sheet.label),
        )
