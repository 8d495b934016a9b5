"""A question as a student sees it: heading, statement, figure and answer boxes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.language import format_points
from examsmith.output.document import AnswerBox, Block, Heading, Line, LineBreak, Paragraph, Styled, Together
from examsmith.output.documents.formulas import name_math
from examsmith.output.documents.pictures import picture_blocks
from examsmith.output.documents.sketches import empty_figure, sharing, sketch_note
from examsmith.output.documents.statements import statement_blocks, text_line, wording_line
from examsmith.output.render.images import size_mm
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Variant
from examsmith.translation import Phrase

_QUESTION = Phrase("Question {number}. ")
_BONUS = Phrase("(bonus)")
_POINT = Phrase("1 point")
_POINTS = Phrase("{points} points")
_AROUND_A_FIGURE_MM = 3.0


@lru_cache(maxsize=256)
def points_text(points: float, language: str) -> str:
    return _POINT(language) if points == 1 else _POINTS(language, points=format_points(points, language))


def question_heading(question: PaperQuestion, language: str) -> Heading:
    title = text_line(question.variant.problem.title, language)
    bonus = (" ", _BONUS(language)) if question.bonus else ()
    return Heading(
        (_QUESTION(language, number=question.number), *title, *bonus), aside=points_text(question.points, language)
    )


def problem_blocks(variant: Variant, language: str) -> tuple[Block, ...]:
    """Return the statement and its figure."""
    problem = variant.problem
    return *statement_blocks(problem.text, variant, language), *picture_blocks(problem.figure, variant, language)


def question_blocks(question: PaperQuestion, language: str) -> tuple[Block, ...]:
    """Return the whole question, kept on one page if it fits on one."""
    posed = Together((question_heading(question, language), *problem_blocks(question.variant, language)))
    return (Together((posed, *asked_blocks(question, language))),)


def asked_blocks(question: PaperQuestion, language: str) -> Iterator[Block]:
    """Yield each answer's box, after the text that leads to it. A `match`'s options and a shared figure come once."""
    listed = set()
    for slot in question.answers:
        box = answer_box(slot, language)
        text = statement_blocks(slot.step.text, slot.variant, language)
        if isinstance(choice := slot.step.working, Choice) and choice.match:
            if choice.match not in listed:
                listed.add(choice.match)
                text += (Paragraph(_lettered_lines(box.options)[1:]),)
            box = replace(box, options=tuple((letter, ()) for letter, _says in box.options))
        if (sketch := slot.step.sketch) and sharing(question, sketch)[0][1] is sketch:
            text += empty_figure(question, sketch, language)
        yield Together((*text, box)) if text else box


def _lettered_lines(options: Iterable[tuple[str, Line]]) -> Line:
    """Return the options, each on a new line after its letter."""
    lines = ((LineBreak(), "\u2003", Styled((f"{letter})",)), "\u2002", *says) for letter, says in options)
    return tuple(part for line in lines for part in line)


def step_label(variant: Variant, step: Step, language: str) -> Line:
    return wording_line(step.label, variant, language) or (name_math(variant.problem, step.name, language),)


def answer_box(slot: AnswerSlot, language: str) -> AnswerBox:
    step = slot.step
    box = kind_of(step).box(slot.variant, language)
    listed = _lettered_lines((letter, wording_line(text, slot.variant, language)) for letter, text in box.listed)
    draw_on = picture_blocks(step.draw_on if step.is_manual else None, slot.variant, language)
    if step.sketch and step.is_array:  # its own form takes the place of an array's
        box = replace(box, note=f"{sketch_note(step.sketch, slot.variant, language)} · {box.note.partition(' · ')[2]}")
    return AnswerBox(
        slot.name,
        step_label(slot.variant, step, language) + listed,
        note=" · ".join(filter(None, (points_text(slot.points, language), box.note))),
        symbol=name_math(slot.variant.problem, step.name, language) if box.has_symbol else None,
        unit=box.unit,
        options=tuple((typed, wording_line(text, slot.variant, language)) for typed, text in box.options),
        space_mm=max(step.space_mm, sum(size_mm(figure)[1] + _AROUND_A_FIGURE_MM for figure in draw_on)),
        draw_on=draw_on,
        several=box.several,
        is_wide=box.is_wide,
    )
