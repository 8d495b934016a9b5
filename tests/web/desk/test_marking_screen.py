"""The marking screen. The class has a sketch of 4 points on shuffled papers, so every total is known by hand."""

import html
import http.client
import io
import re
import subprocess
import sys
import threading
from contextlib import closing, suppress
from urllib.parse import urlencode, urlsplit

import pytest
from browsers import assert_accessible, browser, new_page  # noqa: F401
from course_files import pdf_pages, write, write_exam, write_roster
from desks import Instructor, hidden_fields, served, words
from PIL import Image
from playwright.sync_api import expect

import examsmith
from examsmith.store.folder import IssuedFolder
from examsmith.store.marking.lists import common_reason
from examsmith.store.marking.mark_book import MarkBook, NewMark
from examsmith.store.marking.rubrics import RubricItem, share_of, with_points
from examsmith.store.stamps import paper_stamp

PLATE = """
    format: 2
    title: Plate
    text: A plate is {{ a }} by {{ b }}, and {{ t }} thick.
    given: {a: 21..49 mm, b: 51..89 mm, t: 7 mm}
    steps:
      A: {label: Area, formula: a * b, unit: mm^2, points: 1}
      V: {label: Volume, formula: A * t, unit: mm^3, points: 2}
"""
POST = """
    format: 2
    title: Post
    text: A post carries {{ F }}.
    given: {F: 2000..9000 N}
    steps:
      sketch: {label: Sketch the post., manual: true, points: 4, rubric: The load acts on the axis.}
"""
MARK = "/exams/out/mark"
DESKTOP = {"width": 1366, "height": 800}


def sat_exam(folder, students=5, **settings):
    """All but the last sketch. s000 follows through from nonsense, and s001 and s002 write what cannot be read."""
    write(folder / "plate.yaml", PLATE)
    write(folder / "post.yaml", POST)
    exam = write_exam(folder, ["plate.yaml", "post.yaml"], shuffle=True, **settings)
    out = examsmith.generate(exam, write_roster(folder, students), folder / "out", pdf=False, jobs=1).folder
    book = MarkBook(IssuedFolder(out))
    plates = {"s000": {"A": "131317", "V": "919219"}, "s001": {"A": "12 or 13?"}, "s002": {"A": "5 or 77?"}}
    for paper in book.folder.record.papers[:-1]:
        texts = {"sketch": f"<b>drawing</b> of {paper.code}", **plates.get(paper.student.id, {})}
        book.type_answers(paper.student.id, {slot.name: texts.get(slot.step.name) for slot in paper.answers})
    return out


@pytest.fixture
def out(tmp_path):
    return sat_exam(tmp_path)


@pytest.fixture
def marker(out):
    return Instructor(out.parent)


def link(response, pattern):
    return html.unescape(re.search(rf'href="([^"]*{pattern}[^"]*)"', response.text)[1])


def open_list(marker, kind="step"):
    return marker.get(link(marker.get(MARK), f"/mark/{kind}/"))


def press_enter(marker, *items, **fields):
    shown = hidden_fields(marker.get(marker.at).text)
    return marker.post(marker.at, seen=shown["seen"], **{f"item-{id}": "on" for id in items}, **fields)


def edit_rubric(marker, rows, **fields):
    form = marker.get(link(open_list(marker), "/rubric/"))
    for number, (text, points) in enumerate(rows):
        fields |= {f"text-{number}": text, f"points-{number}": points}
    return marker.post(marker.at, seen=hidden_fields(form.text)["seen"], **fields)


def marks(out, step="sketch"):
    """Return the marks as a new process would find them."""
    papers = MarkBook(IssuedFolder(out)).marker().mark_class().papers[:-1]
    return [mark for paper in papers for mark in paper.marks if mark.slot.step.name == step]


def points(out, step="sketch"):
    return [mark.points for mark in marks(out, step)]


def test_one_step_is_marked_across_shuffled_papers(marker, out):
    assert {mark.slot.name for mark in marks(out)} == {"Q1a", "Q2a"}
    first = open_list(marker)
    load = IssuedFolder(out).record.by_id["s000"].questions
    load = next(each.variant.givens["F"] for each in load if "F" in each.variant.givens)
    assert all(text in words(first) for text in ("Örnek Kişi 0", "<b>drawing</b>", "acts on the axis", "1 / 4"))
    assert str(load) in "".join(words(first).split())
    assert "Choose a rubric item" in words(press_enter(marker))
    assert "more than the most" in words(press_enter(marker, points="5"))
    assert "not both" in words(press_enter(marker, "1", points="1"))
    assert points(out) == [None] * 4
    press_enter(marker, "1")
    assert "Label the load" in words(press_enter(marker, "2", comment="Label the load"))
    press_enter(marker, "3")
    assert "4 done" in words(press_enter(marker, points="1,5"))
    assert points(out) == [4, 2, 0, 1.5]
    assert marks(out)[1].reason == "Partly correct. Label the load"


def test_a_changed_item_changes_everyone_who_got_it_once_that_is_agreed(marker, out):
    edit_rubric(marker, [("Correct.", "4"), ("No load", "-1"), ("No support", "-25%")])
    for items in (["2"], ["2", "3"], ["1"], ["2"]):
        press_enter(marker, *items)
    assert points(out) == [3, 2, 4, 3]
    asked = edit_rubric(marker, [("Correct.", "4"), ("No load", "-2,5"), ("No support", "-1")])
    assert "2 marks go from 3 to 1.5 points. 1 mark goes from 2 to 0.5 points." in words(asked)
    assert points(out) == [3, 2, 4, 3]
    marker.agree(asked)
    assert points(out) == [1.5, 0.5, 4, 1.5]
    marker.post(f"{MARK}/undo")
    assert points(out) == [3, 2, 4, 3]
    marker.agree(edit_rubric(marker, [("Correct.", "4"), ("No load", "0"), ("No support", "-1")]))
    assert points(out) == [4, 3, 4, 4]
    asked = edit_rubric(marker, [("Correct.", "4"), ("", ""), ("No support", "-1")])
    assert "2 marks of 4 points are removed" in words(asked)
    marker.agree(asked)
    assert points(out) == [None, 3, 4, None]


def test_a_later_mark_from_elsewhere_is_neither_overwritten_nor_undone(marker, out):
    seen = hidden_fields(open_list(marker).text)["seen"]
    first = marker.at
    press_enter(marker, "2")
    MarkBook(IssuedFolder(out)).save(NewMark("s000", marks(out)[0].slot.name, 3.5, "On appeal"))
    assert "has changed since it was shown" in words(marker.post(first, seen=seen, points="1"))
    assert "Saved" in words(edit_rubric(marker, [("Correct.", "4"), ("Partly correct.", "1")]))
    for _press in range(2):
        marker.post(f"{MARK}/undo")
    assert "nothing to undo" in words(marker.post(f"{MARK}/undo"))
    assert points(out)[0] == 3.5


def test_the_rubric_survives_rekey_and_rename_and_reaches_the_feedback(marker, out):
    edit_rubric(marker, [("Eksen çizilmiş", "3")])
    press_enter(marker, "1", comment="Yükü gösteriniz.")
    write(out.parent / "post.yaml", POST.replace("points: 4", "points: 8"))
    examsmith.rekey(out, out.parent / "exam.yaml", pdf=False)
    examsmith.rename(out, "s000", "s900", pdf=False)
    again = Instructor(out.parent)
    assert all(text in words(open_list(again)) for text in ("Eksen çizilmiş 6", "Yükü gösteriniz."))
    again.agree(edit_rubric(again, [("Eksen çizilmiş", "7")]))
    assert examsmith.grade(out, jobs=1).totals["s900"] == 7
    assert "Eksen çizilmiş. Yükü gösteriniz." in " ".join(pdf_pages(out / "results" / "feedback" / "s900.pdf"))


def test_doubtful_marks_come_by_their_reason_with_follow_through_on_a_key(marker, out):
    lists = re.findall(r'href="([^"]*/mark/doubt/[^"]*)"', marker.get(MARK).text)
    assert len(lists) == 2
    assert "1 / 2" in words(marker.get(lists[0]))
    press_enter(marker)
    press_enter(marker, "2")
    assert "Give the follow-through points 2" in words(marker.get(lists[1]))
    assert "to do" not in words(press_enter(marker, follow="on")).partition("Doubtful")[2]
    assert (points(out, "A"), points(out, "V")) == ([0, 0, 0.5, 0], [2, 0, 0, 0])
    assert not any(mark.review for step in "AV" for mark in marks(out, step))


def test_reasons_that_differ_only_in_their_particulars_are_one():
    texts = ("Q1a, Q1b'den çıkıyor: 'it's 5' (3,5 MPa), 2 puan.", "Q12c'den çıkıyor: '7' (-40 kN), 0,25 puan.")
    assert len(set(map(common_reason, texts))) == 1


def test_hidden_names_are_nowhere_in_the_page(marker):
    marker.get(MARK)
    marker.post(f"{MARK}/names")
    assert not re.search(r"Örnek|s00\d", open_list(marker).text)
    assert "Örnek Kişi" in marker.post(f"{MARK}/names").text


def test_a_query_is_answered_beside_its_mark(marker, out):
    issued = IssuedFolder(out)
    with closing(issued.open_online()) as online:
        online.students.enrol({"s003"})
        online.queries.ask(issued.record.by_id["s003"], marks(out, "A")[3].slot.name, "It is on the back.", 1.0)
        assert "It is on the back." in words(open_list(marker, "query"))
        assert "Write a reply first" in words(press_enter(marker, "1"))
        assert "1 to 2000 characters" in words(press_enter(marker, "1", reply="x" * 2001))
        assert points(out, "A")[3] != 1
        assert "release the results again" in words(press_enter(marker, "1", reply="So it is."))
        assert [query.reply for query in online.queries.of_class(issued.record)] == ["So it is."]
    assert points(out, "A")[3] == 1


def test_a_pdf_is_shown_as_pictures_and_one_that_is_damaged_is_pointed_out(marker, out):
    issued = IssuedFolder(out)
    with closing(issued.open_online()) as online:
        online.students.enrol({"s000"})
        online.sittings.start("s000", paper_stamp(issued.record.by_id["s000"]), 1.0)
        (sitting,) = online.sittings.started().values()
        write(online.path / "attachments" / "cut.pdf", "%PDF-1.7 and no more")
        red, blue = (Image.new("RGB", (60, 80), colour) for colour in ("red", "blue"))
        red.save(online.path / "attachments" / "whole.pdf", save_all=True, append_images=[blue])
        for name in ("cut", "whole"):
            file = f"attachments/{name}.pdf"
            online.sittings.attach(sitting, marks(out)[0].slot.name, file, size=1, digest=name, now=2.0)
    shown = open_list(marker)
    assert "cannot be shown in full" in words(shown)
    pictures = [marker.client.get(each).data for each in re.findall(r'class="picture" src="([^"]*)"', shown.text)]
    colours = [Image.open(io.BytesIO(each)).getpixel((500, 500)) for each in pictures]
    assert [colour.index(max(colour)) for colour in colours] == [0, 2]


def test_an_exam_with_no_answers_in_is_marked_from_the_paper(tmp_path):
    out = sat_exam(tmp_path, students=1)
    marker = Instructor(tmp_path)
    assert "mark it from there" in words(open_list(marker))
    press_enter(marker, "2")
    assert examsmith.grade(out, pdf=False).totals == {"s000": 2}


@pytest.mark.parametrize(
    ("typed", "earned"),
    [(["1", "1,5"], 2.5), (["−1", "-%50"], 1), (["3", "-1"], 2), (["3", "3"], 4), (["-3", "-3"], 0), (["0"], 0)],
)
def test_items_add_up_between_nothing_and_the_maximum(typed, earned):
    assert 4 * share_of([with_points(RubricItem("", "", 0.0), each, 4) for each in typed]) == earned


@pytest.mark.parametrize("typed", ["4,5", "-101%", "nan", "1e2", "1.2.3", "iki", "1/2"])
def test_points_that_an_item_cannot_have_are_refused(typed):
    with pytest.raises(examsmith.InputError):
        with_points(RubricItem("", "", 0.0), typed, 4)


def test_a_kill_while_marking_loses_no_mark(tmp_path):
    out = sat_exam(tmp_path, students=40)
    command = [sys.executable, "-m", "examsmith", "desk", str(tmp_path), "--no-browser", "--port", "0"]
    acknowledged = 0
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as desk:
        try:
            address = urlsplit(next(line.strip() for line in desk.stdout if "?secret=" in line))
            headers = {
                "Cookie": f"examsmith-desk-{address.port}={address.query.partition('=')[2]}",
                "Content-Type": "application/x-www-form-urlencoded",
            }
            with closing(http.client.HTTPConnection(address.netloc, timeout=60)) as connection:

                def send(path, fields=None):
                    connection.request("POST" if fields else "GET", path, fields and urlencode(fields), headers)
                    response = connection.getresponse()
                    return response.headers["Location"], response.read().decode()

                at = re.search(r'href="([^"]*/mark/step/[^"]*)"', send(MARK)[1])[1]
                with suppress(OSError, http.client.HTTPException):
                    while "/step/" in at:
                        at = send(at, hidden_fields(send(at)[1]) | {"item-2": "on"})[0]
                        acknowledged += 1
                        if acknowledged == 5:
                            threading.Timer(0.02, desk.kill).start()
        finally:
            desk.kill()
    assert acknowledged >= 5
    assert points(out)[:acknowledged] == [2] * acknowledged
    assert set(points(out)[acknowledged + 1 :]) <= {None}
    assert "Örnek Kişi" in words(open_list(Instructor(tmp_path)))


def test_by_the_keyboard_alone(new_page, out):  # noqa: F811
    with served(out.parent) as secret_link:
        page = new_page(secret_link.replace("/?", f"{MARK}?"), viewport=DESKTOP)
        by_the_keyboard(page, assert_accessible)
    assert points(out) == [4, 3, 3, 2.5]
    assert marks(out)[2].reason == "No load. Işık 1"


def by_the_keyboard(page, look):
    def press(*keys, then):
        for key in keys:
            page.keyboard.press(key)
        expect(page.locator("main")).to_contain_text(then)
        page.wait_for_load_state()

    look(page)
    press("Enter", then="Kişi 0")
    page.keyboard.press("r")
    page.wait_for_url("**/rubric/**")
    expect(page.locator("[name=text-3]")).to_be_focused()
    page.keyboard.type("No load")
    page.keyboard.press("Tab")
    page.keyboard.type("-1")
    look(page)
    press("Enter", then="Kişi 0")
    press("2", "4", then="Kişi 0")
    expect(page.locator("#sum")).to_have_text("1")
    press("1", "Enter", then="Kişi 1")
    press("4", "c", then="3 / 4")
    page.keyboard.type("Işık 1")
    press("Enter", then="Kişi 2")
    press("3", "Enter", then="Kişi 3")
    press("U", then="Kişi 2")
    # Layouts differ in what Shift and a digit type, as the Turkish one does. Only the place of the key may count.
    page.dispatch_event("#work", "keydown", {"key": "'", "code": "Digit1", "shiftKey": True})
    press("4", then="3 / 4")
    look(page)
    press("Enter", then="Kişi 3")
    page.keyboard.press("h")
    expect(page.locator("main")).not_to_contain_text("Kişi")
    page.keyboard.type("p2,5\n")
    page.wait_for_url(f"**{MARK}")
