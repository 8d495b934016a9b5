"""The calls by which the desk marks by hand, types answers from paper and settles unplaced rows."""

import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from examsmith import limits
from examsmith.errors import InputError, did_you_mean
from examsmith.files import file_version
from examsmith.generator.paper import Paper
from examsmith.grading.marks import text_of
from examsmith.grading.outcomes import MarkedPaper
from examsmith.grading.overrides import HandMarks, Override, Resolver
from examsmith.intake.answers import Cell, Unplaced
from examsmith.intake.notices import Notices, quoted
from examsmith.output.issued_sheets import points_number
from examsmith.store import layout
from examsmith.store.answers.file_answers import cell_details, unplaced_stamp
from examsmith.store.decisions import Batch, Decision, Subject
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.hand_marks import (
    SheetMarks,
    open_rows,
    row_stamp,
    sheet_marks,
    typed_answers,
    with_decisions,
)
from examsmith.store.marking.marker import Marker
from examsmith.store.stamps import draw_stamp, paper_stamp
from examsmith.translation import _

_DATABASES = (f"{layout.ONLINE}/{layout.DATABASE}", f"{layout.SCANS}/{layout.SCANS_DATABASE}")


@dataclass(frozen=True)
class NewMark:
    """A hand mark to save. `student_id` is None for everyone; `answer` and `points` are written as in review.csv.

    Empty `points` remove the hand mark. `details` are the caller's own, such as rubric items, and must fit JSON.
    """

    student_id: str | None
    answer: str
    points: str | float
    reason: str = ""
    details: Any = None


class MarkBook:
    """Keep one for each folder: it reads the files again only when they have changed. Threads may share it.

    Every call that saves has its decisions on the disk when it returns, and returns the id by which to undo them.
    """

    def __init__(self, folder: IssuedFolder) -> None:
        self.folder = folder
        self._lock = threading.RLock()
        self._read: tuple[object, Marker, SheetMarks] | None = None

    def save(self, *marks: NewMark, beside: Iterable[Decision] = ()) -> str:
        """Save hand marks and the decisions `beside` them, all or none. Bad points raise InputError."""
        marker, sheets = self._current()
        resolver = Resolver(marker.record)
        decisions = list(beside)
        for mark in marks:
            paper = (
                draw_stamp(marker.record.exam) if mark.student_id is None else paper_stamp(self._paper(mark.student_id))
            )
            points = mark.points.strip() if isinstance(mark.points, str) else points_number(mark.points)
            limits.require_cell_length(mark.reason)
            maxima: dict[str, float] = {}
            override = Override(mark.student_id or "", mark.answer, points, mark.reason)
            steps = resolver.marks(override, mark.student_id, maxima)
            in_sheets = sheets.marks.get(mark.student_id, {})
            replaces = sorted({row_stamp(in_sheets[step]) for step in steps if step in in_sheets})
            decisions.append(
                Decision(
                    Subject.MARK,
                    paper,
                    mark.answer,
                    points,
                    reason=mark.reason,
                    maxima=maxima,
                    replaces=replaces,
                    details=mark.details,
                )
            )
        return self.folder.decisions.add(decisions)

    def undo(self, id: str | None = None) -> Batch | None:
        """Take back what one call saved, by default the last. Return it, or None if there is nothing to undo."""
        return self.folder.decisions.undo(id)

    def type_answers(self, student_id: str, answers: Mapping[str, str | Cell | None]) -> str:
        """Save answers typed from a student's paper. An empty text is a blank, and None removes what was typed."""
        return self.folder.decisions.add(list(self._typed(student_id, answers)))

    def unplaced(self) -> list[Unplaced]:
        """Return the rows of the answer files that belong to nobody yet."""
        return list(open_rows(self._current()[0].given, self.folder.decisions))

    def settle(self, row: Unplaced, student_id: str | None) -> str:
        """Give an unplaced row's answers to a student or, with None, set it aside."""
        decisions = [Decision(Subject.ROW, "", unplaced_stamp(row))]
        if student_id is not None:
            names = {slot.name for slot in self._paper(student_id).answers}
            cells = {name: cell for name, cell in row.answers.items() if cell.text or name in names}
            decisions += self._typed(student_id, cells)
        return self.folder.decisions.add(decisions)

    def settled(self) -> dict[str, tuple[Unplaced, Paper | None]]:
        """Return each settled row and the paper that got its answers, if any, by the id by which to undo it."""
        marker = self._current()[0]
        rows = {unplaced_stamp(row): row for row in marker.given.unplaced}
        found = [
            (batch, rows[each.name]) for batch, each in self.folder.decisions.each(Subject.ROW) if each.name in rows
        ]
        papers = {paper_stamp(paper): paper for paper in marker.record.papers} if found else {}
        return {batch.id: (row, papers.get(batch.decisions[-1].paper)) for batch, row in found}

    def hand_marks(self, student_id: str | None = None, notices: Notices | None = None) -> HandMarks:
        """Return the hand marks that count, from the sheets and the desk: all, or one student's and everyone's."""
        marker, sheets = self._current()
        return with_decisions(marker.record, sheets, self.folder.decisions, notices or Notices(), student_id)

    def marked_paper(self, student_id: str, *, by_hand: bool = True) -> MarkedPaper:
        """Return a student's marks as `grade` would now give them, or without any hand mark."""
        return self.marker(student_id, by_hand=by_hand).mark(self._paper(student_id))[0]

    def marker(self, student_id: str | None = None, *, by_hand: bool = True) -> Marker:
        """Return what marks the class, or one student, as the folder now is. Its `notices` fill as it is used."""
        marker = self._current()[0]
        notices = Notices()
        return replace(
            marker,
            typed=typed_answers(marker.record, self.folder.decisions, student_id),
            hand_marks=self.hand_marks(student_id, notices) if by_hand else {},
            notices=notices,
        )

    def _typed(self, student_id: str, answers: Mapping[str, str | Cell | None]) -> Iterable[Decision]:
        paper = self._paper(student_id)
        names = [slot.name for slot in paper.answers]
        for name, cell in answers.items():
            if name not in names:
                cause = _("Student {student} has no answer {answer}.", student=student_id, answer=quoted(name))
                raise InputError(cause, did_you_mean(name, names))
            text = None if cell is None else text_of(cell).strip()
            limits.require_cell_length(text or "")
            yield Decision(Subject.ANSWER, paper_stamp(paper), name, text, details=cell_details(cell))

    def _paper(self, student_id: str) -> Paper:
        return self.folder.record.paper_of(student_id)

    def _current(self) -> tuple[Marker, SheetMarks]:
        with self._lock:
            version = self.version()
            if self._read is None or self._read[0] != version:
                results = self.folder.results()
                self._read = (
                    version,
                    self.folder.marker(results, Notices()),
                    sheet_marks(results.record, results, Notices()),
                )
            return self._read[1:]

    def version(self) -> object:
        """Return a value that changes with all that marks depend on, except the desk's decisions."""
        paths = [self.folder.results_path / name for name in (layout.KEPT_ANSWERS, *layout.REVIEW_FILES)]
        paths += [self.folder.path / f"{name}{ending}" for name in _DATABASES for ending in ("", "-wal")]
        return self.folder.record_version(), list(map(file_version, paths))
