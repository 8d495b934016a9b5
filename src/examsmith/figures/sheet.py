"""Lines, areas and labels: what every other symbol of the kit is made of."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar, cast

from examsmith.figures import lettering
from examsmith.figures.geometry import Point, Points, direction, hatching, placed, polar, ring
from examsmith.figures.lettering import Runs, Text
from examsmith.figures.marks import CAP_HEIGHT, Label, Mark, Pen, corners
from examsmith.figures.svg import arc_mark, area_mark, hatch_mark, label_mark, stroke_mark

HATCH_SPACING = 1.5
LABEL_GAP = 1.2
LABEL_LIFT = 1.4  # lets a subscript clear an arrowhead
LINE_SPACING = 4.0
HEAD_LENGTH = 2.4

_COMPASS = {"e": 0, "ne": 45, "n": 90, "nw": 135, "w": 180, "sw": 225, "s": 270, "se": 315}
_SIDEWAYS = math.sin(math.radians(22.5))
_MOST_KEPT = 20_000

_Method = TypeVar("_Method", bound=Callable[..., None])
_kept: dict[tuple[object, ...], tuple[Mark, ...]] = {}


def shared(method: _Method) -> _Method:
    """Keep the marks that a method of the kit makes, as most parts of a figure are the same for the whole class.

    They must follow from the arguments, the frame and the language alone.
    """

    @wraps(method)
    def draw(sheet: "Sheet", *arguments: Any, **keywords: Any) -> None:
        key = (method, sheet._frame, sheet.language, arguments, *keywords.items())
        try:
            marks = _kept.get(key)
        except TypeError:  # an argument is a list
            method(sheet, *arguments, **keywords)
            return
        if marks is not None:
            sheet.marks += marks
            return
        first = len(sheet.marks)
        method(sheet, *arguments, **keywords)
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        _kept[key] = tuple(sheet.marks[first:])

    return cast(_Method, draw)


class Sheet:
    """Later parts hide earlier ones, as on a painting; labels lie over everything."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.marks: list[Mark] = []
        self._frame: tuple[Point, float] = (0, 0), 0

    @property
    def _turn(self) -> float:
        return self._frame[1]

    @contextmanager
    def at(self, origin: Point, turn: float = 0) -> Iterator[None]:
        """Draw in a frame of its own, moved to `origin` and turned. Labels stay readable."""
        outer = self._frame
        self._frame = self._placed([origin])[0], self._turn + turn
        try:
            yield
        finally:
            self._frame = outer

    def _placed(self, points: Points) -> list[Point]:
        return placed(points, *self._frame)

    @shared
    def line(self, *points: Point, pen: Pen = Pen.OUTLINE, closed: bool = False) -> None:
        self.marks.append(stroke_mark(pen, self._placed(points), closed))

    def thin(self, *points: Point) -> None:
        self.line(*points, pen=Pen.THIN)

    def hidden(self, *points: Point) -> None:
        self.line(*points, pen=Pen.HIDDEN)

    @shared
    def centre_line(self, a: Point, b: Point, overrun: float = 2.5) -> None:
        angle = direction(a, b)
        self.line(polar(a, -overrun, angle), polar(b, overrun, angle), pen=Pen.CENTRE)

    @shared
    def centre_cross(self, centre: Point, radius: float) -> None:
        for angle in (0, 90):
            self.centre_line(polar(centre, -radius, angle), polar(centre, radius, angle), 2)

    @shared
    def arc(self, centre: Point, radius: float, start: float, end: float, pen: Pen = Pen.OUTLINE) -> None:
        points = ring(centre, radius, min(start, end), max(start, end), 15)
        self.marks.append(arc_mark(pen, self._placed(points), radius))

    def circle(self, centre: Point, radius: float, pen: Pen = Pen.OUTLINE) -> None:
        """An open circle; `disc` hides what is behind it."""
        self.arc(centre, radius, 0, 360, pen)

    @shared
    def disc(self, centre: Point, radius: float, hatch: float | None = None, fill: Pen = Pen.WHITE) -> None:
        self.part(ring(centre, radius, step=20 if radius < 1.6 else 7.5)[:-1], hatch=hatch, fill=fill)

    def dot(self, centre: Point, radius: float = 0.5) -> None:
        self.circle(centre, radius, Pen.BLACK)

    def solid(self, *points: Point) -> None:
        """A black area: a seal, a thin section."""
        self.line(*points, pen=Pen.BLACK, closed=True)

    def part(
        self,
        *outlines: Points,
        hatch: float | None = None,
        spacing: float = HATCH_SPACING,
        fill: Pen = Pen.WHITE,
        pen: Pen | None = Pen.OUTLINE,
    ) -> None:
        """A body that hides what is behind it; cut, if `hatch` is an angle. An outline inside another is a hole."""
        self._part(tuple(map(tuple, outlines)), hatch, spacing, fill, pen)

    @shared
    def _part(
        self, outlines: tuple[Points, ...], hatch: float | None, spacing: float, fill: Pen, pen: Pen | None
    ) -> None:
        self.marks.append(area_mark([self._placed(outline) for outline in outlines], fill, pen))
        if hatch is not None:
            self.hatch(*outlines, angle=hatch, spacing=spacing)

    def shade(self, *outlines: Points, fill: Pen = Pen.LIGHT) -> None:
        """A tinted area with no edge: a fluid, the area under a curve."""
        self.part(*outlines, fill=fill, pen=None)

    def hatch(self, *outlines: Points, angle: float = 45, spacing: float = HATCH_SPACING) -> None:
        """Hatching alone. Its angle is to the page, whatever the frame."""
        if lines := hatching([self._placed(outline) for outline in outlines], angle, spacing):
            self.marks.append(hatch_mark(lines))

    @shared
    def head(self, tip: Point, angle: float, length: float = HEAD_LENGTH, spread: float = 9) -> None:
        """An arrowhead that points along `angle`."""
        self.solid(tip, polar(tip, -length, angle - spread), polar(tip, -length, angle + spread))

    def width_of(self, text: Text) -> float:
        return lettering.width(self._runs(text))

    @shared
    def label(
        self,
        point: Point,
        text: Text | list[Text],
        side: str | float | None = None,
        gap: float = LABEL_GAP,
        clear: bool = False,
    ) -> None:
        """Level text on one `side` of a point ("n", "se", ... or an angle), or centred on it. A list is several lines.

        `clear` wipes out the lines behind it, as ISO asks for lettering on hatching.
        """
        lines = [found for line in (text if isinstance(text, list) else [text]) if (found := self._runs(line))]
        ((x, y),), across, up = self._placed([point]), 0.0, 0.0
        if side is not None:
            angle = (_COMPASS[side] if isinstance(side, str) else side) + self._turn
            x, y = polar((x, y), gap, angle)
            across, up = (math.copysign(1, s) if abs(s) > _SIDEWAYS else 0 for s in polar((0, 0), 1, angle))
        height = CAP_HEIGHT + LINE_SPACING * (len(lines) - 1)
        baseline = y + (up + 1) * height / 2 - CAP_HEIGHT + (0.3 if up > 0 else 0)
        for index, line in enumerate(lines):
            start = x + (across - 1) * lettering.width(line) / 2, baseline - index * LINE_SPACING
            self.marks.append(label_mark(line, start, 0))
            if clear:
                self.marks.append(area_mark([corners(line, start, 0, 0.5)], Pen.WHITE, None))

    @shared
    def label_along(self, point: Point, angle: float, text: Text, below: bool = False) -> None:
        """Text centred over a line through `point`, to be read from the bottom or the right (ISO 129)."""
        if line := self._runs(text):
            reading = round(90 - (90 - round(angle + self._turn, 3)) % 180, 3)
            foot = polar(self._placed([point])[0], -CAP_HEIGHT - LABEL_GAP if below else LABEL_LIFT, reading + 90)
            self.marks.append(label_mark(line, polar(foot, -lettering.width(line) / 2, reading), reading))

    def label_texts(self) -> list[str]:
        return [lettering.plain(mark.text) for mark in self.marks if isinstance(mark, Label)]

    def _runs(self, text: Text) -> Runs:
        return lettering.runs(text, self.language)
