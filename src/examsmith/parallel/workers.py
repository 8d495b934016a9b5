"""Runs the same jobs in this process, in spawned processes, or on a Dask cluster."""

from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, pairwise
from math import ceil
from typing import Any, TypeVar

from examsmith.parallel.cluster import connected
from examsmith.parallel.processes import packed, process_count, process_pool
from examsmith.parallel.sharing import OtherProcesses, other_processes

Item = TypeVar("Item")
Result = TypeVar("Result")

BATCH = 8
_BATCHES_AHEAD = 4
_SMALL_BATCHES = 4  # so many whole batches at the end are cut up

# Starts a job, and returns a function that waits for its result.
Start = Callable[[Callable[[], Any]], Callable[[], Any]]


@dataclass
class Workers:
    """`jobs` processes, or all cores; or the Dask cluster whose scheduler is at that address."""

    jobs: int | None = None
    scheduler: str | None = None
    _running: ExitStack | None = field(default=None, init=False)
    _started: tuple[Start, int] | None = field(default=None, init=False)
    _others: OtherProcesses | None = field(default=None, init=False)

    @contextmanager
    def kept_running(self) -> Iterator[None]:
        """Keep the workers, with all that they have loaded, from one `map` to the next."""
        try:
            with ExitStack() as self._running:
                yield
        finally:
            self._running = self._started = self._others = None

    def map(self, function: Callable[[Item], Result], items: Sequence[Item], batch: int = BATCH) -> Iterator[Result]:
        """Yield the results in order. The function, items and results must pickle; the first two may hold an Exam."""
        return self.map_batches(partial(_each, function), items, batch)

    def map_batches(
        self, function: Callable[[Sequence[Item]], list[Result]], items: Sequence[Item], batch: int = BATCH
    ) -> Generator[Result, None, None]:
        """As `map`, with a function that takes several items at a time."""
        batches = _batches(items, batch)
        if self._others:
            shared = self._others.share(
                batches,
                here=function,
                job_for=lambda some: partial(function, some),
                received=lambda _batch, results: results,
            )
            yield from chain.from_iterable(shared)
            return
        count = process_count(self.jobs, len(items) // batch)
        if not items or (count <= 1 and not self.scheduler):
            yield from chain.from_iterable(map(function, batches))
            return
        with ExitStack() as own:
            start, count = self._started or (self._running or own).enter_context(
                _cluster(self.scheduler) if self.scheduler else _processes(count)
            )
            if self._running:
                self._started = start, count
            running: deque[Callable[[], list[Result]]] = deque()
            for some in batches:
                running.append(start(packed(partial(function, some))))
                if len(running) > count * _BATCHES_AHEAD:
                    yield from running.popleft()()
            while running:
                yield from running.popleft()()

    def warm_up(self, job: Callable[[], object], items: int) -> None:
        """Within `kept_running`, start the processes for so many items now, each with this job.

        This process then works as one of them, which saves the time that one more would take to start.
        """
        if self._running and not self.scheduler:
            self._others = self._running.enter_context(other_processes(self.jobs, items // BATCH - 1, job))

    def check(self) -> None:
        """Raise InputError if the cluster cannot work, so that a run can learn it before it changes a file."""
        if self.scheduler:
            list(self.map(abs, [0]))


def _batches(items: Sequence[Item], size: int) -> list[Sequence[Item]]:
    """Cut the items into batches. The last ones are smaller, so that no process waits long for another to finish."""
    last = max(0, len(items) - _SMALL_BATCHES * size)
    starts = [*range(0, last, size), *range(last, len(items), ceil(size / 4))]
    return [items[start:stop] for start, stop in pairwise([*starts, len(items)])]


def _each(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    return list(map(function, items))


@contextmanager
def _processes(count: int) -> Iterator[tuple[Start, int]]:
    with process_pool(count) as submit:
        yield (lambda job: submit(job).result), count


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Start, int]]:
    with connected(address) as cluster:
        with cluster.explained():
            count = cluster.count_workers()
        yield cluster.start, count
