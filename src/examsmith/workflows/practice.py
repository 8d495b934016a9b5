"""Writes a workbook of fresh variants to practise on."""

import secrets
from collections.abc import Callable
from itertools import cycle, islice
from pathlib import Path

from examsmith.errors import InputError
from examsmith.files import write_bytes
from examsmith.generator.paper import PaperQuestion
from examsmith.language import known_language
from examsmith.output.documents.workbook import workbook_document
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.output.typesetting import known_engine
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.text.languages import fallback_notices
from examsmith.store.exercises import find_exercises, usual_language
from examsmith.translation import _

MOST_QUESTIONS = 500


def practice(
    *sources: str | Path,
    count: int | None = None,
    output: str | Path = "practice.pdf",
    language: str | None = None,
    seed: str | None = None,
    engine: str = "typst",
    on_notice: Callable[[str], None] = lambda notice: None,
) -> Path:
    """Write a PDF workbook of questions, short answers and worked solutions.

    Args:
        sources: Ids, topics, problem files, exam files or issued folders; by default the whole library.
        count: How many questions, which take the problems in turn; by default each once, and at least five.
        output: The file to write.
        language: By default that of the first exam or problem.
        seed: Gives the same numbers again. Without it they are new each time. The workbook prints its seed.
        engine: "typst" or "weasyprint".
        on_notice: Called with each notice, such as that a problem has no text in the language.

    Returns:
        The path of the workbook.

    Raises:
        InputError: A source is unknown or faulty, a setting is impossible, or the file cannot be written.
    """
    exercises = find_exercises(sources)
    language = known_language(language or usual_language(exercises))
    seed = secrets.token_hex(3) if seed is None else str(seed)
    count = max(len(exercises), 5) if count is None else count
    if not 1 <= count <= MOST_QUESTIONS:
        raise InputError(_("a workbook has 1 to {limit} questions", limit=MOST_QUESTIONS))
    if count < len(exercises):
        exercises = KeyedRandom(seed).shuffled("problems", exercises)
    turns = islice(cycle([exercise.variants(seed) for exercise in exercises]), count)
    questions = [PaperQuestion.alone(next(variants), number) for number, variants in enumerate(turns, 1)]
    document = workbook_document(questions, language, seed)
    for notice in fallback_notices((question.variant.problem for question in questions), language):
        on_notice(notice)
    write_bytes(Path(output), render_pdf(document, Engine(known_engine(engine))))
    return Path(output)
