"""Marks all that a folder holds: the merged answers, under the late rule, with the instructor's own marks."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from examsmith.generator.late_rule import days_late
from examsmith.generator.paper import Paper, Record
from examsmith.grading import reasons
from examsmith.grading.adjustments import Change
from examsmith.grading.attempts import charged
from examsmith.grading.marks import Typed, mark_paper, status_of
from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome
from examsmith.grading.overrides import LATE, Action, HandMark, HandMarks
from examsmith.grading.overriding import overridden
from examsmith.intake.notices import Notices, listed
from examsmith.parallel.sharing import ALONE, OtherProcesses
from examsmith.store.answers.file_answers import FileAnswers
from examsmith.store.answers.forms import Source, Version
from examsmith.store.answers.merging import Collected, Dispute, file_versions, merged
from examsmith.store.layout import READINGS, REVIEW, SCANS
from examsmith.store.marking.jobs import mark_submissions
from examsmith.translation import Phrase, _, interface_language

_SAME_POINTS = 1e-9
_LIKE_POINTS = re.compile(r"(\d{1,3}(?:[.,]\d{1,2})?)(?: ?/ ?\d{1,3})?", re.ASCII)

_LATE = Phrase("Handed in late (days: {days}).")
_LATE_COUNTS = Phrase("Handed in late (days: {days}), which costs {share} of the points.")
_EARLIER_COUNTS = Phrase("A late submission (days: {days}) would earn no more, so an earlier one counts.")
_HOW_TO_ACCEPT = Phrase("Write accept under points to count the last one in full, or ok to leave it so.")

_Versions = Sequence[tuple[Version, list[Dispute]]]


@dataclass(frozen=True)
class ClassMarks:
    """The marks of those who have not withdrawn. `late` says, by student, what is to be reviewed of late work."""

    papers: list[MarkedPaper]
    late: dict[str, str]

    @classmethod
    def of(cls, each: Iterable[tuple[MarkedPaper, str]]) -> "ClassMarks":
        """Gather what `Marker.mark_each` yields."""
        pairs = list(each)
        late = {marked.paper.student.id: note for marked, note in pairs if note}
        return cls([marked for marked, _note in pairs], late)


@dataclass(frozen=True)
class Marker:
    """Marks students from every source.

    `given` is what the files hold, and `files` the same without copies of online saves. `typed` are the answers typed
    at the desk, by student. `inputs` is a stamp of all that can change without a run of `grade`.
    """

    record: Record
    given: FileAnswers
    files: FileAnswers
    collected: Collected
    typed: Mapping[str, Typed]
    hand_marks: HandMarks
    notices: Notices
    inputs: str

    def mark_class(self) -> ClassMarks:
        """Mark everyone who has not withdrawn, and note what the instructor should know."""
        return ClassMarks.of(self.mark_each(ALONE))

    def mark_each(self, others: OtherProcesses) -> Iterator[tuple[MarkedPaper, str]]:
        """Yield what `mark` returns for everyone who has not withdrawn, and then note what concerns the class."""
        papers = []
        for marked, late in self._mark_all(self.record.active_papers, others):
            papers.append(marked)
            yield marked, late
        self._note_withdrawn()
        self._note_unconfirmed(papers)
        self._note_points_as_answers(papers)

    def sources(self, paper: Paper) -> dict[Source, Sequence[Version]]:
        """Return the student's versions in each source that has any."""
        id = paper.student.id
        sources: dict[Source, Sequence[Version]] = {}
        if id in self.given.answers:
            sources[Source.FILE] = file_versions(self.files, id, self.record.exam.due(paper.student.time_factor))
        if id in self.collected.online:
            sources[Source.ONLINE] = self.collected.online[id]
        if id in self.collected.scanned or id in self.collected.unconfirmed:
            sources[Source.SCAN] = [Version(self.collected.scanned.get(id, {}))]
        if self.typed.get(id):
            sources[Source.TYPED] = [Version(self.typed[id])]
        return sources

    def mark(self, paper: Paper) -> tuple[MarkedPaper, str]:
        """Return a student's marks, and a note if they have late work that the instructor has not yet seen."""
        return next(self._mark_all([paper], ALONE))

    def _mark_all(self, papers: Sequence[Paper], others: OtherProcesses) -> Iterator[tuple[MarkedPaper, str]]:
        versions = [(paper, self._versions(paper)) for paper in papers]
        submissions = [(paper, version.cells) for paper, own in versions for version, _disputes in own]
        automatic = mark_submissions(submissions, self.record.exam, others)
        for paper, own in versions:
            yield self._final(paper, own, [next(automatic) for _version in own])

    def _late_decision(self, id: str) -> HandMark | None:
        return self.hand_marks.get(id, {}).get(LATE) or self.hand_marks.get(None, {}).get(LATE)

    def _versions(self, paper: Paper) -> _Versions:
        """Return the versions of a student's answers that may count."""
        versions = merged(self.sources(paper))
        decided = self._late_decision(paper.student.id)
        if versions and decided and decided.action is Action.WAIVE:
            return [(replace(versions[-1][0], late_seconds=0.0), versions[-1][1])]
        return versions

    def _final(self, paper: Paper, versions: _Versions, automatic: Sequence[MarkedPaper]) -> tuple[MarkedPaper, str]:
        """Apply the late rule and the hand marks to the `automatic` marks of each version."""
        exam = self.record.exam
        id = paper.student.id
        if not versions:
            return overridden(mark_paper(paper, None, exam), self.hand_marks, exam, self.notices), ""
        marked, version, disputes = self._best(versions, automatic)
        marked = self._with_open_points(marked, disputes)
        if not versions[-1][0].late_seconds:
            return overridden(marked, self.hand_marks, exam, self.notices), ""
        days = days_late(version.late_seconds)
        penalty = exam.late.penalty(version.late_seconds)
        late = (Change(-penalty, is_share=True), _LATE(exam.language, days=days)) if penalty else None
        marked = overridden(marked, self.hand_marks, exam, self.notices, late)
        if self._late_decision(id):
            return marked, ""
        last_days = days_late(versions[-1][0].late_seconds)
        self.notices.add(_("late submissions"), f"{id}: {_late_note(days, penalty, last_days, interface_language())}")
        language = reasons.review_language(exam.language)
        return marked, f"{_late_note(days, penalty, last_days, language)} {_HOW_TO_ACCEPT(language)}"

    def _best(
        self, versions: _Versions, automatic: Sequence[MarkedPaper]
    ) -> tuple[MarkedPaper, Version, list[Dispute]]:
        """Return the version that earns most after its penalty. Of two that earn the same, the earlier is used."""
        exam = self.record.exam
        candidates = [
            (charged(marked, version.checks, exam), version, disputes)
            for marked, (version, disputes) in zip(automatic, versions, strict=True)
        ]
        if len(candidates) == 1:
            return candidates[0]
        earned = [
            marked.total * (1 - exam.late.penalty(version.late_seconds)) for marked, version, _notes in candidates
        ]
        return next(
            each for each, points in zip(candidates, earned, strict=True) if points > max(earned) - _SAME_POINTS
        )

    def _with_open_points(self, marked: MarkedPaper, disputes: Sequence[Dispute]) -> MarkedPaper:
        """Send disputed answers to review, and give no points yet for scanned boxes that are not confirmed."""
        id = marked.paper.student.id
        unconfirmed = self.collected.unconfirmed.get(id, ())
        if not (disputes or unconfirmed):
            return marked
        for each in disputes:
            self.notices.add(_("disputed answers"), f"{id}, {each.name}: {each.text(interface_language())}")
        language = reasons.review_language(self.record.exam.language)
        marks = []
        for mark in marked.marks:
            name = mark.slot.name
            if own := [each.text(language) for each in disputes if each.name == name]:
                marks.append(replace(mark, review=" ".join((*own, mark.review)).strip()))
            elif name in unconfirmed and mark.outcome is Outcome.BLANK:
                reason = reasons.MANUAL(self.record.exam.language)
                marks.append(replace(mark, outcome=Outcome.MANUAL, points=None, reason=reason))
            else:
                marks.append(mark)
        return MarkedPaper(marked.paper, tuple(marks), status_of(marks))

    def _note_withdrawn(self) -> None:
        if ids := [id for id in sorted(self.record.withdrawn) if self.sources(self.record.by_id[id])]:
            text = _("The answers of withdrawn students are kept, but not marked: {students}.", students=listed(ids))
            self.notices.add(_("notes"), text)

    def _note_unconfirmed(self, papers: Sequence[MarkedPaper]) -> None:
        waiting = [
            each.paper.student.id
            for each in papers
            if each.paper.student.id in self.collected.unconfirmed
            and any(mark.points is None and not mark.slot.step.is_manual for mark in each.marks)
        ]
        if waiting:
            text = _(
                "Scanned answers that are missing or not yet confirmed have no points: {students}. See {file}.",
                students=listed(waiting),
                file=f"{SCANS}/{READINGS}",
            )
            self.notices.add(_("notes"), text)

    def _note_points_as_answers(self, papers: Sequence[MarkedPaper]) -> None:
        names = {
            mark.slot.name: None
            for each in papers
            for mark in each.marks
            if mark.points is None
            and _looks_like_points(mark)
            and self.files.text(each.paper.student.id, mark.slot.name)
        }
        if names:
            text = _(
                "The numbers under {answers} look like marks, but were taken as the students' answers."
                " Marks go under `points` in {file}, or into a file for --overrides.",
                answers=listed(list(names)),
                file=REVIEW,
            )
            self.notices.add(_("notes"), text)


def _late_note(days: int, penalty: float, last_days: int, language: str) -> str:
    notes = [_LATE_COUNTS(language, days=days, share=reasons.percent(penalty, language))] if days else []
    notes += [_EARLIER_COUNTS(language, days=last_days)] if last_days > days else []
    return " ".join(notes)


def _looks_like_points(mark: Mark) -> bool:
    return bool(_LIKE_POINTS.fullmatch(mark.typed.strip()))
