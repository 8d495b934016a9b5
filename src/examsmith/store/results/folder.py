"""A folder of results: what it holds from earlier runs, and how new results replace them.

Everything is computed and staged first. The old grades go before any new file appears, so a run that is stopped
leaves files missing, never files that disagree. The kept answers and review.csv are never missing.
"""

import os
import shutil
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from examsmith import limits
from examsmith.confinement import require_inside
from examsmith.errors import InputError, Place
from examsmith.files import delete, explained_write, move, read_bytes, remove_partial_files, write_bytes
from examsmith.generator.paper import Record
from examsmith.store.answers.file_answers import FileAnswers, read_file_answers
from examsmith.store.history import keep_in_history
from examsmith.store.layout import (
    DERIVED,
    KEPT_ANSWERS,
    RESULTS,
    REVIEW,
    REVIEW_FILES,
    REVIEW_WORKBOOK,
    WORK,
    grade_command,
)
from examsmith.store.results.review import ReviewSheet, read_review_sheets
from examsmith.store.stamps import stamp
from examsmith.translation import _

_PLACES = "results.journal"


class Results:
    """The results at `path` of the issued `folder`, as they were when this was made.

    They are stale if the papers have been drawn again since. Then none of their answers or hand marks apply.
    New results are written by `stage`, `withdraw` and `put_staged`, in that order.
    """

    def __init__(self, folder: Path, record: Record, path: Path) -> None:
        if require_inside(path).exists() and not path.is_dir():
            raise InputError(_("is a file, where a folder is needed"), _("Choose another with -o."), Place(str(path)))
        self.folder = folder
        self.record = record
        self.path = path
        self._at_start = {name: self._stamp(name) for name in (REVIEW_WORKBOOK, REVIEW)}
        self._staging = path / WORK / "staged"
        self._staged: set[str] = set()  # a stopped run may have left other files there
        kept = self._latest_kept()
        self.kept = kept.for_record(record) if kept else None
        self.is_stale = kept is not None and self.kept is None

    @property
    def earlier(self) -> FileAnswers:
        """What is kept, which may be nothing."""
        return self.kept or FileAnswers()

    def review_sheets(self, *names: str) -> list[ReviewSheet]:
        """Return the sheets of the named review files, or of all."""
        return [sheet for name in names or REVIEW_FILES for sheet in self._reviews.get(name, ())]

    @cached_property
    def _reviews(self) -> dict[str, list[ReviewSheet]]:
        paths = [] if self.is_stale else self._existing(REVIEW_FILES)
        return {path.name: read_review_sheets(path) for path in paths if path.stat().st_size}

    def grade_command(self) -> str:
        """Return the command that grades into these results."""
        return grade_command(self.folder, self.path)

    def is_review(self, path: Path) -> bool:
        """Tell whether the file is one of these results' review files."""
        return path.exists() and any(path.samefile(own) for own in self._existing(REVIEW_FILES))

    def would_replace(self, path: Path) -> bool:
        """Tell whether new results would be written over the file."""
        return any(path.resolve() == own.resolve() for own in self._existing((REVIEW, *DERIVED)))

    def was_edited(self, name: str) -> bool:
        """Tell whether the file is there, and is not as we wrote it."""
        return self._stamp(name) not in (None, self.earlier.written.get(name))

    def _check_writable(self, names: Iterable[str]) -> None:
        """Raise InputError if one of the files is held open, as Excel does on Windows."""
        for path in self._existing(names):
            with explained_write(path):
                os.close(os.open(path, os.O_RDWR))

    def keep_earlier(self, reason: str, also: Sequence[Path] = ()) -> Path | None:
        """Copy the results, but for the PDFs, into history/. `also` are files of the issued folder."""
        files = self._existing((*DERIVED, KEPT_ANSWERS, *REVIEW_FILES))
        root = self.folder.resolve()
        if self.path.resolve().is_relative_to(root):
            kept = [file.parent.resolve() / file.name for file in (*also, *files)]
            return self.folder / keep_in_history(root, reason, kept).relative_to(root) if kept else None
        beside = keep_in_history(self.path, reason, files) if files else None
        return keep_in_history(self.folder, reason, also) if also else beside

    def stage(self, files: Mapping[str, bytes]) -> None:
        """Write the new files out of sight."""
        self._check_writable((*DERIVED, *files, *(REVIEW_FILES if self.is_stale else ())))
        shutil.rmtree(self._staging, ignore_errors=True)
        remove_partial_files(self.path / WORK)
        for name, data in files.items():
            write_bytes(self._staging / name, data, durable=name not in DERIVED)
        self._staged = set(files)

    def withdraw(self) -> None:
        """Delete the earlier files that the staged ones would contradict."""
        self._check_not_saved_since()
        reviews = REVIEW_FILES if self.is_stale else self._staged & {REVIEW_WORKBOOK}
        for path in self._existing((*DERIVED, *reviews)):
            delete(path)

    def withdraw_derived(self) -> None:
        """Delete the files that `grade` can make again."""
        self._check_writable(DERIVED)
        for path in self._existing(DERIVED):
            delete(path)

    def put_staged(self) -> None:
        """Move the staged files into place."""
        self._check_not_saved_since()
        for name in (REVIEW, KEPT_ANSWERS, REVIEW_WORKBOOK, *reversed(DERIVED)):
            if name in self._staged:
                with explained_write(self.path / name):
                    move(self._staging / name, self.path / name, durable=name not in DERIVED)
        shutil.rmtree(self._staging, ignore_errors=True)

    def note_place(self) -> None:
        """Let the issued folder know of these results, so that a new key can point to them."""
        if self.path.resolve() != (self.folder / RESULTS).resolve():
            places = "\n".join(map(str, (*self._noted_places(), self.path.resolve())))
            write_bytes(self.folder / WORK / _PLACES, places.encode("utf-8", "replace"), durable=False)

    def other_places(self) -> list[Path]:
        """Return the other folders that the issued folder has been graded into."""
        places = ((self.folder / RESULTS).resolve(), *self._noted_places())
        return [path for path in places if path != self.path.resolve() and path.is_dir()]

    def _noted_places(self) -> list[Path]:
        with suppress(OSError):
            noted = (self.folder / WORK / _PLACES).read_text(encoding="utf-8", errors="replace").splitlines()
            return [path for path in map(Path, noted) if path != self.path.resolve()]
        return []

    def _check_not_saved_since(self) -> None:
        for name, earlier in self._at_start.items():
            if name in self._staged and self._stamp(name) not in (None, earlier):
                raise InputError(
                    _("was saved while grading ran"), _("Run the command again."), Place(str(self.path / name))
                )

    def _latest_kept(self) -> FileAnswers | None:
        """Return the kept answers, or the staged ones if a run was stopped just after it replaced review.csv."""
        kept = read_file_answers(self.path)
        last_review = kept.written.get(REVIEW) if kept else None
        with suppress(InputError):
            staged = read_file_answers(self._staging)
            if staged and staged.written.get(REVIEW) == self._at_start[REVIEW] != last_review:
                return staged
        return kept

    def _stamp(self, name: str) -> str | None:
        path = self.path / name
        return stamp(read_bytes(path, limits.MANIFEST_BYTES)) if path.is_file() else None

    def _existing(self, names: Iterable[str]) -> list[Path]:
        return [self.path / name for name in names if (self.path / name).is_file()]
