"""Commands for what happens over a term: corrected numbers, students who leave, and the total."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import examsmith
from examsmith.cli import options
from examsmith.cli.marking import say_results
from examsmith.errors import command_line
from examsmith.store.layout import FEEDBACK
from examsmith.translation import N_, _

if TYPE_CHECKING:
    from examsmith.workflows.withdraw import ClassChanged


@click.command()
@options.folder
@click.argument("old", metavar="OLD")
@click.argument("new", metavar="NEW")
@options.no_pdf
@options.engine
@options.jobs
def rename(folder: Path, old: str, new: str, no_pdf: bool, **settings: Any) -> None:
    """Correct a student's number. They keep their paper, answers and marks."""
    changed = examsmith.rename(folder, old, new, pdf=not no_pdf, **settings)
    _say(changed, _("{old} is now {new}.", old=old, new=new), folder)


@click.command()
@options.folder
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@click.option("--undo", is_flag=True, help=N_("Bring these students back."))
@options.no_pdf
@options.engine
@options.jobs
def withdraw(folder: Path, ids: tuple[str, ...], undo: bool, no_pdf: bool, **settings: Any) -> None:
    """Leave students out of the printing, the results and the exports."""
    changed = examsmith.withdraw(folder, *ids, undo=undo, pdf=not no_pdf, **settings)
    students = ", ".join(changed.students)
    if undo:
        _say(changed, _("Back in the exam: {students}.", students=students), folder)
    else:
        command = command_line("withdraw", "--undo", folder, *changed.students)
        _say(changed, _("Withdrawn: {students}. To undo it: {command}", students=students, command=command), folder)


def _say(changed: "ClassChanged", summary: str, folder: Path) -> None:
    options.say_notices(changed.notices)
    click.echo(summary)
    if changed.graded:
        say_results(changed.graded, folder, no_pdf=not (changed.graded.results / FEEDBACK).is_dir())


def _weights(context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> object:
    parts = [part.rpartition("=") for text in texts for part in text.split(",")]
    names = [name.strip() for name, _sign, _number in parts]
    try:
        numbers = [float(number.strip(" %")) for _name, _sign, number in parts]
    except ValueError:
        numbers = []
    if len(numbers) < len(parts) or (any(names) and len(set(names) - {""}) < len(names)):
        raise click.BadParameter(_("write it like 40,60 or midterm=40,final=60"))
    return dict(zip(names, numbers, strict=True)) if any(names) else numbers or None


def _pairs(context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    pairs = {left: right for left, _sign, right in (text.partition("=") for text in texts) if left and right}
    if len(pairs) < len(texts):
        is_make_up = option.name == "make_ups"
        raise click.BadParameter(_("Write it like make-up=final.") if is_make_up else _("Write it like final=marks."))
    return pairs


@click.command()
@click.argument("folders", type=options.PATH, nargs=-1, required=True, metavar="DIR...")
@click.option(
    "-o", "--output", required=True, type=options.PATH, metavar="FILE", help=N_("The table to write, .xlsx or .csv.")
)
@click.option(
    "--weights",
    multiple=True,
    callback=_weights,
    metavar="TEXT",
    help=N_("The weights, as in 40,60 or midterm=40,final=60 [equal]."),
)
@click.option(
    "--drop-lowest", type=click.IntRange(min=0), default=0, metavar="N", help=N_("Leave out each student's N lowest.")
)
@click.option(
    "--among", multiple=True, metavar="DIR", help=N_("An exam that may be dropped. Repeat it for each [all].")
)
@click.option(
    "--make-up",
    "make_ups",
    multiple=True,
    callback=_pairs,
    metavar="DIR=DIR",
    help=N_("A make-up and the exam that it replaces, as in make-up=final."),
)
@click.option("--letters", metavar="TEXT", help=N_("The least total for each letter, as in A=90,B=75,C=60,F=0."))
@click.option(
    "--results",
    multiple=True,
    callback=_pairs,
    metavar="DIR=RESULTS",
    help=N_("An exam and where `grade -o` wrote its results, as in final=marks."),
)
def total(folders: tuple[Path, ...], output: Path, **settings: Any) -> None:
    """Put a term's exams into one table, with each student's total out of 100."""
    totalled = examsmith.total(*folders, output=options.file_to_write(output, ".xlsx", ".csv") or output, **settings)
    options.say_notices(totalled.notices)
    click.echo(
        _(
            "Totals for {count} student(s), of which {incomplete} are not final; {absent} sat no exam.",
            count=len(totalled.totals),
            incomplete=len(totalled.incomplete),
            absent=len(totalled.absent),
        )
    )
    options.say_written(totalled.path)


COMMANDS = [rename, withdraw, total]
