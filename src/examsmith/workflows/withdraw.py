"""Takes students who left the course out of an issued exam, or brings them back."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.errors import InputError, command_line
from examsmith.generator.paper import Record
from examsmith.output.typesetting import known_engine
from examsmith.parallel.workers import Workers
from examsmith.store.class_changes import change_class, has_pdfs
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
        notices = write_class(issued, record, "withdraw", gone=() if undo else ids, pdf=pdf, engine=engine, jobs=jobs)
    return regraded(issued, ids, notices, pdf=pdf, engine=engine, jobs=jobs)


def write_class(
    issued: IssuedFolder,
    record: Record,
    reason: str,
    *,
    gone: Collection[str],
    pdf: bool,
    engine: str | None,
    jobs: int | None,
) -> list[str]:
    """Write the record under the lock, with PDFs only if the folder has them. Return notices."""
    workers = Workers(jobs, None) if pdf and has_pdfs(issued) else None
    engine = known_engine(engine or record.exam.engine)
    return list(change_class(issued, record, reason, gone=gone, engine=engine, workers=workers))


def regraded(
    issued: IssuedFolder, ids: tuple[str, ...], notices: list[str], *, pdf: bool, engine: str | None, jobs: int | None
) -> ClassChanged:
    """Grade the folder again if it was graded, and sum up the change."""
    results = issued.results()
    for path in results.other_places():
        command = command_line("grade", issued.path, "-o", path)
        notices.append(_("The results in {folder} are now out of date. Run: {command}", folder=path, command=command))
    if not pdf and has_pdfs(issued):
        notices.append(_("PDFs that were out of date are withdrawn. Run without --no-pdf to make them."))
    if results.kept is None:
        return ClassChanged(ids, None, tuple(notices))
    graded = grade(issued.path, pdf=pdf and (results.path / FEEDBACK).is_dir(), engine=engine, jobs=jobs)
    return ClassChanged(ids, graded, (*notices, *graded.notices))
