"""The rules for starting a paper, saving answers and submitting."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from examsmith.files import unguarded
from examsmith.generator.paper import AnswerSlot
from examsmith.grading.kinds import kind_of
from examsmith.store.online.late_work import LateItem
from examsmith.store.online.sittings import SavedText, SavedWork
from examsmith.translation import Phrase
from examsmith.web.exam.homework import question_tries
from examsmith.web.exam.online_exam import Candidate, OnlineExam
from examsmith.web.exam.schedule import State
from examsmith.web.site import Refusal

MANUAL_LENGTH = 5_000
HISTORY_CHARACTERS = 20_000_000  # of all of one student's saves, so that nobody can fill the disk
_CHARACTERS_A_SAVE = 100
LATE_TEXTS_AN_ANSWER = 50
_AHEAD_MS = 5_000
_SENDING_SECONDS = 300  # a paper that is fetched later than this after the start was not held up by the server

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufeff\ufffe\uffff]")

_OTHER_PAPER = Phrase("This page shows a paper that is no longer yours. Reload it.")
_CLOSED = Phrase("The paper is closed, so this was not saved.")
_NO_SUCH_ANSWER = Phrase("The paper has no such answer.")
_TOO_LONG = Phrase("{name} is longer than {limit} characters.")
_TOO_MANY = Phrase("Too much has been saved. Tell your instructor.")


@dataclass(frozen=True)
class Edit:
    """`stamp` is the millisecond, on the server's clock, at which the text was typed. The later stamp wins."""

    text: str
    stamp: int


def longest(slot: AnswerSlot) -> int:
    return MANUAL_LENGTH if slot.step.is_manual else kind_of(slot.step).longest(slot.variant)


def cleaned(text: str) -> str:
    """Return the text as it is kept, which is also how it comes back from a CSV file."""
    return unguarded(_UNPRINTABLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n")).strip())


def receipt_code(online: OnlineExam, candidate: Candidate, work: SavedWork) -> str:
    """Return a code that differs if any answer does, and that only this server can make."""
    code = online.sign("receipt", candidate.paper_stamp, *work.content).upper()
    return f"{code[:4]}-{code[4:8]}-{code[8:12]}"


def require_current_paper(online: OnlineExam, student_id: str, paper_stamp: str) -> Candidate:
    """Return the student, if the page that they act from shows the paper that they now have."""
    candidate = online.candidate(student_id)
    if candidate is None or candidate.paper_stamp != paper_stamp:
        raise Refusal(409, _OTHER_PAPER)
    return candidate


def require_writing(online: OnlineExam, student_id: str, paper_stamp: str) -> Candidate:
    """Return the student, if they may write on this paper now."""
    candidate = require_current_paper(online, student_id, paper_stamp)
    if candidate.state is not State.WRITING:
        raise Refusal(403, _CLOSED)
    return candidate


def start(online: OnlineExam, student_id: str, paper_stamp: str) -> None:
    with online.store.database.unsynced_transaction():
        candidate = require_current_paper(online, student_id, paper_stamp)
        if candidate.state is State.READY:
            online.store.sittings.start(student_id, paper_stamp, candidate.now)


def note_sent(online: OnlineExam, candidate: Candidate, digests: Mapping[str, str]) -> tuple[Candidate, bool]:
    """Start the clock anew if the paper is being sent for the first time. Return the student, and whether it is."""
    sittings = online.store.sittings
    if sittings.first_shown(candidate.sitting) is not None:
        return candidate, False
    with online.store.database.unsynced_transaction():
        now = online.clock()
        started = candidate.progress.started or now
        was_waiting = now - started <= _SENDING_SECONDS and not sittings.texts(candidate.sitting)
        sittings.note_sent(candidate.sitting, digests, now if was_waiting else started)
        return require_current_paper(online, candidate.id, candidate.paper_stamp), True


def final_answers(online: OnlineExam, candidate: Candidate) -> set[str]:
    """Return the homework answers that can no longer change."""
    checks = online.checks(candidate)
    checked = {check.answer for check in checks}
    questions = (each for each in candidate.paper.questions if any(slot.name in checked for slot in each.answers))
    tries = (question_tries(online.record.exam, question, checks) for question in questions)
    return {name for each in tries for name, own in each.items() if own.is_final}


def submit(online: OnlineExam, student_id: str, paper_stamp: str) -> None:
    with online.store.transaction():
        candidate = require_current_paper(online, student_id, paper_stamp)
        if candidate.state is State.WRITING:
            online.store.sittings.set_submitted(candidate.sitting, candidate.now)


def save(
    online: OnlineExam, student_id: str, paper_stamp: str, edits: Mapping[str, Edit]
) -> tuple[Candidate, dict[str, SavedText]]:
    """Keep the edits, as late work if the paper is closed. Return the answers as they then stand."""
    with online.store.transaction(writes=bool(edits)):
        candidate = require_current_paper(online, student_id, paper_stamp)
        answers = online.store.sittings.texts(candidate.sitting)
        if edits and candidate.sitting:
            edits = {name: Edit(cleaned(edit.text), edit.stamp) for name, edit in edits.items()}
            _require_within_limits(online, candidate, edits)
            final = final_answers(online, candidate)
            for name, edit in edits.items():
                before = answers.get(name, SavedText())
                if name in final:
                    refused = SavedText(edit.text, edit.stamp, candidate.now)
                    online.store.sittings.save(candidate.sitting, name, refused, taken=False)
                    continue
                if candidate.state is State.WRITING:
                    answers[name] = _keep(online, candidate, name, edit, before)
                was_held_up = candidate.is_late and edit.stamp <= 1000 * (candidate.due or 0)
                if candidate.state is not State.WRITING or was_held_up:
                    _keep_late(online, candidate, name, edit, before)
    return candidate, answers


def _require_within_limits(online: OnlineExam, candidate: Candidate, edits: Mapping[str, Edit]) -> None:
    limits = {slot.name: longest(slot) for slot in candidate.paper.answers}
    for name, edit in edits.items():
        if name not in limits:
            raise Refusal(400, _NO_SUCH_ANSWER)
        if len(edit.text) > limits[name]:
            raise Refusal(413, _TOO_LONG, name=name, limit=limits[name])
    added = sum(len(edit.text) + _CHARACTERS_A_SAVE for edit in edits.values())
    if online.store.sittings.add_characters(candidate.sitting, added) > HISTORY_CHARACTERS:
        raise Refusal(429, _TOO_MANY)


def _keep(online: OnlineExam, candidate: Candidate, name: str, edit: Edit, before: SavedText) -> SavedText:
    if (edit.text, edit.stamp) == (before.text, before.stamp):
        return before
    # A stamp from the future would beat everything typed until then. The page sets its clock, and sends it again.
    taken = before.stamp < edit.stamp <= max(1000 * candidate.now, before.stamp) + _AHEAD_MS
    saved = SavedText(edit.text, edit.stamp, candidate.now)
    online.store.sittings.save(candidate.sitting, name, saved, taken=taken)
    if taken and not candidate.is_late:
        online.store.late_work.replace_texts(candidate.sitting, name)
    return saved if taken else before


def _keep_late(online: OnlineExam, candidate: Candidate, name: str, edit: Edit, before: SavedText) -> None:
    assert candidate.sitting
    earlier = [item for item in online.store.late_work.of(candidate.sitting) if item.answer == name and not item.file]
    stamp = min(edit.stamp, int(1000 * candidate.now) + _AHEAD_MS)
    is_repeat = any(item.text == edit.text and (item.stamp == stamp or item is earlier[-1]) for item in earlier)
    if is_repeat or edit.text == before.text or edit.stamp <= before.stamp:
        return
    if len(earlier) >= LATE_TEXTS_AN_ANSWER:
        raise Refusal(429, _TOO_MANY)
    item = LateItem(sitting=candidate.sitting, answer=name, text=edit.text, stamp=stamp, arrived_at=candidate.now)
    online.store.late_work.keep(item)
