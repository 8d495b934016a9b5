"""What every document of a student starts with, and says on every page."""

from examsmith.generator.exam import Exam
from examsmith.generator.groups import group_of
from examsmith.generator.paper import Paper
from examsmith.language import format_number
from examsmith.output.document import Block, Document, Masthead
from examsmith.output.documents.pictures import image_figure
from examsmith.translation import Phrase

NAME = Phrase("Name")
STUDENT_NUMBER = Phrase("Student number")
_DATE = Phrase("Date")
_DURATION = Phrase("Duration")
_MINUTES = Phrase("{minutes} minutes")
_VARIANT = Phrase("Variant")
_GROUP = Phrase("Group", context="of an exam")
_POINTS = Phrase("Total points")


def student_document(
    exam: Exam, paper: Paper, blocks: tuple[Block, ...], kind: str = "", *, total: str = ""
) -> Document:
    """Return the blocks under a masthead that names the student. `kind`, such as "Worked key", follows the title.

    `total` is printed in place of the exam's points.
    """
    language, student = exam.language, paper.student
    minutes = format_number(exam.duration_minutes * student.time_factor, language, 6) if exam.duration_minutes else ""
    facts = (
        (NAME, student.name or (" " if student.id else "")),
        (STUDENT_NUMBER, student.id),
        (_VARIANT, paper.code),
        (_DATE, exam.date),
        (_DURATION, minutes and _MINUTES(language, minutes=minutes)),
        (_POINTS, total or format_number(round(exam.points, 2), language, 9)),
    )
    title = f"{exam.title} – {kind}" if kind else exam.title
    masthead = Masthead(
        title,
        tuple(line for text in (exam.institution, exam.course) for line in text.splitlines()),
        tuple((label(language), fact) for label, fact in facts if fact),
        image_figure(exam.logo, language, exam.institution) if exam.logo else None,
        (_GROUP(language), group) if (group := group_of(paper)) else None,
    )
    owner = " · ".join(part for part in (student.name, student.id) if part)
    return Document(
        title, language, (masthead, *blocks), owner, paper.code, "letter" if exam.paper_size == "letter" else "A4"
    )
