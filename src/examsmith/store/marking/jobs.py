"""Marks a large class on several cores. Every process runs the same `mark_papers`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import fields
from functools import partial
from itertools import chain
from operator import attrgetter
from typing import Any

from examsmith.collector import collector_paused
from examsmith.generator.exam import Exam
from examsmith.generator.manifest import Json, paper_from_json, paper_to_json
from examsmith.generator.paper import Paper, Record
from examsmith.grading.marks import Typed, mark_papers, status_of
from examsmith.grading.outcomes import Mark, MarkedPaper
from examsmith.grading.own_keys import with_own_keys
from examsmith.parallel.sharing import OtherProcesses, other_processes
from examsmith.store.answers.file_answers import cells_from_json, cells_to_json

PAPERS_FOR_A_PROCESS = 1000  # fewer are marked before a new process has loaded the exam
_BATCH = 100

Submission = tuple[Paper, Typed]

# Marks travel as tuples, which pickle several times as fast.
_SentMarks = list[tuple[Any, ...]]
_without_slot = attrgetter(*(field.name for field in fields(Mark)[1:]))


def marking_processes(record: Record, jobs: int | None) -> AbstractContextManager[OtherProcesses]:
    """Start the processes that a class of this size can use. They load the exam while this one goes on."""
    return other_processes(jobs, len(record.papers) // PAPERS_FOR_A_PROCESS, _job(record.exam, ()))


def mark_submissions(submissions: Sequence[Submission], exam: Exam, others: OtherProcesses) -> Iterator[MarkedPaper]:
    """Yield the automatic marks of each submission, in order."""
    batches = [submissions[first : first + _BATCH] for first in range(0, len(submissions), _BATCH)]
    received = partial(_received, exam.language)
    return chain.from_iterable(
        others.share(batches, here=partial(mark_papers, exam=exam), job_for=partial(_job, exam), received=received)
    )


def _job(exam: Exam, batch: Sequence[Submission]) -> Callable[[], list[_SentMarks]]:
    return partial(_mark_sent, exam, [(paper_to_json(paper), cells_to_json(typed)) for paper, typed in batch])


def _mark_sent(exam: Exam, batch: Sequence[tuple[Json, Json]]) -> list[_SentMarks]:
    with collector_paused():
        submissions = [(paper_from_json(paper, exam), cells_from_json(cells)) for paper, cells in batch]
        return [list(map(_without_slot, marked.marks)) for marked in mark_papers(submissions, exam)]


def _received(language: str, batch: Sequence[Submission], sent: list[_SentMarks]) -> list[MarkedPaper]:
    papers = []
    for (paper, _typed), rows in zip(batch, sent, strict=True):
        marks = with_own_keys(
            paper, [Mark(slot, *row) for slot, row in zip(paper.answers, rows, strict=True)], language
        )
        papers.append(MarkedPaper(paper, marks, status_of(marks)))
    return papers
