"""How the exam worked: scores, each answer's difficulty and discrimination, reliability, and `pick` alternatives."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import TYPE_CHECKING

from examsmith.analysis.key_doubts import KeyDoubt, doubt_about_key
from examsmith.generator.exam import Exam
from examsmith.grading.outcomes import Mark, MarkedPaper, Outcome, Status
from examsmith.problem_templates.problem import Problem
from examsmith.problem_templates.steps import Step

if TYPE_CHECKING:
    import pandas as pd

FEWEST_TO_CORRELATE = 5
FEWEST_IN_AN_ALTERNATIVE = 3
SIGNIFICANCE = 0.05

_NO_SPREAD = 1e-9


@dataclass(frozen=True)
class Item:
    """One step of one problem, wherever it stood on the papers. `question` is its place in the exam file, from 0.

    `difficulty` is the share of its points that the class earned, so a high value is an easy answer.
    """

    question: int
    problem: Problem
    step: Step
    students: int
    unmarked: int
    dropped: bool
    difficulty: float | None
    discrimination: float | None
    outcomes: Mapping[Outcome, int]
    mistakes: Mapping[str, int]
    doubt: KeyDoubt | None

    @property
    def reversed(self) -> bool:
        """Whether weaker students did better, by more than two standard errors."""
        return (self.discrimination or 0.0) * math.sqrt(self.students - self.unmarked) < -2


@dataclass(frozen=True)
class Alternative:
    """Shares of the question's points: as earned, and as students of the class's average standing would earn them."""

    problem: Problem
    students: int
    mean: float | None
    adjusted: float | None = None


@dataclass(frozen=True)
class Pick:
    """`gap` is between the easiest and the hardest alternative, give or take `margin`; None with too few students."""

    question: int
    alternatives: tuple[Alternative, ...]
    gap: float | None = None
    margin: float = 0.0

    @property
    def unequal(self) -> bool:
        return self.gap is not None and self.gap > self.margin + _NO_SPREAD


@dataclass(frozen=True)
class Statistics:
    """Absent students are counted, and left out of all else. `error` is the standard error of one student's total."""

    totals: tuple[float, ...]
    out_of: float
    absent: int
    incomplete: int
    items: tuple[Item, ...] = ()
    reliability: float | None = None
    error: float | None = None
    picks: tuple[Pick, ...] = ()


@dataclass(frozen=True)
class _Column:
    """The marks of one step, and the number of the student who has each."""

    question: int
    problem: Problem
    step: Step
    students: list[int]
    marks: list[Mark]


def exam_statistics(exam: Exam, marked: Sequence[MarkedPaper]) -> Statistics:
    """Return the statistics of a class's marks."""
    import pandas as pd

    present = [each for each in marked if each.status is not Status.ABSENT]
    absent = len(marked) - len(present)
    incomplete = sum(each.status is Status.INCOMPLETE for each in present)
    if not present:
        return Statistics((), exam.points, absent, incomplete)
    columns = _columns(present)
    everyone = pd.RangeIndex(len(present))
    points = pd.DataFrame(
        {n: pd.Series([mark.points for mark in c.marks], c.students, dtype=float) for n, c in enumerate(columns)},
        index=everyone,
    )
    out_of = pd.DataFrame(
        {n: pd.Series([mark.out_of for mark in c.marks], c.students, dtype=float) for n, c in enumerate(columns)},
        index=everyone,
    )
    # A step that is not yet marked for everybody would rank students by the order of marking.
    settled = [n for n in range(len(columns)) if points[n].count() == out_of[n].count()]
    questions = pd.Series({n: columns[n].question for n in settled}, dtype=int)
    earned, possible = (table[settled].T.groupby(questions).sum().T for table in (points, out_of))
    earned_in_all = earned.sum(axis=1)
    possible_in_all = possible.sum(axis=1)

    def elsewhere(question: int) -> pd.Series[float]:
        return _share(earned_in_all - earned.get(question, 0.0), possible_in_all - possible.get(question, 0.0))

    several = int((possible.sum() > 0).sum()) > 1
    items = []
    for n, column in enumerate(columns):
        own = float(n in settled)
        rest = _share(earned_in_all - own * points[n], possible_in_all - own * out_of[n])
        items.append(_item(column, _share(points[n], out_of[n]), elsewhere(column.question) if several else rest))
    picks = tuple(
        _pick(index, question.problems, columns, _share(earned[index], possible[index]), elsewhere(index))
        for index, question in enumerate(exam.questions)
        if len(question.problems) > 1 and index in possible and possible[index].any()
    )
    counted = [n for n in settled if out_of[n].sum() > 0]
    parts = earned.loc[:, possible.sum() > 0] if several else points[counted].dropna(axis=1)
    alpha = cronbach_alpha(parts)
    error = None if alpha is None or alpha <= 0 else float(parts.sum(axis=1).std()) * math.sqrt(max(1 - alpha, 0.0))
    totals = tuple(each.total for each in present)
    most = max(each.out_of for each in present)
    return Statistics(totals, most, absent, incomplete, tuple(items), alpha, error, picks)


def cronbach_alpha(parts: pd.DataFrame) -> float | None:
    """Return α = k/(k − 1) · (1 − Σ var(part) / var(total)), for a row per student and a column per part."""
    students, count = parts.shape
    if students < FEWEST_TO_CORRELATE or count < 2 or not (spread := float(parts.sum(axis=1).std())) > _NO_SPREAD:
        return None
    return count / (count - 1) * (1 - float(parts.var().sum()) / spread**2)


def student_t(probability: float, freedom: int) -> float:
    """Return a quantile of Student's t by the Cornish–Fisher series (at 97.5%, within 1% if `freedom` ≥ 3)."""
    z = NormalDist().inv_cdf(probability)
    terms = (
        (z**3 + z) / 4,
        (5 * z**5 + 16 * z**3 + 3 * z) / 96,
        (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384,
        (79 * z**9 + 776 * z**7 + 1482 * z**5 - 1920 * z**3 - 945 * z) / 92160,
    )
    return z + sum(term / float(freedom) ** power for power, term in enumerate(terms, 1))


def _columns(present: Sequence[MarkedPaper]) -> list[_Column]:
    """Return a column for each step of each problem. With `ask_if`, only some students are in it."""
    by_problem: dict[tuple[int, str], dict[str, _Column]] = {}
    for student, each in enumerate(present):
        marks = iter(each.marks)
        for question in each.paper.questions:
            problem = question.variant.problem
            columns = by_problem.setdefault((question.index, problem.id), {})
            for step in problem.asked:
                if step.name not in columns:
                    columns[step.name] = _Column(question.index, problem, step, [], [])
                columns[step.name].students.append(student)
                columns[step.name].marks.append(next(marks))
    return [column for name in sorted(by_problem) for column in sorted(by_problem[name].values(), key=_place_in_file)]


def _place_in_file(column: _Column) -> int:
    return list(column.problem.steps).index(column.step.name)


def _share(earned: pd.Series[float], possible: pd.Series[float]) -> pd.Series[float]:
    return earned / possible.where(possible > _NO_SPREAD)


def _item(column: _Column, share: pd.Series[float], rest: pd.Series[float]) -> Item:
    marks = column.marks
    dropped = not any(mark.out_of for mark in marks)
    both = share.notna() & rest.notna()
    varied = both.sum() >= FEWEST_TO_CORRELATE and min(share[both].std(), rest[both].std()) > _NO_SPREAD
    return Item(
        column.question,
        column.problem,
        column.step,
        students=len(marks),
        unmarked=[mark.points for mark in marks].count(None),
        dropped=dropped,
        difficulty=float(share.mean()) if share.count() else None,
        discrimination=float(share.corr(rest)) if varied else None,
        outcomes=Counter([mark.outcome for mark in marks]),
        mistakes=Counter(mark.diagnosis for mark in marks if mark.diagnosis),
        doubt=None if dropped else doubt_about_key(marks),
    )


def _pick(
    index: int, problems: Sequence[Problem], columns: Sequence[_Column], share: pd.Series[float], rest: pd.Series[float]
) -> Pick:
    """Compare alternatives by analysis of covariance; the covariate is the share earned in the other questions."""
    import pandas as pd

    given = {student: c.problem.id for c in columns if c.question == index for student in c.students}
    table = pd.DataFrame({"problem": pd.Series(given), "y": share, "x": rest.fillna(rest.mean()).fillna(0.0)}).dropna()
    sizes = table["problem"].value_counts()
    raw = table.groupby("problem")["y"].mean()
    table = table[table["problem"].map(sizes) >= FEWEST_IN_AN_ALTERNATIVE]
    groups = table.groupby("problem")[["x", "y"]]
    means = groups.mean()
    adjusted = {}
    gap = None
    margin = 0.0
    if (count := len(means)) > 1:
        within = table[["x", "y"]] - groups.transform("mean")
        spread = float((within["x"] ** 2).sum())
        slope = float((within["x"] * within["y"]).sum()) / spread if (sloped := spread > _NO_SPREAD) else 0.0
        adjusted = (means["y"] - slope * (means["x"] - table["x"].mean())).to_dict()
        freedom = len(table) - count - sloped
        variance = float(((within["y"] - slope * within["x"]) ** 2).sum()) / freedom
        hardest, *_, easiest = sorted(map(str, adjusted), key=adjusted.__getitem__)
        apart = float(means["x"].loc[easiest] - means["x"].loc[hardest]) ** 2 / spread if sloped else 0.0
        error = math.sqrt(variance * (1 / sizes.loc[easiest] + 1 / sizes.loc[hardest] + apart))
        # Bonferroni's correction, since the widest gap of all pairs is the one shown.
        margin = student_t(1 - SIGNIFICANCE / (count * (count - 1)), freedom) * error
        gap = adjusted[easiest] - adjusted[hardest]
    alternatives = (Alternative(p, int(sizes.get(p.id, 0)), raw.get(p.id), adjusted.get(p.id)) for p in problems)
    return Pick(index, tuple(alternatives), gap, margin)
