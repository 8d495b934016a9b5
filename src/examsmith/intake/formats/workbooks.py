"""XLSX, XLS and ODS workbooks, read within the limits."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from typing import Any, Self

from examsmith import limits
from examsmith.errors import InputError, Place
from examsmith.intake.formats import archives, workbook_process, xlsx_scan
from examsmith.intake.formats.refusals import SAVE_AS, check_row, row_limit_error
from examsmith.intake.rows import CellKind, Row, Sheet
from examsmith.translation import _

XLS_MARK = b"\xd0\xcf\x11\xe0"
BASE_MEMORY = 300 * limits.MEGABYTE
MEMORY_PER_BYTE = 30
PACKING_RATIO = 20  # a file packed more tightly earns no more memory or time
BASE_SECONDS = 10
SECONDS_PER_MEGABYTE = 2

_KINDS = {kind.value: kind for kind in CellKind}


class WorkbookReader:
    """Reads workbooks in one child process, started on first use, whose memory and time are capped."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._stop()

    def read(self, data: bytes, file: str) -> list[Sheet]:
        size = len(data)
        shown: dict[str, xlsx_scan.Shown] = {}
        if data.startswith(archives.ZIP_MARK):
            with archives.opened(data) as archive:
                size = min(archives.unpacked_size(archive), PACKING_RATIO * size)
                shown = xlsx_scan.scan(archive)
        reply = self._request(data, size)
        if reply.get("error") == "PasswordError":
            raise InputError(_("is protected by a password"), _("Save a copy without the password."))
        if "sheets" not in reply:
            cause = _("cannot be read as a workbook: it is damaged, of another kind, or has a cell far from its table")
            raise InputError(cause, _(SAVE_AS) + " " + _(xlsx_scan.DELETE_FAR_CELLS))
        return [_sheet(sheet, file, shown.get(sheet["name"], {})) for sheet in reply["sheets"]]

    def _request(self, data: bytes, size: int) -> dict[str, Any]:
        if self._process is None:
            self._process = subprocess.Popen(
                [sys.executable, "-P", workbook_process.__file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"RUST_BACKTRACE": "0", "MALLOC_ARENA_MAX": "1"},
            )
        requests = self._process.stdin
        replies = self._process.stdout
        assert requests and replies
        seconds = BASE_SECONDS + SECONDS_PER_MEGABYTE * size // limits.MEGABYTE
        try:
            requests.write(f"{len(data)} {BASE_MEMORY + MEMORY_PER_BYTE * size} {seconds}\n".encode("ascii"))
            requests.write(data)
            requests.flush()
            reply: dict[str, Any] = json.loads(replies.readline())
        except (OSError, ValueError):
            reply = {}
        if "sheets" not in reply:
            self._stop()
        return reply

    def _stop(self) -> None:
        if self._process:
            with suppress(OSError), self._process:
                self._process.kill()
            self._process = None


def _sheet(found: dict[str, Any], file: str, shown: xlsx_scan.Shown) -> Sheet:
    label = Sheet(file, (), found["name"]).label
    last_row, last_column = found["end"]
    if found["far"]:
        raise xlsx_scan.far_cell_error(last_row + 1, last_column).at(Place(label))
    if last_row >= limits.SHEET_ROWS:
        raise row_limit_error()
    rows = {number: (cells, {at: _KINDS[kind] for at, kind in kinds}) for number, cells, kinds in found["rows"]}
    for (number, column), text in shown.items():
        if text != xlsx_scan.PERCENT:
            cells = rows.setdefault(number, ([], {}))[0]
            cells += [""] * (max(column, last_column) + 1 - len(cells))
            cells[column] = text
        elif number in rows and rows[number][1].get(column) == CellKind.NUMBER:
            cells, kinds = rows[number]
            cells[column] = f"{100 * float(cells[column]):.13g}%"
            del kinds[column]
    for number, (cells, _kinds) in rows.items():
        check_row(cells, label, number)
    return Sheet(file, [Row(number, *rows[number]) for number in sorted(rows)], found["name"], hidden=found["hidden"])
