"""The figure on which answers are drawn: empty on a paper, and with the drawings in a key."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from examsmith.figures import lettering, sketched
from examsmith.figures.free_labels import FreeLabel, place_labels
from examsmith.figures.geometry import Point, box
from examsmith.figures.graph import Grid, graph_size
from examsmith.figures.marks import Pen
from examsmith.figures.plot import Plot
from examsmith.figures.surface import Surface
from examsmith.figures.svg import extent
from examsmith.generator.paper import AnswerSlot, PaperQuestion
from examsmith.language import decimal_mark, format_number
from examsmith.output.document import Block, Figure, Paragraph
from examsmith.output.documents.pictures import as_figure
from examsmith.output.documents.plots import draw_curves, finished_plot, fixed_scales
from examsmith.problem_templates.free_body import SNAP_DEGREES, FreeBody, LoadForm
from examsmith.problem_templates.pictures.sketch import Sketch, SketchForm
from examsmith.problem_templates.text.array_printing import unit_suffix
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.solver.arrays import Array
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.loads import parse_loads
from examsmith.solver.symbols import parse_symbol
from examsmith.translation import Phrase

SNAP = 0.5  # a click lands on a multiple of this share of the grid's step

_BOX_COUNTS = Phrase("Draw on the figure, and give the values in the box. Only the box is marked.")
_CLICK = Phrase("Click, tap or drag on the figure to fill the box, or type in it. Only the box is marked.")
_AT_A_JUMP = Phrase(
    "Where a place has two values, click just to its left for the first, and to its right for the other."
)
_KEPT_TEXT = Phrase("What is in the box cannot be shown on the figure. To draw instead, empty the box.")
_LONG_ARROW = Phrase("A long arrow shows its direction more exactly.")
_LOADS = Phrase(
    "Put each load at the lettered point where it acts: a force of unknown direction as two components, and any other"
    " as one arrow. Angles run anticlockwise: → is 0°, ↑ 90°, ← 180° and ↓ 270°. A couple is ↺ (ccw) or ↻ (cw)."
    " A missing, a wrong and an extra load cost the same."
)
_DRAG_LOADS = Phrase(
    "Drag from a point to add a force. Click a point for a couple, and again to reverse or remove it."
    " Drag an arrow’s tip to turn it, or click the tip to remove it."
)
_EITHER_SENSE = Phrase("The reaction at {point} may be drawn in either sense.")
_ANY_COMPONENTS = Phrase("The reaction at {point} may be any two components.")
_EITHER_TURN = Phrase("The couple at {point} may turn either way.")
_YOURS = Phrase("The right answer is drawn heavy, and yours with rings.")
_POINT = Phrase("the position: ({axes})")
_POINTS = Phrase("{count} positions, each as ({axes})")
_TAIL_AND_TIP = Phrase("the arrow’s tail, then its tip: ({axes}) ({axes})")
_COMPONENTS = Phrase("the components of the arrow that starts at ({tail}), as ({ways})")
_HEIGHTS = Phrase("{count} values, parted by semicolons, for {axis} = {stations}")
_LEFT = Phrase("{place} (left)")
_RIGHT = Phrase("{place} (right)")
_TOO_FAR = 1e15  # for a student's number to be drawn


def sharing(question: PaperQuestion, sketch: Sketch) -> list[tuple[AnswerSlot, Sketch]]:
    """Return the answers that are drawn on the same figure, in the paper's order."""
    return [(slot, own) for slot in question.answers if (own := slot.step.sketch) and own.plot is sketch.plot]


def sketch_note(sketch: Sketch, variant: Variant, language: str) -> str:
    """Return what the numbers in the box are."""
    names = [lettering.plain(lettering.runs(parse_symbol(axis.name), language)) for axis in sketch.axes]
    fixed = [format_number(each, language, 4) for each in sketch.fixed(variant.values)]
    if sketch.has_stations:
        fixed = [each + unit_suffix(sketch.plot.x.unit, language) for each in fixed]
        places = [
            (_LEFT if each in fixed[index + 1 :] else _RIGHT)(language, place=each) if fixed.count(each) == 2 else each
            for index, each in enumerate(fixed)
        ]
        return _HEIGHTS(language, count=len(fixed), axis=names[0], stations="; ".join(places))
    if fixed:
        x, y = fixed_scales(sketch.plot, variant, language)
        return _COMPONENTS(language, tail="; ".join(fixed), ways=f"{'→←'[x.is_reversed]}; {'↑↓'[y.is_reversed]}")
    count = len(sketch.key(variant.values)) // 2
    phrase = _TAIL_AND_TIP if sketch.form is SketchForm.ARROW else _POINTS if count > 1 else _POINT
    return phrase(language, count=count, axes="; ".join(names))


def empty_figure(question: PaperQuestion, sketch: Sketch, language: str) -> tuple[Block, ...]:
    """Return the figure to draw on, with all that a page's script needs, and the line that says what is marked."""
    variant = question.variant
    answers = sharing(question, sketch)
    surface = Surface(language)
    plot, description, labels = _draw_ground(surface, [own for _slot, own in answers], variant, language)
    place_labels(surface, labels)
    left, bottom, right, top = extent(surface.marks)
    x, y = fixed_scales(sketch.plot, variant, language)
    has_jump = any(own.has_stations and len(set(at := own.fixed(variant.values))) < len(at) for _slot, own in answers)
    has_free_arrow = any(own.form is SketchForm.ARROW and slot.step.condition for slot, own in answers)
    has_loads = any(own.form is SketchForm.LOADS for _slot, own in answers)
    advice = [_LONG_ARROW(language)] * has_free_arrow + [_LOADS(language)] * has_loads
    ways = dict.fromkeys(_DRAG_LOADS if own.form is SketchForm.LOADS else _CLICK for _slot, own in answers)
    on_screen = [way(language) for way in ways] + [_AT_A_JUMP(language)] * has_jump
    for_script = {
        "view": [left, -top, right - left, top - bottom],
        "size": plot.size,
        "spans": [x.ends, y.ends],
        "snaps": [x.step * SNAP, y.step * SNAP],
        "decimalMark": decimal_mark(language),
        "hint": " ".join((*on_screen, *advice)),
        "keptText": _KEPT_TEXT(language),
        "answers": [{"name": slot.name, **_for_script(own, variant, language)} for slot, own in answers],
    }
    figure = replace(_figure(surface, description), sketch=json.dumps(for_script))
    return figure, Paragraph((" ".join((_BOX_COUNTS(language), *advice)),), small=True)


def _for_script(sketch: Sketch, variant: Variant, language: str) -> dict[str, Any]:
    values = variant.values
    if sketch.form is SketchForm.LOADS:
        return {"form": sketch.form, "letters": sketch.lettered_points(values), "snapDegrees": SNAP_DEGREES}
    unit = unit_suffix(sketch.unit, language).strip()
    return {"form": sketch.form, "at": sketch.fixed(values), "count": len(sketch.key(values)), "unit": unit}


def other_right_loads(body: FreeBody, language: str) -> tuple[Block, ...]:
    """Return the line that says how a right diagram may differ from the key's."""
    said = []
    for load in body.wanted:
        if load.form is LoadForm.REACTION:
            said.append((_ANY_COMPONENTS if load.is_two_components else _EITHER_SENSE)(language, point=load.point))
        elif load.direction is None:
            said.append(_EITHER_TURN(language, point=load.point))
    return (Paragraph((" ".join(dict.fromkeys(said)),), small=True),) if said else ()


def with_key_figure(question: PaperQuestion, sketch: Sketch) -> AnswerSlot:
    """Return the answer whose working shows the key's figure: the last of those that share it."""
    order = list(question.variant.problem.steps)
    return max((slot for slot, _own in sharing(question, sketch)), key=lambda slot: order.index(slot.step.name))


def key_figure(
    question: PaperQuestion,
    sketch: Sketch,
    own: Mapping[str, Variant],
    given: Mapping[str, Array | str | None],
    language: str,
) -> Iterator[Block]:
    """Yield the figure with all its right drawings, if `sketch` is the last of them to be worked.

    `given` has a student's answers by step, and `own` the variants that follow from their free choices.
    """
    problem = question.variant.problem
    sketches = [each for _slot, each in sharing(question, sketch)]
    if sketch.name != with_key_figure(question, sketch).step.name:
        return
    surface = Surface(language)
    plot, description, labels = _draw_ground(surface, sketches, question.variant, language)
    has_students = False
    for each in sketches:
        values = own.get(each.name, question.variant).values
        answer = given.get(each.name)
        if each.form is SketchForm.LOADS:
            points = each.lettered_points(question.variant.values)
            for text, is_key in ((answer, False), (values[each.name], True)):
                for load in parse_loads(text) if isinstance(text, str) else ():
                    sketched.draw_load(surface, plot(*points[load.point]), load.direction, is_key=is_key)
            has_students |= bool(answer)
            continue
        if isinstance(answer, Array) and abs(answer) < _TOO_FAR:
            _draw(surface, plot, each, each.points(answer.reals, values), is_key=False)
            has_students = True
        placed = _draw(surface, plot, each, each.points(each.key(values), values), is_key=True)
        if len(sketches) > 1:
            name = problem.symbol(each.name, language)
            labels.append(sketched.name_label(placed, name, plot.size, is_arrow=each.form is SketchForm.ARROW))
    place_labels(surface, labels)
    yield _figure(surface, description)
    if has_students:
        yield Paragraph((_YOURS(language),), small=True)


def _figure(surface: Surface, description: str) -> Figure:
    return as_figure(finished_plot(surface, description))


def _draw_ground(
    surface: Surface, sketches: Sequence[Sketch], variant: Variant, language: str
) -> tuple[Plot, str, list[FreeLabel]]:
    """Draw the author's plot with the tails and the stations. Return its frame, description and labels to place."""
    ground = sketches[0].plot
    is_body = any(each.form is SketchForm.LOADS for each in sketches)
    grid = Grid.NONE if all(each.form is SketchForm.LOADS for each in sketches) else Grid.OVER_BODIES
    try:
        description, labels = draw_curves(surface, ground, variant, grid, is_body=is_body)
    except UNDEFINED as error:
        raise Unsolvable.of("plot", error, ground.place) from None
    x, y = fixed_scales(ground, variant, language)
    plot = Plot(surface, x.ends, y.ends, graph_size(x, y, to_scale=ground.to_scale))
    if grid is Grid.NONE:
        surface.line(*box(0, 0, *plot.size), pen=Pen.NUMBERED_GRID, closed=True)
    for station in sorted({at for each in sketches if each.has_stations for at in each.fixed(variant.values)}):
        sketched.draw_station(surface, plot(station, 0)[0], plot.size)
    for each in sketches:
        if each.at and not each.has_stations:
            surface.dot(plot(*each.fixed(variant.values)), 0.7)
    return plot, ground.description(language) or description, labels


def _draw(surface: Surface, plot: Plot, sketch: Sketch, points: Sequence[Point], *, is_key: bool) -> list[Point]:
    """Draw one answer, and return its points on the paper."""
    placed = [plot(*point) for point in points]
    if sketch.form is SketchForm.ARROW:
        sketched.draw_arrow(surface, placed[0], placed[1], plot.size, is_key=is_key)
        return placed
    if sketch.form is not SketchForm.POINT:
        line = list(sketched.smoothed(placed)) if sketch.form is SketchForm.CURVE else placed
        sketched.draw_line(surface, line, plot.size, is_key=is_key)
    sketched.draw_dots(surface, placed, plot.size, is_key=is_key)
    return placed
