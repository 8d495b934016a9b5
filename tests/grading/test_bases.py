"""Whole numbers in binary, octal and hexadecimal, and truth tables."""

import math
from decimal import Decimal

import pytest
from course_files import write
from written_problems import key_of, loaded, problem_text

from examsmith.answers.arrays import read_array
from examsmith.answers.bases import read_in_base
from examsmith.answers.results import Unreadable
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.exam_reader import read_exam
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.statements import statement_blocks
from examsmith.output.exports.banks.credits import accepted_texts
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.text.printing import value_text
from examsmith.solver.units import NO_UNIT, parse_unit

SUM = """
format: 2
title: T
given: {a: {value: 0..255, base: 2}, b: {value: 0..4095, base: 16}, c: {formula: b * 4097, base: 16}}
text: "{{ a }} {{ b }} {{ b.number }} {{ c }}"
steps:
  s: {formula: a + b, base: 16, points: 1}
  t: {formula: s, base: 2, points: 1}
"""


def question(a=5, b=42):
    return PaperQuestion.alone(draw_variant(loaded(SUM), "", {"a": Decimal(a), "b": Decimal(b)}))


def marks(asked, *typed):
    return mark_questions([asked], dict(zip(("Q1a", "Q1b"), typed, strict=False)), Marking(), "en")


@pytest.mark.parametrize(
    ("base", "spellings"),
    [
        (16, "2F|2f|0x2F|2Fh|#2f|8'h2F|(2F)₁₆|2F_16|$2F_{16}$|002F|s = 2F"),
        (2, "101111|0010 1111|0b101111|101111b|101111₂|(101111)2|10_1111"),
        (8, "57|057|0o57|57₈"),
    ],
)
def test_the_usual_spellings_are_read(base, spellings):
    assert {read_in_base(each, base, "en") for each in spellings.split("|")} == {47}


def test_what_is_no_number_in_the_base_is_not_guessed():
    for base, text in ((2, "47"), (2, "0x11"), (2, "1.1"), (2, "10, 11"), (8, "58"), (16, "2F or 2E"), (16, "101_2")):
        assert isinstance(read_in_base(text, base, "en"), Unreadable), text
    assert read_in_base("0b1", 16, "en") == 177


def test_givens_print_in_their_base_with_the_width_of_their_range():
    variant = question(b=2748).variant
    (paragraph,) = statement_blocks(variant.problem.text, variant, "en")
    assert plain_line(paragraph.content) == "00000101₂ ABC₁₆ ABC ABCABC₁₆"


def test_an_exams_narrower_range_keeps_the_width_and_is_decimal_too(tmp_path):
    def printed(value):
        write(tmp_path / "exam.yaml", f"title: T\nseed: s\nquestions: [{{problem: sum, given: {{a: {value}}}}}]")
        problem = read_exam(Bundle(tmp_path), "exam.yaml").questions[0].problems[0]
        return value_text(draw_variant(problem, ""), "a", "en")

    write(tmp_path / "sum.yaml", SUM)
    assert printed("5") == "00000101₂"
    with pytest.raises(InputError, match="another base"):
        printed("0101")


def test_the_key_is_right_when_typed_back_and_a_slip_follows_through():
    asked = question()
    keys = [key_text(asked.variant, slot.step, "en") for slot in asked.answers]
    assert keys == ["0x2F", "0b101111"]
    assert [mark.points for mark in marks(asked, *keys)] == [1, 1]
    assert [mark.outcome.value for mark in marks(asked, "30", "110000")] == ["wrong", "follow-through"]
    assert {"101111", "00101111", "0000101111", "0b101111"} <= set(accepted_texts(asked.answers[1], "en"))


def test_a_decimal_answer_and_one_that_a_spreadsheet_changed_go_to_review():
    assert "decimal" in marks(question(), "47")[0].review
    assert "1E3" in marks(question(a=0, b=0x1E3), "1000")[0].review
    assert not marks(question(), "2E")[0].review


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0..255,", "0..255 mm,", "whole number"),
        ("0..255,", "0.5..2.5,", "whole number"),
        ("0..255,", "0..99999999999,", "32 bits"),
        ("0..255,", "[0101, 0110],", "'0101' seems to be written in another base"),
        ("0..4095,", "16..0xFF,", "'0xFF' seems to be written in another base"),
        ("base: 2}", "base: 3}", "not possible"),
        ("base: 2, points", "base: 2, multiple_choice: true, points", "beside `base`"),
    ],
)
def test_what_has_no_digits_in_a_base_is_refused(old, new, cause):
    with pytest.raises(InputError, match=cause):
        loaded(SUM.replace(old, new, 1))


@pytest.mark.parametrize("n", [2**32 - 1, 2**31 - 1, 4_000_000_001])
def test_rounding_and_remainders_are_exact_for_32_bits(n):
    expected = {"floor(n)": n, "ceil(n)": n, "round(n)": n, "floor(n / 2^24)": n >> 24, "mod(n, 65536)": n % 65536}
    expected |= {"floor(n / 10)": n // 10, "ceil(n / 3)": math.ceil(n / 3)}
    for formula, value in expected.items():
        assert key_of(loaded(problem_text(f"n: {n}", f"k = {formula}"))) == value, formula


@pytest.mark.parametrize(("more", "for_all_ones"), [("", 0.75), ("all_or_nothing: true, ", 0)])
def test_a_truth_table_is_typed_as_bits(more, for_all_ones):
    text = problem_text("A: {data: [0, 0, 1, 1]}, B: {data: [0, 1, 0, 1]}", "F = 1 - A * B")
    asked = PaperQuestion.alone(draw_variant(loaded(text.replace("points", f"{more}points")), ""))
    assert [marks(asked, typed)[0].points for typed in ("1110", "1 1 1 0", "1111")] == [1, 1, for_all_ones]
    assert marks(asked, "110")[0].review
    assert "Only some of the components are right" in marks(asked, "1111")[0].reason


def test_bits_may_be_grouped_but_a_quantity_is_no_row_of_bits():
    for typed in ("0111 0001", "0b01110001"):
        assert read_array(typed, NO_UNIT, (8,), "en").candidates[0].entries == (0, 1, 1, 1, 0, 0, 0, 1)
    assert isinstance(read_array("1000", parse_unit("N"), (4,), "en"), Unreadable)


@pytest.mark.parametrize(
    ("formula", "key"),
    [("mod(-n, 256)", "00010111₂"), ("mod(n, 2^4)", "1001₂"), ("a + 1", "000110₂"), ("n - 228", "101₂")],
)
def test_a_key_has_as_many_digits_as_its_register(formula, key):
    steps = f"steps: {{s: {{formula: '{formula}', base: 2, points: 1}}}}"
    problem = loaded(f"format: 2\ntitle: T\ntext: T\ngiven: {{n: 233, a: {{value: 0..63, base: 2}}}}\n{steps}")
    assert value_text(draw_variant(problem, "", {"a": Decimal(5)}), "s", "en") == key
