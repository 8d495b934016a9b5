import random
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
import zxingcpp

from examsmith.generator.exam_reader import load_exam
from examsmith.generator.issuing import issue
from examsmith.generator.paper import Student
from examsmith.output import document as doc
from examsmith.output.documents.key import key_document
from examsmith.output.documents.paper import paper_document
from examsmith.output.render import qr_codes
from examsmith.output.render.page_codes import PageCode, identity_digits, page_layouts
from examsmith.output.render.pdf import render_pdf

PIXELS_PER_MM = 6
BOXES = (
    doc.AnswerBox("Q1a", ("Force",), unit="kN"),
    doc.AnswerBox("Q1b", ("Is it safe?",), options=(("Yes", ()), ("No", ()))),
)
SKETCH = doc.AnswerBox("Q2a", ("Sketch it.",), space_mm=40)
IDENTITY = doc.PaperIdentity("exam", "ABC123", "9900001")


def picture(page):
    return np.asarray(page.render(scale=PIXELS_PER_MM * 25.4 / 72).to_pil().convert("L"))


@cache
def final():
    exam = load_exam(Path(__file__).parents[3] / "examples" / "machine-elements-final.yaml")
    return exam, issue(exam, [Student("9900001", "Ayşe Örnek")])[0][0]


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_every_page_has_its_codes_and_every_box_is_where_the_layout_says(engine):
    grid = doc.AnswerGrid(tuple(replace(box, name=f"{box.name}a", label=()) for box in BOXES))
    document = doc.Document("Quiz", "en", (*BOXES, doc.PageBreak(), SKETCH, grid), identity=IDENTITY)
    pdf = render_pdf(document, engine)
    layouts = page_layouts(pdf)
    assert [set(layout.boxes) for layout in layouts] == [
        {"Q1a", "Q1b/0", "Q1b/1"},
        {"Q2a", "Q1aa", "Q1ba/0", "Q1ba/1"},
    ]
    for number, (page, layout) in enumerate(zip(pypdfium2.PdfDocument(pdf), layouts, strict=True), 1):
        pixels = picture(page)
        codes = {PageCode.parse(found.text) for found in zxingcpp.read_barcodes(pixels)}
        assert codes == {PageCode(*identity_digits(IDENTITY), number, layout.digits, corner) for corner in range(4)}
        for box in layout.boxes.values():
            left, top, right, bottom = (round(side * PIXELS_PER_MM) for side in box)
            assert pixels[top + 3 : bottom - 3, left + 3 : right - 3].min() == 255
            for row in (top, bottom):
                assert pixels[row - 2 : row + 2, left + 2 : right - 2].min(axis=0).max() < 160
            for column in (left, right):
                assert pixels[top + 2 : bottom - 2, column - 2 : column + 2].min(axis=1).max() < 160


def test_a_weasyprint_stylesheet_cannot_put_text_under_the_codes():
    document = doc.Document("Quiz", "en", BOXES, identity=IDENTITY)
    (layout,) = page_layouts(render_pdf(document, "weasyprint", "@page { margin: 5mm }"))
    assert layout.boxes["Q1a"][1] >= 22


def test_an_answer_sheet_holds_every_box_on_the_last_page():
    exam, paper = final()
    *others, last = page_layouts(render_pdf(paper_document(replace(exam, answer_sheet=True), paper)))
    assert set(last.boxes) == {slot.name for slot in paper.answers}
    assert not any(layout.boxes for layout in others)


def test_codes_are_only_on_printed_papers_that_want_them():
    exam, paper = final()
    assert paper_document(exam, paper).identity
    assert key_document(exam, paper).identity is None
    plain = paper_document(replace(exam, page_codes=False), paper)
    assert plain == paper_document(replace(exam, answer_sheet=True), paper, on_screen=True)
    pdf = render_pdf(plain)
    assert page_layouts(pdf) is None
    assert b"examsmith:" not in pdf
    qr_codes = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)  # hatching can read as a bar code
    assert not zxingcpp.read_barcodes(picture(pypdfium2.PdfDocument(pdf)[0]), formats=qr_codes)


def test_a_code_is_module_for_module_what_zxing_makes():
    draws = random.Random(1)
    for digits in ("0" * 27, "9" * 27, *("".join(draws.choices("0123456789", k=27)) for _ in range(50))):
        drawn = np.full((21, 21), 255)
        for line in qr_codes.rectangles(digits).splitlines():
            column, row, length = map(int, line.split()[:3])
            drawn[row, column : column + length] = 0
        code = zxingcpp.create_barcode(digits, zxingcpp.BarcodeFormat.QRCode, ec_level="Q", data_mask=0)
        assert (drawn == np.asarray(code.to_image(scale=1, add_quiet_zones=False))).all()
