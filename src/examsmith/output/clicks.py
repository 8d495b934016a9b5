"""Tests that a careful click on a figure earns the points of a drawn answer."""

from collections.abc import Iterable, Iterator
from itertools import product

from examsmith.figures.graph import graph_size
from examsmith.language import format_number
from examsmith.output.documents.plots import fixed_scales
from examsmith.output.documents.sketches import SNAP
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.pictures.sketch import Sketch, SketchForm
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array
from examsmith.solver.units import with_unit
from examsmith.translation import _, interface_language

CAREFUL_MM = 0.5  # by which a click may miss, on the figure as it is printed


def unfair_clicks(variants: Iterable[Variant]) -> list[str]:
    """Return a message for each step whose key a careful click misses in one of the draws."""
    found: dict[str, str] = {}
    for variant in variants:
        for step in variant.problem.asked:
            if step.sketch and str(step.place) not in found and (fault := _fault(step, step.sketch, variant)):
                found[str(step.place)] = fault
    return [f"{place}: {fault}" for place, fault in found.items()]


def _fault(step: Step, sketch: Sketch, variant: Variant) -> str:
    if sketch.form is SketchForm.LOADS:  # its reader refuses a tolerance that is too narrow
        return ""
    language = interface_language()
    scales = fixed_scales(sketch.plot, variant, language)
    size = graph_size(*scales, to_scale=sketch.plot.to_scale)
    snaps = [scale.step * SNAP for scale in scales]
    slips = [CAREFUL_MM * (scale.span[1] - scale.span[0]) / mm for scale, mm in zip(scales, size, strict=True)]
    if all(_is_right(step, answer, variant) for answer in _clicked(sketch, variant, snaps, slips)):
        return ""
    if step.condition:
        return _(
            "a careful click on the example can miss `where`, since it snaps to half a step of the grid;"
            " widen `where`, choose a finer grid, or make an arrow longer"
        )
    enough = max(
        snap * (1 + int(slip / snap + 0.5)) for snap, slip in [*zip(snaps, slips, strict=True)][sketch.has_stations :]
    )
    return _(
        "a careful click can miss the tolerance, since it snaps to half a step of the grid;"
        " allow {enough}, or choose a finer grid",
        enough=with_unit(format_number(enough, language), step.unit, language),
    )


def _clicked(sketch: Sketch, variant: Variant, snaps: list[float], slips: list[float]) -> Iterator[Array]:
    """Yield the answers of clicks that miss the key a little. Neighbouring points miss alike, and in opposite ways."""
    values = variant.values
    points = sketch.points(sketch.key(values), values)
    for *signs, turn in product((-1, 1), repeat=3):
        landed = []
        for index, point in enumerate(points):
            across, up = (
                round((number + sign * turn**index * slip) / snap) * snap
                for number, sign, slip, snap in zip(point, signs, slips, snaps, strict=True)
            )
            landed.append((across, up))
        yield Array(values[sketch.name].shape, tuple(sketch.numbers(landed, values)))


def _is_right(step: Step, answer: Array, variant: Variant) -> bool:
    if step.condition:
        return step.condition.is_met(answer * step.unit.factor, variant.values)
    return array_tolerance.accepts(step.tolerance, answer, variant.values[step.name] / step.unit.factor)
