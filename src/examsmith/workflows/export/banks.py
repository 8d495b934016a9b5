"""Exports a question bank for Moodle or Canvas."""

from pathlib import Path

from examsmith.generator.paper import Record
from examsmith.output.exports.banks.canvas import canvas_quiz
from examsmith.output.exports.banks.drawn import VARIANTS, draw_bank, write_bank
from examsmith.output.exports.banks.moodle import moodle_bank
from examsmith.output.exports.exported import Exported, refuse_overwriting_input
from examsmith.store.folder import IssuedFolder


def moodle(
    exam: str | Path,
    output: str | Path = "bank.xml",
    *,
    count: int = VARIANTS,
    language: str | None = None,
    seed: str | None = None,
    functions: str | Path | None = None,
) -> Exported:
    """Write a question bank in Moodle XML, with several variants of each question.

    Args:
        exam: An exam file, one problem, or an issued folder, whose papers' numbers are then avoided.
        output: The file to write.
        count: The number of variants of each question.
        language: The language of the questions, in place of the exam's.
        seed: Another seed gives other variants.
        functions: A Python file of your own functions, for a single problem.

    Returns:
        The `path` written, the `count` of variants, and `notices` of what was left out.

    Raises:
        InputError: The exam cannot be read, or has no answer that the platform could mark.
    """
    bank = draw_bank(_source(exam, output), count, language=language, seed=seed, functions=functions)
    return write_bank(bank, moodle_bank, Path(output))


def canvas(
    exam: str | Path,
    output: str | Path = "quiz.zip",
    *,
    count: int = VARIANTS,
    language: str | None = None,
    seed: str | None = None,
    functions: str | Path | None = None,
) -> Exported:
    """Write a Canvas quiz, with several variants of each question. The rest is as for `moodle`."""
    bank = draw_bank(_source(exam, output), count, language=language, seed=seed, functions=functions)
    return write_bank(bank, canvas_quiz, Path(output))


def _source(exam: str | Path, output: str | Path) -> str | Path | Record:
    """Return an issued folder's record, or else the path. Raise InputError if the export would overwrite it."""
    refuse_overwriting_input(Path(output), Path(exam))
    issued = IssuedFolder(exam)
    return issued.record if issued.is_issued else exam
