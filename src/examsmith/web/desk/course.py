"""The course folder: its exams, problems and class lists, found anew whenever they are asked for."""

import os
import re
import time
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import count
from pathlib import Path

from examsmith.confinement import Confinement, require_inside
from examsmith.errors import InputError
from examsmith.files import file_version, is_windows_device
from examsmith.language import fold
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.text.authored import read_text
from examsmith.store import layout
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.lists import MarkingLists
from examsmith.store.marking.mark_book import MarkBook
from examsmith.store.record import read_exam_file
from examsmith.store.scans.lists import ScanLists
from examsmith.translation import interface_language

YAML_SUFFIXES = (".yaml", ".yml")
SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".xlsm", ".ods")
PROBLEMS, CLASS_LISTS, RECEIVED, EXPORTS = "problems", "class-lists", "received", "exports"

_DEPTH = 4
_MOST_FOLDERS = 2_000
_SETTLED_SECONDS = 3  # a file system may give the same time to changes that are two seconds apart
_NOT_SEARCHED = {RECEIVED, "__pycache__", "node_modules", "site-packages", "venv"}
_OF_ISSUED = {
    layout.PAPERS,
    layout.KEYS,
    layout.RESULTS,
    layout.HISTORY,
    layout.ONLINE,
    layout.SCANS,
    layout.WORKBOOKS,
    layout.GROUP_KEYS,
}
_WRITTEN_SHEETS = {layout.KEY_SHEET, layout.GIVENS_SHEET, layout.FORM, layout.MAILMERGE, *layout.ANSWER_SHEETS}
_TOP_KEY = re.compile(r"^(questions|steps) *:", re.MULTILINE)


@dataclass(frozen=True)
class Heading:
    """What a YAML file says of itself. `kind` is exam, problem, or empty for any other file."""

    kind: str = ""
    title: str = ""
    seed: str = ""
    file_name: str = ""


@dataclass(frozen=True)
class CourseExam:
    """An exam file and the folder that it is, or will be, issued into. `file` is None if only the folder is there.

    The last four fields are the same objects in every request, since they keep what they have read.
    """

    key: str
    title: str
    file: Path | None
    issued: IssuedFolder
    book: MarkBook
    marking_lists: MarkingLists
    scan_lists: ScanLists


class Course:
    """The folder that the desk was opened on."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.confinement = Confinement(self.folder)
        self._exams: dict[Path, CourseExam] = {}
        self._listings: dict[str, tuple[object, list[str], list[str]]] = {}

    def inside(self, name: str | Path) -> Path:
        """Return the path of a name in the course folder. Raise InputError if it leads out."""
        return require_inside(Path(os.path.normpath(self.folder / name)))

    def name_of(self, path: Path) -> str:
        """Return a path as the pages show it and links give it."""
        return path.relative_to(self.folder).as_posix()

    def files(self, *suffixes: str) -> list[Path]:
        """Return the instructor's own files of these types."""
        return [path for path in self._walk() if path.suffix.lower() in suffixes]

    def problems(self) -> dict[Path, str]:
        """Return the title of each problem file."""
        headings = {path: heading(path) for path in self.files(*YAML_SUFFIXES)}
        return {path: each.title for path, each in headings.items() if each.kind == "problem"}

    def class_lists(self) -> list[str]:
        """Return the names of the spreadsheets that may be class lists, the likeliest and newest first."""
        found = [path for path in self.files(*SHEET_SUFFIXES) if path.name not in _WRITTEN_SHEETS]
        found.sort(key=lambda path: (not is_class_list(path), -path.stat().st_mtime_ns))
        return list(map(self.name_of, found))

    def exams(self) -> list[CourseExam]:
        """Return each issued folder with its exam file, and the exam files that are not issued yet."""
        paths = list(self._walk())
        headings = {path: heading(path) for path in paths if path.suffix.lower() in YAML_SUFFIXES}
        files = {path: each for path, each in headings.items() if each.kind == "exam"}
        found: dict[Path, CourseExam] = {}
        for manifest in (path for path in paths if path.name == layout.MANIFEST):
            stored = heading(manifest)
            file = _file_of(manifest.parent, stored, files)
            title = files[file].title if file else stored.title
            found[manifest.parent] = self._exam(manifest.parent, title, file)
        issued = {exam.file for exam in found.values()}
        for file in (file for file in files if file not in issued):
            folders = (file.with_name(file.stem + (f"-{n}" if n > 1 else "")) for n in count(1))
            folder = next(each for each in folders if each not in found and not each.is_file())
            found[folder] = self._exam(folder, files[file].title, file)
        return sorted(found.values(), key=lambda exam: exam.key)

    def require_no_links_out(self, folder: Path) -> None:
        """Raise InputError if anything in the folder leads out of the course, since the store would follow it."""
        folders = [str(require_inside(folder))]
        followed = set()
        while folders:
            links, subfolders = self._links_and_subfolders(folders.pop())
            folders += subfolders
            for link in links:
                target = os.path.realpath(require_inside(Path(link)))
                if target not in followed:
                    followed.add(target)
                    folders.append(target)

    def new_file(self, folder: str, title: str, suffix: str) -> Path:
        """Return a free path for a file that is named after its title."""
        plain = unicodedata.normalize("NFKD", fold(title)).encode("ascii", "ignore").decode()
        stem = re.sub(r"[^a-z0-9]+", "-", plain)[:50].strip("-") or "untitled"
        reserved = _OF_ISSUED | _NOT_SEARCHED | {PROBLEMS, CLASS_LISTS, EXPORTS}
        stems = (
            stem + (f"-{n}" if n > 1 else "") for n in count(2 if stem in reserved or is_windows_device(stem) else 1)
        )
        paths = (self.inside(folder) / (each + suffix) for each in stems)
        return next(path for path in paths if not os.path.lexists(path) and not os.path.lexists(path.with_suffix("")))

    def _exam(self, folder: Path, title: str, file: Path | None) -> CourseExam:
        if folder not in self._exams:
            key = "~".join(folder.relative_to(self.folder).parts) or "~"
            issued = IssuedFolder(folder)
            book = MarkBook(issued)
            self._exams.setdefault(
                folder, CourseExam(key, "", None, issued, book, MarkingLists(book), ScanLists(issued))
            )
        return replace(self._exams[folder], title=title or folder.name, file=file)

    def _links_and_subfolders(self, folder: str) -> tuple[list[str], list[str]]:
        """List a folder, again only if it has changed: every request asks, and each student may have one."""
        links: list[str] = []
        subfolders: list[str] = []
        with suppress(OSError):
            status = os.stat(folder)  # noqa: PTH116 (making a Path would double the time)
            version = status.st_mtime_ns, status.st_ctime_ns, status.st_ino
            if (kept := self._listings.get(folder)) and kept[0] == version:
                return kept[1:]
            is_settled = time.time() - max(status.st_mtime, status.st_ctime) > _SETTLED_SECONDS
            with os.scandir(folder) as entries:
                for entry in entries:
                    if entry.is_symlink() or _is_junction(entry):
                        links.append(entry.path)
                    elif entry.is_dir() and (entry.name == layout.WORK or _is_searched(entry.name)):
                        subfolders.append(entry.path)
            if is_settled:
                self._listings[folder] = version, links, subfolders
        return links, subfolders

    def _walk(self) -> Iterator[Path]:
        for visited, (root, folders, names) in enumerate(os.walk(self.folder)):
            here = Path(root)
            skipped = _OF_ISSUED if layout.MANIFEST in names else set()
            goes_on = visited < _MOST_FOLDERS and len(here.parts) - len(self.folder.parts) < _DEPTH
            folders[:] = sorted(name for name in folders if goes_on and _is_searched(name) and name not in skipped)
            paths = (here / name for name in sorted(names) if not name.startswith((".", "~$")))
            yield from (path for path in paths if self.confinement.holds(path) and path.is_file())


def is_class_list(path: Path) -> bool:
    """Tell whether a file was dropped in as a class list, or is named as `init` names one."""
    return path.parent.name == CLASS_LISTS or path.stem == "roster"


def _is_junction(entry: os.DirEntry[str]) -> bool:
    """Tell whether it is one of Windows' other links, which `is_symlink` does not count."""
    return os.name == "nt" and bool(getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0))


def _is_searched(name: str) -> bool:
    return not name.startswith(".") and name not in _NOT_SEARCHED


def _file_of(folder: Path, stored: Heading, files: dict[Path, Heading]) -> Path | None:
    """Return the exam file that the folder was issued from, as far as its name, place and seed tell."""

    def likeness(path: Path) -> tuple[int, bool]:
        same_name = path.name == stored.file_name
        same_seed = bool(stored.seed) and files[path].seed == stored.seed
        beside = folder in (path.with_suffix(""), path.parent)
        return 2 * same_seed + same_name + (same_name and beside), beside

    best = max(files, key=likeness, default=None)
    return best if best and likeness(best)[0] >= 2 else None


def heading(path: Path) -> Heading:
    """Return the heading of a YAML file, or of the exam in a record. Nothing that it refers to is read."""
    version = file_version(path)
    return _heading(path, version, interface_language()) if version else Heading()


@lru_cache(maxsize=4096)
def _heading(path: Path, version: tuple[int, ...], language: str) -> Heading:
    kind = ""
    name = path.name
    bundle = Bundle(path.parent)
    try:
        if name == layout.MANIFEST:
            name, bundle = read_exam_file(path.parent)
        # A file with a fault in it must still be listed, so that it can be corrected.
        if key := _TOP_KEY.search(bundle.text(name)):
            kind = "exam" if key[1] == "questions" else "problem"
        fields = bundle.yaml(name).mapping()
        kind = "exam" if "questions" in fields else "problem" if "steps" in fields else ""
        seed = fields["seed"].text() if "seed" in fields else ""
        return Heading(kind, read_text(fields.get("title"))(language) or Path(name).stem, seed, name)
    except InputError:
        return Heading(kind, path.stem if kind else "", file_name=name)
