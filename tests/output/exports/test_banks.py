"""Exported banks, imported and marked by the platforms' rules, against our own grader."""

import json
import re
from decimal import Decimal
from io import BytesIO

import pytest
from course_files import ROD, read_csv, run, write, write_exam, write_roster
from PIL import Image
from platform_rules import import_canvas, import_moodle, shown

import examsmith
from examsmith import InputError, export
from examsmith.grading.marks import mark_questions
from examsmith.output.exports.banks.drawn import draw_bank
from examsmith.problem_templates.bundle import shipped_problems

STRIP = """
    title: Strip
    text: A strip of {{ A }} carries {{ F }}.
    given: {F: 5016 N, A: 40 mm^2}
    steps:
      sigma:
        formula: F / A
        unit: MPa
        points: 3
        partial: [{within: 10%, credit: 25%}, {within: 5%, credit: 50%}]
        mistakes:
          - {formula: F / (2 * A), hint: Two strips were counted., credit: 40%}
          - {formula: 1.06 * F / A, hint: A factor too many.}
          - {formula: 0.94 * F / A, hint: A factor too few., credit: 75%}
      safe:
        formula: sigma <= 140[MPa]
        points: 1.5
      s:
        select: [4 mm, 6 mm, 8 mm]
        where: s^2 >= 0.8 * A
        points: 1.5
        mistakes: [{where: s^2 >= 0.2 * A, hint: Too thin., credit: 20%}]
"""


def our_share(exam, question, asked, typed):
    marks = mark_questions([question], {asked.name: typed}, exam.marking, "en")
    (mark,) = (mark for mark in marks if mark.slot.name == asked.name)
    return mark.points / mark.out_of


def markable(question):
    return [asked for asked in question.answers if asked.step.kind not in ("manual", "symbolic", "function")]


def as_typed(option):
    """What a student would write on paper for an option that a platform shows."""
    return re.sub(r"^([A-Z])\) .*", r"\1", shown(option), flags=re.DOTALL)


@pytest.fixture
def strip(tmp_path):
    return write(tmp_path / "strip.yaml", STRIP)


# 5016 N / 40 mm² is 125.4 MPa. Its limits, worked by hand: 2% is 2.508, 5% is 6.27 and 10% is 12.54.
@pytest.mark.parametrize(
    ("typed", "share"),
    [
        *[(typed, 1) for typed in ("125.4", "125", "122.892", "127.908")],
        *[(typed, 0.5) for typed in ("122.8919", "127.9081", "131.67")],
        *[(typed, 0.25) for typed in ("131.6701", "132.924", "137.94", "112.86")],  # 132.924 is also a known mistake
        *[(typed, 0.75) for typed in ("117.876", "119.5", "120.23352")],  # this mistake earns more than either band
        *[(typed, 0.4) for typed in ("62.7", "61.446", "63.954")],
        *[(typed, 0) for typed in ("137.9401", "112.8599", "61.4459", "63.9541", "-125.4", "1254", "0")],
    ],
)
def test_verdicts_inside_on_and_outside_the_limits(strip, tmp_path, typed, share):
    exam, (pool,), _ = draw_bank(strip, 1)
    (question,) = pool.variants
    assert our_share(exam, question, question.answers[0], typed) == pytest.approx(share)
    (cloze,) = import_moodle(export.moodle(strip, tmp_path / "bank.xml", count=1).path)
    assert cloze.gaps[0].match(typed).fraction == pytest.approx(share)
    quiz = import_canvas(export.canvas(strip, tmp_path / "quiz.zip", count=1).path)
    assert quiz.groups[0][1][0].is_right(typed) == (share == 1)


def test_moodle_keeps_proportions_menus_and_hints(strip, tmp_path):
    exported = export.moodle(strip, tmp_path / "bank.xml", count=5)
    (cloze,) = import_moodle(exported.path)
    number, verdict, size = cloze.gaps
    assert [gap.weight for gap in cloze.gaps] == [2, 1, 1]
    assert number.match("62.7").feedback == "Two strips were counted."
    assert [(each.answer, each.fraction) for each in verdict.alternatives] == [("yes", 1), ("no", 0)]
    assert [(each.answer, each.fraction) for each in size.alternatives] == [
        ("4\xa0mm", 0.2),
        ("6\xa0mm", 1),
        ("8\xa0mm", 0),
    ]
    assert size.match("4\xa0mm").feedback == "Too thin."
    assert "{#1} MPa" in cloze.text
    assert "125.4" in cloze.feedback
    assert "125.4" not in cloze.text
    notices = " ".join(exported.notices)
    assert all(words in notices for words in ("only 1 variant", "Follow-through", "Typed units", "Q01: 6"))


def test_moodle_gives_the_exams_credit_for_slips(strip, tmp_path):
    path = write_exam(tmp_path, ["strip.yaml"], slip_credit="30%")
    (cloze,) = import_moodle(export.moodle(path, tmp_path / "bank.xml", count=1).path)
    for typed, share in {"-125.4": 0.3, "1254": 0.3, "0.1279": 0.3, "12.79": 0.3, "-128": 0, "1280": 0}.items():
        assert cloze.gaps[0].match(typed).fraction == pytest.approx(share)


def test_canvas_holds_no_known_mistake(strip, tmp_path):
    exported = export.canvas(strip, tmp_path / "quiz.zip", count=1)
    quiz = import_canvas(exported.path)
    assert [points for points, _ in quiz.groups] == [3, 1.5, 1.5]
    assert all("5016" in item.text and len(item.conditions) == 1 for _, items in quiz.groups for item in items)
    assert not any(b"62.7" in data or b"Two strips" in data for data in quiz.files.values())
    assert [quiz.groups[2][1][0].is_right(f"{size}\xa0mm") for size in (4, 6, 8)] == [False, True, False]
    assert "Known mistakes" in " ".join(exported.notices)


@pytest.mark.parametrize(("number", "problem"), list(enumerate(shipped_problems())))
def test_every_shipped_problem_is_marked_as_we_mark_it(tmp_path, number, problem):
    settings = {"count": 1, "seed": "s", "language": ("en", "tr")[number % 2]}
    exam, (pool,), _ = draw_bank(problem, **settings)
    (question,), (cloze,) = pool.variants, import_moodle(export.moodle(problem, tmp_path / "b.xml", **settings).path)
    quiz = import_canvas(export.canvas(problem, tmp_path / "q.zip", **settings).path)
    answers, weight = markable(question), sum(gap.weight for gap in cloze.gaps)
    for asked, gap, (points, (item,)) in zip(answers, cloze.gaps, quiz.groups, strict=True):
        assert gap.weight / weight == pytest.approx(asked.points / sum(each.points for each in answers))
        assert points == pytest.approx(asked.points)
        if gap.kind != "NUMERICAL":
            assert [shown(each.answer) for each in gap.alternatives] == list(map(shown, item.options.values()))
            for option in gap.alternatives:
                share = our_share(exam, question, asked, as_typed(option.answer))
                assert option.fraction == pytest.approx(share)
                assert item.is_right(shown(option.answer)) == (share == 1)
            continue
        key = asked.variant.plain(asked.step.name)
        margin = asked.step.tolerance.margin(key) or 1
        intervals = [(key, margin), *(map(float, each.answer.split(":")) for each in gap.alternatives)]
        for centre, reach in intervals:
            for times in (0, 0.999999, 1.000001, -0.999999, -1.000001, 3):
                typed = f"{centre + times * reach:.12e}"
                assert gap.match(typed).fraction == pytest.approx(our_share(exam, question, asked, typed))
        power = canvas_power(item, asked)
        for times in (0, 0.99, 1.01, -0.99, -1.01, 3):
            entry = Decimal(f"{(key + times * margin) * 10**power:.4f}")
            assert item.is_right(entry) == (our_share(exam, question, asked, f"{entry.scaleb(-power):.12e}") == 1)
    assert all(Image.open(BytesIO(data)).format == "PNG" for data in cloze.files.values())
    assert bool(question.variant.problem.figure) == ("<img" in cloze.text)
    assert cloze.text.count("<table") >= len(question.variant.problem.tables)


def canvas_power(item, asked):
    """The power of ten by which the unit that the item prints differs from the step's."""
    printed = shown(re.search(r"______ (.*)</p>", item.text)[1])
    if found := re.match(r"× 10⁻(\S+)", printed):
        return int(found[1].translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")))
    return 3 if (asked.step.unit.text, printed) in {("m", "mm"), ("mm", "µm"), ("rad", "mrad"), ("kN", "N")} else 0


def test_each_question_has_its_category_of_distinct_variants(tmp_path):
    write(tmp_path / "rod.yaml", ROD)
    write(tmp_path / "bar.yaml", ROD.replace("Rod", "Bar").replace("A rod", "A bar"))
    questions = [{"problem": "rod.yaml", "points": 7}, {"pick": ["rod.yaml", "bar.yaml"], "points": 10}]
    path = write_exam(tmp_path, questions, title="Quiz 1/2 <b>")
    assert run("export", "moodle", path, "-n", 6, "-o", tmp_path / "bank.xml").exit_code == 0
    bank = import_moodle(tmp_path / "bank.xml")
    assert [cloze.category[2:] for cloze in bank] == [
        ["Quiz 1∕2 ‹b›", name] for name in ("Q01 Rod", "Q02 Rod, Bar") for _ in range(6)
    ]
    assert len({cloze.text for cloze in bank}) == len({cloze.name for cloze in bank}) == 12
    assert [[gap.weight for gap in cloze.gaps] for cloze in bank] == [[2, 3]] * 6 + [[4, 6]] * 6
    for cloze in bank:
        d, force = map(int, re.search(r"of (\d+)\smm carries (\d+)\sN", cloze.text).groups())
        assert cloze.gaps[1].match(force / (0.785398 * d**2)).fraction == 1
        assert len(cloze.gaps[1].alternatives[0].answer.partition(":")[0]) <= 6  # what students see as the right answer
    assert run("export", "canvas", path, "-n", 6, "-o", tmp_path / "quiz.zip").exit_code == 0
    quiz = import_canvas(tmp_path / "quiz.zip")
    assert [(points, len(items)) for points, items in quiz.groups] == [(2.8, 6), (4.2, 6), (4, 6), (6, 6)]
    assert quiz.points == 17
    assert (
        export.moodle(path, tmp_path / "again.xml", count=6).path.read_bytes() == (tmp_path / "bank.xml").read_bytes()
    )


def test_canvas_evens_out_a_pool_of_unlike_problems(tmp_path, strip):
    write(tmp_path / "rod.yaml", ROD)
    path = write_exam(tmp_path, [{"pick": ["rod.yaml", "strip.yaml"], "points": 20}])
    exported = export.canvas(path, tmp_path / "quiz.zip", count=2)
    assert [points for points, _ in import_canvas(exported.path).groups] == [9, 11]  # the means of 8, 12 and 10, 10
    assert "differ in their parts" in " ".join(exported.notices)


def test_a_bank_from_an_issued_folder_repeats_no_paper(tmp_path):
    write(tmp_path / "rod.yaml", ROD.replace("1000..9000 N", "1000 N").replace("10..40", "10..19"))
    examsmith.generate(write_exam(tmp_path, ["rod.yaml"]), write_roster(tmp_path, 4), tmp_path / "out", pdf=False)
    issued = {row["value"] for row in read_csv(tmp_path / "out" / "givens.csv") if row["name"] == "d"}
    bank = import_moodle(export.moodle(tmp_path / "out", tmp_path / "bank.xml", count=10).path)
    assert sorted([*issued, *(re.search(r"of (\d+)", cloze.text)[1] for cloze in bank)]) == list(
        map(str, range(10, 20))
    )


def test_users_text_is_never_a_gap_or_markup(tmp_path):
    odd = "{1:NM:=5} {#1} <script>x</script> a~b #c &amp; } ]]> @@PLUGINFILE@@/x =%50% \\"
    typed = odd.replace("\\", "\\\\").replace("&", "\\&")
    options = {"a": {"text": typed, "correct": "true"}, "b": {"text": r"$\{x^{2}\} \#$"}}
    steps = {
        "x": {"label": typed, "formula": "2 * n", "points": 1, "mistakes": [{"formula": "n", "hint": typed}]},
        "y": {"choice": options, "points": 1},
    }
    text = "{{ n }} " + typed.replace("{#1}", "") + r" $\frac{1:SA:x}{2}$ \\(not TeX\\) \$\$"
    path = write(tmp_path / "odd.yaml", json.dumps({"title": typed, "text": text, "given": {"n": "3"}, "steps": steps}))
    (cloze,) = import_moodle(export.moodle(path, tmp_path / "bank.xml", count=1).path)
    number, choice = cloze.gaps
    assert shown(number.match("3").feedback) == odd
    assert {shown(each.answer)[3:]: each.fraction for each in choice.alternatives} == {
        odd: 1,
        r"\(\{x^{2}\}\#\)": 0,
    }
    assert shown(cloze.text).count(odd) == 2
    assert r"\(\frac{1:SA:x}{2}\)" in shown(cloze.text)
    items = [
        item
        for _, items in import_canvas(export.canvas(path, tmp_path / "q.zip", count=1).path).groups
        for item in items
    ]
    for markup in (cloze.text, cloze.feedback, number.match("3").feedback, *(item.text for item in items)):
        assert not re.search(r"<script|\\\(not|\$\$", markup)


@pytest.mark.parametrize(
    ("formula", "unit", "printed", "right", "wrong"),
    [
        ("x * 1[mm]", "unit: mm,", "µm", "0.2345", "0.24"),
        ("x * 1[mm] / 1000", "unit: m,", "× 10⁻⁹ m", "0.2345", "0.24"),
        ("x", "", "× 10⁻³", "0.2345", "0.24"),
    ],
)
def test_canvas_asks_small_answers_in_a_smaller_unit(tmp_path, formula, unit, printed, right, wrong):
    text = f"title: T\ntext: T\ngiven: {{x: 0.0002345}}\nsteps:\n  y: {{formula: '{formula}', {unit} points: 1}}"
    exported = export.canvas(write(tmp_path / "small.yaml", text), tmp_path / "quiz.zip", count=1)
    (item,) = import_canvas(exported.path).groups[0][1]
    assert f"______ {printed}</p>" in item.text
    assert item.is_right(right)
    assert not item.is_right(wrong)
    assert not item.is_right("0.0002345")
    assert f"asked in {printed}" in " ".join(exported.notices)


@pytest.mark.parametrize(
    ("step", "cause"),
    [("{formula: 1 / 3, tolerance: exact, points: 1}", "keeps 4 decimals"), ("{manual: true, points: 1}", "nothing")],
)
def test_what_canvas_cannot_mark_is_refused(tmp_path, step, cause):
    path = write(tmp_path / "p.yaml", f"title: T\ntext: T\nsteps:\n  y: {step}")
    with pytest.raises(InputError, match=cause):
        export.canvas(path, tmp_path / "quiz.zip")
    assert not (tmp_path / "quiz.zip").exists()


def test_manual_and_symbolic_steps_are_left_out_with_a_notice(tmp_path):
    more = "      e: {formula: F / A, unit: MPa, symbolic: true, points: 4}\n      m: {manual: true, points: 1}\n"
    exported = export.moodle(write(tmp_path / "rod.yaml", ROD + more), tmp_path / "bank.xml", count=1)
    assert [gap.weight for gap in import_moodle(exported.path)[0].gaps] == [2, 3]
    assert "step e asks for an expression, so it is left out, and with it 4 of its 10 points" in exported.notices[0]
    assert "step m is marked by hand" in exported.notices[1]


def test_canvas_gets_a_long_table_in_pieces_that_it_keeps(tmp_path):
    write(tmp_path / "long.csv", "name,a [mm],b [mm]\n" + "".join(f"R{n},{n},{2 * n}\n" for n in range(700)))
    quiz = import_canvas(
        export.canvas(write(tmp_path / "r.yaml", ROD + "    tables: [long.csv]"), tmp_path / "q.zip", count=1).path
    )
    assert re.findall(r"R(\d+)<", "".join(item.text for item in quiz.texts)) == list(map(str, range(700)))
    assert {item.kind for item in quiz.texts} == {"text_only_question"}


def test_bad_requests_are_refused(strip):
    assert "1 to 1000 variants" in run("export", "moodle", strip, "-n", 0).output
    assert "would be lost" in run("export", "moodle", strip, "-o", strip).output
    assert run("export", "canvas", "no-such-problem").exit_code == 2


SPRING = """
    title: Yay
    text: "**Yay** çekilir; sarım sayısı (n) ve $f(y)$ bilinir. {{ F_0 }}"
    given: {F_0: 500..500 N}
    steps:
      F:
        formula: 2 * F_0
        unit: N
        points: 1
        mistakes: [{formula: F_0, hint: 'Use $2 F_0$.'}]
"""


def test_moodle_shows_hints_and_text_as_they_were_written(tmp_path):
    write(tmp_path / "spring.yaml", SPRING)
    path = export.moodle(write_exam(tmp_path, ["spring.yaml"], slip_credit="30%"), tmp_path / "bank.xml", count=1).path
    (cloze,) = import_moodle(path)
    (gap,) = cloze.gaps
    assert gap.match("10000").feedback == gap.match("100").feedback == gap.match("100000").feedback
    assert gap.match("9807").feedback == gap.match("102").feedback != gap.match("10000").feedback
    assert {gap.match(str(typed)).fraction for typed in range(9620, 10200, 10)} == {0.3}
    assert gap.match("500").feedback == "Use 2F_0."
    assert not re.search(r"\([ny]\)", cloze.text)
    assert "(n)" in shown(cloze.text)
    # Moodle's parser drops a space that stands alone between an entity and a letter outside ASCII.
    assert "</strong> çekilir" in path.read_text(encoding="utf-8")


def test_canvas_says_which_decimal_mark_to_type(strip, tmp_path):
    quiz = import_canvas(export.canvas(strip, tmp_path / "quiz.zip", count=1).path)
    assert "a point in English, a comma in Turkish" in quiz.groups[0][1][0].text
