"""The student's routes. None takes a student's id: the session says whose paper it is."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict
from functools import partial

from flask import (
    Blueprint,
    Response,
    abort,
    get_template_attribute,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from examsmith.grading.outcomes import Status
from examsmith.output.documents.feedback import feedback_document
from examsmith.output.documents.questions import answer_box
from examsmith.output.render.html import html_line
from examsmith.store.online.exports import without_paths
from examsmith.store.online.releases import ReleaseLevel
from examsmith.store.online.sittings import SavedText, SavedWork
from examsmith.translation import Phrase
from examsmith.web.blocks import page_blocks
from examsmith.web.exam import answering, attachments, checking, paper_page, queries, release
from examsmith.web.exam.answering import Edit
from examsmith.web.exam.online_exam import Candidate, typed_id
from examsmith.web.exam.readings import echo
from examsmith.web.exam.schedule import State
from examsmith.web.exam.visitors import admit_student, own_candidate, served_exam, signed_in_candidate, throttled
from examsmith.web.site import Refusal, answer_text, wants_json

pages = Blueprint("student", __name__)

_LATEST_STAMP = 2**53

_WRONG_CODE = Phrase("This student number and access code do not match. Check both on your slip.")
_SUPERSEDED = Phrase("{name} was changed in another window, so “{text}” was not saved. Type it again if you want it.")
_FINAL = Phrase("{name} is final, so “{text}” was not saved.")
_KEPT_LATE = Phrase("The paper is closed. What you sent is kept for your instructor to decide.")


@pages.get("/")
def home() -> str | bytes:
    if (candidate := signed_in_candidate()) is None:
        return render_template("sign_in.html", number_typed="", problem="")
    online = served_exam()
    if candidate.state is State.WRITING:
        return paper_page.paper_page(online, candidate)
    if candidate.state.is_over:
        return _summary_page("receipt.html", candidate)
    notices = paper_page.notices(online, candidate)
    paper_page.prepare_first_page(online, candidate, notices)
    return render_template(
        "start.html",
        candidate=candidate,
        front=paper_page.front(online, candidate),
        times=online.times,
        notices=notices,
    )


@pages.post("/sign-in")
def sign_in() -> ResponseReturnValue:
    online = served_exam()
    number = request.form.get("student", "")[:200]
    code = request.form.get("code", "")
    try:
        admit_student(throttled(f"student {typed_id(number)}", lambda: online.candidate_for(number, code), _WRONG_CODE))
    except Refusal as refusal:
        problem = refusal.text(online.record.exam.language)
        return render_template("sign_in.html", number_typed=number, problem=problem), refusal.status
    return _go_home()


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.clear()
    return _go_home()


@pages.post("/start")
def start() -> ResponseReturnValue:
    candidate = own_candidate()
    if request.form.get("ready"):
        answering.start(served_exam(), candidate.id, request.form.get("paper", ""))
    return _go_home()


@pages.post("/answers")
def answers() -> ResponseReturnValue:
    """Save edits, if there are any. The reply has these answers, and those saved from anywhere `since` then."""
    online = served_exam()
    student = own_candidate().id
    paper, edits, since = _read_edits()
    candidate, saved = answering.save(online, student, paper, edits)
    final = answering.final_answers(online, candidate) if edits else set()
    news = {}
    for slot in candidate.paper.answers:
        answer = saved.get(slot.name, SavedText())
        if slot.name in edits or (answer.stamp and 1000 * answer.saved_at >= since):
            echoed = asdict(echo(slot, answer.text, online.record.exam))
            news[slot.name] = {"text": answer.text, "stamp": answer.stamp, "echo": echoed, "final": slot.name in final}
    return {
        "open": candidate.state is State.WRITING,
        "now": int(1000 * candidate.now),
        "deadline": candidate.deadline and int(1000 * candidate.deadline),
        "due": candidate.due and int(1000 * candidate.due),
        "answers": news,
        "version": paper_page.version(online, online.checks(candidate)),
        "notices": paper_page.notices(online, candidate),
    }


def _read_edits() -> tuple[str, dict[str, Edit], float]:
    try:
        body = request.get_json()
        edits = {name: Edit(edit["text"], edit["stamp"]) for name, edit in body["answers"].items()}
        paper = str(body["paper"])
        since = float(body.get("since", 0))
    except (LookupError, TypeError, AttributeError, ValueError, OverflowError, RecursionError):
        abort(400)
    if not all(type(e.text) is str and type(e.stamp) is int and 0 < e.stamp < _LATEST_STAMP for e in edits.values()):
        abort(400)
    return paper, edits, since


@pages.post("/paper")
def paper_form() -> ResponseReturnValue:
    """Save the paper from a plain form. The page's script sends files and asks for checks this way too."""
    online = served_exam()
    language = online.record.exam.language
    student = own_candidate().id
    paper = request.form.get("paper", "")
    edits = _changed_fields(answering.require_current_paper(online, student, paper))
    candidate, saved = answering.save(online, student, paper, edits)
    refusals = []
    for action in _form_actions(student, paper):
        try:
            action()
        except Refusal as refusal:
            if wants_json():
                raise
            refusals.append(refusal)
    problems = [refusal.text(language) for refusal in refusals]
    candidate = answering.require_current_paper(online, student, paper)
    if candidate.state is not State.WRITING:
        if wants_json():
            return {"error": _KEPT_LATE(language), "late": True}, 403
        return _summary_page("receipt.html", candidate, problems), 403
    if wants_json():
        work = online.work(candidate)
        listing = get_template_attribute("fields.html", "attached")
        return {"attached": {slot.name: listing(work.attached(slot.name)) for slot in candidate.paper.answers}}
    final = answering.final_answers(online, candidate)
    for name, text in _lost(edits, saved).items():
        problems.append((_FINAL if name in final else _SUPERSEDED)(language, name=name, text=text))
    if problems:
        return paper_page.paper_page(online, candidate, problems), refusals[-1].status if refusals else 409
    if "review" in request.form:
        return redirect(url_for(".review"), 303)
    return _go_home(request.form.get("save") or request.form.get("check"))


def _form_actions(student: str, paper: str) -> Iterator[Callable[[], None]]:
    """Yield what the form asks for besides saving texts."""
    online = served_exam()
    if attachment := request.form.get("remove", 0, type=int):
        yield partial(attachments.remove, online, student, paper, attachment)
    stamp = request.form.get("stamp", type=int)
    for name, file in request.files.items(multi=True):
        if file.filename:
            yield partial(attachments.attach, online, student, paper, name.removeprefix("file."), file.read(), stamp)
    if name := request.form.get("check", ""):
        shown = answer_text(request.form, name) if name in request.form else None
        yield partial(checking.check, online, student, paper, name, shown)


def _changed_fields(candidate: Candidate) -> dict[str, Edit]:
    """Return what was changed on that page, as of when it was shown, so that an old tab undoes nothing."""
    edits = {}
    for slot in candidate.paper.answers:
        stamp, _, shown = request.form.get(f"shown.{slot.name}", "").partition(" ")
        text = answering.cleaned(answer_text(request.form, slot.name))
        if (
            slot.name in request.form
            and stamp.isdecimal()
            and len(stamp) < 16
            and shown != paper_page.fingerprint(text)
        ):
            edits[slot.name] = Edit(text, int(stamp))
    return edits


def typed_in_form() -> dict[str, str]:
    """Return the answers or the query in a refused form, which the error page gives back."""
    try:
        form = request.form
    except HTTPException:  # it is too large to read
        return {}
    if request.endpoint == "student.query":
        return {form.get("answer", ""): form.get("text", "")}
    return {name: text for name in form if f"shown.{name}" in form and (text := answer_text(form, name))}


def _lost(edits: Mapping[str, Edit], saved: Mapping[str, SavedText]) -> dict[str, str]:
    texts = {name: answering.cleaned(edit.text) for name, edit in edits.items()}
    return {name: text for name, text in texts.items() if saved.get(name, SavedText()).text != text}


@pages.get("/review")
def review() -> ResponseReturnValue:
    candidate = signed_in_candidate()
    return _summary_page("review.html", candidate) if candidate and candidate.state is State.WRITING else _go_home()


@pages.post("/submit")
def submit() -> ResponseReturnValue:
    answering.submit(served_exam(), own_candidate().id, request.form.get("paper", ""))
    return _go_home()


@pages.get("/attachments/<int:attachment>")
def attachment(attachment: int) -> Response:
    return attachments.download(served_exam(), own_candidate(), attachment)


@pages.get("/late/<int:attachment>")
def late_file(attachment: int) -> Response:
    return attachments.download_late(served_exam(), own_candidate(), attachment)


@pages.get("/results")
def results() -> ResponseReturnValue:
    online = served_exam()
    # In one transaction, so that no paper is reopened between the test and the note.
    with online.store.transaction():
        candidate = signed_in_candidate()
        if candidate is None or (marked := release.released_to(online, candidate)) is None:
            return _go_home()
        is_absent = marked.status is Status.ABSENT
        if not (is_absent or candidate.progress.kept_closed):
            online.store.students.note_results_seen(candidate.id, candidate.paper_stamp, candidate.now)
        with_keys = online.store.releases.level is ReleaseLevel.KEYS and not is_absent
    exam = online.record.exam
    return render_template(
        "results.html",
        candidate=candidate,
        marked=marked,
        feedback=page_blocks(feedback_document(exam, marked).blocks, exam.language) if with_keys else None,
        labels=answer_labels(candidate),
        without_paths=without_paths,
        queries=online.store.queries.of_paper(candidate.paper),
    )


@pages.post("/query")
def query() -> ResponseReturnValue:
    queries.ask(served_exam(), own_candidate(), request.form.get("answer", ""), request.form.get("text", ""))
    return redirect(url_for(".results", _anchor="queries"), 303)


def _go_home(answer: str | None = None) -> ResponseReturnValue:
    return redirect(url_for(".home", _anchor=answer or None), 303)


def _summary_page(template: str, candidate: Candidate, problems: Sequence[str] = ()) -> str:
    online = served_exam()
    return render_template(
        template,
        problems=problems,
        notices=paper_page.notices(online, candidate),
        released=release.released_to(online, candidate) is not None,
        **summary(candidate, online.work(candidate)),
    )


def answer_labels(candidate: Candidate) -> dict[str, Markup]:
    language = served_exam().record.exam.language
    return {slot.name: html_line(answer_box(slot, language).label) for slot in candidate.paper.answers}


def summary(candidate: Candidate, work: SavedWork) -> dict[str, object]:
    """Return what answer_list.html needs."""
    online = served_exam()
    return {
        "candidate": candidate,
        "work": work,
        "late_items": online.store.late_work.of(candidate.sitting),
        "labels": answer_labels(candidate),
        "echoes": {slot.name: echo(slot, work.text(slot.name), online.record.exam) for slot in candidate.paper.answers},
        "receipt": answering.receipt_code(online, candidate, work),
    }
