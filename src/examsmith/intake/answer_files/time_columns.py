"""The time at which each row of a table was submitted."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, tzinfo

from examsmith.intake.answer_files.times import read_times
from examsmith.intake.headers import Header
from examsmith.intake.notices import Notices, quoted
from examsmith.intake.rows import Row
from examsmith.intake.titles import Role, plain
from examsmith.translation import _

_DATE_AND_CLOCK = (["date", "time"], ["tarih", "zaman"], ["datum", "uhrzeit"])


@dataclass(frozen=True)
class TimeRule:
    """How to read times that are compared with a deadline.

    `zone` is that of times written without one. Of two possible dates, the one closer to `near` is taken.
    """

    zone: tzinfo | None = None
    near: datetime | None = None


def row_times(header: Header, body: Sequence[Row], rule: TimeRule, notices: Notices) -> Sequence[datetime | None]:
    """Return each row's time, and give notice of all that had to be assumed."""
    label = header.sheet.label
    if not (columns := header.columns(Role.TIME, Role.START_TIME)):
        note_no_times(label, rule, notices)
        return [None] * len(body)
    texts = [next((row.text(at) for at in columns if row.text(at) not in ("", "-")), "") for row in body]
    if [plain(header.titles[column]) for column in columns] in _DATE_AND_CLOCK:
        texts = [f"{row.text(columns[0]).removesuffix(' 00:00:00')} {row.text(columns[1])}".strip() for row in body]
    times, note = read_times(texts, rule.near)
    if note:
        notices.add(_("notes on dates"), f"{label}: {note}.")
    for row, text, time in zip(body, texts, times, strict=True):
        if text and not time:
            gaps = {"place": header.sheet.place(row), "text": quoted(text)}
            notices.add(_("times not read"), _("{place}: {text} is not a known time.", **gaps))
    if rule.zone is None:
        return times
    for note in _assumptions(header, texts, times, rule.zone):
        notices.add(_("notes on dates"), f"{label}: {note}.")
    return [time.replace(tzinfo=rule.zone) if time and not time.tzinfo else time for time in times]


def note_no_times(label: str, rule: TimeRule, notices: Notices) -> None:
    """Say that a file has no times, if times matter."""
    if rule.zone:
        text = _("{file} has no times of submission, so nothing in it counts as late.", file=label)
        notices.add(_("files without times"), text)


def _assumptions(header: Header, texts: Sequence[str], times: Sequence[datetime | None], zone: tzinfo) -> list[str]:
    notes = []
    local = [time for time in times if time and not time.tzinfo]
    if local:
        notes.append(_("its times name no known time zone, and were read as {zone}", zone=zone))
    if any(t.replace(tzinfo=zone).utcoffset() != t.replace(tzinfo=zone, fold=1).utcoffset() for t in local):
        notes.append(_("a time lies in the hour in which the clocks changed, and was read as before the change"))
    if any(
        time and not re.search(r":|\d{4} \d|^\d{10}$|^\d{5}[.,]", text) for text, time in zip(texts, times, strict=True)
    ):
        notes.append(_("a date without a time of day was read as the start of that day"))
    if Role.TIME not in header.roles:
        notes.append(_("it tells only when each student began, and that was taken as the time of submission"))
    return notes
