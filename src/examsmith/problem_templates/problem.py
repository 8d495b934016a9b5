"""A problem as its author wrote it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from examsmith.errors import Place
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.givens import Given, Printed
from examsmith.problem_templates.pictures.figure import Image, Picture, names_shown
from examsmith.problem_templates.redraws import Redraw
from examsmith.problem_templates.steps import Step
from examsmith.problem_templates.text.authored import ANY_LANGUAGE, Statement, Text
from examsmith.problem_templates.tolerance import Tolerance
from examsmith.solver.formula.formula import Formula
from examsmith.solver.symbols import Symbol, parse_symbol
from examsmith.solver.tables.table import Table
from examsmith.solver.units import UnitReader, parse_unit
from examsmith.translation import LANGUAGES


@dataclass(frozen=True)
class Requirement:
    formula: Formula
    place: Place


@dataclass(frozen=True)
class Expectation:
    """A step's known value: a number in the step's unit, a row's or an option's name, or a verdict."""

    value: float | str | bool
    tolerance: Tolerance
    place: Place


@dataclass(frozen=True)
class Example:
    givens: Mapping[str, Printed]
    expected: Mapping[str, Expectation]
    source: str
    place: Place


@dataclass(frozen=True, eq=False)
class Problem:
    """`read_unit` reads units as its file does. A file of format 1 can be read again `as_format_2`.

    With `ask_if`, `asked` has the steps of all cases, and each case is worth `case_points`. A variant's problem is
    always one case, in which the steps of the others have no points. It also has the variant's own value of each
    tolerance that is a formula, and `before_tolerances` is then the problem that it was made from.
    """

    id: str
    title: Text
    topics: tuple[str, ...]
    source: str
    givens: Mapping[str, Given]
    requirements: tuple[Requirement, ...]
    text: Statement
    figure: Picture | None
    tables: tuple[Table, ...]
    approach: Statement
    steps: Mapping[str, Step]
    conclusion: Statement
    examples: tuple[Example, ...]
    place: Place
    read_unit: UnitReader = parse_unit
    as_format_2: "Callable[..., Problem] | None" = None
    case_points: float = 0.0
    is_case: bool = False
    before_tolerances: "Problem | None" = None
    pictures_in_text: Mapping[str, Image] = field(default_factory=dict)
    variables: Mapping[str, Given] = field(default_factory=dict)
    given_functions: frozenset[str] = frozenset()  # steps that stand under `given`, and may be printed
    written_order: tuple[str, ...] = ()  # `steps` has unknowns in the order in which they are solved
    redraws: Mapping[str, Redraw] = field(default_factory=dict)  # their conditions are `requirements` too
    repeated_givens: frozenset[str] = frozenset()  # as they are written, such as L_<i>
    calculator: bool = False
    names_have_accents: bool = True  # `F_bar` prints with a bar over it, but not in format 1

    @cached_property
    def asked(self) -> tuple[Step, ...]:
        steps = (self.steps[name] for name in self.written_order or self.steps if name in self.steps)
        return tuple(step for step in steps if step.points)

    @cached_property
    def points(self) -> float:
        return self.case_points or sum(step.points for step in self.asked)

    @cached_property
    def may_need_more_digits(self) -> bool:
        """Whether three significant digits of a right answer could miss a tolerance."""
        typed = (step for step in self.asked if step.is_measured or step.is_array or step.is_function)
        return any(not (step.option_count or step.tolerance.admits_three_digits) for step in typed)

    @cached_property
    def has_cases(self) -> bool:
        """Whether the draw decides which steps are asked."""
        return not self.is_case and any(step.ask_if for step in self.asked)

    def asked_with(self, values: Mapping[str, Any]) -> "Problem":
        """Return the problem as it is asked with these values of its givens."""
        if not self.has_cases:
            return self
        unasked = frozenset(step.name for step in self.asked if step.ask_if and not step.ask_if.evaluate(values))
        if unasked not in self._cases:
            steps = {name: replace(step, points=0.0) if name in unasked else step for name, step in self.steps.items()}
            self._cases[unasked] = replace(self, steps=steps, is_case=True)
        return self._cases[unasked]

    @cached_property
    def _cases(self) -> dict[frozenset[str], "Problem"]:
        return {}

    @cached_property
    def with_drawn_tolerance(self) -> tuple[Step, ...]:
        """The steps that have a formula as a tolerance."""
        return tuple(step for step in self.steps.values() if any(each.is_drawn for each in step.tolerances))

    def with_tolerances_for(self, values: Mapping[str, Any]) -> "Problem":
        """Return the problem with each tolerance worked out for these values. Raise one of UNDEFINED if one fails."""
        steps = self.with_drawn_tolerance
        worked = (tuple(each.for_draw(values, step.unit) for each in step.tolerances) for step in steps)
        return _with_tolerances(self, tuple(worked))

    @property
    def case(self) -> "Problem":
        """The problem that all variants share in which the same steps are asked."""
        return self.before_tolerances or self

    @cached_property
    def of_other_cases(self) -> frozenset[str]:
        """The givens and steps that only other students' questions need, and which a key leaves out.

        It keeps all that its other steps use, print or draw, and a step whose figure shows an asked one.
        """
        others = {name for name, step in self.steps.items() if step.ask_if and not step.points}
        if not others:
            return frozenset()
        asked = {step.name for step in self.asked}
        left_out = others.union(*(self.ancestors[name] for name in others))
        with_own_figure = (
            name for name in left_out & self.steps.keys() if asked & names_shown(self.steps[name].figure)
        )
        waiting = [
            *asked,
            *self.conclusion.names,
            *with_own_figure,
            *(self.steps.keys() - left_out - self.of_requirements),
        ]
        needed = set()
        while waiting:
            if (name := waiting.pop()) not in needed:
                needed.add(name)
                if step := self.steps.get(name):
                    waiting += *step.uses, *step.note.names, *names_shown(step.figure)
        return frozenset(left_out - needed)

    @cached_property
    def of_requirements(self) -> frozenset[str]:
        """The steps that only decide whether a draw is used, and which a key leaves out."""

        def with_ancestors(names: set[str]) -> set[str]:
            return names.union(*(self.ancestors.get(name, ()) for name in names))

        required = with_ancestors({name for each in self.requirements for name in each.formula.names})
        shown = set(self.conclusion.names | self.approach.names)
        for name, step in self.steps.items():
            if name not in required or step.points or step.label or step.note or step.figure:
                others = [route.working for route in step.routes] + [mistake.working for mistake in step.mistakes]
                shown |= {name, *names_shown(step.figure), *step.note.names}
                shown.update(used for working in others for formula in working.formulas for used in formula.names)
        return frozenset(self.steps.keys() - with_ancestors(shown))

    @cached_property
    def of_options(self) -> frozenset[str]:
        """The givens that only options print and use, and which a key does not list a second time."""
        choices = [step for step in self.steps.values() if isinstance(step.working, Choice)]
        printed = _names_printed(text for step in choices for text in step.printed_texts)
        used = {name for step in self.steps.values() if step not in choices for name in step.uses}
        leading = _names_printed(text for step in self.steps.values() for text in (step.text, step.label))
        in_statement = {*self.text.names, *(name for figure in self.figures for name in names_shown(figure))}
        return frozenset((printed & self.givens.keys()) - used - leading - in_statement)

    @property
    def texts(self) -> tuple[Text, ...]:
        """The texts that may hold pictures: those of the paper and of the worked key, and what their gaps print."""
        of_steps = ((*step.printed_texts, step.note, *step.option_notes, step.rubric) for step in self.steps.values())
        phrases = (text for given in self.givens.values() for text in given.words.values())
        tables = filter(None, (*self.tables, *map(self.table_of, (*self.givens, *self.steps))))
        cells = dict.fromkeys(cell for table in tables for cell in _cells_with_pictures(table))
        own = self.text, self.approach, *(text for texts in of_steps for text in texts), self.conclusion
        return *own, *phrases, *(Text({ANY_LANGUAGE: cell}, self.place) for cell in cells)

    @property
    def varies_by_options(self) -> bool:
        """Whether papers with the same givens still differ, through `show`, in every answer that rests on them."""
        others = [step for step in self.asked if not step.is_pool]
        rests_on_givens = any(step.is_manual or self.ancestors[step.name] & self.givens.keys() for step in others)
        return len(others) < len(self.asked) and not (self.givens and rests_on_givens)

    @property
    def figures(self) -> tuple[Picture, ...]:
        of_steps = (figure for step in self.steps.values() for figure in (step.draw_on, step.figure))
        return tuple(filter(None, (self.figure, *of_steps)))

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(language for language in LANGUAGES if self.text.covers(language))

    def part(self, name: str) -> Given | Step:
        return self.givens.get(name) or self.variables.get(name) or self.steps[name]

    def symbol(self, name: str, language: str) -> Symbol:
        """Return the symbol of a given or a step. Where none is written for this language, its name is used."""
        own = self.part(name).symbol
        if not own.covers(language):  # the statement may be printed in another language
            language = self.text.version_for(language) or language
        return parse_symbol(own(language) if own and own.covers(language) else name, accents=self.names_have_accents)

    def symbols(self, language: str) -> set[Symbol]:
        return {self.symbol(name, language) for name in (*self.givens, *self.steps)}

    def table_of(self, name: str) -> Table | None:
        """Return the table that a given or a step is a row of."""
        part = self.part(name)
        table = part.kind if isinstance(part, Given) else getattr(part.working, "table", None)
        return table if isinstance(table, Table) else None

    @cached_property
    def open_steps(self) -> frozenset[str]:
        """The steps that have many right answers, and those that rest on one."""
        chosen = {name for name, step in self.steps.items() if step.condition}
        return frozenset(name for name in self.steps if name in chosen or chosen & self.ancestors[name])

    @cached_property
    def ancestors(self) -> Mapping[str, frozenset[str]]:
        """For each step, every given and step that its value rests on."""
        found: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            found[name] = step.uses.union(*(found.get(used, ()) for used in step.uses))
        return found


@lru_cache(maxsize=4096)
def _with_tolerances(problem: Problem, tolerances: tuple[tuple[Tolerance, ...], ...]) -> Problem:
    """It is cached, so that papers with the same tolerances share what is worked out once for a problem."""
    pairs = zip(problem.with_drawn_tolerance, tolerances, strict=True)
    steps = {step.name: step.with_tolerances(own) for step, own in pairs}
    return replace(problem, steps={**problem.steps, **steps}, before_tolerances=problem)


@lru_cache(maxsize=256)
def _cells_with_pictures(table: Table) -> tuple[str, ...]:
    return tuple(cell for row in table.rows for cell in row.printed.values() if isinstance(cell, str) and "![" in cell)


def _names_printed(texts: Iterable[Text]) -> set[str]:
    return {name for text in texts if isinstance(text, Statement) for name in text.names}
