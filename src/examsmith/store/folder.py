"""The way into an issued folder, for the command line, the exam site and the desk alike."""

import time
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import replace
from pathlib import Path

from examsmith.files import file_version
from examsmith.generator.paper import Paper, Record
from examsmith.grading.marks import text_of
from examsmith.grading.outcomes import MarkedPaper
from examsmith.intake.notices import Notices
from examsmith.store import layout
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.answers.file_intake import note_outdated_times
from examsmith.store.answers.forms import Answer, Source
from examsmith.store.answers.merging import collect, note_late_online_work, without_online_copies
from examsmith.store.decisions import Decisions
from examsmith.store.lock import locked, locked_for_serving
from examsmith.store.marking.hand_marks import sheet_marks, typed_answers, with_decisions
from examsmith.store.marking.marker import Marker
from examsmith.store.online.folder import OnlineFolder
from examsmith.store.online.messages import Query
from examsmith.store.record import read_record, require_issued
from examsmith.store.results.folder import Results
from examsmith.store.results.grades import Grade, current_grades, inputs_stamp
from examsmith.store.scans.folder import Scans


class IssuedFolder:
    """A folder that `generate` wrote, or is about to. Making one touches no file.

    `output` is where the results are, if `grade -o` put them outside the folder's own results/.
    `publishing` writes a new record into it, and `results.result_files` makes new results.
    """

    def __init__(self, path: str | Path, output: str | Path | None = None) -> None:
        self.path = Path(path)
        self.results_path = self.path / layout.RESULTS if output is None else Path(output)
        self.decisions = Decisions(self.path)
        self._last_read: tuple[tuple[int, ...], Record] | None = None

    @property
    def is_issued(self) -> bool:
        return (self.path / layout.MANIFEST).is_file()

    @property
    def is_graded(self) -> bool:
        return (self.results_path / layout.KEPT_ANSWERS).is_file()

    def require_issued(self) -> None:
        """Raise InputError unless the folder holds an issued exam. Call it before locking, which makes the folder."""
        require_issued(self.path)

    def locked(self) -> AbstractContextManager[None]:
        """Keep out other runs that write the record or the results."""
        return locked(self.path)

    def locked_for_serving(self) -> AbstractContextManager[None]:
        """Keep out a second server of the online exam."""
        return locked_for_serving(self.path)

    @property
    def record(self) -> Record:
        """The exam and its papers. The file is read again only if it has been replaced."""
        version = self.record_version()
        if self._last_read is None or self._last_read[0] != version:
            self._last_read = version, read_record(self.path)
        return self._last_read[1]

    def record_version(self) -> tuple[int, ...]:
        """Return a value that changes whenever the record is replaced."""
        return file_version(self.path / layout.MANIFEST)

    def record_time(self) -> float:
        """Return when the record was last written, in seconds since 1970."""
        return (self.path / layout.MANIFEST).stat().st_mtime

    def results(self) -> Results:
        """Return the results as they now are, which may be none yet."""
        return Results(self.path, self.record, self.results_path)

    def open_online(self) -> OnlineFolder:
        """Open the online exam's database, making it if need be. The caller closes it."""
        online = OnlineFolder(self.path)
        # A `rename` counts once the record is written. If it was stopped there, the rest follows here.
        for old, new in self.record.renamed.items() if self.is_issued else ():
            online.students.rename(old, new)
        return online

    @property
    def was_served(self) -> bool:
        return (self.path / layout.ONLINE / layout.DATABASE).is_file()

    def is_online_copy(self, path: Path) -> bool:
        """Tell whether the path is the export of the online exam's database, or its folder. It may lag behind."""
        online = self.path / layout.ONLINE
        return self.was_served and path.resolve() in (online.resolve(), (online / layout.ONLINE_ANSWERS).resolve())

    def _opened_if_served(self) -> AbstractContextManager[OnlineFolder | None]:
        return closing(self.open_online()) if self.was_served else nullcontext()

    def follow_renames(self) -> None:
        """Move the online work and the scans of renamed students to their present ids."""
        if self.record.renamed:
            with self._opened_if_served():
                self.scans()

    def scans(self) -> Scans:
        """Return the scanned pages and their readings, which may be none."""
        scans = Scans(self.path, self.record)
        if self.record.renamed and scans.exist:
            for old, new in self.record.renamed.items() - scans.former_ids().items():
                scans.rename_student(old, new)
        return scans

    def marker(
        self,
        results: Results,
        notices: Notices,
        *,
        record: Record | None = None,
        given: FileAnswers | None = None,
        online: OnlineFolder | None = None,
    ) -> Marker:
        """Return what marks all that the folder holds.

        `record` and `given` take the place of the stored record and the kept answers. `online` is the open database.
        """
        record = record or results.record
        given = given or results.earlier
        sheets = sheet_marks(record, results, notices, given)
        given = replace(given, maxima=sheets.maxima)
        self.follow_renames()
        with nullcontext(online) if online else self._opened_if_served() as database:
            collected = collect(record, database, Scans(self.path, record))
            files = without_online_copies(record, given, database, notices) if database else given
            if database:
                note_late_online_work(record, database, notices)
        note_outdated_times(record, given, notices)
        inputs = inputs_stamp(record, collected, self.decisions)
        hand_marks = with_decisions(record, sheets, self.decisions, notices)
        return Marker(
            record=record,
            given=given,
            files=files,
            collected=collected,
            typed=typed_answers(record, self.decisions),
            hand_marks=hand_marks,
            notices=notices,
            inputs=inputs,
        )

    def marked(self, notices: Notices, online: OnlineFolder | None = None) -> list[MarkedPaper]:
        """Return the marks that `grade` would now give. Nothing is written."""
        return self.marker(self.results(), notices, online=online).mark_class().papers

    def answers(self) -> list[Answer]:
        """Return the answers to the present papers from every source. Two sources may hold the same answer."""
        answers = list(self.results().earlier.each())
        with self._opened_if_served() as online:
            answers += online.answers(self.record) if online else ()
        for id, cells in typed_answers(self.record, self.decisions).items():
            answers += (Answer(id, name, text_of(cell), Source.TYPED) for name, cell in cells.items())
        return answers + self.scans().answers()

    def queries(self, paper: Paper | None = None) -> list[Query]:
        """Return the students' queries about their marks, or those about one paper."""
        with self._opened_if_served() as online:
            if online is None:
                return []
            return online.queries.of_paper(paper) if paper else online.queries.of_class(self.record)

    def reply(self, query: Query, text: str) -> None:
        """Answer a student's query."""
        with closing(self.open_online()) as online:
            online.queries.reply(query.id, text, time.time())

    def grades(self) -> dict[str, Grade]:
        """Return the grades by student id, as `grade` last wrote them. Raise InputError if they are out of date."""
        with self._opened_if_served() as online:
            collected = collect(self.record, online, self.scans())
        return current_grades(self.results(), collected, self.decisions)

    def history(self) -> list[Path]:
        """Return the folders that keep earlier records and results, the oldest first."""
        return sorted((self.path / layout.HISTORY).glob("*-before-*"))

    def paper_pdf(self, student_id: str) -> Path:
        return self.path / layout.PAPERS / layout.student_file(student_id)

    def key_pdf(self, student_id: str) -> Path:
        return self.path / layout.KEYS / layout.student_file(student_id)

    def feedback_pdf(self, student_id: str) -> Path:
        return self.results_path / layout.FEEDBACK / layout.student_file(student_id)

    def answer_workbook(self, student_id: str) -> Path:
        return self.path / layout.WORKBOOKS / layout.student_file(student_id, "xlsx")
