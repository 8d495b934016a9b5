"""One paper and its key in one PDF, for an author at work."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from examsmith.errors import InputError
from examsmith.files import file_version, write_bytes
from examsmith.generator.exam import Exam, Question
from examsmith.generator.exam_reader import read_exam
from examsmith.generator.issuing import issue
from examsmith.generator.own_functions import defaults_with_functions
from examsmith.generator.paper import Paper, PaperQuestion, Student
from examsmith.language import known_language
from examsmith.output.document import PageBreak
from examsmith.output.documents.key import key_document
from examsmith.output.documents.paper import paper_document
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.output.typesetting import known_engine
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import find_problem, read_problem
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.text.languages import default_language, fallback_notices
from examsmith.problem_templates.warnings import warning_notices
from examsmith.translation import Phrase

WATCH_INTERVAL_SECONDS = 0.1

_TITLE = Phrase("Preview")
_STUDENT = Phrase("Sample Student")


def preview(
    problem: str | Path,
    output: str | Path | None = None,
    *,
    language: str | None = None,
    seed: str = "",
    engine: str | None = None,
    functions: str | Path | None = None,
    on_notice: Callable[[str], None] = lambda notice: None,
) -> Path:
    """Write a paper and its worked key for a problem, or for an exam file, into one PDF.

    Args:
        problem: The id of a shipped problem, a problem file or an exam file.
        output: The file to write; by default <id>.pdf.
        language: By default that of the exam or problem.
        seed: Any text. The same seed gives the same numbers.
        engine: "typst" or "weasyprint"; by default the exam's.
        functions: A Python file of solver functions, which is run.
        on_notice: Called with each notice, such as that a problem has no text in the language.

    Returns:
        The path of the PDF.

    Raises:
        InputError: The problem is unknown or faulty, a setting is impossible, or the file cannot be written.
    """
    return _write(
        Bundle(Path()),
        problem,
        output,
        language=language,
        seed=seed,
        engine=engine,
        functions=functions,
        on_notice=on_notice,
    )


def previews(problem: str | Path, **settings: Any) -> Iterator[Path | InputError]:
    """Preview now, and again whenever one of the files that were read is saved. A fault does not end it."""
    watched = {Path(problem), *([Path(settings["functions"])] if settings.get("functions") else [])}
    while True:
        bundle = Bundle(Path())
        before = _versions(watched)
        outcome: Path | InputError
        try:
            outcome = _write(bundle, problem, **settings)
        except InputError as error:
            outcome = error
        watched |= set(map(Path, bundle.files))
        before = _versions(watched) | before
        yield outcome
        while _versions(watched) == before:
            time.sleep(WATCH_INTERVAL_SECONDS)


def _versions(paths: set[Path]) -> dict[Path, tuple[int, ...]]:
    return {path: file_version(path) for path in paths}


def _write(
    bundle: Bundle,
    reference: str | Path,
    output: str | Path | None = None,
    *,
    language: str | None = None,
    seed: str = "",
    engine: str | None = None,
    functions: str | Path | None = None,
    on_notice: Callable[[str], None] = lambda notice: None,
) -> Path:
    exam, paper = sample_paper(
        bundle, reference, language=language, seed=seed, functions=functions, on_notice=on_notice
    )
    handout = paper_document(exam, paper)
    key = key_document(exam, paper)
    document = replace(handout, blocks=(*handout.blocks, PageBreak(), *key.blocks))
    path = Path(output or f"{Path(reference).stem}.pdf")
    write_bytes(path, render_pdf(document, Engine(known_engine(engine or exam.engine)), exam.stylesheet), durable=False)
    return path


def sample_paper(
    bundle: Bundle,
    reference: str | Path,
    *,
    language: str | None = None,
    seed: str = "",
    functions: str | Path | None = None,
    on_notice: Callable[[str], None],
) -> tuple[Exam, Paper]:
    """Draw a paper of an exam file, or one that holds a single problem."""
    file = find_problem(bundle, "", str(reference))
    if "questions" in bundle.yaml(file).mapping():
        exam = read_exam(bundle, file)
        exam = replace(exam, language=known_language(language or exam.language))
        (paper,), _ = issue(exam, [Student(f"0{seed}", _STUDENT(exam.language))])
    else:
        problem = read_problem(bundle, file, defaults_with_functions(functions))
        language = known_language(language or default_language(problem))
        question = Question(problem.id, (problem,), problem.points, problem.place)
        exam = Exam(_TITLE(language), seed, (question,), language)
        paper = Paper(Student("0", _STUDENT(language)), "", (PaperQuestion.alone(draw_variant(problem, seed)),))
    for notice in fallback_notices((question.variant.problem for question in paper.questions), exam.language):
        on_notice(notice)
    for notice in warning_notices(problem for question in exam.questions for problem in question.problems):
        on_notice(notice)
    return exam, paper
