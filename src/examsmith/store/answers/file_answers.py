"""answers.json: what `grade` read from the files that it was given, kept so that it can regrade without them."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from examsmith.errors import Place
from examsmith.generator.paper import Record
from examsmith.grading.marks import Typed, text_of
from examsmith.grading.overrides import Override
from examsmith.intake.answers import Cell, CellKind, Unplaced
from examsmith.store.answers.forms import Answer, Source
from examsmith.store.json_files import json_bytes, read_json
from examsmith.store.layout import KEPT_ANSWERS
from examsmith.store.stamps import is_stamp_of, stamp
from examsmith.translation import _

ANSWERS_FORMAT = 2  # format 1 has another stamp of each paper, and no times or maxima

Value = TypeVar("Value")

# By student id, then by the answer's name.
ByStudent = Mapping[str, Typed]
# By student and answer: a hand mark in words, and the text that was typed when it was given.
MarkedTexts = Mapping[str, Mapping[str, tuple[str, str]]]


@dataclass(frozen=True)
class FileAnswers:
    """The input of a run of `grade`, and what the next run must know of it."""

    answers: ByStudent = field(default_factory=dict)
    unplaced: tuple[Unplaced, ...] = ()
    overrides: tuple[Override, ...] = ()  # those of the last --overrides
    papers: Mapping[str, str] = field(default_factory=dict)  # each student's paper stamp
    marked_texts: MarkedTexts = field(default_factory=dict)
    listed: frozenset[str] = frozenset()  # the stamps of the rows that we put into review.csv
    written: Mapping[str, str] = field(default_factory=dict)  # the stamp of each file of the results
    # If the exam closes: when each student's `answers` were sent, and how they stood after each late submission.
    times: Mapping[str, float] = field(default_factory=dict)
    later: Mapping[str, Sequence[tuple[float, Typed]]] = field(default_factory=dict)
    # The student's deadline, and the time zone's offset in seconds, by which those times were read and joined.
    read_under: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    maxima: Mapping[str, float] = field(default_factory=dict)  # what each override's points were first out of

    def for_record(self, record: Record) -> "FileAnswers | None":
        """Return these under the students' present ids, or None if they were given to other papers."""
        present = {
            old: paper.student.id
            for paper in record.papers
            for old in paper.student.former_ids
            if old in self.papers and old != paper.student.id and is_stamp_of(self.papers[old], paper)
        }
        # A second paper, issued to a corrected id, is dropped by `rename`. Its answers were to the first.
        renamed = {*present, *present.values()}
        for id, paper_stamp in self.papers.items():
            if id not in renamed and not (id in record.by_id and is_stamp_of(paper_stamp, record.by_id[id])):
                return None
        if not present:
            return self

        def moved(by_student: Mapping[str, Value]) -> dict[str, Value]:
            staying = {id: value for id, value in by_student.items() if id not in present}
            return staying | {present[id]: value for id, value in by_student.items() if id in present}

        return replace(
            self,
            answers=moved(self.answers),
            unplaced=tuple(replace(row, student=present.get(row.student or "", row.student)) for row in self.unplaced),
            overrides=tuple(replace(row, student=present.get(row.student, row.student)) for row in self.overrides),
            papers=moved(self.papers),
            marked_texts=moved(self.marked_texts),
            times=moved(self.times),
            later=moved(self.later),
            read_under=moved(self.read_under),
        )

    def text(self, student_id: str, name: str) -> str:
        """Return an answer as it was typed, or an empty text."""
        return text_of(self.answers.get(student_id, {}).get(name, ""))

    def each(self) -> Iterator[Answer]:
        """Yield the answers that are not blank."""
        for student_id, cells in self.answers.items():
            for name in cells:
                if text := self.text(student_id, name):
                    yield Answer(student_id, name, text, Source.FILE, self.times.get(student_id))

    def to_bytes(self, placed: Mapping[str, set[str]]) -> bytes:
        """Return the file. `placed` names, by student, the answers whose place in their file is worth keeping."""
        answers = {student: cells_to_json(cells, placed.get(student, ())) for student, cells in self.answers.items()}
        unplaced = [
            [row.id, _place(row.place), row.cause, cells_to_json(row.answers), row.student, *row.candidates]
            for row in self.unplaced
        ]
        return json_bytes(
            ANSWERS_FORMAT,
            answers=answers,
            unplaced=unplaced,
            overrides=[[o.student, o.answer, o.points, o.reason, o.paper, _place(o.place)] for o in self.overrides],
            ruled_on=self.marked_texts,
            papers=self.papers,
            listed=sorted(self.listed),
            written=self.written,
            times=self.times,
            later={id: [[time, cells_to_json(cells)] for time, cells in own] for id, own in self.later.items()},
            read_under=self.read_under,
            maxima=self.maxima,
        )


def cell_details(cell: str | Cell | None) -> list[str] | None:
    """Return the kind and the header's unit of a cell, if they bear on how it is read."""
    if isinstance(cell, Cell) and (cell.kind is not CellKind.TEXT or cell.header_unit):
        return [cell.kind, cell.header_unit]
    return None


def unplaced_stamp(row: Unplaced) -> str:
    """Return what an unplaced row is known by, also in a later download of its file."""
    texts = sorted((name, cell.text) for name, cell in row.answers.items() if cell.text)
    return stamp(repr((row.id, texts or row.place.file)))


def read_file_answers(results: Path) -> FileAnswers | None:
    """Return what is kept in a folder of results, if anything."""
    path = results / KEPT_ANSWERS
    advice = _("Move it away, and grade again from the answer files.")
    return read_json(path, ANSWERS_FORMAT, _from_json, advice) if path.is_file() else None


def _from_json(stored: Any) -> FileAnswers:
    return FileAnswers(
        answers={student: cells_from_json(cells) for student, cells in stored["answers"].items()},
        unplaced=tuple(
            Unplaced(
                id,
                Place(*place),
                cause,
                {name: as_cell(cell) for name, cell in cells_from_json(cells).items()},
                student,
                tuple(candidates),
            )
            for id, place, cause, cells, student, *candidates in stored["unplaced"]
        ),
        overrides=tuple(
            Override(id, name, points, reason, paper, Place(*place))
            for id, name, points, reason, paper, place in stored["overrides"]
        ),
        papers=dict(stored["papers"]),
        marked_texts={
            student: {name: (words, text) for name, (words, text) in own.items()}
            for student, own in stored["ruled_on"].items()
        },
        listed=frozenset(stored["listed"]),
        written=dict(stored["written"]),
        times={id: float(time) for id, time in stored.get("times", {}).items()},
        later={
            id: [(float(t), cells_from_json(cells)) for t, cells in own] for id, own in stored.get("later", {}).items()
        },
        read_under={id: (float(due), float(offset)) for id, (due, offset) in stored.get("read_under", {}).items()},
        maxima={key: float(most) for key, most in stored.get("maxima", {}).items()},
    )


def cells_from_json(stored: Any) -> dict[str, str | Cell]:
    return {name: cell if isinstance(cell, str) else _cell(*cell) for name, cell in stored.items()}


def as_cell(cell: str | Cell) -> Cell:
    return Cell(cell) if isinstance(cell, str) else cell


def cells_to_json(cells: Typed, placed: Container[str] = ()) -> dict[str, object]:
    """Return a student's answers as they are stored. Those that are `placed` keep their place in their file."""
    return {name: _cell_to_json(cell, name in placed) for name, cell in cells.items()}


def _cell_to_json(cell: str | Cell, placed: bool) -> object:
    if isinstance(cell, str):
        return cell
    if placed:
        return [cell.text, cell.kind, cell.header_unit, *_place(cell.place)]
    return [cell.text, *details] if (details := cell_details(cell)) else cell.text


def _cell(text: str, kind: str, header_unit: str, *place: Any) -> Cell:
    return Cell(text, Place(*place), CellKind(kind), header_unit)


def _place(place: Place) -> list[object]:
    return [place.file, place.line, place.key]
