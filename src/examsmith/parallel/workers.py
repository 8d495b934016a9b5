"""Runs the same jobs in this process, in spawned processes, or on a Dask cluster.

A job carries the exam with it and returns its result, so a worker needs no file of ours.
"""

import atexit
import copyreg
import gc
import io
import json
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import chain
from types import ModuleType
from typing import Any, TypeVar

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.parallel.cluster import connected
from examsmith.problem_templates.bundle import Bundle
from examsmith.translation import _, chosen_language, using_language

Item = TypeVar("Item")
Result = TypeVar("Result")

BATCH = 8
_BATCHES_AHEAD = 4
_MOST_WINDOWS_WORKERS = 61

# Starts a job, and returns a function that waits for its result.
Start = Callable[[Callable[[], Any]], Callable[[], Any]]


@dataclass
class Workers:
    """`jobs` processes, or all cores; or the Dask cluster whose scheduler is at that address."""

    jobs: int | None = None
    scheduler: str | None = None
    _running: ExitStack | None = field(default=None, init=False)
    _started: tuple[Start, int] | None = field(default=None, init=False)

    @contextmanager
    def kept_running(self) -> Iterator[None]:
        """Keep the workers, with all that they have loaded, from one `map` to the next."""
        try:
            with ExitStack() as self._running:
                yield
        finally:
            self._running = self._started = None

    def map(self, function: Callable[[Item], Result], items: Sequence[Item], batch: int = BATCH) -> Iterator[Result]:
        """Yield the results in order. The function, items and results must pickle; the first two may hold an Exam."""
        return self.map_batches(partial(_each, function), items, batch)

    def map_batches(
        self, function: Callable[[Sequence[Item]], list[Result]], items: Sequence[Item], batch: int = BATCH
    ) -> Generator[Result, None, None]:
        """As `map`, with a function that takes several items at a time."""
        batches = (items[first : first + batch] for first in range(0, len(items), batch))
        count = self._count(len(items) // batch)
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
        """Within `kept_running`, start the processes for so many items now, each with this job."""
        if self._running and not self.scheduler and (count := self._count(items // BATCH)) > 1:
            self._started = self._running.enter_context(_processes(count))
            start = self._started[0]
            for _worker in range(count):
                start(packed(job))

    def run_all(self, jobs: Sequence[Callable[[], Result]]) -> list[Result]:
        """Return the results of a few jobs, run by the workers if they have been started, and else here."""
        if self._started:
            jobs = [self._started[0](packed(job)) for job in jobs]
        return [job() for job in jobs]

    def _count(self, batches: int) -> int:
        return process_count(self.jobs, batches)

    def check(self) -> None:
        """Raise InputError if the cluster cannot work, so that a run can learn it before it changes a file."""
        if self.scheduler:
            list(self.map(abs, [0]))


def _each(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    return list(map(function, items))


@lru_cache(maxsize=2)
def _read_again(file: str, files: tuple[tuple[str, bytes], ...], solved_forms: str) -> Exam:
    return read_exam(Bundle(None, dict(files), json.loads(solved_forms)), file)


def packed(job: Callable[[], Any]) -> Callable[[], Any]:
    """Return the job in a form that another process can run, in this run's interface language."""
    data = io.BytesIO()
    pickler = pickle.Pickler(data)
    # An exam travels as the files that it was read from, and each worker reads them once.
    pickler.dispatch_table = {
        **copyreg.dispatch_table,
        Exam: lambda exam: (_read_again, (exam.file, tuple(exam.files.items()), json.dumps(exam.solved_forms))),
    }
    pickler.dump(job)
    return partial(_run_packed, data.getvalue(), chosen_language())


def _run_packed(job: bytes, language: str | None) -> Any:
    with using_language(language):
        return pickle.loads(job)()


def process_count(jobs: int | None, most: int) -> int:
    """Return `jobs`, or else the number of cores, but no more than `most`."""
    return min(jobs or _cores(), most, _MOST_WINDOWS_WORKERS)


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@contextmanager
def _processes(count: int) -> Iterator[tuple[Start, int]]:
    with process_pool(count) as submit:
        yield (lambda job: submit(job).result), count


@contextmanager
def process_pool(count: int) -> Iterator[Callable[[Callable[[], Any]], Future[Any]]]:
    """Give a function that submits a job to one of `count` spawned processes."""
    executor = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _set_up_worker)

    def submit(job: Callable[[], Any]) -> Future[Any]:
        with _main_module_hidden():
            return executor.submit(job)

    try:
        yield submit
    except BrokenExecutor:
        mend = _("Run the command again: it goes on from where it stopped. If memory is short, add --jobs 1.")
        raise InputError(_("a worker process was stopped"), mend) from None
    finally:
        executor.shutdown(cancel_futures=True)


def _set_up_worker() -> None:
    """Leave Ctrl-C to the parent, and end if the parent is killed."""
    atexit.register(gc.freeze)  # spares the last search for cycles, for which the parent would wait
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():

        def wait() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=wait, daemon=True).start()


@contextmanager
def _main_module_hidden() -> Iterator[None]:
    """Hide the user's script, which a spawned worker would otherwise run again."""
    main = sys.modules["__main__"]
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Start, int]]:
    with connected(address) as cluster:
        with cluster.explained():
            count = cluster.count_workers()
        yield cluster.start, count
