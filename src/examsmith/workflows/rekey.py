"""Applies a corrected exam to the numbers that were issued, and regrades."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.collector import collector_paused
from examsmith.confinement import is_reachable
from examsmith.errors import InputError, Place, command_line
from examsmith.generator.exam import Exam
from examsmith.generator.issued_forms import exam_to_rekey
from examsmith.generator.paper import Record
from examsmith.generator.reissue import changed_right_answers, changed_tables, changes_to_papers, solved_again
from examsmith.grading.kinds import kind_of
from examsmith.grading.outcomes import MarkedPaper
from examsmith.intake.notices import Notices, listed
from examsmith.output.documents.paper import marking_rules
from examsmith.output.typesetting import known_engine, try_documents
from examsmith.parallel.workers import Workers
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import KEPT_ANSWERS
from examsmith.store.marking.hand_marks import maxima_before_rekey
from examsmith.store.marking.marker import Marker
from examsmith.store.publishing import publish
from examsmith.store.rekey_journal import begin_rekey, end_rekey, stopped_rekey
from examsmith.store.results.earlier_release import note_moved_marks
from examsmith.store.results.feedback import feedback_pdfs
from examsmith.store.results.folder import Results
from examsmith.store.results.result_files import make_result_files
from examsmith.translation import _
from examsmith.workflows.grade import Graded

_SAME_POINTS = 1e-9


@dataclass(frozen=True)
class Move:
    """A student whose marks moved: the totals, and the answers whose points differ."""

    student_id: str
    name: str
    before: float
    after: float
    answers: tuple[str, ...]


@dataclass(frozen=True)
class Rekeyed:
    """`keys_changed` counts right answers over all papers. `graded` is None if there was nothing to regrade."""

    keys_changed: int
    moves: tuple[Move, ...]
    history: Path
    graded: Graded | None
    notices: tuple[str, ...]


@dataclass(frozen=True)
class RekeyPreview:
    """The fields of `Rekeyed` that are known before anything is written."""

    keys_changed: int
    moves: tuple[Move, ...]
    notices: tuple[str, ...]


def rekey(
    folder: str | Path,
    exam: str | Path,
    *,
    output: str | Path | None = None,
    pdf: bool = True,
    engine: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> Rekeyed:
    """Work the papers issued in `folder` with the corrected `exam`, and mark the kept answers again.

    The earlier record and results go to history/.

    Args:
        folder: The issued folder.
        exam: The corrected exam file.
        output: Where the results are, if not in the folder.
        pdf: False leaves out the PDFs.
        engine: typst or weasyprint, in place of the exam's.
        jobs: The number of worker processes, by default one for each core.
        scheduler: The address of a Dask scheduler, to typeset on its cluster.
        progress: Show progress on standard error.

    Returns:
        The count of `keys_changed`, the `moves` of students' marks, the `history` folder, `graded` as from `grade`
        or None if nothing was graded, and `notices`.

    Raises:
        InputError: The exam changes more than the key, the folder is not issued or is in use, or a file cannot be
            written.
    """
    issued = IssuedFolder(folder, output)
    issued.require_issued()
    corrected = exam_to_rekey(Path(exam), issued.record)
    notices = Notices()
    engine = known_engine(engine or corrected.engine)
    workers = Workers(jobs, scheduler)
    if pdf:
        workers.check()
    with issued.locked():
        with collector_paused():
            history, earlier = stopped_rekey(issued, corrected) or (None, issued.record)
            record = _corrected(earlier, corrected, notices)
            try_documents(record, engine if pdf else None)
            results = issued.results()
            if output is not None and not results.kept:
                raise InputError(_("holds no results of these papers"), _("Check -o."), Place(str(results.path)))
            made = None
            moves: tuple[Move, ...] = ()
            if results.kept:
                with suppress(InputError):  # an override may already give points that only the corrected exam allows
                    note_moved_marks(results, lambda: issued.marker(results, Notices()).mark_class().papers, notices)
                marker = _marker(issued, results, earlier, record, notices)
                made = make_result_files(results, marker)
                moves = tuple(_moves(issued, results, earlier, marker, made.papers))
            moves += _moves_elsewhere(issued, earlier, record, results, notices)
        feedback = feedback_pdfs(results, record.exam, made.papers, engine, wanted=pdf) if made else None
        if made:
            results.stage(made.files)
        if history is None:
            history = begin_rekey(issued, results)
        elif made and any(results.was_edited(name) for name in made.files if name != KEPT_ANSWERS):
            results.keep_earlier("grade")
        if feedback:
            feedback.withdraw_stale()
        if made:
            results.withdraw()
        publish(issued, record, engine=engine, workers=None, progress=progress, papers=False)
        if made:
            results.put_staged()
        if pdf:
            publish(issued, record, engine=engine, workers=workers, progress=progress, papers=False)
        if pdf and feedback:
            feedback.render(workers, _("Feedback"), progress)
        end_rekey(issued)
    return Rekeyed(
        keys_changed=_count_changed_keys(earlier, record),
        moves=moves,
        history=history,
        graded=Graded.of(results.path, made) if made else None,
        notices=(*corrected.notices, *notices.lines()),
    )


def preview_rekey(folder: str | Path, exam: str | Path) -> RekeyPreview:
    """Return what `rekey` would change, also for answers that are not graded yet. Nothing is written.

    Raises:
        InputError: The exam changes more than the key, or the folder is not issued.
    """
    issued = IssuedFolder(folder)
    earlier = issued.record
    corrected = exam_to_rekey(Path(exam), earlier)
    notices = Notices()
    record = _corrected(earlier, corrected, notices)
    results = issued.results()
    marker = _marker(issued, results, earlier, record, notices)
    moves = tuple(_moves(issued, results, earlier, marker, marker.mark_class().papers))
    return RekeyPreview(_count_changed_keys(earlier, record), moves, (*corrected.notices, *notices.lines()))


def _corrected(earlier: Record, exam: Exam, notices: Notices) -> Record:
    """Return the issued papers with the exam's keys. Refuse any other change."""
    mend = _("rekey corrects solutions, tolerances and points. Put this back as it was issued.")
    changes = list(changes_to_papers(earlier.exam, exam))
    if exam.language != earlier.exam.language:
        changes.append((_("the language has changed, by which answers are read"), None))
    for change, place in changes:
        cause = _("the papers are already issued, and {change}", change=change)
        raise InputError(cause, mend, place or Place(exam.file))
    record = solved_again(earlier, exam)
    for text in _changed_printed_rules(earlier, record):
        notices.add(_("printed rules"), text)
    for name in changed_tables(earlier.exam, exam):
        text = _(
            "The table {name} is not what the papers printed. Students who read the printed values may lose points.",
            name=name,
        )
        notices.add(_("printed rules"), text)
    if unmet := [paper.student.id for paper in record.papers if any(q.variant.unmet() for q in paper.questions)]:
        text = _("With the corrected solution, a `require` does not hold for: {students}.", students=listed(unmet))
        notices.add(_("notes"), text)
    if close := [paper.student.id for paper in record.papers if any(q.variant.unsteady() for q in paper.questions)]:
        text = _(
            "Rounding could flip a selection, count or verdict for: {students}. Look at them.", students=listed(close)
        )
        notices.add(_("notes"), text)
    return record


def _changed_printed_rules(earlier: Record, record: Record) -> Iterator[str]:
    """Yield a notice for each tolerance or rule of marking that is no longer what the papers told the students."""
    language = earlier.exam.language
    rules = {"": (marking_rules(earlier.exam), marking_rules(record.exam))}
    for old, new in zip(earlier.papers, record.papers, strict=True):
        for before, after in zip(old.answers, new.answers, strict=True):
            name = f"{before.variant.problem.id}.{before.step.name}"
            if not after.step.is_manual and (name not in rules or rules[name][0] == rules[name][1]):
                printed, now = (kind_of(each.step).box(each.variant, language).note for each in (before, after))
                rules[name] = printed, now
    for name, (printed, now) in rules.items():
        if printed != now:
            yield _(
                "{name}: the papers say “{printed}”, but the marks now follow “{now}”. Tell the students.",
                name=name or record.exam.title,
                printed=printed,
                now=now,
            )


def _marker(issued: IssuedFolder, results: Results, earlier: Record, record: Record, notices: Notices) -> Marker:
    """Return what marks the class under the corrected key. Hand marks keep the share that they had."""
    given = replace(results.kept or FileAnswers(), maxima=maxima_before_rekey(earlier, results))
    return issued.marker(results, notices, record=record, given=given)


def _count_changed_keys(earlier: Record, record: Record) -> int:
    return sum(
        len(changed_right_answers(before.variant, after.variant))
        for old, new in zip(earlier.papers, record.papers, strict=True)
        for before, after in zip(old.questions, new.questions, strict=True)
    )


def _moves_elsewhere(
    issued: IssuedFolder, earlier: Record, record: Record, regraded: Results, notices: Notices
) -> tuple[Move, ...]:
    """Point to the results that `grade -o` wrote, which are not touched. Return their moves if none were regraded."""
    moves: tuple[Move, ...] = ()
    for path in regraded.other_places():
        with suppress(InputError):
            other = Results(regraded.folder, earlier, path) if is_reachable(path) else None
            if other is None or other.kept:
                text = _(
                    "The results in {folder} still follow the earlier key. Run: {command}",
                    folder=path,
                    command=command_line("grade", regraded.folder, "-o", path),
                )
                notices.add(_("results elsewhere"), text)
                if other and not regraded.kept:
                    marker = _marker(issued, other, earlier, record, Notices())
                    moves = tuple(_moves(issued, other, earlier, marker, marker.mark_class().papers))
    return moves


def _moves(
    issued: IssuedFolder, results: Results, earlier: Record, marker: Marker, now: Sequence[MarkedPaper]
) -> Iterator[Move]:
    """Yield the students whose marks differ from those under the earlier key."""
    try:
        hand_marks = issued.marker(results, Notices(), record=earlier).hand_marks
    except InputError:  # an override already gives points that only the corrected exam allows
        hand_marks = {}
    then = replace(marker, record=earlier, hand_marks=hand_marks, notices=Notices()).mark_class().papers
    for before, after in zip(then, now, strict=True):
        marks = zip(before.marks, after.marks, strict=True)
        moved = tuple(a.slot.name for a, b in marks if abs((a.points or 0) - (b.points or 0)) > _SAME_POINTS)
        if moved or abs(before.total - after.total) > _SAME_POINTS:
            yield Move(after.paper.student.id, after.paper.student.name, before.total, after.total, moved)
