"""Help, progress and the mock exam in Chromium."""

import math
import re
import time

import pytest
from browsers import assert_accessible, browser, new_page  # noqa: F401
from course_files import ROD, write
from online_exams import TIE, running
from playwright.sync_api import expect

# ruff: noqa: F811


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    folder = tmp_path_factory.mktemp("practice")
    files = write(folder / "tie.yaml", TIE), write(folder / "rod.yaml", ROD)
    with running("practice", *files, "--web", "--language", "en") as (_, address, _):
        yield address


def area_and_force(page):
    diameter, force = map(int, re.findall(r"\d+", re.sub(r"\s", "", page.get_by_text("A rod of").inner_text())))
    return math.pi * diameter**2 / 4, force


def test_a_stuck_student_takes_more_and_more_help(new_page, url):
    page = new_page(f"{url}problems/tie?variant=a")
    area, force = area_and_force(page)
    page.fill("#Q1a-text", f"{1.3 * area:.1f}")
    page.fill("#Q1b-text", f"{force / (1.3 * area):.2f}")
    for level in (1, 2):
        page.click("#Q1a-help button")
        expect(page.locator(f"#Q1a-help-{level}")).to_be_focused()
    expect(page.locator("#Q1b-said .follows a")).to_have_text("Q1a")
    assert_accessible(page)
    page.fill("#Q1a-text", f"{area:.1f}")
    page.fill("#Q1b-text", f"{force / area:.2f}")
    page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("4.5 / 7")
    page.reload()
    expect(page.locator(".help-level")).to_have_count(2)
    page.goto(url)
    expect(page.locator("[data-problem=tie] .badge")).to_have_text("64%, with help")
    expect(page.locator("details:has([data-problem=tie]) .tally")).to_have_text("0 of 1 solved")


def test_a_mock_exam_outlasts_a_reload_and_is_final_once_handed_in(new_page, url):
    page = new_page(f"{url}mock")
    assert_accessible(page)
    page.get_by_label("Tension").check()
    page.get_by_label("Number of questions").fill("1")
    page.get_by_text("Start the clock").click()
    expect(page.locator("#clock")).to_contain_text(re.compile(r"\d\d:\d\d left"))
    begun = page.url
    typed = f"{area_and_force(page)[0]:.1f}"
    page.fill("#Q1a-text", typed)
    page.goto(begun)
    expect(page.locator("#Q1a-text")).to_have_value(typed)
    assert_accessible(page)
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator("#score")).to_have_text("2 / 7")
    assert_accessible(page)
    page.goto(begun)
    expect(page.locator("#score")).to_have_text("2 / 7")


def test_a_mock_exam_hands_itself_in(new_page, url):
    page = new_page(f"{url}mock/paper?problem=tie&variant=a&ends={int(time.time()) + 600}")
    page.fill("#Q1a-text", f"{area_and_force(page)[0]:.1f}")
    page.clock.set_fixed_time(time.time() + 700)
    expect(page.locator("#score")).to_have_text("2 / 7")
    expect(page.get_by_text("Time is up")).to_be_visible()


def test_help_needs_no_script_and_enter_asks_for_none(new_page, url):
    page = new_page(f"{url}problems/tie?variant=a", java_script_enabled=False)
    page.fill("#Q1a-text", "1")
    page.keyboard.press("Enter")
    expect(page.locator("#Q1a-said")).to_contain_text("too small")
    expect(page.locator(".help-level")).to_have_count(0)
    page.click("#Q1a-help button")
    expect(page.locator(".help-level")).to_have_count(1)
