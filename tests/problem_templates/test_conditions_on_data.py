"""Comparing, counting, choosing and joining the entries of data, and what a key shows of it."""

import pytest
from written_problems import loaded, problem_text

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.keyed_random import KeyedRandom
from examsmith.problem_templates.sampling import draw_givens
from examsmith.problem_templates.variant import solve
from examsmith.solver.arrays import as_array

GIVENS = (
    "x: {data: [2, 4, 4, 4, 5, 5, 7, 9], unit: mm}, w: {data: [1, 2, 3, 4, 5, 6, 7, 8]}, a: 0.5 cm,"
    " T: {data: [20, 22, 27], unit: degC}, F: {vector: [4, 5, 6], unit: kN}, k: {words: {p: p}},"
    " n: 2, u: {data: 3..3, size: n, unit: cm}, many: {data: 1..9, size: 150}"
)


def variant_of(formula, unit="", givens=GIVENS, more=""):
    problem = loaded(problem_text(givens, f"y = {formula}", unit, more=more))
    return solve(problem, draw_givens(problem, KeyedRandom("")))


def outcome(variant, typed):
    question = PaperQuestion.alone(variant)
    (mark,) = mark_questions([question], {question.answers[0].name: typed}, Marking(), "en")
    return mark.outcome


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("count(x > a)", "", [2]),
        ("sum(x >= a) / count(x)", "%", [50]),
        ("count(2[mm] < x <= a)", "", [5]),
        ("count(x == 4[mm] or not w < 8)", "", [4]),
        ("count(k == 'p' or x > a)", "", [8]),
        ("count(a < 0 and x > a)", "", [0]),
        ("count(abs(x - mean(x)) > stdev_p(x))", "", [2]),
        ("count(T > 294[K])", "", [2]),
        ("x[x > a]", "cm", [0.7, 0.9]),
        ("mean(w[x == 4[mm]])", "", [3]),
        ("dot(x[x > a], w[x > a])", "mm", [121]),
        ("mean(T[T > 21[degC]])", "K", [297.65]),
        ("sum(x[x > 1[m]]) + count(x[x > 1[m]]) * a", "mm", [0]),
        ("if(x > a, x - a, 0)", "mm", [0, 0, 0, 0, 0, 0, 2, 4]),
        ("sum(if(x > a, if(n > 1, 10, 20), w))", "", [41]),
        ("if(T > 21[degC], 300[K], T)", "degC", [20, 26.85, 26.85]),
        ("join(u, a, x[x > 8[mm]], x[x < 0])", "mm", [30, 30, 5, 9]),
        ("max(join(T, 310[K]))", "degC", [36.85]),
        ("join(F) / join(count(x > a), 5, 3)", "kN", [2, 1, 2]),
        ("sum(if(n > 1, join(u, a), u))", "mm", [65]),
        ("if(n > 2 and sum(x) / (n - 2) > a, 1, 2)", "", [2]),
    ],
)
def test_a_value_its_key_and_its_working(formula, unit, expected):
    variant = variant_of(formula, unit)
    step = variant.problem.steps["y"]
    assert list((as_array(variant.values["y"]) / step.unit.factor).entries) == pytest.approx(expected)
    assert outcome(variant, key_text(variant, step, "en")) == "correct"
    assert worked_steps(PaperQuestion.alone(variant), "tr")[0].blocks


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("x > a", "for each entry"),
        ("mean(x > a)", "for each entry"),
        ("if(n > 1, x > a, x < a)", "for each entry"),
        ("count(x > 3)", "dimensions differ"),
        ("count(x > u)", "do not fit"),
        ("count(x > a and T > 0[degC])", "do not fit"),
        ("sum(w[T > 0[degC]])", "do not fit"),
        ("count(F > 5[kN])", "a vector"),
        ("count(a > 0)", "compares no list"),
        ("count(join(x, w))", "dimensions differ"),
        ("count(join(many, many))", "200 entries"),
        ("count(concat(x, x))", "join"),
        ("w[w > 8]", "no entry meets"),
        ("mean(w[w > 8])", "no entry meets"),
    ],
)
def test_what_is_refused(formula, cause):
    with pytest.raises(InputError, match=cause):
        variant_of(formula)


def test_a_count_by_a_condition_is_marked_exactly():
    variant = variant_of("count(many > 0)")
    assert outcome(variant, "150") == "correct"
    assert outcome(variant, "149") != "correct"


@pytest.mark.parametrize(
    ("limit", "is_steady"), [("U", True), ("median(d)", True), ("U + 0.0099[mm]", False), ("U + 0.005[mm]", True)]
)
def test_only_an_entry_very_near_a_computed_limit_is_unfair(limit, is_steady):
    givens = "d: {data: [9.95, 10.01, 10.02, 10.04, 10.09], unit: mm}, U: 10.01 mm"
    assert (variant_of(f"count(d > {limit})", givens=givens).unsteady() is None) == is_steady


@pytest.mark.parametrize(
    ("more", "steps"),
    [
        ("}\nrequire: z > 0", 1),
        (", label: Spread}\nrequire: z > 0", 3),
        ("}\nrequire: z > 0\nconclusion: '{{ s }}'", 2),
        ("}", 3),
    ],
)
def test_a_key_leaves_out_what_only_serves_require(more, steps):
    more = "  s: {formula: stdev_s(w)}\n  z: {formula: s + y" + more
    assert len(worked_steps(PaperQuestion.alone(variant_of("mean(w)", more=more)), "en")) == steps


def test_a_key_states_a_statistic_once():
    variant = variant_of("2 * median(w)", more="  z: {formula: max(w) - median(w)}")
    assert [len(step.blocks) for step in worked_steps(PaperQuestion.alone(variant), "en")] == [2, 2]
