"""Writes one paper and its key into one PDF, for an author at work."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from examsmith.errors import InputError
from examsmith.files import file_version, write_bytes
from examsmith.generator.sample_paper import sample_paper
from examsmith.output.document import PageBreak
from examsmith.output.documents.key import key_document
from examsmith.output.documents.paper import paper_document
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.output.typesetting import known_engine
from examsmith.problem_templates.bundle import Bundle

WATCH_INTERVAL_SECONDS = 0.1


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
        Bundle(Path()), problem, output, engine, language=language, seed=seed, functions=functions, on_notice=on_notice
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
    bundle: Bundle, reference: str | Path, output: str | Path | None = None, engine: str | None = None, **settings: Any
) -> Path:
    exam, paper = sample_paper(bundle, reference, **settings)
    handout = paper_document(exam, paper)
    key = key_document(exam, paper)
    document = replace(handout, blocks=(*handout.blocks, PageBreak(), *key.blocks))
    path = Path(output or f"{Path(reference).stem}.pdf")
    write_bytes(path, render_pdf(document, Engine(known_engine(engine or exam.engine)), exam.stylesheet), durable=False)
    return path
