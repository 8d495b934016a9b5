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


FREE_BODY = """
    format: 2
    title: Loads
    text: Draw.
    steps:
      loads:
        free_body: [{at: A, reaction: any}, {at: A, couple: -1}, {at: B, force: 225}]
        points: 1
        draw_on:
          plot: [{points: [[0, 0]], label: A}, {points: [[5, 0]], label: B}]
          x: {name: x, from: -2, to: 8, step: 1}
          y: {name: y, from: 4, to: -4, step: 1}
          to_scale: true
      P: {formula: "[3, 2]", tolerance: 0.5, points: 1, draw: point}
"""


def pixel(page, x, y, frame=(110, 64)):
    """Return where a point is on the screen, in a frame of this many millimetres from (-2, -4) to (8, 4)."""
    image = page.locator("[data-sketch]")
    image.scroll_into_view_if_needed()
    box = image.bounding_box()
    left, top, width, height = json.loads(image.get_attribute("data-sketch"))["view"]
    across, down = (x + 2) / 10 * frame[0] - left, -(y + 4) / 8 * frame[1] - top
    return box["x"] + across / width * box["width"], box["y"] + down / height * box["height"]


def sit(page, folder):
    (row,) = read_csv(folder / "online/access-codes.csv")
    page.fill("[name=student]", row["student_id"])
    page.fill("[name=code]", row["access_code"])
    page.keyboard.press("Enter")
    page.check("[name=ready]")
    page.press("[name=ready]", "Enter")
    page.wait_for_selector(".sketch-pad")


def test_loads_are_added_turned_and_removed_and_typed_text_is_kept(new_page, tmp_path):
    folder = issue(tmp_path, students=1, problem=FREE_BODY)
    with running("serve", folder) as (_, url, _):
        page = new_page(url)
        sit(page, folder)

        def stroke(*places):
            for index, place in enumerate(places):
                page.mouse.move(*pixel(page, *place, frame=(112.5, 90)))
                if not index:
                    page.mouse.down()
            page.mouse.up()

        tip = 14 / 11.25
        stroke((0, 0), (2, 0))
        stroke((0, 0), (-1.5, 0))
        stroke((-tip, 0), (0, 2))  # turns the second
        stroke((7, 2), (5, 0))  # pushes on B
        stroke((5, 0), (5, 3))
        stroke((5, tip))  # removes that one
        stroke((0, 0))
        stroke((0, 0))
        expect(page.locator("#Q1a .echo")).to_contain_text("A 0°; A 90°; B 225°; A ↻")
        page.fill("#Q1b-text", "6/2; 2")
        stroke((1, 1))
        assert page.input_value("#Q1b-text") == "6/2; 2"
        page.fill("#Q1b-text", "")
        stroke((3, -2))  # this axis runs downward
        assert page.input_value("#Q1b-text") == "(3; 2)"


def test_taps_and_drags_fill_the_boxes_and_are_saved(new_page, tmp_path):
    folder = issue(tmp_path, students=1, problem=DRAWINGS, language="tr")
    with running("serve", folder) as (_, url, _):
        page = new_page(url, has_touch=True)
        sit(page, folder)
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
