"""The class's answers in the lists in which they are marked by hand: by asked step, and by the reason for doubt."""

import re
import threading
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.generator.paper import Paper
from examsmith.grading.outcomes import Mark, MarkedPaper, Status
from examsmith.grading.overrides import LATE, ExamStep, HandMark, HandMarks, names_late_work, steps_of
from examsmith.grading.overriding import overridden
from examsmith.intake.notices import Notices
from examsmith.store.decisions import Batch, Decision, Subject
from examsmith.store.marking.mark_book import MarkBook
from examsmith.store.stamps import paper_stamp
from examsmith.translation import interface_language

# What differs between students who have the same reason: quotations, values and the names of answers.
_PARTICULARS = re.compile(
    r"(?<!\w)'.*?'(?![^\s.,;:])|[“„].*?[”“]|\([^()]*\d[^()]*\)|(?:Q\d+[a-z]+|[-−]?\d+(?:[.,]\d+)*)"
)
_GAPS = re.compile(r"…(?:(?:,| \w{1,4})? ?…)+")
_MOST_RENEWED_SINGLY = 20


@dataclass(frozen=True)
class Entry:
    """One answer of one student. `key` names it without naming the student, and lasts through `rename`.

    `automatic` is its mark before any hand mark, `mark` the one that counts, and `own` the student's hand mark.
    """

    key: str
    paper: Paper
    step: ExamStep
    automatic: Mark
    mark: Mark
    own: HandMark | None
    is_absent: bool
    reason: str

    @property
    def is_open(self) -> bool:
        """Whether it still waits for the instructor."""
        return bool(self.mark.review) or (self.is_absent and self.mark.slot.step.is_manual and not self.own)


class MarkingLists:
    """Keep one for each folder. After a hand mark, only that student is looked at again. Threads may share it."""

    def __init__(self, book: MarkBook) -> None:
        self.book = book
        self._lock = threading.RLock()
        self._version: object = None
        self._batches: dict[str, Batch] = {}
        self._automatic: dict[str, MarkedPaper] = {}  # by the paper's stamp
        self._entries: dict[str, Entry] = {}
        self._attachments: dict[tuple[str, str], list[Path]] = {}

    def entries(self) -> dict[str, Entry]:
        """Return the answers of all who have not withdrawn, by their keys, in the order of the class list."""
        with self._lock:
            version = self.book.version(), interface_language()
            batches = {batch.id: batch for batch in self.book.folder.decisions.batches()}
            changed = [
                decision
                for id in batches.keys() ^ self._batches.keys()
                for decision in (batches.get(id) or self._batches[id]).decisions
                if decision.subject is not Subject.RUBRIC
            ]
            papers = {decision.paper for decision in changed}
            if version != self._version or any(map(_changes_answers, changed)):
                self._mark_class()
            elif len(papers) > _MOST_RENEWED_SINGLY or not papers <= self._automatic.keys():
                self._renew_all(self.book.hand_marks())
            else:
                for stamp in papers:
                    self._renew(stamp, self.book.hand_marks(self._automatic[stamp].paper.student.id))
            self._version = version
            self._batches = batches
            return dict(self._entries)

    def attachments(self, entry: Entry) -> list[Path]:
        """Return the photos, PDFs and scanned sketches of an answer."""
        return self._attachments.get((entry.paper.student.id, entry.mark.slot.name), [])

    def _mark_class(self) -> None:
        marker = self.book.marker()
        # Whether late work is accepted decides which of a student's submissions is marked.
        late = {id: {LATE: own[LATE]} for id, own in marker.hand_marks.items() if LATE in own}
        automatic = replace(marker, hand_marks=late)
        self._automatic = {paper_stamp(paper): automatic.mark(paper)[0] for paper in marker.record.active_papers}
        attachments: dict[tuple[str, str], list[Path]] = {}
        for answer in self.book.folder.answers():
            attachments.setdefault((answer.student_id, answer.name), []).extend(answer.attachments)
        self._attachments = attachments
        self._renew_all(marker.hand_marks)

    def _renew_all(self, hand_marks: HandMarks) -> None:
        self._entries = {}
        for stamp in self._automatic:
            self._renew(stamp, hand_marks)

    def _renew(self, stamp: str, hand_marks: HandMarks) -> None:
        automatic = self._automatic[stamp]
        paper = automatic.paper
        own = hand_marks.get(paper.student.id, {})
        marked = overridden(automatic, hand_marks, self.book.folder.record.exam, Notices())
        for step, before, after in zip(steps_of(paper), automatic.marks, marked.marks, strict=True):
            key = f"{stamp}.{before.slot.name}"
            self._entries[key] = Entry(
                key,
                paper,
                step,
                automatic=before,
                mark=after,
                own=own.get(step),
                is_absent=automatic.status is Status.ABSENT,
                reason="" if before.slot.step.is_manual else common_reason(before.review),
            )


def _changes_answers(decision: Decision) -> bool:
    return decision.subject is not Subject.MARK or names_late_work(decision.name)


def common_reason(review: str) -> str:
    """Return a reason for doubt in the words that are the same for every student who has it."""
    return _GAPS.sub("…", _PARTICULARS.sub("…", review)) if review else ""


def by_step(entries: dict[str, Entry], only: ExamStep | None = None) -> dict[ExamStep, list[Entry]]:
    """Return the answers to each asked step, or `only` one, wherever it stands on a paper, in the exam file's order.

    Absent students are left out, unless nothing at all was handed in: such an exam is marked from the paper.
    """
    is_on_paper = all(entry.is_absent for entry in entries.values())
    lists: dict[ExamStep, list[Entry]] = {}
    for entry in entries.values():
        if (only is None or entry.step == only) and (is_on_paper or not entry.is_absent or entry.own):
            lists.setdefault(entry.step, []).append(entry)
    return dict(sorted(lists.items(), key=lambda pair: pair[0][:2]))


def by_reason(entries: dict[str, Entry]) -> dict[str, list[Entry]]:
    """Return the doubtful automatic marks by their common reason, those of one step together."""
    lists: dict[str, list[Entry]] = {}
    for entry in sorted((each for each in entries.values() if each.reason), key=lambda each: each.step):
        lists.setdefault(entry.reason, []).append(entry)
    return lists
