"""grades.json: each student's total, with stamps of the exam and the overrides that it came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from examsmith.errors import InputError, Place
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Record
from examsmith.grading.outcomes import MarkedPaper, Status
from examsmith.grading.overrides import Override
from examsmith.store.answers.merging import Collected
from examsmith.store.decisions import Decisions
from examsmith.store.json_files import json_bytes, read_json
from examsmith.store.layout import KEPT_GRADES, REVIEW
from examsmith.store.results.folder import Results
from examsmith.store.results.review import overrides_in
from examsmith.store.stamps import exam_stamp, stamp
from examsmith.translation import _
from examsmith.version import __version__

GRADES_FORMAT = 2  # format 1 has no release, and no stamp of the other inputs


@dataclass(frozen=True)
class Grade:
    total: float
    out_of: float
    status: Status


@dataclass(frozen=True)
class StoredGrades:
    """The grades, the stamps of what they came from, and the release of examsmith that gave them, if known."""

    grades: dict[str, Grade]
    exam: str
    overrides: str
    inputs: str | None
    release: str | None


def inputs_stamp(record: Record, collected: Collected, decisions: Decisions) -> str:
    """Return a stamp of the online answers, the scans, the desk's decisions and the students' own deadlines."""
    factors = sorted(
        (id, each.student.time_factor) for id, each in record.by_id.items() if each.student.time_factor != 1
    )
    return stamp(collected.stamp() + decisions.stamp() + repr(factors if record.exam.closes else []))


def grades_bytes(exam: Exam, papers: Sequence[MarkedPaper], reviewed: Iterable[Override], inputs: str) -> bytes:
    """Return the file for these marks. `reviewed` are the overrides of the review sheets."""
    return json_bytes(
        GRADES_FORMAT,
        release=__version__,
        exam=exam_stamp(exam),
        overrides=_overrides_stamp(reviewed),
        inputs=inputs,
        grades={each.paper.student.id: [each.total, each.out_of, each.status] for each in papers},
    )


def current_grades(results: Results, collected: Collected, decisions: Decisions) -> dict[str, Grade]:
    """Return the grades by student id, as `grade` last wrote them. Raise InputError if they are out of date."""
    place = Place(str(results.path))
    regrade = _("Run: {command}", command=results.grade_command())
    grade_files = regrade if collected else _("Run: {command} ANSWERS", command=results.grade_command())
    stored = read_grades(results)
    if results.is_stale:
        raise InputError(_("holds the results of other papers"), grade_files, place)
    if stored is None:
        raise InputError(_("holds no grades"), regrade if results.kept else grade_files, place)
    record = results.record
    if stored.exam != exam_stamp(record.exam) or stored.grades.keys() != record.by_id.keys() - record.withdrawn:
        raise InputError(_("was graded before the exam or its roster changed"), regrade, place)
    if stored.overrides != _overrides_stamp(overrides_in(results.review_sheets())):
        raise InputError(_("was graded before {file} was last filled in", file=REVIEW), regrade, place)
    if stored.inputs != inputs_stamp(record, collected, decisions) and (stored.inputs or decisions.batches()):
        raise InputError(_("was graded before the last online answer, scan or mark at the desk"), regrade, place)
    return stored.grades


def read_grades(results: Results) -> StoredGrades | None:
    """Return what grades.json holds, whether or not it is up to date."""
    path = results.path / KEPT_GRADES
    advice = _("Move it away, and grade again from the answer files.")
    return read_json(path, GRADES_FORMAT, _from_json, advice) if path.is_file() else None


def _from_json(stored: Any) -> StoredGrades:
    rows = stored["grades"].items()
    grades = {id: Grade(float(total), float(out_of), Status(status)) for id, (total, out_of, status) in rows}
    return StoredGrades(grades, stored["exam"], stored["overrides"], stored.get("inputs"), stored.get("release"))


def _overrides_stamp(overrides: Iterable[Override]) -> str:
    return stamp(repr(sorted(repr(replace(override, place=Place())) for override in overrides)))
