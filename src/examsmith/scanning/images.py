"""Finds the pages in the files that a copier or a phone made, and loads each as a grey image."""

import hashlib
import os
import shutil
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from io import BytesIO
from itertools import islice
from pathlib import Path
from threading import Lock

import numpy as np
import pypdfium2
from PIL import Image, ImageChops, ImageOps

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.intake.formats.archives import ZIP_ERRORS, ZIP_MARK, is_system_file
from examsmith.translation import _

PDF_LONG_SIDE = 2376  # pixels: 8 to the millimetre on A4

PDFIUM = Lock()
"""PDFium may be used by one thread at a time."""

_IMAGE_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")
_LONGEST_SIDE = 3000
_DAMAGED_IMAGE = (OSError, ValueError, SyntaxError, EOFError, TypeError, LookupError, pypdfium2.PdfiumError)


class _TooManyPages(InputError):
    """Refuses the whole run, also from inside a zip."""


@dataclass(frozen=True, slots=True)
class PageSource:
    """One page of a scanned file. Its `id` depends on the file's content and not on its name."""

    id: str
    name: str
    path: Path
    index: int
    is_pdf: bool


@dataclass
class Batch:
    """The pages of some files, and a message for each file that gave none."""

    pages: list[PageSource] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)
    unpacked_bytes: int = 0


def find_pages(paths: Iterable[Path], scratch: Path, skipped: Iterable[Path] = ()) -> Batch:
    """List the pages of files, folders and zips. Zips are unpacked into `scratch`.

    Within a folder, whatever is under one of `skipped` is passed over.
    """
    batch = Batch()
    avoided = {path.resolve() for path in skipped}
    for path in paths:
        if not path.exists():
            raise InputError(_("there is no such file"), _("Check the name and the folder."), Place(str(path)))
        if not path.is_dir():
            _add_file(batch, path, path.name, scratch)
            continue
        names = list(islice(_files_in(path, avoided), limits.SCANNED_PAGES + 1))
        _require_page_limit(len(names))  # before any is opened
        for name in sorted(names):
            _add_file(batch, path / name, name.as_posix(), scratch)
    return batch


def _files_in(folder: Path, avoided: set[Path]) -> Iterator[Path]:
    """Yield the files at any depth, relative to the folder."""
    for above, folders, files in os.walk(folder):
        here = Path(above).relative_to(folder)
        resolved = Path(above).resolve()
        if is_system_file(here.parts) or not avoided.isdisjoint((resolved, *resolved.parents)):
            folders.clear()
            continue
        for name in files:
            if not is_system_file([name]) and (file := resolved / name) not in avoided and file.is_file():
                yield here / name


def _require_page_limit(pages: int) -> None:
    if pages > limits.SCANNED_PAGES:
        raise _TooManyPages(
            _("One run takes at most {limit} pages.", limit=limits.SCANNED_PAGES), _("Scan them in several runs.")
        )


def _add_file(batch: Batch, path: Path, name: str, scratch: Path | None) -> None:
    name = name.encode("utf-8", "replace").decode()
    try:
        with _explained(name), path.open("rb") as file:
            head = file.read(1024)
            file.seek(0)
            digest = hashlib.file_digest(file, "sha256").hexdigest()[:16]
        if head.startswith(ZIP_MARK) and scratch:
            _add_zip(batch, path, name, scratch / digest)
            return
        is_pdf = b"%PDF-" in head
        with _explained(name):
            count = _count_pages(path, is_pdf)
    except _TooManyPages:
        raise
    except InputError as error:
        batch.refused.append(str(error))
        return
    _require_page_limit(len(batch.pages) + count)
    for index in range(count):
        shown = f"{name} #{index + 1}" if count > 1 else name
        batch.pages.append(PageSource(f"{digest}-{index + 1}", shown, path, index, is_pdf))


def _add_zip(batch: Batch, path: Path, name: str, scratch: Path) -> None:
    """Unpack under names of our own, so that no member can choose where it is written."""
    mend = _("Unpack it, and name the folder.")
    try:
        with zipfile.ZipFile(path) as archive:
            members = [
                one for one in archive.infolist() if not one.is_dir() and not is_system_file(one.filename.split("/"))
            ]
            size = sum(member.file_size for member in members)
            if batch.unpacked_bytes + size > limits.SCAN_UNPACKED_BYTES or len(members) > limits.SCANNED_PAGES:
                raise InputError(_("is too large to unpack"), mend, Place(name))
            batch.unpacked_bytes += size
            scratch.mkdir(exist_ok=True)
            for number, member in enumerate(sorted(members, key=lambda member: member.filename)):
                with archive.open(member) as packed, (scratch / str(number)).open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)
                _add_file(batch, scratch / str(number), f"{name}/{member.filename}", None)
    except ZIP_ERRORS:
        raise InputError(_("is a damaged zip file, or has a password"), mend, Place(name)) from None


@contextmanager
def _explained(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Pillow remarks on large images and on odd EXIF data
            yield
    except Image.DecompressionBombError:
        cause = _("has more than {limit} million pixels", limit=limits.SCAN_PIXELS // 10**6)
        raise InputError(cause, _("Scan it at 200 or 300 dpi."), Place(name)) from None
    except _DAMAGED_IMAGE:
        cause = _("cannot be opened as a PDF or a picture")
        mend = _("Save it as PDF, TIFF, JPEG or PNG, without a password.")
        raise InputError(cause, mend, Place(name)) from None


def _count_pages(path: Path, is_pdf: bool) -> int:
    if is_pdf:
        with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
            return len(document)
    with Image.open(path, formats=_IMAGE_FORMATS) as image:
        # The further frames of a phone's JPEG are previews and depth maps.
        return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1


def load_page(source: PageSource) -> Image.Image:
    """Return a page as a grey image. Raises InputError if it is damaged or too large."""
    with _explained(source.name):
        if source.is_pdf:
            return _grey(_rendered(source.path, source.index, PDF_LONG_SIDE))
        with Image.open(source.path, formats=_IMAGE_FORMATS) as image:
            image.seek(source.index)
            if image.width * image.height > limits.SCAN_PIXELS:
                raise Image.DecompressionBombError
            grey = _grey(ImageOps.exif_transpose(image))
    if max(grey.size) > _LONGEST_SIDE:
        grey.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.BOX)
    return grey


def pdf_page_count(path: Path) -> int:
    """Return the number of a PDF's pages. Raises InputError if it is damaged."""
    with _explained(path.name):
        return _count_pages(path, is_pdf=True)


def pdf_page(path: Path, index: int, long_side: int) -> Image.Image:
    """Return a page of a PDF in colour. Raises InputError if it is damaged."""
    with _explained(path.name):
        return _rendered(path, index, long_side)


def _rendered(path: Path, index: int, long_side: int) -> Image.Image:
    with PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
        page = document[index]
        picture: Image.Image = page.render(scale=long_side / max(*page.get_size(), 1)).to_pil()
        return picture.convert("RGB")


def _grey(image: Image.Image) -> Image.Image:
    """Take the darkest colour channel, in which a pen of any colour stands out."""
    if image.mode.startswith("I"):
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    if image.mode in ("1", "L"):
        return image.convert("L")
    red, green, blue = image.convert("RGB").split()
    return ImageChops.darker(ImageChops.darker(red, green), blue)


def jpeg_bytes(image: Image.Image, quality: int = 80) -> bytes:
    output = BytesIO()
    image.save(output, "JPEG", quality=quality)
    return output.getvalue()
