"""A PDF as its numbered objects, for changing a few of them and passing on the rest as bytes.

pikepdf parses and rewrites every object, which for a paper takes half as long as typesetting it. Here it only brings
a PDF that is packed in another way into the plain form: one table of objects, and no object inside another.
"""

import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

Value = Any
"""A dictionary or list of values, or else the bytes of a name, number, string or reference such as b"7 0 R"."""

NULL = b"null"

_BEING_COPIED = b""
_SHORT_STREAM = 200
_TOKEN = re.compile(rb"<<|>>|[\[\]]|\((?:\\.|[^\\()]|\([^()]*\))*\)|<[^<>]*>|\d+ 0 R|/?[^\s/<>\[\]()]+", re.DOTALL)
_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*\Z")
_TABLE = re.compile(rb"xref\s+0 \d+\s+\d{10} 65535 f\s+((?:\d{10} 00000 n\s+)+)trailer(.*)startxref", re.DOTALL)
_STREAM = re.compile(rb"stream\r?\n")
_REFERENCE = b" 0 R"


class _Object(NamedTuple):
    """`stream` runs from the word "stream" to "endstream", if the object has one."""

    text: bytes
    stream: bytes = b""


class PdfFile:
    """Objects are addressed by their references. `pages` lists those of the pages that were read and are kept."""

    def __init__(self) -> None:
        self.trailer: dict[bytes, Value] = {}
        self.pages: list[bytes] = []
        self._objects: dict[bytes, _Object] = {}
        self._known: dict[_Object, bytes] = {}

    @classmethod
    def read(cls, pdf: bytes) -> "PdfFile":
        """Read a PDF. Raises ValueError or LookupError if it is damaged."""
        with suppress(ValueError, LookupError):
            return cls._read_plain(pdf)
        import pikepdf

        plain = BytesIO()
        try:
            with pikepdf.open(BytesIO(pdf), attempt_recovery=False) as packed:
                packed.save(plain, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.disable)
        except pikepdf.PdfError as error:
            raise ValueError(error) from error
        return cls._read_plain(plain.getvalue())

    @classmethod
    def _read_plain(cls, pdf: bytes) -> "PdfFile":
        end = _END.search(pdf, max(0, len(pdf) - 64))
        table = _TABLE.match(pdf, int(end[1])) if end else None
        if not table or b"/Prev" in table[2] or b"/Encrypt" in table[2]:
            raise ValueError("not a single, whole table of objects")
        starts = {int(start): number for number, start in enumerate(table[1].split()[::3], 1)}
        found = {}
        for start, stop in pairwise([*sorted(starts), table.start()]):
            opening = b"%d 0 obj" % starts[start]
            if not pdf.startswith(opening, start):
                raise ValueError("an object is not where the table says")
            text = pdf[start + len(opening) : pdf.rindex(b"endobj", start, stop)].strip()
            stream = _STREAM.search(text) if text.endswith(b"endstream") else None
            found[starts[start]] = _Object(text[: stream.start()], text[stream.start() :]) if stream else _Object(text)
        file = cls()
        file._objects = {b"%d 0 R" % number: found[number] for number in range(1, len(found) + 1)}
        file.trailer = _parse(table[2])
        file.pages = list(file._pages_under(file.page_tree))
        if not all(key in file._objects[page].text for page in file.pages for key in (b"/MediaBox", b"/Resources")):
            raise ValueError("a page inherits its size or its resources")
        return file

    @property
    def page_tree(self) -> bytes:
        return bytes(self.value(self.trailer[b"/Root"])[b"/Pages"])

    def _pages_under(self, node: bytes) -> Iterator[bytes]:
        for kid in self.value(self.value(node)[b"/Kids"]):
            yield from self._pages_under(kid) if b"/Kids" in self._objects[kid].text else (kid,)

    def value(self, item: Value) -> Value:
        """Return the value that a reference stands for, or any other value as it is."""
        return _parse(self._objects[item].text) if isinstance(item, bytes) and item.endswith(_REFERENCE) else item

    def change(self, reference: bytes, value: Value) -> None:
        """Replace an object's value. Its stream stays."""
        self._objects[reference] = _Object(_written(value), self._objects[reference].stream)

    def add(self, value: Value) -> bytes:
        return self._add(_Object(_written(value)))

    def _add_stream(self, data: bytes) -> bytes:
        is_packed = len(data) > _SHORT_STREAM
        data = zlib.compress(data, 1) if is_packed else data
        text = b"<</Length %d%b>>" % (len(data), b"/Filter/FlateDecode" * is_packed)
        return self._add_once(_Object(text, b"stream\n%b\nendstream" % data))

    def _add_once(self, new: _Object) -> bytes:
        if new not in self._known:
            self._known[new] = self._add(new)
        return self._known[new]

    def _add(self, new: _Object) -> bytes:
        reference = b"%d 0 R" % (len(self._objects) + 1)
        self._objects[reference] = new
        return reference

    def remove_first_pages(self, count: int) -> None:
        """Take pages out of a flat page tree."""
        for page in self.pages[:count]:
            self.change(page, NULL)
        del self.pages[:count]
        tree = self.page_tree
        self.change(tree, self.value(tree) | {b"/Kids": self.pages, b"/Count": b"%d" % len(self.pages)})
        catalog = self.value(self.trailer[b"/Root"])
        if metadata := catalog.pop(b"/Metadata", None):  # it has the old count of pages, and the title stands in /Info
            self._objects[metadata] = _Object(NULL)
            self.change(self.trailer[b"/Root"], catalog)

    def as_form(self, reference: bytes) -> bytes:
        """Turn the content of a page into a form, which other pages can draw, and return its reference."""
        page = self.value(reference)
        form = {b"/Subtype": b"/Form", b"/BBox": page[b"/MediaBox"], b"/Resources": page[b"/Resources"]}
        self.change(page[b"/Contents"], self.value(page[b"/Contents"]) | form)
        return bytes(page[b"/Contents"])

    def draw_forms(self, reference: bytes, forms: dict[bytes, bytes]) -> None:
        """Draw forms, given by name, over a page."""
        page = self.value(reference)
        resources = self.value(page[b"/Resources"])
        named = self.value(resources.get(b"/XObject", {})) | forms
        page[b"/Resources"] = self._add_once(_Object(_written(resources | {b"/XObject": named})))
        self.draw(page, b" ".join(name + b" Do" for name in forms))
        self.change(reference, page)

    def draw(self, page: dict[bytes, Value], operators: bytes) -> None:
        """Add operators to the value of a page. They start from a fresh state, whatever its content ends in."""
        contents = page[b"/Contents"]
        streams = contents if isinstance(contents, list) else [contents]
        page[b"/Contents"] = [self._add_stream(b"q\n"), *streams, self._add_stream(b"\nQ\n" + operators)]

    def copy(self, source: "PdfFile", reference: bytes, copied: dict[bytes, bytes]) -> bytes:
        """Copy an object with all that it refers to, and return its new reference. Equal copies are stored once.

        `copied` gives the new references of the source's objects that are here already, and is added to.
        """
        if reference not in copied:
            copied[reference] = _BEING_COPIED
            new = self._renumbered(source, reference, copied)
            if copied[reference] != _BEING_COPIED:
                self._objects[copied[reference]] = new
            else:
                copied[reference] = self._add_once(new)
        elif copied[reference] == _BEING_COPIED:  # it refers back to itself, so it needs its number now
            copied[reference] = self.add(NULL)
        return copied[reference]

    def copy_pages(self, source: "PdfFile", tree: bytes) -> list[bytes]:
        """Copy the source's pages as children of `tree`, and return their references."""
        copied = {page: self.add(NULL) for page in source.pages}
        copied |= {source.value(page)[b"/Parent"]: tree for page in source.pages}
        for page in source.pages:
            self._objects[copied[page]] = self._renumbered(source, page, copied)
        return [copied[page] for page in source.pages]

    def _renumbered(self, source: "PdfFile", reference: bytes, copied: dict[bytes, bytes]) -> _Object:
        text, stream = source._objects[reference]
        *pieces, rest = text.split(_REFERENCE)
        renumbered: list[bytes] = []
        for piece in pieces:
            before = piece.rstrip(b"0123456789")
            renumbered += before, self.copy(source, piece[len(before) :] + _REFERENCE, copied)
        return _Object(b"".join([*renumbered, rest]), stream)

    def to_bytes(self) -> bytes:
        parts = [b"%PDF-1.7\n%\x80\x80\x80\x80\n"]
        parts += (b"%d 0 obj\n%b\n%b\nendobj\n" % (n, *each) for n, each in enumerate(self._objects.values(), 1))
        *starts, table = accumulate(map(len, parts))
        size = b"%d" % (len(starts) + 1)
        parts += b"xref\n0 %b\n0000000000 65535 f \n" % size, *(b"%010d 00000 n \n" % start for start in starts)
        parts.append(b"trailer\n%b\nstartxref\n%d\n%%%%EOF\n" % (_written(self.trailer | {b"/Size": size}), table))
        return b"".join(parts)


def _parse(text: bytes) -> Value:
    open_lists: list[list[Value]] = [[]]
    for token in _TOKEN.findall(text):
        if token in (b"<<", b"["):
            open_lists.append([])
            continue
        if token == b">>":
            items = iter(open_lists.pop())
            token = dict(zip(items, items, strict=True))
        elif token == b"]":
            token = open_lists.pop()
        open_lists[-1].append(token)
    return open_lists[0][0]


def _written(value: Value) -> bytes:
    if isinstance(value, dict):
        return b"<<%b>>" % b"".join([b"%b %b" % (key, _written(item)) for key, item in value.items()])
    if isinstance(value, list):
        return b"[%b]" % b" ".join(map(_written, value))
    return bytes(value)
