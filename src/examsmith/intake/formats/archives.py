"""Zip files, whether workbooks or bundles of submissions, opened within the limits."""

import io
import lzma
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from examsmith import limits
from examsmith.errors import InputError
from examsmith.translation import _

ZIP_MARK = b"PK\x03\x04"
ALWAYS_UNPACKED = 50 * limits.MEGABYTE
TIGHTEST_PACKING = 150

ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OSError, ValueError, RuntimeError)
_SYSTEM_FILES = (".", "~$", "__macosx", "thumbs.db", "desktop.ini")
_DOCUMENT_PARTS = {"[Content_Types].xml", "mimetype", "content.xml"}


@contextmanager
def opened(data: bytes) -> Iterator[zipfile.ZipFile]:
    """Open a zip file within the limits. Its declared sizes can be trusted, as no member yields more."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = unpacked_size(archive)
            if size > limits.UNPACKED_BYTES:
                cause = _(
                    "unpacks to more than the limit of {limit} MB", limit=limits.UNPACKED_BYTES // limits.MEGABYTE
                )
                raise InputError(cause, _("Is it the right file? Split it, or save the table alone as CSV."))
            if size > max(ALWAYS_UNPACKED, TIGHTEST_PACKING * len(data)):
                raise InputError(
                    _("unpacks to more than {limit} times its size", limit=TIGHTEST_PACKING),
                    _("Save the table as CSV."),
                )
            if any(member.flag_bits & 1 for member in archive.infolist()):
                raise InputError(_("is protected by a password"), _("Unpack it, and name the folder."))
            if any(member.compress_type > zipfile.ZIP_DEFLATED for member in archive.infolist()):
                raise InputError(_("is packed by an unusual method"), _("Unpack it, and name the folder."))
            yield archive
    except ZIP_ERRORS:
        raise InputError(
            _("is a damaged or incomplete zip file or workbook"), _("Download or save it again.")
        ) from None


def unpacked_size(archive: zipfile.ZipFile) -> int:
    return sum(member.file_size for member in archive.infolist())


def is_system_file(parts: Iterable[str]) -> bool:
    """Tell whether a path in a folder or a zip is one of the files that Windows, macOS or Excel leave there."""
    return any(part.lower().startswith(_SYSTEM_FILES) and part not in (".", "..") for part in parts)


def _names(data: bytes) -> set[str]:
    with opened(data) as archive:
        return {name.replace("\\", "/") for name in archive.namelist()}


def is_workbook(data: bytes) -> bool:
    return not _names(data).isdisjoint({"xl/workbook.xml", "xl/workbook.bin", "content.xml"})


def is_bundle(data: bytes) -> bool:
    """Tell whether this is a zip of files, as against a document that is stored as a zip."""
    return data.startswith(ZIP_MARK) and _names(data).isdisjoint(_DOCUMENT_PARTS)
