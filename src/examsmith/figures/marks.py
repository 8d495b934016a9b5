"""What a drawing consists of, in sheet coordinates. A mark holds its own SVG, so that many drawings can share it."""

from enum import StrEnum
from typing import NamedTuple

from examsmith.figures.geometry import Box, Point, Points, box, placed
from examsmith.figures.lettering import FONT_SIZE, Face, Runs, width

CAP_HEIGHT = 0.68 * FONT_SIZE


class Pen(StrEnum):
    """The line types of ISO 128, those of a graph, and the fills."""

    OUTLINE = "outline"
    THIN = "thin"
    MEDIUM = "medium"
    HEAVY = "heavy"
    HIDDEN = "hidden"
    CENTRE = "centre"
    PHANTOM = "phantom"
    DASHED_CURVE = "dashed curve"
    DOTTED_CURVE = "dotted curve"
    CHAIN_CURVE = "chain curve"
    GRID = "grid"
    NUMBERED_GRID = "numbered grid"
    HATCH = "hatch"
    BLACK = "black"
    WHITE = "white"
    LIGHT = "light"
    SHADE = "shade"
    GREY = "grey"


class Stroke(NamedTuple):
    """Lines in one pen. A closed line ends on its first point."""

    pen: Pen
    lines: tuple[Points, ...]
    box: Box
    path: str


class Area(NamedTuple):
    """Hides what was drawn before it."""

    outlines: tuple[Points, ...]
    edge: Pen | None
    box: Box
    element: str
    is_shaded: bool


class Label(NamedTuple):
    """`start` is the left end of the baseline."""

    text: Runs
    start: Point
    angle: float
    box: Box
    element: str


Mark = Stroke | Area | Label


def corners(text: Runs, start: Point, angle: float, margin: float = 0) -> list[Point]:
    """Return the corners of a label, anticlockwise."""
    drop = (0.3 if any(face is Face.SUBSCRIPT for face, _ in text) else 0.15) * FONT_SIZE
    low, high = -drop - margin, CAP_HEIGHT + margin
    return placed(box(-margin, low, width(text) + margin, high), start, angle)
