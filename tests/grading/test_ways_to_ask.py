"""Tick-all, true or false, short text, pinned options and numbers set as multiple choice, from file to mark."""

from collections import Counter
from decimal import Decimal
from itertools import combinations, pairwise

import pytest
from course_files import problem_from

from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import key_text
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.questions import answer_box
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.check.option_checks import share_by_guessing
from examsmith.problem_templates.sampling import draw_variant
from examsmith.problem_templates.warnings import problem_warnings

TICKS = """c: {points: 6, tick_all: [
    {text: Steel, correct: true, pinned: true}, {text: Oak, pinned: true}, {text: Brass, correct: true, pinned: true},
    {text: Glass, pinned: true}, {text: Nylon, pinned: true}]}"""
FLOW = """Re: {formula: F, unit: N, points: 1}, c: {points: 1, short_text: [
    {text: {en: laminar, tr: [laminer, akışkan sürtünmesi]}, when: 'Re < 2300[N]'},
    {text: {en: turbulent, tr: türbülanslı}, when: 'Re >= 2300[N]'}]}"""
STRESS = """A: {formula: d^2, unit: mm^2, points: 1, multiple_choice: 5,
        mistakes: [{formula: 4 * d^2, hint: Too wide., credit: 25%}]},
    s: {formula: F / A, unit: MPa, points: 1}"""


@pytest.fixture
def problem(tmp_path):
    def written(steps, given="F: 2000 N, d: 10 mm"):
        steps = " ".join(steps.split())
        return problem_from(tmp_path, f"format: 2\ntitle: T\ntext: T\ngiven: {{{given}}}\nsteps: {{{steps}}}\n")

    return written


def marked(problem, *typed, language="en", seed="s"):
    question = PaperQuestion.alone(draw_variant(problem, seed))
    names = (slot.name for slot in question.answers)
    return mark_questions([question], dict(zip(names, typed, strict=True)), Marking(), language)


@pytest.mark.parametrize(
    ("typed", "points"),
    [
        *((text, 6) for text in ("A, C", "ca", "a ve c", "A and C", "(A) (C)", "A;C", "Steel, brass", "A) Steel; C")),
        *(("A", 3), ("A B C", 4), ("A, B", 1), ("ABCDE", 0), ("B", 0), ("", 0)),
    ],
)
def test_ticks_earn_the_right_share_less_the_wrong_share(problem, typed, points):
    (mark,) = marked(problem(TICKS), typed)
    assert (mark.points, mark.review) == (pytest.approx(points), "")


@pytest.mark.parametrize("typed", ["A or C", "A-C", "A, F", "it will be A", "all but B", "A, not C", "1, 3"])
def test_unclear_ticks_go_to_review(problem, typed):
    assert marked(problem(TICKS), typed)[0].review


def test_what_guessing_earns_is_the_mean_over_all_guesses(problem):
    ticks = problem(TICKS)
    earned = [marked(ticks, " ".join(guess))[0].points / 6 for guess in combinations("ABCDE", 2)]
    guessed = share_by_guessing(ticks.asked[0].working, 2, 2)
    assert guessed == pytest.approx(sum(earned) / 10) == pytest.approx((1 + 6 / 6) / 10)


@pytest.mark.parametrize(
    ("language", "typed", "points"),
    [("tr", "Y", 1), ("tr", "D", 0), ("tr", "YANLIŞ", 1), ("en", "F", 1), ("en", "TRUE", 0), ("de", "falsch", 1)],
)
def test_true_or_false(problem, language, typed, points):
    (mark,) = marked(problem("c: {label: It floats., true_or_false: false, points: 1}"), typed, language=language)
    assert (mark.points, mark.review) == (points, "")


@pytest.mark.parametrize(
    ("typed", "points", "is_reviewed"),
    [
        *((text, 1, False) for text in ("Laminar.", "LAMİNER", "LAMINER", "akiskan surtunmesi", "AKIŞKAN-SÜRTÜNMESİ")),
        *((text, 0, True) for text in ("lamniar", "it is laminar", "not laminar", "lam", "sürtünme")),
        *((text, 0, False) for text in ("turbulent", "fast", "")),
    ],
)
def test_a_short_text_is_right_wrong_or_reviewed(problem, typed, points, is_reviewed):
    mark = marked(problem(FLOW), "2000", typed, language="tr")[1]
    assert (mark.points, bool(mark.review)) == (points, is_reviewed)


def test_a_short_text_follows_through(problem):
    assert marked(problem(FLOW), "2600", "TURBULANSLI")[1].outcome == "follow-through"


def test_letter_case_can_count(problem):
    cobalt = problem("c: {short_text: Co, case_sensitive: true, points: 1}")
    assert [(m.points, bool(m.review)) for text in ("Co", "CO") for m in marked(cobalt, text)] == [(1, 0), (0, 1)]


def test_a_short_text_may_be_a_drawn_word_even_one_that_says_no_answer(problem):
    tank = problem("c: {short_text: '{{ w }}', points: 1}", "w: {words: {e: {en: empty, tr: boş}}}")
    assert [marked(tank, text)[0].points for text in ("Empty", "BOŞ", "e")] == [1, 1, 0]


@pytest.mark.parametrize(("last", "warnings"), [("None of the above", 1), ("Hiçbiri", 1), ("Z, pinned: true", 0)])
def test_a_pinned_option_stays_last_while_the_others_move(problem, last, warnings):
    choice = problem(
        f"c: {{points: 1, choice: [{{text: X, correct: true}}, Above the axis, W, {{text: {last}}}]}}",
    )
    orders = {draw_variant(choice, str(seed)).option_order["c"] for seed in range(40)}
    assert (len(orders), {order[-1] for order in orders}, len(problem_warnings(choice))) == (6, {"4"}, warnings)


def test_labels_and_options_print_values_and_never_twins(problem):
    steps = "c: {label: 'At {{ a }}', points: 1, choice: [{text: '{{ a }}', correct: true}, '{{ b }}']}"
    choice = problem(steps, "a: 1.5 m, b: [1.5 m, 2.5 m]")
    for seed in "abcdef":
        box = answer_box(PaperQuestion.alone(draw_variant(choice, seed)).answers[0], "tr")
        texts = [" ".join(plain_line(line).split()) for line in (box.label, *(says for _key, says in box.options))]
        assert sorted(texts) == ["1,5 m", "2,5 m", "At 1,5 m"]


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("label: 'Is it {{ A }}?', true_or_false: true", "give an answer away"),
        ("text: 'It is {{ A }}.', short_text: x", "give an answer away"),
        ("choice: [{text: '{{ A }}', correct: true}, x]", "give an answer away"),
        ("tick_all: [{text: x, correct: true}, {text: y, correct: true}]", "every option is right"),
        ("short_text: '{{ F }}'", "cannot be an accepted text"),
        ("formula: F > F, multiple_choice: true", "one number"),
        ("formula: F, unit: N, ask_if: 'w == \"a\"'", "2 points with w = a, but 1 with w = b"),
        ("formula: F, unit: N, ask_if: F > F", "only test givens with `words`"),
    ],
)
def test_refusals(problem, step, cause):
    with pytest.raises(InputError, match=cause):
        problem(f"A: {{formula: F, unit: N, points: 1}}, c: {{points: 1, {step}}}", "F: 1 N, w: {words: {a: a, b: b}}")


@pytest.mark.parametrize(
    ("step", "given"),
    [
        ("formula: F, unit: N, mistakes: [{formula: 2 * F, hint: h}, {formula: 1.01 * F, hint: h}]", "F: 90..900 N"),
        ("formula: -F, unit: N, tolerance: 25%", "F: 90..900 N"),
        ("formula: F, unit: N, tolerance: 0.5 N", "F: -2..2 N"),
        ("formula: F, unit: N, tolerance: 0.01 N", "F: 100.00..900.00 N"),
        ("formula: 'ceil(F, 5[N])', unit: N", "F: 90..900 N"),
        ("formula: ceil(F)", "F: 8.5..30.5 step 1"),
        ("formula: F", "F: 0.20..0.70"),
    ],
)
def test_options_are_distinct_and_the_key_stands_anywhere(problem, step, given):
    choice = problem(f"c: {{points: 1, multiple_choice: 4, {step}}}", given)
    tolerance = choice.steps["c"].tolerance
    letters = Counter()
    for seed in range(200):
        variant = draw_variant(choice, str(seed))
        options = [float(each) for each in variant.option_order["c"]]
        right = [n for n, each in enumerate(options) if tolerance.accepts(each, variant.plain("c"))]
        assert (len(options), len(right)) == (4, 1)
        assert all(low + tolerance.margin(low) < high - tolerance.margin(high) for low, high in pairwise(options))
        assert key_text(variant, choice.steps["c"], "en") == "ABCD"[right[0]]
        assert "5[N]" not in step or all(each % 5 == 0 for each in options)
        assert step != "formula: F" or options[-1] <= 1
        letters[right[0]] += 1
    assert all(30 <= letters[rank] <= 70 for rank in range(4))  # 50, give or take three standard deviations


def test_a_ticked_mistake_gets_its_hint_and_is_carried_forward(problem):
    stress = problem(STRESS)
    seed, options = next(
        (seed, options) for seed in "abcdefgh" if "400" in (options := draw_variant(stress, seed).option_order["A"])
    )
    assert {len(Decimal(each).as_tuple().digits) for each in options} == {3}
    for typed in ("ABCDE"[options.index("400")], "400", "4 cm2"):
        area, later = marked(stress, typed, "5", seed=seed)
        assert (area.points, area.diagnosis, later.outcome) == (0.25, "Too wide.", "follow-through")
    assert marked(stress, "9999", "", seed=seed)[0].outcome == "unreadable"
