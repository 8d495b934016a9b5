"""Choices and tick-alls of which each paper shows some options."""

from collections import Counter

import pytest
from written_problems import loaded

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_questions
from examsmith.output.exports.banks.credits import ticks
from examsmith.problem_templates.choices.printed_options import has_its_options, with_options
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings

WRONG = "oak: Oak, glass: Glass, cork: Cork, nylon: Nylon"
CHOICE = f"choice: {{iron: {{text: Iron, correct: true}}, {WRONG}, none: {{text: None, pinned: true}}}}"
METALS = ("iron", "tin", "zinc")
TICKS = f"tick_all: {{{', '.join(f'{name}: {{text: {name}, correct: true}}' for name in METALS)}, {WRONG}}}"


def problem(options, show=4, before=""):
    steps = f"{{{before} c: {{points: 6, show: {show}, {options}}}}}"
    return loaded(f"format: 2\ntitle: T\ntext: T\ngiven: {{n: 4}}\nsteps: {steps}\n")


def papers(options):
    pool = problem(options)
    return [draw_variant(pool, str(seed)) for seed in range(60)]


def points(variant, *typed):
    question = PaperQuestion.alone(variant)
    answers = dict(zip((slot.name for slot in question.answers), typed, strict=True))
    return mark_questions([question], answers, Marking(), "en")[-1].points


def test_a_choice_shows_the_right_option_anywhere_and_the_pinned_one_last():
    variants = papers(CHOICE)
    orders = [variant.option_order["c"] for variant in variants]
    assert {(len(set(order)), order[-1]) for order in orders} == {(4, "none")}
    assert len({frozenset(order) for order in orders}) == 6  # two of four wrong options
    assert min(Counter(order.index("iron") for order in orders)[place] for place in range(3)) > 10
    for variant, order in zip(variants, orders, strict=True):
        assert points(variant, "ABCD"[order.index("iron")]) == 6


def test_a_pool_that_is_all_pinned_keeps_its_order():
    options = ", ".join(f"{{text: Size {n}, pinned: true, correct: {n == 3}}}" for n in range(1, 7))
    orders = {variant.option_order["c"] for variant in papers(f"choice: [{options}]")}
    assert len(orders) == 10  # three of five wrong options
    assert all(list(order) == sorted(order) and "3" in order for order in orders)


def test_only_printed_ticks_count():
    for variant in papers(TICKS):
        right = [letter for letter, name in zip("ABCD", variant.option_order["c"], strict=True) if name in METALS]
        assert 0 < len(right) < 4
        assert has_its_options(variant)
        assert key_text(variant, variant.problem.steps["c"], "en") == ", ".join(right)
        assert points(variant, " ".join(right)) == 6
        assert points(variant, right[0]) == pytest.approx(6 / len(right))
        assert points(variant, "A B C D") == 0
        (slot,) = PaperQuestion.alone(variant).answers
        assert sum(option.share for option in ticks(slot, "en")) == pytest.approx(0)


def test_printed_ticks_follow_through():
    above = ", ".join(f"o{n}: {{text: Above {n}, when: y > {n}}}" for n in (1, 2, 10, 11, 30))
    pool = problem(f"tick_all: {{{above}}}", 3, "y: {formula: 2 * n, points: 1},")
    variant = with_options(draw_variant(pool, ""), {})
    variant = with_options(variant, {"c": (variant.values["c"][:2], "o10", "o30")})
    assert [points(variant, *typed) for typed in (("8", "A"), ("16", "A B"), ("8", "A B"))] == [6, 6, 3]


def test_a_choice_that_could_lose_follow_through_is_warned_of():
    options = "choice: [{text: Low, when: y < 5}, {text: High, when: y >= 5}, Other]"
    for asked in (0, 1):
        warnings = problem_warnings(problem(options, 2, f"y: {{formula: 2 * n{', points: 1' * asked}}},"))
        assert sum("`show`" in each for each in warnings) == asked


@pytest.mark.parametrize("show", [0, 2, 7, 3.5, "true", "[3]"])
def test_a_number_that_cannot_be_shown_is_refused(show):
    with pytest.raises(InputError, match="from 3 to 6"):
        problem(CHOICE, show)


def test_a_wrong_tick_in_a_pool_is_marked_after_a_wrong_number():
    options = "{a: {text: A, when: 2 * n > 5}, b: {text: B, when: 2 * n > 9}, c: C, d: D}"
    variant = draw_variant(problem(f"tick_all: {options}", 3, before="m: {formula: 3 * n, points: 1},"), "")
    wrong = next(letter for letter, name in zip("ABC", variant.option_order["c"], strict=True) if name in "cd")
    assert points(variant, "12.9", wrong) == 0
