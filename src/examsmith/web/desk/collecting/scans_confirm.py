"""Confirming scanned boxes one step at a time, and their contact sheets. No page here shows a key."""

from flask import jsonify, request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.generator.paper import AnswerSlot
from examsmith.store.scans.boxes import Box, BoxStatus
from examsmith.translation import _
from examsmith.web.desk.collecting.typing_grid import typed_reading, typing_hint
from examsmith.web.desk.frame import exam, exam_pages, go, page, tell
from examsmith.web.desk.marking.screen import no_longer_listed
from examsmith.web.desk.marking.views import step_title

pages = exam_pages("confirming")

_SEEN_ONE_BY_ONE = (BoxStatus.TO_CONFIRM, BoxStatus.CONFIRMED)


def status_names() -> dict[str, str]:
    """Return the name of each status that has a contact sheet."""
    return {
        "accepted": _("Accepted unseen"),
        "blank": _("Read as blank"),
        "confirmed": _("Confirmed"),
        "missing": _("Page missing"),
    }


@pages.get("/scans/box/<at>")
def show(at: str) -> str:
    boxes = _step_around(at)
    box = boxes[at]
    record = exam().issued.record
    slot = _slot(box)
    keys = [key for key, each in boxes.items() if each.status in _SEEN_ONE_BY_ONE or key == at]
    position = keys.index(at)
    return page(
        "scans_box.html",
        at=at,
        box=box,
        student=record.by_id[box.student_id].student,
        title=step_title(exam().scan_lists.step_of(at)),
        hint=typing_hint(slot, record.exam.language),
        reading=typed_reading(slot, box.text, record.exam),
        position=position + 1,
        count=len(keys),
        done=sum(not boxes[key].is_open for key in keys),
        before=keys[position - 1],
        after=keys[(position + 1) % len(keys)],
    )


@pages.post("/scans/box/<at>")
def save(at: str) -> Response:
    """Confirm a box. Go on to the next open one, or back to the contact sheet from which it was opened."""
    boxes = _step_around(at)
    box = boxes[at]
    text = "" if "empty" in request.form else request.form.get("text", "").strip()
    if request.form.get("page", "") != (box.page.id if box.page else ""):
        raise InputError(_("This answer or its mark has changed since it was shown. Look at it again."))
    is_known_blank = not (box.text or box.is_open)
    if not (text or is_known_blank or "empty" in request.form):
        raise InputError(_("Type what the student wrote. If nothing stands there, press Shift+Enter."))
    exam().scan_lists.confirm(box, text)
    if sheet := request.args.get("sheet"):
        tell(_("Saved."))
        return go("confirming.contact_sheet", status=sheet, at=at)
    keys = list(boxes)
    keys = keys[keys.index(at) + 1 :] + keys[: keys.index(at)]
    waiting = (key for key in keys if boxes[key].status is BoxStatus.TO_CONFIRM)
    if following := next(waiting, None):
        return go("confirming.show", at=following)
    tell(_("All boxes of this question are confirmed."))
    return go("scans.index")


@pages.post("/scans/read/<at>")
def read(at: str) -> Response:
    """Say how a text would be read."""
    reading = typed_reading(_slot(_step_around(at)[at]), request.form["text"].strip(), exam().issued.record.exam)
    return jsonify(reading=reading.text, attention=reading.needs_attention)


@pages.get("/scans/sheet/<any(accepted, blank, confirmed, missing):status>/<at>")
def contact_sheet(status: str, at: str) -> str:
    boxes = _step_around(at)
    return page(
        "scans_sheet.html",
        status=status,
        status_name=status_names()[status],
        title=step_title(exam().scan_lists.step_of(at)),
        boxes={key: box for key, box in boxes.items() if box.status == status},
    )


def _step_around(key: str) -> dict[str, Box]:
    for boxes in exam().scan_lists.by_step().values():
        if key in boxes:
            return boxes
    raise no_longer_listed()


def _slot(box: Box) -> AnswerSlot:
    return next(slot for slot in exam().issued.record.by_id[box.student_id].answers if slot.name == box.answer)
