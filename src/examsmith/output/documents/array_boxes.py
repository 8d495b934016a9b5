"""Gives a vector, a matrix or a list of loads room on paper, where a box holds only about two handwritten numbers."""

from dataclasses import replace

from examsmith.generator.paper import PaperQuestion
from examsmith.output.document import AnswerBox, Block, Together
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.steps import StepKind
from examsmith.solver.arrays import Array

_ROW_MM = 9
_MARGIN_MM = 3
_ROWS_OF_LOADS = 2  # whatever their number, which is part of the answer
_FRAMED = (StepKind.ARRAY, StepKind.FREE_BODY)


def with_room(block: Block, question: PaperQuestion) -> Block:
    """Return a block of a question with `framed` applied to its boxes."""
    if isinstance(block, Together) and any(slot.step.kind in _FRAMED for slot in question.answers):
        return Together(tuple(with_room(part, question) for part in block.blocks))
    return framed(block, question) if isinstance(block, AnswerBox) else block


def framed(box: AnswerBox, question: PaperQuestion) -> AnswerBox:
    """Return the box of a vector or a matrix as a frame across the page, a line high for each row."""
    step = next((slot.step for slot in question.answers if slot.name == box.name), None)
    if step and step.kind is StepKind.FREE_BODY:
        return replace(box, space_mm=_MARGIN_MM + _ROW_MM * _ROWS_OF_LOADS)
    key = question.variant.values.get(step.name) if step else None
    if not (isinstance(key, Array) and key.shape and box.symbol):
        return box
    is_sentence = plain_line(box.label).rstrip().endswith((".", "?", "!"))
    symbol = () if is_sentence or box.symbol in box.label else ("\u2002", box.symbol)
    label = (*box.label, *symbol, f" ({box.unit})" if box.unit else "")
    return replace(box, label=label, unit="", space_mm=_MARGIN_MM + _ROW_MM * len(key.rows))
