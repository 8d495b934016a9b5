"""Reads simultaneous `equations`, and finds the order in which their `unknowns` are solved by hand."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from examsmith.errors import InputError
from examsmith.problem_templates.equations import MOST_UNKNOWNS, Bounds, Equation, System, Unknown
from examsmith.problem_templates.readers.formulas import declared_unit, read_formula
from examsmith.problem_templates.readers.functions import read_bound, require_format_2
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.steps import Route, SolvedUnknown
from examsmith.solver.algebra.solved_forms import Solutions, Solvability, solutions
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula.array_functions import holds_arrays
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Comparison
from examsmith.solver.units import Unit
from examsmith.translation import _

EQUATIONS_KEYS = ("equations", "unknowns", "label", "note", "figure")
UNKNOWN_KEYS = (
    *("label", "points", "note", "figure", "symbol", "unit", "tolerance", "partial", "mistakes", "also"),
    *("from", "to", "symbolic", "text", "ask_if", "multiple_choice"),
)


@dataclass(frozen=True)
class ReadUnknown:
    """`routes` solve each other equation that has only this unknown and those before it."""

    name: str
    entry: Entry
    unit: Unit
    working: SolvedUnknown | Unknown
    routes: tuple[Route, ...]


class EquationReader:
    def __init__(self, fields: Mapping[str, Entry], scope: Scope) -> None:
        self.entry = fields["equations"]
        require_format_2(self.entry, "equations", scope)
        if not isinstance(fields["unknowns"].content, Mapping):
            mend = _("Give each its own line, as in 'R_A: {{unit: kN, points: 2}}'.")
            raise fields["unknowns"].error(_("each unknown needs keys of its own"), mend)
        self.unknowns = fields["unknowns"].mapping()
        self.bounds = {name: _bounds(name, entry, scope) for name, entry in self.unknowns.items()}
        for name, bounds in self.bounds.items():
            scope = scope.adding(name, bounds.unit.dimension, bounds.unit)
        self.scope = scope
        self.items = self.entry.items()
        if len(self.items) != len(self.unknowns) or not 0 < len(self.items) <= MOST_UNKNOWNS:
            raise self.entry.error(
                _(
                    "{equations} equation(s) for {unknowns} unknown(s)",
                    equations=len(self.items),
                    unknowns=len(self.unknowns),
                ),
                _("Give one equation for each unknown, and {most} at most.", most=MOST_UNKNOWNS),
            )
        self.equations = tuple(self._equation(number, item) for number, item in enumerate(self.items, 1))
        for name, entry in self.unknowns.items():
            if not any(name in equation.names for equation in self.equations):
                raise entry.error(_("no equation has the unknown {name}", name=name))

    def _equation(self, number: int, entry: Entry) -> Equation:
        try:
            node = read_formula(entry, self.scope, bool).tree if "=" in entry.text() else None
        except InputError as error:
            if not holds_arrays(entry.parsed(lambda text: parse(text, self.scope.read_unit)), self.scope):
                raise
            advice = _("Equations are real. For complex numbers or vectors, write a step with solve(A, b).")
            raise InputError(error.cause, f"{error.mend} {advice}".strip(), error.place) from None
        if not (isinstance(node, Comparison) and node.signs == ("==",)):
            raise entry.error(_("this is not an equation"), _("Write it with one equals sign: R_A + R_B = F."))
        left, right = (Formula.checked(side, self.scope) for side in node.operands)
        if not (isinstance(left.kind, Dimension) and isinstance(right.kind, Dimension)):
            raise entry.error(_("both sides must be real numbers"), _("Write an equation for each component."))
        return Equation(number, left, right)

    def in_solving_order(self) -> Iterator[ReadUnknown]:
        """Yield the unknowns, each as soon as the fewest equations decide it."""
        unsolved = list(self.unknowns)
        unused = list(self.equations)
        while unsolved:
            block, names = self._smallest_block(unused, unsolved)
            yield from self._solved_block(block, names)
            unsolved = [name for name in unsolved if name not in names]
            unused = [equation for equation in unused if equation not in block]

    def _smallest_block(self, unused: list[Equation], unsolved: list[str]) -> tuple[tuple[Equation, ...], list[str]]:
        blocks = (block for size in range(1, len(unused) + 1) for block in combinations(unused, size))
        named = ((block, [name for name in unsolved if any(name in each.names for each in block)]) for block in blocks)
        return next((block, names) for block, names in named if len(names) <= len(block))

    def _solved_block(self, block: tuple[Equation, ...], names: list[str]) -> Iterator[ReadUnknown]:
        """Yield the first unknown from all the equations, and where it can be done, the others from one each."""
        together = self._together(block, names)
        unsolved = list(names)
        while unsolved:
            alone = ((name, self._alone(block, name, unsolved, together[name])) for name in unsolved)
            name, ways = next((each for each in alone if each[1] and len(unsolved) < len(names)), (unsolved[0], []))
            routes = tuple(Route(way, self.items[way.equations[0].number - 1].place) for way in ways[1:])
            yield ReadUnknown(
                name, self.unknowns[name], self.bounds[name].unit, ways[0] if ways else together[name], routes
            )
            unsolved.remove(name)

    def _together(self, block: tuple[Equation, ...], names: list[str]) -> dict[str, SolvedUnknown | Unknown]:
        found = self._solutions(block, names) if len(names) == len(block) else Solutions(Solvability.DEPENDENT)
        numbers = ", ".join(f"({equation.number})" for equation in block)
        if found.solvability is Solvability.DEPENDENT:
            raise self.entry.error(
                _("the equations {numbers} do not decide the unknowns: one of them adds nothing new", numbers=numbers),
                _("Replace one by an independent equation."),
            )
        if found.solvability is Solvability.CONTRADICTORY:
            raise self.entry.error(
                _("the equations {numbers} contradict each other, so they have no solution", numbers=numbers),
                _("Replace one by an independent equation."),
            )
        kinds = [self.scope.kinds[name] for name in names]
        forms = tuple(
            tuple(Formula(*pair, self.scope) for pair in zip(form, kinds, strict=True)) for form in found.forms
        )
        if found.solvability is Solvability.LINEAR:
            pairs = zip(names, forms[0], strict=True)
            return {name: SolvedUnknown(formula, block, self.bounds[name]) for name, formula in pairs}
        is_complete = found.solvability is Solvability.COMPLETE
        for name in names:
            if not (is_complete or (self.bounds[name].low and self.bounds[name].high)):
                raise self.unknowns[name].error(
                    _("no formula gives all the solutions for {name}, so it must be sought within a range", name=name),
                    _("Give the unknown `from` and `to`, with only the wanted solution between them."),
                )
        system = System(block, {name: self.bounds[name] for name in names}, forms, is_complete)
        return {name: Unknown(name, system) for name in names}

    def _alone(
        self, block: Sequence[Equation], name: str, unsolved: list[str], together: SolvedUnknown | Unknown
    ) -> list[SolvedUnknown]:
        """Solve for `name` each equation in which it is the last unknown, and stands linearly."""
        ways = []
        for equation in block if len(block) > 1 else ():
            if equation.names & set(unsolved) == {name}:
                found = self._solutions([equation], [name])
                if found.solvability is Solvability.LINEAR:
                    formula = Formula(found.forms[0][0], self.scope.kinds[name], self.scope)
                    ways.append(SolvedUnknown(formula, (equation,), self.bounds[name], together))
        return ways

    def _solutions(self, block: Sequence[Equation], names: list[str]) -> Solutions:
        with self.entry.blamed():
            return solutions(
                [Comparison(("==",), (each.left.tree, each.right.tree)) for each in block], names, self.scope
            )


def _bounds(name: str, entry: Entry, scope: Scope) -> Bounds:
    fields = entry.fields(UNKNOWN_KEYS)
    unit = declared_unit(name, fields, scope)
    return Bounds(unit, *(read_bound(fields[key], unit, scope) if key in fields else None for key in ("from", "to")))
