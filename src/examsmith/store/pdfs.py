"""Keeps a folder of PDFs true to the record, redoing only those whose content has changed.

A journal notes what each PDF was made from. One whose inputs have changed is withdrawn before the record changes,
so no stale PDF is ever in sight, and it comes back untouched if its content turns out to be the same. What is in
sight is therefore true to the stored record even if the journal is lost, and `carry_over` relies on that.
"""

import json
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple

from examsmith.collector import collector_paused
from examsmith.errors import InputError
from examsmith.files import explained_write, move, remove_partial_files, write_bytes
from examsmith.generator.exam import Exam
from examsmith.generator.issuing import issue
from examsmith.generator.manifest import paper_from_json
from examsmith.generator.paper import Record, Student
from examsmith.output.document import Document
from examsmith.output.documents.key import key_document
from examsmith.output.documents.paper import paper_document
from examsmith.output.documents.pictures import Drawings, drawings_kept_in
from examsmith.output.render.pdf import Engine, prepare_pdf
from examsmith.output.typesetting import try_documents
from examsmith.parallel.progress import progress_bar
from examsmith.parallel.workers import Workers
from examsmith.store.layout import WORK, student_file
from examsmith.store.stamps import digest
from examsmith.version import __version__

Build = Callable[[Exam, Any], Document]


class JournalEntry(NamedTuple):
    """Digests of what a PDF was made from and of its source text, and its size in bytes."""

    inputs: str
    content: str
    size: int


class PdfFolder:
    """`root/name/<id>.pdf` for each item. `build` is a module's own function, and each item can be written as JSON.

    PDFs that were made under another `release` are made again.
    """

    def __init__(
        self,
        root: Path,
        name: str,
        exam: Exam,
        engine: str,
        build: Build,
        items: Mapping[str, Any],
        release: str = __version__,
    ) -> None:
        self._release = release
        self.folder = root / name
        self.exam = exam
        self.engine = Engine(engine)
        self.build = build
        self.items = {student_file(student_id): item for student_id, item in items.items()}
        self._drawings: dict[str, Drawings] = {}
        self._keeps_drawings = False
        self._withdrawn = root / WORK / name
        self._journal = root / WORK / f"{name}.journal"
        self._entries = self._read_journal()
        self._earlier: set[str] = set()
        self._still_true: set[str] = set()

    @cached_property
    def _inputs(self) -> dict[str, str]:
        common = digest(
            self._release, self.engine, *(part for file in sorted(self.exam.files.items()) for part in file)
        )
        return {file: digest(common, json.dumps(item)) for file, item in self.items.items()}

    def pass_drawings_to(self, later: "PdfFolder") -> None:
        """Let the PDFs that are rendered later, of the same items, reuse the figures that are drawn for these."""
        self._keeps_drawings = True
        later._drawings = self._drawings

    def inputs_digest(self) -> str:
        return digest(*self._inputs.values())

    def content_digest(self) -> str:
        return digest(*(self._entries[file].content for file in self.items))

    def carry_over(self, exam: Exam, items: Mapping[str, Callable[[], Any]], *, by_content: bool) -> None:
        """Given the stored exam and its items, leave in sight the PDFs that stay true, until they are made again."""
        same_exam = exam.files == self.exam.files
        for student_id, stored in items.items():
            file = student_file(student_id)
            self._earlier.add(file)
            if file not in self.items or self._is_current(file) or not (self.folder / file).exists():
                continue
            with suppress(InputError):
                if (same_exam and stored() == self.items[file]) or (
                    by_content and self.build(exam, stored()) == self.build(self.exam, self.items[file])
                ):
                    self._still_true.add(file)

    def all_stay(self) -> bool:
        """Tell whether every PDF of the stored record is there and stays true, and no other joins them."""
        return self._earlier == self.items.keys() and all(map(self._is_true, self.items))

    def withdraw_stale(self) -> None:
        """Take out of sight every PDF of ours that is not known to be true."""
        for file in sorted({*self._entries, *self._earlier, *self.items}) if self.folder.exists() else ():
            if (self.folder / file).exists() and not self._is_true(file):
                with explained_write(self.folder / file):
                    self._withdrawn.mkdir(parents=True, exist_ok=True)
                    if file in self._entries:
                        move(self.folder / file, self._withdrawn / file, durable=False)
                    else:
                        (self.folder / file).unlink()

    def render(
        self, workers: Workers, title: str, progress: bool, take: Callable[[Iterable[Path]], object] = list
    ) -> int:
        """Make what is missing, and return how many had to be typeset.

        `take` must go through all that it is given: the path of every PDF, in order, as soon as it is there.
        """
        self.withdraw_stale()
        remove_partial_files(self.folder)
        due = dict.fromkeys(file for file in self.items if not self._is_current(file))
        jobs = [(self.items[file], self._reusable_content(file), self._drawings.get(file, {})) for file in due]
        typeset = 0
        rendered = workers.map_batches(partial(_render, self.build, self.engine, self.exam, self._keeps_drawings), jobs)

        def ready() -> Iterator[Path]:
            nonlocal typeset
            for file in self.items:
                if file in due:
                    content, pdf, self._drawings[file] = next(rendered)
                    self._put(file, content, pdf)
                    typeset += pdf is not None
                    advance()
                yield self.folder / file

        with progress_bar(title, len(due), progress) as advance, closing(rendered):
            take(ready())
        shutil.rmtree(self._withdrawn, ignore_errors=True)
        if due:
            self._entries = {file: self._entries[file] for file in self.items}
            write_bytes(self._journal, "".join(map(self._line, self._entries)).encode(), durable=False)
        return typeset

    def _put(self, file: str, content: str, pdf: bytes | None) -> None:
        """Put a PDF in sight. The journal comes first: a line without its file only costs a second rendering."""
        path = self.folder / file
        withdrawn = self._withdrawn / file
        with explained_write(path):
            if pdf is not None:
                withdrawn.unlink(missing_ok=True)
            self._entries[file] = JournalEntry(
                self._inputs[file], content, self._entries[file].size if pdf is None else len(pdf)
            )
            self._journal.parent.mkdir(parents=True, exist_ok=True)
            with self._journal.open("a", encoding="utf-8") as journal:
                journal.write(self._line(file))
            if pdf is not None:
                write_bytes(path, pdf, durable=False)
            elif file not in self._still_true:
                self.folder.mkdir(exist_ok=True)
                move(withdrawn, path, durable=False)

    def _is_true(self, file: str) -> bool:
        return file in self._still_true or self._is_current(file)

    def _is_current(self, file: str) -> bool:
        entry = self._entries.get(file)
        return bool(entry and entry.inputs == self._inputs.get(file) and entry.size == _size(self.folder / file))

    def _reusable_content(self, file: str) -> str:
        entry = self._entries.get(file)
        holder = self.folder if file in self._still_true else self._withdrawn
        return entry.content if entry and entry.size == _size(holder / file) else ""

    def _line(self, file: str) -> str:
        return "\n" + " ".join(map(str, (file, *self._entries[file])))

    def _read_journal(self) -> dict[str, JournalEntry]:
        entries = {}
        with suppress(OSError):
            for line in self._journal.read_text(encoding="utf-8", errors="replace").splitlines():
                with suppress(ValueError):  # a line that a killed run left unfinished
                    file, inputs, content, size = line.split()
                    entries[Path(file).name] = JournalEntry(inputs, content, int(size))
        return entries


def _size(path: Path) -> int | None:
    try:
        return path.stat().st_size
    except OSError:
        return None


# What follows runs in the workers, which are spared the import of the rest of the store.


def prepare_worker(exam: Exam, engine: str) -> None:
    """Typeset one paper and key, so that all that they need is loaded before the first job comes."""
    papers, _warnings = issue(exam, [Student("0", "")])
    try_documents(Record(exam, tuple(papers)), engine)


def stored_paper(exam: Exam, stored: Any) -> Document:
    return paper_document(exam, paper_from_json(stored, exam))


def stored_key(exam: Exam, stored: Any) -> Document:
    return key_document(exam, paper_from_json(stored, exam))


def _render(
    build: Build, engine: Engine, exam: Exam, keep_drawings: bool, jobs: Sequence[tuple[Any, str, Drawings]]
) -> list[tuple[str, bytes | None, Drawings]]:
    """Return each job's content digest, its PDF unless the content is as before, and its drawings if they are kept."""
    # All are built before any is typeset, as taking turns would empty the processor's caches each time.
    documents = []
    with collector_paused():
        for item, _earlier_content, drawings in jobs:
            with drawings_kept_in(drawings if keep_drawings else dict(drawings)):
                documents.append(build(exam, item))
        prepared = [prepare_pdf(document, engine, exam.stylesheet) for document in documents]
    rendered = []
    for (source, typeset), (_item, earlier_content, drawings) in zip(prepared, jobs, strict=True):
        content = digest(__version__, engine, source)
        with collector_paused():
            pdf = None if content == earlier_content else typeset()
        rendered.append((content, pdf, drawings if keep_drawings else {}))
    return rendered
