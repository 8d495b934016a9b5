"""The files behind a path: the file itself, or those in a folder or a zip."""

import os
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from examsmith import files, limits
from examsmith.errors import InputError, Place
from examsmith.intake.formats import archives
from examsmith.intake.formats.workbooks import WorkbookReader
from examsmith.intake.rows import Sheet
from examsmith.intake.sheets import sheets_in

_UTF8_NAME_FLAG = 0x800


@dataclass(frozen=True)
class Source:
    """A file's content, or why it has none. `parts` are its folders and name below the path that the user gave."""

    file: str
    parts: tuple[str, ...]
    content: bytes | InputError

    def sheets(self, workbooks: WorkbookReader) -> list[Sheet]:
        if isinstance(self.content, InputError):
            raise self.content
        return sheets_in(self.content, self.file, workbooks)


def sources_in(path: Path) -> Iterator[Source]:
    """Yield the files in order of name. Nothing is unpacked to disk, and a zip inside a zip is not opened."""
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
        yield from _sources_in_file(path, (path.name,))
        return
    for inner in sorted(path.rglob("*"), key=lambda inner: _order(inner.parts)):
        parts = inner.relative_to(path).parts
        if not archives.is_system_file(parts) and inner.is_file():
            yield from _sources_in_file(inner, parts)


def _order(parts: tuple[str, ...]) -> tuple[str, ...]:
    """Sort by name without the extension, so that a browser's "answers (1).csv" comes after "answers.csv"."""
    return (*parts[:-1], parts[-1].rpartition(".")[0], parts[-1]) if parts else ()


def _sources_in_file(path: Path, parts: tuple[str, ...]) -> Iterator[Source]:
    try:
        data = files.read_bytes(path, limits.SHEET_BYTES)
        if archives.is_bundle(data):
            yield from _members(data, str(path), parts)
        else:
            yield Source(str(path), parts, data)
    except InputError as error:
        yield Source(str(path), parts, error)


def _members(data: bytes, file: str, above: tuple[str, ...]) -> Iterator[Source]:
    with archives.opened(data) as archive:
        members = [(_member_parts(member), member) for member in archive.infolist() if member.filename[-1:] != "/"]
        for parts, member in sorted(members, key=lambda pair: _order(pair[0])):
            if archives.is_system_file(parts):
                continue
            name = "/".join((file, *parts))
            content: bytes | InputError
            if member.file_size > limits.SHEET_BYTES:
                content = files.size_error(limits.SHEET_BYTES, Place(name))
            else:
                with archive.open(member) as stream:
                    content = stream.read(member.file_size + 1)
            yield Source(name, (*above[:-1], above[-1].removesuffix(".zip"), *parts), content)


def _member_parts(member: zipfile.ZipInfo) -> tuple[str, ...]:
    name = member.filename
    if not member.flag_bits & _UTF8_NAME_FLAG:
        # Turkish Windows writes names in code page 857, and macOS writes UTF-8 without saying so.
        with suppress(UnicodeError):
            raw = name.encode("cp437")
            name = raw.decode("cp857", errors="replace")
            name = raw.decode("utf-8")
    return tuple(name.replace("\\", "/").split("/"))
