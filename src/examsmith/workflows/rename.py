"""Corrects a student's number in an issued exam."""

from dataclasses import replace
from pathlib import Path

from examsmith.errors import InputError, command_line
from examsmith.generator.paper import Paper, Record
from examsmith.intake.notices import Notices, quoted
from examsmith.intake.roster import ID_LENGTH
from examsmith.store.answers.forms import Source
from examsmith.store.class_changes import change_class
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook
from examsmith.translation import _
from examsmith.workflows.withdraw import ClassChanged


def rename(
    folder: str | Path, old: str, new: str, *, pdf: bool = True, engine: str | None = None, jobs: int | None = None
) -> ClassChanged:
    """Give a student another id. They keep their paper, answers, marks, access code and scans.

    Answers that arrive later under the old id still reach them.

    Args:
        folder: The issued folder.
        old: The id under which the paper stands.
        new: The right id.
        pdf: False leaves out the PDFs.
        engine: typst or weasyprint, in place of the exam's.
        jobs: The number of worker processes, by default one for each core.

    Returns:
        The new id as `students`, `graded` as from `grade` or None if nothing was graded, and `notices`.

    Raises:
        InputError: The old id is unknown, the new one is taken, the folder is in use, or a file cannot be written.
    """
    issued = IssuedFolder(folder)
    old = str(old).strip()
    new = str(new).strip()
    issued.require_issued()
    with issued.locked():
        record = issued.record
        if record.renamed.get(old) != new:  # or else a run was stopped after it wrote the record
            record = _renamed(issued, record.paper_of(old), new)
        notices = change_class(issued, record, "rename", gone=(old,), pdf=pdf, engine=engine, jobs=jobs)
        notices += _place_waiting_row(issued, new)
    return ClassChanged.by_regrading(issued, (new,), notices, pdf=pdf, engine=engine, jobs=jobs)


def _renamed(issued: IssuedFolder, paper: Paper, new: str) -> Record:
    record = issued.record
    student = paper.student
    if not new or len(new) > ID_LENGTH or not new.isprintable() or new == student.id:
        raise InputError(_("{text} cannot be the new id", text=quoted(new)), _("Check the student's number."))
    others = [each for each in record.papers if each is not paper]
    if holder := next((each for each in others if each.student.id.lower() == new.lower()), None):
        _require_spare(issued, holder, paper)
    changed = replace(paper, student=replace(student, id=new, former_ids=(*student.former_ids, student.id)))
    return Record(
        record.exam, tuple(changed if each is paper else each for each in record.papers if each is not holder)
    )


def _require_spare(issued: IssuedFolder, holder: Paper, paper: Paper) -> None:
    """Raise InputError unless the paper of the new id was withdrawn, and nothing would be lost with it."""
    taken = holder.student
    cause = _("'{id}' already has a paper, issued to {name}", id=taken.id, name=taken.name or "?")
    if not taken.withdrawn:
        command = command_line("withdraw", issued.path, taken.id)
        raise InputError(
            cause, _("If that is a second paper of the same student, first run: {command}", command=command)
        )
    marker = issued.marker(issued.results(), Notices())
    sources = marker.sources(holder)
    if sources.keys() - {Source.FILE} or (sources and marker.sources(paper)) or marker.hand_marks.get(taken.id):
        raise InputError(cause, _("That paper has answers or hand marks of its own, which would be lost."))


def _place_waiting_row(issued: IssuedFolder, new: str) -> list[str]:
    """Give the student the row in which they typed their right id, before the record knew it."""
    if not issued.is_graded:
        return []
    book = MarkBook(issued)
    rows = [row for row in book.unplaced() if row.id == new and row.answers]
    if not rows:
        return []
    record = issued.record
    is_clear = len(rows) == 1 and set(rows[0].candidates) <= {new, *record.by_id[new].student.former_ids}
    if is_clear and not record.exam.closes and not book.marker(new).sources(record.by_id[new]):
        book.settle(rows[0], new)
        return [_("{place} has the id {id}, and now counts for this student.", place=rows[0].place, id=new)]
    command = command_line("grade", issued.path, rows[0].place.file)
    return [
        _(
            "Rows with the id {id} are not marked yet. Name all answer files again, as in: {command}",
            id=new,
            command=command,
        )
    ]
