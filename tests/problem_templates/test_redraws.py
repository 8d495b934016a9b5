"""A given's `where`, and `distinct` on a given that repeats."""

from collections import Counter
from itertools import permutations

import pytest
from course_files import problem_from, write

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam_reader import read_exam
from examsmith.problem_templates.bundle import Bundle
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.sampling import draw_givens, draw_variant


def source(*givens, head=""):
    lines = "".join(f"  {given}\n" for given in givens)
    return f"format: 2\ntitle: T\ntext: T\n{head}\ngiven:\n{lines}steps: {{s: {{formula: 1, points: 1}}}}"


def draws(problem, count=300):
    return [draw_givens(problem, KeyedRandom("test"), attempt) for attempt in range(count)]


def test_a_case_with_a_strict_condition_keeps_its_share(tmp_path):
    problem = problem_from(tmp_path, source("k: [1, 2]", "a: {value: 1..100, where: k == 1 or a > 96}"))
    found = draws(problem)
    strict = [givens["a"] for givens in found if givens["k"] == 2]
    assert 120 < len(strict) < 180  # half of 300, within 3.5 standard deviations
    assert set(strict) == {97, 98, 99, 100}


def test_a_draw_that_meets_the_condition_is_unchanged(tmp_path):
    free = draws(problem_from(tmp_path, source("a: 1..100", "b: 1..100")), 50)
    bound = draws(problem_from(tmp_path, source("a: {value: 1..100, where: a > 50}", "b: 1..100")), 50)
    assert [givens["b"] for givens in free] == [givens["b"] for givens in bound]
    assert all(after["a"] == before["a"] or before["a"] <= 50 for before, after in zip(free, bound, strict=True))


def test_the_condition_sees_a_later_formula_as_it_is_printed(tmp_path):
    givens = "u: {data: 0.00..1.00, size: 2, where: m == 9}", "x: {formula: 10 * u, step: 1}", "m: {formula: min(x)}"
    assert {each["m"] for each in draws(problem_from(tmp_path, source(*givens)), 3)} == {9}


def test_all_is_drawn_again_if_an_earlier_given_leaves_no_value(tmp_path):
    problem = problem_from(tmp_path, source("a: 1..3", "b: {value: 1..3, where: b > a}"))
    pairs = {tuple(draw_variant(problem, str(seed)).givens.values()) for seed in range(20)}
    assert pairs <= {(1, 2), (1, 3), (2, 3)}


def test_distinct_words_give_every_permutation_equally_often(tmp_path):
    text = source("w_<i>: {words: {a: A, b: B, c: C}, distinct: true}", head="repeat: {i: 1..3}")
    counts = Counter(tuple(givens.values()) for givens in draws(problem_from(tmp_path, text), 600))
    assert set(counts) == set(permutations("abc"))
    assert all(65 < count < 135 for count in counts.values())


@pytest.mark.parametrize("values", ["table: metric_threads, rows: [M8, M10]", "value: 1..2 mm"])
def test_distinct_rows_and_numbers(tmp_path, values):
    problem = problem_from(tmp_path, source(f"a_<i>: {{{values}, distinct: true}}", head="repeat: {i: 1..2}"))
    assert all(givens["a_1"] != givens["a_2"] for givens in draws(problem, 20))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("a_<i>: {value: 1..99999, where: a_<i> < 0}", "none of 1000 draws of a_1 meets 'a_1 < 0'"),
        ("a_<i>: {value: 1..2, distinct: true}", "a_3 has no value left"),
    ],
)
def test_a_condition_that_never_holds_is_a_fault(tmp_path, given, message):
    problem = problem_from(tmp_path, source(given, head="repeat: {i: 1..3}"))
    (report,) = examsmith.check(problem.place.file, draws=30, jobs=1)
    assert any(message in fault for fault in report.faults)


def test_a_hopeless_search_ends(tmp_path):
    with pytest.raises(InputError, match=r"no usable draw .* none of 1000 draws of a"):
        draw_variant(problem_from(tmp_path, source("a: {value: 1..99999, where: a < 0}")), "1")


@pytest.mark.parametrize(
    ("givens", "message"),
    [
        (("u: 1..9", "x: {formula: 2 * u, where: x > 4}"), "Move this line to u"),
        (("a: {value: 1..9, where: a > b}", "b: 1..9"), "needs b, which is drawn after a"),
        (("a: {value: 1..9, where: a > c}", "b: 1..9", "c: {formula: b}"), "needs b, which is drawn after a"),
        (("a: 1..9", "b: {value: 1..9, where: a > 2}"), "does not depend on b"),
        (("a: {value: 1..9, where: a > s}",), "unknown name 's'"),
        (("a: {value: 1..9, distinct: true}",), "goes on data, or on a given that repeats"),
    ],
)
def test_is_refused(tmp_path, givens, message):
    with pytest.raises(InputError, match=message):
        problem_from(tmp_path, source(*givens))


def test_an_exam_with_its_own_range_and_units_keeps_the_condition(tmp_path):
    write(tmp_path / "p.yaml", source("F: {value: 1..9 kN, where: 'G > 170[kN]'}", "G: {formula: 2 * F, unit: kN}"))
    question = "{problem: p, given: {F: 10..99 kN}}"
    write(tmp_path / "exam.yaml", f"title: T\nseed: s\nunits: technical\nquestions: [{question}]")
    problem = read_exam(Bundle(tmp_path), "exam.yaml").questions[0].problems[0]
    assert all(draw_variant(problem, str(seed)).values["F"] > 85_000 for seed in range(10))


def test_an_exam_with_its_own_range_keeps_data_distinct(tmp_path):
    write(tmp_path / "p.yaml", source("x: {data: 1..99, size: 3, distinct: true}"))
    question = "{problem: p, given: {x: {data: 1..3, size: 3}}}"
    write(tmp_path / "exam.yaml", f"title: T\nseed: s\nquestions: [{question}]")
    problem = read_exam(Bundle(tmp_path), "exam.yaml").questions[0].problems[0]
    assert all(set(givens["x"]) >= set("123") for givens in draws(problem, 10))


def test_solve_works_a_set_value_that_breaks_the_condition_and_says_so(tmp_path):
    write(tmp_path / "p.yaml", source("a: {value: 1..9, where: a > 5}"))
    solution = examsmith.solve(tmp_path / "p.yaml", given={"a": 2})
    assert "The requirement 'a > 5' does not hold." in solution.notices


def test_distinct_keeps_the_copies_of_a_vector_apart_as_well_as_its_entries(tmp_path):
    problem = problem_from(tmp_path, source("v_<i>: {vector: 1..2, size: 2, distinct: true}", head="repeat: {i: 1..2}"))
    assert {frozenset(each.values()) for each in draws(problem, 20)} == {frozenset({"[1, 2]", "[2, 1]"})}
