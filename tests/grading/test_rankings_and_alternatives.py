"""Rankings by drawn values, other right orders, pools with several right options, and an option's credit."""

from collections import Counter
from decimal import Decimal

import pytest
from course_files import write
from written_problems import loaded

import examsmith
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.generator.reissue import changed_right_answers
from examsmith.grading.marks import mark_questions
from examsmith.output.documents.solutions import worked_steps
from examsmith.problem_templates.sampling import draw_variant, solve_required

HEAD = "format: 2\ntitle: T\ntext: T\n"
RANKING = f"""{HEAD}given: {{T_1: 10..60 degC, T_2: 280..330 K}}
steps:
  T_3: {{formula: "T_1 + 10[delta_degC]", unit: degC, points: 1}}
  q:
    points: 3
    order: {{a: {{text: Tank A, value: T_1}}, b: {{text: Tank B, value: T_2}}, c: {{text: Tank C, value: T_3}}}}
"""
ROUTES = f"""{HEAD}steps:
  q:
    points: 1
    order: {{start: S, one: O, end: E}}
    extra: {{left: L, right: R, never: N}}
    also: [[start, [left, right], end]]
"""
POOL = f"""{HEAD}steps:
  q:
    points: 1
    show: 3
    choice: {{r: {{text: r, correct: true}}, s: {{text: s, correct: true}}, x: x, y: y, z: {{text: z, credit: 25%}}}}
"""


def last_mark(variant, *typed):
    question = PaperQuestion.alone(variant)
    names = [slot.name for slot in question.answers]
    return mark_questions([question], dict(zip(names, typed, strict=True)), Marking(), "en")[-1]


def points_for(variant, names):
    return last_mark(variant, "".join("ABCDEF"[variant.option_order["q"].index(name)] for name in names.split())).points


def tanks(celsius, kelvin):
    return {"T_1": Decimal(celsius), "T_2": Decimal(kelvin)}


def test_a_ranking_follows_the_draw_and_the_students_own_answer():
    variant = draw_variant(loaded(RANKING), "", tanks(20, 300))  # 20, 26.85 and 30 °C
    typed = {"ABC": 3, "A < B < C": 3, "C > B > A": 3, "ACB": 1, "CBA": 0}
    assert {each: last_mark(variant, "30", each).points for each in typed} == pytest.approx(typed)
    assert last_mark(variant, "30", "C > B > A").review and not last_mark(variant, "30", "A < B < C").review
    assert last_mark(variant, "25", "ACB").outcome.value == "follow-through"
    assert draw_variant(loaded(RANKING), "", tanks(40, 290)).values["q"] == "b, a, c"


def test_a_ranking_with_equal_or_close_values_is_not_issued():
    problem = loaded(RANKING)
    with pytest.raises(InputError, match="same `value`"):
        solve_required(problem, tanks(20, "293.15"))
    assert solve_required(problem, tanks(20, "293.2")).unsteady()


def test_each_right_order_earns_all_and_a_mixture_does_not():
    variant = draw_variant(loaded(ROUTES), "")
    for right in ("start one end", "start left right end", "start right left end"):
        assert points_for(variant, right) == 1
    assert points_for(variant, "start one left right end") == pytest.approx(4 / 5)
    assert points_for(variant, "start never one end") == pytest.approx(3 / 4)


def test_a_paper_prints_one_of_the_right_options():
    problem = loaded(POOL)
    variants = [draw_variant(problem, str(seed)) for seed in range(30)]
    for variant in variants:
        (right,) = {"r", "s"}.intersection(variant.option_order["q"])
        earned = {name: points_for(variant, name) for name in variant.option_order["q"]}
        assert len(earned) == 3 and earned.items() <= {right: 1, "x": 0, "y": 0, "z": 0.25}.items()
    assert {variant.values["q"] for variant in variants} == {"r", "s"}


def test_extras_may_be_named_by_two_capitals():
    variant = draw_variant(loaded(ROUTES.replace("left", "AB").replace("right", "BC").replace("never", "CD")), "")
    assert points_for(variant, "start BC AB end") == 1


def test_the_key_says_what_a_partly_right_option_earns():
    variant = draw_variant(loaded(POOL.replace("show: 3", "show: 4")), "")
    assert "It earns 25% of the points." in repr(worked_steps(PaperQuestion.alone(variant), "en"))


def test_check_warns_of_a_value_that_is_compared_with_itself(tmp_path):
    def warned(sign):
        options = f"s_<i>: {{text: Bar <i>, when: 'a_<i> / 7 {sign} max(a_<j> / 7, ...)'}}"
        given = "repeat: {i: 1..2, j: 1..2}\ngiven: {a_<i>: {value: 1..30, distinct: true, hidden: true}}\n"
        write(tmp_path / "p.yaml", f"{HEAD}{given}steps: {{q: {{points: 1, choice: {{{options}}}}}}}")
        (report,) = examsmith.check(tmp_path / "p.yaml", draws=60)
        return any("in most draws" in warning for warning in report.warnings)

    assert warned(">=") and not warned("==")


@pytest.mark.parametrize(
    ("text", "old", "new"), [(ROUTES, "[left, right]", "never"), (POOL.replace("show: 3", "show: 4"), "25%", "100%")]
)
def test_another_right_answer_counts_as_a_changed_key(text, old, new):
    before, after = (draw_variant(loaded(each), "") for each in (text, text.replace(old, new)))
    assert changed_right_answers(before, after) == {"q"} and not changed_right_answers(after, after)


@pytest.mark.parametrize("pinned", ["{text: None of the above, pinned: true, ", "{text: None of the above, "])
def test_none_of_the_above_is_right_only_where_no_other_right_option_is_printed(pinned):
    on_the_step = "" if "pinned" in pinned else "    pinned: true\n"
    problem = loaded(POOL.replace("{text: s, ", pinned) + on_the_step)
    keys = Counter()
    for variant in (draw_variant(problem, str(seed)) for seed in range(90)):
        printed = variant.option_order["q"]
        assert len(printed) == 3 and points_for(variant, "s") == ("r" not in printed)
        keys[variant.values["q"]] += 1
    assert 18 < keys["s"] < 42


def test_none_of_the_above_stays_last_when_the_step_is_shuffled():
    options = "{a: {text: A, correct: true}, b: B, n: None of the above}"
    problem = loaded(f"{HEAD}steps: {{q: {{points: 1, pinned: false, choice: {options}}}}}")
    orders = {draw_variant(problem, str(seed)).option_order["q"] for seed in range(12)}
    assert orders == {("a", "b", "n"), ("b", "a", "n")}


def test_a_corrected_key_may_make_a_second_printed_option_right(tmp_path):
    text = POOL.replace("z: {text: z, credit: 25%}", "z: z, w: w")
    write(tmp_path / "p.yaml", text)
    write(tmp_path / "exam.yaml", "title: E\nseed: a secret\nquestions: [p.yaml]\n")
    write(tmp_path / "roster.csv", "id,name\n" + "".join(f"{100 + n},Student {n}\n" for n in range(8)))
    examsmith.generate(tmp_path / "exam.yaml", tmp_path / "roster.csv", tmp_path / "out", pdf=False)
    totals = []
    write(tmp_path / "p.yaml", text.replace("x: x", "x: {text: x, correct: true}"))
    changed = examsmith.rekey(tmp_path / "out", tmp_path / "exam.yaml").keys_changed
    for letter in "ABC":
        write(tmp_path / "answers.csv", "id,Q1a\n" + "".join(f"{100 + n},{letter}\n" for n in range(8)))
        totals += examsmith.grade(tmp_path / "out", tmp_path / "answers.csv").totals.values()
    assert changed and sum(totals) == 8 + changed


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (RANKING, ", value: T_2", "", "give each"),
        (RANKING, "value: T_2", "value: '2[m]'", "length"),
        (ROUTES, "[left, right]", "lft", "lft"),
        (ROUTES, "[left, right]", "start", "each once"),
        (ROUTES, "[[start, [left, right], end]]", "[[start, left], [right, end]]", "no item in common"),
        (ROUTES, "never: N", "one: N", "already the name of an item"),
        (ROUTES, "never: N", "en: N", "not a language code"),
        (POOL, "text: s,", "text: s, credit: 50%,", "whatever its `credit`"),
        (POOL, "show: 3", "show: 5", "needs 4 wrong"),
        (POOL, "text: s,", "text: All of the above,", "exactly one"),
        (POOL, "choice:", "tick_all:", "beside `tick_all`"),
    ],
)
def test_an_unclear_step_is_refused(text, old, new, cause):
    with pytest.raises(InputError, match=cause):
        loaded(text.replace(old, new))
