"""What the marking screen shows of an answer: the student's work, and the question with their key."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from flask import url_for
from markupsafe import Markup

from examsmith.errors import InputError
from examsmith.generator.paper import letters
from examsmith.grading.overrides import ExamStep
from examsmith.output.document import Paragraph
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.documents.sketches import with_key_figure
from examsmith.output.documents.solutions import answer_line, givens_paragraph, worked_steps
from examsmith.output.documents.statements import label_for_all, text_line
from examsmith.output.render.html import html_line
from examsmith.problem_templates.readers.asking import cases_of
from examsmith.store.marking.lists import Entry
from examsmith.store.scans.boxes import BoxStatus
from examsmith.translation import Phrase, interface_language
from examsmith.web.blocks import page_blocks
from examsmith.web.desk.frame import course, exam

MOST_PDF_PAGES = 12

_BY_HAND = Phrase("Marked by the instructor.", context="in a key")
_PICTURES = (".png", ".jpg", ".jpeg", ".webp", ".gif")


@dataclass(frozen=True)
class StepTitle:
    """`name` is the step's place in the exam file, which on a shuffled paper may be another."""

    name: str
    problem: Markup
    label: Markup


@dataclass
class Work:
    """`pictures` and `files` are addresses, as is the whole scanned `page`. `is_partial` if a file is not all shown."""

    text: str
    pictures: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    page: str = ""
    is_partial: bool = False
    is_page_missing: bool = False


def step_title(step: ExamStep) -> StepTitle:
    """Return a title that holds for the whole class, with no student's values in it."""
    problem = next(
        each for each in exam().issued.record.exam.questions[step.question].problems if each.id == step.problem
    )
    language = interface_language()
    asked = ([each.name for each in case.asked] for _words, case in cases_of(problem))
    position = next(names.index(step.name) for names in asked if step.name in names)
    label = label_for_all(problem.steps[step.name], language)
    return StepTitle(
        name=f"Q{step.question + 1}{letters(position)}",
        problem=html_line(text_line(problem.title, language)),
        label=html_line(label or (symbol_math(problem.symbol(step.name, language)),)),
    )


def question_view(entry: Entry, entries: dict[str, Entry]) -> dict[str, object]:
    """Return the statement with the student's numbers, the step's worked key, and their answers beside the keys."""
    language = exam().issued.record.exam.language
    question = next(each for each in entry.paper.questions if each.index == entry.step.question)
    variant = question.variant
    paper_stamp = entry.key.rpartition(".")[0]
    marks = [entries[f"{paper_stamp}.{slot.name}"].mark for slot in question.answers]
    steps = worked_steps(question, language, marks)
    slot = entry.mark.slot
    shown = (slot.name, with_key_figure(question, slot.step.sketch).name) if slot.step.sketch else (slot.name,)
    worked = [each for each in steps if each.name in shown]
    if entry.mark.slot.step.is_manual:  # the key says that the instructor marks it, which here needs no saying
        said = Paragraph((_BY_HAND(language),), small=True)
        worked = [replace(each, blocks=tuple(block for block in each.blocks if block != said)) for each in worked]
    answers = [entries[f"{paper_stamp}.{slot.name}"] for slot in question.answers if not slot.step.is_manual]
    return {
        "statement": page_blocks((*problem_blocks(variant, language), *givens_paragraph(variant, language)), language),
        "worked": page_blocks(worked, language),
        "answers": [
            (each, html_line(answer_line(each.mark.slot.variant, each.mark.slot.step, language))) for each in answers
        ],
    }


def work_of(entry: Entry, attachments: list[Path]) -> Work:
    """Return the student's text, photos, PDFs and scanned crop."""
    issued = exam().issued
    work = Work(without_files(entry.automatic.typed, attachments))
    scans = issued.scans()
    boxes = scans.boxes(entry.paper.student.id) if scans.exist else []
    for box in (each for each in boxes if each.answer == entry.mark.slot.name):
        work.is_page_missing = box.status is BoxStatus.MISSING and not (work.text or attachments)
        if box.page and box.crop:
            work.page = _address(box.page.image)
            attachments = list(dict.fromkeys((box.crop, *attachments)))
    for path in attachments:
        work.files.append(_address(path))
        if path.suffix.lower() in _PICTURES:
            work.pictures.append(_address(path))
            continue
        count = _page_count(path)
        work.is_partial |= not 0 < count <= MOST_PDF_PAGES
        name = course().name_of(path)
        work.pictures += (url_for("marking.pdf_picture", name=name, index=n) for n in range(min(count, MOST_PDF_PAGES)))
    return work


def without_files(typed: str, attachments: Iterable[Path]) -> str:
    """Return an answer without the names of its attachments, which a page shows as links or pictures."""
    for path in attachments:
        typed = typed.replace(f"[{path.relative_to(exam().issued.path).as_posix()}]", "").strip()
    return typed


def _page_count(path: Path) -> int:
    from examsmith.scanning.images import pdf_page_count

    try:
        return pdf_page_count(course().inside(path))
    except InputError:
        return 0


def _address(path: Path) -> str:
    return url_for("frame.file", name=course().name_of(path))
