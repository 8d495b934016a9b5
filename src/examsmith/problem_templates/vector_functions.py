"""The step that bears the name of a function whose value is a vector."""

from dataclasses import dataclass

from examsmith.problem_templates.steps import Calculation
from examsmith.solver.formula import tree
from examsmith.solver.formula.evaluator import Values


@dataclass(frozen=True)
class VectorOfSteps(Calculation):
    """Its formula lists the steps that are its components. They are worked and marked, and this step only printed."""

    @property
    def components(self) -> tuple[str, ...]:
        """The name of each component's step, or nothing for one that is always zero."""
        return tuple(part.name if isinstance(part, tree.Name) else "" for part in tree.children(self.formula.tree))

    def solve(self, values: Values) -> "VectorOfSteps":
        return self
