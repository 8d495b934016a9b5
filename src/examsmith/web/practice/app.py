"""Builds and serves the practice site."""

import secrets
import sys
from collections.abc import Sequence
from pathlib import Path

from flask import Blueprint, Flask, redirect, request, url_for
from flask.typing import ResponseReturnValue

from examsmith.language import known_language
from examsmith.problem_templates.text.languages import fallback_notices
from examsmith.store.exercises import Exercise, find_exercises, usual_language
from examsmith.translation import LANGUAGES, Phrase, _
from examsmith.web import server
from examsmith.web.practice import mock_exam
from examsmith.web.practice.contents import Contents, contents_page
from examsmith.web.practice.problem_page import problem_page
from examsmith.web.site import new_site

_LANGUAGE_NAME = Phrase("English", context="the name of the catalogue's own language")


def serve_practice(
    *sources: str | Path,
    host: str = server.DEFAULT_HOST,
    port: int = server.PRACTICE_PORT,
    url: str | None = None,
    language: str | None = None,
) -> None:
    """Serve these problems, topics or exams, or else the whole library, for practice in a browser, until stopped.

    Args:
        sources: Ids, topics, problem files, exam files or issued folders.
        host: The address to listen on.
        port: The port to listen on; 0 takes any that is free.
        url: The address that students open, if it is a proxy's.
        language: The language in which visitors start; by default their browser's.

    Raises:
        InputError: A source is unknown or faulty, or the address cannot be used.
    """
    exercises = find_exercises(sources)
    language = language and known_language(language)
    app = practice_site(exercises, language)
    for notice in fallback_notices((each.problem for each in exercises), language or usual_language(exercises)):
        print(_("Note: {notice}", notice=notice), file=sys.stderr)
    listener, address = server.listen(host, port, url)
    with listener:
        server.run(app, listener, address, _("Practice is at {url}\nStop it with Ctrl+C.", url=address.url))


def practice_site(exercises: Sequence[Exercise], first_language: str | None = None) -> Flask:
    """Build the site. Without `first_language`, a visitor starts in their browser's."""
    contents = Contents(exercises)

    def language() -> str:
        if (chosen := request.args.get("language")) in LANGUAGES:
            return str(chosen)
        return first_language or request.accept_languages.best_match(LANGUAGES) or usual_language(exercises)

    app = new_site(language)
    app.jinja_env.globals["language_names"] = {code: _LANGUAGE_NAME(code) for code in LANGUAGES}
    app.register_blueprint(
        Blueprint(
            "practice", __name__, static_folder="static", static_url_path="/practice", template_folder="templates"
        )
    )

    @app.get("/")
    def home() -> str:
        return contents_page(contents, language())

    @app.get("/problems/<name>")
    def problem(name: str) -> ResponseReturnValue:
        if name in contents.by_name and not request.args.get("variant"):
            return redirect(url_for("problem", name=name, variant=secrets.token_hex(3), language=language()))
        return problem_page(contents, name, language())

    @app.get("/mock")
    def mock_settings() -> str:
        return mock_exam.settings_page(contents, language())

    @app.get("/mock/start")
    def mock_start() -> ResponseReturnValue:
        return redirect(mock_exam.new_address(contents, language()))

    @app.get("/mock/paper")
    def mock_paper() -> ResponseReturnValue:
        return mock_exam.paper_page(contents, language())

    return app
