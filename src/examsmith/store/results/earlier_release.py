"""Finds the marks that this release gives differently from the one that last graded a folder."""

import csv
import io
from collections.abc import Callable, Sequence
from contextlib import suppress

from examsmith.errors import InputError
from examsmith.files import unguarded
from examsmith.grading.outcomes import MarkedPaper, Outcome
from examsmith.intake.notices import Notices, listed
from examsmith.store.layout import MARKS_SHEET
from examsmith.store.results.folder import Results
from examsmith.store.results.grades import read_grades
from examsmith.store.stamps import exam_stamp
from examsmith.translation import _
from examsmith.version import __version__

_SAME_POINTS = 2e-4  # marks.csv has four decimals


def note_moved_marks(results: Results, present_marks: Callable[[], Sequence[MarkedPaper]], notices: Notices) -> bool:
    """List the students whose same answers now earn other points under the same key. Tell whether there are any.

    `present_marks` is called only if another release gave the stored ones.
    """
    try:
        stored = read_grades(results)
    except InputError:
        return False
    if (
        results.is_stale
        or not stored
        or stored.release == __version__
        or stored.exam != exam_stamp(results.record.exam)
    ):
        return False
    earlier = _automatic_marks(results)
    lines = []
    for marked in present_marks():
        student = marked.paper.student
        pairs = [(mark, earlier[key]) for mark in marked.marks if (key := (student.id, mark.slot.name)) in earlier]
        if student.id not in stored.grades or any(unguarded(mark.typed) != typed for mark, (typed, _points) in pairs):
            continue
        moved = [
            mark.slot.name
            for mark, (_typed, points) in pairs
            if mark.outcome is not Outcome.OVERRIDDEN and abs((mark.points or 0.0) - points) > _SAME_POINTS
        ]
        if moved:
            totals = f"{round(stored.grades[student.id].total, 2):g} -> {round(marked.total, 2):g}"
            lines.append(f"\n  {student.id}  {student.name}: {totals} ({listed(moved)})")
    if lines:
        text = _("This release of examsmith marks some answers differently from the one that graded them before:")
        notices.add(_("notes"), text + "".join(lines))
    return bool(lines)


def _automatic_marks(results: Results) -> dict[tuple[str, str], tuple[str, float]]:
    """Return what was typed and the points that it earned, by student and answer, from marks.csv."""
    with suppress(OSError, ValueError, LookupError, TypeError, csv.Error):
        text = (results.path / MARKS_SHEET).read_bytes().decode("utf-8-sig")
        return {
            (unguarded(row["student_id"]), row["answer"]): (unguarded(row["typed"]), float(row["points"] or 0))
            for row in csv.DictReader(io.StringIO(text, newline=""))
            if row["outcome"] != Outcome.OVERRIDDEN
        }
    return {}
