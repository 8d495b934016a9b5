"""scans/readings.csv: a row for each box, in which an instructor can correct and confirm what was read.

A row counts as edited if it differs from what was last written there. Only the status `confirmed` confirms, since a
spreadsheet also changes texts by itself.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from examsmith.answers.dates import as_date
from examsmith.errors import InputError, Place
from examsmith.files import csv_bytes
from examsmith.intake.answer_files.times import MONTHS
from examsmith.intake.notices import listed
from examsmith.intake.rows import Row
from examsmith.intake.sheets import read_sheets
from examsmith.language import fold
from examsmith.store.scans.boxes import Box, BoxStatus
from examsmith.translation import _

COLUMNS = ("student_id", "answer", "text", "status")
_ADDED_COLUMNS = ("note", "image")
_CONFIRMING = ("confirmed", "confirm", "ok", "yes", "x", "onaylandı", "onay", "tamam", "evet", "bestätigt", "ja")
_STATUSES = {fold(status): status for status in BoxStatus} | dict.fromkeys(map(fold, _CONFIRMING), BoxStatus.CONFIRMED)
_SPREADSHEET_ERROR = re.compile(r"#[^\W\d][\w/]*[?!]|#{3,}")

Key = tuple[str, str]


class SheetRow(NamedTuple):
    text: str
    status: str

    @classmethod
    def of(cls, box: Box) -> "SheetRow":
        return cls(box.text, box.status.value)


@dataclass
class Edits:
    """`entries` are boxes with their new text and whether it is confirmed. `rows` are the rows that were edited."""

    entries: list[tuple[Box, str, bool]] = field(default_factory=list)
    rows: dict[Key, SheetRow] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    has_remarks: bool = False


def sheet_bytes(boxes: Iterable[Box], folder: Path) -> bytes:
    rows = (
        (
            box.student_id,
            box.answer,
            *SheetRow.of(box),
            box.note,
            box.crop.relative_to(folder).as_posix() if box.crop else "",
        )
        for box in boxes
    )
    return csv_bytes([(*COLUMNS, *_ADDED_COLUMNS), *rows])


def read_edits(
    file: Path, boxes: Sequence[Box], written: Mapping[Key, SheetRow | None], former_ids: Mapping[str, str]
) -> Edits:
    """Return what the instructor changed in the file. In `written`, None is a row of an earlier draw."""
    edits = Edits()
    by_key = {(box.student_id, box.answer): box for box in boxes}
    present = {box.student_id for box in boxes if box.status is not BoxStatus.MISSING}
    remarks: dict[str, list[str]] = {}
    seen: dict[Key, SheetRow] = {}
    for key, row, place in _rows(file, {*by_key, *written}, former_ids, edits):
        if seen.setdefault(key, row) != row:
            raise InputError(_("this box is listed twice, differently"), _("Delete one of the rows."), place)
        if key not in by_key or (before := written.get(key, SheetRow.of(by_key[key]))) is None:
            continue
        box = by_key[key]
        text = before.text if _is_same_to_a_spreadsheet(before.text, row.text) else row.text
        if SheetRow(text, row.status or before.status) == before:
            continue
        is_confirmed = row.status == BoxStatus.CONFIRMED
        if is_confirmed and (as_date(text, "en") or _SPREADSHEET_ERROR.fullmatch(text)):
            cause = _("the spreadsheet has turned this answer into '{text}'", text=text)
            raise InputError(cause, _("Format the column as text, and type the answer again."), place)
        edits.rows[key] = SheetRow(text, row.status)
        if is_confirmed and not text and box.student_id not in present:
            continue  # the status was filled down over a student who is absent
        if remark := _remark(box, text, is_confirmed=is_confirmed, is_retyped=text != before.text):
            remarks.setdefault(remark, []).append(" ".join(key))
        if is_confirmed or (text != before.text and box.status is not BoxStatus.CONFIRMED):
            edits.entries.append((box, text, is_confirmed))
    edits.notices = [f"{file.name}: {remark} {listed(names)}" for remark, names in remarks.items()]
    return edits


def _remark(box: Box, text: str, *, is_confirmed: bool, is_retyped: bool) -> str:
    was_confirmed = box.status is BoxStatus.CONFIRMED
    if is_confirmed:
        if was_confirmed and text != box.text:
            return _("These rows replace what was confirmed before:")
        if not text and box.is_open:
            return _("These boxes are confirmed as empty, though they hold writing or were not scanned:")
        return ""
    if was_confirmed:
        return _("These boxes stay as they were confirmed; to change one, give it the status 'confirmed':")
    if is_retyped or box.is_open:
        return _("These rows were changed, but count only once their status is 'confirmed':")
    return ""


def _rows(
    file: Path, known: set[Key], former_ids: Mapping[str, str], edits: Edits
) -> Iterator[tuple[Key, SheetRow, Place]]:
    sheets = read_sheets(file) if file.stat().st_size else []
    if not sheets or not sheets[0].rows:
        return
    sheet = sheets[0]
    header = next((row for row in sheet.rows if set(COLUMNS) <= set(_titles(row))), sheet.rows[0])
    titles = _titles(header)
    rows = (row for row in sheet.rows if row.number > header.number)
    if not set(COLUMNS) <= set(titles):
        cause = _("needs the columns {columns}", columns=", ".join(COLUMNS))
        raise InputError(cause, _("Put its first row back, or delete the file to have it written anew."), sheet.place())
    students = _spellings({student for student, _answer in known}, former_ids)
    answers = {answer.lower(): answer for _student, answer in known}
    ours = {titles.index(title) for title in (*COLUMNS, *_ADDED_COLUMNS) if title in titles}
    for row in rows:
        student, answer, text, status = (row.text(titles.index(column)).strip() for column in COLUMNS)
        edits.has_remarks |= any(cell.strip() for column, cell in enumerate(row.cells) if column not in ours)
        key = students.get(student.removeprefix("'"), ""), answers.get(answer.lower(), "")
        if key not in known:
            cause = _("Student {student} has no answer {answer}.", student=student, answer=answer)
            raise InputError(cause, _("Correct the row, or delete it."), sheet.place(row))
        if status and fold(status) not in _STATUSES:
            mend = _("Write 'confirmed' when the text is what the student wrote.")
            raise InputError(_("'{status}' is not a status", status=status), mend, sheet.place(row))
        yield key, SheetRow(text.removeprefix("'"), _STATUSES.get(fold(status), "")), sheet.place(row)


def _titles(row: Row) -> list[str]:
    return [fold(title).replace(" ", "_") for title in row.cells]


def _spellings(ids: set[str], former_ids: Mapping[str, str]) -> dict[str, str]:
    """Return the student for each way to write an id. A spreadsheet drops leading zeros."""
    shortened: dict[str, str] = {}
    for id in ids:
        shortened[id.lstrip("0")] = "" if id.lstrip("0") in shortened else id
    return {**shortened, **former_ids, **{id: id for id in ids}}


def _is_same_to_a_spreadsheet(written: str, text: str) -> bool:
    """Return whether opening and saving the file could have turned `written` into `text`."""
    if text == written.removeprefix("'"):
        return True
    if as_date(text, "en"):
        parts = re.fullmatch(r"(\d{1,4})[-./](\d{1,4})", written)
        numbers = [int(number) for number in re.findall(r"\d{1,4}", text)]
        numbers += {month for name, month in MONTHS.items() if name in fold(text)}
        return bool(parts) and Counter(int(part) for part in re.findall(r"\d+", written)) <= Counter(numbers)
    # It drops a decimal's last zeros, which would change how precise the answer looks.
    return bool(re.fullmatch(r"-?\d+[.,]\d*0", written)) and text == written.rstrip("0").rstrip(".,")
