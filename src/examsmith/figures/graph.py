"""A graph to read values from: a framed grid with numbered lines, and curves, bars or box plots on it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count, cycle, groupby, pairwise

from examsmith.figures.free_labels import FreeLabel
from examsmith.figures.geometry import Point, Points, between, bounds, box, contains, divide, edges
from examsmith.figures.lettering import Text
from examsmith.figures.marks import Pen
from examsmith.figures.plot import Plot
from examsmith.figures.surface import Surface
from examsmith.language import format_number, superscript
from examsmith.solver.quartiles import Rule, five_numbers

SIZE = (110.0, 64.0)
MOST_GRID_LINES = 100
USUAL_GRID_LINES = 30

_ROOM_TO_SCALE = (130.0, 90.0)
_BOX_PLOT_ROW = 16.0
_WHISKER_REACH = 1.5  # in lengths of the box
_OUTLIER = 0.8  # the radius of its dot
_MOST_NUMBERS = 12
_MOST_DIVIDED_DECADES = 9
_PENS = (Pen.OUTLINE, Pen.DASHED_CURVE, Pen.CHAIN_CURVE, Pen.HEAVY, Pen.DOTTED_CURVE)
_KEY_LINE = 9.0
_EDGE_STEP = 0.5


@dataclass(frozen=True)
class Scale:
    """An axis from `first` to `last` steps, with a grid line at each.

    If it `is_logarithmic`, a step is a decade, and all values on it are given as their common logarithms.
    Steps count from the `origin`. If it `is_reversed`, its values grow to the left or downward.
    """

    title: Text
    step: float
    first: int
    last: int
    is_logarithmic: bool = False
    origin: float = 0.0
    is_reversed: bool = False

    @classmethod
    def covering(
        cls, title: Text, low: float, high: float, step: float | None = None, lines: float = USUAL_GRID_LINES
    ) -> "Scale":
        """Return a scale from a grid line at or below `low` to one at or above `high`. Steps are 1, 2 or 5 units."""
        if step is None:
            least = (high - low) / lines
            decade = 10.0 ** math.floor(math.log10(least))
            step = next(size * decade for size in (1, 2, 5, 10) if size * decade >= least * (1 - 1e-9))
        return cls(title, step, math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9))

    @property
    def span(self) -> tuple[float, float]:
        return self.at(self.first), self.at(self.last)

    @property
    def ends(self) -> tuple[float, float]:
        """The values at the left and the right, or at the bottom and the top."""
        return self.span[::-1] if self.is_reversed else self.span

    def at(self, steps: int) -> float:
        return self.origin + steps * self.step

    def steps_to(self, value: float) -> float:
        return (value - self.origin) / self.step

    def holds(self, value: float) -> bool:
        return self.first - 1e-6 <= self.steps_to(value) <= self.last + 1e-6

    def lines(self, most_numbers: float) -> Iterator[tuple[float, bool]]:
        """Yield the value of each grid line, and whether it is numbered."""
        fitting = [n for n in (1, 2, 4, 5, 10, 20, 50, 100) if (self.last - self.first) / n <= most_numbers] or [200]
        if self.is_logarithmic:
            yield from self._decades(fitting[0])
            return
        every = next((n for n in fitting[:3] if f"{n * self.step:e}"[:4] in ("1.00", "2.00", "5.00")), fitting[0])
        for index in range(self.first, self.last + 1):
            yield self.at(index), index % every == 0

    def _decades(self, every: int) -> Iterator[tuple[float, bool]]:
        count = self.last - self.first
        for decade in range(self.first, self.last + 1):
            yield decade, decade % every == 0
            for digit in range(2, 10) if decade < self.last and count <= _MOST_DIVIDED_DECADES else ():
                yield decade + math.log10(digit), digit in (2, 5) and self._has_plain_numbers and count <= 2

    @property
    def _has_plain_numbers(self) -> bool:
        return not self.is_logarithmic or (self.first >= -3 and self.last <= 4)

    def number(self, value: float, language: str) -> str:
        """Return what is printed at a grid line."""
        if not self._has_plain_numbers:
            return "10" + superscript(str(round(value)))
        shown = float(f"{10**value:.9g}") if self.is_logarithmic else value
        return format_number(shown, language, 9).replace("$", "")

    def pen(self, value: float, is_numbered: bool) -> Pen:
        return Pen.THIN if value == 0 and not self.is_logarithmic else Pen.NUMBERED_GRID if is_numbered else Pen.GRID


class Grid(Enum):
    NONE = auto()  # and no axes
    BEHIND = auto()
    OVER_BODIES = auto()  # so that the place of a point in a body can be read


class Style(Enum):
    LINE = auto()
    MEMBER = auto()  # a line that stands for a bar, and so is always heavy
    DOTS = auto()
    ARROW = auto()
    BARS = auto()
    BODY = auto()
    DISC = auto()  # a hole, where it lies on a body


_FILLS = {Style.BARS: Pen.SHADE, Style.BODY: Pen.SHADE, Style.DISC: Pen.WHITE}


@dataclass(frozen=True)
class Series:
    """Each of `pieces` is a line, some points to mark, an arrow's tail and tip, or the outline of an area."""

    pieces: Sequence[Sequence[Point]]
    style: Style
    label: Text


def histogram_bars(x: Scale, data: Sequence[float]) -> list[list[Point]]:
    """Return a bar for each class between two grid lines. A class holds its lower limit, and the last one both."""
    counts = Counter(min(math.floor(x.steps_to(value) + 1e-9), x.last - 1) for value in data)
    return [list(box(x.at(index), 0, x.at(index + 1), height)) for index, height in sorted(counts.items())]


def graph_size(x: Scale, y: Scale, *, to_scale: bool) -> Point:
    """Return the width and height of the frame, whose lower left corner is the origin of the surface."""
    if not to_scale:
        return SIZE
    wide, high = (end - start for start, end in (x.span, y.span))
    unit = min(_ROOM_TO_SCALE[0] / wide, _ROOM_TO_SCALE[1] / high)
    return wide * unit, high * unit


def draw_graph(
    c: Surface, x: Scale, y: Scale, series: Sequence[Series], *, to_scale: bool = False, grid: Grid = Grid.BEHIND
) -> list[FreeLabel]:
    """Draw a graph, and return the labels of its points and arrows, which are yet to be placed."""
    size = graph_size(x, y, to_scale=to_scale)
    plot = Plot(c, x.ends, y.ends, size)
    placed = [(each, [[plot(*point) for point in piece] for piece in each.pieces]) for each in series]
    areas = [(each.style, pieces) for each, pieces in placed if each.style in _FILLS]
    if grid is Grid.NONE:
        c.shade(box(0, 0, *size), fill=Pen.WHITE)  # keeps the room that the axes span
    if grid is Grid.OVER_BODIES:
        _fill(c, areas)
    if grid is not Grid.NONE:
        _x_grid(c, plot, x, has_lines=all(each.style is not Style.BARS for each in series))
        _y_grid(c, plot, y)
        _frame(c, plot)
    if grid is not Grid.OVER_BODIES:
        _fill(c, areas)
    for index, (style, pieces) in enumerate(areas):
        later = [outlines for _style, outlines in areas[index + 1 :]]
        for outline in pieces:
            if style is Style.BODY and grid is not Grid.OVER_BODIES:
                _covered_edges(c, outline, later)
            else:
                c.line(*outline, closed=True)
    pens = cycle(_PENS)
    fills = cycle((Pen.BLACK, Pen.WHITE, Pen.GREY))
    key_y = size[1] - 2
    labels = []
    for each, pieces in placed:
        points = [point for piece in pieces for point in piece]
        start, end = (size[0] + 4, key_y), (size[0] + 4 + _KEY_LINE, key_y)
        is_in_key = bool(each.label) and each.style is not Style.ARROW and len(points) > 1
        if each.style in (Style.LINE, Style.MEMBER):
            pen = next(pens) if each.style is Style.LINE else Pen.HEAVY
            for line in (
                *(line for piece in pieces for line in within_frame(piece, size)),
                *[(start, end)] * is_in_key,
            ):
                c.line(*line, pen=pen)
        elif each.style is Style.ARROW:
            if math.dist(*points) > 1e-6:
                c.arrow(points[0], points[1], Pen.HEAVY, head=3.2)
            labels.append(FreeLabel(each.label, points[1], tail=points[0]))
        elif each.style is Style.DOTS:
            fill = next(fills) if len(points) > 1 else Pen.BLACK
            for point in (*points, *[between(start, end, 0.5)] * is_in_key):
                c.disc(point, 0.7, fill=fill)
            labels += [] if is_in_key else [FreeLabel(each.label, points[0])]
        elif is_in_key:
            c.part(box(start[0], key_y - 1, end[0], key_y + 1), fill=_FILLS[each.style])
        if is_in_key:
            c.label(end, each.label, "e")
            key_y -= 5
    return labels


def _fill(c: Surface, areas: Sequence[tuple[Style, Sequence[Points]]]) -> None:
    """Paint areas over each other. A circle that lies on no body stays open, as Mohr's circle must."""
    bodies: list[Sequence[Points]] = []
    for style, pieces in areas:
        if style is not Style.DISC:
            c.part(*pieces, fill=_FILLS[style])
            bodies.append(pieces)
        elif any(contains(body, point) for body in bodies for point in pieces[0]):
            c.shade(*pieces, fill=_FILLS[style])


def _covered_edges(c: Surface, outline: Points, later: Sequence[Sequence[Points]]) -> None:
    """Dash the parts of an outline that later areas cover, so that no body is lost."""
    boxes = [bounds([point for each in area for point in each]) for area in later]

    def is_covered(point: Point) -> bool:
        return any(
            left < point[0] < right and low < point[1] < high and contains(area, point)
            for area, (left, low, right, high) in zip(later, boxes, strict=True)
        )

    for edge in edges(outline) if later else ():
        for is_hidden, run in groupby(divide(*edge, _EDGE_STEP), is_covered):
            if is_hidden and len(points := list(run)) > 1:
                c.hidden(points[0], points[-1])


def draw_box_plots(c: Surface, x: Scale, samples: Sequence[tuple[Text, Sequence[float], Rule]]) -> None:
    """Draw a box for each named sample and its rule, from the top down, with Tukey's whiskers and outliers."""
    plot = Plot(c, x.ends, (len(samples), 0), (SIZE[0], _BOX_PLOT_ROW * len(samples)))
    _x_grid(c, plot, x)
    _frame(c, plot)
    for row, (label, data, rule) in enumerate(samples):
        lower, median, upper = five_numbers(data, rule)[1:4]
        reach = _WHISKER_REACH * (upper - lower) + 1e-9 * x.step
        within = [value for value in data if lower - reach <= value <= upper + reach]
        ends = min(*within, lower), max(*within, upper)
        plot.curve([(end, row + 0.5) for end in ends])
        c.part(box(*plot(lower, row + 0.75), *plot(upper, row + 0.25)), fill=Pen.SHADE)
        plot.curve([(median, row + 0.25), (median, row + 0.75)], Pen.HEAVY)
        for end in ends:
            plot.curve([(end, row + 0.38), (end, row + 0.62)])
        for point in _stacked([plot(value, row + 0.5) for value in sorted(data) if value not in within]):
            c.disc(point, _OUTLIER)
        c.label(plot(x.ends[0], row + 0.5), label or None, "w")


def _stacked(points: Sequence[Point]) -> Iterator[Point]:
    """Yield the dots of a row, from the left. One that would hide another is set above or below it."""
    last_in_level: dict[int, float] = {}
    for across, up in points:
        level = next(each for each in count() if across - last_in_level.get(each, -math.inf) >= 2 * _OUTLIER)
        last_in_level[level] = across
        yield across, up + (-1) ** level * math.ceil(level / 2) * 2.4 * _OUTLIER


def _frame(c: Surface, plot: Plot) -> None:
    c.line(*box(0, 0, *plot.size), pen=Pen.MEDIUM, closed=True)


def _x_grid(c: Surface, plot: Plot, x: Scale, *, has_lines: bool = True) -> None:
    """Draw the upright grid lines, or their ticks alone."""
    width, height = plot.size
    widest = max(c.width_of(x.number(end - shift, c.language)) for end in x.span for shift in (0, x.step))
    for value, is_numbered in x.lines(max(1, min(_MOST_NUMBERS, width / (widest + 2)))):
        across = plot(value, 0)[0]
        if has_lines:
            c.line((across, 0), (across, height), pen=x.pen(value, is_numbered))
        if is_numbered or not has_lines:
            c.thin((across, -1), (across, 0))
        c.label((across, -1), x.number(value, c.language) if is_numbered else None, "s")
    c.label((width / 2, -6), x.title, "s")


def _y_grid(c: Surface, plot: Plot, y: Scale) -> None:
    width, height = plot.size
    widest = 0.0
    for value, is_numbered in y.lines(max(1, min(_MOST_NUMBERS - 2, height / 4))):
        up = plot(0, value)[1]
        c.line((0, up), (width, up), pen=y.pen(value, is_numbered))
        if is_numbered:
            c.thin((-1, up), (0, up))
            c.label((-1, up), y.number(value, c.language), "w")
            widest = max(widest, c.width_of(y.number(value, c.language)))
    c.label_along((-widest - 3, height / 2), 90, y.title)


def within_frame(points: Sequence[Point], frame: Point) -> list[list[Point]]:
    """Return the parts of a line that lie within the frame."""
    parts: list[list[Point]] = []
    for start, end in pairwise(points):
        first, last = 0.0, 1.0
        for a, b, size in zip(start, end, frame, strict=True):
            if a != b:
                entry, leaving = sorted(((-1e-6 - a) / (b - a), (size + 1e-6 - a) / (b - a)))
                first, last = max(first, entry), min(last, leaving)
            elif not -1e-6 <= a <= size + 1e-6:
                last = -1
        if first <= last:
            if not parts or math.dist(parts[-1][-1], between(start, end, first)) > 1e-3:
                parts.append([between(start, end, first)])
            parts[-1].append(between(start, end, last))
    return parts
