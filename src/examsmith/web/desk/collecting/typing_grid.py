"""The grid in which answers are typed from paper."""

from dataclasses import dataclass

from flask import abort, jsonify, request
from werkzeug import Response

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, Paper
from examsmith.grading.kinds import kind_of
from examsmith.grading.kinds.number import IN_PLACE_OF_UNIT
from examsmith.grading.marks import read_answer
from examsmith.language import fold
from examsmith.store.answers.forms import Source
from examsmith.translation import _
from examsmith.web.desk.frame import exam, exam_pages, page
from examsmith.web.exam.readings import Echo, echo

pages = exam_pages("typing")

ROWS_ON_A_PAGE = 40


@dataclass(frozen=True)
class GridCell:
    """`expected` is the unit or the options. `elsewhere` is the answer from a file, a scan or the online exam."""

    typed: str
    expected: str
    elsewhere: str
    reading: Echo


@pages.get("/type")
def index() -> str:
    record = exam().issued.record
    search = request.args.get("search", "")
    papers = [
        each
        for each in record.active_papers
        if fold(search) in fold(f"{each.student.id} {each.student.name} {each.code}")
    ]
    starts = range(0, len(papers), ROWS_ON_A_PAGE)
    start = max(0, request.args.get("start", 0, int))
    texts = {(each.student_id, each.name, each.source is Source.TYPED): each.text for each in exam().issued.answers()}
    rows = [(paper, _cells(paper, record.exam, texts)) for paper in papers[start : start + ROWS_ON_A_PAGE]]
    return page(
        "typing.html",
        names=[name for name in record.answer_names if any(name in cells for _paper, cells in rows)],
        rows=rows,
        search=search,
        start=start,
        parts={first: min(first + ROWS_ON_A_PAGE, len(papers)) for first in starts},
    )


@pages.post("/type")
def save() -> Response:
    """Save one answer, and say how it was read. An empty field takes back what was typed."""
    record = exam().issued.record
    paper = record.paper_of(request.form["student"])
    slot = next((each for each in paper.answers if each.name == request.form["answer"]), None) or abort(400)
    if request.form["code"] != paper.code:
        raise InputError(_("This paper has been drawn again. Reload the page."))
    text = request.form["text"].strip()
    exam().book.type_answers(paper.student.id, {slot.name: text or None})
    reading = typed_reading(slot, text, record.exam)
    return jsonify(reading=reading.text, attention=reading.needs_attention)


def _cells(paper: Paper, settings: Exam, texts: dict[tuple[str, str, bool], str]) -> dict[str, GridCell]:
    cells = {}
    for slot in (each for each in paper.answers if not each.step.is_manual):
        typed = texts.get((paper.student.id, slot.name, True), "")
        cells[slot.name] = GridCell(
            typed=typed,
            expected=typing_hint(slot, settings.language),
            elsewhere=texts.get((paper.student.id, slot.name, False), ""),
            reading=typed_reading(slot, typed, settings),
        )
    return cells


def typing_hint(slot: AnswerSlot, language: str) -> str:
    """Return the unit or the options of an answer. Commas show that several options may be typed."""
    if slot.step.require_units:
        return IN_PLACE_OF_UNIT(language)
    box = kind_of(slot.step).box(slot.variant, language)
    return (", " if box.several else " / ").join(option for option, _says in box.options) or box.unit


def typed_reading(slot: AnswerSlot, text: str, settings: Exam) -> Echo:
    """Return what the online exam would say, and also how an option was read, since here it is typed."""
    said = echo(slot, text, settings)
    if said.text or not text:
        return said
    reading = read_answer(slot, text, settings.language)
    return Echo(reading.reason, needs_attention=True) if reading.fault else Echo(reading.read_as)
