"""What a size from a list and a row from a table have in common."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import replace

from examsmith.grading import reasons
from examsmith.grading.credit import MarkingContext
from examsmith.grading.kinds.base import AnswerKind, Part, PlatformField
from examsmith.grading.readings import Meaning
from examsmith.problem_templates.steps import Selection
from examsmith.problem_templates.text.printing import value_text
from examsmith.problem_templates.variant import Variant
from examsmith.solver.formula.evaluator import UNDEFINED, Values
from examsmith.solver.tables.table import Row


class SelectedAnswer(AnswerKind):
    platform_field = PlatformField.MENU

    @property
    def selection(self) -> Selection:
        assert isinstance(self.step.working, Selection)
        return self.step.working

    @abstractmethod
    def candidate(self, meaning: Meaning, values: Values) -> Row | float | None:
        """Return the candidate that a meaning names, if it is listed."""

    def why_wrong(self, meaning: Meaning, context: MarkingContext) -> str:
        values = context.variant.values
        chosen = self.candidate(meaning, values)
        try:
            if chosen is None:
                phrase = reasons.UNLISTED_SIZE
            elif not self.selection.holds(chosen, values):
                phrase = reasons.DOES_NOT_HOLD
            elif replace(self.selection, candidates=(chosen,)).admitted(values):
                phrase = reasons.NOT_SMALLEST
            else:
                phrase = reasons.NOT_ADMITTED
        except UNDEFINED:
            phrase = reasons.DOES_NOT_HOLD
        return phrase(context.language, name=meaning.read_as)

    def menu(self, variant: Variant, language: str) -> Iterator[tuple[Meaning, tuple[Part, ...]]]:
        step = self.step
        # A row's name may recur, as a fit does in each range of sizes.
        unique = {c.name if isinstance(c, Row) else c / step.unit.factor: c for c in self.selection.candidates}
        for value, candidate in unique.items():
            text = value_text(replace(variant, values={step.name: candidate}), step.name, language)
            yield Meaning(value, text), (text,)
