"""Reading a class's answers from any number of files."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from pathlib import Path

from examsmith.collector import collector_paused
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.intake.answer_files.sources import Source, sources_in
from examsmith.intake.answer_files.submissions import NO_ANSWER, Submission, SubmissionReader, Unplaced
from examsmith.intake.answer_files.time_columns import TimeRule
from examsmith.intake.formats.workbooks import WorkbookReader
from examsmith.intake.headers import GUESS, Columns
from examsmith.intake.notices import Notices, listed, quoted
from examsmith.intake.people import Directory, RosterEntry
from examsmith.intake.rows import Cell, CellKind
from examsmith.translation import _

__all__ = ["Answers", "Cell", "CellKind", "Columns", "Submission", "Unplaced", "merge_submissions", "read_answers"]


@dataclass(frozen=True)
class Answers:
    """`by_student` lacks those who handed in nothing; a student's mapping may lack an answer that no file held.

    `submissions` has all that each student handed in, in the order of the files, whether or not it counts.
    """

    by_student: Mapping[str, Mapping[str, Cell]]
    notices: tuple[str, ...] = ()
    unplaced: tuple[Unplaced, ...] = ()
    submissions: Mapping[str, Sequence[Submission]] = field(default_factory=dict)


def read_answers(
    paths: Sequence[Path],
    people: Sequence[RosterEntry],
    answer_names: Sequence[str],
    columns: Columns = GUESS,
    *,
    zone: tzinfo | None = None,
    near: datetime | None = None,
    select: Callable[[str, Sequence[Submission]], Sequence[Submission]] | None = None,
    points: Mapping[str, float] | None = None,
) -> Answers:
    """Read files, folders and zips. A bad file stops the reading only if it was named itself.

    Args:
        paths: The files, folders and zips.
        people: The class.
        answer_names: The exam's answers, such as Q1a.
        columns: The headers that are not to be guessed.
        zone: The zone of times that are written without one. Give it where times are compared with a deadline.
        near: The deadline, which tells 3/9 from 9/3.
        select: Returns those submissions of a student that may count. By default all may.
        points: The points of each answer whose key is unlike a mark. A table of marks is known by them.
    """
    for name in columns.answers:
        if name not in answer_names:
            raise InputError(_("the exam has no answer {name}", name=quoted(name)), did_you_mean(name, answer_names))
    notices = Notices()
    reader = SubmissionReader(
        Directory(people), answer_names, columns, notices, time_rule=TimeRule(zone, near), points=points or {}
    )
    with WorkbookReader() as workbooks, collector_paused():
        for path in dict.fromkeys(paths):
            _read_path(path, reader, workbooks)
    for title in columns.named():
        if title not in reader.named_columns_found:
            raise InputError(
                _("no answer file has a column {title}", title=quoted(title)), did_you_mean(title, reader.titles_seen)
            )
    submissions = {
        person.id: _from_one_sender(person.id, reader) for person in people if person.id in reader.submissions
    }
    by_student = {
        student: merge_submissions(student, counting, notices)
        for student, own in submissions.items()
        if (counting := select(student, own) if select else own)
    }
    for row in reader.unplaced:
        notices.add(_("rows not marked"), _("{place}: not marked, as {cause}.", place=row.place, cause=row.cause))
    if unseen := [name for name in answer_names if name not in reader.answers_found]:
        notices.add(_("missing answers"), _("No file holds {unseen}.", unseen=listed(unseen)))
    missing = [person.id for person in people if person.id not in submissions]
    summary = _("Answers were found for {found} of {count} students.", found=len(submissions), count=len(people))
    if missing:
        summary += " " + _("Nothing from {students}.", students=listed(missing))
    notices.add(_("summaries"), summary)
    return Answers(by_student, notices.lines(), tuple(reader.unplaced), submissions)


def _from_one_sender(student: str, reader: SubmissionReader) -> tuple[Submission, ...]:
    """Return the student's submissions. One from a second, unknown address may be a classmate's, and goes to review."""
    own = reader.submissions[student]
    addresses = list(dict.fromkeys(submission.address for submission in own if submission.address))
    if len(addresses) < 2:
        return tuple(own)
    trusted = [address for address in addresses if reader.directory.has_address(student, address)] or addresses[:1]
    for submission in own:
        if submission.address not in ("", *trusted):
            cause = _(
                "it came from {address}, but another row with the id {id} came from {other}",
                address=quoted(submission.address),
                id=student,
                other=quoted(trusted[0]),
            )
            reader.unplaced.append(Unplaced(student, submission.place, cause, submission.cells, None, (student,)))
    return tuple(submission for submission in own if submission.address in ("", *trusted))


def _read_path(path: Path, reader: SubmissionReader, workbooks: WorkbookReader) -> None:
    first_failure = None
    any_read = False
    for source in sources_in(path):
        try:
            reader.read(source, source.sheets(workbooks))
            any_read = True
        except InputError as error:
            first_failure = first_failure or error.at(Place(source.file))
            reader.unplaced.append(_unreadable(source, error, reader.directory))
    if not any_read:
        raise first_failure or InputError(_("holds no files"), _("Is it the right folder?"), Place(str(path)))


def _unreadable(source: Source, error: InputError, directory: Directory) -> Unplaced:
    student = directory.find_by_path(source.parts).id or ""
    cause = _("the file could not be read ({cause})", cause=error.cause)
    return Unplaced(student, error.place or Place(source.file), cause, {}, student or None)


def merge_submissions(student: str, submissions: Sequence[Submission], notices: Notices) -> Mapping[str, Cell]:
    """Return, for each answer, the cell of the latest submission that covers it."""
    if len(submissions) == 1:
        return submissions[0].cells
    rivals: dict[tuple[int, ...], list[str]] = {}
    merged = {name: cell for submission in submissions for name, cell in submission.cells.items()}
    for name in merged:
        covering = tuple(at for at, one in enumerate(submissions) if name in one.covers and name in one.cells)
        rivals.setdefault(covering, []).append(name)
    for covering, names in rivals.items():
        if not covering:
            continue
        winner, why = _latest([submissions[at] for at in covering])
        merged |= {name: winner.cells[name] for name in names}
        for loser in (submissions[at] for at in covering if submissions[at] is not winner):
            lost = [name for name in names if loser.cells[name].text not in (merged[name].text, *NO_ANSWER)]
            changes = [_("{answer} was {text}", answer=name, text=quoted(loser.cells[name].text)) for name in lost]
            reason = why if loser.finished == winner.finished else _("finished")
            gaps = {"student": student, "new": winner.place, "reason": reason, "old": loser.place}
            if changes:
                gaps["changes"] = listed(changes)
                text = _("{student}: {new} counts ({reason}), and supersedes {old}, where {changes}.", **gaps)
            else:
                text = _("{student}: {new} counts ({reason}), and supersedes {old}.", **gaps)
            notices.add(_("superseded submissions"), text)
    return merged


def _latest(rivals: list[Submission]) -> tuple[Submission, str]:
    """Return the submission that counts, and why. Times decide only if every rival has one."""
    rivals = [submission for submission in rivals if submission.finished] or rivals
    times = [submission.time for submission in rivals if submission.time]
    if len(times) < len(rivals):
        return rivals[-1], _("later in the order of rows and files")
    if not all(time.tzinfo for time in times):
        times = [time.replace(tzinfo=None) for time in times]
    return rivals[max(range(len(rivals)), key=lambda at: (times[at], at))], _("later by time")
