"""Correcting an issued exam's key, with a preview of whose marks move."""

from pathlib import Path

from flask import request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.files import refuse_existing, write_bytes
from examsmith.generator.issued_forms import exam_to_rekey
from examsmith.problem_templates.bundle import SHIPPED
from examsmith.store.stamps import stamp
from examsmith.translation import _
from examsmith.web.desk.authoring.exam_file import ExamFile
from examsmith.web.desk.authoring.questions import sources_of, with_reference_replaced
from examsmith.web.desk.authoring.text_files import TextFile
from examsmith.web.desk.course import PROBLEMS
from examsmith.web.desk.frame import course, exam, exam_pages, go, page, start_job
from examsmith.web.desk.jobs import Message
from examsmith.workflows.rekey import RekeyPreview, preview_rekey, rekey

pages = exam_pages("correcting")


@pages.get("/correct")
def index() -> str:
    file = ExamFile()
    record = exam().issued.record
    preview = fault = None
    try:
        if exam_to_rekey(file.path, record).files != record.exam.files:
            preview = preview_rekey(exam().issued.path, file.path)
    except InputError as error:
        fault = error
    return page(
        "correct.html",
        sources=[
            (number, source) for number, each in enumerate(file.questions, 1) for source in sources_of(file, each)
        ],
        file=file,
        preview=preview,
        seen=_stamp(preview) if preview else "",
        fault=fault,
    )


@pages.post("/correct/copy")
def copy() -> Response:
    """Give this exam a copy of its own of a shipped problem, in the form that was issued."""
    file = ExamFile()
    file.require_unchanged(request.form["stamp"])
    reference = request.form["shipped"]
    name = f"{reference.removeprefix(SHIPPED)}.yaml"
    stored = exam().issued.record.exam.files.get(SHIPPED + name)
    if stored is None:
        raise InputError(_("This problem was not issued from the library under that name."), _("Edit it as text."))
    # The file keeps the problem's id as its name, since the draw rests on that.
    path = course().inside(Path(PROBLEMS, file.path.stem, name))
    if not path.is_file() or TextFile(path).stamp != stamp(stored):
        refuse_existing(path)
        write_bytes(path, stored)
    file.change(with_reference_replaced(file, reference, file.reference_to(path)))
    return go("editor.edit", name=course().name_of(path), exam=exam().key)


@pages.post("/correct")
def apply() -> Response:
    folder = exam().issued.path
    path = ExamFile().path
    if request.form["seen"] != _stamp(preview_rekey(folder, path)):
        raise InputError(_("The exam or the answers have changed since this preview. Look at it again."))
    return start_job(_("Correcting the key"), lambda: _rekeyed(folder, path), url_for("finishing.index"))


def _stamp(preview: RekeyPreview) -> str:
    return stamp(repr(preview))


def _rekeyed(folder: Path, path: Path) -> Message:
    done = rekey(folder, path)
    text = _(
        "The key is corrected. Students whose marks moved: {count}. The earlier results are kept in {history}.",
        count=len(done.moves),
        history=done.history,
    )
    return Message(text, done.notices)
