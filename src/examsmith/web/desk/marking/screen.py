"""The marking screen: one step across the class, the doubtful marks of one reason, or the students' queries."""

from collections.abc import Mapping

from flask import abort, jsonify, request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.grading import reasons
from examsmith.grading.overrides import Action
from examsmith.output.documents.feedback import reason_line
from examsmith.output.render.html import html_line
from examsmith.store.marking.lists import Entry, by_reason, by_step
from examsmith.store.marking.rubrics import Rubrics, chosen_in, share_of
from examsmith.store.online.messages import Query
from examsmith.store.stamps import stamp
from examsmith.translation import Phrase, _, interface_language
from examsmith.web.desk.frame import course, exam, exam_pages, go, page, points_text, previous_page, tell
from examsmith.web.desk.marking.views import question_view, step_title, work_of
from examsmith.web.exam.queries import message

pages = exam_pages("marking")

STEP, DOUBT, QUERY = "step", "doubt", "query"

_FOLLOWS = Phrase("Correctly worked from your own earlier answer.")
_NAMES_HIDDEN = "examsmith-names-hidden"
_PDF_PIXELS = 1600


@pages.get("/mark")
def index() -> str:
    entries = exam().marking_lists.entries()
    steps = [(step_title(step), _ordered(each)) for step, each in by_step(entries).items()]
    queries = _queries(entries)
    return page(
        "marking.html",
        by_hand=[pair for pair in steps if pair[1][0].mark.slot.step.is_manual],
        automatic=[pair for pair in steps if not pair[1][0].mark.slot.step.is_manual],
        doubts={reason: _ordered(each) for reason, each in by_reason(entries).items()},
        queries=queries,
        unconfirmed=sum(each.mark.points is None and not each.mark.slot.step.is_manual for each in entries.values()),
        names_hidden=_are_names_hidden(),
    )


@pages.get("/mark/<any(step, doubt, query):kind>/<at>")
def show(kind: str, at: str) -> str:
    """Show one answer. `at` is its key or, among the queries, the query's id."""
    entries = exam().marking_lists.entries()
    listed, query = _list_around(kind, at, entries)
    entry = listed[at][0]
    keys = list(listed)
    position = keys.index(at)
    items, comment = chosen_in(entry.own)
    following = listed[_following(listed, at) or at][0]
    return page(
        "marking_answer.html",
        kind=kind,
        at=at,
        entry=entry,
        query=query,
        title=step_title(entry.step),
        position=position + 1,
        count=len(keys),
        done=sum(not is_open for _entry, is_open in listed.values()),
        before=keys[position - 1],
        after=keys[(position + 1) % len(keys)],
        work=work_of(entry, exam().marking_lists.attachments(entry)),
        next_pictures=work_of(following, exam().marking_lists.attachments(following)).pictures,
        reason=html_line(reason_line(entry.mark)),
        doubt=entry.automatic.review.removesuffix(reasons.MANUAL(interface_language())),
        rubric=Rubrics(exam().book).of(entry.step),
        share_of=share_of,
        items=items,
        points=_typed_points(entry),
        comment=comment,
        seen=_seen(entry),
        names_hidden=_are_names_hidden(),
        **question_view(entry, entries),
    )


@pages.post("/mark/<any(step, doubt, query):kind>/<at>")
def save(kind: str, at: str) -> Response:
    """Put the mark and any reply on the disk, and only then go on to the next answer."""
    listed, query = _list_around(kind, at, exam().marking_lists.entries())
    entry = listed[at][0]
    if request.form.get("seen") != _seen(entry):
        raise InputError(_("This answer or its mark has changed since it was shown. Look at it again."))
    reply = request.form.get("reply", "").strip()
    if query and not reply:
        raise InputError(_("Write a reply first."))
    reply = message(reply) if query else ""
    is_changed = _save_mark(entry, f"{kind} {at}")
    if query and reply != query.reply:
        exam().issued.reply(query, reply)
    if query and is_changed:
        tell(_("Saved."), [_("Students online see this once you release the results again.")])
    if following := _following(listed, at):
        return go("marking.show", kind=kind, at=following)
    tell(_("That was the last one in this list. All marks are saved."))
    return go("marking.index")


def _following(listed: Mapping[str, tuple[Entry, bool]], at: str) -> str | None:
    """Return the key of the answer that Enter leads to: the next open one, or simply the next after a marked one."""
    keys = list(listed)
    later = keys[keys.index(at) + 1 :]
    still_open = [key for key in (*later, *keys) if listed[key][1] and key != at]
    return next(iter(still_open if listed[at][1] else later or still_open), None)


@pages.post("/mark/sum/<at>")
def sum_of_items(at: str) -> Response:
    """Say what the chosen items would earn."""
    entry = entry_at(at)
    chosen = Rubrics(exam().book).of(entry.step).chosen(_chosen_ids())
    return jsonify(points=points_text(share_of(chosen) * entry.automatic.out_of) if chosen else "–")


@pages.post("/mark/undo")
def undo() -> Response:
    origin = Rubrics(exam().book).undo()
    if origin is None:
        raise InputError(_("There is nothing to undo."))
    kind, at = origin.split()
    if kind in (STEP, DOUBT, QUERY):
        tell(_("The last mark is taken back."))
    else:
        tell(_("The last change of the rubric is taken back, with the marks that it changed."))
        kind = STEP
    try:
        _list_around(kind, at, exam().marking_lists.entries())
    except InputError:
        return go("marking.index")
    return go("marking.show", kind=kind, at=at)


@pages.post("/mark/names")
def toggle_names() -> Response:
    response = Response(status=303, headers={"Location": previous_page()})
    response.set_cookie(_NAMES_HIDDEN, "" if _are_names_hidden() else "yes", httponly=True, samesite="Lax")
    return response


@pages.get("/mark/pdf/<int:index>/<path:name>")
def pdf_picture(index: int, name: str) -> Response:
    """Send a page of a student's PDF as a picture. A PDF viewer would take the keyboard."""
    from examsmith.scanning.images import jpeg_bytes, pdf_page

    try:
        return Response(jpeg_bytes(pdf_page(course().inside(name), index, _PDF_PIXELS)), mimetype="image/jpeg")
    except InputError:
        abort(404)


def entry_at(key: str) -> Entry:
    """Return the answer that an address names."""
    entries = exam().marking_lists.entries()
    if key not in entries:
        raise no_longer_listed()
    return entries[key]


def _save_mark(entry: Entry, origin: str) -> bool:
    """Save what the form gives, and tell whether the mark is now another."""
    items = _chosen_ids()
    typed = request.form.get("points", "").strip()
    comment = request.form.get("comment", "").strip()
    points: str | float = typed
    earlier_items, earlier_comment = chosen_in(entry.own)
    is_as_shown = (set(items), typed, comment) == (set(earlier_items), _typed_points(entry), earlier_comment)
    if "follow" in request.form and entry.automatic.withheld:
        points = entry.automatic.withheld
        comment = comment or _FOLLOWS(exam().issued.record.exam.language)
    elif is_as_shown and not entry.is_open:
        return False
    if not items and points == "":
        if comment or entry.automatic.points is None or entry.mark.slot.step.is_manual:
            raise InputError(_("Choose a rubric item, or type the points."))
        points = "ok"
    Rubrics(exam().book).mark(
        entry.paper.student.id, entry.step, items=items, points=points, comment=comment, origin=origin
    )
    return True


def _list_around(kind: str, at: str, entries: dict[str, Entry]) -> tuple[dict[str, tuple[Entry, bool]], Query | None]:
    """Return the list that `at` is in, with whether each of its answers is open, and the query if `at` is one."""
    if kind == QUERY:
        queries = {str(query.id): (query, entry) for query, entry in _queries(entries)}
        if at in queries:
            return {id: (entry, not query.reply) for id, (query, entry) in queries.items()}, queries[at][0]
    elif entry := entries.get(at):
        listed = by_step(entries, entry.step).get(entry.step) if kind == STEP else by_reason(entries).get(entry.reason)
        if at in (found := {each.key: (each, each.is_open) for each in _ordered(listed or [])}):
            return found, None
    raise no_longer_listed()


def _queries(entries: dict[str, Entry]) -> list[tuple[Query, Entry]]:
    queries = sorted(exam().issued.queries(), key=lambda query: query.id)
    if not queries:
        return []
    by_name = {(each.paper.student.id, each.mark.slot.name): each for each in entries.values()}
    return [(query, entry) for query in queries if (entry := by_name.get((query.student_id, query.answer)))]


def _ordered(entries: list[Entry]) -> list[Entry]:
    """Return the entries in the class list's order or, if names are hidden, in one that does not reveal them."""
    return sorted(entries, key=lambda entry: (entry.step, entry.key)) if _are_names_hidden() else entries


def _chosen_ids() -> list[str]:
    return [name.removeprefix("item-") for name in request.form if name.startswith("item-")]


def _typed_points(entry: Entry) -> str:
    """Return the points of a hand mark that is not made of rubric items."""
    if entry.own is None or entry.own.action is Action.SEEN or chosen_in(entry.own)[0]:
        return ""
    return entry.own.override.points if entry.own.action is Action.DROP else points_text(entry.own.points)


def _seen(entry: Entry) -> str:
    return stamp(f"{entry.automatic.typed} {entry.mark.points} {entry.mark.out_of}")


def _are_names_hidden() -> bool:
    return bool(request.cookies.get(_NAMES_HIDDEN))


def no_longer_listed() -> InputError:
    """Return the error for an address whose answer has left its list."""
    return InputError(_("This answer is no longer in the list."), _("Go back to the overview."))
