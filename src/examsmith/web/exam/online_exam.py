"""An issued folder being sat online: its papers, its times, and where each student stands."""

import hmac
import logging
import math
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, replace
from datetime import tzinfo

from examsmith.errors import InputError
from examsmith.generator.paper import Paper, Record
from examsmith.grading.attempts import Check
from examsmith.language import fold
from examsmith.store.folder import IssuedFolder
from examsmith.store.online.sittings import SavedWork
from examsmith.store.online.students import Progress
from examsmith.store.online.times import GRACE_SECONDS, Times, times_of
from examsmith.store.stamps import digest, exam_digest, paper_stamp
from examsmith.translation import Phrase, _
from examsmith.web.exam import access, schedule
from examsmith.web.exam.schedule import State
from examsmith.web.site import Refusal

_NEEDS_MINUTES = Phrase("This student's time is over. Say for how many minutes to reopen the paper.")

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Candidate:
    """A student at the moment `now`. `sitting` is None until they start the paper that they now have.

    The paper locks at `deadline`. `due` is their own closing time, which is earlier if the exam takes late work.
    `minutes` is their own duration.
    """

    paper: Paper
    paper_stamp: str
    access_code: str
    sitting: int | None
    progress: Progress
    deadline: float | None
    due: float | None
    minutes: float | None
    state: State
    now: float

    @property
    def id(self) -> str:
        return self.paper.student.id

    @property
    def until(self) -> float | None:
        """The end that the student is shown: their closing time while it is ahead, unless the paper locks earlier."""
        return min(self.due, self.deadline or self.due) if self.due and self.due > self.now else self.deadline

    @property
    def is_late(self) -> bool:
        return self.due is not None and self.now > self.due + GRACE_SECONDS


@dataclass(frozen=True)
class _Papers:
    """One reading of the record, and what follows from it."""

    record: Record
    zone: tzinfo | None
    exam_digest: str
    stamps: Mapping[str, str]
    by_typed_id: Mapping[str, list[str]]


class OnlineExam:
    """The exam as the site's threads share it. `store` is its database and files."""

    def __init__(self, folder: IssuedFolder, clock: Callable[[], float] = time.time) -> None:
        self.folder = folder
        self.clock = clock
        self.prepared_papers: dict[str, tuple[object, object]] = {}  # see paper_page.prepared
        self._reading = threading.Lock()
        self._record_version = folder.record_version()
        record = folder.record
        self.store = folder.open_online()
        self._use(record)
        self.changed_at = folder.record_time()  # no correction of the exam is later than this

    def close(self) -> None:
        self.store.close()

    @property
    def record(self) -> Record:
        return self._papers.record

    @property
    def zone(self) -> tzinfo | None:
        return self._papers.zone

    @property
    def exam_digest(self) -> str:
        return self._papers.exam_digest

    def refresh(self) -> None:
        """Follow a `generate` or a `rekey` that ran meanwhile. Other requests go on with the earlier record."""
        version = self.folder.record_version()
        if version != self._record_version and self._reading.acquire(blocking=False):
            try:
                record = self.folder.record
                if exam_digest(record.exam) != self.exam_digest:
                    self.changed_at = math.inf  # until the new papers are in use
                self._use(record)
            except InputError as error:
                _log.warning("%s", _("The papers stay as they were. {error}", error=error))
            finally:
                self.changed_at = self.clock() if self.changed_at == math.inf else self.changed_at
                self._record_version = version
                self._reading.release()

    def _use(self, record: Record) -> None:
        by_typed_id: dict[str, list[str]] = {}
        for paper in record.active_papers:
            by_typed_id.setdefault(typed_id(paper.student.id), []).append(paper.student.id)
        stamps = {id: paper_stamp(paper) for id, paper in record.by_id.items()}
        papers = _Papers(record, schedule.zone_of(record.exam), exam_digest(record.exam), stamps, by_typed_id)
        with self.store.transaction(writes=True):
            for old, new in record.renamed.items():
                self.store.students.rename(old, new)
            self.store.students.enrol(record.by_id.keys())
            changes = self.store.changed_times("exam", times_of(record.exam))
            self.store.set_times(asdict(replace(self.times, **changes)))
            self._papers = papers

    def sign(self, *parts: str) -> str:
        """Return a signature that only this exam's server can make."""
        return hmac.new(self.store.signing_key.encode(), digest(*parts).encode(), "sha256").hexdigest()

    @property
    def times(self) -> Times:
        return Times(**self.store.times)

    def change_times(self, changes: Mapping[str, float | None]) -> None:
        """Set some of the times. Raise Refusal if the exam would close before it opens."""
        with self.store.transaction():
            if changes:
                self.store.set_times(asdict(schedule.checked(replace(self.times, **changes))))

    def candidate(self, student_id: str) -> Candidate | None:
        """Return where the student now stands, or None if they have no paper or have withdrawn."""
        with self.store.transaction():
            paper = self.record.by_id.get(student_id)
            if paper is None or paper.student.withdrawn:
                return None
            stamp = self._papers.stamps[student_id]
            access_code, sitting, progress = self.store.students.read(student_id, stamp)
            times = self.times
            now = self.clock()
        factor = paper.student.time_factor
        deadline = times.deadline(progress, factor, self.record.exam.late.earning_seconds, now)
        if progress.kept_closed:
            deadline = min(deadline or now, progress.results_seen or now)
        return Candidate(
            paper=paper,
            paper_stamp=stamp,
            access_code=access_code,
            sitting=sitting,
            progress=progress,
            deadline=deadline,
            due=times.due(progress, factor),
            minutes=times.minutes(progress, factor),
            state=schedule.state(times, progress, deadline, now),
            now=now,
        )

    def candidates(self) -> list[Candidate]:
        return [candidate for candidate in map(self.candidate, self.record.by_id) if candidate]

    def count_unfinished(self) -> int:
        """Return how many students can still write."""
        return sum(not candidate.state.is_over for candidate in self.candidates())

    def candidate_for(self, number: str, code: str) -> Candidate | None:
        """Return the student whom a typed number and access code sign in."""
        found = map(self.candidate, self._papers.by_typed_id.get(typed_id(number), ()))
        return next((each for each in found if each and access.is_code(code, each.access_code)), None)

    def work(self, candidate: Candidate) -> SavedWork:
        return self.store.sittings.work(candidate.sitting)

    def checks(self, candidate: Candidate) -> tuple[Check, ...]:
        return self.store.sittings.checks(candidate.sitting) if self.record.exam.homework else ()

    def with_replaced_papers(self) -> list[str]:
        """Return the students who started a paper that the folder no longer has."""
        return sorted({id for id, stamp in self.store.sittings.started() if self._papers.stamps.get(id) != stamp})

    def reopen(self, candidate: Candidate, minutes: float) -> None:
        """Undo a submission, and leave the student at least this long. Raise Refusal if no time would be left."""
        with self.store.transaction(writes=True):
            self.store.sittings.set_submitted(candidate.sitting, None)
            self.store.students.allow_reopening(candidate.id)
            if minutes:
                until = max(candidate.now + 60 * minutes, candidate.progress.reopened_until or 0)
                self.store.students.reopen_until(candidate.id, until)
            reopened = self.candidate(candidate.id)
            if reopened and reopened.deadline and reopened.deadline <= reopened.now:
                raise Refusal(400, _NEEDS_MINUTES)


def typed_id(text: str) -> str:
    """Return a student number without what people type differently: letter case, spaces, `#` and leading zeros."""
    return fold(text[:200]).replace(" ", "").lstrip("#0")
