"""Marks typed answers to a problem that a test has written."""

from written_problems import loaded

from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.questions import answer_box
from examsmith.problem_templates.sampling import draw_variant


def question_of(problem):
    """`problem` is a problem's text, or a variant."""
    return PaperQuestion.alone(draw_variant(loaded(problem), "") if isinstance(problem, str) else problem)


def marks_of(problem, *typed, language="en"):
    question = question_of(problem)
    answers = {slot.name: text for slot, text in zip(question.answers, typed, strict=False)}
    return mark_questions([question], answers, Marking(), language)


def note_of(problem):
    return answer_box(question_of(problem).answers[0], "en").note
