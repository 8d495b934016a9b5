"""The command line: argument handling only. Each command imports its work when it runs."""

import gc
import io
import sys
from collections.abc import Sequence
from typing import Any

import click

from examsmith.cli import (
    authoring,
    demo,
    desk,
    exports,
    issuing,
    localisation,
    marking,
    options,
    scanning,
    students,
    term,
)
from examsmith.errors import InputError
from examsmith.translation import _, using_language
from examsmith.version import __version__

BAD_INPUT = 2
INTERRUPTED = 130


class _Commands(click.Group):
    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> Any:
        """Run the command in the language asked for. Bad input is explained, and exits with 2."""
        try:
            language = localisation.requested_language(sys.argv[1:] if args is None else args)
        except InputError as error:
            options.say_error(error)
            sys.exit(BAD_INPUT)
        localisation.translate_click()
        with using_language(language):
            return click.Group.main(localisation.translated(self), args, *more, obj=language, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            options.say_error(error)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            click.echo(_("Stopped. Run the same command again to go on from here."), err=True)
            ctx.exit(INTERRUPTED)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(
    cls=_Commands,
    commands=[
        command
        for part in (desk, demo, issuing, authoring, scanning, marking, term, students, exports)
        for command in part.COMMANDS
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="examsmith")
def commands() -> None:
    """Give every student their own engineering exam, and mark it as a fair examiner would."""


localisation.add_language_option(commands)


def main() -> None:
    """Run the command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Piped output would be in the system's code page, which may have no ı or σ.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        commands(prog_name="examsmith")
    finally:
        gc.freeze()  # spares Python's last search for cycles, which takes a second after a large class
