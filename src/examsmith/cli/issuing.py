"""Commands that set up a course and issue its exam."""

from pathlib import Path
from typing import Any

import click

import examsmith
from examsmith.cli import options
from examsmith.errors import command_line
from examsmith.store import layout
from examsmith.translation import N_, _, interface_language, ngettext

_YAML = (".yaml", ".yml")


@click.command()
@options.folder
@options.language
def init(folder: Path, language: str | None) -> None:
    """Start a course: an exam, a roster and a problem to edit."""
    for path in examsmith.init(folder, language=language or interface_language()):
        options.say_written(path)
    click.echo(_("Next, in {folder}: examsmith generate exam.yaml roster.csv -o issued", folder=folder))


@click.command()
@click.argument("exam", type=options.PATH)
@click.argument("roster", type=options.PATH)
@click.option("-o", "--output", required=True, type=options.PATH, metavar="DIR", help=N_("The folder to write."))
@options.engine
@options.jobs
@options.no_pdf
@click.option("--no-keys", is_flag=True, help=N_("Leave out the worked keys. A later run adds them."))
@click.option("--redraw", is_flag=True, help=N_("Replace the numbers of papers already in the folder."))
@options.scheduler
@options.id_column
@options.name_column
def generate(exam: Path, roster: Path, output: Path, no_pdf: bool, no_keys: bool, **settings: Any) -> None:
    """Write a paper and a worked key for each student."""
    if roster.suffix.lower() in _YAML and exam.suffix.lower() not in _YAML:
        mend = _("Run: {command}", command=command_line("generate", roster, exam, "-o", output))
        raise examsmith.InputError(_("the exam file comes first, and then the roster"), mend)
    issued = examsmith.generate(exam, roster, output, pdf=not no_pdf, keys=not no_keys, progress=True, **settings)
    options.say_notices(issued.notices)
    _say_if_other_language(exam)
    folder = issued.folder
    click.echo(
        ngettext(
            "Issued to {count} student in {folder} ({pdfs} typeset).",
            "Issued to {count} students in {folder} ({pdfs} typeset).",
            issued.students,
            folder=folder,
            pdfs=ngettext("{count} PDF", "{count} PDFs", issued.typeset),
        )
    )
    files: dict[str, object] = {}
    if not no_pdf:
        files[_("To print")] = _(
            "{file}, or one each in {papers}", file=folder / layout.PRINT, papers=folder / layout.PAPERS
        )
        files[_("Worked keys")] = _("not made; run again without --no-keys") if no_keys else folder / layout.KEYS
    files[_("To fill in")] = _("{file}, or answer-sheet.csv", file=folder / "answer-sheet.xlsx")
    options.say_aligned(files)


def _say_if_other_language(exam: Path) -> None:
    from examsmith.generator.exam_reader import exam_language

    requested = click.get_current_context().obj
    if requested and requested != exam_language(exam):
        options.say_notice(
            _("--language sets only the messages. The papers are in the `language` of {exam}.", exam=exam)
        )


COMMANDS = [init, generate]
