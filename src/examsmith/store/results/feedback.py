"""The students' feedback PDFs, and the stored form of the marks that a student is shown."""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from typing import Any

from examsmith.generator.exam import Exam
from examsmith.generator.manifest import paper_from_json, paper_to_json
from examsmith.generator.paper import Paper
from examsmith.grading.outcomes import Adjustment, Mark, MarkedPaper, Outcome, Status
from examsmith.output.document import Document
from examsmith.output.documents.feedback import feedback_document
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.store.layout import FEEDBACK
from examsmith.store.pdfs import PdfFolder
from examsmith.store.results.folder import Results
from examsmith.store.scans.folder import Scans

_SHOWN_FIELDS = ("typed", "read_as", "outcome", "points", "out_of", "reason", "diagnosis")


def feedback_pdfs(
    results: Results, exam: Exam, papers: Sequence[MarkedPaper], engine: str, *, wanted: bool
) -> PdfFolder | None:
    """Return the PDFs to keep current, or None if none are wanted and none exist that could go stale."""
    if not (wanted or (results.path / FEEDBACK).exists()):
        return None
    items = _items(results, [marked for marked in papers if marked.status is not Status.ABSENT])
    return PdfFolder(results.path, FEEDBACK, exam, engine, _document, items)


def feedback_pdf_bytes(results: Results, marked: MarkedPaper) -> bytes:
    """Return one student's feedback on these marks, typeset now. Nothing is written, so no lock is needed."""
    exam = results.record.exam
    (item,) = _items(results, [marked]).values()
    return render_pdf(_document(exam, item), Engine(exam.engine), exam.stylesheet)


def _items(results: Results, papers: Sequence[MarkedPaper]) -> dict[str, Any]:
    items = {
        marked.paper.student.id: {"paper": paper_to_json(marked.paper), **marks_to_json(marked)} for marked in papers
    }
    for student, crops in Scans(results.folder, results.record).handwriting().items():
        if student in items:
            items[student]["handwriting"] = {name: b64encode(crop).decode() for name, crop in crops.items()}
    return items


def marks_to_json(marked: MarkedPaper) -> dict[str, Any]:
    """Return all of a paper's marks that its student sees."""
    marks = [{name: getattr(mark, name) for name in _SHOWN_FIELDS} for mark in marked.marks]
    adjustments = [[each.question, each.points, each.reason] for each in marked.adjustments]
    return {"status": marked.status, "marks": marks} | ({"adjustments": adjustments} if adjustments else {})


def marks_from_json(stored: Any, paper: Paper) -> MarkedPaper:
    """Return the paper with the marks that `marks_to_json` stored."""
    marks = (
        Mark(slot, **(mark | {"outcome": Outcome(mark["outcome"])}))
        for slot, mark in zip(paper.answers, stored["marks"], strict=True)
    )
    adjustments = tuple(Adjustment(*each) for each in stored.get("adjustments", ()))
    return MarkedPaper(paper, tuple(marks), Status(stored["status"]), adjustments)


def _document(exam: Exam, stored: Any) -> Document:
    marked = marks_from_json(stored, paper_from_json(stored["paper"], exam))
    handwriting = {name: b64decode(crop) for name, crop in stored.get("handwriting", {}).items()}
    return feedback_document(exam, marked, handwriting=handwriting)
