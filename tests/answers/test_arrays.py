"""Vectors, matrices, complex numbers and money as students type them."""

import cmath
import math

import pytest

from examsmith.answers import Blank, Quantity, Unreadable, WrongDimension, read_quantity
from examsmith.answers.arrays import TypedArray, read_array
from examsmith.solver.units import parse_unit


def read(text, shape, unit="kN", language="en", **more):
    return read_array(text, parse_unit(unit), shape, language, **more)


def entries(result):
    assert isinstance(result, TypedArray), result
    assert (len(result.candidates), result.doubt) == (1, "")
    return list(result.candidates[0].entries)


@pytest.mark.parametrize(
    "text",
    [
        *("(3; 4; −5)", "[3, 4, -5]", "3,4,-5", "3 4 -5", "<3, 4, -5>", "⟨3, 4, −5⟩ kN", "{3;4;-5}kN", "3\n4\n-5"),
        *("F = (3; 4; -5) kN", "(3000; 4000; -5000) N", "3000; 4000; -5000 N", "3 kN; 4000 N; -5 kN", "(3, 4, -5)^T"),
        *("3i + 4j − 5k", "3i+4j-5k kN", "(3i + 4j - 5k) kN", "-5k + 3i + 4j", "3î + 4ĵ − 5k̂", "3*i+4*j+(-5)*k"),
        *("3000 i + 4000 j - 5000 k N", "3 kN i + 4 kN j - 5 kN k", "3 e_x + 4 e_y - 5 e_z", "3i + 4j + -5k"),
        *("Fx = 3; Fy = 4; Fz = -5", "F_z=-5, F_x=3, F_y=4", "[[3], [4], [-5]]", "3,0; 4,0; -5,0", "3,0, 4,0, -5,0"),
        *("(6/2; 4e0; -5)", r"3\hat{i}+4\hat{j}-5\hat{k}", r"\begin{pmatrix}3\\4\\-5\end{pmatrix}", "3 | 4 | -5"),
        *("3i, 4j, -5k", "r x F = (3; 4; -5)"),
    ],
)
def test_a_vector(text):
    assert entries(read(text, (3,))) == pytest.approx([3, 4, -5])


@pytest.mark.parametrize(
    ("text", "expected"),
    [("i - k", [1, 0, -1]), ("2,5j", [0, 2.5, 0]), ("1,5 2,5 3", [1.5, 2.5, 3]), ("1e-3i-2e-3j", [1e-3, -2e-3, 0])],
)
def test_other_vectors(text, expected):
    assert entries(read(text, (3,), language="tr")) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text",
    ["3; 4", "3,5; 4", "1,5,2,5,3,5", "7", "3i + 4i", "3i + 4", "(3;4;5) or (1;2;3)", "(3;4;5) = (1;2;3)", "a; b; c"],
)
def test_what_is_no_vector_goes_to_review(text):
    assert isinstance(read(text, (3,)), Unreadable)


def test_a_magnitude_and_a_direction_go_to_review():
    assert isinstance(read("4 kN, 30°", (2,)), Unreadable)


def test_blanks_and_wrong_units():
    assert isinstance(read(" - ", (3,)), Blank)
    assert isinstance(read("(3; 4; 5) mm", (3,)), WrongDimension)


@pytest.mark.parametrize(
    "text",
    [
        *("[[1, 2], [3.5, -4]]", "[1 2; 3.5 -4]", "[1,2;3.5,-4] kN", "(1; 2) (3,5; -4)", "1 2\n3,5 -4", "1;2;3,5;-4"),
        *("[[1000; 2000]; [3500; -4000]] N", r"\begin{bmatrix}1&2\\3.5&-4\end{bmatrix}", "1\t2\n3.5\t-4"),
    ],
)
def test_a_matrix(text):
    assert entries(read(text, (2, 2))) == pytest.approx([1, 2, 3.5, -4])


def test_a_matrix_of_another_shape_is_not_rearranged():
    assert isinstance(read("[[1, 2], [3, 4], [5, 6]]", (2, 3)), Unreadable)


def test_a_complex_matrix():
    expected = [1 + 2j, -3j, 4, 1j]
    for text in ("[[1+2j, -3j], [4, j]]", "[1+2i -3i; 4 1i]", "(1 + j2; -j3) (4; 1∠90°)"):
        assert entries(read(text, (2, 2), "", is_complex=True)) == pytest.approx(expected), text


@pytest.mark.parametrize(
    "text",
    [
        *("3+4j", "3 + j4", "4i + 3", "3+4*i", "3 + j*4", "(3+4j) Ω", "3+4j ohm", "3 + j4 Ω", "3 Ω + j4 Ω", "3,0+4,0i"),
        *("Z = 3 + 4J", "(0.003+0.004j) kohm", "0.003 + j0.004 kΩ", "3e0+4e0j", "3 - (-4)j", "3+4j = 5∠53.1°"),
        *("5∠53,1°", "5<53.1", "5 ∠ 53.1° Ω", "5 Ω ∠ 53.1 deg", "5∠0.927 rad", "5/_53.1", "5 cis 53.1°", "5∠-306.9°"),
        *(
            "5e^(j0.927)",
            "5*e^(0.927i) ohm",
            "5 exp(j53.1°)",
            "5e^j0.927",
            "5∠(53.1°)",
            "(5∠53.1°) Ω",
            "0.005∠53.1° kΩ",
        ),
    ],
)
def test_a_complex_number(text):
    assert entries(read(text, (), "ohm", is_complex=True)) == pytest.approx([3 + 4j], abs=0.005)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("4i", 4j), ("-j", -1j), ("7", 7), ("-j0,5", -0.5j), ("2∠π/2", 2j), ("2e^(-jπ/2)", -2j), (".5-.5j", 0.5 - 0.5j)],
)
def test_other_complex_numbers(text, expected):
    assert entries(read(text, (), "", is_complex=True)) == pytest.approx([expected], abs=1e-9)


def test_a_small_angle_without_a_unit_has_two_readings():
    result = read("5∠1.2", (), "ohm", is_complex=True)
    assert [each.entries[0] for each in result.candidates] == pytest.approx(
        [cmath.rect(5, math.radians(1.2)), cmath.rect(5, 1.2)]
    )
    assert "degrees or in radians" in result.doubt


@pytest.mark.parametrize("text", ["3+4", "3j+4j", "3+4j or 3-4j", "3+4j = 5∠10°", "5∠", "j j", "(3; 4)", "(1+j)(2+j)"])
def test_what_is_no_complex_number_goes_to_review(text):
    assert isinstance(read(text, (), "", is_complex=True), Unreadable)


@pytest.mark.parametrize(
    ("text", "unit", "language"),
    [
        *[
            (text, "TL", "tr")
            for text in ("12,50 TL", "12,5₺", "₺12,50", "12,50 lira", "1250 kuruş", "12,5 tl", "12,5")
        ],
        *[(text, "USD", "en") for text in ("$12.50", "12.50$", "USD 12.5", "12.5 dollars", "C = $12.50", "$12.50 USD")],
        *[(text, "EUR/kWh", "de") for text in ("12,50 €/kWh", "€12,50/kWh", "1250 ct/kWh", "12500 Euro/MWh")],
        ("$12.50", "CAD", "en"),
        ("1250 cents", "USD", "en"),
        ("12,5 adet/h", "pieces/h", "tr"),
    ],
)
def test_money(text, unit, language):
    result = read_quantity(text, parse_unit(unit), language)
    assert isinstance(result, Quantity), result
    assert ([each.value for each in result.candidates], result.doubt) == ([12.5], "")


@pytest.mark.parametrize("text", ["$12.50", "12.50 TL", "12.50 EUR/kWh", "12.50 kg"])
def test_no_currency_converts_to_another(text):
    assert isinstance(read_quantity(text, parse_unit("EUR"), "en"), WrongDimension)


@pytest.mark.parametrize(("unit", "typed"), [("MPa", "N/mm²"), ("m^2/s^2", "m²/s²"), ("W/(m*K)", "W/(m·K)")])
def test_the_unit_after_the_brackets_may_have_a_power_or_brackets(unit, typed):
    for text, shape in (("(1; -2; 3; 4)", (4,)), ("(1; -2) (3; 4)", (2, 2))):
        (found,) = read_array(f"{text} {typed}", parse_unit(unit), shape, "en").candidates
        assert found.entries == pytest.approx((1, -2, 3, 4))
