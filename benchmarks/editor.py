"""Times the desk's editor in Chromium: from a keystroke to the redrawn paper and key, for each shipped problem.

python benchmarks/editor.py [--every N]
"""

import argparse
import shutil
import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import Page
from timing.desk import desk_in_browser

from examsmith.problem_templates.bundle import shipped_problems

# Types a character into a comment, and waits for the frame after the one that shows the new key.
TYPE_AND_WAIT = """() => new Promise((resolve) => {
  const area = document.querySelector("textarea");
  const start = performance.now();
  const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  new MutationObserver(painted).observe(document.getElementById("key"), { childList: true });
  area.value += "#";
  area.dispatchEvent(new Event("input"));
})"""


def redraw_times(page: Page, link: str, names: list[str]) -> dict[str, float]:
    page.goto(link)
    home = page.url
    times = {}
    for name in names:
        page.goto(f"{home}edit/{name}")
        times[name] = page.evaluate(TYPE_AND_WAIT)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="take only every Nth problem")
    problems = list(shipped_problems().values())[:: parser.parse_args().every]
    with tempfile.TemporaryDirectory() as folder:
        for path in problems:
            shutil.copy(path, Path(folder))
        with desk_in_browser(folder) as (page, link):
            times = redraw_times(page, link, [path.name for path in problems])
    slowest = max(times, key=times.get)
    print(f"{len(times)} problems: median {statistics.median(times.values()):.0f} ms")
    print(f"slowest: {times[slowest]:.0f} ms, {slowest}")


if __name__ == "__main__":
    main()
