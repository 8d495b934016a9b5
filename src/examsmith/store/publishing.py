"""Writes a record into its folder, in an order that leaves the folder true to it wherever the run is stopped."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.files import explained_write, move, write_bytes
from examsmith.generator.groups import group_papers
from examsmith.generator.manifest import manifest_bytes, paper_to_json
from examsmith.generator.paper import Record
from examsmith.output import issued_sheets
from examsmith.output.documents.key import key_document
from examsmith.output.render.pdf import Engine, join_for_printing, render_pdf
from examsmith.parallel.workers import Workers
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.store.history import keep_in_history
from examsmith.store.layout import ANSWER_SHEETS, GIVENS_SHEET, KEY_SHEET, KEYS, MANIFEST, PAPERS, PRINT, WORK
from examsmith.store.marking.hand_marks import keep_maxima
from examsmith.store.pdfs import PdfFolder, stored_key, stored_paper
from examsmith.translation import _

_PRINT_JOURNAL = "print.journal"
# A scan is matched against the paper as it was printed, so an upgrade leaves papers alone. Raise this only if all
# earlier papers must be made again.
_PAPERS_RELEASE = "0.2.0"


def require_unused(issued: IssuedFolder) -> None:
    """Raise InputError if issuing into the folder for the first time would overwrite anything."""
    place = Place(str(issued.path))
    if issued.path.exists() and not issued.path.is_dir():
        raise InputError(_("is a file, where a folder is needed"), _("Choose another folder with -o."), place)
    if issued.is_issued:
        mend = _("Wait until it has finished, then run this command again.")
        raise InputError(_("another examsmith run has begun to issue this folder"), mend, place)
    for name in (PAPERS, KEYS, PRINT, KEY_SHEET, GIVENS_SHEET):
        if (issued.path / name).exists():
            cause = _("already holds '{name}', which would be overwritten", name=name)
            raise InputError(cause, _("Choose an empty or new folder with -o."), place)


def retire_results(issued: IssuedFolder, *, redrawn: bool) -> tuple[Path | None, bool]:
    """Move to history/ the results that a new record would contradict. The answers and the review stay.

    Return the folder under history/, if one was needed, and whether there were such results.
    """
    results = issued.results_path
    if not redrawn:
        with suppress(InputError):  # `grade` names what it cannot read
            keep_maxima(issued.results())
    # grades.json says which exam it belongs to, so it cannot mislead.
    stale = [results / name for name in layout.DERIVED if name != layout.KEPT_GRADES and (results / name).is_file()]
    stale += sorted((results / layout.FEEDBACK).glob("*.pdf"))
    if not (stale or redrawn):
        return None, False
    files = {issued.path / MANIFEST, *stale, *(path for path in results.glob("[!.~]*") if path.is_file())}
    history = keep_in_history(issued.path, "redraw" if redrawn else "generate", sorted(files))
    for path in stale:
        with explained_write(path):
            path.unlink()
    return history, bool(stale)


def count_pdfs(issued: IssuedFolder) -> int:
    """Return how many papers, keys and files to print are in sight."""
    return sum(len(list(issued.path.glob(pattern))) for pattern in layout.ISSUED_PDFS)


def count_keys(issued: IssuedFolder) -> int:
    return len(list((issued.path / KEYS).glob("*.pdf")))


def has_answer_sheets(issued: IssuedFolder) -> bool:
    return any((issued.path / name).exists() for name in ANSWER_SHEETS)


def edited_answer_sheets(issued: IssuedFolder, record: Record) -> list[str]:
    """Return the names of the answer sheets that are not as they would be written for this record."""
    blank = _blank_answer_sheets(issued.path, record)
    return [name for name in ANSWER_SHEETS if name not in blank]


def publish(
    issued: IssuedFolder,
    record: Record,
    *,
    engine: str,
    workers: Workers | None,
    progress: bool,
    papers: bool = True,
    keys: bool = True,
    earlier: Record | None = None,
) -> int:
    """Write the manifest, the CSV files and, given workers, the PDFs; return how many were typeset.

    The caller holds the folder's lock. Without `papers`, the papers stay as they were handed out.
    Without `keys`, none is made, and those that are out of date are withdrawn.
    `earlier` is the record that the folder holds: with it, what stays true is known without the notes in .work/.
    """
    folder = issued.path
    everyone = {paper.student.id: paper_to_json(paper) for paper in record.papers}
    items = {id: item for id, item in everyone.items() if id not in record.withdrawn}
    key_pdfs = PdfFolder(folder, KEYS, record.exam, engine, stored_key, items)
    paper_pdfs = (
        PdfFolder(folder, PAPERS, record.exam, engine, stored_paper, items, _PAPERS_RELEASE) if papers else None
    )
    manifest = manifest_bytes(record.exam, everyone.values())
    sheets = {
        folder / KEY_SHEET: issued_sheets.key_sheet(record),
        folder / GIVENS_SHEET: issued_sheets.givens_sheet(record),
    }
    groups = {group: paper_to_json(paper) for group, paper in group_papers(record.papers).items()}
    group_keys = PdfFolder(folder, layout.GROUP_KEYS, record.exam, engine, stored_key, groups)
    if groups:
        sheets[folder / layout.GROUPS_SHEET] = issued_sheets.groups_sheet(record)
    elif earlier and earlier.exam.versions:
        with explained_write(folder / layout.GROUPS_SHEET):
            (folder / layout.GROUPS_SHEET).unlink(missing_ok=True)
    stale_sheets = [path for path, data in sheets.items() if _stored(path) != data]
    if earlier:
        stored = {paper.student.id: partial(paper_to_json, paper) for paper in earlier.active_papers}
        key_pdfs.carry_over(earlier.exam, stored, by_content=not (workers and keys))
        if paper_pdfs:
            paper_pdfs.carry_over(earlier.exam, stored, by_content=workers is None)
        stored = {group: partial(paper_to_json, paper) for group, paper in group_papers(earlier.papers).items()}
        group_keys.carry_over(earlier.exam, stored, by_content=not (workers and keys))
        # An instructor may have typed answers into a sheet, so only one that is still as we wrote it is replaced.
        if issued_sheets.answer_sheet(record, ANSWER_SHEETS[0]) != issued_sheets.answer_sheet(
            earlier, ANSWER_SHEETS[0]
        ):
            for name in _blank_answer_sheets(folder, earlier):
                with explained_write(folder / name):
                    (folder / name).unlink()

    for path in stale_sheets:
        with explained_write(path):
            path.unlink(missing_ok=True)
    key_pdfs.withdraw_stale()
    group_keys.withdraw_stale()
    if paper_pdfs:
        if workers or not paper_pdfs.all_stay():
            _withdraw_print(folder, paper_pdfs)
        paper_pdfs.withdraw_stale()
    if _stored(folder / MANIFEST) != manifest:
        write_bytes(folder / MANIFEST, manifest)
    for path in stale_sheets:
        write_bytes(path, sheets[path])
    for name in ANSWER_SHEETS:
        if not (folder / name).exists():
            write_bytes(folder / name, issued_sheets.answer_sheet(record, name))

    if workers is None:
        return 0
    typeset = 0
    if paper_pdfs:
        if keys:
            paper_pdfs.pass_drawings_to(key_pdfs)
        typeset += paper_pdfs.render(workers, _("Papers"), progress, partial(_write_print, folder, paper_pdfs))
    if keys:
        if groups:
            group_keys.render(workers, _("Keys"), progress=False)
        typeset += key_pdfs.render(workers, _("Keys"), progress)
    return typeset


def key_pdf_bytes(issued: IssuedFolder, student_id: str) -> bytes:
    """Return a student's key: the file, or else a PDF typeset now. Nothing is written, so no lock is needed."""
    exam = issued.record.exam
    return _stored(issued.key_pdf(student_id)) or render_pdf(
        key_document(exam, issued.record.by_id[student_id]), Engine(exam.engine), exam.stylesheet
    )


def _blank_answer_sheets(folder: Path, record: Record) -> list[str]:
    """Return the names of the answer sheets that are as they were written for this record."""
    return [name for name in ANSWER_SHEETS if _stored(folder / name) == issued_sheets.answer_sheet(record, name)]


def _stored(path: Path) -> bytes | None:
    with suppress(OSError):
        return path.read_bytes()
    return None


def _print_stamps(folder: Path) -> list[str]:
    """Return the digests of the inputs and of the content of the papers that print.pdf was joined from."""
    return [*(_stored(folder / WORK / _PRINT_JOURNAL) or b"").decode(errors="replace").split(), "", ""][:2]


def _withdraw_print(folder: Path, papers: PdfFolder) -> None:
    if (folder / PRINT).exists() and _print_stamps(folder)[0] != papers.inputs_digest():
        with explained_write(folder / PRINT):
            move(folder / PRINT, folder / WORK / PRINT, durable=False)


def _write_print(folder: Path, papers: PdfFolder, ready: Iterable[Path]) -> None:
    """Join the papers as they become ready, unless an earlier print.pdf may turn out to hold the same."""
    path = folder / PRINT
    withdrawn = folder / WORK / PRINT
    if path.exists() or withdrawn.exists():
        ready = list(ready)
    if path.exists():
        return
    unchanged = withdrawn.exists() and _print_stamps(folder)[1] == papers.content_digest()
    joined = b"" if unchanged else join_for_printing(ready)
    with explained_write(path):
        if not unchanged:
            withdrawn.unlink(missing_ok=True)
        stamps = f"{papers.inputs_digest()} {papers.content_digest()}"
        write_bytes(folder / WORK / _PRINT_JOURNAL, stamps.encode(), durable=False)
        if unchanged:
            move(withdrawn, path, durable=False)
        else:
            write_bytes(path, joined)
