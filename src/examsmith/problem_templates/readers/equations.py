"""Reads simultaneous `equations`, and finds the order in which their `unknowns` are solved by hand."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from examsmith.errors import InputError
from examsmith.problem_templates.equations import MOST_UNKNOWNS, Bounds, Equation, System, Unknown
from examsmith.problem_templates.readers.formulas import declared_unit, require_format_2
from examsmith.problem_templates.readers.functions import read_bound
from examsmith.problem_templates.readers.stated_equations import read_equations, unsuited_to_variable
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.problem_templates.steps import Route, SolvedUnknown
from examsmith.solver.algebra.solved_forms import Solutions, Solvability, solutions
from examsmith.solver.formula import functions
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, children, walk
from examsmith.solver.units import Unit
from examsmith.translation import _

EQUATIONS_KEYS = ("equations", "unknowns", "label", "note", "figure")
UNKNOWN_KEYS = (
    *("label", "points", "note", "figure", "symbol", "unit", "tolerance", "partial", "mistakes", "also"),
    *("from", "to", "symbolic", "text", "ask_if", "multiple_choice", "require_units"),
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
        self.stated = read_equations(self.entry, {name: each.unit for name, each in self.bounds.items()}, scope)
        self.scope = self.stated.scope
        self.equations = self.stated.in_numbers
        self.variables = next(filter(None, (each.free_in(scope) for each in self.equations)), ())
        if len(self.equations) != len(self.unknowns) or not 0 < len(self.equations) <= MOST_UNKNOWNS:
            raise self._wrong_count()
        for name, entry in self.unknowns.items():
            if not any(name in equation.names for equation in self.equations):
                raise entry.error(_("no equation has the unknown {name}", name=name))
            if self.stated.is_complex and (self.bounds[name].low or self.bounds[name].high):
                raise entry.error(_("the unknowns of complex equations are complex, and have no range"), _real_advice())
        if self.variables and any(each.low or each.high for each in self.bounds.values()):
            raise unsuited_to_variable(self.entry, self.variables[0])

    def _wrong_count(self) -> InputError:
        counts = {"equations": len(self.equations), "unknowns": len(self.unknowns)}
        advice = [_("Give one equation for each unknown, and {most} at most.", most=MOST_UNKNOWNS)]
        if len(self.stated.shown.equations) > len(self.equations):
            advice.append(_("Each unknown is one number, and each component that is not 0 = 0 is one equation."))
        if self.stated.is_complex:
            advice.append(_real_advice())
        return self.entry.error(_("{equations} equation(s) for {unknowns} unknown(s)", **counts), " ".join(advice))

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
            # A function put into another equation would be printed as a fraction of fractions.
            first = ways.pop(0) if ways and not self.variables else together[name]
            routes = tuple(Route(way, way.equations[0].place) for way in ways)
            yield ReadUnknown(name, self.unknowns[name], self.bounds[name].unit, first, routes)
            unsolved.remove(name)

    def _together(self, block: tuple[Equation, ...], names: list[str]) -> dict[str, SolvedUnknown | Unknown]:
        has_ranges = all(self.bounds[name].low and self.bounds[name].high for name in names)
        if len(names) != len(block):
            found = Solutions(Solvability.DEPENDENT)
        elif has_ranges and any(_is_transcendental(equation, name) for equation in block for name in names):
            found = Solutions()  # SymPy would search until its time is up
        else:
            found = self._solutions(block, names)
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
        is_complete = found.solvability is Solvability.COMPLETE
        if found.solvability is Solvability.LINEAR or (self.stated.is_complex and is_complete and len(forms) == 1):
            pairs = zip(names, forms[0], strict=True)
            return {name: SolvedUnknown(formula, block, self.bounds[name]) for name, formula in pairs}
        if self.variables:
            raise unsuited_to_variable(self.entry, self.variables[0])
        if self.stated.is_complex:
            raise self.entry.error(
                _("no single formula was found for the complex equations {numbers}", numbers=numbers),
                _("They must be linear in the unknowns. For a large system, write a step with solve(A, b).")
                + f" {_real_advice()}",
            )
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
            if equation.names & set(unsolved) == {name} and not _count_in_functions(equation, name):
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


def _real_advice() -> str:
    return _("For real unknowns, write one equation with re() and another with im().")


def _count(nodes: Iterable[Node], name: str) -> int:
    return sum(part == Name(name) for node in nodes for part in walk(node))


def _count_in_functions(equation: Equation, name: str) -> int:
    """Count how often a name stands inside a function such as ln or sin."""

    def count(node: Node) -> int:
        is_function = isinstance(node, Call) and node.function in functions.PURE
        return _count([node], name) if is_function else sum(map(count, children(node)))

    return count(equation.left.tree) + count(equation.right.tree)


def _is_transcendental(equation: Equation, name: str) -> bool:
    """Tell whether an unknown stands both inside and outside such a function, as f does in Colebrook's equation."""
    return 0 < _count_in_functions(equation, name) < _count((equation.left.tree, equation.right.tree), name)


def _bounds(name: str, entry: Entry, scope: Scope) -> Bounds:
    fields = entry.fields(UNKNOWN_KEYS)
    unit = declared_unit(name, fields, scope)
    return Bounds(unit, *(read_bound(fields[key], unit, scope) if key in fields else None for key in ("from", "to")))
