"""Closed forms of derivatives, integrals and the solutions of equations.

SymPy is asked once for each, in neutral names and without units. Its answers are kept as formulas of our own language.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Any

from examsmith.errors import InputError
from examsmith.solver.algebra import calculus
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import holds_arrays
from examsmith.solver.formula.checker import kind_of, require
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Kind, Scope
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, Number, Operation, Pi

# The answers for the shipped problems, so that listing or practising them never starts SymPy.
SHIPPED_FORMS = Path(__file__).with_name("shipped_forms.json")

_SMOOTH = {*functions.PURE, "sqrt", "diff", "integral"}
_PIECEWISE = {"if", "abs", "min", "max"}


class Solvability(StrEnum):
    LINEAR = "linear"  # exactly one solution
    COMPLETE = "complete"  # every real solution is among the forms
    PARTIAL = "partial"  # only a numerical search can tell which solutions there are
    DEPENDENT = "dependent"
    CONTRADICTORY = "contradictory"


@dataclass(frozen=True)
class Solutions:
    """Each of `forms` has a formula for every unknown."""

    solvability: Solvability = Solvability.PARTIAL
    forms: tuple[tuple[Node, ...], ...] = ()


class _Unsupported(Exception):
    """A variable or an unknown stands in a table's reading, a rounding or an engineering method."""


def worked_out(operator: Call, kind: Kind, scope: Scope) -> Node | None:
    """Return a `diff` or an `integral` in closed form, or None if there is none."""
    operands = [scope.calculus.closed_form(part) for part in operator.operands]
    known = tuple(part for part in operands if part is not None)
    if len(known) < len(operands):
        return None
    request = _Request({name: f"x{index}" for index, name in enumerate(scope.calculus.variables)}, scope)
    result = request.answer(Call(operator.function, known))
    return None if result is None else request.restored(result, kind)


def partial_derivative(derivative: Call, name: str, kind: Kind, scope: Scope) -> Node | None:
    """Return a `diff` by a given or a step, in which every other name is a constant; or None if there is no form."""
    request = _Request({name: "x0"}, scope)
    result = request.answer(derivative)
    return None if result is None else request.restored(result, kind)


def solutions(equations: Sequence[Comparison], unknowns: Sequence[str], scope: Scope) -> Solutions:
    """Solve as many equations as there are unknowns."""
    request = _Request({name: f"u{index:02}" for index, name in enumerate(unknowns)}, scope)
    try:
        differences = tuple(_with_operators_done(Operation("-", each.operands), scope) for each in equations)
    except _Unsupported:
        return Solutions()
    result = request.answer(Call("solve", differences))
    if result is None:
        return Solutions()
    forms = []
    for texts in result.get("solutions", ()):
        parts = [request.restored(text, scope.kinds[name]) for name, text in zip(unknowns, texts, strict=True)]
        if None in parts:
            return Solutions()
        forms.append(tuple(part for part in parts if part is not None))
    return Solutions(Solvability(result["kind"]), tuple(forms))


def _with_operators_done(node: Node, scope: Scope) -> Node:
    """Return a formula with its calculus done. A function that stands alone keeps its name, for follow-through."""
    if not calculus.is_operator(node):
        return tree.with_children(node, lambda part: _with_operators_done(part, scope))
    if (closed := scope.calculus.closed_form(node)) is None:
        raise _Unsupported
    return closed


class _Request:
    """`active` has the neutral names of the variables or unknowns. All else becomes k00, k01 and so on."""

    def __init__(self, active: dict[str, str], scope: Scope) -> None:
        self.active = active
        self.scope = scope
        self.constants: dict[Node, str] = {}

    def answer(self, call: Call) -> Any:
        try:
            text = tree.unparse(tree.with_children(call, lambda part: self._neutral(written_out(part, self.scope))))
        except _Unsupported:
            return None
        kept = self.scope.calculus.solved_forms
        if text not in kept:
            from examsmith.solver.algebra.sympy_process import ask_sympy

            kept[text] = _shipped()[text] if text in _shipped() else ask_sympy(text)
        return kept[text]

    def restored(self, text: str, kind: Kind) -> Node | None:
        """Return an answer in the problem's own names, unless it is too long or its dimensions do not agree."""
        own: dict[str, Node] = {neutral: Name(name) for name, neutral in self.active.items()}
        own |= {neutral: node for node, neutral in self.constants.items()}
        try:
            node = tree.substitute(parse(text), own)
            require(node, kind, self.scope)
        except InputError:
            return None
        return node

    def _neutral(self, node: Node) -> Node:
        is_active = not tree.names_in(node).isdisjoint(self.active)
        match node:
            case Name(name) if is_active:
                return Name(self.active[name])
            case Number(number, unit) if not (number and unit.text):
                return Number(number)
            case Pi() | calculus.INFINITY:
                return node
            case _ if not is_active and self._is_complex(node):
                pass  # SymPy takes every symbol for real, so it must not look inside
            case Operation():
                return tree.with_children(node, self._neutral)
            case Comparison() if not any(isinstance(part, tree.Word) for part in node.operands):
                return tree.with_children(node, self._neutral)
            case Call(function) if function in _SMOOTH or (is_active and function in _PIECEWISE):
                return tree.with_children(node, self._neutral)
        if is_active or isinstance(node, Comparison):
            raise _Unsupported
        return Name(self.constants.setdefault(node, f"k{len(self.constants):02}"))

    def _is_complex(self, node: Node) -> bool:
        kind = holds_arrays(node, self.scope) and kind_of(node, self.scope)
        return isinstance(kind, ArrayKind) and kind.is_complex and not kind.shape


@cache
def _shipped() -> dict[str, Any]:
    forms: dict[str, Any] = json.loads(SHIPPED_FORMS.read_text(encoding="utf-8"))
    return forms
