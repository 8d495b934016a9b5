"""An exam's questions: adding, ordering and weighing them, and their ranges."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import abort, redirect, request
from werkzeug import Response

from examsmith.errors import InputError, Place
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.problem_templates.bundle import SHIPPED, shipped_problems
from examsmith.problem_templates.loader import find_problem
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.text.authored import read_text
from examsmith.translation import _, interface_language
from examsmith.web.desk.authoring.editor import check_job
from examsmith.web.desk.authoring.exam_file import (
    ExamFile,
    as_list,
    changed_field,
    field_text,
    field_value,
    with_decimal_points,
)
from examsmith.web.desk.authoring.library import library_page
from examsmith.web.desk.authoring.previews import preview_of
from examsmith.web.desk.authoring.yaml_edits import plain, read_plain, with_items, with_value
from examsmith.web.desk.frame import course, exam_pages, go, page, pdf_response, previous_page, tell
from examsmith.workflows.preview import preview as write_preview

pages = exam_pages("questions")

_OPTION_COUNTS = (3, 4, 5, 6)


@dataclass(frozen=True)
class Source:
    """A problem that a question names. `file` is its name in the course, or empty if it is shipped or missing."""

    title: str
    file: str = ""
    root: Entry | None = None
    reference: str = ""


@dataclass(frozen=True)
class Range:
    """A given: what the problem says of it, and what this exam puts in its place."""

    name: str
    label: str
    usual: str
    own: str


@pages.get("/")
def index() -> str:
    file = ExamFile()
    loaded: Exam | None = None
    with suppress(InputError):  # the preview shows the fault
        loaded = read_exam(file.bundle(), file.path.name)
    rows = [
        {
            "sources": sources_of(file, question),
            "points": field_text(question.get("points", "")),
            "usual": loaded.questions[n].points if loaded else None,
            "bonus": _is_bonus(question),
            "ranges": len(question.get("given") or ()),
        }
        for n, question in enumerate(file.questions)
    ]
    draw = request.args.get("draw", 0, int)
    preview = preview_of(file.bundle(), file.path.name, seed=str(draw or "")) if rows else None
    return page("questions.html", file=file, rows=rows, loaded=loaded, preview=preview, draw=draw)


@pages.get("/sample.pdf")
def sample() -> Response:
    """Return one paper and its key as they will be printed."""
    with TemporaryDirectory() as folder:
        path = write_preview(
            ExamFile().path, Path(folder, "sample.pdf"), seed=str(request.args.get("draw", 0, int) or "")
        )
        return pdf_response(path.read_bytes())


@pages.post("/")
def save() -> Response:
    """Save the points, and do what the pressed button says: up:N, down:N or remove:N."""
    file = ExamFile()
    file.require_unchanged(request.form["stamp"])
    text = file.text
    for n, question in enumerate(file.questions):
        if (points := changed_field(f"points-{n}", field_text(question.get("points", "")))) is not None:
            text = _with_key(file, text, n, "points", with_decimal_points(points) or None)
        if f"points-{n}" in request.form and (f"bonus-{n}" in request.form) != _is_bonus(question):
            text = _with_key(file, text, n, "bonus", None if _is_bonus(question) else "true")
    order = list(range(len(file.questions)))
    action, _colon, position = request.form.get("action", "").partition(":")
    if position in map(str, order):
        n = order.pop(int(position))
        if action != "remove":
            order.insert(max(0, n - 1) if action == "up" else n + 1, n)
        text = with_items(text, "questions", order)
    file.change(text)
    if action == "check":
        return check_job(file.path)
    tell(_("Saved."))
    return go("questions.index")


@pages.get("/library")
def library() -> str:
    file = ExamFile()
    used = {
        source.file or reference
        for q in file.questions
        for reference, source in zip(_references(q), sources_of(file, q), strict=True)
    }
    return library_page(file=file, used=used, pool=request.args.get("pool", type=int))


@pages.post("/add")
def add() -> Response:
    """Add a problem as a new question, or to the pool of the question `pool`."""
    file = ExamFile()
    file.require_unchanged(request.form["stamp"])
    reference = _reference(file)
    pool = request.form.get("pool", type=int)
    if pool is None:
        file.change(with_items(file.text, "questions", [*range(len(file.questions)), {"problem": reference}]))
        tell(_("Added as question {number}.", number=len(file.questions) + 1))
        return redirect(previous_page(), 303)
    question = _question(file, pool)
    text = _with_pool(file, pool, [*_references(question), reference])
    if "points" not in question:  # the problems of a pool must be worth the same
        points = read_exam(file.bundle(), file.path.name).questions[pool - 1].points
        text = _with_key(file, text, pool - 1, "points", f"{points:g}")
    file.change(text)
    tell(_("Saved."))
    return go("questions.question", number=pool)


@pages.get("/questions/<int:number>")
def question(number: int) -> str:
    file = ExamFile()
    written = _question(file, number)
    return page(
        "question.html",
        file=file,
        position=number,
        sources=sources_of(file, written),
        ranges=_ranges(file, written),
        multiple_choice=_multiple_choice(written),
        multiple_choice_options=_multiple_choice_options(written).items(),
    )


@pages.post("/questions/<int:number>")
def save_question(number: int) -> Response:
    file = ExamFile()
    file.require_unchanged(request.form["stamp"])
    written = _question(file, number)
    if (leaving := request.form.get("leave", type=int)) is not None:
        file.change(_with_pool(file, number, [each for n, each in enumerate(_references(written)) if n != leaving]))
    else:
        text = file.text
        for each in _ranges(file, written):
            if (typed := changed_field(f"given-{each.name}", each.own)) is not None:
                text = with_value(
                    _as_mapping(file, text, number - 1),
                    ("questions", number - 1, "given", each.name),
                    field_value(typed),
                )
        if (chosen := changed_field("multiple_choice", _multiple_choice(written))) is not None:
            text = _with_key(file, text, number - 1, "multiple_choice", field_value(chosen))
        file.change(text)
    tell(_("Saved."))
    return go("questions.index")


def with_reference_replaced(file: ExamFile, old: str, new: str) -> str:
    """Return the file's text with another problem wherever a question names the old one."""
    text = file.text
    for n, question in enumerate(file.questions):
        if old in _references(question):
            references = [new if each == old else each for each in _references(question)]
            key = "pick" if question.get("pick") else "problem"
            text = _with_key(file, text, n, key, references if key == "pick" else new)
    return text


def _question(file: ExamFile, number: int) -> dict[str, Any]:
    return file.questions[number - 1] if 1 <= number <= len(file.questions) else abort(404)


def _references(question: dict[str, Any]) -> list[str]:
    return [field_text(each) for each in as_list(question.get("pick") or question.get("problem"))]


def _is_bonus(question: dict[str, Any]) -> bool:
    with suppress(InputError):
        return Entry(field_text(question.get("bonus", "")), Place()).flag()
    return False


def _multiple_choice(question: dict[str, Any]) -> str:
    return field_text(question.get("multiple_choice", ""))


def _multiple_choice_options(question: dict[str, Any]) -> dict[str, str]:
    """Return the label of each setting. One that names steps is offered as it is written."""
    options = {"": _("As in the problem"), "false": _("No")}
    options |= {str(count): _("With {count} options", count=count) for count in _OPTION_COUNTS}
    written = _multiple_choice(question)
    options.setdefault(written, _("Yes") if written == "true" else written)
    return options


def _reference(file: ExamFile) -> str:
    """Return how the exam file is to name the problem that the form asks for."""
    if "own" in request.form:
        return file.reference_to(course().inside(request.form["own"]))
    id = request.form["shipped"]
    if id not in shipped_problems():
        abort(404)
    # A file of the same name beside the exam would be taken in its place.
    return id if find_problem(file.bundle(), file.path.name, id).startswith(SHIPPED) else SHIPPED + id


def sources_of(file: ExamFile, question: dict[str, Any]) -> list[Source]:
    sources = []
    bundle = file.bundle()
    for reference in _references(question):
        source = Source(reference)
        with suppress(InputError):
            name = find_problem(bundle, file.path.name, reference)
            own = "" if name.startswith(SHIPPED) else course().name_of(course().inside(file.path.parent / name))
            source = Source(reference, own)
            root = bundle.yaml(name)
            source = Source(
                read_text(root.mapping().get("title"))(interface_language()) or reference, own, root, reference
            )
        sources.append(source)
    return sources


def _ranges(file: ExamFile, question: dict[str, Any]) -> list[Range]:
    own = question["given"] if isinstance(question.get("given"), dict) else {}
    found: dict[str, Range] = {}
    for source in sources_of(file, question):
        givens = source.root.mapping().get("given") if source.root else None
        for name, entry in givens.mapping().items() if givens else ():
            usual = plain(entry)
            label = ""
            if isinstance(usual, dict):
                label = read_text(entry.mapping().get("label"))(interface_language())
                usual = _usual_values(usual)
            found.setdefault(name, Range(name, label, field_text(usual), field_text(own.get(name, ""))))
    return [*found.values(), *(Range(name, "", "", field_text(own[name])) for name in own if name not in found)]


def _usual_values(given: dict[str, Any]) -> Any:
    if "from" in given:
        return f"{given['from']} … {given.get('to', '')}"
    if "words" in given:
        return list(given["words"])
    return given.get("value") or given.get("rows") or given.get("formula") or given.get("table", "")


def _as_mapping(file: ExamFile, text: str, n: int) -> str:
    """Return the text with question n as a mapping in a list, so that keys can be added to it."""
    written = read_plain(text)["questions"]
    if not isinstance(written, list):
        text = with_items(text, "questions", [0])
    if isinstance(as_list(written)[n], dict):
        return text
    return with_value(text, ("questions", n), file.questions[n])


def _with_key(file: ExamFile, text: str, n: int, key: str, value: Any) -> str:
    return with_value(_as_mapping(file, text, n), ("questions", n, key), value)


def _with_pool(file: ExamFile, number: int, references: list[str]) -> str:
    if not references:
        abort(400)
    key, other = ("pick", "problem") if len(references) > 1 else ("problem", "pick")
    text = _with_key(file, file.text, number - 1, key, references if len(references) > 1 else references[0])
    return _with_key(file, text, number - 1, other, None)
