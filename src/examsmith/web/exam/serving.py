"""Serves an issued folder as an online exam: until Ctrl+C, or in the background for the desk."""

import logging
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future
from contextlib import closing, contextmanager, suppress
from contextvars import copy_context
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from flask import Flask

from examsmith.errors import InputError, command_line
from examsmith.grading.reasons import percent
from examsmith.store.folder import IssuedFolder
from examsmith.store.layout import ACCESS_CODES, ACCESS_SLIPS
from examsmith.store.online.exports import write_answers
from examsmith.translation import _, interface_language
from examsmith.web import server
from examsmith.web.exam import access_slips, paper_page, schedule
from examsmith.web.exam.app import exam_site
from examsmith.web.exam.online_exam import OnlineExam
from examsmith.web.exam.readings import echo
from examsmith.web.site import Refusal

EXPORT_SECONDS = 30

_log = logging.getLogger(__name__)


def serve(
    folder: str | Path,
    *,
    host: str = server.DEFAULT_HOST,
    port: int = server.EXAM_PORT,
    url: str | None = None,
    opens: str | None = None,
    closes: str | None = None,
    duration: str | float | None = None,
    new_secret: bool = False,
) -> None:
    """Serve an issued folder as an online exam, until stopped.

    Args:
        folder: The issued folder.
        host: The address to listen on.
        port: The port to listen on; 0 takes any that is free.
        url: The address that students open, if that is a proxy's.
        opens: When the exam opens, like "2027-01-18 10:00", in place of its own time. "none" lifts the limit.
        closes: When it closes, likewise.
        duration: Each student's minutes, likewise.
        new_secret: Replace the instructor's secret.

    Raises:
        InputError: The folder is not issued or is already being served, the port is in use, or a time is faulty.
    """
    times = {"opens": opens, "closes": closes, "duration": duration}
    with _served(folder, host=host, port=port, url=url, new_secret=new_secret, **times) as served:
        server.wait_for_interrupt(_announcement(served.online, served.address), served.is_serving)
    print(_("Stopped. To mark: {command}", command=command_line("grade", Path(folder))), flush=True)


@dataclass(frozen=True)
class _Served:
    online: OnlineExam
    address: server.Address
    is_serving: Callable[[], bool]


class BackgroundExam:
    """The online exam, served by threads of this process until `stop`. It takes and raises what `serve` does."""

    def __init__(self, folder: str | Path, **settings: Any) -> None:
        started: Future[_Served] = Future()
        self._stopping = threading.Event()

        def hold() -> None:  # in one thread, since only the thread that took the folder's lock can release it
            try:
                with _served(folder, **settings) as served:
                    started.set_result(served)
                    self._stopping.wait()
            except Exception as error:
                if started.done():
                    _log.warning("%s", error)
                else:
                    started.set_exception(error)

        self._thread = threading.Thread(target=copy_context().run, args=(hold,), daemon=True)
        self._thread.start()
        served = started.result()
        self.online = served.online
        self.address = served.address
        self.is_serving = served.is_serving

    @property
    def notices(self) -> list[str]:
        """What `serve` would point out, in the interface language."""
        return _notices(self.online, self.address)

    def stop(self) -> None:
        """Stop serving, and free the port and the folder. Any thread may call it."""
        self._stopping.set()
        self._thread.join()


@contextmanager
def _served(
    folder: str | Path,
    *,
    host: str = server.DEFAULT_HOST,
    port: int,
    url: str | None = None,
    new_secret: bool = False,
    **times: object,
) -> Iterator[_Served]:
    issued = IssuedFolder(folder)
    issued.require_issued()
    listener, address = server.listen(host, port, url)
    with listener, issued.locked_for_serving(), closing(OnlineExam(issued)) as online:
        _set_times(online, {name: str(value) for name, value in times.items() if value is not None})
        if new_secret:
            online.store.renew_secret()
        app = exam_site(online, address)
        _warm_up(app, online)
        with _kept_current(app, online, address), server.serving(app, listener, address) as is_serving:
            yield _Served(online, address, is_serving)


def _set_times(online: OnlineExam, typed: Mapping[str, str]) -> None:
    try:
        with online.store.transaction():
            online.change_times(online.store.changed_times("flags", schedule.read_times(typed, online.zone)))
    except Refusal as refusal:
        raise InputError(refusal.text(interface_language()), _("Check --opens, --closes and --duration.")) from None


def _warm_up(app: Flask, online: OnlineExam) -> None:
    """Build each problem and read each kind of answer once, so that no student waits for a library to load."""
    exam = online.record.exam
    samples = {q.variant.problem.case: each for each in online.record.papers for q in each.questions}
    for paper in {each.student.id: each for each in samples.values()}.values():
        with app.app_context():
            paper_page.prepared(online, paper)
        for slot in paper.answers:
            echo(slot, "1 kN", exam)
    for name in app.jinja_env.list_templates():
        app.jinja_env.get_template(name)


@contextmanager
def _kept_current(app: Flask, online: OnlineExam, address: server.Address) -> Iterator[None]:
    """Prepare the papers, and write the answers and access codes, while serving.

    A closed console window leaves no time for that at the end.
    """
    stopping = threading.Event()

    def write() -> bool:
        online.refresh()
        faults = []
        for action in (
            partial(write_answers, online.store, online.record),
            partial(access_slips.write_codes, online, address),
        ):
            try:
                action()
            except InputError as error:  # a file that is open in Excel must not stop an exam
                faults.append(error)
                _log.warning("%s", error)
        return not faults

    def prepare_papers() -> None:
        with app.app_context():
            for paper in online.record.active_papers[: paper_page.PREPARED_AHEAD]:
                if stopping.is_set():
                    return
                with suppress(InputError):  # its student is told, and the others go on
                    paper_page.prepared(online, paper)

    def keep_writing() -> None:
        written = None
        prepare_papers()
        while not stopping.wait(EXPORT_SECONDS):
            online.refresh()
            if (changes := online.store.database.changes) != written and write():
                written = changes

    write()
    writer = threading.Thread(target=copy_context().run, args=(keep_writing,), daemon=True)
    writer.start()
    try:
        yield
    finally:
        stopping.set()
        writer.join()
        write_answers(online.store, online.record)


def _announcement(online: OnlineExam, address: server.Address) -> str:
    times = online.times

    def moment(value: float | None, otherwise: str) -> str:
        return f"{schedule.local_time(value, online.zone):%Y-%m-%d %H:%M (UTC%z)}" if value else otherwise

    codes = _("{slips} and {codes}", slips=online.store.path / ACCESS_SLIPS, codes=ACCESS_CODES)
    facts = {
        _("Students:"): address.url,
        _("Instructor:"): f"{address.url}instructor",
        _("Secret:"): online.store.secret,
        _("Access codes:"): codes,
        _("Opens:"): moment(times.opens, _("now")),
        _("Closes:"): moment(times.closes, _("when you set a closing time")),
        _("Duration:"): _("{minutes} min", minutes=f"{times.duration:g}") if times.duration else _("no limit"),
    }
    if homework := online.record.exam.homework:
        cost = percent(homework.cost, interface_language())
        facts[_("Tries:")] = _("{tries} for each answer; a wrong one costs {cost}", tries=homework.tries, cost=cost)
    width = max(map(len, facts))
    lines = [
        _(
            "Serving '{title}' to {count} students.",
            title=online.record.exam.title,
            count=len(online.record.active_papers),
        )
    ]
    lines += (f"  {label:{width}}  {value}" for label, value in facts.items())
    if address.is_private and address.on_loopback:
        lines.append(
            _("Note: Only this computer can connect. For others, add --host 0.0.0.0 or use a proxy and --url.")
        )
    lines += _notices(online, address)
    return "\n".join([*lines, _("Stop it with Ctrl+C. The same command goes on from where it stopped.")])


def _notices(online: OnlineExam, address: server.Address) -> list[str]:
    times = online.times
    lines = []
    if times.closes and times.closes < online.clock():
        lines.append(_("Note: The closing time has passed."))
    if not address.is_https and not (address.is_private and address.on_loopback):
        lines.append(_("Note: The connection is not encrypted. Outside a network you trust, use an HTTPS proxy."))
    if replaced := online.with_replaced_papers():
        lines.append(
            _(
                "Note: {count} student(s) started papers that were since redrawn; those do not count.",
                count=len(replaced),
            )
        )
    return lines
