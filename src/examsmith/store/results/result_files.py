"""Makes the files of a class's results from its marks. `Results` writes them."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import tee

from examsmith.analysis.similarity import similarity_search
from examsmith.grading.outcomes import MarkedPaper, Status
from examsmith.intake.notices import Notices, listed
from examsmith.output import result_sheets
from examsmith.output.report import report_html
from examsmith.output.workbook import workbook_bytes, workbook_sheets
from examsmith.parallel.sharing import ALONE, OtherProcesses
from examsmith.store import layout
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.decisions import Decisions
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.hand_marks import marked_texts, open_rows
from examsmith.store.marking.marker import ClassMarks, Marker
from examsmith.store.online.folder import OnlineFolder
from examsmith.store.results import review_rows
from examsmith.store.results.folder import Results
from examsmith.store.results.grades import grades_bytes
from examsmith.store.results.review import note_rows_without_points, overrides_in
from examsmith.store.stamps import paper_stamp, stamp
from examsmith.translation import _, chosen_language


@dataclass(frozen=True)
class ResultFiles:
    """A class's marks, and their files by name. `to_review` and `similar` count the open rows of those files."""

    papers: Sequence[MarkedPaper]
    files: Mapping[str, bytes]
    to_review: int
    similar: int


def make_result_files(results: Results, marker: Marker, others: OtherProcesses = ALONE) -> ResultFiles:
    """Mark the class, and return the files that are to replace `results`."""
    record = marker.record
    exam = record.exam
    given = marker.given
    notices = marker.notices
    # This order keeps the other processes busy: they mark while marks.csv is written, and then get two jobs.
    first, second = tee(marker.mark_each(others))
    marks_sheet = result_sheets.marks_sheet(exam, (marked for marked, _late in first))
    marks = ClassMarks.of(second)
    papers = marks.papers
    for_instructor = replace(exam, language=chosen_language() or exam.language)
    search = others.start(similarity_search(papers))
    workbook = others.start(partial(workbook_bytes, workbook_sheets(for_instructor, papers), exam.title))

    note_rows_without_points(results.review_sheets(), notices)
    note_outdated_release(IssuedFolder(results.folder), papers, notices)
    unsettled = replace(given, unplaced=open_rows(given, Decisions(results.folder)))
    _note_absent_candidates(unsettled, papers, notices)
    waiting = review_rows.open_entries(marks, unsettled, exam.language, for_instructor.language)
    stamps = frozenset(map(review_rows.entry_stamp, waiting))
    review_files = _review_files(results, waiting, results.earlier.listed | stamps, notices)
    grades = grades_bytes(exam, papers, overrides_in(results.review_sheets()), marker.inputs)
    grades_sheet = result_sheets.grades_sheet(exam, papers)
    paper_stamps = {id: paper_stamp(paper) for id, paper in record.by_id.items()}

    similar = search()
    report = report_html(for_instructor, papers, similar).encode("utf-8", "replace")
    files = {
        layout.KEPT_GRADES: grades,
        layout.GRADES_SHEET: grades_sheet,
        layout.MARKS_SHEET: marks_sheet,
        layout.SIMILAR_SHEET: result_sheets.similar_sheet(similar),
        layout.GRADES_WORKBOOK: workbook(),
        layout.REPORT: report,
        **review_files,
    }
    kept = replace(
        given,
        papers=paper_stamps,
        marked_texts=marked_texts(papers, marker.hand_marks, given, results.earlier, notices),
        listed=stamps,
        written={**results.earlier.written, **{name: stamp(data) for name, data in files.items()}},
    )
    placed = {each.paper.student.id: {mark.slot.name for mark in each.marks if mark.review} for each in papers}
    files[layout.KEPT_ANSWERS] = kept.to_bytes(placed)
    return ResultFiles(papers, files, len(waiting), len(similar))


def note_outdated_release(issued: IssuedFolder, papers: Sequence[MarkedPaper], notices: Notices) -> None:
    """Point out the students who see another total online than these papers have."""
    if not issued.was_served:
        return
    with closing(OnlineFolder(issued.path)) as online:
        students = online.releases.with_other_total(papers)
    if students:
        text = _(
            "The totals that were released online are out of date: {students}. Release the results again.",
            students=listed(students),
        )
        notices.add(_("notes"), text)


def _note_absent_candidates(given: FileAnswers, papers: Sequence[MarkedPaper], notices: Notices) -> None:
    candidates = {id for row in given.unplaced for id in (*row.candidates, row.student)}
    ids = [id for each in papers if (id := each.paper.student.id) in candidates and each.status is Status.ABSENT]
    if ids:
        text = _(
            "These students count as absent, but a row that was not marked may be theirs: {students}.",
            students=listed(ids),
        )
        notices.add(_("notes"), text)


def _review_files(
    results: Results, waiting: Sequence[review_rows.Entry], ours: frozenset[str], notices: Notices
) -> dict[str, bytes]:
    files = {}
    saved = next(iter(results.review_sheets(layout.REVIEW)), None)
    if updated := review_rows.review_bytes(waiting, saved, ours, results.record.renamed):
        files[layout.REVIEW] = updated
    # A workbook that the instructor has saved is never written again.
    if not results.is_stale and results.was_edited(layout.REVIEW_WORKBOOK):
        review_rows.note_rows_missing(waiting, results.review_sheets(layout.REVIEW_WORKBOOK), notices)
    elif workbook := review_rows.review_workbook(waiting):
        files[layout.REVIEW_WORKBOOK] = workbook
    return files
