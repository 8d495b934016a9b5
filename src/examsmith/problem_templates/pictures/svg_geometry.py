"""Sizes and places in an author's SVG, and the room that its values need."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import reduce
from xml.etree.ElementTree import Element

NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
MM_PER_UNIT = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "pc": 25.4 / 6, "px": 25.4 / 96, "": 25.4 / 96}

_TRANSFORM = re.compile(r"(\w+)\s*\(([^)]*)\)")
_USUAL_FONT_SIZE = 16.0
_LETTER_EM = 0.6  # a digit of the widest usual font
_VALUE_LETTERS = 12

Parents = Mapping[Element, Element]
Point = tuple[float, float]


def parents_in(root: Element) -> Parents:
    return {child: parent for parent in root.iter() for child in parent}


def _lineage(element: Element | None, parents: Parents) -> Iterator[Element]:
    while element is not None:
        yield element
        element = parents.get(element)


def style(element: Element, name: str, parents: Parents) -> str:
    """Return a property of the element's style, which it may inherit."""
    for each in _lineage(element, parents):
        styled = re.search(rf"(?:^|;)\s*{name}\s*:\s*([^;]+)", each.get("style", ""))
        if value := (styled[1] if styled else each.get(name)):
            return value.strip()
    return ""


def font_size(element: Element, parents: Parents) -> float:
    return first_number(style(element, "font-size", parents)) or _USUAL_FONT_SIZE


def anchor_share(element: Element, parents: Parents) -> float:
    """Return the share of a line that lies before its position."""
    return {"middle": 0.5, "end": 1.0}.get(style(element, "text-anchor", parents), 0.0)


def length_mm(text: str) -> float | None:
    length = re.fullmatch(rf"({NUMBER.pattern})\s*(mm|cm|in|pt|pc|px|)", text.strip())
    return float(length[1]) * MM_PER_UNIT[length[2]] if length else None


def first_number(numbers: str | None) -> float:
    found = NUMBER.search(numbers or "")
    return float(found[0]) if found else 0.0


def _transformed(point: Point, element: Element) -> Point:
    x, y = point
    for name, arguments in reversed(_TRANSFORM.findall(element.get("transform", ""))):
        match name, [float(number) for number in NUMBER.findall(arguments)]:
            case "matrix", [a, b, c, d, e, f]:
                x, y = a * x + c * y + e, b * x + d * y + f
            case "translate", [across, *down]:
                x, y = x + across, y + sum(down)
            case "scale", [across, *down]:
                x, y = x * across, y * (down or [across])[0]
            case "rotate", [degrees, *about]:
                centre = complex(*about[:2])
                turned = centre + (complex(x, y) - centre) * 1j ** (degrees / 90)
                x, y = turned.real, turned.imag
    return x, y


def offset(text: Element, other: Element) -> Point:
    """Return how far a neighbouring text starts along and below this one, which may be scaled or turned."""
    x, y = first_number(text.get("x")), first_number(text.get("y"))
    start, along, below = (complex(*_transformed(point, text)) for point in ((x, y), (x + 1, y), (x, y + 1)))
    end = complex(*_transformed((first_number(other.get("x")), first_number(other.get("y"))), other))
    advance, drop = (((end - start) / ((axis - start) or 1)).real for axis in (along, below))
    return advance, drop


def make_room(root: Element, gap_mark: str) -> None:
    """Widen the picture where a long value would be cut off at its edge."""
    parents = parents_in(root)
    box = [float(number) for number in NUMBER.findall(root.get("viewBox", ""))]
    if len(box) != 4:
        box = [0, 0, *((length_mm(root.get(side, "")) or 0) / MM_PER_UNIT["px"] for side in ("width", "height"))]
    left, top, width, height = box
    ends = [end for text in root.iter("text") for end in _ends_of_lines(text, gap_mark, parents)]
    xs, ys = zip((left, top), (left + width, top + height), *ends, strict=True)
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    # Text far outside the page is the author's own scrap.
    if not (0 < wide < 3 * width and 0 < high < 3 * height) or math.isclose(wide + high, width + height):
        return
    root.set("viewBox", f"{min(xs):g} {min(ys):g} {wide:g} {high:g}")
    for side, growth in (("width", wide / width), ("height", high / height)):
        if length := re.fullmatch(r"([\d.]+)\s*([a-z]*)", root.get(side, "")):
            root.set(side, f"{first_number(length[1]) * growth:g}{length[2]}")
    for group in root:
        if group.get("clip-path") == "url(#clip0)":  # PowerPoint's frame round the whole picture
            del group.attrib["clip-path"]


def _ends_of_lines(text: Element, gap_mark: str, parents: Parents) -> Iterator[Point]:
    """Yield where each line with a gap may start and end, in the coordinates of the picture."""
    starts = [text, *(span for span in text if "x" in span.attrib)]
    for start, following in zip(starts, [*starts[1:], None], strict=True):
        spans = list(text)[0 if start is text else list(text).index(start) :]
        spans = spans[: spans.index(following)] if following is not None else spans
        words = (text.text or "" if start is text else "") + "".join("".join(span.itertext()) for span in spans)
        if gap_mark not in words:
            continue
        letters = len(words.strip()) + (_VALUE_LETTERS - 1) * words.count(gap_mark)
        length = letters * _LETTER_EM * font_size(start, parents)
        x = first_number(start.get("x")) - anchor_share(start, parents) * length
        y = first_number(start.get("y", text.get("y")))
        for point in (x, y), (x + length, y):
            yield reduce(_transformed, _lineage(text, parents), point)
