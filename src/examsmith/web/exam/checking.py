"""The rules for checking an answer in homework."""

from examsmith.grading.attempts import Check, is_wrong, mark_of
from examsmith.grading.outcomes import Outcome
from examsmith.translation import Phrase
from examsmith.web.exam.answering import cleaned, require_writing
from examsmith.web.exam.homework import question_tries
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.exam.readings import echo
from examsmith.web.site import Refusal

CHECKS_AN_ANSWER = 200  # with those that use no try

_NOT_CHECKED = Phrase("This answer cannot be checked.")
_CHANGED = Phrase("{name} is not saved as this page shows it, so it was not checked. No try was used.")
_UNCLEAR = Phrase("{name} is empty or unclear, so it was not checked. No try was used.")
_EARLIER_FIRST = Phrase("Check or empty {earlier} first, since {name} may rest on it. No try was used.")


def check(online: OnlineExam, student_id: str, paper_stamp: str, name: str, shown: str | None) -> None:
    """Mark the saved answer, which the page shows as `shown`, and count the try. A repeated check counts once."""
    exam = online.record.exam
    with online.store.transaction(writes=True):
        candidate = require_writing(online, student_id, paper_stamp)
        checks = online.checks(candidate)
        found = [(each, slot) for each in candidate.paper.questions for slot in each.answers if slot.name == name]
        tries = question_tries(exam, found[0][0], checks) if found else {}
        if name not in tries or len(tries[name].checks) >= CHECKS_AN_ANSWER:
            raise Refusal(400, _NOT_CHECKED)
        if tries[name].is_final:
            return
        question, slot = found[0]
        work = online.work(candidate)
        if shown is not None and cleaned(shown) != work.text(name):
            raise Refusal(409, _CHANGED, name=name)
        names = list(tries)
        earlier = {other: work.text(other) for other in names[: names.index(name)] if work.text(other)}
        # Otherwise a follow-through verdict would test the earlier answer for free.
        for other, text in earlier.items():
            if all(each.text != text for each, _mark in tries[other].checks):
                raise Refusal(409, _EARLIER_FIRST, earlier=other, name=name)
        typed = earlier | {name: work.text(name)}
        mark = mark_of(question, name, typed, exam)
        if mark.outcome in (Outcome.BLANK, Outcome.UNREADABLE) or echo(slot, mark.typed, exam).needs_attention:
            raise Refusal(400, _UNCLEAR, name=name)
        if not tries[name].checks or tries[name].checks[-1][0].typed != typed:
            online.store.sittings.add_check(candidate.sitting, Check(name, typed, is_wrong(mark)), candidate.now)
