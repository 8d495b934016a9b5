"""A course from an empty folder to a filled class list, with axe-core on each page along the way."""

import math
import threading

import openpyxl
from browsers import assert_accessible, browser, new_page  # noqa: F401
from desks import served
from playwright.sync_api import expect

from examsmith.store.folder import IssuedFolder
from examsmith.translation import translate as word

STUDENTS = {"990001": "Ada Örnek", "990002": "Bora Örnek", "990003": "Can Örnek"}


def test_from_an_empty_folder_to_a_filled_class_list(new_page, tmp_path):  # noqa: F811
    with served(tmp_path / "course") as link:
        whole_course(new_page(link, viewport={"width": 1366, "height": 800}), tmp_path, assert_accessible)


def test_the_other_pages_in_turkish(new_page, folder, monkeypatch):  # noqa: F811
    may_finish = threading.Event()
    monkeypatch.setattr(
        "examsmith.web.desk.authoring.editor.check", lambda *targets, **options: may_finish.wait() and []
    )
    with served(folder) as link:
        other_pages(new_page(link, viewport={"width": 1366, "height": 800}), folder, may_finish, assert_accessible)


def other_pages(page, folder, may_finish, look):
    home = page.url
    page.goto(f"{home}edit/bar.yaml")
    page.get_by_role("button", name="Türkçe").click()
    page.get_by_role("button", name="Kaydet ve denetle").click()
    expect(page.locator("progress")).to_be_visible()
    look(page)
    may_finish.set()
    page.fill("textarea", page.input_value("textarea") + "# mine")
    (folder / "bar.yaml").write_text("# theirs", encoding="utf-8")
    page.keyboard.press("Control+s")
    expect(page.locator("pre")).to_contain_text("-# theirs")
    look(page)
    (folder / "own.py").write_text("SAFETY = 2", encoding="utf-8")
    (folder / "quiz.yaml").write_text("title: Q\nseed: s\nfunctions: own.py\nquestions: a", encoding="utf-8")
    for address, text in (("exams/quiz/", "SAFETY = 2"), ("nothing", "gösterilemiyor")):
        page.goto(home + address)
        expect(page.locator("main")).to_contain_text(text)
        look(page)


def whole_course(page, tmp_path, look):
    def press(name, role="button"):
        page.get_by_role(role, name=word(name)).first.click()

    def follow(name):
        press(name, "link")

    def shows(text):
        expect(page.locator("main")).to_contain_text(word(text))
        look(page)

    shows("Start a course")
    page.fill("[name=title]", "Vize")
    press("Create the exam")

    follow("Your problems")
    shows("Start from a blank problem")
    page.fill("[name=title]", "Bar")
    press("Start writing")
    good = page.input_value("textarea")
    page.fill("textarea", good.replace("F / A", "F * A"))
    expect(page.locator("#lines .faulty")).to_contain_text("F * A")
    shows("Not saved")
    page.fill("textarea", good.replace("10..60 kN step 0.5", "71..79 kN"))
    expect(page.locator("#said .bad")).to_have_count(0)
    press("Save and check")
    shows("The check found no fault, but has warnings.")

    follow("Exams")
    follow("Add questions")
    page.fill("[name=search]", "bolt")
    press("Search")
    page.click("[name=shipped][value=jack-tie-bolts]")
    shows("in this exam")
    page.click("a[href='/library/jack-tie-bolts']")
    shows("Copy and edit")
    page.go_back()
    page.fill("[name=search]", "Bar")
    press("Search")
    page.click("[name=own]")
    follow("Questions")
    page.fill("[name=points-0]", "40")
    page.fill("[name=points-1]", "60")
    page.click("[value='up:1']")
    shows("Saved.")
    follow("Ranges and pool")
    shows("In this exam")
    follow("Settings")
    page.fill("[name=duration]", "90 min")
    press("Save")
    shows("Saved.")

    class_list = openpyxl.Workbook()
    for row in [("Öğrenci No", "Adı Soyadı", "Vize"), *STUDENTS.items()]:
        class_list.active.append(row)
    class_list.save(tmp_path / "liste.xlsx")
    follow("Class and papers")
    page.set_input_files("[name=file]", tmp_path / "liste.xlsx")
    press("Read this list")
    shows("Bora Örnek")
    press("Issue the papers")
    with page.expect_download() as download:
        follow("Download the file to print")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    look(page)

    def answers(id):
        """Work the bar by hand: its area in mm², and its stress in MPa."""
        givens = IssuedFolder(tmp_path / "course" / "vize").record.by_id[id].questions[0].variant.givens
        area = math.pi * float(givens["d"]) ** 2 / 4
        return f"{area:.1f}", f"{1000 * float(givens['F']) / area:.1f}"

    follow("Collect")
    (tmp_path / "answers.csv").write_text(f"student_id,Q1a,Q1b\n12,{answers('990002')[0]},1\n", encoding="utf-8")
    page.set_input_files("[name=files]", tmp_path / "answers.csv")
    press("Read and mark")
    shows("Give it to this student")
    page.fill("[name=student]", "990002")
    press("Give it to this student")
    follow("Online exam")
    shows("Hold this exam online")
    page.click("summary")
    page.fill("[name=port]", "0")
    press("Start the online exam")
    shows("The online exam is running")
    press("Stop the online exam")
    follow("Type from paper")
    page.focus("[aria-label='990001 Q1a']")
    for text in answers("990001"):
        page.keyboard.type(text)
        page.keyboard.press("Enter")
    expect(page.locator("[aria-label='990001 Q1b'] + output")).to_contain_text("MPa")
    look(page)

    follow("Finish")
    follow("990002")
    for points in ("10", "18"):
        page.select_option("[name=answer]", "Q1b")
        page.fill("[name=points]", points)
        press("Save the mark")
    shows("Replace the hand mark?")
    press("Replace it")
    shows("42 / 100")

    follow("Settings")
    page.fill("[name=tolerance]", "3%")
    press("Save")
    follow("Finish")
    follow("Correct the key")
    shows("Apply the correction")
    press("Apply the correction")
    page.fill("[name=column]", "Vize")
    press("Fill the class list")
    with page.expect_download() as download:
        page.click(".notice a[href*='liste']")
    download.value.save_as(tmp_path / "filled.xlsx")
    rows = openpyxl.load_workbook(tmp_path / "filled.xlsx").active.iter_rows(min_row=2, values_only=True)
    # The bar is worth 60: 24 for the area and 36 for the stress. The third student was absent.
    assert [grade for _id, _name, grade in rows] == [60, 42, None]
    shows("Open the report")

    follow("Term total")
    press("Work out the total")
    shows("The term's total is worked out.")
    follow("Exams")
    shows("Hand in the grades")
