"""Fills grades into a copy of a class list that a platform or a student system gave out."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from examsmith import limits
from examsmith.errors import InputError
from examsmith.files import read_bytes
from examsmith.intake.class_lists import ListedStudent, match_rows
from examsmith.intake.formats.workbooks import WorkbookReader
from examsmith.intake.grade_columns import grade_column, stated_maximum, worksheet_grade_column
from examsmith.intake.headers import Columns, Header
from examsmith.intake.notices import Notices, quoted
from examsmith.intake.people import RosterEntry
from examsmith.intake.rows import column_letters
from examsmith.intake.sheets import sheets_in
from examsmith.output.exports.cells import Value, filled, reads_as
from examsmith.translation import N_, _

WORKSHEET_UPLOAD = N_(
    "When you upload the grading worksheet, tick the box that allows updating records modified more recently in"
    " Moodle. Otherwise Moodle ignores the grades of students who have received feedback files."
)

_Cells = dict[tuple[int, int], Value]


@dataclass(frozen=True)
class GradeColumn:
    """The grades by student id, and where they go. `out_of` is None for letters."""

    grades: Mapping[str, Value]
    out_of: Decimal | None
    title: str | None
    default_title: str
    add: bool = False


def filled_class_list(
    path: Path,
    wanted: GradeColumn,
    *,
    people: Sequence[RosterEntry],
    withdrawn: Collection[str],
    id_column: str | None,
    notices: Notices,
) -> tuple[bytes, int]:
    """Return a copy of the class list with the grades in it, and how many students got one."""
    data = read_bytes(path, limits.SHEET_BYTES)
    with WorkbookReader() as reader:
        sheets = sheets_in(data, str(path), reader)
        matched = match_rows(sheets, people, Columns(id=id_column), notices, withdrawn)
        tables: dict[tuple[str, int], list[ListedStudent]] = {}
        for each in matched:
            tables.setdefault((each.header.sheet.name, each.header.row.number), []).append(each)
        changes: dict[str, _Cells] = {sheet.name: {} for sheet in sheets}
        graded: set[str] = set()
        failures = []
        for rows in tables.values():
            try:
                changes[rows[0].header.sheet.name] |= _table_changes(rows, wanted, notices)
                graded |= wanted.grades.keys() & {each.student for each in rows}
            except InputError as error:
                failures.append(error)
                text = _("{place}: this table is not filled, as {cause}.", place=error.place, cause=error.cause)
                notices.add(_("tables not filled"), text)
        # A table without the column is harmless only if its students are on another.
        ungraded = wanted.grades.keys() - graded
        if failures and (not graded or any(each.student in ungraded for each in matched)):
            raise failures[0]
        if sheets[0].name:
            notices.add(_("reminders"), _("If formulas use the grades, recalculate the copy: Ctrl+Alt+F9 in Excel."))
        return filled(data, sheets, changes, reader), len(graded)


def _table_changes(rows: Sequence[ListedStudent], wanted: GradeColumn, notices: Notices) -> _Cells:
    header = rows[0].header
    column = grade_column(header, wanted.title, wanted.default_title, add=wanted.add)
    changes: _Cells = {}
    if column >= len(header.titles):
        title = (wanted.title or wanted.default_title).strip().lstrip("=+-@")  # which a spreadsheet would run
        changes = _new_column(header, column, title)
        text = _("{place}: the column {title} is added.", place=header.sheet.place(header.row), title=quoted(title))
        notices.add(_("tables"), text)
    else:
        title = header.titles[column]
    _describe(header, column, title, wanted.out_of, notices)
    for each in rows:
        _note_earlier(each, column, wanted.grades.get(each.student), notices)
        if each.student in wanted.grades:
            changes[each.row.number, column] = wanted.grades[each.student]
    return changes


def _new_column(header: Header, column: int, title: str) -> _Cells:
    """Return the title for each page's header. In a text file, every other row gets an empty cell."""
    return {
        (row.number, column): title if row.cells == header.row.cells else ""
        for row in header.sheet.rows[header.index :]
        if row.cells == header.row.cells or header.sheet.separator
    }


def _describe(header: Header, column: int, title: str, out_of: Decimal | None, notices: Notices) -> None:
    gaps = {"place": header.sheet.place(header.row), "title": quoted(title)}
    letters = column_letters(column)
    if out_of is None:
        notices.add(_("tables"), _("{place}: letter grades go under {title} ({column}).", column=letters, **gaps))
        return
    most = f"{out_of.normalize():f}"
    text = _("{place}: grades out of {most} go under {title} ({column}).", most=most, column=letters, **gaps)
    stated = stated_maximum(header, column) if column < len(header.titles) else None
    if stated is None:
        text += " " + _("The list states no maximum. For another scale, add --out-of.")
    notices.add(_("tables"), text)
    if stated not in (None, float(out_of)):
        text = _("{place}: {title} is out of {most}. To match it, add --out-of {most}.", most=f"{stated:g}", **gaps)
        notices.add(_("warnings"), text)
    if column == worksheet_grade_column(header):
        notices.add(_("reminders"), _(WORKSHEET_UPLOAD))


def _note_earlier(each: ListedStudent, column: int, grade: Value | None, notices: Notices) -> None:
    earlier = each.row.text(column)
    if earlier in ("", "-"):
        return
    place = each.header.sheet.place(each.row, column)
    if grade is None:
        text = _("{place}: {earlier} stays, as the student is absent.", place=place, earlier=quoted(earlier))
        notices.add(_("earlier grades"), text)
    elif not reads_as(earlier, grade):
        text = _("{place}: {earlier} is replaced by {grade}.", place=place, earlier=quoted(earlier), grade=grade)
        notices.add(_("earlier grades"), text)
