"""Reads a step that is a vector and depends on a variable. Each component becomes a step, such as v_x of v."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from examsmith.errors import InputError
from examsmith.problem_templates.readers.calculus import with_calculus
from examsmith.problem_templates.readers.formulas import read_unit
from examsmith.problem_templates.readers.functions import ComponentFormula, not_a_number
from examsmith.problem_templates.readers.quantities import parse_points
from examsmith.problem_templates.readers.steps import STEP_KEYS, StepSource, read_steps
from examsmith.problem_templates.readers.yaml_file import Entry, Fields, is_set
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.text.authored import read_text
from examsmith.problem_templates.vector_functions import VectorOfSteps
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.components import AXES
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope, VectorFunction
from examsmith.solver.formula.tree import ZERO, Name, Node, Several, unparse
from examsmith.solver.formula.vector_functions import components_of
from examsmith.translation import _

_OF_EACH = ("unit", "symbolic", "from", "to", "tolerance", "partial", "ask_if")
_OF_THE_FIRST = ("label", "text", "note")
_KEYS = ("formula", "symbol", "points", "figure", *_OF_EACH, *_OF_THE_FIRST)

_Read = tuple[Step, Entry, Scope]


def read_with_components(
    name: str, entry: Entry, scope: Scope, source: StepSource, taken: Collection[str]
) -> Iterator[_Read]:
    """Yield what `read_steps` does. A vector function comes after its components, whose names may not be `taken`."""
    node = _vector_function(entry, scope)
    if node is None:
        yield from read_steps(name, entry, scope, source)
        return
    fields = entry.fields(STEP_KEYS["formula"])
    variables = scope.calculus.free_in(node)
    formulas = dict(zip((f"{name}_{axis}" for axis in AXES), components_of(node, scope), strict=False))
    components = Several(tuple(ZERO if formula == ZERO else Name(own) for own, formula in formulas.items()))
    # In [r_x, r_y], the components have their steps already, unless they are to be asked here.
    is_asked = "points" in fields and is_set(fields, "symbolic")
    entries = {
        own: ComponentFormula(unparse(formula), fields["formula"].place, variables)
        for own, formula in formulas.items()
        if formula != ZERO and (is_asked or formula != Name(own))
    }
    for own in (own for own in entries if own in taken or own in scope.kinds):
        cause = _("'{name}' is needed as the name of a component of {vector}", name=own, vector=name)
        raise entry.error(cause, _("Rename one of them."))
    if not is_set(fields, "symbolic"):
        plain = {key: fields[key] for key in ("unit", "symbol") if key in fields}
        read = list(_components(entries, plain, entry, scope, source))
        after = read[-1][2] if read else scope
        if not after.calculus.free_in(components):
            yield from (*read, _constant(name, components, entry, after, source))
            return
        if "points" in fields:
            raise not_a_number(name, variables, fields["formula"])
    for key in (key for key in fields if key not in (_KEYS if entries else ("formula", "unit", "symbol", "symbolic"))):
        cause = _("this vector depends on a variable, so it cannot have `{key}`", key=key)
        raise fields[key].error(cause, _("Write a step for each component."))
    for step, own_entry, after in _components(entries, fields, entry, scope, source):
        yield step, own_entry, after
        scope = after
    formula = Formula(components, kind_of(components, scope), scope)
    unit = read_unit(fields.get("unit"), formula, fields["formula"])
    whole = Step(
        name, StepKind.MODEL, VectorOfSteps(formula), entry.place, unit, symbol=read_text(fields.get("symbol"))
    )
    functions = {**scope.vector_functions, name: VectorFunction(variables, components)}
    yield whole, entry, replace(scope.adding(name, VectorFunction, unit), vector_functions=functions)


def _vector_function(entry: Entry, scope: Scope) -> Node | None:
    """Return a step's formula if it gives a vector that depends on a variable. Any fault is left to `read_steps`."""
    variables = scope.calculus.variables
    if variables and isinstance(entry.content, Mapping) and "formula" in entry.content:
        with suppress(InputError):
            node = with_calculus(parse(entry.content["formula"].text(), scope.read_unit), scope, variables)
            return node if scope.calculus.free_in(node) and components_of(node, scope) else None
    return None


def _components(
    formulas: Mapping[str, Entry], fields: Fields, whole: Entry, scope: Scope, source: StepSource
) -> Iterator[_Read]:
    """Yield the components' steps, which share the points equally."""
    names = list(formulas)
    for name, formula in formulas.items():
        keys = [*_OF_EACH, *(_OF_THE_FIRST if name == names[0] else ()), *(("figure",) if name == names[-1] else ())]
        own = {"formula": formula} | {key: fields[key] for key in keys if key in fields}
        if "symbol" in fields:
            own["symbol"] = _with_subscript(fields["symbol"], name[-1])
        if "points" in fields:
            own["points"] = Entry(str(fields["points"].parsed(parse_points) / len(names)), fields["points"].place)
            own |= {"label": fields["label"]} if "label" in fields else {}
        step, entry, scope = next(read_steps(name, Entry(own, whole.place), scope, source))
        yield step, entry, scope


def _with_subscript(symbol: Entry, axis: str) -> Entry:
    if isinstance(symbol.content, Mapping):
        return replace(symbol, content={key: _with_subscript(each, axis) for key, each in symbol.content.items()})
    return replace(symbol, content=f"{symbol.text()}_{axis}")


def _constant(name: str, components: Node, entry: Entry, scope: Scope, source: StepSource) -> _Read:
    """Return a vector from which the variables drop out, as a plain step."""
    fields = entry.mapping()
    listed = replace(entry, content={**fields, "formula": replace(fields["formula"], content=unparse(components))})
    step, own, scope = next(read_steps(name, listed, scope, source))
    return step, own, replace(scope, calculus=replace(scope.calculus, constants=scope.calculus.constants | {name}))


def with_component_names(names: Collection[str], steps: Mapping[str, Step]) -> tuple[str, ...]:
    """Return the names of steps, with those of a vector function's components before its own."""
    workings = ((name, steps[name].working) for name in names)
    listed = ((*(each.components if isinstance(each, VectorOfSteps) else ()), name) for name, each in workings)
    return tuple(dict.fromkeys(name for group in listed for name in group if name))
