"""The page on which a step's rubric items and reusable comments are changed."""

import secrets
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from flask import redirect, request, url_for
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.store.marking.rubrics import MOST_ITEMS, Move, Rubric, RubricItem, Rubrics, chosen_in, with_points
from examsmith.store.stamps import stamp
from examsmith.translation import _, ngettext
from examsmith.web.desk.frame import confirm, exam, exam_pages, own_address, page, points_text, tell
from examsmith.web.desk.marking.screen import entry_at
from examsmith.web.desk.marking.views import step_title

pages = exam_pages("rubric")


@pages.get("/rubric/<at>")
def edit(at: str) -> str:
    entry = entry_at(at)
    rubric = Rubrics(exam().book).of(entry.step)
    given = (chosen_in(own.get(entry.step))[0] for own in exam().book.hand_marks().values())
    return page(
        "marking_rubric.html",
        title=step_title(entry.step),
        out_of=entry.automatic.out_of,
        rubric=rubric,
        rows=[*rubric.items, *[None] * (MOST_ITEMS - len(rubric.items))],
        uses=Counter(id for ids in given for id in ids),
        seen=stamp(repr(rubric)),
        then=_then(at),
    )


@pages.post("/rubric/<at>")
def save(at: str) -> Response:
    entry = entry_at(at)
    rubrics = Rubrics(exam().book)
    earlier = rubrics.of(entry.step)
    if request.form.get("seen") != stamp(repr(earlier)):
        raise InputError(_("The rubric was changed in another window. Check it, and save again."))
    lines = (line.strip() for line in request.form.get("comments", "").splitlines())
    rubric = Rubric(_typed_items(earlier, entry.automatic.out_of), tuple(dict.fromkeys(filter(None, lines))))
    if moves := rubrics.moves(entry.step, rubric):
        confirm(_("Change the marks that have these items?"), _consequences(moves), _("Change them all"))
    if rubric != earlier:
        rubrics.change(entry.step, rubric, origin=f"rubric {at}")
        tell(_("Saved."))
    return redirect(_then(at), 303)


def _typed_items(earlier: Rubric, out_of: float) -> tuple[RubricItem, ...]:
    items = []
    for row in range(MOST_ITEMS):
        text = request.form.get(f"text-{row}", "").strip()
        points = request.form.get(f"points-{row}", "").strip()
        if bool(text) != bool(points):
            raise InputError(_("Item {number} needs both its text and its points.", number=row + 1))
        if text:
            item = earlier.items[row] if row < len(earlier.items) else RubricItem(secrets.token_hex(4), "", 0.0)
            items.append(with_points(replace(item, text=text), points, out_of))
    return tuple(items)


def _consequences(moves: Sequence[Move]) -> list[str]:
    counts = Counter(
        (points_text(move.before), None if move.after is None else points_text(move.after)) for move in moves
    )
    lines = []
    for (before, after), count in counts.items():
        if after is None:
            line = ngettext(
                "{count} mark of {before} points is removed, and its answer must be marked again.",
                "{count} marks of {before} points are removed, and their answers must be marked again.",
                count,
                before=before,
            )
        elif after == before:
            line = ngettext(
                "{count} mark stays at {before} points, with the changed item in its feedback.",
                "{count} marks stay at {before} points, with the changed item in their feedback.",
                count,
                before=before,
            )
        else:
            line = ngettext(
                "{count} mark goes from {before} to {after} points.",
                "{count} marks go from {before} to {after} points.",
                count,
                before=before,
                after=after,
            )
        lines.append(line)
    return lines


def _then(at: str) -> str:
    return own_address(request.args.get("then") or url_for("marking.show", kind="step", at=at))
