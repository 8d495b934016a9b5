"""A sample paper and its key, as HTML."""

from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from examsmith.errors import InputError
from examsmith.generator.sample_paper import sample_paper
from examsmith.output.documents.key import key_document, question_key
from examsmith.output.documents.paper import paper_document, table_blocks
from examsmith.output.documents.questions import question_blocks
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import find_problem
from examsmith.web.blocks import page_blocks


@dataclass(frozen=True)
class Preview:
    """Either the `paper` and its `key`, or the `error` that stands in their way."""

    paper: Markup | None = None
    key: Markup | None = None
    notices: tuple[str, ...] = ()
    error: InputError | None = None


def preview_of(
    bundle: Bundle, reference: str, *, language: str | None = None, seed: str = "", functions: Path | None = None
) -> Preview:
    """Draw one paper of an exam or of a problem."""
    notices: list[str] = []
    try:
        exam, paper = sample_paper(
            bundle, reference, language=language, seed=seed, functions=functions, on_notice=notices.append
        )
        language = exam.language
        if "questions" in bundle.yaml(find_problem(bundle, "", reference)).mapping():
            asked = paper_document(exam, paper, on_screen=True).blocks
            worked = key_document(exam, paper).blocks[1:]  # the paper beside it has the same head
        else:
            asked = (*question_blocks(paper.questions[0], language), *table_blocks(paper.questions, language))
            worked = question_key(paper.questions[0], language)
        said = tuple(dict.fromkeys((*exam.notices, *notices)))
        return Preview(page_blocks(asked, language), page_blocks(worked, language), said)
    except InputError as error:
        return Preview(error=error)
