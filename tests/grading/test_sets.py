"""A list whose entries may come in any order: roots, principal stresses, poles."""

import pytest
from typed_answers import marks_of, note_of
from written_problems import loaded

from examsmith.errors import InputError


def written(formula, keys="", more=""):
    step = f'r: {{formula: "{formula}", any_order: true, points: 1, {keys}}}'
    return f"format: 2\ntitle: T\ntext: T\ngiven: {{a: 1}}\nsteps: {{{step}, {more}}}"


def share(text, typed, language="en"):
    return marks_of(text, typed, language=language)[0].points


STRESSES = written("[90, 40, -30] * a * 1[MPa]", "unit: MPa", 't: {formula: "(r[1] - r[3]) / 2", unit: MPa, points: 1}')
POLES = written("[-3, -a + 2j, -a - 2j] * 1[1/s]", "unit: 1/s")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((each, 1) for each in ("-30; 90; 40", "{40, -30, 90}", "40, 90 and -30 MPa", "s1 = 40; s2 = 90; s3 = -30")),
        *((each, 1) for each in ("s = 40 or s = -30 or s = 90", "40 MPa and 90 MPa and -30 MPa", "40 -30 90")),
        ("(0.04; 0.09; -0.03) GPa", 1),
        ("40; 7; 90", 2 / 3),
        ("90; 90; 90", 1 / 3),
        ("1; 2; 3", 0),
    ],
)
def test_each_entry_of_the_key_is_earned_once(typed, expected):
    assert share(STRESSES, typed) == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["90; 40", "90; 40; -30 or 30", "90; 40; ±30"])
def test_too_few_or_too_many_entries_go_to_review(typed):
    mark = marks_of(STRESSES, typed)[0]
    assert not mark.points and "3 numbers" in mark.review


@pytest.mark.parametrize("typed", ["-1 ± 2j; -3", "-3, -1 +/- j2", "(-1-2j; -3; -1+2j) 1/s", "s1,2 = -1 ± 2i, s3 = -3"])
def test_poles(typed):
    assert share(POLES, typed) == 1


def test_a_pair_with_decimal_commas():
    assert share(written("[1.5, -1.5] * a"), "±1,5", "tr") == 1
    assert share(written("[1.5, 2.5] * a"), "2,5 ve 1,5", "tr") == 1


def test_close_entries_are_paired_so_that_most_are_right():
    # 101.9 is nearer to 103, but only it is within 2% of 100.
    assert share(written("[100, 103] * a"), "104.9; 101.9") == 1


def test_bands_and_all_or_nothing():
    assert share(written("[10, 20] * a", "partial: {within: 10%, credit: 40%}"), "21; 9.5") == pytest.approx(0.4)
    assert share(written("[10, 20] * a", "all_or_nothing: true"), "20; 7") == 0


def test_later_steps_follow_the_students_greatest_and_least():
    assert marks_of(STRESSES, "-30; 110; 90", "70")[1].points == 1
    assert marks_of(STRESSES, "-30; 40; 90", "60")[1].points == 1


def test_the_paper_says_so():
    assert "in any order" in note_of(STRESSES)


@pytest.mark.parametrize(
    ("formula", "keys", "cause"),
    [("a", "", "suits a list"), ("[[a, 1], [2, 3]]", "", "suits a list"), ("[a, 2]", "where: sum(r) > 0", "beside")],
)
def test_what_is_no_set_is_refused(formula, keys, cause):
    with pytest.raises(InputError, match=cause):
        loaded(written(formula, keys))
