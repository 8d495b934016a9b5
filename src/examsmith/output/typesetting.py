"""Checks, before a long run, that the PDF engine exists and can typeset an exam."""

from examsmith.errors import InputError, Place
from examsmith.generator.paper import Paper, PaperQuestion, Record
from examsmith.output.clicks import unfair_clicks
from examsmith.output.documents.key import key_document
from examsmith.output.documents.paper import paper_document
from examsmith.output.render.fonts import can_print
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.output.render.pdf_file import PdfFile
from examsmith.problem_templates.pictures.figure import picture_warnings
from examsmith.translation import _


def known_engine(name: str) -> str:
    """Return the name of a PDF engine, or raise InputError if there is none such."""
    if name not in list(Engine):
        raise InputError(_("unknown engine '{name}'", name=name), _("Use one of: {names}.", names=", ".join(Engine)))
    return name


def printing_notices(record: Record, engine: str | None) -> list[str]:
    """Return warnings of what will not print as the instructor expects. Without an engine, nothing is typeset."""
    problems = dict.fromkeys(problem for question in record.exam.questions for problem in question.problems)
    figures = [problem.figure for problem in problems]
    figures += (step.figure for problem in problems for step in problem.steps.values())
    notices = picture_warnings(figures)
    if any(step.sketch for problem in problems for step in problem.asked):
        notices += unfair_clicks(question.variant for paper in record.papers for question in paper.questions)
    return [*notices, *_font_notices(record), *_length_notices(record, engine)] if engine else notices


def _length_notices(record: Record, engine: str) -> list[str]:
    """Return a warning if the first paper of a compact exam is longer than one sheet."""
    if not record.exam.compact:
        return []
    pdf = render_pdf(paper_document(record.exam, record.papers[0]), Engine(engine), record.exam.stylesheet)
    pages = len(PdfFile.read(pdf).pages)
    warning = _("Even with `layout: compact`, a paper has {pages} pages, which is more than one sheet.", pages=pages)
    return [warning] if pages > 2 else []


def _font_notices(record: Record) -> list[str]:
    """Return a warning if no font on this computer can print a student's name."""
    students = [paper.student.id for paper in record.papers if not can_print(paper.student.name + paper.student.id)]
    if not students:
        return []
    warning = _(
        "No font on this computer has the letters of the name of: {students}. They print as boxes. "
        "Install a font for that script, such as one of the Noto fonts, or write the name in Latin letters.",
        students=", ".join(students[:10]) + ", …" * (len(students) > 10),
    )
    return [warning]


def try_documents(record: Record, engine: str | None) -> None:
    """Typeset each problem once, so that a fault in its text or figure shows before anything is written."""
    first: dict[tuple[int, str], PaperQuestion] = {}
    for paper in record.papers:
        for question in paper.questions:
            first.setdefault((question.index, question.variant.problem.id), question)
    sample = Paper(record.papers[0].student, record.papers[0].code, tuple(first.values()))
    try:
        for document in (paper_document(record.exam, sample), key_document(record.exam, sample)):
            if engine:
                render_pdf(document, Engine(engine), record.exam.stylesheet)
    except InputError as error:
        raise error.at(Place(record.exam.file)) from None
