"""Exports a table from which a mail merge sends each student their files."""

from pathlib import Path

from examsmith.files import csv_bytes, write_bytes
from examsmith.grading.outcomes import Status
from examsmith.intake.notices import listed
from examsmith.language import format_points
from examsmith.output.exports.exported import Exported
from examsmith.output.text_workbook import text_workbook
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import MAILMERGE
from examsmith.store.results.grades import Grade
from examsmith.translation import _


def mailmerge(folder: str | Path, output: str | Path | None = None, *, results: str | Path | None = None) -> Exported:
    """Write a row for each student, with the address, the paths of their files and, once graded, their grade.

    Args:
        folder: The issued folder.
        output: The .xlsx or .csv file to write, by default mailmerge.xlsx in the folder.
        results: Where `grade` wrote, if not in the folder.

    Returns:
        The `path` written, the `count` of students, and `notices` of missing addresses and totals.

    Raises:
        InputError: The folder is not issued, or its grades are out of date.
    """
    issued = IssuedFolder(folder, results or None)
    record = issued.record
    path = Path(output or issued.path / MAILMERGE)
    grades = issued.grades() if results or issued.is_graded else {}
    files = {"paper": issued.paper_pdf, "workbook": issued.answer_workbook}
    if grades:
        files["feedback"] = issued.feedback_pdf
    rows = [["student_id", "name", "email", *files, *(("total", "out_of", "status") if grades else ())]]
    for paper in record.active_papers:
        student = paper.student
        own = (path_of(student.id) for path_of in files.values())
        paths = [str(file.resolve()) if file.is_file() else "" for file in own]
        grade = _grade_cells(grades[student.id], record.exam.language) if grades else ()
        rows.append([student.id, student.name, student.email, *paths, *grade])
    write_bytes(path, csv_bytes(rows) if path.suffix.lower() == ".csv" else text_workbook(rows))
    notices = []
    if unreachable := [paper.student.id for paper in record.active_papers if not paper.student.email]:
        notices.append(_("The roster had no e-mail address for {students}.", students=listed(unreachable)))
    if ungraded := [id for id, each in grades.items() if each.status is not Status.COMPLETE]:
        notices.append(_("Absent or incomplete, so without a total: {students}.", students=listed(ungraded)))
    if scales := sorted({round(each.out_of, 2) for each in grades.values()}):
        notices.append(_("The totals are out of {most}.", most=listed([f"{scale:g}" for scale in scales])))
    return Exported(path, len(record.active_papers), tuple(notices))


def _grade_cells(grade: Grade, language: str) -> tuple[str, ...]:
    """Return the grade as text, since a mail merge prints a number cell with all its binary digits."""
    total, out_of = (format_points(points, language) for points in (grade.total, grade.out_of))
    return total if grade.status is Status.COMPLETE else "", out_of, grade.status.value
