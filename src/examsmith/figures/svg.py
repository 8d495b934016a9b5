"""Writes a drawing as SVG that Typst, WeasyPrint and browsers all draw alike."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape, unescape
from itertools import chain
from typing import NamedTuple

from examsmith.figures.geometry import Box, Point, Points, bounds, polar
from examsmith.figures.lettering import FONT_SIZE, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Face, Runs, width
from examsmith.figures.marks import Area, Label, Mark, Pen, Stroke, corners
from examsmith.solver.symbols import ACCENT_SIGNS, TALL_LETTERS

MARGIN = 1.0
UNITS = 50  # to the millimetre: coordinates are whole numbers, and no renderer meets a tiny font size
FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"

_FILLS = {Pen.BLACK: "#000", Pen.WHITE: "#fff", Pen.LIGHT: "#eee", Pen.SHADE: "#d8d8d8", Pen.GREY: "#ccc"}
_LINES = {
    Pen.OUTLINE: 'stroke-width="21" stroke-linecap="round"',
    Pen.THIN: 'stroke-width="9"',
    Pen.MEDIUM: 'stroke-width="15"',
    Pen.HEAVY: 'stroke-width="38" stroke-linecap="round"',
    Pen.HIDDEN: 'stroke-width="12" stroke-dasharray="100 45"',
    Pen.CENTRE: 'stroke-width="9" stroke-dasharray="280 40 25 40"',
    Pen.PHANTOM: 'stroke-width="9" stroke-dasharray="240 35 20 35 20 35"',
    Pen.DASHED_CURVE: 'stroke-width="21" stroke-dasharray="110 50"',
    Pen.DOTTED_CURVE: 'stroke-width="25" stroke-dasharray="25 35"',
    Pen.CHAIN_CURVE: 'stroke-width="21" stroke-dasharray="200 40 25 40"',
    Pen.GRID: 'stroke-width="8" stroke="#bbb"',
    Pen.NUMBERED_GRID: 'stroke-width="11" stroke="#999"',
    Pen.HATCH: 'stroke-width="7"',
}
_STYLES = _LINES | {pen: f'fill="{colour}" stroke="none"' for pen, colour in _FILLS.items()}
_UNDERMOST = {Pen.GRID: -2, Pen.NUMBERED_GRID: -1}  # a grey line must not cut a black one
_ACCENTED = re.compile(f"(.)([{''.join(ACCENT_SIGNS)}])")
_WITHOUT_ACCENTS = str.maketrans(dict.fromkeys(ACCENT_SIGNS))
_SUBSCRIPT_DROP = round(SUBSCRIPT_DROP * FONT_SIZE * UNITS)
_LETTERING = f'<g font-family="{FONTS}" font-size="{FONT_SIZE * UNITS:g}">'
_ROOT = re.compile(r'<svg [^>]* viewBox="(-?\d+) (-?\d+) (\d+) (\d+)">')
_SPAN = re.compile(r'<tspan( font-style="italic"| font-size="\d+")?(?: dy="-?\d+")?>([^<]*)</tspan>|([^<]++)')
_TEXT = re.compile(
    r'<text x="(-?\d+)" y="(-?\d+)"(?: transform="rotate\((-?\d+\.\d) \1 \2\)")?>'
    f"((?:{_SPAN.pattern})*)</text>"
)


def stroke_mark(pen: Pen, line: Points, closed: bool = False) -> Stroke:
    return Stroke(pen, ([*line, line[0]] if closed else line,), bounds(line), _path(line) + "Z" * closed)


def arc_mark(pen: Pen, points: Points, radius: float) -> Stroke:
    """Return an arc through points that lie on it anticlockwise, at most 15° apart."""
    size = round(radius * UNITS)
    path = _path([*points[:-1:4], points[-1]], f"A{size} {size} 0 0 0 ") if size else _path(points)
    return Stroke(pen, (points,), bounds(points), path)


def hatch_mark(lines: Sequence[Points]) -> Stroke:
    return Stroke(Pen.HATCH, tuple(lines), bounds([*chain(*lines)]), "".join(map(_path, lines)))


def area_mark(outlines: Sequence[Points], fill: Pen, edge: Pen | None) -> Area:
    line = _LINES[edge] if edge else 'stroke="none"'
    path = "".join([f"{_path(outline)}Z" for outline in outlines])
    element = f'<path fill="{_FILLS[fill]}" fill-rule="evenodd" {line} d="{path}"/>'
    return Area(tuple(outlines), edge, bounds([*chain(*outlines)]), element, fill is not Pen.WHITE)


def label_mark(text: Runs, start: Point, angle: float) -> Label:
    element = _text_at(*start, angle, _spans(text)) + "".join(_accents(text, start, angle))
    return Label(text, start, angle, bounds(corners(text, start, angle, 0.3)), element)


def extent(marks: Sequence[Mark]) -> Box:
    lefts, bottoms, rights, tops = zip(*[mark.box for mark in marks] or [(0, 0, 0, 0)], strict=True)
    return min(lefts) - MARGIN, min(bottoms) - MARGIN, max(rights) + MARGIN, max(tops) + MARGIN


def write_svg(marks: Sequence[Mark], frame: Box) -> bytes:
    """Return the picture. Between two areas, all strokes of one pen become one path."""
    left, bottom, right, top = (round(edge * UNITS) for edge in frame)
    wide, high = right - left, top - bottom
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{wide / UNITS:g}mm" height="{high / UNITS:g}mm" '
        f'viewBox="{left} {-top} {wide} {high}"><g fill="none" stroke="#000" stroke-linejoin="round">'
    ]
    paths: dict[Pen, str] = {}
    labels = []

    def add_paths() -> None:
        for pen, path in sorted(paths.items(), key=lambda each: _UNDERMOST.get(each[0], 0)):
            parts.append(f'<path {_STYLES[pen]} d="{path}"/>')
        paths.clear()

    for mark in marks:
        if isinstance(mark, Stroke):
            paths[mark.pen] = paths.get(mark.pen, "") + mark.path
        elif isinstance(mark, Label):
            labels.append(mark.element)
        else:
            add_paths()
            parts.append(mark.element)
    add_paths()
    return "".join([*parts, "</g>", _LETTERING, *labels, "</g></svg>"]).encode()


def _path(points: Points, joint: str = " ") -> str:
    return "M" + joint.join([f"{round(x * UNITS)} {round(y * -UNITS)}" for x, y in points])


@lru_cache(maxsize=4096)
def _spans(text: Runs) -> str:
    """Return the content of a text element. It is lowered with dy, as renderers disagree on baseline-shift."""
    spans, lowered = [], False
    for face, letters in text:
        style = ' font-style="italic"' if face is Face.ITALIC else ""
        if face is Face.SUBSCRIPT:
            style = f' font-size="{FONT_SIZE * UNITS * SUBSCRIPT_SIZE:.0f}" dy="{_SUBSCRIPT_DROP}"'
        elif lowered:
            style += f' dy="{-_SUBSCRIPT_DROP}"'
        lowered = face is Face.SUBSCRIPT
        content = escape(letters.translate(_WITHOUT_ACCENTS), quote=False).replace(" ", "\u00a0")
        spans.append(f"<tspan{style}>{content}</tspan>" if len(text) > 1 or style else content)
    return "".join(spans)


def _text_at(x: float, y: float, angle: float, content: str) -> str:
    """Return text that is anchored at its start, as renderers disagree on text-anchor."""
    x, y = round(x * UNITS), round(y * -UNITS)
    turn = f' transform="rotate({-angle:.1f} {x} {y})"' if angle else ""
    return f'<text x="{x}" y="{y}"{turn}>{content}</text>'


def _accents(text: Runs, start: Point, angle: float) -> Iterator[str]:
    """Yield each mark over a letter as text of its own, since WeasyPrint cannot combine the two."""
    for index, (face, letters) in enumerate(text):
        for mark in _ACCENTED.finditer(letters):
            before = width((*text[:index], (face, letters[: mark.start()])))
            left = before + width(((face, mark[1]),)) / 2 - 0.08 * FONT_SIZE
            rise = 0.22 * FONT_SIZE if mark[1].isupper() or mark[1] in TALL_LETTERS else 0
            sign = ACCENT_SIGNS[mark[2]].replace("^", "ˆ")
            yield _text_at(*polar(polar(start, left, angle), rise, angle + 90), angle, sign)


def size_mm(svg: bytes) -> tuple[float, float]:
    """Return the width and height of an SVG that `write_svg` wrote."""
    root = _ROOT.match(svg[: svg.index(b">") + 1].decode())
    assert root
    return int(root[3]) / UNITS, int(root[4]) / UNITS


class PlacedText(NamedTuple):
    """Where a text starts, its clockwise turn in degrees, and its letters."""

    x: int
    y: int
    turn: float
    runs: Runs


def lettering_apart(svg: str) -> tuple[str, tuple[int, ...], list[PlacedText]] | None:
    """Return the lines of an SVG that `write_svg` wrote, its view box and its texts; None for another SVG.

    A typesetter sets the text several times as fast as an SVG renderer does.
    """
    lines, found, lettering = svg.partition(_LETTERING)
    root = _ROOT.match(lines)
    *elements, end = lettering.split("</text>")
    texts = [text for element in elements if (text := _read_text(f"{element}</text>"))]
    if not (found and root and end == "</g></svg>" and len(texts) == len(elements)):
        return None
    return f"{lines}</svg>", tuple(map(int, root.groups())), texts


@lru_cache(maxsize=4096)
def _read_text(element: str) -> PlacedText | None:
    found = _TEXT.fullmatch(element)
    if not found:
        return None
    spans = (
        (Face.ITALIC if "italic" in style else Face.SUBSCRIPT if style else Face.UPRIGHT, unescape(inside or alone))
        for style, inside, alone in _SPAN.findall(found[4])
    )
    return PlacedText(int(found[1]), int(found[2]), float(found[3] or 0), tuple(spans))
