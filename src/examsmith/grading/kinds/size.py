"""A number selected from a plain list of stock sizes."""

from decimal import Decimal

from examsmith import answers
from examsmith.grading.kinds.number import NumberAnswer
from examsmith.grading.kinds.selected import SelectedAnswer
from examsmith.grading.outcomes import Outcome
from examsmith.grading.readings import Meaning, Reading, ReadingContext
from examsmith.language import format_number
from examsmith.problem_templates.steps import Step
from examsmith.solver.formula.evaluator import Values
from examsmith.solver.tables.table import Row
from examsmith.solver.units import with_unit


class SizeAnswer(SelectedAnswer, NumberAnswer):
    def __init__(self, step: Step) -> None:
        super().__init__(step)
        sizes = (size for size in self.selection.candidates if isinstance(size, float))
        self._names = tuple(f"{size / step.unit.factor:.12g}" for size in sizes)
        self.expects_whole_number = all(map(str.isdigit, self._names))

    def read_number(self, text: str, context: ReadingContext) -> Reading:
        """Read a number, or else a size as a catalogue writes it, such as Ø12."""
        reading = super().read_number(text, context)
        if reading.fault is not Outcome.UNREADABLE:
            return reading
        language = context.language
        size = answers.read_row(text, self._names, language, unit=self.step.unit)
        if not isinstance(size, answers.Row):
            return reading
        read_as = with_unit(format_number(Decimal(size.name), language), self.step.unit, language)
        return Reading((Meaning(float(size.name), read_as),), unit_typed=True, doubt=size.doubt)

    def candidate(self, meaning: Meaning, values: Values) -> Row | float | None:
        return next((size for size in self.selection.candidates if self.matches(meaning.value, size)), None)
