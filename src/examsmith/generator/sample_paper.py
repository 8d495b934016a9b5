"""Draws one paper to show to an author."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.generator.issuing import issue
from examsmith.generator.own_functions import defaults_with_functions
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.language import known_language
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import find_problem, is_exam, read_problem
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.text.languages import default_language, fallback_notices
from examsmith.problem_templates.warnings import warning_notices
from examsmith.translation import Phrase

_TITLE = Phrase("Preview")
_STUDENT = Phrase("Sample Student")


def sample_paper(
    bundle: Bundle,
    reference: str | Path,
    *,
    language: str | None = None,
    seed: str = "",
    functions: str | Path | None = None,
    on_notice: Callable[[str], None] = lambda notice: None,
) -> tuple[Exam, Paper]:
    """Draw a paper of an exam file, or one that holds a single problem."""
    file = find_problem(bundle, "", str(reference))
    if is_exam(bundle.yaml(file)):
        exam = read_exam(bundle, file)
        exam = replace(exam, language=known_language(language or exam.language))
        (paper,), _ = issue(exam, [Student(f"0{seed}", _STUDENT(exam.language))])
    else:
        problem = read_problem(bundle, file, defaults_with_functions(functions))
        language = known_language(language or default_language(problem))
        exam = Exam.alone(problem, title=_TITLE(language), seed=seed, language=language)
        paper = Paper(Student("0", _STUDENT(language)), "", (PaperQuestion.alone(draw_variant(problem, seed)),))
    for notice in fallback_notices((question.variant.problem for question in paper.questions), exam.language):
        on_notice(notice)
    for notice in warning_notices(problem for question in exam.questions for problem in question.problems):
        on_notice(notice)
    return exam, paper
