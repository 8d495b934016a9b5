"""The folder online/ of an issued exam."""

import math
import secrets
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from examsmith.files import explained_write, write_bytes
from examsmith.generator.late_rule import DAY_SECONDS, days_late
from examsmith.generator.paper import Record
from examsmith.store.answers.forms import Answer, Source, Version
from examsmith.store.layout import DATABASE, ONLINE
from examsmith.store.online.database import Database
from examsmith.store.online.late_work import LateWork
from examsmith.store.online.messages import Announcements, Queries
from examsmith.store.online.releases import Releases
from examsmith.store.online.sittings import SavedText, SavedWork, Sittings
from examsmith.store.online.students import Students, new_code
from examsmith.store.online.times import GRACE_SECONDS, Times, times_of
from examsmith.store.stamps import paper_stamp

_SECRET_GROUPS = 4

# The exam's times, by their names.
StoredTimes = Mapping[str, float | None]


class OnlineFolder:
    """The open database and the files beside it. Threads may share one; `transaction` joins calls into one write."""

    def __init__(self, issued: Path) -> None:
        self.path = issued / ONLINE
        with explained_write(self.path):
            self.path.mkdir(mode=0o700, exist_ok=True)
        self.database = Database(self.path / DATABASE)
        self.transaction = self.database.transaction
        self.students = Students(self.database)
        self.sittings = Sittings(self.database, self.path)
        self.releases = Releases(self.database)
        self.late_work = LateWork(self.database, self.sittings)
        self.announcements = Announcements(self.database)
        self.queries = Queries(self.database)
        with self.transaction():
            if not self.database.setting("signing key"):
                self.database.set("signing key", secrets.token_hex(32))
                self.renew_secret()
        self.signing_key: str = self.database.setting("signing key")

    def close(self) -> None:
        self.database.close()

    @property
    def secret(self) -> str:
        """What the instructor signs in with."""
        return str(self.database.setting("instructor's secret"))

    def renew_secret(self) -> None:
        self.database.set("instructor's secret", new_code(_SECRET_GROUPS))

    @property
    def times(self) -> StoredTimes:
        return dict(self.database.setting("times", {}))

    def set_times(self, times: StoredTimes) -> None:
        self.database.set("times", times)

    def changed_times(self, source: str, times: StoredTimes) -> StoredTimes:
        """Return the times that `source` did not give last time, so that a restart undoes no change made since."""
        changed = self._changed_since(source, times)
        self.database.set(f"times from {source}", self.database.setting(f"times from {source}", {}) | dict(times))
        return changed

    def _changed_since(self, source: str, times: StoredTimes) -> StoredTimes:
        earlier = self.database.setting(f"times from {source}", {})
        return {name: value for name, value in times.items() if name not in earlier or earlier[name] != value}

    def _times_for(self, record: Record) -> Times:
        """Return the times as a server would now have them. The exam file may have changed since it last ran."""
        return Times(**{**self.times, **self._changed_since("exam", times_of(record.exam))})

    def _sittings(self, record: Record) -> dict[str, int]:
        """Return the sitting of each student who has started the paper that they now have."""
        started = self.sittings.started()
        sittings = {id: started.get((id, paper_stamp(paper))) for id, paper in record.by_id.items()}
        return {id: sitting for id, sitting in sittings.items() if sitting is not None}

    def work_by_student(self, record: Record) -> dict[str, SavedWork]:
        return {id: self.sittings.work(sitting) for id, sitting in self._sittings(record).items()}

    def with_waiting_late_work(self, record: Record) -> list[str]:
        """Return the students who have late work that was neither accepted nor refused."""
        waiting = self.late_work.waiting_sittings()
        sittings = self._sittings(record) if waiting else {}
        return [id for id, sitting in sittings.items() if sitting in waiting and id not in record.withdrawn]

    def versions(self, record: Record) -> dict[str, list[Version]]:
        """Return each student's work at their own closing time, then after each later day on which it changed."""
        with self.transaction():
            times = self._times_for(record)
            return {id: self._versions(record, times, id, sitting) for id, sitting in self._sittings(record).items()}

    def with_unpenalised_late_work(self, record: Record) -> list[str]:
        """Return the students whose work after their closing time counts as on time, though nobody accepted it.

        Their paper was reopened, or the site took the work under other times or another late rule.
        """
        students = []
        with self.transaction():
            times = self._times_for(record)
            for id, sitting in self._sittings(record).items() if times.closes else ():
                paper = record.by_id[id]
                _code, _sitting, progress = self.students.read(id, paper_stamp(paper))
                due = times.due(replace(progress, reopened_until=None), paper.student.time_factor) or math.inf
                free_until = (progress.reopened_until or 0) if record.exam.late.earning_seconds else math.inf
                late = self.sittings.changes_after(sitting, due + GRACE_SECONDS)
                if late and late[0] <= free_until + GRACE_SECONDS and id not in record.withdrawn:
                    students.append(id)
        return students

    def _versions(self, record: Record, times: Times, student_id: str, sitting: int) -> list[Version]:
        paper = record.by_id[student_id]
        _code, _sitting, progress = self.students.read(student_id, paper_stamp(paper))
        due = times.due(progress, paper.student.time_factor)
        if due is None or not record.exam.late.earning_seconds:  # then only timely work was taken
            return [Version(self.sittings.work(sitting).cells, checks=self.sittings.checks(sitting))]
        due += GRACE_SECONDS
        late_by_day = {days_late(moment - due): moment - due for moment in self.sittings.changes_after(sitting, due)}
        return [
            Version(
                self.sittings.work_at(sitting, due + day * DAY_SECONDS).cells,
                late_seconds,
                checks=self.sittings.checks(sitting, due + day * DAY_SECONDS),
            )
            for day, late_seconds in {0: 0.0, **late_by_day}.items()
        ]

    def answers(self, record: Record) -> Iterator[Answer]:
        """Yield the answers that are not blank, each with the time of its last text or attachment."""
        for student_id, work in self.work_by_student(record).items():
            for name in sorted(work.answered):
                saved = work.answers.get(name, SavedText())
                attached = work.attached(name)
                time = max([saved.saved_at, *(each.saved_at for each in attached)])
                files = tuple(map(self.sittings.path_of, attached))
                yield Answer(student_id, name, saved.text, Source.ONLINE, time, files)

    def keep_current(self, name: str, digest: str, make: Callable[[], bytes]) -> None:
        """Write a file unless it is there with the content that `digest` stands for: it may be open."""
        if self.database.setting(name) != digest or not (self.path / name).exists():
            write_bytes(self.path / name, make())
            self.database.set(name, digest)
