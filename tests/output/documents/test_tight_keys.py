"""With a tight tolerance too, a key's printed numbers give its printed result, and that result is marked right."""

import cmath
import math
import re

import pytest
from printed_keys import calculated, flat
from written_problems import loaded

from examsmith.generator.exam import Exam
from examsmith.generator.paper import PaperQuestion
from examsmith.output import mathematics as m
from examsmith.output.documents.paper import instructions
from examsmith.output.documents.questions import answer_box
from examsmith.output.documents.solutions import worked_steps
from examsmith.output.exports.banks.platform_html import how_to_type
from examsmith.problem_templates.sampling import draw_variant

SEEDS = [str(seed) for seed in range(12)]


def problem(step, head=""):
    return loaded(
        f"format: 2\ntitle: T\ntext: T\n{head}given: {{a: 101..997, b: 11..97}}\n"
        f"steps:\n  p: {{formula: sqrt(a)}}\n  q: {{formula: a / b}}\n  v: {{formula: '[sqrt(a), a / b]'}}\n"
        f"  y: {{{step}, points: 1}}\n"
    )


def last_lines(step):
    """Yield p, q and the sides of the last line, without their equals signs, for several students."""
    drawn = problem(step)
    for seed in SEEDS:
        variant = draw_variant(drawn, seed)
        a, b = variant.values["a"], variant.values["b"]
        parts = worked_steps(PaperQuestion.alone(variant), "en")[-1].blocks[-1].parts
        yield math.sqrt(a), a / b, [parts[0], *(m.Run(part.parts[1:]) for part in parts[1:])]


def cells(side):
    return [row[0] for row in side.parts[0].body.rows]


def numbers(side):
    return [float(each) for each in re.findall(r"-?\d+\.?\d*", flat(side).replace("−", "-").replace("\u202f", ""))]


def assert_gives(worked, printed, true, margin):
    """`printed` is the result as it stands in the key."""
    (result,) = numbers(printed)
    places = len(re.search(r"\.?(\d*)", flat(printed).partition(".")[2])[1])
    assert abs(result - true) <= margin and abs(worked - true) <= margin
    assert abs(worked - result) <= 0.502 * 10**-places


@pytest.mark.parametrize(("tolerance", "margin"), [("0.01", 0.01), ("3 dec", 0.0005)])
def test_a_number(tolerance, margin):
    for p, q, (*_, put_in, result) in last_lines(f"formula: 20 * p + 11 * q, tolerance: {tolerance}"):
        assert_gives(calculated(put_in)[0], result, 20 * p + 11 * q, margin)


def test_a_number_that_is_converted():
    for p, q, (*_, put_in, metres, _feet) in last_lines(
        "formula: 'p * 70[m] + q * 9[m]', unit: ft, tolerance: 0.01 ft"
    ):
        assert abs(calculated(put_in)[0] - 70 * p - 9 * q) <= 0.003048
        assert abs(numbers(metres)[0] - 70 * p - 9 * q) <= 0.003048


def test_a_vector():
    for p, q, (*_, put_in, result) in last_lines("formula: '[20 * p - q, 20 * p + 11 * q]', tolerance: 0.01"):
        for worked, printed, true in zip(cells(put_in), cells(result), (20 * p - q, 20 * p + 11 * q), strict=True):
            assert_gives(calculated(worked)[0], printed, true, 0.01)


def test_a_number_from_a_vector():
    for p, q, (*_, put_in, result) in last_lines("formula: 'dot(v, v)', tolerance: 0.01"):
        assert_gives(calculated(put_in)[0], result, p * p + q * q, 0.01)


def test_a_standard_deviation():
    for p, q, (*_, put_in, result) in last_lines("formula: 'stdev_s(70 * v)', tolerance: 0.00001"):
        assert_gives(calculated(put_in)[0], result, 70 * abs(p - q) / math.sqrt(2), 0.00001)


def test_a_complex_number_in_both_forms():
    for p, q, (*_, parts, polar) in last_lines("formula: 20 * p + 11j * q, tolerance: 0.01"):
        true = complex(20 * p, 11 * q)
        assert numbers(parts) == pytest.approx([true.real, true.imag], abs=0.01)
        assert numbers(polar) == pytest.approx([abs(true), math.degrees(cmath.phase(true))], abs=0.01)


def test_a_root():
    for p, q, (equation, *_) in last_lines("root: 0 == y - 20 * p - 11 * q, from: 0, to: 9000, tolerance: 0.01"):
        _zero, _twenty, printed_p, _eleven, printed_q = map(abs, numbers(equation))
        assert abs(20 * (printed_p - p) + 11 * (printed_q - q)) <= 0.01


def test_the_usual_tolerance_keeps_four_digits():
    for p, q, (*_, result) in last_lines("formula: '[20 * p, q]'"):
        assert [numbers(cell)[0] for cell in cells(result)] == [float(f"{20 * p:.4g}"), pytest.approx(q, rel=5e-4)]


@pytest.mark.parametrize(
    ("tolerance", "is_enough"),
    [
        ("2%", True),
        ("0.5%", True),
        ("3 sig", True),
        ("[1%, 0.01]", True),
        ("0.4%", False),
        ("0.01", False),
        ("4 sig", False),
        ("0 dec", False),
        ("exact", False),
    ],
)
def test_three_digits_are_promised_only_where_they_are_enough(tolerance, is_enough):
    asked = problem(f"formula: p, tolerance: {tolerance}")
    head = flat(instructions(Exam.alone(asked, title="T", seed="", language="en")).blocks[-1])
    for text in (head, how_to_type(PaperQuestion.alone(draw_variant(asked, "")), "en")):
        assert ("at least three" in text, "as its tolerance needs" in text) == (is_enough, not is_enough)
    assert "Do not round" not in head


def test_a_paper_for_calculators_says_not_to_round():
    exam = Exam.alone(problem("formula: p", "calculator: true\n"), title="T", seed="", language="en")
    assert "Do not round intermediate results." in flat(instructions(exam).blocks[-1])


@pytest.mark.parametrize(("tolerance", "note"), [("0 dec", "±0.5"), ("1 dec", "1 decimal"), ("2 dec", "2 decimals")])
def test_the_note_of_a_tolerance_in_decimals(tolerance, note):
    (slot,) = PaperQuestion.alone(draw_variant(problem(f"formula: p, tolerance: {tolerance}"), "")).answers
    assert answer_box(slot, "en").note.endswith(note)
