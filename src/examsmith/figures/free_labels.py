"""Labels of a plot's points and arrows, each set where no line or other label is in its way."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from examsmith.figures.faults import has_room
from examsmith.figures.geometry import Point, between, contains, direction
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Area, Label
from examsmith.figures.surface import Surface

_SIDES = (45, 135, 315, 225, 90, 0, 180, 270)
_GAPS = (2.2, 3.6, 5.0)


class FreeLabel(NamedTuple):
    """The label of a point, or of an arrow that runs from `tail` to that point."""

    text: Text
    point: Point
    tail: Point | None = None

    def places(self) -> Iterator[tuple[Point, float, float]]:
        """Yield each point, side and gap at which it may stand, the best first."""
        for gap in _GAPS:
            if self.tail is None:
                yield from ((self.point, side, gap) for side in _SIDES)
                continue
            along = direction(self.tail, self.point)
            yield self.point, along, gap
            for share in (0.5, 0.75, 0.25):
                yield from ((between(self.tail, self.point, share), along + turn, gap) for turn in (90, -90))
            yield self.tail, along + 180, gap


def place_labels(c: Surface, labels: Iterable[FreeLabel]) -> None:
    """Set the labels, once all lines are drawn. One that finds no room hides nothing, so that `faults` reports it."""
    for label in sorted((each for each in labels if each.text), key=lambda each: each.tail is not None):
        point, side, gap = next(label.places())
        is_cleared = False
        for place in label.places():
            trial = Surface(c.language)
            trial.label(place[0], label.text, *place[1:])
            lines = [mark for mark in trial.marks if isinstance(mark, Label)]
            if all(has_room(line, c.marks) for line in lines):
                point, side, gap = place
                is_cleared = not any(_is_on_a_body(line, c) for line in lines)
                break
        c.label(point, label.text, side, gap, clear=is_cleared)


def _is_on_a_body(label: Label, c: Surface) -> bool:
    centre = between(label.box[:2], label.box[2:])
    return any(isinstance(mark, Area) and mark.is_shaded and contains(mark.outlines, centre) for mark in c.marks)
