"""Commands for grading and regrading."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import examsmith
from examsmith.cli import options
from examsmith.store import layout
from examsmith.translation import N_, _, ngettext

if TYPE_CHECKING:
    from examsmith.workflows.grade import Graded


def _answer_columns(context: click.Context, option: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    parts = [pair.partition("=") for pair in pairs]
    if not all(name.strip() and header.strip() for name, _sign, header in parts):
        raise click.BadParameter(_("write it like 'Q1a=Force in the bolt'"))
    columns = {name.strip(): header.strip() for name, _sign, header in parts}
    if len(set(columns.values())) < len(parts):
        raise click.BadParameter(_("name each answer once, and each column once"))
    return columns


@click.command()
@options.folder
@click.argument("answers", type=options.PATH, nargs=-1)
@click.option("-o", "--output", type=options.PATH, metavar="RESULTS", help=N_("The folder to write [DIR/results]."))
@click.option("--overrides", type=options.PATH, metavar="FILE", help=N_("Your own marks, besides those in review.csv."))
@click.option("--add", is_flag=True, help=N_("Add these answers to those of earlier runs."))
@options.no_pdf
@options.engine
@options.jobs
@options.scheduler
@options.id_column
@options.name_column
@click.option("--email-column", metavar="HEADER", help=N_("The column of e-mail addresses, if it is not found."))
@click.option("--time-column", metavar="HEADER", help=N_("The column of submission times, if it is not found."))
@click.option(
    "--answer-column",
    "answer_columns",
    metavar="ANSWER=HEADER",
    multiple=True,
    callback=_answer_columns,
    help=N_("The column of an answer, as in 'Q1a=Force'. Repeat it for each."),
)
def grade(folder: Path, answers: tuple[Path, ...], no_pdf: bool, **settings: Any) -> None:
    """Mark the answers to an issued exam.

    The online exam, scans and what you have filled in in review.csv are always used.
    Without ANSWERS, the files of the last run are marked again.
    """
    graded = examsmith.grade(folder, *answers, pdf=not no_pdf, progress=True, **settings)
    options.say_notices(graded.notices)
    say_results(graded, folder, no_pdf)


@click.command()
@options.folder
@click.argument("exam", type=options.PATH)
@click.option("-o", "--output", type=options.PATH, metavar="RESULTS", help=N_("The results to regrade [DIR/results]."))
@options.no_pdf
@options.engine
@options.jobs
@options.scheduler
def rekey(folder: Path, exam: Path, no_pdf: bool, **settings: Any) -> None:
    """Apply corrected solutions to the numbers already issued, and regrade."""
    rekeyed = examsmith.rekey(folder, exam, pdf=not no_pdf, progress=True, **settings)
    options.say_notices(rekeyed.notices)
    click.echo(
        _(
            "{keys_changed} right answer(s) changed. The earlier record is kept in {history}.",
            keys_changed=rekeyed.keys_changed,
            history=rekeyed.history,
        )
    )
    if rekeyed.graded or rekeyed.moves:
        click.echo(
            _("The marks of {count} student(s) move", count=len(rekeyed.moves)) + (":" if rekeyed.moves else ".")
        )
    for move in rekeyed.moves:
        totals = f"{round(move.before, 2):g} -> {round(move.after, 2):g}"
        click.echo(f"  {move.student_id}  {move.name}: {totals} ({', '.join(move.answers)})")
    if rekeyed.graded:
        say_results(rekeyed.graded, folder, no_pdf)


def say_results(graded: "Graded", folder: Path, no_pdf: bool) -> None:
    results = graded.results
    click.echo(
        ngettext(
            "Graded {count} student ({incomplete} incomplete); {absent} absent.",
            "Graded {count} students ({incomplete} incomplete); {absent} absent.",
            len(graded.totals),
            incomplete=len(graded.incomplete),
            absent=len(graded.absent),
        )
    )
    files: dict[str, object] = {_("Grades"): results / layout.GRADES_WORKBOOK, _("Report"): results / layout.REPORT}
    if not no_pdf:
        files[_("Feedback")] = results / layout.FEEDBACK
    if graded.similar:
        files[_("Similar")] = _(
            "{count} match(es) to look into, in {file}", count=graded.similar, file=results / layout.SIMILAR_SHEET
        )
    if graded.to_review:
        files[_("To review")] = _how_to_review(graded, folder)
    options.say_aligned(files)


def _how_to_review(graded: "Graded", folder: Path) -> str:
    results = graded.results
    gaps = {"count": graded.to_review, "file": results / layout.REVIEW}
    if (results / layout.REVIEW_WORKBOOK).exists():
        rows = _("{count} row(s) in {file}, or review.xlsx for Excel.", **gaps)
    else:
        rows = _("{count} row(s) in {file}.", **gaps)
    return "\n".join((rows, _("Fill in `points`, and run:"), layout.grade_command(folder, results)))


COMMANDS = [grade, rekey]
