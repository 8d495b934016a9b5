"""Checks of a problem that need no draws: its examples, and whether its statement gives all that is needed."""

import math
import re
from contextlib import suppress
from functools import partial

from examsmith.errors import InputError
from examsmith.problem_templates import array_tolerance
from examsmith.problem_templates.check.findings import Findings
from examsmith.problem_templates.givens import Listed
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.pictures.figure import names_shown, picture_warnings
from examsmith.problem_templates.pictures.plots import Plot
from examsmith.problem_templates.pictures.sketch import SketchForm
from examsmith.problem_templates.problem import Example, Problem
from examsmith.problem_templates.readers.asking import printed_statements
from examsmith.problem_templates.sampling import draw_givens, solve_required
from examsmith.problem_templates.steps import Root, StepKind
from examsmith.problem_templates.variant import solve
from examsmith.problem_templates.warnings import problem_warnings
from examsmith.solver.array_text import stored_array
from examsmith.solver.dimensions import LENGTH, TEMPERATURE, TIME
from examsmith.solver.unit_table import STANDARD_GRAVITY
from examsmith.translation import _

_SYMBOL = re.compile(r"(?:\\[A-Za-z]+|[A-Za-z])(?:_\{\w+\}|_\w)?")
ROOT_DRAWS = 12


def check_template(problem: Problem, findings: Findings) -> None:
    for example in problem.examples:
        findings.faults += example_faults(problem, example)
    findings.details.append(_("dimensions agree; {number} example(s)", number=len(problem.examples)))
    if not problem.examples:
        findings.warn(_("no example checks the key against an outside value"))
    if not problem.asked:
        findings.fault(_("no step has points, so nothing is asked"))
    _check_statement(problem, findings)
    findings.warnings += problem_warnings(problem)
    _check_temperatures(problem, findings)
    _check_roots(problem, findings)


def example_faults(problem: Problem, example: Example) -> list[str]:
    """Compare an example with the key. Only the steps that it needs are worked, so it need not set every given."""
    needed = set(example.expected).union(*(problem.ancestors[name] for name in example.expected))
    cases = {name for step in problem.asked if step.ask_if for name in step.ask_if.names}
    try:
        givens = draw_givens(problem, KeyedRandom("example"), fixed=example.givens, needed=needed | cases)
        variant = solve(problem, givens, only=needed)
    except InputError as error:
        return [f"{example.place}: {error.cause}"]
    faults = []
    for name, expected in example.expected.items():
        found = variant.plain(name)
        value = expected.value
        if problem.steps[name].is_array and array_tolerance.accepts(
            expected.tolerance, stored_array(str(found)), stored_array(str(value))
        ):
            continue
        if not (expected.tolerance.accepts(float(found), value) if isinstance(value, float) else found == value):
            unset = sorted(problem.ancestors[name] & problem.givens.keys() - example.givens.keys())
            drawn = [given for given in unset if not _is_fixed(problem, given)]
            fault = _("the key is {found}, but the example expects {value}", found=found, value=value)
            if drawn:
                fault += " " + _("(the example does not set {names})", names=", ".join(drawn))
            faults.append(f"{expected.place}: {fault}")
    return faults


def _is_fixed(problem: Problem, name: str) -> bool:
    source = problem.givens[name].source
    source = getattr(source, "source", source)
    return isinstance(source, Listed) and len(source.options) == 1


def _is_gravity(problem: Problem, name: str) -> bool:
    """Tell whether a given is the usual g, which students know. A rounded 10 m/s² must be printed."""
    given = problem.givens[name]
    if name != "g" or given.kind != LENGTH / TIME**2 or not isinstance(given.source, Listed):
        return False
    values = map(given.value, given.source.options)
    return all(isinstance(each, float) and math.isclose(each, STANDARD_GRAVITY, rel_tol=1e-3) for each in values)


def _has_scales(problem: Problem, plot: Plot) -> bool:
    """Tell whether a plot is printed with numbered axes. A free body has none."""
    forms = {step.sketch.form for step in problem.asked if step.sketch and step.sketch.plot is plot}
    return plot.has_axes and forms != {SketchForm.LOADS}


def _check_statement(problem: Problem, findings: Findings) -> None:
    figures = (problem.figure, *(step.draw_on for step in problem.asked))
    shown = problem.text.names.union(*(names_shown(each, has_scales=partial(_has_scales, problem)) for each in figures))
    shown = shown.union(*(at.names for step in problem.asked if step.sketch for at in step.sketch.at))
    shown = shown.union(*(text.names for step in problem.asked for text in printed_statements(step)))
    shown = shown.union(*(problem.ancestors[name] for name in shown & problem.given_functions))
    shapes = [getattr(problem.givens[name].kind, "shape", ()) for name in shown & problem.givens.keys()]
    shown |= {size for shape in shapes for size in shape if isinstance(size, str)}  # entries can be counted
    for warning in picture_warnings((*problem.figures, *problem.pictures_in_text.values())):
        findings.warn(warning)
    needed = {name for step in problem.asked for name in (step.name, *problem.ancestors[step.name])}
    shown |= _needed_as_symbols(problem)
    for name, given in problem.givens.items():
        if name in needed and name not in shown and not (given.is_hidden or _is_gravity(problem, name)):
            message = _("an answer needs {name}, but neither the text nor the figure prints it", name=name)
            report = findings.warn if _is_fixed(problem, name) else findings.fault
            advice = _("If students are to know it or work it out, give it `hidden: true`.")
            report(f"{message}. {advice}", given.place)
    for name, step in problem.steps.items():
        if name in needed and (table := problem.table_of(name)) and table not in problem.tables:
            findings.warn(_("students need the table {table}; add it under `tables`", table=table.name), step.place)


def _needed_as_symbols(problem: Problem) -> set[str]:
    """Return the givens that the text names, and that only answers in symbols need. Their numbers do not matter."""
    texts = (problem.text, *(text for step in problem.asked for text in step.printed_texts))
    written = " ".join(version for text in texts for version in text.versions.values())
    formulas = " ".join(re.findall(r"\$+([^$]+)\$", written))
    named = {re.sub(r"[\\{}]", "", symbol) for symbol in _SYMBOL.findall(formulas)}
    in_numbers = {name for step in problem.asked if not step.expression for name in problem.ancestors[step.name]}
    return named - in_numbers


def _check_temperatures(problem: Problem, findings: Findings) -> None:
    """Warn of a box in kelvins for which an answer in degrees Celsius has two readings. Format 1 cannot say which."""
    for step in () if problem.as_format_2 else problem.asked:
        is_typed = step.kind in (StepKind.NUMBER, StepKind.ARRAY) and not step.option_count
        if is_typed and step.unit.dimension == TEMPERATURE and step.unit.level is None:
            message = _(
                "{name} could be a temperature or a difference, so an answer in °C goes to review; for a temperature"
                " put its formula in kelvin(), and for a difference write 'unit: delta_K'",
                name=step.name,
            )
            findings.warn(message, step.place)


def _check_roots(problem: Problem, findings: Findings) -> None:
    """Search each equation again, much more finely, and say where its smallest root is not sure."""
    doubts: dict[str, str] = {}
    roots = {name: step.working for name, step in problem.steps.items() if isinstance(step.working, Root)}
    for attempt in range(ROOT_DRAWS if roots else 0):
        with suppress(InputError):
            variant = solve_required(problem, draw_givens(problem, KeyedRandom("roots"), attempt))
            for name, root in roots.items():
                if not root.is_sure(variant.values):
                    doubts.setdefault(name, f"{variant.plain(name):.6g} {problem.steps[name].unit.text}".strip())
    for name, value in doubts.items():
        message = _(
            "cannot be sure that {value} is the smallest root, since the two sides meet or nearly meet before it;"
            " narrow `from` and `to`",
            value=value,
        )
        findings.warn(message, problem.steps[name].place)
