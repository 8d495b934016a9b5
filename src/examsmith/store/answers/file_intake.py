"""Reads the answer files that `grade` is given into the form in which they are kept."""

from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime, tzinfo
from functools import partial
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, Record
from examsmith.grading.marks import Typed
from examsmith.grading.overrides import roster_of
from examsmith.intake.answers import Columns, Submission, merge_submissions, read_answers
from examsmith.intake.notices import Notices, listed
from examsmith.store.answers.file_answers import FileAnswers, as_cell, unplaced_stamp
from examsmith.store.answers.merging import late_seconds
from examsmith.store.layout import KEPT_ANSWERS
from examsmith.translation import _, chosen_language, interface_language, using_language

_SAMPLED_PAPERS = 50


def read_files(
    record: Record, paths: Sequence[Path], columns: Columns, kept: FileAnswers
) -> tuple[FileAnswers, tuple[str, ...]]:
    """Return the answers of these files joined to the `kept` ones, and what there is to say of them.

    Late submissions are kept beside the timely ones.
    """
    exam = record.exam

    def first_to_count(student: str, submissions: Sequence[Submission]) -> Sequence[Submission]:
        due = exam.due(record.by_id[student].student.time_factor)
        timely = [each for each in submissions if not late_seconds(_time(each) or None, due)]
        return timely or [min(submissions, key=_time)]

    read_all = partial(
        read_answers,
        paths,
        roster_of(record),
        record.answer_names,
        columns,
        zone=_zone(exam),
        near=exam.closes,
        select=first_to_count if exam.closes else None,
        points=_points_unlike_keys(record),
    )
    read = read_all()
    if read.unplaced and not chosen_language() and exam.language != interface_language():
        # The notices are for the terminal, but why a row was not placed goes into the review, in the exam's language.
        with using_language(exam.language), suppress(InputError):
            again = read_all().unplaced
            read = replace(read, unplaced=again) if len(again) == len(read.unplaced) else read
    notices = Notices()
    _note_reused_ids(record, read.by_student, notices)
    answers = {**kept.answers, **read.by_student}
    times = dict(kept.times)
    later = dict(kept.later)
    read_under = dict(kept.read_under)
    for student in read.by_student if exam.closes or kept.answers else ():
        submissions = [*_kept_submissions(kept, student), *read.submissions[student]]
        counted = first_to_count(student, submissions)
        if student in kept.answers:
            answers[student] = merge_submissions(student, list(counted), notices)
        if exam.closes and (time := max(map(_time, counted))):
            times[student] = time
            due, offset = _deadline_and_offset(record, student, time)
            earlier_due, earlier_offset = read_under.get(student, (due, offset))
            read_under[student] = max(due, earlier_due), earlier_offset
        if late := [each for each in submissions if each not in counted]:
            later[student] = list(_after_each(student, answers[student], late))
    known = set(map(unplaced_stamp, read.unplaced))
    unplaced = (*(row for row in kept.unplaced if unplaced_stamp(row) not in known), *read.unplaced)
    given = FileAnswers(answers, unplaced, times=times, later=later, read_under=read_under)
    return given, (*read.notices, *notices.lines())


def note_outdated_times(record: Record, given: FileAnswers, notices: Notices) -> None:
    """Point out the students whose kept times may not tell what is late, as the exam's times have changed since.

    Times without a zone were read in the exam's, and the submissions that were then on time are kept as one.
    """
    students = []
    for student, (earlier_due, earlier_offset) in given.read_under.items() if record.exam.closes else ():
        time = given.times[student]
        due, offset = _deadline_and_offset(record, student, time)
        has_become_late = late_seconds(time, due) and not late_seconds(time, earlier_due)
        if (has_become_late or offset != earlier_offset) and student not in record.withdrawn:
            students.append(student)
    if students:
        text = _(
            "The deadline or the time zone has changed since the answer files were read, so late work may be"
            " judged wrongly for: {students}. Give all the files to `examsmith grade` again, without --add.",
            students=listed(students),
        )
        notices.add(_("warnings"), text)


def _zone(exam: Exam) -> tzinfo | None:
    return exam.zone or (exam.closes.tzinfo if exam.closes else None)


def _deadline_and_offset(record: Record, student: str, time: float) -> tuple[float, float]:
    due = record.exam.due(record.by_id[student].student.time_factor)
    offset = datetime.fromtimestamp(time, _zone(record.exam)).utcoffset()
    return due or 0.0, offset.total_seconds() if offset else 0.0


def _note_reused_ids(record: Record, students: Container[str], notices: Notices) -> None:
    """Point out answers under an id that one student had before a `rename`, and another has now."""
    for student in (paper.student for paper in record.papers):
        for old in student.former_ids:
            if old in students and old != student.id:
                text = _(
                    "{id} was the id of {other}. The answers under it count for the student who has that id now.",
                    id=old,
                    other=student.id,
                )
                notices.add(_("notes"), text)


def _points_unlike_keys(record: Record) -> dict[str, float]:
    """Return the points of each answer that could not pass for a mark. A table of marks is known by them."""
    slots: dict[str, list[AnswerSlot]] = {}
    for paper in record.papers[:_SAMPLED_PAPERS]:
        for slot in paper.answers:
            slots.setdefault(slot.name, []).append(slot)
    return {name: max(slot.points for slot in own) for name, own in slots.items() if not any(map(_is_like_a_mark, own))}


def _is_like_a_mark(slot: AnswerSlot) -> bool:
    if slot.step.is_manual:
        return True
    key = slot.variant.plain(slot.step.name)
    return not isinstance(key, bool | str) and 0 <= key <= 1.05 * slot.points


def _kept_submissions(kept: FileAnswers, student: str) -> Iterator[Submission]:
    first = [(kept.times.get(student), kept.answers[student])] if student in kept.answers else []
    for time, cells in (*first, *kept.later.get(student, ())):
        yield _submission(cells, datetime.fromtimestamp(time, UTC) if time else None)


def _after_each(student: str, cells: Typed, late: Sequence[Submission]) -> Iterator[tuple[float, Typed]]:
    """Yield the time of each late submission, and the answers as they stood after it."""
    for each in sorted(late, key=_time):
        cells = merge_submissions(student, [_submission(cells, None), replace(each, finished=True)], Notices())
        yield _time(each), cells


def _submission(cells: Typed, time: datetime | None) -> Submission:
    as_cells = {name: as_cell(cell) for name, cell in cells.items()}
    return Submission(Place(KEPT_ANSWERS), as_cells, tuple(cells), time)


def _time(submission: Submission) -> float:
    return submission.time.timestamp() if submission.time else 0.0
