"""Times the marking screen in Chromium, from Enter to the next student's photo. Exits with 1 if the target is missed.

python benchmarks/marking.py [--students 500] [--sketches 40]

Each student has five library problems and a photographed sketch from the online exam. All but the timed sketches are
marked already, so the journal is as long as it gets.
"""

import argparse
import io
import json
import random
import statistics
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from PIL import Image, ImageDraw
from playwright.sync_api import Page
from timing.desk import desk_in_browser

import examsmith
from examsmith.files import write_bytes
from examsmith.grading.overrides import steps_of
from examsmith.simulation.sample_course import PROBLEMS
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.mark_book import MarkBook
from examsmith.store.marking.rubrics import Rubrics
from examsmith.store.stamps import paper_stamp

SKETCH = "Q5c"  # the last answer, and the one that is marked by hand
TARGET_MS = 150
# Resolves with the milliseconds from the next Enter to the frame that shows another student's photo.
STOPWATCH = """() => { window.lap = new Promise((resolve) => addEventListener("submit", (event) => {
  const seen = new MutationObserver(async () => {
    seen.disconnect();
    await document.querySelector("img.picture").decode();
    requestAnimationFrame(() => resolve(performance.now() - event.timeStamp));
  });
  seen.observe(document.body, { childList: true });
}, { once: true })); }"""


def photo() -> bytes:
    image = Image.effect_noise((1600, 1200), 8).point(lambda grey: grey + 90).convert("RGB")
    rng = random.Random(0)
    ImageDraw.Draw(image).line([(rng.randrange(1600), rng.randrange(1200)) for _point in range(12)], "navy", 5)
    output = io.BytesIO()
    image.save(output, "JPEG", quality=80)
    return output.getvalue()


def sat_exam(folder: Path, students: int, unmarked: int) -> None:
    exam = {"title": "Final", "seed": "benchmark", "questions": PROBLEMS}
    (folder / "final.yaml").write_text(json.dumps(exam), encoding="utf-8")
    rows = "".join(f"99{number:05},Sample Student {number}\n" for number in range(students))
    (folder / "roster.csv").write_text(f"student_id,name\n{rows}", encoding="utf-8")
    out = examsmith.generate(folder / "final.yaml", folder / "roster.csv", folder / "final", pdf=False).folder
    examsmith.grade(out, out / "key.csv", pdf=False)
    issued = IssuedFolder(out)
    picture = photo()
    with closing(issued.open_online()) as online, online.transaction():
        online.students.enrol(issued.record.by_id.keys())
        for paper in issued.record.papers:
            online.sittings.start(paper.student.id, paper_stamp(paper), time.time())
        for (id, _stamp), sitting in online.sittings.started().items():
            file = f"attachments/{id}/{SKETCH}.jpg"
            write_bytes(online.path / file, picture, durable=False)
            online.sittings.attach(sitting, SKETCH, file, size=len(picture), digest=id, now=time.time())
    rubrics = Rubrics(MarkBook(issued))
    for paper in issued.record.papers[: students - unmarked]:
        rubrics.mark(paper.student.id, steps_of(paper)[-1], items=["2"], origin="step -")


def laps(page: Page, link: str, sketches: int) -> tuple[float, list[float]]:
    """Return the seconds that the overview took to open, and the milliseconds of each sketch."""
    start = time.perf_counter()
    page.goto(link.replace("/?", "/exams/final/mark?"), timeout=300_000)
    opening = time.perf_counter() - start
    page.click("a[autofocus]")
    page.wait_for_selector("img.picture")
    page.wait_for_load_state()
    times = []
    for _sketch in range(sketches):
        page.keyboard.press("1")
        page.evaluate(STOPWATCH)
        page.keyboard.press("Enter")
        times.append(page.evaluate("window.lap"))
    return opening, times


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--sketches", type=int, default=40)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        sat_exam(Path(folder), arguments.students, arguments.sketches + 1)
        with desk_in_browser(folder) as (page, link):
            opening, times = laps(page, link, arguments.sketches)
    slow = statistics.quantiles(times, n=20)[-1]
    print(f"{arguments.students} students. The overview opened in {opening:.1f} s.")
    print(f"Next sketch: median {statistics.median(times):.0f} ms, 95% within {slow:.0f} ms (target {TARGET_MS} ms).")
    return int(slow > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
