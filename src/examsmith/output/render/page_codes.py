"""Prints the page codes on a finished PDF, and notes in it where its answer boxes are.

Both engines mark each box with a link. One pass over the finished PDF takes the links out, keeps their rectangles
in the page's dictionary and draws the codes, so nothing is laid out twice.
"""

import json
import re
from dataclasses import dataclass
from hashlib import blake2b
from io import BytesIO

from examsmith.output.document import PaperIdentity
from examsmith.output.render import qr_codes
from examsmith.output.render.pdf_file import NULL, PdfFile, Value

BOX_LINK = "examsmith:"
CODE_MM = 12.0
CODE_FROM_SIDE_MM = 20.0
CODE_FROM_END_MM = 8.0
CODE_MARGIN_MM = 22.0  # the least top and bottom margin that leaves white space around a code
CORNERS = range(4)  # top left, top right, bottom left, bottom right

_FORMAT = 1
_PAYLOAD = re.compile(rf"{_FORMAT}(\d{{3}})(\d{{6}})(\d{{9}})(\d{{3}})(\d{{4}})([0-3])", re.ASCII)
_LAST_PAGE = 999
_BOXES = b"/ExamsmithBoxes"
_PT_PER_MM = 72 / 25.4

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in millimetres from the top left corner of the page."""


@dataclass(frozen=True, slots=True)
class PageCode:
    """What one code says, as digits. `layout` changes when a box of the page moves."""

    exam: str
    draw: str
    student: str
    page: int
    layout: str
    corner: int

    @classmethod
    def parse(cls, text: str) -> "PageCode | None":
        """Return the page code that a QR code's text holds, or None for any other text."""
        found = _PAYLOAD.fullmatch(text)
        return cls(found[1], found[2], found[3], int(found[4]), found[5], int(found[6])) if found else None


@dataclass(frozen=True, slots=True)
class PageLayout:
    """A page's size in millimetres, and its boxes: `Q1a` is a box to write in, and `Q1c/0` the first tick box."""

    width: float
    height: float
    boxes: dict[str, Rectangle]

    @property
    def digits(self) -> str:
        rounded = sorted((name, [round(side) for side in box]) for name, box in self.boxes.items())
        return _digits(json.dumps([round(self.width), round(self.height), rounded]), 4)

    def code_square(self, corner: int) -> Rectangle:
        """Return where the code of a corner is printed."""
        left = self.width - CODE_FROM_SIDE_MM - CODE_MM if corner % 2 else CODE_FROM_SIDE_MM
        top = self.height - CODE_FROM_END_MM - CODE_MM if corner // 2 else CODE_FROM_END_MM
        return left, top, left + CODE_MM, top + CODE_MM


def identity_digits(identity: PaperIdentity) -> tuple[str, str, str]:
    """Return the digits that stand for the exam, the draw and the student. Nothing can be worked back from them."""
    return _digits(identity.exam, 3), _digits(identity.draw, 6), _digits(identity.student, 9)


def _digits(text: str, count: int) -> str:
    number = int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest())
    return f"{number % 10**count:0{count}d}"


def box_link(answer: str, option: int | None = None) -> str:
    """Return the address of the link with which an engine marks a box."""
    return f"{BOX_LINK}{answer}" if option is None else f"{BOX_LINK}{answer}/{option}"


def add_page_codes(file: PdfFile, identity: PaperIdentity) -> None:
    """Draw four codes on each page, and turn its box links into a note of their positions."""
    paper = "".join(identity_digits(identity))
    for number, reference in enumerate(file.pages, 1):
        page = file.value(reference)
        layout = _take_box_links(file, page)
        page[_BOXES] = b"(%b)" % json.dumps(layout.boxes, separators=(",", ":")).encode()
        if number <= _LAST_PAGE:
            file.draw(page, _codes(f"{_FORMAT}{paper}{number:03d}{layout.digits}", layout))
        file.change(reference, page)


def page_layouts(pdf: bytes) -> tuple[PageLayout, ...] | None:
    """Return the layout of each page of a paper, or None if it was printed without codes."""
    import pikepdf

    with pikepdf.open(BytesIO(pdf)) as document:
        notes = [page.obj.get(_BOXES.decode()) for page in document.pages]
        if any(note is None for note in notes):
            return None
        layouts = []
        for page, note in zip(document.pages, notes, strict=True):
            boxes = {name: tuple(box) for name, box in json.loads(str(note)).items()}
            layouts.append(PageLayout(*_millimetres(page.mediabox.as_list())[2:], boxes))
        return tuple(layouts)


def _millimetres(rectangle: Value) -> Rectangle:
    x0, y0, x1, y1 = (float(side) / _PT_PER_MM for side in rectangle)
    return x0, y0, x1, y1


def _take_box_links(file: PdfFile, page: dict[bytes, Value]) -> PageLayout:
    width, height = _millimetres(file.value(page[b"/MediaBox"]))[2:]
    boxes: dict[str, Rectangle] = {}
    for reference in file.value(page.pop(b"/Annots", [])):
        link = file.value(reference)
        address = file.value(link.get(b"/A", {})).get(b"/URI", b"")[1:-1].decode("latin-1")
        if not address.startswith(BOX_LINK):
            page.setdefault(b"/Annots", []).append(reference)
            continue
        file.change(reference, NULL)
        x0, y0, x1, y1 = _millimetres(link[b"/Rect"])
        boxes[address.removeprefix(BOX_LINK)] = (
            round(min(x0, x1), 2),
            round(height - max(y0, y1), 2),
            round(max(x0, x1), 2),
            round(height - min(y0, y1), 2),
        )
    return PageLayout(width, height, boxes)


def _codes(payload: str, layout: PageLayout) -> bytes:
    """Return the PDF operators that draw a page's codes."""
    module = CODE_MM * _PT_PER_MM / qr_codes.MODULES
    operators = []
    for corner in CORNERS:
        left, top, *_rest = layout.code_square(corner)
        place = f"{module:.4f} 0 0 {-module:.4f} {left * _PT_PER_MM:.2f} {(layout.height - top) * _PT_PER_MM:.2f} cm"
        operators.append(f"q {place} 0 g\n{qr_codes.rectangles(f'{payload}{corner}')}f Q\n")
    return "".join(operators).encode()
