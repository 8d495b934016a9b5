"""Reads the sheets in which the instructor gives points: review.csv, its workbooks, and --overrides."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.files import unguarded
from examsmith.grading.adjustments import parse_change
from examsmith.grading.outcomes import Outcome
from examsmith.grading.overrides import Override
from examsmith.intake.answers import CellKind
from examsmith.intake.notices import Notices, listed
from examsmith.intake.rows import Row, Sheet
from examsmith.intake.sheets import read_sheets
from examsmith.intake.titles import Role, plain, role_of
from examsmith.translation import _

COLUMNS = (
    *("student_id", "name", "answer", "typed", "read_as", "expected", "unit", "outcome", "auto_points", "out_of"),
    *("points", "reason", "why", "found_in", "paper"),
)

ID, ANSWER, POINTS, REASON = "student_id", "answer", "points", "reason"
ADJUSTMENT = "adjustment"
_OTHER_TITLES = {"student": ID, "id": ID, "ogrenci": ID, "puan": POINTS, "comment": REASON}
_OTHER_TITLES |= dict.fromkeys(("question", "yanit", "cevap", "soru"), ANSWER)
_OTHER_TITLES |= dict.fromkeys(("gerekce", "aciklama", "neden"), REASON)
_OTHER_TITLES |= dict.fromkeys((ADJUSTMENT, "adjust", "duzeltme"), ADJUSTMENT)


@dataclass(frozen=True)
class ReviewSheet:
    """A sheet of overrides as the instructor saved it. `header` is the index of its header among the rows."""

    sheet: Sheet
    header: int
    columns: Mapping[str, int]

    @property
    def body(self) -> Sequence[Row]:
        return self.sheet.rows[self.header + 1 :]

    def text(self, row: Row, column: str) -> str:
        return unguarded(row.text(self.columns[column])).strip() if column in self.columns else ""

    def entry(self, row: Row) -> dict[str, str]:
        return {column: self.text(row, column) for column in self.columns}

    def overrides(self) -> Iterator[Override]:
        for row in self.body:
            if not (points := self._points(row)) or plain(points) == POINTS or self._is_unplaced(row):
                continue
            if POINTS in self.columns and row.kind(self.columns[POINTS]) is CellKind.DATE:
                mend = _("Format the column as text, or type the points with the other decimal mark.")
                place = self.sheet.place(row, self.columns[POINTS])
                raise InputError(
                    _("the spreadsheet turned these points into a date ({points})", points=points), mend, place
                )
            student, answer, reason, paper = (self.text(row, column) for column in (ID, ANSWER, REASON, "paper"))
            yield Override(student, answer, points, reason, paper, self.sheet.place(row))

    def _is_unplaced(self, row: Row) -> bool:
        """Tell whether we listed this for a file's row that was not marked. Its id may be another student's."""
        return not self.text(row, ANSWER) and bool(self.text(row, "found_in"))

    def unplaced_with_points(self) -> list[Place]:
        """Return the rows of answers that were not marked, in which points were written."""
        return [self.sheet.place(row) for row in self.body if self._is_unplaced(row) and self._points(row)]

    def _points(self, row: Row) -> str:
        """Return the row's points or else its adjustment, with the plus sign that a spreadsheet drops."""
        points = self.text(row, POINTS)
        adjustment = self.text(row, ADJUSTMENT)
        if not adjustment or plain(adjustment) == ADJUSTMENT:
            return points
        if points:
            mend = _("Give the adjustment a row of its own.")
            raise InputError(_("the row has both points and an adjustment"), mend, self.sheet.place(row))
        return adjustment if parse_change(adjustment) else f"+{adjustment}"

    def without_points(self) -> list[Place]:
        """Return the rows with a reason, or with something past the last column, that change no mark."""
        width = len(self.sheet.rows[self.header].cells)
        noted = (row for row in self.body if self.text(row, REASON) or any(row.cells[width:]))
        return [self.sheet.place(row) for row in noted if not self._points(row)]


def read_review_sheets(path: Path) -> list[ReviewSheet]:
    """Return each sheet of the file that has the columns of overrides."""
    found = [saved for saved in map(_with_columns, read_sheets(path, titles=(ID, ANSWER, POINTS))) if saved]
    if not found:
        mend = _("Head them student_id, answer, points and reason.")
        raise InputError(_("has not the columns of an overrides file"), mend, Place(str(path)))
    if any(map(_is_marks, found)):
        mend = _("It would fix every mark for good. Copy only the rows to change into review.csv.")
        raise InputError(_("is a copy of marks.csv, not a list of overrides"), mend, Place(str(path)))
    return found


def overrides_in(sheets: Iterable[ReviewSheet]) -> tuple[Override, ...]:
    """Return the rows of the sheets that have points."""
    return tuple(override for sheet in sheets for override in sheet.overrides())


def _is_marks(saved: ReviewSheet) -> bool:
    """Tell whether this is all of marks.csv, with its correct answers. A few of its rows are overrides."""
    correct = sum(saved.text(row, "outcome") == Outcome.CORRECT for row in saved.body)
    return "auto_points" not in saved.columns and correct > 1 and 2 * correct > len(saved.body)


def _with_columns(sheet: Sheet) -> ReviewSheet | None:
    for index, row in enumerate(sheet.rows):
        titles = [plain(cell).replace(" ", "_") for cell in row.cells]
        columns = {title: at for at, title in reversed(list(enumerate(titles))) if title in COLUMNS}
        for at, title in enumerate(titles):
            if other := _OTHER_TITLES.get(title) or (role_of(row.cells[at]) is Role.ID and ID):
                columns.setdefault(other, at)
        if columns.keys() >= {ID, ANSWER} and columns.keys() & {POINTS, ADJUSTMENT}:
            return ReviewSheet(sheet, index, columns)
    return None


def note_rows_without_points(sheets: Sequence[ReviewSheet], notices: Notices) -> None:
    """Point out the rows that were written in, but change no mark."""
    if idle := [str(place) for sheet in sheets for place in sheet.without_points()]:
        notices.add(_("notes"), _("A row without points changes no mark: {rows}.", rows=listed(idle)))
    if unplaced := [str(place) for sheet in sheets for place in sheet.unplaced_with_points()]:
        text = _(
            "Points beside a row that was not marked change no mark: {rows}."
            " Correct the row in its answer file, and grade that file again.",
            rows=listed(unplaced),
        )
        notices.add(_("notes"), text)
