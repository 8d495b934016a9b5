"""A question's answers as the address holds them, and the fields in which they are typed."""

from flask import get_template_attribute, request
from markupsafe import Markup

from examsmith.generator.exam import Marking
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.grading.marks import mark_questions
from examsmith.grading.outcomes import Mark
from examsmith.output.document import AnswerBox
from examsmith.output.documents.questions import asked_blocks, problem_blocks
from examsmith.output.render.html import HtmlWriter
from examsmith.web.blocks import page_blocks
from examsmith.web.data_file import data_link
from examsmith.web.site import answer_text


def typed_answers(question: PaperQuestion) -> dict[str, str]:
    """Return the answers that are not blank, by name. One that is too long stays so, for the grader to refuse."""
    texts = {slot.name: answer_text(request.args, slot.name) for slot in question.answers}
    return {slot.name: texts[slot.name][: _longest(slot) + 1] for slot in question.answers if texts[slot.name]}


def _longest(slot: AnswerSlot) -> int:
    return kind_of(slot.step).longest(slot.variant)


def marked(question: PaperQuestion, marking: Marking, language: str) -> dict[str, Mark]:
    return {mark.slot.name: mark for mark in mark_questions([question], typed_answers(question), marking, language)}


def question_html(question: PaperQuestion, language: str, macro: str, **values: object) -> Markup:
    """Return the statement and its figure, and each answer box as a macro of parts.html draws it."""
    typed = typed_answers(question)
    slots = {slot.name: slot for slot in question.answers}
    draw = get_template_attribute("practice/parts.html", macro)

    def field(box: AnswerBox, writer: HtmlWriter) -> Markup:
        slot = slots[box.name]
        link = data_link(question, language) if box.name == next(iter(slots)) else Markup()
        return link + Markup(draw(box, writer, slot, typed.get(box.name, ""), _longest(slot), **values))

    boxes = asked_blocks(question, language)
    return page_blocks((*problem_blocks(question.variant, language), *boxes), language, field)
