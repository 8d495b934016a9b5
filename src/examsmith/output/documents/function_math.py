"""Typesets a function in a student's numbers as a textbook does: 3x² − 2x, without signs of multiplication."""

from examsmith.output.documents.formulas import Typesetter, bracketed_math, quantity_math, symbol_math
from examsmith.output.mathematics import Fenced, Letters, Math, Run, Scripts, Upright
from examsmith.problem_templates.text.printing import printed_number
from examsmith.problem_templates.variant import Unsolvable, Variant
from examsmith.problem_templates.vector_functions import VectorOfSteps
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import UNDEFINED
from examsmith.solver.units import NO_UNIT, unit_text

_THIN_SPACE = Upright("\u202f")


class _FunctionTypesetter(Typesetter):
    def _operation(self, node: tree.Operation) -> Math:
        math = super()._operation(node)
        last = node.operands[-1]
        starts_with_number = (
            isinstance((*tree.children(last), last)[0], tree.Number) and tree.strength(last) > tree.SIGNED
        )
        if (
            node.operator != "*"
            or not isinstance(math, Run)
            or (starts_with_number and not isinstance(last, tree.Call))
        ):
            return math
        return Run((math.parts[0], _THIN_SPACE, math.parts[-1]))

    def _call(self, node: tree.Call) -> Math:
        return Scripts(Letters("e"), sup=self(node.operands[0])) if node.function == "exp" else super()._call(node)


def _vector_math(variant: Variant, vector: VectorOfSteps, language: str, *, with_unit: bool) -> Math:
    """Typeset a vector of functions in a line. A unit that all its components share stands after it."""
    unit, *others = dict.fromkeys(variant.problem.part(name).unit for name in vector.components if name)

    def component(name: str) -> Math:
        if (number := printed_number(variant, name)) is not None:
            return quantity_math(number, variant.problem.part(name).unit if others else NO_UNIT, language)
        return function_math(variant, name, language, with_unit=bool(others))

    cells = [component(name) if name else Upright("0") for name in vector.components]
    listed = Fenced(bracketed_math(cells, (), language))
    if others or not (with_unit and unit.text):
        return listed
    return Run((listed, Upright(f"\u00a0{unit_text(unit, language)}")))


def function_math(variant: Variant, name: str, language: str, *, with_unit: bool = True) -> Math:
    """Typeset the function that a step has for this student."""
    problem = variant.problem
    step = problem.steps[name]
    if isinstance(step.working, VectorOfSteps):
        return _vector_math(variant, step.working, language, with_unit=with_unit)
    try:
        node = variant.values[name].printed(step.tolerance)
    except UNDEFINED as error:
        raise Unsolvable.of(name, error, step.place) from None
    math = _FunctionTypesetter(lambda leaf: symbol_math(problem.symbol(leaf.name, language)), language)(node)
    if not (with_unit and step.unit.text):
        return math
    enclosed = math if isinstance(node, tree.Number) else Fenced(math)
    return Run((enclosed, Upright(f"\u00a0{unit_text(step.unit, language)}")))
