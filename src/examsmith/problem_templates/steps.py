"""The steps of a problem, and how each finds its value from those before it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import Any

from examsmith.errors import Place
from examsmith.problem_templates.choices.options import Choice, Fact
from examsmith.problem_templates.choices.short_text import ShortText
from examsmith.problem_templates.conditions import Condition
from examsmith.problem_templates.equations import Bounds, Equation, Equations, Unknown, no_solution
from examsmith.problem_templates.free_body import FreeBody
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.pictures.figure import Picture
from examsmith.problem_templates.pictures.sketch import Sketch
from examsmith.problem_templates.text.authored import NO_STATEMENT, NO_TEXT, Statement, Text
from examsmith.problem_templates.tolerance import EXACT, Tolerance
from examsmith.solver.formula.evaluator import UNDEFINED, Compiled, Values
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.formula.tree import Node
from examsmith.solver.roots import is_surely_smallest, smallest_root
from examsmith.solver.tables.table import Row, Table
from examsmith.solver.units import NO_UNIT, Unit
from examsmith.translation import _


class StepKind(StrEnum):
    """What a step asks for. `grading.kinds` has the class that reads, judges and writes each."""

    NUMBER = "number"
    COUNT = "count"
    ROOT = "root"
    ARRAY = "array"  # a complex number, a vector, a matrix or a list
    SIZE = "size"  # a number selected from a plain list
    ROW = "row"
    VERDICT = "verdict"
    CHOICE = "choice"
    TICK_ALL = "tick_all"
    ORDER = "order"
    TRUE_OR_FALSE = "true_or_false"
    SHORT_TEXT = "short_text"
    FREE_BODY = "free_body"
    SYMBOLIC = "symbolic"
    FUNCTION = "function"  # of free variables, in the student's own numbers
    MANUAL = "manual"
    MODEL = "model"  # a beam or a section that later steps ask about; never asked itself


@dataclass(frozen=True)
class Calculation:
    formula: Formula

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.formula,)

    def solve(self, values: Values) -> Any:
        return self.formula.evaluate(values)

    def is_steady(self, values: Values, result: Any) -> bool:
        """Return whether a hand calculation, with its rounding, would decide the same."""
        return not self.formula.biased or all(biased(values) == result for biased in self.formula.biased)


@dataclass(frozen=True)
class SolvedUnknown(Calculation):
    """An unknown's solved form. `spare` solves all its equations together, for draws where this form divides by 0."""

    equations: tuple[Equation, ...]
    bounds: Bounds
    spare: "SolvedUnknown | Unknown | None" = None

    def solve(self, values: Values) -> Any:
        used = self.used_for(values)
        value = self.formula.evaluate(values) if used is self else used.solve(values)
        if not self.bounds.hold(value, values):
            raise no_solution()
        return self.formula.kind.typed(value) if isinstance(self.formula.kind, ArrayKind) else value

    def used_for(self, values: Values) -> "SolvedUnknown | Unknown":
        if self.spare:
            try:
                self.formula.evaluate(values)
            except ZeroDivisionError:
                return self.spare
        return self


@dataclass(frozen=True)
class Selection:
    """The first candidate for which `where` holds, of those that `among` admits. Both know it by the step's name."""

    name: str
    table: Table | None
    candidates: tuple[Row | float, ...]
    where: Formula
    among: Formula | None = None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.where, self.among) if self.among else (self.where,)

    def admitted(self, values: Values) -> Sequence[Row | float]:
        if self.among is None:
            return self.candidates
        return self._admitted_for(tuple((name, values[name]) for name in self.among.names if name != self.name))

    @cached_property
    def _admitted_for(self) -> Callable[[tuple[tuple[str, Any], ...]], Sequence[Row | float]]:
        """The admitted candidates by the values that `among` names. It is cached, since a class has few of those."""
        assert self.among
        among = self.among.evaluate
        return lru_cache(maxsize=1024)(lambda named: tuple(self._passing(self.candidates, dict(named), among)))

    def named(self, name: str, values: Values) -> Row | float:
        """Return the row of this name. If the name recurs, as a fit does for each size, the best suited is used."""
        for rows in (self.admitted(values), self.candidates):
            if alike := [row for row in rows if isinstance(row, Row) and row.name == name]:
                if len(alike) > 1:
                    with suppress(*UNDEFINED):
                        return next(self._passing(alike, values, self.where.evaluate), alike[0])
                return alike[0]
        raise KeyError(name)

    def holds(self, candidate: Row | float, values: Values) -> bool:
        return bool(list(self._passing([candidate], values, self.where.evaluate)))

    def solve(self, values: Values) -> Row | float:
        for candidate in self._passing(self.admitted(values), values, self.where.evaluate):
            return candidate
        if self.table:
            raise ValueError(_("nothing in {table} satisfies {where}", table=self.table.name, where=self.where))
        raise ValueError(_("nothing in the list satisfies {where}", where=self.where))

    def is_steady(self, values: Values, result: Any) -> bool:
        admitted = self.admitted(values)
        return all(next(self._passing(admitted, values, biased), None) == result for biased in self.where.biased)

    def _passing(self, candidates: Sequence[Row | float], values: Values, condition: Compiled) -> Iterator[Row | float]:
        trial = dict(values)
        for candidate in candidates:
            trial[self.name] = candidate
            try:
                if condition(trial):
                    yield candidate
            except KeyError:  # a row with an empty cell is no candidate
                continue


@dataclass(frozen=True)
class Root:
    """The smallest value from `low` to `high` that makes `left` equal `right`. Both know it by the step's name."""

    name: str
    left: Formula
    right: Formula
    low: Formula
    high: Formula

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.left, self.right, self.low, self.high

    def solve(self, values: Values) -> float:
        return smallest_root(self._difference(values), self.low.evaluate(values), self.high.evaluate(values))

    def is_sure(self, values: Values) -> bool:
        """Tell whether a much finer search confirms the root in `values` as the smallest."""
        return is_surely_smallest(self._difference(values), self.low.evaluate(values), values[self.name])

    def _difference(self, values: Values) -> Callable[[float], float]:
        trial = dict(values)

        def difference(x: float) -> float:
            trial[self.name] = x
            return float(self.left.evaluate(trial) - self.right.evaluate(trial))

        return difference

    def is_steady(self, values: Values, result: Any) -> bool:
        return True


Working = Calculation | Selection | Root | Equations | Unknown | FunctionOf | Choice | Fact | ShortText | FreeBody


@dataclass(frozen=True)
class Mistake:
    working: Calculation | Selection | FunctionOf
    hint: Text
    credit: float
    place: Place


@dataclass(frozen=True)
class Route:
    """Another way to a step's value, from `also`. It differs from the step's own only after a student's error."""

    working: Calculation | Selection | FunctionOf
    place: Place


@dataclass(frozen=True)
class Band:
    """A wider tolerance that earns a share of the points."""

    tolerance: Tolerance
    credit: float


@dataclass(frozen=True, eq=False)
class Step:
    """A step with points is asked. Only a manual step has no `working`.

    `yes_is_safe` tells how "safe" and "unsafe" answer a verdict: it is false for a question like "does it buckle?".
    `expression` is a symbolic step's formula in the givens alone. With a `condition`, any answer that meets it is
    right, and the step's value is an example.
    """

    name: str
    kind: StepKind
    working: Working | None
    place: Place
    unit: Unit = NO_UNIT
    label: Text = NO_TEXT
    symbol: Text = NO_TEXT
    points: float = 0.0
    tolerance: Tolerance = EXACT
    bands: tuple[Band, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    routes: tuple[Route, ...] = ()
    note: Statement = NO_STATEMENT
    figure: Picture | None = None
    rubric: Text = NO_TEXT
    space_mm: float = 0.0
    draw_on: Picture | None = None  # printed in the frame of a manual step, or before the box of a `sketch`
    sketch: Sketch | None = None
    yes_is_safe: bool = True
    text: Statement = NO_STATEMENT  # printed before its box
    ask_if: Formula | None = None
    option_count: int = 0  # of a number that is set as multiple choice
    offers_none: bool = False  # the last of those options is "None of the above"
    all_or_nothing: bool = False  # of a vector, a matrix or a list
    any_order: bool = False  # of a list whose entries are a set, such as the roots of an equation
    require_units: bool = False  # its box shows no unit, and a bare number earns nothing
    base: int = 0  # in which a count is answered; 0 for decimal
    expression: Node | None = None
    condition: Condition | None = None

    @cached_property
    def is_number(self) -> bool:
        """Whether its answer is one number in `unit`."""
        return self.is_measured or self.kind in (StepKind.COUNT, StepKind.SIZE)

    @cached_property
    def is_decimal(self) -> bool:
        """Whether its answer is one number that is written in decimal digits."""
        return self.is_number and not self.base

    @cached_property
    def is_measured(self) -> bool:
        """Whether its answer is a number that a hand calculation rounds."""
        return self.kind in (StepKind.NUMBER, StepKind.ROOT)

    @cached_property
    def is_array(self) -> bool:
        return self.kind is StepKind.ARRAY

    @cached_property
    def is_function(self) -> bool:
        return self.kind is StepKind.FUNCTION

    @cached_property
    def has_options(self) -> bool:
        """Whether each paper lists options for it, which the record keeps."""
        return bool(self.option_count) or isinstance(self.working, Choice)

    @cached_property
    def is_manual(self) -> bool:
        return self.working is None

    @cached_property
    def has_key(self) -> bool:
        """Whether it has a value that can be printed and stored."""
        return self.kind not in (StepKind.MANUAL, StepKind.MODEL)

    @property
    def tolerances(self) -> tuple[Tolerance, ...]:
        """Its own tolerance, and then those of its bands."""
        return self.tolerance, *(band.tolerance for band in self.bands)

    def with_tolerances(self, tolerances: Sequence[Tolerance]) -> "Step":
        bands = (Band(each, band.credit) for each, band in zip(tolerances[1:], self.bands, strict=True))
        return replace(self, tolerance=tolerances[0], bands=tuple(bands))

    @property
    def printed_texts(self) -> tuple[Text, ...]:
        """The texts that a paper prints for it."""
        options = self.working.options.values() if isinstance(self.working, Choice) else ()
        return self.text, self.label, *(option.text for option in options)

    @property
    def option_notes(self) -> tuple[Statement, ...]:
        options = self.working.options.values() if isinstance(self.working, Choice) else ()
        return tuple(option.note for option in options if option.note)

    @property
    def is_pool(self) -> bool:
        """Whether each paper prints only some of its options."""
        return isinstance(self.working, Choice) and bool(self.working.show)

    @cached_property
    def uses(self) -> frozenset[str]:
        """The givens and earlier steps that its working or its condition names."""
        formulas = self.working.formulas if self.working else ()
        formulas += (self.condition.where,) if self.condition else ()
        found_with_it = self.working.system.unknowns if isinstance(self.working, Unknown) else (self.name,)
        return frozenset(name for formula in formulas for name in formula.names).difference(
            found_with_it, self._variables
        )

    @property
    def _variables(self) -> tuple[str, ...]:
        formulas = self.working.formulas if self.working else ()
        return formulas[0].scope.calculus.variables if formulas else ()
