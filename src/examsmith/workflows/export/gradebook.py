"""Grades for a platform's gradebook, or filled into a copy of the instructor's own class list."""

import re
from collections.abc import Mapping
from decimal import Decimal
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from examsmith import limits
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.files import read_bytes, write_bytes
from examsmith.generator.paper import Student
from examsmith.grading.outcomes import Status
from examsmith.grading.overrides import roster_of
from examsmith.intake.notices import Notices, listed, quoted
from examsmith.language import as_decimal
from examsmith.output.exports.cells import Value
from examsmith.output.exports.class_grades import ClassGrades, StudentGrade, read_totals
from examsmith.output.exports.class_list import GradeColumn, filled_class_list
from examsmith.output.exports.exported import Exported, refuse_overwriting_input
from examsmith.output.exports.gradebooks import Grades, GradeScale, Platform, Rounding, gradebook_csv
from examsmith.output.plain_text import plain_line
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.hand_marks import open_rows
from examsmith.translation import _

ROUND_TO = "0.01"
LARGEST_SCALE = 1_000_000

_NUMBER = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{1,6})?")
_WORD = re.compile(r"[^\W\d_][\w ./-]{0,29}|-")

Named = TypeVar("Named", bound=StrEnum)


def gradebook(
    folder: str | Path,
    output: str | Path | None = None,
    *,
    platform: str | None = None,
    into: str | Path | None = None,
    column: str | None = None,
    id_column: str | None = None,
    out_of: float | str | None = None,
    round_to: float | str = ROUND_TO,
    rounding: str = "nearest",
    absent: float | str | None = None,
    allow_incomplete: bool = False,
    results: str | Path | None = None,
    add_column: bool = False,
    letters: bool = False,
) -> Exported:
    """Write the last grades as a CSV file for `platform`, or fill them into a copy of the class list `into`.

    Args:
        folder: The issued folder, or a table that `total` wrote.
        output: The file to write.
        platform: moodle, canvas or blackboard.
        into: A class list to fill a copy of, in place of `platform`.
        column: The title of the column of grades.
        id_column: The class list's column of student ids, if it is not found by itself.
        out_of: The top of the scale, by default the exam's points.
        round_to: Grades are multiples of this.
        rounding: nearest, up or down.
        absent: The grade of absent students: a number, or a word such as EX. By default they get none.
        allow_incomplete: Export the points so far of students whose marks are incomplete.
        results: Where `grade` wrote, if not in the folder.
        add_column: Add `column` to the class list if it has none of that title.
        letters: Export the letter grades of a table of totals, in place of its numbers.

    Returns:
        The `path` written, the `count` of grades, and `notices`.

    Raises:
        InputError: The grades are out of date or incomplete, or the class list has no column for them.
    """
    if (platform is None) == (into is None):
        raise InputError(_("give either --for or --into"), _("Such as --for moodle, or --into class-list.xlsx."))
    notices = Notices()
    source = (
        read_totals(Path(folder)) if Path(folder).is_file() else _exam_grades(IssuedFolder(folder, results), notices)
    )
    marks = source.grades
    if not marks:
        raise InputError(_("every student is withdrawn"), place=Place(str(folder)))
    if not all(mark.out_of for mark in marks.values()):
        raise InputError(
            _("a paper is worth no points"), _("Give `points`, or drop fewer questions."), Place(str(folder))
        )
    possible = max(mark.out_of for mark in marks.values())
    most = as_decimal(round(possible, 4)) if out_of is None else _positive(out_of, "--out-of")
    scale = GradeScale(
        most,
        _positive(round_to, "--round-to"),
        _one_of(Rounding, rounding, _("unknown rounding '{name}'", name=rounding)),
    )
    grades = _scaled_grades(marks, scale, _absent_grade(absent, scale), allow_incomplete, notices)
    if letters:
        grades = _letters(marks, grades, Path(folder))
    if into is None:
        target = _one_of(Platform, str(platform), _("unknown platform '{name}'", name=platform))
        path = Path(output or f"grades-{target}.csv")
        data = gradebook_csv(target, column or source.title, most, grades, notices, letters=letters)
        count = len(grades)
    else:
        original = Path(into)
        path = Path(output or original.with_stem(f"{original.stem}-filled"))
        refuse_overwriting_input(path, original)
        by_id = {student.id: grade for student, grade in grades.items()}
        data, count = filled_class_list(
            original,
            GradeColumn(by_id, None if letters else most, title=column, default_title=source.title, add=add_column),
            people=source.people,
            withdrawn=source.withdrawn,
            id_column=id_column,
            notices=notices,
        )
        if path.is_file() and read_bytes(path, limits.SHEET_BYTES) != data:
            text = _(
                "The earlier {copy} is replaced by a new copy of {original}."
                " To add a column to a filled copy, give that copy to --into.",
                copy=path,
                original=original,
            )
            notices.add(_("warnings"), text)
    refuse_overwriting_input(path, Path(folder))
    write_bytes(path, data)
    return Exported(path, count, notices.lines())


def _exam_grades(issued: IssuedFolder, notices: Notices) -> ClassGrades:
    record = issued.record
    grades = {
        record.by_id[id].student: StudentGrade(grade.total, grade.out_of, grade.status)
        for id, grade in issued.grades().items()
    }
    if record.withdrawn:
        notices.add(_("notes"), _("Withdrawn, and left out: {students}.", students=listed(sorted(record.withdrawn))))
    kept = issued.results().kept
    unplaced = open_rows(kept, issued.decisions) if kept else ()
    if unowned := [str(row.place) for row in unplaced if row.student is None]:
        text = _("These answers were given to no student, and count in no grade: {places}.", places=listed(unowned))
        notices.add(_("warnings"), text)
    return ClassGrades(plain_line((record.exam.title,)), grades, roster_of(record), record.withdrawn)


def _letters(marks: Mapping[Student, StudentGrade], grades: Grades, source: Path) -> Grades:
    """Return each student's letter. An absent student keeps what --absent gave."""
    present = {student: mark.letter for student, mark in marks.items() if mark.status is not Status.ABSENT}
    if lacking := [student.id for student, letter in present.items() if not letter]:
        mend = _("Export the table that `examsmith total` writes when it is given a scale of letters.")
        raise InputError(_("has no letter grade for {students}", students=listed(lacking)), mend, Place(str(source)))
    return {student: present.get(student, grade) for student, grade in grades.items()}


def _one_of(kind: type[Named], name: str, if_unknown: str) -> Named:
    try:
        return kind(name)
    except ValueError:
        raise InputError(if_unknown, did_you_mean(name, kind)) from None


def _number(given: float | str) -> Decimal | None:
    text = str(given).strip()
    return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def _positive(given: float | str, option: str) -> Decimal:
    if not (number := _number(given)) or number > LARGEST_SCALE:
        raise InputError(
            _("{option} needs a number above 0, not {text}", option=option, text=quoted(str(given))),
            _("Write it like 100 or 0.5."),
        )
    return number


def _absent_grade(given: float | str | None, scale: GradeScale) -> Value | None:
    if given is None:
        return None
    if (number := _number(given)) is not None and number <= scale.out_of:
        return number
    if not _WORD.fullmatch(word := str(given).strip()):
        raise InputError(
            _("--absent needs a grade or a short word, not {text}", text=quoted(word)), _("Write it like 0, EX or GR.")
        )
    return word


def _scaled_grades(
    marks: Mapping[Student, StudentGrade],
    scale: GradeScale,
    absent: Value | None,
    allow_incomplete: bool,
    notices: Notices,
) -> Grades:
    """Return each grade on the scale. Raise InputError for incomplete marks, unless they are allowed."""
    if unfinished := [student.id for student, mark in marks.items() if mark.status is Status.INCOMPLETE]:
        if not allow_incomplete:
            mend = _("Fill in review.csv and grade again, or add --allow-incomplete to export the points so far.")
            raise InputError(
                _(
                    "the marks of {count} student(s) are incomplete: {students}",
                    count=len(unfinished),
                    students=listed(unfinished),
                ),
                mend,
            )
        notices.add(
            _("warnings"),
            _("Incomplete, and exported with the points so far: {students}.", students=listed(unfinished)),
        )
    if missing := [student.id for student, mark in marks.items() if mark.status is Status.ABSENT]:
        if absent is None:
            text = _("Absent, and given no grade (--absent gives them one): {students}.", students=listed(missing))
        else:
            text = _("Absent, and given {grade}: {students}.", grade=absent, students=listed(missing))
        notices.add(_("warnings"), text)
    if above := [student.id for student, mark in marks.items() if round(mark.total - mark.out_of, 6) > 0]:
        notices.add(
            _("warnings"), _("Above full marks, and given the top of the scale: {students}.", students=listed(above))
        )
    grades: dict[Student, Value] = {}
    for student, mark in marks.items():
        if mark.status is not Status.ABSENT:
            grades[student] = scale.grade(as_decimal(mark.total), as_decimal(mark.out_of))
        elif absent is not None:
            grades[student] = absent
    return grades
