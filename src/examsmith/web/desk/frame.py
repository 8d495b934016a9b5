"""What every page of the desk uses: the course, the exam in the address, messages, questions and jobs."""

import secrets
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, cast
from urllib.parse import quote, urlencode, urlsplit

from flask import Blueprint, abort, current_app, g, make_response, redirect, render_template, request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.language import format_points
from examsmith.store.stamps import stamp
from examsmith.translation import _, interface_language
from examsmith.web.desk.course import Course, CourseExam
from examsmith.web.desk.jobs import Job, Message
from examsmith.web.exam.serving import BackgroundExam

_QUICK_JOB_SECONDS = 0.4


@dataclass
class Desk:
    """All that lasts from one request to the next. `served` has the running online exams, which `closing` stops."""

    course: Course
    language: str
    secret: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    csrf_token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    messages: deque[Message] = field(default_factory=deque)
    refused_form: dict[str, str] = field(default_factory=dict)
    jobs: dict[str, Job] = field(default_factory=dict)
    served: dict[Path, BackgroundExam] = field(default_factory=dict)
    closing: ExitStack = field(default_factory=ExitStack)

    def take_messages(self) -> list[Message]:
        return [self.messages.popleft() for _number in range(len(self.messages))]

    def running_jobs(self) -> list[Job]:
        return [job for job in list(self.jobs.values()) if not job.finished.is_set()]


def desk() -> Desk:
    return cast(Desk, current_app.extensions["desk"])


def course() -> Course:
    return desk().course


def exam() -> CourseExam:
    """Return the exam that the address names."""
    return cast(CourseExam, g.exam)


def exam_pages(name: str) -> Blueprint:
    """Return a blueprint whose pages are under /exams/<exam>. `url_for` fills in the present exam."""
    pages = Blueprint(name, __name__, url_prefix="/exams/<exam>")

    @pages.url_value_preprocessor
    def take_key(endpoint: str | None, values: dict[str, Any] | None) -> None:
        g.exam_key = (values or {}).pop("exam")

    @pages.before_request
    def find_exam() -> None:
        g.exam = next((each for each in course().exams() if each.key == g.exam_key), None) or abort(404)
        course().require_no_links_out(exam().issued.path)

    @pages.url_defaults
    def add_key(endpoint: str, values: dict[str, Any]) -> None:
        if "exam" not in values:
            values["exam"] = g.exam_key

    return pages


def page(template: str, **values: object) -> str:
    """Render one of the templates in templates/desk/."""
    g.refused_form = desk().refused_form
    desk().refused_form = {}
    return render_template(f"desk/{template}", **values)


def pdf_response(data: bytes) -> Response:
    """Return a PDF for the browser's own viewer, which the pages' security policy would block."""
    return Response(data, mimetype="application/pdf", headers={"Content-Security-Policy": "frame-ancestors 'none'"})


def points_text(points: float) -> str:
    return format_points(points, interface_language())


def tell(text: str, notices: Iterable[str] = (), tone: str = "good", download: str = "") -> None:
    """Show a message, with a workflow's notices, on the next page."""
    desk().messages.append(Message(text, tuple(notices), tone, download))


def go(endpoint: str, **values: Any) -> Response:
    """Answer a form by going to a page."""
    return redirect(url_for(endpoint, **values), 303)


def this_address() -> str:
    """Return the address of this request, as a link or a form must write it."""
    return f"{quote(request.path)}?{urlencode(list(request.args.items(multi=True)))}".rstrip("?")


def this_page() -> str:
    """Return the page that is being shown, or whose form is being answered."""
    return this_address() if request.method == "GET" else previous_page()


def previous_page() -> str:
    """Return the desk's page that this request came from."""
    if "back" in request.form:
        return own_address(request.form["back"])
    parts = urlsplit(request.referrer or "")
    return own_address(f"{parts.path}?{parts.query}".rstrip("?") if parts.netloc == request.host else "/")


def own_address(address: str) -> str:
    """Return the address if it is one of the desk's, or else the home page."""
    is_own = address.startswith("/") and address[1:2] not in ("/", "\\") and address.isprintable()
    return address if is_own else "/"


def confirm(title: str, consequences: Iterable[str], button: str) -> None:
    """Return once the instructor has agreed to these very consequences. Until then, answer with a page that asks."""
    lines = list(consequences)
    agreement = stamp(repr(lines))
    if request.form.get("agreed") != agreement:
        asking = page(
            "confirm.html",
            title=title,
            lines=lines,
            button=button,
            fields=[pair for pair in request.form.items(multi=True) if pair[0] not in ("csrf", "agreed", "back")],
            agreement=agreement,
            back=previous_page(),
        )
        abort(make_response(asking))


def start_job(title: str, work: Callable[[], Message], then: str = "") -> Response:
    """Answer a form by running `work` behind a progress bar, then going to `then` or back.

    `work` runs outside the request, so it can use neither `request` nor `exam()` and `course()`.
    """
    if running := desk().running_jobs():
        raise InputError(_("The desk is still busy: {job}", job=running[0].title), _("Try again when that is done."))
    job = Job(title, then or previous_page(), previous_page(), request.form.to_dict())
    desk().jobs[job.id] = job
    job.start(work, course().confinement, desk().messages.append)
    job.finished.wait(_QUICK_JOB_SECONDS)
    return go("frame.job", id=job.id)
