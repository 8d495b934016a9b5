"""Reads how a step is put to the student: its label, the text before it, whether it is asked, and its options."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product

from examsmith.errors import InputError, did_you_mean
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.readers.conditions import refuse_fixed_answers
from examsmith.problem_templates.readers.formulas import printable_parts, read_formula, require_format_2
from examsmith.problem_templates.readers.options import MOST_OPTIONS
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.authored import Statement, read_statement
from examsmith.problem_templates.text.labels import read_wording
from examsmith.problem_templates.tolerance import Measure
from examsmith.solver.formula.powers import drawn_unit_error
from examsmith.solver.formula.scope import Scope
from examsmith.translation import _

USUAL_OPTIONS = 5
MOST_CASES = 500


def with_asking(step: Step, fields: Mapping[str, Entry], scope: Scope) -> Step:
    """Return the step with its `label`, `text`, `ask_if`, `require_units` and `multiple_choice`, given its points."""
    for key in ("text", "ask_if", "require_units", "multiple_choice"):
        if key in fields and not step.points:
            raise fields[key].error(_("`{key}` is for a step that is asked", key=key), _("Give the step `points`."))
    step = replace(
        step,
        label=read_wording(fields.get("label"), scope),
        text=read_statement(fields.get("text"), printable_parts(scope)),
        ask_if=read_formula(fields["ask_if"], scope, bool) if "ask_if" in fields else None,
    )
    if "require_units" in fields and fields["require_units"].flag():
        step = _with_required_unit(step, fields, scope)
    return _with_options(step, fields["multiple_choice"]) if "multiple_choice" in fields else step


def _with_required_unit(step: Step, fields: Mapping[str, Entry], scope: Scope) -> Step:
    entry = fields["require_units"]
    require_format_2(entry, "require_units", scope)
    for other in sorted(fields.keys() & {"draw", "multiple_choice"}):
        raise entry.clash("require_units", other)
    if not ((step.is_measured or step.is_array) and step.unit.text):
        raise entry.error(_("`require_units` suits a number, a vector or a matrix that has a `unit`"))
    if any(rule.measure in (Measure.ABSOLUTE, Measure.DECIMALS) for rule in step.tolerance.rules):
        raise entry.error(
            _("the printed tolerance needs a unit, which `require_units` hides"), _("Write it like 2% or 3 sig.")
        )
    return replace(step, require_units=True)


def checked_asking(problem: Problem) -> Problem:
    """Refuse what would show an answer, or ask students for different points. Return the finished problem."""
    for part in map(problem.part, (*problem.givens, *problem.given_functions, *(step.name for step in problem.asked))):
        if part.unit.dimension.is_drawn:
            raise drawn_unit_error(part.name, part.place)
    for step in problem.steps.values():
        for text in printed_statements(step):
            if shown := sorted(text.names - {*problem.givens, *problem.given_functions, *problem.variables}):
                cause = _("{name} is a step, and printing it here could give an answer away", name=shown[0])
                raise InputError(cause, _("If students may see it, make it a given with a `formula`."), text.place)
    problem = replace(problem, steps={name: _with_words(step, problem) for name, step in problem.steps.items()})
    cases = list(cases_of(refuse_fixed_answers(problem)))
    for words, case in cases[1:]:
        first_words, first = cases[0]
        if not math.isclose(case.points, first.points):
            cause = _(
                "it is worth {points} points with {case}, but {other_points} with {other_case}",
                points=f"{first.points:g}",
                case=_case_text(first_words),
                other_points=f"{case.points:g}",
                other_case=_case_text(words),
            )
            place = next(step.place for step in problem.asked if step.ask_if)
            raise InputError(cause, _("Every student must be asked for the same points. Correct `ask_if`."), place)
    for step in problem.asked:
        if step.ask_if and not any(step in case.asked for _words, case in cases):
            raise InputError(_("this step is never asked"), _("Correct its `ask_if`."), step.place)
    return replace(problem, case_points=cases[0][1].points) if problem.has_cases else problem


def printed_statements(step: Step) -> list[Statement]:
    """Return the texts of a step that a paper prints with the student's values."""
    return [text for text in step.printed_texts if isinstance(text, Statement)]


def cases_of(problem: Problem) -> Iterator[tuple[dict[str, str], Problem]]:
    """Yield each draw of the words that `ask_if` names, with the problem as it is then asked."""
    words: dict[str, list[str]] = {}
    for step in problem.asked:
        for name in sorted(step.ask_if.names) if step.ask_if else ():
            if name not in problem.givens or not problem.givens[name].words:
                mend = _("Draw the case as a given: find: {{words: {{V: the voltage, I: the current}}}}.")
                cause = _("`ask_if` may only test givens with `words`, and {name} is not one", name=name)
                raise InputError(cause, mend, step.place)
            words[name] = list(problem.givens[name].words)
    if math.prod(map(len, words.values())) > MOST_CASES:
        raise InputError(_("`ask_if` makes more than {most} cases", most=MOST_CASES), place=problem.place)
    for drawn in product(*words.values()):
        case = dict(zip(words, drawn, strict=True))
        yield case, problem.asked_with(case)


def with_multiple_choice(problems: tuple[Problem, ...], entry: Entry) -> tuple[Problem, ...]:
    """Apply an exam's `multiple_choice`: one setting for all numeric steps, or steps by name."""
    numeric = {step.name: None for problem in problems for step in problem.asked if step.is_decimal}
    if not numeric:
        raise entry.error(_("this question asks for no number"), _("Remove `multiple_choice`."))
    if isinstance(entry.content, Mapping):
        settings = dict(entry.content)
    elif isinstance(entry.content, tuple) or entry.text() in numeric:
        settings = {item.text(): Entry("true", item.place) for item in entry.items()}
    else:
        settings = dict.fromkeys(numeric, entry)
    for name, setting in settings.items():
        if name not in numeric:
            raise setting.error(_("no step '{name}' asks for a number", name=name), did_you_mean(name, numeric))

    def changed(step: Step) -> Step:
        is_set = step.name in settings and step.points and step.is_decimal
        return _with_options(step, settings[step.name]) if is_set else step

    return tuple(
        refuse_fixed_answers(replace(each, steps={name: changed(step) for name, step in each.steps.items()}))
        for each in problems
    )


def _with_options(step: Step, entry: Entry) -> Step:
    if not step.is_number:
        raise entry.error(_("only a step that asks for one number can be multiple choice"), _("Use `choice`."))
    if step.require_units:  # under an exam's `multiple_choice`, whose options print their unit
        with_options = _with_options(replace(step, require_units=False), entry)
        return with_options if with_options.option_count else step
    written = entry.text().lower() if isinstance(entry.content, str) else ""
    for count in range(2, MOST_OPTIONS):
        if written == f"{count} or none":
            return replace(step, option_count=count + 1, offers_none=True)
    step = replace(step, offers_none=False)
    if written.isalpha() and written != "none":
        return replace(step, option_count=USUAL_OPTIONS if entry.flag() else 0)
    if entry.content not in [str(count) for count in range(2, MOST_OPTIONS + 1)]:
        mend = _("The wrong options come from the step's `mistakes`.")
        mend += " " + _("For four numbers and “None of the above”, write '4 or none'.")
        raise entry.error(_("write true, or a number of options from 2 to {most}", most=MOST_OPTIONS), mend)
    return replace(step, option_count=int(entry.text()))


def _with_words(step: Step, problem: Problem) -> Step:
    """Give a short text the texts of the drawn words, and of the options, that its gaps print."""
    if not isinstance(step.working, ShortText):
        return step
    words = {}
    for name in step.uses:
        if name in problem.givens:
            words[name] = problem.givens[name].words
        elif isinstance(choice := problem.steps[name].working, Choice):
            words[name] = {word: option.text for word, option in choice.options.items()}
    return replace(step, working=replace(step.working, words=words))


def _case_text(words: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {word}" for name, word in words.items())
