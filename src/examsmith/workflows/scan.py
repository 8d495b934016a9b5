"""Reads scanned papers into an issued folder."""

import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.files import write_bytes
from examsmith.parallel.progress import progress_bar
from examsmith.parallel.workers import Workers
from examsmith.scanning import recogniser
from examsmith.scanning.images import PageSource, find_pages, jpeg_bytes, load_page
from examsmith.scanning.pages import PageImages, PageReader
from examsmith.scanning.readings import PageKind, ScannedPage
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.store.scans.account import Scanned, account
from examsmith.store.scans.boxes import Page
from examsmith.store.scans.folder import Scans
from examsmith.translation import _, interface_language, using_language

_PAGES_A_JOB = 4
_OWN_FILES = (layout.PAPERS, layout.KEYS, layout.PRINT, layout.RESULTS, layout.HISTORY, layout.ONLINE)

_Found = list[tuple[str, str, ScannedPage]]


def scan(
    folder: str | Path,
    *files: str | Path,
    place: Mapping[str, tuple[str, int]] | None = None,
    set_aside: Sequence[str] = (),
    jobs: int | None = None,
    progress: bool = False,
) -> Scanned:
    """Read scanned or photographed pages into an issued folder, and write scans/readings.csv.

    Pages that an earlier run has read are passed over, and what was confirmed stays confirmed.

    Args:
        folder: The issued folder.
        *files: PDFs, images, folders or zips. Without any, the account of the earlier runs is given.
        place: For the id of an unplaced page, its student and its page number. The number 0 is an extra sheet.
        set_aside: The ids of pages that belong in no paper. Their images are kept.
        jobs: The number of worker processes, by default one for each core.
        progress: Show progress on standard error.

    Returns:
        The account of every page and box.

    Raises:
        InputError: The folder is not issued or is in use, its papers have no page codes, no file holds a page, or an
            edit in readings.csv cannot be understood.
    """
    issued = IssuedFolder(folder)
    issued.require_issued()
    with issued.locked():
        scans = issued.scans()
        if not issued.record.exam.page_codes:
            mend = _("Type the answers into answer-sheet.xlsx, or leave out `page_codes: false` before you print.")
            raise InputError(_("its papers have no page codes, so they cannot be scanned"), mend, Place(str(folder)))
        if not files and not scans.exist:
            raise InputError(_("holds no scans yet"), _("Name the scanned files after it."), Place(str(folder)))
        notices = scans.update_readings_file()
        new_pages, refused = _read_files(issued, scans, files, jobs, progress) if files else (0, [])
        for page_id, (student_id, number) in (place or {}).items():
            _place_page(issued, page_id, student_id, number)
        for page_id in set_aside:
            page = _page(scans, page_id)
            scans.add_pages(page.id, [(page.id, page.name, ScannedPage(PageKind.SET_ASIDE))], by_hand=True)
        notices += scans.update_readings_file()
        if new_pages and not recogniser.is_installed():
            notices.append(_('The handwriting was not read. To have it read, run: pip install "examsmith[scan]"'))
        return account(scans, new_pages, refused, tuple(dict.fromkeys(notices)))


def _place_page(issued: IssuedFolder, page_id: str, student_id: str, number: int) -> None:
    """Put a page into a student's paper as page `number`, or with 0 as an extra sheet. Its boxes are to confirm."""
    scans = issued.scans()
    page = _page(scans, page_id)
    if student_id not in issued.record.by_id:
        raise InputError(_("No paper was issued to the student {student}.", student=student_id))
    reader = _reader(issued)
    if not 0 <= number <= (count := reader.page_count(student_id)):
        raise InputError(_("The paper of {student} has the pages 1 to {count}.", student=student_id, count=count))
    found = ScannedPage(PageKind.PLACED, student_id, issued.record.by_id[student_id].code)
    if number:
        image = load_page(PageSource(page.id, page.name, page.image, 0, is_pdf=False))
        found = _save(scans, page.id, reader.read_as(image, student_id, number))
    scans.add_pages(page.id, [(page.id, page.name, found)], by_hand=True)


def _page(scans: Scans, page_id: str) -> Page:
    for page in scans.pages():
        if page_id in (page.id, page.image.name):
            return page
    raise InputError(_("No scanned page has the id {id}.", id=page_id), _("Run `examsmith scan DIR` to list them."))


def _read_files(
    issued: IssuedFolder, scans: Scans, files: Sequence[str | Path], jobs: int | None, progress: bool
) -> tuple[int, list[str]]:
    """Read the pages that are new, storing each as it is done. Return their number, and what was refused."""
    own = [*scans.own_files, *(issued.path / name for name in _OWN_FILES)]
    with tempfile.TemporaryDirectory(prefix="examsmith-scan-", ignore_cleanup_errors=True) as scratch:
        batch = find_pages(map(Path, files), Path(scratch), skipped=own)
        if not batch.pages:
            raise InputError("\n".join([_("No page was found in these files."), *batch.refused]))
        finished = scans.finished_sources(can_recognise=recogniser.is_installed())
        due = list({source.id: source for source in batch.pages if source.id not in finished}.values())
        read = partial(_read_source, issued.path.resolve(), issued.record_version(), interface_language())
        count = 0
        try:
            with progress_bar(_("Pages"), len(due), progress) as advance:
                for found, source in zip(Workers(jobs).map(read, due, _PAGES_A_JOB), due, strict=True):
                    if isinstance(found, str):
                        batch.refused.append(found)
                    else:
                        scans.add_pages(source.id, found)
                        count += len(found)
                    advance()
        finally:
            _worker_state.cache_clear()
    return count, batch.refused


def _read_source(folder: Path, version: tuple[int, ...], language: str, source: PageSource) -> _Found | str:
    """Read one image in a worker and save its pictures. Return its pages, or why it cannot be opened."""
    with using_language(language):
        try:
            image = load_page(source)
        except InputError as error:
            return str(error)
        scans, reader = _worker_state(folder, version)
        pages = reader.read(image)
        ids = [source.id, *(f"{source.id}.{number}" for number in range(2, len(pages) + 1))]
        return [(id, source.name, _save(scans, id, page)) for id, page in zip(ids, pages, strict=True)]


@lru_cache(maxsize=1)
def _worker_state(folder: Path, version: tuple[int, ...]) -> tuple[Scans, PageReader]:
    issued = IssuedFolder(folder)
    return issued.scans(), _reader(issued)


def _reader(issued: IssuedFolder) -> PageReader:
    def issued_pdf(student_id: str) -> bytes | None:
        with suppress(OSError):
            return issued.paper_pdf(student_id).read_bytes()
        return None

    former_ids = issued.scans().former_ids()
    return PageReader(issued.record, issued_pdf, recognise=recogniser.is_installed(), former_ids=former_ids)


def _save(scans: Scans, page_id: str, found: PageImages) -> ScannedPage:
    page = Page(page_id, "", 0, scans.page_image(page_id), found.page)
    write_bytes(page.image, jpeg_bytes(found.image, quality=70), durable=False)
    for answer, crop in found.crops.items():
        write_bytes(page.crop(answer), jpeg_bytes(crop), durable=False)
    return found.page
