"""The instructor's own problems, and the editor for them and for exam files."""

from difflib import unified_diff
from pathlib import Path

from flask import Blueprint, abort, jsonify, redirect, render_template, request, url_for
from werkzeug import Response

from examsmith.confinement import CodeNotAllowed
from examsmith.errors import InputError
from examsmith.files import write_bytes
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import PROBLEM_FORMAT
from examsmith.translation import N_, _
from examsmith.web.desk.authoring.previews import Preview, preview_of
from examsmith.web.desk.authoring.setting_words import language_options
from examsmith.web.desk.authoring.text_files import ChangedOutside, TextFile, plain_line_ends
from examsmith.web.desk.authoring.yaml_edits import inline
from examsmith.web.desk.course import PROBLEMS, YAML_SUFFIXES, heading
from examsmith.web.desk.frame import course, go, page, start_job, tell
from examsmith.web.desk.jobs import Message
from examsmith.workflows.check import Report, check
from examsmith.workflows.copy_problem import copy_problem

pages = Blueprint("editor", __name__)

_BLANK = N_(
    """\
# A line that starts with # is your own note. Indent with spaces.
format: {format}
title: {title}

# Each student gets other values: from a range, from a list, or a fixed one.
given:
  F: 10..60 kN step 0.5
  d: [16 mm, 20 mm, 25 mm]

# Double braces print a student's value.
text: >
  A round bar of diameter $d$ = {{{{ d }}}} carries a tensile force of $F$ = {{{{ F }}}}.

# The solution, step by step. A step with points is asked.
steps:
  A:
    label: Area of the section
    formula: pi * d^2 / 4
    unit: mm^2
    points: 4
  sigma:
    label: Tensile stress
    formula: F / A
    unit: MPa
    points: 6
"""
)


@pages.get("/problems")
def index() -> str:
    return page(
        "problems.html", problems={course().name_of(path): title for path, title in course().problems().items()}
    )


@pages.post("/problems")
def create() -> Response:
    """Start a problem from a shipped one, or a blank one."""
    if shipped := request.form.get("shipped"):
        path = copy_problem(shipped, course().new_file(PROBLEMS, shipped, ".yaml"))
    else:
        title = request.form.get("title", "").strip() or _("New problem")
        path = course().new_file(PROBLEMS, title, ".yaml")
        write_bytes(path, _(_BLANK, format=PROBLEM_FORMAT, title=inline(title)).encode())
    return go("editor.edit", name=course().name_of(path))


@pages.get("/edit/<path:name>")
def edit(name: str) -> str:
    file = TextFile(_path(name))
    return _editor(name, file.text, file.stamp)


@pages.post("/edit/<path:name>")
def save(name: str) -> Response | str:
    """Save the text, and check it if asked to. If that fails, the text stays in the editor."""
    path = _path(name)
    text = plain_line_ends(request.form["text"])
    try:
        if request.form.get("action") == "copy":
            path = course().new_file(course().name_of(path.parent), path.stem, path.suffix)
            write_bytes(path, text.encode("utf-8", "replace"))
        else:
            TextFile(path).save(text, request.form["stamp"])
    except InputError as error:
        tell(str(error), tone="bad")
        theirs = TextFile(path).text if isinstance(error, ChangedOutside) else text
        difference = list(unified_diff(theirs.splitlines(), text.splitlines(), lineterm="", n=1))[2:]
        return _editor(name, text, request.form["stamp"], unsaved=True, difference=difference)
    view = {key: request.form[key] for key in ("language", "functions", "exam") if request.form.get(key)}
    address = url_for("editor.edit", name=course().name_of(path), **view)  # type: ignore[arg-type]
    if request.form.get("action") == "check":
        return check_job(path, _functions(), then=address)
    tell(_("Saved."))
    return redirect(address, 303)


@pages.post("/redraw/<path:name>")
def redraw(name: str) -> Response:
    """Return the paper and the key of a text that is not saved, or its fault."""
    path = _path(name)
    preview = _preview(path, request.form["text"])
    said = render_template("desk/preview_messages.html", preview=preview)
    return jsonify(paper=preview.paper, key=preview.key, said=said, line=_line(path, preview))


def check_job(path: Path, functions: Path | None = None, then: str = "") -> Response:
    """Run `check` on a problem or an exam, and show its findings on the next page."""
    return start_job(_("Checking"), lambda: _findings(check(path, functions=functions, jobs=1)), then)


def editor_link(error: InputError) -> str:
    """Return the editor's address for the file that an error names, if that is one to edit."""
    path = Path(error.place.file) if error.place else Path()
    if (
        path.suffix.lower() in YAML_SUFFIXES
        and path.is_absolute()
        and course().confinement.holds(path)
        and path.is_file()
    ):
        return url_for("editor.edit", name=course().name_of(course().inside(path)))
    return ""


def _findings(reports: list[Report]) -> Message:
    def named(report: Report, finding: str) -> str:
        return f"{report.problem}: {finding}" if len(reports) > 1 else finding

    faults = [_("Fault: {finding}", finding=named(report, each)) for report in reports for each in report.faults]
    warnings = [_("Warning: {finding}", finding=named(report, each)) for report in reports for each in report.warnings]
    if faults:
        verdict = _("The check found faults. Correct them before students meet this.")
    else:
        verdict = _("The check found no fault, but has warnings.") if warnings else _("The check found nothing wrong.")
    details = tuple(named(report, each) for report in reports for each in report.details)
    return Message(verdict, (*faults, *warnings), "bad" if faults else "good", details=details)


def _path(name: str) -> Path:
    path = course().inside(name)
    return path if path.suffix.lower() in YAML_SUFFIXES else abort(404)


def _functions() -> Path | None:
    name = request.values.get("functions")
    return course().inside(name) if name else None


def _preview(path: Path, text: str) -> Preview:
    bundle = Bundle(path.parent, {path.name: plain_line_ends(text).encode("utf-8", "replace")})
    language = request.values.get("language") or None
    return preview_of(bundle, path.name, language=language, seed=request.values.get("draw", ""), functions=_functions())


def _line(path: Path, preview: Preview) -> int | None:
    place = preview.error.place if preview.error else None
    return place.line if place and place.file == str(path) else None


def _editor(name: str, text: str, stamp: str, unsaved: bool = False, difference: list[str] | None = None) -> str:
    path = _path(name)
    try:
        preview = _preview(path, text)
    except CodeNotAllowed:
        if not unsaved:
            raise
        preview = Preview()  # asking now would lose the text
    return page(
        "editor.html",
        name=name,
        title=heading(path).title or name,
        text=text,
        stamp=stamp,
        preview=preview,
        line=_line(path, preview),
        unsaved=unsaved,
        difference=difference,
        owner=next((each for each in course().exams() if each.file == path), None),
        correcting=next((each for each in course().exams() if each.key == request.values.get("exam")), None),
        languages=language_options(),
        programs=[course().name_of(each) for each in course().files(".py")],
    )
