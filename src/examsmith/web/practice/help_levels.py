"""The help on one part, made from the problem's steps: the idea, the formula, the numbers put in, the result.

A part is closed until the student has answered it correctly or has seen its result. The value of a closed part, and
any value that would give it away, is secret. It stays a symbol, and a note or a figure that prints it is held back.
"""

from collections.abc import Collection, Iterable, Iterator
from enum import IntEnum

from examsmith.output.document import Block, Formula, Inline, Line, Paragraph, Styled
from examsmith.output.documents.array_math import array_math
from examsmith.output.documents.formulas import EQUALS, Typesetter, symbol_math
from examsmith.output.documents.pictures import picture_blocks
from examsmith.output.documents.solutions import answer_line, working_blocks
from examsmith.output.documents.statements import cell_text, statement_blocks, wording_line
from examsmith.output.documents.working.calculations import is_arithmetic
from examsmith.output.documents.working.lines import THEREFORE, Working
from examsmith.output.mathematics import Math, Operator, Run, Upright
from examsmith.output.render.layout import flattened
from examsmith.problem_templates.check.draw_checks import is_same_value
from examsmith.problem_templates.equations import Equations, Unknown
from examsmith.problem_templates.functions import FunctionOf
from examsmith.problem_templates.pictures.figure import names_shown
from examsmith.problem_templates.steps import Calculation, Root, Selection, SolvedUnknown, Step, StepKind
from examsmith.problem_templates.text.printing import array_kind, printed_array
from examsmith.problem_templates.variant import Variant
from examsmith.solver.arrays import Array, as_array
from examsmith.solver.formula import tree
from examsmith.solver.formula.formula import Formula as Checked
from examsmith.solver.formula.tree import Node
from examsmith.solver.symbols import parse_symbol
from examsmith.translation import Phrase

_FIND_FIRST = Phrase("Find first: ")
_FOUND_FROM = Phrase("It is found from:")
_FIRST_THAT = Phrase("Choose the first that meets this condition:")
_ANY_THAT = Phrase("Any answer is right that meets this condition:")
_TEST = Phrase("Test whether this holds:")
_TEST_EACH = Phrase("Test which of these hold:")
_SOLVE = Phrase("Solve for the unknown:")


class HelpLevel(IntEnum):
    IDEA = 1
    FORMULA = 2
    NUMBERS = 3
    RESULT = 4


def help_levels(
    variant: Variant, step: Step, closed: Collection[str], language: str
) -> dict[HelpLevel, tuple[Block, ...]]:
    """Return the levels of an asked step that have something to say. `closed` names the steps of closed parts."""
    before = _Help(variant, step, {*closed, step.name}, language)
    after = _Help(variant, step, set(closed) - {step.name}, language)
    found = {
        HelpLevel.IDEA: before.idea(),
        HelpLevel.FORMULA: before.formulas(),
        HelpLevel.NUMBERS: before.numbers(),
        HelpLevel.RESULT: after.result(before),
    }
    return {level: shown for level, blocks in found.items() if (shown := tuple(blocks))}


def _is_unknown(step: Step) -> bool:
    working = step.working
    return isinstance(working, SolvedUnknown | Unknown) or (isinstance(working, FunctionOf) and bool(working.equations))


def leading_steps(variant: Variant, step: Step) -> list[Step]:
    """Return the unasked steps that lie between a part and the givens or the other parts."""
    steps = variant.problem.steps
    found: set[str] = set()
    waiting = [step]
    while waiting:
        new = [steps[name] for name in waiting.pop().uses - found if name in steps and not steps[name].points]
        found.update(each.name for each in new)
        waiting += new
    stated = None
    for each in steps.values():  # equations are stated in a step of their own, before their unknowns
        if isinstance(each.working, Equations):
            stated = each.name
        elif stated and _is_unknown(each) and each.name in (*found, step.name):
            found.add(stated)
    return [each for each in steps.values() if each.name in found]


def sources(variant: Variant, step: Step) -> frozenset[str]:
    """Return the names that a part and the unasked steps before it use."""
    return step.uses.union(*(each.uses for each in leading_steps(variant, step)))


def sources_line(variant: Variant, step: Step, language: str) -> Line:
    """Return a sentence that names the givens and the other parts from which a part is found."""
    problem = variant.problem
    used = sources(variant, step)
    formulas = [formula for each in (*leading_steps(variant, step), step) for formula, _node in _statements(each)]
    cells = [node for formula in formulas for node in tree.walk(formula.tree) if isinstance(node, tree.Field)]
    named: list[Line] = []
    for name in (*problem.givens, *(each.name for each in problem.asked)):
        if name in used:
            columns = [(symbol_math(parse_symbol(cell.column)),) for cell in cells if cell.name == name]
            named += columns or [_called(variant, name, language)]
    line: list[Inline] = []
    for called in filter(None, dict.fromkeys(named)):
        line += ", " if line else f"{_FOUND_FROM(language)} ", *called
    return (*line, ".") if line else ()


def _called(variant: Variant, name: str, language: str) -> Line:
    """Return a quantity's symbol. A row or a word has none that a student knows, so it goes by its label."""
    problem = variant.problem
    if problem.table_of(name) or isinstance(variant.values.get(name), str | bool):
        return wording_line(problem.part(name).label, variant, language)
    return (symbol_math(problem.symbol(name, language)),)


class _Help:
    """Writes the levels of one part while the steps in `closed` are secret."""

    def __init__(self, variant: Variant, step: Step, closed: Collection[str], language: str) -> None:
        self.variant = variant
        self.step = step
        self.language = language
        self.leading = [each for each in leading_steps(variant, step) if each.has_key]
        self.path = [*leading_steps(variant, step), step]
        self.closed = [variant.problem.steps[name] for name in closed]
        self.secret = set(closed)
        for each in variant.problem.steps.values():
            if not each.points and (each.uses & self.secret or self._equals_a_closed_part(each)):
                self.secret.add(each.name)

    def _equals_a_closed_part(self, step: Step) -> bool:
        """Tell whether a step has a closed part's value, or its negative, as one of two stresses may.

        An array has it if the part is picked from its entries.
        """
        value = self.variant.values.get(step.name)
        for part in self.closed:
            own = self.variant.values.get(part.name)
            if isinstance(value, float) and isinstance(own, float) and is_same_value(abs(value), abs(own)):
                return True
            if [node for _formula, node in _statements(part)] == [tree.Name(step.name)]:
                return True
            if isinstance(value, Array) and step.name in sources(self.variant, part) and _is_among(own, value):
                return True
        return False

    def idea(self) -> Iterator[Block]:
        problem = self.variant.problem
        explained = [block for step in self.path for block in self._explanation(step)]
        if (self.step is problem.asked[0] or not explained) and not problem.approach.names & self.secret:
            yield from statement_blocks(problem.approach, self.variant, self.language)
        if found_from := sources_line(self.variant, self.step, self.language):
            yield Paragraph(found_from)
        line: list[Inline] = []
        for step in self.leading:
            called = _called(self.variant, step.name, self.language)
            label = wording_line(step.label, self.variant, self.language)
            if called:
                line.append("; " if line else _FIND_FIRST(self.language))
                line += (*label, " ", *called) if label and label != called else called
        if line:
            yield Paragraph((*line, "."))
        yield from explained

    def _explanation(self, step: Step) -> Iterator[Block]:
        """Yield a step's note and figure, unless they tell a secret."""
        # Where the answer is the same for all students, the note can state it without a gap.
        if step.name in self.secret and not step.uses:
            return
        if not step.note.names & self.secret:
            yield from statement_blocks(step.note, self.variant, self.language)
        if not names_shown(step.figure, self.variant.values) & self.secret:
            yield from picture_blocks(step.figure, self.variant, self.language)

    def formulas(self) -> Iterator[Block]:
        for step in self.path:
            if isinstance(step.working, Equations):
                yield from working_blocks(self.variant, step, self.language)
            elif not isinstance(step.working, Unknown) and (posed := list(self._posed(step))):
                yield from self._instruction(step, len(posed))
                yield from (self._line(step, working, working.symbols(node)) for working, node in posed)
        if self.step.condition:
            where = self.step.condition.where
            working = Working(self.variant, where.scope, self.language)
            if not working.asks_a_model(where.tree):
                yield Paragraph((_ANY_THAT(self.language),))
                yield Formula((working.symbols(where.tree),))

    def _instruction(self, step: Step, count: int) -> Iterator[Block]:
        if isinstance(step.working, Selection):
            yield Paragraph((_FIRST_THAT(self.language),))
        elif isinstance(step.working, Root):
            yield Paragraph((_SOLVE(self.language),))
        elif not _is_calculated(step):
            yield Paragraph(((_TEST if count == 1 else _TEST_EACH)(self.language),))

    def _posed(self, step: Step) -> Iterator[tuple[Working, Node]]:
        """Yield what a step calculates, tests or solves, as far as it can be written in symbols without telling."""
        if not (step.has_key and step.working):
            return
        if step.expression and step.name in self.secret and not step.uses & self.variant.problem.steps.keys():
            return  # the formula is itself the answer
        for formula, node in _statements(step):
            working = Working(self.variant, formula.scope, self.language)
            node = node if formula.scope.calculus.occurs_in(node) else working.readable(node)
            if tree.names_in(node) and not working.asks_a_model(node):
                yield working, node

    def _line(self, step: Step, working: Working, written: Math) -> Formula:
        """Return a condition or an equation as it is, and a calculation after its symbol."""
        if not _is_calculated(step):
            return Formula((written,))
        name: Node = tree.Name(step.name)
        if isinstance(step.working, FunctionOf) and not step.working.is_constant:
            name = tree.Call("@", (name, *map(tree.Name, step.working.intervals)))
        return Formula((working.symbols(name), Run((EQUALS, written))))

    def numbers(self) -> Iterator[Block]:
        for step in self.path:
            if step.expression or not step.has_key:
                continue
            if step.name in self.secret and step.kind is StepKind.FUNCTION:
                continue  # with its numbers put in, a function is the result
            if step.name in self.secret:
                yield from self._key_without_result(step) or self._numbers_but_secrets(step)
            elif self._has_safe_working(step):
                yield from working_blocks(self.variant, step, self.language)
            else:
                yield from self._numbers_but_secrets(step)
                yield self._answer(step)

    def _has_safe_working(self, step: Step) -> bool:
        """Tell whether the key's working keeps the secrets. The test of a size may work out what a later part asks."""
        if step.name in self.secret or step.uses & self.secret:
            return False
        if step.is_manual or (_is_calculated(step) and not step.condition):
            return True
        order = list(self.variant.problem.steps)
        return not any(each.has_key and order.index(each.name) > order.index(step.name) for each in self.closed)

    def _answer(self, step: Step) -> Block:
        called = _called(self.variant, step.name, self.language) if step is not self.step else ()
        answer = Styled(answer_line(self.variant, step, self.language))
        return Paragraph((THEREFORE, " ", *called, ": " if called else "", answer))

    def _key_without_result(self, step: Step) -> tuple[Block, ...]:
        """Return the key's own lines for a plain calculation, with its table readings and conversions."""
        is_plain = isinstance(step.working, Calculation) and step.is_number and not step.uses & self.secret
        if step.condition or not (is_plain and any(is_arithmetic(node) for _working, node in self._posed(step))):
            return ()
        *before, last = working_blocks(self.variant, step, self.language)
        if not isinstance(last, Formula):
            return ()
        symbol, *sides = last.parts
        worked = next((index for index, side in enumerate(sides) if _is_one_value(side)), 0)
        return (*before, Formula((symbol, sides[worked - 1]))) if worked else ()

    def _numbers_but_secrets(self, step: Step) -> Iterator[Block]:
        for working, node in self._posed(step):
            if isinstance(node, tree.Name | tree.Field):
                continue  # its number is the result
            unknowns = step.working.system.unknowns if isinstance(step.working, Unknown) else ()
            written = self._with_numbers(working, node, {step.name, *unknowns, *self.secret})
            if written != self._with_numbers(working, node, tree.names_in(node)):
                yield self._line(step, working, written)

    def _with_numbers(self, working: Working, node: Node, symbols: Collection[str]) -> Math:
        problem = self.variant.problem

        def leaf(name: tree.Name | tree.Field) -> Math:
            step = problem.steps.get(name.name)
            is_value = step.kind is not StepKind.FUNCTION if step else name.name in problem.givens
            if not is_value or name.name in symbols:
                return working.symbols(name)
            if isinstance(name, tree.Name) and array_kind(problem, name.name):
                return array_math(printed_array(self.variant, name.name), problem.part(name.name).unit, self.language)
            if isinstance(name, tree.Name):
                return working.result(name.name)
            table = problem.table_of(name.name)
            row = self.variant.values[name.name]
            return Upright(cell_text(row, table, name.column, self.language)) if table else working.symbols(name)

        return Typesetter(leaf, self.language)(node)

    def result(self, before: "_Help") -> Iterator[Block]:
        """Yield what the levels `before` held back, and the key's working if it tells no other part's secret."""
        for step in self.path:
            shown = tuple(before._explanation(step))
            yield from (block for block in self._explanation(step) if block not in shown)
            if step.name in before.secret and not isinstance(step.working, Equations) and self._has_safe_working(step):
                yield from working_blocks(self.variant, step, self.language)
        if self.step.option_count or not self._has_safe_working(self.step):
            yield self._answer(self.step)


def _is_among(part: object, array: Array) -> bool:
    """Tell whether a number, or each entry of a smaller array, is in an array, but for its sign."""
    if not isinstance(part, float | Array):
        return False
    sizes = [float(abs(entry)) for entry in array.entries]
    return all(any(is_same_value(size, float(abs(own))) for size in sizes) for own in as_array(part).entries)


def _statements(step: Step) -> Iterable[tuple[Checked, Node]]:
    """Return a working's formulas, conditions or equations, each with a formula that has its scope."""
    match how := step.working:
        case Selection():
            return [(how.where, how.where.tree)]
        case Root():
            return [_equation(how.left, how.right)]
        case Unknown():
            return [_equation(each.left, each.right) for each in how.system.equations]
        case None:
            return []
        case _:
            return [(each, each.tree) for each in how.formulas if _is_calculated(step) or each.kind is bool]


def _equation(left: Checked, right: Checked) -> tuple[Checked, Node]:
    return left, tree.Comparison(("==",), (left.tree, right.tree))


def _is_calculated(step: Step) -> bool:
    """Tell whether a step's value is that of a formula, and is not found by a test or from an equation."""
    return isinstance(step.working, Calculation | FunctionOf) and step.kind is not StepKind.VERDICT


def _is_one_value(side: Math) -> bool:
    """Tell whether the side of an equation is a number with its unit, perhaps with a power of ten."""
    parts = [part for part in flattened(side) if part != EQUALS]
    return isinstance(parts[0], Upright) and (len(parts) == 1 or (len(parts) == 4 and parts[1] == Operator("×")))
