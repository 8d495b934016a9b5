"""Small pictures in a statement's lines and cells."""

from io import BytesIO

import pypdfium2
import pytest
from course_files import problem_from
from PIL import Image

from examsmith.errors import InputError
from examsmith.output.document import Document
from examsmith.output.documents.questions import problem_blocks
from examsmith.output.exports.banks.platform_html import Page
from examsmith.output.plain_text import plain_line
from examsmith.output.render.html import html_blocks
from examsmith.output.render.pdf import Engine, render_pdf
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings

TEXT = r'"Take ![{{ n }} <plums>](red.png) now.\n\n| a | b |\n|-|-|\n| ![](red.png) | {{ n }} |"'


def problem(folder, text=TEXT):
    Image.new("RGB", (400, 200), "red").save(folder / "red.png")
    steps = "{c: {manual: true, points: 1}}"
    return problem_from(folder, f"format: 2\ntitle: T\ntext: {text}\ngiven: {{n: 4}}\nsteps: {steps}\n")


@pytest.fixture
def blocks(tmp_path):
    plums = problem(tmp_path)
    assert problem_warnings(plums) == []
    return problem_blocks(draw_variant(plums, ""), "en")


def test_pages_and_exports_hold_the_picture(blocks):
    assert plain_line(blocks[0].content) == "Take 4 <plums> now."
    html = html_blocks(blocks, "en")
    assert html.count('<img src="data:image/png') == 2
    assert 'alt="4 &lt;plums&gt;"' in html
    page = Page("files")
    assert page.blocks(blocks).count('<img src="files/') == 2
    assert len(page.files) == 1


@pytest.mark.parametrize("engine", Engine)
def test_both_pictures_print_8_mm_high(blocks, engine):
    pdf = render_pdf(Document("T", "en", blocks), engine)
    page = pypdfium2.PdfDocument(BytesIO(pdf))[0].render(scale=4 * 25.4 / 72).to_pil().convert("RGB")
    red = sum(count for count, (r, g, _b) in page.getcolors(2**24) if r > 200 and g < 100)
    assert red / 4**2 == pytest.approx(2 * 16 * 8, rel=0.1)


@pytest.mark.parametrize("file", ["missing.png", "https://example.invalid/red.png", "{{ n }}.png"])
def test_only_a_file_of_the_problem_is_a_picture(tmp_path, file):
    with pytest.raises(InputError, match="there is no file"):
        problem(tmp_path, f"'See ![a]({file}).'")
