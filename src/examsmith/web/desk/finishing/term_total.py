"""The term's total over several exams."""

import re

from flask import Blueprint, request

from examsmith.errors import InputError
from examsmith.translation import _
from examsmith.web.desk.course import EXPORTS, CourseExam
from examsmith.web.desk.finishing.results import brought_up_to_date, chosen_class_list, gradebook_options, students_in
from examsmith.web.desk.frame import course, desk, page, tell
from examsmith.workflows import export
from examsmith.workflows.total import Totalled, total

pages = Blueprint("term_total", __name__)


@pages.get("/total")
def index() -> str:
    return _page(None)


@pages.post("/total")
def work_out() -> str:
    """Write the table, and fill it into a class list if one is chosen."""
    exams = _issued_exams()
    roles = {key: request.form.get(f"role-{key}", "") for key in exams}
    counted = [key for key, role in roles.items() if role in ("counts", "droppable")]
    make_ups = {key: role.removeprefix("for:") for key, role in roles.items() if role.startswith("for:")}
    if not counted or not set(make_ups.values()) <= set(counted):
        raise InputError(_("At least one exam must count, and a make-up must replace one that does."))
    notices: list[str] = []
    for key in (*counted, *make_ups):
        course().require_no_links_out(exams[key].issued.path)
        notices += brought_up_to_date(exams[key].issued)
    folders = {key: str(each.issued.path) for key, each in exams.items()}
    weights = [request.form.get(f"weight-{key}", "").strip() for key in counted]
    drop = _number(request.form.get("drop_lowest", "").strip() or "0")
    if not drop.is_integer():
        raise InputError(_("'{text}' is not a whole number.", text=request.form["drop_lowest"]))
    totalled = total(
        *(folders[key] for key in counted),
        output=course().new_file(EXPORTS, _("Term total"), ".xlsx"),
        weights=[_number(weight) for weight in weights] if any(weights) else None,
        drop_lowest=int(drop),
        among=[folders[key] for key in counted if roles[key] == "droppable"],
        make_ups={folders[key]: folders[replaced] for key, replaced in make_ups.items()},
        letters=request.form.get("letter_scale", "").strip() or None,
    )
    tell(_("The term's total is worked out."), (*notices, *totalled.notices), download=course().name_of(totalled.path))
    if request.form.get("list") or request.files.get("file"):
        original = chosen_class_list()
        path = course().new_file(EXPORTS, f"{original.stem} {_('Term total')}", original.suffix)
        filled = export.gradebook(totalled.path, path, into=original, **gradebook_options())
        tell(students_in(filled), filled.notices, download=course().name_of(path))
    desk().refused_form = request.form.to_dict()  # the form stays filled in, for another try
    return _page(
        totalled, {id: paper.student.name for key in counted for id, paper in exams[key].issued.record.by_id.items()}
    )


def _issued_exams() -> dict[str, CourseExam]:
    return {each.key: each for each in course().exams() if each.issued.is_issued}


def _number(text: str) -> float:
    if not re.fullmatch(r"\d{1,6}([.,]\d{1,2})?", bare := text.strip("% ")):
        raise InputError(_("'{text}' is not a number. Give a weight to every exam that counts, or to none.", text=text))
    return float(bare.replace(",", "."))


def _page(totalled: Totalled | None, names: dict[str, str] | None = None) -> str:
    lists = course().class_lists()
    return page("total.html", exams=_issued_exams(), totalled=totalled, names=names, lists=lists)
