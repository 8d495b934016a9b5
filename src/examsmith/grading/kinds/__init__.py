"""The kinds of answer. Each class says how its answers are read, judged, carried forward and written."""

from functools import lru_cache
from typing import assert_never

from examsmith.grading.kinds.array import ArrayAnswer
from examsmith.grading.kinds.base import AnswerKind
from examsmith.grading.kinds.choice import ChoiceAnswer
from examsmith.grading.kinds.count import CountAnswer
from examsmith.grading.kinds.free_body import FreeBodyAnswer
from examsmith.grading.kinds.function import FunctionAnswer
from examsmith.grading.kinds.in_base import InBaseAnswer
from examsmith.grading.kinds.manual import ManualAnswer
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.kinds.number_choice import NumberChoiceAnswer
from examsmith.grading.kinds.open_answer import OpenArrayAnswer, OpenCountAnswer, OpenNumberAnswer
from examsmith.grading.kinds.order import OrderAnswer
from examsmith.grading.kinds.row import RowAnswer
from examsmith.grading.kinds.short_text import ShortTextAnswer
from examsmith.grading.kinds.size import SizeAnswer
from examsmith.grading.kinds.symbolic import SymbolicAnswer
from examsmith.grading.kinds.tick_all import TickAllAnswer
from examsmith.grading.kinds.true_or_false import TrueOrFalseAnswer
from examsmith.grading.kinds.verdict import VerdictAnswer
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.variant import Variant


@lru_cache(maxsize=4096)
def kind_of(step: Step) -> AnswerKind:
    """Return the kind of answer that a step asks for."""
    if step.option_count:
        return NumberChoiceAnswer(step)
    match step.kind:
        case StepKind.NUMBER | StepKind.ROOT:
            return OpenNumberAnswer(step) if step.condition else NumberAnswer(step)
        case StepKind.ARRAY:
            return OpenArrayAnswer(step) if step.condition else ArrayAnswer(step)
        case StepKind.COUNT if step.base:
            return InBaseAnswer(step)
        case StepKind.COUNT:
            return OpenCountAnswer(step) if step.condition else CountAnswer(step)
        case StepKind.SIZE:
            return SizeAnswer(step)
        case StepKind.ROW:
            return RowAnswer(step)
        case StepKind.VERDICT:
            return VerdictAnswer(step)
        case StepKind.CHOICE:
            return ChoiceAnswer(step)
        case StepKind.TICK_ALL:
            return TickAllAnswer(step)
        case StepKind.ORDER:
            return OrderAnswer(step)
        case StepKind.TRUE_OR_FALSE:
            return TrueOrFalseAnswer(step)
        case StepKind.SHORT_TEXT:
            return ShortTextAnswer(step)
        case StepKind.FREE_BODY:
            return FreeBodyAnswer(step)
        case StepKind.SYMBOLIC:
            return SymbolicAnswer(step)
        case StepKind.FUNCTION:
            return FunctionAnswer(step)
        case StepKind.MANUAL:
            return ManualAnswer(step)
        case StepKind.MODEL:
            raise ValueError(f"{step.name} is a model, which is never asked")
        case _:
            assert_never(step.kind)


def key_text(variant: Variant, step: Step, language: str) -> str:
    """Return the key as key.csv has it."""
    return kind_of(step).key_text(variant, language)
