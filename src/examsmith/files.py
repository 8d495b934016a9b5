"""Reading users' files, and writing files that appear whole or not at all."""

import codecs
import csv
import errno
import hashlib
import io
import os
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from examsmith.errors import InputError, Place
from examsmith.limits import MEGABYTE
from examsmith.translation import N_, _

PARTIAL_SUFFIX = ".partial"

_RETRY_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)

_PLAIN_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
_SIGNED_NUMBER = re.compile(r"[-+][\d.,]*(?:[eE][-+]?\d+)?")
_FORMULA_STARTS = frozenset("=+-@\t\r")
_SYSTEM_REASONS = {
    errno.EACCES: N_("Permission denied"),
    errno.EEXIST: N_("File exists"),
    errno.EISDIR: N_("Is a directory"),
    errno.ENAMETOOLONG: N_("File name too long"),
    errno.ENOENT: N_("No such file or directory"),
    errno.ENOSPC: N_("No space left on device"),
    errno.ENOTDIR: N_("Not a directory"),
    errno.EROFS: N_("Read-only file system"),
}


def system_reason(error: Exception) -> str:
    """Return the operating system's reason for a failure; the common ones in the interface language."""
    if not isinstance(error, OSError):
        return str(error)
    return _(_SYSTEM_REASONS[error.errno]) if error.errno in _SYSTEM_REASONS else error.strerror or str(error)


def read_bytes(path: Path, limit: int) -> bytes:
    """Return a file's content. Raise InputError if it cannot be read, or has more than `limit` bytes."""
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = file.read(size or limit + 1) if size <= limit else b""  # a pipe has no size
    except FileNotFoundError:
        raise InputError(_("there is no such file"), _("Check the name and the folder."), place) from None
    except (OSError, ValueError) as error:
        reason = _("it is a folder") if os.path.isdir(path) else system_reason(error)  # noqa: PTH112
        raise InputError(
            _("cannot be read: {reason}", reason=reason), _("Name a file that you can open."), place
        ) from None
    if max(size, len(data)) > limit:
        raise size_error(limit, place)
    return data


def size_error(limit: int, place: Place) -> InputError:
    """Return the error for a file of more than `limit` bytes."""
    cause = _("is larger than the limit of {limit} MB", limit=limit // MEGABYTE)
    return InputError(cause, _("Is it the right file?"), place)


def decode(data: bytes) -> tuple[str, str]:
    """Return the text of a file and the encoding it was in: UTF-8, UTF-16, cp1254 or cp1252."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        candidates = ["utf-16"]
    elif data[:200].count(0) * 4 > len(data[:200]):
        candidates = ["utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"]
    else:
        # The two code pages differ in little but Turkish letters, so the Turkish one goes first.
        candidates = ["utf-8", "cp1254", "cp1252"]
    for encoding in candidates:
        with suppress(UnicodeDecodeError):
            return data.decode(encoding).lstrip("\ufeff"), encoding
    raise InputError(_("is not text in a known encoding"), _("Save it as UTF-8."))


@contextmanager
def explained_write(path: Path) -> Iterator[None]:
    """Turn a failed write into a message that says what to do."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            mend = _("The disk is full. Free some space, and run the command again.")
        elif isinstance(error, PermissionError) or error.errno == errno.EROFS:
            mend = _(
                "If it is open in Excel or a PDF viewer, close it. If the folder is read-only, work on a copy."
                " Then run the command again."
            )
        else:
            mend = _("Check the folder, and run the command again.")
        raise InputError(
            _("cannot be written: {reason}", reason=system_reason(error)), mend, Place(str(path))
        ) from None


def write_bytes(path: Path, data: bytes, *, durable: bool = True) -> None:
    """Replace `path` in one move. `durable` waits for the disk; a file that can be made again need not."""
    partial = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    with explained_write(path):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial.open("wb") as file:
                file.write(data)
                if durable:
                    file.flush()
                    os.fsync(file.fileno())
            move(partial, path, durable=durable)
        except BaseException:
            with suppress(OSError):
                partial.unlink()
            raise


def move(source: Path, target: Path, *, durable: bool = True) -> None:
    """Rename a file or folder, waiting while a virus scanner or OneDrive holds it. `durable` waits for the disk."""
    for seconds in _RETRY_SECONDS:
        try:
            source.replace(target)
            break
        except PermissionError:
            time.sleep(seconds)
    else:
        source.replace(target)
    if durable:
        sync_folder(target.parent)


def delete(path: Path) -> None:
    """Delete a file if it is there. Raise InputError if that fails."""
    with explained_write(path):
        path.unlink(missing_ok=True)


def file_version(path: Path) -> tuple[int, ...]:
    """Return a value that changes whenever the file is written or replaced. It is empty if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_size, status.st_ino


def sync_folder(folder: Path) -> None:
    """Put a folder's list of names on the disk, on systems that allow it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def remove_partial_files(folder: Path) -> None:
    """Clear what a killed `write_bytes` left. Nobody else may be writing to the folder."""
    with suppress(OSError):
        for leftover in list(folder.glob(f".*{PARTIAL_SUFFIX}")):
            leftover.unlink()


def csv_bytes(rows: Iterable[Sequence[object]], delimiter: str = ",") -> bytes:
    """Write UTF-8 with a byte-order mark, for Excel. Text that Excel would run gets a leading apostrophe."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [_guarded(cell) if isinstance(cell, str) and cell and cell[0] in _FORMULA_STARTS else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _guarded(text: str) -> str:
    return text if _SIGNED_NUMBER.fullmatch(text) else f"'{text}"


def unguarded(text: str) -> str:
    """Return a cell's text without the apostrophe that `csv_bytes` or a platform put before a formula sign."""
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


def safe_name(text: str) -> str:
    """Return a file name for an id, on any system: the id itself if it is plain, else a plain part and a hash."""
    if _PLAIN_NAME.fullmatch(text) and not is_windows_device(text):
        return text
    plain = re.sub(r"[^A-Za-z0-9]+", "_", text).strip("_")[:40] or "id"
    return f"{plain}~{hashlib.sha256(text.encode('utf-8', 'replace')).hexdigest()[:10]}"


def is_windows_device(name: str) -> bool:
    """Tell whether Windows takes this file name for a device, as it does con and nul.txt."""
    return bool(_WINDOWS_DEVICE.fullmatch(name))


def refuse_existing(path: Path) -> None:
    """Raise InputError if the path exists."""
    if path.exists():
        raise InputError(
            _("already exists, and is left as it is"), _("Choose another name or folder."), Place(str(path))
        )
