"""Reads a problem file. Loading checks every name and dimension, and runs none of the author's text."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from itertools import takewhile
from pathlib import Path, PurePosixPath

from examsmith import limits
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.problem_templates.bundle import SHIPPED, Bundle, shipped_problems
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.givens import Given
from examsmith.problem_templates.pictures.figure import read_picture, read_pictures_in
from examsmith.problem_templates.problem import Problem, Requirement
from examsmith.problem_templates.readers import format_1
from examsmith.problem_templates.readers.arranging import choices_of_match
from examsmith.problem_templates.readers.asking import checked_asking
from examsmith.problem_templates.readers.examples import read_example
from examsmith.problem_templates.readers.formulas import (
    printable_parts,
    read_formula,
    require_format_2,
    require_name,
)
from examsmith.problem_templates.readers.functions import names_a_function, read_variable
from examsmith.problem_templates.readers.givens import change_given, in_technical_units, read_given
from examsmith.problem_templates.readers.redraws import read_redraws
from examsmith.problem_templates.readers.repeated_terms import INDEX
from examsmith.problem_templates.readers.repetition import Repetition
from examsmith.problem_templates.readers.routes import with_routes
from examsmith.problem_templates.readers.stated_equations import vector_formula
from examsmith.problem_templates.readers.steps import Defaults, StepSource
from examsmith.problem_templates.readers.tables import read_tables
from examsmith.problem_templates.readers.vector_functions import read_with_components, with_component_names
from examsmith.problem_templates.readers.yaml_file import Entry, check_format, is_set
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.symbolic import in_givens
from examsmith.problem_templates.text.authored import read_statement, read_text
from examsmith.problem_templates.vector_functions import VectorOfSteps
from examsmith.solver.algebra.calculus import Calculus
from examsmith.solver.formula import tree
from examsmith.solver.formula.meaning import refuse_mass_as_load
from examsmith.solver.formula.scope import Scope
from examsmith.translation import _

PROBLEM_FORMAT = 2
PROBLEM_KEYS = (
    *("format", "title", "topics", "source", "given", "variables", "require", "text", "figure", "tables"),
    *("approach", "steps", "conclusion", "examples", "calculator", "repeat"),
)

_NO_DEFAULTS = Defaults()


def load_problem(reference: str | Path, defaults: Defaults = _NO_DEFAULTS) -> Problem:
    """Load a shipped problem by its id, or any problem by the path of its file."""
    bundle = Bundle(Path())
    return read_problem(bundle, find_problem(bundle, "", str(reference)), defaults)


def find_problem(bundle: Bundle, referrer: str, reference: str) -> str:
    """Return the bundle's name for a problem that the file `referrer` mentions. A user's own file is preferred."""
    for suffix in () if reference.startswith(SHIPPED) else ("", ".yaml", ".yml"):
        if bundle.exists(name := bundle.beside(referrer, reference + suffix)):
            return name
    if shipped := bundle.shipped_problem(reference.removeprefix(SHIPPED)):
        return shipped
    if bundle.exists(bundle.beside(referrer, f"{reference}.txt")):  # as Notepad saves it
        mend = _("There is '{reference}.txt'. Rename it without the .txt, which Windows may hide.", reference=reference)
    else:
        otherwise = _("Give the path of a problem file, or an id from `examsmith list`.")
        mend = did_you_mean(reference, shipped_problems(), otherwise)
    raise InputError(_("there is no problem '{reference}'", reference=reference), mend)


def is_exam(root: Entry) -> bool:
    return "questions" in root.mapping()


def read_problem(bundle: Bundle, file: str, defaults: Defaults, changes: Mapping[str, Entry] | None = None) -> Problem:
    """Read a problem file. `changes` are an exam's own ranges; those for givens that it lacks are ignored."""
    root = bundle.yaml(file)
    if is_exam(root):
        raise root.error(_("this is an exam, where a problem is needed"))
    check_format(root, PROBLEM_FORMAT)
    read = partial(_problem, bundle=bundle, file=file, changes=changes)

    def as_format_2(last_step: tuple[str, str] | None = None) -> Problem:
        entry = _ending_with(root, *last_step) if last_step else root
        return _in_one_length_unit(partial(read, entry, scope=Scope()), defaults)

    if "format" in root.mapping() and root.mapping()["format"].text() != "1":
        return as_format_2()
    # A shipped problem of format 1 comes from an issued folder. Its key is right, and its file cannot be edited.
    problem = read(root, defaults, scope=format_1.SCOPE)
    return problem if file.startswith(SHIPPED) else replace(problem, as_format_2=as_format_2)


def _ending_with(root: Entry, name: str, formula: str) -> Entry:
    """Return a problem cut off after one step, which has this formula, so that a correction can be tried."""
    fields = {key: entry for key, entry in root.mapping().items() if key in ("title", "text", "given", "tables")}
    steps = root.mapping()["steps"].mapping()
    kept = dict(takewhile(lambda step: step[0] != name, steps.items()))
    unit = {key: entry for key, entry in steps[name].mapping().items() if key == "unit"}
    kept[name] = Entry({"formula": Entry(formula, root.place), **unit}, root.place)
    return Entry({**fields, "steps": Entry(kept, root.place)}, root.place)


def _in_one_length_unit(read: Callable[[Defaults], Problem], defaults: Defaults) -> Problem:
    """Read a problem so that technical units do not mix its millimetres with centimetres."""
    problem = read(defaults)
    if defaults.technical_units and _has_sizes_in_mm(problem):
        return read(replace(defaults, keeps_millimetres=True))
    return problem


def _problem(
    root: Entry, defaults: Defaults, *, scope: Scope, bundle: Bundle, file: str, changes: Mapping[str, Entry] | None
) -> Problem:
    fields = root.fields(PROBLEM_KEYS, required=("title", "text", "steps"))
    copies: Mapping[str, tuple[str, ...]] = {}
    if "repeat" in fields:
        require_format_2(fields["repeat"], "repeat", scope)
        repetition = Repetition(fields["repeat"])
        fields = repetition.written_out(Entry(fields, root.place)).mapping()
        copies = repetition.copies
        changes = repetition.changes(changes or {}, fields["given"].mapping() if "given" in fields else ())

    def listed(key: str) -> tuple[Entry, ...]:
        return fields[key].items() if key in fields else ()

    scope, printed_tables = read_tables(listed("tables"), scope, bundle, file)
    scope = replace(scope, own_methods=defaults.methods, calculus=Calculus(solved_forms=bundle.solved_forms))
    declared = fields["variables"].mapping() if "variables" in fields else {}
    written_givens = fields["given"].mapping() if "given" in fields else {}
    given_functions: dict[str, Entry] = {}
    givens: dict[str, Given] = {}
    for name, entry in written_givens.items():
        _check_name(name, entry, givens)
        if names_a_function(entry, {*declared, *given_functions}):
            given_functions[name] = entry
            continue
        given = read_given(name, entry, scope)
        if changes and name in changes:
            given = change_given(given, changes[name], scope)
        givens[name] = in_technical_units(given, defaults.keeps_millimetres) if defaults.technical_units else given
        scope = scope.adding(name, given.kind, given.unit, vector_formula(given, scope))
        if given.formula:
            scope = replace(scope, derived={**scope.derived, name: given.formula.names})
        if scope.is_strict:
            with entry.blamed():
                refuse_mass_as_load(name, given.unit)
    redraws = read_redraws(givens, written_givens, changes or {}, copies.values(), scope)
    variables: dict[str, Given] = {}
    for name, entry in declared.items():
        require_format_2(fields["variables"], "variables", scope)
        _check_name(name, entry, {**givens, **given_functions})
        variables[name], scope = read_variable(name, entry, scope)
    source = StepSource(defaults, bundle, file, variables, scope)
    steps: dict[str, Step] = {}
    for name, entry in given_functions.items():
        worked, scope = _given_function(name, entry, scope, source, given_functions)
        steps |= worked
    worked_givens = frozenset(steps)
    # The statement and the figure know the givens alone, so they cannot show an answer.
    text = read_statement(fields["text"], printable_parts(scope))
    figure = read_picture(fields.get("figure"), scope, bundle, file)
    source = replace(source, givens=scope)
    written = _written_names(fields["steps"], {**givens, **variables, **steps})
    for name, entry in fields["steps"].mapping().items():
        for step, own, after in read_with_components(name, entry, scope, source, written):
            steps[step.name] = with_routes(step, own, after, written)
            if step.kind is StepKind.SYMBOLIC:
                with own.blamed():
                    steps[step.name] = replace(steps[step.name], expression=in_givens(tree.Name(step.name), steps))
        scope = after
    if not written:
        raise fields["steps"].error(_("a problem needs at least one step"))
    problem = Problem(
        id=PurePosixPath(file.removeprefix(SHIPPED)).stem,
        title=read_text(fields["title"]),
        topics=tuple(topic.text() for topic in listed("topics")),
        source=fields["source"].text() if "source" in fields else "",
        givens=givens,
        requirements=(
            *(Requirement(each.condition, each.place) for each in redraws.values() if each.condition),
            *(Requirement(read_formula(item, scope, bool), item.place) for item in listed("require")),
        ),
        redraws=redraws,
        text=text,
        figure=figure,
        tables=printed_tables,
        approach=read_statement(fields.get("approach"), printable_parts(scope)),
        steps=steps,
        conclusion=read_statement(fields.get("conclusion"), printable_parts(scope)),
        examples=tuple(read_example(item, givens, steps, scope) for item in listed("examples")),
        place=Place(bundle.shown(file)),
        read_unit=scope.read_unit,
        variables=variables,
        given_functions=worked_givens,
        written_order=with_component_names(written, steps),
        repeated_givens=frozenset(copies),
        names_have_accents=scope.is_strict,
        calculator=defaults.calculator or is_set(fields, "calculator"),
    )
    if scope.is_strict:
        problem = replace(problem, pictures_in_text=read_pictures_in(text, problem.texts, bundle, file))
    return checked_asking(problem)


def _given_function(
    name: str, entry: Entry, scope: Scope, source: StepSource, taken: Collection[str]
) -> tuple[dict[str, Step], Scope]:
    """Read a given that is a function. It is not drawn but worked, like a step, and the statement may print it."""
    fields = entry.fields(("formula", "unit", "symbol", "label"))
    symbolic = Entry({**fields, "symbolic": Entry("true", entry.place)}, entry.place)
    read = list(read_with_components(name, symbolic, scope, source, taken))
    steps = {}
    for step, _entry, _scope in read:
        if isinstance(step.working, FunctionOf):
            steps[step.name] = replace(step, working=replace(step.working, keeps_brackets=True))
        elif isinstance(step.working, VectorOfSteps):
            steps[step.name] = step
        else:
            raise entry.error(_("a given cannot take a function's value"), _("Make it a step."))
    return steps, read[-1][2]


def _written_names(steps: Entry, taken: Mapping[str, object]) -> tuple[str, ...]:
    """Check the names of the steps and of those that they stand for, and return them in the author's order."""
    names: dict[str, Entry] = {}
    for name, entry in steps.mapping().items():
        for each, own in _with_inner_steps(name, entry):
            if each in names:
                raise own.error(_("'{name}' is already the name of a step", name=each), _("Rename one of them."))
            _check_name(each, own, {**taken, **names})
            names[each] = own
    return tuple(names)


def _with_inner_steps(name: str, entry: Entry) -> list[tuple[str, Entry]]:
    fields = entry.content if isinstance(entry.content, Mapping) else {}
    if "match" in fields:
        return list(choices_of_match(name, entry).items())
    unknowns = fields["unknowns"].content if "unknowns" in fields else {}
    return [(name, entry), *(unknowns.items() if isinstance(unknowns, Mapping) else ())]


def _has_sizes_in_mm(problem: Problem) -> bool:
    """Tell whether millimetres are left after converting to technical units: in a table, or a stock or rounded size."""
    tables = [*problem.tables, *filter(None, map(problem.table_of, problem.givens))]
    units = [step.unit for step in problem.steps.values()]
    units += [unit for table in tables for unit in table.other_columns.values() if unit]
    return any(unit.text == "mm" for unit in units)


def _check_name(name: str, entry: Entry, taken: Mapping[str, object]) -> None:
    if found := INDEX.search(name):
        mend = _("Declare it at the top of the file, as in repeat: {{{index}: 1..3}}.", index=found[1])
        raise entry.error(_("'{name}' cannot be a name", name=name), mend)
    require_name(name, entry)
    if name in taken:
        raise entry.error(_("'{name}' is already the name of a given", name=name), _("Rename one of them."))
    if len(taken) >= limits.NAMES_IN_A_PROBLEM:
        raise entry.error(
            _("a problem may have {most} givens and steps", most=limits.NAMES_IN_A_PROBLEM),
            _("Split the problem."),
        )
