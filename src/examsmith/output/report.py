"""report.html: how the exam went, as one page that needs no other file."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import groupby
from pathlib import Path
from statistics import fmean, median, stdev

from jinja2 import Environment, StrictUndefined, Template
from markupsafe import Markup

from examsmith.analysis.key_doubts import Agreement
from examsmith.analysis.similarity import Similar
from examsmith.analysis.statistics import Item, exam_statistics
from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.paper import AnswerSlot, Student, letters
from examsmith.grading.outcomes import Mark, MarkedPaper
from examsmith.language import UNIT_SPACE, format_number, format_percent, significant
from examsmith.output.markup import parse_line
from examsmith.output.render.html import html_line
from examsmith.output.render.layout import printable
from examsmith.output.result_sheets import OUTCOME_NAMES
from examsmith.problem_templates.choices.options import Choice
from examsmith.problem_templates.pictures.in_text import with_pictures_described
from examsmith.problem_templates.text.printing import value_text
from examsmith.solver.units import with_unit
from examsmith.translation import Phrase, template_translator

MOST_MISTAKES = 12
MOST_SIMILAR = 50
SMALL_CLASS = 20

_LONGEST_TEXT = 100
_NONE = "–"
_TINY_CHANCE = Phrase("under 1 in a million")
_CHANCE = Phrase("1 in {count}")
_DOUBTS = {
    Agreement.MISTAKE: Phrase("{students} of the {answered} who answered made the same mistake:"),
    Agreement.RATIO: Phrase("{students} of the {answered} who answered got {detail} times their own key."),
    Agreement.SHIFT: Phrase(
        "{students} of the {answered} who answered differ from their own key by the same amount, {detail}."
    ),
    Agreement.ROWS: Phrase(
        "{students} of the {answered} who answered chose a size the same number of rows from their own key: {detail}."
    ),
    Agreement.OPPOSITE: Phrase("{students} of the {answered} who answered gave the opposite verdict."),
    Agreement.ANSWER: Phrase("{students} of the {answered} who answered gave the same other answer:"),
    Agreement.SCATTER: Phrase("{students} of the {answered} who answered miss the key, in no common pattern."),
}


@dataclass(frozen=True)
class _Bar:
    low: float
    high: float
    count: int


@dataclass(frozen=True)
class _Finding:
    """Each of `answers` is the student's mark with the source's mark that it matches."""

    student: Student
    source: Student
    chance: float
    answers: tuple[tuple[Mark, Mark], ...]


def report_html(exam: Exam, marked: Sequence[MarkedPaper], similar: Sequence[Similar]) -> str:
    statistics = exam_statistics(exam, marked)
    totals, items = statistics.totals, statistics.items
    mistakes = [(count, item, diagnosis) for item in items for diagnosis, count in item.mistakes.items()]
    by_id = {each.paper.student.id: each for each in marked}
    strongest = sorted(similar, key=lambda found: found.chance)[:MOST_SIMILAR]
    return _template().render(
        exam=exam,
        t=template_translator(lambda: exam.language),
        show=_Show(exam.language),
        statistics=statistics,
        mean=fmean(totals) if totals else None,
        median=median(totals) if totals else None,
        deviation=stdev(totals) if totals[1:] else None,
        small_class=len(totals) < SMALL_CLASS,
        bars=_bars(totals, statistics.out_of),
        problems=[list(same) for _, same in groupby(items, lambda item: (item.question, item.problem.id))],
        outcomes={outcome: name(exam.language) for outcome, name in OUTCOME_NAMES.items() if _occurs(outcome, items)},
        mistakes=sorted(mistakes, key=lambda mistake: -mistake[0])[:MOST_MISTAKES],
        findings=[_finding(found, by_id[found.student_id], by_id[found.source_id]) for found in strongest],
        more_findings=len(similar) - len(strongest),
    )


@cache
def _template() -> Template:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return environment.from_string(Path(__file__).with_name("report.html.jinja").read_text(encoding="utf-8"))


def _occurs(outcome: str, items: Sequence[Item]) -> bool:
    return any(outcome in item.outcomes for item in items)


def _bars(totals: Sequence[float], out_of: float) -> list[_Bar]:
    """Bars of a round width, each holding its lower limit; the last holds full marks too."""
    top = max([out_of, *totals]) or 1.0
    rough = top / (20 if len(totals) >= 100 else 10)
    decade = 10.0 ** math.floor(math.log10(rough))
    width = next(step * decade for step in (1, 2, 2.5, 5, 10) if step * decade >= rough * (1 - 1e-9))
    count = math.ceil(top / width - 1e-9)
    counts = Counter(min(max(math.floor(total / width + 1e-9), 0), count - 1) for total in totals)
    return [_Bar(n * width, (n + 1) * width, counts[n]) for n in range(count)]


def _finding(found: Similar, student: MarkedPaper, source: MarkedPaper) -> _Finding:
    answers = tuple(
        (mark, min(others, key=lambda other: _distance(mark, other)))
        for mark in student.marks
        if mark.slot.name in found.answers and (others := list(_counterparts(mark.slot, source)))
    )
    return _Finding(student.paper.student, source.paper.student, found.chance, answers)


def _counterparts(asked: AnswerSlot, source: MarkedPaper) -> Iterator[Mark]:
    """The source's answer to the same step, and the one in the same box."""
    step = asked.variant.problem.case.steps[asked.step.name]
    yield from (mark for mark in source.marks if mark.slot.variant.problem.case.steps[mark.slot.step.name] is step)
    yield from (mark for mark in source.marks if mark.slot.name == asked.name)


def _distance(mark: Mark, other: Mark) -> float:
    if not isinstance(mark.value, int | float):
        return float(mark.slot.name != other.slot.name)  # a number that its box refused came by position
    key = None if other.slot.step.is_manual else other.slot.variant.plain(other.slot.step.name)
    return min((abs(mark.value - v) for v in (key, other.value) if isinstance(v, int | float)), default=math.inf)


@dataclass(frozen=True)
class _Show:
    """What the template calls to put a value into words."""

    language: str

    def number(self, value: float | None, decimals: int = 1) -> str:
        return _NONE if value is None else format_number(Decimal(f"{value:z.{decimals}f}"), self.language)

    def points(self, value: float) -> str:
        return format_number(Decimal(f"{round(value, 2):g}"), self.language)

    def percent(self, share: float | None) -> str:
        if share is None:
            return _NONE
        return format_percent(f"{share * 100:z.0f}", self.language)

    def text(self, text: str) -> str:
        return printable(text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…")

    def markdown(self, text: str) -> Markup | str:
        try:
            return html_line(parse_line(with_pictures_described(text)))
        except InputError:
            return printable(text)

    def name(self, item: Item) -> str:
        return f"Q{item.question + 1}{letters(item.problem.asked.index(item.step))}"

    def label(self, item: Item) -> Markup | str:
        return self.markdown(item.step.label(self.language) or item.step.name)

    def key(self, mark: Mark) -> str:
        if mark.slot.step.is_manual:
            return _NONE
        text = value_text(mark.slot.variant, mark.slot.step.name, self.language)
        return text.replace(UNIT_SPACE, " ")  # a narrow column may break the line there

    def chance(self, chance: float) -> str:
        if chance < 1e-6:
            return _TINY_CHANCE(self.language)
        return _CHANCE(self.language, count=format_number(Decimal(int(significant(1 / chance, 2))), self.language))

    def doubt(self, item: Item) -> Markup:
        doubt, step = item.doubt, item.step
        assert doubt
        detail, quoted = doubt.detail, Markup()
        if not isinstance(detail, str):
            sign = "+" if detail > 0 and doubt.agreement is not Agreement.RATIO else ""
            number = sign + format_number(detail, self.language, 3)
            detail = with_unit(number, step.unit, self.language) if doubt.agreement is Agreement.SHIFT else number
        elif doubt.agreement is Agreement.MISTAKE:
            quoted += self.markdown(detail)
        elif isinstance(choice := step.working, Choice) and set(choice.names_in(detail)) <= choice.options.keys():
            quoted += self.markdown("; ".join(choice.options[n].text(self.language) for n in choice.names_in(detail)))
        else:
            quoted += self.text(detail)
        said = _DOUBTS[doubt.agreement](self.language, students=doubt.students, answered=doubt.answered, detail=detail)
        return Markup("{} <i>{}</i>").format(said, quoted)
