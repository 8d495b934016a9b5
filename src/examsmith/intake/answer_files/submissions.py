"""Turning a sheet of answers, in any layout, into students' submissions."""

import re
from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from examsmith.errors import InputError, Place
from examsmith.files import unguarded
from examsmith.intake.answer_files.columns import AnswerNames, Target, header_unit, split_question, without_rivals
from examsmith.intake.answer_files.headers_in_two_rows import with_header_joined
from examsmith.intake.answer_files.lists import is_label, is_outline, listed_answers
from examsmith.intake.answer_files.owners import clues_in, file_owner, is_about_the_student, table_owner
from examsmith.intake.answer_files.scores import (
    has_score_columns,
    marks_error,
    refuse_titles_of_marks,
    refuse_values_of_marks,
)
from examsmith.intake.answer_files.shifts import ShiftedRows
from examsmith.intake.answer_files.sources import Source
from examsmith.intake.answer_files.time_columns import TimeRule, note_no_times, row_times
from examsmith.intake.headers import Columns, Header, columns_summary, find_header, first_cells, sections
from examsmith.intake.id_columns import with_matching_ids
from examsmith.intake.notices import Notices, listed, quoted, without_national_ids
from examsmith.intake.other_rows import is_non_student
from examsmith.intake.people import Directory, Match
from examsmith.intake.rows import Cell, Row, Sheet, column_label
from examsmith.intake.titles import IDENTIFYING, NAMES, Role, plain
from examsmith.translation import _

NO_ANSWER = ("", "-")

_NOT_ATTEMPTED = re.compile(r"[-–—]*|n/a|absent|girmedi|gr|no attempt|not attempted")
_FINISHED = re.compile(r"finished|submitted|biten|bitti|beendet")
_UNFINISHED = re.compile(
    r"in progress|overdue|never submitted|not started|devam etmekte|geciken|gonderilmeyen"
    r"|in bearbeitung|uberfallig|nie abgegeben"
)


@dataclass(frozen=True)
class Unplaced:
    """A row or file that was not marked. `id` is as typed; `student` is the roster id, where that much is known.

    `candidates` are the students to whom clues that disagree point.
    """

    id: str
    place: Place
    cause: str
    answers: Mapping[str, Cell]
    student: str | None = None
    candidates: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Submission:
    """`covers` names the answers in which it can supersede an earlier submission. `address` is the sender's."""

    place: Place
    cells: dict[str, Cell]
    covers: Collection[str]
    time: datetime | None = None
    finished: bool = True
    address: str = ""


class SubmissionReader:
    """Gathers the submissions of one sheet after another."""

    def __init__(
        self,
        directory: Directory,
        answer_names: Sequence[str],
        columns: Columns,
        notices: Notices,
        *,
        time_rule: TimeRule,
        points: Mapping[str, float],
    ) -> None:
        self.directory = directory
        self.submissions: dict[str, list[Submission]] = {}
        self.unplaced: list[Unplaced] = []
        self.answers_found: set[str] = set()
        self.named_columns_found: set[str] = set()
        self.titles_seen: dict[str, None] = {}
        self._names = AnswerNames(answer_names)
        self._example = answer_names[0] if answer_names else "Q1a"
        self._columns = columns
        self._notices = notices
        self._time_rule = time_rule
        self._points = points
        self._noticed: set[str] = set()

    def read(self, source: Source, sheets: Sequence[Sheet]) -> None:
        """Read the sheets of one file. Raise InputError if none holds answers."""
        skipped = [sheet for sheet in sheets if sheet.hidden or not self._read_sheet(source, sheet)]
        if len(skipped) == len(sheets):
            if scores := find_header(sheets[0], self._columns, has_score_columns):
                raise marks_error(scores)
            advice = _("Head the columns 'student_id', '{example}' and so on, or name them.", example=self._example)
            mend = f"{first_cells(sheets[0])} {advice}"
            raise InputError(_("has no column that names an answer of this exam"), mend, sheets[0].place())
        for sheet in skipped:
            why = _("it is hidden") if sheet.hidden else _("it names no answer")
            self._notices.add(_("skipped sheets"), _("{place}: skipped, as {why}.", place=sheet.label, why=why))

    def _read_sheet(self, source: Source, sheet: Sheet) -> bool:
        """Read a sheet in whichever layout it has, and tell whether it had one."""
        for notice in sheet.notices:
            self._notices.add(_("notes on files"), notice)
        if is_outline(sheet, self._names):
            return self._read_list(source, sheet)
        header = find_header(with_header_joined(sheet), self._columns, self._header_score, self.directory.knows)
        if header is None:
            return self._read_list(source, sheet)
        if len(tables := sections(header, self.directory.knows)) == 1:
            self._read_table(source, header)
            return True
        for table in tables:
            if not (header := find_header(table, self._columns, self._header_score, self.directory.knows)):
                mend = _("Delete this table, or correct its header.")
                raise InputError(_("a second header names no answer of this exam"), mend, table.place(table.rows[0]))
            self._read_table(source, header)
        return True

    def _read_table(self, source: Source, header: Header) -> None:
        refuse_titles_of_marks(header)
        if not self._columns.id:
            header = with_matching_ids(header, self.directory, self._names.columns(header, self._columns))
        self.titles_seen |= dict.fromkeys(filter(None, header.titles))
        self.named_columns_found |= {name for name in self._columns.named() if header.column_named(name) is not None}
        if targets := self._answer_columns(header):
            self._read_rows_of_students(source, header, without_rivals(targets, header))
        elif pair := _name_and_value_columns(header):
            self._read_rows_of_answers(source, header, *pair)

    def _answer_columns(self, header: Header) -> dict[int, Target]:
        targets = self._names.columns(header, self._columns)
        # With no id beside them, bare numbers are values and a lone "Q1a" begins a list of answers.
        if not header.columns(*IDENTIFYING, *NAMES):
            named = [title for column, title in enumerate(header.titles) if column in targets and title[0].isalpha()]
            parts = [target for target in targets.values() if not target.whole_question]
            first = min(targets, default=0)
            below = header.sheet.rows[header.index + 1 : header.index + 2]
            alone = sum(map(bool, header.titles)) == 1 and not re.search("[:=]", header.titles[first])
            listing = any(is_label(row.text(first), self._names) for row in below)
            others = (cell for row in below for at, cell in enumerate(row.cells) if at not in targets)
            beside_ids = bool(named) and any(len(cell) > 2 and self.directory.find(cell).id for cell in others)
            if not below or listing or not (len(named) > 1 or len(parts) > 1 or (named and alone) or beside_ids):
                return {}
        elif header.titles[0] and len(targets) == 1 and header.titles[next(iter(targets))].isdecimal():
            return {}
        return targets

    def _header_score(self, header: Header) -> int:
        """Return how much the row looks like the header of a table of answers."""
        if any(title.lower().startswith(("q. 1 /", "s. 1 /")) for title in header.titles):
            refuse_titles_of_marks(header)
        if not self._answer_columns(header) and not _name_and_value_columns(header):
            return 0
        return 1 + bool(header.columns(*NAMES)) + 2 * bool(header.columns(*IDENTIFYING))

    def _read_rows_of_students(self, source: Source, header: Header, targets: dict[int, Target]) -> None:
        """Read a table with a row for each student and a column for each answer."""
        sheet = header.sheet
        body = list(header.body())
        refuse_values_of_marks(header, body, targets, self._points)
        named = {column: "/".join(target.names) for column, target in targets.items()}
        units = self._names.unit_columns(header)
        named |= {at: _("unit of {answer}", answer="/".join(names)) for names, at in units.items()}
        self._describe(header, body, named)
        self.answers_found.update(name for target in targets.values() for name in target.names)
        owner = table_owner(self.directory, source, header, body, self._names, several=len(body) > 1)
        shifts = ShiftedRows(header, body, min(targets))
        plan = [(column, column_label(column), target, units.get(target.names)) for column, target in targets.items()]
        # A column that nobody filled in is a question that this file does not hold.
        filled = [target for at, target in targets.items() if any(row.text(at) not in NO_ANSWER for row in body)]
        covers = {name for target in filled for name in target.names}
        for row, time in zip(body, row_times(header, body, self._time_rule, self._notices), strict=True):
            place = sheet.place(row)
            cells: dict[str, Cell] = {}
            unsplit: dict[str, Cell] = {}
            for column, label, target, unit_column in plan:
                unit = target.unit if unit_column is None else row.text(unit_column) or target.unit
                at = Place(place.file, row.number, label)
                _store_parts(
                    Cell(unguarded(row.text(column)), at, row.kind(column), unit, time), target, cells, unsplit
                )
            answered = bool(unsplit) or any(cell.text not in NO_ANSWER for cell in cells.values())
            state = plain(header.first_text(row, Role.STATE))
            finished = not _UNFINISHED.fullmatch(state)
            student = self._student(header, row, owner, shifts, cells | unsplit if unsplit else cells)
            # The answer sheet and Moodle's report list every student, whether or not they handed anything in.
            handed_in = finished and bool(time or _FINISHED.fullmatch(state))
            if student is None or (not handed_in and _is_empty(cells) and _is_empty(unsplit)):
                continue
            self._report_unsplit(student, unsplit)
            if not finished:
                self._notices.add(
                    _("unfinished attempts"),
                    _("{place}: {student} did not finish this attempt.", place=place, student=student),
                )
            submission = Submission(place, cells, covers if answered else (), time, finished, _address(header, row))
            self.submissions.setdefault(student, []).append(submission)

    def _read_rows_of_answers(self, source: Source, header: Header, name_column: int, value_column: int) -> None:
        """Read a table with a row for each answer of each student."""
        sheet = header.sheet
        body = list(header.body())
        # Beside `typed`, in marks.csv, the unit is the key's and not the student's.
        units = [] if plain(header.titles[value_column]) == "typed" else header.columns(Role.UNIT)[:1]
        parts = header.columns(Role.PART)[:1]
        named = {name_column: _("answer name"), value_column: _("typed answer")}
        self._describe(header, body, named | dict.fromkeys(units, _("unit")) | dict.fromkeys(parts, _("part")))
        owner = table_owner(self.directory, source, header, body, self._names, several=False)
        shifts, label = ShiftedRows(header, body, value_column), column_label(value_column)
        found: dict[str, list[Submission]] = {}
        for row, time in zip(body, row_times(header, body, self._time_rule, self._notices), strict=True):
            title = row.text(name_column) + (row.text(parts[0]) if parts else "")
            target = self._names.target(title)
            unit = (unguarded(row.text(units[0])) if units else "") or (target.unit if target else "")
            place = Place(sheet.label, row.number, label)
            cell = Cell(unguarded(row.text(value_column)), place, row.kind(value_column), unit, time)
            cells: dict[str, Cell] = {}
            unsplit: dict[str, Cell] = {}
            if target:
                _store_parts(cell, target, cells, unsplit)
            if (student := self._student(header, row, owner, shifts, cells or {title: cell})) is None:
                continue
            if not target:
                cause = _("the exam has no answer {title}", title=quoted(title))
                self.unplaced.append(Unplaced(student, sheet.place(row), cause, {title: cell}, student))
                continue
            self._report_unsplit(student, unsplit)
            self.answers_found.update(cells)
            self._extend(found.setdefault(student, []), cells, time)
        for student, submissions in found.items():
            self._add_with_answers(student, submissions)

    @staticmethod
    def _extend(submissions: list[Submission], cells: dict[str, Cell], time: datetime | None) -> None:
        """Add cells to the last submission, or start a new one if an answer comes again or the time changes."""
        if submissions and submissions[-1].time == time and submissions[-1].cells.keys().isdisjoint(cells):
            submissions[-1].cells.update(cells)
        elif cells:
            submissions.append(Submission(replace(next(iter(cells.values())).place, key=""), cells, (), time))

    def _add_with_answers(self, student: str, submissions: list[Submission]) -> None:
        for submission in submissions:
            if covers := {name for name, cell in submission.cells.items() if cell.text}:
                self.submissions.setdefault(student, []).append(replace(submission, covers=covers))

    def _read_list(self, source: Source, sheet: Sheet) -> bool:
        """Read one student's file without a header: lines such as "Q1a: 12,5" and "Student number: 0420017"."""
        submissions: list[Submission] = []
        about, skipped = [], []
        unsplit: dict[str, Cell] = {}
        for row, label, text, kind in listed_answers(sheet, self._names):
            if is_label(label, self._names) and (target := self._names.target(label)):
                cells: dict[str, Cell] = {}
                _store_parts(Cell(unguarded(text), sheet.place(row), kind, header_unit(label)), target, cells, unsplit)
                self._extend(submissions, cells, None)
            elif is_about_the_student(label) and text:
                about.append((label, text))
            else:
                skipped.append(str(row.number))
        if not submissions:
            return False
        cells = {name: cell for submission in submissions for name, cell in submission.cells.items()}
        self.answers_found.update(cells)
        if skipped:
            self._notices.add(
                _("files with other lines"),
                _("{label}: no answer is named on line {skipped}.", label=sheet.label, skipped=listed(skipped)),
            )
        note_no_times(sheet.label, self._time_rule, self._notices)
        identifiers, name = clues_in(about)
        match = file_owner(self.directory, source, identifiers, name)
        if student := self._accepted(match, identifiers[0] if identifiers else "", sheet.place(), cells | unsplit):
            self._report_unsplit(student, unsplit)
            self._add_with_answers(student, submissions)
        return True

    def _student(
        self, header: Header, row: Row, owner: Match | None, shifts: ShiftedRows, cells: Mapping[str, Cell]
    ) -> str | None:
        """Return whose row this is. If that is not safe, note it as skipped or unplaced, and return None."""
        identifiers = [text for column in header.identifying if (text := row.text(column))]
        match = owner or self.directory.identify(identifiers[:3], header.person_name(row))
        if match.id is None and not match.candidates and is_non_student(header, row):
            why = _("{name} is not a student", name=quoted(header.person_name(row) or next(filter(None, row.cells))))
            self._notices.add(
                _("skipped rows"), _("{place}: skipped, as {why}.", place=header.sheet.place(row), why=why)
            )
            return None
        typed = identifiers[0] if identifiers else header.person_name(row)
        if cause := shifts.cause(row):
            place = header.sheet.place(row)
            first = min((at for at, title in enumerate(header.titles) if self._names.target(title)), default=0)
            rest = Cell(without_national_ids(header.sheet.separator.join(row.cells[first:])), place)
            self.unplaced.append(Unplaced(without_national_ids(typed), place, cause, {"row": rest}, match.id))
            return None
        if shifts.is_doubtful(row):
            text = _("has fewer or more cells than the header; check that no comma has split an answer.")
            self._notices.add(_("rows of another length"), f"{header.sheet.place(row)}: {text}")
        return match.id if match.id and not match.note else self._accepted(match, typed, header.sheet.place(row), cells)

    def _accepted(self, match: Match, typed: str, place: Place, cells: Mapping[str, Cell]) -> str | None:
        """Return the id that was matched, and note a match that failed or was not exact."""
        if match.id is None and _is_empty(cells):
            self._notices.add(
                _("skipped rows"), _("{place}: skipped, as it has no answers and {note}.", place=place, note=match.note)
            )
        elif match.id is None:
            self.unplaced.append(
                Unplaced(without_national_ids(typed), place, match.note, cells, None, match.candidates)
            )
        elif match.note and (key := f"{place.file}: {match.note}") not in self._noticed:
            self._noticed.add(key)
            self._notices.add(_("ids that were not exact"), f"{place}: {match.note}.")
        return match.id

    def _report_unsplit(self, student: str, unsplit: Mapping[str, Cell]) -> None:
        for names, cell in unsplit.items():
            cause = _("{text} cannot be split into {names}", text=quoted(cell.text), names=names)
            self.unplaced.append(Unplaced(student, cell.place, cause, {names: cell}, student))

    def _describe(self, header: Header, body: Sequence[Row], named: Mapping[int, str]) -> None:
        """Give notice of how the columns are read, once for each layout."""
        roles = (*IDENTIFYING, *NAMES, Role.TIME if Role.TIME in header.roles else Role.START_TIME, Role.STATE)
        read = header.described(*roles)
        read += [name if header.titles[at] == name else header.read_as(at, name) for at, name in named.items()]
        used = {*named, *header.columns(*roles)}
        unused = [quoted(title) for at, title in enumerate(header.titles) if title and at not in used]
        blank = [at for at in range(max((len(row.cells) for row in body), default=0)) if not header.row.text(at)]
        untitled = {at for row in body for at in blank[: bisect_left(blank, len(row.cells))] if row.cells[at]}
        unused += [_("{column} (no header)", column=column_label(at)) for at in sorted(untitled)]
        text = columns_summary(read, unused)
        if header.index:
            text += " " + _("Skipped {count} row(s) above the header.", count=header.index)
        if text not in self._noticed:
            self._noticed.add(text)
            self._notices.add(_("layouts"), f"{header.sheet.place(header.row)}: {text}")


def _is_empty(cells: Mapping[str, Cell]) -> bool:
    return all(_NOT_ATTEMPTED.fullmatch(cell.text.lower()) for cell in cells.values())


def _address(header: Header, row: Row) -> str:
    return next((text.lower() for column in header.identifying if "@" in (text := row.text(column))), "")


def _name_and_value_columns(header: Header) -> tuple[int, int] | None:
    """Find the columns of a table with a row for each answer.

    `answer` holds the name beside `value` or `typed`, and the value beside `question`.
    """
    values = sorted(header.columns(Role.VALUE), key=lambda at: plain(header.titles[at]) != "typed")
    answer = [column for column in values if plain(header.titles[column]) in ("answer", "cevap", "yanit", "antwort")]
    others = [column for column in values if column not in answer]
    names = header.columns(Role.ANSWER_NAME)
    if answer and others:
        return answer[0], others[0]
    return (names[0], values[0]) if names and values else None


def _store_parts(cell: Cell, target: Target, cells: dict[str, Cell], unsplit: dict[str, Cell]) -> None:
    """Put a cell's answers into `cells`, or the cell into `unsplit` if it cannot be split into its parts."""
    if not target.whole_question and target.names[0] not in cells:
        cells[target.names[0]] = cell
        return
    count = len(target.names)
    parts = [cell.text] * count if cell.text in NO_ANSWER else split_question(cell.text, count)
    if parts is None:
        unsplit["/".join(target.names)] = cell
        return
    for name, text in zip(target.names, parts, strict=True):
        earlier = cells.get(name)
        if earlier is None or earlier.text in NO_ANSWER:
            cells[name] = cell if text == cell.text else replace(cell, text=text)
        elif text not in (earlier.text, *NO_ANSWER):
            # Two columns disagree. Both values stay, so that the answer goes to review.
            cells[name] = Cell(f"{earlier.text} or {text}", earlier.place, time=earlier.time)
