"""The grades that a gradebook export starts from: an exam's, or the table that `examsmith total` wrote."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.files import unguarded
from examsmith.generator.paper import Student
from examsmith.grading.outcomes import Status
from examsmith.intake.notices import quoted
from examsmith.intake.people import RosterEntry, clean_id, rounding_damage
from examsmith.intake.rows import Row, Sheet
from examsmith.intake.sheets import read_sheets
from examsmith.intake.titles import plain
from examsmith.translation import _

_REQUIRED = ("student_id", "total", "out_of")


@dataclass(frozen=True)
class StudentGrade:
    total: float
    out_of: float
    status: Status
    letter: str = ""


@dataclass(frozen=True)
class ClassGrades:
    """`people` includes the `withdrawn`, who have no grade."""

    title: str
    grades: Mapping[Student, StudentGrade]
    people: Sequence[RosterEntry]
    withdrawn: frozenset[str] = frozenset()


def read_totals(path: Path) -> ClassGrades:
    """Read a table of totals by its own header, in any order of columns. Its file name is its title."""
    for sheet in read_sheets(path, titles=_REQUIRED):
        for index, row in enumerate(sheet.rows):
            columns = {plain(title): at for at, title in enumerate(row.cells)}
            if columns.keys() >= set(_REQUIRED) and (grades := _grades(sheet, sheet.rows[index + 1 :], columns)):
                people = [RosterEntry(each.id, each.name, each.email, each.aliases) for each in grades]
                return ClassGrades(path.stem, grades, people)
    mend = _("Name an issued folder, or the table that `examsmith total` wrote.")
    raise InputError(_("has no students under the headers student_id, total and out_of"), mend, Place(str(path)))


def _grades(sheet: Sheet, rows: Sequence[Row], columns: Mapping[str, int]) -> dict[Student, StudentGrade]:
    grades = {}
    seen = set()
    for row in rows:
        cells = {title: unguarded(row.text(at)) for title, at in columns.items()}
        if not (id := clean_id(cells["student_id"])):
            continue
        if id in seen or rounding_damage(id):
            cause = rounding_damage(id) or _("the id {id} is listed twice", id=quoted(id))
            raise InputError(cause, _("Run `examsmith total` again."), sheet.place(row))
        seen.add(id)
        aliases = (cells["user_name"],) if cells.get("user_name") else ()
        student = Student(id, cells.get("name", ""), cells.get("email", ""), aliases)
        total = _number(sheet, row, columns["total"]) if cells["total"] else 0.0
        status = Status.COMPLETE if cells["total"] else Status.ABSENT
        if cells.get("status") in list(Status):
            status = Status(cells["status"])
        grades[student] = StudentGrade(total, _number(sheet, row, columns["out_of"]), status, cells.get("letter", ""))
    return grades


def _number(sheet: Sheet, row: Row, column: int) -> float:
    try:
        number = float(row.text(column).replace(",", "."))
    except ValueError:
        number = math.nan
    if not 0 <= number < 1e9:
        cause = _("{text} is not a number of points", text=quoted(row.text(column)))
        raise InputError(cause, _("Run `examsmith total` again."), sheet.place(row, column))
    return number
