"""A class sits a five-question exam on `examsmith serve`, over loopback. Exits with 1 if a target is missed.

python benchmarks/online_exam.py [--kill]
"""

import argparse
import csv
import http.client
import io
import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import repeat
from pathlib import Path
from urllib.parse import urlencode

import examsmith
from examsmith.simulation.sample_course import PROBLEMS
from examsmith.web.server import allow_open_files

HOST = "127.0.0.1"
TARGET_MS = 200
PAPER_TARGET_SECONDS = 3
DURATION_MINUTES = 100
MOST_STUDENTS, MOST_SECONDS = 1000, 600
SCRIPTS = ("summary", "paper", "clock", "store", "live", "questions", "uploads")
LONGEST_OUTAGE = 60
INSTRUCTOR_SECONDS = 15
FORMS = ("{},5", "{}.25", "{} N", "{},4 kN", "{} MPa", "{}e2", "M{}")


@dataclass(frozen=True)
class Load:
    """All sign in, press Start within `ramp` seconds, and go on saving for `seconds`.

    Each has `connections` open when they press it, as a browser opens some before it needs them.
    """

    students: int = 500
    connections: int = 6
    ramp: float = 1
    seconds: float = 20
    interval: float = 5
    kill: bool = False


@dataclass
class Result:
    """Durations are seconds, to the end of the reply. `clock_losses` had run on each clock when its paper came."""

    saves: list[float] = field(default_factory=list)
    papers: list[float] = field(default_factory=list)
    clock_losses: list[float] = field(default_factory=list)
    acknowledged: list[tuple[str, str, str]] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    retried: list[str] = field(default_factory=list)
    before_kill: int = 0
    outage: float = 0
    lost: int = 0


class Server:
    def __init__(self, folder: Path) -> None:
        self.folder, self.port = folder, 0
        self.killed_at = self.back_at = 0.0
        self.kill_is_due = False  # students go on saving while it is, however slow the machine
        self.start()

    def start(self) -> None:
        command = [sys.executable, "-X", "utf8", "-m", "examsmith", "serve", str(self.folder), "--port", str(self.port)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8")
        printed = ""
        while "Ctrl+C" not in printed:
            if not (line := self.process.stdout.readline()):
                raise RuntimeError("the server did not start")
            printed += line
        self.port = int(re.search(r"http://[\d.]+:(\d+)", printed)[1])
        self.secret = re.search(r"Secret: +(\S+)", printed)[1]

    def kill(self) -> None:
        self.process.kill()
        self.process.communicate()

    def kill_and_restart(self) -> None:
        self.killed_at, self.back_at = time.monotonic(), time.monotonic() + LONGEST_OUTAGE
        self.kill()
        self.start()
        self.back_at = time.monotonic()
        self.kill_is_due = False


class Browser:
    """Keeps its cookie and every connection that the server leaves open, and tries again if the server was killed.

    As in a browser, a held connection that turns out to be closed is replaced. Any other failure is an error.
    """

    def __init__(self, server: Server, result: Result, pause: float) -> None:
        self.server, self.result, self.pause = server, result, pause
        self.cookie = self.token = ""
        self.took = 0.0
        self.held: list[http.client.HTTPConnection] = []

    def connect_ahead(self, count: int) -> None:
        while len(self.held) < count:
            self.held.append(http.client.HTTPConnection(HOST, self.server.port, timeout=30))
            self.held[-1].connect()

    def close(self) -> None:
        while self.held:
            self.held.pop().close()

    def request(self, path: str, body: str | None = None, kind: str = "application/x-www-form-urlencoded") -> str:
        while True:
            began = time.monotonic()
            try:
                text = self._attempt(path, body, kind)
                self.took = time.monotonic() - began
                return text
            except (OSError, http.client.HTTPException):
                if not self.server.killed_at or began > self.server.back_at:
                    raise
                self.result.retried.append(path)
                time.sleep(self.pause * (1 + random.random()))

    def _attempt(self, path: str, body: str | None, kind: str) -> str:
        was_held = bool(self.held)
        connection = self.held.pop() if was_held else http.client.HTTPConnection(HOST, self.server.port, timeout=30)
        headers = {"Cookie": self.cookie, "X-CSRF-Token": self.token, "Content-Type": kind}
        try:
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            text = response.read().decode("utf-8-sig")
        except BaseException as error:
            connection.close()
            if was_held and isinstance(error, ConnectionError):
                return self._attempt(path, body, kind)
            raise
        if not response.will_close:
            self.held.append(connection)
        if response.status not in (200, 303):
            raise RuntimeError(f"{path}: status {response.status}")
        self.cookie = response.getheader("Set-Cookie", self.cookie).split(";")[0]
        return text

    def sign_in(self, page: str, action: str, **fields: str) -> None:
        self.token = hidden(self.request(page), "csrf_token")
        self.request(action, urlencode(fields))


def hidden(page: str, name: str) -> str:
    return re.search(rf'name="{name}" value="([^"]*)"', page)[1]


def get_ready(browser: Browser, student: dict[str, str], connections: int) -> str:
    """Sign in, load the start page with its files, and return the paper's stamp."""
    browser.sign_in("/", "/sign-in", student=student["student_id"], code=student["access_code"])
    paper = hidden(browser.request("/"), "paper")
    for file in ("document.css", "site.css", *(f"{name}.js" for name in SCRIPTS)):
        browser.request(f"/static/{file}")
    browser.connect_ahead(connections)
    return paper


def sit(browser: Browser, id: str, paper: str, arrival: float, end: float, interval: float) -> None:
    result = browser.result
    chance = random.Random(id)
    time.sleep(max(0.0, arrival - time.monotonic()))
    browser.request("/start", urlencode({"paper": paper, "ready": "on"}))
    page = browser.request("/")
    result.papers.append(time.monotonic() - arrival)
    started = int(re.search(r'data-deadline="(\d+)"', page)[1]) / 1000 - 60 * DURATION_MINUTES
    result.clock_losses.append(time.time() - started)
    time.sleep(chance.uniform(0.5, 1.5) * interval)  # reading the first question
    names = re.findall(r'id="(Q\w+)-text"', page)
    due, count = time.monotonic(), 0
    while (due := max(due + interval, time.monotonic())) < end or browser.server.kill_is_due:
        time.sleep(max(0.0, due - time.monotonic()))
        count += 1
        name, text, stamp = chance.choice(names), chance.choice(FORMS).format(count), int(1000 * time.time())
        body = {"paper": paper, "since": stamp - 1000 * interval, "answers": {name: {"text": text, "stamp": stamp}}}
        reply = json.loads(browser.request("/answers", json.dumps(body), "application/json"))
        if reply["answers"][name]["stamp"] != stamp:
            raise RuntimeError(f"{id}: {name} was not taken")
        result.saves.append(browser.took)
        result.acknowledged.append((id, name, text))
    browser.request("/submit", urlencode({"paper": paper}))
    if 'id="receipt"' not in browser.request("/"):
        raise RuntimeError(f"{id} has no receipt")


def watch(instructor: Browser, end: float) -> None:
    while time.monotonic() + INSTRUCTOR_SECONDS < end:
        time.sleep(INSTRUCTOR_SECONDS)
        instructor.request("/instructor")


def issued_exam(folder: Path, students: int) -> Path:
    exam = {
        "title": "Load",
        "seed": "load",
        "language": "tr",
        "duration": f"{DURATION_MINUTES} min",
        "questions": PROBLEMS,
    }
    (folder / "exam.yaml").write_text(json.dumps(exam), encoding="utf-8")
    roster = "student_id,name\n" + "".join(f"s{n:04},Sample {n}\n" for n in range(students))
    (folder / "roster.csv").write_text(roster, encoding="utf-8")
    return examsmith.generate(folder / "exam.yaml", folder / "roster.csv", folder / "issued", pdf=False).folder


def count_lost(instructor: Browser, acknowledged: list[tuple[str, str, str]]) -> int:
    """Acknowledged saves that the history lacks, and last answers that the export lacks."""
    history = {(r["student_id"], r["answer"], r["text"]) for r in table(instructor, "history.csv")}
    exported = {row["student_id"]: row for row in table(instructor, "answers.csv")}
    last = {(id, name): text for id, name, text in acknowledged}
    return len(set(acknowledged) - history) + sum(exported[id][name] != text for (id, name), text in last.items())


def table(instructor: Browser, name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(instructor.request(f"/instructor/{name}"))))


def hold_exam(folder: Path, load: Load) -> Result:
    result, threads, browsers = Result(), [], []

    def begin(work: Callable[..., None], *arguments: object) -> None:
        def noting_errors() -> None:
            try:
                work(*arguments)
            except Exception as error:
                result.errors.append(repr(error))

        threads.append(threading.Thread(target=noting_errors, daemon=True))
        threads[-1].start()

    server = Server(issued_exam(folder, load.students))
    server.kill_is_due = load.kill
    try:
        pause = min(2.0, load.interval)  # the page's own wait before it tries again
        instructor = Browser(server, result, pause)
        instructor.sign_in("/instructor", "/instructor/sign-in", secret=server.secret)
        students = table(instructor, "access-codes.csv")
        browsers += (Browser(server, result, pause) for _ in students)
        with ThreadPoolExecutor(8) as pool:
            papers = list(pool.map(get_ready, browsers, students, repeat(load.connections)))
        start = time.monotonic() + len(students) / 500  # time for the threads to start
        end = start + load.ramp + load.seconds
        for n, (browser, student, paper) in enumerate(zip(browsers, students, papers, strict=True)):
            begin(sit, browser, student["student_id"], paper, start + load.ramp * n / len(students), end, load.interval)
        begin(watch, instructor, end)
        if load.kill:
            time.sleep(load.ramp + load.seconds / 2)
            while len(result.acknowledged) < load.students and not result.errors:
                time.sleep(0.01)
            result.before_kill = len(result.acknowledged)
            server.kill_and_restart()
            result.outage = server.back_at - server.killed_at
        for thread in threads:
            thread.join()
        result.lost = count_lost(instructor, result.acknowledged)
    finally:
        server.kill()
        for browser in browsers:
            browser.close()
    return result


def percentile_ms(seconds: list[float], percent: int) -> float:
    return 1000 * statistics.quantiles(seconds, n=100, method="inclusive")[percent - 1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=Load.students)
    parser.add_argument("--connections", type=int, choices=range(7), default=Load.connections, help="that each holds")
    parser.add_argument("--ramp", type=float, default=Load.ramp, help="seconds within which all start")
    parser.add_argument("--seconds", type=float, default=Load.seconds, help="seconds of full load after that")
    parser.add_argument("--interval", type=float, default=Load.interval, help="seconds between a student's saves")
    parser.add_argument("--kill", action="store_true", help="kill and restart the server halfway through the full load")
    load = Load(**vars(parser.parse_args()))
    if load.students > MOST_STUDENTS or load.ramp + load.seconds > MOST_SECONDS:
        parser.error(f"at most {MOST_STUDENTS} students and {MOST_SECONDS} seconds")
    allow_open_files()
    with tempfile.TemporaryDirectory() as folder:
        result = hold_exam(Path(folder), load)
    print(f"{load}\n{len(result.errors)} errors, {result.lost} acknowledged answers lost", *result.errors[:5], sep="\n")
    if len(result.saves) < 2 or len(result.papers) < 2:
        return 1
    for name, seconds in (("saves", result.saves), ("papers", result.papers), ("clock losses", result.clock_losses)):
        figures = ", ".join(f"p{percent} {percentile_ms(seconds, percent):.0f} ms" for percent in (50, 95, 99))
        print(f"{len(seconds)} {name}: {figures}, longest {1000 * max(seconds):.0f} ms")
    if load.kill:
        print(f"killed after {result.before_kill} saves, back in {result.outage:.1f} s, {len(result.retried)} retries")
    is_slow = percentile_ms(result.saves, 95) >= TARGET_MS or max(result.papers) > PAPER_TARGET_SECONDS
    return int(bool(result.errors or result.lost) or is_slow)


if __name__ == "__main__":
    sys.exit(main())
