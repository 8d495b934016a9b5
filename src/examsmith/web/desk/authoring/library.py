"""The shipped problems, with their figures."""

from functools import lru_cache

from flask import Blueprint, abort, request
from werkzeug import Response

from examsmith.language import fold
from examsmith.output.documents.pictures import picture_blocks
from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.shipped import library, topics
from examsmith.problem_templates.topics import topic_name
from examsmith.translation import interface_language
from examsmith.web.desk.authoring.previews import preview_of
from examsmith.web.desk.frame import course, page
from examsmith.workflows.list_problems import list_problems

pages = Blueprint("library", __name__)


@pages.get("/library")
def index() -> str:
    return library_page(file=None, used=(), pool=None)


def library_page(**values: object) -> str:
    """Render the search. With an exam's `file`, each problem can be added to it."""
    language = interface_language()
    search = request.args.get("search", "")
    topic = request.args.get("topic", "")
    found = list_problems(search, topic=topic or None, language=language)
    own = {course().name_of(path): title for path, title in course().problems().items()}
    return page(
        "library.html",
        found=[(each.title, _problem(each.id)) for each in found],
        own={name: title for name, title in own.items() if not topic and fold(search) in fold(f"{name} {title}")},
        topics=dict(sorted(((each, topic_name(each, language)) for each in topics()), key=lambda pair: fold(pair[1]))),
        search=search,
        topic=topic,
        **values,
    )


@pages.get("/library/<id>")
def problem(id: str) -> str:
    shown = _problem(id)
    draw = request.args.get("draw", 0, int)
    preview = preview_of(Bundle(course().folder), SHIPPED + id, language=interface_language(), seed=str(draw))
    return page("library_problem.html", problem=shown, preview=preview, draw=draw)


@pages.get("/library/<id>/figure")
def figure(id: str) -> Response:
    headers = {
        "Cache-Control": "private, max-age=3600",
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
    }
    return Response(
        _drawing(_problem(id), interface_language()) or abort(404), mimetype="image/svg+xml", headers=headers
    )


def _problem(id: str) -> Problem:
    return next(each for each in library() if each.id == id) if id in shipped_problems() else abort(404)


@lru_cache(maxsize=1024)
def _drawing(problem: Problem, language: str) -> bytes:
    return b"".join(each.data for each in picture_blocks(problem.figure, draw_variant(problem, ""), language))
