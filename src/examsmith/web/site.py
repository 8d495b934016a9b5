"""What the three sites share: templates, stylesheets, headers and error pages."""

import hmac
from collections.abc import Callable
from pathlib import Path

from flask import Flask, Response, jsonify, render_template, request
from jinja2 import StrictUndefined
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import HTTPException

from examsmith.language import format_points
from examsmith.limits import MEGABYTE
from examsmith.output.render.html import stylesheet
from examsmith.translation import Phrase, template_translator
from examsmith.version import __version__

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self';"
    " form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_STATIC_SECONDS = 3600
# Python takes these from the registry on Windows, which may say text/plain, and browsers then refuse the file.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_ERRORS = {
    400: Phrase("The request could not be understood."),
    404: Phrase("There is no such page."),
    405: Phrase("There is no such page."),
    413: Phrase("That is too large to send."),
}
_FAILURE = Phrase("The server could not do that. Try again.")


class Refusal(Exception):
    """A request that is not carried out, and what its sender is told."""

    def __init__(self, status: int, phrase: Phrase, **gaps: object) -> None:
        super().__init__(phrase("en", **gaps))
        self.status = status
        self.phrase = phrase
        self.gaps = gaps

    def text(self, language: str) -> str:
        return self.phrase(language, **self.gaps)


def wants_json() -> bool:
    return request.headers.get("Accept") == "application/json"


def is_secret(given: str, secret: str) -> bool:
    """Compare in a time that tells nothing of the secret."""
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())


def answer_text(fields: "MultiDict[str, str]", name: str) -> str:
    """Return an answer in a form or an address: what is typed, or the ticked options."""
    return ", ".join(filter(None, fields.getlist(name)))


def new_site(language: Callable[[], str]) -> Flask:
    """Make a Flask app. `language` gives that of the present request, in which `t("English")` prints."""
    app = Flask(__name__, root_path=str(Path(__file__).parent))
    app.config.update(MAX_CONTENT_LENGTH=MEGABYTE, SEND_FILE_MAX_AGE_DEFAULT=_STATIC_SECONDS)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        version=__version__,
        typed_in_form=dict,
        language=language,
        t=template_translator(language),
        number=lambda value: format_points(value, language()),
    )

    @app.get("/static/document.css")
    def document_style() -> Response:
        return Response(stylesheet(), mimetype="text/css", headers={"Cache-Control": f"max-age={_STATIC_SECONDS}"})

    @app.after_request
    def protect(response: Response) -> Response:
        if str(request.endpoint).endswith("static") and response.status_code < 400:
            response.mimetype = _STATIC_TYPES.get(Path(request.path).suffix, str(response.mimetype))
        response.headers.setdefault("Content-Security-Policy", _POLICY)
        response.headers.setdefault("Cache-Control", "no-store")
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "same-origin"
        return response

    @app.errorhandler(Refusal)
    def refused(refusal: Refusal) -> tuple[Response | str, int]:
        text = refusal.text(language())
        return jsonify(error=text) if wants_json() else render_template("error.html", text=text), refusal.status

    @app.errorhandler(HTTPException)
    def failed(error: HTTPException) -> tuple[Response | str, int]:
        return refused(Refusal(error.code or 500, _ERRORS.get(error.code or 500, _FAILURE)))

    return app
