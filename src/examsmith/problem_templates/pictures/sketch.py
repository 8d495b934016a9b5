"""What the numbers of an answer mean on a plot: points, an arrow, a line or a curve, or loads."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import pairwise, permutations

from examsmith.errors import Place
from examsmith.problem_templates.pictures.plots import Axis, Curve, CurveForm, Plot
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.loads import LETTER
from examsmith.solver.units import Unit
from examsmith.translation import _

Point = tuple[float, float]

MOST_POINTS = 5  # in one answer, since every order of them is tried
_DIGITS = 12  # at which two places count as the same


class SketchForm(StrEnum):
    POINT = "point"
    ARROW = "arrow"
    LINE = "line"
    CURVE = "curve"
    LOADS = "loads"  # of a `free_body`, whose answer is not numbers on the axes


DRAW_FORMS = tuple(str(form) for form in SketchForm if form is not SketchForm.LOADS)


@dataclass(frozen=True, eq=False)
class Sketch:
    """How the answer to the step `name` is drawn. Its numbers, in `unit`, are those on the axes.

    Without `at` they are points. With it, an arrow's are its components from the tail `at`, and those of a line or a
    curve are its heights at the stations `at`. Steps that share a figure have the same `plot`.
    """

    name: str
    unit: Unit
    form: SketchForm
    plot: Plot
    at: tuple[Formula, ...]
    place: Place

    @property
    def has_stations(self) -> bool:
        return bool(self.at) and self.form is not SketchForm.ARROW

    @property
    def axes(self) -> tuple[Axis, Axis]:
        assert self.plot.y
        return self.plot.x, self.plot.y

    @cached_property
    def letters(self) -> Mapping[str, tuple[Formula, Formula]]:
        """The lettered points of the plot."""
        return {letter: curve.points[0] for curve in self.plot.curves if (letter := letter_of(curve))}

    def lettered_points(self, values: Values) -> dict[str, Point]:
        x, y = (axis.unit.factor for axis in self.axes)
        return {letter: (a.evaluate(values) / x, b.evaluate(values) / y) for letter, (a, b) in self.letters.items()}

    def same_drawings(self, answer: Array) -> Iterator[Array]:
        """Yield an answer, and then its points in each other order that gives the same picture."""
        rows = tuple(answer.rows)
        orders: Sequence[Sequence[Sequence[complex]]] = [rows]
        if self.form is SketchForm.POINT and len(rows) <= MOST_POINTS:
            orders = list(permutations(rows))
        elif self.form is SketchForm.LINE and not self.at:
            if rows[0] == rows[-1]:  # an outline may start at any corner
                orders = [(*rows[start:-1], *rows[: start + 1]) for start in range(len(rows) - 1)]
            orders = [*orders, *(order[::-1] for order in orders)]
        return (Array(answer.shape, tuple(entry for row in order for entry in row)) for order in orders)

    def fixed(self, values: Values) -> list[float]:
        """Return the tail or the stations, as numbers on the axes."""
        found = [entry for formula in self.at for entry in as_array(formula.evaluate(values)).reals]
        axes = [self.plot.x] * len(found) if self.has_stations else self.axes
        return [float(f"{each / axis.unit.factor:.{_DIGITS}g}") for each, axis in zip(found, axes, strict=False)]

    def key(self, values: Values) -> list[float]:
        return (as_array(values[self.name]) / self.unit.factor).reals

    def points(self, numbers: Sequence[float], values: Values) -> list[Point]:
        """Return the points through which an answer is drawn."""
        fixed = self.fixed(values)
        if self.has_stations:
            return list(zip(fixed, numbers, strict=True))
        if fixed:
            return [(fixed[0], fixed[1]), (fixed[0] + numbers[0], fixed[1] + numbers[1])]
        return list(zip(numbers[::2], numbers[1::2], strict=True))

    def numbers(self, points: Sequence[Point], values: Values) -> list[float]:
        """Return the answer that is drawn through these points. What `at` fixes is taken from there."""
        if self.has_stations:
            return [up for _across, up in points]
        if fixed := self.fixed(values):
            return [points[1][0] - fixed[0], points[1][1] - fixed[1]]
        return [number for point in points for number in point]

    def obstacle(self, values: Values) -> tuple[str, str] | None:
        """Return why the key of this draw cannot be drawn, and how to mend that."""
        try:
            return self._obstacle(values)
        except UNDEFINED as error:
            return _("{name} has no value: {cause}", name="draw_on", cause=error), _("Check `from` and `to`.")

    def _obstacle(self, values: Values) -> tuple[str, str] | None:
        if self.form is SketchForm.LOADS:
            return None
        if self.form is SketchForm.POINT and len(self.key(values)) > 2 * MOST_POINTS:
            return _("one step may ask for {most} points", most=MOST_POINTS), _("Ask for the others in a second step.")
        ends = [self._ends(axis, values) for axis in self.axes]
        stations = self.fixed(values) if self.has_stations else []
        if ends[0][0] > ends[0][1]:
            stations.reverse()
        if any(a > b for a, b in pairwise(stations)) or any(stations.count(each) > 2 for each in stations):
            return _("the places in `at` do not run from left to right"), _("Write a place twice only for a jump.")
        for own, numbers in zip(ends, zip(*self.points(self.key(values), values), strict=True), strict=True):
            low, high = sorted(own)
            if not all(low <= each <= high or _is_end(each, low, high) for each in numbers):
                return _("the right drawing lies outside the axes"), _("Check `from` and `to`.")
        return None

    @staticmethod
    def _ends(axis: Axis, values: Values) -> list[float]:
        assert axis.low and axis.high
        return [end.evaluate(values) / axis.unit.factor for end in (axis.low, axis.high)]


def letter_of(curve: Curve) -> str:
    """Return the label of a single point, if it is the same capital letter in every language."""
    if curve.form is not CurveForm.POINTS or len(curve.points) != 1 or isinstance(curve.points[0][0].kind, ArrayKind):
        return ""
    labels = {label.strip("$ ").replace("′", "'").replace("’", "'") for label in curve.label.versions.values()}
    return label if len(labels) == 1 and re.fullmatch(LETTER, label := labels.pop()) else ""


def _is_end(number: float, low: float, high: float) -> bool:
    return any(math.isclose(number, end, abs_tol=1e-9 * (high - low)) for end in (low, high))
