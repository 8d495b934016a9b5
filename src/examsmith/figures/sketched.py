"""An answer drawn on a graph, and the guides that say where to draw it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from examsmith.figures.free_labels import FreeLabel
from examsmith.figures.geometry import Point, polar
from examsmith.figures.graph import within_frame
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Pen
from examsmith.figures.surface import Surface
from examsmith.solver.loads import CLOCKWISE

_SAMPLES = 12  # between two points of a curve
_NEAREST = 4
_HEAD = 3.2
_FORCE_MM = 14.0
_LOAD_HEAD = 5.0  # so that it shows on a bar


def smoothed(points: Sequence[Point]) -> Iterator[Point]:
    """Yield a curve through points that run from left to right. Two at one place end a piece and start the next.

    Between two points it follows the polynomial through the nearest four of its piece, so a cubic is exact.
    """
    starts = [0, *(index + 1 for index, (a, b) in enumerate(pairwise(points)) if a[0] == b[0]), len(points)]
    for piece in (points[start:end] for start, end in pairwise(starts)):
        yield piece[0]
        for index, (left, right) in enumerate(pairwise(piece)):
            near = piece[max(0, min(index - 1, len(piece) - _NEAREST)) :][:_NEAREST]
            for sample in range(1, _SAMPLES + 1):
                at = left[0] + (right[0] - left[0]) * sample / _SAMPLES
                yield at, sum(y * math.prod((at - u) / (x - u) for u, _v in near if u != x) for x, y in near)


def draw_station(c: Surface, across: float, frame: Point) -> None:
    c.line((across, 0), (across, frame[1]), pen=Pen.HIDDEN)
    c.head((across, frame[1]), -90, 2, 25)


def draw_dots(c: Surface, points: Sequence[Point], frame: Point, *, is_key: bool) -> None:
    """Mark the key's points with dots, and a student's with rings that leave room for them."""
    for point in points:
        if not _is_inside(point, frame):
            continue
        if is_key:
            c.dot(point, 0.9)
        else:
            c.circle(point, 1.7)


def draw_line(c: Surface, points: Sequence[Point], frame: Point, *, is_key: bool) -> None:
    for part in within_frame(points, frame):
        c.line(*part, pen=Pen.HEAVY if is_key else Pen.OUTLINE)


def draw_arrow(c: Surface, tail: Point, tip: Point, frame: Point, *, is_key: bool) -> None:
    """Draw the key's arrow with a solid head, and a student's with a ring at its tip."""
    if is_key and math.dist(tail, tip) > 1e-6 and _is_inside(tail, frame) and _is_inside(tip, frame):
        c.arrow(tail, tip, Pen.HEAVY, head=_HEAD)
    else:
        draw_line(c, (tail, tip), frame, is_key=is_key)
        draw_dots(c, (tip,), frame, is_key=is_key)


def draw_load(c: Surface, point: Point, way: int | str, *, is_key: bool) -> None:
    """Draw a force at an angle or a couple of a sense. A student's is thin, reaches further, and ends in a ring."""
    if isinstance(way, str):
        sense = -1 if way == CLOCKWISE else 1
        radius = 6 if is_key else 9
        c.moment(point, clockwise=sense < 0, radius=radius, sweep=270, pen=Pen.OUTLINE if is_key else Pen.THIN)
        end = polar(point, radius, 90 + sense * 135)
    else:
        end = polar(point, _FORCE_MM if is_key else _FORCE_MM + 5, way)
        c.arrow(point, end, Pen.HEAVY if is_key else Pen.THIN, head=_LOAD_HEAD if is_key else _HEAD)
    if not is_key:
        c.circle(end, 1.7)


def name_label(points: Sequence[Point], name: Text, frame: Point, *, is_arrow: bool) -> FreeLabel:
    return FreeLabel(name if _is_inside(points[-1], frame) else None, points[-1], points[0] if is_arrow else None)


def _is_inside(point: Point, frame: Point) -> bool:
    return all(-1e-6 <= each <= size + 1e-6 for each, size in zip(point, frame, strict=True))
