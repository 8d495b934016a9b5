"""Options and messages that several commands share."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

import click

from examsmith.cli.localisation import LANGUAGE_CHOICES
from examsmith.errors import InputError, Place
from examsmith.translation import N_, _

Command = Callable[..., None]

PATH = click.Path(path_type=Path)

_DOCUMENTS = {".csv", ".docx", ".html", ".json", ".ods", ".pdf", ".py", ".tsv", ".txt"}
_DOCUMENTS |= {".xls", ".xlsm", ".xlsx", ".xml", ".yaml", ".yml", ".zip"}

folder = click.argument("folder", type=PATH, metavar="DIR")
engine = click.option("--engine", type=click.Choice(["typst", "weasyprint"]), help=N_("The PDF engine."))
language = click.option(
    "--language",
    metavar=LANGUAGE_CHOICES,
    callback=lambda context, option, typed: context.obj,  # as `requested_language` read it, even before the command
    help=N_("The language of the text, and of messages."),
)
jobs = click.option("--jobs", "-j", type=click.IntRange(min=1), metavar="N", help=N_("Processes to use [all cores]."))
scheduler = click.option("--scheduler", metavar="ADDRESS", help=N_("Typeset on the Dask cluster at this address."))
no_pdf = click.option("--no-pdf", is_flag=True, help=N_("Write everything but the PDFs."))
id_column = click.option("--id-column", metavar="HEADER", help=N_("The column of student numbers, if it is not found."))
name_column = click.option("--name-column", metavar="HEADER", help=N_("The column of names, if it is not found."))
as_json = click.option("--json", "as_json", is_flag=True, help=N_("Print JSON."))


def file_to_write(path: Path | None, *suffixes: str) -> Path | None:
    """Check an `-o` for a file of one of these types. A bare name gets the first suffix.

    A name of another type is a mistake: the file would not open, and might replace a problem or a class list.
    """
    if path is None:
        return None
    usual = suffixes[0]
    place = Place(str(path))
    if os.path.isdir(path):  # noqa: PTH112, as Path.is_dir raises for a name that is too long
        raise InputError(
            _("is a folder"), _("Give -o the name of a file, such as {path}.", path=path / f"name{usual}"), place
        )
    if path.suffix.lower() in _DOCUMENTS - {suffix.lower() for suffix in suffixes}:
        taken = os.path.exists(path)  # noqa: PTH110
        cause = _("is another kind of file, and would be lost") if taken else _("is the name of another kind of file")
        raise InputError(cause, _("Give -o a name that ends in {suffixes}.", suffixes=_(" or ").join(suffixes)), place)
    return path if path.suffix else Path(f"{path}{usual}")


def output_file(*suffixes: str, help: str, metavar: str = "FILE") -> Callable[[Command], Command]:
    def checked(context: click.Context, option: click.Parameter, path: Path | None) -> Path | None:
        return file_to_write(path, *suffixes)

    return click.option("-o", "--output", type=PATH, metavar=metavar, callback=checked, help=help)


def say_notice(notice: str) -> None:
    is_warning = notice.startswith(_("Warning: {warning}", warning=""))
    click.echo(notice if is_warning else _("Note: {notice}", notice=notice), err=True)


def say_notices(notices: Iterable[str]) -> None:
    for notice in notices:
        say_notice(notice)


def say_error(error: InputError) -> None:
    click.echo(_("Error: {message}", message=error), err=True)


def say_written(path: Path) -> None:
    click.echo(_("Wrote {path}", path=path))


def say_aligned(lines: Mapping[str, object]) -> None:
    """Print labels, and their texts in a column beside them."""
    width = max(9, *map(len, lines)) + 1
    for label, text in lines.items():
        click.echo(f"  {label + ':':{width}} {text}".replace("\n", "\n" + " " * (width + 3)))
