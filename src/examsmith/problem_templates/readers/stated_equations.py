"""Reads the lines under `equations`: in real numbers, in complex numbers or in vectors."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

from examsmith.errors import InputError
from examsmith.problem_templates.equations import Equation, Equations
from examsmith.problem_templates.givens import Derived, DrawnArray, Given, Listed
from examsmith.problem_templates.readers.calculus import is_array, with_calculus
from examsmith.problem_templates.readers.formulas import read_dimensions, read_formula, settled
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.solver.algebra.calculus import is_operator
from examsmith.solver.array_text import parse_array
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula.array_functions import holds_arrays
from examsmith.solver.formula.components import AXES, Components, entry_of
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import (
    ZERO,
    Comparison,
    Name,
    Node,
    Operation,
    Several,
    children,
    names_in,
    unparse,
    walk,
)
from examsmith.solver.units import Unit
from examsmith.translation import _

# Longer data is no vector of an equation, and writing out its entries would take seconds.
_LONGEST_VECTOR = 12


@dataclass(frozen=True)
class StatedEquations:
    """`in_numbers` has the components in place of each equation of vectors. `scope` knows the unknowns."""

    shown: Equations
    in_numbers: tuple[Equation, ...]
    scope: Scope
    is_complex: bool


def read_equations(entry: Entry, unknowns: Mapping[str, Unit], scope: Scope) -> StatedEquations:
    """Read the equations. If one of them is complex, so are all the unknowns."""
    for is_complex in (False, True):
        for name, unit in unknowns.items():
            scope = scope.adding(name, ArrayKind(unit.dimension, (), True) if is_complex else unit.dimension, unit)
        written = [
            _advised_equation(str(number), item, scope, unknowns) for number, item in enumerate(entry.items(), 1)
        ]
        if not any(kind.is_complex for equation in written for kind in _array_kinds(equation)):
            break
    if any(each.free_in(scope) for each in written):
        for equation, item in zip(written, entry.items(), strict=True):
            _refuse_unknowns_in_calculus(equation, item, unknowns)
    components = Components(scope, frozenset(unknowns))
    shown: list[Equation] = []
    in_numbers: list[Equation] = []
    for equation, item in zip(written, entry.items(), strict=True):
        with item.blamed():
            parts = list(_in_numbers(equation, item, components))
        shown += dict.fromkeys((equation, *parts))
        in_numbers += parts
    zeros = tuple(Formula.checked(zero, scope) for zero in components.zeros)
    return StatedEquations(Equations(tuple(shown), zeros), tuple(in_numbers), scope, is_complex)


def unsuited_to_variable(entry: Entry, name: str) -> InputError:
    cause = _(
        "equations with the variable {name} need one real number on each side, and linear unknowns with no range",
        name=name,
    )
    mend = _("Write the solved function as a `formula`. For numbers, put a value in place of the variable, as in M(a).")
    return entry.error(cause, mend)


def _refuse_unknowns_in_calculus(equation: Equation, entry: Entry, unknowns: Collection[str]) -> None:
    """An unknown may turn out to be a function, which `diff` and `integral` would have taken for a constant."""
    for part in (part for side in (equation.left, equation.right) for part in walk(side.tree) if is_operator(part)):
        if inside := sorted(names_in(part) & set(unknowns)):
            cause = _(
                "the unknown {name} may depend on a variable, so it cannot stand in '{formula}'",
                name=inside[0],
                formula=unparse(part),
            )
            mend = _(
                "Differential equations are not solved. Write the solution, and find its constants with `equations`."
            )
            raise entry.error(cause, mend)


def _advised_equation(number: str, entry: Entry, scope: Scope, unknowns: Collection[str]) -> Equation:
    """Read an equation. If it fails because it takes an unknown for a vector, say how that is written."""
    try:
        return _equation(number, entry, scope)
    except InputError as error:
        for name, axes in product(unknowns, (AXES, AXES[:2])):
            with suppress(InputError):
                kind = ArrayKind(scope.units[name].dimension, (len(axes),))
                _equation(number, entry, scope.adding(name, kind, scope.units[name]))
                break
        else:
            raise
        vector = ", ".join(f"{name}_{axis}" for axis in axes)
        mend = _(
            "Each unknown is one number. Write [{vector}] for {name}, and list those as unknowns.",
            vector=vector,
            name=name,
        )
        raise InputError(error.cause, mend, error.place) from None


def _equation(number: str, entry: Entry, scope: Scope) -> Equation:
    node = entry.parsed(lambda text: parse(text, scope.read_unit)) if "=" in entry.text() else None
    if not (isinstance(node, Comparison) and node.signs == ("==",)):
        raise entry.error(_("this is not an equation"), _("Write it with one equals sign: R_A + R_B = F."))
    # Arrays cannot be compared, so their difference is checked instead.
    free = scope.calculus.variables
    with entry.blamed():
        plain = with_calculus(node, scope, free) if free else node
        if (used := scope.calculus.free_in(plain)) and any(is_array(side, scope) for side in children(plain)):
            raise unsuited_to_variable(entry, used[0])
        has_arrays = holds_arrays(plain, scope)
    difference = has_arrays and read_dimensions(entry, scope, node=Operation("-", node.operands), free=free)
    if difference and isinstance(difference.kind, ArrayKind):
        checked = settled(entry, difference, None)[0]
    else:
        checked = read_formula(entry, scope, bool, free=free)
    left, right = (Formula.checked(side, scope) for side in children(checked.tree))
    if not all(isinstance(side.kind, Dimension | ArrayKind) for side in (left, right)):
        raise _unsupported_sides(entry)
    return Equation(number, left, right, entry.place)


def _array_kinds(equation: Equation) -> list[ArrayKind]:
    return [side.kind for side in (equation.left, equation.right) if isinstance(side.kind, ArrayKind)]


def _unsupported_sides(entry: Entry) -> Exception:
    return entry.error(
        _("both sides must be numbers, or vectors of a fixed size"), _("Write an equation for each component.")
    )


def _in_numbers(equation: Equation, entry: Entry, components: Components) -> Iterator[Equation]:
    """Yield an equation of numbers itself, or the components of one of vectors, without those that always hold."""

    def with_sides(number: str, left: Node, right: Node) -> Equation:
        scope = components.scope
        return replace(equation, number=number, left=Formula.checked(left, scope), right=Formula.checked(right, scope))

    sides = equation.left.tree, equation.right.tree
    match max((kind.shape for kind in _array_kinds(equation)), key=len, default=()):
        case ():
            yield with_sides(equation.number, *map(components.multiplied_out, sides))
        case (int(size),):
            for index in range(size):
                left, right = (components.of(side, index) for side in sides)
                if left == right:
                    continue
                if components.unknowns.isdisjoint(names_in(left) | names_in(right)):
                    raise entry.error(
                        _(
                            "component {index} has no unknown: {equation}",
                            index=index + 1,
                            equation=f"{unparse(left)} = {unparse(right)}",
                        ),
                        _("In a plane, write the third component of each vector as 0."),
                    )
                yield with_sides(f"{equation.number}.{index + 1}", left, right)
        case _:
            raise _unsupported_sides(entry)


def vector_formula(given: Given, scope: Scope) -> Node | None:
    """Return a given vector as the list of its own entries, with 0 for those that are zero in every draw."""
    match given.kind, given.source:
        case ArrayKind(shape=(int(size),), is_data=True), _ if size > _LONGEST_VECTOR:
            return None
        case ArrayKind(shape=(int(size),)), Derived(low):
            are_zero = [Components(scope, frozenset()).of(low.tree, index) == ZERO for index in range(size)]
        case ArrayKind(shape=(int(),)), Listed((str(text),)):
            are_zero = [not entry.value for entry in parse_array(text).entries]
        case ArrayKind(shape=(int(size),)), DrawnArray(patterns) if len(patterns) == size:
            are_zero = [len(pattern) == 1 and not DrawnArray.entry(pattern).value for pattern in patterns]
        case _:
            return None
    return Several(tuple(ZERO if is_zero else entry_of(Name(given.name), at) for at, is_zero in enumerate(are_zero)))
