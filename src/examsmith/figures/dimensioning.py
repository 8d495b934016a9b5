"""Dimensions, leaders and surface symbols, after ISO 129 and ISO 1302."""

import math

from examsmith.figures.geometry import Point, between, direction, polar
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Pen
from examsmith.figures.sheet import HEAD_LENGTH, Sheet, shared

OVERRUN = 1.5
SHORTEST_INSIDE = 2 * HEAD_LENGTH + 1


class Dimensioning(Sheet):
    """A dimension without a label is not drawn, so an optional argument needs no `if`."""

    def dim(self, a: Point, b: Point, offset: float, label: Text, share: float = 0.5, level: bool = False) -> None:
        """The distance from `a` to `b`, drawn `offset` to the left of that way.

        The label stands `share` of the way along, or past `b` if there is no room. `level` keeps it horizontal.
        """
        across = direction(a, b) + 90
        side = across + 180 * (offset < 0) if level else None
        self._dimension(a, b, polar(a, offset, across), polar(b, offset, across), label, share, side)

    def hdim(self, a: Point, b: Point, y: float, label: Text, share: float = 0.5) -> None:
        """The horizontal distance between two points, drawn at height `y`."""
        self._dimension(a, b, (a[0], y), (b[0], y), label, share, None)

    def vdim(self, a: Point, b: Point, x: float, label: Text, share: float = 0.5, level: bool = False) -> None:
        """The vertical distance between two points, drawn at `x`."""
        self._dimension(a, b, (x, a[1]), (x, b[1]), label, share, (180 if x < a[0] else 0) if level else None)

    @shared
    def _dimension(
        self, a: Point, b: Point, start: Point, end: Point, label: Text, share: float, side: float | None
    ) -> None:
        if label is None:
            return
        for feature, foot in ((a, start), (b, end)):
            if math.dist(feature, foot) > 0.1:
                self.thin(feature, polar(foot, OVERRUN, direction(feature, foot)))
        angle, length, wide = direction(start, end), math.dist(start, end), self.width_of(label)
        inside = length >= SHORTEST_INSIDE
        before = after = 0.0 if inside else HEAD_LENGTH + OVERRUN
        self.head(start, angle + 180 * inside)
        self.head(end, angle + 180 * (not inside))
        if side is not None:
            self.label(between(start, end, share), label, side)
        elif wide + 1.5 <= length:
            self.label_along(between(start, end, share), angle, label)
        else:
            after = max(after, OVERRUN) + wide + 0.5
            self.label_along(polar(end, after - wide / 2, angle), angle, label)
        self.thin(polar(start, -before, angle), polar(end, after, angle))

    @shared
    def diameter(self, centre: Point, radius: float, label: Text, angle: float = 45, reach: float = 5) -> None:
        """A diameter across a circle, led out along `angle` to its label."""
        if label is not None:
            near, far = polar(centre, radius, angle), polar(centre, -radius, angle)
            self.head(near, angle)
            self.head(far, angle + 180)
            self.leader(far, polar(near, reach, angle), label, end="")

    def radius(self, centre: Point, radius: float, label: Text, angle: float = 45, reach: float = 6) -> None:
        """An arrow onto an arc, from outside; with a negative `reach`, from the side of its centre."""
        self.leader(polar(centre, radius, angle), polar(centre, radius + reach, angle), label)

    @shared
    def angle(self, vertex: Point, start: float, end: float, radius: float, label: Text, outside: bool = False) -> None:
        """The angle between two directions. With `outside` the label stands past `end`, for a narrow angle."""
        if label is None:
            return
        sense, head = math.copysign(1, end - start), math.degrees(HEAD_LENGTH / radius)
        inside = math.radians(abs(end - start)) * radius >= SHORTEST_INSIDE
        outward, extra = (sense, 0.0) if inside else (-sense, sense * head * 1.7)
        self.arc(vertex, radius, start - extra, end + extra, Pen.THIN)
        self.head(polar(vertex, radius, start), start - outward * (90 - head / 2))
        self.head(polar(vertex, radius, end), end + outward * (90 - head / 2))
        if outside:
            self.label(polar(vertex, radius, end + extra), label, end + extra + 90 * sense)
        else:
            self.label(polar(vertex, radius, (start + end) / 2), label, (start + end) / 2)

    @shared
    def leader(self, target: Point, elbow: Point, label: Text | list[Text], end: str = "arrow") -> None:
        """A note. Its line ends in an "arrow" on an edge, a "dot" within a face, or "" on another line."""
        if label is None:
            return
        side = (0 if self._placed([elbow])[0][0] >= self._placed([target])[0][0] else 180) - self._turn
        shelf = polar(elbow, 2, side)
        self.thin(target, elbow, shelf)
        self.label(shelf, label, side, 0.8)
        if end == "arrow":
            self.head(target, direction(elbow, target))
        elif end == "dot":
            self.dot(target, 0.45)

    @shared
    def finish(self, point: Point, label: Text, turn: float = 0) -> None:
        """The symbol of a machined surface, standing on `point`, with its roughness under the bar."""
        if label is None:
            return
        wide = self.width_of(label)
        with self.at(point, turn):
            short, top = polar((0, 0), 3.2, 120), polar((0, 0), 7.2, 60)
            self.thin((-short[0], short[1]), short, (0, 0), top, (top[0] + wide + 1, top[1]))
            self.label_along((top[0] + 0.6 + wide / 2, top[1] + 0.3), 0, label, below=True)

    def balloon(self, centre: Point, label: Text, radius: float = 2.3) -> None:
        """A circled number or letter."""
        self.circle(centre, radius, Pen.THIN)
        self.label(centre, label)
