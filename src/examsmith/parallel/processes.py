"""Spawns worker processes, and packs jobs for them.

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
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import lru_cache, partial
from types import ModuleType
from typing import Any

from examsmith.errors import InputError
from examsmith.generator.exam import Exam
from examsmith.generator.exam_reader import read_exam
from examsmith.problem_templates.bundle import Bundle
from examsmith.translation import _, chosen_language, using_language

_MOST_WINDOWS_WORKERS = 61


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
