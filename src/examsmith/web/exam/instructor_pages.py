"""The instructor's routes."""

from collections import Counter

from flask import Blueprint, Response, abort, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from examsmith.errors import InputError
from examsmith.files import csv_bytes
from examsmith.intake.notices import listed
from examsmith.store.layout import ACCESS_CODES, ACCESS_SLIPS, ONLINE_ANSWERS
from examsmith.store.online import exports
from examsmith.store.online.late_work import Decision
from examsmith.store.online.releases import ReleaseLevel
from examsmith.translation import Phrase
from examsmith.web.exam import access_slips, attachments, queries, release, schedule
from examsmith.web.exam.access import is_code
from examsmith.web.exam.online_exam import Candidate
from examsmith.web.exam.student_pages import summary
from examsmith.web.exam.visitors import admit_instructor, is_instructor, require_instructor, served_exam, throttled
from examsmith.web.site import Refusal

pages = Blueprint("instructor", __name__, url_prefix="/instructor")

_WITHOUT_SIGNING_IN = ("instructor.home", "instructor.sign_in")
_MOST_NOTICES, _NOTICE_LENGTH = 4, 400  # they travel in the cookie

_WRONG_SECRET = Phrase("That is not the secret that `examsmith serve` printed.")
_SAVED = Phrase("The change is saved.")
_KEPT_CLOSED = Phrase(
    "These students have seen their results, so their papers stay closed until reopened by name: {which}"
)
_RELEASE_AGAIN = Phrase("Grade again, and apply the release again if there was one.")
_STILL_WRITING = Phrase(
    "Nothing was released: {count} student(s) can still write. Tick the box to release all the same."
)


@pages.before_request
def require_signing_in() -> None:
    if request.endpoint not in _WITHOUT_SIGNING_IN:
        require_instructor()


@pages.errorhandler(InputError)
def show_error(error: InputError) -> ResponseReturnValue:
    return render_template("error.html", text=str(error)), 409


@pages.get("")
def home() -> str:
    if not is_instructor():
        return render_template("instructor_sign_in.html", problem="")
    online = served_exam()
    rows = [(candidate, online.work(candidate)) for candidate in online.candidates()]
    level = online.store.releases.level
    finished = [candidate for candidate, _ in rows if candidate.state.is_over]
    seen = [release.released_to(online, candidate) for candidate in finished]
    return render_template(
        "instructor.html",
        rows=rows,
        counts=Counter(candidate.state.value for candidate, _ in rows),
        times=online.times,
        now=online.clock(),
        address=current_app.config["ADDRESS"],
        folder=online.folder.path,
        replaced=online.with_replaced_papers(),
        level=level,
        with_late_work=online.store.with_waiting_late_work(online.record),
        announcements=online.store.announcements.current(),
        queries=online.store.queries.of_class(online.record),
        can_write=len(rows) - len(finished),
        statuses=Counter(marked.status.value if marked else "none" for marked in seen),
    )


@pages.post("/sign-in")
def sign_in() -> ResponseReturnValue:
    online = served_exam()
    try:
        throttled(
            "instructor", lambda: is_code(request.form.get("secret", ""), online.store.secret) or None, _WRONG_SECRET
        )
    except Refusal as refusal:
        return render_template("instructor_sign_in.html", problem=refusal.text(_language())), refusal.status
    admit_instructor()
    return redirect(url_for(".home"), 303)


@pages.post("/times")
def times() -> ResponseReturnValue:
    online = served_exam()
    texts = {name: request.form[name] for name in ("opens", "closes", "duration", "extra") if name in request.form}
    online.change_times(schedule.read_times(texts, online.zone))
    if closed := [candidate.id for candidate in online.candidates() if candidate.progress.kept_closed]:
        _warn(_KEPT_CLOSED(_language(), which=listed(closed)))
    return _saved(url_for(".home"))


@pages.post("/announce")
def announce() -> ResponseReturnValue:
    online = served_exam()
    if id := request.form.get("remove", 0, type=_row_id):
        online.store.announcements.remove(id, online.clock())
    else:
        online.store.announcements.add(queries.message(request.form.get("text", "")), online.clock())
    return _saved(url_for(".home"))


@pages.post("/reply")
def reply() -> ResponseReturnValue:
    online = served_exam()
    candidate = _chosen_candidate()
    id = request.form.get("query", 0, type=_row_id)
    if all(query.id != id for query in online.store.queries.of_paper(candidate.paper)):
        abort(404)
    online.store.queries.reply(id, queries.message(request.form.get("text", "")), online.clock())
    return _saved(url_for(".student", id=candidate.id))


@pages.post("/late")
def decide_late_work() -> ResponseReturnValue:
    """Accept or refuse one of a student's late items."""
    online = served_exam()
    candidate = _chosen_candidate()
    with online.store.transaction(writes=True):
        for item in online.store.late_work.of(candidate.sitting):
            if item.decision == Decision.ACCEPTED:
                continue
            if str(item.id) in request.form.getlist("accept"):
                online.store.late_work.accept(item, candidate.now)
                _warn(_RELEASE_AGAIN(_language()))
            elif str(item.id) in request.form.getlist("refuse"):
                online.store.late_work.refuse(item)
    return _saved(url_for(".student", id=candidate.id))


@pages.get("/late/<int:attachment>")
def late_file(attachment: int) -> Response:
    return attachments.download_late(served_exam(), _chosen_candidate(), attachment)


@pages.get("/student")
def student() -> str:
    online = served_exam()
    candidate = _chosen_candidate()
    keys_are_out = online.store.releases.level is ReleaseLevel.KEYS
    return render_template(
        "instructor_student.html",
        keys_are_out=keys_are_out,
        queries=online.store.queries.of_paper(candidate.paper),
        checks=online.checks(candidate),
        **summary(candidate, online.work(candidate)),
    )


@pages.post("/extra-time")
def extra_time() -> ResponseReturnValue:
    candidate = _chosen_candidate()
    served_exam().store.students.set_extra_time(candidate.id, schedule.read_minutes(request.form["minutes"]))
    if candidate.progress.kept_closed:
        _warn(_KEPT_CLOSED(_language(), which=candidate.id))
    return _saved(url_for(".student", id=candidate.id))


@pages.post("/reopen")
def reopen() -> ResponseReturnValue:
    candidate = _chosen_candidate()
    minutes = schedule.read_minutes(request.form.get("minutes", ""))
    served_exam().reopen(candidate, minutes)
    return _saved(url_for(".student", id=candidate.id))


@pages.post("/new-code")
def new_code() -> ResponseReturnValue:
    candidate = _chosen_candidate()
    served_exam().store.students.renew_code(candidate.id)
    return _saved(url_for(".student", id=candidate.id))


@pages.get("/attachments/<int:attachment>")
def attachment(attachment: int) -> Response:
    return attachments.download(served_exam(), _chosen_candidate(), attachment)


@pages.get(f"/{ONLINE_ANSWERS}")
def answers_csv() -> Response:
    online = served_exam()
    sheet = exports.answer_sheet(online.store, online.record)
    try:
        exports.write_answers(online.store, online.record, sheet)
    except InputError as error:  # the download is still good
        _warn(str(error))
    return _download(ONLINE_ANSWERS, sheet, "text/csv")


@pages.get("/history.csv")
def history_csv() -> Response:
    """Send every save with its time, those to replaced papers too."""
    online = served_exam()
    rows = [("student_id", "paper", "answer", "text", "saved_at", "taken")]
    for student_id, stamp, answer, text, saved_at, taken in online.store.sittings.all_saves():
        when = schedule.local_time(saved_at, online.zone).isoformat(timespec="milliseconds")
        rows.append((student_id, stamp.partition("-")[0], answer, text, when, "yes" if taken else "no"))
    return _download("history.csv", csv_bytes(rows), "text/csv")


@pages.get(f"/{ACCESS_CODES}")
def codes_csv() -> Response:
    return _download(ACCESS_CODES, access_slips.code_sheet(served_exam().candidates()), "text/csv")


@pages.get(f"/{ACCESS_SLIPS}")
def slips_pdf() -> Response:
    online = served_exam()
    pdf = access_slips.slips_pdf(online.record.exam, online.candidates(), current_app.config["ADDRESS"])
    return _download(ACCESS_SLIPS, pdf, "application/pdf")


@pages.post("/release")
def release_marks() -> ResponseReturnValue:
    online = served_exam()
    if request.form.get("level") not in list(ReleaseLevel):
        abort(400)
    level = ReleaseLevel(request.form["level"])
    can_write = online.count_unfinished()
    if level is not ReleaseLevel.NOTHING and can_write and not request.form.get("anyway"):
        raise Refusal(409, _STILL_WRITING, count=can_write)
    for notice in release.release(online, level)[:_MOST_NOTICES]:
        _warn(notice)
    return _saved(url_for(".home"))


def _chosen_candidate() -> Candidate:
    return served_exam().candidate(request.args.get("id", "")) or abort(404)


def _row_id(text: str) -> int:
    return int(text[:15])


def _language() -> str:
    return served_exam().record.exam.language


def _warn(text: str) -> None:
    flash(text[:_NOTICE_LENGTH], "warning")


def _saved(page: str) -> ResponseReturnValue:
    flash(_SAVED(_language()), "good")
    return redirect(page, 303)


def _download(name: str, data: bytes, media_type: str) -> Response:
    return Response(data, mimetype=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})
