"""A quantity raised to a drawn power, as in p·Vⁿ.

Its dimension depends on the draw, so it is checked with an arbitrary irrational number for each name in the power.
Dimensions that agree for that number agree for every one.
"""

import random
from decimal import Decimal

from examsmith.errors import InputError, Place
from examsmith.solver.dimensions import Dimension
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import compile_tree
from examsmith.solver.formula.scope import Scope
from examsmith.solver.formula.tree import Node, Number, Operation, unparse
from examsmith.translation import _


def sample_power(exponent: Node, scope: Scope) -> float:
    """Return a fixed power, or a drawn one with its arbitrary numbers. It raises one of `UNDEFINED` if it has none."""

    def sampled(node: Node) -> Node:
        if not tree.names_in(node):
            return node
        if isinstance(node, Operation):
            return tree.with_children(node, sampled)
        return Number(Decimal(random.Random(unparse(node)).uniform(1.1, 1.4)))

    return float(compile_tree(sampled(exponent), scope)({}))


def raised(base: Dimension, exponent: Node, scope: Scope) -> Dimension:
    power = sample_power(exponent, scope)
    return base.to_drawn_power(power) if tree.names_in(exponent) else base**power


def has_a_variable_power(node: Node, scope: Scope) -> bool:
    """Tell whether a power holds a free variable, so that a function's unit would differ from place to place."""
    parts = tree.walk(scope.calculus.written_out(node))
    exponents = (part.operands[1] for part in parts if isinstance(part, Operation) and part.operator == "^")
    return any(map(scope.calculus.free_in, exponents))


def drawn_unit_error(text: str, place: Place | None = None) -> InputError:
    """Return the error for a value that is asked, stated or compared, and whose unit differs from draw to draw."""
    cause = _("the unit of '{formula}' depends on a drawn power", formula=text)
    mend = _("Use it where that power cancels, as in p_1 * V_1^n / V_2^n, or divide the base by its unit.")
    return InputError(cause, mend, place)
