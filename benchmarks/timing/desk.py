"""Opens a running desk in Chromium."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, sync_playwright


@contextmanager
def desk_in_browser(folder: str) -> Iterator[tuple[Page, str]]:
    """Start the desk on a course folder. Yield an empty page, and the link that opens the desk."""
    command = [sys.executable, "-m", "examsmith", "desk", folder, "--no-browser", "--port", "0"]
    chromium = os.environ.get("EXAMSMITH_CHROMIUM") or shutil.which("chromium")
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as desk:
        try:
            link = next(line.strip() for line in desk.stdout if "?secret=" in line)
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=chromium)
                yield browser.new_page(viewport={"width": 1366, "height": 800}), link
        finally:
            desk.kill()
