"""A student's exam paper."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, Paper, PaperQuestion
from examsmith.grading.kinds.number import IN_PLACE_OF_UNIT
from examsmith.language import format_number
from examsmith.output.document import (
    AnswerBox,
    AnswerGrid,
    Block,
    Document,
    Figure,
    Heading,
    LineBreak,
    PageBreak,
    Panel,
    PaperIdentity,
    Paragraph,
    Styled,
    Together,
)
from examsmith.output.documents.array_boxes import framed, with_room
from examsmith.output.documents.front import student_document
from examsmith.output.documents.questions import answer_box, question_blocks
from examsmith.output.documents.tables import table_block, tables_of
from examsmith.output.markup import parse_markdown
from examsmith.output.render.images import size_mm
from examsmith.translation import Phrase

_COMPACT_FIGURES = 0.8  # their lettering is then 7 pt
_TABLES = Phrase("Tables")
_OWN_NUMBERS = Phrase("The numbers on this paper are yours alone.")
_GROUP_NUMBERS = Phrase("Each group has numbers of its own.")
_ONE_VALUE = Phrase(
    "Give one value for each answer, with at least three significant digits and no grouping marks (1250.5)."
)
_ONE_PRECISE_VALUE = Phrase(
    "Give one value for each answer, with as many digits as its tolerance needs, which may be more than three"
    " significant digits. Use no grouping marks (1250.5)."
)
_UNROUNDED = Phrase("Do not round intermediate results.")
_BARE_NUMBERS = Phrase("A number without a unit is read in the unit beside its box.")
_UNITS_REQUIRED = Phrase("Write the unit with each answer: a missing unit costs {share}% of its points.")
_CONVERSIONS = Phrase("Where a table or a constant is in SI units, 1 kgf = 9.81 N and 1 MPa = 10.2 kgf/cm².")
_FOLLOW_THROUGH = Phrase("If an answer is wrong, later answers that follow correctly from it still earn points.")
_ANSWER_SHEET = Phrase("Answer sheet")
_USE_THE_SHEET = Phrase("Write your answers on the answer sheet at the end of this paper.")
_INSIDE_THE_BOX = Phrase("Write inside the boxes. To change an answer, cross it out and write the new one beside it.")


def paper_document(exam: Exam, paper: Paper, *, on_screen: bool = False) -> Document:
    """Return a student's paper. `on_screen` leaves out what only print needs: page codes and the answer sheet."""
    language = exam.language
    questions = [
        block if on_screen else with_room(block, question)
        for question in paper.questions
        for block in question_blocks(question, language)
    ]
    is_compact = exam.compact and not on_screen
    tables = (_tables if is_compact else table_blocks)(paper.questions, language)
    if is_compact:
        questions = [_smaller(part) for block in questions for part in _parts(block)]
    if exam.answer_sheet and not on_screen:
        pointer = Paragraph((Styled((_USE_THE_SHEET(language),)),))
        blocks = (pointer, *map(_without_boxes, questions), *tables, *_answer_sheet(paper, language))
    else:
        blocks = (*questions, *tables)
    document = replace(student_document(exam, paper, (instructions(exam), *blocks)), compact=is_compact)
    return replace(document, identity=paper_identity(exam, paper)) if exam.page_codes and not on_screen else document


def paper_identity(exam: Exam, paper: Paper) -> PaperIdentity:
    """Return what the page codes name. A corrected title or key leaves it as it is."""
    return PaperIdentity(" ".join(question.key for question in exam.questions), paper.code, paper.student.id)


def _parts(block: Block) -> tuple[Block, ...]:
    """Return the parts of a question, so that a page may break between them."""
    return block.blocks if isinstance(block, Together) else (block,)


def _smaller(block: Block) -> Block:
    if isinstance(block, Together):
        return Together(tuple(map(_smaller, block.blocks)))
    if isinstance(block, Figure):
        return replace(block, width_mm=size_mm(block)[0] * _COMPACT_FIGURES)
    return block


def _without_boxes(block: Block) -> Block:
    """Return the block with each answer box replaced by what it asks."""
    if isinstance(block, Together):
        return Together(tuple(map(_without_boxes, block.blocks)))
    if not isinstance(block, AnswerBox):
        return block
    note = " · ".join(part for part in (block.unit, block.note) if part)
    # The note belongs to the label's first line, and not to the last of the items to be ordered.
    end = next((index for index, part in enumerate(block.label) if isinstance(part, LineBreak)), len(block.label))
    content = [Styled((block.name,)), "\u2002", *block.label[:end], f" ({note})", *block.label[end:]]
    for typed, says in block.options:
        if says:
            content += (LineBreak(), "\u2003\u2003", Styled((typed,)), "\u2002", *says)
    return Paragraph(tuple(content))


def _answer_sheet(paper: Paper, language: str) -> list[Block]:
    blocks: list[Block] = [
        PageBreak(),
        Heading((_ANSWER_SHEET(language),)),
        Paragraph((_INSIDE_THE_BOX(language),), small=True),
    ]
    for question in paper.questions:
        boxes = (_sheet_box(slot, question, language) for slot in question.answers)
        for are_frames, run in groupby(boxes, key=lambda box: bool(box.space_mm)):
            neighbours = tuple(run)
            blocks += neighbours if are_frames else [AnswerGrid(tuple(map(_unlabelled, neighbours)))]
    return blocks


def _sheet_box(slot: AnswerSlot, question: PaperQuestion, language: str) -> AnswerBox:
    """Return an answer's box. Only a frame keeps its note on the sheet, so a cell asks for its unit beside it."""
    box = framed(answer_box(slot, language), question)
    return replace(box, unit=IN_PLACE_OF_UNIT(language)) if slot.step.require_units and not box.space_mm else box


def _unlabelled(box: AnswerBox) -> AnswerBox:
    return replace(box, label=(), note="", options=tuple((typed, ()) for typed, _says in box.options))


def instructions(exam: Exam) -> Panel:
    """Return the instructor's own instructions, then how answers are read and marked."""
    language = exam.language
    problems = [problem for question in exam.questions for problem in question.problems]
    sentences = [
        *([] if exam.versions == 1 else [(_GROUP_NUMBERS if exam.versions else _OWN_NUMBERS)(language)]),
        (_ONE_PRECISE_VALUE if any(each.may_need_more_digits for each in problems) else _ONE_VALUE)(language),
        *([_UNROUNDED(language)] if any(each.calculator for each in problems) else []),
        marking_rules(exam),
    ]
    return Panel((*parse_markdown(exam.instructions), Paragraph((" ".join(sentences),), small=True)))


def marking_rules(exam: Exam) -> str:
    """Return what every paper says of units and follow-through."""
    language, marking = exam.language, exam.marking
    penalty = format_number(100 * marking.missing_unit_penalty, language)
    sentences = [
        _UNITS_REQUIRED(language, share=penalty) if marking.require_units else _BARE_NUMBERS(language),
        *([_CONVERSIONS(language)] if exam.technical_units else []),
        *([_FOLLOW_THROUGH(language)] if marking.follow_through else []),
    ]
    return " ".join(sentences)


def _tables(questions: Iterable[PaperQuestion], language: str) -> tuple[Block, ...]:
    """Return the tables that these questions print, each once."""
    tables = tables_of(question.variant.problem for question in questions)
    return tuple(table_block(table, language, pictures) for table, pictures in tables.items())


def table_blocks(questions: Iterable[PaperQuestion], language: str) -> tuple[Block, ...]:
    """Return the tables under their heading, on a new page."""
    tables = _tables(questions, language)
    if not tables:
        return ()
    # On pages of their own, the tables are typeset once for a whole class.
    return (
        PageBreak(),
        Together((Heading((_TABLES(language),)), tables[0])),
        *(Together((table,)) for table in tables[1:]),
    )
