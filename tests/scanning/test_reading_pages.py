from copy import copy

import numpy as np
import pytest
from PIL import Image, ImageDraw
from scanned_course import AYSE, ISIK, empty_sheets, issue_course
from simulated_scans import STRIKES, photographed, scanned

from examsmith.scanning.images import find_pages, load_page
from examsmith.scanning.pages import PageReader
from examsmith.scanning.readings import Doubt, PageKind
from examsmith.store.folder import IssuedFolder


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    issued = IssuedFolder(issue_course(tmp_path_factory.mktemp("course")))
    reader = PageReader(issued.record, lambda student: issued.paper_pdf(student).read_bytes(), recognise=True)
    return reader, empty_sheets(issued.path)


@pytest.fixture
def sheet(course):
    fresh = copy(course[1][AYSE, 1])
    fresh.image, fresh.rng = fresh.image.copy(), np.random.default_rng(3)
    return fresh


@pytest.fixture
def read(course):
    def only_page(image):
        (found,) = course[0].read(image.convert("L"))
        return found.page

    return only_page


@pytest.mark.parametrize(
    ("device", "settings"),
    [
        (scanned, {"skew": 3, "turn": 180, "one_bit": True}),
        (scanned, {"dpi": 150, "shrink": 0.9, "turn": 90}),
        (photographed, {"tilt": 20, "size": (1500, 2000)}),
    ],
)
def test_a_page_is_named_and_its_boxes_are_read(sheet, read, device, settings):
    sheet.write("Q1a", "-36,25")
    sheet.tick("Q1c/1")
    page = read(device(sheet.image, sheet.rng, **settings))
    assert (page.kind, page.student_id, page.number) == (PageKind.PLACED, AYSE, 1)
    assert (page.boxes["Q1a"].text, page.boxes["Q1a"].is_sure) == ("-36,25", True)
    assert page.boxes["Q1b"].is_blank
    assert (page.boxes["Q1c"].text.lower(), page.boxes["Q1c"].is_sure) == ("no", True)


def test_a_unit_is_not_dropped_and_faint_pencil_is_not_blank(sheet, read):
    sheet.write("Q1a", "735 kN")
    sheet.write("Q1b", "5", grey=205)
    boxes = read(sheet.image).boxes
    assert boxes["Q1a"].text.replace(" ", "") == "735kN"
    assert boxes["Q1b"].has_ink


def test_a_decimal_mark_on_the_frame_is_read(sheet, read):
    sheet.write("Q1a", "-40,8", shift=(0, 2.2))
    sheet.write("Q1b", "53.6", shift=(0, 2.0))
    boxes = read(scanned(sheet.image, sheet.rng, skew=1)).boxes
    assert [boxes[name].text.replace(",", ".") for name in ("Q1a", "Q1b")] == ["-40.8", "53.6"]


def test_dithered_paper_is_not_writing_and_a_blot_is(sheet, read):
    ImageDraw.Draw(sheet.image).rectangle([8 * side for side in sheet.boxes["Q1a"]], fill=50)
    boxes = read(scanned(sheet.image, sheet.rng).convert("1")).boxes
    assert (boxes["Q1a"].is_blank, boxes["Q1b"].is_blank) == (False, True)


@pytest.mark.parametrize("styles", [STRIKES[:2], STRIKES[2:4], STRIKES[4:]])
def test_crossed_out_answers_are_doubted(sheet, read, styles):
    for name, style in zip(("Q1a", "Q1b"), styles, strict=True):
        sheet.strike(sheet.write(name, "2503"), style)
    boxes = read(sheet.image).boxes
    assert Doubt.STRUCK in boxes["Q1a"].doubts
    assert Doubt.STRUCK in boxes["Q1b"].doubts


def test_dust_or_a_unit_beside_a_crossed_out_number_does_not_hide_the_stroke(sheet, read):
    for name in ("Q1a", "Q1b"):
        sheet.strike(sheet.write(name, "136"))
    left, top, *_ = sheet.boxes["Q1a"]
    sheet.stroke([(left + 26, top + 4), (left + 26.4, top + 4)], width=4)
    sheet.write("Q1b", "kN", shift=(15, 0))
    boxes = read(sheet.image).boxes
    assert Doubt.STRUCK in boxes["Q1a"].doubts
    assert Doubt.STRUCK in boxes["Q1b"].doubts


def test_a_long_minus_sign_is_no_crossing_out(sheet, read):
    left, top, _right, bottom = sheet.write("Q1a", "28", shift=(9, 0))
    sheet.stroke([(left - 9, (top + bottom) / 2), (left - 3, (top + bottom) / 2)])
    assert not read(sheet.image).boxes["Q1a"].doubts


def test_writing_beside_a_box_and_a_filled_tick_box_are_doubted(sheet, read):
    sheet.write("Q1a", "250")
    sheet.write("Q1a", "-", shift=(-6.5, -2.5))
    sheet.write("Q1b", "36", shift=(52, 0))
    ImageDraw.Draw(sheet.image).rectangle([8 * side for side in sheet.boxes["Q1c/0"]], fill=30)
    boxes = read(sheet.image).boxes
    assert not boxes["Q1a"].is_sure
    assert not boxes["Q1b"].is_blank
    assert not boxes["Q1c"].is_sure


def test_a_box_that_is_covered_is_not_blank(sheet, read):
    left, top, right, bottom = (8 * side for side in sheet.boxes["Q1b"])
    ImageDraw.Draw(sheet.image).rectangle((left - 8, top - 8, (left + right) / 2, bottom + 8), fill=255)
    assert read(sheet.image).boxes["Q1b"].doubts == (Doubt.ALIGNMENT,)


def test_three_codes_align_a_page_and_fewer_only_name_it(sheet, read):
    sheet.write("Q1a", "250")
    sheet.image.paste(255, (0, 0, 300, 170))
    assert read(sheet.image).boxes["Q1a"].is_sure
    sheet.image.paste(255, (0, 0, sheet.image.width, 170))
    page = read(sheet.image)
    assert (page.student_id, page.boxes["Q1a"].doubts) == (AYSE, (Doubt.ALIGNMENT,))


def test_an_open_booklet_gives_both_pages(course):
    reader, sheets = course
    both = Image.fromarray(np.hstack([sheets[AYSE, 2].image, sheets[ISIK, 1].image]))
    assert {(found.page.student_id, found.page.number) for found in reader.read(both)} == {(AYSE, 2), (ISIK, 1)}


def test_a_back_is_blank_only_if_nothing_is_written_on_it(sheet, read):
    sheet.image.paste(255, (0, 0, *sheet.image.size))
    assert read(scanned(sheet.image, sheet.rng)).kind is PageKind.BLANK
    sheet.write("Q1a", "36", grey=150)
    assert read(scanned(sheet.image, sheet.rng)).kind is PageKind.UNREAD


@pytest.mark.parametrize(
    ("name", "image"),
    [
        ("deep.png", Image.fromarray(np.array([[0, 65535]], dtype=np.uint16))),
        ("clear.png", Image.fromarray(np.array([[(0, 0, 0, 255), (0, 0, 0, 0)]], dtype=np.uint8))),
        ("red-pen.bmp", Image.fromarray(np.array([[(255, 0, 0), (255, 255, 255)]], dtype=np.uint8))),
    ],
)
def test_ink_is_black_and_paper_white_in_any_kind_of_image(tmp_path, name, image):
    image.save(tmp_path / name)
    (source,) = find_pages([tmp_path], tmp_path).pages
    assert np.asarray(load_page(source)).tolist() == [[0, 255]]
