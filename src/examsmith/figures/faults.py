"""Finds what makes a figure hard to read."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from examsmith.figures.geometry import Box, Point, Points, between, bounds, contains, edges
from examsmith.figures.lettering import plain
from examsmith.figures.marks import Area, Label, Mark, Pen, Stroke, corners
from examsmith.figures.svg import extent

LARGEST_WIDTH, LARGEST_HEIGHT = 165.0, 120.0

_ROOM = 0.6  # around a label that is placed freely


def find_faults(marks: Sequence[Mark]) -> list[str]:
    faults = []
    left, bottom, right, top = extent(marks)
    wide, high = right - left, top - bottom
    labels = [mark for mark in marks if isinstance(mark, Label)]
    if wide > LARGEST_WIDTH or high > LARGEST_HEIGHT:
        faults.append(f"it is {wide:.0f} × {high:.0f} mm; a page takes {LARGEST_WIDTH:g} × {LARGEST_HEIGHT:g} mm")
    for one, other in combinations(labels, 2):
        sides = ((a, b, _corners(second)) for first, second in ((one, other), (other, one)) for a, b in _sides(first))
        if any(_inside(*side) for side in sides):
            faults.append(f"the labels '{plain(one.text)}' and '{plain(other.text)}' overlap")
    return faults + [f"a line crosses the label '{plain(label.text)}'" for label in labels if _crossed(label, marks)]


def has_room(label: Label, marks: Sequence[Mark]) -> bool:
    """Tell whether a new label would keep a little away from all lines and labels."""
    others = (mark for mark in marks if isinstance(mark, Label))
    return not (any(_overlap(other.box, label.box) for other in others) or _crossed(label, marks, _ROOM))


def _corners(label: Label, margin: float = 0) -> Points:
    return corners(label.text, label.start, label.angle, margin)


def _sides(label: Label) -> Iterator[tuple[Point, Point]]:
    return edges(_corners(label, -0.01))


def _crossed(label: Label, marks: Sequence[Mark], margin: float = 0) -> bool:
    outline = _corners(label, margin)
    reach = bounds(outline)
    for index, mark in enumerate(marks):
        for a, b in _segments(mark) if _overlap(mark.box, reach) else ():
            point = _inside(a, b, outline)
            covers = (later for later in marks[index + 1 :] if isinstance(later, Area))
            if point and not any(contains(cover.outlines, point) for cover in covers):
                return True
    return False


def _overlap(one: Box, other: Box) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def _segments(mark: Mark) -> Iterator[tuple[Point, Point]]:
    if isinstance(mark, Area) and mark.edge:
        for outline in mark.outlines:
            yield from edges(outline)
    elif isinstance(mark, Stroke) and mark.pen not in (Pen.GRID, Pen.NUMBERED_GRID):
        for line in mark.lines:
            yield from pairwise(line)


def _inside(a: Point, b: Point, outline: Points) -> Point | None:
    """The middle of the piece of a segment that lies within a convex, anticlockwise outline."""
    first, last = 0.0, 1.0
    for (x1, y1), (x2, y2) in edges(outline):
        depth_a = (x2 - x1) * (a[1] - y1) - (y2 - y1) * (a[0] - x1)
        depth_b = (x2 - x1) * (b[1] - y1) - (y2 - y1) * (b[0] - x1)
        if depth_a <= 0 and depth_b <= 0:
            return None
        if depth_a < 0:
            first = max(first, depth_a / (depth_a - depth_b))
        elif depth_b < 0:
            last = min(last, depth_a / (depth_a - depth_b))
    return between(a, b, (first + last) / 2) if first < last else None
