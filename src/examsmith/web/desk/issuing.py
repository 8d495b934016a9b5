"""The class list, as it was read, and issuing the papers."""

from collections.abc import Iterator
from pathlib import Path

from flask import request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.issued_forms import exam_as_issued
from examsmith.generator.reissue import changes_to_papers
from examsmith.intake.roster import Columns, read_roster
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.translation import _, ngettext
from examsmith.web.desk.course import CLASS_LISTS, is_class_list
from examsmith.web.desk.frame import confirm, course, exam, exam_pages, go, page, start_job
from examsmith.web.desk.jobs import Message
from examsmith.web.desk.uploads import keep_uploads
from examsmith.workflows.generate import generate

pages = exam_pages("issuing")


@pages.get("/issue")
def index() -> str:
    issued = exam().issued
    lists = course().class_lists()
    chosen = request.args.get("list", "")
    if not chosen and not issued.is_issued:
        chosen = next((name for name in lists if is_class_list(Path(name))), "")
    roster = fault = None
    try:
        roster = read_roster(course().inside(chosen), _columns()) if chosen else None
    except InputError as error:
        fault = str(error)
    record = issued.record if issued.is_issued else None
    names = {layout.KEY_SHEET: _("Every key, as a table"), layout.ANSWER_SHEETS[1]: _("Empty answer sheet for Excel")}
    return page(
        "issue.html",
        lists=lists,
        chosen=chosen,
        roster=roster,
        fault=fault,
        record=record,
        group_keys=sorted((issued.path / layout.GROUP_KEYS).glob("[!.]*")),
        is_changed=is_changed(),
        to_print=(issued.path / layout.PRINT) if (issued.path / layout.PRINT).is_file() else None,
        downloads={label: issued.path / name for name, label in names.items() if (issued.path / name).is_file()},
    )


@pages.post("/class-list")
def add_class_list() -> Response:
    return go("issuing.index", list=course().name_of(keep_uploads("file", CLASS_LISTS)[0]))


@pages.post("/issue")
def issue() -> Response:
    issued = exam().issued
    source = exam().file or issued.path
    roster = course().inside(request.form["list"])
    columns = _columns()
    keys = "no_keys" not in request.form
    redraw = False
    if issued.is_issued and exam().file:
        loaded = exam_as_issued(source, issued.record)
        changes = [change for change, _place in changes_to_papers(issued.record.exam, loaded)]
        redraw = bool(changes) or "redraw" in request.form
        if consequences := list(_consequences(issued, loaded, changes, redraw)):
            button = _("Replace the issued numbers") if redraw else _("Issue again")
            confirm(_("This exam is already issued"), consequences, button)

    def work() -> Message:
        done = generate(
            source, roster, issued.path, keys=keys, redraw=redraw, id_column=columns.id, name_column=columns.name
        )
        return Message(ngettext("{count} paper is issued.", "{count} papers are issued.", done.students), done.notices)

    return start_job(_("Issuing the papers"), work, url_for("issuing.index"))


def is_changed() -> bool:
    """Tell whether the exam file, or a file that it names, differs from what was issued."""
    file = exam().file
    if file is None or not exam().issued.is_issued:
        return False
    record = exam().issued.record
    try:
        return exam_as_issued(file, record).files != record.exam.files
    except InputError:
        return True


def _columns() -> Columns:
    return Columns(id=request.values.get("id_column") or None, name=request.values.get("name_column") or None)


def _consequences(issued: IssuedFolder, loaded: Exam, changes: list[str], redraw: bool) -> Iterator[str]:
    if redraw:
        yield from (_("Since the exam was issued, {change}.", change=change) for change in changes[:5])
        yield _("Students get new numbers, so papers that are already printed no longer match their keys.")
        yield _("Any answers and hand marks no longer count. The earlier record and results are kept in the history.")
    elif issued.is_graded and loaded.files != issued.record.exam.files:
        yield _("The exam has changed, so its results are moved to the history, and you must grade again.")
