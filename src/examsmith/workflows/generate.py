"""Issues an exam to a roster."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest
from pathlib import Path

from examsmith import limits
from examsmith.collector import collector_paused
from examsmith.errors import InputError, Place, command_line
from examsmith.generator.earlier_releases import outdated_keys
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import load_exam
from examsmith.generator.issued_forms import exam_as_issued
from examsmith.generator.issuing import issue
from examsmith.generator.manifest import paper_to_json
from examsmith.generator.paper import Paper, Record, Student
from examsmith.generator.reissue import changed_keys, changes_to_papers, solved_again
from examsmith.generator.roster_changes import students_to_issue
from examsmith.intake.roster import Columns, read_roster
from examsmith.output.typesetting import known_engine, printing_notices, try_documents
from examsmith.parallel.progress import progress_bar
from examsmith.parallel.workers import Workers
from examsmith.problem_templates.warnings import warning_notices
from examsmith.store import publishing
from examsmith.store.folder import IssuedFolder
from examsmith.store.pdfs import prepare_worker
from examsmith.translation import _


@dataclass(frozen=True)
class Issued:
    """`typeset` counts the PDFs that this run had to make."""

    folder: Path
    students: int
    typeset: int
    notices: tuple[str, ...]


def generate(
    exam: str | Path,
    roster: str | Path,
    output: str | Path,
    *,
    engine: str | None = None,
    jobs: int | None = None,
    pdf: bool = True,
    keys: bool = True,
    redraw: bool = False,
    scheduler: str | None = None,
    id_column: str | None = None,
    name_column: str | None = None,
    progress: bool = False,
) -> Issued:
    """Write a paper and a worked key for each student of `roster` into the folder `output`.

    Run again on the same folder, it keeps every issued paper's numbers, adds new students, and redoes only what has
    changed.

    Args:
        exam: An exam file, or an issued folder whose exam is to be used.
        roster: The class list.
        output: The folder to issue into.
        redraw: Allow the numbers of issued papers to be replaced.
        id_column: The roster's column of student ids, if it is not found by itself.
        name_column: The roster's column of names, likewise.
        pdf: False leaves out the PDFs.
        keys: False leaves out the worked keys, which a later run adds.
        engine: typst or weasyprint, in place of the exam's.
        jobs: The number of worker processes, by default one for each core.
        scheduler: The address of a Dask scheduler, to typeset on its cluster.
        progress: Show progress on standard error.

    Returns:
        The `folder`, the number of `students`, the number of PDFs `typeset`, and `notices`.

    Raises:
        InputError: The exam or roster is faulty, an issued paper or key would change, or a file cannot be written.
    """
    folder = IssuedFolder(output)
    loaded = _exam(Path(exam), folder, redraw)
    engine = known_engine(engine or loaded.engine)
    listed = read_roster(Path(roster), Columns(id=id_column, name=name_column))
    students = [
        Student(entry.id, entry.name, entry.email, tuple(entry.aliases), entry.time_factor) for entry in listed.entries
    ]
    if not 0 < len(students) <= limits.STUDENTS:
        raise InputError(_("a roster needs 1 to {most} students", most=limits.STUDENTS), place=Place(str(roster)))
    problems = (problem for question in loaded.questions for problem in question.problems)
    notices = [*loaded.notices, *warning_notices(problems), *listed.notices]
    if loaded.stylesheet and engine != "weasyprint":
        notices.append(_("The stylesheet is not used: it needs `engine: weasyprint`."))

    workers = Workers(jobs, scheduler) if pdf else None
    if workers:
        workers.check()

    with ExitStack() as stack:
        # WeasyPrint does leave cycles to collect.
        stack.enter_context(workers.kept_running() if workers else collector_paused())
        # A new folder is not made, even for its lock, until the input has proved good.
        was_issued = folder.is_issued
        if was_issued:
            stack.enter_context(folder.locked())
        elif workers:
            workers.warm_up(partial(prepare_worker, loaded, engine), len(students))
        earlier = _earlier_record(folder, redraw) if was_issued else None
        kept = _kept_papers(folder.path, earlier, loaded) if earlier and not redraw else ()
        if earlier and not redraw:
            folder.follow_renames()
            students, changes = students_to_issue(earlier, students, folder.path)
            notices += (*changes, *outdated_keys(earlier))
        record = _record(loaded, students, kept, notices, progress)
        try_documents(record, engine if pdf else None)
        notices += printing_notices(record, engine if pdf else None)
        redrawn = was_issued and redraw and not (earlier and _is_same(earlier, record))
        if not was_issued:
            publishing.require_unused(folder)
            stack.enter_context(folder.locked())
            publishing.require_unused(folder)
        elif redrawn or (earlier and earlier.exam.files != loaded.files):
            notices += _retire_results(folder, redrawn)
        pdfs_before = publishing.count_pdfs(folder)
        keys_before = publishing.count_keys(folder)
        had_sheets = publishing.has_answer_sheets(folder)
        typeset = publishing.publish(
            folder, record, engine=engine, workers=workers, progress=progress, keys=keys, earlier=earlier
        )
        if not pdf and (gone := pdfs_before - publishing.count_pdfs(folder)):
            notices.append(
                _("{count} PDF(s) were out of date, and are withdrawn. Run without --no-pdf to make them.", count=gone)
            )
        elif not keys and (gone := keys_before - publishing.count_keys(folder)):
            notices.append(
                _("{count} key(s) were out of date, and are withdrawn. Run without --no-keys to make them.", count=gone)
            )
        if len(kept) < len(record.papers) and had_sheets:
            notices += (
                _("{file} was edited, so it is left as it is. For a new one, move it and run again.", file=name)
                for name in publishing.edited_answer_sheets(folder, record)
            )
    return Issued(folder.path, len(record.active_papers), typeset, tuple(notices))


def _exam(path: Path, folder: IssuedFolder, redraw: bool) -> Exam:
    if path.is_dir():
        return IssuedFolder(path).record.exam
    return exam_as_issued(path, folder.record) if folder.is_issued and not redraw else load_exam(path)


def _earlier_record(folder: IssuedFolder, redraw: bool) -> Record | None:
    """Return the folder's record, or None if it is damaged and may be replaced."""
    try:
        return folder.record
    except InputError:
        if not redraw:
            raise
        return None


def _is_same(earlier: Record, record: Record) -> bool:
    return earlier.exam.files == record.exam.files and all(
        a and b and paper_to_json(a) == paper_to_json(b) for a, b in zip_longest(earlier.papers, record.papers)
    )


def _retire_results(folder: IssuedFolder, redrawn: bool) -> list[str]:
    """Move aside the results that the new record would contradict, and return what to say of it."""
    history, had_results = publishing.retire_results(folder, redrawn=redrawn)
    if history is None:
        return []
    if not redrawn:
        command = command_line("grade", folder.path)
        return [
            _(
                "The exam has changed, so its results were moved to {history}. Run: {command}",
                history=history,
                command=command,
            )
        ]
    if had_results:
        return [_("The earlier record is kept in {history}, with its results.", history=history)]
    return [_("The earlier record is kept in {history}.", history=history)]


def _kept_papers(folder: Path, issued: Record, exam: Exam) -> Sequence[Paper]:
    """Return the folder's papers under the exam as it now is. Neither their numbers nor their keys may change."""

    def refusal(change: str, place: Place | None, advice: str = "") -> InputError:
        cause = _("{folder} is already issued, and {change}", folder=folder, change=change)
        redraw = _("If nobody has had their paper yet, add --redraw. Otherwise choose another folder with -o.")
        return InputError(cause, f"{advice} {redraw}".strip(), place)

    if issued.exam.files == exam.files:
        return issued.papers
    for change, place in changes_to_papers(issued.exam, exam):
        raise refusal(change, place or Place(exam.file))
    reworked = solved_again(issued, exam)
    for before, after in zip(issued.papers, reworked.papers, strict=True):
        for earlier, question in zip(before.questions, after.questions, strict=True):
            if unmet := question.variant.unmet():
                raise refusal(_("an issued paper does not meet this requirement"), unmet.place)
            for step in changed_keys(earlier.variant, question.variant):
                advice = _("To correct the key of the issued papers, use `examsmith rekey`.")
                raise refusal(_("the key of {step} would change", step=step.name), step.place, advice)
    return reworked.papers


def _record(exam: Exam, students: list[Student], kept: Sequence[Paper], notices: list[str], progress: bool) -> Record:
    """Return the kept papers, and newly drawn ones for the students who have none."""
    papers = {paper.student.id: paper for paper in kept}
    new = [student for student in students if student.id not in papers]
    _check_letter_case(new, papers)
    with progress_bar(_("Drawing"), len(new), progress) as advance:
        drawn, warnings = issue(exam, new, kept, advance)
    notices += warnings
    papers |= {paper.student.id: paper for paper in drawn}
    listed = [replace(papers.pop(student.id), student=student) for student in students]
    return Record(exam, (*listed, *papers.values()))


def _check_letter_case(new: list[Student], issued: dict[str, Paper]) -> None:
    """Refuse an id that differs from an issued one only in case: on Windows and macOS they would share a file."""
    by_lower = {id.lower(): id for id in issued}
    for student in new:
        if twin := by_lower.get(student.id.lower()):
            raise InputError(
                _("the id '{id}' was issued as '{issued}'", id=student.id, issued=twin),
                _("Write it the same way in the roster."),
            )
