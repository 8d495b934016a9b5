"""A student's worked key."""

from collections.abc import Sequence

from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.output.document import Block, Document, Inline, Line, Paragraph, Styled
from examsmith.output.documents.front import student_document
from examsmith.output.documents.questions import question_heading
from examsmith.output.documents.solutions import answer_line, solution_blocks, worked_steps
from examsmith.problem_templates.choices.options import TickAll
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Variant
from examsmith.translation import Phrase

_KEY = Phrase("Worked key")


def key_document(exam: Exam, paper: Paper) -> Document:
    solutions = (block for question in paper.questions for block in question_key(question, exam.language))
    blocks = (*short_answers(paper.questions, exam.language), *solutions)
    return student_document(exam, paper, blocks, _KEY(exam.language))


def short_answers(questions: Sequence[PaperQuestion], language: str) -> tuple[Paragraph, ...]:
    """Return a line of results for each question."""
    paragraphs = []
    for question in questions:
        content: list[Inline] = []
        for slot in question.answers:
            content += (
                Styled((slot.name,)),
                "\u00a0\u00a0",
                *_short_answer(slot.variant, slot.step, language),
                " \u2003",
            )
        paragraphs.append(Paragraph(tuple(content[:-1]), small=True))
    return tuple(paragraphs)


def _short_answer(variant: Variant, step: Step, language: str) -> Line:
    if isinstance(step.working, TickAll):  # its options are written out in the solution
        return (kind_of(step).key_text(variant, language),)
    return answer_line(variant, step, language)


def question_key(question: PaperQuestion, language: str) -> tuple[Block, ...]:
    return solution_blocks(question, question_heading(question, language), worked_steps(question, language), language)
