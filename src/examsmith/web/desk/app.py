"""The desk as a site, and the command that serves it."""

import os
import sys
import threading
import webbrowser
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, g, jsonify, redirect, request, url_for
from jinja2 import ChoiceLoader, FileSystemLoader
from werkzeug.exceptions import HTTPException

from examsmith.confinement import CodeNotAllowed, confined
from examsmith.errors import InputError, Place
from examsmith.files import explained_write
from examsmith.limits import MEGABYTE
from examsmith.translation import _, interface_language, ngettext, using_language
from examsmith.web import server
from examsmith.web.desk import safety
from examsmith.web.desk.authoring.editor import editor_link
from examsmith.web.desk.authoring.text_files import ChangedOutside
from examsmith.web.desk.course import Course
from examsmith.web.desk.frame import Desk, page, previous_page, tell, this_address, this_page
from examsmith.web.desk.message_text import at_the_desk
from examsmith.web.desk.navigation import PAGE_MODULES, exam_tabs
from examsmith.web.site import Refusal, new_site, wants_json

UPLOAD_BYTES = 2048 * MEGABYTE

_HERE = Path(__file__).parent
_FORM_BYTES = 16 * MEGABYTE
_FORM_FIELDS = 50_000


def desk_site(state: Desk) -> Flask:
    """Return the site. Each request is confined to the course folder, and speaks the desk's language."""
    app = new_site(interface_language)
    app.extensions["desk"] = state
    app.config.update(MAX_CONTENT_LENGTH=UPLOAD_BYTES, MAX_FORM_MEMORY_SIZE=_FORM_BYTES, MAX_FORM_PARTS=_FORM_FIELDS)
    assert app.jinja_loader
    app.jinja_loader = ChoiceLoader([FileSystemLoader(_HERE / "templates"), app.jinja_loader])
    app.register_blueprint(Blueprint("desk", __name__, static_folder=_HERE / "static", static_url_path="/desk"))
    for module in PAGE_MODULES:
        app.register_blueprint(module.pages)
    app.before_request(safety.admit)
    _add_template_functions(app, state)
    _add_error_pages(app, state)
    respond = app.wsgi_app

    def confined_response(*arguments: Any) -> Any:
        with using_language(state.language), confined(state.course.confinement):
            return respond(*arguments)

    app.wsgi_app = confined_response  # type: ignore[assignment,method-assign]
    return app


def _add_template_functions(app: Flask, state: Desk) -> None:
    course = state.course

    def typed(name: str, otherwise: object = "") -> object:
        """Return what was typed into a field of the form that has just been refused."""
        return g.refused_form.get(name, otherwise)

    app.jinja_env.globals.update(
        _=_,
        ngettext=ngettext,
        desk=state,
        exam=lambda: g.get("exam"),
        exam_tabs=exam_tabs,
        this_address=this_address,
        this_page=this_page,
        file_url=lambda path, **more: url_for("frame.file", name=course.name_of(course.folder / path), **more),
        short=lambda text: at_the_desk(text, course.folder),
        typed=typed,
        zip=zip,
        editor_link=editor_link,
    )


def _add_error_pages(app: Flask, state: Desk) -> None:
    @app.errorhandler(InputError)
    def refused(error: InputError) -> Any:
        if wants_json():
            return jsonify(error=str(error)), 422
        if request.method == "GET":
            return page("error.html", text=str(error), editable=editor_link(error)), 422
        tell(str(error), tone="bad")
        state.refused_form = {} if isinstance(error, ChangedOutside) else request.form.to_dict()
        return redirect(previous_page(), 303)

    @app.errorhandler(Refusal)
    def refused_by_the_exam_site(refusal: Refusal) -> Any:
        return refused(InputError(refusal.text(interface_language())))

    @app.errorhandler(CodeNotAllowed)
    def ask_for_code(refusal: CodeNotAllowed) -> Any:
        if wants_json():
            return jsonify(error=_("Python code needs your permission first. Save, and reload this page.")), 422
        if request.method != "GET":
            tell(_("Nothing was done, since Python code needs your permission first."), tone="warning")
        return page("code.html", refusal=refusal, then=this_page())

    @app.errorhandler(HTTPException)
    def failed(error: HTTPException) -> Any:
        texts = {
            400: _("The request could not be understood."),
            413: _("That is too large to send."),
            500: _("This failed through a fault in examsmith. The window that started the desk has the details."),
        }
        text = texts.get(error.code or 500, _("There is no such page."))
        return jsonify(error=text) if wants_json() else page("error.html", text=text, editable=""), error.code or 500


def serve_desk(folder: str | Path = ".", *, port: int = 0, browser: bool = True) -> None:
    """Serve a course folder to its instructor, on this computer only, until stopped.

    Args:
        folder: The course folder. It is made if need be.
        port: The port to listen on; 0 takes any that is free.
        browser: Open the secret link in the browser.

    Raises:
        InputError: The folder cannot be made, or the port is in use.
    """
    path = Path(folder)
    if path.is_file():
        raise InputError(_("is a file, where a folder is needed"), _("Name the course's folder."), Place(str(path)))
    listener, address = server.listen(server.DEFAULT_HOST, port)
    with listener:
        with explained_write(path):
            path.mkdir(parents=True, exist_ok=True)
        state = Desk(Course(path), interface_language())
        link = f"{address.url}?secret={state.secret}"
        announcement = _(
            "The desk for {folder} is at:\n  {link}\nKeep this link to yourself. Stop the desk with Ctrl+C.",
            folder=state.course.folder,
            link=link,
        )
        if browser and _has_screen():
            threading.Thread(target=webbrowser.open, args=(link,), daemon=True).start()
        with state.closing:
            server.run(desk_site(state), listener, address, announcement, request_bytes=UPLOAD_BYTES)


def _has_screen() -> bool:
    """Tell whether a browser can open a window. A text browser would take over the terminal."""
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
