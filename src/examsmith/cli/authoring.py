"""Commands for finding, writing and checking problems."""

import json
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from textwrap import indent
from typing import Any

import click

import examsmith
from examsmith.cli import options
from examsmith.translation import N_, _, interface_language

_seed = click.option("--seed", default="", help=N_("Any text; the same seed gives the same numbers."))
_functions = click.option("--functions", type=options.PATH, help=N_("A Python file of solver functions, which is run."))


@click.command("list")
@click.argument("words", nargs=-1)
@click.option("--topic", help=N_("Only the problems of this topic, such as bolts or cıvata."))
@options.language
@options.as_json
def list_problems(words: tuple[str, ...], topic: str | None, language: str | None, as_json: bool) -> None:
    """List the shipped problems, or those with WORDS in their text."""
    problems = examsmith.list_problems(
        " ".join(words), topic=topic, language=(language if as_json else interface_language()) or "en"
    )
    if as_json:
        click.echo(json.dumps([asdict(problem) for problem in problems], indent=1))
        return
    width = max((len(problem.id) for problem in problems), default=0)
    for problem in problems:
        facts = f"[{', '.join(problem.topics)}] ({', '.join(problem.languages)})"
        click.echo(f"{problem.id:{width}}  {problem.title}  {facts}")
    if not problems:
        options.say_notice(_("No problem matches."))


@click.command()
@click.argument("problem")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help=N_("Fix a given, as in --set 'p=4 bar'."))
@_seed
@_functions
@options.as_json
def solve(problem: str, settings: tuple[str, ...], as_json: bool, **more: Any) -> None:
    """Draw one variant of a problem and print its values."""
    if malformed := [setting for setting in settings if "=" not in setting]:
        raise examsmith.InputError(
            _("--set '{malformed}' has no =", malformed=malformed[0]), _("Write it like --set 'p=4 bar'.")
        )
    given = {name.strip(): value for name, _sign, value in (setting.partition("=") for setting in settings)}
    solution = examsmith.solve(problem, given, **more)
    options.say_notices(solution.notices)
    parts = {"given": solution.given, "steps": solution.steps}
    if as_json:
        click.echo(json.dumps({part: {n: asdict(v) for n, v in values.items()} for part, values in parts.items()}))
        return
    for heading, values in ((_("Given:"), solution.given), (_("Steps:"), solution.steps)):
        click.echo(heading)
        for name, value in values.items():
            click.echo(f"  {name} = {value}")


@click.command()
@click.argument("targets", nargs=-1, metavar="[PROBLEM|EXAM]...")
@click.option(
    "-n",
    "--draws",
    metavar="N",
    type=click.IntRange(1, 1_000_000),
    default=1000,
    show_default=True,
    help=N_("Variants to try."),
)
@click.option("-v", "--verbose", is_flag=True, help=N_("Show the figures behind the verdict for every problem."))
@_functions
@options.jobs
def check(targets: tuple[str, ...], verbose: bool, **settings: Any) -> None:
    """Test problems over many draws; without a name, the whole library."""
    reports = examsmith.check(*targets, progress=True, **settings)
    for report in reports:
        click.echo(f"{report.problem}: {_('FAULTY') if report.faults else _('ok')}")
        details = report.details if verbose or targets else ()
        for line in details:
            click.echo(indent(line, "  "))
        for line in report.warnings:
            click.echo(_("Warning: {warning}", warning=line))
        for line in report.faults:
            click.echo(indent(_("fault: ") + line, "  "))
    passed = sum(not report.faults for report in reports)
    click.echo(_("{passed} of {count} problems pass.", passed=passed, count=len(reports)))
    if passed < len(reports):
        raise click.exceptions.Exit(1)


@click.command()
@click.argument("problem")
@options.output_file(".pdf", metavar="FILE.pdf", help=N_("The file to write [<id>.pdf]."))
@options.language
@_seed
@options.engine
@_functions
@click.option("--watch", is_flag=True, help=N_("Draw again whenever a file of the problem is saved, until Ctrl+C."))
def preview(problem: str, watch: bool, **settings: Any) -> None:
    """Write one paper and its worked key into one PDF."""
    from examsmith.workflows.preview import previews

    if not watch:
        options.say_written(examsmith.preview(problem, on_notice=options.say_notice, **settings))
        return
    with suppress(KeyboardInterrupt):  # Ctrl+C is how watching ends
        for outcome in previews(problem, on_notice=options.say_notice, **settings):
            if isinstance(outcome, examsmith.InputError):
                options.say_error(outcome)
            else:
                options.say_written(outcome)


@click.command("copy")
@click.argument("problem")
@click.argument("destination", required=False, type=options.PATH, metavar="[FILE.yaml|FOLDER]")
def copy_problem(problem: str, destination: Path | None) -> None:
    """Copy a shipped problem, to edit it."""
    options.say_written(examsmith.copy_problem(problem, destination))


@click.command()
@click.argument("kind", type=click.Choice(["problem", "exam"]))
def schema(kind: str) -> None:
    """Print the JSON Schema of a problem or an exam file, for editors."""
    click.echo(json.dumps(examsmith.schema(kind), indent=1))


COMMANDS = [list_problems, copy_problem, solve, preview, check, schema]
