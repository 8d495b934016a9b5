"""Shares work between this process and spawned ones, so that it is one of the workers itself."""

import multiprocessing
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from examsmith.parallel.processes import packed, process_count, process_pool

Item = TypeVar("Item")
Result = TypeVar("Result")
Sent = TypeVar("Sent")

_JOBS_AHEAD = 4


@dataclass(frozen=True)
class OtherProcesses:
    """The `count` processes that work beside this one. With none, all is done here. A job must pickle."""

    count: int = 0
    submit: Callable[[Callable[[], Any]], Future[Any]] | None = None

    def start(self, job: Callable[[], Result]) -> Callable[[], Result]:
        """Start a job, and return a function that waits for its result."""
        return self.submit(packed(job)).result if self.submit else job

    def share(
        self,
        items: Sequence[Item],
        *,
        here: Callable[[Item], Result],
        job_for: Callable[[Item], Callable[[], Sent]],
        received: Callable[[Item, Sent], Result],
    ) -> Iterator[Result]:
        """Yield the items' results in order. The other processes go on while the caller uses one.

        An item is worked `here` whenever they have enough to do. They run `job_for` an item, and `received` makes the
        result of what that returns.
        """
        results: dict[int, Result] = {}
        running: deque[tuple[int, Future[Sent]]] = deque()
        waiting = deque(range(len(items)))
        for due in range(len(items)):
            while True:
                while running and running[0][1].done():
                    place, future = running.popleft()
                    results[place] = received(items[place], future.result())
                while self.submit and len(running) < min(self.count * _JOBS_AHEAD, len(waiting) - 1):
                    place = waiting.popleft()
                    running.append((place, self.submit(packed(job_for(items[place])))))
                if due in results:
                    break
                if waiting:
                    place = waiting.popleft()
                    results[place] = here(items[place])
                else:
                    running[0][1].result()
            yield results.pop(due)


ALONE = OtherProcesses()


@contextmanager
def other_processes(jobs: int | None, most: int, prepare: Callable[[], object]) -> Iterator[OtherProcesses]:
    """Start up to `most` processes now, each with the job `prepare`. `jobs` counts this one too; None is all cores."""
    count = process_count(jobs, most + 1) - 1
    if count < 1 or multiprocessing.current_process().daemon:  # a daemon may start none
        yield ALONE
        return
    with process_pool(count) as submit:
        for _process in range(count):
            submit(packed(prepare))
        yield OtherProcesses(count, submit)
