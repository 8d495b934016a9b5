"""What a key works out once about a formula, and uses for every student."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from examsmith.output.documents.formulas import (
    PARTIAL,
    Typesetter,
    name_math,
    symbol_math,
)
from examsmith.output.documents.working.array_lines import is_array_line
from examsmith.output.documents.working.calculations import (
    Context,
)
from examsmith.output.mathematics import Math
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.problem import Problem
from examsmith.solver.algebra.calculus import DIFF
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import Compiled, compile_tree
from examsmith.solver.formula.expansion import written_out
from examsmith.solver.formula.tree import Node
from examsmith.solver.symbols import parse_symbol


@dataclass(frozen=True)
class Facts:
    """What is true of a formula for every student."""

    node: Node
    context: Context

    @cached_property
    def evaluate(self) -> Compiled:
        return compile_tree(self.node, self.context.scope)

    @cached_property
    def written_out(self) -> Node:
        return written_out(self.node, self.context.scope)

    @cached_property
    def has_cases(self) -> bool:
        return any(isinstance(part, tree.Call) and part.function == "if" for part in tree.walk(self.written_out))

    @cached_property
    def is_array_line(self) -> bool:
        return is_array_line(self.node, self.context.scope)

    @cached_property
    def asks_a_model(self) -> bool:
        steps = self.context.problem.steps
        return any(name in steps and not steps[name].has_key for name in tree.names_in(self.node))

    @cached_property
    def rows(self) -> tuple[str, ...]:
        """The givens and steps whose cells it uses."""
        problem = self.context.problem
        owners = {part.name for part in tree.walk(self.node) if isinstance(part, tree.Field)}
        return tuple(name for name in (*problem.givens, *problem.steps) if name in owners)


facts_of = lru_cache(maxsize=4096)(Facts)


@lru_cache(maxsize=8192)
def symbols_math(node: Node, problem: Problem, language: str, rows: tuple[tuple[str, str], ...] = ()) -> Math:
    """Typeset a formula in symbols. `rows` has the name of each row whose cells it uses."""

    def leaf(name: tree.Name | tree.Field) -> Math:
        if isinstance(name, tree.Name):
            return name_math(problem, name.name, language)
        symbol = parse_symbol(name.column)
        # The thread's P stands beside the motor's P, or beside the P of another row.
        if name.name in dict(rows) and (symbol in problem.symbols(language) or name.column in _shared_columns(problem)):
            symbol = replace(symbol, sub=f"{symbol.sub},{dict(rows)[name.name]}".lstrip(","))
        return symbol_math(symbol)

    return Typesetter(leaf, language)(_with_partials(node, problem) if len(problem.variables) > 1 else node)


@lru_cache(maxsize=256)
def _shared_columns(problem: Problem) -> frozenset[str]:
    """Return the columns that the steps read in more than one row."""
    formulas = (formula for step in problem.steps.values() if step.working for formula in step.working.formulas)
    cells = {part for formula in formulas for part in tree.walk(formula.tree) if isinstance(part, tree.Field)}
    uses = Counter(cell.column for cell in cells if cell.name in problem.givens or cell.name in problem.steps)
    return frozenset(column for column, count in uses.items() if count > 1)


def _with_partials(node: Node, problem: Problem) -> Node:
    """Mark the derivatives of all that depends on several variables."""

    def variables_of(name: str) -> set[str]:
        working = problem.steps[name].working if name in problem.steps else None
        return set(working.intervals) if isinstance(working, FunctionOf) else {name} & problem.variables.keys()

    def marked(part: Node) -> Node:
        if isinstance(part, tree.Call) and part.function == DIFF:
            variables = set().union(*map(variables_of, tree.names_in(part.operands[0])))
            return tree.Call(PARTIAL, part.operands) if len(variables) > 1 else part
        return part

    return tree.rewrite(node, marked)
