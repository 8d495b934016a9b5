"""Commands for practice and the online exam."""

from pathlib import Path
from typing import Any

import click

import examsmith
from examsmith.cli import options
from examsmith.translation import N_, _

_host = click.option("--host", help=N_("The address to listen on; 0.0.0.0 lets other computers connect [127.0.0.1]."))
_url = click.option("--url", help=N_("The address that students open, if it is a proxy's: https://example.edu/final."))
_PORT = click.IntRange(0, 65535)


@click.command()
@click.argument("sources", nargs=-1, metavar="[PROBLEM|TOPIC|EXAM]...")
@click.option("-n", "count", type=int, metavar="N", help=N_("How many questions [each problem once, at least 5]."))
@options.output_file(".pdf", metavar="FILE.pdf", help=N_("The workbook to write [practice.pdf]."))
@options.language
@click.option("--seed", help=N_("Gives the same workbook again."))
@options.engine
@click.option("--web", is_flag=True, help=N_("Practise in a browser, in place of a workbook."))
@_host
@click.option("--port", type=_PORT, metavar="P", help=N_("The port to listen on [8001]."))
@_url
def practice(sources: tuple[str, ...], web: bool, language: str | None, **settings: Any) -> None:
    """Practise on fresh variants, with answers and worked solutions."""
    of_site = _given({name: settings.pop(name) for name in ("host", "port", "url")})
    of_workbook = _given(settings)
    if of_workbook if web else of_site:
        raise click.UsageError(
            _("-n, -o, --seed and --engine are for a workbook; --host, --port and --url need --web.")
        )
    if web:
        examsmith.serve_practice(*sources, language=language, **of_site)
    else:
        options.say_written(
            examsmith.practice(*sources, language=language, on_notice=options.say_notice, **of_workbook)
        )


@click.command()
@options.folder
@_host
@click.option("--port", type=_PORT, metavar="P", help=N_("The port to listen on [8000]."))
@_url
@click.option("--opens", metavar="TIME", help=N_("Such as '2027-01-18 10:00', or none [the exam's own]."))
@click.option("--closes", metavar="TIME", help=N_("Such as '2027-01-18 12:00', or none [the exam's own]."))
@click.option("--duration", metavar="MINUTES", help=N_("From each student's start, or none [the exam's own]."))
@click.option("--new-secret", is_flag=True, help=N_("Replace the instructor's secret."))
def serve(folder: Path, **settings: Any) -> None:
    """Hold an issued exam or homework online."""
    examsmith.serve(folder, **_given(settings))


def _given(settings: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in settings.items() if value is not None}


COMMANDS = [practice, serve]
