"""The scans: dropping them in, the account of their pages, and placing a page by hand."""

from collections import Counter
from pathlib import Path

from flask import abort, request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.scanning.readings import PageKind
from examsmith.store.scans.account import account, page_counts
from examsmith.store.scans.folder import UNPLACED
from examsmith.translation import _
from examsmith.web.desk.collecting.scans_confirm import status_names
from examsmith.web.desk.course import RECEIVED
from examsmith.web.desk.frame import exam, exam_pages, page, start_job
from examsmith.web.desk.jobs import Message
from examsmith.web.desk.marking.views import step_title
from examsmith.web.desk.uploads import keep_uploads

pages = exam_pages("scans")


@pages.get("/scans")
def index() -> str:
    from examsmith.scanning import recogniser

    scans = exam().issued.scans()
    try:
        notices = scans.update_readings_file()
    except InputError as error:
        notices = [str(error)]
    record = scans.record
    rows = []
    for step, boxes in exam().scan_lists.by_step().items():
        firsts = {box.status.value: key for key, box in reversed(boxes.items())}
        first = next(iter(boxes.values()))
        rows.append((step_title(step), first.is_sketch, Counter(box.status.value for box in boxes.values()), firsts))
    others = [each for each in scans.pages() if each.found.kind is not PageKind.PLACED]
    return page(
        "scans.html",
        account=account(scans) if scans.exist else None,
        said=notices,
        record=record,
        rows=rows,
        statuses=status_names(),
        unplaced=[each for each in others if each.found.kind in UNPLACED],
        left_out=[each for each in others if each.found.kind not in UNPLACED],
        can_read=recogniser.is_installed(),
    )


@pages.post("/scans")
def add_files() -> Response:
    from examsmith.workflows.scan import scan

    issued = exam().issued
    issued.require_issued()
    files = keep_uploads("files", Path(RECEIVED, exam().key, "scans"))

    def work() -> Message:
        scanned = scan(issued.path, *files)
        tone = "warning" if scanned.refused else "good"
        return Message(page_counts(scanned), (*scanned.refused, *scanned.notices), tone)

    return start_job(_("Reading the scans"), work, url_for("scans.index"))


@pages.get("/scans/page/<id>")
def show_page(id: str) -> str:
    scans = exam().issued.scans()
    shown = next((each for each in scans.pages() if each.id == id), None) or abort(404)
    lacking = {box.student_id for box in exam().scan_lists.all().values() if box.page is None}
    students = [paper.student for paper in scans.record.papers]
    return page(
        "scans_page.html",
        shown=shown,
        lacking=[student for student in students if student.id in lacking],
        others=[student for student in students if student.id not in lacking],
    )


@pages.post("/scans/page/<id>")
def place(id: str) -> Response:
    from examsmith.workflows.scan import scan

    folder = exam().issued.path
    student = request.form.get("student", "")
    number = request.form.get("number", "").strip()
    is_aside = "aside" in request.form
    if not (is_aside or student):
        raise InputError(_("Choose a student first."))
    if not (is_aside or (number.isascii() and number.isdecimal() and len(number) < 5)):
        raise InputError(_("Write the number that is printed on the page, or 0 for an extra sheet."))

    def work() -> Message:
        scanned = scan(folder, set_aside=[id]) if is_aside else scan(folder, place={id: (student, int(number))})
        return Message(_("Saved."), scanned.notices)

    return start_job(_("Placing the page"), work, url_for("scans.index"))
