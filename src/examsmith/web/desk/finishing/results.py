"""The class's marks, the report, feedback for the students, and the filled class list."""

import zipfile
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from flask import request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.files import explained_write
from examsmith.grading.outcomes import Status
from examsmith.output.exports.exported import Exported
from examsmith.output.exports.gradebooks import Platform
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.store.results.result_files import note_outdated_release
from examsmith.translation import _, ngettext
from examsmith.web.desk.course import CLASS_LISTS, EXPORTS
from examsmith.web.desk.frame import course, desk, exam, exam_pages, page, start_job
from examsmith.web.desk.issuing import is_changed
from examsmith.web.desk.jobs import Message
from examsmith.web.desk.uploads import keep_uploads
from examsmith.workflows import export
from examsmith.workflows.grade import Graded, grade

pages = exam_pages("finishing")

_GRADEBOOK_OPTIONS = ("column", "id_column", "out_of", "round_to", "rounding", "absent")
_GRADEBOOK_FLAGS = ("allow_incomplete", "add_column", "letters")


@pages.get("/finish")
def index() -> str:
    issued = exam().issued
    marker = exam().book.marker()
    papers = marker.mark_class().papers
    note_outdated_release(issued, papers, marker.notices)
    told = {line for message in list(desk().messages) for line in message.notices}  # by the job that led here
    level = None
    if issued.was_served:
        with closing(issued.open_online()) as online:
            level = online.releases.level
    return page(
        "finish.html",
        papers=papers,
        withdrawn=[paper.student for paper in issued.record.papers if paper.student.withdrawn],
        counts={status.value: sum(each.status is status for each in papers) for status in Status},
        doubtful=sum(bool(mark.review) and mark.points is not None for each in papers for mark in each.marks),
        unplaced=len(exam().book.unplaced()),
        said=[line for line in marker.notices.lines() if line not in told],
        is_current=is_current(issued),
        is_changed=is_changed(),
        report=issued.results_path / layout.REPORT,
        workbook=issued.results_path / layout.GRADES_WORKBOOK,
        lists=course().class_lists(),
        platforms=[(each.value, each.value.title()) for each in Platform],
        level=level,
        queries=[each for each in issued.queries() if not each.reply],
    )


@pages.post("/grade", endpoint="grade")
def update_grades() -> Response:
    folder = exam().issued.path
    return start_job(_("Grading"), lambda: graded_message(grade(folder, pdf=False)), url_for("finishing.index"))


@pages.post("/feedback")
def feedback() -> Response:
    """Make each student's feedback PDF, and a zip of them all."""
    issued = exam().issued
    path = course().new_file(EXPORTS, f"{exam().title} {_('Feedback')}", ".zip")
    name = course().name_of(path)

    def work() -> Message:
        graded = grade(issued.path)
        pdfs = [each for each in map(issued.feedback_pdf, graded.totals) if each.is_file()]
        with explained_write(path):
            path.parent.mkdir(exist_ok=True)
            with zipfile.ZipFile(path, "x") as archive:
                for pdf in pdfs:
                    archive.write(pdf, pdf.name)
        text = ngettext("{count} feedback PDF is ready.", "{count} feedback PDFs are ready.", len(pdfs))
        return Message(text, graded.notices, download=name)

    return start_job(_("Making the feedback"), work)


@pages.post("/mail-merge")
def mail_merge() -> Response:
    issued = exam().issued
    path = course().new_file(EXPORTS, f"{exam().title} {_('Mail merge')}", ".xlsx")

    def write() -> Exported:
        notices = grade(issued.path).notices  # the table names the feedback PDFs
        written = export.mailmerge(issued.path, path)
        return replace(written, notices=(*notices, *written.notices))

    return _export_job(_("Making the feedback"), write)


@pages.post("/class-list/fill")
def fill() -> Response:
    """Fill the grades into a copy of a class list, or write them for a platform."""
    options = gradebook_options()
    if platform := request.form.get("platform"):
        path = course().new_file(EXPORTS, f"{exam().title} {platform}", ".csv")
        options["add_column"] = False
        write = partial(export.gradebook, exam().issued.path, path, platform=platform, **options)
    else:
        original = chosen_class_list()
        path = course().new_file(EXPORTS, f"{original.stem} {exam().title}", original.suffix)
        write = partial(export.gradebook, exam().issued.path, path, into=original, **options)
    return _export_job(_("Filling in the grades"), write)


def gradebook_options() -> dict[str, Any]:
    """Return the arguments of `export.gradebook` that the form gives."""
    given = {name: request.form.get(name, "").strip() for name in _GRADEBOOK_OPTIONS}
    return {name: text for name, text in given.items() if text} | {
        name: name in request.form for name in _GRADEBOOK_FLAGS
    }


def chosen_class_list() -> Path:
    """Return the list that was dropped on the form, or else the one chosen in it."""
    if request.files.get("file") or not request.form.get("list"):
        return keep_uploads("file", CLASS_LISTS)[0]
    return course().inside(request.form["list"])


def is_current(issued: IssuedFolder) -> bool:
    """Tell whether the written grades follow all that the folder holds."""
    try:
        return bool(issued.grades())
    except InputError:
        return False


def brought_up_to_date(issued: IssuedFolder) -> tuple[str, ...]:
    """Grade again if anything has changed, and return the notices of that."""
    return () if is_current(issued) else grade(issued.path, pdf=False).notices


def graded_message(graded: Graded) -> Message:
    text = _(
        "Graded: {graded}. Absent: {absent}. For your review: {review}.",
        graded=len(graded.totals),
        absent=len(graded.absent),
        review=graded.to_review,
    )
    return Message(text, graded.notices)


def students_in(written: Exported) -> str:
    return ngettext("The file has {count} student.", "The file has {count} students.", written.count)


def _export_job(title: str, write: Callable[[], Exported]) -> Response:
    issued = exam().issued
    name_of = course().name_of

    def work() -> Message:
        notices = brought_up_to_date(issued)
        written = write()
        return Message(students_in(written), (*notices, *written.notices), download=name_of(written.path))

    return start_job(title, work)
