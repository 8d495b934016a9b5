"""Reads one step of a problem, with its marking."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from examsmith.errors import InputError, Place
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.givens import Given
from examsmith.problem_templates.pictures.figure import Picture, read_picture
from examsmith.problem_templates.pictures.plots import drawn_over
from examsmith.problem_templates.readers.arranging import MATCH_KEYS, choices_of_match, read_order
from examsmith.problem_templates.readers.asking import with_asking
from examsmith.problem_templates.readers.bases import step_in_base
from examsmith.problem_templates.readers.conditions import with_condition
from examsmith.problem_templates.readers.equations import EQUATIONS_KEYS, EquationReader, ReadUnknown
from examsmith.problem_templates.readers.formulas import printable_parts, read_mistaken_formula
from examsmith.problem_templates.readers.free_body import read_free_body
from examsmith.problem_templates.readers.functions import (
    function_of,
    has_free_variable,
    other_function,
    read_function,
    with_function,
)
from examsmith.problem_templates.readers.options import read_choice, read_short_text, read_tick_all, read_true_or_false
from examsmith.problem_templates.readers.quantities import parse_millimetres, parse_points, parse_share
from examsmith.problem_templates.readers.repetition import as_written
from examsmith.problem_templates.readers.sketches import SKETCH_KEYS, read_loads_sketch, read_sketch
from examsmith.problem_templates.readers.technical_units import technical_unit
from examsmith.problem_templates.readers.tolerances import read_step_tolerance
from examsmith.problem_templates.readers.working import (
    ReadWorking,
    is_rounded,
    read_calculation,
    read_condition,
    read_root,
    read_selection,
)
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.steps import (
    Band,
    Calculation,
    Mistake,
    Route,
    Selection,
    SolvedUnknown,
    Step,
    StepKind,
)
from examsmith.problem_templates.text.authored import read_statement, read_text
from examsmith.problem_templates.text.labels import read_wording
from examsmith.problem_templates.tolerance import DEFAULT_TOLERANCE, EXACT, Tolerance
from examsmith.solver.formula.meaning import refuse_mass_as_load
from examsmith.solver.formula.scope import Scope, describe
from examsmith.solver.methods.registry import Method
from examsmith.translation import _

DEFAULT_SPACE_MM = 55.0
LEAST_SPACE_MM = 10.0

_ANY_STEP = ("label", "points", "note", "figure", "text", "ask_if")
_NUMERIC = (
    *_ANY_STEP,
    "symbol",
    "unit",
    "tolerance",
    "partial",
    "mistakes",
    "also",
    "multiple_choice",
    "require_units",
)
STEP_KEYS = {
    "formula": (
        "formula",
        *_NUMERIC,
        "count",
        "base",
        "all_or_nothing",
        "any_order",
        "symbolic",
        "yes_means",
        "from",
        "to",
        "where",
        *SKETCH_KEYS,
    ),
    "select": ("select", "where", "among", *_ANY_STEP, "symbol", "unit", "mistakes", "also", "multiple_choice"),
    "root": ("root", "from", "to", *_NUMERIC),
    "equations": EQUATIONS_KEYS,
    "choice": ("choice", "pinned", "show", *_ANY_STEP),
    "tick_all": ("tick_all", "pinned", "show", "show_right", "partial", "all_or_nothing", *_ANY_STEP),
    "order": ("order", "extra", "show", "also", "all_or_nothing", *_ANY_STEP),
    "match": MATCH_KEYS,
    "true_or_false": ("true_or_false", *_ANY_STEP),
    "short_text": ("short_text", "case_sensitive", *_ANY_STEP),
    "free_body": ("free_body", "draw_on", "tolerance", *_ANY_STEP),
    "manual": ("manual", "rubric", "space", "draw_on", *_ANY_STEP),
}
MISTAKE_KEYS = ("formula", "where", "among", "hint", "credit")
BAND_KEYS = ("within", "credit")

_READERS = {
    "formula": read_calculation,
    "select": read_selection,
    "root": read_root,
    "choice": read_choice,
    "tick_all": read_tick_all,
    "order": read_order,
    "true_or_false": read_true_or_false,
    "short_text": read_short_text,
    "free_body": read_free_body,
}


@dataclass(frozen=True)
class Defaults:
    """What an exam sets for all its problems."""

    tolerance: Tolerance = DEFAULT_TOLERANCE
    bands: tuple[Band, ...] = ()
    technical_units: bool = False
    methods: Mapping[str, Method] = field(default_factory=dict)
    keeps_millimetres: bool = False
    calculator: bool = False


@dataclass(frozen=True)
class StepSource:
    """What the steps of one problem are read with. `givens` is the scope of what a paper may show.

    `drawn_on` gathers the figures of the drawn answers, each after its step's place and its own words.
    A later step may use the last.
    """

    defaults: Defaults
    bundle: Bundle
    file: str
    variables: Mapping[str, Given]
    givens: Scope
    drawn_on: list[tuple[tuple[Place, object], Picture]] = field(default_factory=list)


def read_steps(name: str, entry: Entry, scope: Scope, source: StepSource) -> Iterator[tuple[Step, Entry, Scope]]:
    """Yield the step with its entry and the scope after it. Equations are followed by a step for each unknown."""
    if isinstance(entry.content, str):
        raise entry.error(_("a step needs keys of its own"), _("Write {name}: {{formula: ..., unit: ...}}", name=name))
    form = next((key for key in STEP_KEYS if key in entry.mapping()), None)
    fields = entry.fields(STEP_KEYS[form] if form else {key for keys in STEP_KEYS.values() for key in keys})
    if form not in fields or form is None:
        raise entry.error(
            _("this step does not say how it is found"), _("Give it one of: {names}.", names=", ".join(STEP_KEYS))
        )
    if form == "equations":
        yield from _equation_steps(name, entry, scope, source)
        return
    if form == "match":
        yield from _match_steps(name, entry, scope, source)
        return
    if form == "manual":
        step = _manual(name, entry, fields, scope, source)
    else:
        step, scope = _worked(name, entry, _read_working(name, form, fields, scope, source), scope, source)
    if "base" in fields:
        step = step_in_base(step, fields, scope)
    if form == "formula" and "where" in fields:
        step = with_condition(step, fields, scope, source.defaults.tolerance)
    if form == "free_body" or (form == "formula" and fields.keys() & SKETCH_KEYS):
        step = _sketched(step, fields, scope, source)
    yield _described(step, fields, scope, source), entry, scope


def _sketched(step: Step, fields: Fields, scope: Scope, source: StepSource) -> Step:
    if draw_on := read_picture(fields.get("draw_on"), source.givens, source.bundle, source.file):
        # The copies of a repeated step share their figure, unless an index changes it.
        origin = as_written(step.place), _without_places(fields["draw_on"])
        draw_on = next((picture for other, picture in source.drawn_on if other == origin), draw_on)
        source.drawn_on.append((origin, draw_on))
    if "base" in fields:
        raise fields["base"].clash("base", "draw")
    picture = source.drawn_on[-1][1] if source.drawn_on else None
    if "free_body" in fields:
        return replace(step, draw_on=draw_on, sketch=read_loads_sketch(step, fields, picture))
    sketch = read_sketch(step, scope.kinds[step.name], fields, picture, source.givens)
    return replace(step, draw_on=draw_on, sketch=sketch)


def _without_places(entry: Entry) -> object:
    if isinstance(entry.content, Mapping):
        return {key: _without_places(each) for key, each in entry.content.items()}
    return entry.content if isinstance(entry.content, str) else list(map(_without_places, entry.content))


def _read_working(name: str, form: str, fields: Fields, scope: Scope, source: StepSource) -> ReadWorking:
    if form == "formula" and has_free_variable(fields["formula"], scope):
        function = read_function(name, fields, scope, source.variables)
        kind = StepKind.NUMBER if function.is_constant else StepKind.FUNCTION
        return ReadWorking(kind, function, function.formula.kind, function.unit)
    for key in fields.keys() & {"from", "to"} if form == "formula" else ():
        raise fields[key].error(_("`from` and `to` suit a function of one variable"))
    return _READERS[form](name, fields, scope)


def _equation_steps(name: str, entry: Entry, scope: Scope, source: StepSource) -> Iterator[tuple[Step, Entry, Scope]]:
    fields = entry.fields(EQUATIONS_KEYS, required=("equations", "unknowns"))
    reader = EquationReader(fields, scope)
    stating = Step(name, StepKind.MODEL, reader.stated.shown, entry.place)
    yield _described(stating, fields, scope, source), entry, scope
    for unknown in reader.in_solving_order():
        own = unknown.entry.mapping()
        read = _read_unknown(unknown, reader, scope, source)
        step, scope = _worked(unknown.name, unknown.entry, read, scope, source)
        routes = unknown.routes
        if isinstance(function := step.working, FunctionOf):
            ways = ((route.working, route.place) for route in routes if isinstance(route.working, SolvedUnknown))
            known = function.formula.scope
            routes = tuple(Route(replace(function, formula=replace(way.formula, scope=known)), at) for way, at in ways)
        yield _described(replace(step, routes=routes), own, scope, source), unknown.entry, scope


def _read_unknown(unknown: ReadUnknown, reader: EquationReader, scope: Scope, source: StepSource) -> ReadWorking:
    """Return an unknown's working. It is a function if its equations have a variable, or an unknown that is one."""
    own = unknown.entry.mapping()
    working = unknown.working
    value_kind = reader.scope.kinds[unknown.name]
    if isinstance(working, SolvedUnknown):
        free = {name for equation in working.equations for name in equation.free_in(scope)}
        if variables := [variable for name, variable in source.variables.items() if name in free]:
            formula = replace(working.formula, scope=scope)
            function = function_of(unknown.name, formula, unknown.unit, variables, own, unknown.entry)
            kind = StepKind.NUMBER if function.is_constant else StepKind.FUNCTION
            return ReadWorking(kind, replace(function, equations=working.equations), value_kind, unknown.unit)
    is_symbolic = is_set(own, "symbolic")
    if is_symbolic and (reader.stated.is_complex or not isinstance(working, SolvedUnknown)):
        raise own["symbolic"].error(_("only an unknown of real linear equations can be asked in symbols"))
    kind = StepKind.SYMBOLIC if is_symbolic else StepKind.ARRAY if reader.stated.is_complex else StepKind.NUMBER
    return ReadWorking(kind, working, value_kind, unknown.unit)


def _match_steps(name: str, entry: Entry, scope: Scope, source: StepSource) -> Iterator[tuple[Step, Entry, Scope]]:
    for own_name, own in choices_of_match(name, entry).items():
        step, _entry, scope = next(read_steps(own_name, own, scope, source))
        assert isinstance(step.working, Choice)
        yield replace(step, working=replace(step.working, match=name)), own, scope


def _worked(name: str, entry: Entry, read: ReadWorking, scope: Scope, source: StepSource) -> tuple[Step, Scope]:
    """Return a step with its marking, and the scope that knows it."""
    step = _with_marking(name, entry, entry.mapping(), read, scope, source)
    formula = read.working.formula.tree if isinstance(read.working, Calculation) else None
    scope = scope.adding(name, read.value_kind, read.unit, formula)
    is_chosen = "where" in entry.mapping()
    scope = replace(scope, steps={**scope.steps, name: (step.uses, None if is_chosen else formula)})
    if scope.is_strict:
        with entry.blamed():
            refuse_mass_as_load(name, read.unit)
    return step, with_function(scope, name, read.working) if isinstance(read.working, FunctionOf) else scope


def _described(step: Step, fields: Fields, scope: Scope, source: StepSource) -> Step:
    step = replace(
        step,
        symbol=read_text(fields.get("symbol")),
        points=fields["points"].parsed(parse_points) if "points" in fields else 0.0,
        note=read_statement(fields.get("note"), printable_parts(scope)),
        figure=read_picture(drawn_over(fields.get("figure"), fields.get("draw_on")), scope, source.bundle, source.file),
    )
    if step.kind is StepKind.MODEL and step.points:
        raise fields["points"].error(
            _("{kind} cannot be asked for", kind=describe(scope.kinds[step.name])), _("Ask for a number from it.")
        )
    return with_asking(step, fields, scope)


def read_bands(entry: Entry, read_within: Callable[[Entry], Tolerance]) -> tuple[Band, ...]:
    bands = [item.fields(BAND_KEYS, required=BAND_KEYS) for item in entry.items()]
    return tuple(Band(read_within(band["within"]), band["credit"].parsed(parse_share)) for band in bands)


def _manual(name: str, entry: Entry, fields: Fields, scope: Scope, source: StepSource) -> Step:
    """Read a manual step. The rubric may stand under `manual` itself, or beside `manual: true`."""
    manual = fields["manual"]
    rubric = fields.get("rubric")
    if isinstance(manual.content, Mapping) and "rubric" in manual.content:
        rubric = manual.fields(("rubric",)).get("rubric")
    elif rubric is None and not manual.is_flag:
        rubric = manual
    draw_on = read_picture(fields.get("draw_on"), source.givens, source.bundle, source.file)
    space = LEAST_SPACE_MM if draw_on else DEFAULT_SPACE_MM
    if "space" in fields:
        space = fields["space"].parsed(parse_millimetres)
        if not LEAST_SPACE_MM <= space <= 220:
            raise fields["space"].error(_("the space for the answer must be from 10 mm to 220 mm high"))
    try:
        text = read_text(rubric)
    except InputError:  # it has gaps
        text = read_wording(rubric, scope)
    return Step(name, StepKind.MANUAL, None, entry.place, rubric=text, space_mm=space, draw_on=draw_on)


def _with_marking(name: str, entry: Entry, fields: Fields, read: ReadWorking, scope: Scope, source: StepSource) -> Step:
    defaults = source.defaults
    rounded = is_rounded(read.working)
    # A stock or rounded size keeps the unit in which the statement lists or rounds it, and a drawing that of its axes.
    keeps_unit = rounded or read.step_kind is StepKind.SIZE or fields.keys() & {"draw", "free_body"}
    converted = defaults.technical_units and not keeps_unit
    unit = technical_unit(read.unit, defaults.keeps_millimetres) if converted else read.unit
    if isinstance(read.working, FunctionOf):
        read = replace(read, working=replace(read.working, unit=unit))
    measured = read.step_kind in (StepKind.NUMBER, StepKind.ROOT, StepKind.ARRAY, StepKind.FUNCTION) and not rounded
    tolerance, bands = (defaults.tolerance, defaults.bands) if measured else (EXACT, ())

    def read_own(entry: Entry) -> Tolerance:
        own = read_step_tolerance(entry, unit, scope, source.givens)
        if own.is_drawn and read.step_kind in (StepKind.FUNCTION, StepKind.SYMBOLIC):
            raise entry.error(_("a formula as the tolerance suits a number, a vector or a matrix"))
        return own

    if "partial" in fields and read.step_kind is not StepKind.TICK_ALL:
        bands = read_bands(fields["partial"], read_own)
    if "all_or_nothing" in fields and "formula" in fields and read.step_kind is not StepKind.ARRAY:
        raise fields["all_or_nothing"].error(
            _("beside a `formula`, `all_or_nothing` suits a vector, a matrix or a list")
        )
    mistakes = fields["mistakes"].items() if "mistakes" in fields else ()
    return Step(
        name,
        read.step_kind,
        read.working,
        entry.place,
        unit,
        tolerance=read_own(fields["tolerance"]) if "tolerance" in fields else tolerance,
        bands=bands,
        all_or_nothing=is_set(fields, "all_or_nothing"),
        any_order="any_order" in fields and _is_any_order(fields, read),
        mistakes=tuple(_mistake(name, mistake, read, scope) for mistake in mistakes),
        yes_is_safe="yes_means" not in fields or fields["yes_means"].one_of(("safe", "unsafe")) == "safe",
    )


def _is_any_order(fields: Fields, read: ReadWorking) -> bool:
    entry = fields["any_order"]
    if not (read.step_kind is StepKind.ARRAY and len(getattr(read.value_kind, "shape", ())) == 1):
        raise entry.error(_("`any_order` suits a list"), _('Write the formula like "[x_1, x_2]".'))
    for other in sorted(fields.keys() & {"where", "draw"}):
        raise entry.clash("any_order", other)
    return entry.flag()


def _mistake(name: str, entry: Entry, read: ReadWorking, scope: Scope) -> Mistake:
    working: Calculation | Selection | FunctionOf
    if isinstance(read.working, Selection):
        fields = entry.fields(("where", "among", "hint", "credit"), required=("hint",))
        inner = scope.adding(name, read.value_kind, read.unit)
        changed = {key: read_condition(fields[key], name, inner) for key in ("where", "among") if key in fields}
        if not changed:
            raise entry.error(
                _("'where' is missing"), _("A mistaken selection has a `where` or an `among` of its own.")
            )
        working = replace(
            read.working, where=changed.get("where", read.working.where), among=changed.get("among", read.working.among)
        )
    else:
        fields = entry.fields(("formula", "hint", "credit"), required=("formula", "hint"))
        if isinstance(read.working, FunctionOf):
            working = other_function(fields["formula"], read.working, is_mistake=True)
        else:
            working = Calculation(read_mistaken_formula(fields["formula"], scope, read.value_kind, read.unit))
    credit = fields["credit"].parsed(parse_share) if "credit" in fields else 0.0
    return Mistake(working, read_text(fields["hint"]), credit, entry.place)
