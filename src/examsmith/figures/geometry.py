"""Plane geometry for figures: paper millimetres, y upwards, angles in degrees anticlockwise from the right."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from examsmith.translation import _

Point = tuple[float, float]
Points = Sequence[Point]
Box = tuple[float, float, float, float]

RIGHT, UP, LEFT, DOWN = 0.0, 90.0, 180.0, 270.0
DEPTH_ANGLE, DEPTH_SCALE = 35.0, 0.6
LONGEST = 10_000.0

_STEPS = 48


def on_paper(length: float) -> float:
    """Stops a wild value before it is filled with millions of lines."""
    if not abs(length) < LONGEST:
        raise ValueError(_("a length is far too great for a page"))
    return length


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def proportion(value: float, reference: float, size: float, low: float, high: float) -> float:
    """The paper length of `value` if `reference` is drawn `size` long, but no less than `low` or more than `high`.

    It is rounded to a 48th of `size`, so that many students' figures have the same lines.
    """
    if not reference:
        return high
    return clamp(round(abs(value / reference) * _STEPS, 0) / _STEPS * size, low, high)


def spread(lengths: Sequence[float], total: float, least: float) -> list[float]:
    """The stations, from 0 to `total`, of lengths laid end to end: in proportion, but none shorter than `least`."""
    shares = [abs(length) or 1e-30 for length in lengths]
    least, scale = min(least, total / len(shares)), total / sum(shares)
    for _round in shares:
        long = [share for share in shares if share * scale > least]
        scale = (total - least * (len(shares) - len(long))) / sum(long) if long else 0
    stations = [0.0]
    for share in shares:
        stations.append(stations[-1] + max(least, share * scale))
    return stations


def polar(start: Point, length: float, angle: float) -> Point:
    turn = math.radians(angle)
    return start[0] + length * math.cos(turn), start[1] + length * math.sin(turn)


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def direction(a: Point, b: Point) -> float:
    # Adding 0 turns −0.0 into 0.0, so that equal points always give the same angle.
    return math.degrees(math.atan2(b[1] - a[1] + 0.0, b[0] - a[0] + 0.0))


def placed(points: Points, origin: Point, turn: float) -> list[Point]:
    """The points turned about (0, 0), which is then moved to `origin`."""
    x0, y0 = origin
    if not turn:
        return [(x0 + x, y0 + y) for x, y in points]
    cos, sin = polar((0, 0), 1, turn)
    return [(x0 + x * cos - y * sin, y0 + x * sin + y * cos) for x, y in points]


def divide(a: Point, b: Point, spacing: float) -> list[Point]:
    """Evenly spaced points from `a` to `b`, both included."""
    count = max(1, round(on_paper(math.dist(a, b)) / spacing))
    return [between(a, b, index / count) for index in range(count + 1)]


def box(x1: float, y1: float, x2: float, y2: float) -> list[Point]:
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


def ring(centre: Point, radius: float, start: float = 0, end: float = 360, step: float = 7.5) -> list[Point]:
    """Points of a circle or an arc, for building an outline."""
    x, y = centre
    return [(x + radius * cos, y + radius * sin) for cos, sin in _unit_ring(start, end, step)]


@lru_cache(maxsize=256)
def _unit_ring(start: float, end: float, step: float) -> Points:
    count = max(1, math.ceil(abs(end - start) / step))
    return [polar((0, 0), 1, start + (end - start) * index / count) for index in range(count + 1)]


def flip_x(points: Points, x: float = 0) -> list[Point]:
    """The mirror image in a vertical line, in reverse order so that `half + flip_x(half)` is one outline."""
    return [(2 * x - px, py) for px, py in reversed(points)]


def flip_y(points: Points, y: float = 0) -> list[Point]:
    """The mirror image in a horizontal line, in reverse order."""
    return [(px, 2 * y - py) for px, py in reversed(points)]


def wave(a: Point, b: Point, height: float = 0.7) -> list[Point]:
    """A freehand line from `a` to `b`, where a part is broken off."""
    across = direction(a, b) + 90
    return [polar(between(a, b, i / 12), height * math.sin(i * math.pi / 6), across) for i in range(13)]


def oblique(x: float, y: float, z: float) -> Point:
    """Oblique projection: x to the right, y up, z towards the reader (drawn down and to the left)."""
    return polar((x, y), -z * DEPTH_SCALE, DEPTH_ANGLE)


def bounds(points: Points) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def edges(outline: Points) -> Iterator[tuple[Point, Point]]:
    return pairwise([*outline, outline[0]])


def contains(outlines: Sequence[Points], point: Point) -> bool:
    """By the even-odd rule, so that an outline inside another is a hole."""
    x, y = point
    sides = (side for outline in outlines for side in edges(outline))
    return sum((v > y) != (w > y) and x < t + (y - v) * (u - t) / (w - v) for (t, v), (u, w) in sides) % 2 == 1


def hatching(outlines: Sequence[Points], angle: float, spacing: float) -> list[tuple[Point, Point]]:
    """Parallel lines clipped to the outlines. They lie on one grid, so the pieces of a part line up."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    crossings: dict[int, list[float]] = {}
    for outline in outlines:
        for (u1, v1), (u2, v2) in edges([(x * cos + y * sin, (y * cos - x * sin) / spacing) for x, y in outline]):
            on_paper(v2 - v1)
            for row in range(math.ceil(min(v1, v2)), math.ceil(max(v1, v2))):
                crossings.setdefault(row, []).append(u1 + (row - v1) * (u2 - u1) / (v2 - v1))
    lines: list[tuple[Point, Point]] = []
    for row, found in crossings.items():
        ends = [(u * cos - row * spacing * sin, u * sin + row * spacing * cos) for u in sorted(found)]
        lines += zip(ends[::2], ends[1::2], strict=True)
    return lines
