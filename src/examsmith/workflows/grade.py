"""Grades a class's answers against an issued folder."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.collector import collector_paused
from examsmith.errors import InputError, Place
from examsmith.generator.earlier_releases import outdated_keys
from examsmith.grading.outcomes import Status
from examsmith.grading.overrides import Override
from examsmith.intake.answers import Columns
from examsmith.intake.notices import Notices, listed
from examsmith.output.typesetting import known_engine
from examsmith.parallel.workers import Workers
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.answers.file_intake import read_files
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import DERIVED, KEPT_GRADES, REVIEW
from examsmith.store.marking.jobs import marking_processes
from examsmith.store.results.earlier_release import note_moved_marks
from examsmith.store.results.feedback import feedback_pdfs
from examsmith.store.results.folder import Results
from examsmith.store.results.result_files import ResultFiles, make_result_files
from examsmith.store.results.review import note_rows_without_points, overrides_in, read_review_sheets
from examsmith.translation import _


@dataclass(frozen=True)
class Graded:
    """`totals` are by student id, without those who were absent. `to_review` counts the open rows of review.csv."""

    results: Path
    totals: Mapping[str, float]
    incomplete: tuple[str, ...]
    absent: tuple[str, ...]
    to_review: int
    similar: int
    notices: tuple[str, ...]

    @classmethod
    def of(cls, results: Path, made: ResultFiles, notices: tuple[str, ...] = ()) -> "Graded":
        """Sum up the results that were written to this folder."""
        by_id = {each.paper.student.id: each for each in made.papers}
        return cls(
            results=results,
            totals={id: each.total for id, each in by_id.items() if each.status is not Status.ABSENT},
            incomplete=tuple(id for id, each in by_id.items() if each.status is Status.INCOMPLETE),
            absent=tuple(id for id, each in by_id.items() if each.status is Status.ABSENT),
            to_review=made.to_review,
            similar=made.similar,
            notices=notices,
        )


def grade(
    folder: str | Path,
    *answers: str | Path,
    output: str | Path | None = None,
    overrides: str | Path | None = None,
    add: bool = False,
    pdf: bool = True,
    engine: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    id_column: str | None = None,
    name_column: str | None = None,
    email_column: str | None = None,
    time_column: str | None = None,
    answer_columns: Mapping[str, str] | None = None,
    progress: bool = False,
) -> Graded:
    """Mark all that the folder holds, and write the results: answer files, the online exam, scans and hand marks.

    Args:
        folder: The issued folder.
        *answers: Files, folders or zips of answers. They replace the files of the last run, which are
            otherwise marked again.
        output: The folder for the results, by default results/ in the issued folder.
        overrides: A file of your own marks, which later runs remember.
        add: Add these answers to those of earlier runs, and do not replace them.
        id_column: The header of the student ids, if it is not found by itself.
        name_column: The header of the names, likewise.
        email_column: The header of the addresses, likewise.
        time_column: The header of the times of submission, likewise.
        answer_columns: The header of each answer by its name, such as Q1a, likewise.
        pdf: False leaves out the PDFs.
        engine: typst or weasyprint, in place of the exam's.
        jobs: The number of worker processes, by default one for each core.
        scheduler: The address of a Dask scheduler, to typeset on its cluster.
        progress: Show progress on standard error.

    Returns:
        The folder of `results`, the `totals` by student id, the ids that are `incomplete` and `absent`, the counts
        of rows `to_review` and of `similar` papers, and `notices`.

    Raises:
        InputError: The folder is not issued or is in use, a named file or an override cannot be read, or a file
            cannot be written.
    """
    issued = IssuedFolder(folder, output)
    columns = Columns(id_column, name_column, email_column, time_column, answer_columns or {})
    notices = Notices()
    issued.require_issued()
    workers = Workers(jobs, scheduler)
    if pdf:
        workers.check()
    with issued.locked():
        with collector_paused(), marking_processes(issued.record, jobs) as others:
            record = issued.record
            engine = known_engine(engine or record.exam.engine)
            results = issued.results()
            given, reading_notices = _answers_to_mark(issued, results, list(map(Path, answers)), columns, add=add)
            given = replace(given, overrides=_named_overrides(results, overrides, notices))
            _take_up_scans(issued, notices)
            marker = issued.marker(results, notices, given=given)
            at_desk = marker.typed or any(mark.time for own in marker.hand_marks.values() for mark in own.values())
            if not (given.answers or given.unplaced or results.kept or marker.collected or at_desk):
                _require_files(results, answers)
            made = make_result_files(results, marker, others)
            papers = made.papers
            feedback = feedback_pdfs(results, record.exam, papers, engine, wanted=pdf)
            results.stage(made.files)
            _keep_what_is_replaced(results, given, made, notices, add=add)
            if feedback:
                feedback.withdraw_stale()
            results.withdraw()
            results.put_staged()
            results.note_place()
        if feedback and pdf:
            feedback.render(workers, _("Feedback"), progress)
    return Graded.of(results.path, made, (*outdated_keys(record), *reading_notices, *notices.lines()))


def _answers_to_mark(
    issued: IssuedFolder, results: Results, paths: Sequence[Path], columns: Columns, *, add: bool
) -> tuple[FileAnswers, tuple[str, ...]]:
    """Return the answers in these files, or else the kept ones, and what there is to say of them."""
    for path in filter(results.would_replace, paths):
        mend = _("Name the students' answers, or no file at all. {file} is picked up without being named.", file=REVIEW)
        raise InputError(_("is one of the results, and would be replaced"), mend, Place(str(path)))
    notices = [
        _("{file} is only a copy, and was not read. The online exam's own database was marked.", file=path)
        for path in filter(issued.is_online_copy, paths)
    ]
    kept = results.earlier
    if files := [path for path in paths if not issued.is_online_copy(path)]:
        given, said = read_files(results.record, files, columns, kept if add else FileAnswers())
        return replace(given, maxima=kept.maxima), (*notices, *said)
    if kept.answers or kept.unplaced:
        notices.append(_("The answers kept in {folder} were marked again.", folder=results.path))
    if kept.answers and results.record.exam.closes and not kept.times:
        notices.append(_("The kept answers have no times, so none counts as late."))
    return kept, tuple(notices)


def _require_files(results: Results, named: Sequence[str | Path]) -> None:
    if not named:
        cause = _("holds the answers to other papers") if results.is_stale else _("holds no answers to mark again")
        raise InputError(cause, _("Name the files of answers."), Place(str(results.path)))


def _take_up_scans(issued: IssuedFolder, notices: Notices) -> None:
    scans = issued.scans()
    for text in scans.update_readings_file():
        notices.add(_("notes on scans"), text)
    if pages := scans.unplaced_pages():
        text = _("Scanned pages that belong to nobody yet: {pages}.", pages=listed([page.name for page in pages]))
        notices.add(_("notes"), text)


def _named_overrides(results: Results, file: str | Path | None, notices: Notices) -> tuple[Override, ...]:
    """Return the overrides in the file, or else those of the last file that was named."""
    if file is not None and not results.is_review(Path(file)):
        sheets = read_review_sheets(Path(file))
        note_rows_without_points(sheets, notices)
        renamed = results.record.renamed  # they are kept under the present ids, as a former one may be given again
        return tuple(replace(row, student=renamed.get(row.student, row.student)) for row in overrides_in(sheets))
    remembered = results.earlier.overrides
    if remembered:
        text = _(
            "{count} override(s) read earlier from {file} still apply. To change them, give --overrides again.",
            count=len(remembered),
            file=remembered[0].place.file,
        )
        notices.add(_("notes"), text)
    return remembered


def _keep_what_is_replaced(
    results: Results, given: FileAnswers, made: ResultFiles, notices: Notices, *, add: bool
) -> None:
    """Copy the earlier results into the history, if the new ones would lose anything of the instructor's."""
    losses = list(_losses(results, given, made, add=add))
    has_moved = note_moved_marks(results, lambda: made.papers, notices)
    if losses or has_moved or (REVIEW in made.files and results.was_edited(REVIEW)):
        history = results.keep_earlier("grade")
        if losses or has_moved:
            kept = _("The earlier results are kept in {history}.", history=history)
            notices.add(_("notes"), " ".join([*losses, kept]))


def _losses(results: Results, given: FileAnswers, made: ResultFiles, *, add: bool) -> Iterator[str]:
    if results.is_stale:
        yield _("The earlier results belong to other papers, so their answers and overrides were not used.")
        return
    earlier = results.earlier
    students = _students_with_other_answers(earlier, given)
    if students and add:
        yield _("The added files replace answers that were graded earlier: {students}.", students=listed(students))
    elif students:
        yield _(
            "Answers graded earlier are missing or different in these files: {students}."
            " To add answers, name the earlier files too, or use --add.",
            students=listed(students),
        )
    still = {replace(override, place=Place()) for override in given.overrides}
    if gone := sum(replace(override, place=Place()) not in still for override in earlier.overrides):
        yield _("{count} override(s) from {file} no longer apply.", count=gone, file=earlier.overrides[0].place.file)
    for name in made.files:
        if name in DERIVED and name != KEPT_GRADES and results.was_edited(name):
            yield _("{file} had been edited, and was written anew.", file=name)


def _students_with_other_answers(earlier: FileAnswers, given: FileAnswers) -> list[str]:
    if earlier.answers is given.answers:
        return []
    return [
        student
        for student, cells in earlier.answers.items()
        if student not in given.answers
        or any(earlier.text(student, name) not in ("", given.text(student, name)) for name in cells)
    ]
