"""The command that reads scanned papers."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import examsmith
from examsmith.cli import options
from examsmith.errors import command_line
from examsmith.intake.notices import listed
from examsmith.translation import N_, _, ngettext

if TYPE_CHECKING:
    from examsmith.store.scans.account import Scanned


@click.command()
@options.folder
@click.argument("files", type=options.PATH, nargs=-1)
@click.option(
    "--place",
    type=(str, str, click.IntRange(min=0)),
    multiple=True,
    metavar="PAGE STUDENT NUMBER",
    help=N_("Put an unread page into a student's paper, as this page number. 0 is an extra sheet."),
)
@click.option("--set-aside", multiple=True, metavar="PAGE", help=N_("Say that a page belongs in no paper."))
@options.jobs
def scan(folder: Path, files: tuple[Path, ...], place: tuple[tuple[str, str, int], ...], **settings: Any) -> None:
    """Read scanned papers: PDFs, images, folders or zips.

    Pages may come in any order and in several runs. Without FILES, the state of the scans is shown.
    """
    from examsmith.store.scans.account import page_counts

    placed = {page: (student, number) for page, student, number in place}
    scanned = examsmith.scan(folder, *files, place=placed, progress=True, **settings)
    options.say_notices(scanned.notices)
    click.echo(page_counts(scanned))
    options.say_aligned({label: text for label, text in _account(scanned, folder).items() if text})
    for message in scanned.refused:
        click.echo(_("Warning: {message}", message=message), err=True)


def _account(scanned: "Scanned", folder: Path) -> dict[str, str]:
    boxes = scanned.boxes
    confirm = _(
        "Check the rows 'to-confirm' in {file}, set their status to 'confirmed', and run:", file=scanned.readings
    )
    return {
        _("Boxes"): _(
            "{accepted} accepted, {to_confirm} to confirm, {confirmed} confirmed, {blank} blank, {missing} missing",
            to_confirm=boxes["to-confirm"],
            **{status: boxes[status] for status in ("accepted", "confirmed", "blank", "missing")},
        ),
        _("Missing pages"): _pages(scanned.missing),
        _("Scanned twice"): _pages(scanned.twice),
        _("No page at all"): listed(scanned.absent),
        _("Not placed"): _unplaced(scanned, folder),
        _("Next"): (f"{confirm}\n" if boxes["to-confirm"] else "") + command_line("grade", folder),
    }


def _pages(numbers: Mapping[str, tuple[int, ...]]) -> str:
    return "\n".join(
        ngettext(
            "{student}: page {pages}",
            "{student}: pages {pages}",
            len(pages),
            student=student,
            pages=", ".join(map(str, pages)),
        )
        for student, pages in numbers.items()
    )


def _unplaced(scanned: "Scanned", folder: Path) -> str:
    from examsmith.scanning.readings import PageKind

    if not scanned.unplaced:
        return ""
    first = scanned.unplaced[0]
    return "\n".join(
        (
            *(f"{page.id}  {page.name}: {PageKind(page.reason).label}" for page in scanned.unplaced),
            _(
                "Their images are in {folder}. Scan them again, or use --set-aside, or place each:",
                folder=first.image.parent,
            ),
            command_line("scan", folder, "--place", first.id, "STUDENT", "NUMBER"),
        )
    )


COMMANDS = [scan]
