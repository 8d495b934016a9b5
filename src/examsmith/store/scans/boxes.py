"""Decides the status of each scanned box, from its readings, its confirmation and the present key.

No status is stored. A corrected key therefore turns an accepted reading that is now wrong into one to confirm.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import assert_never

from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper
from examsmith.grading.marks import mark_paper
from examsmith.grading.outcomes import Outcome
from examsmith.scanning.readings import BoxReading, Doubt, ScannedPage
from examsmith.translation import _


class BoxStatus(StrEnum):
    ACCEPTED = "accepted"
    TO_CONFIRM = "to-confirm"
    CONFIRMED = "confirmed"
    BLANK = "blank"
    MISSING = "missing"


@dataclass(frozen=True, slots=True)
class Page:
    """A scanned page as it is kept. `name` says which file it came from, and `time` when."""

    id: str
    name: str
    time: float
    image: Path
    found: ScannedPage

    def crop(self, answer: str) -> Path:
        return self.image.with_name(f"{self.id}-{answer}.jpg")


@dataclass(frozen=True, slots=True)
class Entry:
    """What the instructor typed for a box. `page_id` is the page that they were shown, if any."""

    text: str
    is_confirmed: bool
    page_id: str
    time: float


@dataclass(frozen=True, slots=True)
class Box:
    """One answer of one student. A sketch (`is_sketch`) needs no confirming: its crop is marked by hand."""

    student_id: str
    answer: str
    text: str
    status: BoxStatus
    page: Page | None = None
    doubts: tuple[Doubt, ...] = ()
    is_sketch: bool = False
    time: float | None = None
    may_be_drawn: bool = False  # it looks empty, but the answer may be on its figure

    @property
    def crop(self) -> Path | None:
        return self.page.crop(self.answer) if self.page else None

    @property
    def is_open(self) -> bool:
        """Whether the box keeps its student incomplete until someone confirms it or scans its page."""
        return self.status is BoxStatus.MISSING or (self.status is BoxStatus.TO_CONFIRM and not self.is_sketch)

    @property
    def note(self) -> str:
        """Why the box needs a closer look, in the interface language."""
        if self.is_sketch and self.status is BoxStatus.TO_CONFIRM:
            return _("Marked by hand; nothing to confirm.")
        if self.may_be_drawn and self.status is BoxStatus.TO_CONFIRM:
            return _("The box looks empty. Look at the whole page: if the answer is drawn, type its values.")
        return " ".join(map(_explained, self.doubts))


def _explained(doubt: Doubt) -> str:
    match doubt:
        case Doubt.STRUCK:
            return _("It may be crossed out.")
        case Doubt.OUTSIDE:
            return _("Something is written outside the box.")
        case Doubt.ALIGNMENT:
            return _("The crop may be in the wrong place: look at the whole page.")
        case Doubt.LAYOUT:
            return _("The paper has changed since it was printed: look at the whole page.")
        case Doubt.COPIES:
            return _("Another scan of this page reads differently.")
    assert_never(doubt)


def boxes_of(paper: Paper, exam: Exam, pages: Sequence[Page], entries: Mapping[str, Entry]) -> list[Box]:
    """Return a box for each answer of a paper. `pages` are the student's own, the oldest first."""
    boxes = []
    sure = set()
    for slot in paper.answers:
        entry = entries.get(slot.name)
        box = Box(paper.student.id, slot.name, "", BoxStatus.MISSING, is_sketch=slot.step.is_manual)
        if copies := [page for page in pages if slot.name in page.found.boxes]:
            page, reading = _best_copy(copies, slot.name, entry)
            status = BoxStatus.BLANK if reading.is_blank else BoxStatus.TO_CONFIRM
            box = replace(box, text=reading.text, status=status, page=page, doubts=reading.doubts, time=page.time)
            # A stroke along a printed line cannot be told from it, so a person looks at the figure.
            if reading.is_blank and slot.step.sketch:
                box = replace(box, status=BoxStatus.TO_CONFIRM, may_be_drawn=True)
            # Where many answers are right, a misread one may be right too, and would change the later keys.
            if reading.is_sure and not (entry or slot.step.condition):
                sure.add(slot.name)
        if entry:
            status = BoxStatus.CONFIRMED if entry.is_confirmed else BoxStatus.TO_CONFIRM
            box = replace(box, text=entry.text, status=status, time=entry.time)
        boxes.append(box)
    correct = _correct_answers(paper, exam, boxes) if sure else set()
    return [replace(box, status=BoxStatus.ACCEPTED) if box.answer in sure & correct else box for box in boxes]


def _best_copy(copies: Sequence[Page], answer: str, entry: Entry | None) -> tuple[Page, BoxReading]:
    """Choose the page that was confirmed, or else the newest well-aligned one, and writing before a blank."""

    def is_aligned(reading: BoxReading) -> bool:
        return {Doubt.ALIGNMENT, Doubt.LAYOUT}.isdisjoint(reading.doubts)

    def rank(page: Page) -> tuple[bool, ...]:
        reading = page.found.boxes[answer]
        return bool(entry and entry.page_id == page.id), is_aligned(reading), not reading.is_blank

    page = max(reversed(copies), key=rank)
    reading = page.found.boxes[answer]
    for other in (copy.found.boxes[answer] for copy in copies if copy is not page):
        says_otherwise = other.text.replace(",", ".") != reading.text.replace(",", ".") and other.is_sure
        if says_otherwise or (other.has_ink and reading.is_blank) or (is_aligned(other) and other.doubts):
            return page, replace(reading, doubts=reading.doubts or (Doubt.COPIES,))
    return page, reading


def _correct_answers(paper: Paper, exam: Exam, boxes: Sequence[Box]) -> set[str]:
    """Return the answers that earn full points as they read, with nothing to review."""
    marks = mark_paper(paper, {box.answer: box.text for box in boxes}, exam).marks
    return {
        mark.slot.name
        for mark in marks
        if mark.outcome is Outcome.CORRECT and mark.points == mark.out_of and not mark.review
    }
