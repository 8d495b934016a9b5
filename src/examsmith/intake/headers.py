"""Finding a table's header row, and what each of its columns holds."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from examsmith.errors import InputError, Place
from examsmith.files import unguarded
from examsmith.intake.notices import is_national_id, listed, quoted
from examsmith.intake.rows import SPARE_CELLS, Row, Sheet
from examsmith.intake.titles import IDENTIFYING, NAMES, TITLE_SUFFIX, Role, is_known_header, plain, role_of
from examsmith.translation import _

HEADER_SEARCH_ROWS = 60

_CODE = re.compile(r"[A-Za-z]{0,4}[0-9]+")
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")


@dataclass(frozen=True)
class Columns:
    """The headers that the user names when guessing fails. `answers` maps an answer such as Q1a to its header."""

    id: str | None = None
    name: str | None = None
    email: str | None = None
    time: str | None = None
    answers: Mapping[str, str] = field(default_factory=dict)

    def named(self) -> list[str]:
        return [header for header in (self.id, self.name, self.email, self.time, *self.answers.values()) if header]


GUESS = Columns()


@dataclass(frozen=True)
class Header:
    """A sheet's header row. `titles` lack the suffix that some systems put on every header."""

    sheet: Sheet
    index: int
    titles: Sequence[str]
    roles: Mapping[Role, Sequence[int]]

    @property
    def row(self) -> Row:
        return self.sheet.rows[self.index]

    @cached_property
    def identifying(self) -> list[int]:
        """The columns that identify a student. A plain id or number yields to a student id beside it."""
        weak = () if Role.ID in self.roles else (Role.PLAIN_ID, Role.COUNTER)
        return self.columns(Role.ID, *weak, Role.USER_NAME, Role.EMAIL)

    def columns(self, *roles: Role) -> list[int]:
        return [column for role in roles for column in self.roles.get(role, ())]

    def column_named(self, title: str) -> int | None:
        return _column_named(title, self.titles, self.row)

    def body(self) -> Iterator[Row]:
        """Yield the rows below the header, without repeats of it or of the titles above it."""
        above = {_filled(row) for row in self.sheet.rows[: self.index + 1]}
        firsts = {cells[0] for cells in above}
        for row in self.sheet.rows[self.index + 1 :]:
            if next(filter(None, row.cells)).lstrip("\ufeff") not in firsts or _filled(row) not in above:
                yield row

    def person_name(self, row: Row) -> str:
        first, last, whole = (self.first_text(row, role) for role in (Role.FIRST_NAME, Role.LAST_NAME, Role.NAME))
        if first and last:
            return f"{first} {last}"
        return f"{whole} {last}" if whole and last and last not in whole else whole or first or last

    def first_text(self, row: Row, role: Role) -> str:
        for column in self.roles.get(role, ()):
            if text := row.text(column):
                return " ".join(_CONTROL.sub(" ", unicodedata.normalize("NFC", unguarded(text))).split())
        return ""

    def described(self, *roles: Role) -> list[str]:
        return [self.read_as(column, _(role.value)) for role in roles for column in self.columns(role)]

    def read_as(self, column: int, meaning: str) -> str:
        """Say what a column is read as, for a notice."""
        return _("{header} as {meaning}", header=quoted(self.titles[column]), meaning=meaning)


def _filled(row: Row) -> tuple[str, ...]:
    return tuple(cell.lstrip("\ufeff") for cell in row.cells if cell)


def _is_never_a_student(text: str) -> bool:
    return False


def find_header(
    sheet: Sheet,
    columns: Columns,
    score_of: Callable[[Header], int],
    is_student: Callable[[str], bool] = _is_never_a_student,
) -> Header | None:
    """Return the first of the rows near the top with the highest score, unless all score 0.

    The search ends at the first student below a header, so nothing in a student's row can pass for a header.
    """
    best, most = None, 0
    for index, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if best and _holds_a_student(best, row, is_student):
            break
        titles = _without_shared_suffix(row.cells)
        header = Header(sheet, index, titles, _roles(titles, row, columns))
        if (score := score_of(header)) > most and not _has_stray_no(header):
            best, most = header, score
    return _checked_against_values(best) if best else None


def _holds_a_student(header: Header, row: Row, is_student: Callable[[str], bool]) -> bool:
    return any(map(is_student, (header.person_name(row), *(row.text(column) for column in header.identifying))))


def _has_stray_no(header: Header) -> bool:
    """Tell whether the row's only known title is a "No" that stands above words, and so is the opposite of yes."""
    if header.roles.keys() != {Role.COUNTER}:
        return False
    below = header.sheet.rows[header.index + 1 : header.index + HEADER_SEARCH_ROWS]
    return not any(re.search(r"\d", row.text(column)) for row in below for column in header.columns(Role.COUNTER))


def class_list_score(header: Header) -> int:
    """Count the kinds of column that describe a student. One that identifies them outweighs any names."""
    return len(header.roles.keys() & {*IDENTIFYING, *NAMES}) + len(NAMES) * bool(header.columns(*IDENTIFYING))


def sections(header: Header, is_student: Callable[[str], bool] = _is_never_a_student) -> list[Sheet]:
    """Cut the sheet before each new header: a table pasted below another may order its columns differently."""
    sheet = header.sheet
    columns = header.identifying[:1]
    titles = {header.row.cells[column] for column in columns}
    starts = {
        row.number
        for row in header.body()
        for column in columns
        if (not titles.isdisjoint(row.cells) or _is_id_header(row.text(column)))
        and sum(map(is_known_header, row.cells)) > 1
        and not _holds_a_student(header, row, is_student)
    }
    cuts = [0, *(index for index, row in enumerate(sheet.rows) if row.number in starts), len(sheet.rows)]
    return [replace(sheet, rows=sheet.rows[start:end], notices=()) for start, end in pairwise(cuts)]


def _is_id_header(text: str) -> bool:
    return text[-1:].isalpha() and "@" not in text and role_of(text) is not None


def _without_shared_suffix(cells: Sequence[str]) -> list[str]:
    suffixes = Counter(found[0] for cell in cells if (found := TITLE_SUFFIX.search(cell[-12:])))
    shared = next((suffix for suffix, count in suffixes.items() if 2 * count > sum(map(bool, cells))), "")
    return [cell.removesuffix(shared) for cell in cells]


def _column_named(title: str, titles: Sequence[str], row: Row) -> int | None:
    wanted = plain(title)
    return next((at for at, text in enumerate(titles) if wanted in (plain(text), plain(row.cells[at]))), None)


def _roles(titles: Sequence[str], row: Row, columns: Columns) -> dict[Role, list[int]]:
    by_column = {column: role for column, title in enumerate(titles) if title and (role := role_of(title))}
    if Role.LAST_NAME not in by_column.values() and any(plain(title) == "vorname" for title in titles):
        # Beside "Vorname", German lists head the surname "Name".
        by_column |= {column: Role.LAST_NAME for column in by_column if plain(titles[column]) == "name"}
    for title in columns.answers.values():
        if (column := _column_named(title, titles, row)) is not None and by_column.get(column) != Role.NATIONAL_ID:
            by_column.pop(column, None)
    named = {Role.ID: columns.id, Role.NAME: columns.name, Role.EMAIL: columns.email, Role.TIME: columns.time}
    for role, wanted in named.items():
        if wanted and (column := _column_named(wanted, titles, row)) is not None:
            if by_column.get(column) == Role.NATIONAL_ID:
                cause = _("{wanted} holds national identity numbers, which are never read", wanted=quoted(wanted))
                raise InputError(cause, _("Name the column of student numbers."))
            rivals = (role, Role.FIRST_NAME, Role.LAST_NAME) if role == Role.NAME else (role,)
            by_column = {at: other for at, other in by_column.items() if other not in rivals} | {column: role}
    roles: dict[Role, list[int]] = {}
    for column, role in by_column.items():
        roles.setdefault(role, []).append(column)
    return roles


def _checked_against_values(header: Header) -> Header:
    """Correct the roles that a column's values contradict."""
    roles = {role: list(found) for role, found in header.roles.items()}
    body = list(header.body())
    if sum(map(bool, header.titles)) * len(body) > SPARE_CELLS + 2 * sum(len(row.cells) for row in body):
        cause = _("the header has far more columns than the rows below it")
        raise InputError(cause, _("Delete the columns that are not needed."), header.sheet.place(header.row))
    for role in (Role.ID, Role.USER_NAME, Role.PLAIN_ID, Role.COUNTER, Role.FIRST_NAME, Role.NAME):
        for column in header.columns(role):
            values = [text for row in body if (text := row.text(column))]
            # One student number in a hundred passes the check digits by chance.
            if sum(map(is_national_id, values)) > max(len(values) // 2, 1 if role == Role.ID else 0):
                roles[role].remove(column)
                roles.setdefault(Role.NATIONAL_ID, []).append(column)
            elif _counts_rows(header, role, column, values):
                roles[role].remove(column)
            elif role in NAMES and not (roles.get(Role.ID) or roles.get(Role.PLAIN_ID)) and _are_codes(values):
                roles[role].remove(column)  # under "Student", or under "First name" on some Moodle sites
                roles[Role.ID] = [column]
    return Header(header.sheet, header.index, header.titles, {role: found for role, found in roles.items() if found})


def _counts_rows(header: Header, role: Role, column: int, values: Sequence[str]) -> bool:
    if role == Role.PLAIN_ID:  # Microsoft Forms numbers its responses under "ID"
        return column == 0 and Role.START_TIME in header.roles and all(len(value) < 6 for value in values)
    return role == Role.COUNTER and all(len(value) < 3 or value.isalpha() for value in values[:1])


def _are_codes(values: Sequence[str]) -> bool:
    return 2 * sum(bool(_CODE.fullmatch(value)) for value in values) > len(values)


def first_cells(sheet: Sheet) -> str:
    """Quote, for a message, the row near the top that looks most like a header."""
    row = max(sheet.rows[:10], key=lambda row: sum(map(bool, row.cells)))
    return _(
        "Line {number} holds {cells}.", number=row.number, cells=listed([quoted(cell) for cell in row.cells if cell])
    )


def columns_summary(read: Sequence[str], unused: Sequence[str]) -> str:
    """Say which columns were read, and which were not."""
    text = _("read {columns}.", columns=listed(read))
    return f"{text} {_('Not used: {columns}.', columns=listed(unused))}" if unused else text


def id_column_error(sheet: Sheet, place: Place, wanted: str | None = None) -> InputError:
    """Return the error for a table without a column of ids, or without the one that the user named."""
    cause = _("has no column {title}", title=quoted(wanted)) if wanted else _("has no column of student ids")
    advice = _("Head the column 'student_id', or name it as the id column.")
    return InputError(cause, f"{first_cells(sheet)} {advice}", place)
