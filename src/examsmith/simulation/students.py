"""A seeded class that sits an exam and types its answers as students do, for the demo, tests and benchmarks."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from random import Random
from typing import Any

from examsmith.generator.paper import AnswerSlot, Paper, PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.language import decimal_mark, significant
from examsmith.problem_templates.choices.distractors import place_of_key
from examsmith.problem_templates.choices.printed_options import printed_numbers, step_as_printed
from examsmith.problem_templates.steps import Step, StepKind
from examsmith.problem_templates.variant import Unsolvable, Variant, solve_step
from examsmith.simulation.slips import misread, wrong_value
from examsmith.solver.units import Unit, parse_unit, unit_text
from examsmith.translation import Phrase

_OR = Phrase(" or ")
_OTHER_UNITS = {"N": "kN", "mm": "cm", "MPa": "N/mm^2", "N*m": "N*mm", "kW": "W", "kgf": "N", "cm": "mm"}


class Copying(Enum):
    BY_PROBLEM = auto()
    BY_POSITION = auto()  # box for box, whatever the problem in that place


@dataclass(frozen=True)
class Cohort:
    """How a class works. `error_rate` is the average student's chance of going wrong in one step.

    `misreads`, `guesses` and `gives_up` are chances for a question, `garbles` for an answer. Each student rounds to
    one of `digits`. Each of the `copiers` takes `copied_questions` from one other student.
    """

    error_rate: float = 0.15
    misreads: float = 0.03
    guesses: float = 0.02
    gives_up: float = 0.1
    garbles: float = 0.003
    digits: tuple[int, ...] = (3, 3, 4, 4, 4, 5)
    copiers: int = 0
    copied_questions: int = 2
    copying: Copying = Copying.BY_PROBLEM


@dataclass(frozen=True)
class Copy:
    student_id: str
    source_id: str


@dataclass(frozen=True)
class SimulatedClass:
    """`typed` has each student's text for each answer, and `skill` runs from 0 to 1."""

    typed: dict[str, dict[str, str]]
    copies: tuple[Copy, ...]
    skill: dict[str, float]


@dataclass(frozen=True)
class _Habits:
    skill: float
    digits: int
    carries_rounded: bool
    decimal_mark: str
    writes_units: bool
    converts: bool


@dataclass(frozen=True)
class _Written:
    """A number in `unit`, or else `word`."""

    number: Decimal | None = None
    unit: Unit | None = None
    word: str = ""


_Sheet = dict[str, _Written]


def simulate_class(papers: Sequence[Paper], language: str, seed: str, cohort: Cohort | None = None) -> SimulatedClass:
    """Return what the students type for these papers. The same seed gives the same class."""
    cohort = cohort or Cohort()
    students = {
        paper.student.id: _Student(paper, language, Random(f"{seed}/{paper.student.id}"), cohort) for paper in papers
    }
    sheets = {id: student.sit() for id, student in students.items()}
    chosen = Random(seed).sample(sorted(students), 2 * cohort.copiers)
    copies = tuple(map(Copy, chosen[: cohort.copiers], chosen[cohort.copiers :]))
    for copy in copies:
        sheets[copy.student_id] |= students[copy.student_id].copy(
            students[copy.source_id].paper, sheets[copy.source_id]
        )
    typed = {id: student.type_in(sheets[id]) for id, student in students.items()}
    return SimulatedClass(typed, copies, {id: student.habits.skill for id, student in students.items()})


class _Student:
    def __init__(self, paper: Paper, language: str, random: Random, cohort: Cohort) -> None:
        self.paper = paper
        self._language = language
        self._random = random
        self._cohort = cohort
        self.habits = _Habits(
            skill=random.random(),
            digits=random.choice(cohort.digits),
            carries_rounded=random.random() < 0.6,
            decimal_mark=decimal_mark(language) if random.random() < 0.85 else random.choice(".,"),
            writes_units=random.random() < 0.4,
            converts=random.random() < 0.1,
        )

    def sit(self) -> _Sheet:
        sheet: _Sheet = {}
        for question in self.paper.questions:
            answers = question.answers
            if self._happens(self._cohort.gives_up):
                answers = answers[: self._random.randrange(len(answers))]
            worked = self._work(question.variant)
            guessing = self._happens(self._cohort.guesses)
            for slot in answers:
                if not slot.step.is_manual and slot.step.name in worked.values:
                    sheet[slot.name] = self._guess(slot) if guessing else self._write(worked, slot.step)
        return sheet

    def copy(self, source: Paper, seen: _Sheet) -> _Sheet:
        """Copy whole questions from the source, those with the fewest blanks first, in the copier's own rounding."""
        by_index = {question.index: question for question in source.questions}
        pairs = list(zip(self.paper.questions, source.questions, strict=True))
        if self._cohort.copying is Copying.BY_PROBLEM:
            pairs = [(own, by_index[own.index]) for own, _ in pairs]
            pairs = [(own, other) for own, other in pairs if own.variant.problem.case is other.variant.problem.case]
        self._random.shuffle(pairs)
        pairs.sort(key=lambda pair: _blanks(pair[1], seen))
        copied: _Sheet = {}
        for own, other in pairs[: self._cohort.copied_questions]:
            for box, source_box in zip(own.answers, other.answers, strict=False):
                written = seen.get(source_box.name, _Written())
                if written.number is not None and source_box.step.is_measured:
                    written = replace(written, number=significant(float(written.number), self.habits.digits))
                copied[box.name] = written if box.step is source_box.step else replace(written, unit=None)
        return copied

    def type_in(self, sheet: _Sheet) -> dict[str, str]:
        return {slot.name: self._text(sheet.get(slot.name, _Written())) for slot in self.paper.answers}

    def _happens(self, average_rate: float) -> bool:
        return self._random.random() < average_rate * (0.1 + 2.7 * (1 - self.habits.skill) ** 2)  # 1 on average

    def _work(self, variant: Variant) -> Variant:
        """Work each step from the student's own earlier results, as far as they get."""
        problem = variant.problem
        values: dict[str, Any] = {name: variant.values[name] for name in problem.givens}
        numbers = [name for name, printed in variant.givens.items() if isinstance(printed, Decimal)]
        if numbers and self._happens(self._cohort.misreads):
            name = self._random.choice(numbers)
            values[name] = misread(variant, name, self._random)
        with suppress(Unsolvable):
            for step in (step_as_printed(variant, each) for each in problem.steps.values()):
                if step.working:
                    value = solve_step(step, values)
                    if step.points and self._happens(self._cohort.error_rate):
                        value = wrong_value(step, value, values, self._random)
                    if step.is_measured and self.habits.carries_rounded:
                        value = float(f"{value / step.unit.factor:.{self.habits.digits}g}") * step.unit.factor
                    if step.option_count and step.points:
                        options = [float(each) for each in printed_numbers(variant, step)]
                        place = place_of_key(step, options, value / step.unit.factor)
                        value = options[place] * step.unit.factor if place < len(options) else value
                    values[step.name] = value
        return replace(variant, values=values)

    def _write(self, worked: Variant, step: Step) -> _Written:
        if step.kind is StepKind.SHORT_TEXT:
            return _Written(word=worked.values[step.name])
        if step.option_count or not step.is_decimal:
            return _Written(word=key_text(worked, step, self._language))
        digits = self.habits.digits if step.is_measured else 12
        return _Written(significant(float(worked.plain(step.name)), digits), step.unit)

    def _guess(self, slot: AnswerSlot) -> _Written:
        if slot.step.option_count or not slot.step.is_measured:
            return _Written()
        size = float(slot.variant.plain(slot.step.name)) * self._random.lognormvariate(0, 0.6)
        return _Written(significant(size, self._random.randint(1, self.habits.digits)), slot.step.unit)

    def _text(self, written: _Written) -> str:
        number = written.number
        unit = written.unit
        habits = self.habits
        if number is None:
            return written.word
        shown = unit if habits.writes_units else None
        if unit and habits.converts and unit.text in _OTHER_UNITS:
            shown = parse_unit(_OTHER_UNITS[unit.text])
            number = significant(float(number) * unit.factor / shown.factor, habits.digits)
        text = f"{number:f}".replace(".", habits.decimal_mark)
        if self._random.random() < self._cohort.garbles:
            return hedged(text, self._language)
        return f"{text} {unit_text(shown, self._language)}".strip() if shown else text


def hedged(number: str, language: str) -> str:
    """Return two numbers in one cell, which no grader should choose between."""
    return _OR(language).join((number, f"1{number.lstrip('-')}"))


def _blanks(question: PaperQuestion, sheet: _Sheet) -> int:
    return sum(not slot.step.is_manual and slot.name not in sheet for slot in question.answers)
