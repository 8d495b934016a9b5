"""The key of a symbolic step."""

from collections.abc import Mapping

from examsmith import limits
from examsmith.errors import InputError
from examsmith.problem_templates.steps import Calculation, Step
from examsmith.solver.formula import functions, tree
from examsmith.solver.formula.formula import Formula
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind
from examsmith.solver.formula.tree import Node
from examsmith.translation import _

_TYPABLE_FUNCTIONS = {*functions.PURE, *functions.ROOTS, "abs", tree.IMAGINARY}


def in_givens(node: Node, steps: Mapping[str, Step]) -> Node:
    """Return the formula with the earlier steps written out, as a student would have to type it."""
    asked = [steps[name].working for name in tree.names_in(node)]
    for name, step in reversed(list(steps.items())):
        if name in tree.names_in(node) and isinstance(step.working, Calculation):
            node = parse(tree.unparse(tree.substitute(node, {name: step.working.formula.tree})))
    for working in asked:
        if isinstance(working, Calculation):
            _check_complex(node, working.formula)
    for part in tree.walk(node):
        typable = (
            isinstance(part, tree.Pi | tree.Operation)
            or (isinstance(part, tree.Name) and part.name not in steps)
            or (isinstance(part, tree.Number) and not part.unit.text)
            or (isinstance(part, tree.Call) and part.function in _TYPABLE_FUNCTIONS)
        )
        if not typable:
            mend = _("A symbolic step uses givens, plain numbers and the usual functions. Make a constant a given.")
            raise InputError(_("a student cannot write '{text}' in the givens' symbols", text=tree.unparse(part)), mend)
    if len(tree.unparse(node)) > limits.ANSWER_LENGTH:
        raise InputError(
            _(
                "the expression is longer than the {most} characters of an answer",
                most=limits.ANSWER_LENGTH,
            )
        )
    return node


def _check_complex(node: Node, formula: Formula) -> None:
    """Refuse a complex expression that is not in real givens and j."""
    has_j = any(isinstance(part, tree.Call) and part.function == tree.IMAGINARY for part in tree.walk(node))
    if not (has_j or isinstance(formula.kind, ArrayKind)):
        return
    kinds = formula.scope.kinds
    if "j" in kinds or any(isinstance(kinds.get(name), ArrayKind) for name in tree.names_in(node)):
        raise InputError(
            _("a complex expression is asked in real givens, none of which is named j"),
            _("Write it like R + 1j * omega * L."),
        )
