"""Figures without Python: an author's SVG, labels on a PNG, cases and plots."""

import re
from io import BytesIO
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from course_files import pdf_pages, problem_from, write
from figure_values import lines
from PIL import Image
from printed_keys import flat

import examsmith
from examsmith.errors import InputError
from examsmith.output.document import Listing
from examsmith.output.documents.formulas import symbol_math
from examsmith.output.documents.pictures import drawn, picture_blocks
from examsmith.output.exports.banks.pictures import picture_file
from examsmith.output.markup import parse_markdown
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.loader import read_problem
from examsmith.problem_templates.pictures.figure import picture_warnings
from examsmith.problem_templates.readers.steps import Defaults
from examsmith.problem_templates.sampling import draw_variant
from examsmith.solver.symbols import parse_symbol

EXAMPLES = sorted((Path(__file__).parents[3] / "examples" / "problems").glob("*.yaml"))
SVG = "{http://www.w3.org/2000/svg}"
OFFICE = 'font-family="Calibri,Calibri_MSFontService,sans-serif" font-size="24"'


def problem(folder, figure):
    given = "{F: 12.5 kN, side: {words: {left: '<b> & $x$'}}, a: 2 m/s^2}"
    return problem_from(folder, f"title: T\ntext: T\ngiven: {given}\nfigure: {figure}\nsteps:\n  y: {{formula: 1}}")


def figures(folder, figure, language="en"):
    variant = draw_variant(problem(folder, figure), "")
    return picture_blocks(variant.problem.figure, variant, language)


def write_svg(folder, body):
    head = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="300" height="90">'
    return write(folder / "own.svg", f"{head}{body}</svg>").name


def texts(figure):
    return ["".join(text.itertext()).replace("\u00a0", " ") for text in fromstring(figure.data).iter(f"{SVG}text")]


@pytest.mark.parametrize(
    "body",
    [
        '<text x="5" y="20">F = {{F}} up</text>',
        '<text x="5" y="20"><tspan x="5" y="20">F = {<tspan style="fill:red">{\u00a0F</tspan> }} up</tspan></text>',
        '<text x="5 9 13 17 21 25 29 33 37 41 45" y="20" textLength="70">F = {{ F }} up</text>',
        f'<text {OFFICE} transform="translate(5 20)">F = {{{{ <tspan x="50" y="0">F }}}} </tspan>'
        '<tspan x="90" y="0">up</tspan></text>',
        f'<text {OFFICE} transform="matrix(1 0 0 1 5 20)">F = {{{{ </text><text {OFFICE} transform="translate(60 20)">F'
        f'</text><text {OFFICE} transform="translate(75 20)">}}}} </text>'
        f'<text {OFFICE} transform="translate(99 20)">up</text>',
        '<flowRoot style="font-size:12px"><flowRegion><rect x="5" y="8" width="99" height="40"/></flowRegion>'
        "<flowPara>F = {{ <flowSpan>F</flowSpan> }} up</flowPara></flowRoot>",
        '<switch><foreignObject><div xmlns="http://www.w3.org/1999/xhtml">F = {{ F }} up</div></foreignObject>'
        '<text x="5" y="20">F = {{ F }} up</text></switch>',
    ],
)
def test_a_gap_is_filled_however_the_drawing_program_cut_it_up(tmp_path, body):
    (figure,) = figures(tmp_path, write_svg(tmp_path, body), "tr")
    assert texts(figure) == ["F = 12,5 kN up"]
    assert set(re.findall(r' x="([^"]*)"', figure.data.decode())) <= {"5"}
    assert "F = 12,5" in figure.description


def test_a_second_line_keeps_its_place(tmp_path):
    body = '<text font-size="10"><tspan x="5" y="20">{{ F }}</tspan><tspan x="5" y="33">below</tspan></text>'
    assert b'<tspan x="5" y="33">below' in figures(tmp_path, write_svg(tmp_path, body))[0].data


def test_the_picture_grows_so_that_a_value_at_its_edge_is_not_cut_off(tmp_path):
    body = '<g transform="translate(200)"><text transform="scale(2)" x="45" y="20" font-size="5">{{ F }}</text></g>'
    root = fromstring(figures(tmp_path, write_svg(tmp_path, body))[0].data)
    assert root.get("viewBox") == f"0 0 {root.get('width')} 90"
    assert float(root.get("width")) > 290 + len("12.5 kN") * 6


def test_a_value_stays_text_and_nothing_runs_or_loads(tmp_path):
    body = (
        '<script>one()</script><style>@import "sheet.css"; a {fill: url(paint.svg#p)}</style>'
        '<a xlink:href="page.html"><text onclick="two()" x="5" y="20">{{ side }}</text></a>'
    )
    (figure,) = figures(tmp_path, write_svg(tmp_path, body))
    assert texts(figure) == ["<b> & $x$"]
    assert not re.search(rb"one\(|two\(|sheet|paint|page", figure.data)
    assert picture_file(figure)[0].startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<text>{{ G }}</text>", "unknown name 'G'"),
        ("<text>{{ y }}</text>", "unknown name 'y'"),
        ("<text>{{ F</text>", "cannot read the gap"),
        ("<text>{{ F * 2 }}</text>", "tries to compute"),
        ('<image xlink:href="photo.png"/>', "links to the file 'photo.png'"),
    ],
)
def test_a_faulty_svg_is_refused_but_an_issued_one_still_opens(tmp_path, body, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        problem(tmp_path, write_svg(tmp_path, body))
    assert "own.svg" in str(refusal.value)
    stored = Bundle(None, {path.name: path.read_bytes() for path in tmp_path.iterdir()})
    assert b"photo.png" not in read_problem(stored, "problem.yaml", Defaults()).figure.data


def test_text_turned_into_paths_is_warned_of(tmp_path):
    body = '<text>A</text><g aria-label="F = {{ F }}" id="text12"><path d="M0 0h5"/></g>'
    (warning,) = picture_warnings([problem(tmp_path, write_svg(tmp_path, body)).figure])
    assert "'F = {{ F }}' in the picture was turned into paths" in warning


def test_a_label_stands_at_its_pixel_of_a_photograph_as_a_viewer_turns_it(tmp_path):
    photo = Image.new("RGB", (200, 400), "white")
    exif = photo.getexif()
    exif[0x0112] = 6
    photo.save(tmp_path / "p.jpg", exif=exif)
    (figure,) = figures(tmp_path, "{file: p.jpg, width: 100 mm, labels: [{text: '{{ side }}', at: [300, 100]}]}")
    assert texts(figure) == ["<b> & $x$"]
    text = next(fromstring(figure.data).iter(f"{SVG}text"))
    assert float(text.get("x")) / 50 == pytest.approx(75 - 7, abs=2)
    assert float(text.get("y")) / 50 == pytest.approx(25 + 1, abs=1)
    with Image.open(BytesIO(picture_file(figure)[0])) as exported:
        assert exported.width / exported.height == pytest.approx(2, rel=0.02)
    with pytest.raises(InputError, match="400 × 200 pixels"):
        problem(tmp_path, "{file: p.jpg, labels: [{text: a, at: [100, 300]}]}")


def test_a_student_sees_the_figures_of_their_case(tmp_path):
    name = write_svg(tmp_path, "<text>{{ F }}</text>")
    cases = ", ".join(f"{{file: {name}, width: {n} mm, when: 'F > {n}[kN]'}}" for n in (10, 20))
    assert [figure.width_mm for figure in figures(tmp_path, f"[{cases}, {name}]")] == [10, None]


def test_a_plot_can_be_read_against_its_own_numbers(tmp_path):
    axes = "x: {name: t, unit: min, from: 0, to: 1}, y: {name: v, unit: km/h, from: 0, to: 200}"
    variant = draw_variant(problem(tmp_path, f"{{plot: a * t, {axes}}}"), "")
    drawing = drawn(variant.problem.figure, variant, "en")
    (curve,) = lines(drawing, "outline")
    across, up = curve[-1]
    # 200 km/h is 55.56 m/s, which 2 m/s² reaches in 27.78 s; there the frame of 110 × 64 mm cuts the curve.
    assert (across / 110, up / 64) == pytest.approx((27.78 / 60, 1), rel=1e-3)
    assert {"0.5", "200", "v (km/h)"} <= {"".join(part for _, part in label.text) for label in drawing.labels}
    assert drawing.faults() == []


def test_a_plot_converts_temperatures_as_a_step_does(tmp_path):
    axes = "x: {name: T, unit: degC, from: 0, to: 100}, y: {name: T_abs, unit: K, from: 0, to: 400}"
    text = f"format: 2\ntitle: T\ntext: T\nfigure: {{plot: T, {axes}}}\nsteps:\n  y: {{formula: 1}}"
    variant = draw_variant(problem_from(tmp_path, text), "")
    (curve,) = lines(drawn(variant.problem.figure, variant, "en"), "outline")
    assert curve[0][1] / 64 * 400 == pytest.approx(273.15)


@pytest.mark.parametrize(
    ("plot", "cause"),
    [
        ("plot: a * t, x: {name: t, unit: s, from: 0, to: 9}, y: {name: s, unit: m}", "velocity, where a length"),
        ("plot: a * t, x: {name: t, unit: s}, y: {name: v, unit: m/s}", "needs `from` and `to`"),
        ("plot: t, x: {name: t, from: 9, to: 9}, y: {name: v}", "must end above"),
        ("plot: t, x: {name: t, from: 0, to: 9, step: 0}, y: {name: v}", "lines of the grid"),
        ("plot: sqrt(-1 - t), x: {name: t, from: 0, to: 9}, y: {name: v}", "has no value"),
        ("plot: {points: [1, 2]}, x: {name: t}, y: {name: v}", "two values"),
        ("plot: {points: []}, x: {name: t}, y: {name: v}", "nothing to plot"),
        ("plot: {points: [[1, 2], [3, 9]]}, x: {name: t}, y: {name: v, to: 5}", "outside"),
        ("plots: t", "unknown key 'plots'"),
    ],
)
def test_a_faulty_plot_is_refused_with_its_cause(tmp_path, plot, cause):
    with pytest.raises(InputError, match=cause):
        figures(tmp_path, f"{{{plot}}}")


@pytest.mark.parametrize(
    ("written", "printed"),
    [("Q_dot", "Q˙"), ("m_dot_1", "m˙_1"), (r"\bar{x}", "x¯"), ("theta_ddot", "θ¨"), ("F_Bar", "F_Bar")],
)
def test_a_mark_stands_over_its_symbol(written, printed):
    assert flat(symbol_math(parse_symbol(written))) == printed


def test_code_keeps_its_lines_and_signs():
    assert parse_markdown("```c\nif (*a) {\n  $b$ <i>\n```") == (Listing(("if (*a) {", "  $b$ <i>")),)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_passes_check_and_prints(tmp_path, path):
    (findings,) = examsmith.check(path, draws=20)
    assert (findings.faults, findings.warnings) == ((), ())
    examsmith.preview(path, tmp_path / "preview.pdf")
    assert "{{" not in "".join(pdf_pages(tmp_path / "preview.pdf"))


def test_a_gap_in_an_svg_may_depend_on_a_drawn_word(tmp_path):
    body = "<text>{{ '?' if side == 'left' else F }}</text><text y='40'>{{ '?' if side != 'left' else F }}</text>"
    assert texts(figures(tmp_path, write_svg(tmp_path, body))[0]) == ["?", "12.5 kN"]
    with pytest.raises(InputError, match="write a case as"):
        problem(tmp_path, write_svg(tmp_path, "<text>{% if side == 'left' %}?{% endif %}</text>"))


def test_a_label_may_be_placed_by_the_draw(tmp_path):
    Image.new("RGB", (200, 100), "white").save(tmp_path / "part.png")

    def placed(x):
        return figures(tmp_path, f"{{file: part.png, labels: [{{text: A, at: ['{x}', 50]}}]}}")[0].data

    assert placed("8 * F / 1[kN]") == placed(100) != placed(150)
    with pytest.raises(InputError, match="outside the picture"):
        placed("80 * F / 1[kN]")
