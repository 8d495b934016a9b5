"""The home page: each exam, where it stands, and its next step."""

import secrets
from contextlib import suppress
from dataclasses import dataclass

from flask import Blueprint, request, url_for
from werkzeug import Response

from examsmith.confinement import CodeNotAllowed
from examsmith.errors import InputError
from examsmith.files import write_bytes
from examsmith.generator.exam_reader import load_exam
from examsmith.grading.outcomes import Status
from examsmith.language import known_language
from examsmith.problem_templates.bundle import Bundle
from examsmith.translation import _, interface_language, ngettext
from examsmith.web.desk.authoring.editor import editor_link
from examsmith.web.desk.authoring.setting_words import language_options
from examsmith.web.desk.authoring.yaml_edits import inline
from examsmith.web.desk.course import CourseExam
from examsmith.web.desk.frame import course, go, page, start_job
from examsmith.web.desk.jobs import Message
from examsmith.workflows.demo import demo

pages = Blueprint("home", __name__)

SETTING, ISSUING, COLLECTING, MARKING, FINISHING = range(5)


@dataclass(frozen=True)
class Standing:
    """`stage` is the one that is not done yet. The next step is `action`, at `address`."""

    stage: int
    text: str
    action: str
    address: str
    is_fault: bool = False


@pages.get("/")
def index() -> str:
    return page(
        "home.html",
        exams=[(each, _standing(each)) for each in course().exams()],
        head=_shared_head(),
        languages=language_options(),
    )


@pages.post("/exams")
def create() -> Response:
    """Write an exam file that has no questions yet."""
    title = request.form.get("title", "").strip()
    if not title:
        raise InputError(_("Give the exam a title."))
    settings = {
        "title": title,
        "institution": request.form.get("institution", "").strip(),
        "course": request.form.get("course", "").strip(),
        "language": known_language(request.form.get("language", interface_language())),
    }
    lines = [f"{key}: {inline(value)}" for key, value in settings.items() if value]
    secrecy = _("Keep it secret: it decides every student's numbers.")
    lines += (f"seed: {secrets.token_hex(12)}  # {secrecy}", "questions:", "")
    path = course().new_file(".", title, ".yaml")
    write_bytes(path, "\n".join(lines).encode())
    return go("questions.index", exam=next(each.key for each in course().exams() if each.file == path))


@pages.post("/demo")
def open_demo() -> Response:
    folder = course().new_file(".", "demo", "")
    language = interface_language()

    def work() -> Message:
        made = demo(folder, language=language)
        text = _(
            "Issued a final to {students} fictional students, and graded the {graded} who sat it.",
            students=made.students,
            graded=len(made.graded.totals),
        )
        return Message(text, made.graded.notices)

    return start_job(_("Making the demo"), work, url_for("home.index"))


def _shared_head() -> dict[str, str]:
    """Return the course and the institution that the exams so far name, for the next one."""
    head = {}
    for file in filter(None, (each.file for each in course().exams())):
        with suppress(InputError):
            for key, entry in Bundle(file.parent).yaml(file.name).mapping().items():
                if key in ("course", "institution") and isinstance(entry.content, str):
                    head[key] = entry.content
    return head


def _standing(exam: CourseExam) -> Standing:
    is_issued = exam.issued.is_issued
    stage = COLLECTING if is_issued else SETTING
    first_page = url_for("issuing.index" if is_issued else "questions.index", exam=exam.key)
    try:
        course().require_no_links_out(exam.issued.path)
        return _after_issuing(exam) if is_issued else _before_issuing(exam)
    except CodeNotAllowed:
        return Standing(
            stage, _("It has Python code of its own, which needs your permission."), _("Look at the code"), first_page
        )
    except InputError as error:
        return Standing(stage, str(error), _("Correct it"), editor_link(error) or first_page, is_fault=True)


def _before_issuing(exam: CourseExam) -> Standing:
    assert exam.file
    questions = Bundle(exam.file.parent).yaml(exam.file.name).mapping().get("questions")
    if questions and not questions.content:
        return Standing(
            SETTING, _("It has no questions yet."), _("Add questions"), url_for("questions.library", exam=exam.key)
        )
    count = len(load_exam(exam.file).questions)
    text = ngettext(
        "{count} question is set. No paper is issued yet.", "{count} questions are set. No paper is issued yet.", count
    )
    return Standing(ISSUING, text, _("Issue the papers"), url_for("issuing.index", exam=exam.key))


def _after_issuing(exam: CourseExam) -> Standing:
    try:
        statuses = [grade.status for grade in exam.issued.grades().values()]
    except InputError:  # the written grades lag behind, or there are none
        statuses = [paper.status for paper in exam.book.marker().mark_class().papers]
    if rows := len(exam.book.unplaced()):
        text = ngettext("{count} row belongs to nobody yet", "{count} rows belong to nobody yet", rows)
        return Standing(COLLECTING, text, _("Collect the answers"), url_for("collecting.index", exam=exam.key))
    if set(statuses) <= {Status.ABSENT}:
        text = ngettext(
            "{count} paper is issued. No answers are in yet.",
            "{count} papers are issued. No answers are in yet.",
            len(statuses),
        )
        return Standing(COLLECTING, text, _("Collect the answers"), url_for("collecting.index", exam=exam.key))
    if waiting := statuses.count(Status.INCOMPLETE):
        text = ngettext("{count} paper waits for your marks.", "{count} papers wait for your marks.", waiting)
        return Standing(MARKING, text, _("Mark by hand"), url_for("marking.index", exam=exam.key))
    graded = statuses.count(Status.COMPLETE)
    text = _("Graded: {graded}. Absent: {absent}.", graded=graded, absent=statuses.count(Status.ABSENT))
    return Standing(FINISHING, text, _("Hand in the grades"), url_for("finishing.index", exam=exam.key))
