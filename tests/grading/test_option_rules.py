"""How many shown options are right, the net rule for ticks, notes on options, and the variants that `show` makes."""

import re
import zipfile
from collections import Counter
from xml.etree import ElementTree

import pytest
from course_files import write
from platform_rules import shown
from written_problems import loaded

import examsmith
from examsmith import export
from examsmith.errors import InputError
from examsmith.generator.exam import Marking
from examsmith.generator.paper import PaperQuestion
from examsmith.grading.kinds import kind_of
from examsmith.grading.marks import mark_questions
from examsmith.output.document import LineBreak
from examsmith.output.documents.questions import answer_box, problem_blocks
from examsmith.output.documents.solutions import worked_steps, working_blocks
from examsmith.output.exports.banks.drawn import draw_bank
from examsmith.output.plain_text import plain_line
from examsmith.problem_templates.check.option_checks import share_by_guessing
from examsmith.problem_templates.choices.printed_options import shown_sets
from examsmith.problem_templates.sampling import draw_variant

METALS = ("iron", "tin", "zinc", "lead")
WOODS = ("oak", "ash", "elm", "fir")
BY_KIND = [
    f"{name}: {{text: {name}, when: kind == '{kind}', note: '{name} is a {kind}; you had {{{{ kind }}}}.'}}"
    for kind, names in (("metal", METALS), ("wood", WOODS))
    for name in names
]
SIX = ["a: {text: a, correct: true}", "b: {text: b, correct: true}", "c: c", "d: d", "e: e", "f: f"]


def written(keys, options=BY_KIND, form="tick_all", more=""):
    given = "given: {kind: {words: {metal: metals, wood: woods}}}\ntext: Find {{ kind }}."
    steps = f"{{c: {{points: 6, {keys}, {form}: {{{', '.join(options)}}}}}, {more}}}"
    return f"format: 2\ntitle: T\n{given if 'kind' in steps else 'text: T'}\nsteps: {steps}\n"


def right_counts(text, draws=90):
    problem = loaded(text)
    variants = [draw_variant(problem, str(seed)) for seed in range(draws)]
    assert {len(set(variant.option_order["c"])) for variant in variants} == {problem.steps["c"].working.printed_count}
    return Counter(len(variant.values["c"].split(", ")) for variant in variants)


def test_each_allowed_number_of_right_options_is_as_likely():
    counts = right_counts(written("show: 5, show_right: 2..4"))
    assert sorted(counts) == [2, 3, 4] and min(counts.values()) > 18
    assert list(right_counts(written("show: 5, show_right: 2"), 10)) == [2]


def test_only_numbers_that_the_list_allows_are_drawn():
    assert sorted(right_counts(written("show: 7, show_right: 1..6"), 20)) == [3, 4]
    pinned = [option.replace("true}", "true, pinned: true}") for option in SIX]
    assert list(right_counts(written("show: 4, show_right: 1..3", pinned), 10)) == [2]
    with pytest.raises(InputError, match="too few right or wrong options"):
        right_counts(written("show: 4, show_right: 3", SIX))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        *((f"show: 4, show_right: {bad}", r"within 1\.\.3") for bad in (0, 4, "2..4", "3..2", "2-3", "[2, 3]", "two")),
        ("show_right: 2", "'show' is missing"),
        ("partial: true", "can only be net"),
        ("partial: [{within: 5%, credit: 50%}]", "can only be net"),
        ("partial: net, all_or_nothing: true", "no partial credit"),
    ],
)
def test_unclear_rules_are_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        loaded(written(keys))


@pytest.mark.parametrize(("ticked", "points"), [("ab", 6), ("a", 3), ("ac", 0), ("abc", 3), ("abcd", 0), ("cde", 0)])
def test_under_the_net_rule_a_wrong_tick_cancels_a_right_one(ticked, points):
    variant = draw_variant(loaded(written("partial: net", SIX)), "")
    typed = " ".join("ABCDEF"[variant.option_order["c"].index(name)] for name in ticked)
    (mark,) = mark_questions([PaperQuestion.alone(variant)], {"Q1a": typed}, Marking(), "en")
    assert mark.points == pytest.approx(points)
    assert "cancels one right tick" in kind_of(mark.slot.step).box(variant, "en").note


def test_a_guess_under_the_net_rule():
    ticks = loaded(written("partial: net", SIX)).steps["c"].working
    assert share_by_guessing(ticks, 2, 3) == pytest.approx(4 / 20 / 2)  # four of twenty triples have both right ones


def test_check_counts_the_right_options_and_their_worth_alike(tmp_path):
    file = write(tmp_path / "p.yaml", written("show: 5, show_right: 2..4, partial: net"))
    details = " ".join(examsmith.check(file, draws=20, jobs=1)[0].details)
    assert "2 right in 33%, 3 right in 33%, 4 right in 33%" in details
    assert "ticking everything earns 36%" in details  # (0 + 1/3 + 3/4) / 3


def test_the_key_explains_the_shown_options_and_nothing_else_does():
    variant = draw_variant(loaded(written("show: 3")), "")
    question = PaperQuestion.alone(variant)
    (step,) = worked_steps(question, "en")
    *options, answer = step.blocks
    kinds = {name: "metal" if name in METALS else "wood" for name in variant.option_order["c"]}
    asked = variant.givens["kind"]
    assert [plain_line(block.content).split() for block in options] == [
        f"{letter}) {name} {'Right' if kind == asked else 'Wrong'}. {name} is a {kind}; you had {asked}s.".split()
        for letter, (name, kind) in zip("ABC", kinds.items(), strict=True)
    ]
    assert all(LineBreak() in block.content for block in options)
    right = [letter for letter, kind in zip("ABC", kinds.values(), strict=True) if kind == asked]
    assert plain_line(answer.content) == f"⇒ {', '.join(right)}"
    assert repr(step).count("you had") == 3
    (slot,) = question.answers
    (mark,) = mark_questions([question], {"Q1a": "A B C"}, Marking(), "en")
    before_the_key = problem_blocks(variant, "en"), answer_box(slot, "en"), working_blocks(variant, slot.step, "en")
    assert "you had" not in repr(before_the_key) + mark.reason


def test_moodle_gets_the_net_rule_and_the_notes(tmp_path):
    file = write(tmp_path / "p.yaml", written("show: 5, show_right: 2, partial: net"))
    export.moodle(file, tmp_path / "bank.xml", count=1)
    text = ElementTree.parse(tmp_path / "bank.xml").findtext(".//questiontext/text")
    options = re.findall(r"%(-?[\d.]+)%[A-E]\) (\w+)#(\w+) is a", shown(text))
    assert sorted(float(share) for share, _name, _noted in options) == [-50, -50, -50, 50, 50]
    assert all(name == noted for _share, name, noted in options)


@pytest.mark.parametrize(("form", "keys"), [("tick_all", "partial: net"), ("choice", "label: L")])
def test_canvas_gets_the_notes(tmp_path, form, keys):
    options = ["a: {text: Iron, correct: true}", "b: {text: Oak, note: Oak is a wood.}"]
    exported = export.canvas(write(tmp_path / "p.yaml", written(keys, options, form)), tmp_path / "q.zip", count=1)
    assert not any("own rule" in notice for notice in exported.notices)
    with zipfile.ZipFile(tmp_path / "q.zip") as archive:
        item = ElementTree.fromstring(archive.read(archive.namelist()[1])).find(".//{*}item")
    (oak,) = (each.get("ident") for each in item.findall(".//{*}response_label") if "Oak" in "".join(each.itertext()))
    (rule,) = item.findall(f".//{{*}}displayfeedback[@linkrefid='{oak}_fb']/..")
    assert (rule.findtext(".//{*}varequal"), rule.find("{*}setvar")) == (oak, None)
    assert item.findtext(f"{{*}}itemfeedback[@ident='{oak}_fb']//{{*}}mattext") == "Oak is a wood."


def test_a_bank_counts_other_options_as_another_variant(tmp_path):
    bank = draw_bank(write(tmp_path / "p.yaml", written("show: 4")), 30, seed="s")
    variants = [question.variant for question in bank.pools[0].variants]
    assert (len(variants), bank.notices) == (30, [])
    assert len(set(map(shown_sets, variants))) > 15
    also = "d: {label: Metals., true_or_false: kind == 'metal', points: 1}"
    bank = draw_bank(write(tmp_path / "p.yaml", written("show: 4", more=also)), 30, seed="s")
    assert len(bank.pools[0].variants) == 2 and "only 2 variant" in bank.notices[0]


def test_check_sees_the_shown_options(tmp_path):
    (report,) = examsmith.check(write(tmp_path / "p.yaml", written("show: 2", SIX)), draws=200, jobs=1)
    details = "\n".join(report.details)
    assert "8 distinct variants" in details  # one of two right options, and one of four wrong ones
    assert "2 different key(s); of 2 options, 1 right in 100%" in details
    assert 40 < int(re.search(r"copied answer passes (\d+)%", details)[1]) < 60


def test_check_warns_if_ticking_everything_pays(tmp_path):
    file = write(tmp_path / "p.yaml", written("show: 4, show_right: 3, partial: net"))
    (report,) = examsmith.check(file, draws=10, jobs=1)
    assert any("ticking everything earns 67%" in warning for warning in report.warnings)
