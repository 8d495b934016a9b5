"""The marks that the instructor has released to the students."""

import json
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum

from examsmith.generator.paper import Paper
from examsmith.grading.outcomes import MarkedPaper
from examsmith.store.online.database import Database
from examsmith.store.results.feedback import marks_from_json, marks_to_json


class ReleaseLevel(StrEnum):
    NOTHING = "nothing"
    MARKS = "marks"
    KEYS = "keys"


class Releases:
    """Each paper's marks are kept with a digest of the work and the key that they are for."""

    def __init__(self, database: Database) -> None:
        self._database = database

    @property
    def level(self) -> ReleaseLevel:
        return ReleaseLevel(self._database.setting("release", ReleaseLevel.NOTHING))

    def replace(self, level: ReleaseLevel, papers: Iterable[tuple[MarkedPaper, str]]) -> None:
        """Release these papers, each with its digest, in place of all earlier ones."""
        rows = [(marked.paper.student.id, digest, json.dumps(marks_to_json(marked))) for marked, digest in papers]
        with self._database.transaction():
            self._database.run("DELETE FROM released")
            for row in rows:
                self._database.run("INSERT INTO released VALUES (?, ?, ?)", *row)
            self._database.set("release", level)

    def with_other_total(self, papers: Iterable[MarkedPaper]) -> list[str]:
        """Return the students to whom another total was released than these papers have."""
        released = dict(self._database.rows("SELECT student_id, marks FROM released"))
        students = []
        for marked in papers:
            if stored := released.get(marked.paper.student.id):
                with suppress(ValueError):  # they are the marks of an earlier draw, which nobody is shown
                    shown = marks_from_json(json.loads(stored), marked.paper)
                    if round(shown.total - marked.total, 6) or round(shown.out_of - marked.out_of, 6):
                        students.append(marked.paper.student.id)
        return students

    def marks(self, paper: Paper, digest: str) -> MarkedPaper | None:
        """Return the paper's released marks, if they have this digest."""
        query = "SELECT marks FROM released WHERE student_id = ? AND basis = ?"
        found = self._database.rows(query, paper.student.id, digest)
        return marks_from_json(json.loads(found[0][0]), paper) if found else None
