"""Drawing an answer on a figure in the online exam."""

import json

from browsers import assert_accessible, browser, new_page  # noqa: F401
from course_files import read_csv
from online_exams import issue, running
from playwright.sync_api import expect

# ruff: noqa: F811

DRAWINGS = """
    format: 2
    title: Drawings
    text: Draw.
    steps:
      G:
        formula: "[3, 1.5] * 1[m]"
        unit: m
        tolerance: 0.5 m
        points: 1
        draw: point
        draw_on:
          plot: []
          x: {name: x, unit: m, from: -2, to: 8, step: 1}
          y: {name: y, unit: m, from: -4, to: 4, step: 1}
      F: {formula: "[2, -3]", tolerance: 0.5, points: 1, draw: arrow, at: [1, 1]}
      W: {formula: "[[5, 2], [5, -1]]", tolerance: 0.5, points: 1, draw: arrow}
      V: {formula: "[2, 2, -1, -1]", tolerance: 0.5, points: 1, draw: line, at: [0, 4, 4, 6]}
"""


def pixel(page, x, y):
    """Return where a point of the grid is on the screen, for a frame of 110 mm by 64 mm."""
    image = page.locator("[data-sketch]")
    image.scroll_into_view_if_needed()
    box = image.bounding_box()
    left, top, width, height = json.loads(image.get_attribute("data-sketch"))["view"]
    across, down = (x + 2) / 10 * 110 - left, -(y + 4) / 8 * 64 - top
    return box["x"] + across / width * box["width"], box["y"] + down / height * box["height"]


def test_taps_and_drags_fill_the_boxes_and_are_saved(new_page, tmp_path):
    folder = issue(tmp_path, students=1, problem=DRAWINGS, language="tr")
    with running("serve", folder) as (_, url, _):
        (row,) = read_csv(folder / "online/access-codes.csv")
        page = new_page(url, has_touch=True)
        page.fill("[name=student]", row["student_id"])
        page.fill("[name=code]", row["access_code"])
        page.keyboard.press("Enter")
        page.check("[name=ready]")
        page.press("[name=ready]", "Enter")
        page.wait_for_selector(".sketch-pad")
        page.touchscreen.tap(*pixel(page, 3.1, 1.4))
        page.get_by_role("button", name="Q1b").click()
        page.mouse.click(*pixel(page, 3, -2))
        page.focus("#Q1c-text")
        page.mouse.move(*pixel(page, 5, 2))
        page.mouse.down()
        page.mouse.move(*pixel(page, 5, -1), steps=3)
        page.mouse.up()
        page.fill("#Q1d-text", "2 0 0 -1")
        expect(page.locator(".sketch-pad .active circle")).to_have_count(4)
        page.mouse.click(*pixel(page, 3.8, 2))
        page.mouse.click(*pixel(page, 4.2, -1))
        expect(page.locator("#Q1c .echo")).to_contain_text("[[5; 2]; [5; −1]]")
        expect(page.locator(".entry.unsaved")).to_have_count(0)
        assert_accessible(page)
        page.goto(url)
        drawn = {"a": "(3; 1,5) m", "b": "(2; -3)", "c": "(5; 2) (5; -1)", "d": "(2; 2; -1; -1)"}
        assert {part: page.input_value(f"#Q1{part}-text") for part in drawn} == drawn
        expect(page.locator(".sketch-pad polygon")).to_have_count(2)
