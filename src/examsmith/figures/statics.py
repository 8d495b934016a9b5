"""Loads and supports."""

import math

from examsmith.figures.geometry import DOWN, Point, between, box, direction, divide, polar
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Pen
from examsmith.figures.sheet import Sheet, shared

FORCE_LENGTH = 11.0
FORCE_HEAD = 3.0
SUPPORT_HEIGHT = 4.5


class Statics(Sheet):
    @shared
    def arrow(self, tail: Point, tip: Point, pen: Pen = Pen.THIN, head: float = 2.0) -> None:
        angle, head = direction(tail, tip), min(head, math.dist(tail, tip))
        self.line(tail, polar(tip, -0.8 * head, angle), pen=pen)
        self.head(tip, angle, head, 14)

    @shared
    def force(
        self,
        point: Point,
        angle: float,
        label: Text = None,
        length: float = FORCE_LENGTH,
        pull: bool = False,
        side: str | float | None = None,
    ) -> None:
        """A force along `angle` that pushes on `point`, or pulls from it. The label is at the free end."""
        free = polar(point, length if pull else -length, angle)
        self.arrow(*((point, free) if pull else (free, point)), Pen.OUTLINE, FORCE_HEAD)
        self.label(free, label, direction(point, free) if side is None else side)

    @shared
    def distributed(
        self, a: Point, b: Point, label: Text = None, heights: tuple[float, float] = (6, 6), angle: float = DOWN
    ) -> None:
        """A line load on a–b along `angle`. Unequal `heights` make it a triangle or a trapezium."""
        tops = polar(a, -heights[0], angle), polar(b, -heights[1], angle)
        tips = divide(a, b, 3.6)
        for index, tip in enumerate(tips):
            if math.dist(tail := between(*tops, index / (len(tips) - 1)), tip) > 1.5:
                self.arrow(tail, tip, head=1.8)
        self.line(*tops, pen=Pen.MEDIUM)
        peak = between(*tops) if heights[0] == heights[1] else tops[heights[1] > heights[0]]
        self.label(peak, label, angle + 180)

    @shared
    def pressure(self, a: Point, b: Point, angle: float, length: float = 3.5, spacing: float = 4) -> None:
        """Small arrows along `angle` onto the surface a–b."""
        for tip in divide(a, b, spacing):
            self.arrow(polar(tip, -length, angle), tip, head=1.6)

    @shared
    def radial_pressure(self, centre: Point, radius: float, outward: bool = True, length: float = 3.5) -> None:
        """Small arrows onto a circle, from within if `outward`."""
        for angle in range(0, 360, 30):
            tip = polar(centre, radius, angle)
            self.arrow(polar(tip, -length if outward else length, angle), tip, head=1.6)

    @shared
    def moment(
        self,
        centre: Point,
        label: Text = None,
        clockwise: bool = False,
        radius: float = 5,
        facing: float = 90,
        sweep: float = 200,
        pen: Pen = Pen.OUTLINE,
    ) -> None:
        """A curved arrow in the plane, whose middle and label lie towards `facing`. A thin one shows rotation."""
        sense, length = -1 if clockwise else 1, FORCE_HEAD if pen is Pen.OUTLINE else 2.2
        end, head = facing + sense * sweep / 2, math.degrees(length / radius)
        self.arc(centre, radius, facing - sense * sweep / 2, end - sense * 0.8 * head, pen)
        self.head(polar(centre, radius, end), end + sense * (90 - head / 2), length, 14)
        self.label(polar(centre, radius, facing), label, facing)

    @shared
    def torque(
        self, centre: Point, label: Text = None, axis: float = 0, radius: float = 7, side: str | float | None = None
    ) -> None:
        """An arrow round a shaft seen from the side, turning right-handed about the direction `axis`."""
        # The unbroken side is the near one. It bows left or down, as on a shaft whose right or upper end is seen.
        bow = -0.38 if (axis + self._turn + 45) % 360 < 180 else 0.38
        with self.at(centre, axis):
            loop = [polar((0, 0), radius, angle) for angle in range(140, -141, -10)]
            loop = [(bow * x, y) for x, y in loop]
            neck = loop[-4]
            self.line(*loop[:-3])
            heading = direction(loop[-5], loop[-3])
            self.head(polar(neck, FORCE_HEAD * 0.85, heading), heading, FORCE_HEAD, 15)
        towards = axis + math.copysign(90, -bow) if side is None else side
        self.label(centre, label, towards, radius + 1.2)

    @shared
    def ground(self, a: Point, b: Point, depth: float = 2) -> None:
        """A fixed surface, hatched on the right of the way from `a` to `b` (below, if that is left to right)."""
        with self.at(a, direction(a, b)):
            self.hatch(box(0, 0, math.dist(a, b), -depth), spacing=1.1)
        self.line(a, b)

    def hinge(self, point: Point, radius: float = 0.8) -> None:
        self.disc(point, radius)

    @shared
    def pin(self, point: Point, turn: float = 0) -> None:
        """A pin support under `point`; turned by 90 it stands to the right, by 180 above."""
        with self.at(point, turn):
            self.part([(0, 0), (-2.7, -SUPPORT_HEIGHT), (2.7, -SUPPORT_HEIGHT)], pen=Pen.MEDIUM)
            self.ground((-4.5, -SUPPORT_HEIGHT), (4.5, -SUPPORT_HEIGHT), 1.6)
            self.hinge((0, 0))

    @shared
    def roller(self, point: Point, turn: float = 0) -> None:
        with self.at(point, turn):
            self.part([(0, 0), (-2.7, 1.3 - SUPPORT_HEIGHT), (2.7, 1.3 - SUPPORT_HEIGHT)], pen=Pen.MEDIUM)
            for x in (-1.6, 1.6):
                self.circle((x, 0.65 - SUPPORT_HEIGHT), 0.6, Pen.THIN)
            self.ground((-4.5, -SUPPORT_HEIGHT), (4.5, -SUPPORT_HEIGHT), 1.6)
            self.hinge((0, 0))

    def fixed(self, point: Point, wall: float = 180, size: float = 14) -> None:
        """A built-in end, with the wall lying towards the direction `wall`."""
        self.ground(polar(point, size / 2, wall - 90), polar(point, size / 2, wall + 90), 2.5)

    def spring(self, a: Point, b: Point, coils: int = 6, width: float = 4) -> None:
        length = math.dist(a, b)
        turns = [(length * (0.15 + 0.35 * (i + 0.5) / coils), width / 2 * (-1) ** i) for i in range(2 * coils)]
        with self.at(a, direction(a, b)):
            self.line((0, 0), (0.15 * length, 0), *turns, (0.85 * length, 0), (length, 0), pen=Pen.MEDIUM)
