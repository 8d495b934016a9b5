import pytest
from figure_values import drawn

from examsmith.errors import InputError
from examsmith.figures.registry import drawing_names


def test_finds_the_drawings_of_every_module():
    assert {"jack", "press_fit", "soderberg"} <= set(drawing_names())


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("jakc", {}, "Did you mean 'jack'"),
        ("jack", {"bore": "62 mm", "presure": "4 bar"}, "Did you mean 'pressure'"),
        ("jack", {"bore": "62 mm"}, "needs the argument 'pressure'"),
        ("jack", {"bore": ("62 mm", "70 mm"), "pressure": "4 bar"}, "takes one value"),
        ("jack", {"bore": "M18", "pressure": "4 bar"}, "cannot draw 'jack'"),
    ],
)
def test_refuses_a_bad_call(name, arguments, message):
    with pytest.raises(InputError, match=message):
        drawn(name, **arguments)


def test_describes_itself_in_the_language():
    description = drawn("jack", "tr", bore="D = 62.5 mm", pressure="4 bar").description
    assert description.startswith("Hidrolik kriko")
    assert "D = 62,5\u00a0mm" in description
    assert "p = 4\u00a0bar" in description


@pytest.mark.parametrize(("bolts", "says_so"), [("6", False), ("8", True)])
def test_says_when_it_does_not_draw_every_bolt(bolts, says_so):
    figure = drawn("fitted_bolt_splice", force="9 kN", bolts=bolts, thickness="9 mm", width="60 mm")
    assert ("schematic" in figure.description) is says_so
    assert not figure.faults()
