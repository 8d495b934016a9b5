"""The one rule by which answers from files, the online exam, scans and the desk become a student's answers.

An answer that is not blank counts, whichever source holds it. Where sources disagree, the order is: typed at the
desk, files, online, scans. A file's copy of an earlier online save never counts.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from examsmith.generator.late_rule import days_late
from examsmith.generator.paper import Record
from examsmith.grading.marks import text_of
from examsmith.intake.answer_files.submissions import NO_ANSWER
from examsmith.intake.notices import Notices, listed, quoted
from examsmith.intake.rows import Cell
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.answers.forms import Source, Version
from examsmith.store.online import exports
from examsmith.store.online.folder import OnlineFolder
from examsmith.store.scans.folder import Scans
from examsmith.store.stamps import paper_stamp, stamp
from examsmith.translation import Phrase, _

FILE_GRACE_SECONDS = 60  # a platform hands in a paper a few seconds after its time is up

_ORDER = (Source.TYPED, Source.FILE, Source.ONLINE, Source.SCAN)
_SOURCES = {
    Source.TYPED: Phrase("typed at the desk"),
    Source.FILE: Phrase("in the files"),
    Source.ONLINE: Phrase("saved online"),
    Source.SCAN: Phrase("in the scans"),
}
_DISAGREE = Phrase("The sources disagree: {counts} ({source}) was marked, and not {other} ({other_source}).")

# A student's versions, the oldest first, by source.
BySource = Mapping[Source, Sequence[Version]]


@dataclass(frozen=True)
class Dispute:
    """Two sources hold different texts for the answer `name`. The first counts."""

    name: str
    counts: str
    source: Source
    other: str
    other_source: Source

    def text(self, language: str) -> str:
        return _DISAGREE(
            language,
            counts=quoted(self.counts),
            source=_SOURCES[self.source](language),
            other=quoted(self.other),
            other_source=_SOURCES[self.other_source](language),
        )


@dataclass(frozen=True)
class Collected:
    """What the online exam and the scans hold, by student. `unconfirmed` names the scanned boxes that are open."""

    online: Mapping[str, Sequence[Version]] = field(default_factory=dict)
    scanned: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    unconfirmed: Mapping[str, set[str]] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.online or self.scanned or self.unconfirmed)

    def stamp(self) -> str:
        """Return a stamp that changes with any of it."""
        online = {
            id: [(sorted(v.cells.items()), days_late(v.late_seconds), v.checks) for v in own]
            for id, own in self.online.items()
        }
        unconfirmed = {id: sorted(names) for id, names in self.unconfirmed.items()}
        return stamp(repr([sorted(part.items()) for part in (online, self.scanned, unconfirmed)]))


def collect(record: Record, online: OnlineFolder | None, scans: Scans) -> Collected:
    """Read the online database and the scans."""
    scanned: dict[str, dict[str, str]] = {}
    for answer in scans.answers():
        paths = (f"[{path.relative_to(scans.path.parent).as_posix()}]" for path in answer.attachments)
        scanned.setdefault(answer.student_id, {})[answer.name] = " ".join((answer.text, *paths)).strip()
    saved = online.versions(record) if online else {}
    return Collected(
        online={id: written for id, own in saved.items() if (written := [each for each in own if each.cells])},
        scanned=scanned,
        unconfirmed=scans.open_answers(),
    )


def without_online_copies(record: Record, given: FileAnswers, online: OnlineFolder, notices: Notices) -> FileAnswers:
    """Return the files' answers without those that an export of the online exam held. The database has the latest."""
    started = online.sittings.started()
    answers = dict(given.answers)
    outdated = []
    for id, cells in given.answers.items():
        if (sitting := started.get((id, paper_stamp(record.by_id[id])))) is None:
            continue
        saves = {(name, _words(text)) for name, text in online.sittings.taken_saves(sitting)}
        latest = online.sittings.work(sitting)
        texts = {name: _words(exports.without_paths(text_of(cell))) for name, cell in cells.items()}
        answers[id] = {name: cells[name] for name, text in texts.items() if text and (name, text) not in saves}
        if any((name, text) in saves and text not in ("", _words(latest.text(name))) for name, text in texts.items()):
            outdated.append(id)
    if outdated:
        text = _(
            "The files hold an earlier copy of the online answers of {students}. The latest were marked.",
            students=listed(outdated),
        )
        notices.add(_("notes"), text)
    return replace(given, answers=answers)


def note_late_online_work(record: Record, online: OnlineFolder, notices: Notices) -> None:
    """Point out late online work that waits for a decision, or that counts in full without one."""
    if waiting := online.with_waiting_late_work(record):
        text = _(
            "Work that reached the online exam too late is not marked until you accept it there: {students}.",
            students=listed(waiting),
        )
        notices.add(_("notes"), text)
    if unpenalised := online.with_unpenalised_late_work(record):
        text = _(
            "Online work after the closing time counts in full, as the paper was reopened, or the times or"
            " the late rule were changed: {students}. For a penalty, adjust their total.",
            students=listed(unpenalised),
        )
        notices.add(_("notes"), text)


def late_seconds(time: float | None, due: float | None) -> float:
    """Return by how much a submission in a file is late, or 0."""
    return 0.0 if time is None or due is None or time < due + FILE_GRACE_SECONDS else time - due


def file_versions(given: FileAnswers, student_id: str, due: float | None) -> list[Version]:
    """Return a student's submissions in the files. One without a time is not late."""
    versions = [Version(given.answers[student_id], late_seconds(given.times.get(student_id), due))]
    for time, cells in given.later.get(student_id, ()):
        versions.append(Version(cells, late_seconds(time, due)))
    return versions


def merged(sources: BySource) -> list[tuple[Version, list[Dispute]]]:
    """Return the answers as they stood at the deadline and on each later day, and where the sources disagree."""
    versions = [version for own in sources.values() for version in own]
    if len(versions) == 1:
        return [(versions[0], [])]
    return [_merge(_latest(sources, days)) for days in sorted({days_late(each.late_seconds) for each in versions})]


def _latest(sources: BySource, days: int) -> dict[Source, Version]:
    by_order = ((source, version) for source in _ORDER for version in sources.get(source, ()))
    return {source: version for source, version in by_order if days_late(version.late_seconds) <= days}


def _merge(versions: Mapping[Source, Version]) -> tuple[Version, list[Dispute]]:
    if len(versions) == 1:
        return next(iter(versions.values())), []
    cells: dict[str, str | Cell] = {}
    holders: dict[str, Source] = {}
    disputes = []
    for source, version in versions.items():
        for name, cell in version.cells.items():
            if text_of(cell).strip() in NO_ANSWER:
                continue
            if name not in cells:
                cells[name] = cell
                holders[name] = source
            elif _words(text_of(cells[name])) != _words(text_of(cell)):
                disputes.append(Dispute(name, text_of(cells[name]), holders[name], text_of(cell), source))
    late = max(version.late_seconds for version in versions.values())
    return replace(versions.get(Source.ONLINE, Version({})), cells=cells, late_seconds=late), disputes


def _words(text: str) -> str:
    return " ".join(text.split())
