"""A formula worked as by a student who writes down its terms to three digits before subtracting them."""

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from examsmith.problem_templates.check.hand_calculation import HAND_DIGITS
from examsmith.problem_templates.steps import Calculation, Step
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.array_functions import array_function
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.evaluator import UNDEFINED, Compiled, Values, compile_tree
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.operands import is_sum
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.formula.tree import Call, Name, Node, Operation

# Terms are close if their difference is less than this share of the larger.
_CLOSE = 0.5
# A term that ends within so many digits, as 38² = 1444 does, is written down whole.
_KEPT_DIGITS = 4


@dataclass(frozen=True)
class _Sum:
    """A sum or a difference of two terms. The rest of its formula knows it by `name`."""

    name: str
    written: Operation
    terms: tuple[Compiled, ...]

    def solve(self, values: Values) -> tuple[float, float]:
        """Return its value, and the share of it by which rounding the terms changed it."""
        a, b = (term(values) for term in self.terms)
        terms = a, (-b if self.written.operator == "-" else b)
        exact = functions.add(*terms)
        if not exact or abs(exact) >= _CLOSE * max(map(abs, terms)):
            return exact, 0.0
        pairs = zip(terms, self.written.operands, strict=True)
        rough = functions.add(*(_written_down(term) if _is_computed(node) else term for term, node in pairs))
        return rough, abs(rough / exact - 1)


@dataclass(frozen=True)
class RoundedTerms(Calculation):
    """`sums` are those of the formula that have a computed term, the innermost first. `rest` gives the result."""

    sums: tuple[_Sum, ...]
    rest: Compiled

    @classmethod
    def of(cls, step: Step) -> "RoundedTerms | None":
        """Return the step's working with its terms rounded, or None if it has none to round."""
        if not (isinstance(step.working, Calculation) and step.is_measured):
            return None
        formula = step.working.formula
        scope = formula.scope
        sums: list[_Sum] = []

        def named(node: Node) -> Node:
            if not isinstance(node, Operation | Call) or array_function(node, scope) or scope.calculus.occurs_in(node):
                return node
            inner = tree.with_children(node, named)
            if not (isinstance(node, Operation) and is_sum(node) and _is_computed(node)):
                return inner
            if any(isinstance(kind_of(term, scope), ArrayKind) for term in node.operands):
                return node
            terms = tuple(compile_tree(term, scope) for term in tree.children(inner))
            sums.append(_Sum(str(len(sums)), node, terms))
            return Name(sums[-1].name)

        rest = named(written_out(formula.tree, scope))
        return cls(formula, tuple(sums), compile_tree(rest, scope)) if sums else None

    @classmethod
    def in_step(cls, name: str, step: Step) -> Step:
        """Return the step with its terms rounded, if it has this name."""
        return replace(step, working=cls.of(step) or step.working) if step.name == name else step

    def solve(self, values: Values) -> Any:
        return self.rest(self._with_sums(values)[0])

    def closest(self, variants: Sequence[Variant]) -> Node | None:
        """Return the difference that rounding most often changes most, or None if it changes none."""
        errors = (self._with_sums(variant.values)[1] for variant in variants)
        worst = Counter(max(each, key=each.__getitem__) for each in errors if any(each.values()))
        return self.sums[worst.most_common(1)[0][0]].written if worst else None

    def _with_sums(self, values: Values) -> tuple[Values, dict[int, float]]:
        known = dict(values)
        errors = {}
        for index, each in enumerate(self.sums):
            with suppress(*UNDEFINED):  # in the branch of an `if` that is not taken
                known[each.name], errors[index] = each.solve(known)
        return known, errors


def _is_computed(node: Node) -> bool:
    """Tell whether a term is more than a sum of givens, constants and the results of other steps."""
    is_added = isinstance(node, Operation) and node.operator in "+-"
    return any(map(_is_computed, tree.children(node))) if is_added else isinstance(node, Operation | Call)


def _written_down(term: float) -> float:
    return term if math.isclose(float(f"{term:.{_KEPT_DIGITS}g}"), term) else float(f"{term:.{HAND_DIGITS}g}")
