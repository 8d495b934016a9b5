"""Takes students who left the course out of an issued exam, or brings them back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.errors import InputError
from examsmith.generator.paper import Record
from examsmith.store.class_changes import change_class
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import FEEDBACK
from examsmith.translation import _
from examsmith.workflows.grade import Graded, grade


@dataclass(frozen=True)
class ClassChanged:
    """`students` are the ids that were changed, as they now are. `graded` is None if there was nothing to regrade."""

    students: tuple[str, ...]
    graded: Graded | None
    notices: tuple[str, ...]

    @classmethod
    def by_regrading(
        cls,
        issued: IssuedFolder,
        ids: tuple[str, ...],
        notices: Sequence[str],
        *,
        pdf: bool,
        engine: str | None,
        jobs: int | None,
    ) -> "ClassChanged":
        """Grade the folder again if it was graded, and sum up the change."""
        if issued.results().kept is None:
            return cls(ids, None, tuple(notices))
        graded = grade(issued.path, pdf=pdf and (issued.results_path / FEEDBACK).is_dir(), engine=engine, jobs=jobs)
        return cls(ids, graded, (*notices, *graded.notices))


def withdraw(
    folder: str | Path,
    *student_ids: str,
    undo: bool = False,
    pdf: bool = True,
    engine: str | None = None,
    jobs: int | None = None,
) -> ClassChanged:
    """Leave students out of print.pdf, the results and the exports. Their papers and answers stay in the record.

    Args:
        folder: The issued folder.
        *student_ids: The students who left.
        undo: Bring these students back, with all that they had.
        pdf: False leaves out the PDFs.
        engine: typst or weasyprint, in place of the exam's.
        jobs: The number of worker processes, by default one for each core.

    Returns:
        The `students`, `graded` as from `grade` or None if nothing was graded, and `notices`.

    Raises:
        InputError: An id is unknown, nobody would be left, the folder is in use, or a file cannot be written.
    """
    issued = IssuedFolder(folder)
    issued.require_issued()
    with issued.locked():
        earlier = issued.record
        ids = tuple(dict.fromkeys(earlier.paper_of(str(id).strip()).student.id for id in student_ids))
        papers = (
            replace(paper, student=replace(paper.student, withdrawn=not undo)) if paper.student.id in ids else paper
            for paper in earlier.papers
        )
        record = Record(earlier.exam, tuple(papers))
        if not record.active_papers:
            raise InputError(_("no student would be left"), _("Keep at least one."))
        notices = change_class(issued, record, "withdraw", gone=() if undo else ids, pdf=pdf, engine=engine, jobs=jobs)
    return ClassChanged.by_regrading(issued, ids, notices, pdf=pdf, engine=engine, jobs=jobs)
