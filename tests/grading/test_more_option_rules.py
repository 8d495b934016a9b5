"""Ticks marked one by one or by coverage, "None of the above" among numbers, and an order with drawn extras."""

from collections import Counter
from dataclasses import replace

import pytest
from course_files import read_csv, write, write_exam, write_roster
from typed_answers import marks_of, note_of
from written_problems import loaded

import examsmith
from examsmith import export
from examsmith.errors import InputError
from examsmith.grading.kinds import key_text
from examsmith.problem_templates.sampling import draw_variant


def written(steps, given="a: 10..90"):
    return f"format: 2\ntitle: T\ntext: '{{{{ a }}}}'\ngiven: {{{given}}}\nsteps: {{{steps}}}\n"


def ticks(rule, wrong="c, d, e, f"):
    options = f"[{{text: p, correct: true}}, {{text: q, correct: true}}, {wrong}]"
    return written(f"c: {{points: 6, pinned: true, partial: {rule}, tick_all: {options}}}")


@pytest.mark.parametrize(
    ("typed", "each", "coverage"),
    [
        ("AB", 6, 6),
        ("ABC", 5, 4),
        ("A", 5, 3),
        ("AC", 4, 1.5),
        ("C", 3, 0),
        ("ABCDEF", 2, 2),
        ("CDEF", 0, 0),
        ("", 0, 0),
    ],
)
def test_two_of_six_are_right(typed, each, coverage):
    points = [marks_of(ticks(rule), typed)[0].points for rule in ("each", "coverage")]
    assert points == pytest.approx([each, coverage])


def test_the_paper_check_and_a_bank_say_what_holds(tmp_path):
    assert "left empty earns its share" in note_of(ticks("each"))
    path = write(tmp_path / "p.yaml", ticks("each"))
    (report,) = examsmith.check(path, draws=5)
    # One tick is right in 2 of 6 and earns 5/6, or else earns 3/6: 11/18.
    assert "at most 61%; ticking everything earns 33%, and nothing 0%" in " ".join(report.details)
    assert any("a guess earns 61%" in warning for warning in report.warnings)
    exported = export.moodle(path, tmp_path / "bank.xml", count=1)
    assert any("`partial: each`" in notice for notice in exported.notices)
    assert "left empty" not in exported.path.read_text(encoding="utf-8")


NUMBERS = written("x: {formula: 2 * a, points: 1}, y: {formula: 3 * x, points: 1, multiple_choice: 3 or none}")


def test_none_of_the_above_is_the_key_as_often_as_any_other_letter():
    problem = loaded(NUMBERS)
    keys = Counter()
    for seed in range(120):
        variant = draw_variant(problem, str(seed))
        numbers = [float(each) for each in variant.option_order["y"]]
        right = [letter for letter, each in zip("ABC", numbers, strict=True) if each == 6 * variant.values["a"]]
        key = key_text(variant, problem.steps["y"], "en")
        assert [key] == (right or ["D"])
        assert [letter for letter in "ABCD" if marks_of(variant, "", letter)[1].points] == [key]
        keys[key] += 1
    assert sorted(keys) == list("ABCD") and min(keys.values()) > 17


def test_none_after_an_own_wrong_answer_goes_to_review():
    variant = draw_variant(loaded(NUMBERS.replace("10..90", "10")), "")
    variant = replace(variant, option_order={"y": ("45.0", "60.0", "90.0")})
    after_an_error, after_none = (marks_of(variant, first, "none of the above")[1] for first in ("24", "20"))
    assert (after_an_error.points, after_none.points, after_none.review) == (0, 0, "")
    assert "may follow" in after_an_error.review
    assert marks_of(variant, "30", "C")[1].points == 1


def order(show, more=""):
    extra = "{www: w, xxx: x, yyy: y, zzz: z}"
    return written(f"c: {{points: 1, order: {{one: p, two: q, three: r}}, extra: {extra}, show: {show}, {more}}}")


def test_an_order_prints_its_items_and_some_extras():
    problem = loaded(order(5, "also: [one, www]"))
    variants = [draw_variant(problem, str(seed)) for seed in range(20)]
    extras = {frozenset(each.option_order["c"]) - {"one", "two", "three", "www"} for each in variants}
    assert extras == {frozenset([name]) for name in ("xxx", "yyy", "zzz")}
    letters = dict(zip(variants[0].option_order["c"], "ABCDE", strict=True))
    assert marks_of(variants[0], "".join(map(letters.get, ("one", "two", "three"))))[0].points == 1


@pytest.mark.parametrize("show", [3, 8, "2..4"])
def test_an_order_shows_at_least_one_extra(show):
    with pytest.raises(InputError, match="from 4 to 7"):
        loaded(order(show))


def rekeyed(folder, before, after):
    write(folder / "p.yaml", before)
    exam = write_exam(folder, ["p.yaml"])
    examsmith.generate(exam, write_roster(folder, 6), output=folder / "out", pdf=False, jobs=1)
    write(folder / "p.yaml", after)
    examsmith.rekey(folder / "out", exam, pdf=False, jobs=1)
    return read_csv(folder / "out" / "key.csv")


def test_a_corrected_key_that_is_not_printed_is_none_of_the_above(tmp_path):
    keys = rekeyed(tmp_path, NUMBERS, NUMBERS.replace("3 * x", "300 * x"))
    assert {row["value"] for row in keys if row["answer"] == "Q1b"} == {"D"}


def test_a_corrected_order_needs_its_items_on_every_paper(tmp_path):
    with pytest.raises(InputError, match="is not printed"):
        rekeyed(tmp_path, order(5), order(5, "also: [one, www]"))
