"""A formula that has been parsed and checked, ready to evaluate."""

from dataclasses import dataclass, field
from functools import cached_property

from examsmith.errors import InputError
from examsmith.solver.arrays import with_entries
from examsmith.solver.formula import functions
from examsmith.solver.formula.checker import kind_of, require
from examsmith.solver.formula.evaluator import Compiled, compile_tree
from examsmith.solver.formula.kind_checks import refuse_each_entry
from examsmith.solver.formula.scope import ArrayKind, Kind, Scope
from examsmith.solver.formula.tree import Call, Comparison, Node, names_in, unparse, walk
from examsmith.translation import _

# How far a careful hand calculation may stray. A decision closer than this to its limit is not fair to ask.
HAND_ERROR = 0.01


@dataclass(frozen=True)
class Formula:
    tree: Node
    kind: Kind = field(compare=False)
    scope: Scope = field(compare=False, repr=False)

    @classmethod
    def checked(cls, tree: Node, scope: Scope, wanted: Kind | None = None) -> "Formula":
        if wanted is None:
            kind = kind_of(tree, scope)
            refuse_each_entry(tree, kind)
            if isinstance(kind, ArrayKind) and (free := scope.calculus.free_in(tree)):
                raise InputError(
                    _("{kind} cannot be a function of {name}", kind=kind, name=next(iter(free))),
                    _("Write a step for each component."),
                )
            return cls(tree, kind, scope)
        require(tree, wanted, scope)
        return cls(tree, wanted, scope)

    @cached_property
    def evaluate(self) -> Compiled:
        """Return a function from SI values by name to the value. It raises one of `UNDEFINED` if there is none."""
        compiled = compile_tree(self.tree, self.scope)
        return (lambda values: with_entries(compiled(values))) if isinstance(self.kind, ArrayKind) else compiled

    @cached_property
    def biased(self) -> tuple[Compiled, ...]:
        """Return the formula with its comparisons and roundings shifted by a hand error, down and up."""
        decides = any(
            isinstance(node, Comparison)
            or (isinstance(node, Call) and node.function in (*functions.ROUNDING, "lookup"))
            for node in walk(self.tree)
        )
        return tuple(compile_tree(self.tree, self.scope, bias) for bias in (-HAND_ERROR, HAND_ERROR) if decides)

    @cached_property
    def names(self) -> frozenset[str]:
        """Return the givens and steps that the formula uses."""
        return names_in(self.tree) & frozenset(self.scope.kinds)

    @cached_property
    def _text(self) -> str:
        return unparse(self.tree)

    def __str__(self) -> str:
        return self._text
