import io
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest
from figure_values import lines, shown

from examsmith.figures.geometry import direction, hatching
from examsmith.figures.kit import DOWN, LEFT, RIGHT, UP, Pen, Shown, Surface, box, proportion, spread
from examsmith.figures.registry import finished
from examsmith.figures.svg import MARGIN, extent

POINT = 25.4 / 72


def test_proportion_is_true_within_its_limits():
    assert [proportion(value, 100, 40, 10, 30) for value in (0, 50, 1e9)] == [10, 20, 30]
    assert proportion(5, 0, 40, 10, 30) == 30


def test_proportion_rounds_so_that_figures_recur():
    assert proportion(49.7, 100, 40, 10, 30) == proportion(50.3, 100, 40, 10, 30) == 20


def test_spread_gives_short_lengths_room():
    assert spread([1, 3], 100, 10) == pytest.approx([0, 25, 100])
    assert spread([0.01, 1, 2], 100, 10) == pytest.approx([0, 10, 40, 100])
    assert spread([0, 0], 100, 80) == pytest.approx([0, 50, 100])


@pytest.mark.parametrize("angle", [45, -45, 30])
def test_hatching_covers_the_area_and_spares_a_hole(angle):
    hatch = hatching([box(0, 0, 30, 20), box(5, 5, 15, 15)], angle, 0.25)
    assert sum(math.dist(*line) for line in hatch) * 0.25 == pytest.approx(600 - 100, rel=0.01)


def test_the_picture_is_as_large_as_its_content():
    c = Surface("en")
    with c.at((100, 100), 90):
        c.part(box(0, 0, 30, 50))
    root = ElementTree.fromstring(finished(c).svg)
    assert (root.get("width"), root.get("height")) == ("52mm", "32mm")


def test_a_shared_part_is_drawn_in_its_own_frame_each_time():
    for _ in range(2):
        c = Surface("en")
        for origin, turn in (((0, 0), 0), ((10, 0), 0), ((10, 0), 90)):
            with c.at(origin, turn):
                c.arrow((0, 0), (5, 0))
        assert [head[0] for head in lines(c, Pen.BLACK)] == [(5, 0), (15, 0), pytest.approx((10, 5))]


def test_equal_points_have_one_direction():
    """Otherwise a shared part would depend on which of the two was drawn first."""
    assert direction((0, 0), (-1, -0.0)) == direction((0, 0), (-1, 0.0)) == 180


def test_a_value_stays_text():
    c = Surface("en")
    c.label((0, 0), Shown("", "<b>&$x_1$\x00"))
    assert ElementTree.fromstring(finished(c).svg).find(".//{*}text").text == "<b>&$x_1$\u00a0"


def test_finds_each_kind_of_fault():
    c = Surface("en")
    c.label((0, 0), "a long label")
    c.label((0, 0), "i")
    c.label((0, 20), "crossed")
    c.label((0, 30), "free")
    c.line((-100, 20), (100, 20))
    size, overlap, crossed = finished(c).faults()
    assert "202 ×" in size
    assert overlap == "the labels 'a long label' and 'i' overlap"
    assert crossed == "a line crosses the label 'crossed'"


@pytest.mark.parametrize(("clear", "count"), [(False, 1), (True, 0)])
def test_hatching_is_a_fault_unless_cleared(clear, count):
    c = Surface("en")
    c.part(box(-20, -10, 20, 10), hatch=45)
    c.label((0, 0), "steel", clear=clear)
    assert len(finished(c).faults()) == count


@pytest.mark.parametrize("turn", range(0, 360, 30))
@pytest.mark.parametrize("length", [2, 12, 50])
def test_a_dimension_reads_from_the_bottom_or_right_and_clears_its_lines(turn, length):
    c = Surface("en")
    with c.at((0, 0), turn):
        c.dim((0, 0), (length, 0), 8, shown("L_1 = 250 mm"))
    assert -90 < finished(c).labels[0].angle <= 90
    assert (finished(c).labels[0].angle - turn) % 180 == 0
    assert finished(c).faults() == []


def arrow_tip(c):
    return lines(c, Pen.BLACK)[-1][0]


@pytest.mark.parametrize(("pull", "tip"), [(False, (0, 0)), (True, (0, -10))])
def test_a_force_pushes_on_its_point_or_pulls_from_it(pull, tip):
    c = Surface("en")
    c.force((0, 0), DOWN, length=10, pull=pull)
    assert arrow_tip(c) == pytest.approx(tip, abs=1e-9)


@pytest.mark.parametrize(("clockwise", "x"), [(True, 5), (False, -5)])
def test_a_clockwise_moment_passes_over_the_top_to_the_right(clockwise, x):
    c = Surface("en")
    c.moment((0, 0), clockwise=clockwise, radius=5, sweep=180)
    assert arrow_tip(c) == pytest.approx((x, 0), abs=1e-9)


@pytest.mark.parametrize(("axis", "coordinate", "sign"), [(RIGHT, 1, -1), (LEFT, 1, 1), (UP, 0, 1), (DOWN, 0, -1)])
def test_the_near_side_of_a_torque_follows_the_right_hand_rule(axis, coordinate, sign):
    """With z towards the reader, the near side moves along axis × z."""
    c = Surface("en")
    c.torque((0, 0), axis=axis)
    assert arrow_tip(c)[coordinate] * sign > 3


@pytest.mark.parametrize(
    ("draw", "frame"),
    [
        (lambda c: c.fillet_weld((0, 0), LEFT, 3), (-3, -3, 0, 0)),
        (lambda c: c.weld_bead((0, 0), (0, 9), 2), (-2, 0, 0, 8.5)),
        (lambda c: c.weld_symbol((0, 0), (10, 15), all_round=True), (0, 0, 18, 18)),
        (lambda c: c.spring((0, 0), (0, 20), width=6), (-3, 0, 3, 20)),
    ],
    ids=["fillet_weld", "weld_bead", "weld_symbol", "spring"],
)
def test_a_weld_or_a_spring_lies_where_it_is_asked_for(draw, frame):
    draw(c := Surface("en"))
    left, bottom, right, top = extent(c.marks)
    assert (left + MARGIN, bottom + MARGIN, right - MARGIN, top - MARGIN) == pytest.approx(frame, abs=1e-9)


def test_a_plot_maps_its_ranges_onto_its_size():
    plot = Surface("en").plot((0, 4), (-10, 30), (80, 40), (5, 5))
    assert (plot(0, -10), plot(1, 0), plot(4, 30)) == ((5, 5), (25, 15), (85, 45))


def test_the_example_in_the_manual_draws_cleanly():
    page = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
    names, c = {}, Surface("tr")
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    names["round_cantilever"](c, shown("400 mm"), shown("2 kN"), shown("d = 30 mm"))
    assert finished(c).faults() == []
    assert "L = 400\u00a0mm" in finished(c).description


def typst_pdf(svg):
    import typst

    source = f"#set page(width: auto, height: auto, margin: 0mm)\n#image(bytes(({','.join(map(str, svg))})))"
    return typst.compile(source.encode(), ignore_system_fonts=True)


def weasyprint_pdf(svg):
    import base64

    import weasyprint

    image = f"<img style='display: block' src='data:image/svg+xml;base64,{base64.b64encode(svg).decode()}'>"
    return weasyprint.HTML(string=f"<style>@page {{margin: 0}} body {{margin: 0}}</style>{image}").write_pdf()


@pytest.mark.parametrize("engine", [typst_pdf, weasyprint_pdf])
def test_both_engines_put_a_label_where_the_kit_expects_it(engine):
    c = Surface("en")
    c.label((0, 0), shown("sigma_em = 12500 MPa"), "w", 0)
    page = pypdfium2.PdfDocument(io.BytesIO(engine(finished(c).svg)))[0]
    text = page.get_textpage()
    boxes = {text.get_text_range(i, 1): text.get_charbox(i) for i in range(text.count_chars())}
    left = extent(c.marks)[0]
    assert left + boxes["a"][2] * POINT == pytest.approx(0, abs=1)
    assert (boxes["M"][1] - boxes["m"][1]) * POINT == pytest.approx(0.63, abs=0.1)


def test_a_wild_length_is_refused_before_it_is_hatched():
    with pytest.raises(ValueError, match="too great"):
        Surface("en").part(box(0, 0, 1e12, 10), hatch=45)


def test_ground_drawn_after_a_part_is_inside_the_picture():
    c = Surface("en")
    c.part(box(0, 0, 10, 10))
    c.ground((0, 0), (10, 0), depth=6)
    assert extent(c.marks)[1] <= -6
