"""The only module that imports SymPy. It runs as a process of its own, and answers one request a line.

A request is a formula of our own language, in which `u` names an unknown, `x` a variable and `k` anything else. It is
read by our parser, and SymPy's expression is built from that tree. SymPy never sees text.
"""

import faulthandler
import json
import operator
import sys
from decimal import Decimal
from functools import reduce
from typing import Any

import sympy

from examsmith.solver.formula import tree
from examsmith.solver.formula.parser import parse
from examsmith.solver.formula.tree import Call, Comparison, Name, Node, Number, Operation, Pi

_ALIKE = ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp")
_FUNCTIONS = {name: getattr(sympy, name) for name in _ALIKE}
_FUNCTIONS |= {"ln": sympy.log, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_FUNCTIONS |= {"sqrt": sympy.sqrt, "log10": lambda x: sympy.log(x, 10)}
_FUNCTIONS |= {"if": lambda test, yes, no: sympy.Piecewise((yes, test), (no, True))}
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow}
_OPERATORS |= {"and": sympy.And, "or": sympy.Or}
_PERIODIC = (sympy.sin, sympy.cos, sympy.tan, sympy.cot)
_MOST_BY_HAND = 4  # unknowns
_LONG = 25  # operations


class NotExpressible(Exception):
    """SymPy's result has no form in our language."""


def expression_of(node: Node) -> Any:
    operands = [expression_of(part) for part in tree.children(node)]
    match node:
        case Number(number):
            return sympy.Rational(*number.as_integer_ratio())
        case Pi():
            return sympy.pi
        case tree.Word():  # the only word in a request is an integral's infinite limit
            return sympy.oo
        case Name(name):
            return sympy.Symbol(name, real=True, **({"nonzero": True} if name.startswith("k") else {}))
        case Operation(sign, (_,)):
            return sympy.Not(operands[0]) if sign == "not" else -operands[0]
        case Operation(sign):
            return _OPERATORS[sign](*operands)
        case Comparison(signs):
            return sympy.And(*(sympy.Rel(*operands[at : at + 2], sign) for at, sign in enumerate(signs)))
        case Call("diff"):
            return sympy.diff(*operands)
        case Call("integral"):
            body, variable, low, high = operands
            inner = sympy.Dummy(real=True)
            return sympy.integrate(body.subs(variable, inner), (inner, low, high), conds="none")
        case Call(function):
            return _FUNCTIONS[function](*operands)
    raise NotExpressible


def tree_of(expression: Any) -> Node:
    if expression.is_Symbol:
        return Name(expression.name)
    if expression is sympy.pi:
        return Pi()
    if expression is sympy.E:
        return Call("exp", (tree.ONE,))
    if expression.is_Add:
        return _sum(expression)
    if isinstance(expression, sympy.Piecewise):
        *cases, (otherwise, always) = expression.args
        if always != sympy.true:
            raise NotExpressible
        return reduce(
            lambda no, case: Call("if", (tree_of(case[1]), tree_of(case[0]), no)), cases[::-1], tree_of(otherwise)
        )
    if expression.is_Relational:
        return Comparison((expression.rel_op,), tuple(map(tree_of, expression.args)))
    if expression.func in _NAMES:
        return Call(_NAMES[expression.func], tuple(map(tree_of, expression.args)))
    if expression.is_Integer and expression >= 0:
        return Number(Decimal(int(expression)))
    if expression.is_Pow and not expression.exp.could_extract_minus_sign():
        if expression.exp is sympy.S.Half:
            return Call("sqrt", (tree_of(expression.base),))
        return Operation("^", (tree_of(expression.base), tree_of(expression.exp)))
    if expression.is_Mul or expression.is_Pow or expression.is_Rational:
        return _product(expression)
    raise NotExpressible


def _sum(expression: Any) -> Node:
    terms = sorted(expression.as_ordered_terms(), key=lambda term: bool(term.as_coeff_Mul()[0] < 0))
    total = tree_of(terms[0])
    for term in terms[1:]:
        is_negative = term.as_coeff_Mul()[0] < 0
        total = Operation("-" if is_negative else "+", (total, tree_of(-term if is_negative else term)))
    return total


def _product(expression: Any) -> Node:
    """Write a product as one fraction. A minus goes into a difference if there is one: F (L - a), not -F (a - L)."""
    coefficient, rest = expression.as_coeff_Mul(rational=True)
    factors = [] if rest == 1 else rest.as_ordered_factors()
    above = [each for each in factors if not (each.is_Pow and each.exp.could_extract_minus_sign())]
    below = [1 / each for each in factors if each not in above]
    for side in (above, below):
        for at, factor in enumerate(side):
            if coefficient < 0 and factor.is_Add and any(term.as_coeff_Mul()[0] < 0 for term in factor.args):
                side[at] = -factor
                coefficient = -coefficient
    if abs(coefficient.p) != 1 or not above:
        above.insert(0, sympy.Integer(abs(coefficient.p)))
    if coefficient.q != 1:
        below.insert(0, sympy.Integer(coefficient.q))
    upper, lower = ([tree_of(each) for each in side] for side in (above, below))
    if coefficient < 0:
        upper[0] = Operation("-", (upper[0],))
    sides = [tree.times(*side) for side in (upper, lower) if side]
    return Operation("/", tuple(sides)) if lower else sides[0]


def _text(expression: Any) -> str:
    """Write the shortest of a few forms. Logarithms are joined, since only their quotient has no dimension."""
    forms = [expression]
    if not expression.has(sympy.Piecewise):
        # Factoring would take exp(-a) for 1 / exp(a), so each function goes in as one symbol.
        hidden = {call: sympy.Dummy() for call in expression.atoms(sympy.Function)}
        forms.append(sympy.factor(expression.xreplace(hidden)).xreplace({new: old for old, new in hidden.items()}))
    if expression.has(*_PERIODIC) and not any(symbol.name[0] == "x" for symbol in expression.free_symbols):
        forms.append(sympy.trigsimp(forms[-1]))
    if expression.has(sympy.log):
        forms = [form.replace(lambda part: part.is_Add, _with_joined_logarithms) for form in forms[::-1]][:1]
    return tree.unparse(tree_of(min(forms, key=sympy.count_ops)))


def _with_joined_logarithms(total: Any) -> Any:
    terms = sympy.collect(total, list(total.atoms(sympy.log)), evaluate=False)
    joined: dict[Any, Any] = {}
    for logarithm in [each for each in terms if isinstance(each, sympy.log)]:
        factor = terms.pop(logarithm)
        sign = -1 if factor.could_extract_minus_sign() else 1
        joined[sign * factor] = joined.get(sign * factor, 1) * logarithm.args[0] ** sign
    rest = (part * factor for part, factor in terms.items())
    return sympy.Add(*rest, *(factor * sympy.log(inner) for factor, inner in joined.items()))


def _solved(differences: list[Any]) -> dict[str, Any]:
    symbols = set().union(*(each.free_symbols for each in differences))
    unknowns = sorted((symbol for symbol in symbols if symbol.name[0] == "u"), key=str)
    if len(unknowns) < len(differences):
        return {"kind": "dependent"}
    is_linear = all(
        each.is_polynomial(*unknowns) and sympy.Poly(each, *unknowns).total_degree() <= 1 for each in differences
    )
    return _linear(differences, unknowns) if is_linear else _nonlinear(differences, unknowns)


def _linear(differences: list[Any], unknowns: list[Any]) -> dict[str, Any]:
    found = list(sympy.linsolve([sympy.expand(each) for each in differences], unknowns))
    if not found or any(part.has(*unknowns) for part in found[0]):
        return {"kind": "dependent" if found else "contradictory"}
    forms = list(found[0])
    if len(unknowns) == 1 or (len(unknowns) <= _MOST_BY_HAND and max(map(sympy.count_ops, forms)) > _LONG):
        pairs = zip(_by_cramer(differences, unknowns), forms, strict=True)
        forms = [min(pair, key=sympy.count_ops) for pair in pairs]
    return {"kind": "linear", "solutions": [[_text(form) for form in forms]]}


def _by_cramer(differences: list[Any], unknowns: list[Any]) -> list[Any]:
    """Solve as by hand, by Cramer's rule, without multiplying the coefficients out."""
    zeros = dict.fromkeys(unknowns, 0)
    columns = [[each.diff(unknown).subs(zeros) for each in differences] for unknown in unknowns]
    right = [-each.subs(zeros) for each in differences]
    exchanged = ([*columns[:at], right, *columns[at + 1 :]] for at in range(len(unknowns)))
    return [_determinant(each) / _determinant(columns) for each in exchanged]


def _determinant(rows: list[list[Any]]) -> Any:
    if len(rows) == 1:
        return rows[0][0]
    minors = ([row[:at] + row[at + 1 :] for row in rows[1:]] for at in range(len(rows)))
    return sympy.Add(*((-1) ** at * rows[0][at] * _determinant(minor) for at, minor in enumerate(minors)))


def _nonlinear(differences: list[Any], unknowns: list[Any]) -> dict[str, Any]:
    solutions = []
    # Only then is every real solution among SymPy's, and found without complex numbers on the way.
    is_complete = not any(part.has(*unknowns) for each in differences for part in each.atoms(*_PERIODIC))
    for solution in sympy.solve(differences, unknowns, dict=True):
        try:
            parts = [solution[unknown] for unknown in unknowns]
            if any(part.has(*unknowns) for part in parts):
                raise NotExpressible
            solutions.append([_text(part) for part in parts])
        except (NotExpressible, KeyError):
            is_complete = False
            continue
        powers = (power.exp for part in parts for power in part.atoms(sympy.Pow))
        is_complete &= all(power.is_Rational and power.q <= 2 for power in powers)
    return {"kind": "complete" if is_complete and solutions else "partial", "solutions": solutions}


def answer(request: str) -> Any:
    """Return the result for a request, or None if SymPy has none that our language can hold."""
    try:
        node = parse(request)
        if isinstance(node, Call) and node.function == "solve":
            return _solved([expression_of(part) for part in node.operands])
        return _text(expression_of(node))
    except Exception:  # SymPy gives up in many ways, and each means that numbers must do
        return None


def main() -> None:
    seconds = float(sys.argv[1])
    print("ready", flush=True)
    for line in sys.stdin:
        # This watchdog ends the process even inside a long C call, on every system.
        faulthandler.dump_traceback_later(seconds, exit=True)
        result = answer(json.loads(line))
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(result), flush=True)


if __name__ == "__main__":
    main()
