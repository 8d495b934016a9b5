"""The command that shows what the others do."""

from pathlib import Path
from textwrap import fill

import click

import examsmith
from examsmith.cli import options
from examsmith.errors import command_line
from examsmith.store import layout
from examsmith.translation import _, interface_language

_WIDTH = 100


@click.command()
@click.argument("folder", type=options.PATH, default="examsmith-demo", metavar="[DIR]")
@options.language
@options.no_pdf
def demo(folder: Path, language: str | None, no_pdf: bool) -> None:
    """Issue and grade a sample exam for a simulated class."""
    shown = examsmith.demo(folder, language=language or interface_language(), pdf=not no_pdf, progress=True)
    graded = shown.graded
    results = graded.results
    click.echo(
        _(
            "Issued a final to {students} fictional students, and graded the {graded} who sat it.",
            students=shown.students,
            graded=len(graded.totals),
        )
    )
    files: dict[str, object] = {
        _("Input"): _("exam.yaml, roster.csv, answers.csv and overrides.csv in {folder}", folder=folder)
    }
    if not no_pdf:
        files[_("Papers")] = _("{papers}, or all in {file}", papers=folder / layout.PAPERS, file=folder / layout.PRINT)
        files[_("Worked keys")] = folder / layout.KEYS
    options.say_aligned(files | {_("Grades"): results / layout.GRADES_WORKBOOK, _("Report"): results / layout.REPORT})
    for highlight in shown.highlights:
        click.echo(
            f"\n{highlight.kind}: "
            + _("{name} ({id}), in {file}", name=highlight.name, id=highlight.student_id, file=highlight.file)
        )
        click.echo(fill(highlight.detail, _WIDTH, initial_indent="  ", subsequent_indent="  "))
    click.echo(
        _(
            "\nNext, fill in `points` in the {to_review} rows of {path}, and run:",
            to_review=graded.to_review,
            path=results / layout.REVIEW,
        )
    )
    click.echo(f"  {command_line('grade', folder)}")
    click.echo(_("To start an exam of your own:\n  examsmith init my-course"))


COMMANDS = [demo]
