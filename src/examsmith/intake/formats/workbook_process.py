"""The program that unpacks workbooks. It stands apart because a damaged file can abort the native reader.

A request is a line "bytes memory seconds" and then the file; the reply is one line of JSON.
"""

import datetime
import faulthandler
import io
import json
import sys
from contextlib import suppress
from typing import Any

SPARSE_AREA = 5_000_000


def _text_and_kind(value: object) -> tuple[str, str]:
    if isinstance(value, bool):
        return str(value).upper(), "text"
    if isinstance(value, int | float):
        return f"{value:.15g}", "number"  # the digits that a spreadsheet keeps
    return str(value), "date" if isinstance(value, datetime.date | datetime.time | datetime.timedelta) else "text"


def _sheets(data: bytes) -> list[dict[str, Any]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: list[dict[str, Any]] = []
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        (top, left), end = sheet.start or (0, 0), sheet.end or (0, 0)
        # A filled cell takes at least a byte of the file, even packed.
        far = (end[0] + 1) * (end[1] + 1) > max(SPARSE_AREA, 2 * len(data))
        rows = []
        for number, values in enumerate([] if far else sheet.to_python(), top + 1):
            cells = [""] * left
            kinds = []
            for value in values:
                text, kind = (value.strip(), "text") if isinstance(value, str) else _text_and_kind(value)
                if kind != "text":
                    kinds.append((len(cells), kind))
                cells.append(text)
            if any(cells):
                rows.append((number, cells, kinds))
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "hidden": hidden, "end": end, "far": far, "rows": rows})
    return sheets


def _cap_memory(size: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (size, resource.getrlimit(resource.RLIMIT_AS)[1]))


def _serve() -> None:
    while request := sys.stdin.buffer.readline():
        size, memory, seconds = map(int, request.split())
        _cap_memory(memory)
        faulthandler.dump_traceback_later(seconds, exit=True)
        try:
            reply: dict[str, Any] = {"sheets": _sheets(sys.stdin.buffer.read(size))}
        except Exception as error:
            reply = {"error": type(error).__name__}
        faulthandler.cancel_dump_traceback_later()
        sys.stdout.buffer.write(json.dumps(reply).encode("ascii") + b"\n")
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
