"""Lets a `rekey` that was stopped go on from the record that it began with."""

from contextlib import suppress
from pathlib import Path

from examsmith.errors import InputError
from examsmith.files import write_bytes
from examsmith.generator.exam import Exam
from examsmith.generator.paper import Paper, Record
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import HISTORY, KEY_SHEET, MANIFEST, WORK
from examsmith.store.record import read_record
from examsmith.store.results.folder import Results
from examsmith.store.stamps import paper_stamp

_JOURNAL = "rekey.journal"


def begin_rekey(folder: IssuedFolder, results: Results) -> Path:
    """Copy the record, the key and the results into history/, and return the copy's folder."""
    issued = [folder.path / name for name in (MANIFEST, KEY_SHEET) if (folder.path / name).exists()]
    history = results.keep_earlier("rekey", issued)
    assert history
    write_bytes(folder.path / WORK / _JOURNAL, history.name.encode())
    return history


def end_rekey(folder: IssuedFolder) -> None:
    """Note that the rekey is complete."""
    with suppress(OSError):
        (folder.path / WORK / _JOURNAL).unlink()


def stopped_rekey(folder: IssuedFolder, corrected: Exam) -> tuple[Path, Record] | None:
    """Return the history folder and earlier record of a rekey to this exam that stopped after replacing the record."""
    stored = folder.record
    if stored.exam.files != corrected.files:
        return None
    with suppress(OSError, ValueError, InputError):
        history = folder.path / HISTORY / (folder.path / WORK / _JOURNAL).read_text(encoding="utf-8")
        earlier = read_record(history)
        if list(map(_identity, earlier.papers)) == list(map(_identity, stored.papers)):
            return history, earlier
    return None


def _identity(paper: Paper) -> object:
    return paper.student, paper_stamp(paper)
