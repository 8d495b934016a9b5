"""Answer files, and their rows that belong to nobody yet."""

from collections import Counter
from pathlib import Path

from flask import request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.intake.answers import Unplaced
from examsmith.store.answers.file_answers import unplaced_stamp
from examsmith.store.answers.forms import Source
from examsmith.translation import N_, _
from examsmith.web.desk.course import RECEIVED
from examsmith.web.desk.finishing.results import graded_message
from examsmith.web.desk.frame import confirm, exam, exam_pages, go, page, start_job, tell
from examsmith.web.desk.uploads import keep_uploads
from examsmith.workflows.grade import grade

pages = exam_pages("collecting")

SOURCES = {
    Source.FILE: N_("From files"),
    Source.TYPED: N_("Typed here"),
    Source.ONLINE: N_("Online"),
    Source.SCAN: N_("Scanned"),
}


@pages.get("/collect")
def index() -> str:
    record = exam().issued.record
    given = {(answer.source, answer.student_id) for answer in exam().issued.answers()}
    counts = Counter(source for source, _id in given)
    answered = {id for _source, id in given}
    return page(
        "collect.html",
        students=[paper.student for paper in record.active_papers],
        counts={_(label): counts[source] for source, label in SOURCES.items()},
        missing=sum(paper.student.id not in answered for paper in record.active_papers),
        unplaced={unplaced_stamp(row): row for row in exam().book.unplaced()},
        settled=exam().book.settled(),
    )


@pages.post("/answers")
def add_files() -> Response:
    issued = exam().issued
    issued.require_issued()
    files = keep_uploads("files", Path(RECEIVED, exam().key))
    id_column = request.form.get("id_column") or None
    return start_job(
        _("Reading and marking the answers"),
        lambda: graded_message(grade(issued.path, *files, add=True, id_column=id_column, pdf=False)),
    )


@pages.post("/settle")
def settle() -> Response:
    row = _unplaced(request.form["row"])
    if "aside" in request.form:
        exam().book.settle(row, None)
        tell(_("The row is set aside. It stays in its file."))
        return go("collecting.index")
    if not request.form.get("student"):
        raise InputError(_("Choose a student first."))
    student = exam().issued.record.paper_of(request.form["student"].strip()).student
    if any(answer.student_id == student.id and answer.text for answer in exam().issued.answers()):
        said = _(
            "{name} ({id}) has answers already. Those of this row will count in their place.",
            name=student.name,
            id=student.id,
        )
        confirm(_("Replace this student's answers?"), [said], _("Use this row"))
    exam().book.settle(row, student.id)
    tell(_("The row now belongs to {name} ({id}).", name=student.name, id=student.id))
    return go("collecting.index")


@pages.post("/unsettle")
def unsettle() -> Response:
    if request.form["decision"] in exam().book.settled():
        exam().book.undo(request.form["decision"])
        tell(_("The row belongs to nobody again."))
    return go("collecting.index")


def _unplaced(stamp: str) -> Unplaced:
    for row in exam().book.unplaced():
        if unplaced_stamp(row) == stamp:
            return row
    raise InputError(_("That row has been settled already."))
