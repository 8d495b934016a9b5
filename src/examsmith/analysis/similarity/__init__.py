"""Answers that are wrong for a student's own paper and match somebody else's. docs/report.md gives the method."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from examsmith.generator.groups import group_of
from examsmith.grading.outcomes import MarkedPaper

if TYPE_CHECKING:
    from examsmith.analysis.similarity.answer_arrays import AnswerArrays

REPORTED_CHANCE = 0.05


@dataclass(frozen=True)
class Similar:
    """`answers` are named as on the student's own paper.

    `chance` estimates how often a class of this size, all working alone, shows a match as strong anywhere.
    """

    student_id: str
    source_id: str
    answers: tuple[str, ...]
    chance: float


def find_similar(marked: Sequence[MarkedPaper]) -> list[Similar]:
    """Return the matches worth looking into, strongest first. An absent student's key can still be a source."""
    return similarity_search(marked)()


def similarity_search(marked: Sequence[MarkedPaper]) -> Callable[[], list[Similar]]:
    """Return `find_similar` of these papers as a job that another process can run."""
    from examsmith.analysis.similarity.answer_arrays import AnswerArrays

    if len(marked) < 2:
        return list
    marked = sorted(marked, key=lambda each: each.paper.student.id)
    ids = [each.paper.student.id for each in marked]
    return partial(_search, AnswerArrays.of(marked), ids, [group_of(each.paper) for each in marked])


def _search(arrays: "AnswerArrays", ids: Sequence[str], groups: Sequence[str]) -> list[Similar]:
    from examsmith.analysis.similarity.candidates import candidate_pairs
    from examsmith.analysis.similarity.evidence import weigh

    found = []
    explained: dict[int, set[str]] = {}
    students, sources = candidate_pairs(arrays)
    # Students of one group have the same numbers, so their answers agree without any copying.
    if any(groups):
        apart = [index for index, (a, b) in enumerate(zip(students, sources, strict=True)) if groups[a] != groups[b]]
        students, sources = students[apart], sources[apart]
    for match in weigh(arrays, students, sources, REPORTED_CHANCE):
        known = explained.setdefault(match.student, set())
        if known.isdisjoint(match.answers):  # a second source must explain other answers
            known.update(match.answers)
            found.append(Similar(ids[match.student], ids[match.source], match.answers, match.chance))
    return found
