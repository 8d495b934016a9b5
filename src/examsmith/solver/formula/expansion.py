"""A formula with its methods written out as equations."""

from itertools import islice

from examsmith import limits
from examsmith.solver.formula import tree
from examsmith.solver.formula.array_functions import array_function, holds_arrays
from examsmith.solver.formula.checker import kind_of
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.scope import ArrayKind, Scope
from examsmith.solver.formula.tree import Node
from examsmith.solver.methods.registry import signature


def written_out(node: Node, scope: Scope) -> Node:
    """Replace each method in the formula by its equation, where it has one."""

    def expand(part: Node) -> Node:
        if isinstance(part, tree.Call) and (name := array_function(part, scope)):
            return tree.Call(name, part.operands)
        if isinstance(part, tree.Call) and part.function == "abs" and holds_arrays(part, scope):
            kind = kind_of(part.operands[0], scope)
            return tree.Call("norm", part.operands) if isinstance(kind, ArrayKind) and not kind.shape else part
        if isinstance(part, tree.Call) and part.function == "hypot":
            sides = {f"x_{index}": side for index, side in enumerate(part.operands)}
            return tree.substitute(parse(f"sqrt({' + '.join(f'{name}^2' for name in sides)})"), sides)
        if isinstance(part, tree.Call) and (method := scope.method(part.function)) and method.written:
            parameters = signature(method.function, scope.read_unit).parameters
            if len(parameters) == len(part.operands):
                equation = written_out(parse(method.written), scope)
                return tree.substitute(equation, dict(zip(parameters, part.operands, strict=True)))
        return part

    def bounded(part: Node) -> Node:
        """Expand a call unless the result is too long, as it can be where calls are nested."""
        expanded = expand(part)
        too_long = expanded is not part and any(islice(tree.walk(expanded), limits.FORMULA_LENGTH, None))
        return part if too_long else expanded

    return tree.rewrite(node, bounded)
