"""Free variables and functions of them: `M(a)`, `diff` and `integral`, and their values."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from examsmith.solver.algebra import numerical_calculus
from examsmith.solver.algebra.landmarks import TableKeys, telling_parts
from examsmith.solver.formula import tree
from examsmith.solver.formula.tree import Call, Name, Node, Number
from examsmith.solver.units import Unit
from examsmith.translation import _

AT = "@"  # the call `M(a)` of a step that is a function; its operands are the step's name and the arguments
DIFF = "diff"
INTEGRAL = "integral"
OPERATORS = (DIFF, INTEGRAL, AT)
INFINITY = tree.Word("∞")  # what `inf` is, as a limit of an integral

_SAME_INTEGRAL = 1e-7

_Values = Mapping[str, Any]
_Compiled = Callable[[_Values], Any]


@dataclass(frozen=True)
class Definition:
    """A step that is a function. `closed` is its formula with all calculus worked out, if that could be done."""

    variables: tuple[str, ...]
    formula: Node
    closed: Node | None


@dataclass(frozen=True)
class Calculus:
    """What a scope knows of variables and functions.

    `closed` and `units` have the worked-out form and the unit of each `diff` and `integral` that has been read.
    `constants` are the steps whose variable drops out. `solved_forms` are the results of SymPy that the record keeps.
    """

    variables: tuple[str, ...] = ()
    functions: Mapping[str, Definition] = field(default_factory=dict)
    constants: frozenset[str] = frozenset()
    closed: dict[Node, Node] = field(default_factory=dict)
    units: dict[Node, Unit] = field(default_factory=dict)
    solved_forms: dict[str, Any] = field(default_factory=dict)

    def free_in(self, node: Node) -> tuple[str, ...]:
        """Return the variables on which a formula depends, in the order in which they were declared."""
        free = self._free(node) if self.variables else set()
        return tuple(name for name in self.variables if name in free)

    def _free(self, node: Node) -> set[str]:
        match node:
            case Name(name):
                return set(self.functions[name].variables) if name in self.functions else {name}
            case Call("@", (_, *arguments)):
                return set().union(*map(self._free, arguments))
            case Call("integral", (integrand, Name(variable), *ends)):
                return (self._free(integrand) - {variable}).union(*map(self._free, ends))
        return set().union(*map(self._free, tree.children(node)))

    def occurs_in(self, node: Node) -> bool:
        """Tell whether a formula has a function or an operator of calculus."""
        return bool(self.variables) and any(
            is_operator(part) or (isinstance(part, Name) and part.name in self.functions) for part in tree.walk(node)
        )

    def closed_form(self, node: Node) -> Node | None:
        """Return a formula with its functions written out and its calculus done, or None if that is not known."""
        match node:
            case Name(name) if name in self.functions:
                return self.functions[name].closed
            case Call("diff" | "integral"):
                return self.closed.get(node)
        parts = [self.closed_form(part) for part in tree.children(node)]
        known = [part for part in parts if part is not None]
        if len(known) < len(parts):
            return None
        match node:
            case Call("@", (Name(name), *_)):
                return tree.substitute(known[0], dict(zip(self.functions[name].variables, known[1:], strict=True)))
        return tree.with_children(node, lambda _part: known.pop(0))

    def written_out(self, node: Node) -> Node:
        """Return a formula with its functions written out, and with as much of its calculus done as is known."""
        match node:
            case Name(name) if name in self.functions:
                return self.functions[name].closed or self.written_out(self.functions[name].formula)
            case Call("@", (Name(name) as function, *places)):
                point = zip(self.functions[name].variables, map(self.written_out, places), strict=True)
                return tree.substitute(self.written_out(function), dict(point))
        return self.closed.get(node) or tree.with_children(node, self.written_out)


def is_operator(node: Node) -> bool:
    return isinstance(node, Call) and node.function in OPERATORS


def infinite_limit(end: Node) -> float:
    """Return the value of a limit that is infinite, and 0 for any other."""
    return {INFINITY: math.inf, tree.Operation("-", (INFINITY,)): -math.inf}.get(end, 0.0)


def order_of(derivative: Call) -> int:
    last = derivative.operands[-1]
    return int(last.number) if isinstance(last, Number) else 1


@dataclass(frozen=True, eq=False)
class FunctionValue:
    """The value of a step that is a function: a formula, with the SI values of all its names but the variables."""

    variables: tuple[str, ...]
    formula: Node
    inputs: _Values
    evaluate: _Compiled

    def __call__(self, point: _Values) -> float:
        return float(self.evaluate({**self.inputs, **{name: point[name] for name in self.variables}}))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FunctionValue) and (self.formula, self.inputs) == (other.formula, other.inputs)

    def __hash__(self) -> int:
        return hash(self.formula)


def is_as_defined(name: str, values: _Values, calculus: Calculus) -> bool:
    """Tell whether a function is its step's own formula on these values, and not a student's or a mistaken one."""
    function = values[name]
    return function.formula is calculus.functions[name].formula and all(
        values.get(used) == value and (used not in calculus.functions or is_as_defined(used, values, calculus))
        for used, value in function.inputs.items()
    )


def compiled(
    node: Call, calculus: Calculus, compile_part: Callable[[Node], _Compiled], table_keys: TableKeys
) -> _Compiled:
    """Return the evaluator of an operator. It uses the closed form where that holds, and numbers otherwise."""
    first, *rest = node.operands
    if node.function == AT:
        assert isinstance(first, Name)
        point = dict(zip(calculus.functions[first.name].variables, map(compile_part, rest), strict=True))
        return lambda values: values[first.name]({name: place(values) for name, place in point.items()})
    numerically = _numerical(node, calculus, compile_part, table_keys)
    if node not in calculus.closed:
        return numerically
    exactly = compile_part(calculus.closed[node])
    used = tree.names_in(node) & calculus.functions.keys()
    may_diverge = node.function == INTEGRAL and may_have_a_pole(node, calculus)

    def evaluate(values: _Values) -> float:
        exact = None
        if all(is_as_defined(name, values, calculus) for name in used):
            with suppress(ArithmeticError, ValueError):
                exact = float(exactly(values))
        if exact is not None and not may_diverge:
            return exact
        # An antiderivative gives a number even across a pole.
        found = float(numerically(values))
        return exact if exact is not None and math.isclose(exact, found, rel_tol=_SAME_INTEGRAL) else found

    return evaluate


def may_have_a_pole(integral: Call, calculus: Calculus) -> bool:
    """Tell whether a limit is infinite, or the integrand more than sums and products of powers, waves and exp."""
    if any(map(infinite_limit, integral.operands[2:])):
        return True
    variable = integral.operands[1]
    for part in tree.walk(calculus.closed_form(integral.operands[0]) or integral):
        match part:
            case tree.Operation("^", (_, Number(power))) if power >= 0 and not power % 1:
                continue
            case tree.Operation("/", (_, divisor)) if variable in tree.walk(divisor):
                return True
            case tree.Operation("^") | Call() if variable in tree.walk(part):
                if getattr(part, "function", "") not in ("sin", "cos", "exp"):
                    return True
    return False


def _numerical(
    node: Call, calculus: Calculus, compile_part: Callable[[Node], _Compiled], table_keys: TableKeys
) -> _Compiled:
    body = compile_part(node.operands[0])
    variable = node.operands[1]
    assert isinstance(variable, Name)

    def along(values: _Values, part: _Compiled = body) -> Callable[[float], float]:
        return lambda x: float(part({**values, variable.name: x}))

    if node.function == DIFF:
        # A variable that the body lacks need not have a value.
        return lambda values: numerical_calculus.derivative(
            along(values), values.get(variable.name, 1.0), order_of(node)
        )
    low, high = (_limit(end, compile_part) for end in node.operands[2:])

    @cache  # most integrals have a closed form, and never need them
    def parts() -> list[_Compiled]:
        found = telling_parts(calculus.written_out(node.operands[0]), variable, table_keys)
        return [compile_part(part) for part in dict.fromkeys(found) if not any(map(is_operator, tree.walk(part)))]

    def integral(values: _Values) -> float:
        inner = [along(values, part) for part in parts()]
        found = numerical_calculus.integral(along(values), low(values), high(values), inner)
        if found is None:
            raise ValueError(_("the integral does not converge"))
        return found

    return integral


def _limit(end: Node, compile_part: Callable[[Node], _Compiled]) -> _Compiled:
    infinite = infinite_limit(end)
    return (lambda _values: infinite) if infinite else compile_part(end)
