"""A list that a platform or a student system gave out: whose each row is."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from examsmith.errors import InputError, Place
from examsmith.intake.grade_columns import worksheet_grade_column
from examsmith.intake.headers import (
    HEADER_SEARCH_ROWS,
    Columns,
    Header,
    class_list_score,
    find_header,
    first_cells,
    sections,
)
from examsmith.intake.id_columns import with_matching_ids
from examsmith.intake.notices import Notices, listed, quoted
from examsmith.intake.other_rows import is_non_student
from examsmith.intake.people import Directory, RosterEntry
from examsmith.intake.rows import Row, Sheet
from examsmith.intake.titles import plain
from examsmith.translation import _

_PARTICIPANT = re.compile(r"[^\W\d_]+(?: [^\W\d_]+)*\s(\d{1,10})")  # "Participant 1234", in any language
_IN_A_WORKSHEET = re.compile(r"\D+(\d{1,10})")  # Turkish and German leave out the space


@dataclass(frozen=True)
class ListedStudent:
    student: str
    header: Header
    row: Row

    @property
    def participant(self) -> str:
        """The number by which one Moodle assignment knows the student, if this is its grading worksheet."""
        return _participant(self.header, self.row.text(0))


def _participant(header: Header, text: str) -> str:
    is_worksheet = (
        plain(header.titles[0]) in ("identifier", "tanimlayici") or worksheet_grade_column(header) is not None
    )
    found = (_IN_A_WORKSHEET if is_worksheet else _PARTICIPANT).fullmatch(text)
    return found[1] if found else ""


def match_rows(
    sheets: Sequence[Sheet],
    people: Sequence[RosterEntry],
    columns: Columns,
    notices: Notices,
    withdrawn: Collection[str] = (),
) -> list[ListedStudent]:
    """Return the rows that belong to these people. Every other row, and everyone without a row, gets a notice.

    The `withdrawn` among the people are passed over, whether or not they have a row.
    """
    directory = Directory(people)
    headers = [header for sheet in sheets if not sheet.hidden for header in _headers(sheet, columns, directory)]
    if not headers or (columns.id and all(header.column_named(columns.id) is None for header in headers)):
        cause = (
            _("has no column {title}", title=quoted(columns.id))
            if columns.id
            else _("has no column of student ids or names")
        )
        raise InputError(cause, f"{first_cells(sheets[0])} {_('Name the id column.')}", sheets[0].place())
    claims: dict[str, list[tuple[ListedStudent, str]]] = defaultdict(list)
    for header in headers:
        for row in header.body():
            columns_of_ids = (at for at in header.identifying if at or not _participant(header, row.text(0)))
            identifiers = [text for column in columns_of_ids if (text := row.text(column))]
            name = header.person_name(row)
            if (match := directory.identify(identifiers, name, typed=False)).id:
                claims[match.id].append((ListedStudent(match.id, header, row), match.note))
            elif (name or identifiers) and not is_non_student(header, row):
                notices.add(
                    _("rows not matched"),
                    _("{place}: not matched, as {note}.", place=header.sheet.place(row), note=match.note),
                )
    found = [each for rivals in claims.values() for each in _best_fitting(rivals, notices)]
    if not found:
        mend = _("Is it the list of this class? If the ids are in another column, name it as the id column.")
        raise InputError(_("lists none of this exam's students"), mend, Place(sheets[0].file))
    matched = {each.student for each in found}.union(withdrawn)
    if missing := [person.id for person in people if person.id not in matched]:
        notices.add(
            _("students not listed"),
            _("{file} has no row for {students}.", file=sheets[0].file, students=listed(missing)),
        )
    return [each for each in found if each.student not in withdrawn]


def _headers(sheet: Sheet, columns: Columns, directory: Directory) -> Iterator[Header]:
    header = find_header(sheet, columns, class_list_score, directory.knows) or _above_first_id(sheet, directory)
    if header is None:
        return
    tables = sections(header, directory.knows)
    found = (find_header(table, columns, class_list_score, directory.knows) for table in tables)
    for each in [header] if len(tables) == 1 else filter(None, found):
        each = each if columns.id else with_matching_ids(each, directory)
        if each.roles:
            yield each


def _above_first_id(sheet: Sheet, directory: Directory) -> Header | None:
    """Return the row above the first student, for a list in which no title is known."""
    for index, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if any(directory.find(cell).id for cell in row.cells if cell):
            return Header(sheet, index - 1, sheet.rows[index - 1].cells, {}) if index else None
    return None


def _best_fitting(rivals: Sequence[tuple[ListedStudent, str]], notices: Notices) -> Iterator[ListedStudent]:
    """Yield a student's rows. One that fits only loosely, as a namesake's does, counts only if it is the only one."""
    for listed_student, note in rivals:
        place = listed_student.header.sheet.place(listed_student.row)
        if note and len(rivals) > 1:
            notices.add(
                _("rows not matched"),
                _(
                    "{place}: not matched, as another row also fits {student}.",
                    place=place,
                    student=listed_student.student,
                ),
            )
            continue
        if note:
            notices.add(_("ids that were not exact"), f"{place}: {note}.")
        yield listed_student
