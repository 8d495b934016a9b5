"""Stops a command, or fails it, at each of its file operations in turn. In a command, OUT stands for its folder."""

import errno
import io
import json
import os
import shutil
from contextlib import contextmanager
from importlib import import_module
from itertools import count
from pathlib import Path

import pytest
from course_files import run

from examsmith import files
from examsmith.cli import localisation
from examsmith.generator import manifest
from examsmith.intake.formats.workbooks import WorkbookReader
from examsmith.output import issued_sheets
from examsmith.output.render import typst_engine
from examsmith.output.result_sheets import marks_sheet
from examsmith.store.results import result_files, review_rows
from examsmith.store.stamps import exam_stamp
from examsmith.translation import interface_language

ERRORS = {"full": errno.ENOSPC, "held": errno.EACCES}

# What each fault strikes: a full disk shows when data is written, and a held file when it is opened, moved or deleted.
_STRIKES = {
    "kill": {"open", "write", "mkdir", "rename", "replace", "unlink", "rmdir"},
    "full": {"write", "mkdir", "rename", "replace"},
    "held": {"open", "rename", "replace", "unlink", "rmdir"},
}


@contextmanager
def repeatable_runs():
    """Hundreds of runs make the same few documents, and a workbook holds the time at which it was made.

    Only functions that touch no file of the folder are remembered.
    """

    def remember(module, name, key):
        make, known = getattr(module, name), {}

        def remembered(*arguments):
            if (told := key(*arguments)) not in known:
                known[told] = make(*arguments)
            return known[told]

        patch.setattr(module, name, remembered)

    with pytest.MonkeyPatch.context() as patch:
        remember(typst_engine, "compile_source", bytes)
        remember(result_files, "workbook_bytes", lambda *arguments: repr(arguments))
        remember(result_files, "report_html", lambda exam, papers, *_: (exam_stamp(exam), marks_sheet(exam, papers)))
        remember(localisation, "translated", lambda command: (command.name, interface_language()))
        remember(manifest, "exam_from_json", lambda stored: json.dumps([stored["exam"], stored["files"]]))
        remember(WorkbookReader, "_request", lambda _reader, data, _size: data)  # each would start a process
        remember(review_rows, "text_workbook", repr)
        remember(issued_sheets, "text_workbook", repr)
        for workflow in ("generate", "rekey"):
            remember(import_module(f"examsmith.workflows.{workflow}"), "try_documents", _papers)
        patch.setattr(files, "_RETRY_SECONDS", ())  # a fault strikes once, and stands for one that lasts
        patch.setattr(os, "fsync", lambda _: None)
        yield


def _papers(record, engine, *_):
    return engine, exam_stamp(record.exam), json.dumps(list(map(manifest.paper_to_json, record.papers)))


def run_in(folder, command):
    return run(*(str(part).replace("OUT", str(folder)) for part in command))


def copy_of(start, folder):
    """Windows lets nobody read a lock that is held."""
    if start.exists():
        shutil.copytree(start, folder, ignore=shutil.ignore_patterns("lock"), copy_function=shutil.copyfile)
    return folder


def killed_runs(start, copies, command):
    """What a kill at each operation would leave: the folder as it then is on the disk, with no clean-up."""
    folder, left = copy_of(start, copies / "killed"), []
    with _before_each(_STRIKES["kill"], folder, lambda: left.append(copy_of(folder, copies / f"kill-{len(left)}"))):
        assert run_in(folder, command).exit_code == 0
    return left


def failed_runs(fault, start, copies, command):
    """Each folder in which one operation failed, with the result of that run."""
    for n in count():
        folder, operations = copy_of(start, copies / f"{fault}-{n}"), count()

        def strike(n=n, operations=operations):
            if next(operations) == n:
                raise OSError(ERRORS[fault], os.strerror(ERRORS[fault]))

        with _before_each(_STRIKES[fault], folder, strike):
            result = run_in(folder, command)
        if next(operations) <= n:
            return
        yield folder, result


@contextmanager
def _before_each(operations, folder, action):
    """Call `action` before each of these operations on the folder, and half-way through each write."""
    acting = False

    def reach(operation, ours=True):
        nonlocal acting
        if ours and operation in operations and not acting:
            acting = True
            try:
                action()
            finally:
                acting = False

    def watched(name, real):
        def call(path, *arguments, **options):
            ours = str(path).startswith(str(folder)) or options.get("dir_fd") is not None
            idle = (name == "mkdir" and Path(path).exists()) or (name == "open" and not arguments[0] & os.O_RDWR)
            reach(name, ours and not idle)
            return real(path, *arguments, **options)

        return call

    def opened(path, mode="r", *arguments, real=io.open, **options):
        reach("open", ours := mode[0] != "r" and str(path).startswith(str(folder)))
        file = real(path, mode, *arguments, **options)

        def in_halves(data, write=file.write):
            written = write(data[: len(data) // 2])
            file.flush()
            reach("write")
            return written + write(data[len(data) // 2 :])

        if ours:
            file.write = in_halves
        return file

    with pytest.MonkeyPatch.context() as patch:
        for name in _STRIKES["kill"] - {"write"}:
            patch.setattr(os, name, watched(name, getattr(os, name)))
        patch.setattr(io, "open", opened)
        yield
