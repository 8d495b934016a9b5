import pytest

from examsmith.errors import Place
from examsmith.problem_templates.readers.yaml_file import parse_yaml
from examsmith.problem_templates.tolerance import read_tolerance
from examsmith.solver.units import parse_unit

MM = parse_unit("mm")


def tolerance(written):
    return read_tolerance(parse_yaml(written, Place().file), MM)


@pytest.mark.parametrize(
    ("written", "key", "lowest", "highest"),
    [
        ("5%", 200, 190, 210),
        ("2%", -80, -81.6, -78.4),
        ("0.1 mm", 2.5, 2.4, 2.6),
        ("0.01 cm", 2.5, 2.4, 2.6),
        ("3 sig", 1174.34, 1169.34, 1179.34),
        ("2 dec", 2.675, 2.67, 2.68),
        ("exact", 0.1 * 3, 0.3, 0.3),
        ("[1%, 0.5 mm]", 10, 9.5, 10.5),
        ("[1%, 0.5 mm]", 100, 99, 101),
        ("1%", 0, 0, 0),
    ],
)
def test_limits_are_inclusive_and_nothing_beyond_them_passes(written, key, lowest, highest):
    accepts = tolerance(written).accepts
    assert accepts(lowest, key) and accepts(highest, key)
    assert not accepts(lowest - 1e-6, key) and not accepts(highest + 1e-6, key)


def test_a_tolerance_is_described_in_the_language():
    assert tolerance("[1.5%, 0.5 mm]").describe(MM, "tr") == "±%1,5 veya ±0,5\u00a0mm"
