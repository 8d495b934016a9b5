"""Reads how an answer is given on a plot: `draw`, `at` and `draw_on` beside a `formula`, or a free body's points."""

from collections.abc import Mapping

from examsmith.problem_templates.pictures.figure import Picture
from examsmith.problem_templates.pictures.plots import CurveForm, Plot, nameless_axis, read_coordinate, read_data
from examsmith.problem_templates.pictures.sketch import DRAW_FORMS, Sketch, SketchForm, letter_of
from examsmith.problem_templates.readers.formulas import require_format_2
from examsmith.problem_templates.readers.yaml_file import Entry, Fields
from examsmith.problem_templates.steps import Step
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind, Kind, Scope, describe
from examsmith.translation import _

SKETCH_KEYS = ("draw", "at", "draw_on")


def read_sketch(step: Step, kind: Kind, fields: Fields, picture: Picture | None, givens: Scope) -> Sketch:
    """Read how a step is drawn on `picture`. `at` knows the givens alone, so that it cannot show an answer."""
    if "draw" not in fields:
        raise fields["draw_on" if "draw_on" in fields else "at"].error(
            _("this step does not say what the student draws"),
            _("Add `draw` with one of: {names}.", names=", ".join(DRAW_FORMS)),
        )
    entry = fields["draw"]
    require_format_2(entry, "draw", givens)
    form = SketchForm(entry.one_of(DRAW_FORMS))
    if "points" not in fields:
        raise entry.error(_("`{key}` is for a step that is asked", key="draw"), _("Give the step `points`."))
    plot = _grid(picture, fields.get("draw_on", entry), "draw")
    if not plot.has_axes:
        raise nameless_axis(plot.x)
    at = _fixed(fields["at"], form, plot, givens) if "at" in fields else ()
    sketch = Sketch(step.name, step.unit, form, plot, at, entry.place)
    if not (isinstance(kind, ArrayKind) and not kind.is_complex and _fits(sketch, kind)):
        raise fields["formula"].error(
            _("the formula gives {kind}, which does not suit `draw: {form}`", kind=describe(kind), form=form),
            _wanted(form),
        )
    for axis in sketch.axes[sketch.has_stations :] if step.unit.text else ():
        if (axis.unit.factor, axis.unit.dimension, axis.unit.zero) != (
            step.unit.factor,
            kind.dimension,
            step.unit.zero,
        ):
            raise fields["unit"].error(
                _("the answer is read off the axis {name}, which has another unit", name=axis.name),
                _("Give both the same unit. An answer without a unit is in the numbers on the axes."),
            )
    if not fields.keys() & {"tolerance", "where"}:
        raise entry.error(_("a drawn answer needs a `tolerance` of its own"), _("Half a step of the grid is usual."))
    return sketch


def read_loads_sketch(step: Step, fields: Fields, picture: Picture | None) -> Sketch:
    """Read on which points of `picture` the loads of a `free_body` are drawn."""
    entry = fields["free_body"]
    if "points" not in fields:
        raise entry.error(_("`{key}` is for a step that is asked", key="free_body"), _("Give the step `points`."))
    plot = _grid(picture, fields.get("draw_on", entry), "free_body")
    if not plot.to_scale:
        raise Entry("", plot.place).error(_("angles are true only on a plot to scale"), _("Add `to_scale: true`."))
    sketch = Sketch(step.name, step.unit, SketchForm.LOADS, plot, (), entry.place)
    for curve in plot.curves:
        if (letter := letter_of(curve)) and sketch.letters[letter] is not curve.points[0]:
            raise Entry("", curve.place).error(_("two points have the letter {point}", point=letter), _lettering())
    for at in (item.mapping()["at"] for item in entry.items()):
        if at.text() not in sketch.letters:
            raise at.error(_("the plot has no point with the letter {point}", point=at.text()), _lettering())
    return sketch


def _lettering() -> str:
    return _("Give each point a capital letter of its own, such as A or A': {{points: [[0, 0]], label: A}}.")


def _grid(picture: Picture | None, entry: Entry, key: str) -> Plot:
    if not (isinstance(picture, Plot) and picture.y and all(c.form is not CurveForm.HISTOGRAM for c in picture.curves)):
        raise entry.error(
            _("`{key}` needs one plot with two axes under `draw_on`, in this step or an earlier one", key=key),
            _("A drawing on any other figure is marked by hand, with `manual: true`."),
        )
    for axis in (picture.x, picture.y):
        if axis.is_logarithmic:
            mend = _("Ask for the numbers, or make it a `manual` step.")
            raise Entry("", axis.place).error(_("a drawing on a logarithmic axis cannot be marked by machine"), mend)
        if not (axis.low and axis.high):
            raise Entry("", axis.place).error(_("an axis to draw on needs `from` and `to`"))
    return picture


def _fixed(entry: Entry, form: SketchForm, plot: Plot, givens: Scope) -> tuple[Formula, ...]:
    """Read `at`: its values one by one, or a formula that gives them all."""
    assert plot.y
    if form is SketchForm.POINT:
        raise entry.error(_("a point has no `at`"), _wanted(form))
    is_arrow = form is SketchForm.ARROW
    if isinstance(entry.content, str) and (not is_arrow or plot.x.unit.dimension == plot.y.unit.dimension):
        at: tuple[Formula, ...] = (read_data(entry, plot.x, givens),)
    else:
        items = () if isinstance(entry.content, Mapping) else entry.items()
        axes = (plot.y if is_arrow and index else plot.x for index in range(len(items)))
        at = tuple(read_coordinate(item, axis.unit, givens) for item, axis in zip(items, axes, strict=True))
    if _shape(at) in ((0,), (1,)) or (is_arrow and _shape(at) != (2,)):
        raise entry.error(_("`at` has the wrong number of values"), _wanted(form))
    return at


def _shape(at: tuple[Formula, ...]) -> object:
    return at[0].kind.shape if at and isinstance(at[0].kind, ArrayKind) else (len(at),)


def _fits(sketch: Sketch, kind: ArrayKind) -> bool:
    if sketch.at:
        return kind.shape == _shape(sketch.at)
    if sketch.form is SketchForm.ARROW:
        return kind.shape == (2, 2)
    if sketch.form is SketchForm.POINT and kind.shape == (2,):
        return True
    return sketch.form is not SketchForm.CURVE and kind.shape[1:] == (2,) and kind.shape[0] != 1


def _wanted(form: SketchForm) -> str:
    match form:
        case SketchForm.POINT:
            return _("The formula of a point is [x, y], and that of several is [[x_1, y_1], [x_2, y_2]].")
        case SketchForm.ARROW:
            return _("An arrow is its two components, with its tail in `at: [x, y]`; or else [[x_1, y_1], [x_2, y_2]].")
    return _("List the places along x in `at`, and let the formula give one value for each.")
