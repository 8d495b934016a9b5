"""The online exam as a site. Its templates and scripts are in web/templates and web/static."""

from contextvars import copy_context

from flask import Flask, request, session

from examsmith.grading.reasons import percent
from examsmith.store.online.times import GRACE_SECONDS
from examsmith.web import server
from examsmith.web.exam import instructor_pages, schedule, student_pages, visitors
from examsmith.web.exam.access import Throttle
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.exam.queries import MESSAGE_LENGTH
from examsmith.web.site import new_site

_FORM_FIELDS = 50_000


def exam_site(online: OnlineExam, address: server.Address) -> Flask:
    """Return the site. Its threads have the caller's context, such as the interface language."""
    app = new_site(lambda: online.record.exam.language)
    app.extensions.update(online=online, throttle=Throttle())
    app.config.update(
        ADDRESS=address,
        SECRET_KEY=online.store.signing_key,
        MAX_FORM_PARTS=_FORM_FIELDS,
        # Browsers share a host's cookies among its ports, so each exam has a cookie of its own.
        SESSION_COOKIE_NAME=f"examsmith-{online.sign('cookie')[:8]}",
        SESSION_COOKIE_PATH=address.prefix or "/",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=address.is_https,
        PERMANENT_SESSION_LIFETIME=60 * schedule.MOST_MINUTES,
    )
    app.jinja_env.globals.update(
        typed_in_form=student_pages.typed_in_form,
        csrf_token=visitors.csrf_token,
        exam=lambda: online.record.exam,
        local=lambda moment: schedule.local_time(moment, online.zone),
        grace=GRACE_SECONDS,
        percent=lambda share: percent(share, online.record.exam.language),
        message_length=MESSAGE_LENGTH,
    )

    @app.before_request
    def prepare() -> None:
        if request.endpoint in ("static", "document_style"):
            return
        online.refresh()
        if request.endpoint == "student.paper_form" and "student" in session:
            request.max_content_length = server.REQUEST_BYTES
        visitors.check_csrf()

    context = copy_context()
    respond = app.wsgi_app
    app.wsgi_app = lambda *arguments: context.copy().run(respond, *arguments)  # type: ignore[method-assign]
    app.register_blueprint(student_pages.pages)
    app.register_blueprint(instructor_pages.pages)
    return app
