"""Gathers the instructor's own marks and answers from the review sheets, --overrides and the desk's decisions."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from examsmith.errors import InputError, Place
from examsmith.files import write_bytes
from examsmith.generator.paper import Record
from examsmith.grading.adjustments import parse_change
from examsmith.grading.outcomes import MarkedPaper
from examsmith.grading.overrides import (
    Action,
    ExamStep,
    HandMark,
    HandMarks,
    Maxima,
    Override,
    Resolver,
    differ,
    resolve,
    steps_of,
)
from examsmith.intake.answers import Cell, CellKind, Unplaced
from examsmith.intake.notices import Notices, quoted
from examsmith.store.answers.file_answers import FileAnswers, MarkedTexts, unplaced_stamp
from examsmith.store.decisions import Batch, Decision, Decisions, Subject
from examsmith.store.layout import KEPT_ANSWERS
from examsmith.store.results.folder import Results
from examsmith.store.results.review import overrides_in
from examsmith.store.stamps import draw_stamp, paper_stamp, stamp
from examsmith.translation import _


@dataclass(frozen=True)
class SheetMarks:
    """The hand marks of the review sheets and --overrides, and what their points were first out of."""

    marks: HandMarks
    maxima: Maxima


def sheet_marks(record: Record, results: Results, notices: Notices, given: FileAnswers | None = None) -> SheetMarks:
    """Return the hand marks of the review sheets and of --overrides, which wins. `given` replaces what is kept."""
    given = given or results.earlier
    maxima = dict(given.maxima)
    rows = overrides_in(results.review_sheets())
    _note_reused_ids(record, (*rows, *given.overrides), notices)
    reviewed = resolve(record, rows, maxima)
    marks = {student: dict(own) for student, own in reviewed.items()}
    for student, own in resolve(record, given.overrides, maxima).items():
        for step, mark in own.items():
            beaten = marks.setdefault(student, {}).get(step)
            if beaten and differ(beaten, mark):
                text = _("{winner} wins over {loser}.", winner=mark.override.place, loser=beaten.override.place)
                notices.add(_("overrides in both files"), text)
            marks[student][step] = mark
    _note_repeated_adjustments(record, (*rows, *given.overrides), notices)
    return SheetMarks(marks, maxima)


def _note_repeated_adjustments(record: Record, rows: Sequence[Override], notices: Notices) -> None:
    """Point out an adjustment that is written twice. It counts once, though both may have been meant."""
    resolver = Resolver(record)
    first: dict[tuple[str | None, ExamStep], HandMark] = {}
    for row in (row for row in rows if parse_change(row.points)):
        student = resolver.student(row)
        for step, mark in resolver.marks(row, student, {}).items():
            earlier = first.setdefault((student, step), mark)
            if earlier is not mark and not differ(earlier, mark):
                text = _(
                    "{place} repeats the adjustment in {other}, so it counts once."
                    " To count both, give them different reasons.",
                    place=row.place,
                    other=earlier.override.place,
                )
                notices.add(_("adjustments"), text)


def _note_reused_ids(record: Record, rows: Sequence[Override], notices: Notices) -> None:
    """Point out rows without a paper whose id was one student's, and is now another's."""
    former = {old: paper.student.id for paper in record.papers for old in paper.student.former_ids}
    for row in rows:
        if not row.paper and row.student in record.by_id and former.get(row.student, row.student) != row.student:
            text = _(
                "{place}: {id} was the id of {other}. This row counts for the student who has that id now.",
                place=row.place,
                id=row.student,
                other=former[row.student],
            )
            notices.add(_("notes"), text)


def maxima_before_rekey(earlier: Record, results: Results) -> Maxima:
    """Return what the sheets' points are out of, also for rows that were filled in since the last run."""
    kept = results.earlier
    maxima = dict(kept.maxima)
    resolver = Resolver(earlier)
    for override in (*overrides_in(results.review_sheets()), *kept.overrides):
        with suppress(InputError):  # it may give points that only the corrected exam allows
            resolver.marks(override, resolver.student(override), maxima)
    return maxima


def keep_maxima(results: Results) -> None:
    """Store what the sheets' points are out of, so that rows not yet graded keep their share when points change."""
    if results.kept and (maxima := maxima_before_rekey(results.record, results)) != results.kept.maxima:
        placed = {student: set(cells) for student, cells in results.kept.answers.items()}
        write_bytes(results.path / KEPT_ANSWERS, replace(results.kept, maxima=maxima).to_bytes(placed))


def row_stamp(mark: HandMark) -> str:
    """Return a stamp of what a sheet's row gives, however a spreadsheet writes its number."""
    return stamp(f"{mark.action.name} {mark.share:.6f} {mark.change}")


def with_decisions(
    record: Record, sheets: SheetMarks, decisions: Decisions, notices: Notices, only: str | None = None
) -> HandMarks:
    """Join the desk's marks to those of the sheets, for the class or `only` one student. The last decision wins.

    A decision notes the row that it replaced. So any other row for its answer is later, whatever the clocks say.
    """
    marks = {id: dict(own) for id, own in sheets.marks.items() if only is None or id in (only, None)}
    for (student, step), (mark, decision) in _desk_marks(record, decisions, only).items():
        own = marks.setdefault(student, {})
        row = own.get(step)
        is_later = row is None or row_stamp(row) in decision.replaces
        if row and differ(row, mark):
            gaps = {"student": student or "*", "answer": decision.name, "place": row.override.place}
            gaps |= {"desk": quoted(mark.override.points), "sheet": quoted(row.override.points)}
            if is_later:
                text = _(
                    "{student}, {answer}: {desk} from the desk counts, as it is later than {sheet} in {place}.", **gaps
                )
            else:
                text = _(
                    "{student}, {answer}: {sheet} in {place} counts, as it is later than {desk} from the desk.", **gaps
                )
            notices.add(_("marks on which a sheet and the desk disagree"), text)
        if is_later:
            own[step] = mark
    standing = {id: {step: m for step, m in own.items() if m.action is not Action.REMOVE} for id, own in marks.items()}
    _note_rescaled(standing, notices)
    return standing


def _desk_marks(
    record: Record, decisions: Decisions, only: str | None
) -> dict[tuple[str | None, ExamStep], tuple[HandMark, Decision]]:
    resolver = Resolver(record)
    marks = {}
    for student, batch, decision in _by_student(record, decisions, Subject.MARK, only):
        place = Place(str(decisions.path), batch.line)
        override = Override(student or "", decision.name, decision.text or "", decision.reason, place=place)
        try:
            for step, mark in resolver.marks(override, student, dict(decision.maxima)).items():
                marks[student, step] = replace(mark, time=batch.time, details=decision.details), decision
        except InputError as error:
            raise error.at(place) from None
    return marks


def _by_student(
    record: Record, decisions: Decisions, subject: Subject, only: str | None
) -> Iterator[tuple[str | None, Batch, Decision]]:
    """Yield the decisions about the present papers, each with its student's id, or None for everyone."""
    if not (found := list(decisions.each(subject))):
        return
    papers = record.papers if only is None else (record.paper_of(only),)
    holders: dict[str, str | None] = {paper_stamp(paper): paper.student.id for paper in papers}
    holders[draw_stamp(record.exam)] = None
    yield from ((holders[each.paper], batch, each) for batch, each in found if each.paper in holders)


def _note_rescaled(marks: HandMarks, notices: Notices) -> None:
    for student, own in marks.items():
        rescaled: dict[tuple[Override, str], list[HandMark]] = {}
        for step, mark in own.items():
            if mark.rescaled is not None:
                rescaled.setdefault((mark.override, step.problem), []).append(mark)
        for (override, _problem), parts in rescaled.items():
            first = parts[0]
            text = _(
                "{place}: the mark of {student} for {answer} was {before}. It keeps its share, and is now {after}.",
                place=override.place,
                student=student or "*",
                answer=override.answer,
                before=_fraction(first.share, first.rescaled or 0.0),
                after=_fraction(first.share, sum(part.out_of for part in parts)),
            )
            notices.add(_("hand marks that keep their share"), text)


def _fraction(share: float, most: float) -> str:
    return f"{round(share * most, 2):g} / {round(most, 2):g}"


def typed_answers(record: Record, decisions: Decisions, only: str | None = None) -> dict[str, dict[str, str | Cell]]:
    """Return the answers that were typed at the desk, by student."""
    typed: dict[str, dict[str, str | Cell]] = {}
    for student, _batch, decision in _by_student(record, decisions, Subject.ANSWER, only):
        cells = typed.setdefault(student or "", {})
        if decision.text is None:
            cells.pop(decision.name, None)
        elif decision.details:
            kind, header_unit = decision.details
            cells[decision.name] = Cell(decision.text, Place(), CellKind(kind), header_unit)
        else:
            cells[decision.name] = decision.text
    return typed


def open_rows(given: FileAnswers, decisions: Decisions) -> tuple[Unplaced, ...]:
    """Return the unplaced rows that have not been settled."""
    settled = {decision.name for _batch, decision in decisions.each(Subject.ROW)}
    return tuple(row for row in given.unplaced if unplaced_stamp(row) not in settled)


def marked_texts(
    papers: Sequence[MarkedPaper], hand_marks: HandMarks, given: FileAnswers, earlier: FileAnswers, notices: Notices
) -> MarkedTexts:
    """Return what each student had typed when their hand mark was given, and note the answers that differ now."""
    texts: dict[str, dict[str, tuple[str, str]]] = {}
    for marked in papers:
        student = marked.paper.student.id
        if not (own := hand_marks.get(student)):
            continue
        for answered, step in zip(marked.marks, steps_of(marked.paper), strict=True):
            if (mark := own.get(step)) is None:
                continue
            slot = answered.slot
            now = answered.typed
            words = f"{mark.action.name} {mark.points:.4f} {mark.override.reason}"
            words_then, then = earlier.marked_texts.get(student, {}).get(slot.name, ("", ""))
            if words != words_then:
                is_from_files = student in earlier.answers and now == given.text(student, slot.name)
                then = earlier.text(student, slot.name) if is_from_files else now
            if then != now:
                text = _(
                    "{place}: {answer} of {student} was {then} when this override was made, and is now {now}."
                    " It still applies. Change its points or its reason to confirm it.",
                    place=mark.override.place,
                    answer=slot.name,
                    student=student,
                    then=quoted(then),
                    now=quoted(now),
                )
                notices.add(_("overrides of changed answers"), text)
            texts.setdefault(student, {})[slot.name] = words, then
    return texts
