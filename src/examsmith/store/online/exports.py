"""online/answers.csv: the saved answers as a file that `grade` reads."""

import csv
import io
import re
import threading
from collections.abc import Sequence
from contextlib import suppress
from itertools import product

from examsmith.errors import InputError
from examsmith.files import csv_bytes, write_bytes
from examsmith.generator.paper import Record
from examsmith.intake.formats.delimited import read_delimited
from examsmith.store.layout import ATTACHMENTS, ONLINE, ONLINE_ANSWERS
from examsmith.store.online.folder import OnlineFolder

_PATHS = re.compile(rf"(?: ?\[{ONLINE}/{ATTACHMENTS}/[^\]\s]+\])+\Z")
_WRITING = threading.Lock()


def without_paths(cell: str) -> str:
    """Return a cell's text without the paths of its attachments."""
    return _PATHS.sub("", cell)


def answer_sheet(online: OnlineFolder, record: Record) -> bytes:
    """Return the answer sheet, filled in with what is saved."""
    work = online.work_by_student(record)
    rows = []
    for paper in record.active_papers:
        id = paper.student.id
        typed = work[id].cells if id in work else {}
        rows.append((id, paper.student.name, *(typed.get(name, "") for name in record.answer_names)))
    return _unmistakable(("student_id", "name", *record.answer_names), rows).encode("utf-8-sig")


def _unmistakable(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Return CSV text in which nothing that a student typed can mislead `grade` about the layout."""
    # A row that repeats the title of the ids would be taken for the header of another table.
    typed = {cell for row in rows for cell in row}
    spellings = ("".join(letters) for letters in product(*zip(header[0], header[0].upper(), strict=True)))
    title = next((spelling for spelling in spellings if spelling not in typed), header[0])
    # With every cell quoted, the lines of a long answer cannot pass for rows after a stray quotation mark.
    inert = csv_bytes([(title, *header[1:]), *rows]).decode("utf-8-sig")
    quoted = io.StringIO()
    csv.writer(quoted, quoting=csv.QUOTE_ALL).writerows(csv.reader(io.StringIO(inert, newline="")))
    with suppress(InputError):
        if read_delimited(quoted.getvalue(), ONLINE_ANSWERS, "utf-8").separator == ",":
            return quoted.getvalue()
    return f"sep=,\r\n{quoted.getvalue()}"


def write_answers(online: OnlineFolder, record: Record, sheet: bytes | None = None) -> None:
    """Bring the file up to date. `sheet` is an `answer_sheet` that was just made."""
    path = online.path / ONLINE_ANSWERS
    with _WRITING:
        sheet = sheet or answer_sheet(online, record)
        with suppress(OSError):
            if path.read_bytes() == sheet:
                return
        write_bytes(path, sheet)
