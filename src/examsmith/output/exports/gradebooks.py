"""Grades on the instructor's scale, and the CSV files from which the platforms' gradebooks import them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from enum import StrEnum

from examsmith.errors import InputError
from examsmith.files import csv_bytes
from examsmith.generator.paper import Student
from examsmith.intake.notices import Notices, quoted
from examsmith.output.exports.cells import Value
from examsmith.translation import _

_SHARE_DIGITS = Decimal("1e-9")
_DROPPED_BY_CANVAS = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")


class Platform(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"
    BLACKBOARD = "blackboard"


class Rounding(StrEnum):
    NEAREST = "nearest"  # and a half goes up
    UP = "up"
    DOWN = "down"


_DIRECTIONS = {Rounding.NEAREST: ROUND_HALF_UP, Rounding.UP: ROUND_CEILING, Rounding.DOWN: ROUND_FLOOR}


@dataclass(frozen=True)
class GradeScale:
    out_of: Decimal
    step: Decimal
    rounding: Rounding

    def grade(self, points: Decimal, possible: Decimal) -> Decimal:
        """Return the grade as a multiple of `step`. It is at most `out_of`, or Moodle would refuse the whole file."""
        steps = (points * self.out_of / possible / self.step).quantize(_SHARE_DIGITS)
        grade = min(steps.to_integral_value(_DIRECTIONS[self.rounding]) * self.step, self.out_of)
        return Decimal(f"{grade.normalize():f}")


Grades = Mapping[Student, Value]
_Rows = Iterator[Sequence[object]]


def gradebook_csv(
    platform: Platform, title: str, out_of: Decimal, grades: Grades, notices: Notices, *, letters: bool
) -> bytes:
    """Return the platform's file. A student without a grade has no row, as an empty cell would erase theirs."""
    grades = _without_number_signs(grades, notices)
    _check_grades(platform, grades, notices, letters=letters)
    notices.add(_("reminders"), _about_upload(platform, grades, None if letters else out_of))
    return csv_bytes(_LAYOUTS[platform](title, out_of, grades))


def _check_grades(platform: Platform, grades: Grades, notices: Notices, *, letters: bool) -> None:
    """Raise InputError for a word that the platform does not take, and warn of missing user names."""
    allowed = {Platform.MOODLE: "-", Platform.CANVAS: "EX"}.get(platform)
    word = next((grade for grade in grades.values() if isinstance(grade, str) and grade != allowed), None)
    if word and not letters:
        mend = _("Give --absent a number, or {word}.", word=allowed) if allowed else _("Give --absent a number.")
        cause = _("{platform} does not take {word} as a grade", platform=platform.title(), word=quoted(word))
        raise InputError(cause, mend)
    if platform is Platform.BLACKBOARD and not all(map(_user_name, grades)):
        text = _(
            "Where the roster had no user name, the student's id stands for it."
            " If that is not their user name, download the Grade Center and use --into."
        )
        notices.add(_("warnings"), text)


def _without_number_signs(grades: Grades, notices: Notices) -> Grades:
    """Remove the # before each id of a Brightspace list. The first release kept it, and no other platform has it."""
    signed = [student for student in grades if student.id.startswith("#")]
    ids = {student.id.removeprefix("#") for student in grades}
    if not signed or len(ids) < len(grades):
        return grades
    notices.add(_("notes"), _("The sign # before student ids is left out."))
    return {
        replace(
            student, id=student.id.removeprefix("#"), aliases=tuple(each.removeprefix("#") for each in student.aliases)
        ): grade
        for student, grade in grades.items()
    }


def _about_upload(platform: Platform, grades: Grades, out_of: Decimal | None) -> str:
    """Say the file's scale, and what the platform must be told."""
    if out_of is None:
        text = _("The grades are letters, so the platform's column must be set to take these letters.")
    elif platform is Platform.CANVAS:
        text = _(
            "The grades are out of {most}, and the file sets the assignment's points to that."
            " For another scale, add --out-of.",
            most=f"{out_of.normalize():f}",
        )
    else:
        text = _(
            "The grades are out of {most}. Give the platform's column that maximum, or add --out-of.",
            most=f"{out_of.normalize():f}",
        )
    if platform is not Platform.MOODLE:
        return text
    if any("@" in student.id for student in grades):
        return f"{text} " + _("In Moodle's grade import, set both 'Map from' and 'Map to' to 'Email address'.")
    return f"{text} " + _("In Moodle's grade import, set both 'Map from' and 'Map to' to 'ID number'.")


def _user_name(student: Student) -> str:
    """Return the first alias that is not a number, which would more likely be a platform's own id."""
    return next((alias for alias in student.aliases if not alias.isdecimal()), "")


def _moodle(title: str, out_of: Decimal, grades: Grades) -> _Rows:
    yield "ID number", "Email address", "Full name", title
    for student, grade in grades.items():
        yield student.id, student.email, student.name, grade


def _canvas(title: str, out_of: Decimal, grades: Grades) -> _Rows:
    if found := _DROPPED_BY_CANVAS.search(title):
        raise InputError(
            _("Canvas ignores a column whose name holds '{text}'", text=found[0]), _("Give another name with --column.")
        )
    yield "Student", "ID", "SIS User ID", "SIS Login ID", "Section", title
    yield "Points Possible", "", "", "", "", f"{out_of.normalize():f}"
    for student, grade in grades.items():
        yield student.name, "", student.id, _user_name(student) or student.email or student.id, "", grade


def _blackboard(title: str, out_of: Decimal, grades: Grades) -> _Rows:
    yield "Last Name", "First Name", "Username", "Student ID", title
    for student, grade in grades.items():
        first, _space, last = student.name.rpartition(" ")
        if "," in student.name:
            last, _comma, first = student.name.partition(",")
        yield last, first.strip(), _user_name(student) or student.id, student.id, grade


_LAYOUTS: dict[Platform, Callable[[str, Decimal, Grades], _Rows]] = {
    Platform.MOODLE: _moodle,
    Platform.CANVAS: _canvas,
    Platform.BLACKBOARD: _blackboard,
}
