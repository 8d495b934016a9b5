"""The scans of an issued folder: their pages, what was read in each box, and what the instructor confirmed.

scans/scans.sqlite3 holds the facts, and scans/pages/ the images. scans/readings.csv shows them and takes edits.
Every method opens the database for itself, so any thread or process may call it without the folder's lock.
"""

import json
import os
import sqlite3
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.files import explained_write, read_bytes, write_bytes
from examsmith.generator.paper import Record
from examsmith.scanning.readings import BoxReading, Doubt, PageKind, ScannedPage
from examsmith.store.answers.forms import Answer, Source
from examsmith.store.json_files import later_format
from examsmith.store.layout import READINGS, SCANNED_PAGES, SCANS, SCANS_DATABASE
from examsmith.store.scans.boxes import Box, BoxStatus, Entry, Page, boxes_of
from examsmith.store.scans.readings_sheet import SheetRow, read_edits, sheet_bytes
from examsmith.translation import _

SCANS_FORMAT = 1
UNPLACED = (PageKind.UNREAD, PageKind.OTHER_EXAM, PageKind.OTHER_DRAW)

_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS pages (
    id TEXT PRIMARY KEY, source TEXT, name TEXT, time REAL, by_hand INTEGER, student TEXT, found TEXT
);
CREATE INDEX IF NOT EXISTS pages_by_student ON pages (student);
CREATE INDEX IF NOT EXISTS pages_by_source ON pages (source);
-- Rows are only added; the last for a box counts.
CREATE TABLE IF NOT EXISTS entries (
    student TEXT, code TEXT, answer TEXT, text TEXT, confirmed INTEGER, page TEXT, time REAL
);
-- readings.csv as it was last written or read, against which edits are found.
CREATE TABLE IF NOT EXISTS sheet (
    student TEXT, answer TEXT, code TEXT, text TEXT, status TEXT, PRIMARY KEY (student, answer)
);
CREATE TABLE IF NOT EXISTS former_ids (printed TEXT PRIMARY KEY, student TEXT);
PRAGMA user_version = {SCANS_FORMAT};
COMMIT;
"""


class Scans:
    """The scans in the issued folder `folder`, as far as they are of the papers in `record`."""

    def __init__(self, folder: Path, record: Record) -> None:
        self.path = folder / SCANS
        self.readings_file = self.path / READINGS
        self.record = record

    @property
    def exist(self) -> bool:
        return (self.path / SCANS_DATABASE).is_file()

    @property
    def own_files(self) -> list[Path]:
        """What in scans/ is ours. An instructor may well keep the scanned files there too."""
        return [self.path / SCANNED_PAGES, self.path / SCANS_DATABASE, *self.path.glob("readings*.csv")]

    def pages(self, student_id: str | None = None) -> list[Page]:
        """Return every page, or a student's, the oldest first. One of an earlier draw is no longer placed."""
        query = "SELECT id, name, time, student, found FROM pages WHERE ?1 IS NULL OR student = ?1 ORDER BY time, rowid"
        pages = []
        for page_id, name, when, student, stored in self._rows(query, student_id):
            found = replace(_page_from_json(stored), student_id=student)
            if found.kind is PageKind.PLACED and not self._is_issued(student, found.paper_code):
                found = ScannedPage(PageKind.OTHER_DRAW)
            pages.append(Page(page_id, name, when, self.page_image(page_id), found))
        return pages

    def unplaced_pages(self) -> list[Page]:
        """Return the pages that wait to be placed or set aside."""
        return [page for page in self.pages() if page.found.kind in UNPLACED]

    def page_image(self, page_id: str) -> Path:
        return self.path / SCANNED_PAGES / f"{page_id}.jpg"

    def boxes(self, student_id: str | None = None) -> list[Box]:
        """Return a box for every answer of every student, or of one, in the order of the papers."""
        pages: dict[str, list[Page]] = {}
        for page in self.pages(student_id):
            pages.setdefault(page.found.student_id, []).append(page)
        entries: dict[str, dict[str, Entry]] = {}
        query = "SELECT * FROM entries WHERE ?1 IS NULL OR student = ?1 ORDER BY rowid"
        for student, code, answer, text, confirmed, page_id, when in self._rows(query, student_id):
            if self._is_issued(student, code):
                entries.setdefault(student, {})[answer] = Entry(text, bool(confirmed), page_id, when)
        return [
            box
            for id, paper in self.record.by_id.items()
            if student_id in (None, id)
            for box in boxes_of(paper, self.record.exam, pages.get(id, ()), entries.get(id, {}))
        ]

    def handed_in(self) -> dict[str, list[Box]]:
        """Return the boxes of each student of whom something was scanned or typed. The others are absent."""
        present = {page.found.student_id for page in self.pages()}
        by_student: dict[str, list[Box]] = {}
        for box in self.boxes() if self.exist else ():
            by_student.setdefault(box.student_id, []).append(box)
            if box.status is not BoxStatus.MISSING:
                present.add(box.student_id)
        return {student: boxes for student, boxes in by_student.items() if student in present}

    def answers(self) -> list[Answer]:
        """Return the answers that may be marked, blank ones too. A sketch has its crop as an attachment."""
        extra_sheets: dict[str, list[Path]] = {}
        for page in self.pages():
            if page.found.kind is PageKind.PLACED and not page.found.number:
                extra_sheets.setdefault(page.found.student_id, []).append(page.image)
        answers = []
        for student, boxes in self.handed_in().items():
            for box in (box for box in boxes if not box.is_open):
                crops = (box.crop,) if box.crop else ()
                attachments = (*crops, *extra_sheets.get(student, ())) if box.is_sketch else ()
                answers.append(Answer(student, box.answer, box.text, Source.SCAN, box.time, attachments))
        return answers

    def open_answers(self) -> dict[str, set[str]]:
        """Return, by student, the answers that are unconfirmed or on a missing page. They may not be marked yet."""
        still_open = {id: {box.answer for box in boxes if box.is_open} for id, boxes in self.handed_in().items()}
        return {student: names for student, names in still_open.items() if names}

    def handwriting(self) -> dict[str, dict[str, bytes]]:
        """Return the crop of each scanned box as a JPEG, by student and answer."""
        crops: dict[str, dict[str, bytes]] = {}
        for box in self.boxes() if self.exist else ():
            if box.crop and box.crop.is_file():
                crops.setdefault(box.student_id, {})[box.answer] = read_bytes(box.crop, limits.IMAGE_BYTES)
        return crops

    def confirm(self, student_id: str, answer: str, text: str) -> Box:
        """Store durably what a box says, and return the box. An empty text means that nothing stands in it."""
        box = next((box for box in self.boxes(student_id) if box.answer == answer), None)
        if box is None:
            raise InputError(_("Student {student} has no answer {answer}.", student=student_id, answer=answer))
        limits.require_cell_length(text)
        with self._writing() as database:
            self._enter(database, box, text, is_confirmed=True)
        return replace(box, text=text.strip(), status=BoxStatus.CONFIRMED)

    def update_readings_file(self) -> list[str]:
        """Take up the edits in readings.csv, write it anew, and return what there is to say.

        Raises InputError if an edit cannot be understood, and then leaves the file as it is.
        """
        if not self.exist:
            return []
        if not os.access(self.path, os.W_OK):
            return [_("{file} is not read, as its folder is read-only.", file=self.readings_file)]
        with self._writing() as database:
            notices, has_remarks = self._take_edits(database)
        boxes = self.boxes()
        content = sheet_bytes(boxes, self.path)
        try:
            earlier = self.readings_file.read_bytes() if self.readings_file.is_file() else b""
            if has_remarks:
                kept = self.path / time.strftime("readings-%Y-%m-%d-%H%M%S.csv")
                write_bytes(kept, earlier)
                notices.append(_("The columns that you added to readings.csv are kept in {file}.", file=kept))
            with self._writing() as database:
                self._note_sheet(database, {(box.student_id, box.answer): SheetRow.of(box) for box in boxes})
                if content != earlier:
                    write_bytes(self.readings_file, content)
        except (InputError, OSError):
            text = _(
                "{file} could not be brought up to date. If it is open in Excel, close it.", file=self.readings_file
            )
            notices.append(text)
        return notices

    def add_pages(self, source: str, pages: Iterable[tuple[str, str, ScannedPage]], *, by_hand: bool = False) -> None:
        """Store the id, name and findings of the pages of one image, whose files are already written."""
        with self._writing() as database:
            for page_id, name, found in pages:
                database.execute(
                    "INSERT INTO pages VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE"
                    " SET by_hand = excluded.by_hand, student = excluded.student, found = excluded.found",
                    (page_id, source, name, time.time(), by_hand, found.student_id, json.dumps(asdict(found))),
                )

    def finished_sources(self, *, can_recognise: bool) -> set[str]:
        """Return the ids of the images that another run need not read again."""
        stored = {id: (source, by_hand) for id, source, by_hand in self._rows("SELECT id, source, by_hand FROM pages")}
        unfinished = set()
        for page in self.pages():
            source, by_hand = stored[page.id]
            could_be_read = can_recognise and page.found.boxes and not page.found.recognised
            is_lost = not all(file.is_file() for file in (page.image, *map(page.crop, page.found.boxes)))
            if not by_hand and (page.found.kind in UNPLACED or could_be_read or is_lost):
                unfinished.add(source)
        return {source for source, _by_hand in stored.values()} - unfinished

    def rename_student(self, old: str, new: str) -> None:
        """Move a student's scans to a corrected number, and recognise pages that were printed with the old one."""
        with self._writing() as database:
            database.execute("INSERT OR REPLACE INTO former_ids VALUES (?, ?)", (old, new))
            for table in ("pages", "entries", "sheet", "former_ids"):
                database.execute(f"UPDATE OR REPLACE {table} SET student = ? WHERE student = ?", (new, old))

    def former_ids(self) -> dict[str, str]:
        return dict(self._rows("SELECT printed, student FROM former_ids"))

    def _is_issued(self, student_id: str, code: str) -> bool:
        return student_id in self.record.by_id and self.record.by_id[student_id].code == code

    def _enter(self, database: sqlite3.Connection, box: Box, text: str, *, is_confirmed: bool) -> None:
        code = self.record.by_id[box.student_id].code
        page_id = box.page.id if box.page else ""
        entry = (box.student_id, code, box.answer, text.strip(), is_confirmed, page_id, time.time())
        database.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?)", entry)

    def _take_edits(self, database: sqlite3.Connection) -> tuple[list[str], bool]:
        if not self.readings_file.is_file():
            return [], False
        written: dict[tuple[str, str], SheetRow | None] = {
            (student, answer): SheetRow(text, status) if self._is_issued(student, code) else None
            for student, answer, code, text, status in database.execute("SELECT * FROM sheet")
        }
        edits = read_edits(self.readings_file, self.boxes(), written, self.former_ids())
        for box, text, is_confirmed in edits.entries:
            self._enter(database, box, text, is_confirmed=is_confirmed)
        self._note_sheet(database, edits.rows)
        return edits.notices, edits.has_remarks

    def _note_sheet(self, database: sqlite3.Connection, rows: Mapping[tuple[str, str], SheetRow]) -> None:
        database.executemany(
            "INSERT OR REPLACE INTO sheet VALUES (?, ?, ?, ?, ?)",
            ((student, answer, self.record.by_id[student].code, *row) for (student, answer), row in rows.items()),
        )

    def _rows(self, query: str, *values: object) -> list[Any]:
        if not self.exist:
            return []
        with self._opened() as database:
            return database.execute(query, values).fetchall()

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with explained_write(self.path):
            self.path.mkdir(exist_ok=True)
        with self._opened() as database, database:
            database.execute("BEGIN IMMEDIATE")
            yield database

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        place = Place(str(self.path / SCANS_DATABASE))
        try:
            with closing(sqlite3.connect(self.path / SCANS_DATABASE, timeout=30)) as database:
                (version,) = database.execute("PRAGMA user_version").fetchone()
                if version > SCANS_FORMAT:
                    raise later_format(self.path / SCANS_DATABASE, version)
                if not version:
                    database.executescript(_SCHEMA)
                yield database
        except sqlite3.Error as error:
            mend = _("Check that the disk has room and the folder can be written, or restore the file from a backup.")
            raise InputError(_("cannot be used: {cause}", cause=error), mend, place) from None


def _page_from_json(text: str) -> ScannedPage:
    stored = json.loads(text)
    boxes = {
        name: BoxReading(**{**box, "doubts": tuple(map(Doubt, box["doubts"]))}) for name, box in stored["boxes"].items()
    }
    return ScannedPage(**{**stored, "kind": PageKind(stored["kind"]), "boxes": boxes})
