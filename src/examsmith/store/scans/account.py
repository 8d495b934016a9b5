"""The account of a folder's scans: which pages are placed or missing, and how many boxes have each status."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith.scanning.readings import PageKind
from examsmith.store.scans.boxes import BoxStatus
from examsmith.store.scans.folder import UNPLACED, Scans
from examsmith.translation import ngettext


@dataclass(frozen=True)
class UnplacedPage:
    """A page that is in no paper. `reason` is unread, other-exam or other-draw, and `name` its file and page."""

    id: str
    name: str
    reason: str
    image: Path


@dataclass(frozen=True)
class Scanned:
    """The account of all that has been scanned into a folder, in this run and in earlier ones.

    `missing` and `twice` are page numbers by student id. `absent` have no page, and have not withdrawn.
    `boxes` counts the rows of `readings` by status, and `refused` has a message for each file that gave no page.
    """

    readings: Path
    new_pages: int
    placed: int
    blank: int
    unplaced: tuple[UnplacedPage, ...]
    missing: Mapping[str, tuple[int, ...]]
    twice: Mapping[str, tuple[int, ...]]
    absent: tuple[str, ...]
    boxes: Mapping[str, int]
    refused: tuple[str, ...]
    notices: tuple[str, ...]


def account(scans: Scans, new_pages: int = 0, refused: Sequence[str] = (), notices: Sequence[str] = ()) -> Scanned:
    """Return the account of a folder's pages and boxes."""
    pages = scans.pages()
    handed_in = scans.handed_in()
    placed = [page.found for page in pages if page.found.kind is PageKind.PLACED]
    answer_pages = {page.student_id: page.answer_pages for page in placed if page.answer_pages}
    missing = {}
    for student, boxes in handed_in.items():
        where = answer_pages.get(student, {})
        if numbers := {where[box.answer] for box in boxes if box.status is BoxStatus.MISSING and box.answer in where}:
            missing[student] = tuple(sorted(numbers))
    twice: dict[str, tuple[int, ...]] = {}
    for (student, number), copies in sorted(Counter((page.student_id, page.number) for page in placed).items()):
        if number and copies > 1:
            twice[student] = (*twice.get(student, ()), number)
    boxes = [box for boxes in handed_in.values() for box in boxes]
    counts = Counter(box.status for box in boxes if box.is_open or box.status is not BoxStatus.TO_CONFIRM)
    return Scanned(
        readings=scans.readings_file,
        new_pages=new_pages,
        placed=len(placed),
        blank=sum(page.found.kind is PageKind.BLANK for page in pages),
        unplaced=tuple(
            UnplacedPage(page.id, page.name, page.found.kind.value, page.image)
            for page in pages
            if page.found.kind in UNPLACED
        ),
        missing=missing,
        twice=twice,
        absent=tuple(paper.student.id for paper in scans.record.active_papers if paper.student.id not in handed_in),
        boxes={status.value: counts[status] for status in BoxStatus},
        refused=tuple(refused),
        notices=tuple(notices),
    )


def page_counts(scanned: Scanned) -> str:
    """Return the sentence that sums up a run."""
    return ngettext(
        "Read {count} new page. In all, {placed} are in papers, {blank} are blank and {unplaced} are not placed.",
        "Read {count} new pages. In all, {placed} are in papers, {blank} are blank and {unplaced} are not placed.",
        scanned.new_pages,
        placed=scanned.placed,
        blank=scanned.blank,
        unplaced=len(scanned.unplaced),
    )
