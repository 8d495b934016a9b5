"""One student's page: their marks beside their key, and all that settles an appeal."""

from collections.abc import Sequence

from flask import request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.generator.paper import Paper
from examsmith.grading.outcomes import Mark, Status
from examsmith.grading.overrides import steps_of
from examsmith.output.documents.feedback import feedback_document, reason_line
from examsmith.output.documents.solutions import answer_line
from examsmith.output.render.html import html_line
from examsmith.store.answers.forms import Answer
from examsmith.store.marking.mark_book import NewMark
from examsmith.store.publishing import key_pdf_bytes
from examsmith.store.results.feedback import feedback_pdf_bytes
from examsmith.translation import _
from examsmith.web.blocks import page_blocks
from examsmith.web.desk.collecting.answer_files import SOURCES
from examsmith.web.desk.frame import (
    confirm,
    course,
    exam,
    exam_pages,
    go,
    page,
    pdf_response,
    points_text,
    start_job,
    tell,
)
from examsmith.web.desk.jobs import Message
from examsmith.web.desk.marking.screen import no_longer_listed
from examsmith.web.desk.marking.views import without_files
from examsmith.web.exam.queries import message
from examsmith.workflows.rename import rename
from examsmith.workflows.withdraw import withdraw

pages = exam_pages("student")


@pages.get("/student")
def index() -> str:
    issued = exam().issued
    paper = _paper()
    id = paper.student.id
    language = issued.record.exam.language
    marked, lateness = exam().book.marker(id).mark(paper)
    answers = [each for each in issued.answers() if each.student_id == id]
    return page(
        "student.html",
        student=paper.student,
        marked=marked,
        lateness=lateness,
        has_several_sources=len({each.source for each in answers}) > 1,
        rows=[_row(mark, [each for each in answers if each.name == mark.slot.name]) for mark in marked.marks],
        queries=issued.queries(paper),
        feedback=page_blocks(feedback_document(issued.record.exam, marked).blocks[1:], language),
        paper_pdf=issued.paper_pdf(id),
        has_feedback=marked.status is not Status.ABSENT,
    )


def _row(mark: Mark, answers: Sequence[Answer]) -> dict[str, object]:
    """Return what the table shows of a mark. `answers` are those to its step, from every source."""
    slot = mark.slot
    language = exam().issued.record.exam.language
    files = [path for each in answers for path in each.attachments if course().confinement.holds(path)]
    return {
        "mark": mark,
        "typed": without_files(mark.typed, files),
        "key": "" if slot.step.is_manual else html_line(answer_line(slot.variant, slot.step, language)),
        "reason": html_line(reason_line(mark)),
        "sources": [_(SOURCES[each.source]) for each in answers],
        "files": files,
    }


@pages.get("/student/key.pdf")
def key_pdf() -> Response:
    return pdf_response(key_pdf_bytes(exam().issued, _paper().student.id))


@pages.get("/student/feedback.pdf")
def feedback_pdf() -> Response:
    """Show the feedback on the marks as they are now, also before they are graded."""
    return pdf_response(feedback_pdf_bytes(exam().issued.results(), exam().book.marked_paper(_paper().student.id)))


@pages.post("/student/mark")
def mark() -> Response:
    """Give one answer other points. Empty points bring back the automatic mark."""
    paper = _paper()
    id = paper.student.id
    name = request.form["answer"]
    steps = dict(zip((slot.name for slot in paper.answers), steps_of(paper), strict=True))
    if name in steps and (earlier := exam().book.hand_marks(id).get(id, {}).get(steps[name])):
        said = _(
            "{answer} has a hand mark already: {points}. {reason}",
            answer=name,
            points=earlier.override.points,
            reason=earlier.override.reason,
        )
        confirm(_("Replace the hand mark?"), [said], _("Replace it"))
    return _saved(NewMark(id, name, request.form["points"], request.form.get("reason", "").strip()))


@pages.post("/student/adjust")
def adjust() -> Response:
    """Add points to a question or the total, take some away, or accept late work."""
    id = _paper().student.id
    target = request.form["target"]
    change = request.form["change"].strip().replace("−", "-")
    reason = request.form.get("why", "").strip()
    if target != "late" and not change.startswith(("+", "-")):
        raise InputError(_("Write the change with its sign: +2, -1.5 or -10%."))
    question = int(target[1:]) if target[1:].isdecimal() else None
    same = [
        each for each in exam().book.marked_paper(id).adjustments if (each.question, each.reason) == (question, reason)
    ]
    if same and target != "late":
        said = _(
            "There is an adjustment with this reason already: {points}. {reason}",
            points=f"{same[0].points:+g}",
            reason=reason,
        )
        confirm(_("Replace the hand mark?"), [said], _("Replace it"))
    return _saved(NewMark(id, target, change, reason))


@pages.post("/student/reply")
def reply() -> Response:
    paper = _paper()
    query = next((each for each in exam().issued.queries(paper) if str(each.id) == request.form["query"]), None)
    if query is None:
        raise no_longer_listed()
    exam().issued.reply(query, message(request.form["reply"]))
    tell(_("Saved."))
    return go("student.index", id=paper.student.id)


@pages.post("/student/rename", endpoint="rename")
def rename_student() -> Response:
    folder = exam().issued.path
    old = _paper().student.id
    new = request.form["new_id"].strip()
    said = [_("{old} becomes {new}, and keeps the same paper, answers and marks.", old=old, new=new)]
    if new in exam().issued.record.by_id and new != old:
        said.append(_("{new} has a paper already. If that paper has no answers, it is removed.", new=new))
    confirm(_("Correct the student number?"), said, _("Correct the number"))
    return start_job(
        _("Correcting the student number"),
        lambda: Message(_("Saved."), rename(folder, old, new).notices),
        url_for("student.index", id=new),
    )


@pages.post("/student/withdraw", endpoint="withdraw")
def withdraw_student() -> Response:
    folder = exam().issued.path
    id = _paper().student.id
    undo = "undo" in request.form
    return start_job(_("Updating the class"), lambda: Message(_("Saved."), withdraw(folder, id, undo=undo).notices))


def _paper() -> Paper:
    return exam().issued.record.paper_of(request.args.get("id", ""))


def _saved(mark: NewMark) -> Response:
    assert mark.student_id
    before = exam().book.marked_paper(mark.student_id).total
    exam().book.save(mark)
    after = exam().book.marked_paper(mark.student_id).total
    said = [_("Students online see this once you release the results again.")] if exam().issued.was_served else []
    tell(
        _("Saved. The total was {before}, and is now {after}.", before=points_text(before), after=points_text(after)),
        said,
    )
    return go("student.index", id=mark.student_id)
