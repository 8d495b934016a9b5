"""Commands for learning platforms and gradebooks."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import examsmith
from examsmith.cli import options
from examsmith.cli.options import Command
from examsmith.errors import command_line
from examsmith.translation import N_, _, ngettext

if TYPE_CHECKING:
    from examsmith.output.exports.exported import Exported

_results = click.option("--results", type=options.PATH, metavar="DIR", help=N_("Where `grade -o` wrote [DIR/results]."))


def _output(help: str, metavar: str = "FILE") -> Callable[[Command], Command]:
    return click.option("-o", "--output", type=options.PATH, metavar=metavar, help=help)


def _bank_options(command: Command) -> Command:
    for option in (
        click.option(
            "--functions", type=options.PATH, metavar="FILE.py", help=N_("Your own functions, for a problem.")
        ),
        click.option("--seed", help=N_("Gives other variants of an exam, or the same ones of a problem again.")),
        options.language,
        click.option("-n", "count", default=20, show_default=True, metavar="N", help=N_("Variants of each question.")),
        click.argument("exam", metavar="EXAM|PROBLEM|DIR"),
    ):
        command = option(command)
    return command


def _say(exported: "Exported", contents: str, next_step: str = "") -> None:
    options.say_notices(exported.notices)
    click.echo(_("Wrote {path} ({contents}).", path=exported.path, contents=contents))
    if next_step:
        click.echo(f"  {next_step}")


@click.group()
def export() -> None:
    """Write files for Moodle, Canvas, forms and gradebooks."""


@export.command()
@_bank_options
@options.output_file(".xml", help=N_("What to write [bank.xml]."))
def moodle(exam: str, output: Path | None, **settings: Any) -> None:
    """A question bank in Moodle XML."""
    exported = examsmith.export.moodle(exam, output or "bank.xml", **settings)
    _say(
        exported,
        ngettext("{count} variant", "{count} variants", exported.count),
        _("In Moodle: Question bank, Import, Moodle XML format."),
    )


@export.command()
@_bank_options
@options.output_file(".zip", help=N_("What to write [quiz.zip]."))
def canvas(exam: str, output: Path | None, **settings: Any) -> None:
    """A Canvas quiz in QTI 1.2."""
    exported = examsmith.export.canvas(exam, output or "quiz.zip", **settings)
    _say(
        exported,
        ngettext("{count} variant", "{count} variants", exported.count),
        _("In Canvas: Settings, Import Course Content, QTI .zip file."),
    )


@export.command()
@click.argument("folder", type=options.PATH, metavar="DIR|FILE")
@click.option(
    "--for", "platform", type=click.Choice(["moodle", "canvas", "blackboard"]), help=N_("Write its CSV file.")
)
@click.option("--into", type=options.PATH, metavar="FILE", help=N_("Fill a copy of this class list."))
@_output(N_("What to write [grades-PLATFORM.csv, or FILE-filled]."))
@click.option("--column", metavar="HEADER", help=N_("The grades' column, by header or letter [the exam's title]."))
@click.option("--add-column", is_flag=True, help=N_("Add that column if the class list lacks it."))
@options.id_column
@click.option("--letters", is_flag=True, help=N_("Export the letter grades of a table of totals."))
@click.option("--out-of", metavar="N", help=N_("The scale, such as 100 [the exam's points]."))
@click.option("--round-to", default="0.01", show_default=True, metavar="STEP", help=N_("Such as 1 or 0.5."))
@click.option(
    "--rounding",
    type=click.Choice(["nearest", "up", "down"]),
    default="nearest",
    show_default=True,
    help=N_("Which way to round."),
)
@click.option("--absent", metavar="GRADE", help=N_("What an absent student gets, such as 0, EX or GR [no grade]."))
@click.option("--allow-incomplete", is_flag=True, help=N_("Export the points so far where answers are still unmarked."))
@_results
def gradebook(folder: Path, output: Path | None, into: Path | None, **settings: Any) -> None:
    """Grades for a gradebook, or filled into your class list.

    Name an issued folder, or the table that `examsmith total` wrote.
    """
    suffixes = (".csv", ".txt") if into is None else (into.suffix,)
    output = options.file_to_write(output, *suffixes) if all(suffixes) else output
    exported = examsmith.export.gradebook(folder, output, into=into, **settings)
    _say(exported, ngettext("{count} grade", "{count} grades", exported.count))


@export.command()
@options.folder
@_output(N_("What to write [DIR/workbooks]."), "FOLDER")
def workbooks(folder: Path, output: Path | None) -> None:
    """An answer workbook for each student."""
    next_step = _("When they come back: {command}", command=command_line("grade", folder, _("FOLDER-OR-ZIP")))
    exported = examsmith.export.workbooks(folder, output)
    _say(exported, ngettext("{count} workbook", "{count} workbooks", exported.count), next_step)


@export.command()
@options.folder
@options.output_file(".txt", help=N_("What to write [DIR/form.txt]."))
def form(folder: Path, output: Path | None) -> None:
    """The questions of a Google or Microsoft form."""
    next_step = _("With its responses: {command}", command=command_line("grade", folder, _("FILE")))
    exported = examsmith.export.form(folder, output)
    _say(exported, ngettext("{count} question", "{count} questions", exported.count), next_step)


@export.command("moodle-zip")
@options.folder
@click.argument("worksheet", type=options.PATH)
@click.option(
    "--with",
    "files",
    type=click.Choice(["papers", "workbooks", "feedback", "keys"]),
    multiple=True,
    help=N_("What each student gets; may be repeated [feedback]."),
)
@options.output_file(".zip", help=N_("What to write [moodle-feedback.zip]."))
@options.id_column
@_results
def moodle_zip(folder: Path, worksheet: Path, **settings: Any) -> None:
    """Papers or feedback for a Moodle assignment.

    WORKSHEET is the offline grading worksheet of that assignment.
    """
    exported = examsmith.export.moodle_zip(folder, worksheet, **settings)
    _say(
        exported,
        ngettext("{count} student", "{count} students", exported.count),
        _("In the assignment: Upload multiple feedback files in a zip."),
    )


@export.command()
@options.folder
@options.output_file(".xlsx", ".csv", help=N_("What to write [DIR/mailmerge.xlsx]."))
@_results
def mailmerge(folder: Path, **settings: Any) -> None:
    """A sheet for e-mailing papers, feedback or grades."""
    exported = examsmith.export.mailmerge(folder, **settings)
    _say(exported, ngettext("{count} student", "{count} students", exported.count))


COMMANDS: list[click.Command] = [export]
