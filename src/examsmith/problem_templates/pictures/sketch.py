"""What the numbers of an answer mean on a plot: points, an arrow, or a line or curve through values."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from examsmith.errors import Place
from examsmith.problem_templates.pictures.plots import Axis, Plot
from examsmith.solver.arrays import as_array
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.units import Unit
from examsmith.translation import _

Point = tuple[float, float]

_DIGITS = 12  # at which two places count as the same


class SketchForm(StrEnum):
    POINT = "point"
    ARROW = "arrow"
    LINE = "line"
    CURVE = "curve"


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
        stations = self.fixed(values) if self.has_stations else []
        if any(a > b for a, b in pairwise(stations)) or any(stations.count(each) > 2 for each in stations):
            return _("the places in `at` do not run from left to right"), _("Write a place twice only for a jump.")
        for axis, numbers in zip(self.axes, zip(*self.points(self.key(values), values), strict=True), strict=True):
            assert axis.low and axis.high
            low, high = (end.evaluate(values) / axis.unit.factor for end in (axis.low, axis.high))
            if not all(low <= each <= high or _is_end(each, low, high) for each in numbers):
                return _("the right drawing lies outside the axes"), _("Check `from` and `to`.")
        return None


def _is_end(number: float, low: float, high: float) -> bool:
    return any(math.isclose(number, end, abs_tol=1e-9 * (high - low)) for end in (low, high))
