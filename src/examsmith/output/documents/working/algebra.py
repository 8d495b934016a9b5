"""The lines of a key for equations and their unknowns, for calculus, and for functions of a variable."""

import cmath
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from examsmith.errors import InputError
from examsmith.output.document import Block, Formula, Paragraph
from examsmith.output.documents.formulas import EQUALS, equality_chain
from examsmith.output.documents.function_math import function_math
from examsmith.output.documents.working.lines import THEREFORE, Working
from examsmith.output.mathematics import Math, Run, Upright
from examsmith.problem_templates.equations import Equation, Equations, Unknown
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.steps import SolvedUnknown, Step
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array, Value, as_array
from examsmith.solver.formula import tree
from examsmith.solver.formula.components import without_zero_terms
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.formula.formula import Formula as Checked
from examsmith.solver.units import unit_text
from examsmith.translation import Phrase

_FROM = Phrase("From {equations}:", context="in a key")
_NUMERICALLY = Phrase("From {equations}, solved numerically:", context="in a key")
_WITH = Phrase("With {values}:", context="in a key")
_IN_UNIT = Phrase("{variable} in {unit}")


def _chain(*sides: Math) -> Formula:
    return Formula(equality_chain(*sides))


def equation_blocks(variant: Variant, system: Equations, language: str) -> tuple[Block, ...]:
    """Return the equations as the author wrote them, each with its number."""
    working = Working(variant, system.equations[0].left.scope, language)
    for equation in system.equations:
        sides = [working.readable(side.tree) for side in (equation.left, equation.right)]
        left, right = map(working.symbols, sides)
        working.blocks.append(Formula((Run((Upright(f"({equation.number})\u2003"), left)), Run((EQUALS, right)))))
    return tuple(working.blocks)


def unknown_blocks(variant: Variant, step: Step, how: SolvedUnknown | Unknown, language: str) -> tuple[Block, ...]:
    """Return the equations that an unknown comes from, its solved form, and the numbers."""
    how = how.used_for(variant.values) if isinstance(how, SolvedUnknown) else how
    if isinstance(how, SolvedUnknown):
        return _source(how.equations, language), *calculation_blocks(variant, step, how.formula, language)
    formula = how.formula_for(variant.values)
    lead = Paragraph(
        ((_FROM if formula else _NUMERICALLY)(language, equations=_numbers(how.system.equations)),), small=True
    )
    if formula:
        return lead, *calculation_blocks(variant, step, formula, language)
    working = Working(variant, how.formulas[0].scope, language)
    return lead, Formula((Run((THEREFORE, working.symbols(tree.Name(step.name)), EQUALS, working.result(step.name))),))


def _source(equations: Sequence[Equation], language: str) -> Paragraph:
    return Paragraph((_FROM(language, equations=_numbers(equations)),), small=True)


def _numbers(equations: Sequence[Equation]) -> str:
    return ", ".join(f"({equation.number})" for equation in equations)


def calculation_blocks(variant: Variant, step: Step, formula: Checked, language: str) -> tuple[Block, ...]:
    """Return `symbol = formula = numbers = result`, with the closed form after a derivative or an integral."""
    working = Working(variant, formula.scope, language)
    symbol = working.symbols(tree.Name(step.name))
    node = formula.tree
    if formula.scope.calculus.occurs_in(node):
        symbol = Run((symbol, EQUALS, working.symbols(node)))
        if (closed := _closed_form(formula, variant.values[step.name], variant)) is None:
            return (_chain(symbol, working.result(step.name)),)
        node = closed
    node = working.readable(node)
    if step.expression:
        return *working.blocks, _chain(symbol, working.symbols(node), working.symbols(step.expression))
    working.add_step(symbol, node, step)
    return tuple(working.blocks)


def _tidied(closed: tree.Node) -> tree.Node:
    """Return the result of calculus as a textbook writes it."""
    return tree.rewrite(without_zero_terms(closed), _with_lowered_powers)


def _with_lowered_powers(node: tree.Node) -> tree.Node:
    """Write xⁿ/x, which is SymPy's form in a derivative, as xⁿ⁻¹."""
    if not (isinstance(node, tree.Operation) and node.operator == "/"):
        return node
    above, below = map(_factors, node.operands)
    kept = []
    for divisor in below:
        base, lower = _as_power(divisor)
        powers = (
            index
            for index, each in enumerate(above)
            if _as_power(each)[0] == base and tree.names_in(_as_power(each)[1])
        )
        if (index := next(powers, None)) is None:
            kept.append(divisor)
        else:
            above[index] = tree.Operation("^", (base, tree.Operation("-", (_as_power(above[index])[1], lower))))
    if kept == below:
        return node
    return tree.Operation("/", (tree.times(*above), tree.times(*kept))) if kept else tree.times(*above)


def _factors(node: tree.Node) -> list[tree.Node]:
    is_product = isinstance(node, tree.Operation) and node.operator == "*"
    return [factor for each in tree.children(node) for factor in _factors(each)] if is_product else [node]


def _as_power(node: tree.Node) -> tuple[tree.Node, ...]:
    return node.operands if isinstance(node, tree.Operation) and node.operator == "^" else (node, tree.ONE)


def _closed_form(formula: Checked, value: Value, variant: Variant) -> tree.Node | None:
    """Return the formula with its calculus done, if that gives the value for these numbers."""
    if closed := formula.scope.calculus.closed_form(formula.tree):
        closed = _tidied(closed)
        with suppress(InputError, *UNDEFINED):
            found = Checked.checked(closed, formula.scope, formula.kind).evaluate(variant.values)
            pairs = zip(as_array(found).entries, as_array(value).entries, strict=True)
            return closed if all(cmath.isclose(*pair, rel_tol=1e-6) for pair in pairs) else None
    return None


def function_blocks(variant: Variant, step: Step, how: FunctionOf, language: str) -> tuple[Block, ...]:
    """Return a function in symbols, the numbers that go into it, and the function in those numbers."""
    if how.equations:
        return _source(how.equations, language), *function_blocks(variant, step, replace(how, equations=()), language)
    if how.is_constant:
        return calculation_blocks(variant, step, how.formula, language)
    working = Working(variant, how.formula.scope, language)
    symbol = working.symbols(tree.Call("@", tuple(map(tree.Name, (step.name, *how.intervals)))))
    written = how.formula.tree, how.closed and _tidied(how.closed)
    forms = [working.chosen(node) for node in written if node and not working.asks_a_model(node)]
    cases = dict.fromkeys(working.blocks)  # both forms may make the same comparison
    in_symbols = (*cases, _chain(symbol, *map(working.symbols, forms))) if forms else ()
    if variant.values[step.name].terms is None or how.closed is None:
        return in_symbols
    problem = variant.problem
    used = tree.names_in(forms[-1]) if forms else ()
    names = [name for name in (*problem.givens, *problem.steps) if name in used]
    known = [name for name in names if isinstance(variant.values[name], float | Array)]
    facts: list[tuple[Math | str, ...]] = [
        (working.symbols(tree.Name(name)), "\u00a0=\u00a0", working.result(name)) for name in known
    ]
    for name, interval in how.intervals.items():
        if interval.unit.text:
            variable = str(problem.symbol(name, language))
            facts.append((_IN_UNIT(language, variable=variable, unit=unit_text(interval.unit, language)),))
    before, after = _WITH(language, values="#").split("#")
    listed = [part for fact in facts for part in ("; ", *fact)][1:]
    lead = (Paragraph((before, *listed, after), small=True),) if facts else ()
    return *in_symbols, *lead, _chain(symbol, function_math(variant, step.name, language))
